"""`where`, and the warning that leads to it."""

import datetime

import numpy as np
import pandas
import pytest
from layers import frame, load, succeed, survey

import taperkrig
from taperkrig import InputError

COORDINATES, VALUES = survey(30)
DAYS = [datetime.datetime(2024, month, 15) for month in (1, 4, 7)]


def long_table():
    parts = [
        pandas.DataFrame({"x": COORDINATES[:, 0], "y": COORDINATES[:, 1], "well": np.arange(30)})
        .assign(unit="ppm", day=day, analyte=analyte, zinc=VALUES + shift + 30 * index)
        .assign(depth=0.5 * (index + 1), checked=index == 0)
        for index, day in enumerate(DAYS)
        for analyte, shift in (("Co", 0), ("CO", 500))
    ]  # fmt: skip
    return pandas.concat(parts, ignore_index=True).assign(sample=np.arange(180))


@pytest.fixture(params=["csv", "xlsx", "gpkg", "parquet", None])
def source(request, tmp_path):
    table, path = long_table(), tmp_path / f"a.{request.param}"
    if request.param == "gpkg":
        frame(table[["x", "y"]].to_numpy(), table.zinc).assign(**table).to_file(path)
    elif request.param:
        getattr(table, {"xlsx": "to_excel"}.get(request.param, f"to_{request.param}"))(path)
    return path if request.param else table


def test_rows_are_chosen_alike_in_every_format(source):
    for condition in ("day=2024-01-15", "DEPTH = 0,50", "checked=true"):
        points = load(source, where=["analyte=Co", condition])
        np.testing.assert_allclose(points.values, VALUES)
        assert points.skipped == {"where": 150} and "keeps 30 of 180 rows" in points.info
        assert not points.warnings
    both = load(source, where={"analyte": "CO", "depth": [0.5, 1.5], "unit": "PPM"})
    np.testing.assert_allclose(both.values, np.r_[VALUES + 500, VALUES + 560])


def test_the_field_that_tells_repeats_apart_is_named(source):
    said = load(source).warnings
    assert "30 locations each have about 6 differing values" in said
    assert "`where` analyte=CO" in said
    said = load(source, where="analyte=Co").warnings
    assert "about 3 differing values" in said and "`where` day=2024-01-15" in said


@pytest.mark.parametrize(
    ("where", "message"),
    [
        ("analyte=Zn", "No row is left with analyte=Zn.*values: CO, Co"),
        ("lead=1", "no field 'lead'. Set `where`"),
        ("depth>=1", "of the form FIELD=VALUE"),
        ("analyte", "of the form FIELD=VALUE"),
    ],
)
def test_a_condition_that_cannot_hold_is_refused(where, message):
    with pytest.raises(InputError, match=message):
        load(long_table(), where=where)


def test_rows_that_are_not_chosen_are_not_judged(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text('x,y,what,zinc\n1,2,a,1.5\n2,3,b,"2,5"\n3,4,b,wet\n4,5,a,\n')
    points = load(path, where="what=a")
    assert points.skipped == {"where": 2, "value": 1} and "(rows 5)" in points.warnings


@pytest.mark.parametrize("method", ["auto", "taper"])
def test_the_repeats_are_given_as_the_cause_in_place_of_noise(tmp_path, method):
    noise = np.random.default_rng(0).normal(0, 1, 180)
    long_table().assign(zinc=lambda t: noise + 9 * t.depth).to_csv(tmp_path / "a.csv", index=False)
    said = succeed(
        tmp_path / "a.csv", "--field", "zinc", "--method", method, "-o", tmp_path / "a.tif"
    )
    assert "differing values" in said and "No spatial structure" not in said


def test_both_remedies_work_and_the_model_keeps_the_choice(tmp_path):
    table, at = long_table(), frame(COORDINATES, VALUES)
    mean = taperkrig.krige(table, "zinc", at=at, where={"analyte": "Co"}, track="day")
    np.testing.assert_allclose(mean.prediction, VALUES + 30, atol=0.5)
    mean.model.save(tmp_path / "a.tkm")
    assert "Rows used: analyte=Co" in taperkrig.load(tmp_path / "a.tkm").summary()


def test_arrays_draw_the_warning_without_a_field():
    with pytest.warns(taperkrig.KrigingWarning, match="differing values.*map each by itself"):
        taperkrig.fit(np.tile(COORDINATES, (2, 1)), np.r_[VALUES, VALUES + 100])


def test_ordinary_replicates_and_copies_draw_no_warning():
    again = VALUES + np.random.default_rng(0).normal(0, 1, 30)
    again[3] = 900
    assert not load(frame(np.tile(COORDINATES, (3, 1)), np.r_[VALUES, VALUES, again])).warnings
