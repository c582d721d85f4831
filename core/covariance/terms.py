"""Stationary correlations, and the tapered terms among them, which make up the sparse matrix A."""

from __future__ import annotations

from abc import abstractmethod
from dataclasses import dataclass, replace
from functools import lru_cache, partial

import numpy as np

from ..geometry.anisotropy import locally_stretched
from ..geometry.space import Space
from ..runtime import packed
from . import kernels
from .components import RELATIVE_JITTER, Correlation, Curve, Pairs, Sites, Weighted
from .kernels import KernelTable

PACIOREK_TAPER = "wendland1"  # that of the terms which local anisotropy applies to
_UNTAPERED_RANGES = 200  # beyond which an untapered term is taken as constant
_STEP = 1e-3  # in the logarithm of a distance


class Stationary(Correlation):
    """A function of distance alone."""

    @abstractmethod
    def at(self, distance: np.ndarray) -> np.ndarray:
        """Return the correlation at these distances."""

    @property
    @abstractmethod
    def reach(self) -> float:
        """The distance where it ends."""

    @property
    @abstractmethod
    def standard(self) -> Stationary:
        """The same shape with a reach of 1, so that all scales share one table."""

    def matrix(self, pairs: Pairs, space: Space) -> np.ndarray:
        matrix = table_of(((self.standard, 1.0),))(pairs.squared(space) * self.reach**-2)
        matrix[packed.diagonal(len(pairs.sites))] *= 1 + RELATIVE_JITTER
        return matrix

    @staticmethod
    def change(parts: Weighted, pairs: Pairs, space: Space, nearby: Space) -> np.ndarray:
        """Use the slope, since the corners of a table would pass for detail in smooth data."""
        squared = pairs.squared(space)
        growth = pairs.kept(
            (space, nearby), lambda: (pairs.squared(nearby) - squared) / (squared + 1e-300)
        )

        def slope() -> np.ndarray:
            total = np.zeros(len(squared))
            for each, weight in parts:
                packed.add(total, _slope_table(each.standard)(squared * each.reach**-2), weight)
            return total

        return pairs.kept((parts, space), slope) * growth

    def averaged(self, pairs: Pairs, space: Space) -> Curve:
        return self.at


@dataclass(frozen=True)
class Term(Stationary):
    """kernel(distance / range) × taper(distance / taper range). It is 0 beyond the taper range."""

    kernel: str
    range: float
    taper: str | None = None
    taper_range: float = np.inf  # infinite in classical kriging
    smoothness: float = 1.5  # of the Matérn kernel

    def untapered(self, distance: np.ndarray) -> np.ndarray:
        """Return the kernel alone at these distances."""
        if self.kernel == "matern":
            return kernels.matern(distance / self.range, self.smoothness)
        return kernels.KERNELS[self.kernel](distance / self.range)

    def at(self, distance: np.ndarray) -> np.ndarray:
        if self.taper is None:
            return self.untapered(distance)
        return self.untapered(distance) * kernels.COMPACT[self.taper](distance / self.taper_range)

    def scaled(self, factor: float) -> Term:
        """Return the term with both its ranges multiplied."""
        return replace(self, range=factor * self.range, taper_range=factor * self.taper_range)

    @property
    def reach(self) -> float:
        return min(self.taper_range, _UNTAPERED_RANGES * self.range)

    @property
    def standard(self) -> Term:
        ranges = (float(f"{each / self.reach:.12g}") for each in (self.range, self.taper_range))
        return Term(self.kernel, next(ranges), self.taper, next(ranges), self.smoothness)

    @property
    def takes_local_anisotropy(self) -> bool:
        """Whether the Paciorek-Schervish form of it is a valid covariance."""
        return self.kernel in kernels.GAUSSIAN_MIXTURES and self.taper == PACIOREK_TAPER

    def matrix(self, pairs: Pairs, space: Space) -> np.ndarray:
        sites = pairs.sites
        if not (sites.shape.size and self.takes_local_anisotropy):
            return super().matrix(pairs, space)
        squared = space.squared_distances(sites.points, sites.points)
        matrix = RELATIVE_JITTER * np.eye(len(sites))
        LocallyAnisotropic(((self, 1.0),)).add_to(matrix, squared, sites, sites)
        return packed.pack(matrix)


class LocallyAnisotropic:
    """A weighted sum of terms in the Paciorek-Schervish form, times their common taper."""

    def __init__(self, terms: tuple[tuple[Term, float], ...]) -> None:
        self._taper_range = terms[0][0].taper_range
        untapered = (
            (replace(term, taper=None, taper_range=np.inf), weight) for term, weight in terms
        )
        self._kernels = table_of(tuple(untapered))
        taper = Term(PACIOREK_TAPER, self._taper_range, taper_range=self._taper_range)
        self._taper = table_of(((taper, 1.0),))

    def add_to(self, matrix: np.ndarray, squared: np.ndarray, first: Sites, second: Sites) -> None:
        """Add their covariance to a contiguous matrix, given the pairs' squared distances."""
        pairs = np.flatnonzero(squared < self._taper_range**2)
        rows, columns = np.divmod(pairs, squared.shape[1])
        shapes = (first.shape.T.take(rows, 1) + second.shape.T.take(columns, 1)) / 2
        offsets = first.points.T.take(rows, 1) - second.points.T.take(columns, 1)
        stretched, determinant = locally_stretched(shapes, offsets)
        values = self._kernels(stretched) / np.sqrt(determinant)
        values *= self._taper(squared.take(pairs))
        matrix.ravel()[pairs] += values

    def slope(self, squared: np.ndarray) -> np.ndarray:
        """Return how they change with the kernels' squared distance, where there is isotropy."""
        return self._kernels.slope(squared) * self._taper(squared)


@lru_cache(maxsize=32)
def table_of(parts: Weighted) -> KernelTable:
    """Tabulate a weighted sum. Making the table takes longer than solving a small system."""
    longest = max((part.reach for part, _ in parts), default=1.0)
    return KernelTable(partial(_summed, parts), longest)


def _summed(parts: Weighted, distance: np.ndarray) -> np.ndarray:
    return sum((weight * part.at(distance) for part, weight in parts), np.zeros(len(distance)))


@lru_cache(maxsize=8)
def _slope_table(correlation: Stationary) -> KernelTable:
    """Tabulate the derivative by the logarithm of the squared distance, which stays finite at 0."""

    def slope(distance: np.ndarray) -> np.ndarray:
        farther, nearer = (correlation.at(distance * np.exp(step)) for step in (_STEP, -_STEP))
        return (farther - nearer) / (4 * _STEP)

    return KernelTable(slope, np.exp(_STEP) * correlation.reach)
