"""The summary's lines on how the values were taken, and why."""

from __future__ import annotations

from typing import Any

from ..messages import listing, tr


def values_in_words(facts: dict[str, Any]) -> list[str]:
    """From the facts of a model."""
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
    if rows := facts["outlier_rows"]:
        lines.append(
            tr("Outliers, given almost no weight: {count:,} (rows {rows})",
               count=len(rows), rows=listing(rows))
        )  # fmt: skip
    return lines


def _transform(facts: dict[str, Any]) -> list[str]:
    name, gain = facts["transform"], facts["transform_gain"]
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
    if facts["transform_is_automatic"] and facts["is_classical"]:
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
