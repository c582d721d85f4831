"""taperkrig:predictatpoints."""

from __future__ import annotations

from ...core.messages import tr
from .base import About
from .krige_at_points import KrigeAtPoints


class PredictAtPoints(KrigeAtPoints):
    NAME = "predictatpoints"
    GROUP = "models"
    JOB = "predict"
    EXTRAS = ("threshold", "quantile")

    def about(self) -> About:
        return About(
            tr("Predict at points"),
            tr("Predicts from a saved model at the points of a layer."),
            [
                tr("Thresholds add the probability of exceeding each, and quantiles add "
                   "their values."),
            ],
            tr("points, targets, sample, estimate"),
        )  # fmt: skip
