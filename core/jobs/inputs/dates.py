"""Dates and times from a column, as days since the start of 1970. Ambiguous ones are refused.

dateutil does the parsing. It would guess the century, the order of day and month, and a missing
date, so the text's form is checked first. The date and the time of day are parsed apart, since
each repeats far more often than the two together.
"""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime
from functools import cache, partial
from typing import Any, NamedTuple

import numpy as np
from dateutil import parser

from ...errors import InputError
from ...geometry.third_axis import EPOCH, SECONDS_PER_DAY
from ...messages import tr
from .numbers import is_number

_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}"
_DATE = re.compile(
    rf"(?i)(?P<first>\d{{1,4}}|{_MONTH})(?P<mark>[-/. ]) ?(?P<second>\d\d?|{_MONTH})"
    r"(?:(?:(?P=mark)|\.?,? )(?P<third>\d{1,4}))?(?![\d:.])|\d{8}(?=T)"
)
_PACKED_DIGITS = (6, 8, 10, 12, 14)
_PACKED_YEARS = range(1800, 2201)
_LOOKED_AT = 200  # rows that tell whether a column holds dates
_FEW = 0.02  # of the rows


class Dates(NamedTuple):
    """What a column of dates holds."""

    days: np.ndarray  # NaN for an entry that is no date
    has_offsets: bool = False  # from UTC, which have been taken off


class _Reading(NamedTuple):
    """A text in seconds since 1970, by either order of day and month. NaN where that fails."""

    day_first: float
    month_first: float
    offset: float | None  # of its time zone, in seconds


class _AmbiguousZone(Exception):
    """A time zone is named by letters."""


def read_dates(column: Any, name: str) -> Dates | None:
    """Return the column's dates, or None if most entries are something else.

    A time without a zone is taken as it stands.
    """
    entries = np.asarray(column).ravel()
    if entries.dtype.kind == "M":
        since = entries.astype("datetime64[ms]") - np.datetime64(EPOCH, "ms")
        return Dates(since / np.timedelta64(1, "ms") / 1000 / SECONDS_PER_DAY)
    if entries.dtype.kind not in "OUS":
        return None
    items = entries.astype(str).tolist() if entries.dtype.kind == "S" else entries.tolist()
    texts = {item: str(item).strip() for item in set(items) if item == item}
    some = [str(item).strip() for item in items[:: len(items) // _LOOKED_AT + 1] if item == item]
    if sum(_date_in(text) is not None for text in some) <= sum(map(is_number, some)):
        return None
    found = _readings(Counter(texts[item] for item in items if item in texts), name)
    _check_zones(found, name)
    order = "month_first" if _has_month_first(found, name) else "day_first"
    days = {text: getattr(each, order) / SECONDS_PER_DAY for text, each in found.items()}
    return Dates(
        np.array([days.get(texts.get(item, ""), math.nan) for item in items]),
        any(each.offset for each in found.values()),
    )


def packed_dates(numbers: np.ndarray) -> np.ndarray | None:
    """Return the days if most numbers spell a date as 20240131 does, with NaN for the others."""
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


def days_of(moment: datetime) -> float:
    """Return the days from the start of 1970 to a moment without a time zone."""
    return (moment - EPOCH).total_seconds() / SECONDS_PER_DAY


def read_clock(text: str) -> tuple[float, float | None]:
    """Return a time of day in seconds from midnight UTC, or NaN, and its zone's offset or None."""
    text = re.sub(r"^(T|,?\s+)(?=\d)", "", text.upper())
    text = re.sub(r"(UTC|GMT)(?=[+-])", "", text)  # dateutil would take GMT+1 for -01:00
    text = re.sub(r"^\d(?!\d)", r"0\g<0>", text) if text[:1].isdigit() else f"00:00{text}"
    # The first is many times faster, and knows 24:00.
    for parse in (parser.isoparse, partial(parser.parse, tzinfos=_known_offset)):
        with suppress(ValueError, OverflowError):
            moment = parse(f"1970-01-01T{text}")
            seconds = (moment.replace(tzinfo=None) - EPOCH).total_seconds()
            offset = moment.utcoffset()
            if offset is None:
                return seconds, None
            return seconds - offset.total_seconds(), offset.total_seconds()
    return math.nan, None


def _known_offset(zone: str | None, offset: int | None) -> int | None:
    if zone and offset != 0:
        raise _AmbiguousZone
    return offset


def _unpacked(digits: str) -> float:
    full = digits + "01000000"[len(digits) - 6 :]
    with suppress(ValueError):
        if int(full[:4]) in _PACKED_YEARS:
            return days_of(parser.isoparse(f"{full[:8]}T{full[8:]}"))
    return math.nan


def _date_in(text: str) -> re.Match[str] | None:
    """Return the date that the text begins with, if it has the form of one."""
    found = _DATE.match(text)
    if found is None or found["third"] or found["first"] is None:
        return found
    return found if found.end() == len(text) and not is_number(text) else None


def _readings(counts: Counter[str], name: str) -> dict[str, _Reading]:
    """Return the reading of each text that is a date. A few ambiguous ones are left out."""
    read = partial(_reading, name=name, midnight=cache(_midnight), clock=cache(read_clock))
    found = {}
    doubts = {}
    for text in sorted(counts):
        try:
            if reading := read(text):
                found[text] = reading
        except InputError as doubt:
            doubts[text] = doubt
    doubtful, sure = (sum(counts[text] for text in each) for each in (doubts, found))
    if doubts and (doubtful >= sure or doubtful > max(1, _FEW * sure)):
        raise next(iter(doubts.values()))
    return found


def _reading(text: str, name: str, midnight: Callable, clock: Callable) -> _Reading | None:
    """Return the reading of one text, or None if it is no date. Refuse an ambiguous one."""
    if (date := _date_in(text)) is None:
        return None
    if (starts := midnight(date[0], *date.groups(""))) is None:
        raise InputError(
            tr("'{name}' has years of two digits, as in {text}, so neither their century nor "
               "their place in the date is sure. Write its dates like 2024-01-31.",
               name=name, text=text)
        )  # fmt: skip
    try:
        seconds, offset = clock(text[date.end() :])
    except _AmbiguousZone:
        raise InputError(
            tr("'{name}' names a time zone by letters, as in {text}, which can stand for several. "
               "Give its offset instead, as in 2024-01-31T12:00+01:00.", name=name, text=text)
        ) from None  # fmt: skip
    reading = _Reading(starts[0] + seconds, starts[1] + seconds, offset)
    return None if math.isnan(reading.day_first) and math.isnan(reading.month_first) else reading


def _midnight(date: str, first: str, mark: str, second: str, third: str) -> list[float] | None:
    """Return when a date begins, read day first and month first. None if its year has 2 digits."""
    is_year_first = not first or (first.isdigit() and len(first) > 2)
    year = (first or date[:4]) if is_year_first else third
    if len(year) == 2:
        return None
    if len(year) != 4:
        return [math.nan] * 2
    days: tuple[str | None, ...] = (None, None)  # the number that each order takes for the day
    if not is_year_first and first.isdigit() and second.isdigit():
        days = (first, first if mark == "." else second)  # no country writes 01.31.2024
    date = re.sub(r"(?i)([a-z]{3})[a-z]+", r"\1", date)  # many languages share the first letters
    starts = [math.nan, math.nan]
    for order, day in enumerate(days):
        with suppress(ValueError, OverflowError):
            moment = parser.parse(date, default=EPOCH, dayfirst=day == first)
            if day is None or moment.day == int(day):  # or dateutil has tried the other order
                starts[order] = (moment - EPOCH).total_seconds()
    return starts


def _check_zones(found: dict[str, _Reading], name: str) -> None:
    examples = {each.offset is None: text for text, each in found.items()}
    if len(examples) > 1:
        raise InputError(
            tr("'{name}' mixes times that have a time zone ({zoned}) and times that have none "
               "({plain}). Give all of them a zone, or none.",
               name=name, zoned=examples[False], plain=examples[True])
        )  # fmt: skip


def _has_month_first(found: dict[str, _Reading], name: str) -> bool:
    """Return whether the month comes before the day, which only a number above 12 can tell."""
    unsure = {text: each for text, each in found.items() if each.day_first != each.month_first}
    day_first = [text for text, each in unsure.items() if math.isnan(each.month_first)]
    month_first = [text for text, each in unsure.items() if math.isnan(each.day_first)]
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
