"""Small patches of data at every scale. Their likelihoods, summed, stand in for the whole's."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...covariance.prior import Prior
from ...data.observations import Observations
from ...geometry.boxes import compact_groups, widest_axis
from ...geometry.sampling import thinned
from ...geometry.space import Space
from ...runtime import dense
from .newton import Evaluation

PATCH_POINTS = 160
WHOLE_POINTS = 500  # up to here the likelihood is exact
_LAST_PATCH_POINTS = 320
_PATCHES_PER_TIER = (32, 16, 8)
PILOT_EFFORT, _MOST_EFFORT = 0.4, 4.0
_THINNING = 2.5  # of the spacing, from a tier to the next


def patch_tiers(
    space: Space, points: np.ndarray, taper_range: float, seed: int
) -> list[list[np.ndarray]]:
    """Rows of every patch: of all the points, then of ever thinner ones. The last spans all."""
    rows, spacing = np.arange(len(points)), taper_range / 4
    tiers: list[list[np.ndarray]] = []
    while len(rows) > (_LAST_PATCH_POINTS if tiers else WHOLE_POINTS):
        tiers.append([rows[group] for group in compact_groups(points[rows], PATCH_POINTS)])
        before = len(rows)
        while len(rows) > before / 2:
            spacing *= _THINNING
            rows = rows[thinned(space, points[rows], spacing, seed)]
    return [*tiers, [rows]]


def choose_patches(
    tiers: list[list[np.ndarray]], data: Observations, effort: float, seed: int
) -> list[np.ndarray]:
    """A sample of each tier, whose size does not grow with the layer's."""
    generator, patches = np.random.default_rng(seed), []
    for tier, groups in enumerate(tiers):
        count = round(effort * _PATCHES_PER_TIER[min(tier, len(_PATCHES_PER_TIER) - 1)])
        if len(groups) > count:
            # Half by number and half by area, so that a cluster does not speak for the whole map.
            sides = np.array([widest_axis(data.points[group])[1] for group in groups])
            area = sides**data.space.intrinsic_dimension
            chance = 1 + area / (area.mean() or 1)
            chosen = generator.choice(len(groups), count, replace=False, p=chance / chance.sum())
            groups = [groups[index] for index in chosen]
        patches += groups
    return patches


def effort_for(prior: Prior) -> float:
    """How many times more patches it takes to see the short scales through the noise."""
    signal = sum(term.variance for term in prior.terms) + sum(v.variance for v in prior.levels[:1])
    return float(np.floor(np.clip(prior.nugget / (2 * signal), 1, _MOST_EFFORT)))


@dataclass(frozen=True, eq=False)
class Likelihood:
    """The restricted likelihood of one patch: its own trend is projected out."""

    value: float
    precision: np.ndarray  # Π = K⁻¹ - K⁻¹F (F'K⁻¹F)⁻¹ F'K⁻¹
    weights: np.ndarray  # Π z

    @classmethod
    def of(cls, matrix: np.ndarray, patch: Observations) -> Likelihood:
        """For the covariance K of the patch's values. Its trend columns must be independent."""
        factor = dense.cholesky(matrix)
        root = dense.inverse_factor(factor)
        trend = root @ patch.design
        triangle = dense.cholesky(trend.T @ trend)
        trend = dense.solve_lower(triangle, trend)
        root -= trend @ (trend.T @ root)
        white = root @ patch.values
        value = dense.log_determinant(factor) + dense.log_determinant(triangle) + white @ white
        return cls(-float(value) / 2, root.T @ root, white @ root)

    def rescaled(self, patch: Observations) -> Likelihood:
        """At the patch's own best scale, so that a rough patch has no more say than a calm one."""
        misfit, freedom = self.weights @ patch.values + 1e-12, len(patch) - patch.design.shape[1]
        value = self.value + (misfit - freedom * np.log(misfit)) / 2
        return Likelihood(value, self.precision, self.weights * np.sqrt(freedom / misfit))

    def derivatives(self, changes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Gradient and average information, for changes of K of shape (parameters, m, m)."""
        pulls = (changes.reshape(-1, len(self.weights)) @ self.weights).reshape(len(changes), -1)
        traces = changes.reshape(len(changes), -1) @ self.precision.ravel()
        return self.from_pulls(pulls, traces)

    def from_pulls(self, pulls: np.ndarray, traces: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The same, given ΔK Π z and the trace of ΔK Π for each change ΔK."""
        return (pulls @ self.weights - traces) / 2, pulls @ self.precision @ pulls.T / 2


def noise_likelihood(nugget: float, patch: Observations) -> Evaluation:
    """The restricted likelihood, and its derivatives in the nugget, when K is diagonal."""
    variances = nugget / patch.repeats + patch.error_variance
    trend, triangle = np.linalg.qr(patch.design / np.sqrt(variances)[:, None])
    white = patch.values / np.sqrt(variances)
    white -= trend @ (white @ trend)
    value = np.log(variances).sum() + np.log(triangle.diagonal() ** 2).sum() + white @ white
    rates = 1 / (patch.repeats * variances)
    gradient = rates @ (white**2 - 1 + np.sum(trend**2, axis=1))
    information = rates**2 @ np.maximum(white**2, 1)
    return -value / 2, np.array([gradient / 2]), np.array([[information / 2]])


def with_orthonormal_trend(patch: Observations) -> Observations:
    """Columns that are independent over the layer may not be so within a patch."""
    return replace(patch, design=dense.span(patch.design))
