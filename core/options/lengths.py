"""Lengths that name their unit, such as 150km."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

# Add at the end, since QGIS stores a unit by its number.
METRES = {"m": 1.0, "km": 1000.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "yd": 0.9144,
          "mi": 1609.344, "nmi": 1852.0}  # fmt: skip
_WORDS = {"metres?|meters?": "m", "kilomet(re|er)s?": "km", "foot|feet": "ft", "yards?": "yd",
          "miles?": "mi"}  # fmt: skip
_SAME_UNIT = 1e-5  # the US survey foot is two parts in a million longer than the foot


@dataclass(frozen=True)
class Length:
    """It becomes a plain number once the CRS is known."""

    number: float
    unit: str  # a key of METRES

    def __float__(self) -> float:
        return self.number

    def __str__(self) -> str:
        return f"{self.number:g}{self.unit}"

    def in_units_of(self, metres: float) -> float:
        """The number in a unit that is so many metres long."""
        ratio = METRES[self.unit] / metres
        return self.number if math.isclose(ratio, 1, rel_tol=_SAME_UNIT) else self.number * ratio


def parse_length(value: object) -> Length | float:
    """A bare number stays one. Raises ValueError or TypeError for anything else."""
    if isinstance(value, Length):
        return value
    found = re.fullmatch(r"(.*[\d.])\s*([a-z]+)", str(value).strip().lower())
    if found is None:
        return float(value)  # type: ignore[arg-type]
    number, word = found.groups()
    unit = next((short for words, short in _WORDS.items() if re.fullmatch(words, word)), word)
    if unit not in METRES:
        raise ValueError(word)
    return Length(float(number), unit)
