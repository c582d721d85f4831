"""Where to predict: a grid, less the cells outside the mask or too far from the points."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache

import numpy as np

from ...data.sample import Targets
from ...geometry.crs import Crs, Reprojection
from ...geometry.grid import TILE, Grid, Window, overview
from ..front_end import Mask
from .slices import FLAT, CovariateReader, Slices

Limit = Callable[[np.ndarray], np.ndarray]  # which places in the points' CRS to keep

_ROUGH_SIDE = 97
_ENOUGH_CELLS = 500


class Area:
    """The cells to predict, in batches of one tile in one slice. `crs` is that of the points."""

    def __init__(
        self,
        grid: Grid,
        crs: Crs,
        *,
        mask: Mask | None = None,
        limits: Sequence[Limit] = (),
        to_points_crs: Reprojection | None = None,
        covariates_at: CovariateReader | None = None,
        slices: Slices = FLAT,
    ) -> None:
        self.grid = grid
        self.slices = slices
        self.batch_count = grid.tile_count * len(slices)
        self._crs = crs
        self._mask = mask
        self._limits = limits
        self._to_points_crs = to_points_crs
        self._covariates_at = covariates_at
        # Asked for when a tile is handed out and again when its result comes back.
        self.wanted = lru_cache(maxsize=32)(self._wanted)
        self._on_map = lru_cache(maxsize=1)(self.centres)

    def place_of(self, batch: int) -> tuple[int, int]:
        """Return a batch's tile and slice."""
        return divmod(batch, len(self.slices))

    def coarsened(self, side: int) -> Area:
        """Return the middle slice as one tile, north up, with `side` cells on its longer side."""
        return Area(
            overview(np.array(self.grid.bounds), self.grid.crs, side),
            self._crs,
            mask=self._mask,
            limits=self._limits,
            to_points_crs=self._to_points_crs,
            covariates_at=self._covariates_at,
            slices=self.slices.middle(),
        )

    def places(self) -> np.ndarray:
        """Return places that are evenly spread over the wanted cells, in the points' CRS."""
        for side in (_ROUGH_SIDE, TILE):
            rough = self.coarsened(side)
            centres = rough._centres(rough.grid.window(0), rough.wanted(0))
            if len(centres) >= _ENOUGH_CELLS:
                break
        return self.slices.through(centres[np.isfinite(centres).all(axis=1)])

    def centres(self, index: int) -> np.ndarray:
        """Return the centres of a tile's wanted cells, row by row, in the points' CRS."""
        return self._centres(self.grid.window(index), self.wanted(index))

    def targets(self, batch: int, *, with_covariates: bool = True) -> Targets:
        """Return a batch's `centres`, with their covariates."""
        tile, number = self.place_of(batch)
        read = self._covariates_at if with_covariates else None
        return self.slices.targets(self._on_map(tile), number, read)

    def targets_at(self, coordinates: np.ndarray, number: int) -> Targets:
        """Return the targets of a slice at any coordinates in the grid's CRS."""
        return self.slices.targets(self.in_points_crs(coordinates), number, self._covariates_at)

    def cell_size(self) -> float:
        """Return the longer side of a typical cell, in the points' CRS."""
        return self.grid.cell_side(self.in_points_crs)

    def _wanted(self, index: int) -> np.ndarray:
        window = self.grid.window(index)
        wanted = self._in_mask(window)
        for keeps in self._limits:
            wanted[wanted.copy()] = keeps(self._centres(window, wanted))
        return wanted

    def _in_mask(self, window: Window) -> np.ndarray:
        if self._mask is None:
            return np.ones(window.width * window.height, dtype=bool)
        copies = self.grid.crop(window).turned()
        return np.any([self._mask.burn(copy) for copy in copies], axis=0).ravel()

    def _centres(self, window: Window, wanted: np.ndarray) -> np.ndarray:
        centres = self.grid.centres(window)
        if not wanted.all():
            centres = centres.compress(wanted, axis=0)
        return self.in_points_crs(centres)

    def in_points_crs(self, centres: np.ndarray) -> np.ndarray:
        """Return coordinates of the grid in the points' CRS, or NaN off the globe.

        It may be in place.
        """
        if self._to_points_crs is not None and len(centres):
            centres = self._to_points_crs(centres)
        centres[~self._crs.is_place(centres)] = np.nan  # a grid can pass the pole
        return centres
