"""The rasters of covariates and masks, through QGIS's GDAL."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from osgeo import gdal

from ...core.errors import InputError
from ...core.geometry.crs import Crs
from ...core.geometry.grid import Window
from ...core.jobs.front_end import BandChoice, RasterBand
from ...core.jobs.inputs.wording import distinct_names
from ...core.messages import option, tr
from ...core.runtime.run import Run
from ..call import Call
from .crs import reprojection
from .gdal_errors import as_os_errors
from .grid import grid_of


class RasterLayer:
    """The jobs' RasterBand: the one that `choose` picks among their names, or else the first."""

    def __init__(
        self,
        call: Call,
        layer: Any,
        points_crs: Crs,
        run: Run,
        choose: Callable[[Sequence[str]], int] = lambda _: 0,
    ) -> None:
        self._name = layer.name()
        self._dataset: Any = gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
        if self._dataset is None or not self._dataset.RasterCount:
            raise self._unreadable()
        bands = [self._dataset.GetRasterBand(n + 1) for n in range(self._dataset.RasterCount)]
        index = choose(distinct_names([band.GetDescription() for band in bands], "band"))
        self._number, grid = index + 1, grid_of(layer)
        self.grid = grid if grid.crs.wkt else replace(grid, crs=points_crs)
        self.scaling = bands[index].GetScale() or 1.0, bands[index].GetOffset() or 0.0
        self.from_points_crs = reprojection(call, points_crs, grid.crs, self._name, run)
        self._nodata = layer.dataProvider().userNoDataValues(self._number)

    def read(self, window: Window) -> np.ndarray:
        """With its scale and offset, and the nodata set in QGIS too."""
        try:
            with as_os_errors():
                band = self._dataset.GetRasterBand(self._number)
                cells = band.ReadRaster(*window, buf_type=gdal.GDT_Float64)
                mask = band.GetMaskBand().ReadRaster(*window, buf_type=gdal.GDT_Byte)
        except OSError as error:
            raise self._unreadable() from error
        values = np.where(np.frombuffer(mask, np.uint8), np.frombuffer(cells), np.nan)
        values = values * self.scaling[0] + self.scaling[1]
        for span in self._nodata:
            values[~((values < span.min()) | (values > span.max()))] = np.nan
        return values.reshape(window.height, window.width)

    def _unreadable(self) -> InputError:
        return InputError(
            tr("The raster {name} cannot be read. Export it to a GeoTIFF first.", name=self._name)
        )


def read_rasters(
    call: Call, crs: Crs, known: Sequence[str], choose: BandChoice, run: Run
) -> dict[str, RasterBand]:
    """By layer name, which takes the spelling of a `known` covariate that differs only in case."""
    spellings, rasters = {name.casefold(): name for name in known}, {}
    for layer in call.read("LayerList", "COVARIATE_RASTER") or []:
        name = spellings.get(layer.name().casefold(), layer.name())
        if name in rasters:
            raise InputError(
                tr("Two layers of {option} are called {name}. Rename one.",
                   option=option("covariate_raster"), name=name)
            )  # fmt: skip
        rasters[name] = RasterLayer(call, layer, crs, run, partial(choose, name))
    return dict(rasters)
