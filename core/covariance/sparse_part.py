"""Dense blocks of A: the tapered terms, the levels that have no knots nearby, and the noise."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..data.observations import Observations
from ..geometry.metric import View
from ..geometry.third_axis import place_numbers
from ..runtime import packed
from .components import RELATIVE_JITTER, Amplitudes, Loading, Nugget, Pairs, Sites
from .kernels import KernelTable
from .levels import Level
from .model import CovarianceModel
from .terms import LocallyAnisotropic, Stationary, Term, table_of

_WORTH_SORTING = 30_000  # pairs


class _Sum(NamedTuple):
    """Components that are multiplied by the same factors, with one table for each metric."""

    loading: Loading
    level: int | None  # the level whose remainder is a further factor
    tables: list[tuple[View, KernelTable]]
    anisotropic: LocallyAnisotropic | None


class SparsePart:
    """Evaluates A. At sites where no basis carries the levels, it holds them in full."""

    def __init__(self, model: CovarianceModel) -> None:
        self.model = model
        self._terms = model.of(Term)
        self._levels = model.of(Level)
        self._of_terms = Amplitudes(self._terms)
        self._of_levels = Amplitudes(self._levels)
        self._others = [
            each
            for each in model.components
            if not isinstance(each.correlation, (Stationary, Nugget))
        ]
        self._plans: dict[tuple, list[_Sum]] = {}

    def variance(self, sites: Sites) -> np.ndarray:
        """Return the diagonal of A, without noise."""
        variance = self._of_terms.variance(sites)
        if sites.levels_present.any():
            variance += np.sum((self._of_levels.at(sites) * sites.remainder.T) ** 2, axis=0)
        return variance

    def target_variance(self, sites: Sites) -> np.ndarray:
        """Return the same with what the basis misses, which at a target is part of the surface."""
        return self.variance(sites) + (0 if sites.missed is None else sites.missed)

    def noise(self, sites: Sites, data: Observations) -> np.ndarray:
        """Return what the diagonal of A adds for these observations."""
        noise = self.model.nugget_at(sites) / data.repeats + data.error_variance
        if sites.missed is not None:
            noise += sites.missed
        return noise + RELATIVE_JITTER * self.variance(sites)

    def among(self, sites: Sites, data: Observations) -> np.ndarray:
        """Return A among observations, noise included."""
        matrix = self.between(sites, sites)
        matrix.flat[:: len(matrix) + 1] += self.noise(sites, data)
        return matrix

    def whole(self, data: Observations, sites: Sites | None = None) -> np.ndarray:
        """Return P B P' + A among a few observations, with stationary levels and no trend."""
        sites = self.model.sites_of(data) if sites is None else sites
        return self._with_basis(self.among(sites, data), sites)

    def surface(self, sites: Sites, squared: np.ndarray) -> np.ndarray:
        """Return the same without noise, for sites of one variable with these squared distances."""
        every = np.ones(len(self._levels), dtype=bool)
        return self._with_basis(self._block(sites, sites, squared, (0, 0), every, every), sites)

    def _with_basis(self, matrix: np.ndarray, sites: Sites) -> np.ndarray:
        """Add to a matrix among a few sites the components that A never holds, and return it."""
        if not self._others:
            return matrix
        pairs = Pairs(sites, self.model.space)
        total = 0.0
        for each in self._others:
            part = each.correlation.matrix(pairs, each.metric.space_in(self.model.space))
            loading = each.loading.at(sites)
            total += each.variance * (part if loading is None else part * packed.outer(loading))
        matrix += packed.unpack(np.asarray(total))
        return matrix

    def between(self, first: Sites, second: Sites) -> np.ndarray:
        """Return A between two sets of sites, without noise."""
        left, right = list(_by_variable(first)), list(_by_variable(second))
        if len(left) == len(right) == 1:
            return self._of_two_variables(first, second, left[0][0], right[0][0])
        matrix = np.empty((len(first), len(second)))
        others = [(number, columns, second.take(columns)) for number, columns in right]
        for variable, rows in left:
            own = first.take(rows)
            band = np.empty((len(matrix[rows]), len(second)))
            for number, columns, other in others:
                band[:, columns] = self._of_two_variables(own, other, variable, number)
            matrix[rows] = band
        return matrix

    def _of_two_variables(self, first: Sites, second: Sites, a: int, b: int) -> np.ndarray:
        squared = self.model.space.squared_distances(first.points, second.points)
        present = first.levels_present & second.levels_present
        whole = first.levels_whole & second.levels_whole
        return self._block(first, second, squared, (a, b), present, whole)

    def _block(
        self,
        first: Sites,
        second: Sites,
        squared: np.ndarray,
        variables: tuple[int, int],
        present: np.ndarray,
        whole: np.ndarray,
    ) -> np.ndarray:
        """Return A, given flags for the levels that it holds in part and in full at both."""
        key = variables, present.tobytes(), whole.tobytes(), "variance" in first.local_sd
        if (plan := self._plans.get(key)) is None:
            plan = self._plan(*variables, present, whole)
            self._plans = {**self._plans, key: plan}  # another thread may be reading the old one
        matrix = None
        for part in plan:
            left, right = _factors(part, first), _factors(part, second)
            rows = slice(None) if left is None or part.level is None else np.flatnonzero(left)
            block = _summed(part, first, rows, second, squared)
            if left is not None:
                block *= left[rows, None]
            if right is not None:
                block *= right
            if matrix is None and part.level is None:
                matrix = block
            else:
                matrix = np.zeros(squared.shape) if matrix is None else matrix
                matrix[rows] += block
        return np.zeros(squared.shape) if matrix is None else matrix

    def _plan(self, a: int, b: int, present: np.ndarray, whole: np.ndarray) -> list[_Sum]:
        """Group the components that A holds, so that as few tables as possible are looked up."""
        has_field = any(fields.variance for fields in self.model.local)
        is_anisotropic = self.model.local[0].anisotropy is not None
        held: list[tuple] = [(each, None) for each in self._terms]
        held += [(self._levels[n], None if whole[n] else n) for n in np.flatnonzero(present)]
        groups: dict[tuple, dict[View | None, list]] = {}
        for each, level in held:
            if weight := each.variance * each.loading.of_variable(a) * each.loading.of_variable(b):
                loading = replace(each.loading, local=each.loading.local * has_field, variables=())
                kind = each.correlation
                bends = is_anisotropic and kind.takes_local_anisotropy
                view = None if bends else each.metric.view(self.model.space)
                groups.setdefault((loading, level), {}).setdefault(view, []).append((kind, weight))
        return [
            _Sum(
                loading,
                level,
                [(view, table_of(tuple(parts))) for view, parts in views.items() if view],
                LocallyAnisotropic(tuple(views[None])) if None in views else None,
            )
            for (loading, level), views in groups.items()
        ]


def _by_variable(sites: Sites) -> Iterator[tuple[int, np.ndarray | slice]]:
    """Yield the number and the rows of each variable that the sites have."""
    if sites.variable is None:
        yield 0, slice(None)
        return
    for number in np.flatnonzero(np.bincount(sites.variable)).tolist():
        yield number, np.flatnonzero(sites.variable == number)


def _factors(part: _Sum, sites: Sites) -> np.ndarray | None:
    factors = part.loading.at(sites)
    if part.level is None:
        return factors
    return sites.remainder[:, part.level] * (1.0 if factors is None else factors)


def _summed(
    part: _Sum, first: Sites, rows: np.ndarray | slice, second: Sites, squared: np.ndarray
) -> np.ndarray:
    """Return the part between some rows of `first` and all of `second`, without its factors."""
    blocks = (
        table(squared[rows])
        if view.is_base
        else _seen_in(view, table, first.points[rows], second.points)
        for view, table in part.tables
    )
    total = next(blocks) if part.tables else np.zeros(squared.shape)
    for block in blocks:
        total += block
    if part.anisotropic is not None:
        part.anisotropic.add_to(total, squared, first, second)
    return total


def _seen_in(view: View, table: KernelTable, first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Look the pairs up. A view that ignores an axis sees many points as one, and does so once."""
    if view.is_seen.all() or len(first) * len(second) < _WORTH_SORTING:
        return table(view.squared_distances(first, second))
    sides = [view.from_base(points) for points in (first, second)]
    rows, columns = map(place_numbers, sides)
    distinct = [np.empty((each.max() + 1, sides[0].shape[1])) for each in (rows, columns)]
    distinct[0][rows] = sides[0]
    distinct[1][columns] = sides[1]
    return table(view.space.squared_distances(*distinct)).take(columns, axis=1).take(rows, axis=0)
