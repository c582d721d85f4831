"""Smooth noisy local evidence into fields, coarse to fine, as far as cross-validation allows."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ..engine.kernels import wendland1
from ..engine.lattice import FULL_SUM, SUPPORT, Field, home_knots, knots_reaching
from ..engine.space import Space, diameter

_FOLDS = 8
_SHRINKAGES = (2.0, 8.0, 32.0, 128.0)
_SPACING_RATIO = 2.0
_LEAST_GAIN = 2.0  # in log-likelihood, for one lattice


@dataclass(frozen=True)
class Link:
    """How evidence (a sum and its weight) bears on a field."""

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
    """Pools the points into clumps. Whole patches are held out, since their evidence is shared."""

    def __init__(
        self, space: Space, points: np.ndarray, patch_of: np.ndarray, finest: float, seed: int
    ) -> None:
        fold_of = np.random.default_rng(seed).permutation(patch_of.max() + 1)[patch_of] % _FOLDS
        self._fold_of = fold_of
        home = home_knots(space, points, finest / 1.5)[2]
        keys, self._clump_of = np.unique(home * _FOLDS + fold_of, return_inverse=True)
        self._folds = (keys % _FOLDS)[:, None] == np.arange(_FOLDS)
        centres = self.pool(points) / np.bincount(self._clump_of)[:, None]
        count = max(int(np.log(diameter(points) / (4 * finest)) / np.log(_SPACING_RATIO)), 0) + 1
        spacings = finest * _SPACING_RATIO ** np.arange(count)[::-1]
        self._lattices = [(float(size), *_lattice(space, centres, size)) for size in spacings]

    def version_for(self, rows: np.ndarray) -> int:
        """Which version of the fields has not seen these points. The last has seen all."""
        folds = np.unique(self._fold_of[rows])
        return int(folds[0]) if len(folds) == 1 else _FOLDS

    def pool(self, columns: np.ndarray) -> np.ndarray:
        """Sums over each clump."""
        return np.column_stack([np.bincount(self._clump_of, column) for column in columns.T])

    def smooth(
        self, totals: np.ndarray, weights: np.ndarray, link: Link
    ) -> tuple[list[tuple[Field, ...]], float]:
        """Each version of the fields, for evidence of shapes (n, k) and (n,); the held-out gain."""
        totals, weights = self.pool(totals), self.pool(weights[:, None])
        # A version of the field for each fold, fitted without it, and a last one fitted with all.
        seen = np.column_stack([~self._folds, np.ones(len(totals))])[:, :, None]
        current = np.zeros((len(totals), _FOLDS + 1, totals.shape[1]))
        held_out = (np.arange(len(totals)), self._folds.argmax(axis=1))
        fields, start = [], link.likelihood(totals, weights, current[held_out]).sum()
        score = start
        for spacing, knots, bumps in self._lattices:
            residuals = link.residual(totals[:, None], weights[:, None], current)
            total = _product(bumps.T, residuals * seen)
            weight = _product(bumps.T, weights[:, None] * seen) + 1e-12
            estimate, best = link.estimate(total, weight), None
            for shrinkage in _SHRINKAGES:
                coefficients = estimate * (weight / (weight + shrinkage))
                trial = current + _product(bumps, coefficients) / FULL_SUM
                found = link.likelihood(totals, weights, trial[held_out]).sum()
                if found > score + (_LEAST_GAIN if best is None else 0):
                    score, best = found, (coefficients, trial)
            if best is not None:
                fields.append(
                    [Field(spacing, knots, part.copy()) for part in best[0].swapaxes(0, 1)]
                )
                current = best[1]
        versions = [tuple(part[index] for part in fields) for index in range(_FOLDS + 1)]
        return versions, float(score - start)


def _product(matrix: sparse.spmatrix, array: np.ndarray) -> np.ndarray:
    return (matrix @ array.reshape(len(array), -1)).reshape(-1, *array.shape[1:])


def _lattice(
    space: Space, points: np.ndarray, spacing: float
) -> tuple[np.ndarray, sparse.spmatrix]:
    """The knots that reach the points, and their functions there, shape (points, knots)."""
    knots = knots_reaching(space, *home_knots(space, points, spacing)[:2], spacing)
    support = SUPPORT * spacing
    pairs = cKDTree(points).sparse_distance_matrix(cKDTree(knots), support, output_type="ndarray")
    entries = wendland1(pairs["v"] / support), (pairs["i"], pairs["j"])
    return knots, sparse.csr_matrix(entries, shape=(len(points), len(knots)))
