"""One stretch of space for the whole layer, kept only when the data ask for it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..engine.covariance import Covariance
from ..engine.observations import Observations
from ..engine.parallel import threaded
from ..engine.prior import Prior
from ..engine.space import Space, Sphere
from ..run import Run
from .newton import Evaluation, maximise, summed
from .patches import Likelihood

_SPREAD = 0.35  # of the prior on the stretch: a ratio of 2
_SMALLEST = 0.04  # a ratio under 1.08 changes nothing that matters
_STEP = 1e-4


def fit_stretch(
    prior: Prior, patches: list[Observations], coordinates: list[np.ndarray], run: Run
) -> Space:
    """The most likely stretched space, or the prior's own if that is about as good."""
    covariance = Covariance(prior)
    free = 1 if isinstance(prior.space, Sphere) else 2

    def stretched(stretch: np.ndarray) -> Space:
        a, b = np.pad(stretch, (0, 2 - free)).tolist()
        return replace(prior.space, stretch=(a, b))

    def evaluate(parameters: np.ndarray) -> Evaluation:
        # The last parameter scales the variance, which a stretch would otherwise mimic.
        stretch, factor = parameters[:-1], np.exp(parameters[-1])
        spaces = [stretched(stretch + step) for step in _STEP * np.eye(free + 1, free, -1)]

        def one(index: int) -> Evaluation:
            patch = patches[index]
            sites = [covariance.sites(space.embed(coordinates[index])) for space in spaces]
            matrix, *moved = (factor * covariance.among(part, patch) for part in sites)
            likelihood = Likelihood.of(matrix, patch)
            changes = np.array([*((other - matrix) / _STEP for other in moved), matrix])
            return likelihood.value, *likelihood.derivatives(changes)

        return summed(threaded(one, range(len(patches)), run))

    points = sum(map(len, patches))
    needed = free * np.log(points) / 2  # the Bayesian information criterion
    best, likelihood, isotropic = maximise(
        evaluate,
        np.zeros(free + 1),
        prior=(np.eye(free + 1) / _SPREAD, np.zeros(free + 1)),
        longest_step=0.3,
        tolerance=0.1 + 3e-4 * points,
    )
    helps = likelihood - isotropic > needed and np.linalg.norm(best[:-1]) > _SMALLEST
    return stretched(best[:-1]) if helps else prior.space
