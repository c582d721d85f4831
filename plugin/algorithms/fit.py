"""taperkrig:fit, which saves a model for the algorithms that use one."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from ..job import Job
from ..parameters import builders, groups, model
from .base import READING, About, Algorithm


class Fit(Algorithm):
    NAME = "fit"
    GROUP = "models"

    def about(self) -> About:
        return About(
            tr("Fit a model"),
            tr("Fits a model to a point layer and saves it, for maps, risk maps and "
               "validation."),
            [
                tr("The file holds the points too, so it is all that the other algorithms "
                   "need. The taperkrig command opens it as well."),
            ],
            tr("model, save, train"),
        )  # fmt: skip

    def declare(self) -> list[Any]:
        text = tr("The fitted model, with its points.")
        return [
            *groups.points(),
            *model.parameters(),
            *groups.resources(),
            builders.file_output("OUTPUT", tr("Model"), text, groups.model_filter()),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        from ...core.workflow.maps import fit_first
        from ..layers.points import read_sample

        options, path = model.fit_options(job), job.file_output("OUTPUT")
        run, warnings = job.run.recording()
        sample, _ = read_sample(job, run.part(0, 4 * READING))
        fitted, _ = fit_first(sample, options, 0, run.part(4 * READING, 1))
        fitted.warnings = warnings
        run.check()
        fitted.save(path, overwrite=True)
        return {"OUTPUT": str(path)}
