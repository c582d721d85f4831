"""Rows that sum up the rows above them, and that have numbers in the coordinates' columns too."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

import numpy as np

from .cells import Record

_SUMS = r"(?:sub|grand )?-?(?:totals?|totale|totaal|totaux|sum|summe|somme|suma|soma|gesamt)"
_MEANS = r"mean|average|avg|moyenne|promedio|média|mittelwert"
# These may as well name a place or a person.
_DOUBTFUL = (
    r"media|median[ae]?|m[ií]n(?:imum|imo)?|m[aá]x(?:imum|imo)?|sd|std?\.? ?(?:dev\w*)?|count"
)
_CERTAIN = re.compile(rf"(?i)(?:.*\s)?(?:{_SUMS}|{_MEANS})(?:\s.*|[:.]?)")
_ANY = re.compile(rf"{_CERTAIN.pattern}|(?:{_DOUBTFUL}|standard deviation)[:.]?")
_LONGEST = 40  # characters
_FEWEST_ROWS = 5  # above a total that has no label
_CLOSE = 1e-4  # of the spread: a sheet rounds what it shows


def has_summary_label(cells: Sequence[object]) -> bool:
    """Whether a cell of the row says "Total", "Mean" or the like."""
    return any(_ANY.fullmatch(str(cell).strip()) for cell in cells if _is_short_text(cell))


def find_totals(last: Sequence[Record], coordinates: np.ndarray) -> np.ndarray:
    """Flags for the table's rows, of which `last` are the last ones with all their cells."""
    is_total, offset = np.zeros(len(coordinates), dtype=bool), len(coordinates) - len(last)
    counts = Counter(cell for _, cells in last for cell in cells if _is_short_text(cell))
    labels = {text for text in counts if _ANY.fullmatch(text.strip())}
    labelled = {
        offset + index: found
        for index, (_, cells) in enumerate(last if labels else ())
        if (found := labels.intersection(filter(_is_short_text, cells)))
    }
    is_data = np.isfinite(coordinates).all(axis=1)
    located = is_data.copy()
    is_data[list(labelled)] = False
    start = 0  # of the rows since the last total
    for row in labelled:
        groups = (coordinates[first:row][is_data[first:row]] for first in (start, 0))
        is_total[row] = any(_sums_up(coordinates[row], group) for group in groups)
        start = row if is_total[row] else start
    end = np.flatnonzero(is_data).max(initial=-1)
    footer = [row for row in labelled if row > end and any(counts[t] == 1 for t in labelled[row])]
    says_so = any(_CERTAIN.fullmatch(text.strip()) for row in footer for text in labelled[row])
    is_total[footer] = says_so or is_total[footer].any()
    if end >= _FEWEST_ROWS and not is_total.any():
        is_total[end] = _sums_up(coordinates[end], coordinates[:end][is_data[:end]], by_mean=False)
    return is_total & located


def _is_short_text(cell: object) -> bool:
    return isinstance(cell, str) and len(cell) <= _LONGEST and not cell[:1].isdigit()


def _sums_up(place: np.ndarray, above: np.ndarray, by_mean: bool = True) -> bool:
    """Whether a row holds the sum or the mean of these places, which are not all one."""
    if len(above) < 2 or not np.ptp(above, axis=0).any():
        return False
    low, high = above.min(axis=0), above.max(axis=0)
    tolerance = _CLOSE * (high - low).max()
    with np.errstate(over="ignore", invalid="ignore"):
        is_sum, is_mean = (
            abs(place - f(above, axis=0)).max() <= tolerance for f in (np.sum, np.mean)
        )
    # The last point of a grid around the origin may be the sum of the others by chance.
    is_outside = bool((abs(place - (low + high) / 2) > high - low).any())
    return bool(is_sum and (by_mean or is_outside)) or bool(by_mean and is_mean)
