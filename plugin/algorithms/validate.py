"""taperkrig:validate."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from ...core.options.request import Request
from .. import styles
from ..call import Call
from ..parameters.outputs import feature_output, score_outputs, score_results
from .base import About, Algorithm


class Validate(Algorithm):
    NAME = "validate"
    GROUP = "validation"
    JOB = "validate"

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

    def outputs(self) -> list[Any]:
        text = tr("The model's points, with the observed and predicted values.")
        return [feature_output("OUTPUT", tr("Residuals"), text, optional=True)]

    def figures(self) -> list[Any]:
        return score_outputs()

    def present(self, call: Call, request: Request, outcome: Any) -> dict[str, Any]:
        title = tr("{name}: residuals", name=outcome.field_name)
        call.present("OUTPUT", title, styles.DIVERGING.of_field("residual"))
        return score_results(outcome.figures)
