"""A, the sparse covariance of the small scales and the noise, and exact products with A⁻¹."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...covariance.functions import BasisFunctions
from ...covariance.kernel_table import KernelTable
from ...covariance.matrices import RELATIVE_JITTER
from ...data.observations import Observations
from ...runtime.run import Run
from .moments import Moments, blocks_of
from .small_scale import noise_variances
from .sparse_cholesky import Factor
from .variogram import VariogramModel

_COLUMNS_AT_ONCE = 48


def tapered_matrix(model: VariogramModel, data: Observations) -> sparse.csc_matrix:
    """A, with the same jitter as the predictor gives it."""
    term, reach, points = model.term, model.taper_range, data.points
    first, second = data.space.neighbours(points).pairs(reach)
    squared = data.space.paired_distances(points[first], points[second]) ** 2
    values = KernelTable(lambda distance: term.at(distance, reach), reach)(squared)
    upper = sparse.csc_matrix((values, (first, second)), shape=(len(data), len(data)))
    diagonal = term.variance * (1 + RELATIVE_JITTER) + noise_variances(model.nugget, data)
    return sparse.csc_matrix(upper + upper.T + sparse.diags(diagonal))


def weighted_moments(
    factor: Factor, functions: BasisFunctions, data: Observations, run: Run
) -> Moments:
    """P'A⁻¹P, P'A⁻¹z and z'A⁻¹z. Only a few columns of P are dense at a time."""
    blocks, size = list(blocks_of(functions, data, run.part(0, 0.1))), len(functions)
    weighted, gram, scores = factor.solve(data.values), np.zeros((size, size)), np.zeros(size)
    for rows, columns, block in blocks:
        scores[columns] += block @ weighted[rows]
    for start in range(0, size, _COLUMNS_AT_ONCE):
        run.progress(0.1 + 0.9 * start / size)
        stop = min(start + _COLUMNS_AT_ONCE, size)
        right = np.zeros((stop - start, len(data)))
        for rows, columns, block in blocks:
            part = slice(*np.searchsorted(columns, [start, stop]))
            right[columns[part, None] - start, rows] = block[part]
        solved = np.ascontiguousarray(factor.solve(right.T))
        for rows, columns, block in blocks:
            lower = np.searchsorted(columns, start)
            gram[columns[lower:], start:stop] += block[lower:] @ solved[rows]
    gram = np.tril(gram) + np.tril(gram, -1).T
    return Moments(gram, scores, float(data.values @ weighted), len(data))
