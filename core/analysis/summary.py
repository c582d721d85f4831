"""What was fitted: as data for tags and scripts, and as plain words."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..covariance.prior import Prior
from ..data.transform import kind_of
from ..geometry.anisotropy import anisotropy_of
from ..geometry.space import Space
from ..messages import tr
from ..options.combinations import is_classical
from ..runtime.run import Run
from ..solver.fitted_model import FittedModel
from ..solver.predictor import Predictor
from .value_summary import values_in_words


def facts_of(predictor: Predictor, run: Run) -> dict[str, Any]:
    """Standard deviations are in the field's units, after any transform, and lengths in `unit`."""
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
        "where": [f"{name}={value}" for name, value in reading.get("where", ())],
        "covariate_bands": dict(reading.get("bands", ())),
        "trend": model.trend.kind,
        "trend_share": model.details.get("trend_share"),
        **_facts_of_values(model),
        "measurement_errors": sample.error is not None,
        "taper_range": float(prior.taper_range) if 0 < prior.taper_range < np.inf else None,
        "variogram_model": model.details.get("variogram_model"),
        "nugget_sd": sd(prior.nugget),
        "small_scale_sd": sd(sum(term.variance for term in prior.terms)),
        "levels": [
            {"range": float(level.range), "sd": sd(level.variance)} for level in prior.levels
        ],
        "selected_functions": 0 if prior.functions is None else len(prior.functions),
        "tracks": _tracks(model),
        "anisotropy": _direction(prior.space) if any(prior.space.stretch) else None,
        "broad_anisotropy": _broad_anisotropy(prior),
        "local_variance": bool(prior.local_variance),
        "local_nugget": bool(prior.local_nugget),
        "local_anisotropy": bool(prior.local_stretch),
        "coefficients": predictor.effects(run),
    }


def _facts_of_values(model: FittedModel) -> dict[str, Any]:
    transform, asked = model.standardised.transform.unbounded, model.options.transform
    censoring, stand_ins = model.sample.censoring, model.standardised.stand_ins
    below, above = (0 if censoring is None else int(np.sum(censoring == s)) for s in (-1, 1))
    return {
        "transform": kind_of(transform) if asked == "auto" else asked,
        "box_cox_power": getattr(transform, "power", None),
        "transform_is_automatic": asked == "auto",
        "transform_gain": model.details.get("transform_gain"),
        "is_classical": is_classical(model.options),
        "bounds": model.bounds.as_facts(),
        "bounds_are_automatic": model.options.bounds is None,
        "at_bounds": len(stand_ins) - len(stand_ins.outliers) - below - above,
        "below_limits": below,
        "above_limits": above,
        "outlier_rows": model.details.get("outlier_rows") or [],
    }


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
        if not view.is_base:
            return {**_direction(view.space), "from_range": float(level.range)}
    return None


def summary_of(facts: dict[str, Any]) -> str:
    """A line for each part of the model that is present."""

    def length(value: float) -> str:
        return f"{_number(value)} {facts['unit']}".strip()

    trends = {
        "none": tr("none"),
        "constant": tr("constant"),
        "linear": tr("linear"),
        "quadratic": tr("quadratic"),
    }
    lines = [
        tr(
            "{field}: {points} points at {locations} locations, method {method}",
            field=facts["field"],
            points=f"{facts['points']:,}",
            locations=f"{facts['locations']:,}",
            method=facts["method"],
        ),
        *_reading(facts),
        tr("Trend: {trend}", trend=trends[facts["trend"]]),
        *_trend_share(facts),
        *values_in_words(facts),
        *_effects(facts),
        tr("Noise (nugget): SD {sd}", sd=_number(facts["nugget_sd"])),
    ]
    if tracks := facts["tracks"]:
        lines.append(
            tr("Tracks: {count:,}, with offsets of SD {offset} and drifts of SD {drift}, which "
               "stay out of the map", count=tracks["count"], offset=_number(tracks["offset_sd"]),
               drift=_number(tracks["drift_sd"]))
        )  # fmt: skip
    if model := facts["variogram_model"]:
        name, sill, reach = model["covariance"], _number(model["sill"]), length(model["range"])
        name += f" (ν = {model['smoothness']:.2g})" if name == "matern" else ""
        lines.append(
            tr(
                "Variogram: {name}, partial sill {sill}, range {range}",
                name=name,
                sill=sill,
                range=reach,
            )
        )
    if facts["small_scale_sd"] and facts["taper_range"]:
        sd, reach = _number(facts["small_scale_sd"]), length(facts["taper_range"])
        lines.append(tr("Small scales: SD {sd}, tapered at {range}", sd=sd, range=reach))
    if levels := facts["levels"]:
        lines.append(
            tr(
                "Larger scales: {count} levels, with ranges from {first} to {last}",
                count=len(levels),
                first=length(levels[0]["range"]),
                last=length(levels[-1]["range"]),
            )
        )
    lines.append(tr("Selected basis functions: {count}", count=facts["selected_functions"]))
    if broad := facts["broad_anisotropy"]:
        lines.append(
            tr("Anisotropy: at short scales {short}; from a range of {range} on, {broad}",
               short=_stretch_in_words(facts["anisotropy"]), range=length(broad["from_range"]),
               broad=_stretch_in_words(broad))
        )  # fmt: skip
    elif facts["anisotropy"]:
        lines.append(tr("Anisotropy: {stretch}", stretch=_stretch_in_words(facts["anisotropy"])))
    names = {
        "local_variance": tr("variance"),
        "local_nugget": tr("noise"),
        "local_anisotropy": tr("anisotropy"),
    }
    if varying := [name for key, name in names.items() if facts[key]]:
        lines.append(tr("Varies from place to place: {names}", names=", ".join(varying)))
    if facts["fitted_locations"] < facts["locations"]:
        lines.append(
            tr("The covariance is fitted to {count:,} locations, as far apart as the gaps are "
               "wide. The map uses them all.", count=facts["fitted_locations"])
        )  # fmt: skip
    return "\n".join(lines)


def _reading(facts: dict[str, Any]) -> list[str]:
    lines = [
        tr("Covariate {name}: from the band {band}", name=name, band=band)
        for name, band in facts["covariate_bands"].items()
    ]
    if facts["where"]:
        lines.insert(0, tr("Rows used: {conditions}", conditions=", ".join(facts["where"])))
    return lines


def _trend_share(facts: dict[str, Any]) -> list[str]:
    if facts["trend_share"] is None:
        return []
    share = np.floor(1000 * facts["trend_share"]) / 1000  # so that 100% means all
    return [tr("A simple trend explains the values: {share:.1%} of their variance", share=share)]


def _stretch_in_words(found: dict[str, float] | None) -> str:
    if found is None or found["ratio"] == 1:
        return tr("none")
    ratio, azimuth = f"{found['ratio']:.2f}", round(found["azimuth"]) % 180
    return tr("{ratio} times longer toward {azimuth}°", ratio=ratio, azimuth=azimuth)


def _effects(facts: dict[str, Any]) -> list[str]:
    lines = []
    for effect in facts.get("coefficients", ()):
        name, estimate, error = effect["name"], effect["estimate"], effect["standard_error"]
        if estimate is None:
            lines.append(tr("Covariate {name}: the reference, or repeats others", name=name))
        else:
            lines.append(
                tr("Covariate {name}: {estimate:.4g} (standard error {error:.2g})",
                   name=name, estimate=estimate, error=error)
            )  # fmt: skip
    if facts["measurement_errors"]:
        lines.append(tr("Each point has its own measurement error, on top of the nugget"))
    return lines


def _number(value: float) -> str:
    return f"{value:,.0f}" if 1000 <= value < 1e9 else f"{value:.3g}"
