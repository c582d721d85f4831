"""One way of taking the measurements, and the way back from it to a sample."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...data.observations import PseudoObservations
from ...data.standardised import StandardisedSample
from ...data.transform import IDENTITY, Bounds, NormalScore, Transform
from ...kriging.fitted_model import FittedModel
from ...runtime.lazy import lazy
from ...runtime.run import Run
from .censoring import filled, likeliest_gaussian
from .propagation import Measurements, Propagation, Scale


@dataclass(frozen=True, eq=False)
class Preprocessing:
    """`is_outlier` and `sides` have a row for each measurement."""

    measurements: Measurements
    is_outlier: np.ndarray
    bounds: Bounds
    sides: np.ndarray  # the censoring, with the ties at a bound
    shown: np.ndarray  # the other values than outliers, censored ones filled in: for a transform
    mean: float | None  # if it is known
    transform: Transform = IDENTITY

    @classmethod
    def of(
        cls, measurements: Measurements, is_outlier: np.ndarray, bounds: Bounds, mean: float | None
    ) -> Preprocessing:
        """Return the preprocessing for these outliers and bounds, with no transform yet."""
        values = measurements.values[~is_outlier]
        censoring = measurements.censoring[~is_outlier]
        sides = measurements.sides(bounds, is_outlier)
        shown = np.clip(filled(values, censoring), *bounds)
        return cls(measurements, is_outlier, bounds, sides, shown, mean)

    def without(self, is_outlier: np.ndarray) -> Preprocessing:
        """Return the preprocessing with these outliers in place of its own."""
        if np.array_equal(is_outlier, self.is_outlier):
            return self
        other = Preprocessing.of(self.measurements, is_outlier, self.bounds, self.mean)
        return replace(other, transform=self.transform)

    @property
    def has_ties(self) -> bool:
        """At a bound."""
        return bool(np.any(self.sides != self.measurements.censoring))

    @property
    def is_awkward(self) -> bool:
        """Whether any measurement needs a pseudo-observation."""
        return bool(self.is_outlier.any() or self.sides.any())

    @lazy
    def scale(self) -> Scale:
        """That on which the values would be standard normal, if no limit cut them off."""
        if isinstance(self.transform.unbounded, NormalScore) and self.sides[~self.is_outlier].all():
            # Values such as 0 and 1 have no spread of their own.
            return Scale(self.transform, 0.0, 1.0)
        scores = self.transform.forward(self.measurements.values[~self.is_outlier])
        centre, unit = likeliest_gaussian(scores, self.sides[~self.is_outlier], self.mean)
        return Scale(self.transform, centre, unit or 1.0)

    def propagation(self, rows: np.ndarray | None = None) -> Propagation:
        """Return the expectation propagation of these rows, or of all, before any sweep."""
        if rows is None:
            return Propagation(self.measurements, self.scale, self.sides, self.is_outlier)
        some = self.measurements.take(rows)
        return Propagation(some, self.scale, self.sides[rows], self.is_outlier[rows])


def with_pseudo_observations(
    layer: StandardisedSample, swept: Propagation, nugget: float, drawn: np.ndarray | None = None
) -> StandardisedSample:
    """Return the layer, transformed, with pseudo-observations for censored values and outliers.

    Values that are `drawn` replace the pseudo-observations, and have no error. Copied rows share
    one pseudo-observation.
    """
    values, errors = (swept.values, swept.errors) if drawn is None else (drawn, 0 * drawn)
    transform, centre, unit = swept.scale
    rows = np.flatnonzero(np.isin(layer.measurement_of, swept.awkward))
    own = layer.measurement_of[rows]
    found = PseudoObservations(
        rows, centre + unit * values[own], unit * np.sqrt(errors[own]), swept.is_outlier[own]
    )
    return layer.treated(transform, found, (centre, unit), nugget)


def plausible_sample(model: FittedModel, run: Run) -> StandardisedSample:
    """Return the sample with plausible draws for censored values and outliers, for a variogram."""
    layer = model.standardised
    found = model.standardised.pseudo_observations
    measurements = Measurements.of(layer, model.covariance.space, model.trend)
    is_outlier = model.is_outlier[layer.measured]
    sides = measurements.sides(model.bounds, is_outlier)
    scale = Scale(layer.transform, layer.centre, layer.scale or 1.0)
    swept = Propagation(measurements, scale, sides, is_outlier)
    own = layer.measurement_of[found.rows]
    swept.values[own] = (found.values - scale.centre) / scale.unit
    swept.errors[own] = np.maximum((found.errors / scale.unit) ** 2, 1e-12)
    swept.sweep(model.covariance, run)
    return with_pseudo_observations(
        layer, swept, model.covariance.nugget, swept.drawn(model.options.seed)
    )
