"""The dimensions of a NetCDF variable, which only GDAL's multidimensional interface tells."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from ...core.errors import InputError
from ...core.geometry.grid import Grid
from ...core.jobs.front_end import Variable
from ...core.jobs.inputs.netcdf import ROWS_AS_STORED, are_degrees, curvilinear, has_own_axes
from ...core.messages import tr
from .crs import from_qgis


@dataclass(frozen=True)
class NetCdfVariable:
    """The one that a raster layer shows."""

    dimensions: list[Variable]
    as_stored: Any  # its dataset, opened with `ROWS_AS_STORED`

    def with_crs(self, grid: Grid) -> Grid:
        """Put a grid that has no CRS in WGS 84, if the dimensions are degrees."""
        if grid.crs.wkt or not are_degrees(self.dimensions):
            return grid
        return replace(grid, crs=from_qgis(QgsCoordinateReferenceSystem("EPSG:4326")))


def variable_of(source: str, dataset: Any) -> NetCdfVariable | None:
    """Describe what a layer's dataset holds. None unless it is NetCDF."""
    if dataset.GetDriver().ShortName != "netCDF":
        return None
    tags = dataset.GetRasterBand(1).GetMetadata()
    named = re.fullmatch(r'(?i)netcdf:"?(.*?)"?:([^:]+)', source)
    path, name = named.groups() if named else (source, tags["NETCDF_VARNAME"])
    file = gdal.OpenEx(path, gdal.OF_MULTIDIM_RASTER)
    if (array := file and file.GetRootGroup().ResolveMDArray(name, "/")) is None:
        raise InputError(
            tr("The raster {name} cannot be read. Export it to a GeoTIFF first.", name=source)
        )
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
