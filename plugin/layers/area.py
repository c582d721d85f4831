"""The cells to predict, from a job's grid parameters."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from osgeo import gdal

from ...core.errors import InputError
from ...core.messages import option, tr
from ...core.sample import Crs, Sample
from ...core.workflow.area import Area
from ...core.workflow.covariates import Covariates
from ...core.workflow.grid import Grid
from ...core.workflow.planning import GridRequest, plan_area
from ..job import Job
from .crs import from_qgis, reprojection, to_qgis
from .mask import read_mask


def read_area(job: Job, sample: Sample, covariates: Covariates) -> Area:
    """Read the extent, the template and the mask, and lay out the grid."""
    covariates.require_rasters(sample)
    request = GridRequest(
        job.number("CELL_SIZE"),
        _extent(job, sample.crs),
        max_distance=job.number("MAX_DISTANCE"),
        covariates_at=covariates.at,
    )
    layer = job.layer("RasterLayer", "TEMPLATE")
    if layer is not None:
        template = grid_of(layer)
        reproject = reprojection(job, template.crs, sample.crs, option("like"))
        if not template.crs.wkt:
            template = replace(template, crs=sample.crs)
        request = replace(request, template=template, to_points_crs=reproject)
    polygons = job.layer("Source", "MASK")
    if polygons is not None:
        crs = request.template.crs if request.template else sample.crs
        request = replace(request, mask=read_mask(job, polygons, crs))
    return plan_area(sample, request, job.run)


def _extent(job: Job, crs: Crs) -> tuple[float, ...] | None:
    box = job.read("Extent", "EXTENT", to_qgis(crs))
    if box is None:
        return None
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()


def grid_of(layer: Any) -> Grid:
    """A raster layer's cells and CRS."""
    crs = from_qgis(layer.crs())
    # QGIS shows a rotated raster resampled to north-up, so ask GDAL for the true grid.
    dataset = gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
    if dataset is not None:
        return Grid(dataset.GetGeoTransform(), dataset.RasterXSize, dataset.RasterYSize, crs)
    box, width, height = layer.extent(), layer.width(), layer.height()
    if not width or not height:
        raise InputError(
            tr("{option} has no fixed cells. Choose a raster file.", option=option("like"))
        )
    across, down = box.width() / width, box.height() / height
    return Grid((box.xMinimum(), across, 0.0, box.yMaximum(), 0.0, -down), width, height, crs)
