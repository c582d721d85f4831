"""The scales that all the variables share, from their models alone."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...covariance.local_field import LocalField
from ...covariance.prior import Prior
from ...geometry.boxes import diameter
from ...geometry.chart import Chart
from ...geometry.sampling import default_taper_range
from ...geometry.space import Space
from ...geometry.view import View
from ...solver.fitted_model import FittedModel
from ..auto.ladder import with_taper_range


def shared_form(models: Sequence[FittedModel]) -> Prior:
    """The densest variable's scales and anisotropy, with levels that span all of them.

    The first model is the main variable's, and the prior has its local fields.
    """
    densest = max(models, key=lambda model: len(model.standardised)).prior
    space = densest.space
    points = space.embed(np.vstack([model.standardised.locations.coordinates for model in models]))
    if not models[0].options.is_set("taper_range"):  # A links the rows of all the variables
        reach = min(default_taper_range(space, points), densest.taper_range)
        densest = with_taper_range(densest, reach)
    levels, size = list(densest.levels), diameter(points)
    while levels and not models[0].options.is_set("levels") and levels[-1].range < size:
        levels.append(replace(levels[-1], spacing=2 * levels[-1].spacing))
    varying = [model.prior for model in models if model.prior.local_variance]
    longest = max((v.range for prior in varying for v in prior.levels if v.local), default=0.0)
    flagged = tuple(replace(level, local=level.range <= longest) for level in levels)
    # Each variable has knots of its own, so it takes more rows before they are worth having.
    rows = len(points) / max(len(model.standardised) for model in models)
    knots = replace(densest.knots, dense_points=round(densest.knots.dense_points * rows))
    form = Prior(space, densest.taper_range, densest.terms, 1.0, flagged, knots=knots)
    return with_fields_of(models[0].prior, form)


def with_fields_of(alone: Prior, form: Prior) -> Prior:
    """The form, with the nugget and the local fields that a variable has alone."""
    variance, nugget = (
        field and _moved(field, alone.space, form.space)
        for field in (alone.local_variance, alone.local_nugget)
    )
    return replace(form, nugget=alone.nugget, local_variance=variance, local_nugget=nugget)


def _moved(field: LocalField, source: Space, target: Space) -> LocalField:
    """The same on the ground, for the points of a space with another stretch."""
    if source == target:
        return field
    view, axes = View(source, target.stretch), len(field.origin)
    if field.chart is not None:
        return replace(field, chart=Chart(view.to_base(np.eye(3)) @ field.chart.axes))
    sides = field.spacing * (np.array(field.coefficients.shape[1:]) - 1)
    corners = view.from_base(field.origin + sides * np.indices((2,) * axes).reshape(axes, -1).T)
    shape = np.ceil(np.ptp(corners, axis=0) / field.spacing).astype(int) + 1
    nodes = corners.min(axis=0) + field.spacing * np.indices(shape).reshape(axes, -1).T
    values = field.at(view.to_base(nodes)).T.reshape(-1, *shape)
    return LocalField(corners.min(axis=0), field.spacing, values)
