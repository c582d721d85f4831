"""The restricted likelihood of a patch's new values, given those that a thinner tier has seen."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...data.observations import Observations
from ...runtime import dense
from .newton import Evaluation

_VAST = 1e100


@dataclass(frozen=True, eq=False)
class PatchData:
    """`whole` begins with the rows of `given`. Each has independent trend columns of its own."""

    whole: Observations
    given: Observations

    @classmethod
    def of(cls, observations: Observations, given: int = 0) -> PatchData:
        """Columns that are independent over the layer may not be so within a patch."""
        parts = observations, observations.take(np.arange(given))
        return cls(*(replace(part, design=dense.span(part.design)) for part in parts))

    @property
    def freedom(self) -> int:
        """The number of contrasts that the new values add."""
        whole, given = (len(part) - part.design.shape[1] for part in (self.whole, self.given))
        return whole - given


@dataclass(frozen=True, eq=False)
class Likelihood:
    """With Π = K⁻¹ - K⁻¹F (F'K⁻¹F)⁻¹ F'K⁻¹ for the whole patch, and Π₀ for its given rows."""

    value: float
    misfit: float  # z'(Π - Π₀)z
    precision: np.ndarray  # Π - Π₀
    weights: np.ndarray  # (Π - Π₀) z
    given_precision: np.ndarray  # Π₀
    given_weights: np.ndarray  # Π₀ z

    @classmethod
    def of(cls, matrix: np.ndarray, patch: PatchData) -> Likelihood:
        """For the covariance K of the patch's values."""
        count = len(patch.given)
        root = dense.inverse_factor(dense.cholesky(matrix))
        given_size, given_root = _restricted(root[:count, :count], patch.given.design)
        size, root = _restricted(root, patch.whole.design)
        given_white, white = given_root @ patch.given.values, root @ patch.whole.values
        given_precision, given_weights = given_root.T @ given_root, given_white @ given_root
        precision, weights = root.T @ root, white @ root
        precision[:count, :count] -= given_precision
        weights[:count] -= given_weights
        misfit = float(white @ white - given_white @ given_white)
        value = (given_size - size - misfit) / 2
        return cls(value, misfit, precision, weights, given_precision, given_weights)

    def derivatives(self, changes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Gradient and average information, for changes of K of shape (parameters, m, m)."""
        pulls = (changes.reshape(-1, len(self.weights)) @ self.weights).reshape(len(changes), -1)
        traces = changes.reshape(len(changes), -1) @ self.precision.ravel()
        return self.from_pulls(pulls, traces)

    def from_pulls(self, pulls: np.ndarray, traces: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The same, given ΔK `weights` and the trace of ΔK `precision` for each change ΔK."""
        given = pulls[:, : len(self.given_weights)]
        gradient = (pulls @ self.weights - traces) / 2 + given @ self.given_weights
        information = pulls @ self.precision @ pulls.T / 2 + given @ self.given_precision @ given.T
        return gradient, information


def whole_likelihoods(matrices: np.ndarray, data: Observations) -> np.ndarray:
    """`Likelihood.value` for each of several K, on a patch with no given rows."""
    size, border = len(data), np.column_stack([data.design, data.values])
    # NumPy has no triangular solve for many matrices, but a bordered factor holds L⁻¹ [F z].
    bordered = np.zeros((len(matrices), size + border.shape[1], size + border.shape[1]))
    bordered[:, :size, :size], bordered[:, size:, :size] = matrices, border.T
    bordered[:, size:, size:] = _VAST * np.eye(border.shape[1])
    factors = np.linalg.cholesky(bordered)
    pivots = np.diagonal(factors, axis1=1, axis2=2)[:, :size]
    rest = np.diagonal(np.linalg.qr(factors[:, size:, :size].swapaxes(1, 2), "r"), axis1=1, axis2=2)
    return -np.log(np.hstack([pivots, abs(rest[:, :-1])])).sum(axis=1) - rest[:, -1] ** 2 / 2


def _restricted(root: np.ndarray, design: np.ndarray) -> tuple[float, np.ndarray]:
    """log |K| + log |F'K⁻¹F|, and a root of Π, from the inverse of K's Cholesky factor."""
    trend = root @ design
    triangle = dense.cholesky(trend.T @ trend)
    trend = dense.solve_lower(triangle, trend)
    size = dense.log_determinant(triangle) - dense.log_determinant(root)
    return size, root - trend @ (trend.T @ root)


def noise_likelihood(nugget: float, patch: PatchData) -> Evaluation:
    """The likelihood, and its derivatives in the nugget, when K is diagonal."""
    whole, given = (_of_noise(nugget, part) for part in (patch.whole, patch.given))
    value, gradient, information = (whole - given) / 2
    return value, np.array([gradient]), np.array([[information]])


def _of_noise(nugget: float, data: Observations) -> np.ndarray:
    if not len(data):
        return np.zeros(3)
    variances = nugget / data.repeats + data.error_variance
    trend, triangle = np.linalg.qr(data.design / np.sqrt(variances)[:, None])
    white = data.values / np.sqrt(variances)
    white -= trend @ (white @ trend)
    value = np.log(variances).sum() + np.log(triangle.diagonal() ** 2).sum() + white @ white
    rates = 1 / (data.repeats * variances)
    gradient = rates @ (white**2 - 1 + np.sum(trend**2, axis=1))
    return np.array([-value, gradient, rates**2 @ np.maximum(white**2, 1)])
