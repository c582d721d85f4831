"""The steps of `auto`, in order."""

from __future__ import annotations

from dataclasses import replace

from ..engine.observations import Observations
from ..engine.posterior import CLASSICAL_POINTS
from ..engine.prior import Prior
from ..engine.sampling import default_taper_range
from ..engine.space import Space
from ..messages import tr
from ..options import FitOptions
from ..problem import Fit, Problem
from ..run import Run
from .anisotropy import fit_stretch
from .local import fit_local
from .patches import PILOT_EFFORT, choose_patches, effort_for, patch_tiers
from .selection import select_functions
from .spectrum import Spectrum, starting_prior, variances_of, with_lattice_allowance, with_variances
from .trend_choice import choose_trend

_LEAST_STRUCTURE = 2.0  # log-likelihood over that of pure noise
_ENOUGH_POINTS = 100  # fewer cannot show that much, even where there is structure


def fit_auto(problem: Problem, options: FitOptions, run: Run) -> Fit:
    """Variances by scale, anisotropy, trend, local factors, then the lasso's selection."""
    space, selects_trend = problem.given_space(options), options.trend in (None, "selected")
    trend = problem.trend("constant" if selects_trend else str(options.trend))
    observations = problem.observations(space, trend)
    taper_range = options.taper_range or default_taper_range(observations.points)
    nugget = None if options.nugget is None else options.nugget / problem.scale**2

    def spectrum_of(observations: Observations, effort: float) -> Spectrum:
        rows = choose_patches(tiers, observations.points, effort, options.seed)
        return Spectrum(observations, rows, problem.replicates, nugget, run)

    # A few patches settle the model's form, and then more of them give its variances.
    tiers = patch_tiers(space, observations.points, taper_range, options.seed)
    pilot = spectrum_of(observations, PILOT_EFFORT)
    prior, _ = pilot.fit(starting_prior(space, observations.points, taper_range, options.levels))
    run.progress(0.1)
    if options.anisotropy is None:
        coordinates = [problem.locations.coordinates[part] for part in pilot.rows]
        prior = replace(prior, space=fit_stretch(prior, pilot.patches, coordinates, run))
    if selects_trend:
        trend = choose_trend(problem, prior, pilot.rows[-1], trend, run)
    del pilot  # and its matrices
    run.progress(0.2)

    observations = problem.observations(prior.space, trend)
    spectrum = spectrum_of(observations, effort_for(prior))
    prior, likelihood = spectrum.fit(prior)
    noise = _as_pure_noise(spectrum, likelihood, space, run)
    if noise is not None:
        return Fit(_widened(noise, observations, nugget), trend)

    bend, part = options.anisotropy is None, run.part(0.35, 0.95)
    prior = fit_local(prior, spectrum, tiers[0], bend=bend, seed=options.seed, run=part)
    del spectrum
    if len(observations) > CLASSICAL_POINTS:
        prior = with_lattice_allowance(prior)
    prior = _widened(prior, observations, nugget)
    prior, details = select_functions(prior, observations, options.seed, run.part(0.95, 1))
    return Fit(prior, trend, details)


def _as_pure_noise(spectrum: Spectrum, likelihood: float, space: Space, run: Run) -> Prior | None:
    """A prior with only a nugget, if that explains the data about as well."""
    if spectrum.nugget is not None:
        return None
    noise, without_structure = spectrum.fit_noise(space)
    needed = _LEAST_STRUCTURE * min(len(spectrum.observations) / _ENOUGH_POINTS, 1)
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
