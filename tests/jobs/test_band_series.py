"""A covariate raster with a band for each time or depth."""

import geopandas
import numpy as np
import pandas
import pytest
import rasterio
import shapely
from grids import write_grid
from layers import load

import taperkrig
from taperkrig import InputError
from taperkrig.geometry.third_axis import ThirdAxis
from taperkrig.jobs.front_end import BandLabel
from taperkrig.jobs.inputs.bands import bands_at, stamp_of

YEARS = [2017, 2018, 2019]
X = Y = 50 + 100 * np.arange(10.0)
CELLS = np.random.default_rng(0).uniform(0, 10, (3, 10, 10))  # by year, y and x
DATES, NUMBERS = ThirdAxis("time", "date", is_date=True), ThirdAxis("time", "year")


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def stack(descriptions=(None,) * 3, tags=()):
    place = rasterio.Affine(100, 0, 0, 0, -100, 1000)
    with rasterio.open("sst.tif", "w", "GTiff", 10, 10, 3, None, place, "float64") as raster:
        raster.write(CELLS[:, ::-1])
        raster.descriptions = descriptions
        for band, own in enumerate(tags, 1):
            raster.update_tags(band, **own)
    return {"sst": "sst.tif"}


def netcdf():
    return {"sst": write_grid("sst.nc", {"time": [181, 546, 911], "y": Y, "x": X}, CELLS)}


def readings(count=90):
    year, row, column = np.unravel_index(
        np.random.default_rng(1).permutation(300)[:count], CELLS.shape
    )
    truth = CELLS[year, row, column]
    values = 3 * truth + np.random.default_rng(2).normal(0, 0.05, count)
    return pandas.DataFrame({"x": X[column], "y": Y[row], "year": 2017 + year, "v": values}), truth


RASTERS = {
    "descriptions": lambda: stack([f"year={year}" for year in YEARS]),
    "names": lambda: stack([f"sst_{year}" for year in YEARS]),
    "tags": lambda: stack(["sst"] * 3, [{"TIME": f"{year}-07-01"} for year in YEARS]),
    "netcdf": netcdf,
}


@pytest.mark.parametrize("as_dates", [False, True])
@pytest.mark.parametrize("kind", RASTERS)
def test_each_point_takes_the_band_of_its_time(kind, as_dates):
    table, truth = readings()
    if as_dates:
        table["year"] = [f"{year}-{1 + row % 12:02}-28" for row, year in enumerate(table["year"])]
    points = load(table, "v", time="year", covariate_raster=RASTERS[kind]())
    np.testing.assert_allclose(points.sample.covariates["sst"], truth)


def test_every_result_of_a_saved_model_takes_the_band_of_its_time():
    rasters, table = netcdf(), readings()[0]
    grid = {"extent": (0, 0, 1000, 1000), "cell_size": 100, "covariate_raster": rasters}
    taperkrig.krige(table, "v", "a.tif", time="year", save_model="a.tkm", report="a.html", **grid)
    assert "sst: from a band for each time" in taperkrig.load("a.tkm").summary()
    taperkrig.predict("a.tkm", "b.tif", **grid)
    for name in ("a.tif", "b.tif"):
        with rasterio.open(name) as raster:
            np.testing.assert_allclose(raster.read()[:, ::-1], 3 * CELLS, atol=0.2)
    targets, truth = readings(300)
    found = taperkrig.predict("a.tkm", at=targets, covariate_raster=rasters)
    np.testing.assert_allclose(found.prediction, 3 * truth, atol=0.2)
    square = geopandas.GeoDataFrame(geometry=[shapely.box(249, 349, 251, 351)])
    for where in ({"over": square}, {"at": pandas.DataFrame({"x": [250], "y": [350]})}):
        found = taperkrig.predict("a.tkm", at_time=YEARS, covariate_raster=rasters, **where).columns
        means = [found[f"prediction_{year}"].item() for year in YEARS]
        np.testing.assert_allclose(means, 3 * CELLS[:, 3, 2], atol=0.3)


def test_bands_that_cannot_be_matched_are_refused_before_the_fit(monkeypatch):
    monkeypatch.setattr("taperkrig.jobs.krige.fit_and_describe", lambda *_: pytest.fail("a fit"))
    table = readings()[0]
    for rasters, options, words in [
        (stack, {}, "do not say which value of 'year'"),
        (lambda: stack(["Band 1", "Band 2", "Band 3"]), {}, "do not say which value"),
        (lambda: stack(["2016", "2017", "2018"]), {}, "no band for 'year' = 2019"),
        (netcdf, {"at_time": 2020}, "no band for 'year' = 2020"),
        (netcdf, {"at": table.assign(year=2016)}, "no band for 'year' = 2016"),
    ]:
        with pytest.raises(InputError, match=words):
            output = "a.csv" if "at" in options else "a.tif"
            taperkrig.krige(table, "v", output, time="year", covariate_raster=rasters(), **options)


def test_a_band_that_is_named_holds_throughout():
    table = readings()[0]
    expected = CELLS[1, (table["y"] // 100).astype(int), (table["x"] // 100).astype(int)]
    for names, band in ((["2017", "2018", "2019"], "sst=2"), (["slope", "sst", "depth"], None)):
        found = load(table, "v", time="year", covariate_raster=stack(names), covariate_band=band)
        np.testing.assert_allclose(found.sample.covariates["sst"], expected)


def test_a_field_with_the_rasters_name_is_used_and_the_raster_fills_its_gaps():
    table, truth = readings()
    table["SST"] = np.where(np.arange(90) < 5, np.nan, truth + 0.5)
    found = load(table, "v", time="year", covariate_raster=netcdf()).sample.covariates
    np.testing.assert_allclose(found["sst"], truth + 0.5 * (np.arange(90) >= 5))
    named = load(table, "SST", time="year", covariate_raster=netcdf()).sample.covariates
    np.testing.assert_allclose(named["sst"], truth[5:])  # the values do not explain themselves


def on_axis(units, values, calendar="standard"):
    shared = {"time#units": units, "time#calendar": calendar, "NETCDF_DIM_time_DEF": "{3,6}"}
    return [BandLabel("", "", {**shared, "NETCDF_DIM_time": str(value)}) for value in values]


def described(*texts):
    return [BandLabel(text, text, {}) for text in texts]


@pytest.mark.parametrize(
    ("bands", "axis", "matches"),
    [
        (described("2024-01", "2024-02"), DATES, {"2024-01-31": 0, "2024-02-29": 1, "2024-03": -1}),
        (described("X2024.01.31", "X2024.02.01"), DATES, {"2024-01-31T23": 0, "2024-01-05": -1}),
        (described("ndvi_20240101", "ndvi_20240109"), DATES, {"2024-01-07": 1, "2024-01-20": -1}),
        (described("2024-01-01T12:00+09:00", "2024-01-01T06:00Z"), DATES, {"2024-01-01T03": 0}),
        (described("2017", "2018"), NUMBERS, {2017.9: 0, 2018: 1, 2016.9: -1}),
        (described("month 1", "month 3"), NUMBERS, {3: 1, 2: -1}),
        (described("z=0", "z=10", "z=50"), ThirdAxis("z", "depth"), {4: 0, 35: 2, 200: -1}),
        (
            on_axis("hours since 1900-1-1 00:00:0.0", [1086960, 1086966]),
            DATES,
            {"2024-01-01T05": 1},
        ),
        (on_axis("months since 2023-12-01", [0.5, 1.5]), DATES, {"2024-01-01": 1}),
        (on_axis("days since 1850-01-01", [62655, 62685], "360_day"), DATES, {"2024-02-29": 1}),
        (on_axis("days since 1850-01-01", [63510, 63511], "noleap"), DATES, {"2024-01-02": 1}),
    ],
)
def test_which_band_a_time_takes(bands, axis, matches):
    def number(key):
        if not axis.is_date:
            return key
        return (np.datetime64(key, "s") - np.datetime64("1970-01-01")) / np.timedelta64(1, "D")

    values = np.array(list(map(number, matches)), dtype=float)
    found = bands_at(values, axis, [stamp_of(band, axis) for band in bands])
    assert found.tolist() == list(matches.values())
