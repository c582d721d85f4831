"""The search for near points."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from scipy.spatial import cKDTree

from ..runtime.executor import starting_threads

_WORTH_KEEPING = range(10_000, 300_000)  # points: fewer are quick to index, and more take room


class Neighbours:
    """A k-d tree of straight lines: where paths bend it may find too many, but never too few."""

    def __init__(self, points: np.ndarray) -> None:
        self._tree = cKDTree(points, balanced_tree=False, compact_nodes=False)  # quick to build

    def nearest(
        self,
        targets: np.ndarray,
        ranks: int | Sequence[int] = 1,
        *,
        within: float = np.inf,
        threads: int = 1,
    ) -> tuple[np.ndarray, np.ndarray]:
        """Return the distance and row of each target's nearest point, or a column for each rank.

        Ranks count from 1. The distance is infinite where no such point lies `within` reach.
        """
        with starting_threads():
            return self._tree.query(targets, ranks, distance_upper_bound=within, workers=threads)

    def within(self, target: np.ndarray, radius: float) -> np.ndarray:
        """Return the rows within the radius of one target."""
        return np.array(self._tree.query_ball_point(target, radius), dtype=int)

    def counts(self, targets: np.ndarray, radius: float) -> np.ndarray:
        """Return how many points lie within the radius of each target."""
        return self._tree.query_ball_point(targets, radius, return_length=True)

    def pairs(self, radius: float) -> np.ndarray:
        """Return the rows, shape (2, pairs), of every two points within the radius."""
        return self._tree.query_pairs(radius, output_type="ndarray").T

    def near_any(self, others: Neighbours, radius: float) -> np.ndarray:
        """Return the rows within the radius of any of the other points, some of them repeated."""
        return self.pairs_with(others, radius)[1]

    def pairs_with(self, others: Neighbours, radius: float) -> tuple[np.ndarray, np.ndarray]:
        """Return the others' row and this one's, for every two points within the radius."""
        found = others._tree.sparse_distance_matrix(self._tree, radius, output_type="ndarray")
        return found["i"], found["j"]


def index_of(points: np.ndarray) -> Neighbours:
    """Return their index. The last few are kept, since a dozen steps ask for the whole layer's."""
    if len(points) in _WORTH_KEEPING:
        return _kept(np.asarray(points, float).tobytes(), len(points))
    return Neighbours(points)


@lru_cache(maxsize=3)
def _kept(points: bytes, count: int) -> Neighbours:
    return Neighbours(np.frombuffer(points).reshape(count, -1))
