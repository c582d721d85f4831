"""The time or height of the points, and of targets, as numbers."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...data.sample import Sample, Targets
from ...errors import InputError
from ...geometry.third_axis import ThirdAxis
from ...messages import option, tr
from ...runtime.run import Run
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
        """NaN where an entry is none."""
        return to_numbers(self.read_numbers(self.entries), self.name)


def axis_of(column: ThirdColumn, run: Run) -> tuple[ThirdAxis, np.ndarray]:
    """The points' axis, and each one's value on it, or NaN."""
    kind, name = column.kind, column.name
    if kind == "time" and (dates := read_dates(column.entries, name)):
        if dates.has_offsets:
            run.info(tr("The times in '{name}' are converted to UTC.", name=name))
        return ThirdAxis(kind, name, is_date=True), _usable(dates.days, column)
    numbers = _usable(column.numbers(), column)
    if kind == "time" and (days := packed_dates(numbers)) is not None:
        axis, row = ThirdAxis(kind, name, is_date=True), np.nanargmin(days)
        run.info(
            tr("The numbers in '{name}' are taken as dates: {number:.0f} is {date}.",
               name=name, number=numbers[row], date=axis.text(days[row]))
        )  # fmt: skip
        return axis, days
    return ThirdAxis(kind, name), numbers


def values_on(axis: ThirdAxis, column: ThirdColumn) -> np.ndarray:
    """Of targets, which must be dates if the points' are, and otherwise numbers."""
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
    """A caller's targets, with the times or heights that are `given` by their kind."""
    axis, count = sample.crs.third, len(targets.coordinates)
    for kind in given.keys() - {axis and axis.kind}:
        raise unfitted(kind, kind)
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


def unfitted(name: str, kind: str) -> InputError:
    """The refusal of an option, for a model that lacks this kind of axis."""
    return InputError(
        tr("{option} needs a model that was fitted with {kind}. Leave it out, or fit the model "
           "again.", option=option(name), kind=option(kind))
    )  # fmt: skip


def check_spread(sample: Sample) -> None:
    """One layer says nothing of how the values change from one to the next."""
    axis, values = sample.crs.third, sample.coordinates[:, -1]
    if axis is not None and values.min() == values.max():
        raise InputError(
            tr("Every point has {value} in '{name}', so nothing shows how the values change with "
               "it. Leave out {option}.",
               value=axis.text(values[0]), name=axis.name, option=option(axis.kind))
        )  # fmt: skip


def warn_if_far(values: np.ndarray, sample: Sample, run: Run) -> None:
    """Of targets that lie far before or after the data, or above or below them."""
    axis, measured = sample.crs.third, np.unique(sample.coordinates[:, -1])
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
