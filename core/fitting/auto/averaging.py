"""Few points allow many covariances. The map uses their mean, each weighted by its probability.

The kriging variance under that mean covariance is the predictor's mean squared error over all of
them, so the standard deviation includes what is unknown of the covariance itself.
"""

from __future__ import annotations

from copy import copy

import numpy as np

from ...covariance.prior import Prior
from ...runtime.run import Run
from .ladder import variances_of, with_variances
from .variances import CompositeLikelihood

_CHAINS = 16
# Steps × points², which sets the time. With more points the chains stay nearer the most likely
# variances, where they start, and which the mean approaches anyway.
_WORK, _MOST_STEPS, _FEWEST_STEPS = 400_000, 150, 10
_STEP = 1.8  # in standard deviations at the peak, for all the parameters together
_WIDEST = 10.0  # standard deviation of a logarithm


def averaged(prior: Prior, composite: CompositeLikelihood, seed: int, run: Run) -> Prior:
    """The prior with the posterior means of its variances, from Metropolis chains."""
    steps = min(_WORK // len(composite.observations) ** 2, _MOST_STEPS)
    if steps < _FEWEST_STEPS:
        return _widened(prior, composite)
    peak = composite.fit(prior)[1]
    (patch,), expected = composite.each(prior, copy), composite.expectations(prior)

    def log_density(logarithms: np.ndarray) -> np.ndarray:
        return patch.values(expected.variances_at(logarithms)) + expected.log_density(logarithms)

    size, generator = len(peak.parameters), np.random.default_rng(seed)
    spread = np.linalg.inv(peak.information + np.eye(size) / _WIDEST**2)
    moves = _STEP / np.sqrt(size) * np.linalg.cholesky(spread).T
    chains = np.tile(peak.parameters, (_CHAINS, 1))
    densities, visited = log_density(chains), []
    for _ in range(steps):
        run.check()
        trials = chains + generator.standard_normal(chains.shape) @ moves
        found = log_density(trials)
        accepted = np.log(generator.random(_CHAINS)) < found - densities
        chains[accepted], densities[accepted] = trials[accepted], found[accepted]
        visited.append(expected.variances_at(chains))
    return with_variances(prior, np.mean(visited[steps // 5 :], axis=(0, 1)))


def _widened(prior: Prior, composite: CompositeLikelihood) -> Prior:
    """With many points only the common scale is in doubt, and its mean is Student's."""
    data = composite.observations
    freedom = max(data.repeats.sum() - data.design.shape[1], 3)
    return with_variances(prior, variances_of(prior) * freedom / (freedom - 2))
