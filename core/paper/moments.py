"""The sums of products through which the lasso and the EM see the data."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..engine.functions import Functions
from ..engine.partition import compact_groups
from ..run import Run

_POINTS_AT_ONCE = 400


@dataclass(frozen=True, eq=False)
class Moments:
    """For basis functions P and values z, in some metric W."""

    gram: np.ndarray  # P'WP
    scores: np.ndarray  # P'Wz
    squares: float  # z'Wz
    count: int

    def without(self, part: Moments) -> Moments:
        """Of the rows that are not in `part`."""
        squares = max(self.squares - part.squares, 0.0)
        gram, scores = self.gram - part.gram, self.scores - part.scores
        return Moments(gram, scores, squares, self.count - part.count)

    def squared_error(self, columns: np.ndarray, coefficients: np.ndarray) -> float:
        """|z - Pβ|², for a β that is zero outside `columns`."""
        explained = 2 * self.scores[columns] - self.gram[np.ix_(columns, columns)] @ coefficients
        return max(float(self.squares - coefficients @ explained), 0.0)


def plain_moments(
    functions: Functions, points: np.ndarray, values: np.ndarray, run: Run
) -> Moments:
    """With W = I. Summed tile by tile, so P is never held."""
    gram, scores = np.zeros((len(functions),) * 2), np.zeros(len(functions))
    groups = compact_groups(points, _POINTS_AT_ONCE)
    for done, rows in enumerate(groups):
        run.progress(done / len(groups))
        near = np.flatnonzero(cKDTree(points[rows]).query(functions.centres)[0] < functions.major)
        block = functions.take(near).at(points[rows])
        present = block.any(axis=1)
        near, block = near[present], block[present]
        gram[np.ix_(near, near)] += block @ block.T
        scores[near] += block @ values[rows]
    return Moments(gram, scores, float(values @ values), len(values))
