"""Rasters as input: the grid of a template, or the valid cells as points."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from ...geometry.crs import Crs
from ...geometry.grid import Grid
from ...jobs.front_end import FieldChoice
from ...jobs.inputs.cleaning import check_point_count
from ...messages import tr
from ...runtime.run import Run
from ..crs import declared_crs, parse_crs
from .header import column_names
from .layer import Layer, Source, reading, require_file


@contextmanager
def open_raster(path: Path) -> Iterator[Any]:
    """A rasterio dataset, whose failures become messages."""
    import rasterio

    require_file(path)
    with reading(path), warnings.catch_warnings():
        warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
        with rasterio.open(os.path.abspath(path)) as dataset:
            yield dataset


def read_grid(path: Path) -> Grid:
    """The grid of a raster, without its values."""
    with open_raster(path) as dataset:
        return _grid_of(dataset, parse_crs(_wkt_of(dataset)))


def read_raster_points(path: Path, source: Source, select: FieldChoice | None, run: Run) -> Layer:
    """The centres of the cells that have a value. Bands are the fields."""
    with open_raster(path) as dataset:
        check_point_count(dataset.width * dataset.height)
        grid = _grid_of(dataset, declared_crs(_wkt_of(dataset), source.crs, run))
        labels = zip(dataset.indexes, dataset.descriptions)
        names = column_names([text or f"band_{index}" for index, text in labels])
        # A single band needs no name, so any will do.
        fields = names if select is None else select(names, any_name=len(names) == 1)
        bands = {name: dataset.read(names.index(name) + 1, masked=True) for name in fields}
        scaling = dict(zip(names, zip(dataset.scales, dataset.offsets)))
    first = bands[fields[0]]
    cells = np.flatnonzero(~np.ma.getmaskarray(first) & np.isfinite(first.data))
    run.info(
        tr("{count} of the raster's {total} cells have a value; they are the points.",
           count=len(cells), total=first.size)
    )  # fmt: skip
    columns = {name: _values(band, cells, *scaling[name]) for name, band in bands.items()}
    return Layer(_centres(grid, cells), columns, grid.crs, cells + 1, grid=grid)


def _wkt_of(dataset: Any) -> str | None:
    return dataset.crs.to_wkt(version="WKT2_2019") if dataset.crs else None


def _grid_of(dataset: Any, crs: Crs) -> Grid:
    return Grid(dataset.transform.to_gdal(), dataset.width, dataset.height, crs)


def _values(band: Any, cells: np.ndarray, scale: float, offset: float) -> np.ndarray:
    return band.ravel()[cells].astype(float).filled(np.nan) * scale + offset


def _centres(grid: Grid, cells: np.ndarray) -> np.ndarray:
    rows, columns = np.divmod(cells, grid.width)
    affine = np.reshape(grid.geotransform, (2, 3))
    return affine[:, 0] + np.column_stack([columns + 0.5, rows + 0.5]) @ affine[:, 1:].T
