"""From polygons and lines in a layer's CRS to the `Barriers` that suit its points."""

from __future__ import annotations

from collections.abc import Sequence
from typing import cast

import numpy as np

from ..boxes import diameter
from ..crs import Crs, Reprojection
from ..plane import Plane
from ..sampling import default_taper_range
from .barriers import MOST_ACROSS, Barriers
from .segments import clipped, crossings, moved, ring_of, segments_of, shortened

# How far beyond the points the paths may go, in widths of the layer. Land costs nothing.
_OVER_WATER, _OVER_OPEN_GROUND = 1.0, 0.2
_FEWEST_SQUARES, _MOST_SQUARES = 12_000, 60_000
_SQUARES_PER_TAPER = 6.4
_PIECES, _SCANLINES = 400, 4096


def is_flat(coordinates: np.ndarray, crs: Crs) -> bool:
    """Whether these places are kriged on a plane, as barriers need."""
    return isinstance(crs.space_for(coordinates), Plane)


def reprojected(lines: Sequence[np.ndarray], reproject: Reprojection, crs: Crs) -> list[np.ndarray]:
    """In this CRS, with more vertices along any straight stretch that may bend."""
    longest = np.ptp(np.vstack(lines), axis=0).max() / _PIECES or 1.0
    dense = [np.vstack([shortened(segments_of([v]), longest)[:, :2], v[-1:]]) for v in lines]
    found = np.split(reproject(np.vstack(dense)), np.cumsum(list(map(len, dense)))[:-1])
    if crs.geographic and all(np.isfinite(line).all() for line in found):
        return [np.column_stack([np.unwrap(v[:, 0], period=360), v[:, 1]]) for v in found]
    return found


def barriers_for(
    coordinates: np.ndarray, crs: Crs, rings: Sequence[np.ndarray], lines: Sequence[np.ndarray]
) -> Barriers | None:
    """`rings` bound the water, and do not overlap. None if there is no water near the points."""
    plane = cast(Plane, crs.space_for(crs.canonical(coordinates)))
    around = _surroundings(coordinates, crs, plane, _OVER_WATER if rings else _OVER_OPEN_GROUND)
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
    """Corners of the rings that meet the points' box and end near it: a lake's, but not a sea's."""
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


def _surroundings(coordinates: np.ndarray, crs: Crs, plane: Plane, widths: float) -> np.ndarray:
    """Two corners, as coordinates."""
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
    """The segments within a box of coordinates."""
    if not crs.geographic:
        return moved(clipped(segments_of(lines), box, closed=closed), plane.embed)
    turned = [line + [turn, 0] for line in lines for turn in (-360, 0, 360)]
    near = [v for v in turned if v[:, 0].min() < box[1, 0] and v[:, 0].max() > box[0, 0]]
    inside = clipped(segments_of(near), box, closed=closed)
    return moved(shortened(inside, np.ptp(box, axis=0).max() / _PIECES), plane.embed)


def _area(rings: np.ndarray, box: np.ndarray) -> float:
    """From the stretches of many lines that lie inside. Slivers along the box count for none."""
    if not (step := np.ptp(box[:, 1]) / _SCANLINES):
        return 0.0
    y, x = crossings(moved(rings, lambda ends: (ends - box[0]) / step + 0.5))
    x = x[np.lexsort((x, y))]
    area = float(np.sum(x[1::2] - x[::2])) * step**2
    return area if area > 1e-9 * np.prod(np.ptp(box, axis=0)) else 0.0
