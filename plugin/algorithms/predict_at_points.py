"""taperkrig:predictatpoints."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from ..job import Job
from ..parameters import analysis, builders, groups
from .base import READING, About, Algorithm


class PredictAtPoints(Algorithm):
    NAME = "predictatpoints"
    GROUP = "models"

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

    def declare(self) -> list[Any]:
        text = tr("Every target, with its attributes and the fields 'prediction' and 'sd'.")
        return [
            *groups.saved_model(),
            *groups.targets(),
            analysis.thresholds(optional=True),
            analysis.quantiles(optional=True),
            *groups.meaning(),
            *groups.resources(),
            builders.feature_output("OUTPUT", tr("Predicted points"), text),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        from ...core.workflow.results import Extras
        from ..layers.feature_output import FeatureOutput
        from ..layers.model import predict_points, read_saved
        from ..layers.points import read_targets

        extras = Extras(job.numbers("THRESHOLD"), job.numbers("QUANTILE"))
        output = FeatureOutput(job, "OUTPUT")
        fitted, covariates = read_saved(job)
        targets = read_targets(job, fitted.sample, covariates, job.run.part(0, READING))
        return predict_points(job, fitted, targets, output, job.run.part(READING, 1), extras)
