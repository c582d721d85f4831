"""Rasters in any format that GDAL reads: their bands, their grid, and their cells as points."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...errors import InputError
from ...geometry.crs import Crs, Reprojection
from ...geometry.grid import Grid, Window
from ...jobs.front_end import FieldChoice
from ...jobs.inputs.cleaning import check_cell_count
from ...jobs.inputs.wording import distinct_names, numbered
from ...messages import listing, tr
from ...runtime.run import Run
from ..crs import declared_crs, parse_crs, reprojection
from .archive import GZIP_SETTINGS, File
from .layer import Layer, choose_layer, reading

_NO_PLACE = (0, 1, 0, 0, 0, 1)  # GDAL's geotransform for a raster that has none


@dataclass(frozen=True)
class Band:
    """The jobs' RasterBand."""

    file: File
    address: str  # of its dataset: each variable of a NetCDF file is one
    number: int
    grid: Grid
    scaling: tuple[float, float]
    from_points_crs: Reprojection | None = None

    def read(self, window: Window) -> np.ndarray:
        """With its scale and offset applied."""
        from rasterio.windows import Window as RasterioWindow

        with _opened(self.file, self.address) as dataset:
            cells = dataset.read(self.number, window=RasterioWindow(*window), masked=True)
        return cells.astype(float).filled(np.nan) * self.scaling[0] + self.scaling[1]

    def for_points_in(self, crs: Crs, what: str, run: Run) -> Band:
        """Ready to be sampled at locations in this CRS. Messages name the raster as `what`."""
        grid = self.grid if self.grid.crs.wkt else replace(self.grid, crs=crs)
        return replace(self, grid=grid, from_points_crs=reprojection(crs, self.grid.crs, what, run))


def read_bands(file: File) -> dict[str, Band]:
    """By name: every band, of every variable if the file has several, or of its `layer`."""
    with _opened(file, file.gdal_address()) as dataset:
        # Rasterio's own list of them drops the quotation marks that a path with a colon needs.
        inner = [text for key, text in dataset.tags(ns="SUBDATASETS").items() if "NAME" in key]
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
    """Whether one of GDAL's raster drivers opens it."""
    try:
        with _opened(file, file.gdal_address()):
            return True
    except InputError:
        return False


def read_raster_points(file: File, select: FieldChoice | None, run: Run) -> Layer:
    """The centres of the cells that have a value. Bands are the fields."""
    bands = read_bands(file)
    fields = list(bands)
    if select is not None:  # a single band needs no name, so any will do
        fields = select(fields, aliases=numbered(fields, "band"), any_name=len(fields) == 1)
    grid = _common_grid({name: bands[name] for name in fields}, run)
    grid = replace(grid, crs=declared_crs(grid.crs, file.source.crs, run))
    check_cell_count(grid)
    window = Window(0, 0, grid.width, grid.height)
    first = bands[fields[0]].read(window).ravel()
    cells = np.flatnonzero(np.isfinite(first))
    run.info(
        tr("{count} of the raster's {total} cells have a value; they are the points.",
           count=len(cells), total=first.size)
    )  # fmt: skip
    columns = {name: bands[name].read(window).ravel()[cells] for name in fields[1:]}
    columns = {fields[0]: first[cells], **columns}
    return Layer(_centres(grid, cells), columns, grid.crs, cells + 1, grid=grid)


@contextmanager
def _opened(file: File, address: str) -> Iterator[Any]:
    import rasterio

    with reading(file.source.path), warnings.catch_warnings():
        warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
        # GDAL would read a text grid in single precision.
        settings = {"AAIGRID_DATATYPE": "Float64", **GZIP_SETTINGS}
        with rasterio.Env(**settings), rasterio.open(address) as dataset:
            yield dataset


def _bands_of(dataset: Any, file: File, address: str, variable: str = "") -> list[tuple[str, Band]]:
    if not dataset.count:
        return []
    grid = Grid(dataset.transform.to_gdal(), dataset.width, dataset.height, _crs_of(dataset))
    variable = variable or dataset.tags(1).get("NETCDF_VARNAME", "")
    scalings = zip(dataset.scales, dataset.offsets)
    bands = []
    for number, text, scaling in zip(dataset.indexes, dataset.descriptions, scalings):
        own = f"{variable}_{number}" if variable and dataset.count > 1 else variable
        bands.append((text or own, Band(file, address, number, grid, scaling)))
    return bands


def _crs_of(dataset: Any) -> Crs:
    if dataset.crs:
        return parse_crs(dataset.crs.to_wkt(version="WKT2_2019"))
    units = {text.lower() for key, text in dataset.tags().items() if key.endswith("#units")}
    return parse_crs("EPSG:4326" if {"degrees_east", "degrees_north"} <= units else None)


def _is_helper(variable: str) -> bool:
    return variable.lower().endswith(("_bnds", "_bounds"))


def _common_grid(bands: dict[str, Band], run: Run) -> Grid:
    grid, *others = (band.grid for band in bands.values())
    if any(other != grid for other in others):
        raise InputError(
            tr("{names} lie on different grids. Save each as a GeoTIFF of its own.",
               names=listing(list(bands)))
        )  # fmt: skip
    if tuple(grid.geotransform) == _NO_PLACE:
        run.warn(
            tr("The raster does not say where it lies, so its columns and rows are taken as the "
               "coordinates. Georeference it, or save its points as a table.")
        )  # fmt: skip
    return grid


def _centres(grid: Grid, cells: np.ndarray) -> np.ndarray:
    rows, columns = np.divmod(cells, grid.width)
    affine = np.reshape(grid.geotransform, (2, 3))
    return affine[:, 0] + np.column_stack([columns + 0.5, rows + 0.5]) @ affine[:, 1:].T
