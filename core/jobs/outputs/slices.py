"""The times or heights that a model with a third axis is mapped at."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from dateutil.relativedelta import relativedelta

from ...data.sample import Sample, Targets
from ...errors import InputError
from ...geometry.grid import round_size
from ...geometry.third_axis import SECONDS_PER_DAY, ThirdAxis, moment_of
from ...messages import listing, option, tr
from ...options.combinations import check_fitted_axis
from ...options.declaration import bad_value
from ...options.table import ThirdAxisOptions
from ...runtime.run import Run
from ..inputs.dates import days_of, packed_dates, read_dates
from ..inputs.numbers import parse_number
from ..inputs.third_axis import warn_if_far

CovariateReader = Callable[[np.ndarray], dict[str, np.ndarray]]  # at (m, axes) in the points' CRS

MOST_BANDS = 65_535  # of a GeoTIFF
_MOST_UNASKED = 12
_STEP = re.compile(r"(?i)(\d+\.?\d*|\.\d+)?\s*([a-z]*)")
_SECONDS = {"s|secs?|seconds?": 1, "mins?|minutes?": 60, "h|hours?": 3600, "|d|days?": 86_400,
            "w|weeks?": 604_800}  # fmt: skip
_MONTHS = {"mo|months?": 1, "y|years?": 12}


@dataclass(frozen=True)
class Slices:
    """A model without a third axis has one slice, which changes nothing."""

    axis: ThirdAxis | None = None
    values: tuple[float, ...] = (0.0,)

    def __len__(self) -> int:
        return len(self.values)

    @property
    def labels(self) -> list[str]:
        """Return each slice's date or number, as text."""
        return [self.axis.text(value) if self.axis else "" for value in self.values]

    def targets(self, places: np.ndarray, number: int, read: CovariateReader | None) -> Targets:
        """Return places on the map as targets in one slice, with the covariates that are `read`."""
        if self.axis is not None:
            places = Targets(places).lifted(self.values[number]).coordinates
        return Targets(places, read(places) if read else {})

    def through(self, places: np.ndarray) -> np.ndarray:
        """Return the places with a third coordinate, which takes each slice's value in turn."""
        if self.axis is None:
            return places
        return np.column_stack([places, np.resize(self.values, len(places))])

    def middle(self) -> Slices:
        """Return the middle slice alone."""
        return Slices(self.axis, (self.values[(len(self) - 1) // 2],))

    def names(self, name: str) -> list[str]:
        """Return the name of a result's column in each slice."""
        return [f"{name}_{label}" for label in self.labels] if len(self) > 1 else [name]

    def columns(self, each: Sequence[dict[str, np.ndarray]]) -> dict[str, np.ndarray]:
        """Return one table that joins those of the slices."""
        names = {name: self.names(name) for name in each[0]}
        return {names[name][at]: table[name] for at, table in enumerate(each) for name in table}


FLAT = Slices()


def given_slices(options: ThirdAxisOptions, sample: Sample, run: Run) -> Slices | None:
    """Return the slices that the user named, or None if the model needs some and there are none."""
    axis = sample.crs.third
    check_fitted_axis(filter(options.is_set, ("at_time", "at_z")), axis.kind if axis else None)
    if axis is None:
        return FLAT
    if (texts := getattr(options, f"at_{axis.kind}")) is None:
        return None
    words = _words(texts)
    if axis.is_date and len(words) == 3 and _value(words[2], axis) is None:
        words = ["/".join(words)]
    values = [value for word in words for value in _values(word, axis)]
    if len(words) == len(values) == 3 and not axis.is_date:
        _hint_at_range(words, values, axis, run)
    warn_if_far(np.array(values), sample, run)
    return Slices(axis, tuple(sorted(set(values), reverse=values[0] > values[-1])))


def slices_for(options: ThirdAxisOptions, sample: Sample, run: Run) -> Slices:
    """Return the given slices, or else all of a few measured values, or some that span the data."""
    axis = sample.crs.third
    if (given := given_slices(options, sample, run)) is not None or axis is None:
        return given or FLAT
    values = np.unique(sample.coordinates[:, 2])
    if len(values) > _MOST_UNASKED and axis.is_date:
        even = np.linspace(values[0], values[-1], _MOST_UNASKED // 2)
        values = np.unique(values[np.searchsorted(values, even).clip(max=len(values) - 1)])
    elif len(values) > _MOST_UNASKED:
        step = round_size(2 * np.ptp(values) / _MOST_UNASKED, up=True)
        values = step * np.arange(np.ceil(values[0] / step), np.floor(values[-1] / step) + 1)
    slices = Slices(axis, tuple(values.tolist()))
    run.info(
        tr("The results are for {values}. Set {option} for others.",
           values=listing(slices.labels, _MOST_UNASKED), option=option(f"at_{axis.kind}"))
    )  # fmt: skip
    return slices


def _words(texts: Sequence[str]) -> list[str]:
    """Return the separate values.

    A comma between digits, or a space before the hour, parts none.
    """
    text = re.sub(r"(?<=-\d\d) +(?=\d\d?:\d\d)", "T", " ".join(texts))
    return re.split(r"(?:,?\s|;)+", re.sub(r"\s*/\s*", "/", text).strip())


def _values(word: str, axis: ThirdAxis) -> list[float]:
    if (value := _value(word, axis)) is not None:
        return [value]
    parts = word.split("/" if "/" in word else ":")
    if len(parts) == 3:
        start, end = (_value(part, axis) for part in parts[:2])
        if start is not None and end is not None and (found := _range(start, end, parts[2], axis)):
            return found
    wanted = tr("numbers, or START/END/STEP, as in 0/30/5")
    if axis.is_date:
        wanted = tr("dates such as 2024-01-31 or 2024-01-31T12:00, or START/END/STEP, with a step "
                    "such as 30min, 6h, 1d, 2w, 1mo or 1y")  # fmt: skip
    raise bad_value(f"at_{axis.kind}", word, wanted)


def _value(word: str, axis: ThirdAxis) -> float | None:
    value = parse_number(word, ".") if "," not in word else math.nan
    if axis.is_date:
        dates = read_dates([word], option("at_time")) if re.match(r"\d{4}", word) else None
        days = dates.days if dates else packed_dates(np.array([value]))
        value = math.nan if days is None else float(days[0])
    return value if math.isfinite(value) else None


def _range(start: float, end: float, step: str, axis: ThirdAxis) -> list[float]:
    """Return the values from start to end, or none for a bad step. A step may land on the end."""
    size = abs(parse_number(step, "."))
    months = 0
    if axis.is_date and (found := _STEP.fullmatch(step)):
        number = float(found[1] or 1)
        unit = found[2].lower()
        seconds, months = (
            sum(length for words, length in table.items() if re.fullmatch(words, unit))
            for table in (_SECONDS, _MONTHS)
        )
        months = int(number * months) if (number * months).is_integer() else 0
        size = number * seconds / SECONDS_PER_DAY + 28 * months
    if not 0 < size < math.inf:
        return []
    if (count := abs(end - start) / size * (1 + 1e-9) + 1e-6) > MOST_BANDS:
        raise InputError(
            tr("{option} asks for {count:,.0f} values; the limit is {limit:,}. Take a longer step.",
               option=option(f"at_{axis.kind}"), count=count, limit=MOST_BANDS)
        )  # fmt: skip
    steps = np.arange(int(count) + 1) * (1 if end >= start else -1)
    if months:
        values = [_months_after(start, months * step) for step in steps.tolist()]
        return [value for value in values if min(start, end) <= value <= max(start, end)]
    return np.round(start + size * steps, 12 - math.ceil(math.log10(size))).tolist()


def _months_after(days: float, months: int) -> float:
    """Return the same day of a later month, or else its last. NaN beyond the calendar."""
    try:
        return days_of(moment_of(days) + relativedelta(months=months))
    except (ValueError, OverflowError):
        return math.nan


def _hint_at_range(words: list[str], values: list[float], axis: ThirdAxis, run: Run) -> None:
    start, end, step = values
    if (end - start) * (step - end) < 0 and 0 < abs(step) < abs(end - start):
        run.warn(
            tr("{option} is taken as three values. For a start, an end and a step, write {range}.",
               option=option(f"at_{axis.kind}"), range="/".join(words))
        )  # fmt: skip
