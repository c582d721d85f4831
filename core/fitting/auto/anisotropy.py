"""Anisotropy by scale: one stretch of space for the short scales, and one for the broad ones.

The prior's space takes the short scales' stretch, so that the taper stays round and A sparse. The
broad levels share it, unless the data ask for another.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.special import expit

from ...covariance.prior import Prior
from ...runtime.run import Run
from .ladder import variances_of, with_variances
from .newton import Evaluation
from .stretch_search import Candidate, StretchSearch
from .variances import CompositeLikelihood

_SMALLEST = 0.04  # a ratio under 1.08 changes nothing that matters
_BEYOND_DOUBT = 20  # times the gain that is needed
_SPLIT_ODDS = 20  # that two stretches must have over one, since they are kept whole or not at all
_LEAP = 0.7  # a ratio of 4
_ENOUGH_PATCHES, _AGREEMENT = 12, 7.0  # the latter is χ² with 2 degrees of freedom at 3%


def fit_anisotropy(prior: Prior, composite: CompositeLikelihood, run: Run) -> Prior:
    """Each stretch must earn its place by the Bayesian information criterion.

    `prior` is the composite's own fit. Its space's stretch is the start.
    """
    search, free = StretchSearch(prior, composite, run), prior.space.stretch_parameters
    needed = free * np.log(search.freedom) / 2
    best = _common_stretch(search, needed)
    if prior.space.is_straight and prior.levels:
        best = _split_stretch(search, best, needed)
    return best.stretched_prior()


def _common_stretch(search: StretchSearch, needed: float) -> Candidate:
    """Where the evidence is in the balance, part of it: one more point must not turn the map."""
    found = start = search.start
    if _patches_agree(search.at_start, start.stretches.shape[1]):
        found = search.improved(start)
    if found.merit - start.merit <= needed and (lean := search.lean(needed)) is not None:
        found = search.improved(_leap(start, lean))
    evidence = found.merit - start.merit
    if 0 < evidence < _BEYOND_DOUBT * needed:
        evidence = min(evidence, search.evidence(found))
    weight = expit(evidence - needed)
    change = weight * (found.stretches - start.stretches)
    if np.linalg.norm(change) < _SMALLEST:
        return start
    variances = variances_of(start.prior) ** (1 - weight) * variances_of(found.prior) ** weight
    prior = with_variances(start.prior, variances)
    return replace(found, prior=prior, stretches=start.stretches + change)


def _split_stretch(search: StretchSearch, common: Candidate, cost: float) -> Candidate:
    """From no stretch at all it must pay for two. Choosing the split is one more thing fitted."""
    split, promise = search.likeliest_split(common)
    start, is_strong = common.split_at(split), np.linalg.norm(common.stretches) > _LEAP
    needed = cost + np.log(len(common.prior.levels) * _SPLIT_ODDS)
    starts = [start] if promise > needed / 2 else []
    if is_strong:  # it may be a compromise, with no small step toward either side of it
        middle = common.split_at(len(common.prior.levels) // 2)
        leaps = {each.split: each for each in (start, middle)}.values()
        starts += [replace(each, stretches=each.stretches * [[2], [0]]) for each in leaps]
    needed += max(search.start.merit + cost - common.merit, 0)
    for found in map(search.improved, starts):
        gain = found.merit - common.merit
        if gain > needed and search.evidence(found) > needed:
            # Two stretches can also mimic two places that differ, which the local fit does better.
            return found if gain > search.local_promise(common) else common
    return common


def _leap(start: Candidate, direction: np.ndarray) -> Candidate:
    """Where a narrow pattern passes for noise, no small step shows any gain."""
    prior, variances = start.prior, variances_of(start.prior)
    variances[1 : 1 + len(prior.terms)] += prior.nugget / (2 * len(prior.terms))
    variances[0] /= 2
    return Candidate(with_variances(prior, variances), start.stretches + _LEAP * direction)


def _patches_agree(patches: list[Evaluation], free: int) -> bool:
    """False when each patch has a direction of its own, which is for the local fit to find."""
    if len(patches) < _ENOUGH_PATCHES:
        return True
    gradients = np.array([gradient[-free:] for _, gradient, _ in patches])
    total, scatter = gradients.sum(axis=0), np.atleast_2d(np.cov(gradients.T)) * len(gradients)
    return bool(total @ np.linalg.pinv(scatter) @ total > _AGREEMENT)
