"""Where a layer lies: boxes (xmin, ymin, xmax, ymax) on the plane and the globe, and UTM zones."""

from __future__ import annotations

import numpy as np

from .crs import Crs

_GLOBAL_GAP = 45  # degrees; longitudes with no wider gap go all the way round

_LATITUDES = (-80, 84)
_FARTHEST = 10  # degrees of arc from the zone's meridian, where lengths are 1.5% too long


def data_box(coordinates: np.ndarray, crs: Crs) -> np.ndarray:
    """Return the smallest box around the points. Across the antimeridian, its east passes 180."""
    x, y = coordinates.T[:2]
    west, east = _longitude_range(x) if crs.geographic else (x.min(), x.max())
    return np.array([west, y.min(), east, y.max()])


def _beside(boxes: np.ndarray, box: np.ndarray) -> np.ndarray:
    """Return geographic boxes (k, 4), each turned by whole circles to lie nearest to `box`."""
    turns = np.round((box[0] + box[2] - boxes[:, 0] - boxes[:, 2]) / 720)
    return boxes + 360 * turns[:, None] * np.array([1, 0, 1, 0])


def union(boxes: np.ndarray, near: np.ndarray, crs: Crs) -> np.ndarray:
    """Return the box around boxes (k, 4), on the same side of the antimeridian as `near`."""
    boxes = _beside(boxes, near) if crs.geographic else boxes
    return np.concatenate([boxes[:, :2].min(axis=0), boxes[:, 2:].max(axis=0)])


def eastward(box: np.ndarray, crs: Crs) -> np.ndarray:
    """Return a user's box with its east beyond its west: 170 to -170 becomes 170 to 190."""
    return box + [0, 0, 360, 0] if crs.geographic and box[0] > 0 > box[2] else box


def overlaps(first: np.ndarray, second: np.ndarray, crs: Crs) -> bool:
    """Return whether two boxes share a point."""
    if crs.geographic:
        first = _beside(first[None], second)[0]
    return bool((first[:2] <= second[2:]).all() and (second[:2] <= first[2:]).all())


def covering_box(coordinates: np.ndarray, crs: Crs) -> np.ndarray:
    """Return the points' box, widened if they are one point or lie along one axis."""
    box = data_box(coordinates, crs)
    sides = box[2:] - box[:2]
    least = sides.max() / 10 or (0.001 if crs.geographic else 100.0)
    margins = np.where(sides < least / 100, least / 2, 0)
    return box + np.concatenate([-margins, margins])


def with_margin(box: np.ndarray, margin: float, crs: Crs) -> np.ndarray:
    """Return the box with a margin. Half a cell puts gridded points at the cells' centres."""
    grown = box + margin * np.array([-1, -1, 1, 1])
    if crs.geographic:
        grown[[1, 3]] = np.clip(grown[[1, 3]], -90, 90)
        if grown[2] - grown[0] > 360:
            grown[[0, 2]] = box[0], box[0] + 360
    return grown


def grown_to_hold(box: np.ndarray, other: np.ndarray, cell: float, crs: Crs) -> np.ndarray:
    """Return the box with as many whole cells added on each side as the other box needs."""
    outward = np.array([-1, -1, 1, 1])
    beyond = outward * (union(other[None], box, crs) - box)
    grown = box + outward * cell * np.ceil(np.maximum(beyond, 0) / cell)
    if crs.geographic and grown[2] - grown[0] > 360:
        grown[[0, 2]] = box[[0, 2]]
    return with_margin(grown, 0, crs)


def _longitude_range(longitudes: np.ndarray) -> tuple[float, float]:
    low, high = longitudes.min(), longitudes.max()
    if high - low <= 180:
        return low, high
    around = np.sort((longitudes + 180) % 360 - 180)
    gaps = np.diff(around, append=around[0] + 360)
    widest = gaps.argmax()
    if gaps[widest] < _GLOBAL_GAP:
        return (0.0, 360.0) if low >= 0 and high <= 360 else (-180.0, 180.0)
    if high - low <= 360 - gaps[widest] + 1e-9:
        return low, high
    west = around[(widest + 1) % len(around)]
    return west, west + 360 - gaps[widest]


def unwrapped_rings(rings: list[np.ndarray]) -> list[np.ndarray]:
    """Rejoin a polygon that was torn in two at the antimeridian, or around a pole."""
    shell, *holes = (ring.copy() for ring in rings)
    shell[:, 0] = np.unwrap(shell[:, 0], period=360)
    first = shell[0, 0]
    last = shell[-1, 0]
    west = shell[:, 0].min()
    if (shell == rings[0]).all():
        return rings
    if abs(last - first) > 180:
        pole = np.copysign(90, shell[:, 1].mean())
        shell = np.vstack([shell, [last, pole], [first, pole], shell[0]])
    for hole in holes:
        hole[:, 0] = (hole[:, 0] - west) % 360 + west
    return [shell, *holes]


def utm_code(coordinates: np.ndarray) -> str | None:
    """Return the zone of the layer's middle on WGS 84, or None if it is too wide or polar."""
    west, south, east, north = data_box(coordinates, Crs(geographic=True))
    zone = int(((west + east) / 2 + 180) % 360 // 6) % 60 + 1
    off = (coordinates[:, 0] - (6 * zone - 183) + 180) % 360 - 180
    widest = np.max(abs(off) * np.cos(np.radians(coordinates[:, 1])))
    if widest > _FARTHEST or south < _LATITUDES[0] or north > _LATITUDES[1]:
        return None
    return f"EPSG:{(32600 if south + north >= 0 else 32700) + zone}"
