"""The fitted covariance as one variogram: its nugget, sill and range, and the data's beside it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..covariance.effects import Effects
from ..covariance.model import CovarianceModel, nugget_component, term_component
from ..covariance.terms import Term
from ..covariance.variogram import ModelVariogram
from ..data.observations import Observations
from ..data.trend import less_trend
from ..data.variogram import (
    Variogram,
    empirical_variogram,
    geometric_edges,
    near_pairs,
    usual_reach,
)
from ..fitting.auto.effects import effect_posteriors
from ..fitting.auto.patches import Tiers
from ..fitting.values.preprocessing import plausible_sample
from ..geometry.anisotropy import anisotropy_of
from ..geometry.boxes import diameter
from ..geometry.neighbours import Neighbours
from ..geometry.stacked import ground_of
from ..kriging.fitted_model import FittedModel
from ..runtime.run import Run
from ..solver.regions import Regions

AT_RANGE = 0.95  # of the partial sill
LEVELLED_OFF = 0.8  # the variogram at the usual longest lag, over that at twice the lag
_LAGS = np.geomspace(1e-8, 1e2, 120)  # in reaches
_AZIMUTHS = np.arange(0.0, 180, 5)
_MOST_PAIRS = 300_000
_MOST_PAIRED = 100_000
_ANCHORS = 4000
_CLASSES = 16


class FittedVariogram(ModelVariogram):
    """That of the main variable. `reach` is the longest lag that the data say much of."""

    def __init__(self, model: FittedModel) -> None:
        given = _given_covariance(model)
        super().__init__(given or model.covariance.main, model.observations)
        self._is_given = given is not None
        places = model.standardised.locations.coordinates[:, :2]
        self.reach = usual_reach(ground_of(model.standardised.space).embed(places)) or 1.0

    def features(self) -> dict[str, float | None]:
        """Return the partial sill and the ranges, or None if it does not level off in the layer.

        The data say little of distances beyond `reach`, where the longest levels keep whatever
        variance the fit expected of them. So the sill is read there.
        """
        azimuths = self._azimuths()
        lags = self.reach * np.array([1, 2, 1e9])
        at_reach, beyond, total = self.rise(lags, azimuths[:, None]).mean(axis=0).tolist()
        found = dict.fromkeys(("sill", "range", "minor_range", "range_azimuth"))
        if self.nugget + at_reach < LEVELLED_OFF * (self.nugget + beyond):
            return found
        found["sill"] = sill = total if self._is_given else at_reach
        if sill > 0:
            rough = self._ranges(sill, self.reach * _LAGS, azimuths)
            near = np.geomspace(min(rough) / 1.3, 1.3 * max(rough), 100)
            ranges = self._ranges(sill, near, azimuths)
            found.update(range=max(ranges), minor_range=min(ranges))
            if len(azimuths) > 1:
                found["range_azimuth"] = float(azimuths[np.argmax(ranges)])
        return found

    def _ranges(self, sill: float, lags: np.ndarray, azimuths: np.ndarray) -> list[float]:
        curves = np.maximum.accumulate(self.rise(lags, azimuths[:, None]), axis=1)
        return [float(np.interp(AT_RANGE * sill, curve, lags)) for curve in curves]

    def _azimuths(self) -> np.ndarray:
        """Return directions that include both axes of the short scales' anisotropy."""
        space = self.model.space
        if not any(any(each.metric.space_in(space).stretch) for each in self.model.components):
            return np.zeros(1)
        return (anisotropy_of(space)[0] + _AZIMUTHS) % 180


def _given_covariance(model: FittedModel) -> CovarianceModel | None:
    """Return a classical model as it was given or fitted, before any split by scale."""
    given = model.details.get("variogram_model")
    scale = model.standardised.scale
    if not given or not scale or model.options.method != "auto":
        return None
    space = model.covariance.space
    reach = given["range"] / np.sqrt(anisotropy_of(space)[1])
    term = Term(given["covariance"], reach, smoothness=given["smoothness"] or Term.smoothness)
    sill, nugget = (given[key] / scale / scale for key in ("sill", "nugget"))
    return CovarianceModel(space, (nugget_component(nugget), term_component(term, sill)))


def residuals_of(model: FittedModel, run: Run) -> Observations:
    """Return the observations without the trend, the covariates' effects and the tracks' errors.

    Censored values and outliers are replaced by values that they may have had.
    """
    data = model.observations
    if len(model.standardised.pseudo_observations):
        data = plausible_sample(model, run).observations(data.space, model.trend)
    if data.tracks is not None:
        regions = Regions.in_memory(model.covariance.main, data, run)
        if len(regions.boxes) == 1:
            data = replace(data, values=data.values - regions.posterior(0, run).shared_errors())
    if (covariance := model.covariance.main).of(Effects):
        patches = Tiers(data.space, data.points, covariance.taper_range).patches(1.0)
        (effects,) = effect_posteriors(covariance, data, data.values, patches, run)
        parts = np.array_split(np.arange(len(data)), len(data) // _ANCHORS + 1)
        means = [effects.at(covariance.sites_of(data.take(rows)))[0] for rows in parts]
        data = replace(data, values=data.values - np.concatenate(means))
    return replace(data, values=less_trend(data.values, data.design))


def at_all_scales(fitted: ModelVariogram, data: Observations, run: Run) -> Variogram:
    """Compare the model with its `residuals_of`, in classes that widen with the distance."""
    reach = usual_reach(data.points) or 1.0
    pairs = near_pairs(data, reach, 0, run)
    pairs = pairs[:, :: pairs.shape[1] // _MOST_PAIRS + 1]
    edges = geometric_edges(data, pairs, reach)
    return empirical_variogram(data, pairs, edges, run, rise=fitted.rise_between)


def along_axes(fitted: ModelVariogram, data: Observations, *, third: bool) -> Variogram:
    """Do the same along the ground or the third axis, with pairs that differ least in the other."""
    generator = np.random.default_rng(0)
    data = data.take(generator.permutation(len(data))[:_MOST_PAIRED])
    axes, others = (slice(-1, None), slice(-1))[:: 1 if third else -1]
    along = data.points[:, axes]
    across = data.points[:, others]
    across = across + 1e-9 * diameter(across) * generator.random(
        across.shape
    )  # ties fall by chance
    count = int(np.clip(len(data) ** 0.5 / 2, 2, 60))
    apart, near = Neighbours(across).nearest(across[:_ANCHORS], range(2, count + 2))
    pairs = np.array([np.repeat(np.arange(len(near)), count), near.ravel().clip(max=len(data) - 1)])
    lags = data.space.paired_distances(*along[pairs])
    is_used = (lags > apart.ravel()) & (lags < 0.6 * diameter(along))
    shares = np.linspace(0, 1, _CLASSES + 1)[1:-1] ** 2
    edges = np.unique(np.quantile(lags[is_used], shares)) if is_used.any() else np.empty(0)
    return empirical_variogram(
        data, pairs[:, is_used], edges * (1 + 1e-9), Run(), axes=axes, rise=fitted.rise_between
    )
