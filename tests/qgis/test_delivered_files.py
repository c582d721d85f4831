"""NetCDF, times, qualifiers and band series are in QGIS what they are in the command."""

import json
import os
import time

import numpy as np
import pytest
from grids import LAYOUTS, places_within, tilted, write_grid
from osgeo import gdal
from qgis.core import QgsRasterLayer, QgsVectorLayer
from qgis_support import SOUTH, WEST, krige, memory_layer, points, raster, run, saved
from scipy.io import netcdf_file


def fitted(layer, folder, **parameters):
    from taperkrig_qgis.core.storage.reader import read_model

    run("fit", layer, OUTPUT=str(folder / "a.tkm"), **parameters)
    return read_model(folder / "a.tkm").sample


def refusal(stock_qgis, **parameters):
    """In its own process: PyQGIS keeps a raised error's layers until after QGIS has ended."""
    given = (f"{name}={value}" for name, value in parameters.items())
    done = stock_qgis("qgis_process", "run", "taperkrig:krige", "--", "FIELD=zinc", *given)
    assert done.returncode == 1
    return done.stderr


@pytest.mark.parametrize("code", [2056, 5514, 8857, 32631])
def test_netcdf_is_written_in_any_crs(tmp_path, code):
    for name in ("a.nc", "a.tif"):
        krige(points(), CRS=f"EPSG:{code}", OUTPUT=str(tmp_path / name))
    found, expected = raster(tmp_path / "a.nc"), raster(tmp_path / "a.tif")
    np.testing.assert_array_equal(found.values, expected.values)
    assert found.geotransform == pytest.approx(expected.geotransform)
    assert QgsRasterLayer(str(tmp_path / "a.nc")).crs().authid() == f"EPSG:{code}"
    if code == 32631:
        with netcdf_file(tmp_path / "a.nc", mmap=False) as file:
            assert file.variables["crs"].grid_mapping_name == b"transverse_mercator"
            assert file.variables["crs"].longitude_of_central_meridian == 3


@pytest.mark.parametrize(("width", "height"), [(50, 900), (900, 50)])
def test_a_single_row_or_column_keeps_its_place_in_netcdf(tmp_path, width, height):
    extent = f"{WEST},{WEST + width},{SOUTH},{SOUTH + height} [EPSG:32631]"
    for name in ("a.nc", "a.tif"):
        krige(points(), EXTENT=extent, OUTPUT=str(tmp_path / name))
    found, expected = raster(tmp_path / "a.nc"), raster(tmp_path / "a.tif")
    np.testing.assert_array_equal(found.values, expected.values)
    assert found.geotransform == pytest.approx(expected.geotransform)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_netcdf_covariate_lies_where_its_axes_say(tmp_path, layout):
    places = places_within(LAYOUTS[layout], 12)
    layer = memory_layer([(f"Point({x} {y})", x * y) for x, y in places.tolist()], crs="EPSG:4326")
    grid = QgsRasterLayer(str(write_grid(tmp_path / "a.nc", LAYOUTS[layout])), "heat")
    sample = fitted(layer, tmp_path, COVARIATE_RASTER=[grid])
    np.testing.assert_allclose(sample.covariates["heat"], tilted(*places.T), rtol=1e-7)


def test_each_time_takes_its_own_band_without_its_missing_values(stock_qgis, tmp_path):
    cells = np.random.default_rng(0).uniform(0, 10, (2, 4, 5))
    cells[1, 0, 0] = -888
    axes = {"time": [181, 546], "y": SOUTH + 100 * np.arange(4), "x": WEST + 100 * np.arange(5)}
    path = write_grid(tmp_path / "a.nc", axes, cells, missing_value=-888.0, _FillValue=-9999.0)
    rows = [
        (f"Point({axes['x'][x]} {axes['y'][y]})", float(x + value), 2017 + year)
        for (year, y, x), value in np.ndenumerate(cells)
    ]
    layer = memory_layer(rows, fields="field=zinc:double&field=year:integer")
    grid = QgsRasterLayer(f'NETCDF:"{path}":v', "sst")
    sample = fitted(layer, tmp_path, TIME="year", COVARIATE_RASTER=[grid])
    np.testing.assert_allclose(sample.covariates["sst"], cells[cells > 0])
    given = {"INPUT": saved(layer, tmp_path / "a.gpkg"), "COVARIATE_RASTER": path}
    said = refusal(stock_qgis, **given, TIME="year", AT_TIME=2019, OUTPUT=tmp_path / "a.tif")
    assert "no band for 'year' = 2019" in said


@pytest.mark.parametrize(("name", "given"), [("qualifier", None), ("note", "note")])
def test_a_qualifier_marks_limits(tmp_path, name, given):
    rows = [(f"Point({WEST + 9 * n} {SOUTH + n % 5})", 1.0 + n, "U" * (n < 4)) for n in range(15)]
    layer = memory_layer(rows, fields=f"field=zinc:double&field={name}:string")
    assert fitted(layer, tmp_path, QUALIFIER=given).censoring.tolist() == [-1] * 4 + [0] * 11


@pytest.fixture
def in_berlin():
    before = os.environ.get("TZ")
    os.environ["TZ"] = "CET-1CEST,M3.5.0,M10.5.0/3"
    time.tzset()
    yield
    os.environ.pop("TZ")
    os.environ.update({} if before is None else {"TZ": before})
    time.tzset()


def with_times(path, times):
    rows = [(139 + n / 9, 35 + n % 2, n + 0.5, time) for n, time in enumerate(times * 3)]
    if path.suffix == ".csv":
        path.write_text("\n".join(["x,y,zinc,t", *(",".join(map(str, row)) for row in rows)]))
        return QgsVectorLayer(f"{path.as_uri()}?xField=x&yField=y", "a", "delimitedtext")
    features = [
        {"type": "Feature", "geometry": {"type": "Point", "coordinates": [x, y]},
         "properties": {"zinc": value, "t": time}}
        for x, y, value, time in rows
    ]  # fmt: skip
    text = path.with_suffix(".json")
    text.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    gdal.VectorTranslate(str(path), str(text))
    return QgsVectorLayer(str(path))


@pytest.mark.parametrize("suffix", [".geojson", ".fgb", ".gpkg", ".csv"])
@pytest.mark.parametrize(
    ("times", "expected"),
    [
        (["2024-06-01T12:00:00+09:00", "2024-06-02T03:00:00Z"], ["06-01T03:00", "06-02T03:00"]),
        (["2024-03-31T02:30:00", "2024-10-27T02:30:00"], ["03-31T02:30", "10-27T02:30"]),
        (["2024-03-31T02:30:00-03:30", "2024-04-01T00:00:00Z"], ["03-31T06:00", "04-01"]),
    ],
)
def test_times_hold_whatever_the_machines_zone(in_berlin, tmp_path, suffix, times, expected):
    sample = fitted(with_times(tmp_path / f"a{suffix}", times), tmp_path, TIME="t")
    found = map(sample.crs.third.text, sample.coordinates[np.argsort(sample.values), 2])
    assert list(found) == [f"2024-{each}" for each in expected] * 3


def test_times_with_and_without_a_zone_are_refused(stock_qgis, tmp_path):
    times = ["2024-06-01T12:00:00", "2024-06-02T12:00:00+09:00"]
    path = with_times(tmp_path / "a.geojson", times).source()
    assert "mixes times" in refusal(stock_qgis, INPUT=path, TIME="t", OUTPUT=tmp_path / "a.tif")
