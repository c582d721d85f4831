"""The bounds that the values themselves give evidence of."""

from __future__ import annotations

import math

import numpy as np
from scipy.special import log_ndtr

from ...data.standardised import centre_and_scale
from ...data.transform import Bounds
from .. import constants
from .outliers import Surroundings
from .propagation import Measurements
from .quick_regression import QuickRegression


def evident_bounds(
    measurements: Measurements,
    is_outlier: np.ndarray,
    is_code: np.ndarray,
    near: Surroundings | None,
) -> Bounds:
    """Return them. A heap of ties at either end is a floor or a ceiling.

    That no value is negative is no evidence. But 0 is a floor if the values also crowd it, and
    behave as if it were one. One negative value refutes that, even if it is a lone one.
    """
    values = measurements.values[~is_outlier]
    censoring = measurements.censoring[~is_outlier]
    low, high = heaps(values, censoring)
    if math.isfinite(low) or measurements.values[~(is_code & is_outlier)].min() < 0:
        return Bounds(low, high)
    lowest = np.quantile(np.where(censoring < 0, 0, values), constants.NEAR_ZERO)
    if lowest >= centre_and_scale(values)[1]:
        return Bounds(low, high)
    if (
        near is None
        or np.any(censoring < 0)
        or _feel_zero(QuickRegression(measurements, is_outlier, near))
    ):
        low = 0.0
    return Bounds(low, high)


def bounded_by_shore(values: np.ndarray, shore_value: float) -> Bounds:
    """Return the shore's value as a bound, if all the values lie on one side of it."""
    return Bounds(
        shore_value if values.min() >= shore_value < values.max() else -math.inf,
        shore_value if values.max() <= shore_value > values.min() else math.inf,
    )


def heaps(values: np.ndarray, censoring: np.ndarray) -> Bounds:
    """Return a bound at each end of the values that has a heap of ties.

    Rounded values tie everywhere, so a heap must be far larger than any tie between the ends.
    """
    ends = (values.min(), values.max())
    exact = values[censoring == 0]
    sizes = [np.count_nonzero(exact == end) for end in ends]
    least = max(constants.HEAP_SHARE * len(values), constants.FEWEST_IN_HEAP)
    if max(sizes) >= least:
        between = exact[(exact > ends[0]) & (exact < ends[1])]
        least = max(
            least, constants.HEAP_RATIO * np.unique(between, return_counts=True)[1].max(initial=0)
        )
    passed = [bool(np.any(censoring[values == end] == side)) for end, side in zip(ends, (-1, 1))]
    low, high = (size >= least and not is_passed for size, is_passed in zip(sizes, passed))
    return Bounds(float(ends[0]) if low else -math.inf, float(ends[1]) if high else math.inf)


def _feel_zero(regression: QuickRegression) -> bool:
    """Return whether the values vary less toward 0, or would often pass it if they could.

    In the first case their square roots are likelier to be Gaussian than they are.
    """
    values = regression.values
    unit = values.mean() or 1.0
    mean, sd = regression.fitted(lambda each: each / unit)
    root_sd = regression.fitted(lambda each: 2 * np.sqrt(each / unit + constants.ROOT_SHIFT))[1]
    if not sd * root_sd:
        return False
    gain = np.sum(np.log(sd / root_sd / np.sqrt(values / unit + constants.ROOT_SHIFT)))
    cut_off = -np.sum(log_ndtr(mean / sd))
    return bool(gain > np.interp(len(values), *constants.ROOT_GAIN) or cut_off > constants.CUT_OFF)
