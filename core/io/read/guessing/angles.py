"""Degrees, minutes and seconds, and the letters of the hemispheres."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

# L is east in Portuguese. O is west in that, French and Spanish, but east in German.
EASTING_LETTERS, NORTHING_LETTERS, NEGATIVE_LETTERS = "EWOL", "NS", "WOS"

_PLAIN_SIGNS = str.maketrans("º˚∘′’‘´`″”“−–", "°°°'''''\"\"\"--")
_NUMBER = r"(\d+(?:[.,]\d+)?)"
_AFTER_DEGREES, _AFTER_MINUTES = r"(?: ?[°dD:-] ?| )", r"(?: ?['mM:-] ?| )"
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
_LONGEST = 40  # characters


class Angle(NamedTuple):
    """In degrees, with its sign; NaN if the text is no angle."""

    degrees: float
    letter: str = ""


_NO_ANGLE = Angle(math.nan)


def parse_angle(text: str, *, packed: bool = False) -> Angle:
    """Read 21°28'23.7"S, S 21 28.4, -21:28:23 and the like; with `packed`, also 2128.4S."""
    if len(text) > _LONGEST:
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
    """Whether it can be nothing else: not a time such as 12:30, nor a label such as W12."""
    if not any(sign in text for sign in "°º˚") and not re.search(r"\d[.,: dD-]\d", text):
        return False
    angle = parse_angle(text)
    return not math.isnan(angle.degrees) and bool(angle.letter or re.search("[°º˚]", text))
