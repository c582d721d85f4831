"""What every method of fitting returns, and what it says of values with little structure."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..covariance.model import CovarianceModel
from ..data.covariates import are_missing
from ..data.sample import Targets
from ..data.standardised import StandardisedSample
from ..data.trend import Trend, less_trend
from ..messages import tr
from ..options.table import FitOptions
from ..runtime.run import Run

_NEARLY_ALL = 0.95  # of the variance
_MOST_ROWS = 5000
_ROWS_PER_TERM = 3


@dataclass(frozen=True, eq=False)
class Fit:
    """What a method finds."""

    covariance: CovarianceModel
    trend: Trend
    details: dict[str, Any] = field(default_factory=dict)  # JSON: for the summary and the report


Method = Callable[[StandardisedSample, FitOptions, Run], Fit]


def trend_share(sample: StandardisedSample, options: FitOptions) -> float | None:
    """Return the share of the variance that a trend explains, if that is nearly all of it.

    The trend is the one asked for, with the covariates, but at least a plane.
    """
    rows = np.arange(0, len(sample), len(sample) // _MOST_ROWS + 1)
    for column in sample.locations.covariates.values():
        rows = rows[~are_missing(column[rows])]
    if not len(rows):
        return None
    covariates = {name: column[rows] for name, column in sample.locations.covariates.items()}
    some = Targets(sample.locations.coordinates[rows], covariates)
    trend = Trend.of("quadratic" if options.trend == "quadratic" else "linear", sample.space, some)
    data = sample.observations(sample.space, trend, rows)
    count, terms = data.design.shape
    if count < _ROWS_PER_TERM * terms or not data.values.var():
        return None
    left = less_trend(data.values, data.design)
    share = float(1 - left @ left / (count - terms) / data.values.var(ddof=1))
    return share if share >= _NEARLY_ALL else None


def warn_of_no_structure(sample: StandardisedSample, options: FitOptions, run: Run) -> None:
    """Warn, unless the user is told the cause: differing repeats, or a trend with only noise."""
    has_trend = options.trend not in ("none", "constant")
    if sample.sample.has_differing_repeats or (has_trend and trend_share(sample, options)):
        return
    run.warn(
        tr("No spatial structure was found: nearby values are no more alike than distant "
           "ones. The map shows little but the trend, with the values' own standard deviation.")
    )  # fmt: skip
