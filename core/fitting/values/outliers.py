"""Lone values that their neighbours contradict.

A first look finds suspects without a model, since one spike would turn a fitted covariance into
noise. A model that has not seen them then confirms or clears each one.
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np
from scipy.special import bdtrc, ndtri, stdtrit

from ...data.observations import rows_of
from ...data.sample import Sample
from ...runtime.executor import threaded
from ...runtime.run import Run
from .. import constants
from .propagation import Measurements

_AT_ONCE = 16_000
_PROBES = 1500
_PREDICTING = 10
_NEAREST_SHARE = 0.1  # of the farthest one's distance: no neighbour counts as much nearer


class Surroundings:
    """`medians` are of each value's neighbours, and `distances` are to the second nearest.

    It holds only some `rows` of the measurements, and numbers them afresh.
    """

    def __init__(self, measurements: Measurements, rows: np.ndarray, run: Run) -> None:
        self.rows = rows
        self._points = rows_of(measurements.points, rows)
        self.values = measurements.values[rows]
        self.is_limit = measurements.censoring[rows] != 0
        self._index = measurements.space.neighbours(self._points)
        count = len(self.values)
        self.medians, self.distances = np.empty((2, count))

        def fill(start: int) -> None:
            rows = np.arange(start, min(start + _AT_ONCE, count))
            distances, near = self.nearest(rows, constants.COMPARED_NEIGHBOURS)
            self.medians[rows] = np.sort(self.values[near], axis=1)[:, near.shape[1] // 2]
            self.distances[rows] = distances[:, 1]

        list(threaded(fill, range(0, count, _AT_ONCE), run))
        # Enough rows to judge the layer as a whole by.
        self.probes = np.unique(np.linspace(0, count - 1, _PROBES).astype(int))

    def nearest(self, rows: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
        """Return the distances and rows of up to `count` other measurements, nearest first."""
        ranks = range(1, min(count + 1, len(self.values)) + 1)
        distances, near = self._index.nearest(self._points[rows], ranks)
        # Among measurements at one place, a row need not come first itself.
        return distances[:, 1:], np.where(near[:, 1:] == rows[:, None], near[:, :1], near[:, 1:])

    def predictors(self, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return each row's neighbours, and weights (2, rows, neighbours) that predict it.

        The first suit noisy values, and the second, which follow a slope, suit smooth ones.
        """
        distances, near = self.nearest(rows, _PREDICTING)
        reach = np.maximum(distances[:, -1:], 1e-300)
        offsets = (self._points[near] - self._points[rows, None]) / reach[..., None]
        even = np.broadcast_to(1 / np.arange(2, near.shape[1] + 2), near.shape)
        # The value at the row of a plane through its neighbours, of which the nearest count most.
        closeness = 1 / (distances / reach + _NEAREST_SHARE) ** 2
        planes = np.dstack([np.ones(near.shape), offsets]) * closeness[..., None]
        sloping = np.linalg.pinv(planes, 1e-3)[:, 0] * closeness
        return near, np.array([even / even[0].sum(), sloping / sloping.sum(axis=1, keepdims=True)])


def find_suspects(near: Surroundings, sample: Sample) -> tuple[np.ndarray, np.ndarray]:
    """Return two sets of rows that stand out: the lone ones, and those that others support.

    In a long tail a value must stand out on a logarithmic scale too.
    """
    least = -ndtri(constants.FALSE_SUSPECTS / (2 * len(near.values)))
    rises = near.values - near.medians
    if not rises.any():
        return np.empty(0, dtype=int), np.empty(0, dtype=int)
    scores = _scores(near, lambda values: values, least)
    is_suspect = (abs(scores) > least) & ~near.is_limit
    for sign in (1, -1):
        in_tail = is_suspect & (sign * scores > 0)
        if in_tail.any() and (shortening := _shortening(near.values, sign)):
            is_suspect[in_tail] = _scores(near, shortening, least)[in_tail] > least
    rows = np.flatnonzero(is_suspect)
    rows = rows[~_match_far_side(near, rows, sample)]
    is_supported = _has_support(near, rows, rises, scores)
    return rows[~is_supported], rows[is_supported]


def _match_far_side(near: Surroundings, rows: np.ndarray, sample: Sample) -> np.ndarray:
    """Flag the suspects that are more like a neighbour across a barrier than like the others.

    A fault is seldom drawn exactly where it is, so such a value is likely to be real.
    """
    if sample.barriers is None or not len(rows):
        return np.zeros(len(rows), dtype=bool)
    close = near.nearest(rows, constants.CLOSE_NEIGHBOURS)[1]
    points = sample.coordinates[near.rows]
    points = sample.barriers.plane.embed(points[:, :2])
    gaps = abs(near.values[close] - near.values[rows, None])
    is_alike = gaps < abs(near.values - near.medians)[rows, None] / 2
    return (is_alike & sample.barriers.separate(points[rows], points[close])).any(axis=1)


def are_confirmed(z_scores: np.ndarray, count: int) -> np.ndarray:
    """Flag the suspects among `count` values whose z-scores are significant (Benjamini-Hochberg).

    The more there are, the less each must prove. Few points leave the model's own scale in doubt.
    """
    ranked = np.sort(abs(z_scores))[::-1]
    chances = constants.FALSE_OUTLIERS * np.arange(1, len(ranked) + 1) / count
    passed = ranked[ranked > -stdtrit(max(count / 2, 3), chances / 2)]
    return abs(z_scores) >= passed.min(initial=np.inf)


def _scores(
    near: Surroundings, scale: Callable[[np.ndarray], np.ndarray], least: float
) -> np.ndarray:
    """Return each value's rise over its neighbours' median, in local SDs of such rises."""
    values = scale(near.values)
    rises = values - scale(near.medians)
    usual = _spread(rises[rises != 0])  # ties would make it 0
    # Far neighbours say less, but never less than the layer as a whole.
    remoteness = near.distances / (np.quantile(near.distances[near.probes], 0.75) or np.inf)
    widest = _spread(values[near.probes] - np.median(values[near.probes]))
    spreads = np.clip(usual * np.sqrt(remoteness), usual, max(widest, usual))
    rows = np.flatnonzero(abs(rises) > least * spreads)
    around = abs(rises[near.nearest(rows, constants.WIDER_NEIGHBOURS)[1]])
    spreads[rows] = np.maximum(spreads[rows], np.median(around, axis=1) / ndtri(0.75))
    return rises / spreads


def _spread(deviations: np.ndarray) -> float:
    """Return a robust SD: that of a Gaussian with the same upper quartile of |deviation|."""
    if not len(deviations):
        return np.inf
    return float(np.quantile(abs(deviations), 0.75) / ndtri(0.875))


def _shortening(values: np.ndarray, sign: int) -> Callable[[np.ndarray], np.ndarray] | None:
    """Return a shifted logarithm of sign × value to shorten a long upper tail, or else None.

    A few values cannot show how skewed they are, so positive ones are allowed their own logarithm.
    """
    values = sign * values
    above_floor = values[values > values.min()]
    low, middle, high = np.quantile(above_floor, [0.1, 0.5, 0.9])
    gaps = [low] if sign > 0 and low > 0 else []
    if high - middle > middle - low > 0:
        ratio = min((high - middle) / (middle - low), constants.LONGEST_TAIL_RATIO)
        gaps.append((middle - low) / (ratio - 1))
    if not gaps:
        return None
    return lambda each: np.log1p(np.maximum(sign * each - low, 0) / min(gaps))


def _has_support(
    near: Surroundings, rows: np.ndarray, rises: np.ndarray, scores: np.ndarray
) -> np.ndarray:
    """Flag the suspects with which more neighbours rise than chance explains, as at a hot spot.

    Where spikes are common some will fall side by side, and it then takes more of them.
    """
    close = near.nearest(rows, constants.CLOSE_NEIGHBOURS)[1]
    sign = np.sign(rises[rows, None])
    raised = np.where(abs(scores) > constants.SUPPORTING_SCORE, rises, 0)
    needed = constants.SUPPORTING_SHARE * rises[rows, None]
    is_beyond = sign * (near.values[close] - near.medians[rows, None] - needed) > 0
    counts = np.cumsum(is_beyond & (sign * (raised[close] - needed) > 0), axis=1)
    # The share of all the other values that would be support, if they lay beside it.
    ordered = np.sort(raised[raised != 0])
    below = np.searchsorted(ordered, needed)
    share = (np.where(sign > 0, len(ordered) - below, below) - 1).clip(0) / len(rises)
    chances = bdtrc(counts - 1, np.arange(1, close.shape[1] + 1), share)
    groups = np.maximum(len(rows) / (counts + 1), 1)
    return ((counts > 0) & (groups * chances < constants.GROUPS_BY_CHANCE)).any(axis=1)


def look_circular(near: Surroundings) -> bool:
    """Return whether the values look like angles.

    They do if neighbours jump between the two ends of a turn, and agree when those are joined.
    """
    low, high = near.values.min(), near.values.max()
    for turn in (360.0, 2 * math.pi):
        slack = 1e-3 * turn
        fits = any(
            start - slack <= low and high <= start + turn + slack for start in (0, -turn / 2)
        )
        if fits and high - low > constants.CIRCLE_SPANNED * turn:
            around = near.values[near.nearest(near.probes, 3)[1]]
            steps = abs(around - near.values[near.probes, None]) / turn
            is_jump = steps > 0.8
            middling = np.count_nonzero(abs(steps - 0.6) < 0.2)
            if np.count_nonzero(is_jump) < max(constants.FEWEST_JUMPS, middling + 1):
                return False
            # A cliff jumps too, but its two sides do not meet round the circle.
            around = np.minimum(steps, 1 - steps)
            usual = np.sqrt(np.sum(around[~is_jump] ** 2) / max(np.count_nonzero(~is_jump), 1))
            do_meet = np.median(around[is_jump]) < constants.JUMP_STEPS * usual
            is_shorter = np.sum(around**2) < constants.SHORTER_ROUND_CIRCLE * np.sum(steps**2)
            return bool(do_meet and is_shorter)
    return False
