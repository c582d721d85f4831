"""A function of distance, tabulated so that a sum of many kernels costs as much as one."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

# The leading bits of a float are a piecewise linear logarithm: keeping 10 bits of the mantissa
# gives 1,024 nodes in every octave of squared distance, and a relative error near 1e-8.
_SHIFT = 42
_OCTAVES = 64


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
        """The derivative with respect to squared distance."""
        return self._slope.take(self._index(squared), mode="clip")

    def _index(self, squared: np.ndarray) -> np.ndarray:
        index = squared.view(np.int64) >> _SHIFT
        index -= self._first
        return index
