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
from ..covariance.components import Sites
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
        self._turns = Turns(cells)
        leaves = self._turns.leaves
        self.precision = Precision(cells, basis)
        kept = self.precision.factorise(self._whiten, size, run)
        self._rows = [_Rows(*kept[leaf][0]) for leaf in leaves]
        row, column, entries = map(np.concatenate, zip(*(kept[leaf][1] for leaf in leaves)))
        # H, where A = H + H'.
        self.half_covariance = sparse.coo_matrix(
            (entries, (row, column)), shape=(len(observations),) * 2
        )

    def solve(self, values: np.ndarray, run: Run) -> tuple[np.ndarray, np.ndarray]:
        """Return α and μ for each row of `values`, shape (k, n)."""
        variances = self._covariance.variance(self.sites)
        variances += self._covariance.noise(self.sites, self.observations)
        smallest = _RELATIVE_TOLERANCE * np.sqrt(np.median(variances))
        spread = np.sqrt(np.mean(values**2, axis=1, keepdims=True))
        tolerance = min(_TOLERANCE, smallest) * spread
        weights, coefficients, fitted = self._approximate(values)
        residual = values - self.covariance_times(weights) - fitted
        directions, previous = (weights, coefficients, fitted), np.inf  # no weight at first
        for _ in range(_MOST_ITERATIONS):
            run.check()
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

    def covariance_times(self, vectors: np.ndarray) -> np.ndarray:
        """Return a v."""
        half = self.half_covariance
        columns = _columns(vectors)
        return (half @ columns + half.T @ columns).T

    def basis_times(self, coefficients: np.ndarray) -> np.ndarray:
        """Return P c."""
        result = np.empty((len(self.observations), len(coefficients)))
        coefficients = _columns(coefficients)
        for rows in self._rows:
            result[rows.own] = product(rows.basis.T, coefficients.take(rows.columns, axis=0))
        return result.T

    def project(self, vectors: np.ndarray) -> np.ndarray:
        """Return P'v."""
        result = np.zeros((self.basis.size, len(vectors)))
        vectors = _columns(vectors)
        for rows in self._rows:
            result[rows.columns] += product(rows.basis, vectors.take(rows.own, axis=0))
        return result.T

    def _approximate(self, values: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Return α, μ and P μ, with U'U in place of A⁻¹."""
        coefficients = self.precision.solve(self.project(self._nearly_inverse(values)))
        fitted = self.basis_times(coefficients)
        return self._nearly_inverse(values - fitted), coefficients, fitted

    def _nearly_inverse(self, vectors: np.ndarray) -> np.ndarray:
        result = np.zeros(vectors.T.shape)
        vectors = _columns(vectors)
        for rows in self._rows:
            white = product(rows.whitening, vectors.take(rows.given, axis=0))
            result[rows.given] += product(rows.whitening.T, white)
        return result.T

    def _whiten(self, cell: Cell) -> tuple[np.ndarray, tuple]:
        """Return the cell's rows of U P, transposed, and those of U, P and A to keep."""
        near, far = (self._turns.before(cell, rows) for rows in (cell.halo, cell.fringe))
        given = np.concatenate([near, cell.own])
        sites = self.sites.take(given)
        observations = self.observations.take(given)
        basis = self.basis.at(sites, cell.columns)[0]
        matrix = self._covariance.among(sites, observations)
        own = slice(len(near), None)
        whitening = dense.last_rows_of_inverse(dense.cholesky(matrix), cell.size)
        reached = basis[:, own].any(axis=1)
        rows = _Rows(cell.own, given, whitening, cell.columns[reached], basis[reached, own])
        links = self._half_rows(cell, matrix[own], sites.take(own), given, far)
        return product(basis, whitening.T), (rows, links)

    def _half_rows(
        self, cell: Cell, near: np.ndarray, own: Sites, given: np.ndarray, far: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Return the cell's non-zeros of H."""
        block = np.hstack([self._covariance.between(own, self.sites.take(far)), near])
        diagonal = np.arange(block.shape[1] - cell.size, block.shape[1])
        block[np.arange(cell.size), diagonal] /= 2
        entries = np.flatnonzero((block != 0) & (np.arange(block.shape[1]) <= diagonal[:, None]))
        row, column = np.divmod(entries, block.shape[1])
        linked = np.concatenate([far, given]).astype(np.int32)
        return cell.own.astype(np.int32)[row], linked[column], block.take(entries)


def _columns(vectors: np.ndarray) -> np.ndarray:
    """Return the vectors with each point's entries side by side, for a cell to gather."""
    return np.ascontiguousarray(vectors.T)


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
    remainder = np.zeros(sites.remainder.shape)
    missed = np.zeros(len(sites)) if basis.misses_variance else None

    def fill(cell: Cell) -> None:
        rows = cell.own[is_sparse[cell.own]]
        left = basis.at(sites.take(rows), cell.columns)[1]
        remainder[rows] = left.remainder
        if missed is not None:
            missed[rows] = left.missed

    list(threaded(fill, (c for c in cells.leaves() if is_sparse[c.own].any()), run))
    return replace(sites, remainder=remainder, missed=missed)
