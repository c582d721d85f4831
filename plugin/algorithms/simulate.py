"""taperkrig:simulate."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from ...core.options.request import Request
from .. import styles
from ..call import Call
from ..parameters.outputs import raster_output
from .base import About, Algorithm


class Simulate(Algorithm):
    NAME = "simulate"
    GROUP = "risk"
    JOB = "predict"
    WRITES = {"OUTPUT": "simulations"}
    EXTRAS = ("realisations", "seed")
    REQUIRES = {"realisations": 10}
    OMITS = ("exact", "cell_average")

    def about(self) -> About:
        return About(
            tr("Conditional simulation"),
            tr("Draws surfaces that agree with the measurements and are as rough as the real "
               "one."),
            [
                tr("Use them for questions about many cells at once, such as the area above "
                   "a limit. Their mean and standard deviation converge to the kriging maps."),
            ],
            tr("realisation, Monte Carlo, stochastic"),
        )  # fmt: skip

    def outputs(self) -> list[Any]:
        text = tr("A GeoTIFF with a band for each realisation.")
        return [raster_output("OUTPUT", tr("Simulations"), text, optional=False)]

    def present(self, call: Call, request: Request, outcome: Any) -> dict[str, Any]:
        title = tr("{name}: realisations", name=outcome.field_name)
        call.present("OUTPUT", title, styles.PREDICTION)
        return {}
