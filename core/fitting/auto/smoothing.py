"""Smooth noisy local statistics into a field, coarse to fine, as far as cross-validation allows."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...covariance.local_field import LocalField
from ...geometry.chart import Chart, charted
from ...geometry.space import Space
from ...geometry.stacked import ground_of
from ...runtime.products import add_product
from .. import constants

_FOLDS = 8
VERSIONS = _FOLDS + 1  # of a field: one fitted without each fold, and a last one with all
_NODES_PER_POINT = 0.3
_FEWEST_NODES = 10_000
_MOST_NODES = 250_000
_BAND = 64  # nodes
_MARGIN = 3
_NODES_PER_LAYER = 3
_LONGEST_SIDE = 1000


@dataclass(frozen=True)
class Link:
    """How a statistic (a sum and its weight) bears on a field."""

    residual: Callable[[np.ndarray, np.ndarray, np.ndarray], np.ndarray]  # the sum, less a field
    estimate: Callable[[np.ndarray, np.ndarray], np.ndarray]
    likelihood: Callable[[np.ndarray, np.ndarray, np.ndarray], np.ndarray]


# A sum of squares and its degrees of freedom, for the logarithm of a variance.
LOG_VARIANCE = Link(
    residual=lambda total, _, field: total * np.exp(-field),
    estimate=lambda total, weight: np.log(np.maximum(total / weight, 0.02)),
    likelihood=lambda total, weight, field: -(weight * field + total * np.exp(-field)) / 2,
)
# A score and its information, for a parameter near zero.
LINEAR = Link(
    residual=lambda total, weight, field: total - weight * field,
    estimate=lambda total, weight: np.clip(total / weight, -0.6, 0.6),
    likelihood=lambda total, weight, field: total * field - weight * field**2 / 2,
)


def folds_of(groups: list[np.ndarray], seed: int) -> np.ndarray:
    """Return each point's fold. Whole groups are held out, since they share their statistics."""
    folds = np.empty(sum(map(len, groups)), dtype=int)
    for fold, rows in zip(np.random.default_rng(seed).permutation(len(groups)), groups):
        folds[rows] = fold % _FOLDS
    return folds


@dataclass(frozen=True, eq=False)
class FieldGrid:
    """The nodes that statistics are pooled on. Each has a bin for each fold."""

    origin: np.ndarray
    spacing: float
    shape: tuple[int, ...]
    chart: Chart | None
    widths: tuple[float, ...] = constants.FIELD_WIDTHS

    @classmethod
    def over(cls, space: Space, points: np.ndarray, spacing: float, count: int) -> FieldGrid:
        """Return a grid of at least this spacing, for `count` points that lie as these do.

        It lies on the ground, whatever further axis the points have.
        """
        chart = space.chart(points)  # or most nodes would lie above or below the globe's surface
        axes = ground_of(space).dimension - (chart is not None)
        # A few stray points must not make the grid coarse for all the others.
        low, high = np.quantile(charted(chart, points)[:, :axes], [0.001, 0.999], axis=0)
        budget = np.clip(_NODES_PER_POINT * count, _FEWEST_NODES, _MOST_NODES)
        spacing = max(spacing, float(np.max(high - low)) / _LONGEST_SIDE)
        while np.prod((high - low) / spacing + 2 * _MARGIN) > budget:
            spacing *= 1.1
        shape = tuple(((high - low) / spacing).astype(int) + 2 * _MARGIN + 1)
        return cls(low - _MARGIN * spacing, spacing, shape, chart)

    @classmethod
    def along(cls, heights: np.ndarray, count: int) -> FieldGrid | None:
        """Return a grid of one axis that tells its layers apart, or None if there is only one."""
        if not len(steps := np.diff(np.unique(heights))):
            return None
        most = min(count / constants.POINTS_PER_LAYER, _LONGEST_SIDE)
        spacing = max(float(np.quantile(steps, 0.25)), steps.sum() / most) / _NODES_PER_LAYER
        shape = (round(steps.sum() / spacing) + 2 * _MARGIN + 1,)
        origin = np.array([heights.min() - _MARGIN * spacing])
        return cls(origin, spacing, shape, None, constants.PROFILE_WIDTHS)

    @property
    def size(self) -> int:
        """The number of bins."""
        return _FOLDS * int(np.prod(self.shape))

    def bins(self, points: np.ndarray, folds: np.ndarray) -> np.ndarray:
        """Return the bin of each point."""
        places = charted(self.chart, points)[:, : len(self.shape)]
        nodes = np.rint((places - self.origin) / self.spacing).astype(int).T
        return np.ravel_multi_index((folds, *nodes), (_FOLDS, *self.shape), "clip")

    def places(self, bins: np.ndarray) -> np.ndarray:
        """Return the node of each bin."""
        nodes = np.unravel_index(bins, (_FOLDS, *self.shape))[1:]
        places = self.origin + self.spacing * np.column_stack(nodes)
        return places if self.chart is None else self.chart.lifted(places)

    def held_out(self, versions: list[LocalField], bins: np.ndarray) -> np.ndarray:
        """Return, for each bin, its node's value in the version that has not seen its fold."""
        return np.concatenate([each.coefficients.ravel() for each in versions])[bins]

    def field_of(self, function: Callable[[np.ndarray], np.ndarray]) -> LocalField:
        """Return a smooth function of points as a field on this grid."""
        values = function(self.places(np.arange(self.size // _FOLDS)))
        return LocalField(self.origin, self.spacing, values.reshape(1, *self.shape), self.chart)

    def smooth(
        self, bins: np.ndarray, totals: np.ndarray, weights: np.ndarray, link: Link
    ) -> tuple[list[LocalField], float]:
        """Return each version of the field and the held-out gain. `totals` has shape (n, k)."""
        totals = self._pool(bins, totals)
        weights = self._pool(bins, weights[:, None])
        # Single precision is ample for statistics so noisy.
        seen_totals = _without_each_fold(totals).astype(np.float32)
        seen_weights = _without_each_fold(weights).astype(np.float32)
        fields = np.zeros_like(seen_totals)
        occupied = np.flatnonzero(np.broadcast_to(weights != 0, totals.shape))
        statistics = totals.take(occupied), np.broadcast_to(weights, totals.shape).take(occupied)
        start = score = link.likelihood(*statistics, np.zeros(1)).sum()
        for width in (width for width in self.widths if width <= max(self.shape) / 4):
            total = self._window(link.residual(seen_totals, seen_weights, fields), width)
            weight = np.maximum(self._window(seen_weights, width), 1e-12)
            estimate = link.estimate(total, weight)
            before, step, support = (
                np.broadcast_to(part, fields.shape).take(occupied)
                for part in (fields, estimate, weight)
            )
            scores = [
                link.likelihood(*statistics, before + step * support / (support + shrinkage)).sum()
                for shrinkage in constants.FIELD_SHRINKAGES
            ]
            if max(scores) > score + constants.LEAST_GAIN:
                score = max(scores)
                shrinkage = constants.FIELD_SHRINKAGES[int(np.argmax(scores))]
                fields += estimate * weight / (weight + shrinkage)
        versions = [
            LocalField(self.origin, self.spacing, f.astype(float), self.chart) for f in fields
        ]
        return versions, float(score - start)

    def _pool(self, bins: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """Return sums of shape (folds, columns, *nodes)."""
        sums = [np.bincount(bins, column, self.size) for column in columns.T]
        return np.stack([part.reshape(_FOLDS, *self.shape) for part in sums], axis=1)

    def _window(self, grids: np.ndarray, width: float) -> np.ndarray:
        """Return sums weighted by a Gaussian that is 1 at its centre."""
        for axis in range(2, grids.ndim):
            grids = _blurred(grids, axis, width)
        return grids


def _blurred(grids: np.ndarray, axis: int, width: float) -> np.ndarray:
    """Blur along one axis, a band of nodes at a time, since the window's matrix is mostly zeros."""
    size = grids.shape[axis]
    reach = int(np.sqrt(-2 * np.log(np.finfo(grids.dtype).eps)) * width)
    lines = grids.reshape(-1, size, int(np.prod(grids.shape[axis + 1 :])))
    result = np.zeros(lines.shape, lines.dtype)
    for start in range(0, size, _BAND):
        band = slice(start, min(start + _BAND, size))
        near = slice(max(start - reach, 0), min(band.stop + reach, size))
        offsets = np.subtract.outer(np.r_[band], np.r_[near])
        window = (np.exp(-((offsets / width) ** 2) / 2) * (abs(offsets) <= reach)).astype(
            lines.dtype
        )
        if axis == grids.ndim - 1:
            add_product(result[:, band, 0], lines[:, near, 0], window.T)
        else:
            for out, line in zip(result, lines):
                add_product(out[band], window, line[near])
    return result.reshape(grids.shape)


def _without_each_fold(sums: np.ndarray) -> np.ndarray:
    whole = sums.sum(axis=0, keepdims=True)
    return np.concatenate([whole - sums, whole])
