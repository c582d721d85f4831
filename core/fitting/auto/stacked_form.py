"""The scales of a layer with a third axis, and how that axis counts in them.

The taper and the patches depend on which points are near each other, which depends on the rate
that they are used to fit. So they are laid out again until the rate settles.
"""

from __future__ import annotations

from dataclasses import replace
from typing import cast

import numpy as np
from scipy.special import ndtri

from ...covariance.prior import Prior
from ...data.standardised import StandardisedSample
from ...data.trend import Trend
from ...geometry.sampling import default_taper_range
from ...geometry.space import Space
from ...geometry.stacked import Stacked
from ...options.table import FitOptions
from ...runtime.run import Run
from .axis_search import fit_axis, tilted
from .expectations import Known
from .ladder import starting_prior
from .patches import PILOT_EFFORT, Tiers
from .stacked_ladder import families_of, shortest_range, with_families, without_faint_tops
from .variances import CompositeLikelihood

_ROUNDS = 4
_SETTLED, _ROUGHLY_SETTLED = 0.35, 0.7  # a change in the rate's logarithm
# In log-likelihood, of a family of levels; and on a few patches, to need no second look.
_LEAST_GAIN, _CLEAR_GAIN = 2.0, 10.0


def with_rough_rate(layer: StandardisedSample, options: FitOptions, run: Run) -> StandardisedSample:
    """From the ranks of the values, so that it can say who a point's neighbours are before any
    transform is chosen or any outlier found."""
    _, ranks, counts = np.unique(layer.values, return_inverse=True, return_counts=True)
    scores = ndtri((np.cumsum(counts) - counts / 2) / len(layer))[ranks]
    if not scores.any():
        return layer
    form = StackedForm(layer.with_values(scores), options, Known(), np.arange(len(layer)), run)
    space = cast(Stacked, form.settled(_ROUGHLY_SETTLED, stretch=False).space)
    return layer.at_rate(space.rate)


class StackedForm:
    """Fitted to some `rows` of a sample. `tiers` are those of the last layout."""

    tiers: Tiers

    def __init__(
        self,
        sample: StandardisedSample,
        options: FitOptions,
        known: Known,
        rows: np.ndarray,
        run: Run,
    ) -> None:
        self._sample, self._options, self._known, self._rows = sample, options, known, rows
        self._run, self._trend = run, sample.given_trend(options)

    def fit(self) -> Prior:
        """With only the families that the data have any use for, since each slows the solve."""
        prior = self.settled(_SETTLED, stretch=self._options.anisotropy is None)
        pilot, whole = (self._composite(prior.space, each) for each in (PILOT_EFFORT, 1.0))
        prior, found = pilot.fit(prior)
        doubtful = [
            family
            for family in families_of(prior)[1:]
            if pilot.fit(_without(prior, family))[1].value > found.value - _CLEAR_GAIN
        ]
        prior, found = whole.fit(prior)
        for family in reversed(doubtful):
            simpler, other = whole.fit(_without(prior, family))
            if other.value > found.value - _LEAST_GAIN:
                prior, found = simpler, other
        return without_faint_tops(prior)

    def settled(self, enough: float, *, stretch: bool) -> Prior:
        """With every family, once the rate changes by less than `enough`."""
        space, tilt = self._sample.given_space(self._options), 0.0
        for _ in range(_ROUNDS):
            start = self._laid_out(space, tilt)
            if not start.levels or not np.ptp(self._sample.locations.coordinates[:, 2]):
                break
            composite = self._composite(space, PILOT_EFFORT)
            found = fit_axis(composite.fit(start)[0], tilt, composite, self._run, stretch=stretch)
            if abs(found.change) < enough:
                return found.prior
            space, tilt = found.prior.space, found.tilt
        return self._laid_out(space, tilt)

    def _laid_out(self, space: Space, tilt: float) -> Prior:
        options, points = self._options, space.embed(self._sample.locations.coordinates)
        taper_range = options.taper_range or default_taper_range(space, points)
        self._run.check()
        self.tiers = Tiers(space, points[self._rows], taper_range)
        self._run.check()
        prior = starting_prior(space, points, taper_range, options.levels, self._sample.tracks)
        prior = with_families(prior, points, _slopes(self._trend))
        return tilted(prior, tilt, shortest_range(points[:, -1]))

    def _composite(self, space: Space, effort: float) -> CompositeLikelihood:
        observations = self._sample.observations(space, self._trend, self._rows)
        return CompositeLikelihood(observations, self.tiers.patches(effort), self._known, self._run)


def _without(prior: Prior, family: list[int]) -> Prior:
    kept = (level for index, level in enumerate(prior.levels) if index not in family)
    return replace(prior, levels=tuple(kept))


def _slopes(trend: Trend) -> list[np.ndarray]:
    return list(np.eye(len(trend.kept))[list(trend.numeric_columns)])
