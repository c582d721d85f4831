"""Covariate rasters, through QGIS's GDAL."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from osgeo import gdal

from ...core.errors import InputError
from ...core.geometry.crs import Crs
from ...core.geometry.grid import Window
from ...core.jobs.front_end import CovariateRaster
from ...core.messages import option, tr
from ...core.runtime.run import Run
from ..call import Call
from .crs import reprojection
from .gdal_errors import as_os_errors
from .grid import grid_of


class RasterLayer:
    """The jobs' CovariateRaster."""

    def __init__(self, call: Call, layer: Any, points_crs: Crs, run: Run) -> None:
        self._name = layer.name()
        self._dataset: Any = gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
        if self._dataset is None:
            raise self._unreadable()
        self.grid = grid_of(layer)
        self.from_points_crs = reprojection(call, points_crs, self.grid.crs, self._name, run)
        self._nodata = layer.dataProvider().userNoDataValues(1)

    def read(self, window: Window) -> np.ndarray:
        """The first band, with its scale and offset, and the nodata set in QGIS too."""
        try:
            with as_os_errors():
                band = self._dataset.GetRasterBand(1)
                cells = band.ReadRaster(*window, buf_type=gdal.GDT_Float64)
                mask = band.GetMaskBand().ReadRaster(*window, buf_type=gdal.GDT_Byte)
        except OSError as error:
            raise self._unreadable() from error
        values = np.where(np.frombuffer(mask, np.uint8), np.frombuffer(cells), np.nan)
        values = values * (band.GetScale() or 1) + (band.GetOffset() or 0)
        for span in self._nodata:
            values[~((values < span.min()) | (values > span.max()))] = np.nan
        return values.reshape(window.height, window.width)

    def _unreadable(self) -> InputError:
        return InputError(
            tr("The raster {name} cannot be read. Export it to a GeoTIFF first.", name=self._name)
        )


def read_rasters(
    call: Call, crs: Crs, known: Sequence[str], run: Run
) -> dict[str, CovariateRaster]:
    """By layer name, which takes the spelling of a `known` covariate that differs only in case."""
    spellings, rasters = {name.casefold(): name for name in known}, {}
    for layer in call.read("LayerList", "COVARIATE_RASTER") or []:
        name = spellings.get(layer.name().casefold(), layer.name())
        if name in rasters:
            raise InputError(
                tr("Two layers of {option} are called {name}. Rename one.",
                   option=option("covariate_raster"), name=name)
            )  # fmt: skip
        rasters[name] = RasterLayer(call, layer, crs, run)
    return dict(rasters)
