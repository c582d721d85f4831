"""taperkrig:krigeatpoints."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from .. import styles
from ..job import Job
from ..parameters import builders, groups, model
from .base import READING, About, Algorithm

_WRITING = 0.9  # where on the progress bar it starts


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
        from ...core.workflow.targets import predict_targets
        from ..layers.feature_output import FeatureOutput
        from ..layers.points import read_sample, read_targets

        options, output = model.fit_options(job), FeatureOutput(job, "OUTPUT")
        sample = read_sample(job, job.run.part(0, READING / 2))
        table, targets = read_targets(job, sample, job.run.part(READING / 2, READING))
        fitted, rest = fit_first(sample, options, len(table), job.run.part(READING, _WRITING))
        result = predict_targets(
            fitted,
            targets,
            rest,
            filter_noise=job.switch("FILTER_NOISE"),
            exact=job.switch("EXACT"),
        )
        columns = {"prediction": result.prediction, "sd": result.sd}
        written = output.write(table, columns, job.run.part(_WRITING, 1))
        title = tr("{name}: prediction", name=sample.name)
        job.present(written, title, styles.PREDICTION.of_field("prediction"))
        return {"OUTPUT": written}
