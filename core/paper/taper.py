"""Covariance tapering alone: step 1, and no basis functions."""

from __future__ import annotations

from ..engine.prior import Prior
from ..options import FitOptions
from ..problem import Fit, Problem
from ..run import Run
from .detrending import detrend
from .small_scale import fit_tapered, model_details, variogram_details


def fit_taper(problem: Problem, options: FitOptions, run: Run) -> Fit:
    """Beyond the taper's range from any point, the map is the trend."""
    space, trend, residuals = detrend(problem, options)
    model, variogram = fit_tapered(problem, residuals, options, run)
    details = {
        "variogram": variogram_details(variogram, problem),
        "variogram_model": model_details(model, problem, options),
    }
    return Fit(Prior(space, model.taper_range, (model.term,), model.nugget), trend, details)
