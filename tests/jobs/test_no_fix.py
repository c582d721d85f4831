"""Rows at 0, 0 are skipped, unless that is a place like the others."""

import numpy as np
import pandas
import pytest
from fields import globe, uniform
from layers import load

SQUARE = uniform(60)


def with_zeros(places, count, crs):
    x, y = np.vstack([places, np.zeros((count, 2))]).T
    values = np.random.default_rng(0).normal(7, 1, len(x))
    return load(pandas.DataFrame({"x": x, "y": y, "zinc": values}), crs=crs)


@pytest.mark.parametrize("count", [1, 30, 2000])
@pytest.mark.parametrize(
    ("places", "crs"),
    [
        (0.01 * SQUARE + [8.58, 47.31], 4326),
        (0.01 * SQUARE + [8.58, 47.31], None),
        (SQUARE * [40, 30] + [-10, 36], 4326),
        (1000 * SQUARE + [5e5, 5e6], 32631),
        (1000 * SQUARE + [5e5, 5e6], None),
        (uniform(600) * [5e5, 9e5] + [1.5e5, 2e4], 27700),
    ],
)
def test_rows_without_a_fix_are_skipped_and_counted(places, crs, count):
    points = with_zeros(places, count, crs)
    assert points.skipped == {"location": count} and "they lie at 0, 0" in points.warnings
    np.testing.assert_array_equal(points.coordinates, places)


@pytest.mark.parametrize(
    ("places", "count", "crs"),
    [
        (100 * SQUARE, 1, None),
        (100 * SQUARE + 100, 40, None),  # a base station, read again and again
        (globe(300), 1, 4326),
        (2e6 * np.column_stack([np.cos(np.arange(60)), np.sin(np.arange(60))]), 1, 3031),
    ],
)
def test_a_real_place_at_the_origin_is_kept(places, count, crs):
    assert with_zeros(places, count, crs).skipped == {}


def test_a_crowd_at_the_origin_of_a_global_layer_is_skipped():
    assert with_zeros(globe(300), 50, 4326).skipped == {"location": 50}
