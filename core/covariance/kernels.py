"""Correlation functions of distance / range, and a table that makes any sum of them fast.

All but bisquare are valid in three dimensions.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy.special import gammaln, kve

# The leading bits of a float are a piecewise linear logarithm: keeping 10 bits of the mantissa
# gives 1,024 nodes in every octave of squared distance, and a relative error near 1e-8.
_SHIFT = 42
_OCTAVES = 64


def spherical(r: np.ndarray) -> np.ndarray:
    """Return (1 - r)² (1 + r/2) up to r = 1."""
    return np.maximum(1 - r, 0) ** 2 * (1 + r / 2)


def cubic(r: np.ndarray) -> np.ndarray:
    """Return (1 - r)⁴ (1 + 4r + 3r² + 3r³/4) up to r = 1."""
    return (np.maximum(1 - r, 0) ** 2) ** 2 * (1 + r * (4 + r * (3 + 0.75 * r)))


def wendland1(r: np.ndarray) -> np.ndarray:
    """Return (1 - r)⁴ (1 + 4r) up to r = 1."""
    rest = np.maximum(1 - r, 0)
    value = rest * rest
    value *= value
    rest *= -4
    rest += 5
    value *= rest
    return value


def wendland2(r: np.ndarray) -> np.ndarray:
    """Return (1 - r)⁶ (1 + 6r + 35r²/3) up to r = 1."""
    square = np.maximum(1 - r, 0) ** 2
    return square * square * square * (1 + r * (6 + r * (35 / 3)))


def pentaspherical(r: np.ndarray) -> np.ndarray:
    """Return (1 - r)³ (1 + 9r/8 + 3r²/8) up to r = 1. It and the next two are valid in 5-D."""
    return np.maximum(1 - r, 0) ** 3 * (1 + r * (9 / 8 + r * (3 / 8)))


def pentawendland1(r: np.ndarray) -> np.ndarray:
    """Return (1 - r)⁵ (1 + 5r) up to r = 1."""
    return np.maximum(1 - r, 0) ** 5 * (1 + 5 * r)


def pentawendland2(r: np.ndarray) -> np.ndarray:
    """Return (1 - r)⁷ (1 + 7r + 16r²) up to r = 1."""
    return np.maximum(1 - r, 0) ** 7 * (1 + r * (7 + 16 * r))


def bisquare(r: np.ndarray) -> np.ndarray:
    """Return (1 - r²)² up to r = 1. A basis function only: it is not positive definite."""
    return np.maximum(1 - r * r, 0) ** 2


def exponential(r: np.ndarray) -> np.ndarray:
    """Return exp(-r)."""
    return np.exp(-r)


def gaussian(r: np.ndarray) -> np.ndarray:
    """Return exp(-r²)."""
    return np.exp(-r * r)


def matern(r: np.ndarray, smoothness: float | np.ndarray = 1.5) -> np.ndarray:
    """Return 2^(1-ν) r^ν K_ν(r) / Γ(ν)."""
    r = np.clip(r, 1e-300, 1e4)
    logarithm = (1 - smoothness) * np.log(2) + smoothness * np.log(r) - gammaln(smoothness)
    # K overflows where the correlation is 1 to working precision.
    return np.exp(np.minimum(logarithm + np.log(kve(smoothness, r)) - r, 0))


COMPACT: dict[str, Callable[[np.ndarray], np.ndarray]] = {
    "spherical": spherical,
    "cubic": cubic,
    "wendland1": wendland1,
    "wendland2": wendland2,
    "bisquare": bisquare,
    "pentaspherical": pentaspherical,
    "pentawendland1": pentawendland1,
    "pentawendland2": pentawendland2,
}
# The sphere with a third axis is embedded in four dimensions, where these take the others' places.
BEYOND_THREE = {name: "penta" + name for name in ("spherical", "wendland1", "wendland2")}
# Valid in every dimension, which the Paciorek-Schervish construction needs.
GAUSSIAN_MIXTURES: dict[str, Callable[[np.ndarray], np.ndarray]] = {
    "exponential": exponential,
    "gaussian": gaussian,
    "matern": matern,
}
KERNELS = {**COMPACT, **GAUSSIAN_MIXTURES}


class KernelTable:
    """Linear interpolation in squared distance, constant beyond `longest`."""

    def __init__(self, function: Callable[[np.ndarray], np.ndarray], longest: float) -> None:
        last = (int(np.array(float(longest) ** 2).view(np.int64)) >> _SHIFT) + 1
        self._first = last - (_OCTAVES << (52 - _SHIFT))
        nodes = (np.arange(self._first, last + 1, dtype=np.int64) << _SHIFT).view(np.float64)
        nodes[0] = 0
        values = function(np.sqrt(nodes))
        self._slope = np.append(np.diff(values) / np.diff(nodes), 0)
        self._intercept = values - self._slope * nodes

    def __call__(self, squared: np.ndarray) -> np.ndarray:
        index = self._index(squared)
        value = self._slope.take(index, mode="clip")
        value *= squared
        value += self._intercept.take(index, mode="clip")
        return value

    def slope(self, squared: np.ndarray) -> np.ndarray:
        """Return the derivative with respect to squared distance."""
        return self._slope.take(self._index(squared), mode="clip")

    def _index(self, squared: np.ndarray) -> np.ndarray:
        index = squared.view(np.int64) >> _SHIFT
        index -= self._first
        return index
