"""Where a secondary variable does what no sample confirms, the main one may not follow it.

A salty patch raises a sensor that otherwise tracks the clay. Cokriging follows the sensor, and a
local feature holds the other reading: that the main variable is there as it is anywhere else.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...data.standardised import centre_and_scale
from ...geometry.metric import view_between
from ...geometry.sampling import thinned
from ...kriging.features import Features
from ...kriging.fitted_model import FittedModel
from .. import constants
from ..values.lone_values import round_shapes


def unconfirmed_features(model: FittedModel) -> Iterator[Features]:
    """Yield, for each secondary variable, features where it leaves its range at the samples."""
    space = model.covariance.space
    mean, sd = centre_and_scale(model.trusted_values)
    for layer in model.secondary:
        places = layer.locations.coordinates
        points = space.embed(places)
        index = space.neighbours(points)
        values = layer.transform.inverse(layer.centre + layer.scale * layer.values)
        confirmed = values[index.nearest(model.observations.points)[1]]
        excess = np.maximum(confirmed.min() - values, values - confirmed.max())
        doubts = np.interp(
            excess / (np.ptp(confirmed) or np.inf), constants.CONFIRMED_MARGIN, [0, 1]
        )
        if not len(rows := np.flatnonzero(doubts)):
            continue
        rank = min(constants.FEATURE_NEIGHBOURS + 1, len(points))
        spacings = index.nearest(points[rows], [rank])[0][:, 0]
        if not (spacing := float(np.median(spacings))):
            continue
        rows = rows[thinned(space, points[rows], spacing)]
        shapes = round_shapes(constants.UNCONFIRMED_RADIUS * spacing, space.dimension)
        chances = np.zeros((len(rows), len(shapes)))
        chances[:, 0] = constants.UNCONFIRMED_CHANCE * doubts[rows]
        ones = np.ones(len(rows))
        shapes = np.tile(shapes, (len(rows), 1, 1, 1))
        yield Features(places[rows], mean * ones, sd * ones, 0 * ones, chances, shapes)


def borrowed_features(model: FittedModel, other: FittedModel) -> Features | None:
    """Return a secondary variable's own features, as doubts about the main one at those places.

    Its rise in each, in its own SDs, is the main variable's SD there.
    """
    if (found := other.features) is None:
        return None
    mean, sd = centre_and_scale(model.trusted_values)
    scores = found.sds / constants.FEATURE_SD / centre_and_scale(other.trusted_values)[1]
    view = view_between(model.covariance.space, other.covariance.space)
    shapes = view.from_base(np.eye(model.covariance.space.dimension)) @ found.shapes
    chances = constants.UNCONFIRMED_CHANCE * found.chances
    return Features(
        found.places, np.full(len(found), mean), sd * scores, 0 * scores, chances, shapes
    )
