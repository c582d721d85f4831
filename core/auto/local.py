"""Variance, nugget and anisotropy that vary from place to place, each kept only when it helps."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from ..engine.covariance import Covariance
from ..engine.observations import Observations
from ..engine.parallel import distributed
from ..engine.partition import compact_groups
from ..engine.prior import Prior
from ..engine.sampling import neighbour_distances
from ..engine.table import squared_distances
from ..run import Run
from .patches import PATCH_POINTS, Likelihood
from .smoothing import LINEAR, LOG_VARIANCE, Smoother

_FEWEST_POINTS = 1000
_ROUNDS = 3
_PATCHES_PER_TASK = 16
_FINEST_NEIGHBOURS = 80
# Held-out log-likelihood per point: 0.002 is like an SD that is 0.2% smaller.
_LEAST_VARIANCE_GAIN, _LEAST_STRETCH_GAIN, _SETTLED = 0.002, 0.005, 0.01

Evidence = Callable[[Covariance, Observations], np.ndarray]


def fit_local(
    prior: Prior,
    observations: Observations,
    refit: Callable[[Prior], Prior],
    *,
    bend: bool,
    seed: int,
    run: Run,
) -> Prior:
    """Alternate between the local factors and `refit`, which finds the variances given them."""
    count, points = len(observations), observations.points
    if count <= _FEWEST_POINTS:
        return prior
    groups, patch_of = compact_groups(points, PATCH_POINTS), np.empty(count, dtype=int)
    for index, rows in enumerate(groups):
        patch_of[rows] = index
    finest = 1.0137 * float(np.median(neighbour_distances(points, _FINEST_NEIGHBOURS)))
    smoother = Smoother(prior.space, points, patch_of, max(finest, prior.taper_range), seed)
    survey, gained = partial(_survey, observations, groups), 0.0
    for index in range(_ROUNDS):
        part = run.part(index / (_ROUNDS + 1), (index + 1) / (_ROUNDS + 1))
        evidence = survey(prior, _variance_evidence, part)
        found = [
            smoother.smooth(evidence[:, [c]], evidence[:, c + 1], LOG_VARIANCE) for c in (0, 2)
        ]
        signal, noise = (f if gain > _LEAST_VARIANCE_GAIN * count else () for f, gain in found)
        if not signal and not noise:
            break
        prior = refit(replace(prior, local_variance=signal, local_nugget=noise))
        before, gained = gained, sum(gain for _, gain in found)
        if gained - before < _SETTLED * count:
            break
    if bend:
        evidence = survey(prior, _stretch_evidence, run.part(_ROUNDS / (_ROUNDS + 1), 1))
        stretch, gain = smoother.smooth(evidence[:, :2], evidence[:, 2], LINEAR)
        if gain > _LEAST_STRETCH_GAIN * count:
            prior = replace(prior, local_stretch=stretch)
    return prior


def _survey(
    observations: Observations, groups: list[np.ndarray], prior: Prior, evidence: Evidence, run: Run
) -> np.ndarray:
    """Every point's evidence, from its own patch."""
    size = _PATCHES_PER_TASK * (1 if run.client is None else 16)
    starts = range(0, len(groups), size)
    tasks = ([observations.take(rows) for rows in groups[start : start + size]] for start in starts)
    results = []
    for result in distributed(partial(_examine, evidence, Covariance(prior)), tasks, run):
        results.append(result)
        run.progress(len(results) / len(starts))
    ordered = np.empty((len(observations), results[0].shape[1]))
    ordered[np.concatenate(groups)] = np.concatenate(results)
    return ordered


def _examine(evidence: Evidence, covariance: Covariance, patches: list[Observations]) -> np.ndarray:
    return np.concatenate([evidence(covariance, patch) for patch in patches])


def _variance_evidence(covariance: Covariance, patch: Observations) -> np.ndarray:
    """Sum of squares and degrees of freedom, of the local signal and then of the noise."""
    prior, sites = covariance.prior, covariance.sites(patch.points)
    squared = squared_distances(patch.points, patch.points)
    local = np.array([level.local for level in prior.levels], dtype=bool)
    signal = covariance.table(prior.terms, local)(squared)
    signal *= np.outer(sites.amplitude, sites.amplitude)
    matrix = signal + covariance.table((), ~local)(squared)
    matrix.flat[:: len(patch) + 1] += covariance.noise(sites, patch)
    found = Likelihood.of(matrix, patch)
    noise = sites.nugget / patch.repeats
    return np.column_stack(
        [
            found.weights * (signal @ found.weights) * sites.amplitude**2,
            np.einsum("ij,ij->i", found.precision, signal),
            found.weights**2 * noise * sites.nugget / prior.nugget,
            found.precision.diagonal() * noise,
        ]
    )


def _stretch_evidence(covariance: Covariance, patch: Observations) -> np.ndarray:
    """Scores of the two stretch parameters at isotropy, and the information on either."""
    prior, sites = covariance.prior, covariance.sites(patch.points)
    found = Likelihood.of(covariance.among(sites, patch), patch)
    slope = covariance.bending_slope(squared_distances(patch.points, patch.points))
    slope *= np.outer(sites.amplitude, sites.amplitude)
    offsets = patch.points - patch.points.mean(axis=0)
    east, north = (axis[0] for axis in prior.space.frame(patch.points[:1]))
    x, y = (np.subtract.outer(offsets @ axis, offsets @ axis) for axis in (east, north))
    changes = 2 * slope * (x * x - y * y), 4 * slope * x * y
    misfit = np.outer(found.weights, found.weights) - found.precision
    scores = [np.einsum("ij,ij->i", misfit, change) / 2 for change in changes]
    products = [found.precision @ change for change in changes]
    information = sum(np.einsum("ij,ji->i", product, product) for product in products) / 4
    return np.column_stack([*scores, information])
