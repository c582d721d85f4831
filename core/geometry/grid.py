"""The geometry of a raster, and its division into tiles."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from .crs import Crs

TILE = 512  # cells a side; also the GeoTIFF's block size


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
        (west, south), (east, north) = corners.min(axis=0), corners.max(axis=0)
        return float(west), float(south), float(east), float(north)

    def window(self, index: int) -> Window:
        """The tile of that number, counted row by row."""
        down, across = divmod(index, math.ceil(self.width / TILE))
        column, row = across * TILE, down * TILE
        return Window(column, row, min(TILE, self.width - column), min(TILE, self.height - row))

    def crop(self, window: Window) -> Grid:
        """The window as a grid of its own."""
        x, y = self.locate(np.array([window.column]), np.array([window.row]))[0]
        return replace(self._with_corner(x, y), width=window.width, height=window.height)

    def shifted(self, east: float) -> Grid:
        """The same cells, further along x."""
        return self._with_corner(self.geotransform[0] + east, self.geotransform[3])

    def centres(self, window: Window) -> np.ndarray:
        """The (height * width, 2) cell centres of a window, row by row."""
        return self.locate(
            window.column + np.arange(window.width) + 0.5,
            window.row + np.arange(window.height) + 0.5,
        )

    def locate(self, columns: np.ndarray, rows: np.ndarray) -> np.ndarray:
        """The coordinates of every crossing of these fractional columns and rows."""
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
