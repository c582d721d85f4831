"""TaperKrig: kriging for point layers too large for classical kriging."""

from __future__ import annotations

from importlib import import_module
from typing import Any

__version__ = "0.1.0"

# Imported on first use, so that `--help` and QGIS's start do not pay for SciPy.
_PUBLIC = {
    "InputError": "errors",
    "KrigeResult": "api",
    "KrigingRegressor": "estimator",
    "KrigingWarning": "api",
    "Model": "model",
    "Prediction": "model",
    "compare": "api",
    "fit": "api",
    "krige": "api",
    "load": "api",
    "predict": "api",
    "report": "api",
}
__all__ = sorted(_PUBLIC)


def __getattr__(name: str) -> Any:
    if name not in _PUBLIC:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_PUBLIC[name]}", __name__), name)
