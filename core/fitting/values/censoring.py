"""What a Gaussian says of a value that is only known to lie beyond a limit.

`sides` is -1 for a value below its limit, 1 for one above it, and 0 for one that is exact.
"""

from __future__ import annotations

import numpy as np
from scipy.special import erfcx, ndtr, ndtri

from ...data.standardised import centre_and_scale
from ...data.transform import Bounds

# The error variance, standardised, of a pseudo-observation with no weight, in place of infinity.
WIDEST = 100.0
_ROUNDS = 40
_MOST_VALUES = 20_000
_FARTHEST = 100.0  # standard deviations, beyond which rounding spoils the formulas


def sides_of(values: np.ndarray, censoring: np.ndarray | None, bounds: Bounds) -> np.ndarray:
    """Return each value's censoring side (-1, 0 or 1), counting ties at a bound as censored.

    All that is known of those is that they would lie beyond the bound.
    """
    sides = np.zeros(len(values), dtype=np.int8) if censoring is None else censoring.copy()
    for side, is_at in ((-1, values <= bounds.low), (1, values >= bounds.high)):
        if np.count_nonzero(is_at) > 1:
            sides[is_at & (sides == 0)] = side
    return sides


def truncated(
    mean: np.ndarray | float, sd: np.ndarray | float, limits: np.ndarray, sides: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Return the shift of a Gaussian's mean, and the share of its variance lost, on truncation."""
    room = np.clip(sides * (mean - limits) / sd, -_FARTHEST, 25)
    hazard = np.sqrt(2 / np.pi) / erfcx(-room / np.sqrt(2))  # φ(room) / Φ(room)
    return sides * sd * hazard, hazard * (hazard + room)


def pseudo_observation(
    mean: np.ndarray, variance: np.ndarray, limits: np.ndarray, sides: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Return the value and error variance of a measurement as informative as each limit."""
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
    """Return quantiles of the part of the Gaussian that lies beyond each limit."""
    mass = np.maximum(ndtr(sides * (mean - limits) / sd), 1e-300)
    found = mean - sides * sd * ndtri(levels * mass)
    return np.where(sides * (found - limits) < 0, limits, found)


def likeliest_gaussian(
    values: np.ndarray, sides: np.ndarray, known: float | None = None
) -> tuple[float, float]:
    """Return the maximum-likelihood mean and SD of censored values, by EM.

    The mean may be `known`.
    """
    centre, scale = centre_and_scale(values, known)
    if not sides.any() or not scale:
        return centre, scale
    step = len(values) // _MOST_VALUES + 1
    values = (values[::step] - centre) / scale
    sides = sides[::step]
    mean = 0.0
    sd = 1.0
    for _ in range(_ROUNDS):
        shift, share = truncated(mean, sd, values, sides)
        expected = np.where(sides, mean + shift, values)
        left = sd**2 * np.mean(np.where(sides, 1 - share, 0))
        mean = float(expected.mean()) if known is None else 0.0
        sd = float(np.sqrt(np.mean((expected - mean) ** 2) + left))
    return centre + scale * mean, scale * sd


def filled(values: np.ndarray, sides: np.ndarray) -> np.ndarray:
    """Return the values with the censored ones spread beyond their limits, to fit a transform.

    They follow the likeliest Gaussian, or log-normal if all the values are positive.
    """
    if not sides.any():
        return values
    is_positive = values.min() > 0
    scores = np.log(values) if is_positive else values
    rows = np.flatnonzero(sides)
    mean, sd = likeliest_gaussian(scores, sides)
    rows = rows[np.lexsort([scores[rows], sides[rows]])]
    is_first = np.append(True, (np.diff(scores[rows]) != 0) | (np.diff(sides[rows]) != 0))
    group = np.cumsum(is_first) - 1
    ranks = np.arange(len(rows)) - np.flatnonzero(is_first)[group]
    levels = (ranks + 0.5) / np.bincount(group)[group]
    spread = beyond(mean, sd or 1.0, scores[rows], sides[rows], levels)
    result = values.copy()
    result[rows] = np.exp(spread) if is_positive else spread
    return result
