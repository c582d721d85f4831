"""Before step 1: the trend is chosen and its least-squares estimate subtracted.

That serves the inference only. The predictor estimates the trend again, with its uncertainty.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...data.observations import Observations
from ...data.standardised import StandardisedSample
from ...data.trend import Trend, less_trend
from ...geometry.boxes import compact_groups
from ...geometry.space import Space
from ...options.table import FitOptions

_CANDIDATES = ("constant", "linear", "quadratic")
_BLOCKS = 16
_MOST_POINTS = 20_000
_FEWEST_POINTS = 10


def detrend(sample: StandardisedSample, options: FitOptions) -> tuple[Space, Trend, Observations]:
    """Return the space, the trend, and observations whose values are the residuals."""
    space = sample.given_space(options)
    if options.trend == "selected":
        trend = select_trend(sample, options.seed)
    else:
        trend = sample.trend(options.trend or "constant")
    data = sample.observations(space, trend)
    return space, trend, replace(data, values=less_trend(data.values, data.design))


def select_trend(sample: StandardisedSample, seed: int) -> Trend:
    """Return the simplest polynomial whose held-out block error is within one SE of the best.

    Tests that assume independent residuals would find every term significant in a large layer.
    """
    if len(sample) < _FEWEST_POINTS:
        return sample.trend("constant")
    rows = np.random.default_rng(seed).permutation(len(sample))[:_MOST_POINTS]
    trends = [sample.trend(kind) for kind in _CANDIDATES]
    samples = [sample.observations(sample.space, trend, rows) for trend in trends]
    blocks = compact_groups(samples[0].points, -(-len(rows) // _BLOCKS))
    errors = np.array([[_held_out_error(data, block) for block in blocks] for data in samples])
    best = errors[errors.mean(axis=1).argmin()]
    good = errors.mean(axis=1) <= best.mean() + best.std(ddof=1) / np.sqrt(len(blocks)) + 1e-12
    return trends[int(good.argmax())]


def _held_out_error(data: Observations, block: np.ndarray) -> float:
    rest = data.take(np.delete(np.arange(len(data)), block))
    coefficients = np.linalg.lstsq(rest.design, rest.values, rcond=None)[0]
    return float(np.mean((data.values[block] - data.design[block] @ coefficients) ** 2))
