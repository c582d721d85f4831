"""A variable on another scale than the one that predicts it best alone.

Cokriging relates the variables by straight lines, so their scales must also suit each other. A
logarithm often goes in step with another logarithm, and plain values with plain values.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...data.standardised import centre_and_scale
from ...data.transform import IDENTITY, BoxCox, Log, Transform, within
from ...solver.fitted_model import FittedModel


def is_plain(model: FittedModel) -> bool:
    """Whether its values are kriged as they are."""
    return model.standardised.transform.unbounded == IDENTITY


def on_scale_of(main: FittedModel, other: FittedModel) -> FittedModel | None:
    """Plain beside plain values, or else a logarithm. None if it is so already, or cannot be."""
    if is_plain(other) == is_plain(main) or not _has_only_measurements(other):
        return None
    if is_plain(main):
        return _rescaled(other, IDENTITY)
    return _rescaled(other, Log()) if other.trusted_values.min() > 0 else None


def as_square_root(model: FittedModel) -> FittedModel | None:
    """In place of its transform. None if it has none, or cannot have this one."""
    if is_plain(model) or not _has_only_measurements(model) or model.trusted_values.min() <= 0:
        return None
    unit = float(np.exp(np.log(model.trusted_values).mean()))
    return _rescaled(model, within(model.bounds, BoxCox(0.5, unit)))


def _has_only_measurements(model: FittedModel) -> bool:
    """The stand-in for a limit, or for a tie at a bound, holds only on its own scale."""
    return bool(model.standardised.stand_ins.is_outlier.all())


def _rescaled(model: FittedModel, transform: Transform) -> FittedModel:
    """Its prior is then only a start."""
    layer, old = model.standardised, model.standardised.stand_ins
    centre, scale = centre_and_scale(transform.forward(model.trusted_values), layer.centred)
    # An outlier's stand-in has so large an error that its value has no say.
    new = replace(old, values=np.full(len(old), centre), errors=old.errors * scale / layer.scale)
    treated = layer.treated(transform, new, (centre, scale), layer.weighting_nugget or 0.0)
    return replace(model, standardised=treated, details={**model.details, "transform_gain": None})
