"""A, the sparse covariance of the small scales and the noise, and products with A⁻¹."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy import sparse

from ...covariance.basis import Basis
from ...covariance.functions import BasisFunctions
from ...covariance.kernel_table import KernelTable
from ...covariance.matrices import RELATIVE_JITTER, Covariance
from ...covariance.prior import Prior
from ...data.observations import Observations
from ...runtime import dense
from ...runtime.executor import threaded, with_progress
from ...runtime.products import product
from ...runtime.run import Run
from ...solver.cells import Cell, Turns, build_cells
from ...solver.posterior import cell_limit
from .moments import Block, Moments, blocks_of, functions_reaching, summed_moments
from .small_scale import noise_variances
from .sparse_cholesky import Factor, factorise
from .variogram import VariogramModel

_COLUMNS_AT_ONCE = 48
_MOST_EXACT = 10_000  # points
_CELLS_AT_ONCE = 8

Weighting = Callable[[BasisFunctions, Run], Moments]


def weighting_by(model: VariogramModel, data: Observations, run: Run) -> Weighting:
    """What gives the moments of some functions under A⁻¹: exactly, unless there are many points."""
    if len(data) > _MOST_EXACT:
        return CellWeighting(model, data, run)
    factor = factorise(tapered_matrix(model, data))
    return lambda functions, run: weighted_moments(factor, functions, data, run)


class CellWeighting:
    """With U'U in place of A⁻¹, as in the predictor: a cell is conditioned on the points near it.

    U P is as sparse as P, whereas every column of the exact A⁻¹P is full.
    """

    def __init__(self, model: VariogramModel, data: Observations, run: Run) -> None:
        prior = Prior(data.space, model.taper_range, (model.term,), model.nugget)
        covariance, points, self._data = Covariance(prior), data.points, data
        basis = Basis(covariance, points, 0, lattices=True)
        turns = Turns(build_cells(points, basis, cell_limit(prior, points)))

        def rows_of_u(leaf: Cell) -> tuple[np.ndarray, np.ndarray]:
            given = np.concatenate(
                [turns.before(leaf, np.append(leaf.fringe, leaf.halo)), leaf.own]
            )
            matrix = covariance.among(covariance.sites(points[given]), data.take(given))
            return given, dense.last_rows_of_inverse(dense.cholesky(matrix), leaf.size)

        self._cells = list(threaded(rows_of_u, turns.leaves, run))

    def __call__(self, functions: BasisFunctions, run: Run) -> Moments:
        data, cells = self._data, self._cells

        def whitened(start: int) -> Block:
            own = cells[start : start + _CELLS_AT_ONCE]
            rows = np.unique(np.concatenate([given for given, _ in own]))
            columns, block = functions_reaching(functions, data, rows)
            both = np.column_stack([block.T, data.values[rows]])
            white = np.vstack([product(u, both[np.searchsorted(rows, given)]) for given, u in own])
            return columns, white[:, :-1].T, white[:, -1]

        starts = range(0, len(cells), _CELLS_AT_ONCE)
        blocks = with_progress(threaded(whitened, starts, run), len(starts), run)
        return summed_moments(blocks, len(functions))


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
            gram[columns[lower:], start:stop] += product(block[lower:], solved[rows])
    gram = np.tril(gram) + np.tril(gram, -1).T
    return Moments(gram, scores, float(data.values @ weighted), len(data))
