"""taperkrig:krige, the main job."""

from __future__ import annotations

from typing import Any

from ...core.messages import tr
from ..job import Job
from ..parameters import groups, model
from .base import READING, About, Algorithm


class Krige(Algorithm):
    NAME = "krige"

    def about(self) -> About:
        return About(
            tr("Krige to rasters"),
            tr("Interpolates a point layer to a prediction raster and a standard-deviation "
               "raster."),
            [
                tr("Choose the points and the field. Whatever you leave unset is found from the "
                   "data, and the log says what was fitted."),
                tr("About 95% of new measurements should fall within two standard deviations of "
                   "the prediction."),
            ],
            tr("raster, grid, surface, gap filling"),
        )  # fmt: skip

    def declare(self) -> list[Any]:
        return [
            *groups.points(),
            *groups.grid(),
            *groups.meaning(),
            *model.parameters(),
            *groups.resources(),
            *groups.maps(),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        from ...core.workflow.maps import krige_maps
        from ..layers.area import read_area
        from ..layers.geotiff import GeoTiffWriter
        from ..layers.points import read_sample
        from ..layers.rasters import map_request, present_maps

        options, request = model.fit_options(job), map_request(job)
        sample, covariates = read_sample(job, job.run.part(0, READING))
        area = read_area(job, sample, covariates)
        krige_maps(sample, options, area, request, GeoTiffWriter, job.run.part(READING, 1))
        return present_maps(job, sample.name)
