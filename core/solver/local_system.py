"""Kriging inside one cell of the tree, with the cell's own points and those around it.

    prediction = p₀'μ + a₀'α        α = A⁻¹(z - Pμ)
    variance = a₀₀ - λ'a₀ + u'Cu    λ = A⁻¹a₀,  u = p₀ - P'λ

α, μ and C are global. A⁻¹ decays quickly, so λ comes from a dense solve on the cell and its halo.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..covariance.components import Sites
from ..geometry.boxes import compact_groups
from ..runtime import dense
from ..runtime.lazy import lazy
from ..runtime.products import add_product, product
from .cells import Cell
from .system import System

_ENTRIES_AT_ONCE = 400_000  # of a targets × points matrix: few calls, yet within the cache

_SMALLEST_GROUP, _ENTRIES_PER_GROUP = 600, 200_000  # with less, threads wait on the GIL
_TABLE_REACH = 1.001  # a table interpolates to zero just beyond a kernel's range
_WORST_CONDITION = 1e4  # beyond, a₀'A⁻¹a₀ loses too many digits unless it is a sum of squares


@dataclass(frozen=True, eq=False)
class Links:
    """How some targets covary with a cell's columns and points."""

    sites: Sites
    basis: np.ndarray  # (columns, m) p₀
    covariances: np.ndarray  # (m, rows) a₀, with every non-zero


class LocalSystem:
    """`rows` are the cell's own points and its halo (`near` in all), then its fringe."""

    def __init__(self, system: System, cell: Cell, coefficient_covariance: np.ndarray) -> None:
        self.system = system
        self.cell = cell
        self.coefficient_covariance = coefficient_covariance
        self.rows = np.concatenate([cell.own, cell.halo, cell.fringe])
        self.near = len(cell.own) + len(cell.halo)
        self.sites = system.sites.take(self.rows)

    @lazy
    def factorised(self) -> tuple[np.ndarray, np.ndarray]:
        """P' and the Cholesky factor of A, on the near points."""
        basis = self.system.basis
        sites = self.sites.take(slice(self.near))
        observations = self.system.observations.take(self.rows[: self.near])
        factor = dense.cholesky(basis.sparse_part.among(sites, observations))
        return basis.at(sites, self.cell.columns)[0], factor

    def links(self, targets: Sites) -> Iterator[tuple[slice, Links]]:
        """Yield the links of targets inside the cell, a few hundred at a time."""
        basis = self.system.basis
        step = max(_ENTRIES_AT_ONCE // max(len(self.rows), len(self.cell.columns), 1), 128)
        for start in range(0, len(targets), step):
            part = slice(start, start + step)
            values, sites = basis.at(targets.take(part), self.cell.columns)
            yield part, Links(sites, values, basis.sparse_part.between(self.sites, sites).T)

    def mean(self, links: Links, weights: np.ndarray, coefficients: np.ndarray) -> np.ndarray:
        """Return the prediction, from the α and μ of `System.solve`."""
        smooth = product(coefficients[..., self.cell.columns], links.basis)
        return smooth + product(weights[..., self.rows], links.covariances.T)

    def variance(self, links: Links) -> np.ndarray:
        """Return the kriging variance of the surface."""
        variance = self.system.basis.sparse_part.target_variance(links.sites)
        near = links.covariances[:, : self.near]
        if not near.any():
            return np.maximum(variance + self.spread(links.basis), 0)
        basis, factor = self.factorised
        weights = dense.solve(factor, near)
        variance -= np.einsum("ij,ij->i", weights, near)
        return np.maximum(variance + self.spread(links.basis - product(basis, weights.T)), 0)

    def own_precisions(self) -> np.ndarray:
        """Return the diagonal of Cov(z)⁻¹ at the cell's own points."""
        basis, factor = self.factorised
        own = dense.solve(factor, np.eye(self.cell.size, self.near))
        return np.maximum(
            own.diagonal() - self.spread(product(basis, own.T)), 1e-12 * own.diagonal()
        )

    def spread(self, gap: np.ndarray) -> np.ndarray:
        """Return u'Cu for every column u."""
        return dense.quadratic(self._halved_covariance, gap.T)

    @lazy
    def _halved_covariance(self) -> np.ndarray:
        return dense.halved(self.coefficient_covariance)


def pays_to_invert(local: LocalSystem, targets: int) -> bool:
    """Return whether `InvertedSystem` is the quicker way."""
    return 0 < 1.2 * local.near < targets


class InvertedSystem:
    """`LocalSystem`'s predictor, for a cell with more targets than points, as under a fine raster.

    It then pays to invert A once. And a compact group of targets is linked to only some of the
    cell's points, so the other rows of A⁻¹ and A⁻¹P can be left out, with the same result.
    `weights` and `coefficients` are the α and μ of the whole system.
    """

    def __init__(self, local: LocalSystem, weights: np.ndarray, coefficients: np.ndarray) -> None:
        self._local = local
        self._basis = local.system.basis
        self._weights = weights[local.rows]
        self._coefficients = coefficients[local.cell.columns]
        self._reach = _TABLE_REACH * self._basis.reach[local.rows]
        self._is_whole = local.cell.size == len(weights)  # A may then link everything
        basis, factor = local.factorised
        self._root = dense.inverse_factor(factor)
        white = dense.multiply_lower(self._root, basis)
        self._kriged_basis = dense.multiply_lower(self._root, white, transposed=True).T  # A⁻¹P
        inverse = dense.lower_gram(self._root)
        variance = self._basis.sparse_part.variance(local.sites)[: local.near]
        is_sound = np.max(inverse.diagonal() * variance) < _WORST_CONDITION
        self._inverse = dense.halved(inverse) if is_sound else None

    def predict(self, targets: Sites) -> np.ndarray:
        """Return rows of the prediction and of the variance of the surface."""
        covariance = self._basis.sparse_part
        local = self._local
        points = targets.points
        result = np.empty((2, len(targets)))
        for group in self._groups(points):
            gap, sites = self._basis.at(targets.take(group), local.cell.columns)
            linked = self._linked(sites.points)
            links = covariance.between(local.sites.take(linked), sites)
            mean = product(self._coefficients, gap) + product(self._weights[linked], links)
            near = linked[linked < local.near]
            add_product(gap, _rows_of(self._kriged_basis, near).T, links[: len(near)], -1.0)
            variance = covariance.target_variance(sites) - self._explained(near, links[: len(near)])
            result[:, group] = mean, np.maximum(variance + local.spread(gap), 0)
        return result

    def _groups(self, points: np.ndarray) -> list[np.ndarray]:
        entries = len(self._local.rows) + len(self._local.cell.columns)
        size = max(_ENTRIES_PER_GROUP // entries, _SMALLEST_GROUP)
        if self._is_whole:
            return np.array_split(np.arange(len(points)), -(-len(points) // size))
        return compact_groups(points, size)

    def _linked(self, points: np.ndarray) -> np.ndarray:
        """Return the cell's rows that A may link to any of these targets."""
        if self._is_whole:
            return np.arange(len(self._reach))
        box = self._basis.model.space.bounds(points)
        return np.flatnonzero(box.distance(self._local.sites.points) < self._reach)

    def _explained(self, near: np.ndarray, links: np.ndarray) -> np.ndarray:
        """Return a₀'A⁻¹a₀ for every column of `links`, which holds the `near` rows of a₀."""
        if self._inverse is None:
            white = product(_rows_of(self._root.T, near).T, links)
            return np.einsum("ij,ij->j", white, white)
        if len(near) == len(self._inverse):
            return dense.quadratic(self._inverse, links.T)
        return dense.quadratic(self._inverse.T.take(near, axis=0).take(near, axis=1).T, links.T)


def _rows_of(matrix: np.ndarray, rows: np.ndarray) -> np.ndarray:
    return matrix if len(rows) == len(matrix) else matrix.take(rows, axis=0)
