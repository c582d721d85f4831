"""Distances from the centres of basis functions, in units of their round or oval supports."""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import cdist

from ..runtime.products import product
from .space import Space

_FARTHEST = 30.0  # in radii: rounding stays under 1e-12


def one_less_squared(
    space: Space, knots: np.ndarray, radii: np.ndarray, points: np.ndarray
) -> np.ndarray:
    """1 - (distance / radius)², shape (knots, points).

    It is one matrix product, unless the knots lie so far apart that it would lose digits.
    """
    if len(knots) and space.is_straight:
        origin, unit = knots[0], radii[0]
        near, rates = (knots - origin) / unit, (unit / radii[:, None]) ** 2
        lengths = rates * np.einsum("ij,ij->i", near, near)[:, None]
        if lengths.max() < _FARTHEST**2:
            at = (points - origin).T / unit
            powers = np.vstack([at, np.einsum("ij,ij->j", at, at), np.ones(len(points))])
            return product(np.hstack([2 * rates * near, -rates, 1 - lengths]), powers)
    return 1 - space.squared_distances(knots, points) / radii[:, None] ** 2


def one_less_weighted(knots: np.ndarray, rates: np.ndarray, points: np.ndarray) -> np.ndarray:
    """The same, where each knot has a rate of 1 / radius² along each axis."""
    origin = points[0] if len(points) else 0.0
    knots, at = knots - origin, (points - origin).T
    lengths = np.sum(rates * knots**2, axis=1, keepdims=True)
    powers = np.vstack([at, at**2, np.ones(len(points))])
    result = product(np.hstack([2 * rates * knots, -rates, 1 - lengths]), powers)
    if len(far := np.flatnonzero(lengths > _FARTHEST**2)):
        axes = zip(rates[far].T, knots[far].T, at)
        result[far] = 1 - sum(rate[:, None] * np.subtract.outer(*pair) ** 2 for rate, *pair in axes)
    return result


def elliptical(
    space: Space,
    centres: np.ndarray,
    axes: np.ndarray,
    major: np.ndarray,
    minor: np.ndarray,
    points: np.ndarray,
) -> np.ndarray:
    """Shape (centres, points): 1 on the ellipse with these radii along and across each axis.

    A detour lengthens it in the same proportion as the distance.
    """
    along = product(axes, points.T)
    along -= np.sum(axes * centres, axis=1)[:, None]
    along *= along
    along *= (major**-2.0 - minor**-2.0)[:, None]
    straight = cdist(centres, points, "sqeuclidean")
    scaled = straight * minor[:, None] ** -2.0
    scaled += along
    if not space.is_straight:
        scaled *= space.squared_distances(centres, points) / np.where(straight > 0, straight, 1)
    return np.sqrt(np.maximum(scaled, 0, out=scaled), out=scaled)
