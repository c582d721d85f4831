"""The shore that holds a layer and the walls within it, on the plane that it is kriged in."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass, fields
from functools import lru_cache
from typing import Any

import numpy as np

from ...runtime.lazy import lazy
from ..plane import Plane
from .faces import LAND, PIXELS, Faces
from .segments import SegmentIndex, moved, ring_of, segments_of

MOST_ACROSS = 20_000  # squares, along a river that is long and thin
_MOST_SQUARES = 1_000_000
_MARGIN = 2.31830989  # in pixels, and odd, so that no round coordinate falls on a pixel's centre
_ON_LINE = 1e-5  # in pixels


@dataclass(frozen=True, eq=False)
class Barriers:
    """Lengths are embedded. It is small to send, and each process makes its own `faces`."""

    plane: Plane  # without a stretch
    box: np.ndarray  # (2, 2) the lower and the upper corner of the ground that paths may use
    spacing: float  # the side of a square of the `faces`
    shore: np.ndarray  # rings, clipped to the box. Inside an odd number is water.
    walls: np.ndarray
    extent: np.ndarray  # corners, as coordinates, that a map of the water should reach; or no rows

    def __hash__(self) -> int:
        return hash(self._digest)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Barriers) and self._digest == other._digest

    def __reduce__(self) -> tuple[Any, ...]:
        return Barriers, tuple(getattr(self, each.name) for each in fields(self))

    @lazy
    def built(self) -> dict[Any, Any]:
        """What has been built on these barriers in this process. It lasts as long as they do."""
        return _built_on(self)

    @property
    def faces(self) -> Faces:
        """The squares of the grid, as the barriers cut them."""
        return self.built.get(Faces) or self.built.setdefault(Faces, _faces_of(self))

    def is_sound(self) -> bool:
        """Whether parts that were read from a file make a grid of a size that can be built."""
        segments = self.shore, self.walls
        if self.box.shape != (2, 2) or any(each.shape[1:] != (4,) for each in segments):
            return False
        ends, sides = np.vstack(segments).reshape(-1, 2), np.diff(self.box, axis=0) / self.spacing
        return bool(
            self.extent.shape in ((0, 2), (2, 2))
            and ((ends >= self.box[0]) & (ends <= self.box[1])).all()
            and ((sides > 0) & (sides <= MOST_ACROSS + 1)).all()
            and (len(self.shore) or sides.prod() < _MOST_SQUARES)
        )

    def in_pixels(self, points: np.ndarray) -> np.ndarray:
        """As `Faces` takes them."""
        return (points - self.box[0]) * (PIXELS / self.spacing) + _MARGIN

    def from_squares(self, squares: np.ndarray) -> np.ndarray:
        """The points at these columns and rows, which are whole at a square's centre."""
        return self.box[0] + (squares + ((PIXELS - 1) / 2 - _MARGIN) / PIXELS) * self.spacing

    def locate(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each point's face or LAND, and its column and row. One just ashore is moved afloat."""
        faces, pixels = self.faces.nearest(self.in_pixels(points))
        return faces, (pixels - (PIXELS - 1) / 2) / PIXELS

    def parts_at(self, points: np.ndarray, *, strictly: bool = False) -> np.ndarray:
        """A number that points share if a path joins them, or LAND. `strictly`, all land counts."""
        faces = self.locate(points)[0]
        if strictly:
            faces[~self.faces.is_afloat(self.in_pixels(points))] = LAND
        return np.where(faces == LAND, LAND, self.faces.parts[faces])

    def waters_of(self, coordinates: np.ndarray) -> Waters:
        """Those that hold any of these places."""
        return Waters(self, np.setdiff1d(self.parts_at(self.plane.embed(coordinates)), LAND))

    def on_walls(self, points: np.ndarray) -> np.ndarray:
        """Which points lie on a wall, and so on neither side of it."""
        index = SegmentIndex(moved(self.walls, self.in_pixels), 1.0)
        return index.distances(self.in_pixels(points)) < _ON_LINE

    def separate(self, points: np.ndarray, others: np.ndarray) -> np.ndarray:
        """Whether a barrier lies between each point and each of its others, shape (n, k, 2)."""
        reach = max(np.linalg.norm(others - points[:, None], axis=2).max(), self.spacing)
        return SegmentIndex(np.vstack([self.shore, self.walls]), reach).crossed(points, others) > 0

    @lazy
    def _digest(self) -> bytes:
        digest = hashlib.sha256(repr((self.plane, self.spacing, len(self.shore))).encode())
        for part in (self.box, self.shore, self.walls):
            digest.update(np.ascontiguousarray(part, dtype=float).tobytes())
        return digest.digest()


@dataclass(frozen=True, eq=False)
class Waters:
    """The parts inside the shore that have data. Of the others nothing is known."""

    barriers: Barriers
    parts: np.ndarray

    def hold(self, coordinates: np.ndarray, *, strictly: bool = False) -> np.ndarray:
        """A flag for each place. Unless `strictly`, one that is just ashore counts."""
        is_held = np.isfinite(coordinates).all(axis=1)
        points = self.barriers.plane.embed(coordinates[is_held])
        found = self.barriers.parts_at(points, strictly=strictly)
        is_held[is_held.copy()] = np.isin(found, self.parts)
        return is_held


@lru_cache(maxsize=1)
def _built_on(barriers: Barriers) -> dict[Any, Any]:
    """Give equal barriers one store, since a helper gets a new copy of them with each task."""
    return {}


def _faces_of(barriers: Barriers) -> Faces:
    shore = barriers.shore if len(barriers.shore) else segments_of([ring_of(barriers.box)])
    columns, rows = (barriers.in_pixels(barriers.box[1]) + _MARGIN) // PIXELS + 1
    shore, walls = (moved(each, barriers.in_pixels) for each in (shore, barriers.walls))
    return Faces(shore, walls, (int(columns), int(rows)))
