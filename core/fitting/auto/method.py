"""The steps of `auto`, in order."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...covariance.basis import Basis
from ...covariance.prior import Prior
from ...data.standardised import StandardisedSample
from ...data.trend import Trend
from ...geometry.sampling import default_taper_range, sparse_range
from ...geometry.space import Space
from ...geometry.stacked import Stacked
from ...messages import option, tr
from ...options.table import FitOptions
from ...runtime.run import Run
from ..method import Fit
from ..structure import warn_of_no_structure
from .anisotropy import fit_anisotropy
from .averaging import averaged
from .check import held_out_coverage
from .expectations import Known
from .grain import Grain, confined, partial_grain
from .ladder import starting_prior, variances_of, with_taper_range, with_variances
from .local import fit_local
from .patches import PILOT_EFFORT, Patch, Tiers, effort_for
from .path_ladder import starting_detours
from .resolution import follows_contours, rows_at_map_resolution
from .scales import unit_basis
from .selection import select_functions
from .stacked_form import StackedForm
from .stripes import suggest_tracks
from .variances import CompositeLikelihood
from .wild_tracks import without_wild_patches

_LEAST_STRUCTURE = 2.0  # log-likelihood over that of pure noise
_ENOUGH_POINTS = 100  # fewer cannot show that much, even where there is structure
_CROWDING = 2  # times its usual range that the taper may keep in a stretched space
_LEAST_COVERAGE = 0.75  # of hidden blocks by their 95% intervals


def fit_auto(sample: StandardisedSample, options: FitOptions, run: Run) -> Fit:
    """Fit the covariance and check it. If it is far off, fit it again to thinner points."""
    trend = sample.given_trend(options)
    thin = rows_at_map_resolution(sample, options.seed)
    even = next(thin, None)
    run.check()
    is_contoured = even is not None and follows_contours(
        sample.observations(sample.space, trend), even
    )
    choices = [even, *thin] if even is not None and is_contoured else []
    best = _Attempt(sample, options, trend, choices, run.part(0, 0.9))
    if best.is_far_off and even is not None and not is_contoured:
        second = _Attempt(sample, options, trend, [even, *thin], run.part(0.9, 0.95))
        best = second if second.coverage > best.coverage else best
    best.warn(run)
    prior, details = select_functions(best.prior, best.everything, options.seed, run.part(0.95, 1))
    return Fit(prior, trend, {**details, **best.details})


class _Attempt:
    """The covariance that some choices of rows give, or else all rows, and how well it predicts."""

    def __init__(
        self,
        sample: StandardisedSample,
        options: FitOptions,
        trend: Trend,
        choices: list[np.ndarray],
        run: Run,
    ) -> None:
        self._sample, self._options, self._trend, self._run = sample, options, trend, run
        self._known = Known.of(sample, options)
        self._detours = starting_detours(sample, run)
        self._rows = choices[0] if choices else np.arange(len(sample))
        self.details: dict[str, float] = {"fitted_locations": len(self._rows)}
        prior, tiers, grain = self._form()
        run.progress(0.2)
        self.everything = sample.observations(prior.space, trend)
        self.prior = self._variances(prior, tiers, grain, choices[1:])
        self.coverage = held_out_coverage(
            self.prior, self.everything, options.seed, run.part(0.9, 1)
        )
        self.is_far_off = self.coverage < _LEAST_COVERAGE

    def warn(self, run: Run) -> None:
        if not self._has_structure:
            warn_of_no_structure(self._sample, self._options, run)
        if self.is_far_off:
            run.warn(
                tr("In blocks hidden from the fit's own check, the 95% intervals hold only "
                   "{coverage:.0%} of the points, so the map is less certain than its standard "
                   "deviation says. Look for wrong values, or try a {transform}.",
                   coverage=self.coverage, transform=option("transform"))
            )  # fmt: skip

    def _form(self) -> tuple[Prior, Tiers, Grain | None]:
        """The scales and their stretches, from a few patches."""
        space, options = self._sample.given_space(self._options), self._options
        if isinstance(space, Stacked):
            form = StackedForm(self._sample, options, self._known, self._rows, self._run)
            return form.fit(), form.tiers, None
        points = space.embed(self._sample.locations.coordinates)
        taper_range = options.taper_range or default_taper_range(space, points)
        self._run.check()
        tiers = Tiers(space, points[self._rows], taper_range, self._detours)
        self._run.check()
        pilot = self._composite(space, self._rows, tiers.patches(PILOT_EFFORT))
        start = starting_prior(space, points, taper_range, options.levels, self._sample.tracks)
        plain, found = pilot.fit(replace(start, detours=self._detours))
        if self._detours is not None:
            self.details["barrier_evidence"] = found.value - pilot.fit(start)[1].value
        if len(self._rows) == len(points):
            suggest_tracks(self._sample, plain, pilot, self._run)
        self._run.progress(0.1)
        if options.anisotropy is not None:
            return plain, tiers, None
        prior = fit_anisotropy(plain, pilot, self._run)
        grain = partial_grain(prior, plain, pilot.observations, tiers.groups[0], self._run)
        if grain is not None:
            prior = confined(prior, grain)
        if options.taper_range is None and any(prior.space.stretch):
            # Stretched along lines of points, the taper holds many more of them.
            points = prior.space.embed(self._sample.locations.coordinates)
            sparse = sparse_range(prior.space, points, taper_range / _CROWDING)
            prior = with_taper_range(prior, _CROWDING * sparse)
        return prior, tiers, grain

    def _variances(
        self, prior: Prior, tiers: Tiers, grain: Grain | None, others: list[np.ndarray]
    ) -> Prior:
        """From more patches, on the lattices that will predict: stationary, then local."""
        options, effort, basis = self._options, 0.0, unit_basis(prior, self.everything.points)
        while effort < effort_for(prior):  # too few patches can mistake noise for signal
            self._run.check()
            effort = effort_for(prior)
            composite = self._composite(prior.space, self._rows, tiers.patches(effort), basis)
            prior, found = composite.fit(prior)
        if prior.tracks:
            prior, found = composite.fit(without_wild_patches(prior, composite))
        self._has_structure = _has_structure(composite, found.value)
        # Local anisotropy bends straight offsets, so beside a detour it is no valid covariance.
        bend = options.anisotropy is None and prior.space.is_straight
        bend = bend and not isinstance(prior.space, Stacked)
        prior = fit_local(
            prior, found.value, composite, tiers.groups[0], grain,
            bend=bend, seed=options.seed, run=self._run.part(0.35, 0.9),
        )  # fmt: skip
        prior = averaged(prior, composite, options.seed, self._run)
        # Thinned points say little of the shortest scales, and one choice may miss them wholly.
        each = [prior, *(self._refitted(prior, rows, basis) for rows in others)]
        prior = with_variances(prior, np.mean([variances_of(one) for one in each], axis=0))
        return prior if self._known.nugget is None else replace(prior, nugget=self._known.nugget)

    def _refitted(self, prior: Prior, rows: np.ndarray, basis: Basis | None) -> Prior:
        tiers = Tiers(prior.space, self.everything.points[rows], prior.taper_range, prior.detours)
        composite = self._composite(prior.space, rows, tiers.patches(PILOT_EFFORT), basis)
        return composite.fit(prior)[0]

    def _composite(
        self, space: Space, rows: np.ndarray, patches: list[Patch], basis: Basis | None = None
    ) -> CompositeLikelihood:
        observations = self._sample.observations(space, self._trend, rows)
        return CompositeLikelihood(observations, patches, self._known, self._run, basis)


def _has_structure(composite: CompositeLikelihood, likelihood: float) -> bool:
    """False if a nugget alone explains the data about as well."""
    needed = _LEAST_STRUCTURE * min(len(composite.observations) / _ENOUGH_POINTS, 1)
    return composite.known.nugget is not None or likelihood - composite.of_pure_noise() > needed
