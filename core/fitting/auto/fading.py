"""A strong anisotropy, as from crop rows, fades out where the data contradict it.

With little noise the data overrule a wrong direction, and local anisotropy turns it. With much,
the map shows the covariance's pattern as much as the data's, and one field's rows would streak the
next. So the terms alone keep the anisotropy, and their local variance falls where it is absent.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import log_expit

from ...covariance.model import LEVELS, TERMS, CovarianceModel
from ...geometry.anisotropy import anisotropy_of
from ...geometry.metric import Metric
from ...geometry.space import Space
from ...solver.posterior import CLASSICAL_POINTS
from .. import constants
from .data import FitData
from .likelihood import Likelihood, PatchLikelihood, Query
from .patches import Patch

_NEAREST = 8  # patches


@dataclass(frozen=True, eq=False)
class Fading:
    """The evidence for the anisotropy, patch by patch."""

    isotropic: Space
    centres: np.ndarray  # of the patches, in that space
    gains: np.ndarray  # in log-likelihood

    def evidence(self, points: np.ndarray) -> np.ndarray:
        """Return the gain of the patches around each point of that space, or of the nearest."""
        index = self.isotropic.neighbours(self.centres)
        width = np.median(index.nearest(self.centres, [2])[0]) or 1.0
        distances, near = index.nearest(points, range(1, min(len(self.gains), _NEAREST) + 1))
        weights = np.exp((distances[:, :1] ** 2 - distances**2) / (2 * width**2))
        return np.sum(weights * self.gains[near], axis=1)

    def log_share(self, points: np.ndarray) -> np.ndarray:
        """Return how much of the terms' variance is left at such points."""
        shares = log_expit(self.evidence(points))
        return np.maximum(shares, np.log(constants.FAINTEST_ANISOTROPY))

    def applied(self, model: CovarianceModel) -> CovarianceModel:
        """Return the model with isotropic levels, which can stand in for the terms."""
        metric = Metric(self.isotropic.stretch)
        return model.changing(LEVELS, lambda each: replace(each, metric=metric))


def find_fading(model: CovarianceModel, isotropic: CovarianceModel, data: FitData) -> Fading | None:
    """Return None unless a part of the layer contradicts the model's anisotropy."""
    if (
        model.nugget <= model.variance_of(TERMS)
        or anisotropy_of(model.space)[1] <= constants.STRONG_RATIO * anisotropy_of(data.space)[1]
        or len(data.rows) <= CLASSICAL_POINTS
    ):
        return None
    groups = data.tiers.groups[0]
    groups = groups[:: len(groups) // constants.FADING_PATCHES + 1]
    rows = data.observations(data.space)
    likelihood = Likelihood(model, rows, list(map(Patch, groups)), data.run)
    with_it, without = (likelihood.each(_at_own_scale, Query(m)) for m in (model, isotropic))
    gains = np.subtract(with_it, without)
    centres = np.array([rows.points[each].mean(axis=0) for each in groups])
    fading = Fading(data.space, centres, gains)
    return fading if fading.evidence(centres).min() < -constants.CONTRADICTION else None


def _at_own_scale(patch: PatchLikelihood, query: Query) -> float:
    """Return the log-likelihood with the model's variances scaled to suit the patch."""
    kriging = patch.krigings(query)[0]
    misfit = kriging.white @ kriging.white
    scaled = misfit - kriging.degrees_of_freedom * np.log(misfit + 1e-300)
    return kriging.log_likelihood + scaled / 2
