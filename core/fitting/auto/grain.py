"""A strong grain, such as crop rows, is kept out of the places that do not have it.

With little noise the data overrule a wrong direction, and local anisotropy bends it. With much,
the map shows the covariance's pattern as much as the data's, and one field's rows would streak the
next. So where the data are better explained without the stretch, the stretched scales fade.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import log_expit

from ...covariance.matrices import Covariance
from ...covariance.prior import CLASSICAL_POINTS, Prior
from ...data.observations import Observations
from ...geometry.anisotropy import anisotropy_of
from ...geometry.view import View
from ...runtime.executor import threaded
from ...runtime.run import Run
from .likelihood import Likelihood, PatchData

_LEAST_RATIO = 3.0
_MOST_PATCHES = 300
_DENIAL = 6.0  # in log-likelihood, which a true grain loses with a chance under 0.25%
_FAINTEST = np.log(0.01)


@dataclass(frozen=True, eq=False)
class Grain:
    """The evidence for the stretch, patch by patch."""

    view: View  # without the stretch
    centres: np.ndarray  # in that view
    gains: np.ndarray  # in log-likelihood
    width: float  # of a patch

    def evidence(self, points: np.ndarray) -> np.ndarray:
        """Of the patches around each point of that view. Far from all, of the nearest."""
        distances, near = self.view.space.neighbours(self.centres).nearest(
            points, range(1, min(len(self.gains), 8) + 1)
        )
        weights = np.exp((distances[:, :1] ** 2 - distances**2) / (2 * self.width**2))
        return np.sum(weights * self.gains[near], axis=1)

    def log_share(self, points: np.ndarray) -> np.ndarray:
        """How much of the stretched scales is left at points of the prior's space."""
        return np.maximum(log_expit(self.evidence(self.view.from_base(points))), _FAINTEST)


def partial_grain(
    stretched: Prior, plain: Prior, data: Observations, groups: list[np.ndarray], run: Run
) -> Grain | None:
    """None unless part of the layer denies it. `plain` and `data` are without the stretch."""
    is_noisy = stretched.nugget > sum(term.variance for term in stretched.terms)
    is_strong = anisotropy_of(stretched.space)[1] > _LEAST_RATIO
    if not (
        is_noisy and is_strong and stretched.space.is_straight and len(data) > CLASSICAL_POINTS
    ):
        return None
    view = View(stretched.space, plain.space.stretch)
    groups = groups[:: len(groups) // _MOST_PATCHES + 1]
    with_stretch, without = Covariance(stretched), Covariance(plain)

    def gain(rows: np.ndarray) -> float:
        patch = PatchData.of(data.take(rows))
        points = patch.whole.points
        return _at_own_scale(with_stretch, view.to_base(points), patch) - _at_own_scale(
            without, points, patch
        )

    centres = np.array([data.points[rows].mean(axis=0) for rows in groups])
    width = float(np.median(data.space.neighbours(centres).nearest(centres, [2])[0])) or 1.0
    grain = Grain(view, centres, np.array(list(threaded(gain, groups, run))), width)
    return grain if grain.evidence(centres).min() < -_DENIAL else None


def confined(prior: Prior, grain: Grain) -> Prior:
    """With the stretch in the short scales alone, so that the others can stand in for them."""
    own = grain.view.space.stretch
    levels = tuple(replace(level, stretch=own) for level in prior.levels)
    return replace(prior, levels=levels)


def _at_own_scale(covariance: Covariance, points: np.ndarray, patch: PatchData) -> float:
    found = Likelihood.of(covariance.whole(replace(patch.whole, points=points)), patch)
    return found.value + (found.misfit - patch.freedom * np.log(found.misfit + 1e-300)) / 2
