"""What `auto` finds in fields whose truth is known."""

import numpy as np
import pytest
from fields import city, coverage, fitted, noisy, rmse, surface, tracks, uniform, with_gap
from inside import predictor_of
from scipy.spatial.distance import cdist

from taperkrig import InputError
from taperkrig.fitting.auto.smoothing import _blurred
from taperkrig.runtime.run import Run

TARGETS = uniform(2000, 9)


@pytest.mark.parametrize("count", [150, 2500])
def test_nearly_as_good_as_kriging_with_the_true_covariance(count):
    points, truth = uniform(count), surface(TARGETS)
    values = noisy(surface(points), 0.1)
    among, between = (np.exp(-cdist(part, points) / 0.15) for part in (points, TARGETS))
    best = between @ np.linalg.solve(among + 0.01 * np.eye(count), values)
    found = fitted(points, values).predict(TARGETS)
    assert rmse(found, truth) < 1.03 * np.sqrt(np.mean((best - truth) ** 2))
    assert 0.92 < coverage(found, noisy(truth, 0.1, 3)) < 0.98


def test_a_stationary_isotropic_field_gets_a_plain_model():
    points = with_gap(3000)
    facts = fitted(points, noisy(surface(points, smoothness=1), 0.3)).facts()
    assert facts["nugget_sd"] == pytest.approx(0.3, rel=0.1)
    extras = [
        "anisotropy",
        "local_variance",
        "local_nugget",
        "local_anisotropy",
        "selected_functions",
    ]
    assert not any(facts[name] for name in extras)


@pytest.mark.parametrize("azimuth", [30, 90, 140])
def test_finds_the_anisotropy(azimuth):
    points, angle = uniform(400), np.radians(azimuth)
    along, across = (
        points @ [np.sin(angle), np.cos(angle)],
        points @ [np.cos(angle), -np.sin(angle)],
    )
    values = surface(np.column_stack([along / 3, across]), 0.08, 1.0)
    found = fitted(points, values).facts()["anisotropy"]
    assert found["azimuth"] == pytest.approx(azimuth, abs=6)
    assert found["ratio"] == pytest.approx(3, rel=0.2)


def test_local_anisotropy_is_kept_where_it_helps():
    def truth(points):
        left, right = (surface(points * shrink, 0.03, 1.0) for shrink in ([0.2, 1], [1, 0.2]))
        angle = np.clip(8 * (points[:, 0] - 0.5) + 0.5, 0, 1) * np.pi / 2
        return np.cos(angle) * left + np.sin(angle) * right

    points = uniform(3000)
    found, isotropic = (fitted(points, truth(points), anisotropy=fixed) for fixed in (None, (0, 1)))
    assert found.facts()["local_anisotropy"]
    errors = [rmse(model.predict(TARGETS), truth(TARGETS)) for model in (found, isotropic)]
    assert errors[0] < 0.98 * errors[1]


def test_the_sd_is_small_where_the_surface_is_calm():
    def truth(points):
        return surface(points, 0.3, 2) + 0.5 * 10 ** (-points[:, 0]) * surface(points, 0.05, seed=5)

    points = uniform(4000)
    model = fitted(points, truth(points))
    calm, rough = (TARGETS * [0.2, 1] + [west, 0] for west in (0.8, 0))
    assert model.predict(rough).sd.mean() > 4 * model.predict(calm).sd.mean()
    for part in (calm, rough):
        assert 0.91 < coverage(model.predict(part), truth(part)) < 0.99


def test_the_nugget_follows_the_noise():
    points = uniform(4000)
    model = fitted(points, noisy(surface(points, 0.2, 1.5), 0.1 + 0.6 * points[:, 0]))
    line = np.array([[0.15, 0.5], [0.5, 0.5], [0.85, 0.5]])
    noise = np.sqrt(model.predict(line).sd ** 2 - model.predict(line, filter_noise=True).sd ** 2)
    np.testing.assert_allclose(noise, 0.1 + 0.6 * line[:, 0], rtol=0.2)


def test_a_dense_city_leaves_the_country_as_good_as_without_it():
    points, targets = city(1200, 10_000), TARGETS[np.hypot(*(TARGETS - 0.4).T) > 0.05]
    values, truth = noisy(surface(points, smoothness=1), 0.05), surface(targets, smoothness=1)
    found, thinned = (fitted(points[:n], values[:n]).predict(targets) for n in (len(points), 1205))
    assert rmse(found, truth) < 1.03 * rmse(thinned, truth)
    assert 0.92 < coverage(found, noisy(truth, 0.05, 3)) < 0.98


@pytest.mark.parametrize("points", [city(1200, 6000), tracks(7000)], ids=["city", "tracks"])
def test_clustering_leaves_the_system_sparse(points):
    model = fitted(points, noisy(surface(points), 0.05))
    posterior = predictor_of(model).regions(Run()).posterior(0, Run())
    assert posterior.basis.size < len(points)
    for cell in posterior.cells.leaves():
        assert len(cell.own) + len(cell.halo) + len(cell.fringe) + len(cell.columns) < 2000


def test_a_steep_slope_is_mapped_as_well_as_with_a_linear_trend():
    points = uniform(300)
    values, truth = (surface(each, 0.03) + 30 * each[:, 0] for each in (points, TARGETS))
    found, linear = (fitted(points, values, trend=trend) for trend in (None, "linear"))
    assert found.facts()["trend"] == "constant"
    assert rmse(found.predict(TARGETS), truth) < 1.05 * rmse(linear.predict(TARGETS), truth)


@pytest.mark.parametrize("nugget", [0.0, 4.0])
def test_overrides_are_kept(nugget):
    points = uniform(1500)
    options = {"taper_range": 0.07, "levels": 4, "nugget": nugget, "anisotropy": (40, 2)}
    facts = fitted(points, 10 * surface(points), **options).facts()
    assert (facts["taper_range"], len(facts["levels"])) == (0.07, 4)
    assert facts["nugget_sd"] == pytest.approx(np.sqrt(nugget))
    assert facts["anisotropy"] == pytest.approx({"azimuth": 40, "ratio": 2})


def test_a_taper_too_long_for_a_large_layer_is_refused():
    points = uniform(6000)
    with pytest.raises(InputError, match="Shorten `taper_range`"):
        fitted(points, surface(points), taper_range=0.5).predict(TARGETS)


def test_exact_honours_the_data():
    points = uniform(100)
    values = noisy(surface(points), 0.5)
    model = fitted(points, values)
    exact, smooth = (model.predict(points, exact=flag) for flag in (True, False))
    np.testing.assert_allclose(exact.prediction, values)
    assert not exact.sd.any()
    assert rmse(smooth, values) > 0.1


@pytest.mark.parametrize("width", [1.0, 16.0])
@pytest.mark.parametrize("axis", [1, 2, 3])
def test_the_banded_window_is_the_whole_gaussian(axis, width):
    grids = np.random.default_rng(0).random((2, 40, 3, 150))
    nodes = np.arange(grids.shape[axis])
    window = np.exp(-((np.subtract.outer(nodes, nodes) / width) ** 2) / 2)
    expected = np.moveaxis(np.tensordot(grids, window, (axis, 0)), -1, axis)
    np.testing.assert_allclose(_blurred(grids, axis, width), expected, rtol=1e-10)
