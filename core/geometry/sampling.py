"""Lengths that the sampling itself suggests."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from .lattice import home_knots
from .space import Space, diameter

_PROBES = 2000
_HASH = np.array([1, 1 << 24, 1 << 48])
_NEIGHBOURS = 50
_MEAN_NEIGHBOURS, _MOST_NEIGHBOURS = 120, 2000


def neighbour_distances(points: np.ndarray, *ranks: int) -> np.ndarray:
    """Distances to the neighbours of these ranks, shape (ranks, probes), at a sample of points."""
    probes = np.random.default_rng(0).permutation(len(points))[:_PROBES]
    tree = cKDTree(points, balanced_tree=False, compact_nodes=False)
    return tree.query(points[probes], k=[min(rank + 1, len(points)) for rank in ranks])[0].T


def default_taper_range(points: np.ndarray) -> float:
    """Holds a few dozen neighbours, and is shortened until A is sparse in clusters too."""
    typical = np.median(neighbour_distances(points, min(_NEIGHBOURS, len(points) // 3)))
    # The odd factor keeps the nodes of a regular grid off the edge of the range.
    reach, shortest = 1.0137 * float(typical) or 1.0, 1e-7 * diameter(points)
    while reach > shortest:
        # A square of side √π times the range has the area of the range's disc.
        squares = ((points - points.min(axis=0)) / (np.sqrt(np.pi) * reach)).astype(np.int64)
        counts = np.unique(squares @ _HASH[: points.shape[1]], return_counts=True)[1]
        if counts @ counts <= _MEAN_NEIGHBOURS * len(points) and counts.max() <= _MOST_NEIGHBOURS:
            break
        reach *= 0.7
    return max(reach, shortest)


def thinned(space: Space, points: np.ndarray, spacing: float, seed: int) -> np.ndarray:
    """Sorted row numbers of one point, at random, for each knot of a lattice of this spacing."""
    home = home_knots(space, points, spacing)[2]
    order = np.random.default_rng(seed).permutation(len(points))
    rank = np.full(home.max() + 1, len(points))
    np.minimum.at(rank, home[order], np.arange(len(points)))
    return np.sort(order[rank])
