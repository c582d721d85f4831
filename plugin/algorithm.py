"""What all algorithms share: their place in the toolbox, and how a run starts and ends."""

from __future__ import annotations

import re
import traceback
from dataclasses import replace
from html import escape
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException, QgsProcessingOutputString
from qgis.PyQt.QtGui import QIcon

from ..core.errors import Cancelled, InputError, WorkerLost
from ..core.jobs import job_named
from ..core.messages import option, tr
from ..core.options.declaration import Option
from ..core.options.request import Request, options_of
from ..core.options.table import ExtraOptions
from ..core.runtime.optional import require
from .call import Call
from .language import labels_of
from .parameters.definitions import parameters_for
from .parameters.values import value_of

ICON = str(Path(__file__).with_name("icon.svg"))

_TAG_OPENING = re.compile(r"<(?=[A-Za-z/!?])")


class About:
    """What the toolbox and the help panel show, translated. `tags` are separated by commas."""

    def __init__(self, title: str, *paragraphs: str, tags: str) -> None:
        self.title = title
        self.paragraphs = paragraphs  # the first is the summary
        self.tags = tags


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
        """Return the title, help and search tags."""
        raise NotImplementedError

    def outputs(self) -> list[Any]:
        """Return the layers and files that it writes."""
        return []

    def figures(self) -> list[Any]:
        """Return the outputs that are numbers or text, which a model can pass on."""
        return []

    def figure_values(self, outcome: Any) -> dict[str, Any]:
        """Return the values of `figures`, by name."""
        return {}

    def present(self, call: Call, request: Request, outcome: Any) -> None:
        """Name and style what the job wrote."""

    def options(self) -> list[Option]:
        """Return the options that its dialog shows, in order."""
        extras = {entry.name for entry in ExtraOptions.options_of(self.JOB)}
        hidden = extras.difference(self.EXTRAS).union(self.OMITS)
        offered = [e for e in options_of(self.JOB) if e.label and e.name not in hidden]
        return [
            replace(entry, default=self.REQUIRES.get(entry.name, entry.default))
            for entry in offered
            if not entry.places or self.PLACE in entry.places
        ]

    def request(self, call: Call) -> Request:
        """Return the job's options, from the parameters' values."""
        settings = {entry.name: value_of(entry, call) for entry in self.options()}
        for name in self.REQUIRES:
            if settings[name] in (None, []):
                raise InputError(tr("Give at least one number in {option}.", option=option(name)))
        settings.update({name: call.file(output) for output, name in self.WRITES.items()})
        # As everywhere in Processing, it is the file dialog that asks before replacing a file.
        return Request.parse(self.JOB, {**settings, "overwrite": True})

    def execute(self, call: Call) -> dict[str, Any]:
        """Run the job, off the main thread, and return the algorithm's results."""
        from .io.layers import Layers  # which needs NumPy

        request = self.request(call)
        run = replace(call.run, threads=request.running.threads, memory=request.running.memory)
        outcome = job_named(self.JOB)(request, Layers(call, request), run)
        call.slices = outcome.slices
        if outcome.text:
            run.info(outcome.text)
        self.present(call, request, outcome)
        return {**self.figure_values(outcome), **call.destinations}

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
        return self.about().paragraphs[0]

    def shortHelpString(self) -> str:
        return "\n".join(escape(text, quote=False) for text in self.about().paragraphs)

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
    """Return what to tell the user, or None for a bug, whose traceback is worth having."""
    if isinstance(error, MemoryError):
        return tr("QGIS ran out of memory. Close other programs, or set a memory budget.")
    return str(error) if isinstance(error, (InputError, WorkerLost)) else None


def _forget_results(context: Any, earlier: set[str]) -> None:
    """Keep QGIS from loading a failed run's outputs, where it might show an older file."""
    planned = context.layersToLoadOnCompletion()
    context.setLayersToLoadOnCompletion({key: planned[key] for key in earlier & set(planned)})


def require_packages() -> None:
    """Raise an InputError that says how to get whichever is missing."""
    require("numpy", "numpy", "python3-numpy")
    require("scipy.spatial", "scipy", "python3-scipy")
    require("dateutil.parser", "python-dateutil", "python3-dateutil")


class TextOutput(QgsProcessingOutputString):
    """From QGIS 3.36, the log takes a string output for HTML."""

    def valueAsFormattedString(self, value: Any, context: Any) -> tuple[str, bool]:
        return escape(str(value)).replace("\n", "<br>"), True


def without_tags(text: str) -> str:
    """Return text that opens no HTML tag, since a batch run pastes it into a web page as it is.

    Escaping would spoil them everywhere else. To a browser, a "<" before a space is text.
    """
    return _TAG_OPENING.sub("< ", text)
