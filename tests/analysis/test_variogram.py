"""The empirical variogram, against gstat 2.1 and against every pair counted plainly."""

import json
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pandas
import pyogrio
import pyproj
import pytest
from fields import globe, noisy, surface, uniform

import taperkrig
from taperkrig.cli import main
from taperkrig.data.observations import Observations
from taperkrig.data.variogram import all_pairs, empirical_variogram, even_edges
from taperkrig.geometry.plane import Plane
from taperkrig.runtime.run import Run

ROW = np.arange(1, 121)
X, Y = 1000 * (ROW * 0.7548776662 % 1), 1000 * (ROW * ROW * 0.5698402910 % 1)
POINTS = pandas.DataFrame(
    {"x": X, "y": Y, "z": np.sin(X / 70) * np.cos(Y / 110) + 0.6 * np.sin(ROW * ROW * 1.7)}
)
CLASSES = {"max_lag": 480, "lags": 6}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    POINTS.to_csv("points.csv", index=False)


def rows(found, azimuth=None):
    table = pandas.DataFrame(found.table)
    return table[table.azimuth.isna() if azimuth is None else table.azimuth == azimuth]


def test_it_gives_gstats_lags_and_model():
    found = taperkrig.variogram(POINTS, "z", covariance="spherical", **CLASSES)
    assert rows(found).pairs.tolist() == [124, 365, 541, 642, 787, 793]
    assert rows(found).distance[:3].tolist() == pytest.approx([55.269374, 123.168740, 202.385679])
    assert rows(found).semivariance[:3].tolist() == pytest.approx([0.2113098, 0.3866788, 0.5265327])
    assert rows(found, 45).pairs.tolist() == [30, 95, 135, 171, 175, 178]
    assert rows(found, 45).semivariance[:2].tolist() == pytest.approx([0.2090561, 0.4181306])
    model = [found.options[key] for key in ("nugget", "sill", "range")]
    assert model == pytest.approx([0.032613, 0.428706, 193.483], rel=0.01)


@pytest.mark.parametrize("drift", [{"trend": "linear"}, {"covariate": ["east", "north"]}])
def test_a_trend_is_taken_off_as_gstat_does(drift):
    found = taperkrig.variogram(POINTS.assign(east=X, north=Y), "z", **drift, **CLASSES)
    assert rows(found).semivariance[:3].tolist() == pytest.approx([0.2100534, 0.3845817, 0.5223727])


def test_on_meuse_the_defaults_are_gstats(shared_files):
    found = taperkrig.variogram(shared_files / "meuse.csv", "zinc", transform="log")
    assert rows(found).pairs.tolist() == [
        57, 299, 419, 457, 547, 533, 574, 564, 589, 543, 500, 477, 452, 457, 415,
    ]  # fmt: skip
    assert rows(found).semivariance.iloc[[0, -1]].tolist() == pytest.approx([0.1234479, 0.5748227])
    assert found.options == {
        "covariance": "spherical", "range": 897, "sill": 0.5906, "nugget": 0.05066,
        "transform": "log",
    }  # fmt: skip


def test_many_pairs_are_sampled_without_bias():
    points = uniform(2500)
    values, ones = noisy(surface(points, 0.03), 0.3), np.ones(2500)
    data = Observations(Plane((0, 0)), points, values, points[:, :0], ones, 0 * ones)
    pairs, counts = zip(*(all_pairs(data, 0.3, most, 0) for most in (5_000_000, 300_000)))
    every, some = (empirical_variogram(data, each, even_edges(0.3, 5), Run()) for each in pairs)
    assert counts[1] < counts[0] == 2500
    assert some.pairs.sum() == pytest.approx(300_000, rel=0.1)
    assert some.semivariance == pytest.approx(every.semivariance, rel=0.1)


def test_on_the_globe_directions_are_those_of_the_compass():
    longitude, latitude = globe(300).T
    table = pandas.DataFrame({"lon": longitude, "lat": latitude, "z": latitude})
    found = taperkrig.variogram(table, "z", crs=4326, max_lag="2500km", lags=3, directions=2)
    first, second = np.triu_indices(300, 1)
    ends = longitude[first], latitude[first], longitude[second], latitude[second]
    within = pyproj.Geod(ellps="WGS84").inv(*ends)[2] < 2.516e6  # the arc over that chord
    assert rows(found).pairs.sum() == pytest.approx(within.sum(), rel=0.01)
    assert (rows(found, 0).semivariance.values > 3 * rows(found, 90).semivariance.values).all()


def test_a_repeated_location_counts_in_the_first_lag_but_in_no_direction():
    found = taperkrig.variogram(POINTS.iloc[[*range(120), 0]], "z", **CLASSES)
    assert 2 * rows(found).pairs.sum() - found.table["pairs"].sum() == 1


def test_the_command_writes_the_table_and_the_plot_and_its_model_kriges(capsys):
    POINTS.rename(columns={"z": "<b>&"}).to_csv("points.csv", index=False)
    command = ["variogram", "points.csv", "--trend", "linear"]
    assert main([*command, "-o", "v.csv", "--plot", "v.svg"]) == 0
    flags = capsys.readouterr().out.splitlines()[-1].partition("set ")[2].split()
    assert list(pandas.read_csv("v.csv")) == [
        "azimuth",
        "distance",
        "semivariance",
        "pairs",
        "model",
    ]
    assert "<b>&: " in "".join(ElementTree.parse("v.svg").getroot().itertext())
    assert main([*command, "-o", "v.gpkg", "--plot", "v.html", "--json"]) == 0
    answer = json.loads(capsys.readouterr().out, parse_constant=pytest.fail)
    assert pyogrio.read_dataframe("v.gpkg").pairs.tolist() == answer["table"]["pairs"]
    assert "<b>" not in Path("v.html").read_text("utf-8")
    assert main(["fit", "points.csv", "-o", "a.tkm", *flags]) == 0
    facts = taperkrig.load("a.tkm").facts()
    assert facts["trend"] == "linear"
    assert facts["variogram_model"]["range"] == pytest.approx(answer["options"]["range"])


@pytest.mark.parametrize(
    ("points", "options", "message"),
    [
        (POINTS.assign(z=3), {}, "Every value is 3"),
        (POINTS.assign(z=1e200 * X), {}, "too extreme to square"),
        (POINTS[:2], {}, "Fewer than 3 lags"),
        (POINTS.assign(x=5, y=5), {}, "Fewer than 3 lags"),
        (POINTS, {"max_lag": 0.01}, "Change `max_lag`, which is 0.01"),
        (POINTS, {"transform": "log"}, "needs values above 0"),
        (POINTS, {"plot": "v.png"}, "name it .svg or .html"),
        (POINTS, {"plot": "v.csv"}, "Two outputs"),
    ],
)
@pytest.mark.filterwarnings("ignore::taperkrig.KrigingWarning")
def test_what_has_no_variogram_is_refused_and_nothing_is_written(points, options, message):
    with pytest.raises(taperkrig.InputError, match=message):
        taperkrig.variogram(points, "z", "v.csv", **{"plot": "v.svg", **options})
    assert [path.name for path in Path().iterdir()] == ["points.csv"]


def test_it_says_what_it_takes_at_face_value():
    values = POINTS.z.astype(str).where(POINTS.z > -1, "<-1")
    with pytest.warns(taperkrig.KrigingWarning, match="values are limits"):
        taperkrig.variogram(POINTS.assign(z=values), "z")
    with pytest.warns(taperkrig.KrigingWarning, match="but is used as a measurement"):
        taperkrig.variogram(POINTS.assign(z=POINTS.z.where(ROW > 1, -9999)), "z")
    assert "still rising" in taperkrig.variogram(POINTS.assign(z=X), "z").text
