"""What each point says, within its own patch, about the local parameters around it."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...covariance.detours import covariance_of
from ...covariance.matrices import Covariance
from ...covariance.prior import Prior
from ...data.observations import Observations
from ...geometry.anisotropy import stretch_rates
from ...geometry.stacked import Stacked
from ...runtime import dense
from ...runtime.cluster import Cluster
from ...runtime.executor import Executor, Threads, thread_count, with_progress
from ...runtime.products import add_product, each_product
from ...runtime.run import Run
from ...runtime.team import Processes, ready_helpers

_PATCHES_AT_ONCE = 24
_PATCHES_PER_TASK = 384


def local_statistics(
    observations: Observations, groups: list[np.ndarray], prior: Prior, run: Run
) -> np.ndarray:
    """The seven columns of `_of_patches` for every point, each from its own patch."""
    statistics, executor = np.empty((len(observations), 7)), _executor(run)
    size = np.clip(len(groups) // (4 * executor.workers), _PATCHES_AT_ONCE, _PATCHES_PER_TASK)
    batches = [groups[start : start + size] for start in range(0, len(groups), size)]
    tasks = ((observations.take(np.concatenate(each)), list(map(len, each))) for each in batches)
    results = executor.map(partial(_of_patches, prior), tasks)
    for result, batch in zip(with_progress(results, len(batches), run), batches):
        statistics[np.concatenate(batch)] = result
    return statistics


def _executor(run: Run) -> Executor:
    if run.client is not None:
        return Cluster(run)
    helpers = ready_helpers(run)
    return Processes(helpers, run, joining=True) if helpers else Threads(thread_count(run), run)


def _of_patches(prior: Prior, task: tuple[Observations, list[int]]) -> np.ndarray:
    """Seven columns, for observations that are consecutive patches of the given sizes.

    They are the sum of squares and degrees of freedom of the local signal, the same of the noise,
    and the scores of the two stretch parameters at isotropy, with the information on either.
    """
    covariance, (observations, sizes) = Covariance(prior), task
    starts, statistics = np.cumsum(sizes) - sizes, np.empty((len(observations), 7))
    for size in set(sizes):
        equal = starts[np.equal(sizes, size), None] + np.arange(size)
        for rows in np.array_split(equal, -(-len(equal) // _PATCHES_AT_ONCE)):
            statistics[rows] = _of_equal_patches(covariance, observations.take(rows.ravel()), size)
    return statistics


def _of_equal_patches(covariance: Covariance, patches: Observations, size: int) -> np.ndarray:
    """Shape (patches, size, 7). They go together, so that Python's share of the time is small."""
    prior, sites = covariance.prior, covariance.sites(patches.points)
    points = patches.points.reshape(-1, size, patches.points.shape[1])
    amplitude, nugget = sites.amplitude.reshape(-1, size), sites.nugget.reshape(-1, size)
    squared = np.array([prior.space.squared_distances(patch, patch) for patch in points])
    scaling = amplitude[:, :, None] * amplitude[:, None, :]
    signal, matrices = _near_and_far(covariance, points, squared, patches.design)
    signal *= scaling
    if patches.tracks is not None:
        for patch, tracks in enumerate(patches.tracks.reshape(-1, size, 2)):
            for level in prior.tracks:
                (signal if level.local else matrices)[patch] += level.among(
                    tracks, amplitude[patch]
                )
    if prior.detours is not None:
        for patch, own in enumerate(points):
            found = prior.detours.by_level(prior.space, own, amplitude[patch])
            for path, values in zip(prior.path_levels, found):
                if len(values):
                    (signal if path.local else matrices)[patch] += covariance_of(values)
    matrices += signal
    diagonal = np.arange(size)
    matrices[:, diagonal, diagonal] += covariance.noise(sites, patches).reshape(-1, size)
    precision = _restricted_precisions(matrices, patches.design.reshape(len(points), size, -1))
    weights = _times(precision, patches.values.reshape(-1, size))
    noise = nugget / patches.repeats.reshape(-1, size)

    of_stretch = [np.zeros(weights.shape)] * 3
    if not isinstance(prior.space, Stacked):
        slope = covariance.bending_slope(squared) * scaling
        changes = [slope * rate for rate in stretch_rates(prior.space, points)]
        of_stretch = _scores(changes, precision, weights)
    columns = [
        weights * _times(signal, weights) * amplitude**2,
        np.einsum("pij,pij->pi", precision, signal),
        weights**2 * noise * nugget / prior.nugget,
        precision[:, diagonal, diagonal] * noise,
        *of_stretch,
    ]
    return np.stack(columns, axis=-1)


def _scores(
    changes: list[np.ndarray], precision: np.ndarray, weights: np.ndarray
) -> list[np.ndarray]:
    """Each point's score for each of two changes of the covariance, and the mean information."""
    products = [each_product(precision, change) for change in changes]
    scores = [
        (weights * _times(change, weights) - np.diagonal(product, axis1=1, axis2=2)) / 2
        for change, product in zip(changes, products)
    ]
    squares = [np.einsum("pij,pji->pi", product, product) for product in products]
    return [*scores, np.add(*squares) / 4]


def _near_and_far(
    covariance: Covariance, patches: np.ndarray, squared: np.ndarray, design: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The covariance of the scales that the local variance applies to, and of the others."""
    prior = covariance.prior
    local = np.array([level.local for level in prior.levels], dtype=bool)
    in_base = np.array([view.is_base for view in prior.views], dtype=bool)
    near, far = covariance.table(prior.terms, local & in_base)(squared), np.zeros(squared.shape)
    for view, members in covariance.views.items():
        seen = (
            squared if view.is_base else np.array([view.squared_distances(p, p) for p in patches])
        )
        for total, chosen in ((near, members & local & ~in_base), (far, members & ~local)):
            if chosen.any():
                values = covariance.table((), chosen)(seen)
                if loadings := prior.levels[chosen.argmax()].loadings:
                    factors = (design @ loadings).reshape(patches.shape[:2])
                    values *= factors[:, :, None] * factors[:, None, :]
                total += values
    return near, far


def _restricted_precisions(matrices: np.ndarray, designs: np.ndarray) -> np.ndarray:
    """Π of each patch, as in `Likelihood`."""
    roots = np.array([dense.inverse_factor(dense.cholesky(matrix)) for matrix in matrices])
    if designs.shape[2]:
        trend, sizes, _ = np.linalg.svd(roots @ designs, full_matrices=False)
        trend *= (sizes > 1e-9 * sizes[:, :1])[:, None, :]
        for root, own, along in zip(roots, trend, trend.swapaxes(1, 2) @ roots):
            add_product(root, own, along, -1.0)
    return each_product(roots.swapaxes(1, 2), roots)


def _times(matrices: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    return (matrices @ vectors[:, :, None])[:, :, 0]
