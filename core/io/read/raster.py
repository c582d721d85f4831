"""Rasters in any format that GDAL reads: their bands, their grid, and their cells as points."""

from __future__ import annotations

import warnings
from collections import ChainMap
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache, partial
from threading import Lock
from typing import Any, NamedTuple

import numpy as np

from ...errors import InputError
from ...geometry.crs import Crs, Reprojection
from ...geometry.grid import Grid, Window
from ...jobs.front_end import BandLabel, FieldChoice, Raster, RasterBand, Variable
from ...jobs.inputs.cleaning import check_cell_count
from ...jobs.inputs.netcdf import (
    NO_PLACE,
    ROWS_AS_STORED,
    NetCdfBand,
    OwnAxes,
    are_degrees,
    axis_of,
    curvilinear,
    has_own_axes,
)
from ...jobs.names import LayerFields, distinct_names, numbered
from ...messages import listing, tr
from ...runtime.run import Run
from ..crs import declared_crs, parse_crs, reprojection
from .archive import GZIP_SETTINGS, File
from .layer import Layer, choose_layer, reading

_FEATURE_TYPES = ("point", "timeseries", "trajectory", "profile")  # of CF, which also joins them

_NETCDF_LIBRARY = Lock()  # it is not safe for threads


@dataclass(frozen=True)
class Band:
    """The jobs' RasterBand, as GDAL sees it."""

    file: File
    address: str  # of its dataset: each variable of a NetCDF file is one
    number: int
    grid: Grid
    scaling: tuple[float, float]
    description: str
    tags: Mapping[str, str]
    coordinates: Callable[[], Coordinates] | None  # in NetCDF
    from_points_crs: Reprojection | None = None
    is_as_stored: bool = False

    def read(self, window: Window) -> np.ndarray:
        """Return a window's cells, with the band's scale and offset applied."""
        from rasterio.windows import Window as RasterioWindow

        with _opened(self.file, self.address, self.is_as_stored) as dataset:
            cells = dataset.read(self.number, window=RasterioWindow(*window), masked=True)
        return cells.astype(float).filled(np.nan) * self.scaling[0] + self.scaling[1]

    def for_points_in(self, crs: Crs, what: str, run: Run) -> RasterBand:
        """Return the band, ready to be sampled at places in this CRS. Messages call it `what`."""
        if self.own_places() is not None:
            raise curvilinear()
        own = self.crs
        grid = replace(self.grid, crs=own if own.wkt else crs)
        return replace(self, grid=grid, from_points_crs=reprojection(crs, own, what, run)).placed()

    @property
    def crs(self) -> Crs:
        """Return the band's own CRS, or else WGS 84 if NetCDF's coordinates are degrees."""
        if self.grid.crs.wkt or self.coordinates is None:
            return self.grid.crs
        are_on_globe = are_degrees(self.coordinates().dimensions) or self.own_places() is not None
        return parse_crs("EPSG:4326" if are_on_globe else None)

    def own_places(self) -> np.ndarray | None:
        """Return each cell's longitude and latitude, if nothing else says where it lies."""
        if self.coordinates is None:
            return None
        dimensions, lon_lat = self.coordinates()
        if not lon_lat or has_own_axes(dimensions, self.tags):
            return None
        return np.column_stack([each.values.ravel() for each in lon_lat])

    def placed(self) -> RasterBand:
        """Return the band, corrected for what GDAL gets wrong in NetCDF."""
        if self.coordinates is None:
            return self
        if self.own_places() is not None:
            return NetCdfBand(replace(self, is_as_stored=True), self.tags, None)
        axes = OwnAxes.of(self.coordinates().dimensions, self.grid)
        return NetCdfBand(replace(self, is_as_stored=axes is not None), self.tags, axes)


def as_raster(bands: Mapping[str, Band], what: str) -> Raster:
    """Return the bands as a job takes them. Messages name the raster as `what`."""
    listed = list(bands.values())
    return Raster(
        [BandLabel(name, band.description, band.tags) for name, band in bands.items()],
        lambda number, crs, run: listed[number].for_points_in(crs, what, run),
    )


def read_bands(file: File) -> dict[str, Band]:
    """Return the bands by name: those of every variable in the file, or of its `layer`."""
    with _opened(file, file.gdal_address()) as dataset:
        # Rasterio's own list of them drops the quotation marks that a path with a colon needs.
        inner = [text for key, text in dataset.tags(ns="SUBDATASETS").items() if "NAME" in key]
        if dataset.tags().get("NC_GLOBAL#featureType", "").lower().startswith(_FEATURE_TYPES):
            raise not_a_grid(file)
        found = _bands_of(dataset, file, file.gdal_address())
    variables = {} if found else {text.rsplit(":", 1)[-1].lstrip("/"): text for text in inner}
    variables = {name: text for name, text in variables.items() if not _is_helper(name)}
    if variables and file.source.layer is not None:
        name = choose_layer(list(variables), file.source)
        variables = {name: variables[name]}
    for name, address in variables.items():
        with _opened(file, address) as dataset:
            found += _bands_of(dataset, file, address, name)
    if not found:
        raise InputError(tr("{path} holds no grid. Save it as GeoTIFF.", path=file.source.path))
    names = distinct_names([name for name, _ in found], "band")
    return {name: band for name, (_, band) in zip(names, found)}


def is_raster(file: File) -> bool:
    """Return whether one of GDAL's raster drivers opens it."""
    try:
        with _opened(file, file.gdal_address()):
            return True
    except InputError:
        return False


def software_of(file: File) -> str:
    """Return the program that a TIFF says it was written by."""
    with _opened(file, file.gdal_address()) as dataset:
        return dataset.tags().get("TIFFTAG_SOFTWARE", "")


def read_raster_points(file: File, select: FieldChoice | None, run: Run) -> Layer:
    """Return the centres of the cells that have a value. Bands are the fields."""
    bands = read_bands(file)
    fields = list(bands)
    if select is not None:  # a single band needs no name, so any will do
        fields = select(
            LayerFields(fields, aliases=numbered(fields, "band"), any_name=len(fields) == 1)
        )
    own = bands[fields[0]]
    crs = declared_crs(own.crs, file.source.crs, run)
    placed = {n: replace(bands[n], grid=replace(bands[n].grid, crs=crs)).placed() for n in fields}
    grid = _common_grid(placed)
    places = own.own_places()
    check_cell_count(grid)
    window = Window(0, 0, grid.width, grid.height)
    first = placed[fields[0]].read(window).ravel()
    cells = np.flatnonzero(np.isfinite(first))
    run.info(
        tr("{count} of the raster's {total} cells have a value; they are the points.",
           count=len(cells), total=first.size)
    )  # fmt: skip
    columns = {name: placed[name].read(window).ravel()[cells] for name in fields[1:]}
    columns = {fields[0]: first[cells], **columns}
    if places is not None:
        return Layer(places[cells], columns, crs, cells + 1)
    if (axes := getattr(placed[fields[0]], "axes", None)) and not axes.are_even:
        return Layer(axes.centres(cells), columns, crs, cells + 1)
    if grid.geotransform == NO_PLACE:
        run.warn(
            tr("The raster does not say where it lies, so its columns and rows are taken as the "
               "coordinates. Georeference it, or save its points as a table.")
        )  # fmt: skip
    return Layer(grid.centres(window)[cells], columns, crs, cells + 1, grid=grid)


@contextmanager
def _opened(file: File, address: str, as_stored: bool = False) -> Iterator[Any]:
    import rasterio

    with reading(file.source.path), warnings.catch_warnings():
        warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
        # GDAL would read a text grid in single precision.
        settings = {"AAIGRID_DATATYPE": "Float64", **GZIP_SETTINGS}
        settings.update(ROWS_AS_STORED if as_stored else {})
        with rasterio.Env(**settings), rasterio.open(address) as dataset:
            yield dataset


def _bands_of(dataset: Any, file: File, address: str, variable: str = "") -> list[tuple[str, Band]]:
    if not dataset.count:
        return []
    crs = parse_crs(dataset.crs.to_wkt(version="WKT2_2019") if dataset.crs else None)
    grid = Grid(dataset.transform.to_gdal(), dataset.width, dataset.height, crs)
    variable = variable or dataset.tags(1).get("NETCDF_VARNAME", "")
    is_netcdf = dataset.driver == "netCDF"
    coordinates = cache(partial(netcdf_coordinates, file, variable)) if is_netcdf else None
    shared = dataset.tags() if is_netcdf else {}
    scalings = zip(dataset.scales, dataset.offsets)
    bands = []
    for number, text, scaling in zip(dataset.indexes, dataset.descriptions, scalings):
        own = f"{variable}_{number}" if variable and dataset.count > 1 else variable
        tags = ChainMap(dataset.tags(number), shared)
        band = Band(file, address, number, grid, scaling, text or "", tags, coordinates)
        bands.append((text or own, band))
    return bands


def _is_helper(variable: str) -> bool:
    return variable.lower().endswith(("_bnds", "_bounds"))


def _common_grid(bands: dict[str, RasterBand]) -> Grid:
    grid, *others = (band.grid for band in bands.values())
    if any(other != grid for other in others):
        raise InputError(
            tr("{names} lie on different grids. Save each as a GeoTIFF of its own.",
               names=listing(list(bands)))
        )  # fmt: skip
    return grid


class Coordinates(NamedTuple):
    """Where a variable's cells lie."""

    dimensions: list[Variable]  # without values, if the file has none for one
    lon_lat: list[Variable]  # none, or the two variables that give each cell's own place


def netcdf_coordinates(file: File, path: str) -> Coordinates:
    """Return where a NetCDF variable's cells lie, which rasterio does not tell.

    The variable's name may begin with those of its groups.
    """
    import netCDF4

    content = file.content() if file.is_packed else None
    name = "packed" if file.is_packed else file.gdal_address()
    with (
        _NETCDF_LIBRARY,
        reading(file.source.path),
        netCDF4.Dataset(name, memory=content) as dataset,
    ):
        variable = _found(dataset, path)
        dimensions = [_variable(each.name, each.group(), each.size) for each in variable.get_dims()]
        own = variable.dimensions[-2:]
        group = variable.group()
        names = str(getattr(variable, "coordinates", "")).split()
        lon_lat = _lon_lat([_variable(name, group, *variable.shape[-2:]) for name in names])
        for dimension in () if any(map(axis_of, dimensions)) else own:
            along = [
                name for name, each in group.variables.items() if each.dimensions == (dimension,)
            ]
            size = variable.shape[variable.dimensions.index(dimension)]
            if {"X", "Y"} <= {axis_of(_variable(name, group, size)) for name in along}:
                raise not_a_grid(file)
    return Coordinates(dimensions, lon_lat)


def not_a_grid(file: File) -> InputError:
    """Return the refusal of what the CF conventions call a discrete sampling geometry."""
    return InputError(
        tr("{path} holds stations, profiles or tracks, not a grid. Save them as a table with a row "
           "for each measurement.", path=file.source.path)
    )  # fmt: skip


def _lon_lat(variables: list[Variable]) -> list[Variable]:
    found = [
        each for axis in "XY" for each in variables if each.values.size and axis_of(each) == axis
    ]
    return found if len(found) == 2 and are_degrees(found) else []


def _found(group: Any, path: str) -> Any:
    """Return a variable from any subgroup: GDAL leaves out the groups of a file's only one."""
    try:
        return group[path]
    except IndexError:
        inner = (_found(each, path) for each in group.groups.values())
        return next((each for each in inner if each is not None), None)


def _variable(name: str, group: Any, *shape: int) -> Variable:
    found = group.variables.get(name)
    if found is None or found.shape[-len(shape) :] != shape or np.dtype(found.dtype).kind in "SUO":
        return Variable(name)
    values = found[(0,) * (found.ndim - len(shape))] if found.ndim > len(shape) else found[:]
    attributes = {key: found.getncattr(key) for key in found.ncattrs()}
    return Variable(name, attributes, np.ma.filled(values.astype(float), np.nan))
