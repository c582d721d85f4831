"""taperkrig:predict."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from ..job import Job
from ..parameters import groups
from .base import About, Algorithm


class Predict(Algorithm):
    NAME = "predict"
    GROUP = "models"

    def about(self) -> About:
        return About(
            tr("Predict to rasters"),
            tr("Makes a prediction raster and a standard-deviation raster from a saved "
               "model."),
            [
                tr("The rasters are in the CRS of the model's points, unless a template "
                   "gives another."),
            ],
            tr("raster, grid, surface, block kriging"),
        )  # fmt: skip

    def declare(self) -> list[Any]:
        return [
            *groups.saved_model(),
            *groups.grid(""),
            *groups.meaning(),
            *groups.cell_average(),
            *groups.resources(),
            *groups.maps(),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        from ..layers.model import predict_rasters
        from ..layers.rasters import map_request, present_maps

        return present_maps(job, predict_rasters(job, map_request(job)))
