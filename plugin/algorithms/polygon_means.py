"""taperkrig:polygonmeans."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from ...core.options.request import Request
from .. import styles
from ..call import Call
from ..compatibility import POLYGON_SOURCE
from ..parameters.outputs import feature_output
from .base import About, Algorithm


class PolygonMeans(Algorithm):
    NAME = "polygonmeans"
    GROUP = "models"
    JOB = "predict"
    PLACE = "over"
    EXTRAS = ("threshold", "quantile")
    OMITS = ("filter_noise",)

    def about(self) -> About:
        return About(
            tr("Polygon means"),
            tr("Predicts the mean over each polygon, with its standard deviation, from a "
               "saved model."),
            [
                tr("Errors partly cancel over an area, so this standard deviation is smaller "
                   "than the mean of the cells' standard deviations."),
            ],
            tr("block kriging, zonal statistics, parcel, average"),
        )  # fmt: skip

    def outputs(self) -> list[Any]:
        text = tr("Every polygon, with its attributes and the fields 'prediction' and 'sd'.")
        return [feature_output("OUTPUT", tr("Polygon means"), text, POLYGON_SOURCE)]

    def present(self, call: Call, request: Request, outcome: Any) -> dict[str, Any]:
        title = tr("{name}: polygon means", name=outcome.field_name)
        call.present("OUTPUT", title, styles.PREDICTION.of_field("prediction"))
        return {}
