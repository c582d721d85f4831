"""The last guard on results: those far beyond the data's range are reported, and never clipped."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..kriging.fitted_model import FittedModel
from ..messages import option, resolved, tr
from ..runtime.run import Run

_FAR = 0.5  # of the data's range
_ROUNDING = 1e-6  # of the values' size, for data that are all the same


class RangeGuard:
    """Looks at predictions batch by batch, and then warns once."""

    def __init__(self, model: FittedModel, resolution: float | None = None) -> None:
        """`resolution` is the size of a raster's cells. Without it the targets are no raster."""
        self._resolution = resolution
        self._low, self._high = model.value_range
        size = max(abs(self._low), abs(self._high))
        self._margin = max(_FAR * self._high - _FAR * self._low, _ROUNDING * size)
        self._total = self._far = 0
        self._corners: list[np.ndarray] = []
        self._worst = (0.0, 0.0, np.zeros(2))  # its excess, its value and its place

    def look_at(self, prediction: np.ndarray, places_of: Callable[[], np.ndarray]) -> None:
        """Record the predictions that lie far outside the data's range."""
        excess = np.maximum(self._low - prediction, prediction - self._high)
        self._total += int(np.count_nonzero(~np.isnan(prediction)))
        if not len(far := np.flatnonzero(excess > self._margin)):
            return
        places = places_of()[far]
        self._far += len(far)
        self._corners += [places.min(axis=0), places.max(axis=0)]
        worst = np.argmax(excess[far])
        if excess[far[worst]] > self._worst[0]:
            self._worst = excess[far[worst]], prediction[far[worst]], places[worst]

    def warn(self, run: Run) -> None:
        """Warn of how many lie far outside the data's range, and where, if any do."""
        if not self._far:
            return
        _, value, place = self._worst
        span = self._high - self._low
        low, high, worst = (resolved(each, span, 4) for each in (self._low, self._high, value))
        facts = {
            "count": self._far, "total": self._total, "low": low, "high": high, "value": worst,
            "place": self._written(place), "trend": option("trend"),
            "transform": option("transform"),
        }  # fmt: skip
        if self._resolution is None:
            run.warn(
                tr("{count:,} of the {total:,} predictions are far outside the data's range of "
                   "{low} to {high}, and reach {value} at {place}. Check that place, the {trend}, "
                   "the {transform} and any covariates.", **facts)
            )  # fmt: skip
            return
        run.warn(
            tr("{count:,} of the map's {total:,} cells are far outside the data's range of "
               "{low} to {high}. They lie between {first} and {last}, and reach "
               "{value} at {place}. Check the {trend}, the {transform} and any covariates, "
               "or blank the cells far from the points with {distance}.", **facts,
               first=self._written(np.min(self._corners, axis=0)),
               last=self._written(np.max(self._corners, axis=0)), distance=option("max_distance"))
        )  # fmt: skip

    def _written(self, place: np.ndarray) -> str:
        """Return a place as text, with enough decimals to tell any cells apart."""
        if self._resolution is None:
            return f"({place[0]:.8g}, {place[1]:.8g})"
        decimals = max(int(np.ceil(-np.log10(self._resolution))), 0)
        return f"({place[0]:.{decimals}f}, {place[1]:.{decimals}f})"


def check_range(model: FittedModel, prediction: np.ndarray, places: np.ndarray, run: Run) -> None:
    """Warn if any of these predictions lie far outside the data's range."""
    guard = RangeGuard(model)
    guard.look_at(prediction, lambda: places)
    guard.warn(run)
