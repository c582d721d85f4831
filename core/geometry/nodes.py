"""Nodes that stand for polygons and for raster cells."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from .crs import Crs

# The closed or open rings, each (k, 2), of every part and hole of a valid polygon.
Rings = Sequence[np.ndarray]

_NODES_PER_SPACING = 3  # fewer would overstate the standard deviation of the mean
# Enough where that excess is taken out. A whole number would keep in step with gridded data.
_EVEN_NODES_PER_SPACING = 1.5
_MOST_NODES, _MOST_PER_POINT = 5000, 16  # whichever is more
_FEWEST_ROWS = 8  # or up to twice as many, once a polygon is wider than the data's spacing
_ROUGH_ROWS = 64
PROBES = 32
_ALONG = (np.arange(PROBES) + 0.5) / PROBES
_ACROSS = (0.5 + np.arange(PROBES) * (math.sqrt(5) - 1) / 2) % 1
_FEWEST_IN_CELL, _MOST_IN_CELL = 5, 1000  # a side


def most_nodes(points: int) -> int:
    """Return the most nodes for one area, so that a cluster's spacing does not fill it all."""
    return max(_MOST_PER_POINT * points, _MOST_NODES)


class Outline:
    """A polygon, which scan lines cross. If its rings enclose nothing, it has no nodes."""

    def __init__(self, rings: Rings, crs: Crs) -> None:
        rings = [np.asarray(ring, dtype=float)[:, :2] for ring in rings if len(ring) > 2]
        rings = rings if all(np.isfinite(ring).all() for ring in rings) else []
        edges = [np.hstack([ring, np.vstack([ring[1:], ring[:1]])]) for ring in rings]
        self._edges = np.concatenate([np.empty((0, 4)), *edges])
        self._crs = crs
        self._bands = _occupied_bands(rings)
        self._height = float(np.sum(self._bands[:, 1] - self._bands[:, 0]))
        self._rough = self._crossings(self._height / _ROUGH_ROWS)
        _, left, right, thickness = self._rough
        self._ends = np.cumsum((right - left) * thickness * crs.ground_widths(self._rough[0]))
        self.area = float(self._ends[-1]) if len(left) else 0.0

    def probes(self) -> np.ndarray:
        """Return a few places that are spread evenly over a polygon with an area."""
        y, left, right, _ = self._rough[:, np.searchsorted(self._ends, _ALONG * self.area)]
        return np.column_stack([left + _ACROSS * (right - left), y])

    def spans(self, spacing: float, most: int) -> np.ndarray:
        """Return the rows of nodes, for `nodes_of_spans`. `spacing` is that of the data inside."""
        if not self.area > 0:
            return np.empty((5, 0))
        side = math.sqrt(self.area)
        rows = min(max(_FEWEST_ROWS * side / spacing, _FEWEST_ROWS), 2 * _FEWEST_ROWS)
        step = max(min(spacing / _EVEN_NODES_PER_SPACING, side / rows), side / math.sqrt(most))
        y, left, right, thickness = self._crossings(min(step, self._height / rows))
        lengths = (right - left) * self._crs.ground_widths(y)
        counts = np.maximum(np.rint(lengths / step), 1)
        return np.array([y, left, right, lengths * thickness, counts])[:, lengths > 0]

    def _crossings(self, step: float) -> np.ndarray:
        """Return y, left, right and thickness of where lines are inside, by the even-odd rule."""
        low, high = self._bands.T
        counts = np.ceil((high - low) / (step or 1) * (1 - 1e-9)).astype(int)
        band, place = _ranges(counts)
        thickness = ((high - low) / counts)[band]
        levels = low[band] + (place + 0.5) * thickness
        first, last = np.searchsorted(levels, np.sort(self._edges[:, 1::2], axis=1).T)
        edge, place = _ranges(last - first)
        line = first[edge] + place
        (x0, y0, x1, y1) = self._edges[edge].T
        x = x0 + (levels[line] - y0) / (y1 - y0) * (x1 - x0)
        order = np.lexsort([x, line])
        line = line[order[::2]]
        x = x[order]
        return np.array([levels[line], x[::2], x[1::2], thickness[line]])


def nodes_of_spans(spans: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the nodes' coordinates, the area that each stands for, and its span.

    The rows of `spans` are y, left, right, the area on the ground and the number of nodes.
    """
    y, left, right, areas, counts = spans
    span, place = _ranges(counts.astype(int))
    x = left[span] + (place + 0.5) * ((right - left) / counts)[span]
    return np.column_stack([x, y[span]]), (areas / counts)[span], span


def cell_offsets(size: float, spacing: float, most: int) -> np.ndarray:
    """Return nodes of a cell, as fractions of its sides from its centre."""
    wanted = max(math.ceil(_NODES_PER_SPACING * size / spacing), _FEWEST_IN_CELL)
    side = min(wanted, math.isqrt(most), _MOST_IN_CELL)
    along = (np.arange(side) + 0.5) / side - 0.5
    return np.column_stack([np.tile(along, side), np.repeat(along, side)])


def _occupied_bands(rings: Rings) -> np.ndarray:
    """Return the intervals of y that the rings cover, so that no rows lie between islands."""
    bands: list[list[float]] = []
    for low, high in sorted((ring[:, 1].min(), ring[:, 1].max()) for ring in rings):
        if bands and low <= bands[-1][1]:
            bands[-1][1] = max(bands[-1][1], high)
        elif high > low:
            bands.append([low, high])
    return np.array(bands).reshape(-1, 2)


def _ranges(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return each entry's run and its place in that, for runs of these lengths end to end."""
    runs = np.repeat(np.arange(len(counts)), counts)
    return runs, np.arange(len(runs)) - (np.cumsum(counts) - counts)[runs]
