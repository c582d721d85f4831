"""The points of one space, seen under another anisotropy."""

from __future__ import annotations

import numpy as np

from .space import Space


class View:
    """`space` is the base space with another stretch, or the base itself if `stretch` is None.

    A unit ball of `space` is an ellipse in the base. Its radii there run from `shortest`, which
    lies along `thin_axis`, to `longest`.
    """

    def __init__(self, base: Space, stretch: tuple[float, float] | None) -> None:
        self.is_base = stretch is None
        self.space = base if stretch is None else base.stretched(stretch)
        self.shortest, self.longest, self.thin_axis = 1.0, 1.0, np.eye(base.dimension)[0]
        if stretch is not None:
            self._from_base = np.linalg.solve(base.stretching, self.space.stretching)
            self._to_base = np.linalg.inv(self._from_base)
            _, radii, axes = np.linalg.svd(self._to_base)
            self.shortest, self.longest, self.thin_axis = radii[-1], radii[0], axes[-1]

    def from_base(self, points: np.ndarray) -> np.ndarray:
        """Points of the base space, as `space` embeds them."""
        return points if self.is_base else points @ self._from_base

    def to_base(self, points: np.ndarray) -> np.ndarray:
        """The inverse of `from_base`."""
        return points if self.is_base else points @ self._to_base

    def squared_distances(self, first: np.ndarray, second: np.ndarray) -> np.ndarray:
        """In `space`, between points of the base."""
        return self.space.squared_distances(self.from_base(first), self.from_base(second))
