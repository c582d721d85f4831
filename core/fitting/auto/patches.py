"""Small patches of data at every scale. Their likelihoods, summed, stand in for the whole's.

The points are thinned again and again, which gives tiers. A patch counts only the values that the
next thinner tier lacks, given the nearby ones that it has. So no value counts twice, and a hundred
patches in one cluster do not pass for a hundred views of the longest scales.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...covariance.detours import Detours
from ...covariance.prior import Prior
from ...geometry.boxes import compact_groups, widest_axis
from ...geometry.sampling import central
from ...geometry.space import Space

PATCH_POINTS = 160
WHOLE_POINTS = 500  # up to here the likelihood is exact
_LAST_PATCH_POINTS = 320
_SURROUNDING_POINTS = 16
_PATCHES_PER_TIER = (32, 16, 8)
PILOT_EFFORT, _MOST_EFFORT = 0.4, 4.0
_BESIDE_BARRIERS = 0.3  # of a group's points
_THINNING = 2.5  # of the spacing, from a tier to the next


@dataclass(frozen=True, eq=False)
class Patch:
    """Rows of the observations. The first `given` of them are counted by a thinner tier."""

    rows: np.ndarray
    given: int = 0


class Tiers:
    """All the points, then ever thinner choices of them, each in compact `groups` of rows."""

    def __init__(
        self, space: Space, points: np.ndarray, taper_range: float, detours: Detours | None = None
    ) -> None:
        self._space, self._points = space, points
        self._by_barriers = None if detours is None else detours.in_finest(space, points)
        rows, spacing = np.arange(len(points)), taper_range / 4
        self.groups: list[list[np.ndarray]] = []
        self._thinner: list[np.ndarray] = []
        while len(rows) > (_LAST_PATCH_POINTS if self.groups else WHOLE_POINTS):
            self.groups.append([rows[part] for part in compact_groups(points[rows], PATCH_POINTS)])
            before = len(rows)
            while len(rows) > before / 2:
                spacing *= _THINNING
                rows = rows[central(space, points[rows], spacing)]
            self._thinner.append(rows)
        self.groups.append([rows])

    def patches(self, effort: float) -> list[Patch]:
        """A sample of each tier, whose size does not grow with the layer's. The last spans all."""
        patches = []
        for tier, (groups, thinner) in enumerate(zip(self.groups, self._thinner)):
            count = round(effort * _PATCHES_PER_TIER[min(tier, len(_PATCHES_PER_TIER) - 1)])
            is_given = np.zeros(len(self._points), dtype=bool)
            is_given[thinner] = True
            groups = [group for group in groups if not is_given[group].all()]
            chosen = self._sample(groups, count)
            for group in chosen + self._more_by_barriers(groups, chosen, count // 2):
                given = self._given(group, np.count_nonzero(is_given[group]), thinner)
                patches.append(Patch(np.append(given, group[~is_given[group]]), len(given)))
        return [*patches, Patch(self.groups[-1][0])]

    def _sample(self, groups: list[np.ndarray], count: int) -> list[np.ndarray]:
        """Half by number and half by area, so that a cluster does not speak for the whole map.

        The groups are in the order of a tree, so even steps through them spread over the layer.
        """
        if len(groups) <= count:
            return groups
        sides = np.array([widest_axis(self._points[group])[1] for group in groups])
        area = sides**self._space.intrinsic_dimension
        chance = 1 + area / (area.mean() or 1)
        for _ in range(10):  # no group can be chosen twice
            chance = np.minimum(chance * count / chance.sum(), 1)
        marks = np.floor(np.cumsum(chance) + 0.5)
        return [groups[index] for index in np.flatnonzero(np.diff(marks, prepend=0))]

    def _more_by_barriers(
        self, groups: list[np.ndarray], chosen: list[np.ndarray], wanted: int
    ) -> list[np.ndarray]:
        """Only the groups beside a barrier say what it does, and they may be few."""
        if self._by_barriers is None:
            return []
        taken, flags = {group[0] for group in chosen}, self._by_barriers
        beside = [group for group in groups if flags[group].mean() > _BESIDE_BARRIERS]
        others = [group for group in beside if group[0] not in taken]
        missing = wanted - (len(beside) - len(others))
        return self._sample(others, missing) if missing > 0 else []

    def _given(self, group: np.ndarray, inside: int, thinner: np.ndarray) -> np.ndarray:
        """The thinner tier's rows in the group's box, and the nearest ones around it."""
        distances = self._space.bounds(self._points[group]).distance(self._points[thinner])
        count = min(inside + _SURROUNDING_POINTS, len(thinner))
        farthest = np.partition(distances, count - 1)[count - 1]
        return thinner[distances <= farthest * (1 + 1e-6)]  # on a grid, rounding must not decide


def effort_for(prior: Prior) -> float:
    """How many times more patches it takes to see the short scales through the noise.

    Tracks show only where they meet, and a patch has few such places.
    """
    if prior.tracks:
        return _MOST_EFFORT
    signal = sum(term.variance for term in prior.terms) + sum(v.variance for v in prior.levels[:1])
    return float(np.floor(np.clip(prior.nugget / (2 * signal), 1, _MOST_EFFORT)))
