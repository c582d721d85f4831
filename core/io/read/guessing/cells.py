"""What a cell, or a row of cells, looks like: a number, an angle, a comment or a marker."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ....jobs.inputs.numbers import is_number

Record = tuple[int, list]  # a line number and its cells: text, or whatever a sheet holds

COMMENT_SIGNS = "#%/!;*"
_NO_COMMENT = re.compile(r"\*|#[A-Z/0]+[!?]|#N/[A-Z]")  # Geosoft's blank, and errors of formulas
_MARKER = re.compile(r"(?i)(line|tie|base|test|trend|random|special)[ _]?(\S*\d\S*)|>\s*(.*)")

# L is east in Portuguese. O is west in that, French and Spanish, but east in German.
EASTING_LETTERS = "EWOL"
NORTHING_LETTERS = "NS"
NEGATIVE_LETTERS = "WOS"

_PLAIN_SIGNS = str.maketrans("º˚∘′’‘´`″”“−–", "°°°'''''\"\"\"--")
_NUMBER = r"(\d+(?:[.,]\d+)?)"
_AFTER_DEGREES = r"(?: ?[°dD:-] ?| )"
_AFTER_MINUTES = r"(?: ?['mM:-] ?| )"
_FORMS = tuple(
    re.compile(form)
    for form in (
        rf"{_NUMBER}(?: ?°)?",
        rf"(\d{{1,3}}){_AFTER_DEGREES}{_NUMBER}(?: ?['mM])?",
        rf"(\d{{1,3}}){_AFTER_DEGREES}(\d\d?){_AFTER_MINUTES}{_NUMBER}(?: ?(?:\"|''))?",
    )
)
_PACKED = re.compile(r"(\d{2,3})(\d\d)(\d\d(?:[.,]\d+)?)|(\d{2,3})(\d\d(?:[.,]\d+)?)")
_SECONDS_LETTER = re.compile(r"(m ?[\d.,]+) ?s|(M ?[\d.,]+) ?S")
_LETTERED = re.compile(r"(?i)([NSEWOL]?) ?([+-]?)(\d.*?) ?([NSEWOL]?)")
_LONGEST_ANGLE = 40  # characters


def texts_of(cells: Iterable[object]) -> list[str]:
    """Return each cell as text, without the spaces around it."""
    return ["" if cell is None else str(cell).strip() for cell in cells]


def is_datum(text: str) -> bool:
    """Return whether a cell holds a number or an angle."""
    return is_number(text) or is_angle(text)


def may_be_place(text: str) -> bool:
    """Return whether a cell holds a coordinate, or a point or a line as WKT."""
    return is_datum(text) or re.match(r"(?i)(multi)?(point|linestring)\b", text) is not None


def holds_data(texts: Sequence[str]) -> bool:
    """Return whether a row has enough numbers to be a point."""
    numbers = (text for text in texts if is_datum(text))
    return next(numbers, None) is not None and next(numbers, None) is not None


def is_comment(first: str) -> bool:
    """Return whether a line, or its first cell, starts with a comment sign."""
    return first.startswith(tuple(COMMENT_SIGNS)) and not _NO_COMMENT.fullmatch(first)


def may_be_label(first: str) -> bool:
    """Return whether a cell that starts like a comment may name a point, as #12 does."""
    return re.fullmatch(r"#\w+", first) is not None


def line_marker(texts: Sequence[str]) -> str | None:
    """Return the survey line that a row starts: Geosoft's "Line 10" or "Tie 20", or GMT's ">"."""
    words = [text for text in texts if text]
    found = _MARKER.fullmatch(" ".join(words)) if len(words) <= 2 or words[0][0] == ">" else None
    if found is None:
        return None
    kind, number, label = found.groups("")
    return number if kind.lower() == "line" else f"{kind.title()} {number}".strip() or label


class Angle(NamedTuple):
    """In degrees, with its sign; NaN if the text is no angle."""

    degrees: float
    letter: str = ""


_NO_ANGLE = Angle(math.nan)


def parse_angle(text: str, *, packed: bool = False) -> Angle:
    """Return the angle in 21°28'23.7"S, S 21 28.4 or -21:28:23; with `packed`, also in 2128.4S."""
    if len(text) > _LONGEST_ANGLE:
        return _NO_ANGLE
    text = " ".join(text.translate(_PLAIN_SIGNS).split()).lstrip("'")
    found = _LETTERED.fullmatch(_SECONDS_LETTER.sub(lambda match: match[1] or match[2], text))
    if found is None:
        return _NO_ANGLE
    before, sign, body, after = found.groups()
    letter = (before or after).upper()
    if (before and after) or (sign == "-" and letter not in NEGATIVE_LETTERS):
        return _NO_ANGLE
    forms = (_PACKED, *_FORMS) if packed and letter else _FORMS
    parts = next(filter(None, (form.fullmatch(body) for form in forms)), None)
    if parts is None:
        return _NO_ANGLE
    degrees, *smaller = (float(part.replace(",", ".")) for part in parts.groups() if part)
    if any(part > 60 for part in smaller):  # 60 itself comes of rounding
        return _NO_ANGLE
    degrees += sum(part / 60**power for power, part in enumerate(smaller, 1))
    is_negative = sign == "-" or (bool(letter) and letter in NEGATIVE_LETTERS)
    return Angle(-degrees if is_negative else degrees, letter)


def is_angle(text: str) -> bool:
    """Return whether a text can only be an angle, unlike the time 12:30 or the label W12."""
    if not any(sign in text for sign in "°º˚") and not re.search(r"\d[.,: dD-]\d", text):
        return False
    angle = parse_angle(text)
    return not math.isnan(angle.degrees) and bool(angle.letter or re.search("[°º˚]", text))
