"""Bounds, the ties on them, and the choice of a transform."""

import numpy as np
import pytest
from fields import global_surface, globe, noisy, surface, uniform
from scipy.special import expit

import taperkrig
from taperkrig.fitting.values import pilot

pytestmark = pytest.mark.filterwarnings("ignore::taperkrig.KrigingWarning")

POINTS, TARGETS = uniform(300), uniform(400, 5)
FIELD = surface(np.vstack([POINTS, TARGETS]), 0.15, 1.0)
SCORES = noisy(FIELD - FIELD.mean(), 0.3)


def everything_said_of(model, targets=TARGETS):
    """Predictions, far quantiles and realisations, of measurements and of the surface."""
    found = [model.predict(targets, filter_noise=each) for each in (False, True)]
    drawn = [model.simulate(targets, 3, filter_noise=each) for each in (False, True)]
    ends = [each.quantile(level) for each in found for level in (0.001, 0.999)]
    return np.vstack([*(each.prediction for each in found), *ends, *drawn])


@pytest.mark.parametrize("transform", ["auto", "none", "log", "box-cox", "normal-score"])
def test_all_results_keep_within_the_bounds(transform):
    values = 100 * expit(2 * SCORES[:300])
    free = everything_said_of(taperkrig.fit(POINTS, values, transform="none"))
    assert free.min() < 0 and free.max() > 100
    held = everything_said_of(taperkrig.fit(POINTS, values, transform=transform, bounds=(0, 100)))
    assert 0 <= held.min() < 2 and 98 < held.max() <= 100


@pytest.mark.parametrize(
    ("values", "options", "bounds"),
    [
        (np.exp(SCORES), {}, (0, None)),
        (np.exp(SCORES), {"bounds": (None, None)}, (None, None)),
        (np.exp(SCORES), {"bounds": ("none", 500)}, (None, 500)),
        (np.exp(SCORES), {"transform": "none"}, (None, None)),
        (np.exp(SCORES) - 1, {}, (None, None)),
        (50 + SCORES, {}, (None, None)),
        (np.round(50 + SCORES), {}, (None, None)),
        (np.clip(50 + 40 * SCORES, 5, 100), {}, (5, 100)),
    ],
)
def test_the_bounds_that_the_values_show(values, options, bounds):
    found = taperkrig.fit(POINTS[:150], values[:150], **options).facts()["bounds"]
    assert (found["low"], found["high"]) == bounds


@pytest.mark.parametrize("transform", ["auto", "normal-score"])
@pytest.mark.parametrize("spread", [0.0, 0.5], ids=["two values", "a gap"])
def test_where_every_sample_is_zero_the_map_is_zero(transform, spread):
    points = uniform(120)
    values = np.where(points[:, 0] < 0.4, 0, noisy(np.full(120, 12.0), spread))
    model = taperkrig.fit(points, values, transform=transform)
    bare, cropped = (model.predict(uniform(99, 3) * [0.25, 1] + [x, 0]) for x in (0, 0.6))
    assert bare.prediction.mean() < 0.12 and not bare.quantile(0.8).any()
    assert cropped.prediction.mean() == pytest.approx(12, abs=0.25)


def test_rain_keeps_its_total_and_its_chance_of_a_dry_day():
    rain = np.maximum(SCORES - 0.2, 0) ** 2
    model = taperkrig.fit(POINTS, rain[:300])
    assert model.facts()["at_bounds"] == np.sum(rain[:300] == 0)
    found = model.predict(TARGETS)
    assert found.prediction.mean() == pytest.approx(rain[300:].mean(), rel=0.12)
    wet = found.exceedance(0)
    assert wet.mean() == pytest.approx(np.mean(rain[300:] > 0), abs=0.04)
    assert np.mean(rain[300:][wet < 0.05] > 0) < 0.04 and np.sum(wet < 0.05) > 60
    assert (model.predict(POINTS, exact=True).prediction == rain[:300]).all()


def test_values_outside_the_bounds_are_counted_or_refused():
    values = np.r_[-3, -1.5, 10 + SCORES[2:100]]
    with pytest.warns(taperkrig.KrigingWarning, match=r"2 values lie outside `bounds` \(rows 1, 2"):
        taperkrig.fit(POINTS[:100], values, bounds=(0, None), outliers="keep")
    with pytest.raises(taperkrig.InputError, match="Most values lie outside `bounds`"):
        taperkrig.fit(POINTS[:100], values, bounds=(0, 1))


@pytest.mark.parametrize("bounds", [(5, 1), (1, 1), 3, (0, 1, 2), (0, "much"), (np.nan, 1)])
def test_impossible_bounds_are_refused(bounds):
    with pytest.raises(taperkrig.InputError, match="`bounds` is .*; it must be"):
        taperkrig.fit(POINTS, SCORES[:300], bounds=bounds)


@pytest.mark.parametrize(
    ("shape", "kinds"),
    [
        (lambda z: 20 + z, ["none"]),
        (lambda z: np.exp(1.2 * z), ["log"]),
        (lambda z: -np.exp(z), ["normal-score"]),
        (lambda z: expit(3 * z) - 0.5, ["normal-score"]),
    ],
)
def test_the_choice_suits_the_values_and_the_summary_says_why(shape, kinds):
    values = shape(SCORES)
    model = taperkrig.fit(POINTS, values[:300])
    assert model.facts()["transform"] in kinds
    assert f"Transform: {kinds[0]}, since " in model.summary()
    errors = model.predict(TARGETS).prediction - values[300:]
    assert abs(errors.mean()) < 0.08 * values.std()


def test_forty_skewed_samples_mostly_get_a_transform_and_gaussian_ones_rarely():
    def transformed(shape):
        layers = [
            (points := uniform(40, s), noisy(surface(points, seed=s), 0.3, s)) for s in range(8)
        ]
        return sum(taperkrig.fit(p, shape(v)).facts()["transform"] != "none" for p, v in layers)

    assert transformed(lambda z: np.exp(1.2 * z)) >= 7 and transformed(lambda z: 20 + z) <= 1


def test_the_choice_on_the_sphere_with_a_covariate():
    places, height = globe(300), np.random.default_rng(1).random(300)
    values = np.exp(noisy(global_surface(places), 0.2) + 2 * height)
    facts = taperkrig.fit(places, values, crs=4326, covariates={"height": height}).facts()
    assert facts["transform"] == "log"
    assert facts["coefficients"][0]["estimate"] == pytest.approx(2, abs=0.3)


@pytest.mark.parametrize(
    "options",
    [{"covariance": "spherical"}, {"nugget": 0.1}, {"trend": "none"}, {"method": "taper"}],
    ids=str,
)
def test_a_model_that_the_user_fixes_takes_the_values_as_they_are(options):
    values = np.r_[900, np.exp(SCORES[1:100])]
    found, plain = (
        taperkrig.fit(POINTS[:100], values, **options, **more).predict(TARGETS)
        for more in ({}, {"transform": "none", "outliers": "keep"})
    )
    assert (found.prediction == plain.prediction).all() and (found.sd == plain.sd).all()


def test_a_gaussian_layer_needs_no_pilot_and_gets_the_plain_model(monkeypatch):
    monkeypatch.delattr(pilot, "Pilot")
    points = uniform(1200)
    values = noisy(surface(points, 0.1), 0.3)
    found, plain = (
        taperkrig.fit(points, values, **options).predict(TARGETS).prediction
        for options in ({}, {"transform": "none", "outliers": "keep"})
    )
    assert (found == plain).all()


def test_the_order_of_the_rows_does_not_matter():
    values = np.r_[1e6, np.maximum(SCORES[1:300], 0) ** 2]
    order = np.random.default_rng(0).permutation(300)
    first, second = (taperkrig.fit(POINTS[r], values[r]) for r in (np.arange(300), order))
    assert first.facts()["outlier_rows"] == [1]
    assert first.predict(TARGETS).prediction == pytest.approx(second.predict(TARGETS).prediction)


def test_on_contour_lines_the_summary_does_not_claim_a_trial():
    points = uniform(30_000)
    levels = surface(points, 0.15, 1.5) / 0.5
    is_on_a_line = abs(levels - np.round(levels)) < 0.03
    model = taperkrig.fit(points[is_on_a_line], np.exp(0.5 * np.round(levels[is_on_a_line])))
    assert "Transform: none, since held-out points cannot judge one" in model.summary()
