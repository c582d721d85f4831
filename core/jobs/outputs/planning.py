"""From the user's grid options to an Area. It needs no model, so mistakes show before the fit."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from ...analysis.numbers import length_text
from ...data.sample import Sample
from ...errors import InputError
from ...geometry.cell_size import default_cell_size, round_size
from ...geometry.crs import Crs, Reprojection
from ...geometry.extents import (
    covering_box,
    data_box,
    eastward,
    grown_to_hold,
    overlaps,
    union,
    with_margin,
)
from ...geometry.footprint import Footprint
from ...geometry.grid import Grid
from ...messages import option, tr
from ...runtime.run import Run
from ..inputs.wording import box_text, misses_points
from .area import Area, Limit
from .layout import Layout

MAX_CELLS = 4_000_000_000
MAX_SIDE = 2_000_000
_SAME_GROUND = 1.5  # in widths of the layer, from its middle


def plan_area(sample: Sample, layout: Layout, run: Run) -> Area:
    """Lay out the grid, and refuse one that is too large or misses the points."""
    waters, sample = sample.waters, _with_secondary_places(sample.on_map())
    data, footprint = covering_box(sample.coordinates, sample.crs), None
    if layout.template is None:
        grid = _new_grid(sample, layout)
    else:
        grid = layout.template
        _check_size(grid.width, grid.height, max(grid.cell_size))
        _check_overlap(
            "like", _moved(np.array(grid.bounds), layout.to_points_crs), data, sample.crs
        )
    if layout.mask is not None:
        _check_mask(union(layout.mask.boxes, np.array(grid.bounds), grid.crs), grid, data, layout)
    limits: list[Limit] = []
    if waters is not None:
        limits.append(partial(waters.hold, strictly=True))
    if layout.max_distance is not None:
        limits.append(sample.crs.nearness(sample.coordinates, layout.max_distance))
    if layout.clip:
        footprint = _footprint(sample, grid, layout)
        limits.append(footprint.covers)
        if layout.template is None and layout.extent is None and layout.mask is None:
            rim = covering_box(_in_raster_crs(footprint.extremes(), layout), grid.crs)
            size = grid.cell_size[0]
            grid = _grid_over(
                grown_to_hold(np.array(grid.bounds), rim, size, grid.crs), size, grid.crs
            )
    _describe(grid, run)
    if footprint is not None:
        run.info(
            tr("Cells more than {margin} outside the outline of the points are left blank.",
               margin=length_text(footprint.margin, sample.crs.unit, 2))
        )  # fmt: skip
    return Area(
        grid,
        sample.crs,
        mask=layout.mask,
        limits=limits,
        to_points_crs=layout.to_points_crs,
        covariates_at=layout.covariates_at,
        slices=layout.slices,
    )


def _with_secondary_places(sample: Sample) -> Sample:
    """A survey of the same ground widens the map, but one of the whole region does not."""
    if not sample.secondary:
        return sample
    offsets = partial(sample.crs.offsets, origin=sample.coordinates[0])
    low, high = (end(offsets(sample.coordinates), axis=0) for end in (np.min, np.max))
    near = [
        each.coordinates
        for each in sample.secondary
        if abs(offsets(each.coordinates) - (low + high) / 2).max() < _SAME_GROUND * max(high - low)
    ]
    places = np.vstack([sample.coordinates, *near])
    return Sample(places, np.zeros(len(places)), sample.crs)


def _footprint(sample: Sample, grid: Grid, layout: Layout) -> Footprint:
    """With a margin that keeps every point's own cell, however large the cells are."""
    side = grid.cell_side(layout.to_points_crs or np.asarray) / sample.crs.in_coordinate_units(1)
    return Footprint(sample.coordinates, sample.crs, side / math.sqrt(2))


def _in_raster_crs(coordinates: np.ndarray, layout: Layout) -> np.ndarray:
    if layout.from_points_crs is None:
        return coordinates
    moved = layout.from_points_crs(coordinates)
    if not len(moved := moved[np.isfinite(moved).all(axis=1)]):
        raise InputError(
            tr("The points lie outside the area that {output_crs} can show. Choose another, or "
               "check the CRS of the points.", output_crs=option("output_crs"))
        )  # fmt: skip
    return moved


def _new_grid(sample: Sample, layout: Layout) -> Grid:
    crs, coordinates = layout.crs or sample.crs, _in_raster_crs(sample.coordinates, layout)
    box = data = covering_box(coordinates, crs)
    if layout.extent is not None:
        box = _extent_in(crs, np.array(layout.extent, dtype=float).ravel(), data, sample, layout)
        _check_overlap("extent", box, data, crs)
    elif layout.mask is not None:
        box = union(layout.mask.boxes, data, crs)
        _check_overlap("mask", box, data, crs)
    elif sample.barriers is not None and len(corners := sample.barriers.extent):
        edges = np.linspace(corners[0], corners[1], 33)
        rim = np.column_stack([each.ravel() for each in np.meshgrid(*edges.T)])
        box = covering_box(np.vstack([coordinates, _in_raster_crs(rim, layout)]), crs)
    in_slices = layout.slices.axis is not None
    size = float(
        layout.cell_size or default_cell_size(coordinates, box, layout.count, in_slices=in_slices)
    )
    return _grid_over(with_margin(box, size / 2, crs) if box is data else box, size, crs)


def _grid_over(box: np.ndarray, size: float, crs: Crs) -> Grid:
    west, south, east, north = map(float, box)
    # Round-off must not add a column to an extent that is a whole number of cells.
    columns, rows = (east - west) / size - 1e-4, (north - south) / size - 1e-4
    _check_size(columns, rows, size, max(east - west, 0), max(north - south, 0))
    width, height = max(1, math.ceil(columns)), max(1, math.ceil(rows))
    return Grid((west, size, 0.0, north, 0.0, -size), width, height, crs)


def _extent_in(
    crs: Crs, extent: np.ndarray, data: np.ndarray, sample: Sample, layout: Layout
) -> np.ndarray:
    """One that meets the points only in their own CRS is taken to be in that."""
    if layout.from_points_crs is not None and len(extent) == 4:
        own = eastward(extent, sample.crs)
        meets = overlaps(own, covering_box(sample.coordinates, sample.crs), sample.crs)
        if meets and not overlaps(eastward(extent, crs), data, crs):
            return _moved(_checked_extent(own, sample.crs), layout.from_points_crs, crs)
    return _checked_extent(extent, crs)


def _checked_extent(box: np.ndarray, crs: Crs) -> np.ndarray:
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


def _moved(box: np.ndarray, reproject: Reprojection | None, crs: Crs | None = None) -> np.ndarray:
    """The box around what it becomes in another CRS."""
    if reproject is None:
        return box
    x, y = np.meshgrid(np.linspace(box[0], box[2], 65), np.linspace(box[1], box[3], 65))
    probes = reproject(np.column_stack([x.ravel(), y.ravel()]))
    probes = probes[np.isfinite(probes).all(axis=1)]
    return data_box(probes, crs or Crs()) if len(probes) else np.full(4, np.nan)


def _check_overlap(name: str, box: np.ndarray, data: np.ndarray, crs: Crs) -> None:
    if not overlaps(box, data, crs):
        raise misses_points(option(name), box, data)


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
