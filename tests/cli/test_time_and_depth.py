"""Time and depth, from a file to every kind of result."""

import json

import geopandas
import numpy as np
import pandas
import pytest
import rasterio
import shapely
from dense_reference import universal_kriging
from layers import CORNER, UTM, refusal, succeed
from stations import fit_table, holes, stations

import taperkrig
from taperkrig import InputError, KrigingWarning
from taperkrig.analysis.validation import assign_folds
from taperkrig.cli import main
from taperkrig.data.sample import Sample
from taperkrig.geometry.crs import Crs
from taperkrig.geometry.third_axis import ThirdAxis
from taperkrig.io.files import Files
from taperkrig.jobs.inputs.reading import read_sample
from taperkrig.options.request import Request
from taperkrig.runtime.run import Run

TABLE = stations().drop(columns="day")
TABLE[["x", "y"]] += CORNER
DAYS = ["2024-01-02", "2024-01-05", "2024-01-08"]
GRID = {"cell_size": 100, "at_time": "2024-01-02/2024-01-08/3d"}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    TABLE.to_csv("pm.csv", index=False)


@pytest.fixture(scope="module")
def model():
    return fit_table(TABLE, time=TABLE["date"], crs=UTM)


def bands(path):
    with rasterio.open(path) as raster:
        columns, rows = np.meshgrid(range(raster.width), range(raster.height))
        centres = np.column_stack(raster.xy(rows.ravel(), columns.ravel()))
        tags = [raster.tags(band) for band in range(raster.count + 1)]
        return raster.read().reshape(raster.count, -1), centres, raster.descriptions, tags


def test_each_time_gets_a_band_that_says_which_it_is(model):
    said = succeed("pm.csv", "--time", "date", "--crs", UTM, "-o", "a.tif", "--cell-size", 100,
                   "--at-time", "2024-01-02/2024-01-08/3d")  # fmt: skip
    values, centres, descriptions, tags = bands("a.tif")
    assert descriptions == tuple(f"pm: prediction, time={day}" for day in DAYS)
    assert [each["TIME"] for each in tags[1:]] == DAYS
    for band, day in zip(values, DAYS):
        np.testing.assert_allclose(band, model.predict(centres, time=day).prediction, rtol=1e-5)
    assert "180 points at 15 locations" in said
    assert "Range in time: " in said and "Whole stations were held out" in said


def test_netcdf_has_a_cf_time_axis_and_the_same_cells(model):
    for suffix in ("tif", "nc"):
        outputs = {"output": f"a.{suffix}", "exceedance": f"e.{suffix}"}
        taperkrig.predict(model, threshold=[19, 21], **outputs, **GRID)
    for name in "ae":
        for own, copied in zip(bands(f"{name}.tif")[:2], bands(f"{name}.nc")):
            np.testing.assert_allclose(copied, own, rtol=1e-9)
    tags = bands("e.nc")[3]
    assert tags[0]["time#units"].startswith("days since 1970-01-01")
    assert tags[0]["NC_GLOBAL#Conventions"].startswith("CF-")
    days = np.array([int(each["NETCDF_DIM_time"]) for each in tags[1::2]], dtype="datetime64[D]")
    assert days.astype(str).tolist() == DAYS and tags[2]["NETCDF_DIM_threshold"] == "21"
    with rasterio.open("a.nc") as raster:
        assert raster.crs.to_epsg() == 32631


def test_a_map_without_time_can_be_netcdf_too():
    for name in ("a.nc", "a.tif"):
        succeed("pm.csv", "--field", "pm", "--where", "date=2024-01-02", "-o", name)
    np.testing.assert_array_equal(bands("a.nc")[0], bands("a.tif")[0])


def test_targets_bring_their_own_time_or_take_those_given(model):
    targets = TABLE[:4].assign(date=[DAYS[0], DAYS[1], None, DAYS[2]])
    with pytest.warns(KrigingWarning, match="1 targets have no value in 'date'.*rows 3"):
        own = taperkrig.predict(model, at=targets).prediction
    given = taperkrig.predict(model, at=targets[["x", "y"]], at_time=DAYS).columns
    expected = [given[f"prediction_{day}"][0] for day in DAYS]
    np.testing.assert_allclose(own, np.insert(expected, 2, np.nan))
    with pytest.raises(InputError, match="no field 'date'.*`at_time`"):
        taperkrig.predict(model, at=targets[["x", "y"]])
    with pytest.raises(InputError, match="holds '3', but the model's 'date' holds dates"):
        taperkrig.predict(model, at=targets.assign(date=3))


def test_means_over_polygons_and_cells_agree_at_each_time(model):
    box = np.r_[CORNER + 300, CORNER + 600]
    parcel = geopandas.GeoDataFrame(geometry=[shapely.box(*box)], crs=UTM)
    found = taperkrig.predict(model, over=parcel, at_time=DAYS).columns
    taperkrig.predict(model, "a.tif", extent=box, cell_size=300, cell_average=True, at_time=DAYS)
    means = [found[f"prediction_{day}"][0] for day in DAYS]
    np.testing.assert_allclose(bands("a.tif")[0].ravel(), means, atol=0.1)
    assert np.ptp(means) > 1


def test_a_time_far_beyond_the_data_is_warned_of(model, recwarn):
    model.predict(TABLE[["x", "y"]][:1], time="2024-01-12")
    assert not recwarn
    model.predict(TABLE[["x", "y"]][:1], time="2024-01-13")
    (said,) = recwarn
    assert "after 2024-01-12, where the data end, are a forecast" in str(said.message)
    with pytest.warns(KrigingWarning, match="2025-01-01 lies far beyond .* to 2024-01-12"):
        taperkrig.predict(model, "a.tif", cell_size=200, at_time="2025-01-01")


def test_leaving_a_station_out_leaves_out_all_its_readings(model):
    found, first = model.validate(), np.arange(len(TABLE)) < 12
    fitted = model._fitted
    is_first = np.isin(np.arange(len(TABLE)), fitted.standardised.row_of[first])
    held, rest = (fitted.observations.take(np.flatnonzero(f)) for f in (is_first, ~is_first))
    mean = universal_kriging(fitted.covariance, rest, held.points, held.design)[0]
    expected = fitted.standardised.centre + fitted.standardised.scale * mean
    np.testing.assert_allclose(found.prediction[first], expected, atol=1e-3)
    assert found.scores["held_out"] == "stations"
    assert model.validate("map").scores["rmse"] > 0.8 * found.scores["rmse"]


@pytest.mark.parametrize("slant", [0, 2])
@pytest.mark.parametrize("scheme", ["k-fold", "blocks"])
def test_folds_keep_a_hole_together_even_if_it_slants(scheme, slant):
    table = holes(slant=slant).to_numpy()
    sample = Sample(table[:, :3], table[:, 3], Crs(third=ThirdAxis("z")))
    folds = assign_folds(sample, scheme, 4, 0).reshape(12, 100)
    assert not np.ptp(folds, axis=1).any() and len(np.unique(folds)) == 4


def test_the_report_and_the_residuals_tell_of_time(model, capsys):
    model.save("a.tkm")
    assert main(["validate", "a.tkm", "-o", "v.csv"]) == 0
    assert "Whole stations were held out" in capsys.readouterr().out
    assert pandas.read_csv("v.csv")["time"].tolist() == TABLE["date"].tolist()
    assert main(["info", "a.tkm", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["third_axis"]["last"] == "2024-01-12"


def test_the_report_shows_the_time_that_is_asked_for(tmp_path):
    table = stations(8, 8).rename(columns={"date": "<b>when"})
    found = fit_table(table, time=table["<b>when"])
    taperkrig.report(found, "a.html", at_time="2024-01-03")
    page = (tmp_path / "a.html").read_text("utf-8")
    assert all(words in page for words in ("Range in time", "Variogram in time", "Whole stations"))
    assert "&lt;b&gt;when = 2024-01-03" in page and "<b>when" not in page


def test_the_geometrys_z_serves_for_points_and_targets():
    table = holes(8, 10)
    shapes = shapely.points(table[["x", "y", "z"]].to_numpy() + [*CORNER, 0])
    geopandas.GeoDataFrame(table[["clay"]], geometry=shapes, crs=UTM).to_file("holes.gpkg")
    said = succeed("holes.gpkg", "--z", "Z", "--at", "holes.gpkg", "--exact", "-o", "a.csv")
    np.testing.assert_allclose(pandas.read_csv("a.csv")["prediction"], table["clay"])
    assert "Range in height or depth" in said and "Whole holes" in said


@pytest.mark.parametrize("suffix", ["gpkg", "parquet", "xlsx", "geojson"])
def test_typed_dates_are_read_from_any_format(suffix):
    moments = pandas.to_datetime(TABLE["date"]) + pandas.Timedelta(hours=6)
    table, path = TABLE.assign(date=moments), f"a.{suffix}"
    layer = geopandas.GeoDataFrame(
        table, geometry=shapely.points(table[["x", "y"]].to_numpy()), crs=UTM
    )
    if suffix == "xlsx":
        table.to_excel(path, index=False)
    else:
        layer.to_parquet(path) if suffix == "parquet" else layer.to_file(path)
    request = Request.parse("fit", {"points": path, "field": "pm", "time": "date"})
    sample = read_sample(request, Files(request), Run()).sample
    assert sample.crs.third.text(sample.coordinates[1, 2]) == "2024-01-02T06:00"


def test_limits_bounds_spikes_and_gaps_are_handled_with_time():
    values = np.exp(TABLE["pm"] / 3 - 6).round(2)
    table = TABLE.assign(pm=values.where(values > 1, "<1").astype(str))
    table.loc[30, "pm"], table.loc[5, "date"] = "90000", "2024-13-45"
    table.to_csv("rough.csv", index=False)
    said = succeed("rough.csv", "--time", "date", "--bounds", 0, "none", "-o", "a.tif",
                   "--cell-size", 100)  # fmt: skip
    assert "Censored values: " in said and "real feature: 1 (rows 32)" in said
    assert "not a date, such as '2024-13-45'" in said and "Skipped 1 of 180" in said
    found = bands("a.tif")[0]
    assert len(found) == 12 and found.min() > 0 and found.max() < 2 * values.max()


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--time date --z pm", "either --time or --z"),
        ("--time date --method taper", "--time cannot be combined with --method"),
        ("--z date --range 5", "--z cannot be combined with --range"),
        ("--field pm --at-time 2024-01-01", "--at-time needs --time"),
        ("--time date --at-z 1", "--at-z needs --z"),
        ("--z date", "'date' holds '2024-01-01', and --z takes numbers"),
        ("--field pm --time pm", "pm holds the values"),
        ("--time date --where date=2024-01-01", "Every point has 2024-01-01 in 'date'"),
    ],
)
def test_mistakes_are_named(options, words):
    assert words in refusal("pm.csv", "-o", "a.tif", *options.split())


def test_python_names_what_a_model_needs(model):
    places = TABLE[["x", "y"]][:3]
    for wrong, words in [({}, "needs `time`"), ({"z": 1}, "fitted with `z`"),
                         ({"time": DAYS[:2]}, "one for each location")]:  # fmt: skip
        with pytest.raises(InputError, match=words):
            model.predict(places, **wrong)


def test_the_estimator_takes_a_third_column_as_time():
    table = stations()
    X, y = table[["x", "y", "day"]].to_numpy(), table["pm"]
    found = taperkrig.KrigingRegressor(third_axis="time").fit(X[24:], y[24:])
    assert found.model_.facts()["third_axis"]["stations"] == 13 and found.score(X[:24], y[:24]) > 0
