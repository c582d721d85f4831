"""One way of taking the measurements: which are set aside, within what bounds, on what scale."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...data.transform import IDENTITY, Bounds, NormalScore, Transform
from ...runtime.lazy import lazy
from .bounds import sides_of
from .censoring import filled, likeliest_gaussian
from .measurements import Measurements
from .propagation import Propagation, Scale


@dataclass(frozen=True, eq=False)
class Taken:
    """`is_outlier` and `sides` have a row for each measurement."""

    measurements: Measurements
    is_outlier: np.ndarray
    bounds: Bounds
    sides: np.ndarray  # the censoring, with the ties at a bound
    shown: np.ndarray  # the other values than outliers, censored ones filled in: for a transform
    centred: bool
    transform: Transform = IDENTITY

    @classmethod
    def of(
        cls, measurements: Measurements, is_outlier: np.ndarray, bounds: Bounds, centred: bool
    ) -> Taken:
        """Without a transform."""
        values, censoring = measurements.values[~is_outlier], measurements.censoring[~is_outlier]
        sides = np.zeros(len(measurements), dtype=np.int8)
        sides[~is_outlier] = sides_of(values, censoring, bounds)
        shown = np.clip(filled(values, censoring), *bounds)
        return cls(measurements, is_outlier, bounds, sides, shown, centred)

    def without(self, is_outlier: np.ndarray) -> Taken:
        """With these outliers in place of its own."""
        if np.array_equal(is_outlier, self.is_outlier):
            return self
        other = Taken.of(self.measurements, is_outlier, self.bounds, self.centred)
        return replace(other, transform=self.transform)

    @property
    def has_ties(self) -> bool:
        """At a bound."""
        return bool(np.any(self.sides != self.measurements.censoring))

    @property
    def is_awkward(self) -> bool:
        """Whether any measurement needs a stand-in."""
        return bool(self.is_outlier.any() or self.sides.any())

    @lazy
    def scale(self) -> Scale:
        """That on which the values would be standard normal, if no limit cut them off."""
        if isinstance(self.transform.unbounded, NormalScore) and self.sides[~self.is_outlier].all():
            # Values such as 0 and 1 have no spread of their own.
            return Scale(self.transform, 0.0, 1.0)
        scores = self.transform.forward(self.measurements.values[~self.is_outlier])
        centre, unit = likeliest_gaussian(scores, self.sides[~self.is_outlier], self.centred)
        return Scale(self.transform, centre, unit or 1.0)

    def propagation(self, rows: np.ndarray | None = None) -> Propagation:
        """Of these rows, or of all, before any sweep."""
        if rows is None:
            return Propagation(self.measurements, self.scale, self.sides, self.is_outlier)
        some = self.measurements.take(rows)
        return Propagation(some, self.scale, self.sides[rows], self.is_outlier[rows])
