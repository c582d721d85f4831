"""taperkrig:krigeatpoints."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from ...core.options.request import Request
from .. import styles
from ..call import Call
from ..parameters.outputs import predicted_points
from .base import About, Algorithm


class KrigeAtPoints(Algorithm):
    NAME = "krigeatpoints"
    JOB = "krige"
    PLACE = "at"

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

    def outputs(self) -> list[Any]:
        return [predicted_points()]

    def present(self, call: Call, request: Request, outcome: Any) -> dict[str, Any]:
        title = tr("{name}: prediction", name=outcome.field_name)
        call.present("OUTPUT", title, styles.PREDICTION.of_field("prediction"))
        return {}
