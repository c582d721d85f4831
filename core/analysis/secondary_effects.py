"""What the secondary variables add, in words."""

from __future__ import annotations

from typing import Any

from ..messages import tr
from .numbers import length_text


def secondary_in_words(facts: dict[str, Any]) -> list[str]:
    """A line for each variable, and one on the gain."""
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
    parts += [
        tr("correlation {correlation:.2f} over {length}", correlation=each["correlation"],
           length=length_text(each["distance"], unit, 2))
        for each in found["correlations"]
    ]  # fmt: skip
    return tr("Secondary variable {name}: {figures}", name=found["name"], figures=", ".join(parts))
