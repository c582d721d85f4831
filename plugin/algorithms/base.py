"""What all algorithms share: their place in the toolbox, and how a run ends."""

from __future__ import annotations

import traceback
from dataclasses import dataclass
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException
from qgis.PyQt.QtGui import QIcon

from ...core.errors import Cancelled, InputError
from ...core.messages import tr
from ..job import Job
from ..language import labels_of
from ..packages import require_packages

ICON = str(Path(__file__).parents[1] / "icon.svg")
READING = 0.05  # the share of the progress bar that reading the points takes


@dataclass(frozen=True)
class About:
    """What the toolbox and the help panel show, translated."""

    title: str
    summary: str
    paragraphs: list[str]
    tags: str = ""  # separated by commas


class Algorithm(QgsProcessingAlgorithm):
    """A subclass sets NAME and GROUP, and writes `about`, `declare` and `execute`."""

    NAME: str  # frozen once released, as is GROUP
    GROUP = "kriging"

    def about(self) -> About:
        """The title, help and search tags."""
        raise NotImplementedError

    def declare(self) -> list[Any]:
        """The parameters, in the dialog's order."""
        raise NotImplementedError

    def figures(self) -> list[Any]:
        """The outputs that are numbers or text, which a model can pass on."""
        return []

    def execute(self, job: Job) -> dict[str, Any]:
        """Do the work, off the main thread. Import what needs NumPy here, not at the top."""
        raise NotImplementedError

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
        for parameter in self.declare():
            self.addParameter(parameter)
        for output in self.figures():
            self.addOutput(output)

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> dict[str, Any]:
        earlier = set(context.layersToLoadOnCompletion())
        try:
            require_packages()
            with labels_of(self):
                return self.execute(Job(self, parameters, context, feedback))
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
            raise QgsProcessingException(message) from None


def _explanation(error: Exception) -> str | None:
    """What to tell the user; None for a bug, whose traceback is worth having."""
    if isinstance(error, MemoryError):
        return tr("QGIS ran out of memory. Close other programs, or set a memory budget.")
    return str(error) if isinstance(error, InputError) else None


def _forget_results(context: Any, earlier: set[str]) -> None:
    """Or QGIS would try to load them, and show an older file as if it were the result."""
    planned = context.layersToLoadOnCompletion()
    context.setLayersToLoadOnCompletion({key: planned[key] for key in earlier & set(planned)})
