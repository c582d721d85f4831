"""A fit's check on itself."""

from dataclasses import replace

import pytest
from fields import fitted, noisy, surface, uniform
from inside import fitted_of

from taperkrig.fitting import steps
from taperkrig.fitting.auto import local_fields
from taperkrig.fitting.auto.resolution import held_out_coverage
from taperkrig.runtime.run import Run


def too_sure(covariance):
    return covariance.with_variances(covariance.variances / 25)


@pytest.mark.parametrize("count", [800, 6000])
def test_it_tells_a_right_covariance_from_one_that_is_too_sure(count):
    points = uniform(count)
    model = fitted(points, noisy(surface(points), 0.1))
    model = fitted_of(model)
    assert held_out_coverage(model.covariance, model.observations, 0, Run()) > 0.85
    assert held_out_coverage(too_sure(model.covariance), model.observations, 0, Run()) < 0.5
    assert not model.warnings


def test_a_fit_that_stays_far_off_warns(monkeypatch):
    def spoilt(covariance, *others):
        return held_out_coverage(too_sure(covariance), *others)

    monkeypatch.setattr(steps, "held_out_coverage", spoilt)
    points = uniform(300)
    (warning,) = fitted(points, surface(points)).warnings
    assert "less certain than its standard deviation says" in warning


def test_a_fit_that_is_far_off_falls_back_to_thinner_points(monkeypatch):
    points = uniform(1200) * [1, 0.01] + [[0, row % 8 / 8] for row in range(1200)]

    def spoilt(covariance, likelihood, *_):
        return too_sure(covariance) if len(likelihood.data) == len(points) else covariance

    monkeypatch.setattr(local_fields, "posterior_mean", spoilt)
    seen = []
    run = replace(Run(), on_progress=seen.append)
    model = fitted(points, noisy(surface(points), 0.1), run=run)
    assert model.facts()["fitted_locations"] < 600 and not model.warnings
    assert all(later > earlier - 1e-12 for earlier, later in zip(seen, seen[1:]))
