"""taperkrig:report."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from ..job import Job
from ..parameters import analysis, builders, groups
from .base import About, Algorithm


class Report(Algorithm):
    NAME = "report"
    GROUP = "validation"

    def about(self) -> About:
        return About(
            tr("Write a report"),
            tr("Writes one web page on a saved model: its maps, variogram, validation and "
               "warnings."),
            [
                tr("Open it from the results viewer. It needs no other file, so it can be "
                   "sent as it is."),
            ],
            tr("HTML, diagnostics, cross-validation"),
        )  # fmt: skip

    def declare(self) -> list[Any]:
        text, kinds = tr("A self-contained HTML file."), tr("HTML files") + " (*.html)"
        return [
            *groups.saved_model(),
            *analysis.validation(),
            *analysis.seed(),
            *groups.resources(),
            builders.file_output("OUTPUT", tr("Report"), text, kinds),
        ]

    def figures(self) -> list[Any]:
        return analysis.score_outputs()

    def execute(self, job: Job) -> dict[str, Any]:
        from ...core.workflow.evidence import write_report
        from ..layers.model import read_saved

        path, scheme = job.file_output("OUTPUT"), analysis.scheme_of(job)
        fitted, covariates = read_saved(job)
        seed = job.integer("SEED") or 0
        found = write_report(
            fitted, path, job.run, seed=seed, covariates_at=covariates.at, **scheme
        )
        return {"OUTPUT": str(path), **analysis.score_results(found.scores)}
