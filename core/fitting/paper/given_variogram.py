"""Classical kriging with one variogram model, some or all of whose parameters the user gives."""

from __future__ import annotations

import numpy as np

from ...covariance.prior import CLASSICAL_POINTS, Prior
from ...data.standardised import StandardisedSample
from ...geometry.boxes import diameter
from ...geometry.sampling import neighbour_distances
from ...messages import tr
from ...options.table import FitOptions
from ...runtime.run import Run
from ..method import Fit
from .detrending import detrend
from .small_scale import families, fit_best, model_details, variogram_details
from .splitting import split_covariance

_LAGS = 1 / 3  # of the layer's size: longer ones rest on too few independent pairs
_NOTABLE_DEPARTURE = 0.2


def fit_given_variogram(sample: StandardisedSample, options: FitOptions, run: Run) -> Fit:
    """Exact for a small layer. For a large one, the covariance is split by scale."""
    space, trend, residuals = detrend(sample, options)
    points = residuals.points
    reach = max(_LAGS * diameter(points), 1.0137 * np.median(neighbour_distances(space, points, 4)))
    allowed = families(sample, options)
    model, variogram = fit_best(sample, residuals, allowed, float(reach), options, run)
    prior, departure = Prior(space, np.inf, (model.term,), model.nugget), 0.0
    if len(points) > CLASSICAL_POINTS or options.taper_range:
        prior, departure = split_covariance(model, space, points, options.taper_range, run)
    if departure > _NOTABLE_DEPARTURE:
        run.warn(
            tr(
                "For a layer of this size the variogram is approximated, here with an error of "
                "about {percent}%. A nugget or a rougher covariance would be followed more "
                "closely.",
                percent=round(100 * departure),
            )
        )
    details = {
        "variogram": variogram_details(variogram, sample),
        "variogram_model": model_details(model, sample, options),
        "variogram_departure": departure,
    }
    return Fit(prior, trend, details)
