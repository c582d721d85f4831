"""Lone values that their neighbours contradict.

A first look finds suspects without a model, since one spike would turn a fitted covariance into
noise. A model that has not seen them then confirms or clears each one.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy.special import bdtrc, ndtri, stdtrit

from ...data.sample import Sample
from .surroundings import Surroundings

_FALSE_SUSPECTS = 0.02  # in a Gaussian layer of any size
_FALSE_OUTLIERS = 0.01  # of those that are confirmed
_WIDER_NEIGHBOURS, _CLOSE_NEIGHBOURS = 20, 8
_RAISED = 3.0  # the score of a neighbour that supports a suspect
_SUPPORTING_SHARE = 0.1  # and its share of the suspect's rise
_BY_CHANCE = 0.15  # how many such groups of wrong values the layer may be expected to hold
_LONGEST_RATIO = 50.0  # of a tail to the other, beyond which its logarithm is no guide


def find_suspects(near: Surroundings) -> np.ndarray:
    """A flag for each value. In a long tail it must stand out on a logarithmic scale too."""
    least = -ndtri(_FALSE_SUSPECTS / (2 * len(near.values)))
    rises = near.values - near.medians
    if not rises.any():
        return np.zeros(len(rises), dtype=bool)
    scores = _scores(near, lambda values: values, least)
    is_suspect = (abs(scores) > least) & ~near.is_limit
    for sign in (1, -1):
        in_tail = is_suspect & (sign * scores > 0)
        if in_tail.any() and (shortening := _shortening(near.values, sign)):
            is_suspect[in_tail] = _scores(near, shortening, least)[in_tail] > least
    rows = np.flatnonzero(is_suspect)
    is_suspect[rows[_has_support(near, rows, rises, scores)]] = False
    return is_suspect


def match_far_side(near: Surroundings, rows: np.ndarray, sample: Sample) -> np.ndarray:
    """Which of these suspects are more like a neighbour across a barrier than like the others.

    A fault is seldom drawn exactly where it is, so such a value is likely to be real.
    """
    if sample.barriers is None or not len(rows):
        return np.zeros(len(rows), dtype=bool)
    close, points = near.nearest(rows, _CLOSE_NEIGHBOURS)[1], sample.coordinates[near.rows]
    points = sample.barriers.plane.embed(points)
    gaps = abs(near.values[close] - near.values[rows, None])
    is_alike = gaps < abs(near.values - near.medians)[rows, None] / 2
    return (is_alike & sample.barriers.separate(points[rows], points[close])).any(axis=1)


def are_confirmed(z_scores: np.ndarray, count: int) -> np.ndarray:
    """Which suspects among `count` values a model finds too far out, by Benjamini and Hochberg.

    The more there are, the less each must prove. Few points leave the model's own scale in doubt.
    """
    ranked = np.sort(abs(z_scores))[::-1]
    chances = _FALSE_OUTLIERS * np.arange(1, len(ranked) + 1) / count
    passed = ranked[ranked > -stdtrit(max(count / 2, 3), chances / 2)]
    return abs(z_scores) >= passed.min(initial=np.inf)


def _scores(
    near: Surroundings, scale: Callable[[np.ndarray], np.ndarray], least: float
) -> np.ndarray:
    """Each value's rise over its neighbours, in standard deviations of such rises thereabouts."""
    values = scale(near.values)
    rises = values - scale(near.medians)
    usual = _spread(rises[rises != 0])  # ties would make it 0
    # Far neighbours say less, but never less than the layer as a whole.
    remoteness = near.distances / (np.quantile(near.distances[near.probes], 0.75) or np.inf)
    widest = _spread(values[near.probes] - np.median(values[near.probes]))
    spreads = np.clip(usual * np.sqrt(remoteness), usual, max(widest, usual))
    rows = np.flatnonzero(abs(rises) > least * spreads)
    around = abs(rises[near.nearest(rows, _WIDER_NEIGHBOURS)[1]])
    spreads[rows] = np.maximum(spreads[rows], np.median(around, axis=1) / ndtri(0.75))
    return rises / spreads


def _spread(deviations: np.ndarray) -> float:
    """The standard deviation of a Gaussian with this bulk."""
    if not len(deviations):
        return np.inf
    return float(np.quantile(abs(deviations), 0.75) / ndtri(0.875))


def _shortening(values: np.ndarray, sign: int) -> Callable[[np.ndarray], np.ndarray] | None:
    """A shifted logarithm of sign × value that evens out its upper tail, if that is the longer.

    A few values cannot show how skewed they are, so positive ones are allowed their own logarithm.
    """
    values = sign * values
    above_floor = values[values > values.min()]
    low, middle, high = np.quantile(above_floor, [0.1, 0.5, 0.9])
    gaps = [low] if sign > 0 and low > 0 else []
    if high - middle > middle - low > 0:
        ratio = min((high - middle) / (middle - low), _LONGEST_RATIO)
        gaps.append((middle - low) / (ratio - 1))
    if not gaps:
        return None
    return lambda each: np.log1p(np.maximum(sign * each - low, 0) / min(gaps))


def _has_support(
    near: Surroundings, rows: np.ndarray, rises: np.ndarray, scores: np.ndarray
) -> np.ndarray:
    """Whether more neighbours rise with a suspect than chance explains, as at a hot spot.

    Where spikes are common some will fall side by side, and it then takes more of them.
    """
    close, sign = near.nearest(rows, _CLOSE_NEIGHBOURS)[1], np.sign(rises[rows, None])
    raised = np.where(abs(scores) > _RAISED, rises, 0)
    needed = _SUPPORTING_SHARE * rises[rows, None]
    is_beyond = sign * (near.values[close] - near.medians[rows, None] - needed) > 0
    counts = np.cumsum(is_beyond & (sign * (raised[close] - needed) > 0), axis=1)
    # The share of all the other values that would be support, if they lay beside it.
    ordered = np.sort(raised[raised != 0])
    below = np.searchsorted(ordered, needed)
    share = (np.where(sign > 0, len(ordered) - below, below) - 1).clip(0) / len(rises)
    chances = bdtrc(counts - 1, np.arange(1, close.shape[1] + 1), share)
    groups = np.maximum(len(rows) / (counts + 1), 1)
    return ((counts > 0) & (groups * chances < _BY_CHANCE)).any(axis=1)
