"""taperkrig:fit, which saves a model for the algorithms that use one."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from ..parameters.outputs import file_output, model_filter
from .base import About, Algorithm


class Fit(Algorithm):
    NAME = "fit"
    GROUP = "models"
    JOB = "fit"
    WRITES = {"OUTPUT": "output"}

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

    def outputs(self) -> list[Any]:
        text = tr("The fitted model, with its points.")
        return [file_output("OUTPUT", tr("Model"), text, model_filter())]
