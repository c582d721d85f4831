"""The names of fields: which one the user means, and which only identify the rows."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..errors import InputError
from ..messages import listing, option, tr
from ..runtime.run import Run

BRACKETED_UNIT = r"(?:\([^()]*\)|\[[^][]*\])"
BARE_UNIT = r"\s+(?:m|ft|km|deg|ppm|ppb|%|[µumk]?g/\w+)(?!\S)"

_ID_NAMES = (
    r"(ogc|orig|target|in)?[fgou]?id\d*|object ?id|global ?id|uuid|guid|pk|cat|index|idx|nr|num|"
    r"(sample|station|site|point|pt|well|hole|plot|row|record|rec|obs)(id|no|nr|num|number|name)?|"
    r"number|name|label|unnamed\d*|column1"
)
_SHORTEST_COUNTER = 5  # fewer can count by chance


@dataclass(frozen=True)
class LayerFields:
    """The fields that a layer offers to be read."""

    attributes: Sequence[str]
    geometry: Sequence[str] = ()  # those that stand for Z and M
    others: Sequence[str] = ()  # may be named, but are never taken unasked: coordinates, say
    aliases: Mapping[str, str] | None = None  # further names for fields, in lower case
    any_name: bool = False  # the one attribute is the measured one, whatever the user calls it

    @property
    def every(self) -> list[str]:
        """Return all the names."""
        return [*self.attributes, *self.geometry, *self.others]

    def find(self, wanted: str, option_name: str = "field") -> str:
        """Return the field that an option's value means, or refuse it."""
        return find_field(wanted, self.every, option_name, self.aliases)


def spelt_as_in(names: Sequence[str], wanted: str) -> str | None:
    """Return the name that the user means, whatever its letter case and the spaces around it."""
    if wanted in names:
        return wanted
    alike = {name for name in names if name.strip().casefold() == str(wanted).strip().casefold()}
    return alike.pop() if len(alike) == 1 else None


def without_unit(name: str) -> str:
    """Return a name without its unit in brackets: Depth for Depth (m)."""
    return re.sub(BRACKETED_UNIT, "", name).strip()


def field_meant(
    wanted: str, fields: Sequence[str], aliases: Mapping[str, str] | None = None
) -> str | None:
    """Return the field of that name, or else of that name and a unit, or else of that alias."""
    if (found := spelt_as_in(fields, wanted)) is not None:
        return found
    wanted = str(wanted).strip().casefold()
    alike = [n for n in fields if re.sub(BARE_UNIT, "", without_unit(n)).casefold() == wanted]
    found = alike[0] if len(alike) == 1 else (aliases or {}).get(wanted)
    return found if found in fields else None


def find_field(
    wanted: str,
    fields: Sequence[str],
    option_name: str = "field",
    aliases: Mapping[str, str] | None = None,
) -> str:
    """Return the field that the user means, or raise an error that lists them all."""
    if (found := field_meant(wanted, fields, aliases)) is not None:
        return found
    raise InputError(
        tr("There is no field '{wanted}'. Set {option} to one of: {fields}.",
           wanted=wanted, option=option(option_name), fields=listing(list(fields), 60) or "-")
    )  # fmt: skip


def unique_name(name: str, taken: Iterable[str]) -> str:
    """Return the name, numbered if need be. GeoPackage ignores letter case, so this does too."""
    used = {other.casefold() for other in taken}
    candidate = name
    number = 1
    while candidate.casefold() in used:
        number += 1
        candidate = f"{name}_{number}"
    return candidate


def names_beside(fields: Iterable[str], results: Iterable[str], run: Run) -> list[str]:
    """Return the name that each field is written under, beside the results. Warn of a new one."""
    names: list[str] = []
    for name in fields:
        names.append(free := unique_name(name, [*results, *names]))
        if free != name:
            run.warn(
                tr("The targets' field '{name}' is written as '{free}'.", name=name, free=free)
            )
    return names


def distinct_names(texts: Iterable[str | None], word: str) -> list[str]:
    """Return a distinct name for each text. A missing one gets the word and a number: band_2."""
    names: dict[str, None] = {}
    for number, text in enumerate(texts, 1):
        name = text or f"{word}_{number}"
        names[unique_name(name, names) if name in names else name] = None
    return list(names)


def numbered(names: Sequence[str], word: str) -> dict[str, str]:
    """Return the names by their aliases, such as 2 and band_2."""
    return {f"{start}{n}": name for n, name in enumerate(names, 1) for start in ("", f"{word}_")}


def is_named_like_an_id(name: str) -> bool:
    """Return whether a name is like fid, Well_ID, SampleNo or No. The gas NO is not."""
    words = words_of(name)
    if not words or re.fullmatch(_ID_NAMES, "".join(words)):
        return True
    return "id" in (words[0], words[-1]) or name.strip(". ") in ("No", "no", "N°", "Nº")


def words_of(name: str) -> list[str]:
    """Return a name's words in lower case, whether spaces, punctuation or capitals part them."""
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name[:80]).casefold())


def is_counter(column: Any) -> bool:
    """Return whether these are distinct whole numbers, most of which follow on from another."""
    numbers = np.asarray(column)
    if numbers.dtype.kind not in "fiu":
        return False
    numbers = numbers[np.isfinite(numbers)]
    if len(numbers) < _SHORTEST_COUNTER or (numbers % 1).any():
        return False
    steps = np.diff(np.sort(numbers))
    is_in_order = bool((numbers[1:] > numbers[:-1]).all())
    if not steps.all() or not (is_in_order or len(numbers) >= 3 * _SHORTEST_COUNTER):
        return False
    return bool(np.mean(steps == 1) > 0.75 or (is_in_order and np.ptp(steps) == 0))
