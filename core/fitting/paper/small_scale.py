"""Step 1 for a layer: the user's options become a family of models, fitted to its variogram."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...data.observations import Observations
from ...data.standardised import StandardisedSample
from ...data.variogram import Variogram, empirical_variogram, geometric_edges, near_pairs
from ...errors import InputError
from ...geometry.sampling import default_taper_range
from ...messages import option, tr
from ...options.table import FitOptions
from ...runtime.run import Run
from ..result import warn_of_no_structure
from .variogram import (
    SMALLEST_VARIANCE,
    Family,
    VariogramModel,
    cressie_weights,
    fit_variogram,
    with_replicates,
)

_LAGS = 2.0  # the variogram's reach, in taper ranges

_FEWEST_POINTS = 30  # with fewer, even a strong structure can pass for chance
_ANCHORS = 20_000
_NEIGHBOURS = (2, 8, 24)
_SIGNIFICANT = 2.5  # standard errors


def fit_tapered(
    sample: StandardisedSample, residuals: Observations, options: FitOptions, run: Run
) -> tuple[VariogramModel, Variogram | None]:
    """Return the model covariance × taper + nugget, and the variogram (None if all was given)."""
    taper_range = options.taper_range or default_taper_range(residuals.space, residuals.points)
    tapered = [
        replace(family, taper=options.taper or default_taper(family), taper_range=taper_range)
        for family in families(sample, options)
    ]
    return fit_best(sample, residuals, tapered, _LAGS * taper_range, options, run)


def families(sample: StandardisedSample, options: FitOptions) -> list[Family]:
    """Return the untapered models the options allow, for standardised values at embedded points."""
    if options.covariance or options.smoothness:
        covariances = [options.covariance or "matern"]
    elif options.range:
        covariances = ["exponential"]  # a range means nothing without its covariance
    else:
        covariances = list(FitOptions.table()["covariance"].choices)
    # Anisotropy keeps areas, so it shortens the major axis by the root of the ratio.
    shortening = np.sqrt(options.anisotropy[1]) if options.anisotropy else 1.0
    family = Family(
        range=options.range and float(options.range / shortening),
        sill=standardised(options.sill, sample),
        nugget=standardised(options.nugget, sample),
        smoothness=options.smoothness,
    )
    return [replace(family, covariance=covariance) for covariance in covariances]


def standardised(variance: float | None, sample: StandardisedSample) -> float | None:
    """Return a variance that the user gave in the data's units, in standardised units."""
    return variance and float(variance / sample.scale / sample.scale)


def default_taper(family: Family) -> str:
    """Return the roughest taper that is at least as smooth at the origin as the covariance."""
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
    """Return the model of any family closest to the variogram up to `reach`, and that variogram.

    The variogram is None if every parameter was given.
    """
    given = allowed[0]
    is_whole = given.covariance != "matern" or given.smoothness or len(residuals) < 3
    if given.range and given.sill and given.nugget is not None and is_whole:
        return VariogramModel(given.term, given.sill, given.nugget), None
    extended = with_replicates(
        _variogram_of(residuals, reach, options.seed, run), sample.replicates
    )
    weights = cressie_weights(extended, float(residuals.error_variance.mean()))
    fits = [fit_variogram(extended, weights, family) for family in allowed]
    model = min(fits, key=lambda each: each.misfit)
    if given.sill is None and given.nugget is None and is_noise(residuals):
        warn_of_no_structure(sample, options, run)
        model = replace(model, sill=SMALLEST_VARIANCE)
        return replace(model, nugget=nugget_for(np.mean(residuals.values**2), residuals)), extended
    return model, extended


def nugget_for(mean_square: float, data: Observations) -> float:
    """Return the nugget that, with the known errors, gives the rows this variance on average."""
    nugget = (mean_square - data.error_variance.mean()) / np.mean(1 / data.repeats)
    return float(max(nugget, SMALLEST_VARIANCE))


def noise_variances(nugget: float, data: Observations) -> np.ndarray:
    """Return each row's noise variance, which it adds to the diagonal of A."""
    return nugget / data.repeats + data.error_variance


def model_details(
    model: VariogramModel, sample: StandardisedSample, options: FitOptions
) -> dict[str, Any]:
    """Return the model's parameters as a user would give them."""
    term = model.term
    unit = sample.scale * sample.scale
    lengthening = np.sqrt(options.anisotropy[1]) if options.anisotropy else 1.0
    return {
        "covariance": term.kernel,
        "range": float(term.range * lengthening),
        "sill": float(model.sill * unit),
        "nugget": float(model.nugget * unit),
        "smoothness": float(term.smoothness) if term.kernel == "matern" else None,
        "taper": term.taper,
    }


def variogram_details(
    variogram: Variogram | None, sample: StandardisedSample
) -> dict[str, Any] | None:
    """Return the empirical variogram in the data's units."""
    if variogram is None:
        return None
    return {
        "distances": variogram.distance.tolist(),
        "semivariances": (variogram.semivariance * sample.scale * sample.scale).tolist(),
        "pairs": variogram.pairs.astype(int).tolist(),
    }


def _variogram_of(residuals: Observations, reach: float, seed: int, run: Run) -> Variogram:
    pairs = near_pairs(residuals, reach, seed, run)
    edges = geometric_edges(residuals, pairs, reach)
    variogram = empirical_variogram(residuals, pairs, edges, run.part(0, 0))
    if not (variogram.distance > 0).any():
        raise InputError(
            tr(
                "No two locations are within {reach} of each other, so there is no variogram to "
                "fit. Lengthen {option} or leave it out, and check the coordinates.",
                reach=f"{reach:g}",
                option=option("taper_range"),
            )
        )
    return variogram


def is_noise(residuals: Observations) -> bool:
    """Return whether Moran's I is no higher than chance allows, at every neighbourhood size."""
    count = len(residuals)
    errors = residuals.error_variance
    variance = np.mean(residuals.values**2)
    if count < _FEWEST_POINTS or variance < 1e-20:
        return False
    values = residuals.values / np.sqrt(errors + max(variance - errors.mean(), 0.05 * variance))
    values /= np.sqrt(np.mean(values**2))
    anchors = np.arange(0, count, -(-count // _ANCHORS))[:, None]
    index = residuals.space.neighbours(residuals.points)
    nearest = index.nearest(residuals.points[anchors[:, 0]], max(_NEIGHBOURS) + 1)[1]
    keys = np.minimum(anchors, nearest).astype(np.int64) * count + np.maximum(anchors, nearest)
    for neighbours in _NEIGHBOURS:
        first, second = np.divmod(np.unique(keys[:, : neighbours + 1]), count)
        products = (values[first] * values[second])[first < second]
        if products.sum() > _SIGNIFICANT * np.sqrt(len(products)):
            return False
    return True
