"""Conjugate gradients that have not converged say so, wherever they ran."""

import warnings

import numpy as np
import pytest
from fields import changed, noisy, surface, uniform
from inside import predictor_of

import taperkrig
from taperkrig.data.sample import Targets
from taperkrig.runtime.run import Run
from taperkrig.solver import regions, system

POINTS = uniform(2500)


@pytest.fixture(scope="module")
def model():
    return taperkrig.fit(POINTS, noisy(surface(POINTS), 0.05))


def warnings_of(use, model):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", taperkrig.KrigingWarning)
        use(changed(model))
    return [str(each.message) for each in caught if each.category is taperkrig.KrigingWarning]


@pytest.mark.parametrize(
    "use",
    [
        lambda model: model.predict(POINTS[:9]),
        lambda model: model.simulate(POINTS[:9], 20),
        lambda model: model.validate("k-fold", folds=2),
    ],
    ids=["predict", "simulate", "validate"],
)
def test_there_is_one_warning_and_only_if_they_stop_short(model, use, monkeypatch):
    assert warnings_of(use, model) == []
    monkeypatch.setattr(system, "_MOST_ITERATIONS", 0)
    (warning,) = warnings_of(use, model)
    assert "did not converge" in warning and "`nugget`" in warning


def test_a_workers_warning_reaches_the_user(model, monkeypatch):
    from distributed import Client

    monkeypatch.setattr(system, "_MOST_ITERATIONS", 0)  # the workers are threads, and see it
    for name, value in [("WHOLE_POINTS", 0), ("REGION_POINTS", 1300), ("SMALLEST_REGION", 0)]:
        monkeypatch.setattr(regions, name, value)
    said, settings = [], {"n_workers": 1, "processes": False, "dashboard_address": None}
    with Client(host="127.0.0.1", protocol="tcp://", **settings) as client:
        predictor_of(changed(model)).predict(Targets(POINTS), Run(client=client, warn=said.append))
    assert ["did not converge" in warning for warning in said] == [True]


def test_a_solution_that_is_not_finite_is_refused(model, monkeypatch):
    monkeypatch.setattr(system.System, "covariance_times", lambda _, vectors: vectors * np.nan)
    with pytest.raises(taperkrig.InputError, match="cannot be solved"):
        changed(model).predict(POINTS[:9])
