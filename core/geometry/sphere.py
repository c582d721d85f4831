"""The sphere, for layers that cover a large part of the globe."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..messages import option, tr
from ..runtime.lazy import lazy
from .chart import Chart
from .globe import EARTH_RADIUS, directions, east_and_north
from .lattice import Lattice
from .space import Space


@dataclass(frozen=True)
class Sphere(Space):
    """Distances are chords of the globe, in metres."""

    stretch: tuple[float, float] = (0.0, 0.0)  # (a, 0): at the equator, as for the plane

    dimension = 3
    stretch_parameters = 1
    lattice_density = 0.8

    @property
    def radii(self) -> np.ndarray:
        """Of the stretched globe, along its three axes."""
        return EARTH_RADIUS * np.exp(self.stretch[0] * np.array([1, 1, -1]))

    @property
    def stretching(self) -> np.ndarray:
        return np.diag(self.radii / EARTH_RADIUS)

    def embed(self, coordinates: np.ndarray) -> np.ndarray:
        return directions(coordinates) * self.radii

    def frame(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        up = points / self.radii**2
        up /= np.linalg.norm(up, axis=1, keepdims=True)
        return east_and_north(up, np.arctan2(points[:, 1], points[:, 0]))

    def lattice(self, spacing: float, origin: Sequence[float] = ()) -> Lattice:
        return RingLattice(self, spacing, origin or (0.0,))

    def chart(self, points: np.ndarray) -> Chart | None:
        return Chart.around(points, self.radii)

    def stretched(self, parameters: Sequence[float]) -> Sphere:
        a, *oblique = map(float, parameters)
        if any(abs(b) > 1e-9 for b in oblique):
            raise InputError(
                tr("Over a large part of the globe, the azimuth in {option} must be 0 or 90. "
                   "For another direction, reproject the layer.", option=option("anisotropy"))
            )  # fmt: skip
        return replace(self, stretch=(a, 0.0))


@dataclass(frozen=True)
class RingLattice(Lattice):
    """Knots on rings of latitude. An address is a ring, and a place on that ring."""

    sphere: Sphere
    spacing: float
    origin: Sequence[float]  # the longitude of each ring's first knot, in degrees

    def nearest(self, points: np.ndarray) -> np.ndarray:
        x, y, z = (points / self.sphere.radii).T
        latitudes, arcs, last = self._meridian
        ring = np.rint(np.interp(np.arctan2(z, np.hypot(x, y)), latitudes, arcs)).astype(np.int64)
        ring = np.clip(ring, 0, last)
        count = self._ring(ring)[1]
        turn = np.arctan2(y, x) / (2 * np.pi) - self.origin[0] / 360
        return np.column_stack([ring, np.rint(turn * count).astype(np.int64) % count])

    def knots(self, addresses: np.ndarray) -> np.ndarray:
        latitude, count = self._ring(addresses[:, 0])
        longitude = self.origin[0] + 360 * addresses[:, 1] / count
        return self.sphere.embed(np.column_stack([longitude, np.degrees(latitude)]))

    def around(self, addresses: np.ndarray, reach: float) -> np.ndarray:
        # Beside a pole, whole rings are that near.
        rings = math.ceil(reach)
        places = math.ceil(np.pi * reach)
        down, across = np.mgrid[-rings : rings + 1, -places : places + 1].reshape(2, -1)
        ring, place = addresses.T
        near = np.clip(ring[:, None] + down, 0, self._meridian[2])
        counts = self._ring(near)[1]
        turn = place / self._ring(ring)[1]
        along = (np.rint(turn[:, None] * counts).astype(np.int64) + across) % counts
        return np.stack([near, along], axis=-1)

    @lazy
    def _meridian(self) -> tuple[np.ndarray, np.ndarray, int]:
        """Latitudes, the fractional ring at each, and the last ring. The poles lie at halves."""
        latitudes = np.linspace(-np.pi / 2, np.pi / 2, 721)
        wide, _, tall = self.sphere.radii
        steps = np.hypot(wide * np.diff(np.cos(latitudes)), tall * np.diff(np.sin(latitudes)))
        arcs = np.append(0, np.cumsum(steps))
        rings = max(math.ceil(arcs[-1] / self.spacing), 3)
        return latitudes, arcs * (rings / arcs[-1]) - 0.5, rings - 1

    def _ring(self, ring: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        latitudes, arcs, _ = self._meridian
        latitude = np.interp(ring, arcs, latitudes)
        count = np.rint(2 * np.pi * self.sphere.radii[0] * np.cos(latitude) / self.spacing)
        return latitude, np.maximum(count, 3).astype(np.int64)
