"""What the covariates do, as facts and in words, and where they lie outside what was sampled."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..covariance.effects import CurvedEffects, unlikeness
from ..data.covariates import DISTANCE_TO_SHORE, DOUBT
from ..data.sample import Targets
from ..kriging.fitted_model import FittedModel
from ..messages import tr
from .numbers import number_text

_SHOWN = 8
_LEAST_SHARE = 0.02  # of the effects' variance, for a covariate to be named
_LEAST_SD = 0.03  # of the values' own, likewise
_COMPARED = 1000  # points
_AT_ONCE = 4096


def covariate_facts(model: FittedModel) -> list[dict[str, Any]]:
    """Return the notes on each shrunk covariate, the most important first.

    Its `share` is of the variance that all of them account for, and it `matters` unless faint.
    """
    notes = model.details.get("covariates") or []
    sds = np.array([each["sd"] for each in notes]) / (model.standardised.scale or 1.0)
    shares = sds**2 / (sds @ sds or 1.0)
    matters = (shares >= min(_LEAST_SHARE, shares.max(initial=0))) & (sds >= _LEAST_SD)
    return [
        {**notes[n], "share": float(shares[n]), "matters": bool(matters[n])}
        for n in np.argsort(-shares, kind="stable")
    ]


def mean_coefficients(model: FittedModel) -> list[dict[str, Any]]:
    """Return each main effect as `Trend.effects` would: its mean slope, or a class's difference."""
    found = []
    for each in model.details.get("covariates") or []:
        if each["name"] == DISTANCE_TO_SHORE or not each["at"]:
            continue
        names = [each["name"]]
        if isinstance(each["at"][0], str):
            names = [f"{each['name']} = {name}" for name in each["at"][1:] + each["at"][:1]]
        pairs = zip(names, [*each["coefficients"], None], [*each["errors"], None])
        found += [{"name": n, "estimate": value, "standard_error": sd} for n, value, sd in pairs]
    return found


def shown_name(name: str) -> str:
    """Return a covariate's name, in the user's language if it is one of ours."""
    return tr("distance to the shore") if name == DISTANCE_TO_SHORE else name


def covariates_in_words(facts: dict[str, Any]) -> list[str]:
    """Return the summary's lines on the shrunk covariates."""
    if not (covariates := facts["covariates"]):
        return []
    shown = [each for each in covariates if each["matters"]][:_SHOWN]
    lines = [
        tr("Covariate {name}: {share:.0%} of the covariates' effect", name=shown_name(each["name"]),
           share=each["share"]) + _course(each)
        for each in shown
    ]  # fmt: skip
    if not shown:
        return [tr("Covariates: no clear effect")]
    if rest := covariates[len(shown) :]:
        lines.append(
            tr("The other covariates ({count:,}): {share:.0%} together", count=len(rest),
               share=sum(each["share"] for each in rest))
        )  # fmt: skip
    return lines


def _course(found: dict[str, Any]) -> str:
    """Return where a main effect is lowest and highest, to end its line with."""
    if not found["at"]:
        return ""
    places = {"low": np.argmin(found["curve"]), "high": np.argmax(found["curve"])}
    words = {}
    for end, place in places.items():
        at = found["at"][place]
        words[end] = number_text(found["curve"][place])
        words[f"at_{end}"] = at if isinstance(at, str) else number_text(at)
    return tr("; a typical value goes from {low} at {at_low} to {high} at {at_high}", **words)


def novelty(model: FittedModel, targets: Targets) -> np.ndarray:
    """Return 2 where a covariate is missing or beyond its range, and 1 where they combine anew.

    That is where no sample's covariates are as near as 99% of the samples have another's, by the
    model's own measure. It is 0 elsewhere, and NaN where nothing can be predicted.
    """
    (curved,) = model.covariance.of(CurvedEffects)
    inputs = np.asarray(model.trend.inputs(targets))
    known = curved.correlation.scaled(model.observations.inputs)
    known = np.unique(known[:: len(known) // _COMPARED + 1], axis=0)
    among = np.sort(unlikeness(known, known), axis=1)[:, min(1, len(known) - 1)]
    parts = np.array_split(curved.correlation.scaled(inputs), len(inputs) // _AT_ONCE + 1)
    gaps = np.concatenate([unlikeness(each, known).min(axis=1) for each in parts])
    kinds = np.where(inputs[:, DOUBT] > _LEAST_SD / 3, 2.0, gaps > np.quantile(among, 0.99))
    return np.where(np.isnan(inputs[:, DOUBT]), np.nan, kinds)
