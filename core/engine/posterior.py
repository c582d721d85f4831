"""A prior conditioned on observations, and what it gives at targets."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TypeVar

import numpy as np
from scipy.spatial import cKDTree

from ..errors import InputError
from ..messages import option, tr
from ..run import Run
from .basis import Basis
from .blas import one_blas_thread
from .cells import build_cells
from .covariance import Covariance
from .crowd import Crowd, is_crowded
from .memory import factor_bytes
from .observations import Observations
from .parallel import gathered, threaded
from .prior import Prior
from .system import System
from .tile import Tile
from .walk import Branch, Branches

Result = TypeVar("Result")

CLASSICAL_POINTS = 1000  # up to here one cell holds everything, and the basis is not needed
LARGEST_CELL = 4000
SMALLEST_CELL = 380
_CELL_PER_NEIGHBOUR = 7
_WORK_PER_FORK = 30_000  # targets and points together


class Posterior:
    """`weights` is α, one for each observation, and `coefficients` is μ, one for each column."""

    def __init__(self, prior: Prior, observations: Observations, run: Run) -> None:
        self.observations, self.covariance = observations, Covariance(prior)
        points, limit = observations.points, cell_limit(prior, observations.points)
        with one_blas_thread():
            trend_size = observations.design.shape[1]
            self.basis = Basis(self.covariance, points, trend_size, lattices=len(points) > limit)
            run.check()
            self.cells = build_cells(points, self.basis, limit)
            size = factor_bytes(len(points), limit / SMALLEST_CELL)
            self.system = System(self.basis, self.cells, observations, size, run.part(0.1, 0.9))
            (self.weights,), (self.coefficients,) = self.system.solve(
                observations.values[None], run
            )

    def predict(self, points: np.ndarray, design: np.ndarray, run: Run) -> np.ndarray:
        """Rows of prediction, variance of the surface, and nugget."""

        def krige(tile: Tile, rows: np.ndarray) -> np.ndarray:
            if is_crowded(tile, len(rows)):
                crowd = Crowd(tile, self.weights, self.coefficients)
                return crowd.predict(points[rows], design[rows])
            result = np.empty((3, len(rows)))
            for part, links in tile.links(points[rows], design[rows]):
                mean = tile.mean(links, self.weights, self.coefficients)
                result[:, part] = mean, tile.variance(links), links.sites.nugget
            return result

        return self.tabulate(points, krige, np.empty((3, len(points))), run)

    def predict_mean(self, points: np.ndarray, design: np.ndarray, run: Run) -> np.ndarray:
        """The first row of `predict`, and NaN for the others. It needs neither C nor any solve."""

        def krige(tile: Tile, rows: np.ndarray) -> np.ndarray:
            parts = tile.links(points[rows], design[rows])
            return np.hstack([tile.mean(p, self.weights, self.coefficients) for _, p in parts])

        result = np.full((3, len(points)), np.nan)
        self.tabulate(points, krige, result[0], run, with_covariance=False)
        return result

    def leave_one_out(self, run: Run) -> np.ndarray:
        """Rows of error (observed - predicted from the others) and its variance."""

        def own_precisions(tile: Tile, rows: np.ndarray) -> np.ndarray:
            return tile.own_precisions()[np.searchsorted(tile.cell.own, rows)]

        points = self.observations.points
        precisions = self.tabulate(points, own_precisions, np.empty(len(points)), run)
        return np.array([self.weights / precisions, 1 / precisions])

    def trend_estimate(self) -> tuple[np.ndarray, np.ndarray]:
        """The trend's coefficients and their covariance."""
        columns = self.basis.trend
        picks = np.eye(len(columns), self.basis.size, self.basis.size - len(columns))
        whitened = self.system.precision.whiten(picks)
        return self.coefficients[columns], whitened @ whitened.T

    def tabulate(
        self,
        points: np.ndarray,
        task: Callable[[Tile, np.ndarray], np.ndarray],
        out: np.ndarray,
        run: Run,
        *,
        with_covariance: bool = True,
    ) -> np.ndarray:
        """Set `out[..., rows] = task(tile, rows)` in every cell. Tasks may run in a fork."""

        def work(branch: Branch) -> list[tuple[np.ndarray, np.ndarray]]:
            return [(rows, task(tile, rows)) for tile, rows in self._tiles(branch, points, run)]

        branches = Branches(self.system.precision.root, points, with_covariance=with_covariance)
        shares = (len(points) + len(self.observations)) // _WORK_PER_FORK
        for _, found in gathered(work, branches, run, shares=shares, size=out.nbytes):
            for rows, values in found:
                out[..., rows] = values
        return out

    def visit(
        self, points: np.ndarray, task: Callable[[Tile, np.ndarray], Result], run: Run
    ) -> list[Result]:
        """Run `task(tile, rows)` on threads, for the rows of `points` that fall in each cell."""

        def work(branch: Branch) -> list[Result]:
            return [task(tile, rows) for tile, rows in self._tiles(branch, points, run)]

        branches, results = Branches(self.system.precision.root, points, with_covariance=True), []
        for done, found in enumerate(threaded(work, branches, run), 1):
            results += found
            run.progress(done / len(branches))
        return results

    def _tiles(
        self, branch: Branch, points: np.ndarray, run: Run
    ) -> Iterator[tuple[Tile, np.ndarray]]:
        for cell, covariance, rows in branch.leaves(points):
            run.check()
            yield Tile(self.system, cell, covariance), rows


def cell_limit(prior: Prior, points: np.ndarray) -> int:
    """The most points in a cell and its halo: several times those within the taper's range."""
    if len(points) <= CLASSICAL_POINTS:
        return CLASSICAL_POINTS
    if not prior.terms:
        return SMALLEST_CELL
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
    return int(np.clip(_CELL_PER_NEIGHBOUR * neighbours, SMALLEST_CELL, LARGEST_CELL))
