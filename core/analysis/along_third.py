"""What a model says of time or depth, as facts and in words."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..covariance.prior import Level, Prior
from ..geometry.stacked import Stacked
from ..geometry.third_axis import SECONDS_PER_DAY
from ..messages import tr
from ..solver.fitted_model import FittedModel
from .fitted_variogram import AT_RANGE, LEVELLED_OFF, typical_prior, variances_within
from .numbers import length_text, number_text

_LAGS = np.geomspace(1e-7, 1, 400)  # in halves of the data's span


def third_axis_facts(model: FittedModel) -> dict[str, Any] | None:
    """Lags are in the field's unit, which is days for dates. None without a third axis."""
    axis, space = model.sample.crs.third, model.prior.space
    if axis is None or not isinstance(space, Stacked):
        return None
    prior = typical_prior(model)
    values, stations = model.sample.coordinates[:, 2], model.standardised.stations
    reach, rate = float(np.ptp(values)) / 2, space.rate
    curve, whole = _rise(prior, rate * reach * _LAGS), _rise(prior, rate * reach * np.array([2.0]))
    has_sill = prior.nugget + curve[-1] >= LEVELLED_OFF * (prior.nugget + whole[0])
    half, most = np.interp(np.array([0.5, AT_RANGE]) * curve[-1], curve, reach * _LAGS).tolist()
    joint = [level for level in prior.levels if level.is_joint]
    within = variances_within(model)[1]

    def sd(flags: list[bool]) -> float:
        return float(model.standardised.scale * np.sqrt(abs(np.dot(flags, within))))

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
        "short_rate": rate,
        "long_rate": rate * _weight(joint[max(len(joint) - 2, 0)]) if joint else rate,
        "offset_sd": sd([level.at_data for level in prior.levels]),
        "lasting_sd": sd([not _weight(v) and not v.at_data for v in prior.levels]),
        "shared_sd": sd([v.ignores_ground and not v.loadings for v in prior.levels]),
        "varying_covariates": sorted(
            {
                model.trend.numeric_columns.get(int(np.argmax(np.abs(level.loadings))), "")
                for level in prior.levels
                if level.loadings
            }
        ),
    }


def third_axis_in_words(facts: dict[str, Any]) -> list[str]:
    """The summary's lines."""
    if not (third := facts["third_axis"]):
        return []
    is_time = third["kind"] == "time"
    span = {"field": third["field"], "first": third["first"], "last": third["last"]}
    step = tr("a day") if third["is_date"] else tr("one unit")
    lines = [
        tr("Time: '{field}', from {first} to {last}", **span)
        if is_time
        else tr("Height or depth: '{field}', from {first} to {last}", **span),
        range_in_words(third),
        tr("Against the ground, {step} counts as {short} at short scales and {long} at long ones",
           step=step, short=length_text(third["short_rate"], facts["unit"], 2),
           long=length_text(third["long_rate"], facts["unit"], 2)),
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
    """At one place."""
    title = tr("Range in time") if third["kind"] == "time" else tr("Range in height or depth")
    half = lag_text(third["half_range"], third["is_date"])
    if third["range"] is None:
        return tr("{title}: over {lag}, with half of the change within {half}", title=title,
                  lag=lag_text(third["longest_lag"], third["is_date"]), half=half)  # fmt: skip
    return tr("{title}: {lag}, with half of the change within {half}", title=title,
              lag=lag_text(third["range"], third["is_date"]), half=half)  # fmt: skip


def lag_text(lag: float, is_date: bool) -> str:
    """A time in the unit that suits it, or a bare number."""
    if not is_date:
        return number_text(lag, 2)
    unit, days = shown_time_unit(lag)
    return f"{number_text(lag / days, 2)} {unit}"


def shown_time_unit(days: float) -> tuple[str, float]:
    """The unit to show a time in, and how many days that is."""
    units = [(tr("years"), 365.25), (tr("days"), 1.0), ("h", 1 / 24), ("min", 1 / 1440)]
    return next((unit for unit in units if days >= 2 * unit[1]), ("s", 1 / SECONDS_PER_DAY))


def _rise(prior: Prior, lags: np.ndarray) -> np.ndarray:
    """The semivariance above the nugget at one place, for embedded lags along the third axis."""
    total = np.zeros(len(lags))
    for term in prior.terms:
        total += term.variance - term.at(lags, prior.taper_range)
    for level in prior.levels:
        total += level.variance - level.at(_weight(level) * lags)
    return np.maximum.accumulate(total)


def _weight(level: Level) -> float:
    return 1.0 if level.weights is None else level.weights[1]
