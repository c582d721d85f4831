"""A fitted model as a plain record: all that a model file holds, and nothing that is solved."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, cast

import numpy as np

from ..covariance.model import CovarianceModel
from ..data.classes import Calibration, indicators
from ..data.observations import Observations, stacked_rows
from ..data.sample import Sample
from ..data.standardised import StandardisedSample
from ..data.transform import IDENTITY, UNBOUNDED, Bounds
from ..data.trend import Trend
from ..options.table import FitOptions
from ..runtime.lazy import lazy
from .features import Features


@dataclass(frozen=True, eq=False)
class FittedModel:
    """The measurements, and the covariance and trend that were fitted to them."""

    sample: Sample  # in the user's units and order
    options: FitOptions
    standardised: StandardisedSample
    covariance: CovarianceModel  # of the standardised values
    trend: Trend
    details: dict[str, Any] = field(default_factory=dict)  # JSON: for the summary and the report
    warnings: tuple[str, ...] = ()  # of reading and fitting
    bounds: Bounds = UNBOUNDED  # the transform keeps to them
    secondary: tuple[StandardisedSample, ...] = ()  # the covariance's other variables, in order
    features: Features | None = None  # that may be there beside the kriged surface
    calibration: Calibration | None = None  # of classes

    def probabilities(self, rows: np.ndarray) -> np.ndarray:
        """Return a row for each class, from those of `Indicators`."""
        return cast(Calibration, self.calibration).probabilities(rows)

    def responses(self, data: Observations) -> np.ndarray:
        """Return what is kriged from some rows: a row of their values, or one for each class."""
        count = len(self.sample.classes)
        return indicators(data.values, count) if count else data.values[None]

    @lazy
    def is_outlier(self) -> np.ndarray:
        """A flag for each row of the sample."""
        flags = np.zeros(len(self.sample.values), dtype=bool)
        flags[self.standardised.pseudo_observations.outliers] = True
        return flags

    @lazy
    def trusted_values(self) -> np.ndarray:
        """Those that are no outliers. One below a limit may be as low as the bound."""
        values = self.sample.values[~self.is_outlier]
        censoring = self.sample.censoring
        if censoring is None:
            return values
        open_ends = [end for end, side in zip(self.bounds, (-1, 1)) if side in censoring]
        return np.append(values, [end for end in open_ends if np.isfinite(end)])

    @lazy
    def value_range(self) -> tuple[float, float]:
        """That of the trusted values, and of the lone ones that may be real."""
        values = np.append(self.trusted_values, self.features.values if self.features else [])
        return float(values.min()), float(values.max())

    @lazy
    def limits(self) -> Bounds:
        """The bounds, and 0 if a transform keeps the results from being negative."""
        is_positive = self.standardised.transform.inverse(np.array([-np.inf]))[0] >= 0
        floor = 0.0 if is_positive and self.value_range[0] >= 0 else -np.inf
        return Bounds(max(self.bounds.low, floor), self.bounds.high)

    @lazy
    def measured(self) -> np.ndarray:
        """The value at each location. Repeats are averaged on any scale that the user chose."""
        is_chosen = self.options.transform != "auto"
        layer = self.standardised
        return layer.measured_values(layer.transform if is_chosen else IDENTITY)

    @lazy
    def observations(self) -> Observations:
        """The data as the solver takes them."""
        return self.standardised.observations(self.covariance.space, self.trend)

    @lazy
    def all_observations(self) -> Observations:
        """Those, and then the rows of each secondary variable, which has a mean of its own."""
        if not self.secondary:
            return self.observations
        others = (
            each.observations(self.covariance.space, each.trend("constant"))
            for each in self.secondary
        )
        return stacked_rows([self.observations, *others])
