"""A lone value is an error or a narrow feature, and every result allows for both."""

import geopandas
import numpy as np
import pytest
import shapely
from fields import coverage, noisy, rmse, surface, uniform
from inside import fitted_of
from layers import UTM

import taperkrig
from taperkrig.data.distribution import Alternative, Distribution
from taperkrig.data.prediction import Prediction, mixed
from taperkrig.data.transform import IDENTITY, Bounds, Log

pytestmark = pytest.mark.filterwarnings("ignore::taperkrig.KrigingWarning")

POINTS = 1000 * np.vstack([[0.5, 0.5], uniform(150)])
VALUES = np.r_[1500, noisy(40 + 8 * surface(POINTS, 200, 1.5), 2)[1:]]
SPOT = POINTS[:1]
AROUND = SPOT + np.array([[0, 0], [5, 0], [0, 15], [-30, 0]])


def holds(found, truth):
    return (found.quantile(0.025) <= truth) & (truth <= found.quantile(0.975))


@pytest.fixture(scope="module")
def model():
    return taperkrig.fit(POINTS, VALUES, crs=UTM)


@pytest.mark.parametrize("transform", [IDENTITY, Log()])
def test_a_mixture_has_the_moments_quantiles_and_chances_of_its_draws(transform):
    usual = Distribution(np.full(3, 2.0), np.full(3, 0.25), np.zeros(3), transform)
    other = Alternative(np.r_[0, 2], np.r_[0.3, 0.6], np.r_[900.0, 3.0], np.r_[100.0, 0.5])
    found = mixed(Prediction(*usual.moments()[:2], usual), other, Bounds())
    generator = np.random.default_rng(0)
    draws = transform.inverse(generator.normal(2, 0.5, (400_000, 3)))
    for row, chance, mean, sd in zip(*other):
        is_inside = generator.random(len(draws)) < chance
        draws[is_inside, row] = generator.normal(mean, sd, is_inside.sum())
    assert found.prediction == pytest.approx(draws.mean(axis=0), rel=0.01)
    assert found.sd == pytest.approx(draws.std(axis=0), rel=0.01)
    for level in (0.025, 0.5, 0.8, 0.975):
        assert found.quantile(level) == pytest.approx(np.quantile(draws, level, axis=0), rel=0.01)
    for limit in (2.5, 8, 850):
        assert found.exceedance(limit) == pytest.approx(np.mean(draws > limit, axis=0), abs=0.003)


def test_near_it_both_readings_are_in_the_interval_and_away_the_map_is_clean(model):
    found = model.predict(SPOT + 0.5)
    assert holds(found, 1500) and holds(found, 42) and 200 < found.prediction < 1200
    assert 0.15 < found.exceedance(720) < 0.8 and found.quantile(0.001) > 0
    away = 1000 * uniform(400, 3)
    away = away[np.hypot(*(away - SPOT).T) > 130]
    dropped = taperkrig.fit(POINTS, VALUES, outliers="drop")
    np.testing.assert_allclose(model.predict(away).sd, dropped.predict(away).sd)
    assert dropped.predict(SPOT).prediction < 70 and model.facts()["outlier_rows"] == [1]
    assert any("Row 1 holds 1500" in text and "allows for both" in text for text in model.warnings)


def test_realisations_components_and_a_saved_model_agree_with_the_map(model, tmp_path):
    found = model.predict(AROUND, filter_noise=True)
    drawn = model.simulate(AROUND, 500, filter_noise=True)
    assert np.mean(drawn > 300, axis=0) == pytest.approx(found.exceedance(300), abs=0.05)
    assert drawn.std(axis=0)[:3] == pytest.approx(found.sd[:3], rel=0.15)
    assert sum(vars(model.components(AROUND)).values()) == pytest.approx(found.prediction)
    model.save(tmp_path / "a.tkm")
    again = taperkrig.load(tmp_path / "a.tkm").predict(AROUND, filter_noise=True)
    np.testing.assert_array_equal(again.sd, found.sd)


def test_a_mean_over_a_polygon_agrees_with_the_realisations(model):
    square = geopandas.GeoDataFrame(geometry=[shapely.box(485, 485, 515, 515)], crs=UTM)
    found = taperkrig.predict(model, over=square, threshold=[200]).columns
    nodes = 486.5 + 3 * np.indices((10, 10)).reshape(2, -1).T
    means = model.simulate(nodes, 500, filter_noise=True).mean(axis=1)
    assert found["prediction"] == pytest.approx(means.mean(), rel=0.2) and means.mean() > 70
    assert found["sd"] == pytest.approx(means.std(), rel=0.2)
    assert found["p_above_200"] == pytest.approx(np.mean(means > 200), abs=0.1)


@pytest.mark.parametrize("wrong", [-9999, 4e7])
def test_a_code_or_an_absurd_value_stays_an_error(wrong):
    found = taperkrig.fit(POINTS, np.r_[wrong, VALUES[1:]]).predict(SPOT)
    assert 20 < found.prediction < 70 and found.quantile(0.999) < 80


def test_a_single_minus_one_is_a_measurement_where_its_neighbours_are_cold():
    cold = noisy(np.hypot(*(POINTS - SPOT).T) / 100, 0.4) - 0.4
    cold = np.r_[-1, np.maximum(cold[1:], 0.05 + uniform(150)[:, 0] / 2)].round(2)
    assert taperkrig.fit(POINTS, cold).facts()["outlier_rows"] == []
    amid_warm = np.r_[-1, cold[1:].max() - cold[1:] + 0.05].round(2)
    model = taperkrig.fit(POINTS, amid_warm)
    assert model.facts()["outlier_rows"] == [1] and model.predict(SPOT).quantile(0.01) > 4


@pytest.mark.parametrize("thickness", [1, 2])
def test_a_dipping_seam_is_signal_and_keeps_its_volume(thickness):
    def grade(places):
        below = places[:, 2] - np.floor(5 + places[:, 0] / 50)
        return np.where((below >= 0) & (below < thickness), 7.5, 0.15)

    holes = np.repeat(1000 * uniform(20, 4), 30, axis=0)
    places = np.column_stack([holes, np.tile(np.arange(30) + 0.5, 20)])
    ground = np.exp(noisy(0.3 * surface(places / [300, 300, 8], 1, 1.5), 0.1))
    model = taperkrig.fit(holes, grade(places) * ground, z=places[:, 2])
    facts = model.facts()
    assert len(facts["outlier_rows"]) <= 3 and len(facts["supported_rows"]) >= 15 * thickness
    assert facts["quality"]["rmse"] > 0.7 * np.std(grade(places) * ground)
    cells = np.random.default_rng(0).uniform(0, [1000, 1000, 30], (5000, 3))
    found = model.predict(cells[:, :2], z=cells[:, 2]).prediction
    assert found.mean() == pytest.approx(np.mean(grade(places) * ground), rel=0.25)
    assert found[abs(cells[:, 2] - 5 - cells[:, 0] / 50) > 8].max() < 0.5


def test_a_dyke_is_drawn_between_the_lines_that_cross_it():
    def truth(places):
        is_inside = abs(places[:, 1] - 400 - 0.3 * places[:, 0]) < 10
        return 50 + 3 * surface(places, 200, 1.5) + 60 * is_inside

    points = np.mgrid[50:1000:100.0, 10:1000:20].reshape(2, -1).T
    between = np.column_stack([x := np.arange(100.0, 1000, 100), 400 + 0.3 * x])
    model = taperkrig.fit(points, noisy(truth(points), 0.3))
    assert holds(model.predict(between), truth(between)).all()
    assert model.predict(between).prediction.mean() > 80
    assert rmse(model.predict(between + [0, 90]), truth(between + [0, 90])) < 1


def test_a_feature_stops_at_a_shore_and_a_pond_is_most_likely_its_own():
    points = np.vstack([[720, 500], uniform(80) * [690, 1000]])
    values = np.r_[4, noisy(30 + 1.5 * surface(points, 250, 1.5), 0.3)[1:]]
    waters = [shapely.box(0, 0, 690, 1000), shapely.box(705, 450, 800, 550)]
    model = taperkrig.fit(points, values, within=waters)
    pond, lake = model.predict([[725, 500]]), model.predict([[688, 500]])
    assert pond.prediction < 12 and holds(pond, 4) and lake.quantile(0.001) > 22


def test_a_sensor_that_no_sample_confirms_is_doubted_there_and_only_there():
    samples, readings = 1000 * uniform(60, 1), 1000 * uniform(500, 2)
    patch = np.array([[700, 300]])
    samples = samples[np.hypot(*(samples - patch).T) > 170]
    points = np.vstack([samples, readings])
    clay = surface(points, 160, 1.5)
    salt = 150 * np.exp(-((np.hypot(*(points - patch).T) / 70) ** 2))
    is_sample = np.arange(len(points)) < len(samples)
    lab = np.where(is_sample, noisy(20 + 4 * clay, 0.7), np.nan)
    sensor = np.where(is_sample, np.nan, noisy(50 + 12 * clay + salt, 2, 3))
    model = taperkrig.fit(points, lab, secondary={"sensor": sensor})
    assert holds(model.predict(patch), 20 + 4 * surface(patch, 160, 1.5))
    assert np.hypot(*(fitted_of(model).features.places - patch).T).max() < 150
    away = readings[np.hypot(*(readings - patch).T) > 250]
    found, truth = model.predict(away), noisy(20 + 4 * surface(away, 160, 1.5), 0.7, 4)
    assert rmse(found, truth) < 1.6 and coverage(found, truth) > 0.88


def test_a_lone_reading_of_a_sensor_widens_the_main_variable_there():
    points = 1000 * uniform(400)
    clay = surface(points, 160, 1.5)
    lab = np.where(np.arange(400) < 50, noisy(20 + 4 * clay, 0.7), np.nan)
    sensor = noisy(50 + 12 * clay, 2, 3) + 200 * (np.arange(400) == 300)
    found, dropped = (
        taperkrig.fit(points, lab, secondary={"sensor": sensor}, outliers=each).predict(
            points[[300]]
        )
        for each in ("auto", "drop")
    )
    assert found.sd > 5 * dropped.sd and abs(found.prediction - dropped.prediction) < 3
