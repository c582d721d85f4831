"""Lengths that the sampling itself suggests."""

from __future__ import annotations

import math

import numpy as np

from .boxes import diameter
from .lattice import address_keys
from .space import Space

_PROBES = 2000
_NEIGHBOURS = 50
_MEAN_NEIGHBOURS, _MOST_NEIGHBOURS = 120, 2000


def neighbour_distances(space: Space, points: np.ndarray, *ranks: int) -> np.ndarray:
    """Distances to the neighbours of these ranks, shape (ranks, probes), at a sample of points."""
    probes = np.random.default_rng(0).permutation(len(points))[:_PROBES]
    wanted = [min(rank + 1, len(points)) for rank in ranks]
    return space.neighbours(points).nearest(points[probes], wanted)[0].T


def default_taper_range(space: Space, points: np.ndarray) -> float:
    """Holds a few dozen neighbours, and is shortened until A is sparse in clusters too."""
    typical = np.median(neighbour_distances(space, points, min(_NEIGHBOURS, len(points) // 3)))
    # The odd factor keeps the nodes of a regular grid off the edge of the range.
    return sparse_range(space, points, 1.0137 * float(typical) or 1.0)


def sparse_range(space: Space, points: np.ndarray, reach: float) -> float:
    """`reach`, or a shorter range if that holds too many neighbours."""
    shortest = 1e-7 * diameter(points)
    while reach > shortest:
        squares = ((points - points.min(axis=0)) / _side_like(space, reach)).astype(np.int64)
        counts = np.unique(address_keys(squares), return_counts=True)[1]
        if counts @ counts <= _MEAN_NEIGHBOURS * len(points) and counts.max() <= _MOST_NEIGHBOURS:
            break
        reach *= 0.7
    return max(reach, shortest)


def thinned(space: Space, points: np.ndarray, spacing: float, seed: int) -> np.ndarray:
    """Sorted row numbers of one point, at random, for each knot of a lattice of this spacing."""
    home = space.lattice(spacing).occupied(points)[1]
    order = np.random.default_rng(seed).permutation(len(points))
    rank = np.full(home.max() + 1, len(points))
    np.minimum.at(rank, home[order], np.arange(len(points)))
    return np.sort(order[rank])


def central(space: Space, points: np.ndarray, spacing: float) -> np.ndarray:
    """Sorted row numbers of the point nearest to each knot of a lattice of this spacing."""
    lattice = space.lattice(spacing)
    addresses, home = lattice.occupied(points)
    distances = space.paired_distances(points, lattice.knots(addresses)[home]) / spacing
    # On a grid, the first of equally near points wins, whatever the rounding.
    keys = np.rint(1e5 * distances).astype(np.int64) * len(points) + np.arange(len(points))
    least = np.full(len(addresses), keys.max())
    np.minimum.at(least, home, keys)
    return np.sort(least % len(points))


def typical_spacing(space: Space, points: np.ndarray) -> float:
    """The side of the square that a typical one of two or more points has to itself."""
    neighbours = min(8, len(points) - 1)
    radius = float(np.median(neighbour_distances(space, points, neighbours)))
    return _side_like(space, radius) / (neighbours + 0.5) ** (1 / space.intrinsic_dimension)


def _side_like(space: Space, radius: float) -> float:
    """The side of a square with the area of this disc, or of a cube with the volume of a ball."""
    half = space.intrinsic_dimension / 2
    return radius * math.sqrt(math.pi) / math.gamma(half + 1) ** (1 / space.intrinsic_dimension)
