"""taperkrig:components."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from ...core.options.request import Request
from .. import styles
from ..call import Call
from ..parameters.outputs import raster_output
from .base import About, Algorithm


class Components(Algorithm):
    NAME = "components"
    GROUP = "models"
    JOB = "predict"
    WRITES = {"OUTPUT": "components"}
    OMITS = ("filter_noise", "exact", "cell_average")

    def about(self) -> About:
        return About(
            tr("Components by scale"),
            tr("Splits a saved model's prediction into trend, medium scale and small scale."),
            [
                tr("The three bands add up to the prediction. The layer first shows the "
                   "medium scale."),
            ],
            tr("filter, factorial kriging, decomposition, anomaly"),
        )  # fmt: skip

    def outputs(self) -> list[Any]:
        text = tr("A GeoTIFF with three bands.")
        return [raster_output("OUTPUT", tr("Components"), text, optional=False)]

    def present(self, call: Call, request: Request, outcome: Any) -> dict[str, Any]:
        title = tr("{name}: medium scale", name=outcome.field_name)
        call.present("OUTPUT", title, styles.DIVERGING.of_band(2))
        return {}
