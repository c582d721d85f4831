"""Where distances are measured: a plane or a sphere, stretched to remove anisotropy.

`embed` turns CRS coordinates into points whose Euclidean distance is the model's distance.
Each space also lays a near-uniform lattice of any spacing, addressed by (row, column).
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar, Union

import numpy as np

EARTH_RADIUS = 6371008.8
_EQUATORIAL_RADIUS = 6378137.0
_ECCENTRICITY_SQUARED = 6.69437999014e-3
# Within this distance of its centre, an azimuthal plane keeps distances true to 0.1%.
_TANGENT_REACH = 500e3


@dataclass(frozen=True)
class Plane:
    """Planar coordinates, or a geographic region on its azimuthal equidistant plane."""

    origin: tuple[float, float]
    geographic: bool = False
    stretch: tuple[float, float] = (0.0, 0.0)  # (a, b): points are multiplied by expm([a b; b -a])
    thinnest: ClassVar[float] = 0.97  # the lattice's least density, against the nominal one

    def embed(self, coordinates: np.ndarray) -> np.ndarray:
        """Points of shape (n, 2)."""
        flat = self._project(coordinates) if self.geographic else coordinates - self.origin
        if not any(self.stretch):
            return flat
        (a, b), size = self.stretch, np.hypot(*self.stretch)
        return flat @ (
            np.cosh(size) * np.eye(2) + np.sinh(size) / size * np.array([[a, b], [b, -a]])
        )

    def frame(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Unit vectors east and north at each point."""
        return np.broadcast_to([1.0, 0.0], points.shape), np.broadcast_to([0.0, 1.0], points.shape)

    def nearest_knots(self, points: np.ndarray, spacing: float) -> tuple[np.ndarray, np.ndarray]:
        """Row and column of the knot nearest to each point."""
        column, row = np.rint(points / spacing).astype(np.int64).T
        return row, column

    def knots(self, row: np.ndarray, column: np.ndarray, spacing: float) -> np.ndarray:
        """The points at these lattice addresses."""
        return np.stack([column, row], axis=-1) * spacing

    def knots_around(
        self, row: np.ndarray, column: np.ndarray, spacing: float
    ) -> tuple[np.ndarray, np.ndarray]:
        """Addresses, shape (n, k), that include every knot within 2.6 spacings of each knot."""
        down, across = np.mgrid[-2:3, -2:3].reshape(2, -1)
        return row[:, None] + down, column[:, None] + across

    def _project(self, coordinates: np.ndarray) -> np.ndarray:
        origin = np.array([self.origin])
        up = _directions(origin)
        east, north = _east_and_north(up, np.radians(origin[:, 0]))
        offset = _on_ellipsoid(coordinates) - _on_ellipsoid(origin)
        x, y = offset @ east[0], offset @ north[0]
        across = np.hypot(x, y)
        arc = EARTH_RADIUS * np.arctan2(across, EARTH_RADIUS + offset @ up[0])
        return np.column_stack([x, y]) * (arc / np.maximum(across, 1e-300))[:, None]


@dataclass(frozen=True)
class Sphere:
    """Chords of the globe, in metres. Knots stand on rings of latitude."""

    stretch: tuple[float, float] = (0.0, 0.0)  # (a, 0): at the equator, as for the plane
    thinnest: ClassVar[float] = 0.8

    @property
    def _radii(self) -> np.ndarray:
        return EARTH_RADIUS * np.exp(self.stretch[0] * np.array([1, 1, -1]))

    def embed(self, coordinates: np.ndarray) -> np.ndarray:
        """Points of shape (n, 3)."""
        return _directions(coordinates) * self._radii

    def frame(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Unit vectors east and north at each point."""
        up = points / self._radii**2
        up /= np.linalg.norm(up, axis=1, keepdims=True)
        return _east_and_north(up, np.arctan2(points[:, 1], points[:, 0]))

    def nearest_knots(self, points: np.ndarray, spacing: float) -> tuple[np.ndarray, np.ndarray]:
        """Ring, and place on the ring, of the knot nearest to each point."""
        x, y, z = (points / self._radii).T
        latitudes, arcs, last = self._meridian(spacing)
        row = np.rint(np.interp(np.arctan2(z, np.hypot(x, y)), latitudes, arcs)).astype(np.int64)
        row = np.clip(row, 0, last)
        count = self._ring(row, spacing)[1]
        return row, np.rint(np.arctan2(y, x) / (2 * np.pi) * count).astype(np.int64) % count

    def knots(self, row: np.ndarray, column: np.ndarray, spacing: float) -> np.ndarray:
        """The points at these lattice addresses."""
        latitude, count = self._ring(row, spacing)
        return self.embed(np.stack([360 * column / count, np.degrees(latitude)], axis=-1))

    def knots_around(
        self, row: np.ndarray, column: np.ndarray, spacing: float
    ) -> tuple[np.ndarray, np.ndarray]:
        """Addresses, shape (n, k), that include every knot within 2.6 spacings of each knot."""
        # Beside a pole, whole rings of up to 17 knots are that near.
        down, across = np.mgrid[-3:4, -8:9].reshape(2, -1)
        rows = np.clip(row[:, None] + down, 0, self._meridian(spacing)[2])
        counts = self._ring(rows, spacing)[1]
        turn = column / self._ring(row, spacing)[1]
        return rows, (np.rint(turn[:, None] * counts).astype(np.int64) + across) % counts

    def _meridian(self, spacing: float) -> tuple[np.ndarray, np.ndarray, int]:
        """Latitudes, the fractional ring at each, and the last ring. The poles lie at halves."""
        latitudes = np.linspace(-np.pi / 2, np.pi / 2, 721)
        wide, _, tall = self._radii
        steps = np.hypot(wide * np.diff(np.cos(latitudes)), tall * np.diff(np.sin(latitudes)))
        arcs = np.append(0, np.cumsum(steps))
        rings = max(math.ceil(arcs[-1] / spacing), 3)
        return latitudes, arcs * (rings / arcs[-1]) - 0.5, rings - 1

    def _ring(self, row: np.ndarray, spacing: float) -> tuple[np.ndarray, np.ndarray]:
        latitudes, arcs, _ = self._meridian(spacing)
        latitude = np.interp(row, arcs, latitudes)
        count = np.rint(2 * np.pi * self._radii[0] * np.cos(latitude) / spacing)
        return latitude, np.maximum(count, 3).astype(np.int64)


Space = Union[Plane, Sphere]


def space_for(coordinates: np.ndarray, geographic: bool) -> Space:
    """The isotropic space that suits these locations."""
    if not geographic:
        x, y = (coordinates.min(axis=0) + coordinates.max(axis=0)) / 2
        return Plane((float(x), float(y)))
    directions = _directions(coordinates)
    x, y, z = centre = directions.mean(axis=0)
    if np.linalg.norm(directions - centre, axis=1).max() * EARTH_RADIUS > _TANGENT_REACH:
        return Sphere()
    longitude, latitude = np.degrees([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))])
    return Plane((float(longitude), float(latitude)), geographic=True)


def stretch_for(azimuth: float, ratio: float) -> tuple[float, float]:
    """The area-preserving stretch for a major axis at `azimuth` degrees clockwise from north."""
    size, angle = np.log(ratio) / 2, 2 * np.radians(azimuth)
    return float(size * np.cos(angle)), float(-size * np.sin(angle))


def anisotropy_of(space: Space) -> tuple[float, float]:
    """Azimuth and ratio: the inverse of `stretch_for`."""
    a, b = space.stretch
    return float(np.degrees(np.arctan2(-b, a)) / 2 % 180), float(np.exp(2 * np.hypot(a, b)))


def diameter(points: np.ndarray) -> float:
    """The diagonal of the points' bounding box."""
    return float(np.linalg.norm(np.ptp(points, axis=0)))


def _directions(coordinates: np.ndarray) -> np.ndarray:
    longitude, latitude = np.radians(coordinates[..., 0] % 360), np.radians(coordinates[..., 1])
    ring = np.cos(latitude)
    return np.stack([ring * np.cos(longitude), ring * np.sin(longitude), np.sin(latitude)], axis=-1)


def _on_ellipsoid(coordinates: np.ndarray) -> np.ndarray:
    up = _directions(coordinates)
    normal = _EQUATORIAL_RADIUS / np.sqrt(1 - _ECCENTRICITY_SQUARED * up[:, 2:] ** 2)
    return up * normal * [1, 1, 1 - _ECCENTRICITY_SQUARED]


def _east_and_north(up: np.ndarray, longitude: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    east = np.column_stack([-np.sin(longitude), np.cos(longitude), np.zeros(len(up))])
    return east, np.cross(up, east)
