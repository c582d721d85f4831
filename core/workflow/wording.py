"""Small pieces of text that several messages share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..errors import InputError
from ..messages import option, tr


def listing(items: Any, limit: int = 8) -> str:
    """The first few items, and how many more there are."""
    shown = ", ".join(str(item) for item in items[:limit])
    if len(items) <= limit:
        return shown
    return tr("{shown} and {count} more", shown=shown, count=len(items) - limit)


def box_text(box: Any) -> str:
    """An extent in the order the extent option takes."""
    return " ".join(f"{edge:.8g}" for edge in box)


def find_field(wanted: str, fields: Sequence[str], option_name: str = "field") -> str:
    """The field the user means, whatever its letter case and the spaces around it."""
    if wanted in fields:
        return wanted
    alike = [name for name in fields if name.strip().casefold() == wanted.strip().casefold()]
    if len(alike) == 1:
        return alike[0]
    raise InputError(
        tr("There is no field '{wanted}'. Set {option} to one of: {fields}.",
           wanted=wanted, option=option(option_name), fields=listing(list(fields), 60))
    )  # fmt: skip
