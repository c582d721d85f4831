"""The ground that a layer's points cover: a concave outline around each site, with a margin.

The points are joined into triangles, and those that span empty ground are peeled off.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial import Delaunay

from ..runtime.lazy import lazy
from .boxes import diameter
from .crs import Crs
from .extents import data_box
from .sampling import thinned
from .space import Space

_WIDE = 2.5  # times the usual size of a triangle
_USUAL = 0.75  # a high quantile, so that it is the spacing of lines and not that along them
_STRINGY = 30  # the perimeter squared over the area, against that of a disc

_MOST_CORNERS = 8000
_MARGIN = 0.5  # of the size of a triangle
_SINGLE_FILE = 8  # widths of a strip: thinned to this spacing, its points form one row
_STEPS_PER_MARGIN, _MOST_STEPS = 6, 500_000  # along the outline


class Mesh:
    """Triangles, whose size is their longest side on the ground.

    One spans empty ground if it is much larger than those around it. Peeling goes from the outside
    in, so a bay opens and distant sites come apart, but a gap that points enclose stays.
    """

    def __init__(self, flat: np.ndarray, space: Space, points: np.ndarray) -> None:
        """`flat` are the `points` as a map shows them."""
        self._corners, self._neighbours = _triangulation(flat)
        # Shape (triangles, 3 sides, 2 ends). Each side lies opposite the corner of its number.
        self.ends = np.stack([np.roll(self._corners, shift, axis=1) for shift in (-1, 1)], axis=-1)
        first, second = points[self.ends.reshape(-1, 2).T]
        self._sides = space.paired_distances(first, second).reshape(-1, 3)
        self._sizes = self._sides.max(axis=1)
        sizes = self._sizes if len(self._sizes) else space.paired_distances(points[:1], points[-1:])
        self.usual_size = float(np.quantile(sizes, _USUAL))

    def peeled(self, usual_size: float) -> np.ndarray:
        """Flag the triangles that stay."""
        is_wide = self._sizes > _WIDE * np.maximum(self._local_sizes, usual_size)
        is_outside = np.append(np.zeros_like(is_wide), True)
        front = np.flatnonzero(is_wide & (self._neighbours < 0).any(axis=1))
        while len(front):
            is_outside[front] = True
            front = np.unique(self._neighbours[front])
            front = front[~is_outside[front]]
            front = front[is_wide[front]]
        return ~is_outside[:-1]

    def outline(self, is_kept: np.ndarray) -> np.ndarray:
        """Flag the sides between a kept triangle and the outside: shape (triangles, 3)."""
        return is_kept[:, None] & ~np.append(is_kept, False)[self._neighbours]

    def rim_size(self, is_kept: np.ndarray) -> float:
        """Return a size that three quarters of the outline's length have around them."""
        outline = self.outline(is_kept)
        sizes = self._local_sizes[np.nonzero(outline)[0]]
        order = np.argsort(sizes)
        lengths = np.cumsum(self._sides[outline][order])
        return float(sizes[order[np.searchsorted(lengths, lengths[-1] / 4)]]) if len(sizes) else 0.0

    def strip_width(self, is_kept: np.ndarray) -> float:
        """Return the mean width of the kept parts if they are long and thin, and otherwise 0."""
        half = self._sides[is_kept].sum(axis=1, keepdims=True) / 2
        area = np.sqrt(np.abs(half[:, 0] * (half - self._sides[is_kept]).prod(axis=1))).sum()
        perimeter = self._sides[self.outline(is_kept)].sum()
        is_stringy = perimeter**2 > _STRINGY * 4 * np.pi * area
        return float(max(2 * area / perimeter, 1e-6 * perimeter)) if is_stringy else 0.0

    @lazy
    def _local_sizes(self) -> np.ndarray:
        """The geometric mean size of the triangles around each one."""
        corners = self._corners.ravel()
        smooth = np.log(np.maximum(self._sizes, 1e-300))
        counts = np.maximum(np.bincount(corners), 1)
        for _ in range(2):
            smooth = (np.bincount(corners, smooth.repeat(3)) / counts)[self._corners].mean(axis=1)
        return np.exp(smooth)


def _triangulation(flat: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return each triangle's corners, and the triangle opposite each, or -1 for the outside."""
    if len(flat) < 3:
        return np.empty((0, 3), dtype=int), np.empty((0, 3), dtype=int)
    flat = (flat - flat.min(axis=0)) / (np.ptp(flat, axis=0).max() or 1)
    # Points on a straight line have no triangulation until they are shaken.
    found = Delaunay(flat + 1e-9 * np.random.default_rng(0).standard_normal(flat.shape))
    return found.simplices, found.neighbors


class Footprint:
    """`margin` is on the ground, in the unit of the CRS's lengths."""

    def __init__(
        self, coordinates: np.ndarray, crs: Crs, least_margin: float = 0.0, slack: float = 0.0
    ) -> None:
        """With `slack`, the coordinates stand for more points, which lie no farther from them."""
        self._crs = crs
        self._box = data_box(coordinates, crs)
        self._space = crs.space_for(coordinates)
        corners, dropped = self._thinned(self._unwrapped(coordinates))
        mesh = self._mesh(corners)
        usual = mesh.usual_size
        is_kept = mesh.peeled(usual)
        if width := mesh.strip_width(is_kept):  # survey lines: the usual size is their spacing
            single_file = thinned(self._space, self._space.embed(corners), _SINGLE_FILE * width)
            usual = max(usual, self._mesh(corners[single_file]).usual_size)
            is_kept = mesh.peeled(usual)
        self._outline = corners[mesh.ends[mesh.outline(is_kept)]]  # (edges, 2 ends, 2)
        self.margin = max(
            _MARGIN * max(usual, mesh.rim_size(is_kept)), dropped + slack, least_margin
        )
        self._corners = corners
        self._is_near = crs.nearness(np.vstack([corners, self._along_outline()]), self.margin)

    def covers(self, coordinates: np.ndarray) -> np.ndarray:
        """Flag the locations that lie within the outline or its margin."""
        covered = np.isfinite(coordinates).all(axis=1)
        known = np.flatnonzero(covered)
        rest = known[~_enclosed(self._unwrapped(coordinates[known]), self._outline)]
        covered[rest] = self._is_near(coordinates[rest])
        return covered

    def extremes(self) -> np.ndarray:
        """Return coordinates whose box holds the footprint, in this CRS or in another."""
        angles = np.radians(np.arange(0, 360, 45))
        steps = np.column_stack([np.cos(angles), np.sin(angles)])[:, None]
        widths = np.maximum(self._crs.ground_widths(self._corners[:, 1]), 0.01)
        reach = self._crs.in_coordinate_units(self.margin) / np.column_stack(
            [widths, np.ones_like(widths)]
        )
        places = (self._corners + steps * reach).reshape(-1, 2)
        return places[self._crs.is_place(places)]

    def _unwrapped(self, coordinates: np.ndarray) -> np.ndarray:
        """Return the places with longitudes that run without a break across the layer."""
        places = coordinates[:, :2].copy()
        if self._crs.geographic:
            west = (self._box[0] + self._box[2]) / 2 - 180
            places[:, 0] = (places[:, 0] - west) % 360 + west
        return places

    def _mesh(self, places: np.ndarray) -> Mesh:
        widths = max(float(self._crs.ground_widths(self._box[1::2].mean())), 1e-6)
        return Mesh(places * [widths, 1], self._space, self._space.embed(places))

    def _thinned(self, places: np.ndarray) -> tuple[np.ndarray, float]:
        """Return few enough places to triangulate quickly, and how far off any other lies."""
        if len(places) <= _MOST_CORNERS:
            return np.unique(places, axis=0), 0.0
        points = self._space.embed(places)
        rows = np.arange(len(places))
        spacing = diameter(points) / _MOST_CORNERS**1.5 or 1.0
        while len(rows) > _MOST_CORNERS:
            rows = rows[thinned(self._space, points[rows], spacing)]
            spacing *= max(len(rows) / _MOST_CORNERS, 1.5) ** 0.5
        gaps = self._space.neighbours(points[rows]).nearest(points)[0]
        return places[rows], 1.02 * float(gaps.max())

    def _along_outline(self) -> np.ndarray:
        first, second = self._outline[:, 0], self._outline[:, 1]
        lengths = self._space.paired_distances(self._space.embed(first), self._space.embed(second))
        step = max(self.margin / _STEPS_PER_MARGIN, lengths.sum() / _MOST_STEPS) or 1.0
        counts = np.ceil(lengths / step).astype(int)
        edge = np.repeat(np.arange(len(counts)), counts)
        share = (np.arange(len(edge)) - (np.cumsum(counts) - counts)[edge]) / counts[edge]
        return first[edge] + share[:, None] * (second - first)[edge]


def _enclosed(places: np.ndarray, edges: np.ndarray) -> np.ndarray:
    """Flag the places inside, by the even-odd rule. In order of y, an edge crosses one run."""
    order = np.argsort(places[:, 1], kind="stable")
    (x, y) = places[order].T.copy()
    odd = np.zeros(len(places), dtype=bool)
    runs = np.searchsorted(y, np.sort(edges[:, :, 1], axis=1))
    crossing = runs[:, 0] < runs[:, 1]
    for ((x0, y0), (x1, y1)), (start, stop) in zip(edges[crossing].tolist(), runs[crossing]):
        odd[start:stop] ^= x[start:stop] < x0 + (y[start:stop] - y0) * ((x1 - x0) / (y1 - y0))
    enclosed = np.empty_like(odd)
    enclosed[order] = odd
    return enclosed
