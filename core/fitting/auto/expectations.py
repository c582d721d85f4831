"""All that bears on the variances beside the patches. It decides only what they leave open.

- Neighbouring scales have similar variances.
- The scales add up to little more than the data's own variance. Data cannot tell such a sill from
  a variogram that rises for ever, but the map beyond them depends on it.
- Repeated locations, or the user, say what the nugget is.

The parameters are the logarithms of the variances, in the order of `variances_of`.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np
from scipy.linalg import block_diag

from ...covariance.prior import Prior
from ...data.observations import Observations, Replicates
from ...data.standardised import StandardisedSample
from ...data.transform import IDENTITY, Transform
from ...data.trend import less_trend
from ...geometry.boxes import diameter
from ...options.table import FitOptions
from .ladder import TERMS, variances_of
from .newton import Evaluation, Maximum, maximise

_NUGGET_GUESS = -1.5  # log(nugget / the finest level's variance)
# Standard deviations of log variances.
_TERM_SPREAD, _NUGGET_SPREAD, _SLOPE_SPREAD, _BEND_SPREAD = 2.0, 2.0, 3.0, 1.5
# That of the sill over the data's variance. A transform turns the variance far from the data into
# the mean there, and exponentially, so a sill that is too high then does far more harm.
_SILL_SPREAD, _TRANSFORMED_SILL_SPREAD = 1.0, 0.3
# A very smooth surface would gain much from a sill thousands of times the data's variance.
_HIGHEST_SILL, _HIGHEST_SILL_SPREAD = 4.0, 0.1
_SMOOTHNESS_SPREAD, _TRACK_SPREAD, _FAMILY_SPREAD = 2.0, 4.0, 3.0
_PATH_SPREAD = 4.0  # barriers may be nothing, or all that there is
_LONGEST_STEP = 2.0
_ROUGHLY = 0.02  # with other parameters, since the variances are then fitted again
_SMALLEST_VARIANCE = 1e-10
_SQUARES_ACROSS = 12  # of the layer, each of which has one vote on the data's variance
_NO_OTHERS = np.empty(0)


@dataclass(frozen=True)
class Known:
    """What the options and the sample as a whole contribute."""

    nugget: float | None = None  # standardised, if the user has fixed it
    replicates: Replicates = field(default_factory=Replicates)
    sill_spread: float = _SILL_SPREAD

    @classmethod
    def of(cls, sample: StandardisedSample, options: FitOptions) -> Known:
        """Repeated locations have no say in a fixed nugget."""
        spread = sill_spread_under(sample.transform)
        if options.nugget is None:
            return cls(None, sample.replicates, spread)
        return cls(options.nugget / sample.scale**2, Replicates(), spread)


@dataclass(frozen=True, eq=False)
class Expectations:
    """For priors of one form."""

    alike: tuple[np.ndarray, np.ndarray]  # a Gaussian prior, as `newton.maximise` takes it
    sill_shares: np.ndarray  # what a unit of each variance adds to sill / the data's variance
    known: Known

    def variances_at(self, logarithms: np.ndarray) -> np.ndarray:
        """Along the last axis."""
        variances = np.exp(logarithms)
        if self.known.nugget is not None:
            variances[..., 0] = self.known.nugget
        return variances + _SMALLEST_VARIANCE

    def log_density(self, logarithms: np.ndarray) -> np.ndarray:
        """Of all the expectations, along the last axis."""
        return self.of_sill_and_replicates(self.variances_at(logarithms)) - self.penalty(logarithms)

    def penalty(self, logarithms: np.ndarray) -> np.ndarray:
        """For scales that are not alike, along the last axis."""
        contrasts, means = self.alike
        return np.sum((logarithms @ contrasts.T - means) ** 2, axis=-1) / 2

    def maximise(
        self,
        prior: Prior,
        of_patches: Callable[[np.ndarray, np.ndarray], Evaluation],
        tolerance: float,
        others: np.ndarray = _NO_OTHERS,
        spread: float = 1.0,
        *,
        roughly: bool = True,
    ) -> Maximum:
        """Start from the prior's variances, and from `others` that lie within `spread` of 0.

        `of_patches` takes both, and gives its derivatives in the variances and then in the others.
        """
        count, (contrasts, means) = len(self.sill_shares), self.alike

        def evaluate(parameters: np.ndarray) -> Evaluation:
            variances = self.variances_at(parameters[:count])
            value, gradient, information = of_patches(variances, parameters[count:])
            slope, bend = self._derivatives(variances)
            gradient[:count] += slope
            information[:count, :count] += bend
            rates = np.append(np.exp(parameters[:count]), np.ones(len(others)))
            rates[0] *= self.known.nugget is None
            value += float(self.of_sill_and_replicates(variances))
            return value, gradient * rates, information * np.outer(rates, rates)

        contrasts = block_diag(contrasts, np.eye(len(others)) / spread)
        return maximise(
            evaluate,
            np.append(np.log(variances_of(prior)), others),
            prior=(contrasts, np.append(means, np.zeros(len(others)))),
            longest_step=np.append(np.full(count, _LONGEST_STEP), np.full(len(others), spread)),
            tolerance=tolerance,
            relative=_ROUGHLY if roughly and len(others) else 0.0,
        )

    def _excesses(self, variances: np.ndarray) -> np.ndarray:
        """Of the sill over what is expected, and over the highest, in standard deviations."""
        sill = np.log(variances @ self.sill_shares + 1e-300)[..., None]
        return np.maximum(sill - np.log([1, _HIGHEST_SILL]), 0) / self._sill_spreads

    @property
    def _sill_spreads(self) -> np.ndarray:
        return np.array([self.known.sill_spread, _HIGHEST_SILL_SPREAD])

    def of_sill_and_replicates(self, variances: np.ndarray) -> np.ndarray:
        """Their part of the log density, along the last axis."""
        nugget, known = variances[..., 0], self.known.replicates
        misfit = known.degrees_of_freedom * np.log(nugget) + known.sum_of_squares / nugget
        return -(np.sum(self._excesses(variances) ** 2, axis=-1) + misfit) / 2

    def _derivatives(self, variances: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Gradient and information of `of_sill_and_replicates`."""
        excesses, spreads = self._excesses(variances), self._sill_spreads
        rates = self.sill_shares / max(variances @ self.sill_shares, 1)
        gradient = -np.sum(excesses / spreads) * rates
        information = np.sum((excesses > 0) / spreads**2) * np.outer(rates, rates)
        squares = self.known.replicates.sum_of_squares / variances[0]
        freedom = self.known.replicates.degrees_of_freedom
        gradient[0] += (squares - freedom) / (2 * variances[0])
        information[0, 0] += max(squares, freedom) / (2 * variances[0] ** 2)
        return gradient, information


def sill_spread_under(transform: Transform) -> float:
    """`Known.sill_spread`."""
    return _SILL_SPREAD if transform.unbounded == IDENTITY else _TRANSFORMED_SILL_SPREAD


def alike_scales(
    terms: int,
    levels: int,
    tracks: int = 0,
    families: Sequence[int] = (),
    paths: int = 0,
    *,
    nugget: float | None = None,
) -> tuple[np.ndarray, np.ndarray]:
    """`Expectations.alike`. `families` counts the levels of each further family.

    Given a guess at the `nugget`, it is expected to be near that, whatever the scales are.
    """
    each = np.eye(1 + terms + levels + sum(families) + tracks + paths)
    if not terms:
        return each[:0], np.empty(0)
    ends = np.cumsum([levels, *families, tracks])
    ladder, *others, on_tracks, on_paths = np.split(each[1 + terms :], ends)
    anchor = ladder[0] if levels else each[1]
    spreads = np.array([_NUGGET_SPREAD] + [_TERM_SPREAD] * terms)
    guesses = np.array([_NUGGET_GUESS] + [guess for *_, guess in TERMS])
    is_tied = np.ones((1 + terms, 1))
    if nugget is not None:
        is_tied[0], guesses[0] = 0, np.log(nugget)
    # A smooth surface has little of all these at once, which should be paid for once.
    covariance = np.diag(spreads**2) + _SMOOTHNESS_SPREAD**2 * is_tied * is_tied.T
    whitening = np.linalg.inv(np.linalg.cholesky(covariance))
    contrasts = np.vstack(
        [
            whitening @ (each[: 1 + terms] - is_tied * anchor),
            np.diff(ladder, axis=0) / _SLOPE_SPREAD,
            np.diff(ladder, 2, axis=0) / _BEND_SPREAD,
            (on_tracks - anchor) / _TRACK_SPREAD,
            *((family.mean(axis=0) - ladder.mean(axis=0)) / _FAMILY_SPREAD for family in others),
            *(np.diff(family, axis=0) / _BEND_SPREAD for family in others),
            (on_paths[:1] - anchor) / _PATH_SPREAD,
            np.diff(on_paths, axis=0) / _SLOPE_SPREAD,
            np.diff(on_paths, 2, axis=0) / _BEND_SPREAD,
        ]
    )
    return contrasts, np.pad(whitening @ guesses, (0, len(contrasts) - len(guesses)))


def variance_of_data(data: Observations) -> float:
    """About the trend. Where clusters hide some of it, that of an even survey."""
    residuals = less_trend(data.values, data.design)
    spacing = diameter(data.points) / _SQUARES_ACROSS or 1.0
    square = data.space.lattice(spacing).occupied(data.points)[1]
    weights = 1 / np.bincount(square)[square]
    even = np.average((residuals - np.average(residuals, weights=weights)) ** 2, weights=weights)
    freedom = max(len(data) - data.design.shape[1], 1)
    return float(max(even, np.mean(residuals**2), _SMALLEST_VARIANCE) * len(data) / freedom)
