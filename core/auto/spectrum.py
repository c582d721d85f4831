"""The variance of every scale: the nugget, the tapered terms and the levels."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..engine.covariance import RELATIVE_JITTER, Covariance
from ..engine.observations import Observations, Replicates
from ..engine.parallel import threaded
from ..engine.prior import Level, Prior, Term
from ..engine.space import Space
from ..engine.table import squared_distances
from ..run import Run
from .newton import Evaluation, maximise
from .patches import Likelihood

FINEST_SPACING = 0.8  # of the taper range
# Kernel, range as a share of the taper range, taper, and the prior's guess of log(variance /
# the finest level's). Together they span rough to smooth behaviour at short distances.
_TERMS = (
    ("wendland2", 1.0, None, -2.0),
    ("spherical", 1.0, None, -1.0),
    ("gaussian", 0.5, "wendland1", -2.0),
    ("exponential", 0.5, "wendland1", -2.0),
)
_NUGGET_GUESS = -1.5
# Standard deviations of the prior on log variances. It decides only what the data leave open.
_TERM_SPREAD, _NUGGET_SPREAD, _SLOPE_SPREAD, _BEND_SPREAD = 2.0, 3.0, 2.0, 1.5
_SMALLEST_VARIANCE = 1e-10
_UNDRAWN = 0.02


def starting_prior(space: Space, taper_range: float, size: float, levels: int | None) -> Prior:
    """Levels that double up to the domain's size, with variances as for a random walk."""
    finest = FINEST_SPACING * taper_range
    if levels is None:
        levels = max(int(np.ceil(np.log2(size / finest) - 0.5)), 0) + 1
    first = min(finest / size, 0.3)
    terms = tuple(
        Term(first * np.exp(guess + 1), kernel, share * taper_range, taper)
        for kernel, share, taper, guess in _TERMS
    )
    ladder = tuple(Level(finest * 2**index, min(first * 2**index, 0.3)) for index in range(levels))
    return Prior(space, taper_range, terms, first, ladder)


def fit_spectrum(
    prior: Prior,
    patches: list[Observations],
    replicates: Replicates,
    run: Run,
    local: list[Prior] | None = None,
) -> tuple[Prior, float]:
    """The prior with the most likely variances, and its log-likelihood.

    `local` holds, for each patch, a prior whose local factors apply to it.
    """
    unit = Covariance(with_variances(prior, np.ones(len(variances_of(prior)))))
    pairs = zip(patches, local or [prior] * len(patches))
    stacks = list(threaded(lambda pair: _components(unit, *pair), pairs, run))

    def evaluate(logarithms: np.ndarray) -> Evaluation:
        variances = np.exp(logarithms) + _SMALLEST_VARIANCE

        def one(index: int) -> Evaluation:
            stack, patch = stacks[index], patches[index]
            matrix = np.tensordot(variances, stack, 1)
            matrix.flat[:: len(patch) + 1] += patch.error_variance
            likelihood = Likelihood.of(matrix, patch)
            return likelihood.value, *likelihood.derivatives(stack)

        value, gradient, information = map(sum, zip(*threaded(one, range(len(patches)), run)))
        squares, freedom = replicates.sum_of_squares / variances[0], replicates.degrees_of_freedom
        value -= (freedom * np.log(variances[0]) + squares) / 2
        gradient[0] += (squares - freedom) / (2 * variances[0])
        information[0, 0] += max(squares, freedom) / (2 * variances[0] ** 2)
        rates = np.exp(logarithms)
        return value, gradient * rates, information * np.outer(rates, rates)

    points = sum(map(len, patches))
    best, likelihood, _ = maximise(
        evaluate,
        np.log(variances_of(prior)),
        prior=_smoothness_prior(len(prior.terms), len(prior.levels)),
        longest_step=2.0,
        tolerance=0.01 + 3e-5 * points,
    )
    return with_variances(prior, np.exp(best) + _SMALLEST_VARIANCE), likelihood


def with_lattice_allowance(prior: Prior) -> Prior:
    """Give each scale the fine detail that the next coarser lattice cannot draw.

    The fit credits a level with all of its stationary covariance. On very smooth data it then
    sees no need for finer ones, and the standard deviation would come out too small.
    """
    variances = variances_of(prior)
    ladder = [1, *range(1 + len(prior.terms), len(variances))]
    for finer, coarser in reversed(list(zip(ladder, ladder[1:]))):
        variances[finer] = max(variances[finer], _UNDRAWN * variances[coarser])
    return with_variances(prior, variances)


def variances_of(prior: Prior) -> np.ndarray:
    """The nugget's, the terms' and the levels'."""
    parts = [term.variance for term in prior.terms] + [level.variance for level in prior.levels]
    return np.array([prior.nugget, *parts])


def with_variances(prior: Prior, variances: np.ndarray) -> Prior:
    """The inverse of `variances_of`."""
    nugget, *rest = variances.tolist()
    terms = tuple(replace(term, variance=v) for term, v in zip(prior.terms, rest))
    levels = tuple(replace(level, variance=v) for level, v in zip(prior.levels, rest[len(terms) :]))
    return replace(prior, nugget=nugget, terms=terms, levels=levels)


def _components(unit: Covariance, patch: Observations, local: Prior) -> np.ndarray:
    """The patch's covariance for a unit variance of each scale, shape (scales, m, m)."""
    prior, sites = unit.prior, Covariance(replace(local, nugget=1.0)).sites(patch.points)
    squared = squared_distances(patch.points, patch.points)
    scaling = np.outer(sites.amplitude, sites.amplitude)
    stack = np.empty((1 + len(prior.terms) + len(prior.levels), *squared.shape))
    stack[0] = np.diag(sites.nugget / patch.repeats)
    levels = np.arange(len(prior.levels))
    for matrix, term in zip(stack[1:], prior.terms):
        np.multiply(unit.table((term,), levels < 0)(squared), scaling, out=matrix)
    for index, matrix in enumerate(stack[1 + len(prior.terms) :]):
        matrix[:] = unit.table((), levels == index)(squared)
        if prior.levels[index].local:
            matrix *= scaling
    stack.reshape(len(stack), -1)[1:, :: len(patch) + 1] *= 1 + RELATIVE_JITTER
    return stack


def _smoothness_prior(terms: int, levels: int) -> tuple[np.ndarray, np.ndarray]:
    """Neighbouring scales have similar variances."""
    each = np.eye(1 + terms + levels)
    if not terms:
        return each[:0], np.empty(0)
    ladder = each[1 + terms :]
    anchor = ladder[0] if levels else each[1]
    spreads = np.array([_NUGGET_SPREAD] + [_TERM_SPREAD] * terms)
    guesses = np.array([_NUGGET_GUESS] + [guess for *_, guess in _TERMS])
    contrasts = np.vstack(
        [
            (each[: 1 + terms] - anchor) / spreads[:, None],
            np.diff(ladder, axis=0) / _SLOPE_SPREAD,
            np.diff(ladder, 2, axis=0) / _BEND_SPREAD,
        ]
    )
    return contrasts, np.pad(guesses / spreads, (0, len(contrasts) - len(guesses)))
