"""What a cell, or a row of cells, looks like."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from ....jobs.inputs.numbers import is_number
from .angles import is_angle

Record = tuple[int, list]  # a line number and its cells: text, or whatever a sheet holds

COMMENT_SIGNS = "#%/!;*"
_NO_COMMENT = re.compile(r"\*|#[A-Z/0]+[!?]|#N/[A-Z]")  # Geosoft's blank, and errors of formulas
_MARKER = re.compile(r"(?i)(line|tie|base|test|trend|random|special)[ _]?(\S*\d\S*)|>\s*(.*)")


def texts_of(cells: Iterable[object]) -> list[str]:
    """Each cell as text, without the spaces around it."""
    return ["" if cell is None else str(cell).strip() for cell in cells]


def is_datum(text: str) -> bool:
    """Whether a cell holds a number or an angle."""
    return is_number(text) or is_angle(text)


def may_be_place(text: str) -> bool:
    """Whether a cell holds a coordinate, or a point or a line in well-known text."""
    return is_datum(text) or re.match(r"(?i)(multi)?(point|linestring)\b", text) is not None


def holds_data(texts: Sequence[str]) -> bool:
    """Whether a row has enough numbers to be a point."""
    numbers = (text for text in texts if is_datum(text))
    return next(numbers, None) is not None and next(numbers, None) is not None


def is_comment(first: str) -> bool:
    """Whether a line, or its first cell, starts with a comment sign."""
    return first.startswith(tuple(COMMENT_SIGNS)) and not _NO_COMMENT.fullmatch(first)


def may_be_label(first: str) -> bool:
    """Whether a cell that starts like a comment may name a point, as #12 does."""
    return re.fullmatch(r"#\w+", first) is not None


def line_marker(texts: Sequence[str]) -> str | None:
    """The survey line that a row starts: Geosoft's "Line 10" or "Tie 20", or GMT's ">"."""
    words = [text for text in texts if text]
    found = _MARKER.fullmatch(" ".join(words)) if len(words) <= 2 or words[0][0] == ">" else None
    if found is None:
        return None
    kind, number, label = found.groups("")
    return number if kind.lower() == "line" else f"{kind.title()} {number}".strip() or label
