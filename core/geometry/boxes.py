"""Boxes, and the splitting of points into compact groups and of space into regions."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True, eq=False)
class Box:
    """Axis-aligned, and possibly unbounded."""

    low: np.ndarray
    high: np.ndarray

    @classmethod
    def everywhere(cls, dimension: int) -> Box:
        """Return the whole space."""
        return cls(np.full(dimension, -np.inf), np.full(dimension, np.inf))

    @classmethod
    def around(cls, points: np.ndarray) -> Box:
        """Return the smallest box that holds the points."""
        axes = np.ascontiguousarray(points.T)  # NumPy is far slower down a few long columns
        return cls(axes.min(axis=1), axes.max(axis=1))

    @property
    def sides(self) -> np.ndarray:
        """Its length along each axis."""
        return self.high - self.low

    def distance(self, points: np.ndarray) -> np.ndarray:
        """Measure from each point straight to the box. It is zero inside."""
        return np.sqrt(self.squared_gaps(points).sum(axis=0))

    def squared_gaps(self, points: np.ndarray) -> np.ndarray:
        """Return the same squared along each axis, shape (axes, points)."""
        axes = np.ascontiguousarray(points.T)
        return (axes - np.minimum(np.maximum(axes, self.low[:, None]), self.high[:, None])) ** 2

    def distance_to(self, other: Box) -> float:
        """Return the least distance to a bounded box; zero if they meet."""
        gaps = np.maximum(np.maximum(other.low - self.high, self.low - other.high), 0)
        return float(np.linalg.norm(gaps))

    def distance_along(self, points: np.ndarray, direction: np.ndarray) -> np.ndarray:
        """Measure between the shadows that each point and the box cast on a unit vector."""
        moving = direction != 0  # an infinite side casts no shadow across itself
        sides = [np.where(moving, side - points, 0) * direction for side in (self.low, self.high)]
        nearest = np.minimum(*sides).sum(axis=1)
        farthest = np.maximum(*sides).sum(axis=1)
        return np.maximum(np.maximum(nearest, -farthest), 0)

    def split(self, axis: int, position: float) -> tuple[Box, Box]:
        """Return the parts below and above a position."""
        high, low = self.high.copy(), self.low.copy()
        high[axis] = low[axis] = position
        return Box(self.low, high), Box(low, self.high)


def widest_axis(points: np.ndarray) -> tuple[int, float]:
    """Return the axis along which the points spread most, and that spread."""
    spreads = Box.around(points).sides.tolist()
    # On a square grid, rounding must not be what decides.
    axis = next(axis for axis, spread in enumerate(spreads) if spread >= max(spreads) * (1 - 1e-6))
    return axis, spreads[axis]


def halves(points: np.ndarray, count: int | None = None) -> tuple[np.ndarray, np.ndarray]:
    """Split the rows along the widest axis: the first `count`, by default half, and the rest."""
    count = len(points) // 2 if count is None else count
    along = points[:, widest_axis(points)[0]]
    middle = np.partition(along, count)[count]
    below = along < middle
    below[np.flatnonzero(along == middle)[: count - np.count_nonzero(below)]] = True
    return np.flatnonzero(below), np.flatnonzero(~below)


def compact_groups(points: np.ndarray, size: int) -> list[np.ndarray]:
    """Return the rows of groups of neighbouring points, all of nearly `size` and none larger."""
    groups = []
    stack = [(np.arange(len(points)), -(-len(points) // size))]
    while stack:
        rows, parts = stack.pop()
        if parts <= 1:
            groups.append(rows)
            continue
        first, second = halves(points.take(rows, axis=0), len(rows) * (parts // 2) // parts)
        stack += [(rows[second], parts - parts // 2), (rows[first], parts // 2)]
    return groups


def diameter(points: np.ndarray) -> float:
    """Return the diagonal of the points' bounding box."""
    return float(np.linalg.norm(Box.around(points).sides))


Lineage = tuple[Box, ...]  # the boxes from all space down to one


def divided(points: np.ndarray, parts: int) -> list[Lineage]:
    """Return the lineage of each of the parts, or of fewer if the points run out."""
    return list(_divide((Box.everywhere(points.shape[1]),), points, parts))


def homes(lineages: list[Lineage], points: np.ndarray, depth: int = 1) -> np.ndarray:
    """Return the number of the part that each point lies in."""
    found = np.zeros(len(points), dtype=int)
    if len(lineages) > 1 and len(points):
        lower = lineages[0][depth]
        count = sum(lineage[depth] is lower for lineage in lineages)
        below = (points < lower.high).all(axis=1)
        found[below] = homes(lineages[:count], points[below], depth + 1)
        found[~below] = count + homes(lineages[count:], points[~below], depth + 1)
    return found


def _divide(lineage: Lineage, points: np.ndarray, parts: int) -> Iterator[Lineage]:
    if parts == 1 or len(points) < 2:
        yield lineage
        return
    axis = widest_axis(points)[0]
    first = parts // 2
    position = float(np.quantile(points[:, axis], first / parts))
    below = points[:, axis] < position
    lower, upper = lineage[-1].split(axis, position)
    yield from _divide((*lineage, lower), points.compress(below, axis=0), first)
    yield from _divide((*lineage, upper), points.compress(~below, axis=0), parts - first)
