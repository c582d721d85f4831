"""Nodes that stand for polygons and for raster cells."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from .crs import Crs

# The closed or open rings, each (k, 2), of every part and hole of a valid polygon.
Rings = Sequence[np.ndarray]

_NODES_PER_SPACING = 3  # fewer would overstate the standard deviation of the mean
_FEWEST_NODES = 256
_MOST_NODES = (5000, 1_000_000)  # for the smallest layers, and for the largest
_MOST_PER_POINT = 16
_FEWEST_ROWS = 16
_FEWEST_IN_CELL = 5  # a side


def most_nodes(points: int) -> int:
    """For one area. Clustered points have a short spacing, which must not set it everywhere."""
    return int(np.clip(_MOST_PER_POINT * points, *_MOST_NODES))


def polygon_nodes(
    rings: Rings, spacing: float, most: int, crs: Crs
) -> tuple[np.ndarray, np.ndarray]:
    """Coordinates, and the area that each stands for. `spacing` is that of the data."""
    rings = [np.asarray(ring, dtype=float)[:, :2] for ring in rings if len(ring) > 2]
    if not rings or not all(np.isfinite(ring).all() for ring in rings):
        return np.empty((0, 2)), np.empty(0)
    edges = np.concatenate([np.hstack([ring, np.roll(ring, -1, axis=0)]) for ring in rings])
    bands = _occupied_bands(rings)
    height = float(np.sum(bands[:, 1] - bands[:, 0]))
    _, left, right, thickness = _spans(edges, bands, height / 64)
    area = float(np.sum((right - left) * thickness))
    if not area > 0:
        return np.empty((0, 2)), np.empty(0)
    step = min(spacing / _NODES_PER_SPACING, math.sqrt(area / _FEWEST_NODES))
    step = max(step, math.sqrt(area / most))
    y, left, right, thickness = _spans(edges, bands, min(step, height / _FEWEST_ROWS))
    lengths = (right - left) * crs.ground_widths(y)
    counts = np.ceil(lengths / step).astype(int)
    span = np.repeat(np.arange(len(y)), counts)
    place = (np.arange(len(span)) - (np.cumsum(counts) - counts)[span] + 0.5) / counts[span]
    nodes = np.column_stack([left[span] + place * (right - left)[span], y[span]])
    return nodes, (lengths * thickness)[span] / counts[span]


def cell_offsets(size: float, spacing: float, most: int) -> np.ndarray:
    """Nodes of a cell, as fractions of its sides from its centre."""
    side = int(
        np.clip(math.ceil(_NODES_PER_SPACING * size / spacing), _FEWEST_IN_CELL, math.isqrt(most))
    )
    along = (np.arange(side) + 0.5) / side - 0.5
    return np.column_stack([np.tile(along, side), np.repeat(along, side)])


def _occupied_bands(rings: Rings) -> np.ndarray:
    """The intervals of y that the rings cover, so that no rows are spent between islands."""
    bands: list[list[float]] = []
    for low, high in sorted((ring[:, 1].min(), ring[:, 1].max()) for ring in rings):
        if bands and low <= bands[-1][1]:
            bands[-1][1] = max(bands[-1][1], high)
        elif high > low:
            bands.append([low, high])
    return np.array(bands).reshape(-1, 2)


def _spans(edges: np.ndarray, bands: np.ndarray, step: float) -> np.ndarray:
    """Rows of y, left, right and thickness: where scan lines are inside, by the even-odd rule."""
    spans = [np.empty((4, 0))]
    for low, high in bands:
        count = math.ceil((high - low) / step)
        thickness = (high - low) / count
        for y in low + (np.arange(count) + 0.5) * thickness:
            x0, y0, x1, y1 = edges[(edges[:, 1] <= y) != (edges[:, 3] <= y)].T
            left, right = np.sort(x0 + (y - y0) / (y1 - y0) * (x1 - x0)).reshape(-1, 2).T
            spans.append(
                np.array([np.full(len(left), y), left, right, np.full(len(left), thickness)])
            )
    return np.hstack(spans)
