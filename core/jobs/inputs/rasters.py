"""A raster's values at any locations, as a covariate or as a mask."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...data.codes import are_codes, as_stored
from ...errors import InputError
from ...geometry.crs import Crs, Reprojection
from ...geometry.extents import data_box
from ...geometry.grid import TILE, Grid, Window
from ...messages import option, tr
from ...runtime.run import Run
from ..front_end import RasterBand
from .cleaning import check_cell_count
from .wording import unreachable

_CORNERS = np.array([(0, 0), (0, 1), (1, 0), (1, 1)])

_PROBES = 65  # a side, over a box that may bend when it is reprojected


class RasterSampler:
    """Reads a band with the user's no-data codes blanked, and warns once of any other code."""

    def __init__(self, band: RasterBand, name: str, nodata: Sequence[float], run: Run) -> None:
        self.band = band
        self._name = name
        self._run = run
        scale, offset = band.scaling
        codes = as_stored(nodata)
        self._codes = np.append(codes, codes * scale + offset)
        self._has_warned = False

    def at(self, coordinates: np.ndarray, *, nearest: bool) -> np.ndarray:
        """Return bilinear or nearest-cell values, with NaN outside and in nodata cells."""
        grid = self.band.grid
        values = np.full(len(coordinates), np.nan)
        places = self._places(coordinates)
        limits = np.inf if grid.columns_per_turn else grid.width, grid.height
        inside = np.flatnonzero(((places >= 0) & (places <= limits)).all(axis=1))
        blocks = (places[inside] // TILE) @ [1, grid.width]
        order = np.argsort(blocks, kind="stable")
        for rows in np.split(inside[order], np.flatnonzero(np.diff(blocks[order])) + 1):
            if len(rows):
                values[rows] = self._in_block(places[rows], nearest)
        return values

    def read(self, window: Window) -> np.ndarray:
        """Return a window's (height, width) floats, with NaN for nodata."""
        cells = self.band.read(window)
        return np.where(np.isin(cells, self._codes), np.nan, cells) if len(self._codes) else cells

    def _places(self, coordinates: np.ndarray) -> np.ndarray:
        if self.band.from_points_crs is not None and len(coordinates):
            coordinates = self.band.from_points_crs(np.array(coordinates[:, :2], dtype=float))
        return self.band.grid.places(coordinates)

    def _in_block(self, places: np.ndarray, nearest: bool) -> np.ndarray:
        low, high = places.min(axis=0).astype(int) - 1, places.max(axis=0).astype(int) + 2
        cells = self._padded(low, high)
        places = places - low
        own = tuple(places.astype(int).T[::-1])
        is_used = np.zeros(cells.shape, dtype=bool)
        is_used[own] = True
        values = cells[own] if nearest else _bilinear(cells, places, is_used)
        self._warn_of_codes(cells[is_used & np.isfinite(cells)], nearest)
        return np.where(np.isfinite(cells[own]), values, np.nan)

    def _padded(self, low: np.ndarray, high: np.ndarray) -> np.ndarray:
        """Return a block of cells. Past its edge, a global raster wraps round and others repeat."""
        grid = self.band.grid
        columns, rows = np.arange(low[0], high[0]), np.arange(low[1], high[1])
        if turn := grid.columns_per_turn:
            columns = np.where((columns < 0) | (columns >= grid.width), columns % turn, columns)
        columns, rows = columns.clip(0, grid.width - 1), rows.clip(0, grid.height - 1)
        top = int(rows[0])
        height = int(np.ptp(rows)) + 1
        parts = []
        for part in np.split(columns, np.flatnonzero(np.diff(columns) < 0) + 1):
            cells = self.read(Window(int(part[0]), top, int(np.ptp(part)) + 1, height))
            parts.append(cells[:, part - part[0]])
        return np.hstack(parts)[rows - top]

    def _warn_of_codes(self, cells: np.ndarray, are_classes: bool) -> None:
        if self._has_warned or not len(cells):
            return
        scale, offset = self.band.scaling
        stored = cells if (scale, offset) == (1, 0) else ((cells - offset) / scale).round(4)
        codes = stored[are_codes(stored, None)]
        codes = codes[codes <= -99] if are_classes else codes  # classes may be numbered anyhow
        if len(codes):
            self._has_warned = True
            self._run.warn(
                tr("The raster of {name} holds {code}, which looks like a code for no data, but "
                   "is used as a value. To leave those cells out, set {option} to {code}.",
                   name=self._name, code=f"{codes[0]:.9g}", option=option("nodata"))
            )  # fmt: skip


def _bilinear(cells: np.ndarray, places: np.ndarray, is_used: np.ndarray) -> np.ndarray:
    """Return values from those of the four nearest cells that have one. Flag them in `is_used`."""
    first, fraction = np.divmod(places - 0.5, 1)
    total, weight = np.zeros((2, len(places)))
    for corner in _CORNERS:
        index = tuple((first + corner).astype(int).T[::-1])
        is_used[index] = True
        value = cells[index]
        share = np.where(corner, fraction, 1 - fraction).prod(axis=1) * np.isfinite(value)
        total += share * np.nan_to_num(value, posinf=0, neginf=0)
        weight += share
    return total / np.maximum(weight, 1e-300)


class RasterMask:
    """The jobs' Mask: the cells that have a value. Among only two values, 0 is outside."""

    def __init__(
        self,
        band: RasterBand,
        crs: Crs,
        to_crs: Reprojection | None,
        nodata: Sequence[float],
        run: Run,
    ) -> None:
        """Find the mask's extent. `to_crs` leads from the raster's CRS to the job's `crs`."""
        check_cell_count(band.grid)
        self._sampler = RasterSampler(band, option("mask"), nodata, run)
        valid, nonzero, values = self._survey(run)
        self._zero_is_outside = len(values) == 2 and 0 in values
        columns, rows = nonzero if self._zero_is_outside else valid
        if not rows.any():
            raise InputError(tr("No cell of the raster has a value. Check its no-data value."))
        probes = band.grid.locate(_across(columns), _across(rows))
        probes = probes if to_crs is None else to_crs(probes)
        probes = probes[np.isfinite(probes).all(axis=1)]
        if not len(probes):
            raise unreachable("mask")
        self.boxes = data_box(probes, crs)[None]

    def burn(self, grid: Grid) -> np.ndarray:
        """Return a flag for each cell whose centre is inside."""
        centres = grid.centres(Window(0, 0, grid.width, grid.height))
        values = self._sampler.at(centres, nearest=True).reshape(grid.height, grid.width)
        return np.isfinite(values) & ~(self._zero_is_outside & (values == 0))

    def _survey(self, run: Run) -> tuple[list[np.ndarray], list[np.ndarray], set[float]]:
        """Return which columns and rows have a value, which a nonzero one, and a few values."""
        grid = self._sampler.band.grid
        valid = [np.zeros(side, dtype=bool) for side in (grid.width, grid.height)]
        nonzero = [flags.copy() for flags in valid]
        values: set[float] = set()
        for window in map(grid.window, range(grid.tile_count)):
            run.check()
            cells = self._sampler.read(window)
            has_value = np.isfinite(cells)
            for (columns, rows), flags in ((valid, has_value), (nonzero, has_value & (cells != 0))):
                columns[window.column : window.column + window.width] |= flags.any(axis=0)
                rows[window.row : window.row + window.height] |= flags.any(axis=1)
            if len(values) <= 2:
                values.update(np.unique(cells[has_value])[:3].tolist())
        return valid, nonzero, values


def _across(flags: np.ndarray) -> np.ndarray:
    first, last = np.flatnonzero(flags)[[0, -1]]
    return np.linspace(first, last + 1, _PROBES)
