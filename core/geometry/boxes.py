"""Boxes, and the splitting of points into compact groups."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True, eq=False)
class Box:
    """Axis-aligned, and possibly unbounded."""

    low: np.ndarray
    high: np.ndarray

    @classmethod
    def everywhere(cls, dimension: int) -> Box:
        """The whole space."""
        return cls(np.full(dimension, -np.inf), np.full(dimension, np.inf))

    @classmethod
    def around(cls, points: np.ndarray) -> Box:
        """The smallest box that holds the points."""
        return cls(points.min(axis=0), points.max(axis=0))

    def distance(self, points: np.ndarray) -> np.ndarray:
        """From each point straight to the box, so no path into it is shorter; zero inside."""
        total = np.zeros(len(points))
        for along, low, high in zip(points.T, self.low.tolist(), self.high.tolist()):
            total += (along - np.minimum(np.maximum(along, low), high)) ** 2
        return np.sqrt(total)

    def distance_to(self, other: Box) -> float:
        """The least distance to a bounded box; zero if they meet."""
        gaps = np.maximum(np.maximum(other.low - self.high, self.low - other.high), 0)
        return float(np.linalg.norm(gaps))

    def distance_along(self, points: np.ndarray, direction: np.ndarray) -> np.ndarray:
        """The same, between the shadows that both cast on a unit vector."""
        moving = direction != 0  # an infinite side casts no shadow across itself
        sides = [np.where(moving, side - points, 0) * direction for side in (self.low, self.high)]
        nearest, farthest = np.minimum(*sides).sum(axis=1), np.maximum(*sides).sum(axis=1)
        return np.maximum(np.maximum(nearest, -farthest), 0)

    def split(self, axis: int, position: float) -> tuple[Box, Box]:
        """The parts below and above a position."""
        high, low = self.high.copy(), self.low.copy()
        high[axis] = low[axis] = position
        return Box(self.low, high), Box(low, self.high)


def widest_axis(points: np.ndarray) -> tuple[int, float]:
    """The axis along which the points spread most, and that spread."""
    spreads = [float(along.max() - along.min()) for along in points.T]
    # On a square grid, rounding must not be what decides.
    axis = next(axis for axis, spread in enumerate(spreads) if spread >= max(spreads) * (1 - 1e-6))
    return axis, spreads[axis]


def halves(points: np.ndarray, count: int | None = None) -> tuple[np.ndarray, np.ndarray]:
    """Rows of the first `count` points (default: half) along the widest axis, and of the rest."""
    count = len(points) // 2 if count is None else count
    along = points[:, widest_axis(points)[0]]
    middle = np.partition(along, count)[count]
    below = along < middle
    below[np.flatnonzero(along == middle)[: count - np.count_nonzero(below)]] = True
    return np.flatnonzero(below), np.flatnonzero(~below)


def compact_groups(points: np.ndarray, size: int) -> list[np.ndarray]:
    """Row numbers of groups of neighbouring points, all of nearly `size` and none larger."""
    groups, stack = [], [(np.arange(len(points)), -(-len(points) // size))]
    while stack:
        rows, parts = stack.pop()
        if parts <= 1:
            groups.append(rows)
            continue
        first, second = halves(points.take(rows, axis=0), len(rows) * (parts // 2) // parts)
        stack += [(rows[second], parts - parts // 2), (rows[first], parts // 2)]
    return groups


def diameter(points: np.ndarray) -> float:
    """The diagonal of the points' bounding box."""
    return float(np.linalg.norm(np.ptp(points, axis=0)))
