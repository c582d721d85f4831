"""The steps of `auto`, in order."""

from __future__ import annotations

from dataclasses import replace

from ..engine.observations import Observations
from ..engine.posterior import CLASSICAL_POINTS
from ..engine.prior import Prior
from ..engine.sampling import default_taper_range
from ..messages import tr
from ..options import FitOptions
from ..problem import Fit, Problem
from ..run import Run
from .anisotropy import fit_stretch
from .local import fit_local
from .patches import choose_patches, effort_for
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

    def spectrum_for(prior: Prior, observations: Observations, effort: int) -> Spectrum:
        rows = choose_patches(prior.space, observations.points, taper_range, options.seed, effort)
        return Spectrum(observations, rows, problem.replicates, nugget, run)

    prior = starting_prior(space, observations.points, taper_range, options.levels)
    spectrum = spectrum_for(prior, observations, 1)
    prior, likelihood = spectrum.fit(prior)
    noise = _as_pure_noise(spectrum, prior, likelihood, run)
    if noise is not None:
        return Fit(_widened(noise, observations, nugget), trend)
    run.progress(0.15)

    effort, first_trend = effort_for(prior), trend
    if options.anisotropy is None:
        coordinates = [problem.locations.coordinates[part] for part in spectrum.rows]
        prior = replace(prior, space=fit_stretch(prior, spectrum.patches, coordinates, run))
    if selects_trend:
        trend = choose_trend(problem, prior, spectrum.rows[-1], trend, run)
    if effort > 1 or prior.space != space or trend != first_trend:
        observations = problem.observations(prior.space, trend)
        spectrum = spectrum_for(prior, observations, effort)
        prior = spectrum.fit(prior)[0]

    bend = options.anisotropy is None
    prior = fit_local(prior, spectrum, bend=bend, seed=options.seed, run=run.part(0.3, 0.9))
    if len(observations) > CLASSICAL_POINTS:
        prior = with_lattice_allowance(prior)
    prior = _widened(prior, observations, nugget)
    prior, details = select_functions(prior, observations, options.seed, run.part(0.9, 1))
    return Fit(prior, trend, details)


def _as_pure_noise(spectrum: Spectrum, prior: Prior, likelihood: float, run: Run) -> Prior | None:
    """A prior with only a nugget, if that explains the data about as well."""
    if spectrum.nugget is not None:
        return None
    noise, without_structure = spectrum.fit_noise(prior.space)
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
