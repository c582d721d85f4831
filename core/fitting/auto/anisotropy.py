"""Anisotropy by scale: one stretch of space for the short scales, and one for the broad ones.

The model's space takes the short scales' stretch, so that the taper stays round and A sparse. The
broad levels share it, unless the data ask for another. Each stretch must earn its place by the
Bayesian information criterion.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import expit

from ...covariance.model import LEVELS, NUGGET, TERMS, CovarianceModel
from ...geometry.metric import Metric
from ...runtime.lazy import lazy
from .. import constants
from .hyperprior import Known
from .likelihood import Evaluation, Likelihood, PatchLikelihood, summed
from .search import Parameters, maximise


def fit_anisotropy(model: CovarianceModel, likelihood: Likelihood, known: Known) -> CovarianceModel:
    """Return the model in the space of its anisotropy, from the likelihood's own fit."""
    likelihood.even_out(model)
    isotropic = maximise(model, likelihood, known, tolerance=np.inf)
    search = _Search(likelihood, known, model.space.stretch_parameters)
    start = _Candidate(model, np.zeros((1, search.size)), isotropic.log_likelihood)
    best = _common_stretch(search, start)
    if best.model.family(LEVELS):
        best = _split_stretch(search, start, best)
    return _stretched(best.model, best.stretches, best.firsts)


@dataclass(frozen=True, eq=False)
class _Candidate:
    model: CovarianceModel  # only its variances count
    stretches: np.ndarray  # a row for the short scales, and one for each of `firsts`
    penalised: float = -np.inf  # the log-likelihood, less the stretches' prior
    firsts: tuple[int, ...] = ()  # the levels from which on each further stretch holds


@dataclass(frozen=True, eq=False)
class _Search:
    likelihood: Likelihood
    known: Known
    size: int  # the parameters of one stretch

    @lazy
    def count(self) -> int:
        """The values that the likelihood counts."""
        return sum(len(each.rows) - each.given for each in self.likelihood.patches)

    @property
    def cost(self) -> float:
        """The log-likelihood that a stretch must add."""
        return float(self.size * np.log(self.count) / 2)

    def improved(self, start: _Candidate) -> _Candidate:
        """Return the best candidate nearby. The variances move too, and may change a great deal."""
        found = maximise(
            start.model, self.likelihood, self.known, self._parameters(start),
            tolerance=0.1 + 3e-4 * self.count, relative=constants.METRIC_TOLERANCE,
        )  # fmt: skip
        # That the scales become more alike is no evidence of a stretch, so it is left out.
        penalty = np.sum((found.others / constants.STRETCH_SD) ** 2) / 2
        model = start.model.with_variances(found.model.variances)
        stretches = found.others.reshape(start.stretches.shape)
        if start.firsts:  # the broad scales may have earned the split alone
            stretches = np.vstack(
                [_shrunk(stretches[0], found.covariance_of_others), stretches[1:]]
            )
        return _Candidate(model, stretches, float(found.log_likelihood - penalty), start.firsts)

    def scores(self, common: _Candidate, firsts: tuple[int, ...]) -> list[Evaluation]:
        """Return each patch's derivatives by the stretch of each group of scales by itself."""
        each = replace(common, stretches=common.stretches.repeat(1 + len(firsts), 0), firsts=firsts)
        parameters = self._parameters(each)
        query = parameters.query(common.model, (), parameters.start)
        return self.likelihood.each(PatchLikelihood.evaluate, query)

    def _parameters(self, at: _Candidate) -> Parameters:
        return Parameters(
            lambda model, values: _stretched(model, values.reshape(at.stretches.shape), at.firsts),
            at.stretches.ravel(),
            constants.STRETCH_SD**2 * np.eye(at.stretches.size),
        )


def _shrunk(first: np.ndarray, covariance: np.ndarray) -> np.ndarray:
    """Return the first few estimates less the share that chance explains, as James and Stein do."""
    size = len(first)
    wald = first @ np.linalg.solve(covariance[:size, :size], first)
    return first * (1 - size / max(wald, size))


def _stretched(
    model: CovarianceModel, stretches: np.ndarray, firsts: tuple[int, ...]
) -> CovarianceModel:
    given = np.array(model.space.stretch[: stretches.shape[1]])
    short, *broad = (model.space.stretched((given + row).tolist()) for row in stretches)
    components = list(model.components)
    levels = [number for number, each in enumerate(components) if each.family == LEVELS]
    for first, space in zip(firsts, broad):
        for number in levels[first:]:
            components[number] = replace(components[number], metric=Metric(space.stretch))
    return CovarianceModel(short, tuple(components))


def _common_stretch(search: _Search, start: _Candidate) -> _Candidate:
    """Fit one for all the scales.

    Where the evidence is in the balance, take part of it: one more point must not turn the map.
    """
    patches = search.scores(start, (0,))
    gradients = np.array([each.gradient.reshape(2, -1).sum(axis=0) for each in patches])
    found = search.improved(start) if _patches_agree(gradients) else start
    if found.penalised - start.penalised <= search.cost:
        # Where a narrow pattern passes for noise, no small step shows any gain. But the terms,
        # however little variance they have, give a score test of its direction.
        _, gradient, information = summed(patches)
        score = gradient[: search.size]
        step = np.linalg.pinv(information[: search.size, : search.size]) @ score
        if step @ score / 2 > 2 * search.cost:
            far = constants.STRONG_STRETCH * step[None] / np.linalg.norm(step)
            found = search.improved(_Candidate(_with_less_nugget(start.model, search.known), far))
    weight = expit(found.penalised - start.penalised - search.cost)
    if np.linalg.norm(weight * found.stretches) < constants.SMALLEST_STRETCH:
        return start
    variances = start.model.variances ** (1 - weight) * found.model.variances**weight
    model = start.model.with_variances(variances)
    return _Candidate(model, weight * found.stretches, found.penalised)


def _split_stretch(search: _Search, start: _Candidate, common: _Candidate) -> _Candidate:
    """Give the levels from some range on a stretch of their own, if that is clearly better."""
    count = len(common.model.family(LEVELS))
    patches = search.scores(common, tuple(range(count)))
    _, gradient, information = summed(patches)
    gains = []
    for first in range(count):  # that one Newton step promises
        is_short = np.arange(count + 1) <= first
        sharing = np.kron(np.column_stack([is_short, ~is_short]), np.eye(search.size))
        prior = np.eye(2 * search.size) / constants.STRETCH_SD**2
        score = gradient @ sharing
        gains.append(score @ np.linalg.solve(sharing.T @ information @ sharing + prior, score) / 2)
    # Choosing the split is one more thing fitted. From no stretch at all, it must pay for two.
    needed = search.cost + np.log(count * constants.SPLIT_ODDS)
    split = _Candidate(common.model, common.stretches.repeat(2, 0), firsts=(int(np.argmax(gains)),))
    starts = [split] if max(gains) >= needed / 2 else []
    if np.linalg.norm(common.stretches) > constants.STRONG_STRETCH:
        # It may be a compromise, as along a road, with no small step toward either side of it.
        apart = split.stretches * [[2], [0]]
        firsts = dict.fromkeys([split.firsts, (count // 2,)])
        starts += [replace(split, stretches=apart, firsts=each) for each in firsts]
    if not starts:
        return common
    needed += max(start.penalised + search.cost - common.penalised, 0)
    # Two stretches can also mimic two places that differ, which the local fields fit better.
    needed = max(needed, _score_statistic_of_patches(patches, search.size))
    found = max(map(search.improved, starts), key=lambda each: each.penalised)
    return found if found.penalised - common.penalised > needed else common


def _score_statistic_of_patches(patches: list[Evaluation], size: int) -> float:
    """Return the gain, beyond chance, of a Newton step to a stretch of each patch's own."""
    together = np.tile(np.eye(size), (len(patches[0].gradient) // size, 1))
    total = 0.0
    for _, gradient, information in patches:
        score = gradient @ together
        total += (score @ np.linalg.pinv(together.T @ information @ together) @ score - size) / 2
    return total


def _with_less_nugget(model: CovarianceModel, known: Known) -> CovarianceModel:
    """Move half of the nugget to the terms."""
    share = model.nugget / (2 * len(model.family(TERMS)))
    model = model.changing(TERMS, lambda each: each.with_variance(each.variance + share))
    if known.nugget is not None:
        return model
    return model.changing(NUGGET, lambda each: each.with_variance(each.variance / 2))


def _patches_agree(gradients: np.ndarray) -> bool:
    """Return False if each patch has a direction of its own, which is for the local fields."""
    if len(gradients) < constants.PATCHES_TO_AGREE:
        return True
    total = gradients.sum(axis=0)
    scatter = np.atleast_2d(np.cov(gradients.T)) * len(gradients)
    return bool(total @ np.linalg.pinv(scatter) @ total > constants.AGREEMENT)
