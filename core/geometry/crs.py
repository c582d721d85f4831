"""Coordinate reference systems, as far as the numerical code needs to know them."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from .globe import EARTH_RADIUS, directions
from .neighbours import Neighbours
from .plane import Plane
from .space import Space
from .sphere import Sphere
from .stacked import Stacked
from .third_axis import ThirdAxis, even_rate

# Within this distance of its centre, an azimuthal plane keeps distances true to 0.1%.
_TANGENT_REACH = 500e3
SHORT_UNITS = {"metre": "m", "Meter": "m", "kilometre": "km", "foot": "ft"}  # by PROJ's name


@dataclass(frozen=True)
class Crs:
    """What the numerical code needs to know of a coordinate reference system."""

    wkt: str = ""  # empty: unknown, taken as planar
    geographic: bool = False  # x is longitude and y latitude, in degrees
    unit: str = ""  # of lengths; "m" when geographic
    # Where it is meant to be used, as a box of its own coordinates. A model file has none.
    area: tuple[float, ...] | None = field(default=None, compare=False)
    third: ThirdAxis | None = field(default=None, compare=False)  # reprojection leaves it alone

    @property
    def axes(self) -> int:
        """The columns of an array of coordinates. The first two lie on the map."""
        return 2 if self.third is None else 3

    @property
    def name(self) -> str:
        """As its WKT gives it."""
        return "".join(self.wkt.split('"')[1:2])

    @property
    def metres(self) -> float | None:
        """In one `unit`, if that is known."""
        if self.unit == "m":
            return 1.0
        units = re.findall(r'UNIT\["([^"]+)",\s*([\d.eE+-]+)', self.wkt)
        own = (float(size) for name, size in units if SHORT_UNITS.get(name, name) == self.unit)
        return next(own, None)

    def space_for(self, coordinates: np.ndarray, ground: Space | None = None) -> Space:
        """Return the isotropic space that suits these locations, on any ground that is settled."""
        ground = ground or self.ground_for(coordinates[:, :2])
        if self.third is None:
            return ground
        third = coordinates[:, 2]
        rate = self.third.rate or even_rate(ground.embed(coordinates[:, :2]), third)
        origin = float(third.min()) if self.third.origin is None else self.third.origin
        return Stacked(ground, origin, rate)

    def ground_for(self, coordinates: np.ndarray) -> Space:
        """Return the plane or the sphere that suits these places on the map."""
        if not self.geographic:
            x, y = (coordinates.min(axis=0) + coordinates.max(axis=0)) / 2
            return Plane((float(x), float(y)))
        up = directions(coordinates)
        x, y, z = centre = up.mean(axis=0)
        if np.linalg.norm(up - centre, axis=1).max() * EARTH_RADIUS > _TANGENT_REACH:
            return Sphere()
        longitude, latitude = np.degrees([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))])
        return Plane((float(longitude), float(latitude)), geographic=True)

    def canonical(self, coordinates: np.ndarray) -> np.ndarray:
        """Return the coordinates with one spelling for each place."""
        if not self.geographic:
            return coordinates
        longitude, latitude, *rest = coordinates.T
        return np.column_stack([np.where(abs(latitude) == 90, 0, longitude % 360), latitude, *rest])

    def is_place(self, coordinates: np.ndarray) -> np.ndarray:
        """Flag the rows that are finite, and not beyond a pole."""
        finite = np.isfinite(coordinates).all(axis=1)
        return finite & (abs(coordinates[:, 1]) <= 90) if self.geographic else finite

    def offsets(self, coordinates: np.ndarray, origin: np.ndarray) -> np.ndarray:
        """Return the differences from an origin, with longitudes taken the short way round."""
        offsets = coordinates - origin
        if self.geographic:
            offsets[:, 0] = (offsets[:, 0] + 180) % 360 - 180
        return offsets

    def in_coordinate_units(self, length: float) -> float:
        """Convert a length along a meridian to the coordinates' unit, which may be degrees."""
        return math.degrees(length / EARTH_RADIUS) if self.geographic else length

    def ground_widths(self, y: np.ndarray) -> np.ndarray:
        """Return the ground that a step in x covers at these y, against the same step in y."""
        return np.cos(np.radians(np.clip(y, -90, 90))) if self.geographic else np.ones(np.shape(y))

    def nearness(self, points: np.ndarray, distance: float) -> Callable[[np.ndarray], np.ndarray]:
        """Return a test of which locations lie within a distance of the points on the ground."""
        embed: Callable[[np.ndarray], np.ndarray] = np.asarray
        if self.geographic:
            embed = directions
            distance = 2 * math.sin(min(distance / EARTH_RADIUS, math.pi) / 2)
        index = Neighbours(embed(points[:, :2]))

        def is_near(coordinates: np.ndarray) -> np.ndarray:
            near = np.isfinite(coordinates).all(axis=1)
            found = index.nearest(embed(coordinates[near, :2]), within=distance * (1 + 1e-9))[0]
            near[near.copy()] = np.isfinite(found)
            return near

        return is_near


Reprojection = Callable[[np.ndarray], np.ndarray]  # between CRSs; not finite where it fails
