"""Unconditional draws of the field whose covariance is A, as sums of random waves.

A draw is a function of location, so tiles and regions agree. Sixteen draws share a set of waves,
and so the cost of the cosines, but each gives them its own signs. The next sixteen have other
frequencies, which makes the covariance over many draws that of the model. Waves travel in straight
lines, so they are evaluated at the space's unfolded points.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg.blas import sgemm
from scipy.special import gammaincinv, sici

from ..covariance.joint import JointCovariance
from ..covariance.kernels import COMPACT
from ..covariance.matrices import BENDING_TAPER, Covariance, Sites, can_bend
from ..covariance.prior import Term
from ..geometry.anisotropy import UPPER
from ..runtime.products import product

DRAWS = 16
_TERM_WAVES = 768
_LEVEL_WAVES = 192
_UNTAPERED_RANGES = 60
_TAIL_EMPHASIS = 0.25  # kriging removes the long waves, so the short ones need many samples
_WIDENING = 1.6  # of the frequencies proposed for a locally stretched term
_POINTS_AT_ONCE = 64
_STEP = 1.0001


@dataclass(frozen=True, eq=False)
class Waves:
    """Σ amplitude × cos(frequency · x + phase). Local anisotropy changes the amplitudes."""

    frequencies: np.ndarray  # (waves, d)
    amplitudes: np.ndarray  # (waves, DRAWS)
    phases: np.ndarray  # in turns
    bending: np.ndarray | None = None  # (6, waves): times a site's shape, the log of a factor

    def at(self, points: np.ndarray, shape: np.ndarray) -> np.ndarray:
        """Shape (DRAWS, points)."""
        turns = np.vstack([self.frequencies.T / (2 * np.pi), self.phases])
        points, values = (
            np.column_stack([points, np.ones(len(points))]),
            np.empty((DRAWS, len(points))),
        )
        amplitudes = np.asfortranarray(self.amplitudes, np.float32)
        for start in range(0, len(points), _POINTS_AT_ONCE):
            rows = slice(start, start + _POINTS_AT_ONCE)
            phase = product(points[rows], turns)
            phase -= np.rint(phase)
            waves = np.cos(phase.astype(np.float32) * np.float32(2 * np.pi))
            if self.bending is not None:
                waves *= np.exp(product(shape[rows], self.bending).astype(np.float32))
            values[:, rows] = sgemm(1.0, amplitudes, waves.T, trans_a=True)
        return values


class SpectralDistribution:
    """How a covariance spreads over wave numbers, in three dimensions or, for more, in five."""

    def __init__(
        self, covariance: Callable[[np.ndarray], np.ndarray], reach: float, dimension: int = 3
    ) -> None:
        lags, self._axes = np.append(0, np.geomspace(1e-7, 1, 4000)), 3 if dimension <= 3 else 5
        values = covariance(lags * reach)
        if self._axes == 5:  # C + r C' / 3 has the same wave numbers in three
            values = values + (covariance(lags * reach * _STEP) - values) / (3 * np.log(_STEP))
        on_line = np.diff(lags * values) / np.diff(lags)  # as in turning bands
        numbers = np.geomspace(0.02, 1e5, 240)
        below = 2 / np.pi * np.diff(sici(numbers[:, None] * lags)[0], axis=1) @ on_line
        self.variance = float(covariance(np.zeros(1))[0])
        below = np.minimum(np.maximum.accumulate(np.maximum(below, 0)), self.variance)
        self._numbers = np.r_[0, numbers, 2 * numbers[-1]] / reach
        self._below = np.r_[0, below, self.variance]

    def frequencies(self, shares: np.ndarray, generator: np.random.Generator) -> np.ndarray:
        """Vectors in random directions, whose lengths have these variances below them."""
        directions = generator.standard_normal((len(shares), self._axes))
        directions /= np.linalg.norm(directions, axis=1, keepdims=True)
        return np.interp(shares, self._below, self._numbers)[:, None] * directions

    def draw(self, count: int, dimension: int, generator: np.random.Generator) -> Waves:
        """One wave from each of `count` bands."""
        effort = np.append(0, np.cumsum(np.diff(self._below) ** _TAIL_EMPHASIS))
        edges = np.interp(np.linspace(0, effort[-1], count + 1), effort, self._below)
        widths = np.maximum(np.diff(edges), 0)
        frequencies = self.frequencies(edges[:-1] + widths * generator.random(count), generator)
        amplitudes = _signed(np.sqrt(2 * widths), generator)
        return Waves(frequencies[:, :dimension], amplitudes, generator.random(count))


class RandomField:
    """Makes draws for one prior."""

    def __init__(self, covariance: Covariance, dimension: int) -> None:
        prior = covariance.prior
        self._covariance, self._dimension = covariance, dimension
        self._bent = [term for term in prior.terms if prior.local_stretch and can_bend(term)]
        straight = tuple(term for term in prior.terms if term not in self._bent)
        # Each with its number of waves and, among several variables, the factor on it for each.
        self._straight: list[tuple[SpectralDistribution, int, np.ndarray | None]] = []
        if isinstance(covariance, JointCovariance):
            self._straight = list(_of_factors(covariance, dimension))
        elif straight:
            reach = min(prior.taper_range, _UNTAPERED_RANGES * max(t.range for t in straight))
            stationary = replace(prior, terms=straight, levels=()).stationary
            self._straight = [
                (SpectralDistribution(stationary, reach, dimension), _TERM_WAVES, None)
            ]
        kernels = {level.kernel for level in prior.levels}
        self._levels = {k: SpectralDistribution(COMPACT[k], 1.0, dimension) for k in kernels}
        if self._bent:
            taper, length = COMPACT[BENDING_TAPER], prior.taper_range
            self._taper = SpectralDistribution(lambda distance: taper(distance / length), length)

    def draw(self, generator: np.random.Generator) -> Callable[[Sites], np.ndarray]:
        """`DRAWS` fields, to evaluate anywhere, with a row for each."""
        dimension, prior = self._dimension, self._covariance.prior
        terms = [(part.draw(n, dimension, generator), each) for part, n, each in self._straight]
        terms += [(self._draw_bent(term, generator), None) for term in self._bent]
        levels = [
            self._levels[level.kernel].draw(_LEVEL_WAVES, dimension, generator)
            for level in prior.levels
        ]

        def at(sites: Sites) -> np.ndarray:
            unfolded = prior.space.unfolded(sites.points)
            values = np.zeros((DRAWS, len(unfolded)))
            for waves, loadings in terms:
                if loadings is None:
                    values += sites.amplitude * waves.at(unfolded, sites.shape)
                elif len(
                    rows := np.flatnonzero(factors := loadings[sites.variables] * sites.amplitude)
                ):
                    values[:, rows] += factors[rows] * waves.at(unfolded[rows], sites.shape)
            amplitudes = self._covariance.level_amplitudes(sites) * sites.remainder
            for level, view, waves, amplitude in zip(
                prior.levels, prior.views, levels, amplitudes.T
            ):
                if not len(rows := np.flatnonzero(amplitude)):
                    continue
                points = view.space.unfolded(view.from_base(sites.points[rows])) / level.range
                values[:, rows] += amplitude[rows] * waves.at(points, sites.shape)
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
        amplitudes = _signed(np.sqrt(2 * term.variance * np.diff(edges) * weights), generator)
        return Waves(frequencies[:, :dimension], amplitudes, generator.random(count), bending.T)


def _of_factors(
    covariance: JointCovariance, dimension: int
) -> Iterator[tuple[SpectralDistribution, int, np.ndarray]]:
    """Each term, once for every factor that any variable has of it."""
    prior = covariance.prior
    for term, loadings in zip(prior.terms, covariance.term_loadings):
        unit = replace(prior, terms=(replace(term, variance=1.0),), levels=())
        reach = min(prior.taper_range, _UNTAPERED_RANGES * term.range)
        spectrum = SpectralDistribution(unit.stationary, reach, dimension)
        yield from ((spectrum, _LEVEL_WAVES, factor) for factor in loadings.T if factor.any())


def _signed(amplitudes: np.ndarray, generator: np.random.Generator) -> np.ndarray:
    return amplitudes[:, None] * generator.choice([-1.0, 1.0], (len(amplitudes), DRAWS))
