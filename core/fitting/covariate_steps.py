"""The steps of the method `auto` that only covariates and shores need."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
import scipy  # which loads `optimize` only when it is used

from ..covariance.model import NUGGET, CovarianceModel
from ..data.sample import Targets
from ..data.trend import Trend
from ..kriging.fitted_model import FittedModel
from ..runtime.run import Run
from . import constants
from .abilities.covariates import (
    CURVED,
    STRAIGHT,
    fit_relevances,
    with_effects,
    with_knots,
    without_effects,
)
from .abilities.shore import fit_shore_reach
from .auto.data import FitData
from .auto.effects import effect_posteriors
from .auto.main_effects import with_expected_effects, with_main_effects
from .auto.search import maximise


def fit_effects(data: FitData, model: CovarianceModel) -> tuple[FitData, CovarianceModel]:
    """Return the model with a shore's reach, the covariates' relevances and the knots.

    The data come back with the doubt of any missing covariates. The distance to a shore is tried as
    a covariate, and stays only if it helps.
    """
    if (shrunk := data.trend.shrunk) is None:
        return data, model
    likelihood = data.likelihood(model, 1.0)
    model = fit_shore_reach(model, likelihood, data)
    is_offered = not model.family(CURVED)
    start = with_effects(model, shrunk).with_shore_reach(model.shore_reach)
    found, chance = fit_relevances(start, likelihood, data)
    if is_offered and chance < constants.SHORE_DISTANCE_CHANCE:
        bare = replace(data.trend, shrunk=None, shore=None)
        return (data if model.shore_reach else replace(data, trend=bare)), model
    inputs = np.asarray(data.observations(model.space).inputs)
    if data.sample.lacks_covariates:  # what those rows' errors are was not known before
        data = described(data, with_knots(found, inputs, data.options.seed))[0]
        likelihood = data.likelihood(start, 1.0)
        found = fit_relevances(start, likelihood, data)[0]
    # Fitted again, the variances would forget how little may speak for them.
    data = replace(data, known=replace(data.known, fixed=(STRAIGHT, CURVED)))
    return data, with_knots(fit_shore_reach(found, likelihood, data), inputs, data.options.seed)


def with_noise_beside_effects(data: FitData, model: CovarianceModel) -> CovarianceModel:
    """Add the noise that the patches took for a rough effect.

    One patch has too few rows to tell the two apart. All of them together do.
    """
    if not model.family(CURVED) or len(patches := data.tiers.patches(constants.PILOT_EFFORT)) == 1:
        return model
    rows = data.observations(model.space)
    own = model.family(NUGGET)[0]

    def noisier(logarithm: float) -> CovarianceModel:
        raised = own.with_variance(own.variance + float(np.exp(logarithm)))
        return model.changing(NUGGET, lambda each: raised if each is own else each)

    def loss(logarithm: float) -> float:
        (found,) = effect_posteriors(noisier(logarithm), rows, rows.values, patches, data.run)
        return -found.log_likelihood

    bounds = np.log(model.variance_of(CURVED) * np.array(constants.NOISE_IN_EFFECTS))
    best = scipy.optimize.minimize_scalar(
        loss, bounds=bounds, method="bounded", options={"xatol": 0.3}
    )
    return noisier(best.x)


def described(data: FitData, model: CovarianceModel) -> tuple[FitData, dict[str, Any]]:
    """Return the data with the effects in their trend, and notes on those for the model."""
    if (shrunk := data.trend.shrunk) is None or not model.family(CURVED):
        return data, {}
    if data.contrasts is not None:
        shrunk, notes = with_expected_effects(shrunk, model)
        return replace(data, trend=replace(data.trend, shrunk=shrunk)), {"covariates": notes}
    rows = data.observations(model.space)
    (posterior,) = effect_posteriors(model, rows, rows.values, data.tiers.patches(1.0), data.run)
    shrunk, notes = with_main_effects(
        shrunk, posterior, np.asarray(rows.inputs), data.sample.units, float(np.mean(rows.values))
    )
    return replace(data, trend=replace(data.trend, shrunk=shrunk)), {"covariates": notes}


def without_covariates(model: FittedModel, run: Run) -> FittedModel:
    """Return the model with no covariates, and its variances fitted again."""
    data = FitData.of(model.standardised, model.options, run)
    trend = model.trend
    if not model.covariance.shore_reach:
        trend = Trend.of(trend.kind, trend.space, Targets(model.standardised.locations.coordinates))
    plain = without_effects(model.covariance).keeping(lambda each: each.loading.covariate is None)
    plain = plain.without_local_fields()
    data = replace(data, trend=trend, space=plain.space)
    found = maximise(plain, data.likelihood(plain, constants.PILOT_EFFORT), data.known)
    return replace(model, covariance=found.model, trend=trend)
