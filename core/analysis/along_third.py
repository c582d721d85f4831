"""What a model says of time or depth, as facts and in words."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..covariance.model import LEVELS
from ..fitting.abilities.third_axis import LASTING, SHARED, STATIONS
from ..geometry.third_axis import SECONDS_PER_DAY
from ..kriging.fitted_model import FittedModel
from ..messages import tr
from .fitted_variogram import AT_RANGE, LEVELLED_OFF, FittedVariogram
from .numbers import length_text, number_text

_LAGS = np.geomspace(1e-7, 1, 400)  # in halves of the data's span


def third_axis_facts(model: FittedModel, variogram: FittedVariogram) -> dict[str, Any] | None:
    """Return the facts on any time or depth. Lags are in the field's unit, or days for dates."""
    if (axis := model.sample.crs.third) is None:
        return None
    covariance = variogram.model
    values = model.sample.coordinates[:, 2]
    stations = model.standardised.stations
    reach = float(np.ptp(values)) / 2
    *curve, whole = np.maximum.accumulate(variogram.rise(0.0, third=reach * np.append(_LAGS, 2)))
    has_sill = variogram.nugget + curve[-1] >= LEVELLED_OFF * (variogram.nugget + whole)
    half, most = np.interp(np.array([0.5, AT_RANGE]) * curve[-1], curve, reach * _LAGS).tolist()
    rates = [each.metric.space_in(covariance.space).rate for each in covariance.family(LEVELS)]
    within = list(zip(covariance.components, variogram.variances_within()))
    columns = {each.loading.covariate for each in covariance.components}

    def sd(family: str) -> float:
        variance = sum(variance for each, variance in within if each.family == family)
        return float(model.standardised.scale * np.sqrt(variance))

    return {
        "kind": axis.kind,
        "field": axis.name,
        "is_date": axis.is_date,
        "first": axis.text(values.min()),
        "last": axis.text(values.max()),
        "stations": None if stations is None else int(stations.max()) + 1,
        "range": most if has_sill and curve[-1] > 0 else None,
        "half_range": half,
        "longest_lag": reach,
        "short_rate": covariance.space.rate,
        "long_rate": rates[-2:][0] if rates else covariance.space.rate,
        "offset_sd": sd(STATIONS),
        "lasting_sd": sd(LASTING),
        "shared_sd": sd(SHARED),
        "varying_covariates": sorted(
            {name for column, name in model.trend.numeric_columns.items() if column in columns}
        ),
    }


def third_axis_in_words(facts: dict[str, Any]) -> list[str]:
    """Return the summary's lines on time or depth, or none if there is no third axis."""
    if not (third := facts["third_axis"]):
        return []
    is_time = third["kind"] == "time"
    span = {"field": third["field"], "first": third["first"], "last": third["last"]}
    step = tr("a day") if third["is_date"] else tr("one unit")
    short, long = (length_text(third[key], facts["unit"], 2) for key in ("short_rate", "long_rate"))
    lines = [
        tr("Time: '{field}', from {first} to {last}", **span)
        if is_time
        else tr("Height or depth: '{field}', from {first} to {last}", **span),
        range_in_words(third),
        tr("Against the ground, {step} counts as {length}", step=step, length=short)
        if short == long
        else tr("Against the ground, {step} counts as {short} at short scales and {long} at long "
                "ones", step=step, short=short, long=long),
    ]  # fmt: skip
    parts = {
        "offset_sd": tr("A station's own offset") if is_time else tr("A hole's own offset"),
        "lasting_sd": tr("The pattern that lasts") if is_time else tr("The pattern at all depths"),
        "shared_sd": tr("What all places share at one time")
        if is_time
        else tr("What all places share at one depth"),
    }
    lines += [
        tr("{part}: SD {sd}", part=part, sd=number_text(third[key]))
        for key, part in parts.items()
        if third[key]
    ]
    if names := ", ".join(third["varying_covariates"]):
        lines.append(
            tr("Covariates whose coefficient changes with '{field}': {names}",
               field=third["field"], names=names)
        )  # fmt: skip
    return lines


def range_in_words(third: dict[str, Any]) -> str:
    """Return the summary's line on the range in time or depth, at a fixed place."""
    title = tr("Range in time") if third["kind"] == "time" else tr("Range in height or depth")
    half = lag_text(third["half_range"], third["is_date"])
    if third["range"] is None:
        return tr("{title}: over {lag}, with half of the change within {half}", title=title,
                  lag=lag_text(third["longest_lag"], third["is_date"]), half=half)  # fmt: skip
    return tr("{title}: {lag}, with half of the change within {half}", title=title,
              lag=lag_text(third["range"], third["is_date"]), half=half)  # fmt: skip


def lag_text(lag: float, is_date: bool) -> str:
    """Return a lag as text: a time in the unit that suits it, or else a bare number."""
    if not is_date:
        return number_text(lag, 2)
    unit, days = shown_time_unit(lag)
    return f"{number_text(lag / days, 2)} {unit}"


def shown_time_unit(days: float) -> tuple[str, float]:
    """Return the unit to show a time in, and how many days that is."""
    units = [(tr("years"), 365.25), (tr("days"), 1.0), ("h", 1 / 24), ("min", 1 / 1440)]
    return next((unit for unit in units if days >= 2 * unit[1]), ("s", 1 / SECONDS_PER_DAY))
