"""Values that a model was not fitted to, taken in the way that it takes its own."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...covariance.prior import Prior
from ...data.codes import are_codes
from ...data.sample import Sample
from ...data.standardised import StandardisedSample
from ...data.transform import Bounds
from ...data.trend import Trend
from ...data.units import Units
from ...options.table import FitOptions
from ...runtime.run import Run
from ...solver.fitted_model import FittedModel
from .bounds import sides_of
from .measurements import Measurements
from .outliers import are_confirmed
from .plausible import with_stand_ins
from .propagation import Propagation, Scale
from .treatment import surroundings_of, suspects_of

_SWEEPS = 4  # as many as a fit makes, before and after


@dataclass(frozen=True, eq=False)
class Rules:
    """A fitted model without its points. `count` is of all the points that it is to apply to."""

    options: FitOptions
    units: Units
    bounds: Bounds
    prior: Prior
    trend: Trend
    count: int
    are_directions: bool  # whose jumps across north are no outliers

    @classmethod
    def of(cls, model: FittedModel, count: int) -> Rules:
        """The model's own."""
        fitted = model.standardised.units, model.bounds, model.prior, model.trend
        return cls(model.options, *fitted, count, model.details["are_directions"])

    def applied_to(self, sample: Sample, run: Run) -> FittedModel:
        """The model of these points, with stand-ins for their outliers and censored values."""
        layer = StandardisedSample(sample, centred=self.options.trend != "none")
        measurements = Measurements.of(layer, self.prior.space, self.trend)
        is_code = are_codes(measurements.values, measurements.sample.censoring)
        near = None if self.are_directions else surroundings_of(measurements, is_code, run)
        is_outlier = suspects_of(measurements, is_code, near, self.options)
        sides = sides_of(measurements.values, measurements.censoring, self.bounds) * ~is_outlier
        scale = Scale(self.units.transform, self.units.centre, self.units.scale or 1.0)
        swept = Propagation(measurements, scale, sides, is_outlier)
        # As in a fit, a suspect must be confirmed both without the local parameters and with them.
        plain = replace(self.prior, local_variance=None, local_nugget=None, local_stretch=None)
        for prior in (plain, self.prior):
            rows = np.flatnonzero(swept.is_outlier & ~is_code)
            swept.sweep(prior, run, rows)
            swept.restore(rows[~are_confirmed(swept.z_scores(rows), self.count)])
        for _ in range(_SWEEPS if sides.any() else 1):
            swept.sweep(self.prior, run)
        layer = with_stand_ins(layer, swept, self.prior.nugget)
        return FittedModel(sample, self.options, layer, self.prior, self.trend, bounds=self.bounds)
