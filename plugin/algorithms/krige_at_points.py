"""taperkrig:krigeatpoints."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from ..job import Job
from ..parameters import builders, groups, model
from .base import READING, About, Algorithm


class KrigeAtPoints(Algorithm):
    NAME = "krigeatpoints"

    def about(self) -> About:
        return About(
            tr("Krige at points"),
            tr("Predicts a field, with its standard deviation, at the points of another layer."),
            [
                tr("Choose the points and the field. Whatever you leave unset is found from the "
                   "data, and the log says what was fitted."),
            ],
            tr("points, targets, sample, estimate"),
        )  # fmt: skip

    def declare(self) -> list[Any]:
        text = tr("Every target, with its attributes and the fields 'prediction' and 'sd'.")
        return [
            *groups.points(),
            *groups.targets(),
            *groups.meaning(),
            *model.parameters(),
            *groups.resources(),
            builders.feature_output("OUTPUT", tr("Predicted points"), text),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        from ...core.workflow.maps import fit_first
        from ..layers.feature_output import FeatureOutput
        from ..layers.model import predict_points
        from ..layers.points import read_sample, read_targets

        options, output = model.fit_options(job), FeatureOutput(job, "OUTPUT")
        sample, covariates = read_sample(job, job.run.part(0, READING / 2))
        targets = read_targets(job, sample, covariates, job.run.part(READING / 2, READING))
        fitted, rest = fit_first(sample, options, len(targets[0]), job.run.part(READING, 1))
        return predict_points(job, fitted, targets, output, rest)
