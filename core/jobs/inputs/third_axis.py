"""The time or height of the points, and of targets, as numbers."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...data.sample import Sample, Targets
from ...errors import InputError
from ...geometry.third_axis import ThirdAxis
from ...messages import option, tr
from ...options.combinations import check_fitted_axis
from ...runtime.run import Run
from ..front_end import PointLayer
from .dates import packed_dates, read_dates
from .numbers import is_blank, to_numbers

_FAR = 0.1  # of the data's span, and at least two of its longest steps


@dataclass(frozen=True)
class ThirdColumn:
    """A field as it was read, for the option `kind`."""

    kind: str
    name: str
    entries: Any
    read_numbers: Callable[[Any], Any] = lambda entries: entries  # as its table spells them

    def numbers(self) -> np.ndarray:
        """Return the entries as numbers, with NaN for any that is none."""
        return to_numbers(self.read_numbers(self.entries), self.name)

    @cached_property
    def parsed(self) -> tuple[ThirdAxis, np.ndarray, str]:
        """Return the axis, each entry's value on it, and any note for the user."""
        dated = ThirdAxis(self.kind, self.name, is_date=True)
        if self.kind == "time" and (dates := read_dates(self.entries, self.name)):
            note = tr("The times in '{name}' are converted to UTC.", name=self.name)
            return dated, _usable(dates.days, self), note if dates.has_offsets else ""
        numbers = _usable(self.numbers(), self)
        if self.kind == "time" and (days := packed_dates(numbers)) is not None:
            row = np.nanargmin(days)
            note = tr("The numbers in '{name}' are taken as dates: {number:.0f} is {date}.",
                      name=self.name, number=numbers[row], date=dated.text(days[row]))  # fmt: skip
            return dated, days, note
        return ThirdAxis(self.kind, self.name), numbers, ""


def axis_of(column: ThirdColumn, run: Run) -> tuple[ThirdAxis, np.ndarray]:
    """Return the points' axis and each one's value on it, or NaN. Say how they were read."""
    axis, values, note = column.parsed
    if note:
        run.info(note)
    return axis, values


def values_on(axis: ThirdAxis, column: ThirdColumn) -> np.ndarray:
    """Return the targets' values on the axis. They must be dates if the points' are."""
    dates = read_dates(column.entries, column.name)
    if dates and axis.is_date:
        return _usable(dates.days, column)
    values = None if dates else _usable(column.numbers(), column)
    if values is not None and axis.is_date:
        values = packed_dates(values)
    if values is None:
        wanted = tr("dates, such as 2024-01-31") if axis.is_date else tr("numbers")
        raise InputError(
            tr("'{name}' holds {text}, but the model's '{field}' holds {wanted}. Give the same "
               "kind.", name=column.name, text=_example(column), field=axis.name, wanted=wanted)
        )  # fmt: skip
    return values


def lifted(targets: Targets, given: Mapping[str, Any], sample: Sample, run: Run) -> Targets:
    """Return the targets with the times or heights that are `given`, by "time" or "z"."""
    axis = sample.crs.third
    count = len(targets.coordinates)
    check_fitted_axis(given, axis.kind if axis else None)
    if axis is None:
        return targets
    if axis.kind not in given or np.shape(given[axis.kind]) not in ((), (count,)):
        raise InputError(
            tr("The model needs {option}: one value, or one for each location.",
               option=option(axis.kind))
        )  # fmt: skip
    values = values_on(axis, ThirdColumn(axis.kind, axis.kind, np.atleast_1d(given[axis.kind])))
    warn_if_far(values, sample, run)
    return targets.lifted(values)


def check_spread(sample: Sample) -> None:
    """Refuse points that all have one time or height, which shows nothing of the change with it."""
    axis = sample.crs.third
    values = sample.coordinates[:, -1]
    if axis is not None and values.min() == values.max():
        raise InputError(
            tr("Every point has {value} in '{name}', so nothing shows how the values change with "
               "it. Leave out {option}.",
               value=axis.text(values[0]), name=axis.name, option=option(axis.kind))
        )  # fmt: skip


def warn_if_far(values: np.ndarray, sample: Sample, run: Run) -> None:
    """Warn of targets that lie far before or after the data, or above or below them.

    Any time after the data is a forecast, and is called so.
    """
    axis = sample.crs.third
    measured = np.unique(sample.coordinates[:, -1])
    low, high = measured[[0, -1]]
    margin = max(_FAR * (high - low), min(2 * np.diff(measured).max(initial=0), high - low))
    far = values[(values < low - margin) | (values > high + margin)]
    if axis is not None and len(far):
        run.warn(
            tr("{value} lies far beyond the data, whose '{name}' runs from {low} to {high}. The "
               "result there is little more than each place's mean. Check the value and its unit.",
               value=axis.text(far[np.argmax(abs(far - low))]), name=axis.name,
               low=axis.text(low), high=axis.text(high))
        )  # fmt: skip
    if axis is not None and axis.kind == "time" and np.any(values > high):
        run.warn(
            tr("The results after {high}, where the data end, are a forecast. The figures on the "
               "model's quality do not cover it: judge it by the standard deviation.",
               high=axis.text(high))
        )  # fmt: skip


def _usable(values: np.ndarray, column: ThirdColumn) -> np.ndarray:
    if np.isfinite(values).any() or not len(values):
        return values
    wanted = tr("numbers")
    if column.kind == "time":
        wanted = tr("numbers, or dates such as 2024-01-31 or 2024-01-31T12:00")
    raise InputError(
        tr("'{name}' holds {text}, and {option} takes {wanted}. Choose another field, or correct "
           "this one.", name=column.name, text=_example(column), option=option(column.kind),
           wanted=wanted)
    )  # fmt: skip


def _example(column: ThirdColumn) -> str:
    entries = np.asarray(column.entries).ravel()
    found = next((entry for entry in entries if not is_blank(entry)), None)
    return tr("nothing") if found is None else f"'{str(found)[:40]}'"


def third_column(layer: PointLayer, kind: str, name: str) -> ThirdColumn:
    """Return the layer's field of times or heights."""

    def read_numbers(entries: Any) -> Any:
        return layer.read_numbers(entries, name, False)

    return ThirdColumn(kind, name, layer.columns[name], read_numbers)
