"""Levels that follow paths round the barriers. They are further columns of P.

Any basis gives a valid covariance, which a path's length inside a kernel does not. The ordinary
levels stay beside these, so the two variances at each scale say how much the barriers matter.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
from scipy import sparse

from ..geometry.space import Space
from ..geometry.view import View
from ..runtime.keyed_random import keys_of
from ..runtime.lazy import lazy
from ..runtime.products import gram
from ..runtime.run import Run

if TYPE_CHECKING:
    from ..geometry.barriers.barriers import Barriers
    from .path_bumps import PathBumps

_KEY = -100  # in place of a level's number, as in `Basis.keys`


@dataclass(frozen=True)
class PathLevel:
    """Its knots are `block` squares of the barriers' grid apart."""

    block: int
    variance: float
    local: bool = False  # whether the local variance scales it


@dataclass(frozen=True)
class Detours:
    """Points are those of a prior's `space`, and `amplitude` is as in `Sites`."""

    barriers: Barriers
    levels: tuple[PathLevel, ...]  # finest first
    bump_radius: float  # in blocks

    def radius_of(self, level: PathLevel) -> float:
        """Of its bumps, on the ground."""
        return self.bump_radius * level.block * self.barriers.spacing

    def bumps(self, run: Run | None = None) -> PathBumps:
        """They are built at the first call in each process."""
        from .path_bumps import PathBumps  # most layers have no barriers

        built = self.barriers.built
        key = tuple(level.block for level in self.levels), self.bump_radius
        return built.get(key) or built.setdefault(key, PathBumps(self.barriers, *key, run or Run()))

    def at(
        self,
        space: Space,
        points: np.ndarray,
        amplitude: np.ndarray,
        in_faces: np.ndarray | None = None,
    ) -> sparse.coo_matrix:
        """Shape (points, bumps), for coefficients of variance 1. See `PathBumps.at`."""
        bumps = self.bumps()
        values = bumps.at(unstretched(space).from_base(points), in_faces)
        levels = bumps.levels[values.col]
        values.data *= np.sqrt([level.variance for level in self.levels])[levels]
        if any(is_local := [level.local for level in self.levels]):
            values.data *= np.where(np.array(is_local)[levels], amplitude[values.row], 1)
        return values

    def densely_at(
        self, space: Space, points: np.ndarray, amplitude: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """As `at`, in the form of `PathBumps.densely_at`."""
        bumps, values = self.bumps().densely_at(unstretched(space).from_base(points))
        scales = [v.variance**0.5 * (amplitude if v.local else amplitude**0) for v in self.levels]
        values *= np.array(scales)[self.bumps().levels[bumps]]
        return bumps, values

    def by_level(self, space: Space, points: np.ndarray, amplitude: np.ndarray) -> list[np.ndarray]:
        """Each level's rows of P' for a few points, without those that are all 0."""
        bumps, values = self.densely_at(space, points, amplitude)
        starts = np.searchsorted(self.bumps().levels[bumps], np.arange(1, len(self.levels)))
        return np.split(values, starts)

    def in_finest(self, space: Space, points: np.ndarray) -> np.ndarray:
        """A flag for each point that the finest bumps reach."""
        bumps, faces = self.bumps(), self.barriers.locate(unstretched(space).from_base(points))[0]
        return bumps.faces_near(bumps.levels == bumps.levels[0])[faces]

    def presence(self, space: Space, points: np.ndarray, amplitude: np.ndarray) -> np.ndarray:
        """The share of each level's variance that the points have on average."""
        values, count = self.at(space, points, amplitude), len(self.levels)
        totals = np.bincount(self.bumps().levels[values.col], values.data**2, count)
        return totals / (len(points) * np.array([level.variance for level in self.levels]))


class PathColumns:
    """The bumps that reach some observations. The others are *unseen*: they only add variance."""

    def __init__(self, detours: Detours, space: Space, points: np.ndarray) -> None:
        self._detours, self._space, self._bumps = detours, space, detours.bumps()
        view = unstretched(space)
        self._is_seen = self._bumps.reaching(view.from_base(points))
        self._seen = np.flatnonzero(self._is_seen)
        self.centres = view.to_base(self._bumps.centres[self._seen])
        self.supports = view.longest * self._bumps.supports[self._seen]
        every = keys_of(np.full(len(self._is_seen), _KEY), np.arange(len(self._is_seen)))
        self.keys, self.unseen_keys = every[self._seen], every[~self._is_seen]

    def fill(
        self, out: np.ndarray, columns: np.ndarray, points: np.ndarray, amplitude: np.ndarray
    ) -> None:
        """Put P' into zeros of shape (columns, points)."""
        bumps, values = self._detours.densely_at(self._space, points, amplitude)
        _, rows, found = np.intersect1d(self._seen[columns], bumps, True, return_indices=True)
        out[rows] = values[found]

    def unseen(self, points: np.ndarray, amplitude: np.ndarray) -> sparse.csr_matrix:
        """Shape (points, unseen bumps)."""
        values = self._detours.at(self._space, points, amplitude, self._near_unseen)
        kept = ~self._is_seen[values.col]
        columns = (np.cumsum(~self._is_seen) - 1)[values.col[kept]]
        shape = len(points), len(self.unseen_keys)
        return sparse.csr_matrix((values.data[kept], (values.row[kept], columns)), shape)

    @lazy
    def _near_unseen(self) -> np.ndarray:
        return self._bumps.faces_near(~self._is_seen)


def bump_count(detours: Detours | None, run: Run) -> int:
    """Of all the levels, which are built if they are not yet."""
    return 0 if detours is None else len(detours.bumps(run).levels)


def unstretched(space: Space) -> View:
    """The space's points as the barriers see them."""
    return View(space, (0.0, 0.0) if any(space.stretch) else None)


def covariance_of(values: np.ndarray) -> np.ndarray:
    """P P', from P'."""
    return gram(values.T) if len(values) else np.zeros((values.shape[1],) * 2)
