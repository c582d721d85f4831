"""taperkrig:info."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...core.messages import tr
from ..job import Job
from ..parameters import groups
from .base import About, Algorithm


class Info(Algorithm):
    NAME = "info"
    GROUP = "models"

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

    def declare(self) -> list[Any]:
        return groups.saved_model(rasters=False)

    def figures(self) -> list[Any]:
        return [
            QgsProcessingOutputString("SUMMARY", tr("Summary")),
            QgsProcessingOutputNumber("POINTS", tr("Points")),
            QgsProcessingOutputNumber("NUGGET_SD", tr("Standard deviation of the noise")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        from ..layers.model import read_saved

        fitted, _ = read_saved(job)
        fitted.effects(job.run)
        facts, summary = fitted.facts(), fitted.summary()
        job.run.info(summary)
        for warning in fitted.warnings:
            job.run.warn(warning)
        return {"SUMMARY": summary, "POINTS": facts["points"], "NUGGET_SD": facts["nugget_sd"]}
