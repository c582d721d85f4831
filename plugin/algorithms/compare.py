"""taperkrig:compare."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputString

from ...core.messages import tr
from ...core.options.request import Request
from ..call import Call
from ..parameters.outputs import score_outputs, score_results
from .base import About, Algorithm


class Compare(Algorithm):
    NAME = "compare"
    GROUP = "validation"
    JOB = "compare"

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

    def figures(self) -> list[Any]:
        return [QgsProcessingOutputString("BEST_METHOD", tr("Best method")), *score_outputs()]

    def present(self, call: Call, request: Request, outcome: Any) -> dict[str, Any]:
        best = outcome.answer.ranking[0]
        return {"BEST_METHOD": best["method"], **score_results(best)}
