"""Every pair of abilities, and all of them at once, against dense kriging."""

from functools import cache
from itertools import combinations

import numpy as np
import pytest
from as_dense import asked, assert_draws, assert_map, assert_mean, assert_regions, assert_saved
from dense_reference import joint_covariance, plain_covariance
from fields import coverage, noisy, surface
from inside import fitted_of, predictor_of
from shores import BANKS, FAULT, LAKE, afloat, winding

import taperkrig
from taperkrig.covariance.paths import PathLevel
from taperkrig.covariance.tracks import TrackEffect
from taperkrig.runtime.run import Run

ABILITIES = ("time", "within", "track", "secondary", "covariates")
CASES = [*combinations(ABILITIES, 2), ("z", "barriers"), ("z", "barriers", *ABILITIES[2:])]
STEPS = 6  # days, or depths


def height(places):
    return surface(places[:, :2], 60, 1.5, seed=4)


def sensed(abilities, places):
    """The part of the surface that the sensor sees too."""
    field = surface(places * [1, 1, 60][: places.shape[1]], 200, 1.0)
    return field + winding(places[:, :2]) * bool({"within", "barriers"} & {*abilities})


def truth(abilities, places):
    own = 0.3 * surface(places[:, :2], 300, 1.0, seed=7)
    return 20 + sensed(abilities, places) + own + height(places) * ("covariates" in abilities)


def placed(abilities, ground, seed):
    steps = np.random.default_rng(seed).integers(STEPS, size=len(ground))
    return np.column_stack([ground, steps]) if {"time", "z"} & {*abilities} else ground


def covariates_at(abilities, places):
    return {"height": height(places)} if "covariates" in abilities else None


def fit_with(abilities, samples, readings, **others):
    """Tracks run from west to east. The last twenty samples have a reading too."""
    rows = np.arange(samples + readings * ("secondary" in abilities))
    places = placed(abilities, afloat(len(rows)), 1)
    track = (places[:, 1] // 25).astype(int)
    offsets = noisy(np.zeros(40), 0.5, 8)[track] * ("track" in abilities)
    values = np.where(rows < samples, noisy(truth(abilities, places) + offsets, 0.1), np.nan)
    sensor = np.where(rows >= samples - 20, noisy(-2 * sensed(abilities, places), 0.2, 3), np.nan)
    options = {
        "time": places[:, -1],
        "z": places[:, -1],
        "within": [LAKE],
        "barriers": [FAULT],
        "track": track,
        "secondary": {"sensor": sensor},
        "covariates": covariates_at(abilities, places),
    }
    chosen = {name: options[name] for name in abilities}
    return taperkrig.fit(places[:, :2], values, transform="none", **chosen, **others)


@cache
def model_with(abilities):
    """Only the one with all of `ABILITIES` is too large for one cell."""
    return fit_with(abilities, *((200, 900) if abilities == ABILITIES else (120, 150)))


@pytest.fixture(params=[*CASES, ABILITIES], ids="+".join)
def case(request):
    return request.param, model_with(request.param)


def targets_for(abilities, count=100):
    return placed(abilities, np.vstack([BANKS, afloat(count - 2, 5)]), 2)


def test_each_ability_has_its_part_in_the_model(case):
    abilities, model = case
    fitted = fitted_of(model)
    main = fitted.covariance.main
    effects = model.facts()["covariates"]
    has_part = {
        ("time", "z"): main.space.rate > 0,
        ("within", "barriers"): sum(each.variance for each in main.of(PathLevel)) > 0.01,
        ("track",): sum(each.variance for each in main.of(TrackEffect)) > 0.01,
        ("secondary",): any(
            np.count_nonzero(each.loading.variables) == 2 for each in fitted.covariance.components
        ),
        ("covariates",): any(v["matters"] and v["name"] == "height" for v in effects),
    }
    assert has_part == {names: bool({*names} & {*abilities}) for names in has_part}
    cells = predictor_of(model).regions(Run()).posterior(0, Run()).cells
    assert bool(cells.children) == (abilities == ABILITIES)


def test_the_map_is_that_of_dense_kriging(case):
    abilities, model = case
    targets = targets_for(abilities)
    assert_map(model, targets, covariates_at(abilities, targets))


def test_the_map_is_close_to_the_truth_and_its_sd_is_honest(case):
    abilities, model = case
    targets = targets_for(abilities, 500)
    keywords = asked(model, targets, covariates_at(abilities, targets))
    found, expected = model.predict(**keywords, filter_noise=True), truth(abilities, targets)
    assert np.std(found.prediction - expected) < 0.75 * expected.std()
    assert coverage(found, expected) > 0.85


def test_a_block_mean_is_that_of_dense_kriging(case):
    abilities, model = case
    nodes = placed(abilities, afloat(3000, 6)[:100] * [0.3, 1] + [170, 0], 3)
    nodes[:, 2:] = 2
    assert_mean(model, nodes, covariates_at(abilities, nodes))


def test_realisations_vary_as_densely(case):
    abilities, model = case
    targets = targets_for(abilities, 20)
    assert_draws(model, targets, covariates_at(abilities, targets))


def test_a_saved_model_predicts_as_it_did(case, tmp_path):
    abilities, model = case
    targets = targets_for(abilities)
    assert_saved(model, targets, tmp_path, covariates_at(abilities, targets))


@pytest.mark.parametrize("abilities", CASES, ids="+".join)
def test_the_reference_is_the_sum_of_the_components_formulas(abilities):
    fitted = fitted_of(model_with(abilities))
    model, data = fitted.covariance, fitted.all_observations
    expected = plain_covariance(model, model.sites_of(data), data.repeats)
    found = joint_covariance(model, data, data.points[:1])[0] - np.diag(data.error_variance)
    np.testing.assert_allclose(found, expected, atol=1e-5)


def test_regions_give_the_same_map_with_all_of_them(monkeypatch):
    targets = targets_for(ABILITIES)
    assert_regions(model_with(ABILITIES), targets, monkeypatch, covariates_at(ABILITIES, targets))


def test_time_and_a_shore_need_no_ordinary_levels():
    abilities = ("time", "within")
    assert_map(fit_with(abilities, 120, 0, levels=0), targets_for(abilities))
