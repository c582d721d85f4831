"""The steps of `auto`, in order."""

from __future__ import annotations

from dataclasses import replace

from ...covariance.prior import CLASSICAL_POINTS, Prior
from ...data.observations import Observations
from ...data.standardised import StandardisedSample
from ...geometry.sampling import default_taper_range
from ...geometry.space import Space
from ...messages import tr
from ...options.table import FitOptions
from ...runtime.run import Run
from ..method import Fit
from .anisotropy import fit_stretch
from .local import fit_local
from .patches import PILOT_EFFORT, choose_patches, effort_for, patch_tiers
from .selection import select_functions
from .trend_choice import choose_trend
from .variances import (
    CompositeLikelihood,
    starting_prior,
    variances_of,
    with_lattice_allowance,
    with_variances,
)

_LEAST_STRUCTURE = 2.0  # log-likelihood over that of pure noise
_ENOUGH_POINTS = 100  # fewer cannot show that much, even where there is structure


def fit_auto(sample: StandardisedSample, options: FitOptions, run: Run) -> Fit:
    """Variances by scale, anisotropy, trend, local factors, then the lasso's selection."""
    space, selects_trend = sample.given_space(options), options.trend in (None, "selected")
    trend = sample.trend("constant" if selects_trend else str(options.trend))
    observations = sample.observations(space, trend)
    taper_range = options.taper_range or default_taper_range(space, observations.points)
    nugget = None if options.nugget is None else options.nugget / sample.scale**2

    def composite_of(observations: Observations, effort: float) -> CompositeLikelihood:
        rows = choose_patches(tiers, observations, effort, options.seed)
        return CompositeLikelihood(observations, rows, sample.replicates, nugget, run)

    # A few patches settle the model's form, and then more of them give its variances.
    tiers = patch_tiers(space, observations.points, taper_range, options.seed)
    pilot = composite_of(observations, PILOT_EFFORT)
    prior, _ = pilot.fit(starting_prior(space, observations.points, taper_range, options.levels))
    run.progress(0.1)
    if options.anisotropy is None:
        coordinates = [sample.locations.coordinates[part] for part in pilot.rows]
        prior = replace(prior, space=fit_stretch(prior, pilot.patches, coordinates, run))
    if selects_trend:
        trend = choose_trend(sample, prior, pilot.rows[-1], trend, run)
    del pilot  # and its matrices
    run.progress(0.2)

    observations = sample.observations(prior.space, trend)
    composite = composite_of(observations, effort_for(prior))
    prior, likelihood = composite.fit(prior)
    noise = _as_pure_noise(composite, likelihood, space, run)
    if noise is not None:
        return Fit(_widened(noise, observations, nugget), trend)

    # Local anisotropy bends straight offsets, so beside a detour it is no valid covariance.
    bend, part = options.anisotropy is None and space.is_straight, run.part(0.35, 0.95)
    prior = fit_local(prior, composite, tiers[0], bend=bend, seed=options.seed, run=part)
    del composite
    if len(observations) > CLASSICAL_POINTS:
        prior = with_lattice_allowance(prior)
    prior = _widened(prior, observations, nugget)
    prior, details = select_functions(prior, observations, options.seed, run.part(0.95, 1))
    return Fit(prior, trend, details)


def _as_pure_noise(
    composite: CompositeLikelihood, likelihood: float, space: Space, run: Run
) -> Prior | None:
    """A prior with only a nugget, if that explains the data about as well."""
    if composite.nugget is not None:
        return None
    noise, without_structure = composite.fit_noise(space)
    needed = _LEAST_STRUCTURE * min(len(composite.observations) / _ENOUGH_POINTS, 1)
    if likelihood - without_structure > needed:
        return None
    run.warn(
        tr(
            "No spatial structure was found: nearby values are no more alike than distant "
            "ones. The map shows only the trend, with the values' own standard deviation."
        )
    )
    return noise


def _widened(prior: Prior, observations: Observations, nugget: float | None) -> Prior:
    """Student's correction for variances that few points determine."""
    freedom = max(observations.repeats.sum() - observations.design.shape[1], 3)
    prior = with_variances(prior, variances_of(prior) * freedom / (freedom - 2))
    return prior if nugget is None else replace(prior, nugget=nugget)
