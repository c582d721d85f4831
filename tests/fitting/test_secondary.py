"""What the fit finds of secondary variables."""

import numpy as np
import pandas
import pytest
from fields import coverage, noisy, rmse, surface, uniform
from sensors import cokrige, shared, survey, truth

import taperkrig
from taperkrig import KrigingWarning
from taperkrig.covariance.joint import JointCovariance, covariance_for
from taperkrig.covariance.matrices import Covariance
from taperkrig.fitting.auto.likelihood import Likelihood, PatchData
from taperkrig.fitting.secondary.conditional import ConditionalPatch, UnitScales
from taperkrig.fitting.secondary.left_out import _without

TABLE, TARGETS = survey(), 1000 * uniform(1000, 5)


@pytest.fixture(scope="module")
def model():
    return cokrige(TABLE)


@pytest.fixture(scope="module")
def alone():
    return taperkrig.fit(TABLE[["x", "y"]][:50], TABLE["lab"][:50]).predict(TARGETS)


def correlations(model, number=0):
    return [
        v["correlation"] for v in model.facts()["secondary"]["variables"][number]["correlations"]
    ]


def test_readings_elsewhere_improve_the_map_and_its_sd_stays_honest(model, alone):
    found = model.predict(TARGETS, filter_noise=True)
    assert rmse(found, truth(TARGETS)) < 0.65 * rmse(alone, truth(TARGETS))
    assert 0.9 < coverage(found, truth(TARGETS)) < 0.995
    assert max(correlations(model)) < -0.8 and 0.3 < model.facts()["secondary"]["gain"] < 0.7


def test_the_samples_keep_their_noise_when_the_readings_explain_all_else():
    places = TABLE[["x", "y"]].to_numpy()
    table = TABLE.assign(lab=noisy(shared(places), 0.4) + 0 * TABLE["lab"])
    beside = places[:50] + 1
    found = cokrige(table).predict(beside)
    assert coverage(found, noisy(shared(beside), 0.4, 9)) > 0.85


def test_the_unit_and_the_sign_of_a_reading_change_nothing(model):
    turned = cokrige(TABLE.assign(sensor=-300 * TABLE["sensor"]))
    found, expected = turned.predict(TARGETS), model.predict(TARGETS)
    assert np.max(abs(found.prediction - expected.prediction) / expected.sd) < 0.05
    assert min(correlations(turned)) > 0.8


def test_the_correlation_may_change_its_sign_with_the_scale():
    def field(places, sign):
        x, y = places.T
        return sign * np.sin(x / 14) * np.cos(y / 17) + 1.5 * np.sin(x / 260 + y / 330)

    table = survey(250, 1200)
    places = table[["x", "y"]].to_numpy()
    table["lab"] = noisy(field(places, 1), 0.1) + 0 * table["lab"]
    table["sensor"] = noisy(field(places, -1), 0.1, 3) + 0 * table["sensor"]
    short, long = correlations(cokrige(table, transform="none"))
    assert short < -0.5 and long > 0.2


def test_an_unrelated_variable_is_left_out_and_costs_nothing(alone):
    other = surface(TABLE[["x", "y"]].to_numpy(), 120, 1.0, seed=11) + 0 * TABLE["sensor"]
    with pytest.warns(KrigingWarning, match="'sensor' does not help"):
        model = cokrige(TABLE.assign(sensor=other))
    np.testing.assert_allclose(model.predict(TARGETS).prediction, alone.prediction)
    assert "not used" in model.summary()


def test_nothing_is_said_of_maps_that_are_not_made():
    few = TABLE.assign(lab=TABLE["lab"].where(TABLE.index < 4), flat=1.0)
    with pytest.warns(KrigingWarning):
        alone = taperkrig.fit(few[["x", "y"]][:4], few["lab"][:4])
        said = " ".join(cokrige(few, ("sensor", "flat")).warnings)
    assert "No spatial structure" in " ".join(alone.warnings) and "'flat' does not help" in said
    assert "No spatial structure" not in said and "the map is constant" not in said


def test_each_of_several_variables_has_its_own_transform(model):
    places = TABLE[["x", "y"]].to_numpy()
    skewed = np.exp(noisy(1.5 * shared(places), 0.1, 4))
    both = cokrige(TABLE.assign(gamma=skewed), ("sensor", "gamma"))
    variables = both.facts()["secondary"]["variables"]
    assert [each["transform"] for each in variables] == ["none", "log"]
    assert correlations(both, 0)[0] < -0.8 and correlations(both, 1)[0] > 0.8
    assert rmse(both.predict(TARGETS), truth(TARGETS)) < rmse(
        model.predict(TARGETS), truth(TARGETS)
    )


def skewed_pair(back):
    """Two variables on the same samples, in step before `back`; and the truth at the last 400."""
    places = 1000 * uniform(600, 2)
    both = noisy(shared(places), 0.7, 5)
    lab, sensor = (back(noisy(both, 0.25, seed)) for seed in (6, 7))
    table = pandas.DataFrame({"x": places[:, 0], "y": places[:, 1], "lab": lab, "sensor": sensor})
    return table.assign(lab=table["lab"].where(table.index < 200)), places[200:], lab[200:]


def test_square_roots_replace_logarithms_that_overshoot_at_high_readings(tmp_path):
    table, targets, values = skewed_pair(lambda scores: np.log1p(np.exp(2 * scores + 1)) + 0.5)
    model, logarithms = cokrige(table), cokrige(table, transform="log")
    assert rmse(model.predict(targets), values) < 0.99 * rmse(logarithms.predict(targets), values)
    assert model.facts()["box_cox_power"] == 0.5 and logarithms.facts()["transform"] == "log"
    assert "best together with the secondary variables" in model.summary()
    model.save(tmp_path / "a.tkm")
    again = taperkrig.load(tmp_path / "a.tkm")
    np.testing.assert_array_equal(again.predict(targets).sd, model.predict(targets).sd)
    assert again.summary() == model.summary()


def test_log_normal_variables_keep_their_logarithms():
    facts = cokrige(skewed_pair(np.exp)[0]).facts()
    assert facts["transform"] == facts["secondary"]["variables"][0]["transform"] == "log"


def test_leaving_rows_out_equals_kriging_without_them(model):
    data = model._fitted.all_observations.take(np.arange(150))
    matrix, hidden = covariance_for(model._fitted.prior).whole(data), np.array([7, 3, 20])
    found = _without(Likelihood.of(matrix.copy(), PatchData.of(data)), hidden)
    kept = np.delete(np.arange(150), hidden)
    design, links = data.design[kept], np.append(matrix[kept, 7], data.design[7])
    system = np.block([[matrix[np.ix_(kept, kept)], design], [design.T, np.zeros((2, 2))]])
    weights = np.linalg.solve(system, links)
    expected = data.values[7] - weights[:-2] @ data.values[kept], matrix[7, 7] - weights @ links
    np.testing.assert_allclose(found, expected, rtol=1e-6)


def test_the_conditional_likelihood_has_the_gradient_that_it_gives(model):
    prior, data = model._fitted.prior, model._fitted.all_observations
    own, given = data.take(np.arange(50)), data.take(np.arange(50, 200))
    scales, joint = UnitScales(prior), JointCovariance(prior, prior.mixing)
    sites = Covariance(prior).sites(own.points)
    patch = ConditionalPatch(PatchData.of(own), sites, given, [1], joint, scales)
    count, generator = len(scales.bands), np.random.default_rng(0)
    start = generator.uniform(0.1, 0.5, count + scales.bands[-1] + 1)

    def evaluate(parameters):
        return patch.evaluate(parameters[:count], parameters[count:, None])

    steps = 1e-6 * np.eye(len(start))
    expected = [(evaluate(start + step)[0] - evaluate(start - step)[0]) / 2e-6 for step in steps]
    np.testing.assert_allclose(evaluate(start)[1], expected, rtol=1e-4, atol=1e-4)


def test_patches_that_are_halved_for_memory_give_nearly_the_same_map(monkeypatch):
    table, targets = survey(), 1000 * uniform(200, 5)
    expected = cokrige(table).predict(targets)
    monkeypatch.setattr(
        "taperkrig.fitting.secondary.neighbourhoods.spare_for_fitting", lambda *_: 0
    )
    found = cokrige(table).predict(targets)
    assert 0 < np.sqrt(np.mean(((found.prediction - expected.prediction) / expected.sd) ** 2)) < 0.5
