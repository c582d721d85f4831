"""The paper's two simulated examples, and kriging with their true covariances."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from scipy.interpolate import RectBivariateSpline
from scipy.linalg import cho_factor, cho_solve
from scipy.spatial.distance import cdist
from scipy.special import gammaln, ndtr

from taperkrig.covariance import kernels
from taperkrig.covariance.random_field import random_field

SIDE = 200
SAMPLES = 5000
_AXIS = (np.arange(SIDE) + 0.5) / SIDE
GRID = np.stack(np.meshgrid(_AXIS, _AXIS), axis=-1).reshape(-1, 2)
_WAVES = 40_000
_ROWS_AT_ONCE = 100

# Between two sets of the grid's nodes.
CovarianceFunction = Callable[[np.ndarray, np.ndarray], np.ndarray]


@dataclass(frozen=True, eq=False)
class Example:
    """A field on GRID, and the nodes at which it is sampled."""

    name: str
    field: np.ndarray
    sampled: np.ndarray
    covariance: CovarianceFunction

    def error(self, prediction: np.ndarray) -> float:
        """The mean squared error at the nodes that are not sampled."""
        return float(np.mean(np.delete(prediction - self.field, self.sampled) ** 2))

    def conditional_expectation(self) -> np.ndarray:
        """Dense simple kriging with the true covariance."""

        def blocks(nodes: np.ndarray) -> Iterator[np.ndarray]:
            parts = np.array_split(nodes, len(nodes) // _ROWS_AT_ONCE)
            return (self.covariance(part, self.sampled) for part in parts)

        among = np.vstack(list(blocks(self.sampled))) + 1e-7 * np.eye(SAMPLES)
        weights = cho_solve(cho_factor(among, overwrite_a=True), self.field[self.sampled])
        return np.concatenate([block @ weights for block in blocks(np.arange(len(GRID)))])


def nested(seed: int) -> Example:
    """0.5 spherical(0.05) + 0.5 exponential(0.1), simulated exactly by circulant embedding."""

    def at(distance: np.ndarray) -> np.ndarray:
        return (kernels.spherical(distance / 0.05) + kernels.exponential(distance / 0.1)) / 2

    random, lags = np.random.default_rng(seed), np.fft.fftfreq(4 * SIDE) * 4
    spectrum = np.fft.fft2(at(np.hypot(lags, lags[:, None]))).real
    torus = np.fft.ifft2(np.sqrt(spectrum) * np.fft.fft2(random.standard_normal(spectrum.shape)))
    field = torus.real[:SIDE, :SIDE].ravel()
    return Example("nested", field, _sample(random), lambda a, b: at(cdist(GRID[a], GRID[b])))


def nonstationary(seed: int) -> Example:
    """A Matérn field whose scales, angle and smoothness vary, as a weighted sum of cosines."""
    random = np.random.default_rng(seed)
    first, second, angle = (
        ndtr(random_field(GRID, scales=[0.05], variances=[1], smoothness=30, seed=part))
        for part in random.integers(2**31, size=3).tolist()
    )
    first, second = (0.1 + first) ** 2, (0.1 + second) ** 2
    cosine, sine = np.cos(np.pi * angle), np.sin(np.pi * angle)
    shapes = np.array(
        [
            first * cosine**2 + second * sine**2,
            (first - second) * cosine * sine,
            first * sine**2 + second * cosine**2,
        ]
    )
    smoothness = 2 - 1.5 * GRID[:, 1]
    field = _sum_of_waves(shapes, smoothness, random)
    return Example("nonstationary", field, _sample(random), _local_matern(shapes, smoothness))


def _sample(random: np.random.Generator) -> np.ndarray:
    return np.sort(random.choice(len(GRID), SAMPLES, replace=False))


def _sum_of_waves(
    shapes: np.ndarray, smoothness: np.ndarray, random: np.random.Generator
) -> np.ndarray:
    """Each wave is a draw from a mixture of Gaussian covariances, weighted to suit each place.

    With t ~ Gamma(ν), the mean of exp(-r² / 4t) is the Matérn correlation. The Gaussian spectrum
    at a place is N(0, Σ⁻¹ / 2t). Importance weights under the root give the paper's covariance.
    """
    xx, xy, yy = shapes.astype(np.float32)
    points, nu = GRID.astype(np.float32), smoothness.astype(np.float32)
    constant = (np.log(xx * yy - xy**2) / 2 - gammaln(nu)).astype(np.float32)
    field, span = np.zeros(len(GRID)), (np.log(1e-9), np.log(20.0))
    for _ in range(_WAVES // _ROWS_AT_ONCE):
        # Proposals: log t uniform, and the frequency u / √2t with log |u| uniform.
        log_t = random.uniform(*span, (_ROWS_AT_ONCE, 1)).astype(np.float32)
        radius = np.exp(random.uniform(np.log(0.03), np.log(40), log_t.shape)).astype(np.float32)
        direction, phase = random.uniform(0, 2 * np.pi, (2, *log_t.shape)).astype(np.float32)
        u, v = radius * np.cos(direction), radius * np.sin(direction)
        density = constant + nu * log_t - np.exp(log_t)
        density -= (u * u * xx + 2 * u * v * xy + v * v * yy) / 2
        weight = radius**2 * np.float32(np.log(40 / 0.03) * (span[1] - span[0]))
        angles = (np.hstack([u, v]) / np.sqrt(2 * np.exp(log_t))) @ points.T + phase
        waves = np.exp(np.maximum(density / 2, -40)) * np.cos(angles)
        field += np.sqrt(2 * weight[:, 0] / _WAVES) @ waves
    return field


def _local_matern(shapes: np.ndarray, smoothness: np.ndarray) -> CovarianceFunction:
    """The paper's non-stationary covariance, with the Bessel function from a table."""
    orders = np.linspace(smoothness.min(), smoothness.max(), 2 * SIDE - 1)
    roots = np.linspace(0, 4, 20_001)
    coarse = kernels.matern(roots[::4] ** 2, orders[::2, None])
    table = RectBivariateSpline(orders[::2], roots[::4], coarse)(orders, roots)
    order_of = np.rint((smoothness - orders[0]) / (orders[2] - orders[0])).astype(int)
    table *= np.exp(gammaln(orders))[:, None]
    own = (shapes[0] * shapes[2] - shapes[1] ** 2) ** 0.25 * np.exp(-gammaln(smoothness) / 2)

    def covariance(first: np.ndarray, second: np.ndarray) -> np.ndarray:
        xx, xy, yy = (shapes[:, first, None] + shapes[:, None, second]) / 2
        x, y = GRID.T[:, first, None] - GRID.T[:, None, second]
        determinant = xx * yy - xy**2
        form = (yy * x * x - 2 * xy * x * y + xx * y * y) / determinant
        place = np.sqrt(np.sqrt(form)) / roots[1]
        index = place.astype(int)
        flat = (order_of[first, None] + order_of[second]) * len(roots) + index
        low, high = table.take(flat), table.take(flat + 1)
        matern = low + (place - index) * (high - low)
        return own[first, None] * own[second] * matern / np.sqrt(determinant)

    return covariance
