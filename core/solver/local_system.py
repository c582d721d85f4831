"""Kriging inside one cell of the tree, with the cell's own points and those around it.

    prediction = p₀'μ + a₀'α        α = A⁻¹(z - Pμ)
    variance = a₀₀ - λ'a₀ + u'Cu    λ = A⁻¹a₀,  u = p₀ - P'λ

α, μ and C are global. A⁻¹ decays quickly, so λ comes from a dense solve on the cell and its halo.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..covariance.matrices import Sites
from ..runtime import dense
from ..runtime.lazy import lazy
from ..runtime.products import product
from .cells import Cell
from .system import System

_ENTRIES_AT_ONCE = 400_000  # of a targets × points matrix: few calls, yet within the cache


@dataclass(frozen=True, eq=False)
class Links:
    """How some targets covary with a cell's columns and points."""

    sites: Sites
    basis: np.ndarray  # (columns, m) p₀
    covariances: np.ndarray  # (m, rows) a₀, with every non-zero


class LocalSystem:
    """`rows` are the cell's own points and its halo (`near` in all), then its fringe."""

    def __init__(self, system: System, cell: Cell, coefficient_covariance: np.ndarray) -> None:
        self.system, self.cell, self.coefficient_covariance = system, cell, coefficient_covariance
        self.rows = np.concatenate([cell.own, cell.halo, cell.fringe])
        self.near = len(cell.own) + len(cell.halo)
        self.sites = system.sites.take(self.rows)

    @lazy
    def factorised(self) -> tuple[np.ndarray, np.ndarray]:
        """P' and the Cholesky factor of A, on the near points."""
        basis, sites = self.system.basis, self.sites.take(slice(self.near))
        rows = self.rows[: self.near]
        observations = self.system.observations.take(rows)
        factor = dense.cholesky(basis.covariance.among(sites, observations))
        return basis.at(sites, observations.design, self.cell.columns, rows)[0], factor

    def links(self, points: np.ndarray, design: np.ndarray) -> Iterator[tuple[slice, Links]]:
        """For targets inside the cell, a few hundred at a time."""
        basis = self.system.basis
        everywhere = basis.covariance.sites(points)
        step = max(_ENTRIES_AT_ONCE // max(len(self.rows), len(self.cell.columns), 1), 128)
        for start in range(0, len(points), step):
            part = slice(start, start + step)
            values, sites = basis.at(everywhere.take(part), design[part], self.cell.columns)
            yield part, Links(sites, values, basis.covariance.between(self.sites, sites).T)

    def mean(self, links: Links, weights: np.ndarray, coefficients: np.ndarray) -> np.ndarray:
        """The prediction, from the α and μ of `System.solve`."""
        smooth = product(coefficients[..., self.cell.columns], links.basis)
        return smooth + product(weights[..., self.rows], links.covariances.T)

    def variance(self, links: Links) -> np.ndarray:
        """The kriging variance of the surface."""
        variance = self.system.basis.covariance.variance(links.sites)
        near = links.covariances[:, : self.near]
        if not near.any():
            return np.maximum(variance + self.spread(links.basis), 0)
        basis, factor = self.factorised
        weights = dense.solve(factor, near)
        variance -= np.einsum("ij,ij->i", weights, near)
        return np.maximum(variance + self.spread(links.basis - product(basis, weights.T)), 0)

    def own_precisions(self) -> np.ndarray:
        """The diagonal of Cov(z)⁻¹ at the cell's own points."""
        basis, factor = self.factorised
        own = dense.solve(factor, np.eye(self.cell.size, self.near))
        return np.maximum(
            own.diagonal() - self.spread(product(basis, own.T)), 1e-12 * own.diagonal()
        )

    def spread(self, gap: np.ndarray) -> np.ndarray:
        """u'Cu for every column u."""
        return dense.quadratic(self._halved_covariance, gap.T)

    @lazy
    def _halved_covariance(self) -> np.ndarray:
        return dense.halved(self.coefficient_covariance)
