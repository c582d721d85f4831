"""The way back from standardised results to the data's units."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .distribution import Distribution
from .prediction import Prediction
from .transform import IDENTITY, Transform


@dataclass(frozen=True)
class Units:
    """As in `StandardisedSample`. Unlike that, it is small enough to send to any worker."""

    transform: Transform
    centre: float
    scale: float
    typical_error: float

    def prediction(self, rows: np.ndarray, filter_noise: bool) -> Prediction:
        """From the rows of `Posterior.predict`."""
        mean, variance, nugget = rows
        if self.transform == IDENTITY:  # no squares, which extreme units would overflow
            spread = np.sqrt(variance + (not filter_noise) * (nugget + self.typical_error))
            return Prediction(self.centre + self.scale * mean, self.scale * spread)
        distribution = self.distribution(mean, variance, nugget, filter_noise)
        return Prediction(*distribution.moments()[:2], distribution)

    def distribution(
        self, mean: np.ndarray, variance: np.ndarray, nugget: np.ndarray, filter_noise: bool
    ) -> Distribution:
        """Of a new measurement or of the surface, from those same rows."""
        noise, unit = nugget + self.typical_error, self.scale**2
        mean = self.centre + self.scale * mean
        surface = Distribution(mean, unit * variance, unit * noise, self.transform)
        if filter_noise:
            return surface
        return replace(surface, variance=unit * (variance + noise), filtered=np.zeros(len(mean)))
