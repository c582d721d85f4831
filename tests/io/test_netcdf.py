"""NetCDF that is read by its own axes and codes, and written in any CRS."""

from pathlib import Path

import netCDF4
import numpy as np
import pyproj
import pytest
import rasterio
from grids import LAT, LAYOUTS, LON, UNEVEN, places_within, tilted, write_grid
from layers import CORNER, load, read_map, refusal, succeed, survey, table_text, write_raster
from rasterio import Affine
from scipy.io import netcdf_file

import taperkrig
from taperkrig import InputError
from taperkrig.io.crs import parse_crs
from taperkrig.io.read.formats import open_raster
from taperkrig.io.read.layer import Source
from taperkrig.jobs.inputs.rasters import RasterSampler
from taperkrig.runtime.run import Run

# The wheel says so beside NumPy 1, and works.
pytestmark = pytest.mark.filterwarnings("ignore:numpy.ndarray size changed")


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("points.csv").write_text(table_text(*survey(40)))


def sampled(path, places, crs="EPSG:4326"):
    (band,) = open_raster(Source(path)).values()
    sampler = RasterSampler(band.for_points_in(parse_crs(crs), "", Run()), "v", (), Run())
    return sampler.at(places, nearest=False)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_cells_lie_where_the_axes_say(layout):
    axes = LAYOUTS[layout]
    points = load(write_grid("a.nc", axes), None)
    assert points.crs.geographic and len(points.values) == len(axes["lon"]) * len(axes["lat"])
    np.testing.assert_allclose(points.values, tilted(*points.coordinates.T))
    places = places_within(axes)
    np.testing.assert_allclose(sampled("a.nc", places), tilted(*places.T), rtol=1e-7)
    assert np.isnan(sampled("a.nc", np.array([[7.0, 58.0], [2.0, 52.0]]))).all()


def test_a_transposed_grid_gives_a_raster_with_north_up():
    succeed(write_grid("a.nc", LAYOUTS["longitude first"]), "-o", "a.tif")
    found = read_map("a.tif")
    assert found.transform == Affine(1, 0, 4.5, 0, -1, 54.5)
    np.testing.assert_allclose(found.values.ravel(), tilted(*found.centres.T), atol=0.1)


def test_axes_without_attributes_are_known_by_their_names():
    points = load(write_grid("a.nc", {"x": LON, "y": LAT}), None)
    assert not points.crs.wkt
    np.testing.assert_allclose(points.values, tilted(*points.coordinates.T))


@pytest.mark.parametrize("east", ["degree_east", "degree_E", "degreesE", "degrees"])
def test_every_spelling_of_degrees_is_wgs_84(east):
    units = {"lon": east, "lat": east.replace("east", "north").replace("E", "N")}
    assert load(write_grid("a.nc", LAYOUTS["plain"], units=units), None).crs.name == "WGS 84"


def test_a_variable_in_a_group_is_read_alike():
    with netCDF4.Dataset("a.nc", "w") as file:
        for name, steps in LAYOUTS["longitude first, square"].items():
            file.createDimension(name, len(steps))
            file.createVariable(name, "f4", (name,))[:] = steps
        file.createGroup("g").createVariable("v", "f8", ("lon", "lat"))[:] = tilted(
            LON[:, None], LAT
        )
    points = load("a.nc", None)
    np.testing.assert_allclose(points.values, tilted(*points.coordinates.T))


@pytest.mark.parametrize("missing", [np.float32(-888.8), np.float32([-888.8, 1e20])])
def test_missing_value_is_no_data_beside_the_fill_value(missing):
    values = np.arange(30, dtype="f4").reshape(5, 6)
    values[0, :3] = -9999, np.min(missing), np.max(missing)
    codes = {"_FillValue": np.float32(-9999), "missing_value": missing, "scale_factor": 0.5}
    write_grid("a.nc", LAYOUTS["plain"], values, **codes)
    assert sorted(load("a.nc", None).values) == (np.arange(3, 30) / 2).tolist()
    assert np.isnan(sampled("a.nc", np.column_stack([LON[:3], [50] * 3]))).all()


def curved():
    columns, rows = np.meshgrid(np.arange(6.0), np.arange(5.0))
    lon, lat = 5 + columns + 0.1 * rows**2, 50 + rows + 0.2 * columns
    with netcdf_file("curved.nc", "w") as file:
        file.createDimension("j", 5)
        file.createDimension("i", 6)
        for name, values in (("nav_lon", lon), ("nav_lat", lat), ("v", tilted(lon, lat))):
            file.createVariable(name, "d", ("j", "i"))[:] = values
        file.variables["nav_lon"].units = "degrees_east"
        file.variables["nav_lat"].units = "degrees_north"
        file.variables["v"].coordinates = "nav_lat nav_lon"
    return "curved.nc"


def test_cells_with_places_of_their_own_are_points_but_no_covariate():
    points = load(curved(), "v")
    assert points.crs.geographic and len(points.values) == 30
    np.testing.assert_allclose(points.values, tilted(*points.coordinates.T))
    with pytest.raises(InputError, match="curved. Warp it"):
        sampled("curved.nc", points.coordinates)


@pytest.mark.parametrize(
    ("axes", "words"),
    [
        ({"lon": LON, "lat": LAT, "time": [0, 1]}, "no map: its dimensions are lon, lat, time"),
        ({"lat": LAT[[0, 2, 1, 3]], "lon": LON}, "not in order"),
    ],
)
def test_what_is_no_grid_is_never_an_image(axes, words):
    with pytest.raises(InputError, match=words):
        load(write_grid("a.nc", axes), "1")


@pytest.mark.parametrize("is_declared", [True, False])
def test_profiles_are_never_an_image(is_declared):
    with netcdf_file("a.nc", "w") as file:
        file.featureType = "profile" if is_declared else ""
        file.createDimension("profile", 5)
        file.createDimension("z", 6)
        for name, unit in (("lon", "degrees_east"), ("lat", "degrees_north")):
            file.createVariable(name, "d", ("profile",))[:] = LAT[:5]
            file.variables[name].units = unit
        file.createVariable("temp", "d", ("profile", "z"))[:] = np.arange(30).reshape(5, 6)
        file.variables["temp"].coordinates = "lon lat"
    with pytest.raises(InputError, match="stations, profiles or tracks"):
        load("a.nc", "temp")


def test_uneven_axes_are_no_template():
    write_grid("a.nc", {"y": CORNER[1] + 200 * UNEVEN, "x": CORNER[0] + 200 * UNEVEN})
    assert "unevenly spaced" in refusal("points.csv", "--like", "a.nc", "-o", "a.tif")


@pytest.mark.parametrize("code", [2056, 21781, 5514, 23700, 8857, 32631, 2263, None])
def test_any_crs_is_written(code):
    for name in ("a.nc", "a.tif"):
        succeed("points.csv", "--cell-size", 90, "-o", name, *(["--crs", code] if code else []))
    found, expected = read_map("a.nc"), read_map("a.tif")
    np.testing.assert_array_equal(found.values, expected.values)
    assert found.transform.almost_equals(expected.transform)
    with netcdf_file("a.nc", mmap=False) as file:
        assert file.variables["prediction"].dimensions == ("y", "x")
        np.testing.assert_allclose(file.variables["x"][:], expected.centres[: found.width, 0])
        if code:
            assert pyproj.CRS(file.variables["crs"].crs_wkt.decode()).to_epsg() == code
            assert hasattr(file.variables["crs"], "grid_mapping_name") == (code in (32631, 2263))
        assert bool(found.crs) == bool(code)


def test_tiles_and_bands_of_a_netcdf_file_fall_into_place():
    model = taperkrig.fit(*survey(40), crs=32631)
    grid = {"extent": [*CORNER, *(CORNER + [1030, 1026])], "cell_size": 2, "quantile": [0.1, 0.9]}
    for name in ("a.nc", "a.tif"):
        taperkrig.predict(model, quantiles=name, **grid)
    with netCDF4.Dataset("a.nc") as file, rasterio.open("a.tif") as raster:
        np.testing.assert_array_equal(file["quantiles"][:, ::-1], raster.read())
        assert (
            file["probability"][:].tolist() == [0.1, 0.9] and "40 points" in file.taperkrig_summary
        )


def test_a_grid_with_south_up_is_written_and_a_rotated_one_refused(monkeypatch):
    south_up = Affine(100, 0, CORNER[0], 0, 100, CORNER[1])
    write_raster("like.tif", np.ones((10, 9)), south_up)
    for name in ("a.nc", "a.tif"):
        succeed("points.csv", "--crs", "EPSG:32631", "--like", "like.tif", "-o", name)
    np.testing.assert_array_equal(read_map("a.nc").values, read_map("a.tif").values[::-1])
    assert read_map("a.nc").bounds == (*CORNER, *(CORNER + [900, 1000]))
    write_raster("like.tif", np.ones((10, 9)), south_up * Affine.rotation(20))
    monkeypatch.setattr("taperkrig.jobs.krige.fit_and_describe", lambda *_: pytest.fail("a fit"))
    assert "rotated" in refusal("points.csv", "--like", "like.tif", "-o", "b.nc")
