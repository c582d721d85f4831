"""The time or height that each band of a raster is for, and the band that each time takes."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from datetime import date
from typing import NamedTuple

import numpy as np

from ...geometry.third_axis import EPOCH, SECONDS_PER_DAY, ThirdAxis
from ..front_end import BandLabel
from .dates import packed_dates, read_dates
from .numbers import parse_number

_YEAR = r"(?:1[89]|2[01])\d\d"
_CLOCK = r"[T ]\d\d:\d\d[\d:.]*(?:Z|[+-][\d:]+)?"
_DATE = re.compile(rf"(?<!\d)({_YEAR})(?:([-_./]?)(\d\d)(?:\2(\d\d)({_CLOCK})?)?)?(?!\d)")
_LAST_NUMBER = re.compile(r"(?:^|(?<=[=_:\s]))(-?\d+\.?\d*)\s*(?:c?m|ft)?$")
_COUNTED = re.compile(r"(?i)(band|layer|lyr|b)[_\s]*\d+")  # which is no time
_SINCE = re.compile(r"(?i)\s*([a-z]+) since (\d{1,4})-(\d\d?)-(\d\d?)[T ]*([\d:.]*)\s*(.*)")
_SECONDS = {"s": 1, "sec": 1, "second": 1, "min": 60, "minute": 60, "h": 3600, "hr": 3600,
            "hour": 3600, "d": 86_400, "day": 86_400}  # fmt: skip
_MONTHS = {"month": 1, "year": 12}
_GREGORIAN_FROM = {"standard": 1583, "gregorian": 1583, "proleptic_gregorian": 1}  # by calendar
_DAYS_A_YEAR = {"360_day": 360, "365_day": 365, "noleap": 365}  # in those of climate models
_DAYS_A_MONTH = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_PERIODS = {"Y": 330, "M": 27, "D": 0.9}  # the shortest step, in days, of bands for each


class Stamp(NamedTuple):
    """What a band is for."""

    stem: str  # the rest of its name, which the bands of one series share
    value: float
    is_date: bool  # if so, the value is in days, as in `ThirdAxis`


def stamp_of(band: BandLabel, axis: ThirdAxis) -> Stamp | None:
    """Read it from the band's NetCDF axis, or else from a tag, or else from its description."""
    if dimensions := [key for key in band.tags if re.fullmatch(r"NETCDF_DIM_\w+", key)]:
        stamps = [_on_netcdf_axis(band.tags, key) for key in dimensions if _is_long(band.tags, key)]
        fits = len(stamps) == 1 and not (axis.kind == "z" and stamps[0].is_date)
        return stamps[0] if fits else None
    names = {axis.kind, axis.name.casefold(), *(("date", "year") if axis.kind == "time" else ())}
    texts = [text for key, text in band.tags.items() if key.casefold() in names]
    stem = _stamp_in(band.description, axis)
    if texts and (tagged := _stamp_in(texts[0], axis)):
        return tagged._replace(stem=stem.stem if stem else band.description)
    return stem


def bands_at(values: np.ndarray, axis: ThirdAxis, stamps: Sequence[Stamp]) -> np.ndarray:
    """Give the number of the stamp for each value on the axis, or -1 if there is none for it.

    A band for a year, a month or a day serves all of it. Others serve what is nearest to them.
    """
    own, is_date = np.array([stamp.value for stamp in stamps]), stamps[0].is_date
    if is_date and not axis.is_date:
        values = _days_of_years(values)
    elif axis.is_date and not is_date:
        return np.full(len(values), -1)
    steps = np.diff(np.sort(own))
    period = next((unit for unit, days in _PERIODS.items() if is_date and steps.min() > days), None)
    reach = np.median(steps) / 2 if axis.kind == "time" else steps.max() / 2 * (1 + 1e-9)
    if period is not None:
        own, values = _periods(own, period), _periods(values, period)
        reach = reach if period == "D" else 0.5
    order = np.argsort(own)
    nearest = order[np.searchsorted((own[order][1:] + own[order][:-1]) / 2, values)]
    return np.where(abs(own[nearest] - values) < reach, nearest, -1)


def _stamp_in(text: str, axis: ThirdAxis) -> Stamp | None:
    if axis.kind == "time" and (found := _DATE.search(text)):
        year, _, month, day, clock = found.groups("")
        dates = read_dates([f"{year}-{month or '01'}-{day or '01'}{clock}"], axis.name)
        if dates is not None and np.isfinite(dates.days[0]):
            return Stamp(_DATE.sub("", text), float(dates.days[0]), True)
    if (found := _LAST_NUMBER.search(text)) and not _COUNTED.fullmatch(text):
        return Stamp(text[: found.start()], float(found[1]), False)
    return None


def _is_long(tags: Mapping[str, str], key: str) -> bool:
    """Whether a NetCDF dimension has more than one step."""
    return not tags.get(f"{key}_DEF", "{1,").startswith("{1,")


def _on_netcdf_axis(tags: Mapping[str, str], key: str) -> Stamp:
    name, stem = key.removeprefix("NETCDF_DIM_"), tags.get("NETCDF_VARNAME", "")
    value = parse_number(tags[key], ".")
    if since := _SINCE.fullmatch(tags.get(f"{name}#units", "")):
        return Stamp(
            stem, _days_since(value, since, tags.get(f"{name}#calendar", "standard")), True
        )
    for days in (_days_of_years(np.array([value])), packed_dates(np.array([value]))):
        if days is not None and np.isfinite(days[0]) and not re.search(r"(?i)^z|dep|lev|hei", name):
            return Stamp(stem, float(days[0]), True)
    return Stamp(stem, value, False)


def _days_since(value: float, since: re.Match[str], calendar: str) -> float:
    """Convert a value of a CF time axis. NaN if its unit or its calendar is not known."""
    unit, calendar = since[1].lower().removesuffix("s") or "s", calendar.lower()
    year, month, day = map(int, since.groups()[1:4])
    clock = sum(float(part or 0) / 60**at for at, part in enumerate(since[5].split(":"))) / 24
    if zone := re.fullmatch(r"([+-])(\d\d?):?(\d\d)?", since[6]):
        clock -= int(zone[1] + "1") * (int(zone[2]) + int(zone[3] or 0) / 60) / 24
    elapsed = value * _SECONDS.get(unit, math.nan) / SECONDS_PER_DAY + clock
    try:
        if unit in _MONTHS:
            year, month = divmod(12 * year + month - 1 + math.floor(value * _MONTHS[unit]), 12)
            return (date(year, month + 1, day) - EPOCH.date()).days
        if year >= _GREGORIAN_FROM.get(calendar, math.inf):
            return (date(year, month, day) - EPOCH.date()).days + elapsed
        return _in_model_calendar(year, month, day, elapsed, _DAYS_A_YEAR[calendar])
    except (LookupError, ValueError, OverflowError):
        return math.nan


def _in_model_calendar(year: int, month: int, day: int, elapsed: float, length: int) -> float:
    """Count days on from a date, where every year has `length` days. Returns days since 1970."""
    months = np.full(12, 30) if length == 360 else np.array(_DAYS_A_MONTH)
    starts = np.cumsum(months) - months
    years, rest = divmod(starts[month - 1] + day - 1 + elapsed, length)
    month = int(np.searchsorted(starts, rest, side="right"))
    first = date(year + int(years), month, 1)
    return (first - EPOCH.date()).days + rest - starts[month - 1]


def _days_of_years(years: np.ndarray) -> np.ndarray:
    """Take numbers such as 2017 or 2017.5 as dates. NaN for those that are no year."""
    known = np.where((years >= 1800) & (years < 2200), years, np.nan)
    starts = (np.nan_to_num(known, nan=1970) // 1 - 1970).astype(int).astype("datetime64[Y]")
    return starts.astype("datetime64[D]").astype(float) + 365 * (known % 1)


def _periods(days: np.ndarray, unit: str) -> np.ndarray:
    """Count the years, months or days since 1970."""
    whole = np.floor(np.nan_to_num(days) + 1e-9).astype(int).astype("datetime64[D]")
    return np.where(np.isfinite(days), whole.astype(f"datetime64[{unit}]").astype(float), np.nan)
