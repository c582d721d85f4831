"""What a Gaussian says of a value that is only known to lie beyond a limit.

`sides` is -1 for a value below its limit, 1 for one above it, and 0 for one that is exact.
"""

from __future__ import annotations

import numpy as np
from scipy.special import erfcx, ndtr, ndtri

from ...data.standardised import centre_and_scale

# Of a stand-in, in standardised units. One that says nothing gets this in place of infinity.
WIDEST = 100.0
_ROUNDS = 40
_MOST_VALUES = 20_000
_FARTHEST = 100.0  # standard deviations, beyond which rounding spoils the formulas


def truncated(
    mean: np.ndarray | float, sd: np.ndarray | float, limits: np.ndarray, sides: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """How far the limit moves the mean, and the share of the variance that it takes away."""
    room = np.clip(sides * (mean - limits) / sd, -_FARTHEST, 25)
    hazard = np.sqrt(2 / np.pi) / erfcx(-room / np.sqrt(2))  # φ(room) / Φ(room)
    return sides * sd * hazard, hazard * (hazard + room)


def stand_in(
    mean: np.ndarray, variance: np.ndarray, limits: np.ndarray, sides: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The value and error variance of a measurement that would teach as much as the limit does."""
    shift, share = truncated(mean, np.sqrt(variance), limits, sides)
    error = np.minimum(variance * (1 - share) / np.maximum(share, 1e-200), WIDEST)
    return mean + shift * (variance + error) / variance, error


def beyond(
    mean: np.ndarray | float,
    sd: np.ndarray | float,
    limits: np.ndarray,
    sides: np.ndarray,
    levels: np.ndarray,
) -> np.ndarray:
    """Quantiles of the part of the Gaussian that lies beyond each limit."""
    mass = np.maximum(ndtr(sides * (mean - limits) / sd), 1e-300)
    found = mean - sides * sd * ndtri(levels * mass)
    return np.where(sides * (found - limits) < 0, limits, found)


def likeliest_gaussian(
    values: np.ndarray, sides: np.ndarray, centred: bool = True
) -> tuple[float, float]:
    """Its mean and standard deviation, by EM. Without `centred` the mean is 0."""
    centre, scale = centre_and_scale(values, centred)
    if not sides.any() or not scale:
        return centre, scale
    step = len(values) // _MOST_VALUES + 1
    values, sides, mean, sd = (values[::step] - centre) / scale, sides[::step], 0.0, 1.0
    for _ in range(_ROUNDS):
        shift, share = truncated(mean, sd, values, sides)
        expected = np.where(sides, mean + shift, values)
        left = sd**2 * np.mean(np.where(sides, 1 - share, 0))
        mean = float(expected.mean()) if centred else 0.0
        sd = float(np.sqrt(np.mean((expected - mean) ** 2) + left))
    return centre + scale * mean, scale * sd


def filled(values: np.ndarray, sides: np.ndarray) -> np.ndarray:
    """With the censored ones spread beyond their limits, to fit a transform to.

    They follow the likeliest Gaussian, or log-normal if all the values are positive.
    """
    if not sides.any():
        return values
    is_positive = values.min() > 0
    scores, rows = np.log(values) if is_positive else values, np.flatnonzero(sides)
    mean, sd = likeliest_gaussian(scores, sides)
    rows = rows[np.lexsort([scores[rows], sides[rows]])]
    is_first = np.append(True, (np.diff(scores[rows]) != 0) | (np.diff(sides[rows]) != 0))
    group = np.cumsum(is_first) - 1
    ranks = np.arange(len(rows)) - np.flatnonzero(is_first)[group]
    levels = (ranks + 0.5) / np.bincount(group)[group]
    spread, result = beyond(mean, sd or 1.0, scores[rows], sides[rows], levels), values.copy()
    result[rows] = np.exp(spread) if is_positive else spread
    return result
