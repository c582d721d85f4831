"""A fit's check on itself: the real predictor kriges a few blocks that are hidden from it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...covariance.prior import Prior
from ...data.observations import Observations
from ...runtime.run import Run
from ...solver.posterior import Posterior

_FEWEST_POINTS = 200  # with fewer, the blocks would say too little
_BLOCKS, _HIDDEN_SHARE = 20, 0.2
_WHOLE_POINTS = 5000  # beyond, only some windows of the layer are solved
_WINDOWS, _WINDOW_POINTS = 4, 600
_Z_95 = 1.96


def held_out_coverage(prior: Prior, data: Observations, seed: int, run: Run) -> float:
    """The share of the blocks' inner halves inside their 95% intervals. Few points always pass."""
    if len(data) <= _FEWEST_POINTS:
        return 1.0
    generator = np.random.default_rng(seed)
    if len(data) > _WHOLE_POINTS:
        data = data.take(np.unique(_around_some(data, _WINDOWS, _WINDOW_POINTS, generator)))
    blocks = _around_some(data, _BLOCKS, int(_HIDDEN_SHARE * len(data) / _BLOCKS), generator)
    rest = data.take(np.delete(np.arange(len(data)), blocks.ravel()))
    hidden = data.take(blocks[:, : blocks.shape[1] // 2].ravel())
    quiet = replace(run, warn=Run().warn)  # the real prediction will say it
    posterior = Posterior(prior, rest, quiet.part(0, 0.7))
    mean, variance, nugget = posterior.predict(hidden.points, hidden.design, quiet.part(0.7, 1))
    variance += nugget / hidden.repeats + hidden.error_variance
    return float(np.mean(abs(hidden.values - mean) <= _Z_95 * np.sqrt(variance)))


def _around_some(
    data: Observations, count: int, size: int, generator: np.random.Generator
) -> np.ndarray:
    """Shape (count, size): the rows nearest to some random points, nearest first."""
    centres = data.points[generator.choice(len(data), count, replace=False)]
    return data.space.neighbours(data.points).nearest(centres, range(1, size + 1))[1]
