"""Prediction at any size: a layer too large for one factorisation is solved region by region.

A region is conditioned on all its own points, on all those in a margin, and on the rest of the
layer ever more sparsely with distance. Neighbouring regions are blended, so there is no seam.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from itertools import groupby

import numpy as np
from scipy.spatial import cKDTree

from ..run import Run
from .memory import SMALLEST_REGION, solvable_points
from .observations import Observations
from .parallel import distributed, worker_threads
from .partition import Box, widest_axis
from .posterior import SMALLEST_CELL, Posterior, cell_limit
from .prior import Prior

WHOLE_POINTS = 250_000  # up to here, one region
REGION_POINTS = 90_000
_MARGIN = 3.0  # in neighbourhood radii
_TARGETS_AT_ONCE, _MOST_TARGETS_PER_JOB = 200_000, 2_000_000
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
        count, points = len(observations), observations.points
        solvable = solvable_points(count, run, cell_limit(prior, points) / SMALLEST_CELL)
        size = max(min(REGION_POINTS, solvable // 2), SMALLEST_REGION)
        parts = 1 if count <= min(WHOLE_POINTS, solvable) else -(-count // size)
        self.boxes = list(_divide(Box.everywhere(points.shape[1]), points, parts))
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
        distance = self.boxes[region].distance(self.observations.points)
        return self.observations.take(np.flatnonzero(distance <= self._seen_from))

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
        work = self._here if run.client is None else self._on_cluster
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
                touched[batch] = self._shares(points)
        return touched

    def _here(
        self, pieces: Iterator[_Piece], touched: np.ndarray, measure: Measure, run: Run
    ) -> Iterator[tuple[_Piece, np.ndarray | None]]:
        solving = _SOLVING_COST * len(self.observations) / len(self.boxes)
        total, done = touched.sum() + solving * touched.any(axis=0).sum(), 0.0
        for region, group in groupby(pieces, lambda piece: piece.region):
            self.posterior(region, run.part(done / total, (done + solving) / total))
            done += solving
            for bundle in _bundles(group, _TARGETS_AT_ONCE):
                start, done = done, done + sum(touched[piece.batch, region] for piece in bundle)
                part, targets = run.part(start / total, done / total), _targets_of(bundle)
                yield from zip(
                    bundle, _measured(measure, self.posterior(region, run), targets, part)
                )

    def _on_cluster(
        self, pieces: Iterator[_Piece], touched: np.ndarray, measure: Measure, run: Run
    ) -> Iterator[tuple[_Piece, np.ndarray | None]]:
        sent: deque[list[_Piece]] = deque()
        share = min(touched.sum() / worker_threads(run), _MOST_TARGETS_PER_JOB)

        def jobs() -> Iterator[tuple[Observations, list[Targets]]]:
            for region, group in groupby(pieces, lambda piece: piece.region):
                observations = self.observations_of(region)
                # Every job solves its region afresh, so it must have enough targets to pay for it.
                for bundle in _bundles(group, max(share, _SOLVING_COST * len(observations))):
                    sent.append(bundle)
                    yield observations, _targets_of(bundle)

        done = 0
        for results in distributed(partial(_solve_and_measure, self.prior, measure), jobs(), run):
            for piece, result in zip(sent.popleft(), results):
                done += touched[piece.batch, piece.region]
                run.progress(done / touched.sum())
                yield piece, result

    def _shares(self, points: np.ndarray) -> list[int]:
        """How many of the points each region has a say in."""
        low, high = points.min(axis=0) - self._band, points.max(axis=0) + self._band
        return [
            np.count_nonzero(self._weights(box, points))
            if (low < box.high).all() and (high > box.low).all()
            else 0
            for box in self.boxes
        ]

    def _piece(self, region: int, batch: int, points: np.ndarray, design: np.ndarray) -> _Piece:
        weights = self._weights(self.boxes[region], points)
        rows = np.flatnonzero(weights)
        return _Piece(region, batch, len(points), rows, weights[rows], points[rows], design[rows])

    def _weights(self, box: Box, points: np.ndarray) -> np.ndarray:
        """The box's indicator, blurred: the boxes tile space, so the weights add up to 1."""
        weights = np.ones(len(points))
        for along, low, high in zip(points.T, box.low, box.high):
            if np.isfinite([low, high]).any():
                weights *= _step((along - low) / self._band) - _step((along - high) / self._band)
        return weights

    @cached_property
    def _radii(self) -> np.ndarray:
        """Roughly the distance from each point to its 64th neighbour, and at least the median."""
        points, generator = self.observations.points, np.random.default_rng(0)
        tree = cKDTree(points[generator.random(len(points)) < 1 / 16], balanced_tree=False)
        radii = tree.query(tree.data, k=[5])[0][:, 0]
        return np.maximum(radii, np.median(radii))[tree.query(points)[1]]

    @cached_property
    def _band(self) -> float:
        return float(self._radii.min())

    @cached_property
    def _seen_from(self) -> np.ndarray:
        """How far each point is seen: the share still seen falls as 1 / distance³."""
        chance = 1 - np.random.default_rng(1).random(len(self.observations))
        return _MARGIN * self._radii / np.cbrt(chance)


def _solve_and_measure(
    prior: Prior, measure: Measure, job: tuple[Observations, list[Targets]]
) -> list[np.ndarray | None]:
    run = Run(threads=1)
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


def _step(x: np.ndarray) -> np.ndarray:
    """A smooth rise from 0 at -1 to 1 at 1."""
    x = np.clip(x, -1, 1)
    return 0.5 + x * (0.75 - 0.25 * x * x)


def _divide(box: Box, points: np.ndarray, parts: int) -> Iterator[Box]:
    if parts == 1 or len(points) < 2:
        yield box
        return
    axis, first = widest_axis(points)[0], parts // 2
    position = float(np.quantile(points[:, axis], first / parts))
    below = points[:, axis] < position
    lower, upper = box.split(axis, position)
    yield from _divide(lower, points[below], first)
    yield from _divide(upper, points[~below], parts - first)
