"""taperkrig:quantiles."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from .. import styles
from ..job import Job
from ..parameters import analysis, builders, groups
from .base import About, Algorithm


class Quantiles(Algorithm):
    NAME = "quantiles"
    GROUP = "risk"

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

    def declare(self) -> list[Any]:
        text = tr("A GeoTIFF with a band for each quantile.")
        return [
            *groups.saved_model(),
            analysis.quantiles(),
            *groups.grid(""),
            *groups.meaning(),
            *groups.cell_average(),
            *groups.resources(),
            builders.raster_output("OUTPUT", tr("Quantiles"), text, optional=False),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        from ...core.workflow.results import Extras
        from ..layers.model import predict_rasters
        from ..layers.rasters import extra_request

        extras = Extras(quantiles=job.numbers("QUANTILE"))
        name = predict_rasters(job, extra_request(job, "quantiles", extras))
        job.present(
            job.destination("OUTPUT"),
            tr("{name}: quantile {value:g}", name=name, value=extras.quantiles[0]),
            styles.PREDICTION,
        )
        return dict(job.destinations)
