"""Paths from face to face, and the interpolation from faces to points. Lengths are in squares."""

from __future__ import annotations

import math
from functools import cache

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from .faces import Faces
from .segments import counted

_LONGEST_STEP = 3
# The steps within one eighth of the compass. Their mirror images make 32 directions.
_DIRECTIONS = np.array([[1, 0], [3, 1], [2, 1], [3, 2], [1, 1]])
# Between two of them, the length of the shortest path is linear in the offset.
_NORMALS = np.array(
    [
        np.linalg.solve(pair, np.hypot(*pair.T))
        for pair in map(np.array, zip(_DIRECTIONS, _DIRECTIONS[1:]))
    ]
)
_LEAST_SPREAD = 0.01  # squared: along a creek the faces say nothing of the slope across it


def steps_between(faces: Faces) -> dict[tuple[int, int], sparse.csr_matrix]:
    """Return which face leads to which without turning back, for each offset east or due north."""

    @cache
    def step(x: int, y: int) -> sparse.csr_matrix:
        if (x, y) == (0, 0):
            return sparse.identity(len(faces), dtype=bool, format="csr")
        ways = [step(x - 1, y) @ faces.east] if x else []
        if y:
            ways.append(step(x, y - 1) @ faces.north if y > 0 else step(x, y + 1) @ faces.north.T)
        return sum(ways[1:], ways[0])

    span = range(-_LONGEST_STEP, _LONGEST_STEP + 1)
    return {
        (x, y): step(x, y) for x in span for y in span if (x, y) > (0, 0) and math.gcd(x, y) == 1
    }


class Routes:
    """A graph of the faces, each of which stands at the centre of its square."""

    def __init__(self, faces: Faces) -> None:
        self._squares = faces.squares
        steps = steps_between(faces)
        links = [(each.tocoo(), math.hypot(*offset)) for offset, each in steps.items()]
        lengths = np.concatenate([np.full(each.nnz, length) for each, length in links])
        ends = [np.concatenate([getattr(each, end) for each, _ in links]) for end in ("row", "col")]
        half = sparse.csr_matrix((lengths, tuple(ends)), shape=(len(faces),) * 2)
        self._graph = (half + half.T).tocsr()
        self._sides = (faces.east + faces.north + (faces.east + faces.north).T).astype(float)

    def lengths(self, among: np.ndarray, sources: np.ndarray, limit: float) -> np.ndarray:
        """Measure the shortest paths from each source to each of the sorted faces it is `among`."""
        graph = self._graph if len(among) == len(self._squares) else self._graph[among][:, among]
        return dijkstra(graph, indices=np.searchsorted(among, sources), limit=limit)

    def blurred(self, among: np.ndarray, values: np.ndarray, width: float) -> np.ndarray:
        """Return each column diffused over these faces, to about this standard deviation.

        It takes two cycles of fast explicit diffusion (Grewenig, Weickert and Bruhn 2010).
        """
        sides = self._sides[among][:, among]
        counts = np.ravel(sides.sum(axis=1))
        flow = (sparse.diags(1 / np.maximum(counts, 4)) @ (sides - sparse.diags(counts))).tocsr()
        count = math.ceil(math.sqrt(3 * width**2 + 0.25) - 0.5)
        steps = 1 / np.cos(np.pi * (np.arange(count) + 0.5) / (2 * count + 1)) ** 2
        values = np.ascontiguousarray(values)
        for step in np.tile(steps * width**2 / steps.sum(), 2):
            values += (step * flow) @ values
        return values


def open_lengths(offsets: np.ndarray) -> np.ndarray:
    """Return `Routes.lengths` where there is no barrier: up to 1.3% over the straight line."""
    x, y = abs(offsets).T
    longer = np.maximum(x, y)
    shorter = np.minimum(x, y)
    return np.max([along * longer + across * shorter for along, across in _NORMALS], axis=0)


class Interpolation:
    """Quadratic splines over the 3 × 3 squares around a point, on its own side of every barrier."""

    def __init__(self, faces: Faces) -> None:
        self._squares = faces.squares
        east = faces.east
        north = faces.north
        half = east + north + east @ north + north @ east + east @ north.T + north.T @ east
        self.around = (half + half.T + sparse.identity(len(faces), dtype=bool)).tocsr()

    def weights(self, faces: np.ndarray, places: np.ndarray) -> sparse.csr_matrix:
        """Return the weights that interpolate at places in these faces, as (places, all faces)."""
        starts = self.around.indptr[faces]
        counts = self.around.indptr[faces + 1] - starts
        rows, steps = counted(counts)
        columns = self.around.indices[starts[rows] + steps]
        x, y = (self._squares[columns, axis] - places[rows, axis] for axis in (0, 1))
        weights = _spline(x) * _spline(y)
        weights /= np.bincount(rows, weights)[rows]
        weights *= _tilts(rows, weights, x, y)
        shape = len(faces), len(self._squares)
        return sparse.csr_matrix((weights, columns, np.append(0, np.cumsum(counts))), shape)


def _spline(offsets: np.ndarray) -> np.ndarray:
    far = abs(offsets)
    return (np.maximum(1.5 - far, 0) ** 2 - 3 * np.maximum(0.5 - far, 0) ** 2) / 2


def _tilts(rows: np.ndarray, weights: np.ndarray, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """Return factors that let one-sided weights follow a slope, or a shore would show steps."""

    def mean(values: np.ndarray) -> np.ndarray:
        return np.bincount(rows, weights * values)

    east = mean(x)
    north = mean(y)
    x, y = x - east[rows], y - north[rows]
    xx = mean(x * x) + _LEAST_SPREAD
    xy = mean(x * y)
    yy = mean(y * y) + _LEAST_SPREAD
    slopes = np.array([yy * east - xy * north, xx * north - xy * east]) / (xx * yy - xy * xy)
    return 1 - slopes[0, rows] * x - slopes[1, rows] * y
