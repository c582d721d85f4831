"""A raster that goes far beyond the data's range says so, and where."""

import re
import warnings

import numpy as np
import pytest
from layers import CORNER, frame, read_map

import taperkrig

PLACES = CORNER + np.random.default_rng(0).uniform(0, 100, (60, 2))
VALUES = PLACES[:, 0] - CORNER[0] + 5 * np.sin(PLACES[:, 1] / 10)
EASTWARD = [*CORNER, *(CORNER + np.array([1200, 100]))]  # three tiles, at a cell size of 1


def test_it_counts_and_places_the_far_cells_and_clips_none(tmp_path):
    with pytest.warns(taperkrig.KrigingWarning, match="far outside the data's range") as caught:
        taperkrig.krige(
            frame(PLACES, VALUES), None, tmp_path / "a.tif", trend="linear", extent=EASTWARD,
            cell_size=1,
        )  # fmt: skip
    (text,) = (str(each.message) for each in caught)
    values = read_map(tmp_path / "a.tif").values.reshape(100, 1200)
    far = values > VALUES.max() + np.ptp(VALUES) / 2
    assert text.startswith(f"{far.sum():,} of the map's 120,000 cells")
    assert f"reach {values.max():.4g} at" in text
    west, east, worst = (float(x) - CORNER[0] for x in re.findall(r"\((\d+), \d+\)", text))
    assert [west, east, worst] == pytest.approx([far.any(axis=0).argmax(), 1200, 1200], abs=1)


@pytest.mark.parametrize(
    "options", [{}, {"trend": "linear", "extent": EASTWARD, "max_distance": 20}]
)
def test_it_is_silent_on_a_plausible_map_and_on_blank_cells(options, tmp_path):
    with warnings.catch_warnings():
        warnings.simplefilter("error", taperkrig.KrigingWarning)
        taperkrig.krige(frame(PLACES, VALUES), None, tmp_path / "a.tif", cell_size=1, **options)
    assert np.nanmax(read_map(tmp_path / "a.tif").values) < 150
