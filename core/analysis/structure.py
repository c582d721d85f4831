"""The fitted covariance beside the data's: the variogram, and the variance at each scale."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..covariance.matrices import Covariance
from ..covariance.prior import Prior
from ..fitting.paper.variogram import empirical_variogram, near_pairs
from ..geometry.boxes import diameter
from ..runtime.run import Run
from ..solver.fitted_model import FittedModel

_PROBES = 2000
_PAIRS_PER_LAG = 1000
_LONGEST_LAG = 1 / 3  # of the layer's size


@dataclass(frozen=True, eq=False)
class Variograms:
    """About the trend, in squared units of the transformed values."""

    lags: np.ndarray
    empirical: np.ndarray
    fitted: np.ndarray


def variograms(model: FittedModel, run: Run) -> Variograms:
    """The fitted one is averaged over the layer, since the covariance may vary within it."""
    data, prior = model.observations, typical_prior(model)
    residuals = data.values - data.design @ np.linalg.lstsq(data.design, data.values, rcond=None)[0]
    reach = _LONGEST_LAG * diameter(data.points) or 1.0
    found = empirical_variogram(
        data.space,
        data.points,
        residuals,
        reach,
        repeats=data.repeats,
        error_variance=data.error_variance,
        run=run,
    )
    apart = found.distances > 0
    lags, unit = found.distances[apart], model.standardised.scale**2
    fitted = prior.nugget * found.nugget_shares[apart] - prior.stationary(lags)
    fitted += prior.stationary(np.zeros(1)) + _of_functions(prior, data.points, lags, reach, run)
    return Variograms(lags, unit * found.semivariances[apart], unit * fitted)


def typical_prior(model: FittedModel) -> Prior:
    """The prior with its local factors replaced by their means over the points."""
    prior = model.prior
    sites = Covariance(prior).sites(_probes(model))
    factor = float(np.mean(sites.amplitude**2))
    return replace(
        prior,
        nugget=float(sites.nugget.mean()),
        terms=tuple(replace(term, variance=factor * term.variance) for term in prior.terms),
        levels=tuple(replace(v, variance=factor**v.local * v.variance) for v in prior.levels),
        local_variance=None,
        local_nugget=None,
    )


def variances_within(model: FittedModel) -> tuple[float, list[float]]:
    """The terms' and each level's variance over the layer, standardised: a scale much longer than
    the layer shifts it as a whole, and so counts for little."""
    prior, probes = typical_prior(model), _probes(model)[::4]
    squared = prior.space.squared_distances(probes, probes)[np.triu_indices(len(probes), 1)]
    distances = np.append(0, np.sqrt(squared))
    parts = [replace(prior, levels=()).stationary, *(level.at for level in prior.levels)]
    terms, *levels = (float(found[0] - found.mean()) for found in (at(distances) for at in parts))
    return terms, levels


def function_variance(model: FittedModel) -> float:
    """The selected functions' variance over the layer, standardised."""
    prior = model.prior
    if prior.functions is None:
        return 0.0
    values = prior.functions.at(prior.space, _probes(model))
    return _mean_form(prior, values - values.mean(axis=1, keepdims=True))


def _probes(model: FittedModel) -> np.ndarray:
    points = model.observations.points
    return points[:: len(points) // _PROBES + 1]


def _mean_form(prior: Prior, values: np.ndarray) -> float:
    return float(np.mean(np.sum(values * (prior.function_covariance @ values), axis=0)))


def _of_functions(
    prior: Prior, points: np.ndarray, lags: np.ndarray, reach: float, run: Run
) -> np.ndarray:
    """The selected functions' semivariance, over the pairs that are nearest to each lag."""
    result = np.zeros(len(lags))
    if prior.functions is None or not len(lags):
        return result
    first, second = near_pairs(prior.space, points, reach, 0, run)
    distances = prior.space.paired_distances(points[first], points[second])
    classes = np.searchsorted(np.sqrt(lags[1:] * lags[:-1]), distances)
    for index in np.unique(classes):
        run.check()
        pairs = np.flatnonzero(classes == index)
        pairs = pairs[:: len(pairs) // _PAIRS_PER_LAG + 1]
        here, there = (
            prior.functions.at(prior.space, points[rows[pairs]]) for rows in (first, second)
        )
        result[index] = _mean_form(prior, here - there) / 2
    return result
