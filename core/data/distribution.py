"""What kriging says of a value: a Gaussian on the transformed scale, read in the data's units."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.polynomial.hermite_e import hermevander
from scipy.special import ndtr, ndtri

from .transform import IDENTITY, Bounded, Bounds, Log, Transform

# Evenly spaced nodes follow a transform's corners better than Gauss-Hermite ones.
_NODES = np.linspace(-6, 6, 61)
_WEIGHTS = np.exp(-(_NODES**2) / 2) / np.exp(-(_NODES**2) / 2).sum()
_ORDERS = np.arange(1, 9)
_HERMITE = hermevander(_NODES, 8)[:, 1:] / np.sqrt([math.factorial(k) for k in _ORDERS])
_AT_ONCE = 4096
_HALVINGS = 20
_FARTHEST = 8.0  # standard deviations
_MATCHING_STEPS = 30


@dataclass(frozen=True, eq=False)
class Distribution:
    """Of the average over ε of inverse(Y + ε), where Y ~ N(mean, variance), ε ~ N(0, filtered).

    A new measurement has its noise in `variance`, and the surface has it in `filtered`. Both then
    have the same mean in the data's units.
    """

    mean: np.ndarray
    variance: np.ndarray
    filtered: np.ndarray
    transform: Transform = IDENTITY

    def take(self, rows: np.ndarray) -> Distribution:
        """Return that of the chosen targets."""
        return Distribution(
            self.mean[rows], self.variance[rows], self.filtered[rows], self.transform
        )

    def moments(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Return the mean, the standard deviation, and the slope of the value's regression on Y."""
        if self.transform == IDENTITY:
            return self.mean, np.sqrt(self.variance), np.broadcast_to(1.0, self.mean.shape)
        if isinstance(self.transform, Log):
            mean = np.exp(self.mean + (self.variance + self.filtered) / 2)
            return mean, mean * np.sqrt(np.expm1(self.variance)), mean
        result = np.empty((3, len(self.mean)))
        for start in range(0, len(self.mean), _AT_ONCE):
            rows = slice(start, start + _AT_ONCE)
            result[:, rows] = self._by_expansion(rows)
        return self._held_in(result[0]), result[1], result[2]

    def value_at(self, scores: np.ndarray) -> np.ndarray:
        """Return the value when Y is `scores`."""
        if self.transform == IDENTITY or not np.any(self.filtered > 0):
            return self.transform.inverse(scores)
        if isinstance(self.transform, Log):
            return np.exp(scores + self.filtered / 2)
        spread = np.sqrt(self.filtered)
        total = np.zeros(scores.shape)
        if pieces := self.transform.pieces:
            return self._held_in(pieces.mean(scores, spread))
        for node, weight in zip(_NODES[::3], _WEIGHTS[::3] / _WEIGHTS[::3].sum()):
            total += weight * self.transform.inverse(scores + spread * node)
        return self._held_in(total)

    def quantile(self, probability: float) -> np.ndarray:
        """Return the value that is not exceeded with this probability."""
        return self.value_at(self.mean + np.sqrt(self.variance) * ndtri(probability))

    def exceedance(self, threshold: float) -> np.ndarray:
        """Return the probability of a value above the threshold."""
        spread = np.sqrt(self.variance)
        if self.transform == IDENTITY and (spread != 0).all():
            return ndtr((self.mean - threshold) / spread).round(12)
        # Bisection on the standard score serves every transform, and a variance of 0.
        score = np.zeros(len(spread))
        step = _FARTHEST / 2
        for _ in range(_HALVINGS):
            score += np.where(self.value_at(self.mean + spread * score) > threshold, -step, step)
            step /= 2
        return np.where(np.isnan(self.mean), np.nan, ndtr(-score).round(12))

    def _held_in(self, values: np.ndarray) -> np.ndarray:
        """Return the values within the bounds, which rounding may have carried them past."""
        if isinstance(self.transform, Bounded):
            return np.clip(values, *self.transform.bounds)
        return values

    def _by_expansion(self, rows: slice) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Return `moments` by Hermite orders. Filtering keeps share^k of order k's variance."""
        total = np.maximum(self.variance[rows] + self.filtered[rows], 1e-300)
        count = len(_ORDERS) if self.filtered[rows].any() else 1
        if pieces := self.transform.pieces:
            mean, whole, orders = pieces.expansion(self.mean[rows], np.sqrt(total), count)
        else:
            values = self.transform.inverse(
                self.mean[rows, None] + np.sqrt(total)[:, None] * _NODES
            )
            mean = values @ _WEIGHTS
            values -= mean[:, None]
            whole = values**2 @ _WEIGHTS
            orders = (values * _WEIGHTS) @ _HERMITE[:, :count]
        rest = np.maximum(whole - np.sum(orders**2, axis=1), 0)
        share = self.variance[rows] / total
        variance = np.sum(orders**2 * share[:, None] ** _ORDERS[:count], axis=1)
        variance += rest * share ** (count + 1)
        return mean, np.sqrt(variance), orders[:, 0] / np.sqrt(total)


class Alternative(NamedTuple):
    """A second reading of some targets: a Gaussian in the data's units, with its chance."""

    rows: np.ndarray
    chance: np.ndarray
    mean: np.ndarray
    sd: np.ndarray


@dataclass(frozen=True, eq=False)
class Mixture:
    """A distribution, and at some of its targets an alternative that keeps within the bounds."""

    usual: Distribution
    other: Alternative
    bounds: Bounds

    def exceedance(self, threshold: float) -> np.ndarray:
        """Return the probability of a value above the threshold."""
        rows, chance, mean, sd = self.other
        found = self.usual.exceedance(threshold)
        if self.bounds.low <= threshold < self.bounds.high:
            found[rows] += chance * (ndtr((mean - threshold) / sd) - found[rows])
        return found

    def quantile(self, probability: float) -> np.ndarray:
        """Return the value that is not exceeded with this probability."""
        rows, chance, mean, sd = self.other
        usual = self.usual.take(rows)
        spread = np.sqrt(usual.variance)
        # Bisection on the usual standard score finds it, unless it lies beyond all usual values.
        score = np.zeros(len(rows))
        step = _FARTHEST / 2
        for _ in range(_HALVINGS):
            value = usual.value_at(usual.mean + spread * score)
            below = (1 - chance) * ndtr(score) + chance * ndtr((value - mean) / sd)
            score += np.where(below > probability, -step, step)
            step /= 2
        share = np.clip((probability - (1 - chance) * (score > 0)) / chance, 1e-15, 1 - 1e-15)
        beyond = np.clip(mean + sd * ndtri(share), *self.bounds)
        found = self.usual.quantile(probability)
        found[rows] = np.where(abs(score) > _FARTHEST - 4 * step, beyond, value)
        return found


def crps(
    found: Distribution | Mixture, observed: np.ndarray, sides: np.ndarray | None, levels: int
) -> np.ndarray:
    """Return the continuous ranked probability score, from the loss of so many quantiles.

    Where `sides` says that `observed` is a limit, any quantile beyond it is right.
    """
    total = np.zeros(len(observed))
    for level in (np.arange(levels) + 0.5) / levels:
        excess = beyond_limits(observed - found.quantile(level), sides)
        total += excess * (level - (excess < 0))
    return 2 * total / levels


def beyond_limits(residuals: np.ndarray, sides: np.ndarray | None) -> np.ndarray:
    """Return the residuals, with 0 where a prediction lies on the right side of a limit."""
    return residuals if sides is None else np.where(sides * residuals < 0, 0.0, residuals)


def matching(mean: np.ndarray, sd: np.ndarray, start: Distribution, unit: float) -> Distribution:
    """Return the distribution with these moments, and the transform and noise of `start`.

    `unit` is the spread of the transformed values, which limits each step of the search.
    """
    centre = start.mean
    spread = np.full(len(mean), 0.3 * unit)
    for _ in range(_MATCHING_STEPS):
        found_mean, found_sd, slope = replace(start, mean=centre, variance=spread**2).moments()
        step = (mean - found_mean) / np.maximum(slope, 1e-300)
        centre = centre + np.clip(step, -unit / 2, unit / 2)
        ratio = np.clip(sd / np.maximum(found_sd, 1e-300), 0.2, 2)
        spread = np.minimum(spread * np.sqrt(ratio), 3 * unit)
    return replace(start, mean=centre, variance=spread**2)
