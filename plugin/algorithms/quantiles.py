"""taperkrig:quantiles."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from ...core.options.request import Request
from .. import styles
from ..call import Call
from ..parameters.outputs import raster_output
from .base import About, Algorithm


class Quantiles(Algorithm):
    NAME = "quantiles"
    GROUP = "risk"
    JOB = "predict"
    WRITES = {"OUTPUT": "quantiles"}
    EXTRAS = ("quantile",)
    REQUIRES = {"quantile": None}

    def about(self) -> About:
        return About(
            tr("Quantile maps"),
            tr("Maps the value that is not exceeded with a given probability, from a saved "
               "model."),
            [
                tr("The quantiles 0.025 and 0.975 are the ends of the 95% interval."),
            ],
            tr("risk, percentile, interval, probability"),
        )  # fmt: skip

    def outputs(self) -> list[Any]:
        text = tr("A GeoTIFF with a band for each quantile.")
        return [raster_output("OUTPUT", tr("Quantiles"), text, optional=False)]

    def present(self, call: Call, request: Request, outcome: Any) -> dict[str, Any]:
        first = request.extras.quantile[0]
        title = tr("{name}: quantile {value:g}", name=outcome.field_name, value=first)
        call.present("OUTPUT", title, styles.PREDICTION)
        return {}
