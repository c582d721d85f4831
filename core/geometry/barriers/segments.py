"""Straight pieces of lines, as rows of x₀, y₀, x₁ and y₁."""

from __future__ import annotations

from collections.abc import Callable, Iterable

import numpy as np

from ..neighbours import Neighbours

NO_SEGMENTS = np.empty((0, 4))


def segments_of(lines: Iterable[np.ndarray]) -> np.ndarray:
    """Return the segments between each line's vertices. A ring repeats its first vertex."""
    return _with_length(np.vstack([NO_SEGMENTS, *(np.hstack([v[:-1], v[1:]]) for v in lines)]))


def ring_of(box: np.ndarray) -> np.ndarray:
    """Return the vertices around a box of two corners."""
    return np.column_stack([box[[0, 1, 1, 0, 0], 0], box[[0, 0, 1, 1, 0], 1]])


def moved(segments: np.ndarray, move: Callable[[np.ndarray], np.ndarray]) -> np.ndarray:
    """Return the segments with a function applied to their ends."""
    return move(segments.reshape(-1, 2)).reshape(-1, 4)


def counted(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return each row as often as its count, and 0, 1, 2… beside its repeats."""
    rows = np.repeat(np.arange(len(counts)), counts)
    return rows, np.arange(len(rows)) - (np.cumsum(counts) - counts)[rows]


def shortened(segments: np.ndarray, longest: float) -> np.ndarray:
    """Cut into pieces no longer than this."""
    counts = np.ceil(np.hypot(*(segments[:, 2:] - segments[:, :2]).T) / longest).astype(int)
    rows, step = counted(counts)
    return _pieces(segments[rows], step / counts[rows], (step + 1) / counts[rows])


def clipped(segments: np.ndarray, box: np.ndarray, *, closed: bool) -> np.ndarray:
    """Return the parts inside a box. Rings stay `closed`, by running along its sides."""
    start = segments[:, None, :2]
    along = segments[:, None, 2:] - segments[:, None, :2]
    with np.errstate(divide="ignore", invalid="ignore"):
        cuts = np.nan_to_num((box - start) / along).reshape(-1, 4).clip(0, 1)
    cuts = np.sort(np.column_stack([cuts, np.zeros(len(cuts)), np.ones(len(cuts))]), axis=1)
    rows, step = np.nonzero(np.diff(cuts, axis=1))
    pieces = _pieces(segments[rows], cuts[rows, step], cuts[rows, step + 1])
    if not closed:
        middles = middles_of(pieces)
        pieces = pieces[((middles > box[0]) & (middles < box[1])).all(axis=1)]
    return _with_length(moved(pieces, lambda ends: ends.clip(*box)))


def middles_of(segments: np.ndarray) -> np.ndarray:
    """Return the point halfway along each."""
    return (segments[:, :2] + segments[:, 2:]) / 2


def crossings(segments: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return y and x wherever a segment crosses a line of whole y.

    A ring does so an even number of times, even at its vertices.
    """
    x0, y0, x1, y1 = segments.T
    first, last = (np.ceil(end(y0, y1)).astype(np.int64) for end in (np.minimum, np.maximum))
    rows, step = counted(last - first)
    y = first[rows] + step
    return y, x0[rows] + (y - y0[rows]) * (x1 - x0)[rows] / (y1 - y0)[rows]


def segment_distances(start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """Return the distance from the origin to each segment between these ends."""
    along = end - start
    share = np.sum(-start * along, axis=1) / (np.sum(along * along, axis=1) + 1e-300)
    return np.hypot(*(start + share.clip(0, 1)[:, None] * along).T)


class SegmentIndex:
    """Answers questions about the segments within `reach` of some points."""

    def __init__(self, segments: np.ndarray, reach: float) -> None:
        self._pieces = shortened(segments, reach)
        self._radius = 1.5 * reach
        self._middles = Neighbours(middles_of(self._pieces))

    def distances(self, points: np.ndarray) -> np.ndarray:
        """Measure to the nearest segment. Distances beyond the reach may be infinite."""
        rows, start, end = self._near(points)
        result = np.full(len(points), np.inf)
        np.minimum.at(result, rows, segment_distances(start, end))
        return result

    def crossed(self, points: np.ndarray, others: np.ndarray) -> np.ndarray:
        """Count the segments between each point and each of its others, of shape (n, k, 2)."""
        rows, start, end = self._near(points)
        sight = (others - points[:, None])[rows]
        start = start[:, None]
        end = end[:, None]
        straddles = (_turn(sight, start) > 0) != (_turn(sight, end) > 0)
        parts = (_turn(start, end) > 0) != (_turn(start - sight, end - sight) > 0)
        pairs, which = np.nonzero(straddles & parts)
        counts = np.zeros(others.shape[:2], dtype=np.intp)
        np.add.at(counts, (rows[pairs], which), 1)
        return counts

    def _near(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Return, for each point and piece near it, the point's row and the offsets of the ends."""
        rows, pieces = self._middles.pairs_with(Neighbours(points), self._radius)
        return (
            rows,
            self._pieces[pieces, :2] - points[rows],
            self._pieces[pieces, 2:] - points[rows],
        )


def _turn(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def _pieces(segments: np.ndarray, start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """Cut the segments between these shares. Shared ends stay equal, or a ring would leak."""
    first = segments[:, :2]
    last = segments[:, 2:]
    shares = start[:, None], end[:, None]
    return np.hstack([np.where(t == 1, last, first + t * (last - first)) for t in shares])


def _with_length(segments: np.ndarray) -> np.ndarray:
    return segments[(segments[:, :2] != segments[:, 2:]).any(axis=1)]
