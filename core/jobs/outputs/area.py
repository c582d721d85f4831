"""Where to predict: a grid, less the cells outside the mask or too far from the points."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from ...data.sample import Sample, Targets
from ...geometry.crs import Reprojection
from ...geometry.grid import Grid, Window
from ..front_end import Mask

CovariateReader = Callable[[np.ndarray], dict[str, np.ndarray]]  # at (m, 2) in the points' CRS


class Area:
    """The cells to predict, one tile at a time."""

    def __init__(
        self,
        grid: Grid,
        sample: Sample,
        *,
        mask: Mask | None = None,
        max_distance: float | None = None,
        to_points_crs: Reprojection | None = None,
        covariates_at: CovariateReader | None = None,
    ) -> None:
        self.grid = grid
        self._mask = mask
        self._is_near = (
            None if max_distance is None else sample.crs.nearness(sample.coordinates, max_distance)
        )
        self._to_points_crs = to_points_crs
        self._covariates_at = covariates_at
        self._crs = sample.crs
        # Asked for when a tile is handed out and again when its result comes back.
        self.wanted = lru_cache(maxsize=32)(self._wanted)

    def targets(self, index: int) -> Targets:
        """The wanted cell centres of a tile, row by row, in the points' CRS."""
        return self._with_covariates(self._centres(self.grid.window(index), self.wanted(index)))

    def targets_at(self, coordinates: np.ndarray) -> Targets:
        """The targets at other places than the centres, given in the grid's CRS."""
        return self._with_covariates(self._in_points_crs(coordinates))

    def cell_size(self) -> float:
        """The longer side of a typical cell, in the points' CRS."""
        return self.grid.cell_side(self._in_points_crs)

    def _with_covariates(self, coordinates: np.ndarray) -> Targets:
        if self._covariates_at is None:
            return Targets(coordinates)
        return Targets(coordinates, self._covariates_at(coordinates))

    def _wanted(self, index: int) -> np.ndarray:
        window = self.grid.window(index)
        wanted = self._in_mask(window)
        if self._is_near is not None:
            wanted[wanted.copy()] = self._is_near(self._centres(window, wanted))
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
        return self._in_points_crs(centres)

    def _in_points_crs(self, centres: np.ndarray) -> np.ndarray:
        if self._to_points_crs is not None and len(centres):
            centres = self._to_points_crs(centres)
        centres[~self._crs.is_place(centres)] = np.nan  # a grid can pass the pole
        return centres
