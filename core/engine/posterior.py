"""The predictor that every method shares.

    prediction = p₀'μ + λ'(z - Pμ)      variance = a₀₀ - λ'a₀ + u'Cu
    λ = A⁻¹a₀                           u = p₀ - P'λ

μ and C are global. A⁻¹ decays quickly, so λ comes from a dense solve on one cell and its halo.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TypeVar

import numpy as np
from scipy.spatial import cKDTree

from ..errors import InputError
from ..messages import option, tr
from ..run import Run
from . import dense
from .basis import Basis
from .cells import Cell, build_cells
from .covariance import Covariance, Sites
from .fronts import Front, Precision
from .observations import Observations
from .parallel import one_blas_thread, threaded
from .prior import Prior

Result = TypeVar("Result")

CLASSICAL_POINTS = 1000  # up to here one cell holds everything, and the basis is not needed
LARGEST_CELL = 4000
_SMALLEST_CELL = 450
_CELL_PER_NEIGHBOUR = 8
_ENTRIES_AT_ONCE = 150_000  # of a targets × points matrix: it should stay in the cache
_TARGETS_PER_TASK = 20_000


@dataclass(frozen=True, eq=False)
class Weights:
    """How a tile kriges some targets."""

    sites: Sites
    basis: np.ndarray  # (columns, m) p₀
    links: np.ndarray  # (m, points) a₀
    weights: np.ndarray  # (m, points) λ
    gap: np.ndarray  # (columns, m) u


class Tile:
    """One cell's dense system: its own points first, then its halo."""

    def __init__(
        self, posterior: Posterior, cell: Cell, coefficient_covariance: np.ndarray
    ) -> None:
        self.posterior, self.cell = posterior, cell
        self.rows = np.concatenate([cell.own, cell.halo])
        self.basis, self.sites, self.factor = posterior.system(self.rows, cell.columns)
        self.coefficients = posterior.precision.mean[cell.columns]
        self.coefficient_covariance = coefficient_covariance
        self.residuals = posterior.observations.values[self.rows] - self.coefficients @ self.basis

    def weights(self, points: np.ndarray, design: np.ndarray) -> Weights:
        """For targets inside the cell."""
        covariance = self.posterior.covariance
        basis, sites = self.posterior.basis.at(covariance.sites(points), design, self.cell.columns)
        links = covariance.between(sites, self.sites)
        weights = dense.solve(self.factor, links)
        return Weights(sites, basis, links, weights, basis - self.basis @ weights.T)

    def predict(self, points: np.ndarray, design: np.ndarray) -> np.ndarray:
        """Rows of prediction, variance of the surface, and nugget, for targets inside the cell."""
        result = np.empty((3, len(points)))
        step = max(_ENTRIES_AT_ONCE // max(len(self.rows), len(self.basis), 1), 256)
        for start in range(0, len(points), step):
            part = slice(start, start + step)
            found = self.weights(points[part], design[part])
            variance = self.posterior.covariance.variance(found.sites)
            variance -= np.einsum("ij,ij->i", found.weights, found.links)
            variance += np.einsum("ij,ij->j", self.coefficient_covariance @ found.gap, found.gap)
            mean = self.coefficients @ found.basis + found.weights @ self.residuals
            result[:, part] = mean, np.maximum(variance, 0), found.sites.nugget
        return result

    def leave_one_out(self) -> np.ndarray:
        """Rows of error (observed - predicted) and its variance, for the cell's own points."""
        own = dense.solve(self.factor, np.eye(self.cell.size, len(self.rows)))
        gap = self.basis @ own.T
        precision = own.diagonal() - np.einsum("ij,ij->j", self.coefficient_covariance @ gap, gap)
        precision = np.maximum(precision, 1e-12 * own.diagonal())
        return np.array([own @ self.residuals / precision, 1 / precision])


class Posterior:
    """A prior conditioned on observations."""

    def __init__(self, prior: Prior, observations: Observations, run: Run) -> None:
        self.observations, self.covariance = observations, Covariance(prior)
        points, limit = observations.points, cell_limit(prior, observations.points)
        with one_blas_thread():
            trend_size = observations.design.shape[1]
            self.basis = Basis(self.covariance, points, trend_size, lattices=len(points) > limit)
            run.check()
            self.cells = build_cells(points, self.basis, limit)
            self._sites = self.covariance.sites(points)
            self._turn = np.empty(len(points), dtype=int)
            for turn, leaf in enumerate(self.cells.leaves()):
                self._turn[leaf.own] = turn
            self.precision = Precision(self.cells, self.basis, self._whiten, run)

    def system(self, rows: np.ndarray, columns: np.ndarray) -> tuple[np.ndarray, Sites, np.ndarray]:
        """P', the sites and the Cholesky factor of A, for some observations."""
        observations = self.observations.take(rows)
        basis, sites = self.basis.at(self._sites.take(rows), observations.design, columns)
        return basis, sites, dense.cholesky(self.covariance.among(sites, observations))

    def predict(self, points: np.ndarray, design: np.ndarray, run: Run) -> np.ndarray:
        """Rows of prediction, variance of the surface, and nugget."""
        result = np.empty((3, len(points)))
        for rows, part in self.visit(points, lambda t, r: t.predict(points[r], design[r]), run):
            result[:, rows] = part
        return result

    def leave_one_out(self, run: Run) -> np.ndarray:
        """Rows of error (observed - predicted from the others) and its variance."""
        points = self.observations.points
        result = np.empty((2, len(points)))
        for _, (own, part) in self.visit(points, lambda t, _: (t.cell.own, t.leave_one_out()), run):
            result[:, own] = part
        return result

    def visit(
        self, points: np.ndarray, task: Callable[[Tile, np.ndarray], Result], run: Run
    ) -> Iterator[tuple[np.ndarray, Result]]:
        """Run `task(tile, rows)` on threads, for the rows of `points` that fall in each cell."""

        def work(job: tuple[Front, np.ndarray, Cell, np.ndarray]) -> tuple[np.ndarray, Result]:
            front, covariance, cell, rows = job
            return rows, task(Tile(self, cell, front.restrict(covariance, cell.columns)), rows)

        jobs = _descend(self.precision.root, np.empty((0, 0)), points, np.arange(len(points)))
        done = 0
        for rows, result in threaded(work, jobs if len(points) else (), run):
            done += len(rows)
            run.progress(done / len(points))
            yield rows, result

    def trend_estimate(self) -> tuple[np.ndarray, np.ndarray]:
        """The trend's coefficients and their covariance."""
        columns = self.basis.trend
        picks = np.eye(len(columns), self.basis.size, self.basis.size - len(columns))
        whitened = self.precision.whiten(picks)
        return self.precision.mean[columns], whitened @ whitened.T

    def _whiten(self, cell: Cell) -> tuple[np.ndarray, np.ndarray]:
        """Condition the cell on the part of its halo that earlier cells own (block Vecchia)."""
        earlier = cell.halo[self._turn[cell.halo] < self._turn[cell.own[0]]]
        rows = np.concatenate([earlier, cell.own])
        basis, _, factor = self.system(rows, cell.columns)
        values = dense.solve_lower(factor, self.observations.values[rows])
        return dense.solve_lower(factor, basis)[:, len(earlier) :], values[len(earlier) :]


def cell_limit(prior: Prior, points: np.ndarray) -> int:
    """The most points in a cell and its halo: several times those within the taper's range."""
    if len(points) <= CLASSICAL_POINTS:
        return CLASSICAL_POINTS
    if not prior.terms:
        return _SMALLEST_CELL
    probes = points[:: len(points) // 200]
    tree = cKDTree(points, balanced_tree=False, compact_nodes=False)
    neighbours = np.median(tree.query_ball_point(probes, prior.taper_range, return_length=True))
    if len(points) > LARGEST_CELL and neighbours > LARGEST_CELL / 4:
        raise InputError(
            tr(
                "The taper's range holds about {count} points, too many for a layer of this size. "
                "Shorten {option} or leave it out.",
                count=int(neighbours),
                option=option("taper_range"),
            )
        )
    return int(np.clip(_CELL_PER_NEIGHBOUR * neighbours, _SMALLEST_CELL, LARGEST_CELL))


def _descend(
    front: Front, of_kept: np.ndarray, points: np.ndarray, rows: np.ndarray
) -> Iterator[tuple[Front, np.ndarray, Cell, np.ndarray]]:
    """Carry C down to the leaves that hold a target, and to no others."""
    covariance = front.covariance(of_kept)
    if not front.children:
        for cell, inside in _route(front.cell, points, rows):
            for part in np.array_split(inside, -(-len(inside) // _TARGETS_PER_TASK)):
                yield front, covariance, cell, part
        return
    for child, inside in zip(front.children, front.cell.divide(points, rows)):
        if len(inside):
            yield from _descend(child, front.restrict(covariance, child.kept), points, inside)


def _route(cell: Cell, points: np.ndarray, rows: np.ndarray) -> Iterator[tuple[Cell, np.ndarray]]:
    if not cell.children:
        yield cell, rows
        return
    for child, inside in zip(cell.children, cell.divide(points, rows)):
        if len(inside):
            yield from _route(child, points, inside)
