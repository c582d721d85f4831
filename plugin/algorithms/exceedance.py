"""taperkrig:exceedance."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from .. import styles
from ..job import Job
from ..parameters import analysis, builders, groups
from .base import About, Algorithm


class Exceedance(Algorithm):
    NAME = "exceedance"
    GROUP = "risk"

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

    def declare(self) -> list[Any]:
        text = tr("A GeoTIFF with a band for each threshold.")
        return [
            *groups.saved_model(),
            analysis.thresholds(),
            *groups.grid(""),
            *groups.meaning(),
            *groups.cell_average(),
            *groups.resources(),
            builders.raster_output("OUTPUT", tr("Probability"), text, optional=False),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        from ...core.workflow.results import Extras
        from ..layers.model import predict_rasters
        from ..layers.rasters import extra_request

        extras = Extras(thresholds=job.numbers("THRESHOLD"))
        name = predict_rasters(job, extra_request(job, "exceedance", extras))
        job.present(
            job.destination("OUTPUT"),
            tr("{name}: probability above {value:g}", name=name, value=extras.thresholds[0]),
            styles.PROBABILITY,
        )
        return dict(job.destinations)
