"""The rasters of covariates, masks and templates, through QGIS's GDAL."""

from __future__ import annotations

import os
import re
from collections import ChainMap
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from ...core.errors import InputError
from ...core.geometry.crs import Crs, Reprojection
from ...core.geometry.grid import Grid, Window
from ...core.jobs.front_end import BandLabel, Raster, RasterBand, Variable
from ...core.jobs.inputs.netcdf import (
    ROWS_AS_STORED,
    NetCdfBand,
    OwnAxes,
    are_degrees,
    curvilinear,
    has_own_axes,
)
from ...core.jobs.names import distinct_names
from ...core.messages import option, tr
from ...core.runtime.run import Run
from ..call import Call, source_parts
from .crs import from_qgis, reprojection
from .gdal_errors import as_os_errors


class RasterLayer:
    """The jobs' RasterBand, as GDAL sees it."""

    def __init__(
        self, layer: Any, dataset: Any, number: int, grid: Grid, move: Reprojection | None
    ) -> None:
        self._name = layer.name()
        self._dataset = dataset
        self._number = number
        self.grid = grid
        self.from_points_crs = move
        band = dataset.GetRasterBand(number)
        self.scaling = band.GetScale() or 1.0, band.GetOffset() or 0.0
        self._nodata = layer.dataProvider().userNoDataValues(number)

    def read(self, window: Window) -> np.ndarray:
        """Return a window's cells, scaled, with NaN for the file's nodata and for QGIS's."""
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
    """Return a layer's bands as a job takes them."""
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
    """Return the covariate rasters by layer name, in the letter case of any `known` covariate."""
    spellings = {name.casefold(): name for name in known}
    rasters = {}
    for layer in call.read("LayerList", "COVARIATE_RASTER") or []:
        name = spellings.get(layer.name().casefold(), layer.name())
        if name in rasters:
            raise InputError(
                tr("Two layers of {option} are called {name}. Rename one.",
                   option=option("covariate_raster"), name=name)
            )  # fmt: skip
        rasters[name] = raster_of(call, layer)
    return rasters


def project_rasters(call: Call) -> dict[str, Raster]:
    """Return the project's rasters that are local files, under distinct names."""
    project = call.context.project()
    layers = [
        layer
        for layer in (project.mapLayers().values() if project else ())
        if layer.providerType() == "gdal" and os.path.isfile(source_parts(layer).get("path", ""))
    ]
    found = {}
    for name, layer in zip(distinct_names([each.name() for each in layers], "raster"), layers):
        with suppress(InputError):  # one that cannot be read is none of the model's
            found[f"“{name}”"] = raster_of(call, layer)  # quoted, so that only its values count
    return found


def _unreadable(name: str) -> InputError:
    return InputError(
        tr("The raster {name} cannot be read. Export it to a GeoTIFF first.", name=name)
    )


def grid_of(layer: Any) -> Grid:
    """Return a raster layer's cells and CRS."""
    crs = from_qgis(layer.crs())
    # QGIS shows a rotated raster resampled to north-up, so ask GDAL for the true grid.
    dataset = gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
    if dataset is not None:
        return Grid(dataset.GetGeoTransform(), dataset.RasterXSize, dataset.RasterYSize, crs)
    box = layer.extent()
    width = layer.width()
    height = layer.height()
    if not width or not height:
        raise InputError(
            tr("{option} has no fixed cells. Choose a raster file.", option=option("like"))
        )
    across, down = box.width() / width, box.height() / height
    return Grid((box.xMinimum(), across, 0.0, box.yMaximum(), 0.0, -down), width, height, crs)


@dataclass(frozen=True)
class NetCdfVariable:
    """The one that a raster layer shows."""

    dimensions: list[Variable]
    as_stored: Any  # its dataset, opened with `ROWS_AS_STORED`

    def with_crs(self, grid: Grid) -> Grid:
        """Return the grid, in WGS 84 if it has no CRS and the dimensions are degrees."""
        if grid.crs.wkt or not are_degrees(self.dimensions):
            return grid
        return replace(grid, crs=from_qgis(QgsCoordinateReferenceSystem("EPSG:4326")))


def variable_of(source: str, dataset: Any) -> NetCdfVariable | None:
    """Return the NetCDF variable that a layer shows, or None for another format.

    Only GDAL's multidimensional interface tells its dimensions.
    """
    if dataset.GetDriver().ShortName != "netCDF":
        return None
    tags = dataset.GetRasterBand(1).GetMetadata()
    named = re.fullmatch(r'(?i)netcdf:"?(.*?)"?:([^:]+)', source)
    path, name = named.groups() if named else (source, tags["NETCDF_VARNAME"])
    file = gdal.OpenEx(path, gdal.OF_MULTIDIM_RASTER)
    if (array := file and file.GetRootGroup().ResolveMDArray(name, "/")) is None:
        raise _unreadable(source)
    dimensions = [_variable(each) for each in array.GetDimensions()]
    if dataset.GetMetadata("GEOLOCATION") and not has_own_axes(dimensions, tags):
        raise curvilinear()
    return NetCdfVariable(dimensions, _opened_as_stored(source))


def _variable(dimension: Any) -> Variable:
    array = dimension.GetIndexingVariable()
    if array is None or array.GetDataType().GetClass() != gdal.GEDTC_NUMERIC:
        return Variable(dimension.GetName())
    attributes = {each.GetName(): each.Read() for each in array.GetAttributes()}
    attributes.update({"units": array.GetUnit()} if array.GetUnit() else {})
    stored = array.Read(buffer_datatype=gdal.ExtendedDataType.Create(gdal.GDT_Float64))
    values = np.frombuffer(stored) * (array.GetScale() or 1) + (array.GetOffset() or 0)
    return Variable(dimension.GetName(), attributes, values)


def _opened_as_stored(source: str) -> Any:
    ((key, value),) = ROWS_AS_STORED.items()
    before = gdal.GetThreadLocalConfigOption(key)
    gdal.SetThreadLocalConfigOption(key, value)
    try:
        return gdal.Open(source)
    finally:
        gdal.SetThreadLocalConfigOption(key, before)
