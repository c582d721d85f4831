"""Patches of one variable, each with the rows of other variables that say most about it."""

from __future__ import annotations

import numpy as np

from ...data.observations import Observations
from ..auto.patches import PILOT_EFFORT, Patch, Tiers

# Each point brings its neighbours of these ranks, as many as can be afforded. The far ones tell
# the other variable's short scales from its long ones.
_RANKS = (1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233)
_MOST_GIVEN = 1800  # rows, for a layer of one patch


class Neighbourhoods:
    """`everything` is as `FittedModel.all_observations`, and every row number is one of its."""

    def __init__(self, everything: Observations, count: int, taper_range: float) -> None:
        self.everything, self._taper_range = everything, taper_range
        marks = everything.design[:, 1 - count :] != 0
        self._rows = [np.flatnonzero(flags) for flags in (~marks.any(axis=1), *marks.T)]
        self._indexes = [everything.space.neighbours(everything.points[r]) for r in self._rows]

    def patches(self, variable: int, others: list[int]) -> list[tuple[Patch, np.ndarray]]:
        """As in `Tiers`. They cost far more with other variables, and are then fewer."""
        rows, space = self._rows[variable], self.everything.space
        tiers = Tiers(space, self.everything.points[rows], self._taper_range)
        found = [Patch(rows[p.rows], p.given) for p in tiers.patches(PILOT_EFFORT if others else 1)]
        most = _MOST_GIVEN / np.sqrt(len(found))
        return [(patch, self._around(patch.rows, others, most)) for patch in found]

    def count_at_places_of(self, variable: int, others: list[int], reach: float) -> int:
        """How many of the others' rows lie within reach of one of this variable's."""
        points = self.everything.points[np.concatenate([self._rows[each] for each in others])]
        return int(np.isfinite(self._indexes[variable].nearest(points, within=reach)[0]).sum())

    def _around(self, rows: np.ndarray, others: list[int], most: float) -> np.ndarray:
        found = [rows[:0]]
        for variable in others:
            theirs, share = self._rows[variable], most / len(others)
            ranks = [rank for rank in _RANKS if rank <= len(theirs)]
            near = self._indexes[variable].nearest(self.everything.points[rows], ranks)[1]
            choices = [np.unique(near[:, : count + 1]) for count in range(len(ranks))]
            found.append(theirs[[choices[0], *(c for c in choices if len(c) <= share)][-1]])
        return np.concatenate(found)
