"""Prediction at any size: a layer too large for one factorisation is solved region by region."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import chain, groupby, islice

import numpy as np

from ..covariance.prior import CLASSICAL_POINTS, Prior
from ..data.observations import Observations
from ..runtime.cluster import Cluster
from ..runtime.executor import Executor, thread_count
from ..runtime.forks import can_fork
from ..runtime.memory import SMALLEST_REGION, affordable_processes, solvable_points
from ..runtime.run import Run
from ..runtime.team import Processes, with_team
from .division import Division
from .posterior import SMALLEST_CELL, Posterior, cell_limit

WHOLE_POINTS = 250_000  # up to here, one region
REGION_POINTS = 64_000
# Larger regions spend less on their margins, once there are enough to keep every core busy.
_LARGE_LAYER, _MOST_GROWTH = 2_000_000, 2.8
_WITH_SURROUNDINGS = 1.4  # points solved, for each of a region's own
_FEWEST_TARGETS_AT_ONCE, _MOST_TARGETS_AT_ONCE = 200_000, 1_000_000
_MOST_PIECES = 64
_SOLVING_COST = 4  # of a point, in targets
_STARTING_COST = 50_000  # of a process, in targets

# Rows of results at (points, design), which can be blended linearly.
Quantities = Callable[[Posterior, np.ndarray, np.ndarray, Run], np.ndarray]
EmbeddedTargets = tuple[np.ndarray, np.ndarray]  # points and design
_Job = tuple[Prior, Observations, np.ndarray, np.ndarray]
Batches = Callable[[int], EmbeddedTargets]


@dataclass(frozen=True, eq=False)
class _Piece:
    """The targets of one batch that one region has a say in."""

    region: int
    batch: int
    batch_size: int
    rows: np.ndarray
    weights: np.ndarray
    points: np.ndarray
    design: np.ndarray


class Regions:
    """Solves regions when they are first needed, and keeps the last one."""

    def __init__(self, prior: Prior, observations: Observations, run: Run) -> None:
        self.prior, self.observations = prior, observations
        count = len(observations)
        self._crowding = cell_limit(prior, observations.points) / SMALLEST_CELL
        solvable = solvable_points(count, run, self._crowding)
        size = int(REGION_POINTS * np.clip(count / _LARGE_LAYER, 1, _MOST_GROWTH))
        size = max(min(size, solvable // 2), SMALLEST_REGION)
        parts = 1 if count <= min(WHOLE_POINTS, solvable) else -(-count // size)
        self._division = Division(observations, parts, prior.gap_blend, run)
        self.boxes = self._division.boxes
        self._solving = _SOLVING_COST * count // len(self.boxes)
        self._at_once = min(max(2 * self._solving, _FEWEST_TARGETS_AT_ONCE), _MOST_TARGETS_AT_ONCE)
        self._solved: tuple[int, Posterior] | None = None

    def posterior(self, region: int, run: Run) -> Posterior:
        """The prior conditioned on the region's observations."""
        if self._solved is None or self._solved[0] != region:
            self._solved = None  # free it first
            self._solved = region, Posterior(*self._division.view(region, self.prior), run)
        return self._solved[1]

    def evaluate(
        self, count: int, batches: Batches, quantities: Quantities, run: Run
    ) -> Iterator[tuple[int, np.ndarray | None]]:
        """Each batch's results, in the order they are completed; None for an empty batch."""
        batches, run = lru_cache(maxsize=1)(batches), run.warning_once()
        touched = self._touched(count, batches, run)
        waiting, sums = np.count_nonzero(touched, axis=1), {}
        yield from ((batch, None) for batch in np.flatnonzero(waiting == 0).tolist())
        pieces = (
            self._piece(region, batch, *batches(batch))
            for region, batch in np.argwhere(touched.T).tolist()
        )
        processes = 0 if run.client is not None else self._processes(touched, run)
        with with_team(run, processes if processes > 1 else 0, __name__) as run:
            executor = _executor(run)
            work = self._here if executor is None else partial(self._on_workers, executor)
            for piece, result in work(pieces, touched, quantities, run):
                if result is not None:
                    if piece.batch not in sums:
                        sums[piece.batch] = np.zeros((len(result), piece.batch_size))
                    sums[piece.batch][:, piece.rows] += result * piece.weights
                waiting[piece.batch] -= 1
                if not waiting[piece.batch]:
                    yield piece.batch, sums.pop(piece.batch, None)

    def _touched(self, count: int, batches: Batches, run: Run) -> np.ndarray:
        """How many targets of each batch each region has a say in, shape (batches, regions)."""
        if len(self.boxes) == 1:
            # Rough counts will do then, and a guess saves a pass over the raster.
            return np.full((count, 1), max(len(batches(0)[0]), 1) if count else 0)
        touched = np.zeros((count, len(self.boxes)), dtype=int)
        for batch in range(count):
            run.check()
            if len(points := batches(batch)[0]):
                touched[batch] = self._division.shares(points)
        return touched

    def _processes(self, touched: np.ndarray, run: Run) -> int:
        """How many processes the work and the memory justify."""
        count, targets = len(self.observations), touched.sum(axis=0)
        if count <= CLASSICAL_POINTS:  # sending would cost more than kriging
            return 0
        if len(self.boxes) == 1 and can_fork(run):  # forks share the one factor
            return 0
        jobs = sum(self._jobs_worth(int(held)) for held in targets if held)
        solved = min(int(_WITH_SURROUNDINGS * count / len(self.boxes)), count)
        sent = min(int(targets.max()), self._at_once)
        affordable = affordable_processes(count, run, solved * self._crowding, sent)
        return min(jobs, affordable, thread_count(run))

    def _jobs_worth(self, targets: int) -> int:
        """Every job solves its region afresh, so it must have enough targets to pay for that."""
        return max(targets // (self._solving + _STARTING_COST), 1)

    def _here(
        self, pieces: Iterator[_Piece], touched: np.ndarray, quantities: Quantities, run: Run
    ) -> Iterator[tuple[_Piece, np.ndarray | None]]:
        total, done = touched.sum() + self._solving * touched.any(axis=0).sum(), 0
        for region, group in groupby(pieces, lambda piece: piece.region):
            self.posterior(region, run.part(done / total, (done + self._solving) / total))
            done += self._solving
            for bundle in _bundles(group, self._at_once):
                start, done = done, done + sum(touched[piece.batch, region] for piece in bundle)
                targets, part = _targets_of(bundle), run.part(start / total, done / total)
                results = []
                if len(targets[0]):
                    results.append(quantities(self.posterior(region, run), *targets, part))
                yield from _by_piece(bundle, results)

    def _on_workers(
        self,
        executor: Executor,
        pieces: Iterator[_Piece],
        touched: np.ndarray,
        quantities: Quantities,
        run: Run,
    ) -> Iterator[tuple[_Piece, np.ndarray | None]]:
        """On the cluster, or else in processes of this machine."""
        self._solved = None  # the workers need its memory
        sent: deque[tuple[list[_Piece], int]] = deque()
        # Workers share a region only when there are too few regions to go round.
        sharing = -(-executor.workers // max(np.count_nonzero(touched.any(axis=0)), 1))

        def jobs() -> Iterator[_Job]:
            for region, group in groupby(pieces, lambda piece: piece.region):
                view = self._division.view(region, self.prior)
                for bundle in _bundles(group, sharing * self._at_once):
                    points, design = _targets_of(bundle)
                    count = min(sharing, self._jobs_worth(len(points)))
                    count = max(count, round(len(points) / self._at_once))
                    sent.append((bundle, count))
                    for part in zip(np.array_split(points, count), np.array_split(design, count)):
                        yield *view, *part

        threads = thread_count(run) // executor.workers if run.client is None else 1
        finished = executor.map(partial(_solve_and_evaluate, quantities, threads), jobs())
        done, total = 0, touched.sum()
        with closing(finished):
            for first in finished:
                bundle, count = sent.popleft()
                parts, warnings = zip(first, *islice(finished, count - 1))
                for warning in chain(*warnings):
                    run.warn(warning)
                done += sum(touched[piece.batch, piece.region] for piece in bundle)
                run.progress(done / total)
                yield from _by_piece(bundle, [part for part in parts if part is not None])

    def _piece(self, region: int, batch: int, points: np.ndarray, design: np.ndarray) -> _Piece:
        weights = self._division.weights(region, points)
        rows = np.flatnonzero(weights)
        return _Piece(region, batch, len(points), rows, weights[rows], points[rows], design[rows])


def _executor(run: Run) -> Executor | None:
    """The cluster or the helpers, if the run has either."""
    if run.client is not None:
        return Cluster(run)
    helpers = run.team.ready(run)
    return Processes(helpers, run) if len(helpers) > 1 else None


def _solve_and_evaluate(
    quantities: Quantities, threads: int, job: _Job
) -> tuple[np.ndarray | None, list[str]]:
    """The results, and the warnings, which a worker has no way to show."""
    prior, observations, points, design = job
    if not len(points):
        return None, []
    run, warnings = Run(threads).recording()
    return quantities(Posterior(prior, observations, run), points, design, run), warnings


def _targets_of(bundle: list[_Piece]) -> EmbeddedTargets:
    """All together, because each call of `Quantities` carries C down from the root of the tree."""
    points, design = zip(*((piece.points, piece.design) for piece in bundle))
    return np.concatenate(points), np.concatenate(design)


def _by_piece(
    bundle: list[_Piece], results: list[np.ndarray]
) -> Iterator[tuple[_Piece, np.ndarray | None]]:
    """`results` are for consecutive parts of the bundle's targets, if it has any."""
    if not results:
        return ((piece, None) for piece in bundle)
    ends = np.cumsum([len(piece.rows) for piece in bundle])
    return zip(bundle, np.split(np.hstack(results), ends[:-1], axis=1))


def _bundles(pieces: Iterator[_Piece], size: float) -> Iterator[list[_Piece]]:
    bundle: list[_Piece] = []
    held = 0
    for piece in pieces:
        bundle.append(piece)
        held += len(piece.rows)
        if held >= size or len(bundle) == _MOST_PIECES:
            yield bundle
            bundle, held = [], 0
    if bundle:
        yield bundle
