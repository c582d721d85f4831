"""How much the barriers matter at each scale, as data and in words."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..messages import tr
from ..solver.fitted_model import FittedModel
from .numbers import length_text

_CLEAR_EVIDENCE = 4.0  # in log-likelihood, over the fit without barriers


def barrier_facts(model: FittedModel) -> dict[str, Any] | None:
    """A share is the path level's variance, over that and the ordinary scales most like it."""
    if (barriers := model.sample.barriers) is None:
        return None
    prior, scales = model.prior, []
    if prior.detours is not None:
        ranges = np.array([2 * prior.detours.radius_of(level) for level in prior.path_levels])
        lengths = [*(prior.taper_range for _ in prior.terms), *(v.range for v in prior.levels)]
        nearest = abs(np.log(np.array(lengths)[:, None] / ranges)).argmin(axis=1)
        variances = [term.variance for term in prior.terms] + [v.variance for v in prior.levels]
        crossing = np.bincount(nearest, variances, len(ranges))
        is_met = np.isin(np.arange(len(ranges)), prior.detours.bumps().levels)
        scales = [
            {
                "range": float(length),
                "sd": model.standardised.scale * level.variance**0.5,
                "share": float(level.variance / (level.variance + others)),
            }
            for length, level, others, met in zip(ranges, prior.path_levels, crossing, is_met)
            if met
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
    """Nothing, if there are no barriers."""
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
