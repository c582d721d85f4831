"""Unconditional draws of the field whose covariance is A, as sums of random waves.

A draw is a function of location, so tiles agree. Each has its own frequencies, which makes the
covariance over many draws that of the model, and not that of one set of waves. Waves travel
in straight lines, so they are evaluated at the space's unfolded points.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import gammaincinv, sici

from ..covariance.kernels import COMPACT, wendland2
from ..covariance.matrices import BENDING_TAPER, Covariance, Sites, can_bend
from ..covariance.prior import Term
from ..geometry.anisotropy import UPPER

_TERM_WAVES = 768
_LEVEL_WAVES = 192
_UNTAPERED_RANGES = 60
_TAIL_EMPHASIS = 0.25  # kriging removes the long waves, so the short ones need many samples
_WIDENING = 1.6  # of the frequencies proposed for a locally stretched term
_POINTS_AT_ONCE = 128


@dataclass(frozen=True, eq=False)
class Waves:
    """Σ amplitude × cos(frequency · x + phase). Local anisotropy changes the amplitudes."""

    frequencies: np.ndarray  # (waves, d)
    amplitudes: np.ndarray
    phases: np.ndarray  # in turns
    bending: np.ndarray | None = None  # (6, waves): times a site's shape, the log of a factor

    def at(self, points: np.ndarray, shape: np.ndarray) -> np.ndarray:
        """The sum at each point."""
        turns, values = self.frequencies.T / (2 * np.pi), np.empty(len(points))
        amplitudes = self.amplitudes.astype(np.float32)
        for start in range(0, len(points), _POINTS_AT_ONCE):
            rows = slice(start, start + _POINTS_AT_ONCE)
            phase = points[rows] @ turns
            phase += self.phases
            phase -= np.rint(phase)
            waves = np.cos(phase.astype(np.float32) * np.float32(2 * np.pi))
            if self.bending is not None:
                waves *= np.exp((shape[rows] @ self.bending).astype(np.float32))
            values[rows] = waves @ amplitudes
        return values


class SpectralDistribution:
    """How a covariance that is valid in three dimensions spreads over wave numbers."""

    def __init__(self, covariance: Callable[[np.ndarray], np.ndarray], reach: float) -> None:
        lags = np.append(0, np.geomspace(1e-7, 1, 4000))
        on_line = np.diff(lags * covariance(lags * reach)) / np.diff(lags)  # as in turning bands
        numbers = np.geomspace(0.02, 1e5, 240)
        below = 2 / np.pi * np.diff(sici(numbers[:, None] * lags)[0], axis=1) @ on_line
        self.variance = float(covariance(np.zeros(1))[0])
        below = np.minimum(np.maximum.accumulate(np.maximum(below, 0)), self.variance)
        self._numbers = np.r_[0, numbers, 2 * numbers[-1]] / reach
        self._below = np.r_[0, below, self.variance]

    def frequencies(self, shares: np.ndarray, generator: np.random.Generator) -> np.ndarray:
        """Vectors in random directions, whose lengths have these variances below them."""
        directions = generator.standard_normal((len(shares), 3))
        directions /= np.linalg.norm(directions, axis=1, keepdims=True)
        return np.interp(shares, self._below, self._numbers)[:, None] * directions

    def draw(self, count: int, dimension: int, generator: np.random.Generator) -> Waves:
        """One wave from each of `count` bands."""
        effort = np.append(0, np.cumsum(np.diff(self._below) ** _TAIL_EMPHASIS))
        edges = np.interp(np.linspace(0, effort[-1], count + 1), effort, self._below)
        widths = np.maximum(np.diff(edges), 0)
        frequencies = self.frequencies(edges[:-1] + widths * generator.random(count), generator)
        return Waves(frequencies[:, :dimension], np.sqrt(2 * widths), generator.random(count))


class RandomField:
    """Makes draws for one prior."""

    def __init__(self, covariance: Covariance, dimension: int) -> None:
        prior = covariance.prior
        self._covariance, self._dimension = covariance, dimension
        self._bent = [term for term in prior.terms if prior.local_stretch and can_bend(term)]
        straight = tuple(term for term in prior.terms if term not in self._bent)
        self._straight = []
        if straight:
            reach = min(prior.taper_range, _UNTAPERED_RANGES * max(t.range for t in straight))
            self._straight = [
                SpectralDistribution(replace(prior, terms=straight, levels=()).stationary, reach)
            ]
        self._level = SpectralDistribution(wendland2, 1.0)
        if self._bent:
            taper, length = COMPACT[BENDING_TAPER], prior.taper_range
            self._taper = SpectralDistribution(lambda distance: taper(distance / length), length)

    def draw(self, generator: np.random.Generator) -> Callable[[Sites], np.ndarray]:
        """One field, to evaluate anywhere."""
        dimension, prior = self._dimension, self._covariance.prior
        terms = [part.draw(_TERM_WAVES, dimension, generator) for part in self._straight]
        terms += [self._draw_bent(term, generator) for term in self._bent]
        levels = [self._level.draw(_LEVEL_WAVES, dimension, generator) for _ in prior.levels]

        def at(sites: Sites) -> np.ndarray:
            unfolded = prior.space.unfolded(sites.points)
            values = sites.amplitude * sum(waves.at(unfolded, sites.shape) for waves in terms)
            amplitudes = self._covariance.level_amplitudes(sites) * sites.remainder
            for level, view, waves, amplitude in zip(
                prior.levels, prior.views, levels, amplitudes.T
            ):
                rows = np.flatnonzero(amplitude)
                points = view.space.unfolded(view.from_base(sites.points[rows])) / level.range
                values[rows] += amplitude[rows] * waves.at(points, sites.shape)
            return values

        return at

    def _draw_bent(self, term: Term, generator: np.random.Generator) -> Waves:
        """The term is a mixture of Gaussians, for which the Paciorek-Schervish form is a change of
        each wave's amplitude. Multiplying by the taper adds one of its frequencies."""
        count, dimension = _TERM_WAVES, self._dimension
        edges = np.linspace(0, 1, count + 1) ** (1 if term.kernel == "gaussian" else 3)
        mixing = np.full(count, 0.5)
        if term.kernel != "gaussian":
            smoothness = 0.5 if term.kernel == "exponential" else term.smoothness
            mixing = 2 * gammaincinv(smoothness, generator.uniform(edges[:-1], edges[1:]))
        normal = _WIDENING * generator.standard_normal((count, 3)) * (np.arange(3) < dimension)
        frequencies = normal / (term.range * np.sqrt(mixing))[:, None]
        frequencies += self._taper.frequencies(generator.random(count), generator)
        weights = _WIDENING**dimension * np.exp(np.sum(normal**2, axis=1) / (2 * _WIDENING**2))
        first, second = UPPER
        bending = -normal[:, first] * normal[:, second] * np.where(first == second, 0.25, 0.5)
        amplitudes = np.sqrt(2 * term.variance * np.diff(edges) * weights)
        return Waves(frequencies[:, :dimension], amplitudes, generator.random(count), bending.T)
