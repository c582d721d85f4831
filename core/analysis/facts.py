"""What was fitted, as data: for scripts, the rasters' tags and the summary."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..covariance.prior import Prior
from ..data.transform import kind_of
from ..geometry.anisotropy import anisotropy_of
from ..geometry.space import Space
from ..options.combinations import is_classical
from ..runtime.run import Run
from ..solver.fitted_model import FittedModel
from ..solver.predictor import Predictor
from .along_third import third_axis_facts
from .barrier_effects import barrier_facts
from .fitted_variogram import FittedVariogram


def facts_of(predictor: Predictor, run: Run) -> dict[str, Any]:
    """Variances and SDs are in the field's units, after any transform, and lengths in `unit`."""
    model = predictor.fitted
    sample, options, prior = model.sample, model.options, model.prior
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
        **_facts_of_variogram(model),
        "third_axis": third_axis_facts(model),
        "quality": model.details.get("quality"),
        "where": [f"{name}={value}" for name, value in reading.get("where", ())],
        "covariate_bands": dict(reading.get("bands", ())),
        "band_series": model.details.get("band_series") or [],
        "trend": model.trend.kind,
        "trend_share": model.details.get("trend_share"),
        **_facts_of_values(model),
        "measurement_errors": sample.error is not None,
        "taper_range": float(prior.taper_range) if 0 < prior.taper_range < np.inf else None,
        "variogram_model": model.details.get("variogram_model"),
        "nugget_sd": sd(prior.nugget),
        "small_scale_sd": sd(sum(term.variance for term in prior.terms)),
        "levels": [
            {"range": float(level.range), "sd": sd(level.variance)}
            for level in prior.levels
            if level.is_joint
        ],
        "selected_functions": 0 if prior.functions is None else len(prior.functions),
        "tracks": _tracks(model),
        "barriers": barrier_facts(model),
        "secondary": model.details.get("secondary"),
        "anisotropy": _direction(prior.space) if any(prior.space.stretch) else None,
        "broad_anisotropy": _broad_anisotropy(prior),
        "local_variance": bool(prior.local_variance),
        "local_nugget": bool(prior.local_nugget),
        "local_anisotropy": bool(prior.local_stretch),
        "coefficients": predictor.effects(run),
    }


def _facts_of_variogram(model: FittedModel) -> dict[str, Any]:
    variogram, unit = FittedVariogram(model), model.standardised.scale * model.standardised.scale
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
    transform, asked = model.standardised.transform.unbounded, model.options.transform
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
    }


def counts_of_values(model: FittedModel) -> dict[str, int]:
    """Of those that are known only to lie at a bound or beyond a limit."""
    censoring, stand_ins = model.sample.censoring, model.standardised.stand_ins
    below, above = (0 if censoring is None else int(np.sum(censoring == s)) for s in (-1, 1))
    at_bounds = len(stand_ins) - len(stand_ins.outliers) - below - above
    return {"at_bounds": at_bounds, "below_limits": below, "above_limits": above}


def _tracks(model: FittedModel) -> dict[str, float] | None:
    if model.sample.tracks is None:
        return None
    drift, offset = (
        model.standardised.scale
        * sum(v.variance for v in model.prior.tracks if v.local == local) ** 0.5
        for local in (True, False)
    )
    count = len(np.unique(model.sample.tracks[:, 0]))
    return {"count": count, "offset_sd": float(offset), "drift_sd": float(drift)}


def _direction(space: Space) -> dict[str, float]:
    azimuth, ratio = anisotropy_of(space)
    return {"azimuth": azimuth, "ratio": ratio}


def _broad_anisotropy(prior: Prior) -> dict[str, float] | None:
    """That of the levels from some range on, if it is not that of the short scales."""
    for level, view in zip(prior.levels, prior.views):
        if level.stretch is not None:
            return {**_direction(view.space), "from_range": float(level.range)}
    return None
