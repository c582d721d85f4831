"""Parameters for risk, simulation and validation, and the way back."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.messages import tr
from ...core.options import SCHEMES
from ..job import Job
from .builders import advanced, choice, count, numbers

# fmt: off


def thresholds(*, optional: bool = False) -> Any:
    """For the probability of exceeding each."""
    return numbers("THRESHOLD", tr("Thresholds"),
                   tr("One or more limits, in the units of the field, separated by spaces."),
                   optional=optional)


def quantiles(*, optional: bool = False) -> Any:
    """For the value that is not exceeded with each probability."""
    return numbers("QUANTILE", tr("Quantiles"),
                   tr("One or more probabilities between 0 and 1, such as 0.05 0.95."),
                   optional=optional)


def seed() -> list[Any]:
    """Of a simulation, or of the folds."""
    text = tr("The same seed gives the same result.")
    return advanced(count("SEED", tr("Random seed"), text, 0, least=0))


def validation(schemes: tuple[str, ...] = SCHEMES) -> list[Any]:
    """What `scheme_of` reads."""
    labels = {"leave-one-out": tr("Leave one out"), "k-fold": tr("Random folds"),
              "blocks": tr("Spatial blocks")}
    return [
        choice("SCHEME", tr("Validation scheme"),
               tr("Spatial blocks test prediction in gaps. Folds and blocks fit the model again "
                  "each time, so they take longer."), [labels[scheme] for scheme in schemes]),
        *advanced(count("FOLDS", tr("Folds"), tr("How many parts the points are split into."),
                        5, least=2)),
    ]


def scheme_of(job: Job, schemes: tuple[str, ...] = SCHEMES) -> dict[str, Any]:
    """As keywords of the core's validation."""
    return {"scheme": schemes[job.read("Enum", "SCHEME") or 0], "folds": job.integer("FOLDS")}


def _score_labels() -> dict[str, str]:
    return {"rmse": tr("Root mean squared error"), "mae": tr("Mean absolute error"),
            "bias": tr("Bias"), "crps": tr("Continuous ranked probability score"),
            "coverage": tr("Coverage of the 95% interval")}


def score_outputs() -> list[Any]:
    """Numbers that a model can use."""
    return [QgsProcessingOutputNumber(key.upper(), text) for key, text in _score_labels().items()]


def score_results(scores: dict[str, Any]) -> dict[str, float]:
    """The values of `score_outputs`."""
    return {key.upper(): scores[key] for key in _score_labels()}
