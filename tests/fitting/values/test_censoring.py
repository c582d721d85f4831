"""Values that are known only as limits, and their pseudo-observations."""

import numpy as np
import pytest
from dense_reference import joint_covariance
from fields import noisy, surface, uniform
from scipy.stats import norm, truncnorm

import taperkrig
from taperkrig.fitting.values.censoring import filled, likeliest_gaussian, pseudo_observation

pytestmark = pytest.mark.filterwarnings("ignore::taperkrig.KrigingWarning")


def as_text(values, low=-np.inf, high=np.inf):
    """As a laboratory writes them. `low` may differ from row to row."""
    rows = zip(values.tolist(), np.broadcast_to(low, len(values)).tolist())
    return [f"<{a}" if v < a else f">{high}" if v > high else str(v) for v, a in rows]


@pytest.mark.parametrize("side", [-1, 1])
@pytest.mark.parametrize("limit", [-9.0, -1.0, 2.0, 4.5, 14.0])
def test_a_pseudo_observation_teaches_what_the_limit_does(limit, side):
    mean, variance = np.array([2.0]), np.array([2.25])
    value, error = pseudo_observation(mean, variance, np.array([limit]), np.array([side]))
    ends = (-np.inf, (limit - 2) / 1.5) if side < 0 else ((limit - 2) / 1.5, np.inf)
    cut = truncnorm(*ends, loc=2, scale=1.5)
    gain = variance / (variance + error)
    assert mean + gain * (value - mean) == pytest.approx(cut.mean(), abs=1e-6)
    assert variance * (1 - gain) == pytest.approx(cut.var(), rel=0.025)


def test_the_likeliest_gaussian_sees_past_the_limits():
    values = norm.ppf((np.arange(4000) + 0.5) / 4000, 5, 2)
    sides = (values > 8).astype(int) - (values < 5)
    assert likeliest_gaussian(values.clip(5, 8), sides) == pytest.approx((5, 2), abs=0.02)
    spread = filled(np.exp(values.clip(5, 8)), sides)
    assert np.sort(np.log(spread)) == pytest.approx(values, abs=0.06)


def dense_propagation(model):
    """The standardised pseudo-observations, by plain sequential expectation propagation."""
    fitted, layer = model._fitted, model._fitted.standardised
    data, rows = fitted.observations, layer.pseudo_observations.rows
    bare = type(data)(**{**vars(data), "error_variance": 0 * data.error_variance})
    prior = joint_covariance(fitted.covariance, bare, data.points[:1])[0] + 1e4
    sites, sides = layer.row_of[rows], fitted.sample.censoring[rows]
    limits = (layer.transform.forward(fitted.sample.values[rows]) - layer.centre) / layer.scale
    values, errors = data.values.copy(), np.zeros(len(data))
    values[sites], errors[sites] = limits, 1.0
    for _ in range(25):
        precision = np.linalg.inv(prior + np.diag(errors))
        own = precision.diagonal()[sites]
        mean, variance = values[sites] - (precision @ values)[sites] / own, 1 / own - errors[sites]
        new, error = pseudo_observation(mean, variance, limits, sides)
        weight = 0.5 / error + 0.5 / errors[sites]
        values[sites] = (0.5 * new / error + 0.5 * values[sites] / errors[sites]) / weight
        errors[sites] = 1 / weight
    return prior, values, errors


@pytest.mark.parametrize("count", [150, 900], ids=["one group", "several groups"])
def test_the_pseudo_observations_are_those_of_dense_propagation(count):
    points = uniform(count)
    values = noisy(surface(points, 0.2, 1.0), 0.25)
    model = taperkrig.fit(points, as_text(values, -0.4, 1.2), transform="none")
    prior, expected, errors = dense_propagation(model)
    data = model._fitted.observations

    def kriged(values, errors):
        return prior @ np.linalg.solve(prior + np.diag(errors), values)

    difference = kriged(data.values, data.error_variance) - kriged(expected, errors)
    assert np.sqrt(np.mean(difference**2)) < 0.03
    assert np.sqrt(np.mean((kriged(expected, errors) - data.values.clip(-0.4, 1.2)) ** 2)) > 0.2


def test_limits_that_differ_by_row_lose_little_against_the_true_values():
    points = uniform(1300)
    values = np.exp(3 + noisy(surface(points, 0.2, 1.0), 0.25))
    limits = np.random.default_rng(4).choice([8.0, 15.0, 30.0], 600)
    model = taperkrig.fit(points[:600], as_text(values[:600], limits))
    whole = taperkrig.fit(points[:600], values[:600])
    facts, truth = model.facts(), values[600:]
    assert facts["below_limits"] == np.sum(values[:600] < limits) > 150
    assert (facts["transform"], facts["bounds"]["low"]) == ("log", 0)
    found, best = (each.predict(points[600:]) for each in (model, whole))
    errors = [np.std(np.log(each.quantile(0.5) / truth)) for each in (found, best)]
    assert errors[0] < 1.2 * errors[1]
    assert abs(np.mean(np.log(found.quantile(0.5) / truth))) < 0.08
    assert 0.91 < np.mean((truth > found.quantile(0.025)) & (truth < found.quantile(0.975))) < 0.98


@pytest.mark.parametrize(
    "options",
    [{}, {"transform": "log"}, {"transform": "box-cox"}, {"transform": "normal-score"},
     {"method": "taper"}, {"method": "low-rank"}, {"covariance": "spherical"}],
    ids=str,
)  # fmt: skip
def test_the_map_is_under_the_limit_where_every_sample_is(options):
    points = uniform(80)
    values = noisy(8 * points[:, 0] - 3, 0.1)
    model = taperkrig.fit(points, as_text(values, 0.5), **options)
    found = model.predict(points[points[:, 0] < 0.3] + 0.01).prediction
    assert found.min() >= 0 and found.max() < 0.5


def test_the_map_passes_an_upper_limit_and_exact_does_not_pin_it_there():
    points = uniform(120)
    values = noisy(100 + 200 * points[:, 0], 3)
    model = taperkrig.fit(points, as_text(values, high=220))
    assert model.facts()["above_limits"] == np.sum(values > 220)
    found = model.predict(points, exact=True)
    assert (found.prediction[points[:, 0] > 0.75] > 230).all() and found.sd[values > 220].all()
    assert (found.prediction == values)[values <= 220].all()


def test_validation_counts_no_error_where_the_prediction_is_beyond_the_limit():
    points = uniform(100)
    values = noisy(8 * points[:, 0] - 3, 0.1)
    found = taperkrig.fit(points, as_text(values, 0.5)).validate()
    assert (found.censored == -1 * (values < 0.5)).all()
    assert not found.residual[points[:, 0] < 0.3].any() and found.scores["rmse"] < 0.15


def test_limits_alone_are_refused():
    with pytest.raises(taperkrig.InputError, match=r"only a limit, such as <0\.5.*Add points"):
        taperkrig.fit(uniform(20), ["<0.5"] * 19 + ["<1"])
