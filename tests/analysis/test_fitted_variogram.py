"""The nugget, sill and range of the whole covariance."""

from dataclasses import replace

import numpy as np
import pytest
from dense_reference import joint_covariance
from fields import noisy, uniform
from models import model_of
from scipy.spatial.distance import cdist

import taperkrig
from taperkrig.analysis.fitted_variogram import FittedVariogram
from taperkrig.covariance.model import FUNCTIONS

POINTS = 1000 * uniform(1200)
DRAW = np.random.default_rng(3).standard_normal(1200)
LAGS = cdist(POINTS, POINTS) / 70  # a Matérn covariance, which reaches 5% at 4.74 of these
VALUES = 10 * np.linalg.cholesky((1 + LAGS) * np.exp(-LAGS) + 0.25 * np.eye(1200)) @ DRAW


def test_they_recover_a_known_covariance_and_lead_the_summary():
    model = taperkrig.fit(POINTS, VALUES)
    facts = model.facts()
    assert facts["nugget"] == pytest.approx(25, rel=0.3) and facts["has_sill"]
    # One realisation has a sill of its own, which its distant pairs show.
    halves = np.subtract.outer(VALUES, VALUES)[abs(70 * LAGS - 450) < 50] ** 2 / 2
    assert facts["sill"] == pytest.approx(halves.mean() - 25, rel=0.2)
    assert facts["range"] == pytest.approx(332, rel=0.35)
    _, variogram, anisotropy, *_ = model.summary().splitlines()
    assert variogram.startswith(f"Variogram: nugget {facts['nugget']:.3g}, partial sill ")
    assert anisotropy == "Anisotropy: none"


@pytest.mark.parametrize("count", [100, 1200], ids=["whole", "split by scale"])
def test_a_given_variogram_comes_back_with_its_practical_range(count):
    given = {"covariance": "exponential", "range": 60, "sill": 90, "nugget": 20}
    model = taperkrig.fit(POINTS[:count], VALUES[:count], anisotropy=(32, 2), **given)
    found = [
        model.facts()[key] for key in ("nugget", "sill", "range", "minor_range", "range_azimuth")
    ]
    assert found == pytest.approx([20, 90, 60 * np.log(20), 30 * np.log(20), 32], rel=2e-3)
    assert "range 180 toward 32° and 89.9 across" in model.summary()


def test_a_slope_has_no_sill():
    model = taperkrig.fit(POINTS[:200], noisy(POINTS[:200, 0] / 100, 0.05))
    facts = model.facts()
    assert (facts["sill"], facts["range"], facts["has_sill"]) == (None, None, False)
    assert "no sill within the data" in model.summary().splitlines()[1]


def test_with_a_transform_they_are_on_its_scale():
    raw = taperkrig.fit(POINTS[:300], VALUES[:300] / 10, transform="none").facts()
    logged = taperkrig.fit(POINTS[:300], np.exp(VALUES[:300] / 10), transform="log")
    assert logged.facts()["sill"] == pytest.approx(raw["sill"], rel=0.1)
    assert "Variogram, on the log scale: " in logged.summary()


@pytest.mark.parametrize("azimuth", [0, 35, 110])
def test_the_curve_is_that_of_the_dense_covariance_in_every_direction(azimuth):
    model = model_of("stretched")._fitted
    covariance = model.covariance.without_local_fields().keeping(lambda c: c.family != FUNCTIONS)
    distances, step = np.linspace(0, 0.4, 9), np.radians(azimuth)
    line = covariance.space.embed(0.3 + np.outer(distances, [np.sin(step), np.cos(step)]))
    among = joint_covariance(covariance, model.observations.take(np.arange(5)), line)[2]
    found = FittedVariogram(replace(model, covariance=covariance)).rise(distances, azimuth)
    assert found == pytest.approx(among[0, 0] - among[0], rel=1e-3, abs=1e-9)


def test_selected_functions_count_toward_the_sill():
    model = model_of("low-rank")
    curve = FittedVariogram(model._fitted)
    whole = curve.nugget + curve.rise(np.array([0.6]), np.zeros(1)).item()
    assert curve.nugget < 0.5 and whole == pytest.approx(1, rel=0.3)  # the values are standardised
