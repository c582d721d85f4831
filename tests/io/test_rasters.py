"""Rasters of any format, as points, covariates and masks."""

import gzip

import geopandas
import numpy as np
import pytest
import rasterio
import rasterio.shutil
import shapely
from layers import (
    CORNER,
    UTM,
    frame,
    listening,
    load,
    read_map,
    refusal,
    succeed,
    survey,
    write_raster,
)
from rasterio import Affine
from scipy.io import netcdf_file

import taperkrig
from taperkrig import InputError
from taperkrig.io.crs import parse_crs
from taperkrig.io.read.formats import open_raster
from taperkrig.io.read.layer import Source
from taperkrig.jobs.inputs.rasters import RasterSampler

pytestmark = pytest.mark.filterwarnings("ignore::taperkrig.KrigingWarning")

COORDINATES, VALUES = survey(60)
PLACE = Affine(50, 0, CORNER[0], 0, -50, CORNER[1] + 1000)
GRID = {"extent": [*CORNER, *(CORNER + 1000)], "cell_size": 50, "overwrite": True}
SLOPE = np.add.outer(np.arange(6.0), np.arange(6.0))
HEIGHT = np.random.default_rng(0).uniform(100, 400, (20, 20)).astype("float32")


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    frame(COORDINATES, VALUES).to_file("points.gpkg")


def converted(name, driver):
    cells = np.where(np.arange(36).reshape(6, 6) == 15, -9999, SLOPE)
    rasterio.shutil.copy(write_raster("plain.tif", cells, PLACE, nodata=-9999), name, driver=driver)
    return name


FORMATS = [("a.asc", "AAIGrid"), ("a.txt", "AAIGrid"), ("a.grd", "GSAG"), ("a.grd", "GSBG"),
           ("a.grd", "GS7BG"), ("a.nc", "netCDF"), ("a.grd", "netCDF"), ("a.img", "HFA"),
           ("a.dat", "ENVI")]  # fmt: skip


@pytest.mark.parametrize(("name", "driver"), FORMATS)
def test_any_format_gives_its_cells(name, driver):
    points = load(converted(name, driver), None)
    column, row = ((points.coordinates - CORNER - [25, 975]) / [50, -50]).T
    assert len(points.values) == 35
    np.testing.assert_allclose(points.values, column + row, atol=1e-6)


def test_the_hole_of_a_packed_text_grid_is_filled(saved):
    with open(converted("a.asc", "AAIGrid"), "rb") as file:
        succeed(saved(gzip.compress(file.read()), "b.asc.gz"), "-o", "a.tif")
    np.testing.assert_allclose(read_map("a.tif").values, SLOPE, atol=0.02)


def climate():
    with netcdf_file("climate.nc", "w") as file:
        for name, unit, steps in (("lat", "north", [44, 45, 46]), ("lon", "east", [1, 2, 3, 4])):
            file.createDimension(name, len(steps))
            axis = file.createVariable(name, "d", (name,))
            axis[:], axis.units = steps, f"degrees_{unit}"
        for name, start in (("rain", 0), ("heat", 100)):
            file.createVariable(name, "d", ("lat", "lon"))[:] = start + np.arange(12).reshape(3, 4)
    return "climate.nc"


def test_the_variables_of_a_netcdf_file_are_its_fields():
    with pytest.raises(InputError, match="one of: rain, heat"):
        load(climate(), None)
    for points in (load(climate(), "heat"), load(climate(), None, layer="heat")):
        lon, lat = points.coordinates.T
        np.testing.assert_allclose(points.values, 100 + 4 * (lat - 44) + lon - 1)
        assert points.crs.geographic


@pytest.mark.filterwarnings("ignore::rasterio.errors.NotGeoreferencedWarning")
def test_a_raster_that_lies_nowhere_says_so():
    assert "where it lies" in load(write_raster("a.tif", SLOPE, None, None), None).warnings


def sampler(path, crs=UTM, nodata=()):
    run, said = listening()
    band = next(iter(open_raster(Source(path)).values())).for_points_in(parse_crs(crs), "", run)
    return RasterSampler(band, "height", nodata, run), said.warnings


def with_void(name, nodata):
    cells = HEIGHT.copy()
    cells[:, 15:] = -9999
    return write_raster(name, cells, PLACE, nodata=nodata)


def stations():
    heights = sampler(write_raster("whole.tif", HEIGHT, PLACE))[0].at(COORDINATES, nearest=False)
    return frame(COORDINATES, 20 - 0.02 * heights)


@pytest.mark.parametrize("scale", [1, 0.1])
def test_a_code_is_a_gap_before_anything_is_interpolated(scale):
    places = survey(500)[0]
    for name, nodata in (("tagged.tif", -9999), ("bare.tif", None)):
        with rasterio.open(with_void(name, nodata), "r+") as raster:
            raster.scales = [scale]
    expected = sampler("tagged.tif")[0].at(places, nearest=False)
    named, silence = sampler("bare.tif", nodata=[-9999])
    np.testing.assert_array_equal(named.at(places, nearest=False), expected)
    unnamed, warnings = sampler("bare.tif")
    for _ in "ab":
        unnamed.at(places, nearest=False)
    assert not silence and len(warnings) == 1 and "set `nodata` to -9999" in warnings[0]


def test_a_model_remembers_its_codes_and_predict_takes_more():
    tagged, bare = ({"height": with_void(*each)} for each in (("t.tif", -9999), ("b.tif", None)))
    plain = taperkrig.krige(stations(), output="a.tif", covariate_raster=tagged, **GRID)
    coded = taperkrig.krige(stations(), output="c.tif", covariate_raster=bare, nodata=-9999, **GRID)
    assert coded.skipped == plain.skipped != {}
    coded.model.save("m.tkm")
    taperkrig.predict("m.tkm", "d.tif", covariate_raster=bare, **GRID)
    taperkrig.predict(plain.model, "e.tif", covariate_raster=bare, nodata=-9999, **GRID)
    expected = read_map("a.tif").values
    assert np.isnan(expected[:, 15:]).all() and np.isfinite(expected[:, :15]).all()
    for name in ("c.tif", "d.tif", "e.tif"):
        np.testing.assert_allclose(read_map(name).values, expected, rtol=1e-6)


@pytest.mark.parametrize(("west", "columns"), [(-180, 36), (0, 36), (20, 36), (-185, 37)])
@pytest.mark.parametrize("crs", ["EPSG:4326", None])
def test_a_global_raster_has_no_seam(west, columns, crs):
    centres = west + 5 + 10 * np.arange(columns)
    cells = np.tile(np.sin(np.radians(centres)) + np.cos(np.radians(centres)), (18, 1))
    path = write_raster("globe.tif", cells, Affine(10, 0, west, 0, -10, 90), crs)
    longitudes = np.arange(-360, 400, 0.5)
    found = sampler(path, "EPSG:4326")[0].at(np.c_[longitudes, longitudes / 9], nearest=False)
    np.testing.assert_allclose(
        found, np.interp(longitudes, centres, cells[0], period=360), atol=1e-6
    )


def stack(names=("slope", "height")):
    with rasterio.open("stack.tif", "w", "GTiff", 20, 20, 2, UTM, PLACE, "float32") as raster:
        raster.write(np.stack([HEIGHT.T, HEIGHT]))
        raster.descriptions = names
    return "stack.tif"


@pytest.mark.parametrize(
    ("name", "band"), [("Height", None), ("h", 2), ("h", "HEIGHT"), ("slope", 2)]
)
def test_a_band_is_chosen_by_its_name_or_number_and_remembered(name, band):
    given = {"covariate_raster": {name: stack()}, **GRID}
    bands = band and {name: band}
    model = taperkrig.krige(stations(), output="a.tif", covariate_band=bands, **given).model
    assert model.facts()["coefficients"][0]["estimate"] == pytest.approx(-0.02, abs=1e-4)
    model.save("m.tkm")
    assert f"{name}: from the band height" in taperkrig.load("m.tkm").summary()
    taperkrig.predict("m.tkm", "b.tif", **given)
    np.testing.assert_allclose(read_map("b.tif").values, 20 - 0.02 * HEIGHT, atol=0.01)


def test_a_model_from_before_bands_keeps_the_first():
    given = {"covariate_raster": {"height": stack()}, **GRID}
    model = taperkrig.krige(stations(), output="a.tif", covariate_band="height=1", **given).model
    del model._fitted.details["reading"]
    with pytest.warns(taperkrig.KrigingWarning, match="the first is used"):
        taperkrig.predict(model, "b.tif", **given)
    np.testing.assert_array_equal(read_map("b.tif").values, read_map("a.tif").values)


def test_a_band_in_doubt_is_never_taken_in_silence():
    given = {"covariate_raster": {"h": stack((None, None))}}
    assert "several bands (band_1, band_2)" in load("points.gpkg", **given).warnings
    with pytest.raises(InputError, match="no band '3'.*band_1, band_2"):
        load("points.gpkg", covariate_band="h=3", **given)
    with pytest.raises(InputError, match="names g, which has no raster"):
        load("points.gpkg", covariate_band="g=1", **given)
    assert load(stack(), "2").sample.name == "height"


def test_classes_are_compared_before_the_fit():
    codes = np.tile(np.repeat([11, 41], 10).astype("uint8"), (20, 1))
    given = {
        "covariate": "cover",
        "covariate_raster": {"cover": write_raster("c.tif", codes, PLACE)},
    }
    is_west, points = COORDINATES[:, 0] < CORNER[0] + 500, frame(COORDINATES, VALUES)
    with pytest.raises(InputError, match=r"\(crop, wood\) match none of its raster's \(11, 41\)"):
        load(points.assign(cover=np.where(is_west, "crop", "wood")), **given)
    given["categorical"] = "cover"
    assert "Only 0%" in load(points.assign(cover=np.where(is_west, 41, 11)), **given).warnings
    assert not load(points.assign(cover=np.where(is_west, 11, 41)), **given).warnings


INSIDE = np.zeros((20, 20), dtype=bool)
INSIDE[4:16, 2:18], INSIDE[8:10, 8:12] = True, False


@pytest.mark.parametrize(
    ("cells", "nodata", "driver"),
    [
        (INSIDE.astype("uint8"), 0, "GTiff"),
        (255 * INSIDE.astype("uint8"), None, "GTiff"),
        (np.where(INSIDE, HEIGHT.astype(int) % 3, -9999).astype("int16"), -9999, "AAIGrid"),
        (np.where(INSIDE, 0.0, np.nan), None, "netCDF"),
    ],
)
def test_a_raster_mask_keeps_its_valid_cells(cells, nodata, driver):
    name = {"GTiff": "m.tif", "AAIGrid": "m.asc", "netCDF": "m.nc"}[driver]
    rasterio.shutil.copy(
        write_raster("plain.tif", cells, PLACE, nodata=nodata), name, driver=driver
    )
    succeed("points.gpkg", "-o", "a.tif", "--mask", name, "--cell-size", 50)
    np.testing.assert_array_equal(np.isfinite(read_map("a.tif").values), INSIDE[4:16, 2:18])


def test_a_raster_mask_may_be_in_another_crs():
    cells = np.ones((2, 2), "uint8") - np.eye(2, dtype="uint8")
    write_raster("m.tif", cells, Affine(0.004, 0, 3.002, 0, -0.003, 45.161), "EPSG:4326", 0)
    succeed("points.gpkg", "-o", "a.tif", "--mask", "m.tif", "--cell-size", 10)
    found = read_map("a.tif")
    x, y = (
        geopandas.GeoSeries.from_xy(*found.centres.T, crs=UTM)
        .to_crs(4326)
        .get_coordinates()
        .T.values
    )
    inside = (abs(x - 3.006) < 0.004) & (abs(y - 45.158) < 0.003) & ((x > 3.006) == (y > 45.158))
    np.testing.assert_array_equal(np.isfinite(found.values).ravel(), inside)


def test_an_empty_raster_mask_is_refused():
    write_raster("m.tif", np.zeros((2, 2), "uint8"), PLACE, nodata=0)
    assert "--mask: No cell" in refusal("points.gpkg", "-o", "a.tif", "--mask", "m.tif")


def outlines(*texts):
    lines = shapely.transform(
        shapely.from_wkt([f"LINESTRING ({t})" for t in texts]), CORNER.__add__
    )
    geopandas.GeoDataFrame(geometry=lines, crs=UTM).to_file("shore.shp")
    return "points.gpkg", "-o", "a.tif", "--mask", "shore.shp", "--cell-size", 50


SHORE = "100 200, 900 200, 900 800", "100 200, 100 800, 900 800"
ISLAND = "400 500, 600 500, 600 600, 400 600, 400 500"


@pytest.mark.parametrize("spur", [[], ["0 0, 50 50"]])
def test_closed_lines_are_a_mask_with_holes(spur):
    said = succeed(*outlines(*SHORE, ISLAND, *spur))
    np.testing.assert_array_equal(np.isfinite(read_map("a.tif").values), INSIDE[4:16, 2:18])
    assert ("--mask: Some lines do not close" in said) == bool(spur)


def test_an_open_line_is_no_mask():
    assert "no closed lines" in refusal(*outlines(SHORE[0]))
