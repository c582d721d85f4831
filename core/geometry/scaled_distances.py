"""Distances from the centres of basis functions, in units of their round or oval supports."""

from __future__ import annotations

import numpy as np

from ..runtime.products import product
from .space import Space

_FARTHEST = 30.0  # in radii: rounding stays under 1e-12


def one_less_squared(
    space: Space, knots: np.ndarray, radii: np.ndarray, points: np.ndarray
) -> np.ndarray:
    """Return 1 - (distance / radius)², shape (knots, points).

    It is one matrix product, unless the knots lie so far apart that it would lose digits.
    """
    if len(knots):
        origin = knots[0]
        unit = radii[0]
        near = (knots - origin) / unit
        rates = (unit / radii[:, None]) ** 2
        lengths = rates * np.einsum("ij,ij->i", near, near)[:, None]
        if lengths.max() < _FARTHEST**2:
            at = (points - origin).T / unit
            powers = np.vstack([at, np.einsum("ij,ij->j", at, at), np.ones(len(points))])
            return product(np.hstack([2 * rates * near, -rates, 1 - lengths]), powers)
    return 1 - space.squared_distances(knots, points) / radii[:, None] ** 2


def one_less_weighted(knots: np.ndarray, rates: np.ndarray, points: np.ndarray) -> np.ndarray:
    """Return `one_less_squared` where each knot has its own 1 / radius² along each axis."""
    origin = points[0] if len(points) else 0.0
    knots = knots - origin
    at = (points - origin).T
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
    """Return distances, shape (centres, points), that are 1 on the ellipse with these radii."""
    along = product(axes, points.T)
    along -= np.sum(axes * centres, axis=1)[:, None]
    along *= along
    along *= (major**-2.0 - minor**-2.0)[:, None]
    scaled = space.squared_distances(centres, points) * minor[:, None] ** -2.0
    scaled += along
    return np.sqrt(np.maximum(scaled, 0, out=scaled), out=scaled)
