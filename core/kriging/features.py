"""Local features: what may be there, narrower than the sampling, beside the kriged surface.

A lone value is an error, or it shows such a feature. Each feature has a value and a few possible
shapes, each with its chance. So a target lies in it with some chance, and otherwise on the surface.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import NamedTuple

import numpy as np

from ..covariance.levels import bumps_of
from ..data.distribution import Alternative
from ..data.transform import Bounds
from ..geometry.barriers.barriers import Barriers
from ..geometry.space import Space
from ..runtime.keyed_random import keys_of, normals, uniforms

_SHARPNESS = 4  # of the weights by which overlapping features share a target
_LEAST_CHANCE = 1e-9
_ROOM = 3.0  # SDs of a feature's values, between their mean and a bound


class Covered(NamedTuple):
    """The targets that may lie in a feature, where the mean is `offset` + `share` × the surface."""

    rows: np.ndarray
    owners: np.ndarray  # the likeliest feature at each
    chance: np.ndarray
    offset: np.ndarray
    share: np.ndarray
    sd: np.ndarray

    def beside(self, surface: np.ndarray, bounds: Bounds) -> Alternative:
        """Return their second reading, given the surface at all the targets."""
        mean = np.clip(self.offset + self.share * surface[self.rows], *bounds)
        room = np.minimum(mean - bounds.low, bounds.high - mean)
        return Alternative(
            self.rows, self.chance, mean, np.clip(room / _ROOM, 1e-6 * self.sd, self.sd)
        )


@dataclass(frozen=True, eq=False)
class Features:
    """Values are in the data's units. A shape is a bump (1 - r²)³, which is a chance of cover."""

    places: np.ndarray  # (m, 2 or 3) coordinates
    values: np.ndarray  # (m,) the mean at its centre
    sds: np.ndarray  # (m,) and the SD about it
    rises: np.ndarray  # (m,) over the surface, of the outlier that shows it; 0 if there is none
    chances: np.ndarray  # (m, shapes) what is left of 1 is the chance that there is no feature
    shapes: np.ndarray  # (m, shapes, d, d) each takes an offset in the model's space to its r

    def __len__(self) -> int:
        return len(self.values)

    @classmethod
    def joined(cls, parts: Sequence[Features | None]) -> Features | None:
        """Return them as one, or None if there are none."""
        if not (found := [each for each in parts if each]):
            return None
        return cls(*(np.concatenate([getattr(p, f.name) for p in found]) for f in fields(cls)))

    def covering(
        self, coordinates: np.ndarray, space: Space, barriers: Barriers | None
    ) -> Covered | None:
        """Return what they mean for these targets, or None if they reach none."""
        if not len(coordinates):
            return None
        points = space.embed(coordinates)
        centres = space.embed(self.places)
        radii = 1 / np.linalg.svd(self.shapes, compute_uv=False)[..., -1]
        reaches = np.max(radii * (self.chances > _LEAST_CHANCE), axis=1)
        if not len(near := np.flatnonzero(space.bounds(points).distance(centres) < reaches)):
            return None
        index = space.neighbours(points)
        reached = [index.within(centres[each], reaches[each]) for each in near]
        chances = np.concatenate(
            [
                self.chances[each] @ cover(self.shapes[each], points[rows] - centres[each])
                for each, rows in zip(near, reached)
            ]
        )
        pairs = np.array([np.concatenate(reached), np.repeat(near, list(map(len, reached)))])
        if barriers is not None and len(chances):
            chances *= ~are_separated(barriers, coordinates[pairs[0]], self.places[pairs[1]])
        is_kept = chances > _LEAST_CHANCE
        rows, owners = pairs[:, is_kept]
        return self._merged(rows, owners, chances[is_kept]) if len(rows) else None

    def drawn(
        self, covered: Covered, surface: np.ndarray, bounds: Bounds, seed: int, number: int
    ) -> np.ndarray:
        """Return one realisation with its features, given it without them.

        A feature has one extent and one height in it, whichever targets are asked for.
        """
        rows, chance, mean, sd = covered.beside(surface, bounds)
        keys = keys_of(*self.places.T)
        is_inside = uniforms(keys, [seed, 2, number])[covered.owners] < chance
        scores = normals(keys, [seed, 3], np.array([number]))[0, covered.owners]
        result = surface.copy()
        result[rows[is_inside]] = np.clip(mean + sd * scores, *bounds)[is_inside]
        return result

    def _merged(self, rows: np.ndarray, owners: np.ndarray, chances: np.ndarray) -> Covered:
        """Give each target its highest chance, since features that overlap are most likely one."""
        order = np.lexsort([-chances, rows])
        rows, owners, chances = (each[order] for each in (rows, owners, chances))
        targets, first, which = np.unique(rows, return_index=True, return_inverse=True)
        weights = (chances / chances[first][which]) ** _SHARPNESS
        weights /= np.bincount(which, weights)[which]
        # An outlier's feature rises from the surface, and so follows the covariates as that does.
        is_relative = self.rises[owners] != 0
        heights = np.where(is_relative, self.rises[owners], self.values[owners])
        mean, offset, share = (
            np.bincount(which, weights * each)
            for each in (self.values[owners], heights, is_relative)
        )
        misses = np.hypot(self.sds[owners], self.values[owners] - mean[which])
        sd = np.hypot.reduceat(np.sqrt(weights) * misses, first)
        return Covered(targets, owners[first], chances[first], offset, share, sd)


def cover(shapes: np.ndarray, offsets: np.ndarray) -> np.ndarray:
    """Return the chance that each shape of a feature covers each offset from its centre."""
    return bumps_of(1 - np.sum((offsets @ shapes) ** 2, axis=-1))


def are_separated(barriers: Barriers, first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Flag the rows where a barrier lies between two coordinates."""
    start, end = (barriers.plane.embed(each[:, :2]) for each in (first, second))
    return barriers.separate(start, end[:, None])[:, 0]
