"""The levels of the multiresolution basis: bumps (1 - r²)³ on the knots of a lattice.

A level has knots only where the data are dense enough to need them. Elsewhere its variance
passes smoothly to A, where it costs little because few points lie within its range. So the size
of P follows the number of points, however they are clustered.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from ..geometry.boxes import Box
from ..geometry.metric import ENDLESS
from ..geometry.scaled_distances import one_less_squared, one_less_weighted
from ..geometry.space import Space
from ..geometry.third_axis import distinct_places
from ..runtime import packed
from ..runtime.keyed_random import keys_of
from ..runtime.products import gram, product
from . import kernels
from .components import Amplitudes, Columns, Component, Correlation, Pairs, Sites
from .terms import Stationary, Term

# A knot is needed if so many places lie within so many radii of a bump from it.
_DENSE_PLACES = 40
_DENSE_RADII = 7 / 6
_BLEND = 0.2  # how gently a level passes from the knots to A
# In three dimensions a level is left wholly to A if it needs more knots than this for each point,
# and its range holds no more points than this on average. So it is with holes and daily stations.
_MOST_KNOTS = 0.25
_MOST_LINKED = 1500
_PROBES = 200
_KNOTS_PER_POINT = 4


@dataclass(frozen=True)
class Level(Stationary):
    """One lattice of bumps with independent coefficients. `at` is what stands in for it in A."""

    spacing: float
    # In spacings. At this radius the bump's Fourier transform vanishes near the lattice's
    # frequency, so a level is stationary to about 1%, and the lattice shows in neither map.
    # Wendland functions with a radius of 2.3 vary by 19%, which a hillshade of the SD reveals.
    bump_radius: float = 1.8
    # In spacings. The level's covariance, averaged over the lattice's position, is close to the
    # `kernel` with this range.
    relative_range: float = 3.6
    kernel: str = "wendland2"
    origin: tuple[float, ...] = ()  # of its lattice: see `Space.lattice`
    at_data: bool = False  # its knots are the data's own places, each with a bump of its own

    def at(self, distance: np.ndarray) -> np.ndarray:
        return kernels.COMPACT[self.kernel](distance / self.reach)

    @property
    def reach(self) -> float:
        return self.relative_range * self.spacing

    @property
    def standard(self) -> Term:
        return Term(self.kernel, 1.0, taper_range=1.0)

    def scaled(self, factor: float) -> Level:
        """Return the level with its range multiplied."""
        return replace(self, spacing=factor * self.spacing)

    def matrix(self, pairs: Pairs, space: Space) -> np.ndarray:
        """Follow any knots of the pairs, whose pattern shows beside a very smooth surface."""
        if (knots := pairs.knots.get(self)) is None:
            return super().matrix(pairs, space)
        values, share = self.bumps_at(space, knots, pairs.points_in(space))
        matrix = packed.pack(gram(values.T))
        if (share < 1).any():
            matrix += super().matrix(pairs, space) * packed.outer(np.sqrt(1 - share))
        return matrix

    def bumps_at(
        self, space: Space, knots: np.ndarray, points: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Return P' at a variance of 1, and the share of it that these knots carry at a point."""
        values = bumps(space, knots, np.full(len(knots), self.bump_radius * self.spacing), points)
        norms = np.einsum("ij,ij->j", values, values)
        share = _carried_share(norms / _full_squared_sum(self, space))
        return values * np.sqrt(share / (norms + 1e-300)), share


def knots_around(
    levels: Sequence[Component[Level]], space: Space, layer: np.ndarray, groups: list[np.ndarray]
) -> list[dict[Correlation, np.ndarray]]:
    """Return, for each group of points, the knots that reach it when the whole layer is solved.

    A level is left out where the points share so few knots that their pattern cannot show.
    """
    found: list[dict[Correlation, np.ndarray]] = [{} for _ in groups]
    for each in levels:
        level = each.correlation
        view = each.metric.view(space)
        knots = _knots_for(level, view.space, view.from_base(layer), _DENSE_PLACES)[0]
        radius = level.bump_radius * level.spacing
        for own, points in zip(found, map(view.from_base, groups)):
            near = knots[view.space.bounds(points).distance(knots) <= radius]
            near = near[view.space.squared_distances(near, points).min(axis=1) <= radius**2]
            if 0 < len(near) < _KNOTS_PER_POINT * len(points):
                own[level] = near
    return found


def bumps(space: Space, knots: np.ndarray, radii: np.ndarray, points: np.ndarray) -> np.ndarray:
    """Return each knot's function at each point, shape (knots, points)."""
    return bumps_of(one_less_squared(space, knots, radii, points))


def bumps_of(rest: np.ndarray, out: np.ndarray | None = None) -> np.ndarray:
    """Return (1 - r²)³ from 1 - r², which it overwrites."""
    np.maximum(rest, 0, out=rest)
    values = np.square(rest, out=out)
    values *= rest
    return values


class LatticeColumns(Columns):
    """The knots of all the levels, level by level, so that one product gives all their bumps.

    `is_left` has a row for each point of the data, and flags the levels that A may hold there.
    """

    def __init__(
        self, levels: Sequence[Component[Level]], space: Space, data: Sites, *, with_knots: bool
    ) -> None:
        self._space = space
        self._amplitudes = Amplitudes(levels)
        self.views = [each.metric.view(space) for each in levels]
        self._alike = [list(run) for _, run in groupby(range(len(levels)), self.views.__getitem__)]
        self.is_left = np.ones((len(data), len(levels)), dtype=bool)
        knots = self._place_knots(levels, data) if with_knots else [data.points[:0]] * len(levels)
        counts = [len(each) for each in knots]
        self.size = sum(counts)
        self._starts = np.cumsum([0, *counts])
        self.level_of = np.repeat(np.arange(len(levels)), counts)
        self._knots = np.concatenate([data.points[:0], *knots])  # each in its level's own space
        radii = [each.correlation.bump_radius * each.correlation.spacing for each in levels]
        self._bump_radii = np.repeat(radii, counts)
        centres = (view.to_base(own) for view, own in zip(self.views, knots))
        self.centres = np.concatenate([data.points[:0], *centres])
        along_axes = np.reshape([view.radii for view in self.views], (-1, space.dimension))
        self.radii = np.minimum(np.repeat(along_axes.T, counts, axis=1) * self._bump_radii, ENDLESS)
        self._full = np.array(
            [_full_squared_sum(v.correlation, view.space) for v, view in zip(levels, self.views)]
        )

    def fill(self, out: np.ndarray, columns: np.ndarray, sites: Sites) -> None:
        self.fill_and_leave(out, columns, sites)

    def fill_and_leave(self, out: np.ndarray, columns: np.ndarray, sites: Sites) -> np.ndarray:
        """Do what `fill` does, and return what is left to A, as `Sites.remainder`."""
        bounds = np.searchsorted(columns, self._starts)
        scratch = self._one_less_squared(columns, bounds, sites.points).astype(
            out.dtype, copy=False
        )
        bumps_of(scratch, out)
        # As products with each knot's level, since a loop over the levels would hold the GIL.
        level_of = self.level_of[columns]
        members = np.eye(len(self.views), dtype=out.dtype).take(level_of, axis=1)
        norms = product(members, np.square(out, out=scratch)).astype(float, copy=False)
        share = _carried_share(norms / self._full[:, None])
        scales = self._amplitudes.at(sites) * np.sqrt(share / (norms + 1e-300))
        out *= scales.astype(out.dtype).take(level_of, axis=0, out=scratch, mode="clip")
        return np.sqrt(1 - share).T

    def keys(self) -> np.ndarray:
        return keys_of(self.level_of, *self._knots.T)

    def are_near(self, box: Box, margins: np.ndarray, columns: np.ndarray) -> np.ndarray:
        if self._space.is_solid:
            # An ellipsoid grown by another lies within a third, whatever the positive share.
            radii = self.radii[:, columns]
            margins = np.maximum(margins, 1 / ENDLESS)[:, None]
            share = np.min(radii / margins, axis=0)
            grown = (1 + 1 / share) * radii**2 + (1 + share) * margins**2
            return np.sum(box.squared_gaps(self.centres[columns]) / grown, axis=0) < 1
        is_near = super().are_near(box, margins, columns)
        for first, rows in self._runs(np.searchsorted(columns, self._starts)):
            if not (view := self.views[first]).is_base:  # its ellipses may be far thinner than long
                across = box.distance_along(self.centres[columns[rows]], view.thin_axis)
                width = self._bump_radii[columns[rows]] * view.shortest
                is_near[rows] &= across < width + margins[0]
        return is_near

    def _place_knots(self, levels: Sequence[Component[Level]], data: Sites) -> list[np.ndarray]:
        """Return each level's knots, and set `is_left`.

        Several variables have a level each at one scale. All their rows decide where that scale
        has knots. In A, it would put a variable's few points into the halo of every cell.
        """
        largest = len(data) if data.variable is None else np.bincount(data.variable).max()
        needed = round(_DENSE_PLACES * len(data) / largest)
        decided: dict[tuple, tuple[np.ndarray, np.ndarray]] = {}
        found = []
        for number, (component, view) in enumerate(zip(levels, self.views)):
            level = component.correlation
            points = view.from_base(data.points)
            if (scale := (level, view.space)) not in decided:
                may_leave = component.metric.sees_all_axes
                decided[scale] = _knots_for(level, view.space, points, needed * may_leave)
            knots, is_dense = decided[scale]
            self.is_left[:, number] = ~is_dense
            if (loading := component.loading.at(data)) is not None and not loading.all():
                self.is_left[:, number] &= loading != 0
                knots = _knots_for(level, view.space, points[is_dense & (loading != 0)], 0)[0]
            found.append(knots)
        return found

    def _one_less_squared(
        self, columns: np.ndarray, bounds: np.ndarray, points: np.ndarray
    ) -> np.ndarray:
        """Return 1 - r², shape (columns, points). The columns' levels start at `bounds`."""
        if self._space.is_solid:  # its many views differ only in the weights of the axes
            rates = self.radii[:, columns].T ** -2.0
            return one_less_weighted(self.centres[columns], rates, points)
        parts = []
        for first, rows in self._runs(bounds):
            view = self.views[first]
            own = columns[rows]
            knots = self._knots.take(own, axis=0)
            seen = view.from_base(points)
            parts.append(one_less_squared(view.space, knots, self._bump_radii[own], seen))
        return parts[0] if len(parts) == 1 else np.vstack([np.empty((0, len(points))), *parts])

    def _runs(self, bounds: np.ndarray) -> list[tuple[int, slice]]:
        """Group consecutive levels that share a space: the first of each, and its `bounds`."""
        return [(run[0], slice(bounds[run[0]], bounds[run[-1] + 1])) for run in self._alike]


def _full_squared_sum(level: Level, space: Space) -> float:
    """Return the least Σ bump² at any point of a whole lattice."""
    if level.at_data:
        return space.lattice_density
    half = space.intrinsic_dimension / 2
    mean = math.pi**half * level.bump_radius ** (2 * half) * math.gamma(7) / math.gamma(7 + half)
    return space.lattice_density * mean


def _carried_share(fullness: np.ndarray) -> np.ndarray:
    """Return about min(fullness, 1), with its corner rounded off.

    It is exactly 1 wherever no knot is missing, so the lattice does not show in the variance.
    """
    filled = (1 + _BLEND) * fullness
    corner = np.maximum(1 + _BLEND - filled, 0) ** 2 / (4 * _BLEND)
    return np.where(filled < 1 - _BLEND, filled, 1 - corner)


def _knots_for(
    level: Level, space: Space, points: np.ndarray, needed: int
) -> tuple[np.ndarray, np.ndarray]:
    """Return the knots with `needed` points around them, and flag the points that have knots."""
    everywhere = np.ones(len(points), dtype=bool)
    if level.at_data or not len(points):
        return points[distinct_places(points)] if len(points) else points, everywhere
    lattice = space.lattice(level.spacing, level.origin)
    addresses, home = lattice.occupied(points)
    if not needed:
        return lattice.knots_reaching(addresses, level.bump_radius), everywhere
    counts = np.bincount(home)
    reach = _DENSE_RADII * level.bump_radius * level.spacing
    first, second = space.neighbours(lattice.knots(addresses)).pairs(reach)
    around = counts + np.bincount(first, counts[second], len(counts))
    around += np.bincount(second, counts[first], len(counts))
    is_dense = around >= needed
    if not is_dense.any():
        return points[:0], ~everywhere
    knots = lattice.knots_reaching(addresses[is_dense], level.bump_radius)
    if space.is_solid and len(knots) > _MOST_KNOTS * counts[is_dense].sum():
        probes = points[:: len(points) // _PROBES + 1]
        if space.neighbours(points).counts(probes, level.reach).mean() <= _MOST_LINKED:
            return points[:0], ~everywhere
    return knots, is_dense[home]
