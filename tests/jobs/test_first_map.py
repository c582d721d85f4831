"""Clipping, the rasters' CRS, and the report and the model from one run."""

from pathlib import Path

import geopandas
import numpy as np
import pyproj
import pytest
import shapely
from layers import CORNER, UTM, frame, map_error, read_map, refusal, succeed, surface, survey

import taperkrig
from taperkrig.errors import Cancelled
from taperkrig.geometry.extents import utm_code

COORDINATES, VALUES = survey(150)
IN_L = ((COORDINATES - CORNER) < 400).any(axis=1)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    frame(COORDINATES, VALUES).to_file("utm.gpkg")
    frame(COORDINATES, VALUES).to_crs(4326).to_file("gps.gpkg")
    frame(COORDINATES[IN_L], VALUES[IN_L]).to_file("l.gpkg")


def to_utm(crs):
    transformer = pyproj.Transformer.from_crs(crs, UTM, always_xy=True)
    return lambda centres: np.column_stack(transformer.transform(*centres.T))


def files():
    return sorted(path.name for path in Path().iterdir() if path.suffix != ".gpkg")


def test_clipping_only_blanks_cells_and_makes_room_for_the_margin():
    succeed("l.gpkg", "--cell-size", 10, "-o", "whole.tif")
    assert "outside the outline" in succeed("l.gpkg", "--cell-size", 10, "-o", "a.tif", "--clip")
    whole, clipped = read_map("whole.tif"), read_map("a.tif")
    assert np.isfinite(whole.values).all() and clipped.bounds.left < whole.bounds.left - 20
    is_blank = np.isnan(clipped.values)
    assert is_blank.ravel()[((clipped.centres - CORNER) > 680).all(axis=1)].all()
    assert is_blank[[0, -1]].mean() > 0.8  # the margin is not cut off
    row, column = np.rint((np.array(whole.bounds) - clipped.bounds)[[3, 0]] / [-10, 10]).astype(int)
    shared = clipped.values[row:, column:][: whole.height, : whole.width]
    assert shared[np.isfinite(shared)] == pytest.approx(whole.values[np.isfinite(shared)], abs=1e-3)


@pytest.mark.parametrize("grid", [{"cell_size": 400}, {"cell_size": "30m", "output_crs": 4326}])
def test_no_point_loses_its_own_cell(grid):
    taperkrig.krige("l.gpkg", "zinc", "a.tif", clip=True, **grid)
    raster = read_map("a.tif")
    places = geopandas.read_file("l.gpkg").to_crs(raster.crs).get_coordinates().to_numpy()
    columns, rows = np.floor(~raster.transform * tuple(places.T)).astype(int)
    assert np.isfinite(raster.values[rows, columns]).all()


def test_metres_on_degrees_choose_the_utm_zone_and_say_so():
    assert "UTM zone 31N (EPSG:32631)" in succeed("gps.gpkg", "--cell-size", "20m", "-o", "a.tif")
    raster = read_map("a.tif")
    assert (raster.crs.to_epsg(), raster.transform.a) == (32631, 20) and map_error("a.tif") < 0.3
    succeed("gps.gpkg", "--cell-size", 0.001, "-o", "b.tif")
    assert read_map("b.tif").crs.to_epsg() == 4326


@pytest.mark.parametrize(
    ("crs", "size", "side"),
    [(2154, "20m", 20), (4326, 0.0005, 0.0005), (3857, 40, 40), (3035, None, 5)],
)
def test_any_output_crs_holds_the_same_surface(crs, size, side):
    model = taperkrig.fit(COORDINATES, VALUES, crs=UTM)
    taperkrig.predict(model, "a.tif", output_crs=crs, cell_size=size)
    raster = read_map("a.tif")
    assert (raster.crs.to_epsg(), raster.transform.a) == (crs, side)
    assert map_error("a.tif", to_utm(crs)) < 0.5


def test_an_extent_may_be_in_either_crs_and_a_mask_in_any():
    half = geopandas.GeoSeries([shapely.box(*CORNER, *(CORNER + [500, 1000]))], crs=UTM)
    ways = (
        {"extent": half.total_bounds},
        {"extent": half.to_crs(4326).total_bounds},
        {"mask": half.to_crs(2154).to_frame("geometry")},
    )
    for way in ways:
        taperkrig.krige("gps.gpkg", "zinc", "a.tif", cell_size="20m", overwrite=True, **way)
        assert read_map("a.tif").bounds == pytest.approx(half.total_bounds, abs=21)


@pytest.mark.parametrize(
    ("corners", "code"),
    [
        ([[138.8, -34.5], [138.9, -34.4]], "EPSG:32754"),
        ([[179.5, 10], [-179, 11]], "EPSG:32601"),
        ([[266.0, 42], [266.1, 42]], "EPSG:32615"),
        ([[-120, 30], [-70, 50]], None),
        ([[10, 85], [11, 86]], None),
    ],
)
def test_the_zone(corners, code):
    assert utm_code(np.array(corners, float)) == code


def test_a_layer_too_wide_for_a_zone_stays_in_degrees_and_says_so():
    frame((COORDINATES - CORNER) / 20, VALUES, 4326).to_file("wide.gpkg")
    assert "stays in degrees" in succeed("wide.gpkg", "--cell-size", "111.2km", "-o", "a.tif")
    assert read_map("a.tif").transform.a == pytest.approx(1, rel=1e-3)


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--output-crs nonsense", "--output-crs: 'nonsense' is not a known CRS"),
        ("--output-crs EPSG:4326 --like utm.gpkg", "cannot be combined with --like"),
        ("--output-crs +proj=ortho\t+lon_0=180", "outside the area that --output-crs can show"),
        ("--output-crs EPSG:4326 --extent 0 0 1 1", "misses the points"),
        ("--clip --at utm.gpkg", "--clip is for rasters"),
        ("--report a.pdf", "name it .html"),
        ("--save-model b.tif", "name it b.tkm"),
        ("--report a.html --save-model a.html", "Two outputs"),
        ("--save-model a.tif", "Two outputs"),
        ("--save-model utm.gpkg", "is an input"),
        ("--report absent/a.html", "does not exist"),
    ],
)
def test_a_mistake_is_refused_before_the_fit(flags, message):
    said = refusal("utm.gpkg", "-o", "a.tif", *flags.split(" "))
    assert message in said and "Variogram" not in said and not files()


def test_points_without_a_crs_cannot_be_reprojected():
    with pytest.raises(taperkrig.InputError, match="The points have no CRS"):
        taperkrig.predict(taperkrig.fit(COORDINATES, VALUES), "a.tif", output_crs=UTM)


def test_one_run_gives_the_map_its_report_and_its_model():
    grid = ["--cell-size", "20m", "--clip"]
    said = succeed("gps.gpkg", *grid, "-o", "a.tif", "--report", "a.html", "--save-model", "a.tkm")
    page = Path("a.html").read_text("utf-8")
    assert said.splitlines()[-1] in page and "The axes are in WGS 84 / UTM zone 31N" in page
    assert page.split("<figure>")[1].count("<circle") == 150
    assert taperkrig.load("a.tkm").summary().endswith(said.splitlines()[-1])
    taperkrig.predict("a.tkm", "b.tif", cell_size="20m", clip=True)
    np.testing.assert_allclose(read_map("b.tif").values, read_map("a.tif").values, rtol=1e-6)
    assert "a.html exists" in refusal("gps.gpkg", "-o", "c.tif", "--report", "a.html")


def test_they_go_with_predictions_at_points_too():
    targets = frame(CORNER + [[500, 500]], [0])
    result = taperkrig.krige("utm.gpkg", "zinc", at=targets, report="a.html", save_model="a.tkm")
    assert result.prediction == pytest.approx(surface(CORNER + [[500, 500]]), abs=0.1)
    assert [path.name for path in result.paths] == files() == ["a.html", "a.tkm"]


def test_a_run_that_stops_at_the_map_leaves_neither():
    def stop(done):
        if done > 0.99:
            raise Cancelled

    with pytest.raises(Cancelled):
        taperkrig.krige(
            "utm.gpkg", "zinc", "a.tif", report="a.html", save_model="a.tkm", progress=stop
        )
    assert not files()
