"""Variance, nugget and anisotropy that vary from place to place, each kept only when it helps."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ..engine.covariance import Covariance
from ..engine.field import Field
from ..engine.observations import Observations
from ..engine.parallel import distributed
from ..engine.partition import compact_groups, halves
from ..engine.prior import Prior
from ..engine.sampling import neighbour_distances
from ..run import Run
from .evidence import evidence_of
from .patches import PATCH_POINTS
from .smoothing import LINEAR, LOG_VARIANCE, VERSIONS, Link, Smoother
from .spectrum import Spectrum

_FEWEST_POINTS = 1000
_MANY_POINTS = 40_000  # beyond: smaller patches and fewer rounds, since evidence is plentiful
_ROUNDS = 6
_PATCHES_PER_TASK = 24
_NEIGHBOURS = 50
_RESOLUTION = 0.6  # of the fields, in radii of that neighbourhood
# Held-out log-likelihood per degree of freedom: 0.005 is like an SD that is 0.5% smaller.
_LEAST_GAIN = 0.005
_SETTLED = 10.0  # a round that adds less log-likelihood is the last
_FEWEST_FREEDOM = 500


def fit_local(prior: Prior, spectrum: Spectrum, *, bend: bool, seed: int, run: Run) -> Prior:
    """Alternate between the local factors and the variances of the scales."""
    observations = spectrum.observations
    count, points = len(observations), observations.points
    if count <= _FEWEST_POINTS:
        return prior
    groups, patch_of = compact_groups(points, PATCH_POINTS), np.empty(count, dtype=int)
    for index, rows in enumerate(groups):
        patch_of[rows] = index
    if count > _MANY_POINTS:
        groups = [rows[half] for rows in groups for half in halves(points[rows])]
    radius = 1.0137 * float(np.median(neighbour_distances(points, _NEIGHBOURS)))
    smoother = Smoother(points, patch_of, _RESOLUTION * radius, seed)
    # Calm and rough places differ most at the scales that a neighbourhood spans.
    levels = tuple(replace(level, local=level.spacing < 1.3 * radius) for level in prior.levels)
    prior, rounds = replace(prior, levels=levels), 2 if count > _MANY_POINTS else _ROUNDS
    likelihood = -np.inf
    for turn in range(rounds):
        evidence = _survey(
            observations, groups, prior, run.part(turn / rounds, (turn + 1) / rounds)
        )
        signal, noise, stretch = np.split(evidence, [2, 4], axis=1)
        found = {"local_variance": _field(smoother, signal, LOG_VARIANCE, signal[:, 1].sum())}
        if spectrum.nugget is None:
            found["local_nugget"] = _field(smoother, noise, LOG_VARIANCE, noise[:, 1].sum())
        if bend:
            found["local_stretch"] = _field(smoother, stretch, LINEAR, count)
        if not turn:
            # The fields can mimic one another, so the strongest has the first round to itself.
            strongest = max(found, key=lambda name: found[name][1])
            if not found[strongest][1]:
                break
            found = {strongest: found[strongest]}
        refitted, gained = _refit(prior, spectrum, smoother, {k: v[0] for k, v in found.items()})
        if gained > likelihood:
            prior = refitted
        if gained < likelihood + _SETTLED:
            break
        likelihood = gained
    return prior


def _field(
    smoother: Smoother, evidence: np.ndarray, link: Link, freedom: float
) -> tuple[list[Field] | None, float]:
    """The field's versions if it helps, and its gain for each degree of freedom."""
    if freedom < _FEWEST_FREEDOM / 10:
        return None, 0.0
    versions, gain = smoother.smooth(evidence[:, :-1], evidence[:, -1], link)
    gain /= max(freedom, _FEWEST_FREEDOM)
    return (versions, gain) if gain > _LEAST_GAIN else (None, 0.0)


def _refit(
    prior: Prior, spectrum: Spectrum, smoother: Smoother, fields: dict[str, list[Field] | None]
) -> tuple[Prior, float]:
    """Each patch gets the fields that have not seen it, or the signal would claim their noise."""
    versions = []
    for index in range(VERSIONS):
        chosen: dict = {name: found[index] if found else None for name, found in fields.items()}
        versions.append(replace(prior, **chosen))
    unseen = [versions[smoother.version_for(rows)] for rows in spectrum.rows]
    return spectrum.fit(versions[-1], unseen)


def _survey(
    observations: Observations, groups: list[np.ndarray], prior: Prior, run: Run
) -> np.ndarray:
    """Every point's evidence, from its own patch."""
    size = _PATCHES_PER_TASK * (1 if run.client is None else 16)
    batches = [groups[start : start + size] for start in range(0, len(groups), size)]
    tasks = ((observations.take(np.concatenate(batch)), list(map(len, batch))) for batch in batches)
    evidence = np.empty((len(observations), 7))
    results = distributed(partial(evidence_of, Covariance(prior)), tasks, run)
    for done, (batch, result) in enumerate(zip(batches, results), 1):
        evidence[np.concatenate(batch)] = result
        run.progress(done / len(batches))
    return evidence
