"""A, the sparse covariance of the small scales and the noise: its rows, factor and products.

The factor is CHOLMOD's where scikit-sparse is installed, and SciPy's SuperLU elsewhere.
"""

from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ...covariance.basis import Basis
from ...covariance.components import RELATIVE_JITTER
from ...covariance.functions import BasisFunctions
from ...covariance.terms import table_of
from ...data.observations import Observations
from ...errors import InputError
from ...geometry.space import Space
from ...messages import grouped, tr
from ...runtime import dense
from ...runtime.executor import threaded, with_progress
from ...runtime.memory import solvable_points
from ...runtime.products import product
from ...runtime.run import Run
from ...solver.cells import Cell, Turns, build_cells
from ...solver.posterior import cell_limit
from .moments import Block, Moments, blocks_of, functions_reaching, summed_moments
from .small_scale import noise_variances
from .variogram import VariogramModel

_VARIABLE = "TAPERKRIG_SOLVER"
_INDEFINITE = "the matrix is not positive definite"

_COLUMNS_AT_ONCE = 48
_MOST_EXACT = 10_000  # points
_CELLS_AT_ONCE = 8

_MOST_POINTS = 250_000
# Ordered pairs that share a square one taper range wide. A has about π times as many non-zeros.
_PAIRS_PER_POINT = 64
_PAIRS_ALWAYS_ALLOWED = 4_000_000


@dataclass(frozen=True)
class Factor:
    """Of a symmetric positive definite matrix A."""

    solve: Callable[[np.ndarray], np.ndarray]  # A⁻¹b, for b of shape (n,) or (n, k)
    log_determinant: float


def factorise(matrix: sparse.spmatrix) -> Factor:
    """Return the Cholesky factor of a sparse matrix, of which both triangles must be stored.

    Raise LinAlgError unless the matrix is positive definite.
    """
    matrix = sparse.csc_matrix(matrix, dtype=np.float64)
    factor = _by_cholmod(matrix) if solver_name() == "cholmod" else _by_superlu(matrix)
    # In simplicial mode CHOLMOD accepts an indefinite matrix, and only this shows it.
    if not np.isfinite(factor.log_determinant):
        raise np.linalg.LinAlgError(_INDEFINITE)
    return factor


def solver_name() -> str:
    """Return the solver that TAPERKRIG_SOLVER names, or else the fastest that is installed."""
    wanted = os.environ.get(_VARIABLE, "").strip().lower()
    if wanted not in ("", "scipy", "cholmod"):
        raise InputError(
            tr("{name} is {value}; it must be scipy or cholmod.", name=_VARIABLE, value=wanted)
        )
    if wanted != "scipy" and _cholmod() is not None:
        return "cholmod"
    if wanted == "cholmod":
        raise InputError(
            tr(
                "{name} asks for CHOLMOD, but scikit-sparse is not installed. Install it, or "
                "unset {name}.",
                name=_VARIABLE,
            )
        )
    return "scipy"


def _cholmod() -> Any:
    try:
        return import_module("sksparse.cholmod")
    except (ImportError, ValueError):  # ValueError: built against another NumPy
        return None


def _by_cholmod(matrix: sparse.csc_matrix) -> Factor:
    cholmod = _cholmod()
    try:
        if hasattr(cholmod, "cho_factor"):  # scikit-sparse 0.5
            factor = cholmod.cho_factor(sparse.csc_array(matrix), lower=True)
            solve = factor.solve
        else:
            factor = cholmod.cholesky(matrix)
            solve = factor.solve_A
    except cholmod.CholmodNotPositiveDefiniteError as error:
        raise np.linalg.LinAlgError(_INDEFINITE) from error
    with np.errstate(invalid="ignore", divide="ignore"):
        return Factor(solve, float(factor.logdet()))


def _by_superlu(matrix: sparse.csc_matrix) -> Factor:
    """Return the factor from SuperLU: without pivoting, LU is L D L'."""
    try:
        factor = splu(
            matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True}
        )
    except RuntimeError as error:
        raise np.linalg.LinAlgError(_INDEFINITE) from error
    pivots = factor.U.diagonal()
    if (pivots <= 0).any() or (factor.perm_r != factor.perm_c).any():
        raise np.linalg.LinAlgError(_INDEFINITE)
    return Factor(factor.solve, float(np.log(pivots).sum()))


Weighting = Callable[[BasisFunctions, Run], Moments]


def weighting_by(model: VariogramModel, data: Observations, run: Run) -> Weighting:
    """Return a callable that gives basis functions' moments under A⁻¹, exactly for few points."""
    if len(data) > _MOST_EXACT:
        return CellWeighting(model, data, run)
    factor = factorise(tapered_matrix(model, data))
    return lambda functions, run: weighted_moments(factor, functions, data, run)


class CellWeighting:
    """With U'U in place of A⁻¹, as in the predictor: a cell is conditioned on the points near it.

    U P is as sparse as P, whereas every column of the exact A⁻¹P is full.
    """

    def __init__(self, model: VariogramModel, data: Observations, run: Run) -> None:
        self._data = data
        covariance = model.in_space(data.space)
        basis = Basis(covariance, covariance.sites_of(data), with_knots=True)
        turns = Turns(build_cells(data.points, basis, cell_limit(covariance, data.points)))

        def rows_of_u(leaf: Cell) -> tuple[np.ndarray, np.ndarray]:
            given = np.concatenate(
                [turns.before(leaf, np.append(leaf.fringe, leaf.halo)), leaf.own]
            )
            matrix = basis.sparse_part.among(basis.data.take(given), data.take(given))
            return given, dense.last_rows_of_inverse(dense.cholesky(matrix), leaf.size)

        self._cells = list(threaded(rows_of_u, turns.leaves, run))

    def __call__(self, functions: BasisFunctions, run: Run) -> Moments:
        data = self._data
        cells = self._cells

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
    """Return the sparse covariance matrix A, with the same jitter as the predictor gives it."""
    points = data.points
    first, second = data.space.neighbours(points).pairs(model.term.taper_range)
    squared = data.space.paired_distances(points[first], points[second]) ** 2
    values = table_of(((model.term, model.sill),))(squared)
    upper = sparse.csc_matrix((values, (first, second)), shape=(len(data), len(data)))
    diagonal = model.sill * (1 + RELATIVE_JITTER) + noise_variances(model.nugget, data)
    return sparse.csc_matrix(upper + upper.T + sparse.diags(diagonal))


def weighted_moments(
    factor: Factor, functions: BasisFunctions, data: Observations, run: Run
) -> Moments:
    """Return P'A⁻¹P, P'A⁻¹z and z'A⁻¹z. Only a few columns of P are dense at a time."""
    blocks = list(blocks_of(functions, data, run.part(0, 0.1)))
    size = len(functions)
    weighted = factor.solve(data.values)
    gram = np.zeros((size, size))
    scores = np.zeros(size)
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


def bounded_subset(
    space: Space, data: Observations, taper_range: float, seed: int, run: Run
) -> Observations:
    """Return a subset small enough to fit the covariance to, thinning the densest places first.

    The prediction still uses every row.
    """
    rows = np.random.default_rng(seed).permutation(len(data))
    rows = rows[: min(_MOST_POINTS, solvable_points(len(data), run))]
    if taper_range:
        rows = rows[_uncrowded(space.lattice(taper_range).occupied(data.points[rows])[1])]
    if len(rows) < len(data):
        run.info(
            tr(
                "The covariance is estimated from {count} of the {total} locations, to bound the "
                "memory. The prediction uses them all.",
                count=grouped(len(rows)),
                total=grouped(len(data)),
            )
        )
    return data.take(np.sort(rows))


def _uncrowded(square_of: np.ndarray) -> np.ndarray:
    """Return the positions of each square's first rows, as many as the bound on pairs allows."""
    counts = np.bincount(square_of)
    order = np.argsort(square_of, kind="stable")
    rank = np.arange(len(order)) - (np.cumsum(counts) - counts)[square_of[order]]
    # The row of rank r in a square adds 2r + 1 pairs.
    pairs = np.cumsum(np.bincount(rank, 2.0 * rank + 1))
    allowed = max(_PAIRS_PER_POINT * len(order), _PAIRS_ALWAYS_ALLOWED)
    return order[rank < np.searchsorted(pairs, allowed, side="right")]
