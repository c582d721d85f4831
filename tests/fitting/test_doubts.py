"""Bounds need evidence, the variance follows the data, and what is unknown is in the SD."""

import geopandas
import numpy as np
import pytest
import shapely
from fields import coverage, fitted, noisy, rmse, surface, uniform
from inside import fitted_of
from layers import UTM

import taperkrig

pytestmark = pytest.mark.filterwarnings("ignore::taperkrig.KrigingWarning")


def test_temperatures_just_above_freezing_may_fall_below_it():
    points, height = uniform(70), 100 + 1000 * uniform(70, 5)[:, 0]
    values = noisy(0.6 * surface(points, 0.3, 1.5) - 0.0065 * height, 0.3)
    model = taperkrig.fit(points, values - values.min() + 0.3, covariates={"height": height})
    assert model.facts()["bounds"] == {"low": None, "high": None}
    assert model.predict([[0.5, 0.5]], covariates={"height": [2200]}).prediction < -3


@pytest.mark.parametrize("count", [30, 100])
def test_skewed_concentrations_are_never_negative(count):
    for seed in range(5):
        points = uniform(count, seed)
        model = fitted(points, np.exp(noisy(surface(points, 0.2, 1.0, seed), 0.25, seed)))
        assert model.predict(uniform(300, 9)).quantile(0.001).min() >= 0


def test_a_shore_of_zeros_is_exact_and_zeros_on_survey_lines_are_not():
    def depth(places):
        return 10 * (1 - np.hypot(*places.T) ** 4) * np.exp(0.2 * surface(places, 0.4, 1.5))

    lines = np.mgrid[-0.8:0.81:0.2, -1:1:0.025].reshape(2, -1).T
    lines = lines[np.hypot(*lines.T) < 0.92]
    angles = np.linspace(0, 2 * np.pi, 300, endpoint=False)
    shore = np.column_stack([np.cos(angles), np.sin(angles)])
    model = fitted(np.vstack([lines, shore]), np.r_[noisy(depth(lines), 0.05), np.zeros(300)])
    assert model.facts()["at_bounds"] == 0
    assert rmse(model.predict(0.96 * shore), depth(0.96 * shore)) < 0.3
    catch = np.maximum(noisy(surface(lines, 0.3), 0.1), 0)
    assert fitted(lines, catch).facts()["at_bounds"] == np.sum(catch == 0) > 100


def test_the_sd_follows_the_roughness_with_no_step_at_any_size():
    def truth(places):
        return surface(places, 0.08, 1.0) * np.interp(places[:, 0], [0.4, 0.7], [1, 6])

    points, targets = uniform(251), uniform(400, 9)
    values, is_rough, sds = noisy(truth(points), 0.1), targets[:, 0] > 0.7, []
    for count in (150, 250, 251):
        found = fitted(points[:count], values[:count], transform="none").predict(targets)
        sds.append([found.sd[is_rough].mean(), found.sd[targets[:, 0] < 0.3].mean()])
        assert sds[-1][0] > 2 * sds[-1][1]
    assert sds[1] == pytest.approx(sds[2], rel=0.15)


def test_stormy_days_get_a_wider_sd_and_the_model_keeps_that(tmp_path):
    strength = np.where(np.arange(20) % 5 == 2, 4.0, 1.0)
    places = uniform(60)
    days = [s * noisy(surface(places, 0.25, 1.5, n), 0.15, n) for n, s in enumerate(strength)]
    values, time = np.array(days), np.repeat(np.arange(20.0), 60).reshape(20, 60)
    model = taperkrig.fit(
        np.tile(places[:35], (20, 1)), values[:, :35].ravel(), time=time[:, :35].ravel()
    )
    model.save(tmp_path / "a.tkm")
    model = taperkrig.load(tmp_path / "a.tkm")
    found = model.predict(np.tile(places[35:], (20, 1)), time=time[:, 35:].ravel())
    sds = found.sd.reshape(20, 25).mean(axis=1)
    assert sds[strength > 1].mean() > 2 * sds[strength == 1].mean()
    assert "The variance changes with 'time'" in model.summary()


@pytest.mark.parametrize("turned", [False, True])
def test_a_section_is_fitted_as_well_as_with_its_anisotropy_given(turned):
    size = np.array([1e5, 100])[:: -1 if turned else 1]
    points, targets = uniform(300), uniform(300, 9)
    values, truth = (noisy(surface(each, 0.25, 1.5), 0.05) for each in (points, targets))
    given = fitted(points * size, values, anisotropy=(0 if turned else 90, 1000))
    found = fitted(points * size, values).predict(targets * size)
    assert rmse(found, truth) < 1.15 * rmse(given.predict(targets * size), truth)


def test_a_strip_of_real_ground_is_not_taken_for_a_section():
    points = uniform(400) * [2000, 40]
    model = fitted(points, noisy(surface(points, 30, 1.5), 0.05))
    assert (model.facts()["anisotropy"] or {"ratio": 1})["ratio"] < 1.5


def test_the_folds_of_a_skewed_layer_choose_like_transforms():
    points = uniform(250)
    values = (4 + noisy(surface(points, 0.15, 1.0), 0.3)) ** 3
    powers = []
    for fold in range(5):
        rows = np.arange(250) % 5 != fold
        transform = fitted_of(fitted(points[rows], values[rows])).standardised.transform
        powers.append(transform.unbounded.power)
    assert np.ptp(powers) <= 0.3 + 1e-9 and abs(np.mean(powers) - 1 / 3) < 0.25


def test_five_points_are_covered():
    inside = []
    for seed in range(30):
        places = uniform(105, seed)
        values = noisy(surface(places, 0.25, 1.0, seed), 0.1, seed)
        inside.append(coverage(fitted(places[:5], values[:5]).predict(places[5:]), values[5:]))
    assert 0.9 < np.mean(inside) < 0.99


def test_a_cliff_is_no_compass():
    points = uniform(600)
    values = np.where(points[:, 0] < 0.5, 20, 340) + 3 * surface(points, 0.2, 1.5)
    assert not any("compass" in text for text in fitted(points, values).warnings)


@pytest.mark.parametrize("seed", range(4))
def test_the_edge_of_a_cliff_is_no_dyke(seed):
    points = uniform(600, seed)
    is_top = points[:, 0] > 0.5 + 0.1 * np.sin(7 * points[:, 1])
    values = np.where(is_top, 340, 20) + 3 * surface(points, 0.2, 1.5)
    features = fitted_of(fitted(points, values)).features
    assert features is None or features.chances[:, -1].max() < 0.5


def test_points_that_crowd_the_high_values_draw_a_warning():
    places = uniform(5000)
    field = surface(places, 0.2, 1.5)
    chances = np.exp(2.5 * field)
    rows = np.random.default_rng(0).choice(5000, 150, False, chances / chances.sum())
    for chosen, is_warned in ((rows, True), (np.arange(150), False)):
        warnings = fitted(places[chosen], noisy(field[chosen], 0.1)).warnings
        assert any("crowd where the values are high" in text for text in warnings) == is_warned


def test_a_result_far_outside_the_data_is_reported_at_points_over_polygons_and_in_python():
    points = 1000 * uniform(50)
    model = taperkrig.fit(points, noisy(points[:, 0] / 100, 0.1), trend="linear", crs=UTM)
    far = geopandas.GeoDataFrame(geometry=[shapely.box(3000, 0, 3100, 100)], crs=UTM)
    for job in (
        lambda: model.predict([[3000, 50]]),
        lambda: taperkrig.predict(model, at=far.set_geometry(far.centroid)),
        lambda: taperkrig.predict(model, over=far),
    ):
        with pytest.warns(taperkrig.KrigingWarning, match="1 of the 1 predictions are far outside"):
            job()
