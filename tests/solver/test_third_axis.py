"""With time or depth, the fast paths give what dense kriging in three dimensions does."""

import numpy as np
import pytest
from dense_reference import krige_densely, universal_kriging
from fields import changed
from inside import covariance_of, fitted_of, predictor_of
from stations import RATE, SIDE, fit_table, holes, stations

import taperkrig
from taperkrig.analysis.blocks import Blocks, block_means
from taperkrig.covariance import levels
from taperkrig.covariance.kernels import COMPACT
from taperkrig.covariance.levels import Level
from taperkrig.covariance.terms import Term
from taperkrig.data.sample import Targets
from taperkrig.runtime.run import Run
from taperkrig.solver import regions


def targets_in(table, column, count=60, seed=5):
    """Anywhere, and at some of the data's own places."""
    generator = np.random.default_rng(seed)
    low, high = (end(table[["x", "y", column]].to_numpy(float), axis=0) for end in (np.min, np.max))
    targets = generator.uniform(low, high, (count, 3))
    targets[:10, :2] = table[["x", "y"]].to_numpy()[:: len(table) // 10][:10]
    return targets


def assert_as_dense(model, targets, kind, covariates=None):
    found = model.predict(
        targets[:, :2], covariates=covariates, filter_noise=True, **{kind: targets[:, 2]}
    )
    mean, sd = krige_densely(model, targets, covariates)
    np.testing.assert_allclose(found.prediction, mean, atol=0.02 * np.median(sd))
    np.testing.assert_allclose(found.sd, sd, rtol=0.02)


@pytest.fixture(scope="module")
def table():
    found = stations(45, 50)
    found["height"] = np.repeat(np.random.default_rng(1).normal(size=45), 50)
    found["pm"] += found["height"] * 2 * np.sin(found["day"] / 2)
    return found


@pytest.fixture(scope="module")
def model(table):
    return fit_table(table, covariates=table[["height"]], transform="none")


def heights(count):
    return {"height": np.linspace(-1, 1, count)}


def test_the_fit_finds_what_made_the_data(model):
    third = model.facts()["third_axis"]
    assert RATE / 1.5 < third["short_rate"] < RATE * 1.5
    assert 0.6 < third["offset_sd"] < 1.4 and 1 < third["shared_sd"] < 3
    assert third["varying_covariates"] == ["height"] and third["stations"] == 45
    assert 1 < third["half_range"] < 6


def test_a_curved_effect_of_a_covariate_is_followed_and_saved(tmp_path):
    table = stations(80, 5, offset=0)
    inland = np.repeat(np.random.default_rng(2).lognormal(2, 1.5, 80), 5)
    table["pm"] += 6 * np.exp(-inland / 8) * (1 + table["day"])
    fit_table(table[75:], covariates={"inland": inland[75:]}).save(tmp_path / "a.tkm")
    model, held = taperkrig.load(tmp_path / "a.tkm"), table[:75]
    found = model.predict(held[["x", "y"]], time=held["day"], covariates={"inland": inland[:75]})
    assert (found.prediction - held["pm"]).std() < 0.4 * held["pm"].std()
    assert [effect["name"] for effect in model.facts()["coefficients"]] == ["inland"]


def test_stations_are_kriged_as_densely(model, table):
    assert predictor_of(model).regions(Run()).posterior(0, Run()).cells.children
    assert_as_dense(model, targets_in(table, "day"), "time", heights(60))


def test_so_they_are_with_knots_on_every_level(model, table, monkeypatch):
    monkeypatch.setattr(levels, "_MOST_LINKED", 0)
    assert_as_dense(changed(model), targets_in(table, "day"), "time", heights(60))


def test_a_fine_raster_is_too(model):
    places = np.random.default_rng(0).uniform(400, 500, (900, 2))
    assert_as_dense(model, np.c_[places, np.full(900, 20)], "time", heights(900))


def test_a_small_layer_matches_its_covariance_written_out():
    table = stations()
    model = fit_table(table, transform="none", outliers="keep")
    covariance, data = covariance_of(model), fitted_of(model).observations
    targets = targets_in(table, "day")
    points = np.vstack([data.points, covariance.space.embed(targets)])
    offsets = points[:, None] - points
    ground, third = np.linalg.norm(offsets[..., :2], axis=2), offsets[..., 2]
    whole = sum(c.variance * c.correlation.at(np.hypot(ground, third)) for c in covariance.of(Term))
    for each in covariance.of(Level):
        level, own = each.correlation, each.metric.space_in(covariance.space)
        distances = np.hypot(own.has_ground * ground, own.rate / covariance.space.rate * third)
        whole += each.variance * COMPACT[level.kernel](distances / level.reach)
    count, ones = len(data), np.ones((1, len(data)))
    system = np.block(
        [[whole[:count, :count] + covariance.nugget * np.eye(count), ones.T], [ones, 0]]
    )
    weights = np.linalg.solve(system, np.vstack([whole[:count, count:], np.ones(60)]))[:count]
    layer = fitted_of(model).standardised
    found = model.predict(targets[:, :2], time=targets[:, 2]).prediction
    np.testing.assert_allclose(found, layer.centre + layer.scale * data.values @ weights, atol=1e-3)


def test_centimetre_samples_in_distant_holes():
    table = holes()
    model = fit_table(table, "clay", transform="none")
    assert 700 < model.facts()["third_axis"]["short_rate"] < 3000
    assert_as_dense(model, targets_in(table, "z"), "z")


@pytest.fixture(scope="module")
def long_series():
    """A model of six stations, and the readings of a seventh."""
    table = stations(7, 1000, offset=0.3)
    return fit_table(table[1000:], transform="none"), table[:1000]


def test_a_thousand_readings_at_each_station_still_give_an_honest_map(long_series):
    model, held = long_series
    found = model.predict(held[["x", "y"]], time=held["day"])
    errors = held["pm"] - found.prediction
    assert errors.std() < 0.85 * held["pm"].std() and 0.75 < (errors / found.sd).std() < 1.3


def test_the_globe_with_time_is_kriged_and_simulated_as_densely():
    table = stations(60, 18)
    table["x"], table["y"] = table["x"] * 360 / SIDE, table["y"] * 160 / SIDE - 80
    model, targets = fit_table(table, crs=4326, transform="none"), targets_in(table, "day")
    assert covariance_of(model).space.dimension == 4
    assert_as_dense(model, targets, "time")
    assert_draws_vary_as_densely(model, targets[:20], {})


def assert_draws_vary_as_densely(model, targets, covariates):
    asked = {"time": targets[:, 2], "covariates": covariates, "filter_noise": True}
    mean, sd = krige_densely(model, targets, covariates)
    scores = (model.simulate(targets[:, :2], 96, **asked) - mean) / sd
    assert abs(scores.mean(axis=0)).max() < 0.45 and scores.std() == pytest.approx(1, abs=0.07)


def test_realisations_vary_as_densely(model, table):
    assert_draws_vary_as_densely(model, targets_in(table, "day", 20), heights(20))


def test_a_mean_over_an_area_has_the_dense_variance(model):
    nodes = np.c_[np.random.default_rng(0).uniform(200, 600, (150, 2)), np.full(150, 9)]
    targets = Targets(nodes, heights(150))
    blocks = Blocks(targets, np.zeros(150, dtype=int), np.ones(150))
    found = block_means(predictor_of(model), 1, 1, lambda _: blocks, Run())[:2, 0]
    points, design, _ = predictor_of(model).embed(targets)
    fitted, layer = fitted_of(model), fitted_of(model).standardised
    mean, covariance = universal_kriging(fitted.covariance, fitted.observations, points, design)
    expected = layer.centre + layer.scale * mean.mean(), layer.scale * covariance.mean() ** 0.5
    np.testing.assert_allclose(found, expected, rtol=0.02)


def test_regions_and_a_cluster_give_the_same_map(long_series, monkeypatch):
    from distributed import Client

    model, held = long_series
    whole = model.predict(held[["x", "y"]], time=held["day"])
    monkeypatch.setattr(regions, "region_count", lambda *_: 3)
    parted = changed(model).predict(held[["x", "y"]], time=held["day"])
    assert 0 < np.max(abs(parted.prediction - whole.prediction) / whole.sd) < 0.1
    np.testing.assert_allclose(parted.sd, whole.sd, rtol=0.02)
    with Client(processes=False, n_workers=1, dashboard_address=None) as client:
        remote = taperkrig.predict(changed(model), at=held, client=client)
    np.testing.assert_allclose(remote.prediction, parted.prediction, atol=1e-6)


def test_a_saved_model_predicts_as_it_did(model, table, tmp_path):
    model.save(tmp_path / "a.tkm")
    opened, targets = taperkrig.load(tmp_path / "a.tkm"), targets_in(table, "day")
    asked = {"time": targets[:, 2], "covariates": heights(60)}
    found, expected = (each.predict(targets[:, :2], **asked) for each in (opened, model))
    np.testing.assert_array_equal(found.prediction, expected.prediction)
    assert opened.summary() == model.summary()
