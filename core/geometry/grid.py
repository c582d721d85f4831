"""The geometry of a raster: its cells, their default size, and its division into tiles."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from .crs import Crs, Reprojection

TILE = 512  # cells a side; also the GeoTIFF's block size

_LEAST_CELLS = 200  # along the longer side, so that a small layer still gives a smooth picture
_LEAST_IN_SLICES = 100  # the same with time or depth, where each cell is kriged many times
_MOST_CELLS = 1_000_000  # in all, or four a point if that is more
_ROUND_STEPS = (1, 2, 2.5, 5, 10)


class Window(NamedTuple):
    """A rectangle of cells."""

    column: int
    row: int
    width: int
    height: int


@dataclass(frozen=True)
class Grid:
    """A raster's cells. They may be rotated or not square."""

    # GDAL's order: x of the corner, x per column, x per row, then the same for y.
    geotransform: tuple[float, ...]
    width: int
    height: int
    crs: Crs = Crs()

    @property
    def cell_size(self) -> tuple[float, float]:
        """The width and height of a cell."""
        _, x_column, x_row, _, y_column, y_row = self.geotransform
        return math.hypot(x_column, y_column), math.hypot(x_row, y_row)

    @property
    def tile_count(self) -> int:
        """How many windows cover the grid."""
        return math.ceil(self.width / TILE) * math.ceil(self.height / TILE)

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """Xmin, ymin, xmax and ymax of the outer edges."""
        corners = self.locate(np.array([0, self.width]), np.array([0, self.height]))
        (west, south) = corners.min(axis=0)
        (east, north) = corners.max(axis=0)
        return float(west), float(south), float(east), float(north)

    @property
    def columns_per_turn(self) -> int | None:
        """How many columns go once round the globe, if the grid has that many."""
        _, x_column, x_row, _, y_column, _ = self.geotransform
        if not self.crs.geographic or x_row or y_column:
            return None
        turn = 360 / abs(x_column)
        return round(turn) if abs(turn - round(turn)) < 0.25 and turn < self.width + 0.25 else None

    def window(self, index: int) -> Window:
        """Return the tile of that number, counted row by row."""
        down, across = divmod(index, math.ceil(self.width / TILE))
        column = across * TILE
        row = down * TILE
        return Window(column, row, min(TILE, self.width - column), min(TILE, self.height - row))

    def crop(self, window: Window) -> Grid:
        """Return the window as a grid of its own."""
        x, y = self.locate(np.array([window.column]), np.array([window.row]))[0]
        return replace(self._with_corner(x, y), width=window.width, height=window.height)

    def turned(self) -> list[Grid]:
        """Return the grid and, on the globe, the same cells a whole turn to the west and east."""
        turns = (0, -360, 360) if self.crs.geographic else (0,)
        return [
            self._with_corner(self.geotransform[0] + turn, self.geotransform[3]) for turn in turns
        ]

    def cell_side(self, reproject: Reprojection) -> float:
        """Return the longer side of a typical cell, in another CRS."""
        columns, rows = (np.linspace(0, side - 1, 9) for side in (self.width, self.height))
        corner, *others = (
            reproject(self.locate(columns + across, rows + down))
            for across, down in ((0, 0), (1, 0), (0, 1))
        )
        with np.errstate(invalid="ignore"):
            sides = np.linalg.norm(np.array(others) - corner, axis=2).max(axis=0)
        return float(np.median(sides[np.isfinite(sides)])) if np.isfinite(sides).any() else 0.0

    def places(self, coordinates: np.ndarray) -> np.ndarray:
        """Return the fractional column and row of each location: the inverse of `locate`."""
        places = np.where(np.isfinite(coordinates), coordinates, np.nan)[:, :2]
        if self.crs.geographic:
            west = self.bounds[0]
            places[:, 0] = (places[:, 0] - west) % 360 + west
        affine = np.reshape(self.geotransform, (2, 3))
        return ((places - affine[:, 0]) @ np.linalg.inv(affine[:, 1:]).T).round(6)

    def centres(self, window: Window) -> np.ndarray:
        """Return the (height * width, 2) cell centres of a window, row by row."""
        return self.locate(
            window.column + np.arange(window.width) + 0.5,
            window.row + np.arange(window.height) + 0.5,
        )

    def locate(self, columns: np.ndarray, rows: np.ndarray) -> np.ndarray:
        """Return the coordinates of every crossing of these fractional columns and rows."""
        x, x_column, x_row, y, y_column, y_row = self.geotransform
        down = rows[:, None]
        return np.column_stack(
            [
                (x + columns * x_column + down * x_row).ravel(),
                (y + columns * y_column + down * y_row).ravel(),
            ]
        )

    def _with_corner(self, x: float, y: float) -> Grid:
        old = self.geotransform
        return replace(self, geotransform=(float(x), old[1], old[2], float(y), old[4], old[5]))


def overview(box: np.ndarray, crs: Crs, cells: int) -> Grid:
    """Return a grid with so many cells along the box's longer side, square on the ground."""
    sides = box[2:] - box[:2]
    ground = sides * [float(crs.ground_widths(box[1::2].mean())), 1]
    width, height = np.maximum(np.rint(cells * ground / ground.max()), 24).astype(int).tolist()
    geotransform = (box[0], sides[0] / width, 0.0, box[3], 0.0, -sides[1] / height)
    return Grid(geotransform, width, height, crs)


def default_cell_size(
    coordinates: np.ndarray, box: np.ndarray, count: int | None = None, *, in_slices: bool = False
) -> float:
    """Return the step of gridded points, or else a round number near the points' spacing.

    The coordinates may be an even choice among `count` points.
    """
    count = count or len(coordinates)
    coordinates = coordinates[:, :2]
    (width, height) = box[2:] - box[:2]
    coarsest = max(width, height) / (_LEAST_IN_SLICES if in_slices else _LEAST_CELLS)
    finest = math.sqrt(width) * math.sqrt(height / max(_MOST_CELLS, 4 * count))
    step = _lattice_step(coordinates)
    if step is not None and finest <= step <= 4 * coarsest:
        return step
    wanted = min(_spacing(coordinates, count) or coarsest, coarsest)
    return max(round_size(wanted, up=False), round_size(finest, up=True))


def round_size(size: float, *, up: bool) -> float:
    """Return the nearest of 1, 2, 2.5 or 5 times a power of ten, above or below `size`."""
    power = math.floor(math.log10(size))
    sizes = [float(f"{step}e{power}") for step in _ROUND_STEPS]
    if up:
        return min(each for each in sizes if each >= size * (1 - 1e-9))
    return max(each for each in sizes if each <= size * (1 + 1e-9))


def _spacing(coordinates: np.ndarray, count: int) -> float:
    """Return the side of the area that each point has to itself, leaving out empty regions."""
    thinned = coordinates[:: max(1, len(coordinates) // 200_000)]
    low = thinned.min(axis=0)
    sides = np.ptp(thinned, axis=0)
    if not sides.all():
        return 0.0
    bins = max(1, math.isqrt(len(thinned) // 8))
    column, row = np.minimum((thinned - low) / sides * bins, bins - 1).astype(int).T
    occupied = len(np.unique(row * bins + column)) / bins**2
    return float(np.sqrt(sides).prod() * math.sqrt(occupied / count))


def _lattice_step(coordinates: np.ndarray) -> float | None:
    across = _axis_step(coordinates[:, 0])
    down = across and _axis_step(coordinates[:, 1])
    return across if across and down and math.isclose(across, down, rel_tol=1e-3) else None


def _axis_step(positions: np.ndarray) -> float | None:
    lines = np.unique(positions)
    if not 2 <= len(lines) <= len(positions) / 10:
        return None
    gaps = np.diff(lines)
    steps = np.round(gaps / np.median(gaps))
    step = (lines[-1] - lines[0]) / steps.sum()
    regular = steps.all() and np.abs(gaps / step - steps).max() < 0.05
    return float(f"{step:.10g}") if regular else None
