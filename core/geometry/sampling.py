"""Lengths that the sampling suggests, and the subsamples that every step draws from it."""

from __future__ import annotations

import math

import numpy as np

from .boxes import compact_groups, diameter
from .lattice import address_keys
from .space import Space

OFF_GRID = 1.0137  # an odd factor, which keeps the nodes of a regular grid off a length's edge
_PROBES = 2000
_NEIGHBOURS = 50
_MEAN_NEIGHBOURS = 120
_MOST_NEIGHBOURS = 2000
_CANDIDATES_PER_WINDOW = 6


def neighbour_distances(space: Space, points: np.ndarray, *ranks: int) -> np.ndarray:
    """Measure to the neighbours of these ranks from a sample of points: shape (ranks, probes)."""
    probes = np.random.default_rng(0).permutation(len(points))[:_PROBES]
    wanted = [min(rank + 1, len(points)) for rank in ranks]
    return space.neighbours(points).nearest(points[probes], wanted)[0].T


def neighbourhood_radius(space: Space, points: np.ndarray, count: int = _NEIGHBOURS) -> float:
    """Return the radius that holds so many neighbours of a typical point."""
    return OFF_GRID * float(np.median(neighbour_distances(space, points, count)))


def default_taper_range(space: Space, points: np.ndarray) -> float:
    """Return a range that holds a few dozen neighbours, and keeps A sparse in clusters too."""
    radius = neighbourhood_radius(space, points, min(_NEIGHBOURS, len(points) // 3))
    return sparse_range(space, points, radius or 1.0)


def sparse_range(space: Space, points: np.ndarray, reach: float) -> float:
    """Return `reach`, or a shorter range if that holds too many neighbours."""
    shortest = 1e-7 * diameter(points)
    while reach > shortest:
        squares = ((points - points.min(axis=0)) / _side_like(space, reach)).astype(np.int64)
        counts = np.unique(address_keys(squares), return_counts=True)[1]
        if counts @ counts <= _MEAN_NEIGHBOURS * len(points) and counts.max() <= _MOST_NEIGHBOURS:
            break
        reach *= 0.7
    return max(reach, shortest)


def typical_spacing(space: Space, points: np.ndarray) -> float:
    """Return the side of the square that a typical one of two or more points has to itself."""
    neighbours = min(8, len(points) - 1)
    radius = float(np.median(neighbour_distances(space, points, neighbours)))
    return _side_like(space, radius) / (neighbours + 0.5) ** (1 / space.intrinsic_dimension)


def thinned(
    space: Space, points: np.ndarray, spacing: float, seed: int | None = None
) -> np.ndarray:
    """Return the sorted rows of one point for each knot of a lattice of this spacing.

    It is the point nearest to the knot or, given a seed, one at random.
    """
    lattice = space.lattice(spacing)
    addresses, home = lattice.occupied(points)
    if seed is None:
        distances = space.paired_distances(points, lattice.knots(addresses)[home]) / spacing
        # On a grid, the first of equally near points wins, whatever the rounding.
        ranks = np.rint(1e5 * distances).astype(np.int64)
    else:
        ranks = np.random.default_rng(seed).permutation(len(points))
    keys = ranks * len(points) + np.arange(len(points))
    least = np.full(len(addresses), keys.max())
    np.minimum.at(least, home, keys)
    return np.sort(least % len(points))


def evenly_spread(space: Space, points: np.ndarray, count: int, seed: int) -> np.ndarray:
    """Return the sorted rows of at most `count` points, which cover the layer's area evenly.

    Where the layer is too crowded for that, it is the densest places that lose points.
    """
    if len(points) <= count:
        return np.arange(len(points))
    root = 1 / space.intrinsic_dimension
    spacing = OFF_GRID * diameter(points) / count**root or 1.0
    for _ in range(8):
        rows = thinned(space, points, spacing, seed)
        if 0.9 * count <= len(rows) <= 1.1 * count:
            break
        spacing *= (len(rows) / count) ** root
    return np.sort(np.random.default_rng(seed).permutation(rows)[:count])


def windows(
    space: Space, points: np.ndarray, count: int, size: int, seed: int
) -> tuple[np.ndarray, np.ndarray]:
    """Choose windows of neighbouring points, which are spread as the points are.

    Return their rows, shape (count, size) and nearest to the centre first, and a few rows for
    each window that are scattered over the whole layer.
    """
    centres, scattered = spread_as_points(points, count, seed)
    ranks = range(1, min(size, len(points)) + 1)
    return space.neighbours(points).nearest(points[centres], ranks)[1], scattered


def spread_as_points(points: np.ndarray, count: int, seed: int) -> tuple[np.ndarray, np.ndarray]:
    """Return `count` rows that seldom lie side by side, and the random ones they are among."""
    candidates = min(_CANDIDATES_PER_WINDOW * count, len(points))
    scattered = np.random.default_rng(seed).choice(len(points), candidates, replace=False)
    groups = compact_groups(points[scattered], -(-candidates // count))
    return scattered[[group[0] for group in groups]], scattered


def _side_like(space: Space, radius: float) -> float:
    """Return the side of the square, or of the cube, that is as large as a ball of this radius."""
    half = space.intrinsic_dimension / 2
    return radius * math.sqrt(math.pi) / math.gamma(half + 1) ** (1 / space.intrinsic_dimension)


class Pyramid:
    """The points, thinned again and again. `spacings` has the widest that each one survives."""

    def __init__(self, space: Space, points: np.ndarray, per_tier: int) -> None:
        self._space = space
        self._points = points
        self._per_tier = per_tier
        size = diameter(points)
        spacing = typical_spacing(space, points) or 1e-6 * size or 1.0
        rows = np.arange(len(points))
        self.spacings = np.full(len(points), spacing)
        self._tiers = [(rows, space.neighbours(points))]
        while spacing < size:
            spacing *= 2
            rows = rows[thinned(space, points[rows], spacing)]
            self.spacings[rows] = spacing
            if len(self._tiers[-1][0]) > per_tier:
                self._tiers.append((rows, space.neighbours(points[rows])))

    def nearest(self, targets: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return the distance to each target's nearest point, and its row."""
        return self._tiers[0][1].nearest(targets)

    def around(
        self, rows: np.ndarray, more: np.ndarray, groups: np.ndarray | None = None
    ) -> tuple[np.ndarray, np.ndarray]:
        """Return other rows for each, and their distances: nearest first, padded with infinity.

        They include its row of `more`, and none of its own among the `groups`.
        """
        points = self._points[rows]
        found = [more]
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
