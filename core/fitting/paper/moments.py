"""The sums of products through which the lasso and the EM see the data."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...covariance.functions import BasisFunctions
from ...data.observations import Observations
from ...geometry.boxes import Box, compact_groups
from ...runtime.run import Run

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


def plain_moments(functions: BasisFunctions, data: Observations, run: Run) -> Moments:
    """With W = I. Summed block by block, so P is never held."""
    values = data.values
    gram, scores = np.zeros((len(functions),) * 2), np.zeros(len(functions))
    for rows, columns, block in blocks_of(functions, data, run):
        gram.ravel()[np.add.outer(columns * len(gram), columns)] += block @ block.T
        scores[columns] += block @ values[rows]
    return Moments(gram, scores, float(values @ values), len(values))


def blocks_of(
    functions: BasisFunctions, data: Observations, run: Run
) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
    """P in dense blocks: neighbouring rows, the columns that reach them, and P' there."""
    points = data.points
    groups = compact_groups(points, _POINTS_AT_ONCE)
    for done, rows in enumerate(groups):
        run.progress(done / len(groups))
        box = Box.around(points[rows])
        near = np.flatnonzero(box.distance(functions.centres) < functions.major)
        block = functions.take(near).at(data.space, points[rows])
        present = block.any(axis=1)
        yield rows, near[present], block[present]
