"""The core's voice in QGIS: the user's language, and options called by their labels."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..core.messages import Voice, tr, translated, voice
from ..core.options.request import GROUPS, options_of

_CATALOGUES = Path(__file__).parents[1] / "i18n"
_CONTEXT = "TaperKrig"
_running: ContextVar[Any] = ContextVar("algorithm", default=None)  # jobs may run side by side


class Language:
    """Owns the translator, which Qt does not keep alive."""

    def __init__(self) -> None:
        self._translator = QTranslator()

    def install(self) -> None:
        """Speak QGIS's language if there is a catalogue for it, or else English."""
        # Desktop QGIS records the language in use here, even one given with --lang.
        locale = QgsSettings().value("locale/userLocale") or QgsApplication.locale()
        catalogue = _catalogue(str(locale))
        if catalogue is not None and self._translator.load(str(catalogue)):
            QCoreApplication.installTranslator(self._translator)
            voice.thousands = "\N{NO-BREAK SPACE}"
        voice.translate = partial(QCoreApplication.translate, _CONTEXT)
        voice.name_option = _label

    def remove(self) -> None:
        """Undo `install`."""
        QCoreApplication.removeTranslator(self._translator)
        voice.thousands = Voice.thousands


@contextmanager
def labels_of(algorithm: Any) -> Iterator[None]:
    """Make messages within the block name options as this algorithm's dialog does."""
    token = _running.set(algorithm)
    try:
        yield
    finally:
        _running.reset(token)


def _label(name: str) -> str:
    algorithm = _running.get()
    parameter = None
    if algorithm is not None:
        renamed = {entry.name: entry.parameter for entry in options_of(algorithm.JOB)}
        parameter = algorithm.parameterDefinition(renamed.get(name) or name.upper())
    label = _usual_label(name) if parameter is None else parameter.description()
    return tr("“{label}”", label=label)


def _usual_label(name: str) -> str:
    """Return the label of an option of another algorithm, which a message may point to."""
    entries = (group.table().get(name) for group in GROUPS.values())
    labels = (translated(entry.label) for entry in entries if entry and entry.label)
    return next(labels, name.replace("_", " "))


def _catalogue(locale: str) -> Path | None:
    """Return the locale's catalogue, or any of its language: QGIS may say only "pt" in Brazil."""
    available = {path.stem.partition("_")[2]: path for path in sorted(_CATALOGUES.glob("*.qm"))}
    language = locale.split("_")[0]
    related = (path for name, path in available.items() if name.split("_")[0] == language)
    return available.get(locale) or next(related, None)
