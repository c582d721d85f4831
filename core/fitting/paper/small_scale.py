"""Step 1 for a layer: the user's options become a family of models, fitted to its variogram."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...covariance.prior import Term
from ...data.observations import Observations
from ...data.standardised import StandardisedSample
from ...errors import InputError
from ...geometry.sampling import default_taper_range
from ...messages import option, tr
from ...options.table import FitOptions
from ...runtime.run import Run
from ..structure import warn_of_no_structure
from .pure_noise import is_noise
from .variogram import (
    SMALLEST_VARIANCE,
    Family,
    Variogram,
    VariogramModel,
    empirical_variogram,
    fit_variogram,
)

_LAGS = 2.0  # the variogram's reach, in taper ranges


def fit_tapered(
    sample: StandardisedSample, residuals: Observations, options: FitOptions, run: Run
) -> tuple[VariogramModel, Variogram | None]:
    """covariance × taper + nugget, and the variogram unless nothing was left to fit."""
    taper_range = options.taper_range or default_taper_range(residuals.space, residuals.points)
    tapered = [
        replace(family, taper=options.taper or default_taper(family), taper_range=taper_range)
        for family in families(sample, options)
    ]
    return fit_best(sample, residuals, tapered, _LAGS * taper_range, options, run)


def families(sample: StandardisedSample, options: FitOptions) -> list[Family]:
    """The untapered models that the options allow, for standardised values at embedded points."""
    if options.covariance or options.smoothness:
        covariances = [options.covariance or "matern"]
    elif options.range:
        covariances = ["exponential"]  # a range means nothing without its covariance
    else:
        covariances = list(FitOptions.table()["covariance"].choices)
    # The stretch keeps areas, so it shortens the major axis by the root of the ratio.
    shortening = np.sqrt(options.anisotropy[1]) if options.anisotropy else 1.0
    family = Family(
        range=options.range and float(options.range / shortening),
        sill=standardised(options.sill, sample),
        nugget=standardised(options.nugget, sample),
        smoothness=options.smoothness,
    )
    return [replace(family, covariance=covariance) for covariance in covariances]


def standardised(variance: float | None, sample: StandardisedSample) -> float | None:
    """A variance that the user gave in the data's units."""
    return variance and float(variance / sample.scale / sample.scale)


def default_taper(family: Family) -> str:
    """The roughest taper that is at least as smooth at the origin as the covariance."""
    known = {"exponential": 0.5, "spherical": 0.5, "cubic": 1.5}
    smoothness = known.get(family.covariance, family.smoothness or np.inf)
    return "spherical" if smoothness <= 0.5 else "wendland1" if smoothness <= 1.5 else "wendland2"


def fit_best(
    sample: StandardisedSample,
    residuals: Observations,
    allowed: list[Family],
    reach: float,
    options: FitOptions,
    run: Run,
) -> tuple[VariogramModel, Variogram | None]:
    """The closest model of any family to the variogram up to `reach`."""
    given = allowed[0]
    if given.range and given.sill and given.nugget is not None:
        term = Term(given.sill, given.covariance, given.range, given.taper)
        term = replace(term, smoothness=given.smoothness or term.smoothness)
        if given.covariance != "matern" or given.smoothness or len(residuals) < 3:
            return VariogramModel(term, given.taper_range, given.nugget), None
    variogram = _variogram_of(residuals, reach, options.seed, run)
    extended = variogram.with_replicates(sample.replicates)
    model = min((fit_variogram(extended, family) for family in allowed), key=lambda m: m.misfit)
    if given.sill is None and given.nugget is None and is_noise(residuals):
        warn_of_no_structure(sample, options, run)
        model = replace(model, term=replace(model.term, variance=SMALLEST_VARIANCE))
        return replace(model, nugget=nugget_for(np.mean(residuals.values**2), residuals)), extended
    return model, extended


def nugget_for(mean_square: float, data: Observations) -> float:
    """The nugget that, with the known errors, gives the rows this variance on average."""
    nugget = (mean_square - data.error_variance.mean()) / np.mean(1 / data.repeats)
    return float(max(nugget, SMALLEST_VARIANCE))


def noise_variances(nugget: float, data: Observations) -> np.ndarray:
    """What each row adds to the diagonal of A."""
    return nugget / data.repeats + data.error_variance


def model_details(
    model: VariogramModel, sample: StandardisedSample, options: FitOptions
) -> dict[str, Any]:
    """The parameters as a user would give them."""
    term, unit = model.term, sample.scale * sample.scale
    lengthening = np.sqrt(options.anisotropy[1]) if options.anisotropy else 1.0
    return {
        "covariance": term.kernel,
        "range": float(term.range * lengthening),
        "sill": float(term.variance * unit),
        "nugget": float(model.nugget * unit),
        "smoothness": float(term.smoothness) if term.kernel == "matern" else None,
        "taper": term.taper,
    }


def variogram_details(
    variogram: Variogram | None, sample: StandardisedSample
) -> dict[str, Any] | None:
    """The empirical variogram in the data's units."""
    if variogram is None:
        return None
    return {
        "distances": variogram.distances.tolist(),
        "semivariances": (variogram.semivariances * sample.scale * sample.scale).tolist(),
        "pairs": variogram.pairs.astype(int).tolist(),
    }


def _variogram_of(residuals: Observations, reach: float, seed: int, run: Run) -> Variogram:
    variogram = empirical_variogram(
        residuals.space,
        residuals.points,
        residuals.values,
        reach,
        repeats=residuals.repeats,
        error_variance=residuals.error_variance,
        seed=seed,
        run=run,
    )
    if not (variogram.distances > 0).any():
        raise InputError(
            tr(
                "No two locations are within {reach} of each other, so there is no variogram to "
                "fit. Lengthen {option} or leave it out, and check the coordinates.",
                reach=f"{reach:g}",
                option=option("taper_range"),
            )
        )
    return variogram
