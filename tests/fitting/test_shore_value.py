"""A shore with a value, and the distance to the shore as a covariate."""

import numpy as np
import pytest
import shapely
from as_dense import assert_draws, assert_map, assert_mean, assert_saved
from fields import coverage, noisy, rmse, surface, uniform
from inside import fitted_of
from shores import LAKE, afloat, fit_lake

import taperkrig

pytestmark = pytest.mark.filterwarnings("ignore::taperkrig.KrigingWarning")

TARGETS = afloat(500, 5)
RIM = shapely.get_coordinates(
    shapely.line_interpolate_point(LAKE.exterior, np.arange(50, 4000, 170))
)


def ashore(places, lake=LAKE):
    return shapely.distance(lake.boundary, shapely.points(places))


def bed(places):
    return 120 + np.expm1(-ashore(places) / 70) * (10 + 2 * surface(places, 200, 1.5))


def soundings(count):
    """A boat keeps off the shore."""
    places = afloat(2 * count)
    places = places[ashore(places) > 40][:count]
    return places, noisy(bed(places), 0.05)


@pytest.fixture(scope="module")
def model():
    return taperkrig.fit(*soundings(150), within=[LAKE], shore_value=120)


def test_the_shore_has_its_value_and_the_shallows_are_right(model):
    free = taperkrig.fit(*soundings(150), within=[LAKE], shore_value=120, bounds=(None, None))
    rim = free.predict(RIM, filter_noise=True)
    np.testing.assert_allclose([rim.prediction - 120, rim.sd], 0, atol=1e-6)
    rim = model.predict(RIM, filter_noise=True)  # the mean of noise that a bound cuts off
    np.testing.assert_allclose(120 - rim.prediction, 0.05 / np.sqrt(2 * np.pi), rtol=0.2)
    found = model.predict(TARGETS, filter_noise=True)
    plain = taperkrig.fit(*soundings(150), within=[LAKE]).predict(TARGETS)
    assert rmse(found, bed(TARGETS)) < 0.5 * rmse(plain, bed(TARGETS))
    assert coverage(found, bed(TARGETS)) > 0.88
    assert model.facts()["shore"] == {"value": 120, "reach": pytest.approx(70, rel=0.25)}
    assert "Shore: the value there is 120" in model.summary()


@pytest.mark.parametrize("side", [1, -1])
def test_the_map_stays_on_the_side_of_the_shore_that_the_values_are_on(side):
    places = soundings(150)[0]
    depth = np.where(places[:, 0] > np.median(places[:, 0]), 10, 0.3)
    found = taperkrig.fit(places, side * depth, within=[LAKE], shore_value=0).predict(TARGETS)
    assert np.min(side * found.prediction) >= 0
    both = taperkrig.fit(places, side * (depth - 1), within=[LAKE], shore_value=0)
    assert both.facts()["bounds"] == {"low": None, "high": None}


def test_the_distance_is_that_to_the_outline(model):
    found = fitted_of(model).trend.shore.distances(TARGETS)
    np.testing.assert_allclose(found, ashore(TARGETS), atol=0.02)


def test_the_fast_paths_are_those_of_dense_kriging(model, tmp_path):
    for check in (assert_map, assert_mean, assert_draws):
        check(model, TARGETS[:40])
    assert_saved(model, TARGETS, tmp_path)
    assert_map(taperkrig.fit(*soundings(1100), within=[LAKE], shore_value=120), TARGETS[:40])


def test_it_holds_with_a_secondary_variable_a_covariate_and_time():
    places, values = soundings(300)
    echo = noisy(surface(places, 200, 1.5), 0.1, 4)
    model = taperkrig.fit(
        places, np.where(np.arange(300) < 90, values, np.nan), within=[LAKE], shore_value=120,
        secondary={"echo": echo}, covariates={"east": places[:, 0]}, time=np.arange(300) % 3,
        bounds=(None, None),
    )  # fmt: skip
    assert model.facts()["secondary"]["variables"][0]["is_used"]
    rim = model.predict(RIM, covariates={"east": RIM[:, 0]}, time=1, filter_noise=True)
    np.testing.assert_allclose(rim.prediction, 120, atol=1e-6)
    assert rim.sd.max() < 0.01 * values.std()  # a nugget does not fade, even one that is shared
    assert_map(model, np.column_stack([TARGETS[:30], np.ones(30)]), {"east": TARGETS[:30, 0]})


def test_a_winding_channel_keeps_its_trough_between_the_sections():
    def across(along, offsets):
        slope = np.cos(along / 100)
        normals = np.column_stack([-slope, np.ones(len(along))]) / np.hypot(slope, 1)[:, None]
        return np.column_stack([along, 100 * np.sin(along / 100)]) + offsets[:, None] * normals

    channel = shapely.LineString(across(np.linspace(-100, 1600, 400), np.zeros(400))).buffer(20)
    along, offsets = np.mgrid[0:1500:150.0, -18:19:3.0].reshape(2, -1)
    depth = noisy(4 * (1 - (offsets / 20) ** 2) + along / 2000, 0.05)
    model = taperkrig.fit(across(along, offsets), depth, within=[channel])
    between = model.predict(across(np.arange(75.0, 1350, 150), np.zeros(9)))
    assert rmse(between, 4 + np.arange(75.0, 1350, 150) / 2000) < 0.2
    assert "Covariate distance to the shore" in model.summary()


def test_the_distance_is_left_out_where_it_does_not_help():
    model = fit_lake(120)
    assert not model.facts()["covariates"] and fitted_of(model).trend.shore is None


def test_the_cut_that_ends_a_sea_is_no_shore():
    places = 1000 * uniform(80)
    sea = shapely.box(-100, -1e6, 1e6, 1e6)
    depth = noisy(20 * np.tanh((places[:, 0] + 100) / 300), 0.1)
    model = taperkrig.fit(places, depth, within=[sea], shore_value=0)
    assert model.predict([[2300, 500]]).prediction > 15
    with pytest.raises(taperkrig.InputError, match="the shore is farther from the points"):
        taperkrig.fit(places + [9000, 0], depth, within=[sea], shore_value=0)


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({}, "`shore_value` needs `within`"),
        ({"within": [LAKE], "transform": "log"}, "cannot be combined with `transform`"),
        ({"within": [LAKE], "trend": "linear"}, "cannot be combined with `trend`"),
    ],
)
def test_options_that_would_defeat_it_are_refused(keywords, message):
    with pytest.raises(taperkrig.InputError, match=message):
        taperkrig.fit(*soundings(40), shore_value=0, **keywords)
