"""A raster as a mask."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...errors import InputError
from ...geometry.crs import Crs, Reprojection
from ...geometry.extents import data_box
from ...geometry.grid import Grid, Window
from ...messages import option, tr
from ...runtime.run import Run
from ..front_end import RasterBand
from ..inputs.cleaning import check_cell_count
from ..inputs.raster_sampling import RasterSampler
from ..inputs.wording import unreachable

_PROBES = 65  # a side, over a box that may bend when it is reprojected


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
        """`to_crs` leads from the raster's CRS to the job's, which is `crs`."""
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
        """The cells whose centre is inside."""
        centres = grid.centres(Window(0, 0, grid.width, grid.height))
        values = self._sampler.at(centres, nearest=True).reshape(grid.height, grid.width)
        return np.isfinite(values) & ~(self._zero_is_outside & (values == 0))

    def _survey(self, run: Run) -> tuple[list[np.ndarray], list[np.ndarray], set[float]]:
        """Flags for the columns and rows with a value, the same without zeros, and some values."""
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
