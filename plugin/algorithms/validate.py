"""taperkrig:validate."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from .. import styles
from ..job import Job
from ..parameters import analysis, builders, groups
from .base import About, Algorithm

_WRITING = 0.9  # where on the progress bar it starts


class Validate(Algorithm):
    NAME = "validate"
    GROUP = "validation"

    def about(self) -> About:
        return About(
            tr("Validate a model"),
            tr("Cross-validates a saved model, and maps its residuals."),
            [
                tr("A coverage near 0.95 means that the standard deviation can be trusted. "
                   "Residuals are observed minus predicted, and should show no pattern."),
            ],
            tr("cross-validation, residuals, accuracy, RMSE"),
        )  # fmt: skip

    def declare(self) -> list[Any]:
        text = tr("The model's points, with the observed and predicted values.")
        return [
            *groups.saved_model(rasters=False),
            *analysis.validation(),
            *analysis.seed(),
            *groups.resources(),
            builders.feature_output("OUTPUT", tr("Residuals"), text, optional=True),
        ]

    def figures(self) -> list[Any]:
        return analysis.score_outputs()

    def execute(self, job: Job) -> dict[str, Any]:
        from ...core.analysis.validation import describe_scores, validate
        from ...core.workflow.evidence import residual_columns
        from ..layers.feature_output import FeatureOutput
        from ..layers.model import read_saved
        from ..layers.rows import Rows

        output = FeatureOutput(job, "OUTPUT") if job.is_set("OUTPUT") else None
        fitted, _ = read_saved(job)
        scheme, seed = analysis.scheme_of(job), job.integer("SEED") or 0
        found = validate(fitted, job.run.part(0, _WRITING), seed=seed, **scheme)
        job.run.info(describe_scores(found.scores))
        results: dict[str, Any] = analysis.score_results(found.scores)
        if output is not None:
            rows, columns = Rows.of_sample(fitted.sample), residual_columns(found)
            results["OUTPUT"] = output.write(rows, columns, job.run.part(_WRITING, 1))
            title = tr("{name}: residuals", name=fitted.sample.name)
            job.present(results["OUTPUT"], title, styles.DIVERGING.of_field("residual"))
        return results
