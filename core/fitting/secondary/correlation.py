"""How closely a secondary variable goes with the main one, as a function of distance."""

from __future__ import annotations

import numpy as np

from ...data.standardised import StandardisedSample
from ...geometry.boxes import diameter
from ...geometry.sampling import typical_spacing
from ...solver.fitted_model import FittedModel
from ..auto.ladder import with_variances


def correlations(model: FittedModel, other: StandardisedSample) -> list[dict[str, float]]:
    """Of the two surfaces' differences: over the main points' spacing, and over half the layer.

    That is the cross-variogram over the root of the two variograms, all without their nuggets.
    """
    if (mixing := model.prior.mixing) is None:
        return []
    space, number = model.standardised.space, 1 + model.secondary.index(other)
    points = np.unique(space.embed(model.standardised.locations.coordinates), axis=0)
    spacing = typical_spacing(space, points)
    lags = np.array([0, spacing, max(diameter(points) / 2, spacing)])

    def rises(first: int, second: int) -> np.ndarray:
        values = with_variances(model.prior, mixing.covariances[:, first, second]).stationary(lags)
        return values[0] - values[1:]

    found = rises(0, number) / np.sqrt(rises(0, 0) * rises(number, number) + 1e-300)
    return [
        {"distance": lag, "correlation": each}
        for lag, each in zip(lags[1:].tolist(), found.tolist())
    ]
