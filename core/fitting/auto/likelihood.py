"""The restricted likelihood of a patch's new values, given those that a thinner tier has seen."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg import blas

from ...data.observations import Observations
from ...runtime import dense, packed
from ...runtime.lazy import lazy
from ...runtime.products import add_product, mirrored, product
from .newton import Evaluation

_VAST = 1e100


@dataclass(frozen=True, eq=False)
class PatchData:
    """`whole` begins with the rows of `given`. Each has independent trend columns of its own."""

    whole: Observations
    given: Observations
    design: np.ndarray  # the layer's own trend columns, at the rows of `whole`

    @classmethod
    def of(cls, observations: Observations, given: int = 0) -> PatchData:
        """Columns that are independent over the layer may not be so within a patch."""
        parts = observations, observations.take(np.arange(given))
        whole, first = (replace(part, design=dense.span(part.design)) for part in parts)
        return cls(whole, first, observations.design)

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
    lower: np.ndarray  # the lower triangle of Π - Π₀, in Fortran order
    weights: np.ndarray  # (Π - Π₀) z
    given_lower: np.ndarray  # that of Π₀
    given_weights: np.ndarray  # Π₀ z

    @classmethod
    def of(cls, matrix: np.ndarray, patch: PatchData) -> Likelihood:
        """For the covariance K of the patch's values, as `dense.cholesky` takes it."""
        count = len(patch.given)
        root = dense.inverse_factor(dense.cholesky(matrix))
        given_size, given_misfit, given_lower, given_weights = _restricted(
            root[:count, :count].copy("F"), patch.given
        )
        size, misfit, lower, weights = _restricted(root, patch.whole)
        lower[:count, :count] -= given_lower
        weights[:count] -= given_weights
        misfit -= given_misfit
        value = (given_size - size - misfit) / 2
        return cls(value, misfit, lower, weights, given_lower, given_weights)

    @lazy
    def precision(self) -> np.ndarray:
        """Π - Π₀."""
        return mirrored(self.lower)

    def derivatives(self, changes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Gradient and average information, for a packed change of K in each row."""
        traces = product(changes, packed.for_traces(self.lower))
        return self.from_pulls(packed.times(changes, self.weights), traces)

    def from_pulls(self, pulls: np.ndarray, traces: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The same, given ΔK `weights` and the trace of ΔK `precision` for each change ΔK."""
        given = pulls[:, : len(self.given_weights)]
        gradient = (pulls @ self.weights - traces) / 2 + given @ self.given_weights
        return gradient, _between(pulls, self.lower) / 2 + _between(given, self.given_lower)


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


def _restricted(
    root: np.ndarray, data: Observations
) -> tuple[float, float, np.ndarray, np.ndarray]:
    """log |K| + log |F'K⁻¹F|, z'Πz, Π's lower triangle and Πz, from K's inverted factor."""
    trend = product(root, data.design)
    triangle = dense.cholesky(trend.T @ trend)
    trend = dense.solve_lower(triangle, trend)
    size = dense.log_determinant(triangle) - dense.log_determinant(root)
    white = product(root, data.values)
    white -= trend @ (white @ trend)
    lower, along = dense.lower_gram(root), product(trend.T, root)
    add_product(lower, along.T, along, -1.0)
    return size, float(white @ white), lower, product(white, root)


def _between(rows: np.ndarray, lower: np.ndarray) -> np.ndarray:
    """R M R', from M's lower triangle."""
    return product(rows, blas.dsymm(1.0, lower, rows.T, lower=1) if lower.size else rows.T)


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
