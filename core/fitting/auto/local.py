"""Variance, nugget and anisotropy that vary from place to place, each kept only when it helps."""

from __future__ import annotations

from dataclasses import replace
from typing import Optional

import numpy as np

from ...covariance.local_field import LocalField
from ...covariance.prior import CLASSICAL_POINTS, Prior
from ...geometry.boxes import compact_groups, halves
from ...geometry.sampling import neighbour_distances
from ...geometry.space import Space
from ...runtime.executor import threaded
from ...runtime.run import Run
from .grain import Grain
from .ladder import ready_to_bend
from .local_statistics import local_statistics
from .settling import settled
from .smoothing import LINEAR, LOG_VARIANCE, VERSIONS, FieldGrid, Link, folds_of, version_for
from .variances import CompositeLikelihood

_FEWEST_POINTS = 250
_FEWEST_PATCHES, _SMALLEST_PATCH = 16, 40
_MANY_POINTS = 40_000  # beyond: smaller patches and fewer rounds, since statistics are plentiful
_ROUNDS = 6
_NEIGHBOURS = 50
LOCAL_RANGES = 4.68  # in radii of that neighbourhood: the longest range of a local level
RESOLUTION = 0.6  # of the fields, in radii of that neighbourhood
# Held-out log-likelihood per degree of freedom: 0.005 is like an SD that is 0.5% smaller.
_LEAST_GAIN = 0.005
_SETTLED = 10.0  # a round that adds less log-likelihood is the last
_FEWEST_FREEDOM = 500

Versions = Optional[list[LocalField]]  # see `FieldGrid.smooth`; None when the field does not help


def fit_local(
    prior: Prior,
    likelihood: float,
    composite: CompositeLikelihood,
    groups: list[np.ndarray],
    grain: Grain | None,
    *,
    bend: bool,
    seed: int,
    run: Run,
) -> Prior:
    """Alternate between the local fields and the scales' variances. `groups` cover the layer."""
    observations = composite.observations
    count, points = len(observations), observations.points
    if count <= _FEWEST_POINTS:
        return prior
    if count <= CLASSICAL_POINTS:  # or there would be too few patches to hold any out
        groups = compact_groups(points, max(count // _FEWEST_PATCHES, _SMALLEST_PATCH))
    patch_of = np.empty(count, dtype=int)
    for index, rows in enumerate(groups):
        patch_of[rows] = index
    if count > _MANY_POINTS:
        groups = [rows[half] for rows in groups for half in halves(points[rows])]
    radius = neighbourhood_radius(prior.space, points)
    grid = FieldGrid.over(prior.space, points, RESOLUTION * radius, count)
    folds = folds_of(patch_of, seed)
    bins = grid.bins(points, folds)
    fading = None if grain is None else grid.field_of(grain.log_share)
    prior = _with_local_levels(prior, radius, has_grain=grain is not None)
    rounds = 2 if count > _MANY_POINTS else _ROUNDS
    for turn in range(rounds):
        is_between = 0 < turn < rounds - 1  # the first and last see the covariance as fitted
        start = ready_to_bend(prior) if bend and is_between and not prior.local_stretch else prior
        statistics = local_statistics(
            observations, groups, start, run.part(turn / rounds, (turn + 1) / rounds)
        )
        asked = asked_of(statistics, count, fits_nugget=composite.known.nugget is None, bend=bend)
        smoothed = threaded(lambda part: field_from(grid, bins, *part), asked.values(), run)
        found = dict(zip(asked, list(smoothed)))
        fields = {name: versions for name, (versions, _) in found.items()}
        trials = [(start, fields)] if turn else _first_trials(prior, found)
        if fading is not None:
            trials = [(each, _faded(fields, fading)) for each, fields in trials or [(prior, {})]]
            likelihood = likelihood if turn else -np.inf
        if not trials:
            break
        refits = [_refit(each, composite, folds, fields) for each, fields in trials]
        refitted, gained = max(refits, key=lambda refit: refit[1])
        if gained > likelihood:
            prior = refitted
        if gained < likelihood + _SETTLED:
            break
        likelihood = gained
    return settled(prior, points, LOCAL_RANGES * radius)


def neighbourhood_radius(space: Space, points: np.ndarray) -> float:
    """Measure the length that the fields follow, whatever the taper's range is."""
    return 1.0137 * float(np.median(neighbour_distances(space, points, _NEIGHBOURS)))


def _with_local_levels(prior: Prior, radius: float, *, has_grain: bool) -> Prior:
    """Calm and rough places differ most at the scales that a neighbourhood spans.

    A grain fades with the local variance, which must then leave the unstretched levels alone.
    """
    longest = LOCAL_RANGES * radius
    levels = tuple(
        replace(v, local=v.stretch is None if has_grain else v.is_joint and v.range < longest)
        for v in prior.levels
    )
    if prior.detours is not None and not has_grain:
        radii = map(prior.detours.radius_of, prior.path_levels)
        flagged = (replace(v, local=2 * r < longest) for v, r in zip(prior.path_levels, radii))
        prior = prior.with_path_levels(flagged)
    return replace(prior, levels=levels)


def _faded(fields: dict[str, Versions], fading: LocalField) -> dict[str, Versions]:
    if (versions := fields.get("local_variance")) is None:
        return {**fields, "local_variance": [fading] * VERSIONS}
    faded = [
        replace(each, coefficients=each.coefficients + fading.coefficients) for each in versions
    ]
    return {**fields, "local_variance": faded}


def _first_trials(
    prior: Prior, found: dict[str, tuple[Versions, float]]
) -> list[tuple[Prior, dict[str, Versions]]]:
    """The fields can mimic one another, so the strongest has the first round to itself."""
    strongest = max(found, key=lambda name: found[name][1])
    versions = found[strongest][0]
    if versions is None:
        return []
    if strongest != "local_nugget":
        return [(prior, {strongest: versions})]
    # A stationary fit also takes a surface that is rough only in places for noise.
    terms = tuple(replace(t, variance=t.variance + prior.nugget / 4) for t in prior.terms)
    as_signal = replace(prior, terms=terms, nugget=prior.nugget / 10)
    return [(prior, {strongest: versions}), (as_signal, {"local_variance": versions})]


def asked_of(
    statistics: np.ndarray, count: int, *, fits_nugget: bool, bend: bool
) -> dict[str, tuple[np.ndarray, Link, float]]:
    """For each field that may be fitted: its columns of `local_statistics`, link and freedom."""
    signal, noise, stretch = np.split(statistics, [2, 4], axis=1)
    asked = {"local_variance": (signal, LOG_VARIANCE, signal[:, 1].sum())}
    if fits_nugget:
        asked["local_nugget"] = noise, LOG_VARIANCE, noise[:, 1].sum()
    if bend:
        asked["local_stretch"] = stretch, LINEAR, count
    return asked


def field_from(
    grid: FieldGrid, bins: np.ndarray, statistics: np.ndarray, link: Link, freedom: float
) -> tuple[Versions, float]:
    """The field's versions if it helps, and its held-out gain in log-likelihood."""
    if freedom < _FEWEST_FREEDOM / 10:
        return None, 0.0
    versions, gain = grid.smooth(bins, statistics[:, :-1], statistics[:, -1], link)
    return (versions, gain) if gain > _LEAST_GAIN * max(freedom, _FEWEST_FREEDOM) else (None, 0.0)


def _refit(
    prior: Prior, composite: CompositeLikelihood, folds: np.ndarray, fields: dict[str, Versions]
) -> tuple[Prior, float]:
    """Each patch gets the fields that have not seen it, or the signal would claim their noise."""
    versions = []
    for index in range(VERSIONS):
        chosen: dict = {name: found[index] if found else None for name, found in fields.items()}
        versions.append(replace(prior, **chosen))
    unseen = [versions[version_for(folds[p.rows[p.given :]])] for p in composite.patches]
    refitted, found = composite.fit(versions[-1], unseen)
    return refitted, found.value
