"""The function behind each value of `method`, with tapering alone and classical kriging."""

from __future__ import annotations

from ...data.standardised import StandardisedSample
from ...geometry.boxes import diameter
from ...geometry.sampling import neighbourhood_radius
from ...messages import tr
from ...options.table import FitOptions
from ...runtime.run import Run
from ...solver.posterior import CLASSICAL_POINTS
from ..result import Fit, Method
from .detrending import detrend
from .lasso_em import fit_lasso_em
from .low_rank import fit_low_rank
from .small_scale import families, fit_best, fit_tapered, model_details, variogram_details
from .splitting import split_covariance

_LAGS = 1 / 3  # of the layer's size: longer ones rest on too few independent pairs
_NOTABLE_DEPARTURE = 0.2


def fit_taper(sample: StandardisedSample, options: FitOptions, run: Run) -> Fit:
    """Return a fit of a tapered covariance and a nugget, with no basis functions.

    Beyond the taper's range from any point, the map is the trend.
    """
    space, trend, residuals = detrend(sample, options)
    model, variogram = fit_tapered(sample, residuals, options, run)
    details = {
        "variogram": variogram_details(variogram, sample),
        "variogram_model": model_details(model, sample, options),
    }
    return Fit(model.in_space(space), trend, details)


def fit_given_variogram(sample: StandardisedSample, options: FitOptions, run: Run) -> Fit:
    """Return a fit with a classical variogram model, estimating any parameter not given.

    It is exact for a small layer. For a large one, the covariance is split by scale.
    """
    space, trend, residuals = detrend(sample, options)
    points = residuals.points
    reach = max(_LAGS * diameter(points), neighbourhood_radius(space, points, 4))
    allowed = families(sample, options)
    model, variogram = fit_best(sample, residuals, allowed, float(reach), options, run)
    covariance_model = model.in_space(space)
    departure = 0.0
    if len(points) > CLASSICAL_POINTS or options.taper_range:
        covariance_model, departure = split_covariance(
            model, space, points, options.taper_range, run
        )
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
    return Fit(covariance_model, trend, details)


METHODS: dict[str, Method] = {
    "auto": fit_given_variogram,
    "lasso-em": fit_lasso_em,
    "taper": fit_taper,
    "low-rank": fit_low_rank,
}
