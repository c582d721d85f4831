"""The columns of P: knots, level by level, then chosen functions, paths, tracks and the trend.

A level has knots only where the data are dense enough to need them. Elsewhere its variance
passes smoothly to A, where it costs little because few points lie within its range. So the size
of P follows the number of points, however they are clustered.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

import numpy as np
from scipy import sparse

from ..geometry.boxes import Box
from ..geometry.neighbours import Neighbours
from ..geometry.scaled_distances import one_less_weighted
from ..geometry.space import Space
from ..geometry.stacked import Stacked
from ..geometry.third_axis import distinct_places
from ..geometry.view import View
from ..runtime import dense
from ..runtime.keyed_random import keys_of
from ..runtime.lazy import lazy
from ..runtime.products import product
from .bumps import bumps, bumps_of, full_squared_sum
from .detours import PathColumns
from .matrices import Covariance, Sites
from .prior import KnotRule, Level
from .tracks import TrackColumns

_FLAT_PRECISION = 1e-9
_PROBES = 200


class Basis:
    """Lattices and tracks are scaled so that their coefficients have unit prior variance."""

    def __init__(
        self,
        covariance: Covariance,
        points: np.ndarray,
        trend_size: int,
        *,
        lattices: bool,
        tracks: np.ndarray | None = None,
        design: np.ndarray | None = None,
    ) -> None:
        """With secondary variables, the `design` says which points have any of each level."""
        self.covariance, prior = covariance, covariance.prior
        self.reach = np.full(len(points), prior.taper_range if prior.terms else 0.0)
        # Whether A may hold each level at each point.
        self.is_left = np.full((len(points), len(prior.levels)), not lattices)
        knots = [points[:0]] * len(prior.levels)  # each in its level's view
        for index, (level, view) in enumerate(zip(prior.levels, prior.views) if lattices else ()):
            if level.follows is not None and design is not None:
                has_any = covariance.loadings(design)[:, index] != 0
                self.is_left[:, index] = has_any & self.is_left[:, level.follows]
                own = points[has_any & ~self.is_left[:, index]]
                knots[index] = _knots_around(view.space, level, view.from_base(own))
                continue
            knots[index], is_dense = _knots_for(
                view.space, prior.knots, level, view.from_base(points)
            )
            self.reach[~is_dense] = np.maximum(self.reach[~is_dense], level.range * view.longest)
            self.is_left[:, index] = ~is_dense
        self.is_sparse = self.is_left.any(axis=1) | (not lattices)
        counts = [len(part) for part in knots]
        self._starts = np.cumsum([0, *counts])
        self._knots = np.concatenate([points[:0], *knots])
        self._radii = np.repeat([v.bump_radius * v.spacing for v in prior.levels], counts)
        # In the prior's space a column lies within its support of its centre.
        centres = [view.to_base(part) for view, part in zip(prior.views, knots)]
        supports = [self._radii * np.repeat([view.longest for view in prior.views], counts)]
        if prior.functions is not None:
            centres.append(prior.functions.centres)
            supports.append(prior.functions.major)
        self._first_path = sum(map(len, centres))
        self.paths = PathColumns(prior.detours, prior.space, points) if prior.detours else None
        if self.paths is not None:
            centres.append(self.paths.centres)
            supports.append(self.paths.supports)
        self.centres = np.concatenate([points[:0], *centres])
        self.supports = np.concatenate(supports)
        share = prior.knots.full_share or prior.space.lattice_density
        self._full = share * np.array(
            [
                1.0 if level.at_data else full_squared_sum(view.space, level.bump_radius)
                for level, view in zip(prior.levels, prior.views)
            ]
        )
        self.lattice_size = int(self._starts[-1])
        amplitude = covariance.sites(points[: 0 if tracks is None else None]).amplitude
        self._tracks = TrackColumns(prior.tracks, tracks, amplitude)
        self.size = len(self.centres) + self._tracks.count + trend_size
        self.trend = np.arange(self.size - trend_size, self.size)
        # The columns whose coefficients are not independent.
        self.joint = np.append(np.arange(self.lattice_size, self._first_path), self.trend)

    @lazy
    def rates(self) -> np.ndarray:
        """With a third axis: 1 / radius² of each knot's bump, along each axis of the space."""
        weights = [view.weights for view in self.covariance.prior.views]
        each = np.repeat(np.reshape(weights, (-1, self._knots.shape[1])), np.diff(self._starts), 0)
        return (each / self._radii[:, None]) ** 2

    def joint_precision(self) -> np.ndarray:
        """B⁻¹ of the `joint` columns. The trend's prior is flat."""
        precision = _FLAT_PRECISION * np.eye(len(self.joint))
        covariance = self.covariance.prior.function_covariance
        if covariance is not None:
            chosen = slice(len(covariance))
            precision[chosen, chosen] = dense.inverse(dense.cholesky(covariance))
        return precision

    def at(
        self, sites: Sites, design: np.ndarray, columns: np.ndarray, rows: np.ndarray | None = None
    ) -> tuple[np.ndarray, Sites]:
        """P' at the sites, and the sites with what is left to A.

        `columns` is sorted, ends with the trend and holds every column that reaches a site.
        `rows` says which observations the sites are. Without it they are targets, on no track.
        """
        prior = self.covariance.prior
        bounds = np.searchsorted(columns, self._starts)
        ends = np.searchsorted(columns, [len(self.centres), self.size - len(self.trend)])
        paths = np.searchsorted(columns, self._first_path)
        knots, chosen, on_paths, on_tracks, _ = np.split(columns, [bounds[-1], paths, *ends])
        values = np.empty((len(columns), len(design)))
        raw = self._bumps(knots, bounds, sites.points)
        # As products with each knot's level, since a loop over the levels would hold the GIL.
        level_of = np.repeat(np.arange(len(bounds) - 1), np.diff(bounds))
        members = (level_of == np.arange(len(bounds) - 1)[:, None]).astype(float)
        norms = product(members, np.square(raw, out=values[: len(knots)]))
        share = _carried_share(norms / self._full[:, None], prior.knots.blend)
        loadings = self.covariance.loadings(design)
        scales = (self.covariance.level_amplitudes(sites) * loadings).T
        scales = scales * np.sqrt(share / (norms + 1e-300))
        np.multiply(raw, scales.take(level_of, axis=0), out=values[: len(knots)])
        functions = prior.functions
        if functions is not None:
            selected = functions.take(chosen - self.lattice_size)
            values[len(knots) : paths] = selected.at(prior.space, sites.points)
        values[paths : ends[1]] = 0
        if len(on_paths) and self.paths is not None:
            own = values[paths : ends[0]]
            self.paths.fill(own, on_paths - self._first_path, sites.points, sites.amplitude)
        if len(on_tracks) and rows is not None:
            values[ends[0] : ends[1]] = self._tracks.at(rows, on_tracks - len(self.centres))
        values[ends[1] :] = design.T
        return values, replace(sites, remainder=np.sqrt(1 - share).T * loadings)

    def columns_near(self, box: Box, margin: float, columns: np.ndarray) -> np.ndarray:
        """Those of these sorted columns that may be non-zero within a margin of the box."""
        columns = columns[box.distance(self.centres[columns]) < self.supports[columns] + margin]
        is_near, bounds = np.ones(len(columns), dtype=bool), np.searchsorted(columns, self._starts)
        for view, rows in self._runs(bounds):
            if not view.is_base:  # the supports are ellipses, which may be far thinner than long
                own = columns[rows]
                across = box.distance_along(self.centres[own], view.thin_axis)
                is_near[rows] = across < self._radii[own] * view.shortest + margin
        return columns[is_near]

    def columns_reaching(self, points: np.ndarray) -> np.ndarray:
        """The sorted columns, trend apart, that may be non-zero at any of these points."""
        near, found = self.covariance.prior.space.neighbours(points), [np.empty(0, dtype=np.intp)]
        for support, columns, index in self._column_indexes:
            found.append(columns[index.near_any(near, support)])
        return np.unique(np.concatenate(found))

    def track_columns(self, rows: np.ndarray) -> np.ndarray:
        """The sorted columns of these observations' tracks."""
        return len(self.centres) + self._tracks.reaching(rows)

    def keys(self) -> np.ndarray:
        """For each column but the trend's, a number that it has in every region's basis."""
        levels = np.repeat(np.arange(len(self._starts) - 1), np.diff(self._starts))
        functions = keys_of(np.arange(self._first_path - self.lattice_size))
        others = [*([] if self.paths is None else [self.paths.keys]), *self._tracks.keys]
        return np.concatenate([keys_of(levels, *self._knots.T), functions, *others])

    def unseen(self, sites: Sites) -> sparse.csr_matrix:
        """The functions that reach no observation, and so have no column: a row for each site."""
        if self.paths is None:
            return sparse.csr_matrix((len(sites.points), 0))
        return self.paths.unseen(sites.points, sites.amplitude)

    def by_level(self, values: np.ndarray, columns: np.ndarray) -> list[np.ndarray]:
        """Each level's rows of the P' that `at` gave for these columns."""
        return np.split(values, np.searchsorted(columns, self._starts))[1:-1]

    def _bumps(self, knots: np.ndarray, bounds: np.ndarray, points: np.ndarray) -> np.ndarray:
        """Shape (knots, points), for sorted knots whose levels start at `bounds`."""
        if isinstance(self.covariance.prior.space, Stacked):  # its many views, in one product
            return bumps_of(one_less_weighted(self.centres[knots], self.rates[knots], points))
        parts = [
            bumps(view.space, self._knots[own], self._radii[own], view.from_base(points))
            for view, rows in self._runs(bounds)
            for own in [knots[rows]]
        ]
        return parts[0] if len(parts) == 1 else np.vstack([np.empty((0, len(points))), *parts])

    def _runs(self, bounds: np.ndarray) -> Iterator[tuple[View, slice]]:
        """Consecutive levels that share a view, as slices between their `bounds`."""
        level = 0
        for view, members in groupby(self.covariance.prior.views):
            first, level = level, level + len(list(members))
            yield view, slice(bounds[first], bounds[level])

    @lazy
    def _column_indexes(self) -> list[tuple[float, np.ndarray, Neighbours]]:
        space, supports = self.covariance.prior.space, self.supports
        groups = [(float(size), np.flatnonzero(supports == size)) for size in np.unique(supports)]
        return [
            (size, columns, space.neighbours(self.centres[columns])) for size, columns in groups
        ]


def _carried_share(fullness: np.ndarray, blend: float) -> np.ndarray:
    """About min(fullness, 1), with its corner rounded off.

    It is exactly 1 wherever no knot is missing, so the lattice does not show in the variance.
    """
    filled = (1 + blend) * fullness
    corner = np.maximum(1 + blend - filled, 0) ** 2 / (4 * blend)
    return np.where(filled < 1 - blend, filled, 1 - corner)


def _knots_around(space: Space, level: Level, points: np.ndarray) -> np.ndarray:
    """In A, the level would put a variable's few points into the halo of every cell."""
    lattice = space.lattice(level.spacing, level.origin)
    if not len(points):
        return points
    return lattice.knots_reaching(lattice.occupied(points)[0], level.bump_radius)


def _knots_for(
    space: Space, rule: KnotRule, level: Level, points: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The knots that the level needs, and which points are dense enough to have asked for them."""
    everywhere = np.ones(len(points), dtype=bool)
    if level.at_data:
        return points[distinct_places(points)], everywhere
    lattice = space.lattice(level.spacing, level.origin)
    addresses, home = lattice.occupied(points)
    if not level.is_joint:  # in A, it would link points from end to end of the layer
        return lattice.knots_reaching(addresses, level.bump_radius), everywhere
    counts = np.bincount(home)
    first, second = space.neighbours(lattice.knots(addresses)).pairs(
        rule.dense_radius * level.spacing
    )
    around = counts + np.bincount(first, counts[second], len(counts))
    around += np.bincount(second, counts[first], len(counts))
    is_dense = around >= rule.dense_points
    if not is_dense.any():
        return points[:0], is_dense[home]
    knots = lattice.knots_reaching(addresses[is_dense], level.bump_radius)
    if rule.most_linked and len(knots) > rule.most_knots * counts[is_dense].sum():
        probes = points[:: len(points) // _PROBES + 1]
        if space.neighbours(points).counts(probes, level.range).mean() <= rule.most_linked:
            return points[:0], ~everywhere
    return knots, is_dense[home]
