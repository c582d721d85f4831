"""What the fit finds of secondary variables."""

import numpy as np
import pandas
import pytest
from fields import coverage, noisy, rmse, surface, uniform
from inside import covariance_of, fitted_of
from sensors import cokrige, shared, survey, truth

import taperkrig
from taperkrig import KrigingWarning
from taperkrig.covariance.sparse_part import SparsePart
from taperkrig.solver.dense_kriging import DenseKriging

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


def test_log_normal_variables_keep_their_logarithms():
    facts = cokrige(skewed_pair(np.exp)[0]).facts()
    assert facts["transform"] == facts["secondary"]["variables"][0]["transform"] == "log"


def test_leaving_rows_out_equals_kriging_without_them(model):
    data = fitted_of(model).all_observations.take(np.arange(150))
    matrix, hidden = SparsePart(covariance_of(model)).whole(data), np.array([7, 3, 20])
    errors, covariance = DenseKriging.of(matrix.copy(), data.design, data.values).left_out(hidden)
    kept = np.delete(np.arange(150), hidden)
    design, links = data.design[kept], np.append(matrix[kept, 7], data.design[7])
    system = np.block([[matrix[np.ix_(kept, kept)], design], [design.T, np.zeros((2, 2))]])
    weights = np.linalg.solve(system, links)
    expected = data.values[7] - weights[:-2] @ data.values[kept], matrix[7, 7] - weights @ links
    np.testing.assert_allclose([errors[0], covariance[0, 0]], expected, rtol=1e-6)


def test_matrices_that_are_not_kept_for_lack_of_memory_give_the_same_map(model, monkeypatch):
    monkeypatch.setattr("taperkrig.fitting.auto.likelihood.spare_for_fitting", lambda *_: 0)
    found, expected = cokrige(TABLE).predict(TARGETS), model.predict(TARGETS)
    np.testing.assert_allclose([found.prediction, found.sd], [expected.prediction, expected.sd])
