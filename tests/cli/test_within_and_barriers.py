"""Shores and walls, from a file to every kind of result."""

import geopandas
import numpy as np
import pandas
import pytest
import shapely
from layers import CORNER, UTM, frame, read_map, refusal, succeed
from shapely.affinity import translate
from shores import BANKS, FAULT, LAKE, SPIT, sampled, truth

import taperkrig
from taperkrig import InputError, KrigingWarning
from taperkrig.cli import main

PLACES, VALUES = sampled(120)
POINTS = frame(PLACES + CORNER, VALUES)
AT_BANKS = frame(BANKS + CORNER, [0, 0])


def layer(*shapes):
    moved = [shape and translate(shape, *CORNER) for shape in shapes]
    return geopandas.GeoDataFrame(geometry=moved, crs=UTM)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    POINTS.to_file("a.gpkg")
    layer(LAKE).to_file("lake.gpkg")


@pytest.fixture(scope="module")
def model():
    return taperkrig.fit(PLACES + CORNER, VALUES, crs=UTM, within=layer(LAKE))


def assert_banks_differ(points=POINTS, **options):
    found = taperkrig.krige(points, "zinc", at=AT_BANKS, **options).prediction
    np.testing.assert_allclose(found, truth(BANKS), atol=0.6)


def test_the_map_fills_the_lake_and_a_pond_without_points_is_blank():
    layer(LAKE, shapely.box(1100, 0, 1200, 100)).to_crs(4326).to_file("two.geojson")
    said = succeed("a.gpkg", "--within", "two.geojson", "-o", "a.tif", "--cell-size", 20,
                   "--extent", *CORNER, *CORNER + [1200, 1000])  # fmt: skip
    found = read_map("a.tif")
    places, values = found.centres - CORNER, found.values.ravel()
    np.testing.assert_array_equal(np.isfinite(values), shapely.contains_xy(LAKE, *places.T))
    assert np.sqrt(np.nanmean((values - truth(places)) ** 2)) < 0.25
    assert "hold no point, and are left blank: 1" in said and "that they stop is" in said


@pytest.mark.parametrize("name", ["wall.csv", "wall.xlsx", "wall.shp"])
def test_a_barrier_comes_from_a_table_or_from_a_layer_in_any_crs(name):
    table = pandas.DataFrame({"name": ["a, b"], "shape": layer(FAULT).geometry.to_wkt()})
    if name.endswith("shp"):
        layer(SPIT).to_crs(3857).to_file(name)
    else:
        table.to_csv(name, sep=";") if name.endswith("csv") else table.to_excel(name)
    assert_banks_differ(barriers=name)


def test_points_in_degrees_are_kriged_round_both_kinds_at_once():
    box = layer(shapely.box(0, 0, 1000, 1000))
    assert_banks_differ(POINTS.to_crs(4326), within=box, barriers=layer(FAULT, None))


def test_points_ashore_and_on_a_wall_are_counted_and_explained():
    odd = np.array([[483.0, 700], [1200, 500], [200, 100]])
    frame(np.vstack([PLACES, odd]) + CORNER, [*VALUES, *truth(odd)]).to_file("odd.gpkg")
    layer(shapely.LineString([(150, 100), (250, 100)])).to_file("wall.gpkg")
    said = succeed("odd.gpkg", "--within", "lake.gpkg", "--barriers", "wall.gpkg",
                   "--at", "odd.gpkg", "-o", "a.csv")  # fmt: skip
    for words in ("just outside --within", "(rows 121)", "they lie outside --within", "(rows 123)",
                  "lie on a line of --barriers", "1 targets have no prediction"):  # fmt: skip
        assert words in said
    found = pandas.read_csv("a.csv")["prediction"]
    assert found.isna().tolist() == [False] * 121 + [True, False]


def test_a_saved_model_needs_no_shore_for_its_means_risks_and_simulations(model):
    model.save("a.tkm")
    parcels = shapely.box(400, 800, 510, 1000), shapely.box(400, 800, 480, 1000), SPIT.buffer(-5)
    with pytest.warns(KrigingWarning, match="1 polygons have no mean.*rows 3"):
        means = taperkrig.predict("a.tkm", over=layer(*parcels)).prediction
    assert means[0] == pytest.approx(means[1], abs=0.03) and np.isnan(means[2])
    taperkrig.predict("a.tkm", "a.tif", cell_size=20, exceedance="e.tif", threshold=20,
                      simulations="s.tif", realisations=2)  # fmt: skip
    blanks = [np.isnan(read_map(name).values) for name in ("a.tif", "e.tif", "s.tif")]
    assert blanks[0].sum() == 2 * 37 and (blanks[0] == blanks[1:]).all()
    assert read_map("e.tif").values[5, [23, 26]].round(2).tolist() == [1, 0]


@pytest.mark.parametrize("scheme", ["leave-one-out", "map", "k-fold"])
def test_validation_keeps_to_the_water(model, scheme):
    assert model.validate(scheme, folds=3).scores["rmse"] < 0.3


def test_the_report_and_a_transform_work_with_barriers(tmp_path):
    skewed = taperkrig.fit(PLACES + CORNER, np.exp(VALUES - 20), crs=UTM, barriers=layer(FAULT))
    skewed.save("a.tkm")
    assert skewed.facts()["transform"] != "none"
    assert main(["report", "a.tkm", "-o", "a.html"]) == 0
    page = (tmp_path / "a.html").read_text("utf-8")
    assert "that they stop is" in page and "paths that do not cross the barriers" in page
    assert "opposite sides of a barrier" in page


def test_the_memory_budget_counts_what_a_shore_adds():
    taperkrig.fit(PLACES, VALUES, memory=0.452)
    with pytest.raises(InputError, match="needs about .* Raise `memory`"):
        taperkrig.fit(PLACES, VALUES, within=LAKE, memory=0.452)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--within far.gpkg", "--within (600"),
        ("--barriers far.gpkg", "misses the points"),
        ("--within a.gpkg", "holds no polygons"),
        ("--barriers a.gpkg", "holds no lines and no polygons"),
        ("--barriers dot.gpkg", "holds no lines and no polygons"),
        ("--barriers absent.gpkg", "absent.gpkg"),
        ("--within-layer lake", "--within-layer needs --within"),
        ("--within lake.gpkg --method taper", "--within cannot be combined with --method"),
        ("--barriers lake.gpkg --range 50", "--barriers cannot be combined with --range"),
    ],
)
def test_mistakes_are_named(options, words):
    layer(translate(LAKE, 100_000)).to_file("far.gpkg")
    layer(shapely.LineString([(5, 5), (5, 5)])).to_file("dot.gpkg")
    assert words in refusal("a.gpkg", "-o", "a.tif", *options.split())


def test_an_output_never_replaces_the_shore():
    said = refusal(
        "a.gpkg", "--within", "lake.gpkg", "--at", "a.gpkg", "-o", "lake.gpkg", "--overwrite"
    )
    assert "lake.gpkg" in said and len(geopandas.read_file("lake.gpkg")) == 1


def test_a_single_geometry_serves_as_a_layer_does(model):
    single = taperkrig.fit(PLACES + CORNER, VALUES, crs=UTM, within=translate(LAKE, *CORNER))
    found, expected = (each.predict(BANKS + CORNER).prediction for each in (single, model))
    np.testing.assert_array_equal(found, expected)


def test_barriers_over_much_of_the_globe_are_refused():
    with pytest.raises(InputError, match="`within` works on a plane.*projected CRS"):
        taperkrig.fit(PLACES / 20, VALUES, crs=4326, within=[shapely.box(0, 0, 50, 50)])
