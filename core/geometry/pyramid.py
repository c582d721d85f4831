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

    def around(self, row: int) -> tuple[np.ndarray, np.ndarray]:
        """Other rows and their distances, nearest first."""
        point, found = self._points[[row]], []
        for rows, index in self._tiers:
            ranks = range(1, min(self._per_tier, len(rows)) + 1)
            found.append(rows[index.nearest(point, ranks)[1][0]])
        others = np.setdiff1d(np.concatenate(found), [row])
        distances = np.sqrt(self._space.squared_distances(point, self._points[others])[0])
        order = np.argsort(distances, kind="stable")
        return others[order], distances[order]
