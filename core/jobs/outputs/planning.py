"""From the user's grid options to an Area. It needs no model, so mistakes show before the fit."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...data.sample import Sample
from ...errors import InputError
from ...geometry.cell_size import default_cell_size, round_size
from ...geometry.crs import Crs, Reprojection
from ...geometry.extents import (
    covering_box,
    data_box,
    eastward,
    overlaps,
    union,
    with_margin,
)
from ...geometry.grid import Grid
from ...messages import option, tr
from ...runtime.run import Run
from ..front_end import Mask
from ..inputs.wording import box_text
from .area import Area, CovariateReader

MAX_CELLS = 4_000_000_000
MAX_SIDE = 2_000_000


@dataclass(frozen=True)
class Layout:
    """The grid options, with the layers that they name read. None means "find it from the data"."""

    cell_size: float | None = None  # in CRS units: degrees when geographic
    extent: Sequence[float] | None = None  # xmin, ymin, xmax, ymax in the points' CRS
    template: Grid | None = None
    to_points_crs: Reprojection | None = None  # for a template in another CRS
    mask: Mask | None = None
    max_distance: float | None = None  # in CRS units, or metres when geographic
    covariates_at: CovariateReader | None = None


def plan_area(sample: Sample, layout: Layout, run: Run) -> Area:
    """Lay out the grid, and refuse one that is too large or misses the points."""
    data = covering_box(sample.coordinates, sample.crs)
    if layout.template is None:
        grid = _new_grid(sample, data, layout)
    else:
        grid = layout.template
        _check_size(grid.width, grid.height, max(grid.cell_size))
        _check_overlap("like", _in_points_crs(np.array(grid.bounds), layout), data, sample.crs)
    if layout.mask is not None:
        _check_mask(union(layout.mask.boxes, np.array(grid.bounds), grid.crs), grid, data, layout)
    _describe(grid, run)
    return Area(
        grid,
        sample,
        mask=layout.mask,
        max_distance=layout.max_distance,
        to_points_crs=layout.to_points_crs,
        covariates_at=layout.covariates_at,
    )


def _new_grid(sample: Sample, data: np.ndarray, layout: Layout) -> Grid:
    crs = sample.crs
    box = data
    if layout.extent is not None:
        box = _checked_extent(layout.extent, crs)
        _check_overlap("extent", box, data, crs)
    elif layout.mask is not None:
        box = union(layout.mask.boxes, data, crs)
        _check_overlap("mask", box, data, crs)
    size = float(layout.cell_size or default_cell_size(sample.coordinates, box))
    if box is data:
        box = with_margin(box, size / 2, crs)
    west, south, east, north = map(float, box)
    # Round-off must not add a column to an extent that is a whole number of cells.
    columns, rows = (east - west) / size - 1e-4, (north - south) / size - 1e-4
    _check_size(columns, rows, size, max(east - west, 0), max(north - south, 0))
    width, height = max(1, math.ceil(columns)), max(1, math.ceil(rows))
    return Grid((west, size, 0.0, north, 0.0, -size), width, height, crs)


def _checked_extent(extent: Sequence[float], crs: Crs) -> np.ndarray:
    box = np.array(extent, dtype=float).ravel()
    box = eastward(box, crs) if len(box) == 4 else box
    if len(box) != 4 or not np.isfinite(box).all() or (box[:2] >= box[2:]).any():
        raise InputError(
            tr("{option} is {box}; it must be XMIN YMIN XMAX YMAX, each minimum below its "
               "maximum.", option=option("extent"), box=box_text(box))
        )  # fmt: skip
    return box


def _check_mask(box: np.ndarray, grid: Grid, data: np.ndarray, layout: Layout) -> None:
    if not overlaps(box, np.array(grid.bounds), grid.crs):
        raise InputError(
            tr("{option} ({box}) lies outside the raster ({raster}). Check its CRS.",
               option=option("mask"), box=box_text(box), raster=box_text(grid.bounds))
        )  # fmt: skip
    if layout.to_points_crs is None:
        _check_overlap("mask", box, data, grid.crs)


def _in_points_crs(box: np.ndarray, layout: Layout) -> np.ndarray:
    if layout.to_points_crs is None:
        return box
    x, y = np.meshgrid(np.linspace(box[0], box[2], 65), np.linspace(box[1], box[3], 65))
    probes = layout.to_points_crs(np.column_stack([x.ravel(), y.ravel()]))
    probes = probes[np.isfinite(probes).all(axis=1)]
    return data_box(probes, Crs()) if len(probes) else np.full(4, np.nan)


def _check_overlap(name: str, box: np.ndarray, data: np.ndarray, crs: Crs) -> None:
    if not overlaps(box, data, crs):
        raise InputError(
            tr("{option} ({box}) misses the points ({data}). Check the CRS of both, and that X "
               "and Y are not swapped.", option=option(name), box=box_text(box),
               data=box_text(data))
        )  # fmt: skip


def _check_size(
    columns: float, rows: float, size: float, width: float = 0, height: float = 0
) -> None:
    if max(columns, rows) <= MAX_SIDE and columns * rows <= MAX_CELLS:
        return
    width, height = width or columns * size, height or rows * size
    least = max(math.sqrt(width) * math.sqrt(height / MAX_CELLS), max(width, height) / MAX_SIDE)
    raise InputError(
        tr("The raster would have {columns:.6g} x {rows:.6g} cells; the limit is {cells:,} in all "
           "and {side:,} a side. Set {cell_size} to {size:g} or more, or a smaller {extent}.",
           columns=np.ceil(columns), rows=np.ceil(rows), cells=MAX_CELLS, side=MAX_SIDE,
           cell_size=option("cell_size"), size=round_size(least * 1.01, up=True),
           extent=option("extent"))
    )  # fmt: skip


def _describe(grid: Grid, run: Run) -> None:
    unit = tr("degrees") if grid.crs.geographic else grid.crs.unit or tr("units")
    across, down = grid.cell_size
    run.info(
        tr("Raster: {width} x {height} cells of {across:.6g} x {down:.6g} {unit}.",
           width=grid.width, height=grid.height, across=across, down=down, unit=unit)
    )  # fmt: skip
    if max(grid.width, grid.height) <= 2:
        run.warn(
            tr("One cell covers most of the area. {option} is in {unit}: set a smaller one.",
               option=option("cell_size"), unit=unit)
        )  # fmt: skip
