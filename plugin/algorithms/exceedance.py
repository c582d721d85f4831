"""taperkrig:exceedance."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from ...core.options.request import Request
from .. import styles
from ..call import Call
from ..parameters.outputs import raster_output
from .base import About, Algorithm


class Exceedance(Algorithm):
    NAME = "exceedance"
    GROUP = "risk"
    JOB = "predict"
    WRITES = {"OUTPUT": "exceedance"}
    EXTRAS = ("threshold",)
    REQUIRES = {"threshold": None}

    def about(self) -> About:
        return About(
            tr("Probability of exceedance"),
            tr("Maps the probability that the value is above a threshold, from a saved "
               "model."),
            [
                tr("It is the probability for a new measurement, or for the surface if noise "
                   "is left out."),
            ],
            tr("risk, threshold, limit, probability"),
        )  # fmt: skip

    def outputs(self) -> list[Any]:
        text = tr("A GeoTIFF with a band for each threshold.")
        return [raster_output("OUTPUT", tr("Probability"), text, optional=False)]

    def present(self, call: Call, request: Request, outcome: Any) -> dict[str, Any]:
        first = request.extras.threshold[0]
        title = tr("{name}: probability above {value:g}", name=outcome.field_name, value=first)
        call.present("OUTPUT", title, styles.PROBABILITY)
        return {}
