"""`LocalSystem`'s predictor, for a cell with more targets than points, as under a fine raster.

It then pays to invert A once. And a compact group of targets is linked to only some of the
cell's points, so the other rows of A⁻¹ and A⁻¹P can be left out, with the same result.
"""

from __future__ import annotations

import numpy as np

from ..geometry.boxes import compact_groups
from ..runtime import dense
from ..runtime.products import add_product, product
from .local_system import LocalSystem

_SMALLEST_GROUP, _ENTRIES_PER_GROUP = 600, 200_000  # with less, threads wait on the GIL
_TABLE_REACH = 1.001  # a table interpolates to zero just beyond a kernel's range
_WORST_CONDITION = 1e4  # beyond, a₀'A⁻¹a₀ loses too many digits unless it is a sum of squares


def pays_to_invert(local: LocalSystem, targets: int) -> bool:
    """Whether `InvertedSystem` is the quicker way."""
    return 0 < 1.2 * local.near < targets


class InvertedSystem:
    """`weights` and `coefficients` are the α and μ of the whole system."""

    def __init__(self, local: LocalSystem, weights: np.ndarray, coefficients: np.ndarray) -> None:
        self._local, self._basis = local, local.system.basis
        self._weights, self._coefficients = weights[local.rows], coefficients[local.cell.columns]
        self._reach = _TABLE_REACH * self._basis.reach[local.rows]
        self._is_whole = local.cell.size == len(weights)  # A may then link everything
        basis, factor = local.factorised
        self._root = dense.inverse_factor(factor)
        white = dense.multiply_lower(self._root, basis)
        self._kriged_basis = dense.multiply_lower(self._root, white, transposed=True).T  # A⁻¹P
        inverse = dense.lower_gram(self._root)
        variance = self._basis.covariance.variance(local.sites)[: local.near]
        is_sound = np.max(inverse.diagonal() * variance) < _WORST_CONDITION
        self._inverse = dense.halved(inverse) if is_sound else None

    def predict(self, points: np.ndarray, design: np.ndarray) -> np.ndarray:
        """Rows of prediction, variance of the surface, and nugget."""
        covariance, local = self._basis.covariance, self._local
        everywhere, result = covariance.sites(points), np.empty((3, len(points)))
        for group in self._groups(points):
            gap, sites = self._basis.at(everywhere.take(group), design[group], local.cell.columns)
            linked = self._linked(sites.points)
            links = covariance.between(local.sites.take(linked), sites)
            mean = product(self._coefficients, gap) + product(self._weights[linked], links)
            near = linked[linked < local.near]
            add_product(gap, _rows_of(self._kriged_basis, near).T, links[: len(near)], -1.0)
            variance = covariance.variance(sites) - self._explained(near, links[: len(near)])
            result[:, group] = mean, np.maximum(variance + local.spread(gap), 0), sites.nugget
        return result

    def _groups(self, points: np.ndarray) -> list[np.ndarray]:
        entries = len(self._local.rows) + len(self._local.cell.columns)
        size = max(_ENTRIES_PER_GROUP // entries, _SMALLEST_GROUP)
        if self._is_whole:
            return np.array_split(np.arange(len(points)), -(-len(points) // size))
        return compact_groups(points, size)

    def _linked(self, points: np.ndarray) -> np.ndarray:
        """The cell's rows that A may link to any of these targets."""
        if self._is_whole:
            return np.arange(len(self._reach))
        box = self._basis.covariance.prior.space.bounds(points)
        return np.flatnonzero(box.distance(self._local.sites.points) < self._reach)

    def _explained(self, near: np.ndarray, links: np.ndarray) -> np.ndarray:
        """a₀'A⁻¹a₀ for every column of `links`, which holds the `near` rows of a₀."""
        if self._inverse is None:
            white = product(_rows_of(self._root.T, near).T, links)
            return np.einsum("ij,ij->j", white, white)
        if len(near) == len(self._inverse):
            return dense.quadratic(self._inverse, links.T)
        return dense.quadratic(self._inverse.T.take(near, axis=0).take(near, axis=1).T, links.T)


def _rows_of(matrix: np.ndarray, rows: np.ndarray) -> np.ndarray:
    return matrix if len(rows) == len(matrix) else matrix.take(rows, axis=0)
