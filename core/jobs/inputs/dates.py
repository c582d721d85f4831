"""Dates and times from a column, as days since the start of 1970. A doubt is never guessed away."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Sequence
from datetime import date
from typing import Any, NamedTuple

import numpy as np

from ...errors import InputError
from ...geometry.third_axis import EPOCH, SECONDS_PER_DAY
from ...messages import tr
from .numbers import is_number

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = r"(?:" + "|".join(_MONTHS) + r")[a-z]{0,6}"
_CLOCK = (
    r"(?:(?:T|,?\s+)(\d\d?)(?::(\d\d)(?::(\d\d(?:[.,]\d+)?))?)?\s*([ap]m)?)?"
    r"\s*(?:(z|utc|gmt)|(?:utc|gmt)?([+-])(\d\d?):?(\d\d)?|([a-z]{2,5}))?"
)
_DATE = re.compile(
    rf"(?i)(\d{{1,4}}|{_MONTH})([-/. ]) ?(\d\d?|{_MONTH})(?:(?:\2|\.?,? )(\d{{1,4}}){_CLOCK})?"
)
_PACKED_TEXT = re.compile(r"^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)?")
_PACKED_DIGITS, _PACKED_YEARS = (6, 8, 10, 12, 14), (1800, 2200)
_LOOKED_AT = 200
_FEW = 0.02  # of the rows


class Dates(NamedTuple):
    """What a column of dates holds."""

    days: np.ndarray  # NaN for an entry that is no date
    has_offsets: bool = False  # from UTC, which have been taken off


class _Parts(NamedTuple):
    year: int
    month: int  # or, where the order is open, the second number
    day: int  # or the first
    is_open: bool  # whether the day and the month could be the other way round
    seconds: float
    offset: float | None  # of its time zone, in seconds


def read_dates(column: Any, name: str) -> Dates | None:
    """None if most entries are something else. A time without a zone is taken as it stands."""
    entries = np.asarray(column).ravel()
    if entries.dtype.kind == "M":
        since = entries.astype("datetime64[ms]") - np.datetime64(EPOCH, "ms")
        return Dates(since / np.timedelta64(1, "ms") / 1000 / SECONDS_PER_DAY)
    if entries.dtype.kind not in "OUS":
        return None
    items = entries.astype(str).tolist() if entries.dtype.kind == "S" else entries.tolist()
    texts = {item: str(item).strip() for item in set(items) if item == item}
    some = [str(item).strip() for item in items[:: len(items) // _LOOKED_AT + 1] if item == item]
    if sum(_matched(text) is not None for text in some) <= sum(map(is_number, some)):
        return None
    found = _readable(Counter(texts[item] for item in items if item in texts), name)
    _check_zones(found, name)
    is_swapped = _has_month_first(found, name)
    days = {text: _days(parts, is_swapped) for text, parts in found.items()}
    return Dates(
        np.array([days.get(texts.get(item, ""), math.nan) for item in items]),
        any(parts.offset for parts in found.values()),
    )


def packed_dates(numbers: np.ndarray) -> np.ndarray | None:
    """The days, with NaN for the others, if most numbers spell a date as 20240131 does."""
    known = np.isfinite(numbers)
    distinct, which = np.unique(numbers[known], return_inverse=True)
    lengths = np.where((distinct > 0) & (distinct % 1 == 0), np.log10(distinct.clip(1)) // 1 + 1, 0)
    usual = np.bincount(lengths[which].astype(int), minlength=1).argmax()
    if usual not in _PACKED_DIGITS:
        return None
    found = np.full(len(distinct), np.nan)
    found[lengths == usual] = [_unpacked(f"{n:.0f}") for n in distinct[lengths == usual].tolist()]
    days = np.full(len(numbers), np.nan)
    days[known] = found[which]
    return days if 2 * np.isfinite(days).sum() > known.sum() else None


def _unpacked(digits: str) -> float:
    full = digits + "01000000"[len(digits) - 6 :]
    month, day, hour, minute, second = (int(full[at : at + 2]) for at in range(4, 14, 2))
    year, seconds = int(full[:4]), _seconds(hour, minute, second)
    is_likely = _PACKED_YEARS[0] <= year <= _PACKED_YEARS[1]
    return _days(_Parts(year, month, day, False, seconds, None), False) if is_likely else math.nan


def _readable(counts: Counter[str], name: str) -> dict[str, _Parts]:
    """Split up each text that is a date. A few doubtful ones are left out, and more refused."""
    found, doubts = {}, {}
    for text in sorted(counts):
        try:
            if parts := _parts(text, name):
                found[text] = parts
        except InputError as doubt:
            doubts[text] = doubt
    doubtful, sure = (sum(counts[text] for text in each) for each in (doubts, found))
    if doubts and (doubtful >= sure or doubtful > max(1, _FEW * sure)):
        raise next(iter(doubts.values()))
    return found


def _matched(text: str) -> Sequence[str] | None:
    if is_number(text):
        return None
    unpacked = _PACKED_TEXT.sub(lambda at: "{}-{}-{}T{}:{}:{}".format(*at.groups("00")), text)
    found = _DATE.fullmatch(unpacked)
    return found and found.groups("")


def _parts(text: str, name: str) -> _Parts | None:
    if (found := _matched(text)) is None:
        return None
    first, mark, second, third, hour, minute, seconds, half, utc, sign, hours, minutes, zone = found
    year, month, day = (first, second, third or "1")
    if not (first.isdigit() and len(first) > 2):
        year, month, day = (third, first, second) if first.isalpha() else (third, second, first)
    if len(year) == 2:
        raise InputError(
            tr("'{name}' has years of two digits, as in {text}, so neither their century nor "
               "their place in the date is sure. Write its dates like 2024-01-31.",
               name=name, text=text)
        )  # fmt: skip
    if len(year) != 4 or not day.isdigit():
        return None
    if zone:
        raise InputError(
            tr("'{name}' names a time zone by letters, as in {text}, which can stand for several. "
               "Give its offset instead, as in 2024-01-31T12:00+01:00.", name=name, text=text)
        )  # fmt: skip
    clock = int(hour or 0) % 12 + 12 * (half.lower() == "pm") if half else int(hour or 0)
    offset = int(sign + "1") * _seconds(int(hours), int(minutes or 0), 0) if sign else None
    # No country writes the month first with full stops.
    is_open = year == third != first and month.isdigit() and mark != "."
    return _Parts(
        int(year),
        int(month) if month.isdigit() else _MONTHS.index(month[:3].lower()) + 1,
        int(day),
        is_open,
        _seconds(clock, int(minute or 0), float(seconds.replace(",", ".") or 0)),
        0.0 if utc else offset,
    )


def _seconds(hour: int, minute: int, second: float) -> float:
    total = 3600 * hour + 60 * minute + second
    return total if minute < 60 and second < 61 and total < SECONDS_PER_DAY + 1 else math.nan


def _days(parts: _Parts, is_swapped: bool) -> float:
    month, day = (parts.day, parts.month) if is_swapped and parts.is_open else parts[1:3]
    try:
        whole = date(parts.year, month, day).toordinal() - EPOCH.toordinal()
    except ValueError:
        return math.nan
    return (whole * SECONDS_PER_DAY + parts.seconds - (parts.offset or 0)) / SECONDS_PER_DAY


def _check_zones(found: dict[str, _Parts], name: str) -> None:
    examples = {parts.offset is None: text for text, parts in found.items()}
    if len(examples) > 1:
        raise InputError(
            tr("'{name}' mixes times that have a time zone ({zoned}) and times that have none "
               "({plain}). Give all of them a zone, or none.",
               name=name, zoned=examples[False], plain=examples[True])
        )  # fmt: skip


def _has_month_first(found: dict[str, _Parts], name: str) -> bool:
    """Only a number above 12 can tell."""
    unsure = {text: each for text, each in found.items() if each.is_open and each.day != each.month}
    day_first = [text for text, parts in unsure.items() if parts.day > 12 >= parts.month]
    month_first = [text for text, parts in unsure.items() if parts.month > 12 >= parts.day]
    if day_first and month_first:
        raise InputError(
            tr("'{name}' has some dates with the day first ({day}) and some with the month first "
               "({month}). Write its dates like 2024-01-31.",
               name=name, day=day_first[0], month=month_first[0])
        )  # fmt: skip
    if unsure and not day_first and not month_first:
        raise InputError(
            tr("In '{name}', {text} can be read with the day first or with the month first, and no "
               "other date tells which. Write its dates like 2024-01-31.",
               name=name, text=next(iter(unsure)))
        )  # fmt: skip
    return bool(month_first)
