"""Patches of one variable, each with the rows of other variables that say most about it."""

from __future__ import annotations

import numpy as np

from ...covariance.prior import Prior
from ...data.observations import Observations
from ...runtime.executor import thread_count
from ...runtime.memory import spare_for_fitting
from ...runtime.run import Run
from ..auto.ladder import variances_of
from ..auto.patches import PILOT_EFFORT, Patch, Tiers

# Each point brings its neighbours of these ranks, as many as can be afforded. The far ones tell
# the other variable's short scales from its long ones.
_RANKS = (1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233)
_MOST_GIVEN = 1800  # rows, for a layer of one patch
_FEWEST_ROWS = 12  # of a patch that is halved to save memory
_SQUARE_MATRICES = 6


class Neighbourhoods:
    """`everything` is as `FittedModel.all_observations`, and every row number is one of its."""

    def __init__(self, everything: Observations, count: int, form: Prior, run: Run) -> None:
        self.everything, self._taper_range = everything, form.taper_range
        self._scales, self._threads = len(variances_of(form)), thread_count(run)
        self._spare = spare_for_fitting(len(everything), run)
        marks = everything.design[:, 1 - count :] != 0
        self._rows = [np.flatnonzero(flags) for flags in (~marks.any(axis=1), *marks.T)]
        self._indexes = [everything.space.neighbours(everything.points[r]) for r in self._rows]

    def patches(self, variable: int, others: list[int]) -> list[tuple[Patch, np.ndarray]]:
        """As in `Tiers`. They cost far more with other variables, and are then fewer."""
        rows, space = self._rows[variable], self.everything.space
        tiers = Tiers(space, self.everything.points[rows], self._taper_range)
        found = [Patch(rows[p.rows], p.given) for p in tiers.patches(PILOT_EFFORT if others else 1)]
        most = _MOST_GIVEN / np.sqrt(len(found))
        while True:
            pairs = [(patch, self._around(patch.rows, others, most)) for patch in found]
            is_smallest = max(len(patch.rows) - patch.given for patch in found) < 2 * _FEWEST_ROWS
            if not others or is_smallest or self._bytes(pairs, len(others)) < self._spare:
                return pairs
            found, most = [half for patch in found for half in _halves(patch)], most / 2

    def count_at_places_of(self, variable: int, others: list[int], reach: float) -> int:
        """How many of the others' rows lie within reach of one of this variable's."""
        points = self.everything.points[np.concatenate([self._rows[each] for each in others])]
        return int(np.isfinite(self._indexes[variable].nearest(points, within=reach)[0]).sum())

    def _bytes(self, pairs: list[tuple[Patch, np.ndarray]], others: int) -> float:
        """Estimate what the `ConditionalPatch`es hold, and what the threads need to make them."""
        own, given = np.array([(len(patch.rows), len(rows)) for patch, rows in pairs], float).T
        held = self._scales * others * own * given
        passing = held + self._scales * own * given + _SQUARE_MATRICES * (own + given) ** 2
        return 8 * (held.sum() + np.sort(passing)[-self._threads :].sum())

    def _around(self, rows: np.ndarray, others: list[int], most: float) -> np.ndarray:
        found = [rows[:0]]
        for variable in others:
            theirs, share = self._rows[variable], most / len(others)
            ranks = [rank for rank in _RANKS if rank <= len(theirs)]
            near = self._indexes[variable].nearest(self.everything.points[rows], ranks)[1]
            choices = [np.unique(near[:, : count + 1]) for count in range(len(ranks))]
            found.append(theirs[[choices[0], *(c for c in choices if len(c) <= share)][-1]])
        return np.concatenate(found)


def _halves(patch: Patch) -> list[Patch]:
    """Deal the rows out in turn, so that each half still spans the long scales."""
    if len(patch.rows) - patch.given < 2 * _FEWEST_ROWS:
        return [patch]
    return [Patch(patch.rows[start::2], len(range(start, patch.given, 2))) for start in (0, 1)]
