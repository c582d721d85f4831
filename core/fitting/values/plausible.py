"""From a propagation back to the sample: with its stand-ins, or with plausible values."""

from __future__ import annotations

import numpy as np

from ...data.stand_ins import StandIns
from ...data.standardised import StandardisedSample
from ...runtime.run import Run
from ...solver.fitted_model import FittedModel
from .bounds import sides_of
from .measurements import Measurements
from .propagation import Propagation, Scale


def with_stand_ins(
    layer: StandardisedSample, swept: Propagation, nugget: float, drawn: np.ndarray | None = None
) -> StandardisedSample:
    """Values that are `drawn` replace them, and have no error. Copied rows share a stand-in."""
    values, errors = (swept.values, swept.errors) if drawn is None else (drawn, 0 * drawn)
    transform, centre, unit = swept.scale
    rows = np.flatnonzero(np.isin(layer.measurement_of, swept.awkward))
    own = layer.measurement_of[rows]
    found = StandIns(
        rows, centre + unit * values[own], unit * np.sqrt(errors[own]), swept.is_outlier[own]
    )
    return layer.treated(transform, found, (centre, unit), nugget)


def plausible_sample(model: FittedModel, run: Run) -> StandardisedSample:
    """With values that the awkward measurements may have had, which a variogram can take."""
    layer, found = model.standardised, model.standardised.stand_ins
    measurements = Measurements.of(layer, model.prior.space, model.trend)
    is_outlier = model.is_outlier[layer.measured]
    sides = sides_of(measurements.values, measurements.censoring, model.bounds) * ~is_outlier
    scale = Scale(layer.transform, layer.centre, layer.scale or 1.0)
    swept = Propagation(measurements, scale, sides, is_outlier)
    own = layer.measurement_of[found.rows]
    swept.values[own] = (found.values - scale.centre) / scale.unit
    swept.errors[own] = np.maximum((found.errors / scale.unit) ** 2, 1e-12)
    swept.sweep(model.prior, run)
    return with_stand_ins(layer, swept, model.prior.nugget, swept.drawn(model.options.seed))
