"""Fields that name or number the rows, and so are never taken for a measurement unasked."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

_WHOLE_NAME = (
    r"(ogc|orig|target|in)?[fgou]?id\d*|object ?id|global ?id|uuid|guid|pk|cat|index|idx|nr|num|"
    r"(sample|station|site|point|pt|well|hole|plot|row|record|rec|obs)(id|no|nr|num|number|name)?|"
    r"number|name|label|unnamed\d*|column1"
)
_FEWEST_ROWS = 5  # fewer can count by chance


def is_named_like_an_id(name: str) -> bool:
    """Such as fid, Well_ID, SampleNo or No., but not NO, which is a gas."""
    words = words_of(name)
    if not words or re.fullmatch(_WHOLE_NAME, "".join(words)):
        return True
    return "id" in (words[0], words[-1]) or name.strip(". ") in ("No", "no", "N°", "Nº")


def words_of(name: str) -> list[str]:
    """A name's words in lower case, whether spaces, punctuation or capitals part them."""
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name[:80]).casefold())


def is_counter(column: Any) -> bool:
    """Whether these are distinct whole numbers, most of which follow on from another."""
    numbers = np.asarray(column)
    if numbers.dtype.kind not in "fiu":
        return False
    numbers = numbers[np.isfinite(numbers)]
    if len(numbers) < _FEWEST_ROWS or (numbers % 1).any():
        return False
    steps = np.diff(np.sort(numbers))
    is_in_order = bool((numbers[1:] > numbers[:-1]).all())
    if not steps.all() or not (is_in_order or len(numbers) >= 3 * _FEWEST_ROWS):
        return False
    return bool(np.mean(steps == 1) > 0.75 or (is_in_order and np.ptp(steps) == 0))
