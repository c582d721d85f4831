"""Results at targets: each comes from the regions around it, by their blending weights."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import groupby

import numpy as np

from ..runtime.run import Run
from .posterior import Posterior
from .regions import Regions, Task

_MOST_PIECES = 64
_USUAL_ROWS = 16  # results with more come in smaller bundles

# Rows of results at (points, attributes), which can be blended linearly.
Quantities = Callable[[Posterior, np.ndarray, np.ndarray, Run], np.ndarray]
Batches = Callable[[int], tuple[np.ndarray, np.ndarray]]  # the points and attributes of each


@dataclass(frozen=True, eq=False)
class _Piece:
    """The targets of one batch where one region has any weight."""

    region: int
    batch: int
    batch_size: int
    rows: np.ndarray
    weights: np.ndarray
    points: np.ndarray
    attributes: np.ndarray


def blended(
    regions: Regions, count: int, batches: Batches, quantities: Quantities, rows: int, run: Run
) -> Iterator[tuple[int, np.ndarray | None]]:
    """Yield each batch's number and `rows` of results when complete, or None if it is empty."""
    batches = lru_cache(maxsize=1)(batches)
    touched = _touched(regions, count, batches, run)
    waiting = np.count_nonzero(touched, axis=1)
    sums = {}
    yield from ((batch, None) for batch in np.flatnonzero(waiting == 0).tolist())
    pieces = (
        _piece(regions, region, batch, *batches(batch))
        for region, batch in np.argwhere(touched.T).tolist()
    )
    at_once = regions.at_once * min(_USUAL_ROWS / rows, 1)
    with regions.workers(touched.sum(axis=0), run) as workers:
        tasks = (
            task
            for _, own in groupby(pieces, lambda piece: piece.region)
            for bundle in _bundles(own, workers.sharing * at_once)
            for task in _tasks(regions, bundle, quantities, touched, workers.sharing)
        )
        with closing(workers.map(tasks)) as finished:
            for piece, result in _by_piece(finished):
                if result is not None:
                    if piece.batch not in sums:
                        sums[piece.batch] = np.zeros((len(result), piece.batch_size))
                    sums[piece.batch][:, piece.rows] += result * piece.weights
                waiting[piece.batch] -= 1
                if not waiting[piece.batch]:
                    yield piece.batch, sums.pop(piece.batch, None)


def _touched(regions: Regions, count: int, batches: Batches, run: Run) -> np.ndarray:
    """Count the targets of each batch where each region has weight: shape (batches, regions)."""
    if len(regions.boxes) == 1:
        # Rough counts will do then, and a guess saves a pass over the raster.
        return np.full((count, 1), max(len(batches(0)[0]), 1) if count else 0)
    touched = np.zeros((count, len(regions.boxes)), dtype=int)
    for batch in range(count):
        run.check()
        if len(points := batches(batch)[0]):
            touched[batch] = regions.division.shares(points)
    return touched


def _piece(
    regions: Regions, region: int, batch: int, points: np.ndarray, attributes: np.ndarray
) -> _Piece:
    weights = regions.division.weights(region, points)
    rows = np.flatnonzero(weights)
    return _Piece(region, batch, len(points), rows, weights[rows], points[rows], attributes[rows])


def _bundles(pieces: Iterator[_Piece], size: float) -> Iterator[list[_Piece]]:
    """Group the pieces, because each call of `Quantities` carries C down from the tree's root."""
    bundle: list[_Piece] = []
    held = 0
    for piece in pieces:
        bundle.append(piece)
        held += len(piece.rows)
        if held >= size or len(bundle) == _MOST_PIECES:
            yield bundle
            bundle = []
            held = 0
    if bundle:
        yield bundle


def _tasks(
    regions: Regions,
    bundle: list[_Piece],
    quantities: Quantities,
    touched: np.ndarray,
    sharing: int,
) -> Iterator[Task]:
    """Yield tasks for consecutive parts of a bundle's targets. The last has it as its note."""
    points, attributes = map(
        np.concatenate, zip(*((each.points, each.attributes) for each in bundle))
    )
    region = bundle[0].region
    count = min(sharing, regions.tasks_worth(len(points)))
    count = max(count, round(len(points) / regions.at_once))
    share = sum(touched[piece.batch, region] for piece in bundle) / count
    parts = zip(np.array_split(points, count), np.array_split(attributes, count))
    for number, part in enumerate(parts, 1):
        work = partial(_at, quantities, *part) if len(points) else None
        yield Task(region, work, share, bundle if number == count else None)


def _at(
    quantities: Quantities,
    points: np.ndarray,
    attributes: np.ndarray,
    posterior: Posterior,
    run: Run,
) -> np.ndarray:
    return quantities(posterior, points, attributes, run)


def _by_piece(
    finished: Iterator[tuple[list[_Piece] | None, np.ndarray | None]],
) -> Iterator[tuple[_Piece, np.ndarray | None]]:
    parts = []
    for bundle, result in finished:
        if result is not None:
            parts.append(result)
        if bundle is not None and not parts:
            yield from ((piece, None) for piece in bundle)
        elif bundle is not None:
            ends = np.cumsum([len(piece.rows) for piece in bundle])
            results = np.hstack(parts)
            parts = []
            yield from zip(bundle, np.split(results, ends[:-1], axis=1))
