"""The command and the Python interface, from file to map."""

import csv
import json
import os
import struct
import subprocess
import sys

import geopandas
import numpy as np
import pandas
import pyogrio
import pytest
import shapely
from layers import (
    CORNER,
    UTM,
    frame,
    map_error,
    read_map,
    refusal,
    succeed,
    surface,
    survey,
    table_text,
    write_raster,
)
from platforms import not_on_windows
from pyproj import Transformer
from rasterio import Affine

import taperkrig

COORDINATES, VALUES = survey()
TARGETS = CORNER + [[300, 400], [700, 200], [500, 800]]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    frame(COORDINATES, VALUES).to_file("points.gpkg")
    (tmp_path / "points.csv").write_text(table_text(COORDINATES, VALUES))
    (tmp_path / "targets.csv").write_text(table_text(TARGETS, "abc", "x,y,name"))
    return tmp_path


def to_utm(crs):
    transformer = Transformer.from_crs(crs, UTM, always_xy=True)
    return lambda points: np.column_stack(transformer.transform(*points.T))


def test_layer_becomes_two_described_rasters(folder):
    (folder / "été 1").mkdir()
    said = succeed("points.gpkg", "--field", "zinc", "-o", "été 1/a b.tif", "--sd", "sd.tif")
    prediction, sd = read_map("été 1/a b.tif"), read_map("sd.tif")
    assert map_error("été 1/a b.tif") < 0.5
    assert (sd.values >= 0).all() and sd.transform == prediction.transform
    assert prediction.crs.to_epsg() == 32631 and np.isnan(prediction.nodata)
    assert prediction.compress == "deflate" and prediction.blockxsize == 512
    assert sd.descriptions == ("zinc: standard deviation",)
    *summary, quality = prediction.tags["TAPERKRIG_SUMMARY"].splitlines()
    assert "\n".join(summary) in said and said.endswith(quality + "\n")
    assert json.loads(prediction.tags["TAPERKRIG_MODEL"])["exact"] is False


def test_python_gives_the_command_s_raster():
    assert succeed("points.csv", "--crs", UTM, "-o", "a.tif", "--cell-size", 25, "--quiet") == ""
    done = []
    result = taperkrig.krige(
        frame(COORDINATES, VALUES), "zinc", "b.tif", cell_size=25, progress=done.append
    )
    np.testing.assert_array_equal(read_map(result.paths[0]).values, read_map("a.tif").values)
    assert done == sorted(done) and done[-1] == pytest.approx(1)


def test_fit_skips_missing_values_with_a_warning():
    with pytest.warns(taperkrig.KrigingWarning, match="Skipped 1 of 80"):
        model = taperkrig.fit(COORDINATES.tolist(), [None, *VALUES[1:]])
    np.testing.assert_allclose(model.predict(TARGETS).prediction, surface(TARGETS), atol=0.5)


def test_python_refuses_wrong_shapes_and_keywords():
    with pytest.raises(taperkrig.InputError, match=r"shape \(n, 2\)"):
        taperkrig.fit(COORDINATES.T, VALUES)
    with pytest.raises(TypeError, match="cellsize"):
        taperkrig.krige("points.csv", "zinc", "a.tif", cellsize=5)


@pytest.mark.filterwarnings("ignore::PendingDeprecationWarning")  # inside rasterio
def test_rotated_template_with_oblong_cells():
    transform = Affine(16, 24, CORNER[0] + 200, 12, -32, CORNER[1] + 600)  # cells of 20 by 40
    write_raster("like.tif", np.zeros((12, 25), "uint8"), transform)
    succeed("points.gpkg", "-o", "a.tif", "--like", "like.tif")
    assert read_map("a.tif").transform == read_map("like.tif").transform
    assert map_error("a.tif") < 0.3


def test_template_and_mask_in_two_other_crss():
    disc = geopandas.GeoSeries([shapely.Point(CORNER + 500).buffer(300)], crs=UTM)
    disc.to_crs(3857).to_file("mask.shp")
    west, _, _, north = disc.to_crs(4326).total_bounds
    transform = Affine(2e-4, 0, west - 1e-3, 0, -2e-4, north + 1e-3)
    write_raster("like.tif", np.zeros((40, 50), "uint8"), transform, "EPSG:4326")
    succeed("points.gpkg", "-o", "a.tif", "--like", "like.tif", "--mask", "mask.shp")
    raster = read_map("a.tif")
    radii = np.linalg.norm(to_utm(4326)(raster.centres) - CORNER - 500, axis=1)
    filled = np.isfinite(raster.values.ravel())
    assert raster.crs.to_epsg() == 4326 and map_error("a.tif", to_utm(4326)) < 0.3
    assert filled[radii < 299].all() and not filled[radii > 320].any()


@pytest.mark.parametrize("crs", [4326, "+proj=utm +zone=31 +datum=WGS84 +units=us-ft"])
def test_degrees_and_feet_give_the_map_that_metres_give(crs):
    frame(COORDINATES, VALUES).to_crs(crs).to_file("other.gpkg")
    succeed("other.gpkg", "-o", "a.tif")
    assert map_error("a.tif", to_utm(crs)) < 0.5


def test_gaps_of_a_raster_are_filled_on_its_own_grid():
    transform = Affine(50, 0, CORNER[0], 0, -50, CORNER[1] + 1000)
    centres = read_map(write_raster("gaps.tif", np.zeros((20, 20)), transform)).centres
    cells = surface(centres).reshape(20, 20)
    cells[8:12, 5:9] = -9999
    write_raster("gaps.tif", cells, transform, nodata=-9999)
    succeed("gaps.tif", "-o", "a.tif")
    assert read_map("a.tif").transform == transform and map_error("a.tif") < 0.1


def test_every_target_row_is_written_in_order(folder):
    (folder / "at.csv").write_text("id;X;Y;sd\n007;500300,5;5000400;1\n8;;;2\n9;500700;5000200;3\n")
    said = succeed("points.csv", "--at", "at.csv", "-o", "out.csv")
    table = pandas.read_csv("out.csv", dtype={"id": str})
    assert list(table) == ["id", "X", "Y", "sd_2", "prediction", "sd"]
    assert list(table.id) == ["007", "8", "9"] and table.X[0] == 500300.5
    np.testing.assert_allclose(table.prediction, surface(table[["X", "Y"]].to_numpy()), atol=0.5)
    assert "no prediction (rows 3)" in said


def test_targets_in_another_crs_keep_their_geometry_and_types():
    targets = frame(TARGETS, pandas.array([1, None, 3], "Int64")).to_crs(4326)
    targets.assign(fid="same", day=pandas.Timestamp("2020-01-02")).to_file(
        "at.fgb", SPATIAL_INDEX="NO"
    )
    succeed("points.gpkg", "--at", "at.fgb", "-o", "out.gpkg")
    written = geopandas.read_file("out.gpkg")
    assert written.crs == targets.crs and written.geometry.equals(targets.geometry)
    assert list(pyogrio.read_info("out.gpkg")["dtypes"][:2]) == ["int64", "object"]
    np.testing.assert_allclose(written.prediction, surface(TARGETS), atol=0.5)


def test_python_returns_predictions_without_writing():
    result = taperkrig.krige("points.gpkg", at=frame(COORDINATES, VALUES), exact=True)
    np.testing.assert_allclose(result.prediction, VALUES, atol=1e-4)
    assert result.paths == ()


def test_text_does_not_become_a_formula():
    texts = ["=1+1", "@SUM(A1)", "-2+3", " +cmd", "-4.5", "plain"]
    frame(COORDINATES[:6], texts).rename(columns={"zinc": "=name"}).to_file("at.gpkg")
    succeed("points.gpkg", "--at", "at.gpkg", "-o", "out.csv")
    with open("out.csv", newline="") as file:
        written = [row[0] for row in csv.reader(file)]
    assert written == ["'=name", "'=1+1", "'@SUM(A1)", "'-2+3", "' +cmd", "-4.5", "plain"]


def test_writing_into_a_geopackage_keeps_its_other_layers():
    frame(TARGETS, [1, 2, 3]).to_file("project.gpkg", layer="wells")
    job = ("points.gpkg", "--at", "targets.csv", "-o", "project.gpkg")
    succeed(*job)
    assert "already has a layer 'project'" in refusal(*job)
    succeed(*job, "--overwrite")
    assert sorted(pyogrio.list_layers("project.gpkg")[:, 0]) == ["project", "wells"]
    assert list(geopandas.read_file("project.gpkg", layer="wells").zinc) == [1, 2, 3]
    assert list(geopandas.read_file("project.gpkg", layer="project").x) == list(TARGETS[:, 0])


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--field lead", "Set --field to one of: zinc"),
        ("--method best", "--method is best; it must be one of auto"),
        ("--threads 0", "--threads is 0"),
        ("--x x", "both --x and --y"),
        ("--at targets.csv --sd b.tif", "--sd is for rasters"),
        ("--at targets.csv", ".csv or .gpkg"),
        ("--at-layer wells", "--at-layer needs --at"),
        ("--extent -2e3 -2e3 -1e3 -1e3", "misses the points"),
        ("--like absent.tif", "absent.tif does not exist"),
        ("--like points.gpkg", "--like: points.gpkg is not a raster"),
        ("--sd b.png", "GeoTIFF"),
        ("--cell-size wide", "it must be a number"),
    ],
)
def test_bad_usage_is_explained(options, message):
    assert message in refusal("points.csv", "-o", "a.tif", *options.split())
    assert not os.path.exists("a.tif")


def test_scheduler_without_dask_says_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    said = refusal("points.csv", "-o", "a.tif", "--scheduler", "tcp://127.0.0.1:1")
    assert "pip install distributed" in said


def test_scheduler_gives_the_local_raster():
    from distributed import LocalCluster

    settings = {"n_workers": 1, "processes": False, "dashboard_address": None}
    with LocalCluster(host="127.0.0.1", protocol="tcp://", **settings) as cluster:
        succeed("points.csv", "-o", "a.tif", "--scheduler", cluster.scheduler_address)
    succeed("points.csv", "-o", "b.tif")
    np.testing.assert_allclose(read_map("a.tif").values, read_map("b.tif").values, rtol=1e-6)


@pytest.mark.parametrize(
    ("arguments", "unwanted"),
    [
        ("krige --help", "numpy"),
        ("krige points.csv -o a.tif", "pandas"),
        ("krige points.gpkg -o a.tif", "pandas.core"),
    ],
)
def test_start_up_avoids_slow_imports(arguments, unwanted):
    line = [sys.executable, "-X", "importtime", "-m", "taperkrig", *arguments.split()]
    done = subprocess.run(line, capture_output=True, text=True)
    assert done.returncode == 0 and "taperkrig.cli" in done.stderr
    assert f" {unwanted}\n" not in done.stderr and "%|" not in done.stderr


def test_pandas_still_loads_in_the_commands_process_when_a_format_needs_it():
    pandas.DataFrame(TARGETS, columns=["x", "y"]).to_parquet("targets.parquet")
    arguments = ["points.gpkg", "--at", "targets.parquet", "-o"]
    subprocess.run([sys.executable, "-m", "taperkrig", "krige", *arguments, "a.gpkg"], check=True)
    succeed(*arguments, "b.gpkg")
    found, expected = (geopandas.read_file(name).prediction for name in ("a.gpkg", "b.gpkg"))
    np.testing.assert_allclose(found, expected, rtol=1e-9)


@not_on_windows("pseudo-terminals")
def test_terminal_shows_a_progress_bar():
    import fcntl
    import termios

    screen, terminal = os.openpty()
    fcntl.ioctl(terminal, termios.TIOCSWINSZ, struct.pack("4H", 20, 60, 0, 0))
    line = [sys.executable, "-m", "taperkrig", "krige", "points.csv", "-o", "a.tif"]
    subprocess.run(line, stderr=terminal, check=True)
    assert b"%|" in os.read(screen, 65536)


@pytest.mark.parametrize("options", ["", "--exact", "--transform normal-score"])
def test_the_map_is_the_same_without_an_sd_raster(options):
    succeed(*f"points.gpkg -o both.tif --sd sd.tif {options}".split())
    succeed(*f"points.gpkg -o alone.tif {options}".split())
    assert np.isfinite(read_map("alone.tif").values).all()
    np.testing.assert_allclose(read_map("alone.tif").values, read_map("both.tif").values, rtol=1e-6)
