"""The bounds that the user gives, or that the values show."""

from __future__ import annotations

import math

import numpy as np

from ...data.standardised import centre_and_scale
from ...data.transform import Bounds

_NEAR_ZERO = 0.02  # the share of values that must lie within a standard deviation of 0
_HEAP_SHARE, _FEWEST_IN_HEAP, _HEAP_RATIO = 0.02, 4, 3.0


def evident_bounds(values: np.ndarray, censoring: np.ndarray) -> Bounds:
    """A heap of ties at either end is a floor or a ceiling. So is 0, if the values crowd it."""
    low, high = _heaps(values, censoring)
    if math.isinf(low) and values.min() >= 0:
        lowest = np.where(censoring < 0, 0, values)
        if np.quantile(lowest, _NEAR_ZERO) < centre_and_scale(values)[1]:
            low = 0.0
    return Bounds(low, high)


def sides_of(values: np.ndarray, censoring: np.ndarray | None, bounds: Bounds) -> np.ndarray:
    """The censoring, with ties at a bound: all that is known is that they would lie beyond it."""
    sides = np.zeros(len(values), dtype=np.int8) if censoring is None else censoring.copy()
    for side, is_at in ((-1, values <= bounds.low), (1, values >= bounds.high)):
        if np.count_nonzero(is_at) > 1:
            sides[is_at & (sides == 0)] = side
    return sides


def _heaps(values: np.ndarray, censoring: np.ndarray) -> Bounds:
    """Rounded values tie everywhere, so a heap must be far larger than any tie between the ends."""
    ends, exact = (values.min(), values.max()), values[censoring == 0]
    sizes = [np.count_nonzero(exact == end) for end in ends]
    least = max(_HEAP_SHARE * len(values), _FEWEST_IN_HEAP)
    if max(sizes) >= least:
        between = exact[(exact > ends[0]) & (exact < ends[1])]
        least = max(least, _HEAP_RATIO * np.unique(between, return_counts=True)[1].max(initial=0))
    passed = [bool(np.any(censoring[values == end] == side)) for end, side in zip(ends, (-1, 1))]
    low, high = (size >= least and not is_passed for size, is_passed in zip(sizes, passed))
    return Bounds(float(ends[0]) if low else -math.inf, float(ends[1]) if high else math.inf)
