"""The grid of a raster layer."""

from __future__ import annotations

from typing import Any

from osgeo import gdal

from ...core.errors import InputError
from ...core.geometry.grid import Grid
from ...core.messages import option, tr
from .crs import from_qgis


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
