"""Totals, and tables side by side, as people keep them in spreadsheets."""

import numpy as np
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from layers import load, survey

from taperkrig import InputError

COORDINATES, VALUES = survey(12)
NUMBERS = np.column_stack([COORDINATES, VALUES])
HEADER = ["well", "x", "y", "zinc"]
WELLS = [[f"W{n}", *row] for n, row in enumerate(NUMBERS.tolist())]


@pytest.fixture(params=["xlsx", "csv"])
def sheet(request, tmp_path):
    def save(rows):
        path = tmp_path / f"a.{request.param}"
        if request.param == "csv":
            cells = (("" if cell is None else str(cell) for cell in row) for row in rows)
            path.write_text("\n".join(map(",".join, cells)), encoding="utf-8")
        else:
            book = openpyxl.Workbook()
            for row in rows:
                book.active.append(row)
            book.save(path)
        return path

    return save


def summary(label, how=np.sum, rows=slice(None)):
    return [label, *how(NUMBERS[rows], axis=0).round(2).tolist()]


@pytest.mark.parametrize(
    "footer",
    [
        [summary("Total")],
        [summary(None)],
        [["TOTAL:", 0, 0, 600]],
        [[], summary("Média", np.mean)],
        [summary("Min", np.min), summary("Max", np.max), summary("Average", np.mean), ["By Ann"]],
    ],
)
def test_a_total_is_no_point(sheet, footer):
    points = load(sheet([HEADER, *WELLS, *footer]))
    np.testing.assert_array_equal(points.values, VALUES)
    assert "a total or a mean" in points.warnings
    assert points.skipped == {"location": sum(map(bool, footer))}


def test_subtotals_are_no_points(sheet):
    north, south = summary("North total", rows=slice(6)), summary("Mean", np.mean, slice(6, 9))
    points = load(sheet([HEADER, *WELLS[:6], north, *WELLS[6:9], south, *WELLS[9:]]))
    np.testing.assert_array_equal(points.values, VALUES)
    assert "(rows 8, 12)" in points.warnings


@pytest.mark.parametrize(
    "labels",
    [["Dissolved"] * 6 + ["Total"] * 6, ["a"] * 11 + ["Max"], ["Total depot"] + ["b"] * 11],
)
def test_a_place_or_a_fraction_may_be_called_total(sheet, labels):
    points = load(sheet([HEADER, *([label, *row[1:]] for label, row in zip(labels, WELLS))]))
    assert len(points.values) == 12 and not points.warnings


@settings(max_examples=100)
@given(places=st.lists(st.tuples(*[st.integers(-9, 9)] * 2), min_size=6, max_size=12, unique=True))
def test_a_last_point_among_the_others_is_no_total(tmp_path_factory, places):
    places = [(-9, -9), (9, 9), *places]
    path = tmp_path_factory.getbasetemp() / "small.csv"
    path.write_text("x,y,zinc\n" + "".join(f"{x},{y},1\n" for x, y in places))
    assert len(load(path).values) == len(places)


def beside(left, right, gap=1):
    sides = [[*side, *[[None] * len(side[0])] * 30] for side in (left, right)]
    return [[*a, *[None] * gap, *b] for a, b in zip(*sides)][: max(len(left), len(right))]


RESULTS = [["well", "zinc"], *([row[0], row[3]] for row in WELLS)]
PLACES = [["well name", "x", "y"], *(row[:3] for row in WELLS)]


@pytest.mark.parametrize(
    "rows",
    [
        beside([RESULTS[0], *RESULTS[:0:-1]], PLACES),
        beside(PLACES, [RESULTS[0], *RESULTS[:0:-1]], gap=0),
        beside([RESULTS[0], *(row for row in RESULTS[1:] for _ in "ab")], PLACES, gap=2),
        beside([["depth", "zinc"], *([2, v] for v in VALUES[:7])], PLACES),
        beside([HEADER, *WELLS], [HEADER, *WELLS[::-1]]),
        beside(PLACES, [["east", "north", "zinc"], *NUMBERS[::-1].tolist()]),
    ],
)
def test_two_tables_side_by_side_are_named(sheet, rows):
    with pytest.raises(InputError, match="two tables side by side: one of .*, and one of"):
        load(sheet(rows))


@pytest.mark.parametrize(
    "rows",
    [
        beside(PLACES, RESULTS),
        beside(PLACES, [[row[1]] for row in RESULTS]),
        beside([HEADER, *WELLS], [["note", "count"], ["wet", 3]]),
        beside(
            [["id", "x", "y"], *([n, *row[1:3]] for n, row in enumerate(WELLS))],
            [["id_2", "zinc"], *([n // 2, value] for n, value in enumerate(VALUES))],
            gap=0,
        ),
    ],
)
def test_an_empty_column_or_a_second_id_alone_parts_nothing(sheet, rows):
    points = load(sheet(rows))
    np.testing.assert_array_equal(np.column_stack([points.coordinates, points.values]), NUMBERS)
