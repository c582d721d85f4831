"""A raster's values at any locations, as a covariate or as a mask."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence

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


class _Block:
    """Some `rows` of the places, and the cells from `low` to `high` that lie around them."""

    def __init__(self, rows: np.ndarray, places: np.ndarray) -> None:
        self.rows = rows
        self.low = places.min(axis=0).astype(int) - 1
        self.high = places.max(axis=0).astype(int) + 2
        steps = np.array([1, self.high[0] - self.low[0]])
        places = places - self.low
        self.own = places.astype(int) @ steps
        first, fraction = np.divmod(places - 0.5, 1)
        self._corners = first.astype(int) @ steps + (_CORNERS @ steps)[:, None]
        across, down = ([1 - each, each] for each in fraction.T)
        self._shares = np.array([across[column] * down[row] for column, row in _CORNERS])
        self.used = np.flatnonzero(np.bincount(self._corners.ravel()))

    def values_of(self, cells: np.ndarray, nearest: bool) -> np.ndarray:
        """Return each place's own cell, or a mean of those of its nearest four with a value."""
        is_finite = np.isfinite(cells)
        if nearest:
            return np.where(is_finite, cells, np.nan)[self.own]
        total = np.einsum("ij,ij->j", self._shares, np.where(is_finite, cells, 0)[self._corners])
        if is_finite.all():
            return total
        weight = np.einsum("ij,ij->j", self._shares, is_finite[self._corners])
        return np.where(is_finite[self.own], total / np.maximum(weight, 1e-300), np.nan)


Shared = dict[Hashable, list[_Block]]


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

    def at(
        self, coordinates: np.ndarray, *, nearest: bool, shared: Shared | None = None
    ) -> np.ndarray:
        """Return bilinear or nearest-cell values, with NaN outside and in nodata cells.

        Rasters that are sampled at the same places may keep in `shared` where those lie on a grid.
        """
        shared = {} if shared is None else shared
        axes = getattr(self.band, "axes", None)  # NetCDF's, whose uneven steps a grid does not tell
        key = self.band.grid, id(axes) if axes and not axes.are_even else 0
        if key not in shared:
            shared[key] = list(self._blocks(coordinates))
        values = np.full(len(coordinates), np.nan)
        for block in shared[key]:
            cells = self._padded(block.low, block.high).ravel()
            values[block.rows] = block.values_of(cells, nearest)
            used = cells[block.own] if nearest else cells[block.used]
            self._warn_of_codes(used[np.isfinite(used)], nearest)
        return values

    def read(self, window: Window) -> np.ndarray:
        """Return a window's (height, width) floats, with NaN for nodata."""
        cells = self.band.read(window)
        return np.where(np.isin(cells, self._codes), np.nan, cells) if len(self._codes) else cells

    def _places(self, coordinates: np.ndarray) -> np.ndarray:
        if self.band.from_points_crs is not None and len(coordinates):
            coordinates = self.band.from_points_crs(np.array(coordinates[:, :2], dtype=float))
        return self.band.grid.places(coordinates)

    def _blocks(self, coordinates: np.ndarray) -> Iterator[_Block]:
        grid = self.band.grid
        places = self._places(coordinates)
        limits = np.inf if grid.columns_per_turn else grid.width, grid.height
        inside = np.flatnonzero(((places >= 0) & (places <= limits)).all(axis=1))
        blocks = (places[inside] // TILE) @ [1, grid.width]
        order = np.argsort(blocks, kind="stable")
        for rows in np.split(inside[order], np.flatnonzero(np.diff(blocks[order])) + 1):
            if len(rows):
                yield _Block(rows, places[rows])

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
