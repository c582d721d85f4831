"""The paper's methods from end to end."""

import json
import sys
from dataclasses import replace

import numpy as np
import pytest
from dense_reference import krige_densely

from taperkrig.covariance.random_field import random_field
from taperkrig.data.sample import Sample
from taperkrig.errors import Cancelled, InputError
from taperkrig.fitting.fit import fit_model
from taperkrig.geometry.anisotropy import anisotropy_of
from taperkrig.geometry.crs import Crs
from taperkrig.geometry.sphere import Sphere
from taperkrig.kriging.predictor import Predictor
from taperkrig.model import Model
from taperkrig.options.table import FitOptions
from taperkrig.runtime.run import Run

METHODS = {
    "lasso-em": {"method": "lasso-em"},
    "taper": {"method": "taper"},
    "low-rank": {"method": "low-rank"},
    "fixed-rank": {"method": "low-rank", "basis": "bisquare"},
    "variogram": {"covariance": "exponential"},
}
every_method = pytest.mark.parametrize("method", METHODS.values(), ids=METHODS)
TARGETS = np.random.default_rng(9).random((300, 2))


def surface(points):
    return 20 + 3 * random_field(points, scales=[0.2], variances=[1], smoothness=1)


def survey(count, noise=0.3):
    random = np.random.default_rng(count)
    points = random.random((count, 2))
    return Sample(points, surface(points) + noise * random.standard_normal(count))


def fit(sample, run=None, **options):
    return Model(Predictor(fit_model(sample, FitOptions(**options), run or Run())))


def squared_error(model):
    return np.mean((model.predict(TARGETS).prediction - surface(TARGETS)) ** 2)


def nugget_of(model):
    return model._fitted.covariance.nugget * model._fitted.standardised.scale**2


@pytest.fixture(scope="module")
def fitted():
    sample, ranges = survey(1500, noise=0.05), {"basis_ranges": (0.6, 0.3)}
    return {
        "lasso-em": fit(sample, method="lasso-em", taper_range=0.06, **ranges),
        "taper": fit(sample, method="taper", taper_range=0.06),
        "low-rank": fit(sample, method="low-rank", **ranges),
    }


def test_the_combination_beats_each_of_its_parts(fitted):
    errors = {name: squared_error(model) for name, model in fitted.items()}
    assert errors["lasso-em"] < min(errors["taper"], errors["low-rank"])


@pytest.mark.parametrize("name", ["lasso-em", "taper", "low-rank"])
def test_the_map_is_dense_kriging_with_the_fitted_covariance(fitted, name):
    model = fitted[name]
    found, (mean, sd) = model.predict(TARGETS, filter_noise=True), krige_densely(model, TARGETS)
    np.testing.assert_allclose(
        found.prediction, mean, atol=0.005 * model._fitted.sample.values.std()
    )
    np.testing.assert_allclose(found.sd, sd, rtol=0.01)


def test_the_details_hold_the_path_and_both_selections(fitted):
    model = fitted["lasso-em"]
    details = json.loads(json.dumps(model._fitted.details, allow_nan=False))
    path = details["lasso_path"]
    assert len(path["penalties"]) == len(path["counts"]) == len(path["cv_error"])
    first, last = (path["counts"][path["penalties"].index(penalty)] for penalty in path["chosen"])
    assert 0 < first < last == len(model._fitted.covariance.functions)
    assert details["variogram_model"]["sill"] < details["first_variogram_model"]["sill"]


@every_method
def test_units_and_the_order_of_rows_do_not_matter(method):
    sample = survey(120)
    moved = Sample(1000 * sample.coordinates[::-1] + 5e5, 1e-4 * sample.values[::-1] - 7)
    first = fit(sample, **method).predict(TARGETS)
    second = fit(moved, **method).predict(1000 * TARGETS + 5e5)
    np.testing.assert_allclose(1e4 * (second.prediction + 7), first.prediction, atol=1e-3)
    np.testing.assert_allclose(1e4 * second.sd, first.sd, rtol=1e-3)


@every_method
@pytest.mark.parametrize("count", [3, 5, 30])
@pytest.mark.parametrize("kind", ["field", "line", "noise", "plane", "two values"])
def test_awkward_data_give_a_sound_map(method, count, kind):
    sample = survey(count)
    x = sample.coordinates[:, 0]
    changes = {
        "field": {},
        "line": {"coordinates": np.column_stack([x, 1 - x])},
        "noise": {"values": np.random.default_rng(0).standard_normal(count)},
        "plane": {"values": sample.coordinates @ [2, 1]},
        "two values": {"values": 1.0 * (x == x.max())},
    }
    sample = replace(sample, **changes[kind])
    found = fit(sample, **method).predict(TARGETS)
    assert np.abs(found.prediction - sample.values.mean()).max() < 3 * np.ptp(sample.values)
    assert (found.sd > 0).all() and np.isfinite(found.sd).all()


@every_method
def test_values_that_the_trend_explains_entirely_are_reproduced(method):
    points = survey(60).coordinates
    model = fit(Sample(points, points @ [2, 1]), trend="linear", **method)
    found = model.predict(TARGETS)
    np.testing.assert_allclose(found.prediction, TARGETS @ [2, 1], atol=1e-4)
    assert found.sd.max() < 1e-2


@every_method
def test_pure_noise_gives_a_flat_map_and_a_warning(method):
    sample, said = replace(survey(400), values=np.random.default_rng(0).normal(5, 2, 400)), []
    found = fit(sample, Run(warn=said.append), **method).predict(TARGETS)
    assert found.prediction.std() < 0.1
    assert found.sd.mean() == pytest.approx(2, rel=0.1)
    assert "No spatial structure" in said[0]


@every_method
def test_a_given_nugget_anisotropy_and_trend_are_used(method):
    model = fit(survey(100), nugget=0.2, anisotropy=(30, 2), trend="quadratic", **method)
    assert nugget_of(model) == pytest.approx(0.2)
    assert anisotropy_of(model._fitted.covariance.space) == pytest.approx((30, 2))
    assert model._fitted.observations.design.shape[1] == 6


@pytest.mark.parametrize("method", ["auto", "taper", "lasso-em"])
@pytest.mark.parametrize(
    "given",
    [{"covariance": "cubic"}, {"range": 0.3}, {"sill": 4.0}, {"smoothness": 1.2}]
    + [{"covariance": "gaussian", "range": 0.2, "sill": 4.0, "nugget": 0.1}],
    ids=lambda given: "-".join(given),
)
def test_given_variogram_parameters_are_used(method, given):
    model = fit(survey(60), method=method, **given)
    (component,) = model._fitted.covariance.family("terms")
    term = component.correlation
    found = {
        "covariance": term.kernel,
        "range": term.range,
        "sill": component.variance * model._fitted.standardised.scale**2,
        "smoothness": term.smoothness if term.kernel == "matern" else None,
        "nugget": nugget_of(model),
    }
    assert {name: found[name] for name in given} == pytest.approx(given)


@pytest.mark.parametrize("kind", ["constant", "linear", "quadratic"])
def test_the_selected_trend_is_the_planted_one(kind):
    points = survey(800).coordinates
    x, y = points.T - 0.5
    planted = {"constant": 0, "linear": 8 * x, "quadratic": 8 * x + 30 * y * y}[kind]
    values = planted + random_field(points, scales=[0.03], variances=[1])
    assert fit(Sample(points, values), method="taper", trend="selected")._fitted.trend.kind == kind


def test_without_a_trend_the_map_returns_to_zero():
    model = fit(survey(100), method="taper", trend="none")
    assert model.predict([[9.0, 9.0]]).prediction == pytest.approx(0)


@every_method
def test_repeated_locations_inform_the_nugget(method):
    points = np.repeat(survey(150).coordinates, 6, axis=0)
    values = surface(points) + np.random.default_rng(0).normal(0, 2, len(points))
    assert nugget_of(fit(Sample(points, values), **method)) == pytest.approx(4, rel=0.25)


@every_method
def test_known_errors_improve_the_map_and_stay_out_of_the_nugget(method):
    sample, random = survey(400, noise=0), np.random.default_rng(0)
    errors = random.choice([0.3, 3.0], 400)
    sample = replace(sample, values=sample.values + random.normal(0, errors))
    told, untold = fit(replace(sample, error=errors), **method), fit(sample, **method)
    assert squared_error(told) < squared_error(untold)
    assert nugget_of(told) < nugget_of(untold) / 2


@every_method
def test_the_globe_has_no_seam(method):
    random = np.random.default_rng(0)
    places = np.column_stack(
        [random.uniform(20, 380, 500), np.degrees(np.arcsin(random.uniform(-1, 1, 500)))]
    )
    values = random_field(Sphere().embed(places), scales=[3e6], variances=[1], smoothness=1.5)
    model = fit(Sample(places[50:], values[50:], Crs("", True, "m")), **method)
    assert np.std(model.predict(places[:50]).prediction - values[:50]) < 0.5 * values.std()
    found = model.predict([[179.9999, 10], [-179.9999, 10], [0, 89.9999], [180, 89.9999]])
    np.testing.assert_allclose(found.prediction[::2], found.prediction[1::2], atol=1e-3)


@pytest.mark.parametrize(
    ("options", "named"),
    [
        ({"method": "low-rank", "sill": 1}, "sill"),
        ({"method": "low-rank", "taper_range": 1}, "taper_range"),
        ({"method": "low-rank", "nugget": 0}, "nugget"),
        ({"method": "low-rank", "basis": "bisquare", "basis_kernels": ("cubic",)}, "basis_kernels"),
        ({"method": "taper", "basis_ranges": (1,)}, "basis_ranges"),
        ({"method": "taper", "taper_range": 1e-9}, "taper_range"),
        ({"method": "lasso-em", "levels": 0}, "levels"),
        ({"method": "lasso-em", "basis": "bisquare"}, "basis"),
        ({"taper": "spherical"}, "taper"),
        ({"range": 1, "levels": 2}, "levels"),
        ({"covariance": "cubic", "smoothness": 1}, "smoothness"),
    ],
)
def test_an_option_that_cannot_be_used_is_refused_by_name(options, named):
    with pytest.raises(InputError, match=f"`{named}`"):
        fit(survey(50), **options)


@pytest.mark.parametrize("name", METHODS)
def test_only_the_lasso_needs_scikit_learn(name, monkeypatch):
    for module in ("sklearn", "sklearn.linear_model", "sklearn.exceptions"):
        monkeypatch.setitem(sys.modules, module, None)
    if name in ("lasso-em", "low-rank"):
        with pytest.raises(InputError, match="scikit-learn.*run: pip install scikit-learn$"):
            fit(survey(50), **METHODS[name])
    else:
        assert np.isfinite(squared_error(fit(survey(50), **METHODS[name])))


@every_method
def test_every_method_can_be_cancelled(method):
    reports = []
    with pytest.raises(Cancelled):
        fit(survey(50), Run(is_cancelled=lambda: True, on_progress=reports.append), **method)
    assert not reports


def test_the_lasso_refuses_two_points_even_with_a_given_variogram():
    with pytest.raises(InputError, match="3 or more"):
        fit(survey(2), method="lasso-em", range=0.2, sill=1, nugget=0.1)
