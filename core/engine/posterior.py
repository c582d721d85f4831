"""A prior conditioned on observations, and the walk that brings each target to its tile."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import accumulate
from typing import TypeVar

import numpy as np
from scipy.spatial import cKDTree

from ..errors import InputError
from ..messages import option, tr
from ..run import Run
from .basis import Basis
from .blas import one_blas_thread
from .cells import Cell, build_cells
from .covariance import Covariance
from .crowd import Crowd, is_crowded
from .fronts import TASK_POINTS, Front
from .observations import Observations
from .parallel import threaded
from .prior import Prior
from .system import System
from .tile import Tile

Result = TypeVar("Result")
# A front, C on the columns it keeps, a cell at or under it, and the targets in that cell.
_Branch = tuple[Front, np.ndarray, Cell, np.ndarray]

CLASSICAL_POINTS = 1000  # up to here one cell holds everything, and the basis is not needed
LARGEST_CELL = 4000
SMALLEST_CELL = 380
_CELL_PER_NEIGHBOUR = 7
_TARGETS_PER_TASK = 8000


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
            self.system = System(self.basis, self.cells, observations, run.part(0.1, 0.9))
            (self.weights,), (self.coefficients,) = self.system.solve(
                observations.values[None], run
            )

    def predict(self, points: np.ndarray, design: np.ndarray, run: Run) -> np.ndarray:
        """Rows of prediction, variance of the surface, and nugget."""
        result = np.empty((3, len(points)))

        def krige(tile: Tile, rows: np.ndarray) -> None:
            if is_crowded(tile, len(rows)):
                crowd = Crowd(tile, self.weights, self.coefficients)
                result[:, rows] = crowd.predict(points[rows], design[rows])
                return
            for part, links in tile.links(points[rows], design[rows]):
                mean = tile.mean(links, self.weights, self.coefficients)
                result[:, rows[part]] = mean, tile.variance(links), links.sites.nugget

        self.visit(points, krige, run)
        return result

    def predict_mean(self, points: np.ndarray, design: np.ndarray, run: Run) -> np.ndarray:
        """The first row of `predict`, and NaN for the others. It needs neither C nor any solve."""
        result = np.full((3, len(points)), np.nan)

        def krige(task: tuple[Cell, np.ndarray]) -> int:
            tile, rows = Tile(self.system, task[0], np.empty((0, 0))), task[1]
            for part, links in tile.links(points[rows], design[rows]):
                result[0, rows[part]] = tile.mean(links, self.weights, self.coefficients)
            return len(rows)

        tasks = _cell_tasks(self.cells, points, np.arange(len(points)))
        for done in accumulate(threaded(krige, tasks, run)):
            run.progress(done / len(points))
        return result

    def leave_one_out(self, run: Run) -> np.ndarray:
        """Rows of error (observed - predicted from the others) and its variance."""
        precisions = np.empty(len(self.observations))

        def fill(tile: Tile, _: np.ndarray) -> None:
            precisions[tile.cell.own] = tile.own_precisions()

        self.visit(self.observations.points, fill, run)
        return np.array([self.weights / precisions, 1 / precisions])

    def trend_estimate(self) -> tuple[np.ndarray, np.ndarray]:
        """The trend's coefficients and their covariance."""
        columns = self.basis.trend
        picks = np.eye(len(columns), self.basis.size, self.basis.size - len(columns))
        whitened = self.system.precision.whiten(picks)
        return self.coefficients[columns], whitened @ whitened.T

    def visit(
        self, points: np.ndarray, task: Callable[[Tile, np.ndarray], Result], run: Run
    ) -> list[Result]:
        """Run `task(tile, rows)` on threads, for the rows of `points` that fall in each cell."""

        def work(branch: _Branch) -> tuple[int, list[Result]]:
            results = []
            for front, of_kept, top, inside in _descend(branch, points, lambda *_: False):
                covariance = front.covariance(of_kept)
                for cell, rows in _route(top, points, inside):
                    run.check()
                    tile = Tile(self.system, cell, front.restrict(covariance, cell.columns))
                    results.append(task(tile, rows))
            return len(branch[3]), results

        root = self.system.precision.root
        start = (root, np.empty((0, 0)), self.cells, np.arange(len(points)))
        done, results = 0, []
        for count, found in threaded(work, _tasks(start, points) if len(points) else (), run):
            done += count
            results += found
            run.progress(done / len(points))
        return results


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


def _tasks(start: _Branch, points: np.ndarray) -> Iterator[_Branch]:
    """Branches with few enough points and targets to be one thread's task."""

    def is_small(front: Front, rows: np.ndarray) -> bool:
        return front.cell.size <= TASK_POINTS and len(rows) <= _TARGETS_PER_TASK

    for front, of_kept, top, inside in _descend(start, points, is_small):
        if len(inside) <= _TARGETS_PER_TASK:
            yield front, of_kept, top, inside
            continue
        for cell, rows in _cell_tasks(top, points, inside):
            yield front, of_kept, cell, rows


def _cell_tasks(
    top: Cell, points: np.ndarray, rows: np.ndarray
) -> Iterator[tuple[Cell, np.ndarray]]:
    """Each leaf with its targets, a task's worth at a time."""
    for cell, inside in _route(top, points, rows):
        for start in range(0, len(inside), _TARGETS_PER_TASK):
            yield cell, inside[start : start + _TARGETS_PER_TASK]


def _descend(
    branch: _Branch, points: np.ndarray, stop: Callable[[Front, np.ndarray], bool]
) -> Iterator[_Branch]:
    """Carry C down to the fronts that hold a target, and to no others."""
    front, of_kept, _, rows = branch
    if not front.children or stop(front, rows):
        yield branch
        return
    covariance = front.covariance(of_kept)
    for child, inside in zip(front.children, front.cell.divide(points, rows)):
        if len(inside):
            below = (child, front.restrict(covariance, child.kept), child.cell, inside)
            yield from _descend(below, points, stop)


def _route(cell: Cell, points: np.ndarray, rows: np.ndarray) -> Iterator[tuple[Cell, np.ndarray]]:
    if not cell.children:
        yield cell, rows
        return
    for child, inside in zip(cell.children, cell.divide(points, rows)):
        if len(inside):
            yield from _route(child, points, inside)
