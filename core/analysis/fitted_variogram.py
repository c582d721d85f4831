"""The whole fitted covariance as one variogram, and its nugget, sill and range."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..covariance.matrices import Covariance
from ..covariance.prior import Level, Prior, Term
from ..geometry.anisotropy import anisotropy_of, stretch_along
from ..geometry.stacked import ground_of
from ..geometry.view import View
from ..solver.fitted_model import FittedModel
from .lags import usual_reach

_PROBES = 2000
_FUNCTION_CLASSES = 20
AT_RANGE = 0.95  # of the partial sill
LEVELLED_OFF = 0.8  # the variogram at the usual longest lag, over that at twice the lag
_LAGS = np.geomspace(1e-8, 1e2, 120)  # in reaches
_AZIMUTHS = np.arange(0.0, 180, 5)


class FittedVariogram:
    """Averaged over the layer, in standardised units. Distances are on the ground."""

    def __init__(self, model: FittedModel) -> None:
        given = _given_prior(model)
        prior = given or typical_prior(model)
        self._prior = replace(prior, levels=(*prior.levels, *along_paths(model)))
        self._is_given = given is not None
        places = model.standardised.locations.coordinates[:, :2]
        self.reach = usual_reach(ground_of(model.standardised.space).embed(places)) or 1.0
        self.nugget = self._prior.nugget
        self._of_functions = _function_variogram(model)

    def rise(self, distances: np.ndarray, azimuths: np.ndarray) -> np.ndarray:
        """The semivariance above the nugget, with a row for each azimuth."""
        prior = self._prior

        def seen(stretch: tuple[float, float] | None) -> np.ndarray:
            return np.outer(stretch_along(stretch or prior.space.stretch, azimuths), distances)

        total = np.interp(seen(None), *self._of_functions)
        for term in prior.terms:
            total += term.variance - term.at(seen(None), prior.taper_range)
        for level in prior.levels:
            if not level.ignores_ground:
                total += level.variance - level.at(seen(level.stretch))
        return total

    def features(self) -> dict[str, float | None]:
        """The partial sill and the ranges, which are None if it does not level off in the layer.

        The data say little of distances beyond `reach`, where the longest levels keep whatever
        variance the fit expected of them. So the sill is read there.
        """
        azimuths = self._azimuths()
        lags = self.reach * np.array([1, 2, 1e9])
        at_reach, beyond, total = self.rise(lags, azimuths).mean(axis=0).tolist()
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
        curves = np.maximum.accumulate(self.rise(lags, azimuths), axis=1)
        return [float(np.interp(AT_RANGE * sill, curve, lags)) for curve in curves]

    def _azimuths(self) -> np.ndarray:
        """They include both axes of the short scales' anisotropy."""
        spaces = [self._prior.space, *(view.space for view in self._prior.views)]
        if not any(any(space.stretch) for space in spaces):
            return np.zeros(1)
        return (anisotropy_of(self._prior.space)[0] + _AZIMUTHS) % 180


def typical_prior(model: FittedModel) -> Prior:
    """The prior with its local factors replaced by their means over the points."""
    prior = model.prior
    if prior.local_variance is None and prior.local_nugget is None:
        return prior
    sites = Covariance(prior).sites(probes_of(model))
    factor = float(np.mean(sites.amplitude**2))
    return replace(
        prior,
        nugget=float(sites.nugget.mean()),
        terms=tuple(replace(term, variance=factor * term.variance) for term in prior.terms),
        levels=tuple(replace(v, variance=factor**v.local * v.variance) for v in prior.levels),
        local_variance=None,
        local_nugget=None,
    )


def along_paths(model: FittedModel) -> list[Level]:
    """Stationary levels that are like the path levels, on average and with distance along paths."""
    prior, probes = model.prior, probes_of(model)
    if (detours := prior.detours) is None:
        return []
    shares = detours.presence(prior.space, probes, Covariance(prior).sites(probes).amplitude)
    return [
        Level(
            detours.radius_of(level),
            float(share * level.variance),
            relative_range=2.0,
            stretch=(0.0, 0.0),
        )
        for level, share in zip(detours.levels, shares)
    ]


def probes_of(model: FittedModel) -> np.ndarray:
    """Some embedded points, from all over the layer."""
    points = model.observations.points
    return points[:: len(points) // _PROBES + 1]


def variances_within(model: FittedModel) -> tuple[float, list[float]]:
    """The terms' and each level's variance over the layer, standardised: a scale much longer than
    the layer shifts it as a whole, and so counts for little."""
    prior, probes = typical_prior(model), probes_of(model)[::4]

    def within(at: Callable[[np.ndarray], np.ndarray], view: View) -> float:
        squared = view.squared_distances(probes, probes)[np.triu_indices(len(probes), 1)]
        found = at(np.append(0, np.sqrt(squared)))
        return float(found[0] - found.mean())

    terms = within(replace(prior, levels=()).stationary, View(prior.space, None))
    return terms, [within(level.at, view) for level, view in zip(prior.levels, prior.views)]


def _given_prior(model: FittedModel) -> Prior | None:
    """A classical model as it was given or fitted, before a large layer had it split by scale."""
    given, scale = model.details.get("variogram_model"), model.standardised.scale
    if not given or not scale or model.options.method != "auto":
        return None
    reach = given["range"] / np.sqrt(anisotropy_of(model.prior.space)[1])
    term = Term(given["sill"] / scale / scale, given["covariance"], reach)
    term = replace(term, smoothness=given["smoothness"] or term.smoothness)
    return Prior(model.prior.space, np.inf, (term,), given["nugget"] / scale / scale)


def _function_variogram(model: FittedModel) -> tuple[np.ndarray, np.ndarray]:
    """Lags and semivariances of the selected functions, which depend on more than distance."""
    prior = model.prior
    if prior.functions is None or len(model.observations) < 2:
        return np.zeros(1), np.zeros(1)
    probes = probes_of(model)
    probes = probes[:: len(probes) // 500 + 1]
    values = prior.functions.at(prior.space, probes)
    among = values.T @ (prior.function_covariance @ values)
    first, second = np.triu_indices(len(probes), 1)
    halves = (among.diagonal()[first] + among.diagonal()[second]) / 2 - among[first, second]
    distances = prior.space.paired_distances(probes[first], probes[second])
    # Classes of equal width, but for the last, which takes all the pairs beyond half the layer.
    classes = (2 * _FUNCTION_CLASSES * distances / (distances.max() or 1)).astype(int)
    classes = np.unique(np.minimum(classes, _FUNCTION_CLASSES), return_inverse=True)[1]
    lags, means = (np.bincount(classes, v) / np.bincount(classes) for v in (distances, halves))
    return np.append(0, lags), np.append(0, means)
