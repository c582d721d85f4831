"""Time or depth, tracks, barriers, covariates and shores. Each appends components to a model."""

from __future__ import annotations

from ...covariance.model import CovarianceModel
from ..auto.data import FitData
from ..auto.ladder import ladder
from .barriers import with_barriers
from .covariates import with_covariates
from .shore import with_shore_value
from .third_axis import with_third_axis
from .tracks import with_tracks

ABILITIES = (with_third_axis, with_tracks, with_barriers, with_covariates, with_shore_value)


def initial_model(data: FitData) -> CovarianceModel:
    """Return the components that the data may need, with a first guess at their variances."""
    model = ladder(
        data.space, data.points, data.taper_range, data.options.levels, data.known.nugget
    )
    for ability in ABILITIES:
        model = ability(model, data)
    return model
