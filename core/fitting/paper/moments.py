"""The sums of products through which the lasso and the EM see the data."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from ...covariance.functions import BasisFunctions
from ...data.observations import Observations
from ...geometry.boxes import Box, compact_groups
from ...runtime.products import gram, product
from ...runtime.run import Run

_POINTS_AT_ONCE = 400

# For some rows of the data: the columns of P that reach them, P' there, and z.
Block = tuple[np.ndarray, np.ndarray, np.ndarray]


@dataclass(frozen=True, eq=False)
class Moments:
    """For basis functions P and values z, in some metric W."""

    gram: np.ndarray  # P'WP
    scores: np.ndarray  # P'Wz
    squares: float  # z'Wz
    count: int

    def joined(self, other: Moments) -> Moments:
        """Return the moments of both sets of rows together."""
        sums = self.gram + other.gram, self.scores + other.scores, self.squares + other.squares
        return Moments(*sums, self.count + other.count)

    def complement(self, whole: Moments) -> Moments:
        """Return the moments of the other rows of `whole`, overwriting this large Gram matrix."""
        gram = np.subtract(whole.gram, self.gram, out=self.gram)
        squares = max(whole.squares - self.squares, 0.0)
        return Moments(gram, whole.scores - self.scores, squares, whole.count - self.count)

    def squared_errors(self, coefficients: np.ndarray) -> np.ndarray:
        """Return |z - Pβ|² for each row β of `coefficients`."""
        explained = 2 * self.scores - product(coefficients, self.gram)
        return self.squares - np.sum(coefficients * explained, axis=1)


def plain_moments(functions: BasisFunctions, data: Observations, run: Run) -> Moments:
    """Return the unweighted moments (W = I), summed block by block so that P is never held."""
    blocks = blocks_of(functions, data, run)
    return summed_moments(((c, p, data.values[rows]) for rows, c, p in blocks), len(functions))


def summed_moments(blocks: Iterable[Block], size: int) -> Moments:
    """Return the moments of `size` functions, summed over the blocks."""
    total = np.zeros((size, size))
    scores = np.zeros(size)
    squares = 0.0
    count = 0
    for columns, block, values in blocks:
        total.ravel()[np.add.outer(columns * size, columns)] += gram(block)
        scores[columns] += product(block, values)
        squares = squares + float(values @ values)
        count = count + len(values)
    return Moments(total, scores, squares, count)


def blocks_of(
    functions: BasisFunctions, data: Observations, run: Run
) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
    """Yield P in dense blocks: neighbouring rows, the columns that reach them, and P' there."""
    groups = compact_groups(data.points, _POINTS_AT_ONCE)
    for done, rows in enumerate(groups):
        run.progress(done / len(groups))
        yield rows, *functions_reaching(functions, data, rows)


def functions_reaching(
    functions: BasisFunctions, data: Observations, rows: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Return the columns of P that are not zero on some neighbouring rows, and P' there."""
    points = data.points[rows]
    near = np.flatnonzero(Box.around(points).distance(functions.centres) < functions.major)
    block = functions.take(near).at(data.space, points)
    present = block.any(axis=1)
    return near[present], block[present]
