"""Values that a laboratory gives only as a limit, such as "<0.5", or as "not detected"."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from .numbers import blanked, is_number, to_numbers

_NOT_DETECTED = r"n\.?/?d\.?|b\.?d\.?l?\.?|not[ -]detected|non-?detect|undetected"
_NAMED_LIMIT = r"<\s*(?:l\.?o\.?[dq]\.?|m?dl|rl|ld|lq|bg|nwg)|blq|bloq|blod"
UNDETECTED = re.compile(rf"(?i){_NOT_DETECTED}|{_NAMED_LIMIT}")
_LIMIT = re.compile(rf"(?i)'?(?:(?:{_NOT_DETECTED})\s*)?\(?([<≤＜>≥＞])=?\s*([^()]*)\)?")
_BELOW = "<≤＜"
_LONGEST = 60  # characters: longer text is no limit


def to_measurements(column: Any, name: str) -> tuple[np.ndarray, np.ndarray | None]:
    """The numbers, and the censoring as in `Sample` if any of them is a limit."""
    return read_limits(column, partial(to_numbers, name=name))


def with_plain_limits(column: Any, numbers: np.ndarray, sides: np.ndarray) -> np.ndarray:
    """What `read_limits` gave, as a column that needs no decimal mark. Other text stays."""
    result = np.where(np.isnan(numbers), np.asarray(column, dtype=object), numbers)
    for row in np.flatnonzero(sides):
        result[row] = f"{'<' if sides[row] < 0 else '>'}{numbers[row]:.17e}"
    return result


def undetected(column: Any, numbers: np.ndarray) -> np.ndarray:
    """Flags the entries that say "not detected", or the like, and give no limit."""
    found, rows = np.zeros(len(numbers), dtype=bool), np.flatnonzero(np.isnan(numbers))
    texts = np.asarray(column)[rows].tolist()
    found[rows] = [isinstance(t, str) and bool(UNDETECTED.fullmatch(t.strip())) for t in texts]
    return found


def read_limits(
    column: Any, read: Callable[[Any], np.ndarray]
) -> tuple[np.ndarray, np.ndarray | None]:
    """As `to_measurements`. `read` gets the limits with the numbers, which share a decimal mark."""
    numbers, entries = read(column), np.asarray(column)
    if entries.dtype.kind not in "OU":
        return numbers, None
    if np.ma.isMaskedArray(column):
        entries = blanked(entries, np.ma.getmaskarray(column))
    rows = np.flatnonzero(np.isnan(numbers))
    texts = [entry if isinstance(entry, str) else "" for entry in entries[rows].tolist()]
    limits = {text: _limit(text) for text in set(texts)}
    bare, sides = entries.astype(object), np.zeros(len(numbers), dtype=np.int8)
    for row, text in zip(rows, texts):
        if limit := limits[text]:
            sides[row], bare[row] = limit
    return (read(bare), sides) if sides.any() else (numbers, None)


def _limit(text: str) -> tuple[int, str] | None:
    found = _LIMIT.fullmatch(text.strip()) if len(text) <= _LONGEST else None
    if found is None or not is_number(found[2]):
        return None
    return -1 if found[1] in _BELOW else 1, found[2]
