"""All that bears on the variances beside the patches. It decides only what they leave open.

- Neighbouring scales of a family have similar variances.
- The components add up to little more than the data's own variance. Data cannot tell such a sill
  from a variogram that rises for ever, but the map beyond them depends on it.
- Repeated locations, or the user, say what the nugget is.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...covariance.components import Component, Nugget, Pairs
from ...covariance.model import LEVELS, NUGGET, TERMS, CovarianceModel
from ...data.observations import Observations, Replicates
from ...data.standardised import StandardisedSample
from ...data.transform import IDENTITY, Transform
from ...data.trend import less_trend
from ...geometry.boxes import diameter
from ...options.table import FitOptions
from .. import constants
from .likelihood import Evaluation, Likelihood

SMALLEST_VARIANCE = 1e-10


@dataclass(frozen=True)
class Known:
    """What the options and the sample as a whole contribute. Variances are standardised."""

    transform: Transform = IDENTITY
    replicates: Replicates = Replicates()
    nugget: float | None = None  # if the user has fixed it
    expected_nugget: float | None = None  # if an earlier fit says more of it than the scales do
    fixed: tuple[str, ...] = ()  # the families whose variances an earlier step has settled

    @classmethod
    def of(cls, sample: StandardisedSample, options: FitOptions) -> Known:
        """Return what is known of a sample. Repeated locations have no say in a fixed nugget."""
        if options.nugget is None:
            return cls(sample.transform, sample.replicates)
        return cls(sample.transform, nugget=options.nugget / sample.scale**2)

    def free_in(self, model: CovarianceModel) -> list[int]:
        """Return the numbers of the components whose variances are to be fitted."""
        fixed = self.fixed + (NUGGET,) * (self.nugget is not None)
        return [number for number, each in enumerate(model.components) if each.family not in fixed]


class Hyperprior:
    """For the log variances of a model's `free` components.

    Its Gaussian part penalises them by |`contrasts` x - `means`|² / 2.
    """

    def __init__(
        self, model: CovarianceModel, free: Sequence[int], likelihood: Likelihood, known: Known
    ) -> None:
        components = [model.components[number] for number in free]
        self.contrasts, self.means = _alike_scales(components, known.expected_nugget)
        self._replicates = known.replicates
        self._is_nugget = np.array([isinstance(each.correlation, Nugget) for each in components])
        is_plain = known.transform.unbounded == IDENTITY
        spread = constants.SILL_SD if is_plain else constants.TRANSFORMED_SILL_SD
        self._sill_sds = np.array([spread, constants.HIGHEST_SILL_SD])
        pairs = Pairs(likelihood.overview, likelihood.data.space)
        shares = [_share_of_sill(each, pairs, model) for each in components]
        counted = likelihood.counted
        expected = variance_of_data(counted) * (1 + is_plain * _doubt(counted))
        self._sill_shares = np.array(shares) / expected

    def log_density(self, logarithms: np.ndarray) -> np.ndarray:
        """Return that of all its parts, along the last axis."""
        misfit = logarithms @ self.contrasts.T - self.means
        return self._of_sill_and_replicates(logarithms) - np.sum(misfit**2, axis=-1) / 2

    def evaluate(self, logarithms: np.ndarray) -> Evaluation:
        """Return the parts that are not Gaussian, with their derivatives."""
        variances = np.exp(logarithms) + SMALLEST_VARIANCE
        shares = variances * self._sill_shares / (variances @ self._sill_shares + 1e-300)
        excesses = self._excesses(variances)
        gradient = -np.sum(excesses / self._sill_sds) * shares
        information = np.sum((excesses > 0) / self._sill_sds**2) * np.outer(shares, shares)
        squares = self._replicates.sum_of_squares / variances
        count = self._replicates.degrees_of_freedom
        gradient += self._is_nugget * (squares - count) / 2
        information += np.diag(self._is_nugget * np.maximum(squares, count) / 2)
        return Evaluation(float(self._of_sill_and_replicates(logarithms)), gradient, information)

    def _of_sill_and_replicates(self, logarithms: np.ndarray) -> np.ndarray:
        variances = np.exp(logarithms) + SMALLEST_VARIANCE
        known = self._replicates
        misfits = known.degrees_of_freedom * np.log(variances) + known.sum_of_squares / variances
        return -(np.sum(self._excesses(variances) ** 2, axis=-1) + misfits @ self._is_nugget) / 2

    def _excesses(self, variances: np.ndarray) -> np.ndarray:
        """Return those of the sill over what is expected, and over the highest, in SDs."""
        sill = np.log(variances @ self._sill_shares + 1e-300)[..., None]
        return np.maximum(sill - np.log([1, constants.HIGHEST_SILL]), 0) / self._sill_sds


def variance_of_data(data: Observations) -> float:
    """Return it about the trend. Where clusters hide some of it, that of an even survey."""
    residuals = less_trend(data.values, data.design)
    square = _squares(data)
    weights = 1 / np.bincount(square)[square]
    even = np.average((residuals - np.average(residuals, weights=weights)) ** 2, weights=weights)
    freedom = max(len(data) - np.count_nonzero(data.design.any(axis=0)), 1)
    return float(max(even, np.mean(residuals**2), SMALLEST_VARIANCE) * len(data) / freedom)


def with_unseen_variance(model: CovarianceModel, data: Observations) -> CovarianceModel:
    """Raise the longest levels, if the data come from only a few sites.

    Those show one or two differences at such scales, so the errors there have Student's tails.
    """
    doubt = _doubt(data) ** 2
    factor = 1 + constants.UNSEEN_VARIANCE * doubt / (1 + doubt)
    shortest = constants.UNSEEN_SCALE * diameter(data.points)
    return model.changing(
        LEVELS,
        lambda v: v.with_variance(factor * v.variance) if v.correlation.reach > shortest else v,
    )


def _doubt(data: Observations) -> float:
    """Return the multiple of their variance that so few sites may hide, by being alike."""
    return float(constants.FEW_SITES / (_squares(data).max() + 1)) ** 2


def _squares(data: Observations) -> np.ndarray:
    """Return the number of each point's square, among the occupied ones of a coarse grid."""
    spacing = diameter(data.points) / constants.DECLUSTERING_SQUARES or 1.0
    return data.space.lattice(spacing).occupied(data.points)[1]


def _share_of_sill(component: Component, pairs: Pairs, model: CovarianceModel) -> float:
    """Return what a unit of its variance adds to the surface's, on average."""
    factors = component.loading.at(pairs.sites)
    presence = component.correlation.presence(pairs, component.metric.space_in(model.space))
    return presence * (1.0 if factors is None else float(np.mean(factors**2)))


def _alike_scales(
    components: Sequence[Component], expected_nugget: float | None
) -> tuple[np.ndarray, np.ndarray]:
    """Return the contrasts and their means. Each family is tied to the finest level."""
    each = np.eye(len(components))
    names = np.array([component.family for component in components])
    families = {name: each[names == name] for name in dict.fromkeys(names.tolist())}
    nuggets, terms = (families.pop(name, each[:0]) for name in (NUGGET, TERMS))
    if not len(terms):
        return each[:0], np.empty(0)
    anchor = families.get(LEVELS, terms)[0]
    guesses = np.array([constants.NUGGET_GUESS] * len(nuggets) + list(constants.TERM_GUESSES))
    is_tied = np.ones((len(guesses), 1))
    if expected_nugget is not None:
        is_tied[0] = 0
        guesses[0] = np.log(expected_nugget)
    # A smooth surface has little of all these at once, which should be paid for once.
    covariance = constants.SHORT_SCALE_SD**2 * (np.eye(len(guesses)) + is_tied * is_tied.T)
    whitening = np.linalg.inv(np.linalg.cholesky(covariance))
    rows = [whitening @ (np.vstack([nuggets, terms]) - is_tied * anchor)]
    for members in families.values():
        rows.append((members[:1] - anchor) / constants.FAMILY_SD)
        rows.append(np.diff(members, axis=0) / constants.SLOPE_SD)
        rows.append(np.diff(members, 2, axis=0) / constants.CURVATURE_SD)
    contrasts = np.vstack(rows)
    return contrasts, np.pad(whitening @ guesses, (0, len(contrasts) - len(guesses)))
