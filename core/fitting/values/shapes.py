"""The transform of each kind that suits some values."""

from __future__ import annotations

import numpy as np
from scipy.special import ndtr, ndtri

from ...data.transform import (
    IDENTITY,
    UNBOUNDED,
    Bounds,
    BoxCox,
    Log,
    NormalScore,
    Transform,
    within,
)
from ...errors import InputError
from ...messages import option, tr

# A negative power would give the back-transformed values no mean.
_POWERS = np.linspace(0, 2, 41)
_MOST_FOR_POWER = 20_000
_SCORES = np.linspace(-4, 4, 33)
_BEYOND = np.array([1.0, 2.0])  # knots past the data, in widths of the blur
_FAR = 6.0  # how far the outer knots lie beyond the data's scores
_NARROWEST = 0.01  # of the scores between two bounds


def fit_transform(kind: str, values: np.ndarray, bounds: Bounds = UNBOUNDED) -> Transform:
    """It keeps within the bounds."""
    values = np.clip(values, *bounds)
    if kind in ("log", "box-cox") and values.min() <= 0:
        raise InputError(
            tr("The {kind} transform needs values above 0, and {count} are not. Set {option} to "
               "normal-score, which takes any values.",
               kind=kind, count=int((values <= 0).sum()), option=option("transform"))
        )  # fmt: skip
    if kind == "none" or values.min() == values.max():
        return within(bounds, IDENTITY)
    if kind == "normal-score":
        return within(bounds, _normal_score(np.sort(values), bounds))
    return within(bounds, Log() if kind == "log" else _box_cox(values))


def smoothed_normal_score(values: np.ndarray, bounds: Bounds = UNBOUNDED) -> Transform:
    """Of the values blurred by a Gaussian: it tames a tail, and leaves the bulk nearly straight.

    Where values pile up, plain normal scores would stretch their noise into large differences.
    """
    low, high = np.quantile(values, [0.25, 0.75])
    width = min((high - low) / 1.349 or np.inf, values.std())  # the SD of their bulk
    picks = np.quantile(values, ndtr(_SCORES))
    knots = np.unique(np.r_[picks, picks[0] - width * _BEYOND, picks[-1] + width * _BEYOND])
    values = np.quantile(values, np.linspace(0, 1, min(len(values), _MOST_FOR_POWER)))
    scores = ndtri(np.mean(ndtr((knots[:, None] - values) / width), axis=1))
    is_new = np.diff(np.maximum.accumulate(scores), prepend=-np.inf) > _NARROWEST
    return within(bounds, _extended(knots[is_new], scores[is_new]))


def _box_cox(values: np.ndarray) -> Transform:
    """In units of the geometric mean, the likeliest power is that of least variance."""
    values = values[:: len(values) // _MOST_FOR_POWER + 1]
    unit = float(np.exp(np.log(values).mean()))
    candidates = [BoxCox(float(power), unit) if power else Log() for power in _POWERS]
    with np.errstate(over="ignore", invalid="ignore"):
        return candidates[int(np.nanargmin([each.forward(values).var() for each in candidates]))]


def _normal_score(ordered: np.ndarray, bounds: Bounds) -> NormalScore:
    """Knots at evenly spaced scores. Tied values share the score of their middle rank.

    Ties at a bound take all the scores beyond their innermost rank, and the next value has a knot.
    A gap between them stays a gap, or the noise of the other values would reach across it.
    """
    count = len(ordered)
    on_floor, on_ceiling = (np.count_nonzero(ordered == bound) for bound in bounds)
    picks = np.searchsorted(ndtri((np.arange(count) + 0.5) / count), _SCORES).clip(0, count - 1)
    values = np.unique(ordered[[0, on_floor, *picks, -1 - on_ceiling, -1]])
    ranks = np.searchsorted(ordered, values) + np.searchsorted(ordered, values, "right")
    scores = ndtri(ranks / (2 * count))
    inside = slice(int(on_floor > 1), len(values) - (on_ceiling > 1))
    rate = np.ptp(scores[inside]) / np.ptp(values[inside]) if len(values[inside]) > 1 else 0.0
    first, last = np.minimum(rate * np.diff(values)[[0, -1]], _FAR)
    if on_floor > 1:
        scores[0] = min(ndtri(on_floor / count), scores[1] - first)
    if on_ceiling > 1:
        scores[-1] = max(-ndtri(on_ceiling / count), scores[-2] + last)
    if len(values) == 2:
        scores[1] = max(scores[1], scores[0] + _NARROWEST)
    return _extended(values, scores)


def _extended(values: np.ndarray, scores: np.ndarray) -> NormalScore:
    """With a far knot at each end, on the slope of the last few."""
    inner = min(3, len(values) - 1)
    low = values[0] - _FAR * (values[inner] - values[0]) / (scores[inner] - scores[0])
    high = values[-1] + _FAR * (values[-1] - values[-1 - inner]) / (scores[-1] - scores[-1 - inner])
    if values[0] >= 0:
        low = max(low, values[0] / 100)
    return NormalScore(
        tuple(np.r_[low, values, high].tolist()),
        tuple(np.r_[scores[0] - _FAR, scores, scores[-1] + _FAR].tolist()),
    )
