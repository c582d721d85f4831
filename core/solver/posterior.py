"""A prior conditioned on observations, and what it gives at targets."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from ..covariance.basis import Basis
from ..covariance.joint import covariance_for
from ..covariance.prior import Prior
from ..data.observations import Observations
from ..errors import InputError
from ..geometry.stacked import Stacked
from ..messages import option, tr
from ..runtime.blas import one_blas_thread
from ..runtime.forks import gathered
from ..runtime.memory import factor_bytes
from ..runtime.run import Run
from ..runtime.shared_arrays import Arrays
from .cells import build_cells
from .inverted_system import InvertedSystem, pays_to_invert
from .local_system import LocalSystem
from .stacked_cells import build_stacked_cells
from .system import System
from .walk import Branch, Branches

LARGEST_CELL = 4000
SMALLEST_CELL = 380
_WORK_PER_FORK = 30_000  # targets and points together


class Posterior:
    """`weights` is α, one for each observation, and `coefficients` is μ, one for each column."""

    def __init__(self, prior: Prior, observations: Observations, run: Run) -> None:
        self.observations, self.covariance = observations, covariance_for(prior)
        points, limit = observations.points, cell_limit(prior, observations.points)
        with one_blas_thread():
            self.basis = Basis(
                self.covariance, points, observations.design.shape[1],
                lattices=len(points) > limit, tracks=observations.tracks,
                design=observations.design,
            )  # fmt: skip
            run.check()
            if isinstance(prior.space, Stacked) and len(points) > limit:
                self.cells = build_stacked_cells(points, self.basis)
            else:
                self.cells = build_cells(points, self.basis, limit)
            size = factor_bytes(len(points), limit / SMALLEST_CELL)
            self.system = System(self.basis, self.cells, observations, size, run.part(0.1, 0.9))
            (self.weights,), (self.coefficients,) = self.system.solve(
                observations.values[None], run
            )

    def predict(self, points: np.ndarray, design: np.ndarray, run: Run) -> np.ndarray:
        """Rows of prediction, variance of the surface, and what a new measurement adds to it."""

        def krige(local: LocalSystem, rows: np.ndarray) -> np.ndarray:
            result = self._kriged(local, points[rows], design[rows])
            if self.basis.paths is not None:
                unseen = self.basis.unseen(self.covariance.sites(points[rows]))
                result[1] += np.ravel(unseen.power(2).sum(axis=1))
            return result

        result = self.tabulate(points, krige, np.empty((3, len(points))), run)
        if self.covariance.prior.tracks:
            result[2] += self.covariance.track_noise(points)
        return result

    def predict_mean(self, points: np.ndarray, design: np.ndarray, run: Run) -> np.ndarray:
        """The first row of `predict`, and NaN for the others. It needs neither C nor any solve."""

        def krige(local: LocalSystem, rows: np.ndarray) -> np.ndarray:
            parts = local.links(points[rows], design[rows])
            return np.hstack([local.mean(p, self.weights, self.coefficients) for _, p in parts])

        result = np.full((3, len(points)), np.nan)
        self.tabulate(points, krige, result[0], run, with_covariance=False)
        return result

    def leave_one_out(self, run: Run) -> np.ndarray:
        """Rows of error (observed - predicted from the others) and its variance."""

        def own_precisions(local: LocalSystem, rows: np.ndarray) -> np.ndarray:
            return local.own_precisions()[np.searchsorted(local.cell.own, rows)]

        points = self.observations.points
        precisions = self.tabulate(points, own_precisions, np.empty(len(points)), run)
        return np.array([self.weights / precisions, 1 / precisions])

    def trend_estimate(self) -> tuple[np.ndarray, np.ndarray]:
        """The trend's coefficients and their covariance."""
        columns = self.basis.trend
        picks = np.eye(len(columns), self.basis.size, self.basis.size - len(columns))
        whitened = self.system.precision.whiten(picks)
        return self.coefficients[columns], whitened @ whitened.T

    def track_errors(self) -> np.ndarray:
        """What its track's offset and drift add to each observation."""
        columns = self.basis.track_columns(np.arange(len(self.observations)))
        coefficients = np.zeros((1, self.basis.size))
        coefficients[0, columns] = self.coefficients[columns]
        return self.system.basis_times(coefficients)[0]

    def tabulate(
        self,
        points: np.ndarray,
        task: Callable[[LocalSystem, np.ndarray], np.ndarray],
        out: np.ndarray,
        run: Run,
        *,
        with_covariance: bool = True,
    ) -> np.ndarray:
        """Set `out[..., rows] = task(local, rows)` in every cell. Tasks may run in a fork."""

        def with_rows(local: LocalSystem, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            return rows, task(local, rows)

        for rows, values in self.visit(points, with_rows, run, out.nbytes, with_covariance):
            out[..., rows] = values
        return out

    def visit(
        self,
        points: np.ndarray,
        task: Callable[[LocalSystem, np.ndarray], Arrays],
        run: Run,
        size: float,
        with_covariance: bool = True,
    ) -> list[Any]:
        """`task(local, rows)` for the rows of `points` in each cell. Results take `size` bytes."""

        def work(branch: Branch) -> list[Arrays]:
            return [task(local, rows) for local, rows in self._local_systems(branch, points, run)]

        branches = Branches(self.system.precision.root, points, with_covariance=with_covariance)
        worth = (len(points) + len(self.observations)) // _WORK_PER_FORK
        return [each for found in gathered(work, branches, run, worth, size) for each in found]

    def _kriged(self, local: LocalSystem, points: np.ndarray, design: np.ndarray) -> np.ndarray:
        if pays_to_invert(local, len(points)):
            return InvertedSystem(local, self.weights, self.coefficients).predict(points, design)
        result = np.empty((3, len(points)))
        for part, links in local.links(points, design):
            mean = local.mean(links, self.weights, self.coefficients)
            result[:, part] = mean, local.variance(links), links.sites.nugget
        return result

    def _local_systems(
        self, branch: Branch, points: np.ndarray, run: Run
    ) -> Iterator[tuple[LocalSystem, np.ndarray]]:
        for cell, covariance, rows in branch.leaves(points):
            run.check()
            yield LocalSystem(self.system, cell, covariance), rows


def cell_limit(prior: Prior, points: np.ndarray) -> int:
    """The most points in a cell and its halo: several times those within the taper's range."""
    if len(points) <= prior.knots.classical_points:
        return prior.knots.classical_points
    if not prior.terms:
        return SMALLEST_CELL
    probes = points[:: max(len(points) // 200, 1)]
    neighbours = np.median(prior.space.neighbours(points).counts(probes, prior.taper_range))
    if len(points) > LARGEST_CELL and neighbours > LARGEST_CELL / 4:
        raise InputError(
            tr(
                "The taper's range holds about {count} points, too many for a layer of this size. "
                "Shorten {option} or leave it out.",
                count=int(neighbours),
                option=option("taper_range"),
            )
        )
    return int(np.clip(prior.knots.neighbourhoods * neighbours, SMALLEST_CELL, LARGEST_CELL))
