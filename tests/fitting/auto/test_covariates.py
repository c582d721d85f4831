"""The effects of covariates: shrunk, curved, interacting, and modest beyond their range."""

import numpy as np
import pytest
from as_dense import assert_draws, assert_map, assert_mean, assert_saved
from fields import coverage, noisy, rmse, surface, uniform
from inside import fitted_of

import taperkrig
from taperkrig.covariance.effects import CurvedEffects
from taperkrig.fitting.abilities import initial_model
from taperkrig.fitting.abilities.covariates import CURVED, STRAIGHT
from taperkrig.fitting.auto.data import FitData
from taperkrig.fitting.auto.likelihood import Query
from taperkrig.runtime.run import Run

pytestmark = pytest.mark.filterwarnings("ignore::taperkrig.KrigingWarning")


class Survey:
    """Points to fit and 600 to test, with `count` covariates that `effect` turns into values."""

    def __init__(self, points, count, effect, seed=0):
        self.size = points
        self.places = uniform(points + 600, seed)
        self.table = np.random.default_rng(seed + 9).uniform(-1, 1, (count, points + 600))
        self.values = noisy(surface(self.places, 0.2, 1.5, seed + 1) + effect(self.table), 0.2)

    def columns(self, rows, count=None):
        return {f"c{n}": column[rows] for n, column in enumerate(self.table[:count])}

    def fit(self, count=None, **options):
        rows = slice(self.size)
        known = self.columns(rows, count)
        return taperkrig.fit(self.places[rows], self.values[rows], covariates=known, **options)

    def scores(self, model):
        rows = slice(self.size, None)
        found = model.predict(self.places[rows], covariates=self.columns(rows))
        return rmse(found, self.values[rows]), coverage(found, self.values[rows])


def bent(c):
    return 2 * c[0] + 2 * np.cos(3 * c[1]) + 3 * c[2] * c[3]


@pytest.fixture(scope="module")
def survey():
    return Survey(300, 8, bent)


@pytest.fixture(scope="module")
def model(survey):
    return survey.fit(transform="none")


def test_curves_and_interactions_are_found_and_the_sd_is_honest(survey, model):
    error, inside = survey.scores(model)
    assert error < 0.4 * survey.scores(survey.fit(covariate_effect="linear"))[0]
    assert 0.92 < inside < 0.99
    quality = model.facts()["quality"]
    assert quality["rmse"] == pytest.approx(error, rel=0.25)
    assert quality["without_covariates"] == pytest.approx(survey.scores(survey.fit(0))[0], rel=0.2)


def test_the_facts_and_the_summary_say_which_matter_and_how(model):
    found = {each["name"]: each for each in model.facts()["covariates"]}
    assert {name for name, each in found.items() if each["matters"]} == {"c0", "c1", "c2", "c3"}
    at, curve = (np.array(found["c1"][key]) for key in ("at", "curve"))
    assert np.std(curve - 2 * np.cos(3 * at)) < 0.15
    assert model.facts()["coefficients"][0]["estimate"] == pytest.approx(2, abs=0.25)
    assert "Covariate c1: " in model.summary() and "The other covariates (4)" in model.summary()
    assert "Without the covariates the error is" in model.summary()


def test_the_fast_paths_are_those_of_dense_kriging_also_beyond_the_range(survey, model, tmp_path):
    targets = survey.places[-40:]
    known = {name: 1.2 * column for name, column in survey.columns(slice(-40, None)).items()}
    known["c1"][:5] = np.nan
    for check in (assert_map, assert_mean, assert_draws):
        check(model, targets, known)
    assert_saved(model, targets, tmp_path, known)


def test_a_larger_layer_has_fewer_knots_than_points_and_loses_little():
    survey = Survey(1500, 5, bent)
    model = survey.fit(transform="none")
    assert fitted_of(model).covariance.of(CurvedEffects)[0].correlation.size <= 512
    assert_map(model, survey.places[-60:], survey.columns(slice(-60, None)))
    error, inside = survey.scores(model)
    assert error < 0.3 and 0.92 < inside < 0.98


def test_the_slopes_by_the_weights_are_those_of_the_likelihood(survey, model):
    fitted = fitted_of(model)
    data = FitData.of(fitted.standardised, fitted.options, Run())
    start = initial_model(data)
    likelihood = data.likelihood(start, 1.0)
    for family in (STRAIGHT, CURVED):
        slopes = likelihood.evaluate(Query(start, rates={family: np.eye(8)})).gradient
        (own,) = start.family(family)
        nudged = np.array(own.correlation.weights) * np.exp(1e-6 * (np.arange(8) == 2))
        kind = type(own.correlation)(own.correlation.columns, tuple(nudged))
        other = start.changing(family, lambda v, kind=kind: type(v)(v.family, kind, v.variance))
        change = likelihood.evaluate(Query(other)).value - likelihood.evaluate(Query(start)).value
        assert slopes[2] == pytest.approx(change / 1e-6, rel=1e-3)


@pytest.mark.parametrize(("points", "count"), [(60, 100), (200, 15)])
def test_useless_covariates_cost_under_two_percent(points, count):
    surveys = [Survey(points, count, lambda _: 0, seed) for seed in range(4)]
    errors = np.array([[each.scores(each.fit(n))[0] for n in (0, count)] for each in surveys])
    without, with_them = np.sqrt(np.mean(errors**2, axis=0))
    assert with_them < 1.02 * without


def test_a_straight_effect_loses_nothing_and_goes_on_beyond_its_range():
    survey = Survey(120, 10, lambda c: 5 * c[0])
    model = survey.fit()
    assert (
        survey.scores(model)[0] < 1.03 * survey.scores(survey.fit(1, covariate_effect="linear"))[0]
    )
    known = {name: np.zeros(3) for name in survey.columns(0)} | {"c0": np.array([0.0, 2, 3])}
    found = model.predict(survey.places[[0, 0, 0]], covariates=known)
    np.testing.assert_allclose(found.prediction - found.prediction[0], [0, 10, 15], rtol=0.06)
    assert found.sd[2] > found.sd[1] > 2 * found.sd[0]


def test_under_a_logarithm_an_effect_goes_on_no_faster_than_a_line():
    survey = Survey(150, 1, lambda c: 2 * c[0])
    survey.values = np.exp(survey.values)
    steps = np.array([1.0, 2, 3, 10, 100])
    found = survey.fit(transform="log").predict(survey.places[[0] * 5], covariates={"c0": steps})
    slopes = np.diff(found.prediction) / np.diff(steps)
    assert slopes.min() > 0 and slopes.max() < 1.1 * 2 * found.prediction[0]
    assert np.all(np.diff(found.sd) > 0)


def test_an_effect_that_levels_off_stays_level_and_grows_unsure():
    survey = Survey(200, 1, lambda c: 3 * np.tanh(4 * c[0]))
    model = survey.fit(transform="none")
    found = model.predict(survey.places[[0, 0]], covariates={"c0": np.array([0.95, 3])})
    assert abs(np.diff(found.prediction)) < 1 and found.sd[1] > 5 * found.sd[0]


def test_rows_and_targets_with_a_few_gaps_are_used():
    survey = Survey(250, 3, lambda c: 3 * c[0] + c[1])
    survey.table[0, 2:250:3] = survey.table[:2, 0] = np.nan
    with pytest.warns(taperkrig.KrigingWarning) as said:
        model = survey.fit()
    assert "Skipped 1 of 250 points" in str(said[0].message)
    assert "83 points lack a covariate, such as 'c0'" in str(said[1].message)
    assert model.facts()["points"] == 249 and not model.facts()["outlier_rows"]
    error, inside = survey.scores(model)
    assert error < 0.35 and 0.9 < inside < 0.99  # the complete rows are not taken for noisy
    survey.table[0, 250:] = np.nan
    error, inside = survey.scores(model)
    assert error > 1.5 and inside > 0.9
    survey.table[1, 250:] = np.nan
    assert np.isnan(survey.scores(model)[0])
    assert survey.fit(covariate_effect="linear").facts()["points"] == 250 - 84


def test_a_missing_covariate_is_estimated_from_one_that_goes_with_it():
    survey = Survey(200, 3, lambda c: 3 * c[0])
    survey.table[1] = noisy(survey.table[0], 0.1, 5)
    model = survey.fit()
    survey.table[0, 200:] = np.nan
    error, inside = survey.scores(model)
    assert error < 0.55 and inside > 0.9


def test_a_covariate_without_any_value_is_refused():
    survey = Survey(40, 3, lambda c: c[0])
    survey.table[2] = np.nan
    with pytest.raises(taperkrig.InputError, match="c2 has no value at any point"):
        survey.fit()
