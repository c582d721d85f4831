"""Covariance tapering alone: step 1, and no basis functions."""

from __future__ import annotations

from ...covariance.prior import Prior
from ...data.standardised import StandardisedSample
from ...options.table import FitOptions
from ...runtime.run import Run
from ..method import Fit
from .detrending import detrend
from .small_scale import fit_tapered, model_details, variogram_details


def fit_taper(sample: StandardisedSample, options: FitOptions, run: Run) -> Fit:
    """Beyond the taper's range from any point, the map is the trend."""
    space, trend, residuals = detrend(sample, options)
    model, variogram = fit_tapered(sample, residuals, options, run)
    details = {
        "variogram": variogram_details(variogram, sample),
        "variogram_model": model_details(model, sample, options),
    }
    return Fit(Prior(space, model.taper_range, (model.term,), model.nugget), trend, details)
