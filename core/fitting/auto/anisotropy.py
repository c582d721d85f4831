"""One stretch of space for the whole layer, kept only when the data ask for it."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...covariance.matrices import Covariance
from ...covariance.prior import Prior
from ...data.observations import Observations
from ...geometry.space import Space
from ...runtime.executor import threaded
from ...runtime.run import Run
from .newton import Evaluation, maximise, summed
from .patches import Likelihood

_SPREAD = 0.35  # of the prior on the stretch: a ratio of 2
_SMALLEST = 0.04  # a ratio under 1.08 changes nothing that matters
_STEP = 1e-4
_ENOUGH_PATCHES, _AGREEMENT = 12, 7.0  # the latter is χ² with 2 degrees of freedom at 3%


def fit_stretch(
    prior: Prior, patches: list[Observations], coordinates: list[np.ndarray], run: Run
) -> Space:
    """The most likely stretched space, or the prior's own if that is about as good."""
    covariance = Covariance(prior)
    free = prior.space.stretch_parameters

    def stretched(stretch: np.ndarray) -> Space:
        return prior.space.stretched(stretch.tolist())

    def of_patch(stretch: np.ndarray, index: int) -> Evaluation:
        spaces = [stretched(stretch + step) for step in _STEP * np.eye(free + 1, free, -1)]
        sites = [covariance.sites(space.embed(coordinates[index])) for space in spaces]
        matrix, *moved = (covariance.among(part, patches[index]) for part in sites)
        likelihood = Likelihood.of(matrix, patches[index]).rescaled(patches[index])
        return likelihood.value, *likelihood.derivatives((np.array(moved) - matrix) / _STEP)

    def each_patch(stretch: np.ndarray) -> list[Evaluation]:
        return list(threaded(partial(of_patch, stretch), range(len(patches)), run))

    at_isotropy, points = each_patch(np.zeros(free)), sum(map(len, patches))
    if not _patches_agree(np.array([gradient for _, gradient, _ in at_isotropy])):
        return prior.space
    best, likelihood, isotropic = maximise(
        lambda stretch: summed(each_patch(stretch) if stretch.any() else at_isotropy),
        np.zeros(free),
        prior=(np.eye(free) / _SPREAD, np.zeros(free)),
        longest_step=0.3,
        tolerance=0.1 + 3e-4 * points,
    )
    needed = free * np.log(points) / 2  # the Bayesian information criterion
    helps = likelihood - isotropic > needed and np.linalg.norm(best) > _SMALLEST
    return stretched(best) if helps else prior.space


def _patches_agree(gradients: np.ndarray) -> bool:
    """False when each patch has a direction of its own, which is for the local fit to find."""
    if len(gradients) < _ENOUGH_PATCHES:
        return True
    total, scatter = gradients.sum(axis=0), np.atleast_2d(np.cov(gradients.T)) * len(gradients)
    return bool(total @ np.linalg.pinv(scatter) @ total > _AGREEMENT)
