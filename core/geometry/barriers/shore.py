"""The distance to the outline of the water."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...runtime.lazy import lazy
from ..crs import Crs
from ..neighbours import Neighbours
from ..plane import Plane
from .barriers import OVER_WATER, Barriers, surroundings
from .segments import clipped, middles_of, segment_distances, shortened

_NEAREST = (1, 2, 3)  # pieces, among which the closest is found


@dataclass(frozen=True, eq=False)
class Shore:
    """Short pieces of the outline, on the plane."""

    plane: Plane
    pieces: np.ndarray

    @classmethod
    def of(cls, barriers: Barriers | None, coordinates: np.ndarray, crs: Crs) -> Shore | None:
        """Return the shore around some places, without the cuts that end a sea far from them."""
        if barriers is None:
            return None
        box = surroundings(coordinates[:, :2], crs, barriers.plane, 0.99 * OVER_WATER)
        real = clipped(barriers.shore, barriers.plane.embed(box), closed=False)
        return cls(barriers.plane, shortened(real, barriers.spacing)) if len(real) else None

    def distances(self, coordinates: np.ndarray) -> np.ndarray:
        """Return that of each place."""
        points = self.plane.embed(coordinates[:, :2])
        near = self._middles.nearest(points, _NEAREST[: len(self.pieces)])[1]
        offsets = (self.pieces[rows] - np.tile(points, 2) for rows in near.T)
        return np.min([segment_distances(v[:, :2], v[:, 2:]) for v in offsets], axis=0)

    @lazy
    def _middles(self) -> Neighbours:
        return Neighbours(middles_of(self.pieces))
