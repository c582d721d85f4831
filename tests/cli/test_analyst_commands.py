"""The analyst's subcommands, from file to file."""

import contextlib
import io
import json
import os
import subprocess
import sys
from html.parser import HTMLParser
from pathlib import Path

import geopandas
import numpy as np
import pandas
import pytest
import rasterio
import shapely
from layers import CORNER, UTM, frame, read_map, surface, survey, write_raster
from models import awkward, model_of
from pyproj import Transformer
from rasterio import Affine

import taperkrig
from taperkrig.cli import main
from taperkrig.io.read.formats import open_raster
from taperkrig.io.read.layer import Source
from taperkrig.jobs.inputs.rasters import RasterSampler
from taperkrig.runtime.run import Run

COORDINATES, VALUES = survey(120)
VALUES = VALUES + np.random.default_rng(1).standard_normal(120)
GRID = "--extent 500000 5000000 501000 5001000 --cell-size 100"
TO_DEGREES = Transformer.from_crs(UTM, "EPSG:4326", always_xy=True)


def run(line, status=0):
    """Standard output if the command succeeds, and else standard error."""
    out, errors = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(errors):
        assert main(line.split()) == status, errors.getvalue()
    return errors.getvalue() if status else out.getvalue()


def bands(path):
    with rasterio.open(path) as raster:
        return dict(zip(raster.descriptions, raster.read().reshape(raster.count, -1)))


@pytest.fixture(scope="module")
def model():
    return taperkrig.fit(COORDINATES, VALUES, crs=UTM)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch, model):
    monkeypatch.chdir(tmp_path)
    frame(COORDINATES, VALUES).to_file("points.gpkg")
    model.save("m.tkm")


def test_fit_then_predict_is_krige():
    run("fit points.gpkg -o a.tkm --transform log")
    run("predict a.tkm -o a.tif --sd a_sd.tif")
    run("krige points.gpkg -o b.tif --sd b_sd.tif --transform log")
    for suffix in (".tif", "_sd.tif"):
        assert np.array_equal(read_map("a" + suffix).values, read_map("b" + suffix).values)
    assert json.loads(run("info a.tkm --json"))["transform"] == "log"
    assert "120 points" in run("info a.tkm")


def test_every_kind_of_raster_agrees_with_the_model(model):
    risk = "--threshold 55 60 --exceedance p.tif --quantile 0.9 --quantiles q.tif"
    draws = "--realisations 3 --simulations s.tif --seed 2"
    run(f"predict m.tkm {GRID} -o a.tif {risk} --components c.tif {draws}")
    centres = read_map("a.tif").centres
    expected = model.predict(centres)
    assert bands("p.tif")["p_above_60"] == pytest.approx(expected.exceedance(60), abs=1e-6)
    assert bands("q.tif")["quantile_0.9"] == pytest.approx(expected.quantile(0.9))
    assert sum(bands("c.tif").values()) == pytest.approx(expected.prediction)
    assert bands("s.tif")["realisation_3"] == pytest.approx(model.simulate(centres, 3, seed=2)[2])


def test_points_get_the_same_as_columns(model):
    run("predict m.tkm --at points.gpkg -o a.csv --threshold 55 --components --realisations 1")
    table = pandas.read_csv("a.csv")
    assert list(table)[3:] == [
        "prediction",
        "sd",
        "p_above_55",
        "trend",
        "medium_scale",
        "small_scale",
        "realisation_1",
    ]
    assert table["p_above_55"].to_numpy() == pytest.approx(
        model.predict(COORDINATES).exceedance(55)
    )


def test_a_cell_average_is_the_mean_over_its_polygon_in_any_crs():
    run(f"predict m.tkm {GRID} --cell-average -o a.tif --sd sd.tif")
    x, y = read_map("a.tif").centres[[3, 45]].T
    shapes = [*shapely.box(x - 50, y - 50, x + 50, y + 50), None]
    parcels = geopandas.GeoDataFrame({"name": ["=a", "b", "c"]}, geometry=shapes, crs=UTM)
    parcels.to_crs("EPSG:4326").to_file("parcels.gpkg")
    run("predict m.tkm --over parcels.gpkg -o means.gpkg --threshold 55")
    means = geopandas.read_file("means.gpkg")
    assert means["name"].tolist() == ["=a", "b", "c"] and means.geom_type[0] == "Polygon"
    assert np.isnan(means["prediction"][2])
    for column, path in (("prediction", "a.tif"), ("sd", "sd.tif")):
        expected = read_map(path).values.ravel()[[3, 45]]
        assert means[column][:2].to_numpy() == pytest.approx(expected, abs=0.02)
    with pytest.warns(taperkrig.KrigingWarning, match="1 polygons have no mean"):
        assert taperkrig.predict("m.tkm", over=parcels).sd[:2] == pytest.approx(
            means["sd"][:2], rel=0.01
        )


@pytest.mark.filterwarnings("ignore:One cell covers")
def test_global_cell_averages_are_weighted_by_area():
    model = model_of("sphere")
    taperkrig.predict(model, "a.tif", extent=(150, 30, 210, 90), cell_size=60, cell_average=True)
    x, height = np.random.default_rng(0).uniform([150, 0.5], [210, 1], (40_000, 2)).T
    expected = model.predict(np.column_stack([x, np.degrees(np.arcsin(height))])).prediction.mean()
    assert read_map("a.tif").values[0, 0] == pytest.approx(expected, abs=0.015)


def ripple(longitude, latitude):
    return np.sin(4000 * longitude) * np.cos(3000 * latitude)


def write_ripple():
    """In degrees, with a hole."""
    west, south = TO_DEGREES.transform(*(CORNER - 50))
    x, y = np.meshgrid(*[(np.arange(700) + 0.5) * 2.5e-5] * 2)
    values = ripple(west + x, south + 0.0175 - y)
    values[400:460, 200:260] = -9999
    transform = Affine(2.5e-5, 0, west, 0, -2.5e-5, south + 0.0175)
    return write_raster("ripple.tif", values, transform, "EPSG:4326", -9999)


def test_a_raster_is_sampled_in_its_own_crs(model):
    (band,) = open_raster(Source(write_ripple())).values()
    raster = RasterSampler(band.for_points_in(model._fitted.sample.crs, "", Run()), "", (), Run())
    places = np.vstack([survey(2000)[0], CORNER - 500, [np.nan, 0]])
    found = raster.at(places, nearest=False)
    known = np.isfinite(found)
    assert not known[-2:].any() and 0.96 < known.mean() < 0.99
    error = abs(found - ripple(*TO_DEGREES.transform(*places.T)))[known]
    assert np.quantile(error, 0.99) < 0.003


def test_covariate_rasters_shape_the_map_which_is_unsure_where_one_has_no_data():
    def truth(places):
        north = places[:, 1] > CORNER[1] + 500
        return surface(places) + 5 * ripple(*TO_DEGREES.transform(*places.T)) + 7 * north

    write_ripple()
    write_raster(
        "zone.tif",
        np.array([[20], [10]], "uint8"),
        Affine(1000, 0, CORNER[0], 0, -500, CORNER[1] + 1000),
    )
    frame(COORDINATES, truth(COORDINATES)).to_file("c.gpkg")
    rasters = "--covariate-raster ripple ripple.tif --covariate-raster zone zone.tif"
    run(f"fit c.gpkg -o c.tkm {rasters} --categorical zone")
    run(f"predict c.tkm {GRID} -o a.tif --sd sd.tif {rasters}")
    found, sd = read_map("a.tif"), read_map("sd.tif").values.ravel()
    errors, is_gap = abs(found.values.ravel() - truth(found.centres)), sd > 2
    assert 0 < is_gap.sum() < 7 and np.all(errors[is_gap] < 3 * sd[is_gap])
    assert np.mean(errors[~is_gap]) < 0.2
    effects = json.loads(run("info c.tkm --json"))["coefficients"]
    assert [effect["estimate"] for effect in effects] == pytest.approx([5, 7, None], abs=0.1)
    assert "needs the covariate ripple" in run("predict c.tkm -o b.tif", 2)
    assert "no field 'ripple'" in run("predict c.tkm --at points.gpkg -o b.csv", 2)


def test_fields_give_covariates_and_errors():
    soil = np.where(np.arange(120) % 2, "clay", "sand")
    points = frame(COORDINATES, VALUES + 9 * (soil == "sand")).assign(soil=soil, error=1.0)
    targets = frame(CORNER + np.full((4, 2), 500), np.zeros(4)).assign(
        SOIL=["clay", "sand", "peat", None]
    )
    targets.to_file("targets.gpkg")
    with pytest.warns(taperkrig.KrigingWarning, match="2 targets have no prediction"):
        found = taperkrig.krige(
            points, "zinc", at="targets.gpkg", covariate="soil", error_field="error"
        )
    assert found.prediction[1] - found.prediction[0] == pytest.approx(9, abs=0.6)
    assert found.model.facts()["nugget_sd"] < 0.7


def test_a_covariate_far_outside_its_measured_range_draws_a_warning():
    points = frame(COORDINATES, VALUES).assign(height=np.arange(120.0))
    with pytest.warns(taperkrig.KrigingWarning, match="height reaches -9999"):
        taperkrig.krige(points, "zinc", at=points[:2].assign(height=[5, -9999]), covariate="height")


def test_tiles_outside_the_mask_stay_blank_in_every_product(model):
    mask = geopandas.GeoSeries([shapely.box(*CORNER, *(CORNER + 10))], crs=UTM).to_frame("geometry")
    grid = {"extent": [*CORNER, *(CORNER + [1100, 20])], "cell_size": 2, "mask": mask}
    taperkrig.predict(model, components="c.tif", simulations="s.tif", **grid)
    taperkrig.predict(model, "a.tif", cell_average=True, **grid)
    for path in ("a.tif", "c.tif", "s.tif"):
        assert np.isfinite(read_map(path).values).sum() == 25


def test_validation_gives_json_and_residuals(model):
    scores = json.loads(run("validate m.tkm --json -o r.gpkg --scheme blocks --folds 3"))
    residuals = geopandas.read_file("r.gpkg")
    assert residuals.crs == UTM and set(residuals["fold"]) == {1, 2, 3}
    assert scores["mae"] == pytest.approx(residuals["residual"].abs().mean())
    assert residuals["observed"].to_numpy() == pytest.approx(VALUES)


def test_compare_ranks_by_crps(model):
    ranking = json.loads(run("compare points.gpkg --json --folds 2"))["ranking"]
    crps = {scores["method"]: scores["crps"] for scores in ranking}
    assert len(crps) == 4 and list(crps.values()) == sorted(crps.values())
    assert crps["auto"] == pytest.approx(model.validate("k-fold", folds=2).scores["crps"])


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.sources, self.text = [], [], ""
        self.feed(Path(path).read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.sources += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        self.text += data


def test_the_report_is_self_contained_and_keeps_names_as_text():
    name = '<script>"é"</script>'
    values = pandas.Series(np.r_[np.nan, np.exp(VALUES[1:] / 4)], name=name)
    with pytest.warns(taperkrig.KrigingWarning):
        taperkrig.fit(COORDINATES, values, covariates={"<b>": COORDINATES[:, 0] % 7}).save("a.tkm")
    run("report a.tkm -o a.html")
    page = Page("a.html")
    assert not {"script", "b"} & set(page.tags) and name in page.text
    assert "Skipped 1 of 120" in page.text and "Transform: log, since" in page.text
    assert len(page.sources) == 5 and all(each.startswith("data:") for each in page.sources)


def test_a_constant_field_goes_through_every_tool():
    frame(COORDINATES, np.full(120, 7.0)).to_file("flat.gpkg")
    run("fit flat.gpkg -o a.tkm --transform box-cox")
    run("report a.tkm -o a.html")
    run(f"predict a.tkm {GRID} --simulations s.tif --threshold 6 7 --exceedance p.tif")
    run(f"predict a.tkm {GRID} --cell-average -o a.tif")
    assert (read_map("s.tif").values == 7).all() and read_map("a.tif").values == pytest.approx(7)
    assert [set(band) for band in bands("p.tif").values()] == [{1}, {0}]
    assert json.loads(run("validate a.tkm --json"))["rmse"] == 0


@pytest.mark.parametrize(
    "line, message",
    [
        ("predict m.tkm", "Set --output"),
        ("predict points.gpkg -o a.tif", "not a TaperKrig model"),
        ("predict absent.tkm -o a.tif", "Cannot read the model"),
        ("predict m.tkm -o a.tif --threshold 5", "--exceedance"),
        ("predict m.tkm --quantiles a.tif --quantile 95", "between 0 and 1"),
        ("predict m.tkm --simulations a.tif --realisations 501", "1 to 500"),
        ("predict m.tkm --components a.tif --cell-average", "cannot be combined"),
        ("predict m.tkm --simulations a.tif --exact", "cannot be combined"),
        ("predict m.tkm -o a.tif --components a.tif", "Two outputs"),
        ("predict m.tkm --over points.gpkg -o a.csv", "no polygons"),
        ("predict m.tkm --over points.gpkg --at points.gpkg -o a.csv", "cannot be combined"),
        ("predict m.tkm -o a.tif --covariate-raster x absent.tif", "does not exist"),
        ("fit points.gpkg -o m.tkm", "exists"),
        ("fit points.gpkg -o a.tif", "a.tkm"),
        ("fit points.gpkg -o a.tkm --covariate zinc", "cannot explain itself"),
        ("fit points.gpkg -o a.tkm --categorical soil", "not a covariate"),
        ("report m.tkm -o m.tkm --overwrite", "is an input"),
        ("validate m.tkm --scheme k-fold --folds 121", "only 120"),
        ("validate m.tkm --scheme other", "leave-one-out"),
        ("compare points.gpkg --methods other", "lasso-em"),
    ],
)
def test_mistakes_are_named_and_leave_nothing(line, message):
    assert message in run(line, 2)
    assert sorted(os.listdir()) == ["m.tkm", "points.gpkg"]


def test_the_tools_need_only_numpy_and_scipy():
    script = """
import sys, pathlib
sys.modules.update(dict.fromkeys("sklearn matplotlib pandas pyproj rasterio shapely".split()))
import numpy
import taperkrig
from taperkrig.analysis import comparison
from taperkrig.jobs.outputs.averages import polygon_means
from taperkrig.runtime.run import Run
model = taperkrig.load("m.tkm")
taperkrig.report(model, "a.html")
polygon_means(model._predictor, [[model._fitted.sample.coordinates[:3]]], Run())
model.simulate(model._fitted.sample.coordinates)
"""
    subprocess.run([sys.executable, "-c", script], check=True)
    assert os.path.exists("a.html")


def test_awkward_values_go_from_a_table_to_every_result():
    line = ["L" + str(number % 3) for number in range(120)]
    table = {
        "x": COORDINATES[:, 0],
        "y": COORDINATES[:, 1],
        "zinc": awkward(VALUES / 6),
        "run": line,
    }
    pandas.DataFrame(table).to_csv("a.csv", index=False)
    run(f"fit a.csv --field zinc --crs {UTM} --bounds none 70 --track run -o a.tkm")
    facts = json.loads(run("info a.tkm --json"))
    assert facts["bounds"] == {"low": None, "high": 70} and facts["tracks"]["count"] == 3
    assert facts["below_limits"] == table["zinc"].count("<50") > 10
    assert facts["at_bounds"] == table["zinc"].count("70.000") > 10
    assert facts["outlier_rows"] == [5] and "real feature: 1 (rows 5)" in run("info a.tkm")

    assert "without those the RMSE is" in run("validate a.tkm -o residuals.csv")
    residuals = pandas.read_csv("residuals.csv")
    assert np.flatnonzero(residuals["outlier"]).tolist() == [3]
    assert (residuals["censored"] == [-1 * (text == "<50") for text in table["zinc"]]).all()
    run("report a.tkm -o a.html")
    assert all(
        t in Page("a.html").text for t in ("Row 5 holds -400", "Crosses are outliers", "Tracks")
    )

    run(f"predict a.tkm {GRID} --cell-average -o m.tif --quantile 0.01 0.99 --quantiles q.tif")
    low, high = bands("q.tif").values()
    assert (low <= high).all() and 69.9 < high.max() <= 70
