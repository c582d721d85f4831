"""TaperKrig: kriging for point layers too large for classical kriging.

`fit` makes a `Model` from arrays, and `load` opens a saved one. `krige`, `predict`, `compare`,
`report` and `variogram` do what the subcommands of those names do. `KrigingRegressor` is for
scikit-learn.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .errors import InputError, KrigingWarning
from .runtime.version import __version__ as __version__

if TYPE_CHECKING:
    from .api import compare, fit, krige, load, predict, report, variogram
    from .data.classes import ClassPrediction
    from .data.prediction import Prediction
    from .estimator import KrigingRegressor
    from .model import KrigeResult, Model

__all__ = [
    "ClassPrediction", "InputError", "KrigeResult", "KrigingRegressor", "KrigingWarning", "Model",
    "Prediction", "compare", "fit", "krige", "load", "predict", "report", "variogram",
]  # fmt: skip

# The others are in `api`.
_MODULES = {
    "ClassPrediction": "data.classes",
    "KrigeResult": "model",
    "KrigingRegressor": "estimator",
    "Model": "model",
    "Prediction": "data.prediction",
}


def __getattr__(name: str) -> Any:
    """Return a public name, imported only now so that `--help` and QGIS's start skip SciPy."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_MODULES.get(name, 'api')}", __name__), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
