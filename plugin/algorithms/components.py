"""taperkrig:components."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from .. import styles
from ..job import Job
from ..parameters import builders, groups
from .base import About, Algorithm


class Components(Algorithm):
    NAME = "components"
    GROUP = "models"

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

    def declare(self) -> list[Any]:
        text = tr("A GeoTIFF with three bands.")
        return [
            *groups.saved_model(),
            *groups.grid(""),
            *groups.resources(),
            builders.raster_output("OUTPUT", tr("Components"), text, optional=False),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        from ...core.workflow.results import Extras
        from ..layers.model import predict_rasters
        from ..layers.rasters import extra_request

        extras = Extras(components=True)
        name = predict_rasters(job, extra_request(job, "components", extras))
        job.present(
            job.destination("OUTPUT"),
            tr("{name}: medium scale", name=name),
            styles.DIVERGING.of_band(2),
        )
        return dict(job.destinations)
