"""The sentence that ends a run, against dense kriging and against the map's true error."""

import numpy as np
import pytest
from dense_reference import universal_kriging
from fields import noisy, rmse, surface, tracks, uniform
from layers import UTM, frame, succeed, survey
from models import model_of

import taperkrig
from taperkrig.analysis.distance_matching import Effort, matched_tests, predict_held_out
from taperkrig.cli import main
from taperkrig.runtime.run import Run
from taperkrig.solver.posterior import Posterior


@pytest.mark.parametrize("kind", ["small", "stretched", "sphere", "awkward", "lasso-em"])
def test_held_out_points_are_kriged_as_the_solver_and_dense_algebra_do(kind):
    model = model_of(kind)._fitted
    tests = matched_tests(model, 0, None, Effort(120, 50))
    found = predict_held_out(model, tests, Run())
    for index in range(0, len(tests), 25):
        known, target = (
            model.observations.take(np.r_[rows]) for rows in (tests[index].kept, tests[index].row)
        )
        mean, variance = universal_kriging(model.covariance, known, target.points, target.design)
        assert found[:2, index] == pytest.approx([mean.item(), variance.item()], rel=1e-3, abs=1e-4)
        noise = Posterior(model.covariance, known, Run()).predict(
            target.points, target.design, Run()
        )[2]
        assert found[2, index] == pytest.approx(noise.item())


@pytest.mark.parametrize("points", [tracks(1200), uniform(600)], ids=["tracks", "even"])
def test_it_tells_the_true_error_of_the_map(points):
    cells = uniform(3000, 9)
    values = noisy(surface(np.vstack([points, cells]), 0.1, 1.0), 0.1)
    model, truth = taperkrig.fit(points, values[: len(points)]), values[len(points) :]
    error, quality = rmse(model.predict(cells), truth), model.facts()["quality"]
    assert quality["rmse"] == pytest.approx(error, rel=0.25)
    assert quality["explained"] == pytest.approx(1 - error**2 / truth.var(), abs=0.06)
    assert 0.9 < quality["inside"] / quality["points"] <= 1


def test_one_model_states_one_quality_wherever_it_is_mapped(tmp_path, caplog):
    points = 1000 * uniform(600)
    points = points[abs(points[:, 0] - points[:, 1]) < 150]
    table = frame(points, noisy(surface(points, 100, 1.0), 0.03), UTM)
    field = table.columns[0]
    saved = taperkrig.fit(points, table[field], crs=UTM).facts()["quality"]
    caplog.set_level("INFO", "taperkrig")
    jobs = [{"at": table}, {"clip": True}, {"report": tmp_path / "a.html"}, {}]
    for number, job in enumerate(jobs):
        output = None if "at" in job else tmp_path / f"{number}.tif"
        assert taperkrig.krige(table, field, output, **job).model.facts()["quality"] == saved
        assert ("lie farther out" in caplog.messages[-1]) == (number > 1)


def test_every_run_ends_with_it_and_the_model_keeps_it(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    frame(*survey()).to_file("a.gpkg")
    endings = {succeed("a.gpkg", "-o", "a.tif").splitlines()[-1]}
    for line in ("fit a.gpkg -o a.tkm", "predict a.tkm -o b.tif", "info a.tkm"):
        assert main(line.split()) == 0
        endings.add("".join(capsys.readouterr()).splitlines()[-1])
    (ending,) = endings
    assert ending.startswith("The typical error on the map is") and "of 80 held-out" in ending


def test_a_map_of_noise_ends_with_a_warning(tmp_path):
    frame(survey(150)[0], noisy(np.zeros(150), 1), UTM).to_file(tmp_path / "a.gpkg")
    said = succeed(tmp_path / "a.gpkg", "-o", tmp_path / "a.tif", "--quiet")
    assert said.splitlines()[-1].startswith("warning: The map is little better than the mean")


def test_lone_values_count_unless_dropped_and_skewed_values_are_judged_on_both_scales():
    points = uniform(150)
    values = np.exp(1.5 * noisy(surface(points, 0.2, 1.5), 0.05))
    values[7] = -500
    with pytest.warns(taperkrig.KrigingWarning, match="Row 8"):
        model, dropped = (taperkrig.fit(points, values, outliers=v) for v in ("auto", "drop"))
    quality = dropped.facts()["quality"]
    assert quality["points"] == 149 and quality["median_error"] < quality["rmse"] < 3
    assert "% on the log scale" in dropped.summary().splitlines()[-1]
    counted = model.facts()["quality"]
    assert counted["rmse"] == pytest.approx(500 / 150**0.5, rel=0.02)
    assert counted["without_lone"]["rmse"] == pytest.approx(quality["rmse"])
    assert "Without the lone values (1)" in model.summary().splitlines()[-1]


def test_a_method_that_has_seen_the_points_says_so():
    assert "These figures flatter this method" in model_of("lasso-em").summary()
    assert "flatter" not in model_of("taper").summary()


@pytest.mark.parametrize("unit", [1e-200, 1e200])
def test_it_holds_in_units_that_cannot_be_squared(unit):
    points, values = survey(60)
    usual, extreme = (taperkrig.fit(points, values * u, transform="none") for u in (1, unit))
    expected, found = usual.facts()["quality"], extreme.facts()["quality"]
    assert found["rmse"] / unit == pytest.approx(expected["rmse"], rel=0.01)
    assert found["inside"] == expected["inside"]
    with pytest.raises(taperkrig.InputError, match="too extreme to square"):
        extreme.validate()
