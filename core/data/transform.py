"""Increasing maps from the data's units to a scale on which they are closer to Gaussian."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .piecewise import Piecewise

_SMALLEST_RATIO = 1e-12  # to the geometric mean: keeps a Box-Cox result above 0


class Bounds(NamedTuple):
    """What no value can pass, in the data's units."""

    low: float = -math.inf
    high: float = math.inf

    def as_facts(self) -> dict[str, float | None]:
        """For JSON, with None for a bound that is not there."""
        return {end: at if math.isfinite(at) else None for end, at in self._asdict().items()}


UNBOUNDED = Bounds()


@dataclass(frozen=True)
class Transform:
    """The identity, and the interface of the others."""

    @property
    def unbounded(self) -> Transform:
        """The transform without any bounds that were put on it."""
        return self

    @property
    def pieces(self) -> Piecewise | None:
        """`inverse`, if it is to be integrated piece by piece."""
        return None

    def forward(self, values: np.ndarray) -> np.ndarray:
        """From the data's units."""
        return values

    def inverse(self, scores: np.ndarray) -> np.ndarray:
        """To the data's units."""
        return scores

    def error(self, values: np.ndarray, error: np.ndarray) -> np.ndarray:
        """Standard deviations of measurements, carried over to first order."""
        return error


@dataclass(frozen=True)
class Log(Transform):
    """The natural logarithm."""

    def forward(self, values: np.ndarray) -> np.ndarray:
        return np.log(np.maximum(values, np.finfo(float).tiny))

    def inverse(self, scores: np.ndarray) -> np.ndarray:
        return np.exp(scores)

    def error(self, values: np.ndarray, error: np.ndarray) -> np.ndarray:
        return error / np.where(values > 0, values, np.inf)  # others are outliers or limits


@dataclass(frozen=True)
class BoxCox(Transform):
    """((value / unit)^power - 1) / power, for a power above 0."""

    power: float
    unit: float

    def forward(self, values: np.ndarray) -> np.ndarray:
        return ((np.maximum(values, 0) / self.unit) ** self.power - 1) / self.power

    def inverse(self, scores: np.ndarray) -> np.ndarray:
        ratio = np.maximum(1 + self.power * scores, 0) ** (1 / self.power)
        return self.unit * np.maximum(ratio, _SMALLEST_RATIO)

    def error(self, values: np.ndarray, error: np.ndarray) -> np.ndarray:
        ratio = np.where(values > 0, values / self.unit, 1)
        return error / self.unit * ratio ** (self.power - 1)


@dataclass(frozen=True)
class NormalScore(Transform):
    """Linear between these knots, and constant beyond the outer two, which lie far out."""

    values: tuple[float, ...]
    scores: tuple[float, ...]

    def forward(self, values: np.ndarray) -> np.ndarray:
        # Data that stop at 0 repeat that value in the lowest knot; interp takes the later one.
        return np.interp(values, self.values, self.scores)

    def inverse(self, scores: np.ndarray) -> np.ndarray:
        return np.interp(scores, self.scores, self.values)

    def error(self, values: np.ndarray, error: np.ndarray) -> np.ndarray:
        values = np.clip(values, self.values[1], self.values[-2])  # an outlier may lie beyond
        low = np.maximum(values - error, self.values[1])
        high = np.minimum(values + error, self.values[-2])
        return error * (self.forward(high) - self.forward(low)) / np.maximum(high - low, 1e-300)


@dataclass(frozen=True)
class Bounded(Transform):
    """All that another transform would put beyond a bound lies on it, as a mass of probability."""

    inner: Transform
    bounds: Bounds

    @property
    def unbounded(self) -> Transform:
        return self.inner

    @property
    def pieces(self) -> Piecewise | None:
        limits = [bound for bound in self.bounds if math.isfinite(bound)]
        corners = self.forward(np.array(limits))
        if isinstance(self.inner, NormalScore):
            corners, ends = np.union1d(corners, self.inner.scores), [False, False]
        elif self.inner == IDENTITY:
            ends = [math.isinf(bound) for bound in self.bounds]
        else:
            return None
        heights = self.inverse(corners)
        slopes = np.r_[ends[0], np.diff(heights) / np.diff(corners), ends[1]]
        return Piecewise(corners, heights, slopes)

    def forward(self, values: np.ndarray) -> np.ndarray:
        return self.inner.forward(np.clip(values, *self.bounds))

    def inverse(self, scores: np.ndarray) -> np.ndarray:
        return np.clip(self.inner.inverse(scores), *self.bounds)

    def error(self, values: np.ndarray, error: np.ndarray) -> np.ndarray:
        return self.inner.error(values, error)


IDENTITY = Transform()


def within(bounds: Bounds, transform: Transform) -> Transform:
    """The transform, held to any of these bounds that it could pass."""
    keeps_positive = isinstance(transform, (Log, BoxCox)) and bounds.low <= 0
    if bounds == UNBOUNDED or (keeps_positive and bounds.high == math.inf):
        return transform
    return Bounded(transform, bounds)


def kind_of(transform: Transform) -> str:
    """Its name among the choices of the option."""
    kinds = {Transform: "none", Log: "log", BoxCox: "box-cox", NormalScore: "normal-score"}
    return kinds[type(transform.unbounded)]
