"""The fitted covariance beside the data's: the variogram, and the variance at each scale."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from ..covariance.prior import Prior
from ..data.observations import Observations
from ..data.trend import less_trend
from ..fitting.paper.variogram import empirical_variogram, near_pairs
from ..fitting.values.plausible import plausible_sample
from ..geometry.boxes import diameter
from ..geometry.neighbours import Neighbours
from ..geometry.stacked import Stacked
from ..runtime.run import Run
from ..solver.fitted_model import FittedModel
from ..solver.regions import Regions
from .fitted_variogram import probes_of, typical_prior
from .lags import usual_reach

_PAIRS_PER_LAG = 1000
_MOST_PAIRED, _PROBES, _CLASSES, _FEWEST_PAIRS = 100_000, 4000, 16, 30


@dataclass(frozen=True, eq=False)
class Variograms:
    """About the trend, in squared units of the transformed values."""

    lags: np.ndarray
    empirical: np.ndarray
    fitted: np.ndarray


def variograms(model: FittedModel, data: Observations, run: Run) -> Variograms:
    """Of its `residuals_of`. The fitted one is averaged over the layer."""
    prior = typical_prior(model)
    reach = usual_reach(data.points) or 1.0
    found = empirical_variogram(
        data.space,
        data.points,
        data.values,
        reach,
        repeats=data.repeats,
        error_variance=data.error_variance,
        run=run,
    )
    apart = found.distances > 0
    lags, unit = found.distances[apart], model.standardised.scale**2
    fitted = prior.nugget * found.nugget_shares[apart] + _over_pairs(prior, data, lags, reach, run)
    return Variograms(lags, unit * found.semivariances[apart], unit * (fitted + _rise(prior, lags)))


def variograms_along(model: FittedModel, data: Observations, *, third: bool) -> Variograms:
    """Along the ground or along the third axis, from the pairs that differ least in the other.

    Lags on the third axis are in its own unit.
    """
    prior, generator = typical_prior(model), np.random.default_rng(0)
    data = data.take(generator.permutation(len(data))[:_MOST_PAIRED])
    along, across = (data.points[:, -1:], data.points[:, :-1])[:: 1 if third else -1]
    probes, count = np.arange(len(data))[:_PROBES], int(np.clip(len(data) ** 0.5 / 2, 2, 60))
    jitter = 1e-9 * diameter(across) * generator.random(across.shape)  # ties fall by chance
    near = Neighbours(across + jitter).nearest(across[probes] + jitter[probes], range(2, count + 2))
    first, second = np.repeat(probes, count), near[1].ravel().clip(max=len(data) - 1)
    lags = np.linalg.norm(along[first] - along[second], axis=1)
    is_used = (lags > near[0].ravel()) & (lags < diameter(along) * 0.6)
    first, second, lags = first[is_used], second[is_used], lags[is_used]
    edges = np.unique(np.quantile(lags, np.linspace(0, 1, _CLASSES + 1) ** 2)) if len(lags) else []
    classes, rows = np.searchsorted(edges, lags * (1 - 1e-9)), []
    noise = prior.nugget / data.repeats + data.error_variance
    for own in (np.flatnonzero(classes == each) for each in np.unique(classes)):
        if len(own) >= _FEWEST_PAIRS:
            here, there = data.take(first[own]), data.take(second[own])
            fitted = _rise(prior, prior.space.paired_distances(here.points, there.points)).mean()
            fitted += noise[first[own]].mean() + _semivariance(prior, here.points, there.points)
            rows.append([lags[own].mean(), np.mean((here.values - there.values) ** 2) / 2, fitted])
    lags, empirical, fitted = np.reshape(rows, (-1, 3)).T
    unit, rate = model.standardised.scale**2, cast(Stacked, prior.space).rate if third else 1
    return Variograms(lags / rate, unit * empirical, unit * fitted)


def residuals_of(model: FittedModel, run: Run) -> Observations:
    """The observations, less their least-squares trend."""
    data = _without_stand_ins(model, run)
    return replace(data, values=less_trend(data.values, data.design))


def _without_stand_ins(model: FittedModel, run: Run) -> Observations:
    """With values that the awkward measurements may have had, and without the tracks' errors."""
    layer, data = model.standardised, model.observations
    if len(layer.stand_ins):
        data = plausible_sample(model, run).observations(data.space, model.trend)
    if not model.prior.tracks:
        return data
    regions = Regions(model.prior, data, run)
    if len(regions.boxes) > 1:
        return data
    return replace(data, values=data.values - regions.posterior(0, run).track_errors())


def function_variance(model: FittedModel) -> float:
    """The selected functions' variance over the layer, standardised."""
    prior = model.prior
    if prior.functions is None:
        return 0.0
    values = prior.functions.at(prior.space, probes_of(model))
    return _mean_form(prior, values - values.mean(axis=1, keepdims=True))


def _mean_form(prior: Prior, values: np.ndarray) -> float:
    return float(np.mean(np.sum(values * (prior.function_covariance @ values), axis=0)))


def _over_pairs(
    prior: Prior, data: Observations, lags: np.ndarray, reach: float, run: Run
) -> np.ndarray:
    """The semivariance of what depends on more than distance, over the pairs nearest each lag."""
    result = np.zeros(len(lags))
    is_plain = prior.functions is None and prior.detours is None
    if not len(lags) or (is_plain and all(view.is_base for view in prior.views)):
        return result
    first, second = data.points[near_pairs(prior.space, data.points, reach, 0, run)]
    distances = prior.space.paired_distances(first, second)
    classes = np.searchsorted(np.sqrt(lags[1:] * lags[:-1]), distances)
    for index in np.unique(classes):
        run.check()
        pairs = np.flatnonzero(classes == index)
        pairs = pairs[:: len(pairs) // _PAIRS_PER_LAG + 1]
        result[index] = _semivariance(prior, first[pairs], second[pairs])
    return result


def _rise(prior: Prior, distances: np.ndarray) -> np.ndarray:
    """The semivariance of what depends on distance alone."""
    plain = tuple(level for level, view in zip(prior.levels, prior.views) if view.is_base)
    isotropic = replace(prior, levels=plain)
    return isotropic.stationary(np.zeros(1)) - isotropic.stationary(distances)


def _semivariance(prior: Prior, here: np.ndarray, there: np.ndarray) -> float:
    """Of the selected functions, the path levels, and the levels with a view of their own."""
    total = 0.0
    if (detours := prior.detours) is not None:
        first, second = (detours.at(prior.space, p, np.ones(len(p))).tocsr() for p in (here, there))
        total += (first - second).power(2).sum() / (2 * len(here))
    if (functions := prior.functions) is not None:
        change = functions.at(prior.space, here) - functions.at(prior.space, there)
        total += _mean_form(prior, change) / 2
    for level, view in zip(prior.levels, prior.views):
        if not view.is_base:
            distances = view.space.paired_distances(view.from_base(here), view.from_base(there))
            total += level.variance - float(level.at(distances).mean())
    return total
