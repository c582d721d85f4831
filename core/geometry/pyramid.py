"""The points around one point: all the near ones, and thinner choices of those farther away."""

from __future__ import annotations

import numpy as np

from .boxes import diameter
from .sampling import central, typical_spacing
from .space import Space


class Pyramid:
    """The points, thinned again and again. `spacings` has the widest that each one survives."""

    def __init__(self, space: Space, points: np.ndarray, per_tier: int) -> None:
        self._space, self._points, self._per_tier = space, points, per_tier
        size = diameter(points)
        spacing = typical_spacing(space, points) or 1e-6 * size or 1.0
        rows, self.spacings = np.arange(len(points)), np.full(len(points), spacing)
        self._tiers = [(rows, space.neighbours(points))]
        while spacing < size:
            spacing *= 2
            rows = rows[central(space, points[rows], spacing)]
            self.spacings[rows] = spacing
            if len(self._tiers[-1][0]) > per_tier:
                self._tiers.append((rows, space.neighbours(points[rows])))

    def nearest(self, targets: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The distance to each target's nearest point, and its row."""
        return self._tiers[0][1].nearest(targets)

    def around(
        self, rows: np.ndarray, more: np.ndarray, groups: np.ndarray | None = None
    ) -> tuple[np.ndarray, np.ndarray]:
        """For each row, other rows and their distances, nearest first and padded with infinity.

        They include its row of `more`, and none of its own among the `groups`.
        """
        points, found = self._points[rows], [more]
        for members, index in self._tiers:
            ranks = range(1, min(self._per_tier, len(members)) + 1)
            found.append(members[index.nearest(points, ranks)[1]])
        others = np.sort(np.hstack(found), axis=1)
        pairs = np.repeat(points, others.shape[1], axis=0), self._points.take(others.ravel(), 0)
        distances = self._space.paired_distances(*pairs).reshape(others.shape)
        is_own = others == rows[:, None] if groups is None else groups[others] == groups[rows, None]
        distances[(np.diff(others, prepend=-1) == 0) | is_own] = np.inf
        order = np.argsort(distances, axis=1, kind="stable")
        return np.take_along_axis(others, order, 1), np.take_along_axis(distances, order, 1)
