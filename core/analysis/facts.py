"""What was fitted, as data: for scripts, the rasters' tags and the summary."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..covariance.local_field import LocalField
from ..covariance.model import LEVELS, TERMS, CovarianceModel
from ..data.transform import kind_of
from ..fitting.abilities.tracks import DRIFTS, OFFSETS
from ..geometry.anisotropy import anisotropy_of
from ..geometry.space import Space
from ..kriging.fitted_model import FittedModel
from ..kriging.predictor import Predictor
from ..options.combinations import is_classical
from ..runtime.run import Run
from .along_third import third_axis_facts
from .barrier_effects import barrier_facts
from .classes import class_facts
from .covariates import covariate_facts, mean_coefficients
from .fitted_variogram import FittedVariogram


def facts_of(predictor: Predictor, run: Run) -> dict[str, Any]:
    """Return the figures that describe a fitted model, by name.

    Variances and SDs are in the field's units, after any transform, and lengths in `unit`.
    """
    model = predictor.fitted
    sample = model.sample
    options = model.options
    covariance = model.covariance.main
    local = covariance.local[0]
    variogram = FittedVariogram(model)
    reading = model.details.get("reading") or {}

    def sd(variance: float) -> float:
        return float(model.standardised.scale * np.sqrt(variance))

    return {
        "field": sample.name,
        "method": options.method,
        "points": len(sample.values),
        "locations": len(model.standardised),
        "fitted_locations": model.details.get("fitted_locations") or len(model.standardised),
        "unit": sample.crs.unit,
        **_facts_of_variogram(variogram, model.standardised.scale),
        "third_axis": third_axis_facts(model, variogram),
        "quality": model.details.get("quality"),
        "where": [f"{name}={value}" for name, value in reading.get("where", ())],
        "covariate_bands": dict(reading.get("bands", ())),
        "band_series": model.details.get("band_series") or [],
        "trend": model.trend.kind,
        "trend_share": model.details.get("trend_share"),
        **_facts_of_values(model),
        "measurement_errors": sample.error is not None,
        "taper_range": float(covariance.taper_range)
        if 0 < covariance.taper_range < np.inf
        else None,
        "variogram_model": model.details.get("variogram_model"),
        "nugget_sd": sd(covariance.nugget),
        "small_scale_sd": sd(covariance.variance_of(TERMS)),
        "levels": [
            {"range": float(each.correlation.reach), "sd": sd(each.variance)}
            for each in covariance.family(LEVELS)
        ],
        "selected_functions": len(covariance.functions or ()),
        "tracks": _tracks(model),
        "barriers": barrier_facts(model),
        "secondary": model.details.get("secondary"),
        "anisotropy": _direction(covariance.space) if any(covariance.space.stretch) else None,
        "broad_anisotropy": _broad_anisotropy(covariance),
        "local_variance": _varies_on_map(local.variance),
        "local_nugget": _varies_on_map(local.nugget),
        "varies_along_third": any(each and each.profile for each in (local.variance, local.nugget)),
        "local_anisotropy": bool(local.anisotropy),
        "coefficients": predictor.effects(run) + mean_coefficients(model),
        "covariates": covariate_facts(model),
        "shore": _shore(model),
        "classes": class_facts(model),
    }


def _varies_on_map(field: LocalField | None) -> bool:
    return field is not None and bool(abs(field.coefficients).max() > 1e-9)


def _facts_of_variogram(variogram: FittedVariogram, scale: float) -> dict[str, Any]:
    unit = scale * scale
    found = variogram.features()
    sill = found["sill"]
    return {
        "nugget": unit * variogram.nugget,
        **found,
        "sill": None if sill is None else unit * sill,
        "has_sill": sill is not None,
        "longest_lag": variogram.reach,
    }


def _facts_of_values(model: FittedModel) -> dict[str, Any]:
    transform = model.standardised.transform.unbounded
    asked = model.options.transform
    return {
        "transform": kind_of(transform) if asked == "auto" else asked,
        "box_cox_power": getattr(transform, "power", None),
        "transform_is_automatic": asked == "auto",
        "transform_gain": model.details.get("transform_gain"),
        "is_classical": is_classical(model.options),
        "bounds": model.bounds.as_facts(),
        "bounds_are_automatic": model.options.bounds is None,
        **counts_of_values(model),
        "outlier_rows": model.details.get("outlier_rows") or [],
        "supported_rows": model.details.get("supported_rows") or [],
        "allows_for_outliers": bool(model.features and model.features.rises.any()),
    }


def counts_of_values(model: FittedModel) -> dict[str, int]:
    """Return how many values lie at a bound, are censored below, and are censored above."""
    censoring = model.sample.censoring
    pseudo_observations = model.standardised.pseudo_observations
    below, above = (0 if censoring is None else int(np.sum(censoring == s)) for s in (-1, 1))
    at_bounds = len(pseudo_observations) - len(pseudo_observations.outliers) - below - above
    return {"at_bounds": at_bounds, "below_limits": below, "above_limits": above}


def _shore(model: FittedModel) -> dict[str, float] | None:
    if (value := model.options.shore_value) is None:
        return None
    return {"value": value, "reach": model.covariance.shore_reach}


def _tracks(model: FittedModel) -> dict[str, float] | None:
    if model.sample.tracks is None:
        return None
    drift, offset = (
        model.standardised.scale * model.covariance.main.variance_of(family) ** 0.5
        for family in (DRIFTS, OFFSETS)
    )
    count = len(np.unique(model.sample.tracks[:, 0]))
    return {"count": count, "offset_sd": float(offset), "drift_sd": float(drift)}


def _direction(space: Space) -> dict[str, float]:
    azimuth, ratio = anisotropy_of(space)
    return {"azimuth": azimuth, "ratio": ratio}


def _broad_anisotropy(covariance: CovarianceModel) -> dict[str, float] | None:
    """Return the anisotropy of the long-range levels, or None if it is that of the short scales."""
    for each in covariance.family(LEVELS):
        if each.metric.stretch is not None:
            space = each.metric.space_in(covariance.space)
            return {**_direction(space), "from_range": float(each.correlation.reach)}
    return None
