"""The report's figures on the covariates."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...kriging.fitted_model import FittedModel
from ...messages import tr
from ..covariates import novelty, shown_name
from ..numbers import number_text
from .charts import Axis, Chart, share_bars
from .document import figure, in_pairs, section, table
from .maps import Ground, class_map

_BARS = 12
_CURVES = 7
_NOVELTY = ("#dfe6ec", "#f0b24a", "#b2182b")
_BAND = "#b9c8d6"


def covariate_section(model: FittedModel, facts: dict[str, Any], ground: Ground) -> str:
    """Return the section on the shrunk covariates, or nothing if there are none."""
    if not (covariates := facts["covariates"]):
        return ""
    bars = [(shown_name(each["name"])[:28], each["share"]) for each in covariates[:_BARS]]
    if rest := covariates[_BARS:]:
        bars.append((tr("{count} others", count=len(rest)), sum(each["share"] for each in rest)))
    caption = tr("Each one's share of all that the covariates explain. Those that go together "
                 "share their effect, so one with a small share may still matter.")  # fmt: skip
    shown = [each for each in covariates if each["matters"] and each["at"]][:_CURVES]
    curves = [_main_effect(each, facts["field"]) for each in shown]
    importance = figure(tr("Importance"), share_bars(bars), caption)
    return section(
        tr("Covariates"), in_pairs(importance, *curves), ground.arranged(*_novelty(model, ground))
    )


def _main_effect(found: dict[str, Any], field: str) -> str:
    name = shown_name(found["name"])
    caption = tr("A typical value as this covariate changes and the others stay, with its 95% "
                 "interval.")  # fmt: skip
    if isinstance(found["at"][0], str):
        numbers = (map(number_text, found[key]) for key in ("curve", "low", "high"))
        header = [name, field, tr("from"), tr("to")]
        return figure(name, table(header, zip(found["at"], *numbers)), caption)
    chart = Chart(Axis.over(name, found["at"]), Axis.over(field, found["low"] + found["high"]))
    for end in ("low", "high"):
        chart.line(found["at"], found[end], _BAND)
    chart.line(found["at"], found["curve"]).dots(found["at"], found["curve"], width=4)
    caption += " " + tr("As many points lie between each dot and the next.")
    return figure(name, chart.svg(), caption)


def _novelty(model: FittedModel, ground: Ground) -> list[str]:
    """Return a map of where the covariates are unlike the samples', if they have rasters."""
    if not set(model.sample.covariates) <= set(ground.cells.covariates):
        return []
    kinds = novelty(model, ground.cells)
    names = tr("Like the samples"), tr("A new combination"), tr("Beyond the range, or missing")
    caption = tr(
        "On {share:.1%} of the map the covariates are unlike those of any sample. The prediction "
        "is an extrapolation there, and its standard deviation is wider.",
        share=np.count_nonzero(kinds > 0) / max(np.count_nonzero(np.isfinite(kinds)), 1),
    )
    drawing = class_map(ground, kinds, names, _NOVELTY)
    return [figure(tr("Where the covariates were not sampled"), drawing, caption)]
