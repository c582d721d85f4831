"""Whether the layer has a linear trend, or only long-range variation."""

from __future__ import annotations

import numpy as np

from ...covariance.matrices import Covariance
from ...covariance.prior import Prior
from ...data.observations import Replicates
from ...data.standardised import StandardisedSample
from ...data.trend import Trend
from ...runtime.run import Run
from .patches import Likelihood, with_orthonormal_trend
from .variances import CompositeLikelihood

_FEWEST_POINTS = 20
_LEAST_EXPLAINED = 0.25  # of the variance: a weaker slope is no better than the levels


def choose_trend(
    sample: StandardisedSample, prior: Prior, rows: np.ndarray, constant: Trend, run: Run
) -> Trend:
    """By the Bayesian information criterion, on `rows` that span the layer."""
    linear = sample.trend("linear")
    flat, sloped = (
        with_orthonormal_trend(sample.observations(prior.space, trend, rows))
        for trend in (constant, linear)
    )
    before, after = (np.var(p.values - p.design @ (p.values @ p.design)) for p in (flat, sloped))
    if len(rows) < _FEWEST_POINTS or after >= (1 - _LEAST_EXPLAINED) * before:
        return constant
    # The prior's longest levels have absorbed any slope, so they are fitted again without it.
    composite = CompositeLikelihood(sloped, [np.arange(len(rows))], Replicates(), prior.nugget, run)
    covariance = Covariance(composite.fit(prior)[0])
    matrix = covariance.among(covariance.sites(sloped.points), sloped)
    before, after = (Likelihood.of(matrix, part).weights @ part.values for part in (flat, sloped))
    added = sloped.design.shape[1] - flat.design.shape[1]
    return linear if before - after > added * np.log(len(rows)) else constant
