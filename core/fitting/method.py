"""What a fitting method is given, and what it returns."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from ..covariance.prior import Prior
from ..data.standardised import StandardisedSample
from ..data.trend import Trend
from ..options.table import FitOptions
from ..runtime.run import Run


@dataclass(frozen=True, eq=False)
class Fit:
    """What a method finds."""

    prior: Prior
    trend: Trend
    details: dict[str, Any] = field(default_factory=dict)  # JSON: for the summary and the report


Method = Callable[[StandardisedSample, FitOptions, Run], Fit]
