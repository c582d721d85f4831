"""Increasing maps from the data's units to a scale on which they are closer to Gaussian."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.polynomial.hermite_e import hermevander
from scipy.special import ndtr

_SMALLEST_RATIO = 1e-12  # to the geometric mean: keeps a Box-Cox result above 0

_FARTHEST = 30.0  # standard deviations: the density is 0 beyond


class Bounds(NamedTuple):
    """What no value can pass, in the data's units."""

    low: float = -math.inf
    high: float = math.inf

    def as_facts(self) -> dict[str, float | None]:
        """Return the bounds for JSON, with None for one that is not there."""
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
        """Return the transform of values in the data's units."""
        return values

    def inverse(self, scores: np.ndarray) -> np.ndarray:
        """Return transformed values in the data's units."""
        return scores

    def error(self, values: np.ndarray, error: np.ndarray) -> np.ndarray:
        """Carry the measurements' standard deviations over to the transformed scale."""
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
            corners = np.union1d(corners, self.inner.scores)
            ends = [False, False]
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
    """Return the transform, held to any of these bounds that it could pass."""
    keeps_positive = isinstance(transform, (Log, BoxCox)) and bounds.low <= 0
    if bounds == UNBOUNDED or (keeps_positive and bounds.high == math.inf):
        return transform
    return Bounded(transform, bounds)


def kind_of(transform: Transform) -> str:
    """Return its name among the choices of the option."""
    kinds = {Transform: "none", Log: "log", BoxCox: "box-cox", NormalScore: "normal-score"}
    return kinds[type(transform.unbounded)]


@dataclass(frozen=True, eq=False)
class Piecewise:
    """A piecewise linear function through (`corners`, `heights`), with exact Gaussian moments.

    Quadrature would step across its corners, and the steps would show as bands on a map. `slopes`
    has one before, between and after the corners.
    """

    corners: np.ndarray
    heights: np.ndarray
    slopes: np.ndarray

    def mean(self, centre: np.ndarray, sd: np.ndarray) -> np.ndarray:
        """Return the mean: the function at the centre, plus what rounding each corner adds."""
        total = self._at(centre)
        for corner, turn in zip(self.corners, np.diff(self.slopes)):
            away = np.minimum(abs(corner - centre) / np.maximum(sd, 1e-150), _FARTHEST)
            total += turn * sd * (_density(away) - away * ndtr(-away))
        return total

    def expansion(
        self, centre: np.ndarray, sd: np.ndarray, orders: int
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Return the mean, the variance, and the first orthonormal Hermite orders' coefficients."""
        offsets = self.corners - centre[:, None]
        scores = np.clip(offsets / sd[:, None], -_FARTHEST, _FARTHEST)
        density = _density(scores)
        # Of 1, t and t² over each piece, for a standard normal t.
        mass = np.diff(ndtr(scores), axis=1, prepend=0, append=1)
        first = -np.diff(density, axis=1, prepend=0, append=0)
        second = mass - np.diff(scores * density, axis=1, prepend=0, append=0)
        anchor = np.maximum(np.arange(len(self.slopes)) - 1, 0)
        middle = self._at(centre)
        levels = self.heights[anchor] - self.slopes * offsets[:, anchor] - middle[:, None]
        rises = self.slopes * sd[:, None]
        shift = np.sum(levels * mass + rises * first, axis=1)
        square = np.sum(levels * (levels * mass + 2 * rises * first) + rises**2 * second, axis=1)
        coefficients = np.sum(rises * mass, axis=1, keepdims=True)
        if orders > 1:
            turns = np.diff(rises, axis=1) * density
            higher = np.einsum("ij,ijk->ik", turns, hermevander(scores, orders - 2))
            norms = np.sqrt([math.factorial(order) for order in range(2, orders + 1)])
            coefficients = np.hstack([coefficients, higher / norms])
        return middle + shift, np.maximum(square - shift**2, 0), coefficients

    def _at(self, points: np.ndarray) -> np.ndarray:
        before = self.slopes[0] * np.minimum(points - self.corners[0], 0)
        after = self.slopes[-1] * np.maximum(points - self.corners[-1], 0)
        return np.interp(points, self.corners, self.heights) + before + after


def _density(scores: np.ndarray) -> np.ndarray:
    return np.exp(-scores * scores / 2) / math.sqrt(2 * math.pi)
