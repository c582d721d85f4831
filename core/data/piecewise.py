"""Exact moments of a piecewise linear function of a Gaussian.

Quadrature would step across its corners, and the steps would show as bands on a map.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.polynomial.hermite_e import hermevander
from scipy.special import ndtr

_FARTHEST = 30.0  # standard deviations: the density is 0 beyond


@dataclass(frozen=True, eq=False)
class Piecewise:
    """Through (`corners`, `heights`). `slopes` has one before, between and after the corners."""

    corners: np.ndarray
    heights: np.ndarray
    slopes: np.ndarray

    def mean(self, centre: np.ndarray, sd: np.ndarray) -> np.ndarray:
        """The function at the centre, plus what the rounding of each corner adds."""
        total = self._at(centre)
        for corner, turn in zip(self.corners, np.diff(self.slopes)):
            away = np.minimum(abs(corner - centre) / np.maximum(sd, 1e-150), _FARTHEST)
            total += turn * sd * (_density(away) - away * ndtr(-away))
        return total

    def expansion(
        self, centre: np.ndarray, sd: np.ndarray, orders: int
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The mean, the variance, and the coefficients of the first orthonormal Hermite orders."""
        offsets = self.corners - centre[:, None]
        scores = np.clip(offsets / sd[:, None], -_FARTHEST, _FARTHEST)
        density = _density(scores)
        # Of 1, t and t² over each piece, for a standard normal t.
        mass = np.diff(ndtr(scores), axis=1, prepend=0, append=1)
        first = -np.diff(density, axis=1, prepend=0, append=0)
        second = mass - np.diff(scores * density, axis=1, prepend=0, append=0)
        anchor, middle = np.maximum(np.arange(len(self.slopes)) - 1, 0), self._at(centre)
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
