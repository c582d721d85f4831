"""The rasters of covariates and masks, through QGIS's GDAL."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from osgeo import gdal

from ...core.errors import InputError
from ...core.geometry.crs import Crs, Reprojection
from ...core.geometry.grid import Grid, Window
from ...core.jobs.front_end import BandLabel, Raster, RasterBand
from ...core.jobs.inputs.netcdf import NetCdfBand, OwnAxes
from ...core.jobs.inputs.wording import distinct_names
from ...core.messages import option, tr
from ...core.runtime.run import Run
from ..call import Call
from .crs import reprojection
from .gdal_errors import as_os_errors
from .grid import grid_of
from .netcdf import variable_of


class RasterLayer:
    """The jobs' RasterBand, as GDAL sees it."""

    def __init__(
        self, layer: Any, dataset: Any, number: int, grid: Grid, move: Reprojection | None
    ) -> None:
        self._name, self._dataset, self._number = layer.name(), dataset, number
        self.grid, self.from_points_crs = grid, move
        band = dataset.GetRasterBand(number)
        self.scaling = band.GetScale() or 1.0, band.GetOffset() or 0.0
        self._nodata = layer.dataProvider().userNoDataValues(number)

    def read(self, window: Window) -> np.ndarray:
        """With its scale and offset, and the nodata set in QGIS too."""
        try:
            with as_os_errors():
                band = self._dataset.GetRasterBand(self._number)
                cells = band.ReadRaster(*window, buf_type=gdal.GDT_Float64)
                mask = band.GetMaskBand().ReadRaster(*window, buf_type=gdal.GDT_Byte)
        except OSError as error:
            raise _unreadable(self._name) from error
        values = np.where(np.frombuffer(mask, np.uint8), np.frombuffer(cells), np.nan)
        values = values * self.scaling[0] + self.scaling[1]
        for span in self._nodata:
            values[~((values < span.min()) | (values > span.max()))] = np.nan
        return values.reshape(window.height, window.width)


def raster_of(call: Call, layer: Any) -> Raster:
    """Offer a layer's bands to a job."""
    dataset = gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
    if dataset is None or not dataset.RasterCount:
        raise _unreadable(layer.name())
    bands = [dataset.GetRasterBand(n + 1) for n in range(dataset.RasterCount)]
    texts = [band.GetDescription() for band in bands]
    variable = variable_of(layer.source(), dataset)
    shared = {} if variable is None else dataset.GetMetadata()
    tags = [ChainMap(band.GetMetadata(), shared) for band in bands]
    grid = grid_of(layer) if variable is None else variable.with_crs(grid_of(layer))

    def opened(index: int, points_crs: Crs, run: Run) -> RasterBand:
        move = reprojection(call, points_crs, grid.crs, layer.name(), run)
        own = grid if grid.crs.wkt else replace(grid, crs=points_crs)
        if variable is None:
            return RasterLayer(layer, dataset, index + 1, own, move)
        axes = OwnAxes.of(variable.dimensions, own)
        stored = RasterLayer(layer, variable.as_stored if axes else dataset, index + 1, own, move)
        return NetCdfBand(stored, tags[index], axes)

    return Raster(list(map(BandLabel, distinct_names(texts, "band"), texts, tags)), opened)


def read_rasters(call: Call, known: Sequence[str]) -> dict[str, Raster]:
    """By layer name, which takes the spelling of a `known` covariate that differs only in case."""
    spellings, rasters = {name.casefold(): name for name in known}, {}
    for layer in call.read("LayerList", "COVARIATE_RASTER") or []:
        name = spellings.get(layer.name().casefold(), layer.name())
        if name in rasters:
            raise InputError(
                tr("Two layers of {option} are called {name}. Rename one.",
                   option=option("covariate_raster"), name=name)
            )  # fmt: skip
        rasters[name] = raster_of(call, layer)
    return rasters


def _unreadable(name: str) -> InputError:
    return InputError(
        tr("The raster {name} cannot be read. Export it to a GeoTIFF first.", name=name)
    )
