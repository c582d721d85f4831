"""The plane: projected coordinates, or a small part of the globe."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from .globe import EARTH_RADIUS, directions, east_and_north, on_ellipsoid
from .lattice import Lattice, SquareLattice
from .space import Space


@dataclass(frozen=True)
class Plane(Space):
    """Planar coordinates, or a geographic region on its azimuthal equidistant plane."""

    origin: tuple[float, float]  # the coordinates that are embedded at (0, 0)
    geographic: bool = False
    stretch: tuple[float, float] = (0.0, 0.0)  # (a, b): points are multiplied by expm([a b; b -a])

    dimension = 2

    def embed(self, coordinates: np.ndarray) -> np.ndarray:
        flat = self._project(coordinates) if self.geographic else coordinates - self.origin
        return flat @ self.stretching if any(self.stretch) else flat

    def frame(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return np.broadcast_to([1.0, 0.0], points.shape), np.broadcast_to([0.0, 1.0], points.shape)

    def lattice(self, spacing: float, origin: Sequence[float] = ()) -> Lattice:
        return SquareLattice(spacing, origin or (0.0, 0.0))

    def stretched(self, parameters: Sequence[float]) -> Plane:
        a, b = map(float, parameters)
        return replace(self, stretch=(a, b))

    def _project(self, coordinates: np.ndarray) -> np.ndarray:
        origin = np.array([self.origin])
        up = directions(origin)
        east, north = east_and_north(up, np.radians(origin[:, 0]))
        offset = on_ellipsoid(coordinates) - on_ellipsoid(origin)
        x, y = offset @ east[0], offset @ north[0]
        across = np.hypot(x, y)
        arc = EARTH_RADIUS * np.arctan2(across, EARTH_RADIUS + offset @ up[0])
        return np.column_stack([x, y]) * (arc / np.maximum(across, 1e-300))[:, None]
