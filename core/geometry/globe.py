"""Longitudes and latitudes as places on the Earth."""

from __future__ import annotations

import numpy as np

EARTH_RADIUS = 6371008.8  # metres
_EQUATORIAL_RADIUS = 6378137.0
_ECCENTRICITY_SQUARED = 6.69437999014e-3


def directions(coordinates: np.ndarray) -> np.ndarray:
    """Return unit vectors from the centre of the Earth, with a last axis of 3."""
    longitude = np.radians(coordinates[..., 0] % 360)
    latitude = np.radians(coordinates[..., 1])
    ring = np.cos(latitude)
    return np.stack([ring * np.cos(longitude), ring * np.sin(longitude), np.sin(latitude)], axis=-1)


def on_ellipsoid(coordinates: np.ndarray) -> np.ndarray:
    """Return positions on the WGS 84 ellipsoid, in metres from its centre."""
    up = directions(coordinates)
    normal = _EQUATORIAL_RADIUS / np.sqrt(1 - _ECCENTRICITY_SQUARED * up[:, 2:] ** 2)
    return up * normal * [1, 1, 1 - _ECCENTRICITY_SQUARED]


def east_and_north(up: np.ndarray, longitude: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return unit vectors along the ground, for longitudes in radians."""
    east = np.column_stack([-np.sin(longitude), np.cos(longitude), np.zeros(len(up))])
    return east, np.cross(up, east)
