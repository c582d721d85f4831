"""The variance of every scale: the nugget, the tapered terms and the levels."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from ...covariance.matrices import Covariance, Sites
from ...covariance.prior import Level, Prior, Term
from ...data.observations import Observations, Replicates
from ...geometry.boxes import diameter
from ...geometry.space import Space
from ...runtime.executor import threaded
from ...runtime.memory import spare_for_fitting
from ...runtime.run import Run
from .newton import Evaluation, maximise, summed
from .patches import noise_likelihood, with_orthonormal_trend
from .scales import PatchScales, Scales

# The finest level's spacing in taper ranges, by number of points. Finer is under 1% more
# accurate, and more than twice the work.
_FINEST_SPACING = ((20_000, 60_000), (0.8, 1.1))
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
_LOOSEST_TOLERANCE = 2.0  # in log-likelihood: well under the sampling noise of the patches
_UNDRAWN = 0.025


def starting_prior(
    space: Space, points: np.ndarray, taper_range: float, levels: int | None
) -> Prior:
    """Levels that double up to the domain's size, with variances as for a random walk."""
    size = diameter(points) or taper_range
    finest = taper_range * np.interp(len(points), *_FINEST_SPACING).item()
    if levels is None:
        levels = max(int(np.ceil(np.log2(size / finest) - 0.5)), 0) + 1
    first = min(finest / size, 0.3)
    terms = tuple(
        Term(first * np.exp(guess + 1), kernel, share * taper_range, taper)
        for kernel, share, taper, guess in _TERMS
    )
    ladder = tuple(Level(finest * 2**index, min(first * 2**index, 0.3)) for index in range(levels))
    return Prior(space, taper_range, terms, first, ladder)


class CompositeLikelihood:
    """The summed likelihood of some patches. A `nugget` is one that the user has fixed."""

    def __init__(
        self,
        observations: Observations,
        rows: list[np.ndarray],
        replicates: Replicates,
        nugget: float | None,
        run: Run,
    ) -> None:
        self.observations, self.rows, self.nugget, self._run = observations, rows, nugget, run
        self.patches = [with_orthonormal_trend(observations.take(part)) for part in rows]
        self._replicates = replicates if nugget is None else Replicates()
        self._scales: Scales | None = None
        self._stacks: list[np.ndarray] = []

    def fit(self, prior: Prior, local: list[Prior] | None = None) -> tuple[Prior, float]:
        """The prior with the most likely variances, and its log-likelihood.

        `local` holds, for each patch, a prior whose local factors apply to it.
        """
        scales, numbers = Scales(prior), range(len(self.patches))
        sites = [
            Covariance(replace(factors, nugget=1.0)).sites(patch.points)
            for patch, factors in zip(self.patches, local or [prior] * len(self.patches))
        ]
        self._update_stacks(scales, sites)

        def one(variances: np.ndarray, number: int) -> Evaluation:
            is_kept = number < len(self._stacks)
            stack = self._stacks[number] if is_kept else scales.stack(sites[number])
            parts = self.patches[number], sites[number], stack, scales.local
            return PatchScales(*parts).evaluate(variances)

        def evaluate(variances: np.ndarray) -> Evaluation:
            return summed(threaded(partial(one, variances), numbers, self._run))

        return self._maximise(prior, evaluate)

    def fit_noise(self, space: Space) -> tuple[Prior, float]:
        """The same, for a nugget and nothing else."""

        def evaluate(variances: np.ndarray) -> Evaluation:
            return summed(noise_likelihood(variances[0], patch) for patch in self.patches)

        return self._maximise(Prior(space, 0.0, (), 1.0), evaluate)

    def _update_stacks(self, scales: Scales, sites: list[Sites]) -> None:
        """As many are kept as the memory allows. The others are computed at each use."""
        before, self._scales = self._scales, scales
        if before is None or before.form != scales.form:
            self._stacks = []  # free them first
            sizes = np.cumsum([8 * scales.count * len(patch) ** 2 for patch in self.patches])
            kept = np.count_nonzero(sizes < spare_for_fitting(len(self.observations), self._run))
            self._stacks = list(threaded(scales.stack, sites[:kept], self._run))
        elif scales.bends or before.bends:
            pairs = zip(self._stacks, sites)
            list(threaded(lambda pair: scales.fill(*pair, scales.bendable), pairs, self._run))

    def _maximise(
        self, prior: Prior, of_patches: Callable[[np.ndarray], Evaluation]
    ) -> tuple[Prior, float]:
        def variances_at(logarithms: np.ndarray) -> np.ndarray:
            variances = np.exp(logarithms)
            variances[0] = variances[0] if self.nugget is None else self.nugget
            return variances + _SMALLEST_VARIANCE

        def evaluate(logarithms: np.ndarray) -> Evaluation:
            variances, rates = variances_at(logarithms), np.exp(logarithms)
            value, gradient, information = of_patches(variances)
            squares = self._replicates.sum_of_squares / variances[0]
            freedom = self._replicates.degrees_of_freedom
            value -= (freedom * np.log(variances[0]) + squares) / 2
            gradient[0] += (squares - freedom) / (2 * variances[0])
            information[0, 0] += max(squares, freedom) / (2 * variances[0] ** 2)
            rates[0] *= self.nugget is None
            return value, gradient * rates, information * np.outer(rates, rates)

        best, likelihood, _ = maximise(
            evaluate,
            np.log(variances_of(prior)),
            prior=_smoothness_prior(len(prior.terms), len(prior.levels)),
            longest_step=2.0,
            tolerance=min(0.02 + 2e-5 * len(self.observations), _LOOSEST_TOLERANCE),
        )
        return with_variances(prior, variances_at(best)), likelihood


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
