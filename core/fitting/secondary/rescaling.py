"""A secondary variable on the main one's kind of scale.

Alone, it takes the transform that predicts it best. But a logarithm often goes in step with
another logarithm, and plain values with plain values, so that is tried too.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...data.standardised import centre_and_scale
from ...data.transform import IDENTITY, Log
from ...solver.fitted_model import FittedModel


def on_scale_of(main: FittedModel, other: FittedModel) -> FittedModel | None:
    """None if it is on such a scale already, or cannot be. Its prior is only a start."""
    layer, old = other.standardised, other.standardised.stand_ins
    is_plain, wants_plain = (m.standardised.transform.unbounded == IDENTITY for m in (other, main))
    if is_plain == wants_plain or not old.is_outlier.all():
        return None
    if is_plain and other.trusted_values.min() <= 0:
        return None
    transform = IDENTITY if wants_plain else Log()
    centre, scale = centre_and_scale(transform.forward(other.trusted_values))
    # An outlier's stand-in has so large an error that its value has no say.
    new = replace(old, values=np.full(len(old), centre), errors=old.errors * scale / layer.scale)
    treated = layer.treated(transform, new, (centre, scale), layer.weighting_nugget or 0.0)
    return replace(other, standardised=treated)
