"""The last guard on a map: cells far beyond the data's range are reported, and never clipped."""

from __future__ import annotations

import numpy as np

from ..geometry.grid import Grid
from ..messages import option, resolved, tr
from ..runtime.run import Run

_FAR = 0.5  # of the data's range
_ROUNDING = 1e-6  # of the values' size, for data that are all the same


class RangeGuard:
    """Looks at a raster tile by tile, and then warns once."""

    def __init__(self, values: np.ndarray, grid: Grid) -> None:
        self._grid = grid
        self._low = float(values.min())
        self._high = float(values.max())
        size = max(abs(self._low), abs(self._high))
        self._margin = max(_FAR * self._high - _FAR * self._low, _ROUNDING * size)
        self._cells = self._far_cells = 0
        self._corners: list[np.ndarray] = []
        self._worst = (0.0, 0.0, np.zeros(2))  # its excess, its value and its place

    def look_at(self, tile: int, wanted: np.ndarray, prediction: np.ndarray) -> None:
        """Record the cells of a tile that are predicted far outside the data's range.

        `prediction` has a value for each `wanted` cell of the tile.
        """
        excess = np.maximum(self._low - prediction, prediction - self._high)
        self._cells += int(np.count_nonzero(~np.isnan(prediction)))
        if not len(far := np.flatnonzero(excess > self._margin)):
            return
        places = self._grid.centres(self._grid.window(tile))[wanted][far]
        self._far_cells += len(far)
        self._corners += [places.min(axis=0), places.max(axis=0)]
        worst = np.argmax(excess[far])
        if excess[far[worst]] > self._worst[0]:
            self._worst = excess[far[worst]], prediction[far[worst]], places[worst]

    def warn(self, run: Run) -> None:
        """Warn of how many cells lie far outside the data's range, and where, if any do."""
        if not self._far_cells:
            return
        _, value, place = self._worst
        span = self._high - self._low
        low, high, worst = (resolved(each, span, 4) for each in (self._low, self._high, value))
        run.warn(
            tr("{count:,} of the map's {total:,} cells are far outside the data's range of "
               "{low} to {high}. They lie between {first} and {last}, and reach "
               "{value} at {place}. Check the {trend}, the {transform} and any covariates, "
               "or blank the cells far from the points with {distance}.",
               count=self._far_cells, total=self._cells, low=low, high=high,
               first=self._written(np.min(self._corners, axis=0)),
               last=self._written(np.max(self._corners, axis=0)),
               value=worst, place=self._written(place), trend=option("trend"),
               transform=option("transform"), distance=option("max_distance"))
        )  # fmt: skip

    def _written(self, place: np.ndarray) -> str:
        """Return a place as text in the raster's CRS, with enough decimals to tell cells apart."""
        decimals = max(int(np.ceil(-np.log10(min(self._grid.cell_size)))), 0)
        return f"({place[0]:.{decimals}f}, {place[1]:.{decimals}f})"
