"""The sample's measurements one by one, before any are merged."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...data.observations import Observations
from ...data.sample import Sample, Targets
from ...data.standardised import StandardisedSample
from ...data.trend import Trend
from ...geometry.space import Space


@dataclass(frozen=True, eq=False)
class Measurements:
    """Sorted by location and without copied rows, so the input's order does not matter."""

    sample: Sample
    space: Space
    points: np.ndarray
    trend: Trend

    @classmethod
    def of(cls, layer: StandardisedSample, space: Space, trend: Trend) -> Measurements:
        """In the order of `layer.measured`."""
        sample = layer.sample.take(layer.measured)
        return cls(sample, space, space.embed(sample.coordinates), trend)

    def __len__(self) -> int:
        return len(self.points)

    @property
    def values(self) -> np.ndarray:
        """In the data's units. That of a censored measurement is its limit."""
        return self.sample.values

    @property
    def censoring(self) -> np.ndarray:
        """As in `Sample`."""
        given = self.sample.censoring
        return np.zeros(len(self), dtype=np.int8) if given is None else given

    def take(self, rows: np.ndarray) -> Measurements:
        """The chosen rows."""
        return replace(self, sample=self.sample.take(rows), points=self.points[rows])

    def observations(self, values: np.ndarray, variances: np.ndarray) -> Observations:
        """With these standardised values and error variances."""
        design = self.trend.design(Targets(self.sample.coordinates, self.sample.covariates))
        once = np.ones(len(self))
        return Observations(
            self.space, self.points, values, design, once, variances, self.sample.tracks
        )
