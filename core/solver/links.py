"""How a block of neighbouring targets covaries with the points and columns of its cell.

A block is linked to only some of the cell's points. In a dense solve it is linked to all, but its
covariance with a far point is smooth over the block, so a few polynomials stand for all of those.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.polynomial.chebyshev import chebpts2, chebvander

from ..covariance.components import Loading, Sites
from ..covariance.model import CovarianceModel
from ..covariance.sparse_part import SparsePart
from ..covariance.terms import Stationary
from ..geometry.boxes import Box
from ..geometry.chart import charted
from ..geometry.stacked import ground_of
from ..runtime.products import add_product, product

_DEGREE = 6
_POWERS = np.nonzero(np.add.outer(np.arange(_DEGREE + 1), np.arange(_DEGREE + 1)) <= _DEGREE)
_NODES = np.reshape(np.meshgrid(chebpts2(8), chebpts2(8)), (2, -1)).T
_FEWEST_TARGETS = 4 * len(_NODES)
# Of the map's relief in a block, or of a kriging SD if that is less. A seam is then about 1% of the
# step from cell to cell.
_TOLERANCE = 1.5e-4
_NARROW = 2.0  # in sides of a block: a component with a shorter range could slip between the nodes


class FarField(NamedTuple):
    """The covariances of the cell's other rows, as `coefficients` times `functions`."""

    exact: np.ndarray  # the rows that it leaves out
    coefficients: np.ndarray  # (rows, k), with zeros for those
    functions: np.ndarray  # (k, m)


@dataclass(frozen=True, eq=False)
class Links:
    """a₀ is E times `covariances`, where E picks the `linked` rows and adds any far field."""

    sites: Sites
    basis: np.ndarray  # (columns, m) p₀
    rows: int  # of the cell
    linked: np.ndarray  # ascending
    covariances: np.ndarray  # (linked + k, m) a₀ on those, and then the far field's functions
    far: np.ndarray | None = None  # its coefficients

    def reduced(self, vectors: np.ndarray) -> np.ndarray:
        """Return v'E for each v. One that covers only the first rows gives only their entries."""
        linked = self.linked[: np.searchsorted(self.linked, vectors.shape[-1])]
        if len(linked) == vectors.shape[-1]:
            return vectors
        picked = vectors.T.take(linked, axis=0).T
        return picked if self.far is None else np.hstack([picked, product(vectors, self.far)])

    def expanded(self, vectors: np.ndarray) -> np.ndarray:
        """Return E v for each row v."""
        result = np.zeros((len(vectors), self.rows))
        result[:, self.linked] = vectors[:, : len(self.linked)]
        if self.far is not None:
            add_product(result, vectors[:, len(self.linked) :], self.far.T)
        return result


def _polynomials(places: np.ndarray) -> np.ndarray:
    """Return Chebyshev polynomials of two variables, with a column for each place."""
    first, second = (chebvander(along, _DEGREE).T for along in places.T)
    return first[_POWERS[0]] * second[_POWERS[1]]


_AT_NODES = _polynomials(_NODES)
_FITTING = np.linalg.pinv(_AT_NODES)


class FarFields:
    """Interpolates A from Chebyshev nodes, for a solve in which A holds every level in full."""

    def __init__(
        self, model: CovarianceModel, data: Sites, weights: np.ndarray, precisions: np.ndarray
    ) -> None:
        """`weights` is α, and `precisions` the diagonal of A⁻¹, which is about α's variance."""
        self._model = model
        self._data = data
        self._weights = weights
        self._precisions = precisions
        self._chart = model.space.chart(data.points)
        self._is_flat = self._chart is not None or ground_of(model.space).dimension == 2
        self._places = charted(self._chart, data.points)[:, :2]
        on_ground = [each for each in model.of(Stationary) if each.metric.has_ground]
        views = (replace(v.metric, rate=None).view(ground_of(model.space)) for v in on_ground)
        self._shortest, self._longest = np.reshape(
            [(view.shortest, view.longest) for view in views], (-1, 2)
        ).T * [each.correlation.reach for each in on_ground]
        # A loading may be rough, so it multiplies the polynomials and is not interpolated.
        self._parts = _by_loading(model)

    def over(self, targets: Sites) -> FarField | None:
        """Return the far field of a block, or None if it would save no work."""
        if len(targets) < _FEWEST_TARGETS or not (self._parts and self._is_flat):
            return None
        places, heights = np.split(charted(self._chart, targets.points), [2], axis=1)
        box = Box.around(places)
        side = box.sides.max()
        margin = self._longest[self._shortest < _NARROW * side].max(initial=side / 2)
        is_exact = box.distance(self._places) <= margin
        if not side or np.ptp(heights, axis=0).any() or not self._saves_work(is_exact, targets):
            return None
        centre, radii = (box.high + box.low) / 2, np.maximum(box.sides, 1e-6 * side) / 2
        at_nodes, factors = self._at_nodes(centre + radii * _NODES, heights[0], targets)
        coefficients = [product(each, _FITTING) for each in at_nodes]
        is_exact |= self._are_rough(at_nodes, coefficients, factors, is_exact)
        if not self._saves_work(is_exact, targets):
            return None
        polynomials = _polynomials((places - centre) / radii)
        return FarField(
            np.flatnonzero(is_exact),
            np.hstack(coefficients) * ~is_exact[:, None],
            np.vstack([polynomials * each for each in factors]),
        )

    def _are_rough(
        self,
        at_nodes: list[np.ndarray],
        coefficients: list[np.ndarray],
        factors: list[np.ndarray],
        is_exact: np.ndarray,
    ) -> np.ndarray:
        """Flag the rows that the polynomials fit worst, until the rest could leave no seam."""
        errors = np.zeros(len(is_exact))
        prediction = np.zeros(len(_NODES))
        for exact, own, factor in zip(at_nodes, coefficients, factors):
            errors += np.mean((product(own, _AT_NODES) - exact) ** 2, axis=1) * np.max(factor**2)
            prediction += product(self._weights, exact) * factor.mean()
        errors = np.where(is_exact, 0.0, errors * self._precisions)
        allowed = _TOLERANCE**2 * min(np.ptp(prediction) ** 2, 1 / np.median(self._precisions))
        order = np.argsort(errors)
        is_rough = np.empty(len(errors), dtype=bool)
        is_rough[order] = np.cumsum(errors[order]) > allowed
        return is_rough

    def _saves_work(self, is_exact: np.ndarray, targets: Sites) -> bool:
        functions = len(_AT_NODES) * len(self._parts)
        share = (np.count_nonzero(is_exact) + functions) / len(is_exact)
        return share + len(_NODES) * len(self._parts) / len(targets) < 0.75

    def _at_nodes(
        self, nodes: np.ndarray, height: np.ndarray, targets: Sites
    ) -> tuple[list[np.ndarray], list[np.ndarray]]:
        """Return, for each loading, A without it at the nodes, and its factors at the targets."""
        points = np.hstack([nodes, np.tile(height, (len(nodes), 1))])
        points = points if self._chart is None else self._chart.lifted(points)
        sites = self._model.sites(points, points[:, :0])
        blocks = []
        factors = []
        for loading, part in self._parts.items():
            left, right = (loading.at(each) for each in (self._data, targets))
            blocks.append(part.between(self._data, sites) * (1 if left is None else left[:, None]))
            factors.append(np.ones(len(targets)) if right is None else right)
        return blocks, factors


def _by_loading(model: CovarianceModel) -> dict[Loading, SparsePart]:
    """Split A by its loadings. The parts keep no factors but those of the variables."""
    has_field = any(fields.variance for fields in model.local)
    held = model.of(Stationary)
    loadings = [replace(v.loading, local=v.loading.local * has_field, variables=()) for v in held]
    bare = model.with_components(
        replace(each, loading=Loading(variables=each.loading.variables)) for each in held
    )
    return {
        own: SparsePart(bare.with_variances(bare.variances * [own == each for each in loadings]))
        for own in dict.fromkeys(loadings)
    }
