"""Lone wrong values are set aside and named. Real highs are not."""

import warnings

import numpy as np
import pytest
from fields import global_surface, globe, noisy, rmse, surface, uniform
from scipy.spatial.distance import cdist

import taperkrig
from taperkrig.data.codes import are_codes

pytestmark = pytest.mark.filterwarnings("ignore::taperkrig.KrigingWarning")


def waves(points):
    return 10 + 2.5 * np.sin(7 * points[:, 0]) + 2.5 * np.cos(6 * points[:, 1])


def outliers_of(model):
    return [row - 1 for row in model.facts()["outlier_rows"]]


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    "wrong",
    [{4: 80}, {4: -40}, {4: 2000, 18: 2000}, {4: 999}, {4: -1, 9: -1}, {4: -3.4e38}],
    ids=str,
)
def test_wrong_values_among_thirty_leave_the_map_as_it_is_without_them(wrong, seed):
    points, targets, rows = uniform(30, seed), uniform(200, 9), sorted(wrong)
    points[4], points[18] = [0.2, 0.3], [0.8, 0.7]
    values = noisy(waves(points), 0.1, seed)
    best = taperkrig.fit(np.delete(points, rows, 0), np.delete(values, rows)).predict(targets)
    values[rows] = list(wrong.values())
    model = taperkrig.fit(points, values)
    assert outliers_of(model) == rows
    dropped = taperkrig.fit(points, values, outliers="drop")
    assert outliers_of(dropped) == rows and rmse(dropped.predict(targets), best.prediction) < 0.25
    reach = np.sort(cdist(points[rows], np.delete(points, rows, 0)))[:, [4]]
    is_away = (cdist(points[rows], targets) > reach).all(axis=0)
    assert is_away.mean() > 0.5
    assert rmse(model.predict(targets[is_away]), best.prediction[is_away]) < 0.25
    named = ", ".join(str(row + 1) for row in rows)
    assert any(f"rows {named})" in text or f"Row {named} " in text for text in model.warnings)


def test_frequent_spikes_cost_almost_nothing():
    points, generator = uniform(2000), np.random.default_rng(5)
    truth = surface(points, 0.15, 1.5)
    values, rows = noisy(truth[:1500], 0.15), np.sort(generator.choice(1500, 45, replace=False))
    clean = taperkrig.fit(points[:1500], values).predict(points[1500:], filter_noise=True)
    values[rows] += generator.choice([-1, 1], 45) * generator.uniform(4, 30, 45)
    model = taperkrig.fit(points[:1500], values)
    assert outliers_of(model) == rows.tolist() and model.facts()["transform"] == "none"
    found = model.predict(points[1500:], filter_noise=True)
    is_away = cdist(points[1500:], points[rows]).min(axis=1) > 0.012  # half the points' spacing
    errors = [np.mean((v.prediction - truth[1500:])[is_away] ** 2) ** 0.5 for v in (found, clean)]
    assert is_away.mean() > 0.95 and errors[0] < 1.05 * errors[1]
    assert np.quantile(found.sd / clean.sd, 0.8) < 1.1


@pytest.mark.parametrize("count", [30, 60, 200])
@pytest.mark.parametrize(
    "shape", [lambda z: z, lambda z: np.exp(1.2 * z)], ids=["normal", "skewed"]
)
def test_ordinary_values_are_seldom_outliers(shape, count):
    found = []
    for seed in range(6):
        points = uniform(count, seed)
        found += outliers_of(taperkrig.fit(points, shape(noisy(surface(points, seed=seed), 0.3))))
    assert len(found) <= 1  # one layer in a hundred should have one


def test_a_hot_spot_that_neighbours_support_stays_a_peak():
    points = np.vstack([[[0.5, 0.5], [0.53, 0.5], [0.5, 0.46], [0.47, 0.53]], uniform(100)])
    values = noisy(waves(points), 0.2) + 300 * np.exp(-np.sum((points - 0.5) ** 2, 1) / 0.04**2)
    model = taperkrig.fit(points, values)
    assert not outliers_of(model) and model.predict([[0.5, 0.5]]).prediction > 150


def test_a_dropped_value_is_smoothed_away_with_a_warning_that_says_how_to_keep_it():
    points, values = uniform(60), noisy(np.full(60, 25.0), 5)
    values[7] = 600
    with pytest.warns(taperkrig.KrigingWarning, match=r"Row 8 holds 600.*smoothed away.*to keep"):
        model = taperkrig.fit(points, values, outliers="drop")
    assert model.predict(points[7:8]).prediction < 35
    exact = model.predict(points, exact=True)
    assert (exact.prediction == values).all() and exact.quantile(0.1)[7] == 600
    kept = taperkrig.fit(points, values, outliers="keep")
    mapped = kept.predict(points[7:8]).prediction.item()
    assert not outliers_of(kept) and mapped > 40
    assert any(f"the map gives {mapped:.3g}. The rest is smoothed" in w for w in kept.warnings)
    through = taperkrig.fit(points, values, nugget=0)
    assert through.predict(points[7:8]).prediction == pytest.approx(600, rel=1e-3)


def test_outliers_on_the_sphere_with_covariates_errors_and_repeats():
    places, generator = np.repeat(globe(200), 2, axis=0), np.random.default_rng(0)
    height = np.repeat(generator.random(200), 2)
    values = noisy(global_surface(places) + 0.5 * height, 0.1)
    values[11] = 40
    rows = np.r_[0:400, 11]  # a copy of the wrong row
    model = taperkrig.fit(
        places[rows], values[rows], crs=4326, covariates={"height": height[rows]},
        error=np.full(401, 0.05),
    )  # fmt: skip
    assert outliers_of(model) == [11, 400]
    found = model.predict(places[11:12], covariates={"height": height[11:12]})
    assert found.prediction == pytest.approx(values[10], abs=0.3) and found.sd < 0.5


def test_validation_marks_the_outliers_and_scores_the_others_apart():
    points = uniform(80)
    values = noisy(waves(points), 0.1)
    values[5] = 500
    model = taperkrig.fit(points, values)
    for scheme in ("leave-one-out", "k-fold"):
        found = model.validate(scheme, folds=3)
        assert np.flatnonzero(found.outlier).tolist() == [5] and found.scores["outliers"] == 1
        assert found.scores["rmse"] > 50 and found.scores["rmse_without_outliers"] < 0.7


@pytest.mark.parametrize(
    ("values", "codes"),
    [
        ([0.31, 0.52, 4.17, 22.95, -1, 130.42], [-1]),
        ([110, 115, 130, 131, 800, -1, -1], [-1]),
        ([-1, 0, 1, 2, 3, 2, 1], []),
        ([-1, -0.4, 0.31, 1.27, 2.93], []),
        ([5, 7, 12, 999], [999]),
        ([120.5, 450.2, 710.8, 1500.3, 999, 999, 999], [999]),
        ([120, 450, 999, 710, 1500], []),
    ],
)
def test_a_code_is_a_usual_number_that_stands_apart(values, codes):
    values = np.array(values, dtype=float)
    assert np.unique(values[are_codes(values, None)]).tolist() == codes


def test_a_spike_beyond_the_bound_is_not_taken_for_a_value_on_it():
    points = uniform(150)
    values = np.maximum(noisy(10 * points[:, 0] - 4, 0.3), 0)
    values[(row := int(np.argmin(points[:, 0])))] = -50
    facts = taperkrig.fit(points, values).facts()
    assert facts["outlier_rows"] == [row + 1] and facts["bounds"]["low"] == 0


def test_a_code_does_not_rule_out_the_logarithm_or_the_bound():
    points = uniform(150)
    values = np.exp(1.2 * noisy(surface(points, 0.2, 1.0), 0.2))
    values[[3, 50, 90]] = -1
    facts = taperkrig.fit(points, values).facts()
    assert (facts["transform"], facts["bounds"]["low"]) == ("log", 0)
    assert facts["outlier_rows"] == [4, 51, 91]


@pytest.mark.parametrize(
    ("turn", "middle", "warned"),
    [(360, 0, True), (2 * np.pi, 0, True), (360, 180, False), (-360, 180, True)],
)
def test_directions_that_cross_the_seam_get_a_warning(turn, middle, warned):
    points = uniform(50)
    degrees = middle + 8 * noisy(waves(points) - 10, 0.3)
    values = (degrees + 180) % 360 - 180 if turn < 0 else degrees % 360 * turn / 360
    texts = taperkrig.fit(points, values).warnings
    assert any("compass directions" in t and "sine and the cosine" in t for t in texts) == warned


def test_values_that_merely_span_a_circle_get_none():
    points = uniform(300)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        taperkrig.fit(points, noisy(360 * points[:, 0], 20).clip(0.5, 359.5), transform="none")
