"""A covariance model conditioned on observations, and what it gives at targets."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from ..covariance.basis import Basis
from ..covariance.components import Sites
from ..covariance.model import CovarianceModel
from ..data.observations import Observations
from ..errors import InputError
from ..messages import option, tr
from ..runtime.blas import one_blas_thread
from ..runtime.forks import Arrays, gathered
from ..runtime.lazy import lazy
from ..runtime.memory import factor_bytes
from ..runtime.run import Run
from .cells import build_cells, build_solid_cells
from .links import FarFields
from .local_system import LocalSystem
from .system import System
from .walk import Branch, Branches

CLASSICAL_POINTS = 1000  # up to here one cell holds everything, and the levels need no knots
LARGEST_CELL = 4000
SMALLEST_CELL = 380
_NEIGHBOURHOODS = 7  # a cell and its halo hold so many times the points within the taper's range
_WORK_PER_FORK = 30_000  # targets and points together
_SOLID_WORK_PER_FORK = 5000


class Posterior:
    """`weights` is α, one for each observation, and `coefficients` is μ, one for each column."""

    def __init__(self, model: CovarianceModel, observations: Observations, run: Run) -> None:
        self.model = model
        self.observations = observations
        points = observations.points
        limit = cell_limit(model, points)
        with one_blas_thread():
            self.basis = Basis(model, model.sites_of(observations), with_knots=len(points) > limit)
            run.check()
            if model.space.is_solid and len(points) > limit:
                self.cells = build_solid_cells(points, self.basis)
            else:
                self.cells = build_cells(points, self.basis, limit)
            size = factor_bytes(len(points), limit / SMALLEST_CELL)
            self.system = System(self.basis, self.cells, observations, size, run.part(0.1, 0.9))
            (self.weights,), (self.coefficients,) = self.system.solve(
                observations.values[None], run
            )

    def sites(self, points: np.ndarray, attributes: np.ndarray) -> Sites:
        """Return the sites of some targets."""
        if (known := self.observations.inputs) is None:
            return self.model.sites(points, attributes)
        inputs, design = np.split(attributes, [known.shape[1]], axis=1)
        return self.model.sites(points, design, inputs=inputs)

    def predict(self, points: np.ndarray, attributes: np.ndarray, run: Run) -> np.ndarray:
        """Return rows of prediction, variance of the surface, and what a new measurement adds."""

        def krige(local: LocalSystem, rows: np.ndarray) -> np.ndarray:
            targets = self.sites(points[rows], attributes[rows])
            mean, variance = self._kriged(local, targets)
            for unseen in self.basis.unseen(targets):
                variance += np.bincount(unseen.sites, unseen.values**2, len(rows))
            mean += self.model.beyond_covariates(targets)[0]
            return np.array([mean, variance, self.model.error_at(targets)])

        return self.tabulate(points, krige, np.empty((3, len(points))), run)

    def predict_mean(self, points: np.ndarray, attributes: np.ndarray, run: Run) -> np.ndarray:
        """Return the first row of `predict`, and NaN for the others. It needs no local solve."""

        def krige(local: LocalSystem, rows: np.ndarray) -> np.ndarray:
            targets = self.sites(points[rows], attributes[rows])
            means = local.means(targets, self.weights, self.coefficients)
            return means + self.model.beyond_covariates(targets)[0]

        result = np.full((3, len(points)), np.nan)
        self.tabulate(points, krige, result[0], run, with_covariance=False)
        return result

    def leave_one_out(self, run: Run) -> np.ndarray:
        """Return rows of error (observed - predicted from the others) and its variance."""

        def own_precisions(local: LocalSystem, rows: np.ndarray) -> np.ndarray:
            return local.own_precisions()[np.searchsorted(local.cell.own, rows)]

        points = self.observations.points
        precisions = self.tabulate(points, own_precisions, np.empty(len(points)), run)
        return np.array([self.weights / precisions, 1 / precisions])

    def trend_estimate(self) -> tuple[np.ndarray, np.ndarray]:
        """Return the trend's coefficients and their covariance."""
        columns = self.basis.trend
        picks = np.eye(len(columns), self.basis.size, self.basis.size - len(columns))
        whitened = self.system.precision.whiten(picks)
        return self.coefficients[columns], whitened @ whitened.T

    def shared_errors(self) -> np.ndarray:
        """Estimate, at each observation, the errors that it shares with others."""
        columns = self.basis.errors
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
        """Return `task(local, rows)` for the points in each cell. Results take `size` bytes."""

        def work(branch: Branch) -> list[Arrays]:
            return [task(local, rows) for local, rows in self._local_systems(branch, points, run)]

        branches = Branches(self.system.precision.root, points, with_covariance=with_covariance)
        work_per_fork = _SOLID_WORK_PER_FORK if self.model.space.is_solid else _WORK_PER_FORK
        worth = (len(points) + len(self.observations)) // work_per_fork
        return [each for found in gathered(work, branches, run, worth, size) for each in found]

    def _kriged(self, local: LocalSystem, targets: Sites) -> np.ndarray:
        result = np.empty((2, len(targets)))
        for part, links in local.links(targets):
            mean = local.mean(links, self.weights, self.coefficients)
            result[:, part] = mean, local.variance(links, len(targets))
        return result

    def _local_systems(
        self, branch: Branch, points: np.ndarray, run: Run
    ) -> Iterator[tuple[LocalSystem, np.ndarray]]:
        for cell, covariance, rows in branch.leaves(points):
            run.check()
            is_dense = cell is self.cells and not self.basis.has_knots
            yield self._dense if is_dense else LocalSystem(self.system, cell, covariance), rows

    @lazy
    def _dense(self) -> LocalSystem:
        """The one cell of a layer without knots, whose inverse serves all the targets."""
        root = self.system.precision.root
        covariance = root.restrict(root.covariance(None, np.empty((0, 0))), self.cells.columns)
        far_fields = FarFields(self.model, self.system.sites, self.weights, self.system.precisions)
        return LocalSystem(self.system, self.cells, covariance, far_fields)


def cell_limit(model: CovarianceModel, points: np.ndarray) -> int:
    """Return the most points in a cell and its halo: several times those in a taper's range."""
    if len(points) <= CLASSICAL_POINTS:
        return CLASSICAL_POINTS
    if not model.taper_range:
        return SMALLEST_CELL
    probes = points[:: max(len(points) // 200, 1)]
    neighbours = np.median(model.space.neighbours(points).counts(probes, model.taper_range))
    if len(points) > LARGEST_CELL and neighbours > LARGEST_CELL / 4:
        raise InputError(
            tr(
                "The taper's range holds about {count} points, too many for a layer of this size. "
                "Shorten {option} or leave it out.",
                count=int(neighbours),
                option=option("taper_range"),
            )
        )
    return int(np.clip(_NEIGHBOURHOODS * neighbours, SMALLEST_CELL, LARGEST_CELL))
