"""Variance, nugget and anisotropy that vary from place to place, each kept only when it helps."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from ..engine.covariance import Covariance
from ..engine.lattice import Field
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
_FEWEST_FREEDOM = 500
_ROUNDS = 3
_PATCHES_PER_TASK = 16
_NEIGHBOURS = 50
_FINEST, _COARSEST = 0.8, 2.0  # the fields' resolution, in radii of that neighbourhood
_FINEST_POINTS = 10_000  # larger layers give up some resolution for time
# Held-out log-likelihood per degree of freedom: 0.005 is like an SD that is 0.5% smaller.
_LEAST_VARIANCE_GAIN, _LEAST_STRETCH_GAIN, _SETTLED = 0.005, 0.005, 0.01

Evidence = Callable[[Covariance, Observations], np.ndarray]


def fit_local(
    prior: Prior,
    observations: Observations,
    refit: Callable[[Prior, Callable[[np.ndarray], Prior]], Prior],
    *,
    bend: bool,
    seed: int,
    run: Run,
) -> Prior:
    """Alternate between the local factors and `refit`, which finds the variances given them.

    `refit` is told which factors to use for a patch: those that have not seen it. Otherwise it
    would credit the signal with whatever noise the factors have fitted.
    """
    count, points = len(observations), observations.points
    if count <= _FEWEST_POINTS:
        return prior
    groups, patch_of = compact_groups(points, PATCH_POINTS), np.empty(count, dtype=int)
    for index, rows in enumerate(groups):
        patch_of[rows] = index
    radius = 1.0137 * float(np.median(neighbour_distances(points, _NEIGHBOURS)))
    resolution = np.clip(_FINEST * (count / _FINEST_POINTS) ** 0.25, _FINEST, _COARSEST)
    smoother = Smoother(prior.space, points, patch_of, resolution * radius, seed)
    # Calm and rough places differ most at the scales that a neighbourhood spans.
    levels = tuple(replace(level, local=level.spacing < 1.2 * radius) for level in prior.levels)
    prior = replace(prior, levels=levels)
    survey, gained = partial(_survey, observations, groups), 0.0
    for index in range(_ROUNDS):
        part = run.part(index / (_ROUNDS + 1), (index + 1) / (_ROUNDS + 1))
        evidence = survey(prior, _variance_evidence, part)
        (signal, signal_gain), (noise, noise_gain) = (
            _variance_fields(smoother, part) for part in np.split(evidence, 2, axis=1)
        )
        if not signal_gain and not noise_gain:
            break
        versions = [replace(prior, local_variance=s, local_nugget=n) for s, n in zip(signal, noise)]
        prior = refit(versions[-1], partial(_unseen, smoother, versions))
        before, gained = gained, signal_gain + noise_gain
        if gained - before < _SETTLED:
            break
    if bend:
        evidence = survey(prior, _stretch_evidence, run.part(_ROUNDS / (_ROUNDS + 1), 1))
        stretch, gain = smoother.smooth(evidence[:, :2], evidence[:, 2], LINEAR)
        if gain > _LEAST_STRETCH_GAIN * count:
            prior = replace(prior, local_stretch=stretch[-1])
    return prior


def _unseen(smoother: Smoother, versions: list[Prior], rows: np.ndarray) -> Prior:
    return versions[smoother.version_for(rows)]


def _variance_fields(
    smoother: Smoother, evidence: np.ndarray
) -> tuple[list[tuple[Field, ...]], float]:
    """The fields, if they help, and their gain for each degree of freedom."""
    fields, gain = smoother.smooth(evidence[:, :1], evidence[:, 1], LOG_VARIANCE)
    gain /= max(evidence[:, 1].sum(), _FEWEST_FREEDOM)
    return (fields, gain) if gain > _LEAST_VARIANCE_GAIN else ([()] * len(fields), 0.0)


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
