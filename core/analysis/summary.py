"""What was fitted, in words: the variogram first, then the details, and last the quality."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..messages import grouped, listing, tr
from .along_third import third_axis_in_words
from .barrier_effects import barriers_in_words
from .classes import classes_in_words
from .covariates import covariates_in_words
from .numbers import length_text, number_text
from .quality import quality_in_words, quality_warnings

_ALIKE = 1.05  # a longest and a shortest range that are not worth telling apart


def summary_of(facts: dict[str, Any]) -> str:
    """Return the model's summary, with a line for each part that is present."""
    trends = {
        "none": tr("none"),
        "constant": tr("constant"),
        "linear": tr("linear"),
        "quadratic": tr("quadratic"),
    }
    places = (facts["third_axis"] or {}).get("stations") or facts["locations"]
    lines = [
        tr("{field}: {points} points at {locations} locations, method {method}",
           field=facts["field"], points=grouped(facts["points"]), locations=grouped(places),
           method=facts["method"]),
        *([classes_in_words(facts["classes"])] if facts["classes"] else ()),
        _variogram(facts),
        _anisotropy(facts),
        *third_axis_in_words(facts),
        *barriers_in_words(facts),
        *_shore(facts),
        *secondary_in_words(facts),
        *_trend_share(facts),
        *([] if facts["shore"] else [tr("Trend: {trend}", trend=trends[facts["trend"]])]),
        *covariates_in_words(facts),
        *_effects(facts),
        *([] if facts["classes"] else values_in_words(facts)),
        *_reading(facts),
        *_tracks(facts),
        *_covariance_details(facts),
        *_quality(facts),
    ]  # fmt: skip
    return "\n".join(lines)


def variogram_in_words(facts: dict[str, Any]) -> str:
    """Return the nugget, the partial sill and the range, as part of a sentence."""
    nugget = number_text(facts["nugget"])
    unit = facts["unit"]
    if not facts["has_sill"]:
        return tr("nugget {nugget}, and no sill within the data: it is still rising at {distance}",
                  nugget=nugget, distance=length_text(facts["longest_lag"], unit, 2))  # fmt: skip
    sill = number_text(facts["sill"])
    if facts["range"] is None:
        return tr("nugget {nugget}, partial sill {sill}", nugget=nugget, sill=sill)
    reach = length_text(facts["range"], unit)
    if facts["range"] > _ALIKE * facts["minor_range"]:
        reach = tr("{major} toward {azimuth}° and {minor} across", major=reach,
                   azimuth=round(facts["range_azimuth"]) % 180,
                   minor=length_text(facts["minor_range"], unit))  # fmt: skip
    return tr("nugget {nugget}, partial sill {sill}, range {range}",
              nugget=nugget, sill=sill, range=reach)  # fmt: skip


def _variogram(facts: dict[str, Any]) -> str:
    figures = variogram_in_words(facts)
    transform = facts["transform"]
    if facts["classes"]:
        return tr(
            "Variogram of the classes, in shares of their variance: {figures}", figures=figures
        )
    if transform == "none":
        return tr("Variogram: {figures}", figures=figures)
    return tr(
        "Variogram, on the {transform} scale: {figures}", transform=transform, figures=figures
    )


def _anisotropy(facts: dict[str, Any]) -> str:
    short = _anisotropy_in_words(facts["anisotropy"])
    if broad := facts["broad_anisotropy"]:
        return tr("Anisotropy: at short scales {short}; from a range of {range} on, {broad}",
                  short=short, range=length_text(broad["from_range"], facts["unit"]),
                  broad=_anisotropy_in_words(broad))  # fmt: skip
    return tr("Anisotropy: {stretch}", stretch=short)


def _shore(facts: dict[str, Any]) -> list[str]:
    if not (shore := facts["shore"]):
        return []
    return [
        tr("Shore: the value there is {value:g}, and the surface is half way from it at {length}",
           value=shore["value"], length=length_text(np.log(2) * shore["reach"], facts["unit"], 2))
    ]  # fmt: skip


def _tracks(facts: dict[str, Any]) -> list[str]:
    if not (tracks := facts["tracks"]):
        return []
    return [
        tr("Tracks: {count:,}, with offsets of SD {offset} and drifts of SD {drift}, which "
           "stay out of the map", count=tracks["count"], offset=number_text(tracks["offset_sd"]),
           drift=number_text(tracks["drift_sd"]))
    ]  # fmt: skip


def _covariance_details(facts: dict[str, Any]) -> list[str]:
    unit = facts["unit"]
    lines = []
    if model := facts["variogram_model"]:
        name = model["covariance"]
        name += f" (ν = {model['smoothness']:.2g})" if name == "matern" else ""
        lines.append(
            tr("Covariance model: {name}, with partial sill {sill} and range parameter {range}",
               name=name, sill=number_text(model["sill"]), range=length_text(model["range"], unit))
        )  # fmt: skip
    if facts["small_scale_sd"] and facts["taper_range"]:
        lines.append(
            tr("Short scales, up to {range}: SD {sd}", sd=number_text(facts["small_scale_sd"]),
               range=length_text(facts["taper_range"], unit))
        )  # fmt: skip
    if levels := facts["levels"]:
        lines.append(
            tr("Longer scales: basis functions from {first} up (sizes: {count})",
               count=len(levels), first=length_text(levels[0]["range"], unit))
        )  # fmt: skip
    if count := facts["selected_functions"]:
        lines.append(tr("Selected basis functions: {count}", count=count))
    names = {
        "local_variance": tr("variance"),
        "local_nugget": tr("nugget"),
        "local_anisotropy": tr("anisotropy"),
    }
    if varying := [name for key, name in names.items() if facts[key]]:
        lines.append(tr("Varies from place to place: {names}", names=", ".join(varying)))
    if facts["varies_along_third"]:
        name = facts["third_axis"]["field"]
        lines.append(tr("The variance changes with '{name}'", name=name))
    if facts["fitted_locations"] < facts["locations"]:
        lines.append(
            tr("The covariance is fitted to {count:,} locations, as far apart as the gaps are "
               "wide. The map uses them all.", count=facts["fitted_locations"])
        )  # fmt: skip
    return lines


def _quality(facts: dict[str, Any]) -> list[str]:
    if not facts["quality"]:
        return []
    return [quality_in_words(facts), *quality_warnings(facts["quality"])]


def _reading(facts: dict[str, Any]) -> list[str]:
    lines = [
        tr("Covariate {name}: from the band {band}", name=name, band=band)
        for name, band in facts["covariate_bands"].items()
    ]
    lines += [
        tr("Covariate {name}: from a band for each time or height", name=name)
        for name in facts["band_series"]
    ]
    if facts["where"]:
        lines.insert(0, tr("Rows used: {conditions}", conditions=", ".join(facts["where"])))
    return lines


def _trend_share(facts: dict[str, Any]) -> list[str]:
    if facts["trend_share"] is None:
        return []
    share = np.floor(1000 * facts["trend_share"]) / 1000  # so that 100% means all
    return [tr("A simple trend explains the values: {share:.1%} of their variance", share=share)]


def _anisotropy_in_words(found: dict[str, float] | None) -> str:
    if found is None or found["ratio"] == 1:
        return tr("none")
    ratio = f"{found['ratio']:.2f}"
    azimuth = round(found["azimuth"]) % 180
    return tr("{ratio} times longer toward {azimuth}°", ratio=ratio, azimuth=azimuth)


def _effects(facts: dict[str, Any]) -> list[str]:
    lines = []
    for effect in () if facts["covariates"] else facts["coefficients"]:
        name = effect["name"]
        estimate = effect["estimate"]
        error = effect["standard_error"]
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


def values_in_words(facts: dict[str, Any]) -> list[str]:
    """Return the summary's lines on the transform, bounds, censored values and outliers."""
    lines = [*_transform(facts), *_bounds(facts)]
    if facts["at_bounds"]:
        lines.append(
            tr("Values on a bound: {count:,}, taken as a mass of probability there",
               count=facts["at_bounds"])
        )  # fmt: skip
    if facts["below_limits"] or facts["above_limits"]:
        lines.append(
            tr("Censored values: {below:,} below a limit and {above:,} above one, used as such",
               below=facts["below_limits"], above=facts["above_limits"])
        )  # fmt: skip
    if rows := facts["supported_rows"]:
        lines.append(
            tr("Lone values that are taken as real, narrow features: {count:,} (rows {rows})",
               count=len(rows), rows=listing(rows))
        )  # fmt: skip
    if (rows := facts["outlier_rows"]) and facts["allows_for_outliers"]:
        lines.append(
            tr("Outliers, each an error or a small real feature: {count:,} (rows {rows})",
               count=len(rows), rows=listing(rows))
        )  # fmt: skip
    elif rows:
        lines.append(
            tr("Outliers, given almost no weight: {count:,} (rows {rows})",
               count=len(rows), rows=listing(rows))
        )  # fmt: skip
    return lines


def _transform(facts: dict[str, Any]) -> list[str]:
    name = facts["transform"]
    gain = facts["transform_gain"]
    if name == "box-cox":
        name += f" (λ = {facts['box_cox_power'] or 0:g})"
    if name != "none" and gain is not None:
        return [
            tr("Transform: {name}, since it predicts held-out points {gain:.0%} better than none "
               "(by CRPS)", name=name, gain=gain)
        ]  # fmt: skip
    if name != "none" and facts["transform_is_automatic"] and facts["secondary"]:
        return [
            tr("Transform: {name}, since it predicts held-out points best together with the "
               "secondary variables", name=name)
        ]  # fmt: skip
    if name != "none":
        return [tr("Transform: {name}", name=name)]
    if gain is not None:
        return [tr("Transform: none, since no other predicts held-out points clearly better")]
    if facts["transform_is_automatic"] and (facts["is_classical"] or facts["shore"]):
        return [tr("Transform: none, since the model's options apply to the values as they are")]
    if facts["transform_is_automatic"]:
        return [tr("Transform: none, since held-out points cannot judge one on these values")]
    return []


def _bounds(facts: dict[str, Any]) -> list[str]:
    low, high = (facts["bounds"][end] for end in ("low", "high"))
    if low is None and high is None:
        return []
    ends = {"low": tr("none") if low is None else f"{low:g}"}
    ends["high"] = tr("none") if high is None else f"{high:g}"
    if facts["bounds_are_automatic"]:
        return [tr("Bounds: lower {low}, upper {high}, since the values end there", **ends)]
    return [tr("Bounds: lower {low}, upper {high}", **ends)]


def secondary_in_words(facts: dict[str, Any]) -> list[str]:
    """Return a summary line for each secondary variable, and one on the gain if any is used."""
    if not (found := facts["secondary"]):
        return []
    lines = [_of_variable(each, facts["unit"]) for each in found["variables"]]
    if any(each["is_used"] for each in found["variables"]):
        lines.append(
            tr("Gain over kriging alone: {gain:.0%} of the RMSE, as each value is left out in turn",
               gain=max(found["gain"], 0))
        )  # fmt: skip
    return lines


def _of_variable(found: dict[str, Any], unit: str) -> str:
    parts = [tr("{count:,} points", count=found["points"])]
    if found["transform"] != "none":
        parts.append(tr("on the {transform} scale", transform=found["transform"]))
    if not found["is_used"]:
        parts.append(tr("not used, since it does not help"))
    if found["is_merged"]:
        parts.append(tr("merged with the others into one variable"))
    parts += [
        tr("correlation {correlation:.2f} over {length}", correlation=each["correlation"],
           length=length_text(each["distance"], unit, 2))
        for each in found["correlations"]
    ]  # fmt: skip
    return tr("Secondary variable {name}: {figures}", name=found["name"], figures=", ".join(parts))
