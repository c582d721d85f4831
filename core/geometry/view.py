"""The points of one space, seen under another anisotropy or with other weights on its axes."""

from __future__ import annotations

import numpy as np

from .space import Space
from .stacked import Stacked


class View:
    """`space` is the base space with another stretch or other weights, or else the base itself.

    A unit ball of `space` is an ellipse in the base. Its radii there run from `shortest`, which
    lies along `thin_axis`, to `longest`. An axis of weight 0 makes the longest infinite.
    """

    def __init__(
        self,
        base: Space,
        stretch: tuple[float, float] | None,
        weights: tuple[float, float] | None = None,
    ) -> None:
        """`weights` are as in `Stacked.weighted`, and go only with the base's own stretch."""
        self.is_base = stretch is None and weights is None
        self.space = base if stretch is None else base.stretched(stretch)
        self.shortest, self.longest, self.thin_axis = 1.0, 1.0, np.eye(base.dimension)[0]
        self.weights = np.ones(base.dimension)  # of each axis
        if stretch is not None:
            self._from_base = np.linalg.solve(base.stretching, self.space.stretching)
            self._to_base = np.linalg.inv(self._from_base)
            _, radii, axes = np.linalg.svd(self._to_base)
            self.shortest, self.longest, self.thin_axis = radii[-1], radii[0], axes[-1]
        elif weights is not None and isinstance(base, Stacked):
            self.space, self.weights[:-1], self.weights[-1] = base.weighted(weights), *weights
            self._from_base = np.diag(self.weights)
            self._to_base = np.diag(1 / np.where(self.weights, self.weights, np.inf))
            self.shortest = 1 / max(weights)
            self.longest = 1 / min(weights) if min(weights) else np.inf
            self.thin_axis = np.eye(base.dimension)[self.weights.argmax()]

    def from_base(self, points: np.ndarray) -> np.ndarray:
        """Points of the base space, as `space` embeds them."""
        return points if self.is_base else points @ self._from_base

    def to_base(self, points: np.ndarray) -> np.ndarray:
        """The inverse of `from_base`, with 0 on any axis of weight 0."""
        return points if self.is_base else points @ self._to_base

    def squared_distances(self, first: np.ndarray, second: np.ndarray) -> np.ndarray:
        """In `space`, between points of the base."""
        return self.space.squared_distances(self.from_base(first), self.from_base(second))
