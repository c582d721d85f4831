"""Which band of its raster a covariate comes from, or which band at each time or height."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from typing import NamedTuple, Union

import numpy as np
from dateutil.relativedelta import relativedelta

from ...errors import InputError
from ...geometry.crs import Crs
from ...geometry.third_axis import SECONDS_PER_DAY, ThirdAxis
from ...messages import listing, option, tr
from ...options.combinations import check_covariate_bands
from ...runtime.run import Run
from ..front_end import BandLabel, Raster
from ..names import field_meant, numbered, spelt_as_in
from .dates import days_of, packed_dates, read_clock, read_dates
from .numbers import parse_number
from .rasters import RasterSampler, Shared
from .wording import about

_YEAR = r"(?:1[89]|2[01])\d\d"
_CLOCK = r"[T ]\d\d:\d\d[\d:.]*(?:Z|[+-][\d:]+)?"
_DATE = re.compile(rf"(?<!\d)({_YEAR})(?:([-_./]?)(\d\d)(?:\2(\d\d)({_CLOCK})?)?)?(?!\d)")
_LAST_NUMBER = re.compile(r"(?:^|(?<=[=_:\s]))(-?\d+\.?\d*)\s*(?:c?m|ft)?$")
_COUNTED = re.compile(r"(?i)(band|layer|lyr|b)[_\s]*\d+")  # which is no time
_SINCE = re.compile(
    r"(?i)\s*([a-z]+) since (\d{1,4})-(\d\d?)-(\d\d?)[T ]*([\d:.]*)\s*([+-][\d:]+)?.*"
)
_SECONDS = {"s": 1, "sec": 1, "second": 1, "min": 60, "minute": 60, "h": 3600, "hr": 3600,
            "hour": 3600, "d": 86_400, "day": 86_400}  # fmt: skip
_MONTHS = {"month": 1, "year": 12}
_GREGORIAN_FROM = {"standard": 1583, "gregorian": 1583, "proleptic_gregorian": 1}  # by calendar
_DAYS_A_YEAR = {"360_day": 360, "365_day": 365, "noleap": 365}  # in those of climate models
_DAYS_A_MONTH = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_PERIODS = {"Y": 330, "M": 27, "D": 0.9}  # the shortest step, in days, of bands for each


class Bands:
    """Chooses from each raster of several bands, and remembers the single bands that it chose."""

    def __init__(
        self,
        given: Iterable[tuple[str, str]],
        nodata: Sequence[float],
        run: Run,
        fitted: Iterable[tuple[str, str]] | None = (),
    ) -> None:
        """Start with the bands that the user has `given`, and those that a saved model took.

        `fitted` is None for a model that has no record of them, and so took the first.
        """
        self._given = dict(given)
        self._nodata = nodata
        self._run = run.warning_once()
        self._by_name = fitted is not None
        self._fitted = dict(fitted or ())
        self.chosen: dict[str, str] = {}

    def samplers(self, rasters: Mapping[str, Raster], crs: Crs) -> dict[str, Sampler]:
        """Return each covariate's sampler: of one band or, with a third axis, maybe a series."""
        check_covariate_bands((spelt_as_in(list(rasters), n) or n for n in self._given), rasters)
        return {name: self._sampler(name, raster, crs) for name, raster in rasters.items()}

    def _sampler(self, covariate: str, raster: Raster, crs: Crs) -> Sampler:
        names = [band.name for band in raster.bands]
        with about("covariate_raster", self._run) as run:
            name = self._named(covariate, names)
            # Bands that differ only in their tags may all have the covariate's name.
            descriptions = [band.description for band in raster.bands]
            is_open = name is None or (
                descriptions.count(name) > 1 and not self._is_fixed(covariate)
            )
            if is_open and len(names) > 1 and crs.third is not None:
                stamps = self._series(covariate, raster.bands, crs.third)
                return BandSeries(
                    covariate, raster, stamps, crs, crs.third, self._nodata, self._run
                )
            name = name or self._first(covariate, names, run)
            band = raster.open(names.index(name), crs, run)
        if len(names) > 1:
            self.chosen[covariate] = name
        return RasterSampler(band, covariate, self._nodata, self._run)

    def _named(self, covariate: str, names: Sequence[str]) -> str | None:
        if (key := spelt_as_in(list(self._given), covariate)) is not None:
            if found := field_meant(self._given[key], names, numbered(names, "band")):
                return found
            raise InputError(
                tr("The raster of {name} has no band '{band}'. Set {option} to the number or the "
                   "name of one of: {bands}.", name=covariate, band=self._given[key],
                   option=option("covariate_band"), bands=listing(names, 30))
            )  # fmt: skip
        found = field_meant(self._fitted.get(covariate, ""), names)
        return found or (field_meant(covariate, names) if self._by_name else None)

    def _is_fixed(self, covariate: str) -> bool:
        return spelt_as_in([*self._given, *self._fitted], covariate) is not None

    def _first(self, covariate: str, names: Sequence[str], run: Run) -> str:
        if len(names) > 1:
            run.warn(
                tr("The raster of {name} has several bands ({bands}), and the first is used. To "
                   "choose, set {option} to {name}=2, for example.",
                   name=covariate, bands=listing(names), option=option("covariate_band"))
            )  # fmt: skip
        return names[0]

    def _series(
        self, covariate: str, bands: Sequence[BandLabel], axis: ThirdAxis
    ) -> dict[int, Stamp]:
        """Return the stamps, by band, of the only series or of that with the covariate's name."""
        series: dict[str, dict[int, Stamp]] = {}
        for number, band in enumerate(bands):
            if (stamp := stamp_of(band, axis)) is not None:
                series.setdefault(re.sub(r"[\W_]+$", "", stamp.stem), {})[number] = stamp
        stem = next(iter(series)) if len(series) == 1 else spelt_as_in(list(series), covariate)
        stamps = {} if stem is None else series[stem]
        values = np.array([stamp.value for stamp in stamps.values()])
        are_alike = len({stamp.is_date for stamp in stamps.values()}) == 1
        if are_alike and len(np.unique(values[np.isfinite(values)])) == len(values) > 1:
            return stamps
        raise InputError(
            tr("The raster of {name} has several bands ({bands}), and they do not say which value "
               "of '{field}' each is for. Give each band that value as its description. To use one "
               "band throughout, set {option} to {name}=1, for example.",
               name=covariate, bands=listing([band.name for band in bands]), field=axis.name,
               option=option("covariate_band"))
        )  # fmt: skip


class BandSeries:
    """A covariate that has a band for each time or height. `stamps` go by the bands' numbers."""

    def __init__(
        self,
        name: str,
        raster: Raster,
        stamps: dict[int, Stamp],
        crs: Crs,
        axis: ThirdAxis,
        nodata: Sequence[float],
        run: Run,
    ) -> None:
        self._name = name
        self._raster = raster
        self._stamps = stamps
        self._axis = axis
        self._crs = crs
        self._nodata = nodata
        self._run = run
        self._samplers: dict[int, RasterSampler] = {}

    def at(
        self, coordinates: np.ndarray, *, nearest: bool, shared: Shared | None = None
    ) -> np.ndarray:
        """Return the value at each place, from the band for its time or height. None is shared."""
        numbers = self.bands_for(coordinates[:, 2])
        values = np.full(len(coordinates), np.nan)
        for number in np.unique(numbers[numbers >= 0]).tolist():
            rows = numbers == number
            values[rows] = self._sampler(number).at(coordinates[rows], nearest=nearest)
        return values

    def bands_for(self, values: np.ndarray) -> np.ndarray:
        """Return each value's band, or -1 for NaN. Refuse a value that has no band."""
        found = bands_at(values, self._axis, list(self._stamps.values()))
        if len(unmatched := np.unique(values[(found < 0) & np.isfinite(values)])):
            raise InputError(
                tr("The raster of {name} has no band for '{field}' = {values}: its bands run from "
                   "{first} to {last}. Add those bands, or leave those values out.",
                   name=self._name, field=self._axis.name, **self._ends(),
                   values=listing([self._axis.text(value) for value in unmatched[:1000]], 3))
            )  # fmt: skip
        return np.where(found < 0, -1, np.array(list(self._stamps))[found])

    def _ends(self) -> dict[str, str]:
        first, last = (
            end(self._stamps.values(), key=lambda each: each.value) for end in (min, max)
        )
        axis = ThirdAxis(self._axis.kind, is_date=first.is_date)
        return {"first": axis.text(first.value), "last": axis.text(last.value)}

    def _sampler(self, number: int) -> RasterSampler:
        if number not in self._samplers:
            with about("covariate_raster", self._run) as run:
                band = self._raster.open(number, self._crs, run)
            self._samplers[number] = RasterSampler(band, self._name, self._nodata, self._run)
        return self._samplers[number]


Sampler = Union[RasterSampler, BandSeries]


class Stamp(NamedTuple):
    """What a band is for."""

    stem: str  # the rest of its name, which the bands of one series share
    value: float
    is_date: bool  # if so, the value is in days, as in `ThirdAxis`


def stamp_of(band: BandLabel, axis: ThirdAxis) -> Stamp | None:
    """Return a band's time or height, from its NetCDF axis, a tag or its description, or None."""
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
    """Return the number of the stamp for each value on the axis, or -1 if there is none for it.

    A band for a year, a month or a day serves all of it. Others serve what is nearest to them.
    """
    own = np.array([stamp.value for stamp in stamps])
    is_date = stamps[0].is_date
    if is_date and not axis.is_date:
        values = _days_of_years(values)
    elif axis.is_date and not is_date:
        return np.full(len(values), -1)
    steps = np.diff(np.sort(own))
    period = next((unit for unit, days in _PERIODS.items() if is_date and steps.min() > days), None)
    reach = np.median(steps) / 2 if axis.kind == "time" else steps.max() / 2 * (1 + 1e-9)
    if period is not None:
        own = _periods(own, period)
        values = _periods(values, period)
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
    """Return whether a NetCDF dimension has more than one step."""
    return not tags.get(f"{key}_DEF", "{1,").startswith("{1,")


def _on_netcdf_axis(tags: Mapping[str, str], key: str) -> Stamp:
    name = key.removeprefix("NETCDF_DIM_")
    stem = tags.get("NETCDF_VARNAME", "")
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
    """Return a value of a CF time axis in days since 1970. NaN for an unknown unit or calendar."""
    unit = since[1].lower().removesuffix("s") or "s"
    calendar = calendar.lower()
    year, month, day = map(int, since.groups()[1:4])
    clock = read_clock(since[5] + (since[6] or ""))[0]
    elapsed = (value * _SECONDS.get(unit, math.nan) + clock) / SECONDS_PER_DAY
    try:
        if unit in _MONTHS:
            months = relativedelta(months=math.floor(value * _MONTHS[unit]))
            return days_of(datetime(year, month, day) + months)
        if year >= _GREGORIAN_FROM.get(calendar, math.inf):
            return days_of(datetime(year, month, day)) + elapsed
        return _in_model_calendar(year, month, day, elapsed, _DAYS_A_YEAR[calendar])
    except (LookupError, ValueError, OverflowError):
        return math.nan


def _in_model_calendar(year: int, month: int, day: int, elapsed: float, length: int) -> float:
    """Return the days since 1970 of a date plus `elapsed` days, in years of `length` days."""
    months = np.full(12, 30) if length == 360 else np.array(_DAYS_A_MONTH)
    starts = np.cumsum(months) - months
    years, rest = divmod(starts[month - 1] + day - 1 + elapsed, length)
    month = int(np.searchsorted(starts, rest, side="right"))
    return days_of(datetime(year + int(years), month, 1)) + rest - starts[month - 1]


def _days_of_years(years: np.ndarray) -> np.ndarray:
    """Return the days since 1970 of years such as 2017 or 2017.5, and NaN for other numbers."""
    known = np.where((years >= 1800) & (years < 2200), years, np.nan)
    starts = (np.nan_to_num(known, nan=1970) // 1 - 1970).astype(int).astype("datetime64[Y]")
    return starts.astype("datetime64[D]").astype(float) + 365 * (known % 1)


def _periods(days: np.ndarray, unit: str) -> np.ndarray:
    """Return the whole years, months or days since 1970."""
    whole = np.floor(np.nan_to_num(days) + 1e-9).astype(int).astype("datetime64[D]")
    return np.where(np.isfinite(days), whole.astype(f"datetime64[{unit}]").astype(float), np.nan)
