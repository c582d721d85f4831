"""What all algorithms share: their place in the toolbox, and how a run ends."""

from __future__ import annotations

import traceback
from dataclasses import dataclass, replace
from html import escape
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException
from qgis.PyQt.QtGui import QIcon

from ...core.errors import Cancelled, InputError, WorkerLost
from ...core.jobs import job_named
from ...core.messages import option, tr
from ...core.options.declaration import Option
from ...core.options.request import Request, options_of
from ...core.options.table import ExtraOptions
from ..call import Call
from ..language import labels_of
from ..packages import require_packages
from ..parameters.definitions import parameters_for
from ..parameters.values import value_of
from ..plain_text import without_tags

ICON = str(Path(__file__).parents[1] / "icon.svg")


@dataclass(frozen=True)
class About:
    """What the toolbox and the help panel show, translated."""

    title: str
    summary: str
    paragraphs: list[str]
    tags: str = ""  # separated by commas


class Algorithm(QgsProcessingAlgorithm):
    """One of the core's jobs, with the options that the table gives it and outputs of its own."""

    NAME: str  # frozen once released, as is GROUP
    GROUP = "kriging"
    JOB: str
    PLACE = "rasters"  # where its results go, as in `Request.place`
    # The option that each raster or file output stands for.
    WRITES: ClassVar[dict[str, str]] = {}
    EXTRAS: tuple[str, ...] = ()  # those of `ExtraOptions` that it offers
    REQUIRES: ClassVar[dict[str, Any]] = {}  # options that must be set, with what it suggests
    OMITS: tuple[str, ...] = ()  # options that would have no effect on its outputs

    def about(self) -> About:
        """The title, help and search tags."""
        raise NotImplementedError

    def outputs(self) -> list[Any]:
        """The layers and files that it writes."""
        return []

    def figures(self) -> list[Any]:
        """The outputs that are numbers or text, which a model can pass on."""
        return []

    def present(self, call: Call, request: Request, outcome: Any) -> dict[str, Any]:
        """Name and style what the job wrote, and return the values of `figures`."""
        return {}

    def options(self) -> list[Option]:
        """Those that its dialog shows, in order."""
        extras = {entry.name for entry in ExtraOptions.options_of(self.JOB)}
        hidden = extras.difference(self.EXTRAS).union(self.OMITS)
        offered = [e for e in options_of(self.JOB) if e.label and e.name not in hidden]
        return [
            replace(entry, default=self.REQUIRES.get(entry.name, entry.default))
            for entry in offered
            if not entry.places or self.PLACE in entry.places
        ]

    def request(self, call: Call) -> Request:
        """The job's options, from the parameters' values."""
        settings = {entry.name: value_of(entry, call) for entry in self.options()}
        for name in self.REQUIRES:
            if settings[name] in (None, []):
                raise InputError(tr("Give at least one number in {option}.", option=option(name)))
        settings.update({name: call.file(output) for output, name in self.WRITES.items()})
        # As everywhere in Processing, it is the file dialog that asks before replacing a file.
        return Request.parse(self.JOB, {**settings, "overwrite": True})

    def execute(self, call: Call) -> dict[str, Any]:
        """Do the work, off the main thread."""
        from ..io.layers import Layers  # which needs NumPy

        request = self.request(call)
        run = replace(call.run, threads=request.running.threads, memory=request.running.memory)
        outcome = job_named(self.JOB)(request, Layers(call, request), run)
        call.slices = outcome.slices
        if outcome.text:
            run.info(outcome.text)
        return {**self.present(call, request, outcome), **call.destinations}

    def name(self) -> str:
        return self.NAME

    def displayName(self) -> str:
        return self.about().title

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        groups = {
            "kriging": tr("Kriging"),
            "models": tr("Saved models"),
            "risk": tr("Risk and simulation"),
            "validation": tr("Validation"),
        }
        return groups[self.GROUP]

    def tags(self) -> list[str]:
        shared = tr("kriging, interpolation, geostatistics, variogram, uncertainty")
        words = f"kriging, {shared}, {self.about().tags}".split(",")
        return sorted({word.strip() for word in words} - {""})

    def shortDescription(self) -> str:
        return self.about().summary

    def shortHelpString(self) -> str:
        about = self.about()
        return "\n".join(escape(text, quote=False) for text in (about.summary, *about.paragraphs))

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        offered = self.options()
        for entry in offered:
            required = entry.name in self.REQUIRES
            for parameter in parameters_for(entry, self.JOB, offered, required=required):
                self.addParameter(parameter)
        for parameter in self.outputs():
            self.addParameter(parameter)
        for output in self.figures():
            self.addOutput(output)

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> dict[str, Any]:
        earlier = set(context.layersToLoadOnCompletion())
        try:
            require_packages()
            with labels_of(self):
                return self.execute(Call(self, parameters, context, feedback))
        except Exception as error:
            _forget_results(context, earlier)
            if isinstance(error, Cancelled):
                feedback.pushInfo(tr("Cancelled. Nothing was written."))
                return {}
            message = _explanation(error)
            if message is None:
                raise
            # PyQGIS never lets go of an error, and its frames hold the data and open files.
            traceback.clear_frames(error.__traceback__)
            raise QgsProcessingException(without_tags(message)) from None


def _explanation(error: Exception) -> str | None:
    """What to tell the user; None for a bug, whose traceback is worth having."""
    if isinstance(error, MemoryError):
        return tr("QGIS ran out of memory. Close other programs, or set a memory budget.")
    return str(error) if isinstance(error, (InputError, WorkerLost)) else None


def _forget_results(context: Any, earlier: set[str]) -> None:
    """Or QGIS would try to load them, and show an older file as if it were the result."""
    planned = context.layersToLoadOnCompletion()
    context.setLayersToLoadOnCompletion({key: planned[key] for key in earlier & set(planned)})
