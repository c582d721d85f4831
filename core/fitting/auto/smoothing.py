"""Smooth noisy local statistics into a field, coarse to fine, as far as cross-validation allows."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...covariance.local_field import LocalField
from ...runtime.products import add_product

_FOLDS = 8
VERSIONS = _FOLDS + 1  # of a field: one fitted without each fold, and a last one with all
_WIDTHS = (16.0, 8.0, 4.0, 2.0, 1.0)  # of the Gaussian windows, in nodes
_SHRINKAGES = (2.0, 8.0, 32.0, 128.0)  # weight of the coarser field, in degrees of freedom
_LEAST_GAIN = 2.0  # in log-likelihood, for one width
_NODES_PER_POINT, _FEWEST_NODES, _MOST_NODES = 0.3, 10_000, 250_000
_WINDOW_REACH, _BAND = 7.5, 32  # in widths, where it is under 1e-12; in nodes
_MARGIN, _LONGEST_SIDE = 3, 1000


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


class Smoother:
    """Pools the points on a grid. Whole patches are held out, since their statistics are shared."""

    def __init__(self, points: np.ndarray, patch_of: np.ndarray, spacing: float, seed: int) -> None:
        self._fold_of = (
            np.random.default_rng(seed).permutation(patch_of.max() + 1)[patch_of] % _FOLDS
        )
        # A few stray points must not make the grid coarse for all the others.
        low, high = np.quantile(points, [0.001, 0.999], axis=0)
        budget = np.clip(_NODES_PER_POINT * len(points), _FEWEST_NODES, _MOST_NODES)
        spacing = max(spacing, float(np.max(high - low)) / _LONGEST_SIDE)
        while np.prod((high - low) / spacing + 2 * _MARGIN) > budget:
            spacing *= 1.1
        self._origin, self._spacing = low - _MARGIN * spacing, spacing
        self._shape = tuple(((high - low) / spacing).astype(int) + 2 * _MARGIN + 1)
        nodes = np.rint((points - self._origin) / spacing).astype(int).T
        self._bins = np.ravel_multi_index((self._fold_of, *nodes), (_FOLDS, *self._shape), "clip")

    def version_for(self, rows: np.ndarray) -> int:
        """Which version of a field has not seen these points, or else the last."""
        folds = np.unique(self._fold_of[rows])
        return int(folds[0]) if len(folds) == 1 else _FOLDS

    def field_of(self, function: Callable[[np.ndarray], np.ndarray]) -> LocalField:
        """A smooth function of points, on the grid of the fields."""
        nodes = np.indices(self._shape).reshape(len(self._shape), -1).T
        values = function(self._origin + self._spacing * nodes)
        return LocalField(self._origin, self._spacing, values.reshape(1, *self._shape))

    def smooth(
        self, totals: np.ndarray, weights: np.ndarray, link: Link
    ) -> tuple[list[LocalField], float]:
        """Each version of the field, and the held-out gain, for shapes (n, k) and (n,)."""
        totals, weights = self._pool(totals), self._pool(weights[:, None])
        seen_totals, seen_weights = _without_each_fold(totals), _without_each_fold(weights)
        fields = np.zeros(seen_totals.shape)
        occupied = np.broadcast_to(weights != 0, totals.shape)
        statistics = totals[occupied], np.broadcast_to(weights, totals.shape)[occupied]
        start = score = link.likelihood(*statistics, np.zeros(1)).sum()
        for width in (width for width in _WIDTHS if width <= max(self._shape) / 4):
            total = self._window(link.residual(seen_totals, seen_weights, fields), width)
            weight = np.maximum(self._window(seen_weights, width), 1e-12)
            estimate = link.estimate(total, weight)
            before, step, support = (
                np.broadcast_to(part, fields.shape)[:-1][occupied]
                for part in (fields, estimate, weight)
            )
            scores = [
                link.likelihood(*statistics, before + step * support / (support + shrinkage)).sum()
                for shrinkage in _SHRINKAGES
            ]
            if max(scores) > score + _LEAST_GAIN:
                score = max(scores)
                fields += estimate * weight / (weight + _SHRINKAGES[int(np.argmax(scores))])
        return [LocalField(self._origin, self._spacing, part.copy()) for part in fields], float(
            score - start
        )

    def _pool(self, columns: np.ndarray) -> np.ndarray:
        """Sums of shape (folds, columns, *nodes)."""
        size = _FOLDS * int(np.prod(self._shape))
        sums = [np.bincount(self._bins, column, size) for column in columns.T]
        return np.stack([part.reshape(_FOLDS, *self._shape) for part in sums], axis=1)

    def _window(self, grids: np.ndarray, width: float) -> np.ndarray:
        """Sums weighted by a Gaussian that is 1 at its centre."""
        for axis in range(2, grids.ndim):
            grids = _blurred(grids, axis, width)
        return grids


def _blurred(grids: np.ndarray, axis: int, width: float) -> np.ndarray:
    """A band of nodes at a time, since the window's matrix is mostly zeros."""
    size, reach = grids.shape[axis], int(_WINDOW_REACH * width)
    lines = grids.reshape(-1, size, int(np.prod(grids.shape[axis + 1 :])))
    result = np.zeros(lines.shape)
    for start in range(0, size, _BAND):
        band = slice(start, min(start + _BAND, size))
        near = slice(max(start - reach, 0), min(band.stop + reach, size))
        offsets = np.subtract.outer(np.r_[band], np.r_[near]) / width
        window = np.exp(-np.minimum(offsets**2, 200) / 2)
        if axis == grids.ndim - 1:
            add_product(result[:, band, 0], lines[:, near, 0], window.T)
        else:
            for out, line in zip(result, lines):
                add_product(out[band], window, line[near])
    return result.reshape(grids.shape)


def _without_each_fold(sums: np.ndarray) -> np.ndarray:
    whole = sums.sum(axis=0, keepdims=True)
    return np.concatenate([whole - sums, whole])
