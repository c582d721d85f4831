"""Transforms, and the way back from them to the data's units."""

import numpy as np
import pytest
from models import simulated
from scipy.stats import norm

import taperkrig
from taperkrig.data.distribution import Distribution
from taperkrig.data.transform import Bounds
from taperkrig.fitting.values.transforms import fit_transform

TRANSFORMS = ("log", "box-cox", "normal-score")
PLACES = np.vstack([np.random.default_rng(7).random((28, 2)), [[0.4, 0.4], [0.41, 0.4]]])


@pytest.mark.parametrize("filtered", [0.0, 0.1])
@pytest.mark.parametrize("kind", TRANSFORMS)
def test_back_transform_matches_monte_carlo(kind, filtered):
    generator = np.random.default_rng(0)
    values = generator.gamma(2, 10, 2000)
    transform = fit_transform(kind, values)
    assert transform.inverse(transform.forward(values)) == pytest.approx(values)
    centre = transform.forward(np.array([25.0]))
    found = Distribution(centre, np.array([0.3]), np.array([filtered]), transform)
    noise = np.sqrt(filtered) * norm.ppf((np.arange(100) + 0.5) / 100)
    draws = centre + np.sqrt(0.3) * generator.standard_normal((100_000, 1))
    draws = transform.inverse(draws + noise).mean(axis=1)
    mean, sd, _ = found.moments()
    assert mean == pytest.approx(draws.mean(), rel=0.01)
    assert sd == pytest.approx(draws.std(), rel=0.015)
    assert found.quantile(0.9) == pytest.approx(np.quantile(draws, 0.9), rel=0.01)
    assert found.exceedance(35) == pytest.approx(np.mean(draws > 35), abs=0.005)


@pytest.mark.parametrize("kind", TRANSFORMS)
def test_positive_data_give_a_positive_and_calibrated_map(kind):
    points, values = simulated(900)
    values = np.exp(1.5 * values)
    model = taperkrig.fit(points[:500], values[:500], transform=kind)
    found = model.predict(points[500:])
    assert found.quantile(0.001).min() > 0 and found.prediction.min() > 0
    assert np.mean(values[500:] < found.quantile(0.9)) == pytest.approx(0.9, abs=0.04)
    assert found.prediction.mean() == pytest.approx(values[500:].mean(), rel=0.1)
    exact = model.predict(points[:5], exact=True)
    assert exact.prediction == pytest.approx(values[:5]) and exact.sd.max() < 1e-9


def test_normal_scores_take_zeros_and_log_refuses_them():
    points, values = simulated(200)
    rain = np.maximum(values, 0) ** 2
    found = taperkrig.fit(points, rain, transform="normal-score").predict(PLACES)
    assert found.quantile(0.01).min() == 0 and found.prediction.min() >= 0
    with pytest.raises(taperkrig.InputError, match="above 0.*normal-score"):
        taperkrig.fit(points, rain, transform="log")


@pytest.mark.parametrize("filtered", [0.0, 0.2])
@pytest.mark.parametrize("bounds", [Bounds(10), Bounds(high=30), Bounds(10, 30)], ids=str)
@pytest.mark.parametrize("kind", ["none", "log", "normal-score"])
def test_moments_within_bounds_match_a_fine_sum(kind, bounds, filtered):
    values = np.random.default_rng(0).gamma(2, 10, 2000).clip(*bounds)
    transform = fit_transform(kind, values, bounds)
    scores, steps = transform.forward(values), norm.ppf((np.arange(2000) + 0.5) / 2000)
    centres, unit = scores.mean() + scores.std() * np.array([-1.0, 0.2, 1.5]), scores.var()
    found = Distribution(centres, np.full(3, 0.5 * unit), np.full(3, filtered * unit), transform)
    mean, sd, _ = found.moments()
    for row, centre in enumerate(centres):
        surface = centre + np.sqrt(0.5 * unit) * steps[:, None]
        draws = transform.inverse(surface + np.sqrt(filtered * unit) * steps[5::10]).mean(axis=1)
        assert mean[row] == pytest.approx(draws.mean(), rel=0.003)
        assert sd[row] == pytest.approx(draws.std(), rel=0.03)
        assert found.quantile(0.7)[row] == pytest.approx(np.quantile(draws, 0.7), rel=0.01)
