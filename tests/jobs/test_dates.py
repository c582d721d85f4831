"""Dates are read rightly, or refused with the cause."""

import json
from datetime import date, datetime, timedelta, timezone

import numpy as np
import pandas
import pyogrio
import pytest
from hypothesis import given
from hypothesis.strategies import datetimes, integers
from layers import listening, load

import taperkrig
from taperkrig import InputError
from taperkrig.data.sample import Sample
from taperkrig.geometry.crs import Crs
from taperkrig.geometry.third_axis import ThirdAxis
from taperkrig.jobs.inputs.third_axis import ThirdColumn, axis_of
from taperkrig.jobs.outputs.slices import slices_for
from taperkrig.options.table import ThirdAxisOptions
from taperkrig.runtime.run import Run

DATES, NUMBERS = ThirdAxis("time", "date", is_date=True), ThirdAxis("z", "depth")


def read(entries):
    axis, values = axis_of(ThirdColumn("time", "date", entries), Run())
    return [axis.text(value) if np.isfinite(value) else None for value in values]


@pytest.mark.parametrize(
    "entries",
    [
        ["2024-02-01", "2024-03-13"],
        ["2024/2/1", "2024/3/13 00:00:00"],
        ["01/02/2024", "13/03/2024"],
        ["2/1/2024", "3/13/2024 12:00 AM"],
        ["1.2.2024", "13.03.2024"],
        ["1 Feb 2024", "13-MAR-2024"],
        ["February 1, 2024", "Mar 13 2024"],
        ["2024-02-01T01:00+01:00", "2024-03-12T19:00:00-0500"],
        ["2024-02-01 00:00:00 UTC", "20240313T000000Z"],
        ["2024-02-01 01:00 GMT+1", "2024-03-12 7 pm utc-05:00"],
        ["2024-01-31T24:00", "2024-03-13 0:00:00,0"],
        [20240201, 20240313],
        ["202402010000", "202403130000"],
        [date(2024, 2, 1), datetime(2024, 3, 13)],
        np.array(["2024-02-01", "2024-03-13"], dtype="datetime64[ns]"),
        pandas.Series(pandas.to_datetime(["2024-02-01 09:00+09:00", "2024-03-13 09:00+09:00"])),
    ],
    ids=str,
)
def test_the_ways_to_write_a_date(entries):
    assert read(entries) == ["2024-02-01", "2024-03-13"]


@given(datetimes(datetime(1000, 1, 2), datetime(9000, 1, 1)), integers(-48, 56))
def test_any_moment_comes_back_in_utc(moment, quarters):
    moment = moment.replace(microsecond=0, tzinfo=timezone.utc)
    local = moment.astimezone(timezone(timedelta(minutes=15 * quarters)))
    assert datetime.fromisoformat(read([local.isoformat()])[0]) == moment.replace(tzinfo=None)


def test_numbers_stay_numbers_and_months_begin_on_their_first_day():
    assert read([2019, 2020.5, 1700000000]) == ["2019", "2020.5", "1700000000"]
    assert read(["2023-12", "2024-01"]) == read([202312, 202401]) == ["2023-12-01", "2024-01-01"]


def test_what_is_no_date_is_a_gap():
    entries = ["2024-01-01", "2024-02-30", "2024-01-02T25:00", "", None, "soon", "2024-01-02 13:30"]
    assert read(np.array(entries, dtype=object)) == ["2024-01-01", *[None] * 5, "2024-01-02T13:30"]


@pytest.mark.parametrize(
    ("entries", "cause"),
    [
        (["01/02/2024", "03/04/2024"], "day first or with the month first"),
        (["13/02/2024", "02/14/2024"], r"day first \(13/02/2024\)"),
        (["13/02/24", "14/02/24"], "years of two digits"),
        (["5-Jan-24"], "years of two digits"),
        (["2024-01-01T00:00Z", "2024-01-01T06:00"], "mixes times that have a time zone"),
        (["2024-01-01 06:00 CST"], "time zone by letters"),
        (["12:30:05", "12:30:06"], "holds '12:30:05', and `time` takes numbers, or dates"),
    ],
)
def test_a_doubt_is_named(entries, cause):
    with pytest.raises(InputError, match=cause):
        read(entries)


def slices(axis, asked, measured=(0, 30_000)):
    places = np.c_[np.zeros((len(measured), 2)), measured]
    run, said = listening()
    options = ThirdAxisOptions(**{f"at_{axis.kind}": asked})
    labels = slices_for(options, Sample(places, places[:, 2], Crs(third=axis)), run).labels
    return " ".join(labels), " ".join(said.warnings)


@pytest.mark.parametrize(
    ("axis", "asked", "labels"),
    [
        (NUMBERS, 0, "0"),
        (NUMBERS, "0/0.3/0.1", "0 0.1 0.2 0.3"),
        (NUMBERS, ["-1:-6:2"], "-1 -3 -5"),
        (NUMBERS, "5, 2.5; 5 1", "5 2.5 1"),
        (DATES, "2024-01-01/2024-01-15/1w", "2024-01-01 2024-01-08 2024-01-15"),
        (DATES, ["2024-01-01", "2024-01-04", "2"], "2024-01-01 2024-01-03"),
        (DATES, "2024-01-01 18:00/2024-01-02/6h", "2024-01-01T18:00 2024-01-02"),
        (DATES, "2024-01-31/2024-04-01/1mo", "2024-01-31 2024-02-29 2024-03-31"),
        (DATES, np.array(["2024-01-01T06"], dtype="datetime64[ns]"), "2024-01-01T06:00"),
        (DATES, pandas.date_range("2024-01-01", periods=2), "2024-01-01 2024-01-02"),
        (DATES, date(2024, 1, 1), "2024-01-01"),
    ],
)
def test_values_and_ranges(axis, asked, labels):
    assert slices(axis, asked) == (labels, "")


@pytest.mark.parametrize(
    ("axis", "asked"),
    [(NUMBERS, "0/5/0"), (NUMBERS, "1,5"), (NUMBERS, "2024-01-01"), (NUMBERS, "inf"), (DATES, "7"),
     (DATES, "01/02/2024"), (DATES, "2024-01-01/2024-02-01/1m"), (DATES, "2024-02-30")],
)  # fmt: skip
def test_a_value_that_cannot_be_read_is_refused(axis, asked):
    with pytest.raises(InputError, match="it must be .*START/END/STEP"):
        slices(axis, asked)


def test_too_many_values_are_refused_before_they_are_made():
    with pytest.raises(InputError, match="Take a longer step"):
        slices(NUMBERS, "0/1/1e-12")


def test_three_numbers_that_look_like_a_range_get_a_hint():
    assert "write 0/10/2" in slices(NUMBERS, [0, 10, 2])[1]
    assert slices(NUMBERS, [0, 2, 10])[1] == ""


def test_without_values_a_few_span_the_data():
    assert slices(NUMBERS, None, [0.15, 0.3, 0.6])[0] == "0.15 0.3 0.6"
    assert slices(NUMBERS, None, np.linspace(-28.3, -0.2, 99))[0] == "-25 -20 -15 -10 -5"


@pytest.mark.parametrize("typo", [20240132, 2024013, 202401311, 0, -9999])
def test_one_bad_packed_date_costs_one_row(typo):
    assert read([20240131, typo, 20240201]) == ["2024-01-31", None, "2024-02-01"]


@pytest.mark.parametrize(
    "typo", ["24-01-31", "2024-01-31 noon", "20240131", "2024-01-32", "2024-01-31.5"]
)
def test_one_bad_written_date_costs_one_row(typo):
    assert read(["2024-01-31", typo, "2024-02-01"]) == ["2024-01-31", None, "2024-02-01"]


def test_a_counter_that_sometimes_spells_a_date_stays_numbers():
    assert read(np.arange(200_000, 200_300))[1] == "200001"


def stations_at(path, times):
    """Saved by GDAL from GeoJSON, so that each time keeps its own offset."""
    shapes = [
        {"type": "Point", "coordinates": [139 + n / 9, 35 + n % 2]} for n in range(len(times))
    ]
    features = [
        {"type": "Feature", "geometry": shape, "properties": {"zinc": number, "t": time}}
        for number, (shape, time) in enumerate(zip(shapes, times))
    ]
    text = path.with_suffix(".json")
    text.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    meta, _, shapes, columns = pyogrio.raw.read(text, datetime_as_string=True)
    moments = [time and datetime.fromisoformat(time.replace("Z", "+00:00")) for time in times]
    quarters = [
        m.utcoffset() // timedelta(minutes=15) + 100 if m and m.tzinfo else 0 for m in moments
    ]
    columns[1] = np.array([m and m.replace(tzinfo=None) for m in moments], "datetime64[ms]")
    pyogrio.raw.write(
        path, shapes, columns, meta["fields"], geometry_type="Point", crs="EPSG:4326",
        gdal_tz_offsets={"t": np.array(quarters)},
    )  # fmt: skip
    return path


@pytest.mark.filterwarnings("ignore:Non-conformant content", "ignore::taperkrig.KrigingWarning")
@pytest.mark.parametrize("suffix", [".fgb", ".geojson", ".geojsonl", ".gpkg", ".gml", ".sqlite"])
def test_offsets_hold_in_every_format(tmp_path, suffix):
    times = ["2024-06-01T12:00:00+09:00", None, "2024-06-02T03:00:00Z", "2024-06-02T23:30:00-03:30"]
    path = stations_at(tmp_path / f"a{suffix}", [*times, times[0]])
    points = load(path, time="t")
    found = points.coordinates[np.argsort(points.values), 2]
    assert [DATES.text(each) for each in found] == [f"2024-06-0{day}T03:00" for day in (1, 2, 3, 1)]
    kriged = taperkrig.krige(path, "zinc", time="t", at=path, exact=True).prediction
    assert sorted(kriged[np.isfinite(kriged)]) == [0, 2, 3, 4]


@pytest.mark.parametrize("suffix", [".fgb", ".geojson"])
def test_a_layer_that_mixes_times_with_and_without_a_zone_is_refused(tmp_path, suffix):
    path = stations_at(
        tmp_path / f"a{suffix}", ["2024-06-01T12:00:00", "2024-06-02T12:00:00+09:00"]
    )
    with pytest.raises(InputError, match="mixes times that have a time zone"):
        load(path, time="t")
