"""Kriging inside one cell of the tree, with the cell's own points and those around it.

    prediction = p₀'μ + a₀'α        α = A⁻¹(z - Pμ)
    variance = a₀₀ - λ'a₀ + u'Cu    λ = A⁻¹a₀,  u = p₀ - P'λ

α, μ and C are global. A⁻¹ decays quickly, so λ comes from a dense solve on the cell and its halo.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..covariance.components import Sites
from ..geometry.boxes import compact_groups
from ..runtime import dense
from ..runtime.lapack import SINGLE
from ..runtime.lazy import lazy
from ..runtime.products import add_product, mirrored, product
from .cells import Cell
from .links import FarFields, Links
from .system import Blocks, System

_BLOCK = 600  # targets: fewer would be linked to fewer points, but spend that on calls
_BLOCK_WITH_FAR_FIELD = 2000
_WORTH_INVERTING = 1.2  # targets for each point
_MARGIN = 4  # on estimates of how far rounding errors grow
_TABLE_REACH = 1.001  # a table interpolates to zero just beyond a kernel's range
_WORST_CONDITION = 1e4  # beyond, a₀'A⁻¹a₀ loses too many digits unless it is a sum of squares


class LocalSystem:
    """`rows` are the cell's own points and its halo (`near` in all), then its fringe."""

    def __init__(
        self,
        system: System,
        cell: Cell,
        coefficient_covariance: np.ndarray,
        far_fields: FarFields | None = None,
    ) -> None:
        self.system = system
        self.cell = cell
        self.coefficient_covariance = coefficient_covariance
        self.rows = np.concatenate([cell.own, cell.halo, cell.fringe])
        self.near = len(cell.own) + len(cell.halo)
        self.sites = system.sites.take(self.rows)
        self._far_fields = far_fields

    @lazy
    def factorised(self) -> tuple[np.ndarray, np.ndarray]:
        """P', and the Cholesky factor of A in double precision, on the near points."""
        basis, matrix, factor = self._blocks
        return basis, dense.cholesky(matrix) if factor.dtype == SINGLE else factor

    def links(self, targets: Sites) -> Iterator[tuple[np.ndarray, Links]]:
        """Yield the ascending rows and the links of each block of targets inside the cell."""
        size = _BLOCK if self._far_fields is None else _BLOCK_WITH_FAR_FIELD
        for block in compact_groups(targets.points, size):
            yield block, self._links_of(targets.take(block))

    def mean(self, links: Links, weights: np.ndarray, coefficients: np.ndarray) -> np.ndarray:
        """Return the prediction, from the α and μ of `System.solve`."""
        smooth = product(coefficients[..., self.cell.columns], links.basis)
        return smooth + product(links.reduced(weights[..., self.rows]), links.covariances)

    def means(self, targets: Sites, weights: np.ndarray, coefficients: np.ndarray) -> np.ndarray:
        """Return the same at any targets inside the cell."""
        result = np.empty((*weights.shape[:-1], len(targets)))
        for block, links in self.links(targets):
            result[..., block] = self.mean(links, weights, coefficients)
        return result

    def variance(self, links: Links, targets: int) -> np.ndarray:
        """Return the kriging variance of the surface, for one block of so many targets."""
        prior = self.system.basis.sparse_part.target_variance(links.sites)
        if not len(links.covariances) or not self.near:
            return prior + np.maximum(self.spread(links.basis), 0)
        if targets > _WORTH_INVERTING * self.near:
            explained, gap = self._inverse.kriged(links)
        else:
            explained, gap = _solved(self._blocks.basis, self._blocks.factor, links, slice(None))
        variance = prior - explained + self.spread(gap)
        if self._blocks.factor.dtype == SINGLE:  # beside a measurement, few digits are left
            again = np.flatnonzero(self._condition * explained > dense.MOST_AMPLIFIED * variance)
            if len(again):
                explained, gap = _solved(*self.factorised, links, again)
                variance[again] = prior[again] - explained + self.spread(gap)
        return np.maximum(variance, 0)

    def own_precisions(self) -> np.ndarray:
        """Return the diagonal of Cov(z)⁻¹ at the cell's own points."""
        basis, factor = self.factorised
        own = dense.solve(factor, np.eye(self.cell.size, self.near))
        return np.maximum(
            own.diagonal() - self.spread(product(basis, own.T)), 1e-12 * own.diagonal()
        )

    def spread(self, gap: np.ndarray) -> np.ndarray:
        """Return u'Cu for every column u."""
        half = self._halved_covariance
        if half.dtype == SINGLE or not self.system.basis.allows_single:
            return dense.quadratic(half, gap.T)
        # A C that took double precision to make may need none to use, as with strong covariates.
        rounded = gap.astype(SINGLE, copy=False)
        found = dense.quadratic(self._rounded_covariance, rounded.T).astype(float)
        terms = product(2 * self._rounded_covariance.diagonal(), rounded**2)
        again = np.flatnonzero(_MARGIN * terms > dense.MOST_AMPLIFIED * found)
        found[again] = dense.quadratic(half, gap[:, again].T)
        return found

    @lazy
    def _halved_covariance(self) -> np.ndarray:
        return dense.halved(self.coefficient_covariance)

    @lazy
    def _rounded_covariance(self) -> np.ndarray:
        return self._halved_covariance.astype(SINGLE)

    @lazy
    def _blocks(self) -> Blocks:
        return self.system.blocks(self.cell, self.rows[: self.near])

    @lazy
    def _condition(self) -> float:
        """About how many times a₀'A⁻¹a₀ multiplies the rounding of its parts."""
        _, matrix, factor = self._blocks
        return _MARGIN * float(np.max(matrix.diagonal() / factor.diagonal() ** 2))

    @lazy
    def _inverse(self) -> Inverse:
        variances = self.system.basis.sparse_part.variance(self.sites)[: self.near]
        return Inverse(self._blocks.basis, self._blocks.factor, variances)

    @lazy
    def _reach(self) -> np.ndarray:
        return _TABLE_REACH * self.system.basis.reach[self.rows]

    def _links_of(self, block: Sites) -> Links:
        basis = self.system.basis
        values, sites = basis.at(block, self.cell.columns)
        far = self._far_fields.over(sites) if self._far_fields else None
        linked = self._linked(sites.points) if far is None else far.exact
        covariances = basis.sparse_part.between(self.sites.take(linked), sites)
        if far is None:
            return Links(sites, values, len(self.rows), linked, covariances)
        covariances = np.vstack([covariances, far.functions])
        return Links(sites, values, len(self.rows), linked, covariances, far.coefficients)

    def _linked(self, points: np.ndarray) -> np.ndarray:
        """Return the cell's rows that A may link to any of these targets."""
        if self.cell.size == len(self.system.sites):  # A may then link everything
            return np.arange(len(self.rows))
        box = self.system.basis.model.space.bounds(points)
        return np.flatnonzero(box.distance(self.sites.points) < self._reach)


def _solved(
    basis: np.ndarray, factor: np.ndarray, links: Links, targets: np.ndarray | slice
) -> tuple[np.ndarray, np.ndarray]:
    """Return λ'a₀ and u for some of a block's targets, by solving for each."""
    near = links.expanded(links.covariances[:, targets].T)[:, : len(factor)]
    linked = np.flatnonzero(near.any(axis=1))  # in a gap, most are not
    weights = dense.solve(factor, near[linked])
    explained = np.zeros(len(near))
    explained[linked] = np.einsum("ij,ij->i", weights, near[linked])
    gap = np.array(links.basis[:, targets])
    gap[:, linked] -= product(basis, weights.T)
    return explained, gap


class Inverse:
    """A⁻¹ and P'A⁻¹ on a cell's near points, of which a block of targets needs only its own rows.

    They pay under a raster, where the targets outnumber the points.
    """

    def __init__(self, basis: np.ndarray, factor: np.ndarray, variances: np.ndarray) -> None:
        """`variances` is the diagonal of A without noise."""
        self._root = dense.inverse_factor(factor.astype(np.result_type(basis, factor), copy=False))
        self._matrix = mirrored(dense.lower_gram(self._root))
        self._is_sound = np.max(self._matrix.diagonal() * variances) < _WORST_CONDITION
        white = dense.multiply_lower(self._root, basis)
        self._kriged_basis = dense.multiply_lower(self._root, white, transposed=True)

    def kriged(self, links: Links) -> tuple[np.ndarray, np.ndarray]:
        """Return λ'a₀ and u for a block's targets."""
        kriged_basis = links.reduced(self._kriged_basis)
        near = links.covariances[: kriged_basis.shape[1]].astype(self._root.dtype, copy=False)
        gap = links.basis.astype(self._root.dtype)
        add_product(gap, kriged_basis, near, -1.0)
        if not self._is_sound:
            white = product(links.reduced(self._root), near)
            return np.einsum("ij,ij->j", white, white), gap
        if len(links.linked) == links.rows:
            return dense.quadratic(self._halved, near.T), gap
        own = links.reduced(links.reduced(self._matrix).T)
        return dense.quadratic(dense.halved(own), near.T), gap

    @lazy
    def _halved(self) -> np.ndarray:
        return dense.halved(self._matrix)
