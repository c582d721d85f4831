"""Bumps (1 - r²)³ on a lattice: one level of the basis."""

from __future__ import annotations

import numpy as np

from ..covariance.kernel_table import squared_distances
from .space import Space

# In spacings. At this radius the bump's Fourier transform vanishes near the lattice's frequency,
# so a level is stationary to about 1%, and the lattice shows in neither map. Wendland functions
# with a support of 2.3 vary by 19%, which a hillshade of the standard deviation reveals.
SUPPORT = 1.8
FULL_SQUARED_SUM = np.pi * SUPPORT**2 / 7  # Σ φ² over a whole lattice
_FARTHEST = 30.0  # in supports: rounding stays under 1e-12


def bumps(knots: np.ndarray, supports: np.ndarray, points: np.ndarray) -> np.ndarray:
    """Each knot's function at each point, shape (knots, points)."""
    rest = _one_less_squared(knots, supports, points)
    np.maximum(rest, 0, out=rest)
    values = rest * rest
    values *= rest
    return values


def _one_less_squared(knots: np.ndarray, supports: np.ndarray, points: np.ndarray) -> np.ndarray:
    """1 - r², as one matrix product unless the knots lie so far apart that it would lose digits."""
    if len(knots):
        origin, unit = knots[0], supports[0]
        near, rates = (knots - origin) / unit, (unit / supports[:, None]) ** 2
        lengths = rates * np.einsum("ij,ij->i", near, near)[:, None]
        if lengths.max() < _FARTHEST**2:
            at = (points - origin).T / unit
            powers = np.vstack([at, np.einsum("ij,ij->j", at, at), np.ones(len(points))])
            return np.hstack([2 * rates * near, -rates, 1 - lengths]) @ powers
    return 1 - squared_distances(knots, points) / supports[:, None] ** 2


def home_knots(
    space: Space, points: np.ndarray, spacing: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Rows and columns of the knots that are nearest to some point, and each point's among them."""
    row, column = space.nearest_knots(points, spacing)
    first, home = _distinct(row, column)
    return row[first], column[first], home


def knots_reaching(space: Space, row: np.ndarray, column: np.ndarray, spacing: float) -> np.ndarray:
    """Every knot whose function reaches a point that is at home on one of these knots."""
    rows, columns = space.knots_around(row, column, spacing)
    first, which = _distinct(rows.ravel(), columns.ravel())
    knots = space.knots(rows.ravel()[first], columns.ravel()[first], spacing)
    which = which.reshape(rows.shape)
    offsets = knots[which] - space.knots(row, column, spacing)[:, None]
    near = np.einsum("ijk,ijk->ij", offsets, offsets) < ((SUPPORT + 0.71) * spacing) ** 2
    return knots[np.unique(which[near])]


def _distinct(row: np.ndarray, column: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    # Wraps around only beyond 2³¹ spacings, where a clash needs an exact coincidence.
    _, first, inverse = np.unique((row << 32) + column, return_index=True, return_inverse=True)
    return first, inverse
