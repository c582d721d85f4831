"""Time or height, as a third coordinate beside the map's two."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime, timedelta

import numpy as np

from .boxes import diameter

EPOCH = datetime(1970, 1, 1)
SECONDS_PER_DAY = 86_400


@dataclass(frozen=True)
class ThirdAxis:
    """What the third column of the coordinates holds."""

    kind: str  # the option that asks for it: "time" or "z"
    name: str = ""  # of its field
    is_date: bool = False  # if so, it counts days since the start of 1970, in UTC
    rate: float | None = None  # the length on the ground that one unit counts for, once fitted
    origin: float | None = None  # the value that is embedded at 0, if several variables share one

    def text(self, value: float) -> str:
        """Return a number, or a date in ISO 8601 with no more than the digits that it needs."""
        if not self.is_date:
            return f"{value + 0:.12g}"
        text = moment_of(value).isoformat(timespec="milliseconds")
        return text.removesuffix(".000").removesuffix(":00").removesuffix("T00:00")


def moment_of(days: float) -> datetime:
    """Return the date and time, to the millisecond and in UTC."""
    return EPOCH + timedelta(milliseconds=round(days * SECONDS_PER_DAY * 1000))


def place_numbers(ground: np.ndarray) -> np.ndarray:
    """Number the rows of coordinates from 0, alike wherever those are the same."""
    order = np.lexsort(ground.T)
    numbers = np.empty(len(ground), dtype=np.intp)
    numbers[order] = np.cumsum(np.append(False, np.diff(ground[order], axis=0).any(axis=1)))
    return numbers


def distinct_places(ground: np.ndarray) -> np.ndarray:
    """Return the first row at each place, in an order that does not depend on that of the rows."""
    return np.unique(place_numbers(ground), return_index=True)[1]


def even_rate(ground: np.ndarray, third: np.ndarray) -> float:
    """Guess `ThirdAxis.rate`, such that neighbouring places and layers lie equally far."""
    count = len(third)
    width = diameter(ground) / np.sqrt(2)
    height = float(np.ptp(third))
    if not width or not height:
        return 1.0
    readings = count / (place_numbers(ground).max() + 1)
    layers = min(len(np.unique(third)), max(readings, count ** (1 / 3)))
    return float(width / np.sqrt(count / layers) / (height / max(layers - 1, 1)))
