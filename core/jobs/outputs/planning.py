"""From the user's grid options to an Area. It needs no model, so mistakes show before the fit."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...analysis.numbers import length_text
from ...data.sample import Sample
from ...errors import InputError
from ...geometry.crs import Crs, Reprojection
from ...geometry.extents import (
    covering_box,
    data_box,
    eastward,
    grown_to_hold,
    overlaps,
    union,
    utm_code,
    with_margin,
)
from ...geometry.footprint import Footprint
from ...geometry.grid import Grid, default_cell_size, round_size
from ...messages import option, tr
from ...options.combinations import check_grid
from ...options.declaration import Length
from ...options.table import GridOptions
from ...runtime.run import Run
from ..front_end import FrontEnd, Mask
from ..inputs.reading import in_units_of
from ..inputs.wording import about, box_text, misses_points
from .area import Area, Limit
from .slices import FLAT, CovariateReader, Slices

MAX_CELLS = 4_000_000_000
MAX_SIDE = 2_000_000
_SAME_GROUND = 1.5  # in widths of the layer, from its middle


@dataclass(frozen=True)
class Source:
    """What planning needs to know of the points, beyond their sample."""

    cells: Grid | None = None  # of a raster of points
    # The rest is for a sample that is only an even choice among them.
    count: int | None = None
    nearness: Callable[[float], Limit] | None = None  # as `Crs.nearness`, to them all
    outline: tuple[np.ndarray, float] | None = None  # places, and how far off any point lies


@dataclass(frozen=True)
class Layout:
    """None means "from the data". The cell size, extent and mask are in the raster's CRS."""

    cell_size: float | None = None
    extent: Sequence[float] | None = None  # xmin, ymin, xmax, ymax
    template: Grid | None = None
    crs: Crs | None = None  # of a new raster, if not that of the points
    to_points_crs: Reprojection | None = None
    from_points_crs: Reprojection | None = None  # for a new raster only
    mask: Mask | None = None
    clip: bool = False
    max_distance: float | None = None  # in the units of the points' CRS, or metres if geographic
    covariates_at: CovariateReader | None = None
    source: Source = Source()
    slices: Slices = FLAT

    @property
    def is_whole_box(self) -> bool:
        """Return whether the map is the box around the points, with no cell left blank."""
        others = (self.extent, self.template, self.crs, self.mask, self.max_distance)
        return not self.clip and all(each is None for each in (*others, self.slices.axis))


def layout_for(
    options: GridOptions, front: FrontEnd, sample: Sample, source: Source, run: Run
) -> Layout:
    """Return the grid options, with their layers read."""
    crs = _raster_crs(options, front, sample, run)
    check_grid(options := replace(options, extent=front.read_extent(crs)))
    layout = Layout(
        in_units_of(crs, options).cell_size,
        options.extent,
        clip=options.clip,
        max_distance=in_units_of(sample.crs, options).max_distance,
        source=source,
    )
    if crs is not sample.crs:
        ways = [(crs, sample.crs), (sample.crs, crs)]
        back, forth = (front.reprojection(*way, option("output_crs"), run) for way in ways)
        layout = replace(layout, crs=crs, to_points_crs=back, from_points_crs=forth)
    elif options.is_set("like"):
        with about("like", run):
            template = front.read_template()
        back = front.reprojection(template.crs, crs, option("like"), run)
        crs = template.crs if template.crs.wkt else crs
        layout = replace(layout, template=replace(template, crs=crs), to_points_crs=back)
    elif source.cells is not None and options.cell_size is None and options.extent is None:
        layout = replace(layout, template=replace(source.cells, crs=crs))
    if options.is_set("mask"):
        with about("mask", run) as reading:
            layout = replace(layout, mask=front.read_mask(crs, reading))
    return layout


def _raster_crs(options: GridOptions, front: FrontEnd, sample: Sample, run: Run) -> Crs:
    """Return the raster's CRS.

    Points in degrees get their UTM zone if the cell size is a length.
    """
    if options.is_set("output_crs"):
        with about("output_crs", run):
            crs = front.crs_of(options.output_crs)
        if crs.wkt and not sample.crs.wkt:
            raise InputError(
                tr("The points have no CRS, so they cannot be brought to {output_crs}. Set {crs} "
                   "when you krige or fit them.",
                   output_crs=option("output_crs"), crs=option("crs"))
            )  # fmt: skip
        return crs if crs.wkt else sample.crs
    if not (sample.crs.geographic and isinstance(options.cell_size, Length)):
        return sample.crs
    if (code := utm_code(sample.coordinates)) is None:
        run.info(
            tr("No one UTM zone suits these points, so the raster stays in degrees, and its cells "
               "are {size} from north to south. Set {option} for a projected raster.",
               size=options.cell_size, option=option("output_crs"))
        )  # fmt: skip
        return sample.crs
    crs = front.crs_of(code)
    run.info(
        tr("The points are in degrees and the cell size is a length, so the raster is in {name} "
           "({code}). Set {option} for another CRS.",
           name=crs.name, code=code, option=option("output_crs"))
    )  # fmt: skip
    return crs


def plan_area(sample: Sample, layout: Layout, run: Run) -> Area:
    """Return the cells to predict. Refuse a grid that is too large or misses the points."""
    waters = sample.waters
    sample = _with_secondary_places(sample.on_map())
    data = covering_box(sample.coordinates, sample.crs)
    footprint = None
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
        nearness = layout.source.nearness or partial(sample.crs.nearness, sample.coordinates)
        limits.append(nearness(layout.max_distance))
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
    """Return the places that the map must cover, with those of secondary variables nearby.

    A survey of the same ground widens the map, but one of the whole region does not.
    """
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
    """Return the outline of the points, with a margin that keeps every point's own cell."""
    side = grid.cell_side(layout.to_points_crs or np.asarray) / sample.crs.in_coordinate_units(1)
    places, slack = layout.source.outline or (sample.coordinates, 0.0)
    return Footprint(places, sample.crs, side / math.sqrt(2), slack)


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
    crs = layout.crs or sample.crs
    coordinates = _in_raster_crs(sample.coordinates, layout)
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
        layout.cell_size
        or default_cell_size(coordinates, box, layout.source.count, in_slices=in_slices)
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
    """Return the extent in the raster's CRS.

    One that meets the points only in their own CRS is taken to be in that.
    """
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
    """Return the bounding box of a box that is reprojected."""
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
