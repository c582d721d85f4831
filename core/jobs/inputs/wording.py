"""Small pieces of text that several messages share."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from ...errors import InputError
from ...messages import listing, option, tr


def box_text(box: Any) -> str:
    """An extent in the order the extent option takes."""
    return " ".join(f"{edge:.8g}" for edge in box)


def spelt_as_in(names: Sequence[str], wanted: str) -> str | None:
    """The name that the user means, whatever its letter case and the spaces around it."""
    if wanted in names:
        return wanted
    alike = {name for name in names if name.strip().casefold() == str(wanted).strip().casefold()}
    return alike.pop() if len(alike) == 1 else None


def find_field(wanted: str, fields: Sequence[str], option_name: str = "field") -> str:
    """The field that the user means, or else an error that lists them."""
    if (found := spelt_as_in(fields, wanted)) is not None:
        return found
    raise InputError(
        tr("There is no field '{wanted}'. Set {option} to one of: {fields}.",
           wanted=wanted, option=option(option_name), fields=listing(list(fields), 60))
    )  # fmt: skip


def unique_name(name: str, taken: Iterable[str]) -> str:
    """The name, numbered if need be. GeoPackage ignores letter case, so this does too."""
    used = {other.casefold() for other in taken}
    candidate, number = name, 1
    while candidate.casefold() in used:
        number += 1
        candidate = f"{name}_{number}"
    return candidate


def not_points(kind: str) -> InputError:
    """The refusal of lines and polygons."""
    return InputError(
        tr("The layer holds {kind} geometries, but kriging needs points. Convert them first, for "
           "example to centroids.", kind=kind)
    )  # fmt: skip
