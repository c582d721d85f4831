"""Dense blocks of A: the tapered terms, the levels that have no knots nearby, and the noise."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache, partial

import numpy as np

from ..data.observations import Observations, rows_of
from ..geometry.anisotropy import local_shapes, locally_stretched
from ..geometry.third_axis import place_numbers
from ..geometry.view import View
from ..runtime.lazy import lazy
from ..runtime.products import product
from .detours import covariance_of
from .kernel_table import KernelTable
from .kernels import COMPACT, GAUSSIAN_MIXTURES
from .local_field import LocalField
from .prior import Level, Prior, Term, summed_covariance

# Keeps A positive definite whatever the data, the table's error included.
RELATIVE_JITTER = 1e-7
_UNTAPERED_RANGES = 200  # beyond which an untapered term is taken as constant
_WORTH_SORTING = 30_000  # pairs
BENDING_TAPER = "wendland1"
_NO_LEVELS = np.zeros(0, dtype=bool)


@dataclass(frozen=True, eq=False)
class Sites:
    """Points, with the local parameters of the covariance at each."""

    points: np.ndarray  # (m, d)
    amplitude: np.ndarray  # (m,) square root of the local variance factor
    nugget: np.ndarray  # (m,)
    shape: np.ndarray  # (m, 6) upper triangle of the local anisotropy matrix; (m, 0) if none
    remainder: np.ndarray  # (m, levels) amplitude of each level that the basis leaves to A
    variables: np.ndarray | None = None  # (m,) as in `Mixing`, if there are several

    @lazy
    def levels_present(self) -> np.ndarray:
        """The levels of which A holds anything at these sites."""
        if not self.remainder.any():  # the usual case, and much quicker to see
            return np.zeros(self.remainder.shape[1], dtype=bool)
        return self.remainder.any(axis=0)

    @lazy
    def levels_whole(self) -> np.ndarray:
        """The levels that A holds in full at all of them."""
        present = self.levels_present
        return present & (self.remainder == 1).all(axis=0) if present.any() else present

    def take(self, rows: np.ndarray | slice) -> Sites:
        """The chosen sites."""
        parts = self.points, self.amplitude, self.nugget, self.shape, self.remainder
        variables = None if self.variables is None else self.variables[rows]
        points, amplitude, nugget, shape, remainder = (rows_of(part, rows) for part in parts)
        return Sites(points, amplitude, nugget, shape, remainder, variables)


class Covariance:
    """Evaluates a prior. With no basis to carry the levels, A is the whole covariance."""

    def __init__(self, prior: Prior) -> None:
        self.prior = prior
        self._tables: dict[tuple, KernelTable] = {}
        self._bending = tuple(t for t in prior.terms if prior.local_stretch and can_bend(t))
        self._straight = tuple(t for t in prior.terms if t not in self._bending)
        self._variances = np.array([level.variance for level in prior.levels])
        self._local = np.array([level.local for level in prior.levels], dtype=bool)
        self._in_base = np.array([view.is_base for view in prior.views], dtype=bool)
        # Each distinct view, with the mask of its levels.
        self.views = {view: np.array([v is view for v in prior.views]) for view in prior.views}

    def sites(self, points: np.ndarray, design: np.ndarray | None = None) -> Sites:
        """The local parameters at these points. Levels with loadings need the trend's design."""
        prior = self.prior
        return Sites(
            points,
            np.sqrt(local_factor(prior.local_variance, points)),
            prior.nugget * local_factor(prior.local_nugget, points),
            self._shapes(points),
            self.loadings(points[:, :0] if design is None else design),
        )

    def loadings(self, design: np.ndarray) -> np.ndarray:
        """What multiplies each level at each row of the design, shape (m, levels)."""
        levels = self.prior.levels
        if not design.shape[1] or not any(level.loadings for level in levels):
            return np.broadcast_to(1.0, (len(design), len(levels)))
        ones = np.ones(len(design))
        return np.column_stack([design @ v.loadings if v.loadings else ones for v in levels])

    def level_amplitudes(self, sites: Sites) -> np.ndarray:
        """Each level's standard deviation at each site, shape (m, levels)."""
        return np.sqrt(self._variances) * np.where(self._local, sites.amplitude[:, None], 1)

    def term_variance(self, sites: Sites) -> np.ndarray | float:
        """That of all the terms, before the local variance scales it."""
        return sum(term.variance for term in self.prior.terms)

    def variance(self, sites: Sites) -> np.ndarray:
        """The diagonal of A, without noise."""
        variance = self.term_variance(sites) * sites.amplitude**2
        if sites.levels_present.any():
            variance += np.sum((self.level_amplitudes(sites) * sites.remainder) ** 2, axis=1)
        return variance

    def track_noise(self, points: np.ndarray) -> np.ndarray:
        """What a new measurement has beside the nugget, from being on a new track."""
        factor = local_factor(self.prior.local_variance, points)
        return sum((v.variance * factor**v.local for v in self.prior.tracks), 0 * factor)

    def noise(self, sites: Sites, observations: Observations) -> np.ndarray:
        """What the diagonal of A adds for these observations."""
        noise = sites.nugget / observations.repeats + observations.error_variance
        return noise + RELATIVE_JITTER * self.variance(sites)

    def among(self, sites: Sites, observations: Observations) -> np.ndarray:
        """A among observations, noise included."""
        matrix = self.between(sites, sites)
        matrix.flat[:: len(matrix) + 1] += self.noise(sites, observations)
        return matrix

    def whole(self, observations: Observations, sites: Sites | None = None) -> np.ndarray:
        """P B P' + A among a few observations, with stationary levels and without the trend."""
        prior, sites = self.prior, sites or self.sites(observations.points, observations.design)
        matrix = self.among(sites, observations)
        if prior.functions is not None:
            values = prior.functions.at(prior.space, observations.points)
            reaching = np.flatnonzero(values.any(axis=1))
            values, among = values[reaching], np.ix_(reaching, reaching)
            spread = product(np.asarray(prior.function_covariance)[among], values)
            matrix += product(values.T, spread)
        for level in prior.tracks:
            matrix += level.among(observations.tracks, sites.amplitude)
        if prior.detours is not None:
            values = prior.detours.densely_at(prior.space, sites.points, sites.amplitude)[1]
            matrix += covariance_of(values)
        return matrix

    def between(self, first: Sites, second: Sites) -> np.ndarray:
        """A between two sets of sites, without noise."""
        squared = self.prior.space.squared_distances(first.points, second.points)
        present, whole = (
            first.levels_present & second.levels_present,
            first.levels_whole & second.levels_whole,
        )
        scaled = whole & self._local if self.prior.local_variance else whole
        matrix = self.terms_between(first, second, squared, scaled & self._in_base)
        self._add_levels(matrix, first, second, squared, scaled & ~self._in_base)
        if self.prior.local_variance:
            matrix *= first.amplitude[:, None]
            matrix *= second.amplitude
        self._add_levels(matrix, first, second, squared, whole & ~scaled)
        for level in np.flatnonzero(present & ~whole):
            left, right = (
                sites.remainder[:, level] * (sites.amplitude if self._local[level] else 1)
                for sites in (first, second)
            )
            rows, view = np.flatnonzero(left), self.prior.views[level]
            points = first.points[rows], second.points
            seen = squared[rows] if view.is_base else view.squared_distances(*points)
            table = self.table((), np.arange(len(whole)) == level)
            matrix[rows] += table(seen) * left[rows, None] * right
        return matrix

    def _add_levels(
        self, matrix: np.ndarray, first: Sites, second: Sites, squared: np.ndarray, mask: np.ndarray
    ) -> None:
        """One table serves all the levels of a view."""
        if not mask.any():
            return
        for view, members in self.views.items():
            if (chosen := mask & members).any():
                table, points = self.table((), chosen), (first.points, second.points)
                matrix += table(squared) if view.is_base else _seen_in(view, table, *points)

    def terms_between(
        self, first: Sites, second: Sites, squared: np.ndarray, levels: np.ndarray = _NO_LEVELS
    ) -> np.ndarray:
        """The terms, with the levels in this mask, before the local variance scales them."""
        matrix = self.table(self._straight, levels)(squared)
        if self._bending:
            self._add_bent(matrix, squared, first, second)
        return matrix

    def table(self, terms: tuple[Term, ...], levels: np.ndarray = _NO_LEVELS) -> KernelTable:
        """The sum of these terms and of the levels in this mask, as a function of distance."""
        key = (terms, levels.tobytes())
        if (table := self._tables.get(key)) is None:
            chosen = tuple(level for level, used in zip(self.prior.levels, levels) if used)
            table = _table(terms, chosen, self.prior.taper_range)
            self._tables = {**self._tables, key: table}  # another thread may be reading the old one
        return table

    def bending_slope(self, squared: np.ndarray) -> np.ndarray:
        """How the terms that can bend change with their own squared distance, under the taper."""
        return self._unbent.slope(squared) * self._taper(squared)

    @lazy
    def _unbent(self) -> KernelTable:
        terms = tuple(replace(term, taper=None) for term in self.prior.terms if can_bend(term))
        untapered = replace(self.prior, terms=terms, levels=())
        return KernelTable(untapered.stationary, _UNTAPERED_RANGES * self.prior.taper_range)

    @lazy
    def _taper(self) -> KernelTable:
        reach = self.prior.taper_range
        return KernelTable(lambda distance: COMPACT[BENDING_TAPER](distance / reach), reach)

    def _shapes(self, points: np.ndarray) -> np.ndarray:
        if self.prior.local_stretch is None:
            return np.empty((len(points), 0))
        return local_shapes(self.prior.space, points, self.prior.local_stretch.at(points))

    def _add_bent(
        self, matrix: np.ndarray, squared: np.ndarray, first: Sites, second: Sites
    ) -> None:
        """The Paciorek-Schervish covariance times the taper, for the pairs within its range."""
        taper_range = self.prior.taper_range
        pairs = np.flatnonzero(squared < taper_range**2)
        rows, columns = np.divmod(pairs, squared.shape[1])
        shapes = (first.shape.T.take(rows, 1) + second.shape.T.take(columns, 1)) / 2
        offsets = first.points.T.take(rows, 1) - second.points.T.take(columns, 1)
        stretched, determinant = locally_stretched(shapes, offsets)
        values = self._unbent(stretched) / np.sqrt(determinant)
        values *= self._taper(squared.take(pairs))
        matrix.ravel()[pairs] += values


@lru_cache(maxsize=32)
def _table(terms: tuple[Term, ...], levels: tuple[Level, ...], taper_range: float) -> KernelTable:
    """Kept, since making one takes longer than solving a small system with it."""
    reaches = [min(taper_range, _UNTAPERED_RANGES * term.range) for term in terms]
    reaches += [level.range for level in levels]
    return KernelTable(
        partial(summed_covariance, terms, levels, taper_range), max(reaches, default=1.0)
    )


def _seen_in(view: View, table: KernelTable, first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """A view that ignores an axis sees many points as one, and each is looked up only once."""
    if view.weights.all() or len(first) * len(second) < _WORTH_SORTING:
        return table(view.squared_distances(first, second))
    sides = [view.from_base(points) for points in (first, second)]
    rows, columns = map(place_numbers, sides)
    distinct = [np.empty((each.max() + 1, sides[0].shape[1])) for each in (rows, columns)]
    distinct[0][rows], distinct[1][columns] = sides
    return table(view.space.squared_distances(*distinct)).take(columns, axis=1).take(rows, axis=0)


def can_bend(term: Term) -> bool:
    """Whether local anisotropy applies to the term."""
    return term.kernel in GAUSSIAN_MIXTURES and term.taper == BENDING_TAPER


def local_factor(logarithm: LocalField | None, points: np.ndarray) -> np.ndarray:
    """What a field of logarithms multiplies a variance by."""
    return np.ones(len(points)) if logarithm is None else np.exp(logarithm.at(points)[:, 0])
