"""Numbers from columns that may hold text, gaps, either decimal mark and limits like "<0.5"."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial
from numbers import Real
from typing import Any

import numpy as np

from ...errors import InputError
from ...messages import tr

MISSING_WORDS = frozenset(
    {"", "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "nat", "null", "none", "nodata", "-", "--",
     "*"}
)  # fmt: skip
# Spaces and apostrophes only ever group digits, so they need no decision.
_GROUPING = re.compile(r"(?<=\d)[ \u00a0\u202f\u2009'\u2019](?=\d{3}(?!\d))")
# The typographic minus, and the full-width forms of East Asian keyboards.
_TO_ASCII = {0x2212: ord("-"), **{code + 0xFEE0: code for code in b"+,-.0123456789"}}
# Where a spreadsheet that splits on another separator than ours would start a formula.
_INNER_FORMULA = re.compile(r'(?<=[;\t\r\n])(?=[ "]*[=+@-])')
_WIDEST_GAP = 200  # a factor: misread decimals lie about 1,000 times above the other numbers
_EXPONENT = r"(?:[eE][+-]?\d+)?"
_PATTERNS = {
    ".": re.compile(rf"[+-]?(?:(?:[1-9]\d{{0,2}}(?:,\d{{3}})+|\d+)(?:\.\d*)?|\.\d+){_EXPONENT}"),
    ",": re.compile(rf"[+-]?(?:(?:[1-9]\d{{0,2}}(?:\.\d{{3}})+|\d+)(?:,\d*)?|,\d+){_EXPONENT}"),
}

_NOT_DETECTED = r"n\.?/?d\.?|b\.?d\.?l?\.?|not[ -]detected|non-?detect|undetected"
_NAMED_LIMIT = r"<\s*(?:l\.?o\.?[dq]\.?|m?dl|rl|ld|lq|bg|nwg)|blq|bloq|blod"
UNDETECTED = re.compile(rf"(?i){_NOT_DETECTED}|{_NAMED_LIMIT}")
_LIMIT = re.compile(rf"(?i)'?(?:(?:{_NOT_DETECTED})\s*)?\(?([<≤＜>≥＞])=?\s*([^()]*)\)?")
_BELOW = "<≤＜"
_LONGEST_LIMIT = 60  # characters: longer text is no limit


def to_numbers(
    column: Any, name: str, decimal: str | None = None, given: str | None = None
) -> np.ndarray:
    """Return a float for each entry, or NaN where there is none.

    `decimal` is the table's mark, for a column that does not tell its own, as with "1,234". Only
    a mark that is `given` by the user is never doubted.
    """
    entries = np.asarray(column)
    if np.ma.isMaskedArray(column):
        entries = blanked(entries, np.ma.getmaskarray(column))
    if entries.dtype.kind in "fiub":
        return entries.astype(float, copy=False)
    if entries.dtype.kind not in "OUS":
        return np.full(entries.shape, np.nan)
    items = entries.astype(str).tolist() if entries.dtype.kind == "S" else entries.tolist()
    if (plain := plain_numbers(items, decimal or ".")) is not None:
        return plain
    texts = {item for item in items if isinstance(item, str)}
    mark = _column_mark(texts, name, decimal)
    parsed = {text: parse_number(text, mark) for text in texts}
    numbers = np.array([parsed[item] if isinstance(item, str) else _real(item) for item in items])
    if mark != given:
        _check_thousands(items, numbers, parsed, name, mark)
    return numbers


def parse_number(text: str, mark: str) -> float:
    """Return the number that `text` spells with this decimal mark, or NaN."""
    text = _tidy(text)
    if text.lower().lstrip("+-") in ("inf", "infinity"):
        return -math.inf if text[0] == "-" else math.inf
    if not _PATTERNS[mark].fullmatch(text):
        return math.nan
    return float(text.replace("," if mark == "." else ".", "").replace(",", "."))


def is_number(text: str) -> bool:
    """Return whether `text` spells a number with either decimal mark."""
    return any(pattern.fullmatch(_tidy(text)) for pattern in _PATTERNS.values())


def evident_marks(texts: Iterable[str]) -> dict[str, str]:
    """Return each decimal mark that some text can only be read with, and that text."""
    found: dict[str, str] = {}
    for text in texts:
        tidy = _tidy(text)
        fitting = [mark for mark, pattern in _PATTERNS.items() if pattern.fullmatch(tidy)]
        if len(fitting) == 1:
            found[fitting[0]] = min(text, found.get(fitting[0], text))
    return found


def is_blank(entry: object) -> bool:
    """Return whether an entry says "no value", as opposed to being something unreadable."""
    if isinstance(entry, float):
        return math.isnan(entry)
    return entry is None or str(entry).strip().lower() in MISSING_WORDS


def blanked(entries: np.ndarray, gaps: np.ndarray) -> np.ndarray:
    """Return a copy as objects, with None in the gaps."""
    return np.where(gaps, np.array(None), entries)


def _tidy(text: str) -> str:
    return _GROUPING.sub("", text.strip().lstrip("'").translate(_TO_ASCII))


def _real(item: object) -> float:
    return float(item) if isinstance(item, Real) else parse_number(str(item), ".")


def plain_numbers(items: list, mark: str = ".") -> np.ndarray | None:
    """Return floats quickly if the items are only ordinary numbers and gaps, or else None."""
    try:
        text = "".join(items)
    except TypeError:
        text = "".join(item for item in items if isinstance(item, str))
    if "_" in text:
        return None  # Python would read the label "1_2" as 12
    if mark == ",":
        if "." in text:
            return None
        items = [item.replace(",", ".") if isinstance(item, str) else item for item in items]
    with suppress(TypeError, ValueError):
        return np.fromiter(map(float, items), float, len(items))
    with suppress(TypeError, ValueError):
        return np.array([None if item == "" else item for item in items], dtype=float)
    return None


def _column_mark(texts: set[str], name: str, decimal: str | None) -> str:
    marks = evident_marks(texts)
    if len(marks) == 1:
        return next(iter(marks))
    if marks:
        raise InputError(
            tr("'{name}' mixes decimal points ({point}) and decimal commas ({comma}). "
               "Write all its numbers one way.", name=name, point=marks["."], comma=marks[","])
        )  # fmt: skip
    doubtful = [text for text in texts if "," in text and is_number(text)]
    if doubtful and decimal is None:
        raise _ambiguous(name, min(doubtful))
    return decimal or "."


def _check_thousands(
    items: list, numbers: np.ndarray, parsed: dict[str, float], name: str, mark: str
) -> None:
    """Refuse to read 5,333 as thousands unless the column's other numbers are of such a size.

    Tables are pasted together from several sources, so another column's mark proves nothing.
    """
    other = "," if mark == "." else "."
    doubtful = {
        text
        for text, number in parsed.items()
        if other in text and math.isfinite(number) and math.isfinite(parse_number(text, other))
    }
    if not doubtful:
        return
    is_doubtful = np.array([isinstance(item, str) and item in doubtful for item in items])
    sure = abs(numbers[~is_doubtful])
    sure = sure[sure > 0]
    usual = np.quantile(sure, 0.75, method="higher") if len(sure) else 0
    if np.median(abs(numbers[is_doubtful])) > _WIDEST_GAP * usual:
        raise _ambiguous(name, min(doubtful))


def _ambiguous(name: str, text: str) -> AmbiguousNumbers:
    return AmbiguousNumbers(
        tr("In '{name}', the separator of {text} may mark decimals or thousands. "
           "Store the column as plain numbers.", name=name, text=text)
    )  # fmt: skip


class AmbiguousNumbers(InputError):
    """A column can be read in two ways. A front end may add how to choose one."""


def kept_as_text(text: str) -> str:
    """Return text for a CSV file, with an apostrophe where a spreadsheet would start a formula."""
    risky = text.lstrip().startswith(("=", "+", "-", "@")) and not is_number(text)
    return "'" * risky + _INNER_FORMULA.sub("'", text)


def to_measurements(column: Any, name: str) -> tuple[np.ndarray, np.ndarray | None]:
    """Return the numbers, and the censoring as in `Sample` if any of them is a limit."""
    return read_limits(column, partial(to_numbers, name=name))


def with_plain_limits(column: Any, numbers: np.ndarray, sides: np.ndarray) -> np.ndarray:
    """Return the result of `read_limits` as one column with decimal points. Other text stays."""
    result = np.where(np.isnan(numbers), np.asarray(column, dtype=object), numbers)
    for row in np.flatnonzero(sides):
        result[row] = f"{'<' if sides[row] < 0 else '>'}{numbers[row]:.17e}"
    return result


def undetected(column: Any, numbers: np.ndarray) -> np.ndarray:
    """Return a flag for each entry that says "not detected", or the like, and gives no limit."""
    found = np.zeros(len(numbers), dtype=bool)
    rows = np.flatnonzero(np.isnan(numbers))
    texts = np.asarray(column)[rows].tolist()
    found[rows] = [isinstance(t, str) and bool(UNDETECTED.fullmatch(t.strip())) for t in texts]
    return found


def read_limits(
    column: Any, read: Callable[[Any], np.ndarray]
) -> tuple[np.ndarray, np.ndarray | None]:
    """Return the numbers and the censoring, as `to_measurements` does.

    `read` gets the limits together with the other numbers, since they share a decimal mark.
    """
    numbers = read(column)
    entries = np.asarray(column)
    if entries.dtype.kind not in "OU":
        return numbers, None
    if np.ma.isMaskedArray(column):
        entries = blanked(entries, np.ma.getmaskarray(column))
    rows = np.flatnonzero(np.isnan(numbers))
    texts = [entry if isinstance(entry, str) else "" for entry in entries[rows].tolist()]
    limits = {text: _limit(text) for text in set(texts)}
    bare = entries.astype(object)
    sides = np.zeros(len(numbers), dtype=np.int8)
    for row, text in zip(rows, texts):
        if limit := limits[text]:
            sides[row], bare[row] = limit
    return (read(bare), sides) if sides.any() else (numbers, None)


def _limit(text: str) -> tuple[int, str] | None:
    found = _LIMIT.fullmatch(text.strip()) if len(text) <= _LONGEST_LIMIT else None
    if found is None or not is_number(found[2]):
        return None
    return -1 if found[1] in _BELOW else 1, found[2]
