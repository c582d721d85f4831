"""Small patches of data at every scale. Their likelihoods, summed, stand in for the whole's."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..engine import dense
from ..engine.observations import Observations
from ..engine.partition import compact_groups
from ..engine.prior import Prior
from ..engine.sampling import thinned
from ..engine.space import Space, diameter

PATCH_POINTS = 160
_WHOLE_POINTS = 500  # up to here the likelihood is exact
_PATCHES_PER_TIER = (32, 16, 8)
_MOST_EFFORT = 4
_THINNING = 2.5  # of the spacing, from a tier to the next


def choose_patches(
    space: Space, points: np.ndarray, taper_range: float, seed: int, effort: int = 1
) -> list[np.ndarray]:
    """Rows of each patch: some of all the points, then of ever thinner ones. The last spans all."""
    random = np.random.default_rng(seed)
    rows, patches, spacing, tier = np.arange(len(points)), [], taper_range / 4, 0
    while len(rows) > _WHOLE_POINTS:
        groups = [rows[group] for group in compact_groups(points[rows], PATCH_POINTS)]
        count = effort * _PATCHES_PER_TIER[min(tier, len(_PATCHES_PER_TIER) - 1)]
        if len(groups) > count:
            # Half by number and half by area, so that a cluster does not speak for the whole map.
            area = np.array([diameter(points[group]) for group in groups]) ** 2
            chance = 1 + area / area.mean()
            chosen = random.choice(len(groups), count, replace=False, p=chance / chance.sum())
            groups = [groups[index] for index in chosen]
        patches += groups
        before, tier = len(rows), tier + 1
        while len(rows) > before / 2:
            spacing *= _THINNING
            rows = rows[thinned(space, points[rows], spacing, seed)]
    return [*patches, rows]


def effort_for(prior: Prior) -> int:
    """How many times more patches it takes to see the short scales through the noise."""
    signal = sum(part.variance for part in (*prior.terms, *prior.levels[:1]))
    return int(np.clip(prior.nugget / (2 * signal), 1, _MOST_EFFORT))


@dataclass(frozen=True, eq=False)
class Likelihood:
    """The restricted likelihood of one patch: its own trend is projected out."""

    value: float
    precision: np.ndarray  # Π = K⁻¹ - K⁻¹F (F'K⁻¹F)⁻¹ F'K⁻¹
    weights: np.ndarray  # Π z

    @classmethod
    def of(cls, matrix: np.ndarray, patch: Observations) -> Likelihood:
        """For the covariance K of the patch's values."""
        factor = dense.cholesky(matrix)
        root = dense.inverse_factor(factor)
        trend, triangle = np.linalg.qr(root @ _span(patch.design))
        root -= trend @ (trend.T @ root)
        white = root @ patch.values
        value = dense.log_determinant(factor) + 2 * np.log(abs(triangle.diagonal())).sum()
        return cls(-float(value + white @ white) / 2, root.T @ root, white @ root)

    def derivatives(self, changes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Gradient and average information, for changes of K of shape (parameters, m, m)."""
        pulls = (changes.reshape(-1, len(self.weights)) @ self.weights).reshape(len(changes), -1)
        traces = changes.reshape(len(changes), -1) @ self.precision.ravel()
        return (pulls @ self.weights - traces) / 2, pulls @ self.precision @ pulls.T / 2


def _span(design: np.ndarray) -> np.ndarray:
    """An orthonormal basis of the columns, which may be dependent within a patch."""
    if not design.shape[1]:
        return design
    vectors, sizes, _ = np.linalg.svd(design, full_matrices=False)
    return vectors[:, sizes > 1e-8 * sizes[0]]
