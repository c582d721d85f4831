"""Levels whose bumps follow the paths round barriers, and may also end in time or height.

Any basis gives a valid covariance, which a path's length inside a kernel does not. The ordinary
levels stay beside these, so the two variances at each scale say how much the barriers matter.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..geometry.barriers.barriers import Barriers
from ..geometry.boxes import Box
from ..geometry.metric import ENDLESS, Metric
from ..geometry.space import Space
from ..runtime import packed
from ..runtime.keyed_random import keys_of
from ..runtime.lazy import lazy
from ..runtime.products import gram
from ..runtime.run import Run
from .components import Amplitudes, Columns, Component, Correlation, Curve, Entries, Pairs, Sites
from .kernels import wendland2
from .levels import bumps_of
from .path_bumps import PathBumps

ALONG_PATHS = Metric(stretch=(0.0, 0.0))  # paths are found on the ground as it is
_KEY = -100  # in place of a level's number, as in `LatticeColumns.keys`
_LAYER_RADIUS = 1.8  # of the bumps along the third axis, in spacings of their knots
_LAYER_RANGE = 2.15  # in radii: `wendland2` then has the curvature of those bumps' covariance
_BYTES_PER_BUMP = 150_000  # they widen the fronts of every region, however small it is


@dataclass(frozen=True)
class PathLevel(Correlation):
    """One of a ladder of levels that are built together. Its metric has no anisotropy.

    Where the metric has a rate, each bump is multiplied by each of a row of bumps along the third
    axis, of the same radius. Their knots are the *layers*.
    """

    barriers: Barriers
    blocks: tuple[int, ...]  # of each level: the knots' spacing, in squares of the barriers' grid
    number: int  # its place among those
    bump_radius: float  # in blocks
    is_complete: bool = False  # whether it also has the bumps that meet no detour

    @property
    def radius(self) -> float:
        """That of its bumps, on the ground."""
        return self.bump_radius * self.blocks[self.number] * self.barriers.spacing

    @property
    def reach(self) -> float:
        """The longest path between two points that it correlates."""
        return 2 * self.radius

    def bumps(self, run: Run | None = None) -> PathBumps:
        """Return those of the whole ladder, which are built at the first call in each process."""
        built = self.barriers.built
        key = (self.blocks, self.bump_radius, self.is_complete)
        return built.get(key) or built.setdefault(key, PathBumps(self.barriers, *key, run or Run()))

    def matrix(self, pairs: Pairs, space: Space) -> np.ndarray:
        def on_ground() -> np.ndarray:
            values = self._values(pairs, space)
            return packed.pack(gram(values.T))

        matrix = pairs.kept(("on the ground", self), on_ground)
        if not (third := pairs.points_in(space)[:, 2:]).any():
            return matrix
        lags = packed.pack(abs(third - third.T))
        return matrix * wendland2(lags / (_LAYER_RANGE * self.radius))

    def averaged(self, pairs: Pairs, space: Space) -> Curve:
        """Return it by the distance along paths, for the share of the sites that it reaches."""
        presence = np.sum(self._values(pairs, space) ** 2) / len(pairs.sites)
        return lambda distance: presence * wendland2(distance / self.reach)

    def layers(self, third: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return the layers that reach each embedded time or height, and their bumps there."""
        places = third[:, None] * (_LAYER_RADIUS / self.radius)
        layers = np.floor(places) + np.arange(-1, 3)
        values = bumps_of(1 - ((places - layers) / _LAYER_RADIUS) ** 2)
        return layers.astype(np.int64), values / np.linalg.norm(values, axis=1, keepdims=True)

    @classmethod
    def lay_out(cls, components: Sequence[Component], space: Space, data: Sites) -> PathColumns:
        return PathColumns(components, space, data)

    @classmethod
    def solver_bytes(cls, components: Sequence[Component], run: Run) -> float:
        sizes = np.bincount(components[0].correlation.bumps(run).levels, minlength=64)
        return _BYTES_PER_BUMP * sum(sizes[each.correlation.number] for each in components)

    def _values(self, pairs: Pairs, space: Space) -> np.ndarray:
        """Return a row for each of this level's bumps that reaches a site."""
        found, values = pairs.kept(
            self.bumps(),
            lambda: self.bumps().densely_at(pairs.points_in(space)[:, :2]),
        )
        return values[self.bumps().levels[found] == self.number]


class PathColumns(Columns):
    """A column for each component, bump and layer that reaches some of the data."""

    def __init__(self, levels: Sequence[Component[PathLevel]], space: Space, data: Sites) -> None:
        self._levels = levels
        self._space = space
        self._bumps = levels[0].correlation.bumps()
        self._view = ALONG_PATHS.view(space)
        self._amplitudes = Amplitudes(levels)
        faces = self._bumps.faces_at(self._ground(data))
        found = [
            self._seen(number, data.points[rows], faces[rows])
            for number, rows in enumerate(self._amplitudes.at(data) != 0)
        ]
        self._starts = np.cumsum([0, *(len(each[0]) for each in found)])
        self._bump_of, self._layer_of = map(np.concatenate, zip(*found))
        self.size = len(self._bump_of)
        self._level_of = np.repeat(np.arange(len(levels)), np.diff(self._starts))
        ground = self._bumps.centres[self._bump_of]
        self.centres = self._view.to_base(np.pad(ground, ((0, 0), (0, space.dimension - 2))))
        self.radii = np.full(self.centres.T.shape, ENDLESS)
        self.radii[:2] = self._view.radii[0] * self._bumps.supports[self._bump_of]
        for number, own in self._layered(np.arange(self.size)):
            radius = levels[number].correlation.radius * levels[number].metric.view(space).radii[2]
            self.centres[own, 2] = self._layer_of[own] * (radius / _LAYER_RADIUS)
            self.radii[2, own] = radius

    def fill(self, out: np.ndarray, columns: np.ndarray, sites: Sites) -> None:
        found, values = self._bumps.densely_at(self._ground(sites))
        wanted = self._bump_of[columns]
        rows = np.flatnonzero(np.isin(wanted, found))
        amplitudes = self._amplitudes.at(sites)[self._level_of[columns[rows]]]
        out[:] = 0
        out[rows] = values[np.searchsorted(found, wanted[rows])] * amplitudes
        for number, own in self._layered(columns):
            layers, weights = self._layers(number, sites.points)
            distinct, which = np.unique(self._layer_of[columns[own]], return_inverse=True)
            out[own] *= np.sum((layers == distinct[:, None, None]) * weights, axis=2)[which]

    def keys(self) -> np.ndarray:
        return _keys(self._level_of, self._bump_of, self._layer_of)

    def are_near(self, box: Box, margins: np.ndarray, columns: np.ndarray) -> np.ndarray:
        gaps = box.squared_gaps(self.centres[columns])
        reaches = (self.radii[:, columns] + margins[:, None]) ** 2
        return (gaps[0] + gaps[1] < reaches[0]) & (gaps[2:] < reaches[2:]).all(axis=0)

    def unseen(self, sites: Sites) -> Entries:
        values = self._bumps.at(self._ground(sites), self._faces_with_unseen)
        level_of = self._bumps.levels[values.col]
        parts = []
        for number, amplitudes in enumerate(self._amplitudes.at(sites)):
            own = level_of == self._levels[number].correlation.number
            rows = values.row[own]
            found = values.col[own]
            layers, weights = self._layers(number, sites.points[rows])
            weights = weights * (values.data[own] * amplitudes[rows])[:, None]
            rows, found = (np.repeat(each, layers.shape[1]) for each in (rows, found))
            keys = _keys(np.full(len(rows), number), found, layers.ravel())
            parts.append((rows, keys, weights.ravel()))
        rows, keys, weights = map(np.concatenate, zip(*parts))
        seen = self._sorted_keys
        is_new = seen.take(np.searchsorted(seen, keys), mode="clip") != keys
        return Entries(rows[is_new], keys[is_new], weights[is_new])

    def _ground(self, sites: Sites) -> np.ndarray:
        return self._view.from_base(sites.points)[:, :2]

    def _has_layers(self, number: int) -> bool:
        return self._space.is_solid and self._levels[number].metric.rate != 0

    def _layered(self, columns: np.ndarray) -> Iterator[tuple[int, slice]]:
        """Yield each component that has layers, with its stretch of these sorted columns."""
        bounds = np.searchsorted(columns, self._starts)
        for number in filter(self._has_layers, range(len(self._levels))):
            yield number, slice(bounds[number], bounds[number + 1])

    def _layers(self, number: int, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return `PathLevel.layers`. A component without any has one that is 1 everywhere."""
        if not self._has_layers(number):
            return np.zeros((len(points), 1), dtype=np.int64), np.ones((len(points), 1))
        level = self._levels[number]
        return level.correlation.layers(level.metric.view(self._space).from_base(points)[:, 2])

    def _seen(
        self, number: int, points: np.ndarray, faces: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Return the bump and the layer of each of a component's columns."""
        layers, weights = self._layers(number, points)
        rows, which = np.nonzero(weights)
        distinct, layer_of = np.unique(layers[rows, which], return_inverse=True)
        reached: sparse.coo_matrix = self._bumps.reaching(faces[rows], layer_of, len(distinct))
        own = self._bumps.levels[reached.col] == self._levels[number].correlation.number
        return reached.col[own], distinct[reached.row[own]]

    @lazy
    def _sorted_keys(self) -> np.ndarray:
        return np.sort(np.append(self.keys(), np.uint64(0)))  # never empty

    @lazy
    def _faces_with_unseen(self) -> np.ndarray | None:
        """Flags for the faces where a function may be unseen. None if that may be anywhere."""
        if any(map(self._has_layers, range(len(self._levels)))):
            return None
        numbers = [each.correlation.number for each in self._levels]
        expected = np.bincount(numbers, minlength=64)[self._bumps.levels]
        seen = np.bincount(self._bump_of, minlength=len(expected))
        return self._bumps.faces_near(seen < expected)


def _keys(levels: np.ndarray, found: np.ndarray, layers: np.ndarray) -> np.ndarray:
    return keys_of(_KEY - levels, found, layers)
