"""Cokriging, from a file to every kind of result."""

import json

import geopandas
import numpy as np
import pandas
import pytest
import shapely
from layers import CORNER, UTM, read_map, refusal, succeed
from sensors import cokrige, survey, truth

import taperkrig
from taperkrig.cli import main

TABLE = survey(readings=250)
TABLE[["x", "y"]] += CORNER
GRID = "--crs", UTM, "--cell-size", 50, "--extent", *CORNER, *CORNER + 1000
READINGS = geopandas.GeoDataFrame(
    TABLE[["sensor"]][40:], geometry=shapely.points(TABLE[["x", "y"]][40:].to_numpy()), crs=UTM
)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    TABLE.to_csv("both.csv", index=False)
    TABLE[["x", "y", "lab"]][:50].to_csv("lab.csv", index=False)


@pytest.fixture(scope="module")
def model():
    return cokrige(TABLE, crs=UTM)


def assert_map_is_that_of(model):
    found = read_map("a.tif")
    expected = model.predict(found.centres)
    assert np.max(abs(found.values.ravel() - expected.prediction) / expected.sd) < 0.02


def test_rows_without_the_main_value_count_and_are_no_fault(model):
    said = succeed("both.csv", "--secondary", "sensor", "-o", "a.tif", *GRID)
    assert_map_is_that_of(model)
    assert "Secondary variable sensor: 250 points, correlation -0." in said
    assert "Gain over kriging alone" in said and "warning" not in said


def test_another_layer_may_have_any_crs(model):
    for name in ("old", "new"):
        READINGS.to_crs(4326).to_file("readings.gpkg", layer=name)
    given = "lab.csv", "-o", "a.tif", *GRID, "--secondary-layer"
    assert "readings.gpkg|layername=NAME" in refusal(*given, "readings.gpkg", "sensor")
    succeed(*given, "readings.gpkg|layername=new", "sensor")
    assert_map_is_that_of(model)


def test_python_takes_a_frame_and_by_default_maps_as_far_as_the_readings_go():
    west = TABLE[:50].query(f"x < {CORNER[0] + 600}")
    taperkrig.krige(west, "lab", "a.tif", crs=UTM, secondary_layer=[(READINGS, "sensor")])
    found = read_map("a.tif")
    east = found.centres[:, 0] > CORNER[0] + 800
    errors = found.values.ravel()[east] - truth(found.centres[east] - CORNER)
    assert np.isfinite(errors).mean() > 0.7 and np.nanstd(errors) < 2


def test_a_faulty_reading_is_counted_under_its_own_name():
    table = TABLE.astype({"sensor": object})
    table.loc[100, "sensor"], table.loc[101, "sensor"] = "broken", 9000
    table.to_csv("rough.csv", index=False)
    said = succeed("rough.csv", "--secondary", "sensor", "-o", "a.tif", *GRID)
    lines = [line for line in said.splitlines() if "sensor" in line]
    assert any("'broken'" in line and "102" in line for line in lines)
    assert any("103" in line for line in lines)
    found = read_map("a.tif")
    assert np.std(found.values.ravel() - truth(found.centres - CORNER)) < 1.6


@pytest.mark.parametrize("scheme", ["map", "k-fold", "blocks"])
def test_validation_holds_out_only_the_main_values(model, scheme):
    found = model.validate(scheme, folds=2)
    assert len(found.prediction) == 50 and found.scores["rmse"] < 0.6 * TABLE["lab"].std()


def test_the_saved_model_tells_of_it_and_a_name_stays_text(tmp_path, capsys):
    table = TABLE.rename(columns={"sensor": "<b>ec"}).assign(lab=np.exp(TABLE["lab"] / 3 - 9))
    cokrige(table, ["<b>ec"], crs=UTM).save("a.tkm")
    assert main(["info", "a.tkm", "--json"]) == 0
    facts = json.loads(capsys.readouterr().out)
    assert facts["transform"] == "log" and facts["secondary"]["gain"] > 0.2
    assert main(["report", "a.tkm", "-o", "a.html"]) == 0
    page = (tmp_path / "a.html").read_text("utf-8")
    assert "cokriged with &lt;b&gt;ec" in page and "<b>ec" not in page
    assert main(["predict", "a.tkm", "--at", "lab.csv", "-o", "a.csv"]) == 0
    assert pandas.read_csv("a.csv")["prediction"].min() > 0


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--field lab --secondary-layer far.csv blank", "in the secondary variable 'blank'"),
        ("--secondary ec", "no field 'ec'"),
        ("--field lab --secondary lab", "lab cannot explain itself"),
        ("--secondary sensor --covariate sensor", "sensor is in both"),
        ("--field lab --secondary-layer lab.csv ec", "no field 'ec'"),
        ("--field lab --secondary-layer far.csv sensor", "misses the points"),
        ("--field lab --secondary-layer absent.csv ec", "absent.csv"),
        ("--secondary sensor --method taper", "--secondary cannot be combined with --method"),
    ],
)
def test_mistakes_are_named(options, words):
    TABLE.assign(x=TABLE["x"] + 100_000, blank=np.nan).to_csv("far.csv", index=False)
    assert words in refusal("both.csv", "-o", "a.tif", *options.split())
