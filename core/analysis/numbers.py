"""Numbers and lengths as a reader wants them: with few digits, and seldom an exponent."""

from __future__ import annotations

from ..messages import grouped

_KILOMETRES_FROM = 10_000  # metres


def number_text(value: float, digits: int = 3) -> str:
    """Return a number as text, to `digits` significant digits."""
    rounded = float(f"{value:.{digits}g}")
    return grouped(rounded, ".12g") if 1e-4 <= abs(rounded) < 1e9 else f"{rounded + 0:.{digits}g}"


def length_text(length: float, unit: str, digits: int = 3) -> str:
    """Return a length as text, with its unit if it has one."""
    unit, per_unit = shown_unit(length, unit)
    return f"{number_text(length / per_unit, digits)} {unit}".strip()


def shown_unit(length: float, unit: str) -> tuple[str, float]:
    """Return the unit to show a length in, and its size in the given `unit`."""
    return ("km", 1000.0) if unit == "m" and length >= _KILOMETRES_FROM else (unit, 1.0)
