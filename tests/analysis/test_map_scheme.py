"""The scheme `map`, against dense kriging and against the map's true error."""

import warnings
from functools import cache

import numpy as np
import pytest
from dense_reference import joint_covariance
from fields import city, fitted, noisy, rmse, surface, tracks, uniform
from models import model_of
from scipy.spatial.distance import cdist

import taperkrig
from taperkrig.analysis.distance_matching import matched_tests

LAYOUTS = {"tracks": tracks(1200), "city": city(120, 1500), "even": uniform(300)}


@cache
def surveyed(layout):
    """A model, cells all over its map, and new measurements there."""
    points = LAYOUTS[layout]
    cells = points.min(axis=0) + np.ptp(points, axis=0) * uniform(3000, 9)
    values = noisy(surface(np.vstack([points, cells]), 0.1, 1.0), 0.03)
    return fitted(points, values[: len(points)]), cells, values[len(points) :]


@pytest.mark.parametrize("layout", ["tracks", "city"])
def test_held_out_points_lie_as_far_from_the_data_as_the_cells(layout):
    model, cells, _ = surveyed(layout)
    places = model._fitted.standardised.locations.coordinates
    tests = matched_tests(model._fitted, 0)
    found = [cdist(places[[test.row]], places[test.kept]).min() for test in tests]
    levels = [0.25, 0.5, 0.75, 0.9]
    expected = np.quantile(cdist(cells, places).min(axis=1), levels)
    assert np.quantile(found, levels) == pytest.approx(expected, rel=0.1)


@pytest.mark.parametrize("kind", ["small", "stretched", "sphere"])
def test_it_matches_dense_kriging_from_all_the_points_outside_the_radius(kind):
    model = model_of(kind)
    data, scale = model._fitted.observations, model._fitted.standardised.scale
    among = joint_covariance(model._fitted.covariance, data, data.points[:1])[0]
    among += 1e5 * data.design @ data.design.T  # a flat prior on the trend
    found, row_of = model.validate("map"), model._fitted.standardised.row_of
    places = model._fitted.standardised.space.embed(
        model._fitted.standardised.locations.coordinates
    )
    differences = []
    for test in matched_tests(model._fitted, 0)[::20]:
        kept = cdist(places[[test.row]], places)[0] >= test.radius * (1 - 1e-9)
        weights = np.linalg.solve(among[np.ix_(kept, kept)], among[kept, test.row])
        sd = scale * np.sqrt(among[test.row, test.row] - weights @ among[kept, test.row])
        residual = scale * (data.values[test.row] - weights @ data.values[kept])
        assert found.sd[row_of == test.row] == pytest.approx(sd, rel=0.03)
        differences.append((found.residual[row_of == test.row] - residual) / sd)
    assert np.mean(np.square(differences)) < 0.01  # of the mean squared error


@pytest.mark.parametrize("layout", ["tracks", "city"])
def test_it_tells_the_error_of_the_map_where_leave_one_out_flatters(layout):
    model, cells, truth = surveyed(layout)
    error = rmse(model.predict(cells), truth)
    assert model.validate("map").scores["rmse"] == pytest.approx(error, rel=0.3)
    with pytest.warns(taperkrig.KrigingWarning, match="Leave-one-out flatters this map"):
        found = model.validate()
    assert found.scheme == "leave-one-out" and found.scores["rmse"] < error / 2


def test_on_an_even_survey_the_schemes_agree_and_nothing_is_said():
    model = surveyed("even")[0]
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        usual, of_map = model.validate().scores, model.validate("map").scores
    assert of_map["points"] == 300
    assert of_map["rmse"] == pytest.approx(usual["rmse"], rel=0.15)


def test_the_report_leads_with_it(tmp_path):
    model = surveyed("tracks")[0]
    taperkrig.report(model, tmp_path / "a.html")
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    row = page.index("<td>map</td>")
    assert row < page.index("<td>leave-one-out</td>")
    assert f"<td>{model.validate('map').scores['rmse']:.4g}</td>" in page[row : row + 60]


def test_a_class_that_is_held_out_whole_is_counted_and_not_scored():
    points = tracks(600)
    soil = np.where(np.arange(600) == 5, "peat", "clay")
    known = {"covariates": {"soil": soil[:200]}, "covariate_effect": "linear"}
    model = taperkrig.fit(points[:200], surface(points[:200]), **known)
    with pytest.warns(taperkrig.KrigingWarning, match="1 points are not scored"):
        found = model.validate("map")
    assert np.flatnonzero(np.isnan(found.prediction)).tolist() == [5]
