"""How well the main variable is predicted as each of its values is left out in turn.

The secondary values all stay, also one that was measured at the same place.
"""

from __future__ import annotations

import numpy as np

from ...covariance.joint import covariance_for
from ...data.distribution import Distribution
from ...geometry.gaps import gap_distances
from ...runtime.run import Run
from ...solver.fitted_model import FittedModel
from ..auto.likelihood import Likelihood, PatchData
from ..auto.patches import Patch
from .chain import Chain

_TESTED = 1500  # locations that are enough
_LEVELS, _MOST_HIDDEN = 20, 30
# In log-likelihood, for each value. The largest few values decide the CRPS, so by chance it often
# favours a root on data that are plainly log-normal.
_MOST_SURPRISE = 0.1
_STEP = 1e-3  # of a value, to find a transform's slope there


class LeftOut:
    """Tests on the patches of one chain, for the main variable `alone` and any model like it."""

    def __init__(self, chain: Chain, alone: FittedModel, run: Run) -> None:
        self._alone, self._run, layer = alone, run, alone.standardised
        is_exact = np.ones(len(layer), dtype=bool)
        is_exact[layer.row_of[layer.stand_ins.rows]] = False
        self._patches: list[tuple[Patch, np.ndarray, np.ndarray]] = []
        tested = np.empty(0, int)
        for patch, given in chain.near.patches(0, list(range(1, 1 + len(chain.model.secondary)))):
            counts = is_exact[patch.rows] & (np.arange(len(patch.rows)) >= patch.given)
            self._patches.append((patch, given, np.flatnonzero(counts)))
            if len(tested := np.append(tested, patch.rows[counts])) > _TESTED:
                break
        self._scores = layer.centre + layer.scale * layer.values[tested]

    def prefers(self, model: FittedModel, other: FittedModel) -> bool:
        """Whether the first has the lower CRPS, and finds the values nearly as likely.

        A value's close neighbours are left out with it, since most of the map has none so near.
        """
        layer = self._alone.standardised
        gaps = gap_distances(layer.locations.coordinates, layer.crs, model.prior.space)
        values = layer.transform.inverse(self._scores)
        found = [self._predicted(each, float(np.median(gaps))) for each in (model, other)]
        first, second = (
            [each.crps(values, None, _LEVELS), _surprise(each, values)] for each in found
        )
        excess = np.subtract(first, second)
        crps, surprise = excess = excess[:, np.isfinite(excess).all(axis=0)]
        return bool(excess.size and crps.mean() < 0 and surprise.mean() < _MOST_SURPRISE)

    def gain_of(self, model: FittedModel) -> float:
        """The share by which the RMSE falls below that of kriging alone, on the latter's scale."""
        transform, found = self._alone.standardised.transform, self._predicted(model)
        medians = found.mean
        if found.transform != transform:
            lowest = self._alone.trusted_values.min()  # a root reaches 0, which has no logarithm
            medians = transform.forward(np.maximum(found.quantile(0.5), lowest))
        errors = self._scores - np.array([medians, self._predicted(self._alone).mean])
        together, alone = np.sum(errors[:, np.isfinite(errors).all(axis=0)] ** 2, axis=1)
        return float(1 - np.sqrt(together / alone)) if alone else 0.0

    def _predicted(self, model: FittedModel, gap: float = 0.0) -> Distribution:
        """Each tested value, without the main ones that are closer to it than the gap."""
        covariance, parts = covariance_for(model.prior), []
        for patch, given, tested in self._patches:
            self._run.check()
            rows = np.append(patch.rows, given) if model.secondary else patch.rows
            data = model.all_observations.take(rows)
            found = Likelihood.of(covariance.whole(data), PatchData.of(data))
            own = data.points[: len(patch.rows)]
            for row, apart in zip(tested, data.space.squared_distances(own[tested], own)):
                near = np.argsort(apart)[: min(np.sum(apart < gap**2), _MOST_HIDDEN)]
                error, variance = _without(found, np.append(row, near[near != row]))
                parts.append((data.values[row] - error, variance))
        (mean, variance), layer = np.reshape(parts, (-1, 2)).T, model.standardised
        mean, variance = layer.centre + layer.scale * mean, layer.scale**2 * variance
        return Distribution(mean, variance, np.zeros(len(mean)), layer.transform)


def _without(whole: Likelihood, rows: np.ndarray) -> tuple[float, float]:
    """The first row's error and its variance. NaN if these alone determine a part of the trend."""
    sizes, axes = np.linalg.eigh(whole.precision[np.ix_(rows, rows)])
    if sizes[0] <= 1e-9 * whole.precision.diagonal().max():
        return np.nan, np.nan
    covariances = axes @ (axes[0] / sizes)
    return covariances @ whole.weights[rows], covariances[0]


def _surprise(found: Distribution, values: np.ndarray) -> np.ndarray:
    """Minus the log of each value's density in the data's units, up to a constant."""
    misses = (found.transform.forward(values) - found.mean) ** 2 / found.variance
    slopes = found.transform.error(values, _STEP * values)
    return (misses + np.log(found.variance)) / 2 - np.log(np.maximum(slopes, 1e-300))
