"""The likelihood of a patch, as a function of the scales' variances and of their stretches."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...covariance.kernel_table import KernelTable
from ...covariance.matrices import RELATIVE_JITTER, Covariance
from ...covariance.prior import Prior
from ...geometry.view import View
from ...runtime import packed
from ...runtime.lazy import lazy
from ...runtime.products import product
from .ladder import variances_of, with_variances
from .likelihood import Likelihood, PatchData
from .newton import Evaluation
from .scales import OtherScales

# Far longer than a table's own steps, whose corners would pass for detail in very smooth data.
_STEP = 0.01


class Group(NamedTuple):
    """Scales that share a stretch."""

    scales: range  # their numbers
    views: list[View]  # at the stretch, and then a small step along each of its parameters
    table: KernelTable  # their summed covariance


class StretchedScales:
    """A prior's terms and levels, stationary, at any stretch. Patches lie in the prior's space."""

    def __init__(self, prior: Prior) -> None:
        unit = with_variances(prior, np.ones(len(variances_of(prior))))
        covariance, each = Covariance(unit), np.eye(len(prior.levels), dtype=bool)
        self._space, none = prior.space, np.zeros(len(prior.levels), dtype=bool)
        self._tables = [covariance.table((term,), none) for term in unit.terms]
        self._tables += [covariance.table((), level) for level in each]
        self._others = OtherScales(prior)
        self._reach = max([prior.taper_range, *(level.range for level in prior.levels)])

    def group(self, scales: range, variances: np.ndarray, stretch: np.ndarray) -> Group:
        """`variances` begin with the nugget."""

        def together(distance: np.ndarray) -> np.ndarray:
            values = np.array([self._tables[each](distance**2) for each in scales])
            return product(variances[1:][scales], values)

        steps = _STEP * np.eye(len(stretch) + 1, len(stretch), -1)
        views = [View(self._space, tuple(stretch + step)) for step in steps]
        return Group(scales, views, KernelTable(together, self._reach))

    def evaluate(
        self,
        patch: PatchData,
        variances: np.ndarray,
        groups: list[Group],
        dilate: bool = False,
    ) -> Evaluation:
        """With derivatives in the nugget, in each scale, then in the stretch of each group.

        With `dilate`, the logarithm of a factor on all its distances follows each stretch.
        """
        data, size, count = patch.whole, len(patch.whole), len(variances) - 1
        others = sum(len(views) - 1 + dilate for _, views, _ in groups)
        changes = np.empty((1 + count + others, size * (size + 1) // 2))
        changes[0] = 0
        changes[0, packed.diagonal(size)] = 1 / data.repeats
        self._others.fill(changes[1 + len(self._tables) :], data.points, np.ones(size), data.tracks)
        stretch_changes = iter(changes[1 + count :])
        distinct = {view.space.stretch: view for group in groups for view in group.views}
        seen = {
            key: packed.pack(view.squared_distances(data.points, data.points))
            for key, view in distinct.items()
        }
        for scales, views, table in groups:
            squared, *moved = (seen[view.space.stretch] for view in views)
            if dilate:
                moved.append(squared * np.exp(2 * _STEP))
            for scale in scales:
                changes[1 + scale] = self._tables[scale](squared)
            before = table(squared)
            for each, change in zip(moved, stretch_changes):
                np.subtract(table(each), before, out=change)
        changes[1 + count :] /= _STEP
        matrix = product(variances, changes[: 1 + count])
        matrix[packed.diagonal(size)] += data.error_variance + RELATIVE_JITTER * variances[1:].sum()
        likelihood = Likelihood.of(packed.lower_triangle(matrix), patch)
        return likelihood.value, *likelihood.derivatives(changes)


@dataclass(eq=False)
class AtStretches:
    """`StretchedScales.evaluate` for any patch, with tables made by the process that needs them."""

    prior: Prior
    variances: np.ndarray
    members: list[range]  # the scales of each group
    stretches: np.ndarray  # a row for each group
    dilate: bool

    def __call__(self, patch: PatchData) -> Evaluation:
        scales, groups = self._tables
        return scales.evaluate(patch, self.variances, groups, self.dilate)

    @lazy
    def _tables(self) -> tuple[StretchedScales, list[Group]]:
        scales, groups = StretchedScales(self.prior), zip(self.members, self.stretches)
        return scales, [scales.group(some, self.variances, row) for some, row in groups]
