"""Anisotropy as a stretch of space that keeps areas: for a whole layer, or place by place.

A stretch (a, b) multiplies east and north by expm([a b; b -a]). A local shape is the symmetric
3 × 3 matrix of the Paciorek-Schervish covariance, stored as its upper triangle.
"""

from __future__ import annotations

import numpy as np

from .space import Space

UPPER = np.triu_indices(3)
_FLAT = 1e-12


def stretch_for(azimuth: float, ratio: float) -> tuple[float, float]:
    """Return the stretch that keeps areas, for a major axis so many degrees east of north."""
    size = np.log(ratio) / 2
    angle = 2 * np.radians(azimuth)
    return float(size * np.cos(angle)), float(-size * np.sin(angle))


def anisotropy_of(space: Space) -> tuple[float, float]:
    """Return the azimuth and the ratio: the inverse of `stretch_for`."""
    a, b = space.stretch
    return float(np.degrees(np.arctan2(-b, a)) / 2 % 180), float(np.exp(2 * np.hypot(a, b)))


def squaring_stretch(points: np.ndarray) -> tuple[float, float]:
    """Return the stretch under which flat points spread alike in all directions.

    Points on a straight line get none. A long axis that is nearly x or y is taken to be that.
    """
    variances, axes = np.linalg.eigh(np.cov(points.T)) if len(points) > 2 else (np.zeros(2), None)
    if axes is None or variances[0] <= _FLAT * variances[1]:
        return 0.0, 0.0
    along_axes = np.var(points, axis=0)
    if along_axes.min() < 2 * variances[0]:
        return stretch_for(
            90.0 * (along_axes[0] > along_axes[1]), np.sqrt(along_axes.max() / along_axes.min())
        )
    return stretch_for(np.degrees(np.arctan2(*axes[:, 1])), np.sqrt(variances[1] / variances[0]))


def stretch_along(stretch: tuple[float, float], azimuths: np.ndarray | float) -> np.ndarray:
    """Return how much the stretch lengthens a step at each azimuth, in degrees east of north."""
    (a, b) = stretch
    doubled = 2 * np.radians(azimuths)
    size = max(np.hypot(a, b), 1e-300)
    toward = (b * np.sin(doubled) - a * np.cos(doubled)) / size
    return np.sqrt(np.cosh(2 * size) + np.sinh(2 * size) * toward)


def local_shapes(space: Space, points: np.ndarray, stretches: np.ndarray) -> np.ndarray:
    """Return (n, 6) shapes from (n, 2) stretches: expm(-2 [a b; b -a]) along the ground."""
    a, b = -2 * stretches.T[:, :, None]
    padding = ((0, 0), (0, 3 - space.dimension))
    east, north = (np.pad(axis, padding) for axis in space.frame(points))
    size = np.maximum(np.hypot(a, b), 1e-12)
    i, j = UPPER
    easts = east[:, i] * east[:, j]
    norths = north[:, i] * north[:, j]
    mixed = east[:, i] * north[:, j] + north[:, i] * east[:, j]
    traceless = np.sinh(size) / size * (a * (easts - norths) + b * mixed)
    return (i == j) + (np.cosh(size) - 1) * (easts + norths) + traceless


def locally_stretched(shapes: np.ndarray, offsets: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return h'S⁻¹h and |S|, for shapes S (6, pairs) and offsets h (dimension, pairs)."""
    xx, xy, xz, yy, yz, zz = shapes
    x, y, *rest = offsets
    determinant = xx * yy - xy * xy
    form = yy * x * x - 2 * xy * x * y + xx * y * y
    if rest:
        z = rest[0]
        co_x = xy * yz - xz * yy
        co_y = xy * xz - xx * yz
        form = (
            zz * form - (yz * x - xz * y) ** 2 + z * (2 * (co_x * x + co_y * y) + determinant * z)
        )
        determinant = zz * determinant + xz * co_x + yz * co_y
    return np.maximum(form, 0) / determinant, determinant


def stretch_rates(
    points: np.ndarray, east: np.ndarray, north: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Return how the squared distances among some neighbouring points grow with a, and with b.

    `east` and `north` are the space's `frame` at any of them.
    """
    x, y = (np.subtract.outer(along, along) for along in (points @ east, points @ north))
    return 2 * (x * x - y * y), 4 * x * y
