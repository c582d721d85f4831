"""Covariates: a straight and a curved effect, with one relevance for each covariate in both."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import cast

import numpy as np
from scipy.special import softmax

from ...covariance.components import Component
from ...covariance.effects import CurvedEffects, Effects, StraightEffects, similarity
from ...covariance.model import LEVELS, TERMS, CovarianceModel
from ...data.covariates import DISTANCE_TO_SHORE, ShrunkCovariates
from ...runtime.products import product
from .. import constants
from ..auto.data import FitData
from ..auto.hyperprior import SMALLEST_VARIANCE
from ..auto.likelihood import Likelihood
from ..auto.search import Estimate, Parameters, maximise

STRAIGHT = "straight effects"
CURVED = "curved effects"

_START = 0.2  # variance


def with_covariates(model: CovarianceModel, data: FitData) -> CovarianceModel:
    """Append the two effects, with all the covariates equally relevant."""
    shrunk = data.trend.shrunk
    if shrunk is None or [each.name for each in shrunk.covariates] == [DISTANCE_TO_SHORE]:
        return model
    return with_effects(model, shrunk)


def with_effects(model: CovarianceModel, shrunk: ShrunkCovariates) -> CovarianceModel:
    """Return the model with those two effects in place of any that it has."""
    weights = (1 / len(shrunk.covariates),) * len(shrunk.owners)
    straight = StraightEffects(tuple(shrunk.straight.tolist()), weights)
    curved = CurvedEffects(tuple(shrunk.curved.tolist()), weights)
    effects = Component(STRAIGHT, straight, _START), Component(CURVED, curved, _START)
    return model.with_components([*without_effects(model).components, *effects])


def without_effects(model: CovarianceModel) -> CovarianceModel:
    """Return the model as if it had no covariates."""
    return model.keeping(lambda each: each.family not in (STRAIGHT, CURVED))


def fit_relevances(
    model: CovarianceModel, likelihood: Likelihood, data: FitData
) -> tuple[CovarianceModel, float]:
    """Return the model with fitted effects, and the chance that the covariates have any.

    Its effects are the mean of several readings, each weighted by its evidence: no effect, straight
    effects, and curved ones too; of all the covariates, of some, or only of a few.
    """
    none = maximise(without_effects(model), likelihood, data.known)
    starts = model.keeping(lambda each: each.family != CURVED), model
    found = (each for start in starts for each in _under_each_prior(start, likelihood, data))
    # The contrasts of classes are many replicates, which take long and leave less to chance.
    is_quick = data.contrasts is not None
    readings = [next(_under_each_prior(model, likelihood, data))] if is_quick else list(found)
    # Each variance has a prior whose density `log_evidence` leaves out.
    extra = np.array([len(each.model.components) - len(none.model.components) for each in readings])
    evidences = [each.log_evidence - none.log_evidence for each in readings]
    evidences -= extra * np.log(constants.FAMILY_SD) + np.log(len(readings))
    _, *chances = softmax([0, *evidences])
    straights = [each.model.family(STRAIGHT)[0] for each in readings]
    weights = np.array(chances) @ [v.variance * np.array(v.correlation.weights) for v in straights]
    total = float(np.sum(weights)) + SMALLEST_VARIANCE
    mean = replace(straights[0].correlation, weights=tuple((weights / total).tolist()))
    curved = [(c, v) for c, each in zip(chances, readings) for v in each.model.family(CURVED)]
    likeliest = max(curved, key=lambda pair: pair[0])[1]
    variance = likeliest.variance * sum(c for c, _ in curved) + SMALLEST_VARIANCE
    best = [none, *readings][int(np.argmax([0, *evidences]))].model
    effects = (
        replace(straights[0], correlation=mean, variance=total),
        likeliest.with_variance(variance),
    )
    return best.with_components([*without_effects(best).components, *effects]), float(sum(chances))


def _under_each_prior(
    model: CovarianceModel, likelihood: Likelihood, data: FitData
) -> Iterator[Estimate]:
    """Yield fits with ever more unequal weights, and last one of the covariates that stand out."""
    count = len(cast(ShrunkCovariates, data.trend.shrunk).covariates)
    for sd in constants.RELEVANCE_SDS[: 1 if count == 1 else None]:
        yield (found := _fit_weights(model, np.arange(count), sd, likelihood, data))
        model = found.model
    logarithms = found.others[:-1]
    if 0 < len(few := np.flatnonzero(logarithms > np.median(logarithms) + np.log(count))) < count:
        found = _fit_weights(model, few, constants.RELEVANCE_SDS[-1], likelihood, data)
        choices = np.log(math.comb(count, len(few)) * float(len(few)))
        yield found._replace(log_evidence=found.log_evidence - choices)


def _fit_weights(
    model: CovarianceModel, chosen: np.ndarray, sd: float, likelihood: Likelihood, data: FitData
) -> Estimate:
    """Fit the log weights of some covariates, and how much further a curved effect scales them all.

    The fit starts from the model's own weights, and moves the variances too.
    """
    shrunk = cast(ShrunkCovariates, data.trend.shrunk)
    count = len(shrunk.covariates)
    of_columns = np.eye(count, count + 1)[shrunk.owners][:, [*chosen, -1]]
    rates = {STRAIGHT: of_columns, CURVED: of_columns + np.eye(len(chosen) + 1)[-1]}
    shares = of_columns.any(axis=1) / count
    rates = {family: each for family, each in rates.items() if model.family(family)}

    def apply(model: CovarianceModel, values: np.ndarray) -> CovarianceModel:
        def weighted(each: Component[Effects]) -> Component:
            weights = tuple((np.exp(rates[each.family] @ values) * shares).tolist())
            return replace(each, correlation=replace(each.correlation, weights=weights))

        return model.changing(STRAIGHT, weighted).changing(CURVED, weighted)

    logarithms = [np.log(count * np.array(model.family(f)[0].correlation.weights)) for f in rates]
    firsts = np.searchsorted(shrunk.owners, chosen)
    start = np.append(logarithms[0][firsts], logarithms[-1][0] - logarithms[0][0])
    prior = np.diag([sd] * len(chosen) + [constants.CURVATURE_SCALE_SD]) ** 2
    tolerance = constants.RELEVANCE_TOLERANCE * len(likelihood.counted)
    relevances = Parameters(apply, start, prior, rates)
    known = replace(data.known, fixed=())
    return maximise(model, likelihood, known, relevances, tolerance=tolerance)


def with_knots(model: CovarianceModel, inputs: np.ndarray, seed: int) -> CovarianceModel:
    """Give the curved effect knots among these rows, until what they miss is lost in the noise.

    This is randomly pivoted Cholesky: a row is drawn in proportion to what earlier ones miss there.
    """
    (curved,) = model.family(CURVED)
    short = model.variance_of(TERMS) + sum(each.variance for each in model.family(LEVELS)[:1])
    enough = max(constants.MISSED_BY_KNOTS * (model.nugget + short) / curved.variance, 1e-6)
    curved = replace(curved, correlation=_without_faint_inputs(curved.correlation))
    most = int(np.interp(len(inputs), *constants.MOST_KNOTS))
    generator = np.random.default_rng(seed)
    rows = generator.permutation(len(inputs))[: constants.KNOT_CANDIDATES]
    x = curved.correlation.scaled(inputs[rows])
    factor = np.zeros((most, len(x)))
    missed = np.ones(len(x))
    chosen: list[int] = []
    while len(chosen) < most and (not chosen or missed.mean() > enough):
        row = int(generator.choice(len(x), p=missed / missed.sum()))
        earlier = factor[: len(chosen)]
        column = similarity(x[[row]], x)[0] - product(earlier[:, row].copy(), earlier)
        factor[len(chosen)] = column / np.sqrt(missed[row])
        missed = np.maximum(missed - factor[len(chosen)] ** 2, 0)
        chosen.append(row)
    knotted = replace(curved.correlation, knots=x[chosen], usual_miss=float(missed.mean()))
    return model.changing(CURVED, lambda each: replace(each, correlation=knotted))


def _without_faint_inputs(effects: CurvedEffects) -> CurvedEffects:
    """Leave out the inputs that have next to no weight together, since each slows every cell."""
    weights = np.array(effects.weights)
    order = np.argsort(weights, kind="stable")
    is_kept = np.cumsum(weights[order]) > constants.FAINT_INPUTS * min(weights.sum(), 1)
    kept = np.sort(order[is_kept]).tolist()
    return CurvedEffects(tuple(effects.columns[n] for n in kept), tuple(weights[kept].tolist()))
