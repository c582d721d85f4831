"""Bumps (1 - r²)³ on the knots of a lattice: the functions of one level of the basis."""

from __future__ import annotations

import math

import numpy as np

from ..geometry.scaled_distances import one_less_squared
from ..geometry.space import Space


def bumps(space: Space, knots: np.ndarray, radii: np.ndarray, points: np.ndarray) -> np.ndarray:
    """Each knot's function at each point, shape (knots, points)."""
    return bumps_of(one_less_squared(space, knots, radii, points))


def bumps_of(rest: np.ndarray) -> np.ndarray:
    """The same, from 1 - r², which it overwrites."""
    np.maximum(rest, 0, out=rest)
    values = rest * rest
    values *= rest
    return values


def full_squared_sum(space: Space, radius: float) -> float:
    """Σ bump² at a point of a whole lattice, for a radius in spacings."""
    half = space.intrinsic_dimension / 2
    return math.pi**half * radius ** (2 * half) * math.gamma(7) / math.gamma(7 + half)
