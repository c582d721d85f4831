"""The shore that holds a layer and the walls within it, on the plane that it is kriged in."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import lru_cache
from typing import Any, cast

import numpy as np

from ...runtime.lazy import lazy
from ..boxes import diameter
from ..crs import Crs, Reprojection
from ..plane import Plane
from ..sampling import default_taper_range
from .faces import LAND, PIXELS, Faces
from .segments import SegmentIndex, clipped, crossings, moved, ring_of, segments_of, shortened

MOST_ACROSS = 20_000  # squares, along a river that is long and thin
_LARGEST_GRID = 1_000_000
_MARGIN = 2.31830989  # in pixels, and odd, so that no round coordinate falls on a pixel's centre
_ON_LINE = 1e-5  # in pixels

# How far beyond the points the paths may go, in widths of the layer. Land costs nothing.
OVER_WATER = 1.0
_OVER_OPEN_GROUND = 0.2
_FEWEST_SQUARES = 12_000
_MOST_SQUARES = 60_000
_SQUARES_PER_TAPER = 6.4
_PIECES = 400
_SCANLINES = 4096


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
        """Return whether parts that were read from a file make a grid that can be built."""
        segments = self.shore, self.walls
        if self.box.shape != (2, 2) or any(each.shape[1:] != (4,) for each in segments):
            return False
        ends = np.vstack(segments).reshape(-1, 2)
        sides = np.diff(self.box, axis=0) / self.spacing
        return bool(
            self.extent.shape in ((0, 2), (2, 2))
            and ((ends >= self.box[0]) & (ends <= self.box[1])).all()
            and ((sides > 0) & (sides <= MOST_ACROSS + 1)).all()
            and (len(self.shore) or sides.prod() < _LARGEST_GRID)
        )

    def in_pixels(self, points: np.ndarray) -> np.ndarray:
        """Return the points in pixels, as `Faces` takes them."""
        return (points - self.box[0]) * (PIXELS / self.spacing) + _MARGIN

    def from_squares(self, squares: np.ndarray) -> np.ndarray:
        """Return the points at these columns and rows, which are whole at a square's centre."""
        return self.box[0] + (squares + ((PIXELS - 1) / 2 - _MARGIN) / PIXELS) * self.spacing

    def locate(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return each point's face or LAND, and its column and row. One just ashore goes afloat."""
        faces, pixels = self.faces.nearest(self.in_pixels(points))
        return faces, (pixels - (PIXELS - 1) / 2) / PIXELS

    def parts_at(self, points: np.ndarray, *, strictly: bool = False) -> np.ndarray:
        """Number alike the points that a path joins, or LAND, as in `Waters.hold`."""
        faces = self.locate(points)[0]
        if strictly:
            faces[~self.faces.is_afloat(self.in_pixels(points))] = LAND
        return np.where(faces == LAND, LAND, self.faces.parts[faces])

    def waters_of(self, coordinates: np.ndarray) -> Waters:
        """Return the waters that hold any of these places."""
        return Waters(self, np.setdiff1d(self.parts_at(self.plane.embed(coordinates[:, :2])), LAND))

    def on_walls(self, points: np.ndarray) -> np.ndarray:
        """Flag the points that lie on a wall, and so on neither side of it."""
        index = SegmentIndex(moved(self.walls, self.in_pixels), 1.0)
        return index.distances(self.in_pixels(points)) < _ON_LINE

    def separate(self, points: np.ndarray, others: np.ndarray) -> np.ndarray:
        """Flag where a barrier lies between a point and each of its others, of shape (n, k, 2)."""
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
        """Flag the places in these waters. Unless `strictly`, one that is just ashore counts."""
        is_held = np.isfinite(coordinates).all(axis=1)
        points = self.barriers.plane.embed(coordinates[is_held, :2])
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


def is_flat(coordinates: np.ndarray, crs: Crs) -> bool:
    """Return whether these places are kriged on a plane, as barriers need."""
    return isinstance(crs.ground_for(coordinates[:, :2]), Plane)


def reprojected(lines: Sequence[np.ndarray], reproject: Reprojection, crs: Crs) -> list[np.ndarray]:
    """Return the lines in this CRS, with more vertices along any stretch that may bend."""
    longest = np.ptp(np.vstack(lines), axis=0).max() / _PIECES or 1.0
    dense = [np.vstack([shortened(segments_of([v]), longest)[:, :2], v[-1:]]) for v in lines]
    found = np.split(reproject(np.vstack(dense)), np.cumsum(list(map(len, dense)))[:-1])
    if crs.geographic and all(np.isfinite(line).all() for line in found):
        return [np.column_stack([np.unwrap(v[:, 0], period=360), v[:, 1]]) for v in found]
    return found


def barriers_for(
    coordinates: np.ndarray, crs: Crs, rings: Sequence[np.ndarray], lines: Sequence[np.ndarray]
) -> Barriers | None:
    """Return the barriers, or None if no water is near. `rings` bound it, and do not overlap."""
    coordinates = coordinates[:, :2]
    plane = cast(Plane, crs.ground_for(crs.canonical(coordinates)))
    around = surroundings(coordinates, crs, plane, OVER_WATER if rings else _OVER_OPEN_GROUND)
    shore = _embedded(rings, around, crs, plane, closed=True)
    walls = _embedded(lines, around, crs, plane, closed=False)
    outline = shore if rings else _embedded([ring_of(around)], around, crs, plane, closed=True)
    if not len(outline):
        return None
    box = np.array([outline.reshape(-1, 2).min(axis=0), outline.reshape(-1, 2).max(axis=0)])
    if not (area := _area(outline, box)):
        return None
    points = np.unique(plane.embed(coordinates), axis=0)
    wanted = default_taper_range(plane, points) / _SQUARES_PER_TAPER
    spacing = np.clip(wanted, np.sqrt(area / _MOST_SQUARES), np.sqrt(area / _FEWEST_SQUARES))
    spacing = float(max(spacing, np.ptp(box, axis=0).max() / MOST_ACROSS))
    walls = clipped(walls, box, closed=False)
    return Barriers(plane, box, spacing, shore, walls, _extent(rings, coordinates, around, crs))


def _extent(
    rings: Sequence[np.ndarray], coordinates: np.ndarray, around: np.ndarray, crs: Crs
) -> np.ndarray:
    """Return the corners of the rings that end near the points: a lake's, but not a sea's."""
    middle = around.mean(axis=0)
    low, high = (end(crs.offsets(coordinates, middle), axis=0) for end in (np.min, np.max))
    corners = [np.empty((0, 2))]
    for ring in rings:
        own = np.array([end(crs.offsets(ring, middle), axis=0) for end in (np.min, np.max)])
        if (
            (own[0] <= high).all()
            and (own[1] >= low).all()
            and (abs(own) < around[1] - middle).all()
        ):
            corners.append(middle + own)
    found = np.vstack(corners)
    return np.array([found.min(axis=0), found.max(axis=0)]) if len(found) else found


def surroundings(coordinates: np.ndarray, crs: Crs, plane: Plane, widths: float) -> np.ndarray:
    """Return two corners of the points' box, grown by so many of its widths."""
    offsets = crs.offsets(coordinates, np.array(plane.origin))
    reach = crs.in_coordinate_units(widths * diameter(plane.embed(coordinates)) or 1.0)
    margins = np.array(
        [reach / np.maximum(crs.ground_widths(np.array(plane.origin[1])), 0.1), reach]
    )
    box = plane.origin + np.array([offsets.min(axis=0) - margins, offsets.max(axis=0) + margins])
    if crs.geographic:
        box = box.clip([plane.origin[0] - 179, -90], [plane.origin[0] + 179, 90])
    return box


def _embedded(
    lines: Sequence[np.ndarray], box: np.ndarray, crs: Crs, plane: Plane, *, closed: bool
) -> np.ndarray:
    """Return the segments within a box of coordinates."""
    if not crs.geographic:
        return moved(clipped(segments_of(lines), box, closed=closed), plane.embed)
    turned = [line + [turn, 0] for line in lines for turn in (-360, 0, 360)]
    near = [v for v in turned if v[:, 0].min() < box[1, 0] and v[:, 0].max() > box[0, 0]]
    inside = clipped(segments_of(near), box, closed=closed)
    return moved(shortened(inside, np.ptp(box, axis=0).max() / _PIECES), plane.embed)


def _area(rings: np.ndarray, box: np.ndarray) -> float:
    """Measure the rings' area along scan lines, so that slivers beside the box count for none."""
    if not (step := np.ptp(box[:, 1]) / _SCANLINES):
        return 0.0
    y, x = crossings(moved(rings, lambda ends: (ends - box[0]) / step + 0.5))
    x = x[np.lexsort((x, y))]
    area = float(np.sum(x[1::2] - x[::2])) * step**2
    return area if area > 1e-9 * np.prod(np.ptp(box, axis=0)) else 0.0
