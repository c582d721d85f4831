import numpy as np
import pytest
from fields import uniform

from taperkrig.covariance.matrices import can_bend
from taperkrig.fitting.auto.ladder import ready_to_bend, starting_prior, with_variances
from taperkrig.geometry.plane import Plane


@pytest.mark.parametrize("straight", [(1, 0), (0, 1), (1, 1)])
def test_terms_that_are_made_ready_to_bend_keep_the_variogram_among_neighbours(straight):
    start = starting_prior(Plane((0.0, 0.0)), uniform(100), 0.1, levels=0)
    prior = with_variances(start, np.array([0.01, *straight, 0, 0]))
    ready, lags = ready_to_bend(prior), np.linspace(0, 0.02, 5)
    before, after = (each.stationary(lags)[0] - each.stationary(lags) for each in (prior, ready))
    assert after == pytest.approx(before, rel=0.1)
    bending = sum(term.variance for term in ready.terms if can_bend(term))
    assert bending > sum(straight) / 5
