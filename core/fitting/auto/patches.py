"""Small patches of data at every scale. Their likelihoods, summed, stand in for the whole's.

The points are thinned again and again, which gives tiers. A patch counts only the values that the
next thinner tier lacks, given the nearby ones that it has. So no value counts twice, and a hundred
patches in one cluster do not pass for a hundred views of the longest scales.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...covariance.model import LEVELS, NUGGET, TERMS, CovarianceModel
from ...geometry.boxes import compact_groups, widest_axis
from ...geometry.sampling import thinned
from ...geometry.space import Space
from .. import constants


@dataclass(frozen=True, eq=False)
class Patch:
    """Rows of the observations. The first `given` of them are counted by a thinner tier."""

    rows: np.ndarray
    given: int = 0


class Tiers:
    """All the points, then ever thinner choices of them, each in compact `groups` of rows."""

    def __init__(
        self,
        space: Space,
        points: np.ndarray,
        taper_range: float,
        size: int = constants.PATCH_POINTS,
    ) -> None:
        """A group has up to `size` points. The last has twice that, or thrice if it is alone."""
        self._space = space
        self._points = points
        self.groups: list[list[np.ndarray]] = []
        self._thinner: list[np.ndarray] = []
        rows = np.arange(len(points))
        spacing = taper_range / 4
        while len(rows) > size * (2 if self.groups else constants.WHOLE_PATCHES):
            self.groups.append([rows[part] for part in compact_groups(points[rows], size)])
            before = len(rows)
            while len(rows) > before / 2:
                spacing *= constants.TIER_THINNING
                rows = rows[thinned(space, points[rows], spacing)]
            self._thinner.append(rows)
        self.groups.append([rows])

    def patches(self, effort: float) -> list[Patch]:
        """Return a sample of each tier, which does not grow with the layer. The last spans all."""
        patches = []
        for tier, (groups, thinner) in enumerate(zip(self.groups, self._thinner)):
            count = round(effort * constants.PATCHES_PER_TIER[: tier + 1][-1])
            is_given = np.zeros(len(self._points), dtype=bool)
            is_given[thinner] = True
            for group in self._sample([each for each in groups if not is_given[each].all()], count):
                given = self._given(group, np.count_nonzero(is_given[group]), thinner)
                patches.append(Patch(np.append(given, group[~is_given[group]]), len(given)))
        return [*patches, Patch(self.groups[-1][0])]

    def _sample(self, groups: list[np.ndarray], count: int) -> list[np.ndarray]:
        """Choose groups half by number and half by area, so that no cluster speaks for the map.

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

    def _given(self, group: np.ndarray, inside: int, thinner: np.ndarray) -> np.ndarray:
        """Return the thinner tier's rows in the group's box, and the nearest ones around it."""
        distances = self._space.bounds(self._points[group]).distance(self._points[thinner])
        count = min(inside + constants.SURROUNDING_POINTS, len(thinner))
        farthest = np.partition(distances, count - 1)[count - 1]
        return thinner[distances <= farthest * (1 + 1e-6)]  # on a grid, rounding must not decide


def effort_for(model: CovarianceModel) -> float:
    """Return how many times more patches it takes to see the short scales through the noise.

    Errors that rows share show only where two groups of those meet, which is rare in a patch.
    """
    if any(each.family != NUGGET and not each.correlation.in_surface for each in model.components):
        return constants.MOST_EFFORT
    signal = model.variance_of(TERMS) + sum(each.variance for each in model.family(LEVELS)[:1])
    return float(np.floor(np.clip(model.nugget / (2 * signal), 1, constants.MOST_EFFORT)))
