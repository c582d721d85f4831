"""taperkrig:info."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.messages import tr
from ...core.options.request import Request
from ..call import Call
from ..plain_text import TextOutput, without_tags
from .base import About, Algorithm


class Info(Algorithm):
    NAME = "info"
    GROUP = "models"
    JOB = "info"

    def about(self) -> About:
        return About(
            tr("Describe a model"),
            tr("Says what a saved model holds."),
            [
                tr("The log shows the summary, and the warnings given when the model was "
                   "fitted."),
            ],
            tr("model, summary, information"),
        )  # fmt: skip

    def figures(self) -> list[Any]:
        return [
            TextOutput("SUMMARY", tr("Summary")),
            QgsProcessingOutputNumber("POINTS", tr("Points")),
            QgsProcessingOutputNumber("NUGGET_SD", tr("Standard deviation of the noise")),
        ]

    def present(self, call: Call, request: Request, outcome: Any) -> dict[str, Any]:
        facts = outcome.figures
        for warning in facts["warnings"]:
            call.run.warn(warning)
        summary = without_tags(outcome.text)
        return {"SUMMARY": summary, "POINTS": facts["points"], "NUGGET_SD": facts["nugget_sd"]}
