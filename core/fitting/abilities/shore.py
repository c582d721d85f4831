"""A shore with a value: the surface, less that value, fades to nothing toward it."""

from __future__ import annotations

import numpy as np

from ...covariance.components import Component
from ...covariance.effects import StraightEffects
from ...covariance.model import CovarianceModel
from ...data.covariates import ONE
from .. import constants
from ..auto.data import FitData
from ..auto.likelihood import Likelihood
from ..auto.search import Parameters, maximise

MEAN = "mean"  # the surface's own, which must fade too and so cannot be a trend


def with_shore_value(model: CovarianceModel, data: FitData) -> CovarianceModel:
    """Append the mean, and let the surface fade over a first guess at the reach."""
    if data.options.shore_value is None or (shore := data.trend.shore) is None:
        return model
    mean = Component(MEAN, StraightEffects((ONE,), (1.0,)), 1.0)
    distances = shore.distances(data.places.locations.coordinates)
    reach = float(np.mean(distances)) or data.taper_range
    return model.with_components([*model.components, mean]).with_shore_reach(reach)


def fit_shore_reach(
    model: CovarianceModel, likelihood: Likelihood, data: FitData
) -> CovarianceModel:
    """Fit the reach together with the variances, if the model has one."""
    if not (start := model.shore_reach):
        return model
    reach = Parameters(
        lambda model, values: model.with_shore_reach(start * float(np.exp(values[0]))),
        np.zeros(1),
        np.array([[constants.SHORE_REACH_SD**2]]),
    )
    return maximise(model, likelihood, data.known, reach).model
