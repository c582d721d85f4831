"""Prediction at any size: a layer too large for one factorisation is solved region by region.

A region is conditioned on all its own points, on all those in a margin, and on the rest of the
layer ever more sparsely with distance. Neighbouring regions are blended, so there is no seam.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from itertools import groupby

import numpy as np
from scipy.spatial import cKDTree

from ..run import Run
from .memory import SMALLEST_REGION, solvable_points
from .observations import Observations
from .parallel import distributed
from .partition import Box, widest_axis
from .posterior import Posterior
from .prior import Prior

WHOLE_POINTS = 250_000  # up to here, one region
REGION_POINTS = 160_000
_MARGIN = 3.0  # in neighbourhood radii
_TARGETS_PER_JOB = 2_000_000
_SOLVING_COST = 4  # of a point, in targets

# Rows of results at (points, design), which can be blended linearly.
Measure = Callable[[Posterior, np.ndarray, np.ndarray, Run], np.ndarray]
# A batch's points and design.
Batches = Callable[[int], tuple[np.ndarray, np.ndarray]]


@dataclass(frozen=True, eq=False)
class _Piece:
    """The targets of one batch that one region has a say in."""

    region: int
    batch: int
    rows: np.ndarray
    weights: np.ndarray
    points: np.ndarray
    design: np.ndarray


class Regions:
    """Solves regions when they are first needed, and keeps the last one."""

    def __init__(self, prior: Prior, observations: Observations, run: Run) -> None:
        self.prior, self.observations = prior, observations
        count, solvable = len(observations), solvable_points(len(observations), run)
        size = max(min(REGION_POINTS, solvable // 2), SMALLEST_REGION)
        parts = 1 if count <= min(WHOLE_POINTS, solvable) else -(-count // size)
        points = observations.points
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
        sizes, touched = np.zeros(count, dtype=int), np.zeros((count, len(self.boxes)), dtype=int)
        for batch in range(count):
            run.check()
            points = batches(batch)[0]
            sizes[batch] = len(points)
            if len(points):
                touched[batch] = self._shares(points)
            else:
                yield batch, None
        waiting, sums = np.count_nonzero(touched, axis=1), {}
        pieces = (
            self._piece(region, batch, *batches(batch))
            for region, batch in np.argwhere(touched.T).tolist()
        )
        work = self._here if run.client is None else self._on_cluster
        for piece, result in work(pieces, touched, measure, run):
            if piece.batch not in sums:
                sums[piece.batch] = np.zeros((len(result), sizes[piece.batch]))
            sums[piece.batch][:, piece.rows] += result * piece.weights
            waiting[piece.batch] -= 1
            if not waiting[piece.batch]:
                yield piece.batch, sums.pop(piece.batch)

    def _here(
        self, pieces: Iterator[_Piece], touched: np.ndarray, measure: Measure, run: Run
    ) -> Iterator[tuple[_Piece, np.ndarray]]:
        solving = _SOLVING_COST * len(self.observations) / len(self.boxes)
        total, done = touched.sum() + solving * touched.any(axis=0).sum(), 0.0
        for region, group in groupby(pieces, lambda piece: piece.region):
            part = run.part(done / total, (done + solving) / total)
            done += solving
            for piece in group:
                share = run.part(done / total, (done + len(piece.rows)) / total)
                yield (
                    piece,
                    measure(self.posterior(region, part), piece.points, piece.design, share),
                )
                done += len(piece.rows)

    def _on_cluster(
        self, pieces: Iterator[_Piece], touched: np.ndarray, measure: Measure, run: Run
    ) -> Iterator[tuple[_Piece, np.ndarray]]:
        sent: list[list[_Piece]] = []

        def jobs() -> Iterator[tuple[Observations, list[tuple[np.ndarray, np.ndarray]]]]:
            for region, group in groupby(pieces, lambda piece: piece.region):
                observations = self.observations_of(region)
                for bundle in _bundles(group):
                    sent.append(bundle)
                    yield observations, [(piece.points, piece.design) for piece in bundle]

        done = 0
        for results in distributed(partial(_solve_and_measure, self.prior, measure), jobs(), run):
            for piece, result in zip(sent.pop(0), results):
                done += len(piece.rows)
                run.progress(done / touched.sum())
                yield piece, result

    def _shares(self, points: np.ndarray) -> list[int]:
        """How many of the points each region has a say in."""
        if len(self.boxes) == 1:
            return [len(points)]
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
        return _Piece(region, batch, rows, weights[rows], points[rows], design[rows])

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
        """How far each point is seen: the share still seen falls as 1 / distance²."""
        chance = 1 - np.random.default_rng(1).random(len(self.observations))
        return _MARGIN * self._radii / np.sqrt(chance)


def _solve_and_measure(
    prior: Prior, measure: Measure, job: tuple[Observations, list[tuple[np.ndarray, np.ndarray]]]
) -> list[np.ndarray]:
    run = Run(threads=1)
    posterior = Posterior(prior, job[0], run)
    return [measure(posterior, points, design, run) for points, design in job[1]]


def _bundles(pieces: Iterator[_Piece]) -> Iterator[list[_Piece]]:
    bundle: list[_Piece] = []
    for piece in pieces:
        bundle.append(piece)
        if sum(len(part.rows) for part in bundle) >= _TARGETS_PER_JOB:
            yield bundle
            bundle = []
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
