"""Prediction at any size: a layer too large for one factorisation is solved region by region."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import groupby

import numpy as np

from ..run import Run
from .division import Division
from .memory import SMALLEST_REGION, affordable_processes, solvable_points
from .observations import Observations
from .parallel import distributed, in_processes, thread_count, worker_threads
from .posterior import SMALLEST_CELL, Posterior, cell_limit
from .prior import Prior

WHOLE_POINTS = 250_000  # up to here, one region
REGION_POINTS = 90_000
_WITH_SURROUNDINGS = 1.25  # points solved, for each of a region's own
_FEWEST_TARGETS_AT_ONCE, _MOST_TARGETS_AT_ONCE = 200_000, 1_000_000
_MOST_PIECES = 64
_SOLVING_COST = 4  # of a point, in targets

# Rows of results at (points, design), which can be blended linearly.
Measure = Callable[[Posterior, np.ndarray, np.ndarray, Run], np.ndarray]
Targets = tuple[np.ndarray, np.ndarray]  # points and design
Batches = Callable[[int], Targets]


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
        size = max(min(REGION_POINTS, solvable // 2), SMALLEST_REGION)
        parts = 1 if count <= min(WHOLE_POINTS, solvable) else -(-count // size)
        self._division = Division(observations.points, parts, run)
        self.boxes = self._division.boxes
        self._solved: tuple[int, Posterior] | None = None

    def posterior(self, region: int, run: Run) -> Posterior:
        """The prior conditioned on the region's observations."""
        if self._solved is None or self._solved[0] != region:
            self._solved = None  # free it first
            self._solved = region, Posterior(self.prior, self.observations_of(region), run)
        return self._solved[1]

    def observations_of(self, region: int) -> Observations:
        """All that are inside or near, and fewer and fewer beyond."""
        if len(self.boxes) == 1:
            return self.observations
        return self.observations.take(self._division.rows_seen_by(region))

    def measure(
        self, count: int, batches: Batches, measure: Measure, run: Run
    ) -> Iterator[tuple[int, np.ndarray | None]]:
        """Each batch's results, in the order they are completed; None for an empty batch."""
        batches = lru_cache(maxsize=1)(batches)
        touched = self._touched(count, batches, run)
        waiting, sums = np.count_nonzero(touched, axis=1), {}
        yield from ((batch, None) for batch in np.flatnonzero(waiting == 0).tolist())
        pieces = (
            self._piece(region, batch, *batches(batch))
            for region, batch in np.argwhere(touched.T).tolist()
        )
        workers = self._processes(touched, run) if run.client is None else worker_threads(run)
        work = partial(self._elsewhere, workers) if workers else self._here
        for piece, result in work(pieces, touched, measure, run):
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
            # Only the progress bar needs the counts then, and a guess saves a pass over the raster.
            return np.full((count, 1), max(len(batches(0)[0]), 1) if count else 0)
        touched = np.zeros((count, len(self.boxes)), dtype=int)
        for batch in range(count):
            run.check()
            if len(points := batches(batch)[0]):
                touched[batch] = self._division.shares(points)
        return touched

    def _processes(self, touched: np.ndarray, run: Run) -> int:
        """How many regions to solve at once, each in a process; 0 to take them in turn, here."""
        if not run.processes:
            return 0
        count, targets = len(self.observations), touched.sum(axis=0)
        solved = int(_WITH_SURROUNDINGS * count / len(self.boxes))
        sent = min(int(targets.max()), _MOST_TARGETS_AT_ONCE)
        affordable = affordable_processes(count, solved, sent, run, self._crowding)
        processes = min(thread_count(run), int(np.count_nonzero(targets)), affordable)
        return processes if processes > 1 else 0

    def _here(
        self, pieces: Iterator[_Piece], touched: np.ndarray, measure: Measure, run: Run
    ) -> Iterator[tuple[_Piece, np.ndarray | None]]:
        solving = _SOLVING_COST * len(self.observations) / len(self.boxes)
        total, done = touched.sum() + solving * touched.any(axis=0).sum(), 0.0
        at_once = np.clip(2 * solving, _FEWEST_TARGETS_AT_ONCE, _MOST_TARGETS_AT_ONCE)
        for region, group in groupby(pieces, lambda piece: piece.region):
            self.posterior(region, run.part(done / total, (done + solving) / total))
            done += solving
            for bundle in _bundles(group, at_once):
                start, done = done, done + sum(touched[piece.batch, region] for piece in bundle)
                part, targets = run.part(start / total, done / total), _targets_of(bundle)
                yield from zip(
                    bundle, _measured(measure, self.posterior(region, run), targets, part)
                )

    def _elsewhere(
        self,
        workers: int,
        pieces: Iterator[_Piece],
        touched: np.ndarray,
        measure: Measure,
        run: Run,
    ) -> Iterator[tuple[_Piece, np.ndarray | None]]:
        """On the cluster, or else in processes of this machine."""
        self._solved = None  # the workers need its memory
        sent: deque[list[_Piece]] = deque()
        share = min(touched.sum() / workers, _MOST_TARGETS_AT_ONCE)

        def jobs() -> Iterator[tuple[Observations, list[Targets]]]:
            for region, group in groupby(pieces, lambda piece: piece.region):
                observations = self.observations_of(region)
                # Every job solves its region afresh, so it must have enough targets to pay for it.
                for bundle in _bundles(group, max(share, _SOLVING_COST * len(observations))):
                    sent.append(bundle)
                    yield observations, _targets_of(bundle)

        if run.client is None:
            work = partial(_solve_and_measure, self.prior, measure, thread_count(run) // workers)
            finished = in_processes(work, jobs(), workers, run)
        else:
            finished = distributed(partial(_solve_and_measure, self.prior, measure, 1), jobs(), run)
        done, total = 0, touched.sum()
        with closing(finished):
            for results in finished:
                for piece, result in zip(sent.popleft(), results):
                    done += touched[piece.batch, piece.region]
                    run.progress(done / total)
                    yield piece, result

    def _piece(self, region: int, batch: int, points: np.ndarray, design: np.ndarray) -> _Piece:
        weights = self._division.weights(region, points)
        rows = np.flatnonzero(weights)
        return _Piece(region, batch, len(points), rows, weights[rows], points[rows], design[rows])


def _solve_and_measure(
    prior: Prior, measure: Measure, threads: int, job: tuple[Observations, list[Targets]]
) -> list[np.ndarray | None]:
    run = Run(threads)
    return _measured(measure, Posterior(prior, job[0], run), job[1], run)


def _measured(
    measure: Measure, posterior: Posterior, parts: list[Targets], run: Run
) -> list[np.ndarray | None]:
    """In one call, because each call carries C down from the root of the tree."""
    points, design = map(np.concatenate, zip(*parts))
    if not len(points):
        return [None] * len(parts)
    ends = np.cumsum([len(part[0]) for part in parts])
    return list(np.split(measure(posterior, points, design, run), ends[:-1], axis=1))


def _targets_of(bundle: list[_Piece]) -> list[Targets]:
    return [(piece.points, piece.design) for piece in bundle]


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
