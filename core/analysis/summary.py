"""What was fitted: as data for tags and scripts, and as plain words."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..covariance.prior import Prior
from ..geometry.anisotropy import anisotropy_of
from ..geometry.space import Space
from ..messages import tr
from ..runtime.run import Run
from ..solver.predictor import Predictor


def facts_of(predictor: Predictor, run: Run) -> dict[str, Any]:
    """Standard deviations are in the field's units, after any transform, and lengths in `unit`."""
    model = predictor.fitted
    sample, options, prior = model.sample, model.options, model.prior

    def sd(variance: float) -> float:
        return float(model.standardised.scale * np.sqrt(variance))

    return {
        "field": sample.name,
        "method": options.method,
        "points": len(sample.values),
        "locations": len(model.standardised),
        "fitted_locations": model.details.get("fitted_locations") or len(model.standardised),
        "unit": sample.crs.unit,
        "trend": model.trend.kind,
        "transform": options.transform,
        "box_cox_power": getattr(model.standardised.transform, "power", None),
        "measurement_errors": sample.error is not None,
        "taper_range": float(prior.taper_range) if 0 < prior.taper_range < np.inf else None,
        "variogram_model": model.details.get("variogram_model"),
        "nugget_sd": sd(prior.nugget),
        "small_scale_sd": sd(sum(term.variance for term in prior.terms)),
        "levels": [
            {"range": float(level.range), "sd": sd(level.variance)} for level in prior.levels
        ],
        "selected_functions": 0 if prior.functions is None else len(prior.functions),
        "anisotropy": _direction(prior.space) if any(prior.space.stretch) else None,
        "broad_anisotropy": _broad_anisotropy(prior),
        "local_variance": bool(prior.local_variance),
        "local_nugget": bool(prior.local_nugget),
        "local_anisotropy": bool(prior.local_stretch),
        "coefficients": predictor.effects(run),
    }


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
        tr("Trend: {trend}", trend=trends[facts["trend"]]),
        *_transform_and_effects(facts),
        tr("Noise (nugget): SD {sd}", sd=_number(facts["nugget_sd"])),
    ]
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


def _stretch_in_words(found: dict[str, float] | None) -> str:
    if found is None or found["ratio"] == 1:
        return tr("none")
    ratio, azimuth = f"{found['ratio']:.2f}", round(found["azimuth"]) % 180
    return tr("{ratio} times longer toward {azimuth}°", ratio=ratio, azimuth=azimuth)


def _transform_and_effects(facts: dict[str, Any]) -> list[str]:
    lines = []
    if facts["transform"] != "none":
        name = facts["transform"]
        if name == "box-cox":
            name += f" (λ = {facts['box_cox_power'] or 0:g})"
        lines.append(tr("Transform: {name}; the figures below are on that scale", name=name))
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
