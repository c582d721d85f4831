"""Where to predict: a grid, less the cells outside the mask or too far from the points."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import lru_cache

import numpy as np

from ...data.sample import Sample, Targets
from ...geometry.crs import Reprojection
from ...geometry.grid import Grid, Window
from ..front_end import Mask

CovariateReader = Callable[[np.ndarray], dict[str, np.ndarray]]  # at (m, 2) in the points' CRS

EARTH_RADIUS = 6_371_008.8  # metres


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
        self._is_near = None if max_distance is None else _nearness(sample, max_distance)
        self._to_points_crs = to_points_crs
        self._covariates_at = covariates_at
        self._geographic = sample.crs.geographic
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
        columns, rows = (
            np.linspace(0, side - 1, 9) for side in (self.grid.width, self.grid.height)
        )
        corner, *others = (
            self._in_points_crs(self.grid.locate(columns + across, rows + down))
            for across, down in ((0, 0), (1, 0), (0, 1))
        )
        with np.errstate(invalid="ignore"):
            sides = np.linalg.norm(np.array(others) - corner, axis=2).max(axis=0)
        return float(np.median(sides[np.isfinite(sides)])) if np.isfinite(sides).any() else 0.0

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
        tile = self.grid.crop(window)
        turns = (0, -360, 360) if self.grid.crs.geographic else (0,)
        return np.any([self._mask.burn(tile.shifted(turn)) for turn in turns], axis=0).ravel()

    def _centres(self, window: Window, wanted: np.ndarray) -> np.ndarray:
        centres = self.grid.centres(window)
        if not wanted.all():
            centres = centres.compress(wanted, axis=0)
        return self._in_points_crs(centres)

    def _in_points_crs(self, centres: np.ndarray) -> np.ndarray:
        if self._to_points_crs is not None and len(centres):
            centres = self._to_points_crs(centres)
        if self._geographic:
            centres[np.abs(centres[:, 1]) > 90 + 1e-9] = np.nan  # a grid can pass the pole
        return centres


def _nearness(sample: Sample, distance: float) -> Callable[[np.ndarray], np.ndarray]:
    from scipy.spatial import cKDTree

    embed: Reprojection = np.asarray
    if sample.crs.geographic:
        embed, distance = _on_unit_sphere, 2 * math.sin(min(distance / EARTH_RADIUS, math.pi) / 2)
    tree = cKDTree(embed(sample.coordinates), balanced_tree=False)

    def is_near(coordinates: np.ndarray) -> np.ndarray:
        near = np.isfinite(coordinates).all(axis=1)
        found, _ = tree.query(embed(coordinates[near]), distance_upper_bound=distance * (1 + 1e-9))
        near[near.copy()] = np.isfinite(found)
        return near

    return is_near


def _on_unit_sphere(coordinates: np.ndarray) -> np.ndarray:
    longitude, latitude = np.radians(coordinates).T
    ring = np.cos(latitude)
    return np.column_stack([ring * np.cos(longitude), ring * np.sin(longitude), np.sin(latitude)])
