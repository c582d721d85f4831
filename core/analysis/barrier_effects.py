"""How much the barriers matter at each scale, as data and in words."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..covariance.paths import PathLevel
from ..covariance.terms import Stationary
from ..kriging.fitted_model import FittedModel
from ..messages import tr
from .numbers import length_text

_CLEAR_EVIDENCE = 4.0  # in log-likelihood, over the fit without barriers


def barrier_facts(model: FittedModel) -> dict[str, Any] | None:
    """Return the facts on the barriers and the variance that they stop, or None without barriers.

    A share is the path level's variance, over that plus the variance of the ordinary components
    nearest to it in range.
    """
    if (barriers := model.sample.barriers) is None:
        return None
    covariance = model.covariance.main
    scales = []
    if paths := covariance.of(PathLevel):
        ladder = paths[0].correlation
        ranges = [replace(ladder, number=number).reach for number in range(len(ladder.blocks))]
        straight = [
            each
            for each in covariance.components
            if isinstance(each.correlation, Stationary) and each.metric.has_ground
        ]
        lengths = np.array([[each.correlation.reach] for each in straight])
        nearest = abs(np.log(lengths / ranges)).argmin(axis=1)
        crossing = np.bincount(nearest, [each.variance for each in straight], len(ranges))
        numbers = [each.correlation.number for each in paths]
        stopped = np.bincount(numbers, [each.variance for each in paths], len(ranges))
        scales = [
            {
                "range": ranges[number],
                "sd": float(model.standardised.scale * np.sqrt(stopped[number])),
                "share": float(stopped[number] / (stopped[number] + crossing[number])),
            }
            for number in np.intersect1d(numbers, ladder.bumps().levels)
        ]
    counts = (model.details.get("reading") or {}).get("barriers") or {}
    return {
        "within": bool(len(barriers.shore)),
        "lines": bool(len(barriers.walls)),
        "points_ashore": counts.get("ashore", 0),
        "empty_areas": counts.get("empty", 0),
        "evidence": model.details.get("barrier_evidence") or 0.0,
        "scales": scales,
    }


def barriers_in_words(facts: dict[str, Any]) -> list[str]:
    """Return the summary's lines on the barriers, or none if there are no barriers."""
    if not (found := facts["barriers"]) or facts["sill"] == 0:
        return []
    if not found["scales"]:
        return [tr("Barriers: they lengthen no path near the points")]
    shares = ", ".join(
        tr("{share:.0%} at {length}", share=each["share"],
           length=length_text(each["range"], facts["unit"], 2))
        for each in found["scales"]
    )  # fmt: skip
    lines = [tr("Barriers: the share of the variation that they stop is {shares}", shares=shares)]
    if found["evidence"] < _CLEAR_EVIDENCE:
        lines.append(
            tr("The points show no clear sign that the barriers matter, so these shares are rough")
        )
    return lines
