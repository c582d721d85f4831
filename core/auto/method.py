"""The steps of `auto`, in order."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..engine.covariance import Covariance
from ..engine.observations import Observations
from ..engine.posterior import CLASSICAL_POINTS
from ..engine.prior import Prior
from ..engine.sampling import default_taper_range
from ..engine.space import diameter
from ..messages import tr
from ..options import FitOptions
from ..problem import Fit, Problem
from ..run import Run
from ..trend import Trend
from .anisotropy import fit_stretch
from .local import fit_local
from .patches import Likelihood, choose_patches, effort_for
from .spectrum import (
    fit_spectrum,
    starting_prior,
    variances_of,
    with_lattice_allowance,
    with_variances,
)

_LEAST_STRUCTURE = 2.0  # log-likelihood over that of pure noise


def fit_auto(problem: Problem, options: FitOptions, run: Run) -> Fit:
    """Variances by scale, anisotropy, trend, local factors, then the lasso's selection."""
    space = problem.given_space(options)
    selects_trend = options.trend in (None, "selected")
    trend = problem.trend("constant" if selects_trend else str(options.trend))
    observations = problem.observations(space, trend)
    taper_range = options.taper_range or default_taper_range(observations.points)
    rows = choose_patches(space, observations.points, taper_range, options.seed)

    def patches() -> list[Observations]:
        return [observations.take(part) for part in rows]

    def refit(prior: Prior, local: Callable[[np.ndarray], Prior] | None = None) -> Prior:
        factors = None if local is None else [local(part) for part in rows]
        return fit_spectrum(prior, patches(), problem.replicates, run, factors)[0]

    size = diameter(observations.points) or taper_range
    start = starting_prior(space, taper_range, size, options.levels)
    prior, likelihood = fit_spectrum(start, patches(), problem.replicates, run)
    noise, without_structure = fit_spectrum(
        Prior(space, 0.0, (), 1.0), patches(), problem.replicates, run
    )
    run.progress(0.2)
    if likelihood - without_structure < _LEAST_STRUCTURE:
        run.warn(
            tr(
                "No spatial structure was found: nearby values are no more alike than distant "
                "ones. The map shows only the trend, with the values' own standard deviation."
            )
        )
        return Fit(_widened(noise, observations), trend)

    effort = effort_for(prior)
    if effort > 1:
        rows = choose_patches(space, observations.points, taper_range, options.seed, effort)
    if options.anisotropy is None:
        coordinates = [problem.locations.coordinates[part] for part in rows]
        prior = replace(prior, space=fit_stretch(prior, patches(), coordinates, run))
    if selects_trend:
        trend = _select_trend(problem, prior, rows[-1], trend)
    if effort > 1 or prior.space != space or len(trend.kept) != observations.design.shape[1]:
        observations = problem.observations(prior.space, trend)
        rows = choose_patches(prior.space, observations.points, taper_range, options.seed, effort)
        prior = refit(prior)
    run.progress(0.35)

    bend = options.anisotropy is None
    part = run.part(0.35, 0.95)
    prior = fit_local(prior, observations, refit, bend=bend, seed=options.seed, run=part)
    if len(observations) > CLASSICAL_POINTS:
        prior = with_lattice_allowance(prior)
    return Fit(_widened(prior, observations), trend)


def _select_trend(problem: Problem, prior: Prior, rows: np.ndarray, constant: Trend) -> Trend:
    """A linear trend if it lowers the Bayesian information criterion on a patch that spans all."""
    linear = problem.trend("linear")
    covariance, misfits = Covariance(prior), []
    for trend in (constant, linear):
        patch = problem.observations(prior.space, trend, rows)
        found = Likelihood.of(covariance.among(covariance.sites(patch.points), patch), patch)
        misfits.append(found.weights @ patch.values + len(trend.kept) * np.log(len(rows)))
    return linear if misfits[1] < misfits[0] - 1e-6 else constant


def _widened(prior: Prior, observations: Observations) -> Prior:
    """Student's correction for variances that few points determine."""
    freedom = max(observations.repeats.sum() - observations.design.shape[1], 3)
    return with_variances(prior, variances_of(prior) * freedom / (freedom - 2))
