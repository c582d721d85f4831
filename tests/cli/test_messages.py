"""Mistakes that once passed in silence, and messages that say which input they mean."""

import csv
import io
import os
import re
import subprocess
import sys

import geopandas
import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from layers import CORNER, UTM, frame, load, refusal, succeed, survey, table_text

import taperkrig
from taperkrig.cli import main
from taperkrig.jobs.inputs.numbers import is_number, kept_as_text

COORDINATES, VALUES = survey(40)


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    frame(COORDINATES, VALUES).assign(lead=VALUES).to_file("points.gpkg")


@pytest.mark.parametrize("flag", ["--field", "--mask", "--track"])
def test_a_second_input_does_not_replace_the_first(flag):
    assert f"{flag} is given twice" in refusal("points.gpkg", "-o", "a.tif", flag, "a", flag, "b")


def test_a_second_setting_wins_with_a_warning():
    sizes = "--cell-size", 10, "--cell-size", 100
    said = succeed("points.gpkg", "-o", "a.tif", "--field", "zinc", "--field", "zinc", *sizes)
    assert "--cell-size is given twice" in said and "cells of 100 x 100" in said


@pytest.mark.parametrize(
    ("crs", "places"),
    [(UTM, COORDINATES), ("EPSG:28354", COORDINATES + [0, 1e6]),
     ("EPSG:28992", COORDINATES - [320_000, 4_668_000]), ("EPSG:4258", COORDINATES / 1e5)],
)  # fmt: skip
def test_swapped_axes_draw_a_warning(crs, places):
    assert not load(frame(places, VALUES, crs)).warnings
    assert "when X and Y are swapped" in load(frame(places[:, ::-1], VALUES, crs)).warnings


def test_points_far_from_their_crs_draw_a_warning():
    with pytest.warns(taperkrig.KrigingWarning, match="far outside the area of their CRS. Check"):
        taperkrig.fit(COORDINATES, VALUES, crs="EPSG:28992")


@pytest.mark.parametrize("stray", [(0, 5_000_400), (-9999, -9999), (0.01, 0.02)])
@pytest.mark.parametrize("count", [2, 20])
def test_any_number_of_unset_locations_is_named(stray, count):
    places = COORDINATES.copy()
    places[:count] = stray
    assert "far from all the others (rows 1, 2" in load(frame(places, VALUES)).warnings


def test_zero_is_a_stray_for_a_country_but_not_on_a_local_grid():
    local = np.vstack([[0, 0], [0, 0], (COORDINATES - CORNER)[2:]])
    country = np.where(local == 0, 0, local / 200 - [50, 25])
    assert "(rows 1, 2)" in load(frame(country, VALUES, "EPSG:4326")).warnings
    assert not load(frame(local, VALUES, None)).warnings


@pytest.mark.parametrize("trend", [None, "linear"])
def test_a_plane_is_said_to_be_explained_by_its_trend(trend):
    values = (COORDINATES - CORNER) @ [0.01, 0.002] + np.random.default_rng(0).normal(0, 0.05, 40)
    model = taperkrig.fit(COORDINATES, values, trend=trend)
    assert "trend explains the values: 99.9%" in model.summary() and not model.warnings
    assert "explains" not in taperkrig.fit(COORDINATES, VALUES, trend=trend).summary()


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("--at odd.csv -o a.csv", "--at: Line 3 has 4 cells"),
        ("--at absent.csv -o a.csv", "--at: absent.csv does not exist"),
        ("--at plots.gpkg -o a.csv", "give them to predict as --over"),
        ("--mask odd.csv -o a.tif", "--mask: odd.csv is not a layer of polygons"),
        ("--covariate-raster h plots.gpkg -o a.tif", "--covariate-raster: plots.gpkg is not a"),
    ],
)
def test_a_message_names_its_input(tmp_path, arguments, words):
    (tmp_path / "odd.csv").write_text(table_text(COORDINATES, ["1", "1,5", "2"]))
    geopandas.GeoSeries([shapely.box(*CORNER, *(CORNER + 9))], crs=UTM).to_file("plots.gpkg")
    assert words in refusal("points.gpkg", "--field", "zinc", *arguments.split())


def test_a_written_table_keeps_text_behind_a_semicolon(tmp_path):
    frame(COORDINATES[:1], [1]).assign(**{"b;@c": "a;=1+1"}).to_file("at.gpkg")
    succeed("points.gpkg", "--field", "zinc", "--at", "at.gpkg", "-o", "a.csv")
    text = (tmp_path / "a.csv").read_text()
    assert "a;'=1+1" in text and "b;'@c" in text


@given(st.text('a1;,\t\n "=+-@', max_size=8), st.sampled_from(",;\t"))
def test_no_separator_makes_a_formula_of_text(text, separator):
    file = io.StringIO()
    csv.writer(file).writerow(["a", kept_as_text(text)])
    file.seek(0)
    cells = [cell.strip() for row in csv.reader(file, delimiter=separator) for cell in row]
    assert not [cell for cell in cells if cell.startswith(tuple("=+-@")) and not is_number(cell)]
    assert kept_as_text(text).replace("'", "") == text


def test_a_console_that_lacks_a_letter_still_gets_the_summary():
    frame(COORDINATES, VALUES).rename(columns={"zinc": "цинк"}).to_file("other.gpkg")
    assert main(["fit", "other.gpkg", "-o", "a.tkm"]) == 0
    done = subprocess.run(
        [sys.executable, "-m", "taperkrig", "info", "a.tkm"],
        env={**os.environ, "PYTHONIOENCODING": "cp1252"},
        capture_output=True,
    )
    assert done.returncode == 0 and rb"\u0446" in done.stdout and b"40 points" in done.stdout


def test_an_outlier_is_told_from_its_neighbours_with_enough_digits():
    heads = 6020 + VALUES / 20
    heads[8] += 9
    (said,) = taperkrig.fit(COORDINATES, heads).warnings
    held, expected = map(float, re.search(r"holds (\S+), where .* suggest (\S+)\. ", said).groups())
    assert held == pytest.approx(heads[8], abs=0.06)
    assert expected == pytest.approx(heads[8] - 9, abs=0.3)
