"""taperkrig:predict."""

from __future__ import annotations

from ...core.messages import tr
from .base import About
from .krige import Krige


class Predict(Krige):
    NAME = "predict"
    GROUP = "models"
    JOB = "predict"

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
