"""taperkrig:compare."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputString

from ...core.messages import tr
from ...core.options import CHOICES, SCHEMES
from ..job import Job
from ..parameters import analysis, groups, model
from .base import READING, About, Algorithm

_REFITTING = SCHEMES[1:]


class Compare(Algorithm):
    NAME = "compare"
    GROUP = "validation"

    def about(self) -> About:
        return About(
            tr("Compare methods"),
            tr("Ranks the methods by cross-validation on a point layer."),
            [
                tr("The log lists each method's scores, best first. The numeric outputs are "
                   "those of the best."),
            ],
            tr("cross-validation, ranking, accuracy, RMSE"),
        )  # fmt: skip

    def declare(self) -> list[Any]:
        return [
            *groups.points(),
            model.transform(),
            model.methods(),
            *analysis.validation(_REFITTING),
            *analysis.seed(),
            *groups.resources(),
        ]

    def figures(self) -> list[Any]:
        best = QgsProcessingOutputString("BEST_METHOD", tr("Best method"))
        return [best, *analysis.score_outputs()]

    def execute(self, job: Job) -> dict[str, Any]:
        from ...core.analysis.comparison import compare_methods
        from ..layers.points import read_sample

        options, scheme = model.fit_options(job), analysis.scheme_of(job, _REFITTING)
        methods = [CHOICES["method"][index] for index in job.read("Enums", "METHODS") or ()]
        sample, _ = read_sample(job, job.run.part(0, READING))
        found = compare_methods(
            sample, options, job.run.part(READING, 1), methods=methods, **scheme
        )
        job.run.info(found.summary())
        best = found.ranking[0]
        return {"BEST_METHOD": best["method"], **analysis.score_results(best)}
