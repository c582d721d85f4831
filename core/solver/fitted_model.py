"""A fitted model as a plain record: all that a model file holds, and nothing that is solved."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from ..covariance.prior import Prior
from ..data.observations import Observations
from ..data.sample import Sample
from ..data.standardised import StandardisedSample
from ..data.trend import Trend
from ..options.table import FitOptions
from ..runtime.lazy import lazy


@dataclass(frozen=True, eq=False)
class FittedModel:
    """The measurements, and the covariance and trend that were fitted to them."""

    sample: Sample  # in the user's units and order
    options: FitOptions
    standardised: StandardisedSample
    prior: Prior  # of the standardised values
    trend: Trend
    details: dict[str, Any] = field(default_factory=dict)  # JSON: for the summary and the report
    warnings: tuple[str, ...] = ()  # of reading and fitting

    @lazy
    def observations(self) -> Observations:
        """The data as the solver takes them."""
        return self.standardised.observations(self.prior.space, self.trend)
