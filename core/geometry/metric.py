"""How one component of a covariance measures distance, where that differs from the model's way."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from .space import Space
from .stacked import Stacked

ENDLESS = 1e100  # the reach along an axis that a metric ignores; its square is still a number


@dataclass(frozen=True)
class Metric:
    """None stands for what the model's own space has."""

    stretch: tuple[float, float] | None = None  # the anisotropy, as in `anisotropy.py`
    rate: float | None = None  # the length that one unit of time or height counts for; may be 0
    has_ground: bool = True  # if not, only time or height counts

    @property
    def sees_all_axes(self) -> bool:
        """Whether no axis is ignored."""
        return self.has_ground and self.rate != 0

    @lru_cache(maxsize=256)  # noqa: B019 (metrics and spaces are a few numbers each)
    def space_in(self, base: Space) -> Space:
        """Return the space whose straight lines are this metric's distances."""
        space = base if self.stretch is None else base.stretched(self.stretch)
        if not isinstance(space, Stacked):
            return space
        rate = space.rate if self.rate is None else self.rate
        return replace(space, rate=rate, has_ground=self.has_ground)

    def view(self, base: Space) -> View:
        """Return the map from the points of `base` to those of `space_in(base)`."""
        return view_between(base, self.space_in(base))


class View:
    """The linear map between two spaces that differ only in anisotropy or rate.

    A unit ball of `space` is an ellipsoid in the base. Its radii there run from `shortest`, which
    lies along `thin_axis`, to `longest`. `radii` bound it along each axis.
    """

    def __init__(self, base: Space, space: Space) -> None:
        self.space = space
        self.is_base = space == base
        self._from_base = np.linalg.solve(base.stretching, space.stretching)
        self.is_seen = self._from_base.any(axis=0)  # for each axis
        ignored = np.diag(~self.is_seen)
        self._to_base = np.linalg.inv(self._from_base + ignored) - ignored
        _, radii, axes = np.linalg.svd(self._to_base)
        thinnest = np.count_nonzero(self.is_seen) - 1
        self.shortest = radii[thinnest]
        self.thin_axis = axes[thinnest]
        self.longest = radii[0] if self.is_seen.all() else ENDLESS
        self.radii = np.full(base.dimension, radii[0])
        if isinstance(base, Stacked):
            self.radii[:-1] = np.linalg.norm(self._to_base[:-1, :-1], 2)
            self.radii[-1] = self._to_base[-1, -1]
        self.radii[~self.is_seen] = ENDLESS

    def from_base(self, points: np.ndarray) -> np.ndarray:
        """Return points of the base as `space` embeds them."""
        return points if self.is_base else points @ self._from_base

    def to_base(self, points: np.ndarray) -> np.ndarray:
        """Invert `from_base`, with 0 on any axis that `space` ignores."""
        return points if self.is_base else points @ self._to_base

    def squared_distances(self, first: np.ndarray, second: np.ndarray) -> np.ndarray:
        """Measure in `space` from every point of `first` to every one of `second`."""
        return self.space.squared_distances(self.from_base(first), self.from_base(second))


@lru_cache(maxsize=256)
def view_between(base: Space, space: Space) -> View:
    """Return the `View`, which is kept for the next call."""
    return View(base, space)
