"""The kriging system  A α + P μ = z,  P'α = B⁻¹ μ,  solved for the whole layer at once.

Each cell is conditioned on the part of its halo that earlier cells own, which gives a sparse U
with U'U ≈ A⁻¹ (block Vecchia), and from it Q ≈ B⁻¹ + P'A⁻¹P. That pair is accurate enough for
the variance. For the prediction it preconditions conjugate gradients on the exact A, so the
surface has no seams.
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ..covariance.basis import Basis
from ..covariance.components import Amplitudes, Sites
from ..data.observations import Observations
from ..errors import InputError
from ..messages import option, tr
from ..runtime import dense
from ..runtime.executor import threaded
from ..runtime.products import product
from ..runtime.run import Run
from .cells import Cell, Turns
from .dissection import Precision

_TOLERANCE = 5e-4  # on the largest residual, in standard deviations of the data
_RELATIVE_TOLERANCE = 0.02  # and in those of A, for surfaces so smooth that A is tiny
_MOST_ITERATIONS = 200


class Blocks(NamedTuple):
    """A cell's matrices on some rows. P' and the factor have the least precision that will do."""

    basis: np.ndarray  # (columns, rows) P'
    matrix: np.ndarray  # A
    factor: np.ndarray  # its Cholesky factor


class _Rows(NamedTuple):
    """One cell's rows of U and of P."""

    own: np.ndarray
    given: np.ndarray  # the earlier part of the near halo, then the cell's own points
    whitening: np.ndarray  # (own, given)
    columns: np.ndarray
    basis: np.ndarray  # (columns, own)


class System:
    """Vectors are rows throughout, and several can be solved together."""

    def __init__(
        self,
        basis: Basis,
        cells: Cell,
        observations: Observations,
        size: float,
        run: Run,
    ) -> None:
        """`size` is about the bytes that it will take."""
        self.basis = basis
        self.observations = observations
        self._covariance = basis.sparse_part
        self.sites = _sites_of(basis, cells, run)
        self._noise = self._covariance.noise(self.sites, observations)
        self._variances = Amplitudes(basis.model.components).variance(self.sites)
        self._turns = Turns(cells)
        leaves = self._turns.leaves
        self.precision = Precision(cells, basis)
        kept = self.precision.factorise(self._whiten, size, run)
        self._rows = [_Rows(*kept[leaf][0]) for leaf in leaves]
        counts, columns, entries = map(np.concatenate, zip(*(kept[leaf][1] for leaf in leaves)))
        # H, where A = H + H', with its rows in the order of the cells.
        self._order = np.concatenate([leaf.own for leaf in leaves])
        self._half = sparse.csr_matrix(
            (entries, columns, np.append(0, np.cumsum(counts))), (len(observations),) * 2
        )

    def half_covariance(self) -> sparse.csr_matrix:
        """Return H, where A = H + H'."""
        return self._half[np.argsort(self._order)].astype(float, copy=False)

    def solve(self, values: np.ndarray, run: Run) -> tuple[np.ndarray, np.ndarray]:
        """Return α and μ for each row of `values`, shape (k, n)."""
        variances = self._covariance.variance(self.sites) + self._noise
        smallest = _RELATIVE_TOLERANCE * np.sqrt(np.median(variances))
        spread = np.sqrt(np.mean(values**2, axis=1, keepdims=True))
        tolerance = min(_TOLERANCE, smallest) * spread
        weights, coefficients, fitted = self._approximate(values)
        residual = values - self.covariance_times(weights) - fitted
        directions, previous = (weights, coefficients, fitted), np.inf  # no weight at first
        for turn in range(_MOST_ITERATIONS):
            run.check()
            if self.basis.allows_single and not turn:
                self._refine(weights, coefficients, residual)
            if (abs(residual) <= tolerance).all():
                break
            steps = self._approximate(residual)
            size = np.sum(residual * steps[0], axis=1, keepdims=True)
            directions = tuple(new + size / previous * old for new, old in zip(steps, directions))
            change = self.covariance_times(directions[0]) + directions[2]
            length = size / (np.sum(directions[0] * change, axis=1, keepdims=True) + 1e-300)
            weights += length * directions[0]
            coefficients += length * directions[1]
            residual -= length * change
            previous = size + 1e-300
        if not (abs(residual) <= tolerance).all():
            _report_unconverged(float(np.max(abs(residual) / (spread + 1e-300))), run)
        return weights, coefficients

    def _refine(self, weights: np.ndarray, coefficients: np.ndarray, residual: np.ndarray) -> None:
        """Take a step that restores P'α = B⁻¹μ. Rounding upsets it, and the others only keep it."""
        defect = self.project(weights) - coefficients
        defect[:, self.basis.trend] += coefficients[:, self.basis.trend]
        steps = self._approximate(residual, defect)
        weights += steps[0]
        coefficients += steps[1]
        residual -= self.covariance_times(steps[0]) + steps[2]

    @property
    def precisions(self) -> np.ndarray:
        """The diagonal of U'U."""
        result = np.zeros(len(self.observations))
        for rows in self._rows:
            result[rows.given] += np.einsum("ij,ij->j", rows.whitening, rows.whitening)
        return result

    def blocks(self, cell: Cell, rows: np.ndarray) -> Blocks:
        """Return the dense matrices of a cell, at some of the observations."""
        sites = self.sites.take(rows)
        matrix = self._covariance.between(sites, sites)
        matrix.flat[:: len(matrix) + 1] += self._noise[rows]
        factor = (dense.quickest_cholesky if self.basis.allows_single else dense.cholesky)(matrix)
        # A value must stand out from the rounding of what the earlier ones say of it.
        ratios = self._variances[rows] / factor.diagonal() ** 2
        dtype = self.basis.precision_for(ratios.max(initial=0))
        return Blocks(self.basis.at(sites, cell.columns, dtype)[0], matrix, factor)

    def covariance_times(self, vectors: np.ndarray) -> np.ndarray:
        """Return A v."""
        columns = _columns(vectors).astype(self._half.dtype, copy=False)
        result = (self._half.T @ columns[self._order]).astype(float, copy=False)
        result[self._order] += self._half @ columns
        return np.atleast_2d(result.T)

    def basis_times(self, coefficients: np.ndarray) -> np.ndarray:
        """Return P c."""
        coefficients = _columns(coefficients)
        result = np.empty((len(self.observations), *coefficients.shape[1:]))
        for rows in self._rows:
            result[rows.own] = _times(rows.basis.T, coefficients, rows.columns)
        return np.atleast_2d(result.T)

    def project(self, vectors: np.ndarray) -> np.ndarray:
        """Return P'v."""
        vectors = _columns(vectors)
        result = np.zeros((self.basis.size, *vectors.shape[1:]))
        for rows in self._rows:
            result[rows.columns] += _times(rows.basis, vectors, rows.own)
        return np.atleast_2d(result.T)

    def _approximate(
        self, values: np.ndarray, defect: np.ndarray | float = 0.0
    ) -> tuple[np.ndarray, ...]:
        """Return α, μ and P μ, with U'U in place of A⁻¹. B⁻¹μ exceeds P'α by `defect`."""
        coefficients = self.precision.solve(self.project(self._nearly_inverse(values)) + defect)
        fitted = self.basis_times(coefficients)
        return self._nearly_inverse(values - fitted), coefficients, fitted

    def _nearly_inverse(self, vectors: np.ndarray) -> np.ndarray:
        vectors = _columns(vectors)
        result = np.zeros(vectors.shape)
        for rows in self._rows:
            white = _times(rows.whitening, vectors, rows.given)
            result[rows.given] += product(rows.whitening.T, white)
        return np.atleast_2d(result.T)

    def _whiten(self, cell: Cell) -> tuple[np.ndarray, tuple]:
        """Return the cell's rows of U P, transposed, and those of U, P and H to keep."""
        near, far = (self._turns.before(cell, rows) for rows in (cell.halo, cell.fringe))
        given = np.concatenate([near, cell.own])
        own = slice(len(near), None)
        basis, matrix, factor = self.blocks(cell, given)
        dtype = basis.dtype
        whitening = dense.last_rows_of_inverse(factor.astype(dtype, copy=False), cell.size)
        reached = basis[:, own].any(axis=1)
        rows = _Rows(cell.own, given, whitening, cell.columns[reached], basis[reached, own])
        with_far = self._covariance.between(self.sites.take(cell.own), self.sites.take(far))
        half = _half_rows(np.hstack([with_far, matrix[own]], dtype=dtype), np.append(far, given))
        return product(basis, whitening.T), (rows, half)


def _half_rows(block: np.ndarray, linked: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the counts, columns and non-zeros of a cell's rows of H.

    `block` is its rows of A at the `linked` points, which end with its own. It is overwritten.
    """
    own = block[:, -len(block) :]
    own *= np.tri(len(block), dtype=bool)
    own[np.diag_indices(len(block))] /= 2
    entries = np.flatnonzero(block != 0)
    starts = np.searchsorted(entries, len(linked) * np.arange(len(block) + 1))
    return np.diff(starts), linked.astype(np.int32)[entries % len(linked)], block.take(entries)


def _times(matrix: np.ndarray, vectors: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Multiply some rows of the vectors by a matrix, in its precision."""
    return product(matrix, vectors.take(rows, axis=0).astype(matrix.dtype, copy=False))


def _columns(vectors: np.ndarray) -> np.ndarray:
    """Return the vectors with each point's entries side by side, for a cell to gather."""
    return vectors[0] if len(vectors) == 1 else np.ascontiguousarray(vectors.T)


def _report_unconverged(misfit: float, run: Run) -> None:
    """Warn that the solve has not converged. `misfit` is the largest residual, in SDs."""
    if not math.isfinite(misfit):
        raise InputError(
            tr("The kriging system cannot be solved with this covariance. Set {nugget} above 0, or "
               "choose a rougher covariance.", nugget=option("nugget"))
        )  # fmt: skip
    run.warn(
        tr("The kriging system did not converge: near some points the map is off by {misfit:.2g} "
           "times the values' standard deviation, and it may be more between them. Set {nugget} "
           "above 0, or choose a rougher covariance.", misfit=misfit, nugget=option("nugget"))
    )  # fmt: skip


def _sites_of(basis: Basis, cells: Cell, run: Run) -> Sites:
    """Return the data's sites, with the share of each level left to A, and what P misses."""
    sites = basis.data
    is_sparse = basis.lattices.is_left.any(axis=1) | basis.misses_variance
    is_left = basis.lattices.is_left.any(axis=0)
    matters = np.ones(basis.size, dtype=bool)  # a level that is nowhere left to A does not
    matters[: basis.lattices.size] = is_left[basis.lattices.level_of]
    remainder = np.zeros(sites.remainder.shape)
    missed = np.zeros(len(sites)) if basis.misses_variance else None

    def fill(cell: Cell) -> None:
        rows = cell.own[is_sparse[cell.own]]
        left = basis.at(sites.take(rows), cell.columns[matters[cell.columns]])[1]
        remainder[rows] = left.remainder * is_left
        if missed is not None:
            missed[rows] = left.missed

    list(threaded(fill, (c for c in cells.leaves() if is_sparse[c.own].any()), run))
    return replace(sites, remainder=remainder, missed=missed)
