"""Degrees, minutes and seconds, and hemispheres."""

import math

import numpy as np
import pandas
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from layers import load

from taperkrig import InputError
from taperkrig.io.read.guessing.cells import parse_angle

FORMS = ["{d}°{m}'{s}\"", "{d}º {m}′ {s}″", "{d} {m} {s}", "{d}:{m}:{s}", "{d}d{m}m{s}s",
         "{d}-{m}-{s}", "{d}°{m}’{s}''"]  # fmt: skip
EXPECTED = [[-47.4375, -21.475], [-47.5, -0.5]]


@settings(max_examples=300)
@given(
    parts=st.tuples(st.integers(0, 179), st.integers(0, 59), st.integers(0, 599)),
    form=st.sampled_from(FORMS),
    frame=st.sampled_from(["{}", "-{}", "{}N", "{} S", "W{}", "E {}", "{}w", "-{}S"]),
    mark=st.sampled_from(".,"),
)
def test_any_spelling_of_an_angle(parts, form, frame, mark):
    degrees, minutes, tenths = parts
    text = form.format(d=degrees, m=f"{minutes:02}", s=f"{tenths // 10}{mark}{tenths % 10}")
    sign = -1 if set(frame) & set("-SWw") else 1
    expected = sign * (degrees + minutes / 60 + tenths / 36000)
    assert parse_angle(frame.format(text)).degrees == pytest.approx(expected, abs=1e-12)


@pytest.mark.parametrize(
    "text", ["21°75'", "21.5°30'", "-21°N", "N21S", '21°30"', "north", "1 2 3 4"]
)
def test_an_impossible_angle_is_not_guessed(text):
    assert math.isnan(parse_angle(text).degrees)


@pytest.mark.parametrize(
    "table",
    [
        'lat,lon,zinc\n"21°28\'30""S","47°26\'15""W",1\n0°30\'S,47°30\'W,2\n',
        "lat;lon;zinc\n21,475 S;47,4375 W;1\nS 0 30;W 47 30;2\n",
        "lat,lon,zinc\n-21:28:30,-47:26:15,1\n-0:30:00,-47.5,2\n",
        "lat,lon,zinc\n212830S,0472615W,1\n0030.0S,04730.0W,2\n",
        "x,y,zinc\n47°26.25'W,21°28.5'S,1\n47.5°W,0.5°S,2\n",
        "21°28'30\"S 47°26'15\"W 1\n0°30'S 47°30'W 2\n",
        "lat,NS,lon,EW,zinc\n21.475,S,47.4375,W,1\n0.5,s,47.5,w,2\n",
        "Latitude (°S),Longitude (°W),zinc\n21.475,47.4375,1\n0.5,47.5,2\n",
        "lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec,zinc\n-21,28,30,-47,26,15,1\n"
        "-0,30,0,-47,30,0,2\n",
        "LatD,LatM,NS,LonD,LonM,EW,zinc\n21,28.5,S,47,26.25,W,1\n0,30,S,47,30,W,2\n",
    ],
)
def test_a_table_of_angles_is_in_wgs_84(saved, table):
    points = load(saved(table), None)
    np.testing.assert_allclose(points.coordinates, EXPECTED)
    assert points.values.tolist() == [1, 2] and points.crs.geographic and not points.warnings


def test_a_data_frame_may_hold_angles():
    table = {"lat": ["21°28'30\"S", "0°30'S"], "lon": ["47°26'15\"W", "47°30'W"], "zinc": [1, 2]}
    np.testing.assert_allclose(load(pandas.DataFrame(table)).coordinates, EXPECTED)


def test_the_letter_o_is_west_with_a_warning(saved):
    points = load(saved("lat,lon,zinc\n45°N,3°30'O,1\n"))
    assert points.coordinates.tolist() == [[-3.5, 45]] and "taken as west" in points.warnings


def test_a_wrong_angle_is_skipped_and_quoted(saved):
    points = load(saved("lat,lon,zinc\n45°N,3°E,1\n45°61'N,3°E,2\n"))
    assert points.skipped == {"location": 1} and "45°61'N' (rows 3)" in points.warnings


def test_mislabelled_columns_can_be_set_right(saved):
    path = saved("lon,lat,zinc\n-34.5,138.8,1\n")
    assert load(path, x="lat", y="lon").crs.geographic
    with pytest.raises(InputError, match="swapped"):
        load(path, crs="EPSG:4326")
