"""Measurement error: the EM scales all of A, and then the nugget gets its first value back."""

from __future__ import annotations

from dataclasses import replace

from ...data.observations import Observations
from .small_scale import noise_variances, nugget_for
from .variogram import VariogramModel

_LEAST_SHARE = 0.05  # of the scaled sill


def small_scale_variance(model: VariogramModel, data: Observations) -> float:
    """The mean of A's diagonal: what the basis functions need not explain."""
    return float(model.term.variance + noise_variances(model.nugget, data).mean())


def reinject_nugget(
    model: VariogramModel, scale: float, data: Observations, *, nugget_is_given: bool
) -> VariogramModel:
    """The sill takes the whole change of variance, so with σ²new = scale × σ²old it becomes

        σ²new (1 + nugget / σ²old - nugget / σ²new).

    Where that leaves it nothing, the first nugget was too large, and a fitted one gives way.
    """
    total, noise = scale * small_scale_variance(model, data), noise_variances(model.nugget, data)
    sill = max(total - float(noise.mean()), _LEAST_SHARE * scale * model.term.variance)
    nugget = model.nugget if nugget_is_given else min(model.nugget, nugget_for(total - sill, data))
    return replace(model, term=replace(model.term, variance=sill), nugget=nugget)
