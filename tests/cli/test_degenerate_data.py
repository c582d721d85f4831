"""Layers with too little in them still give a sound map."""

import numpy as np
import pytest
from layers import CORNER, read_map, refusal, succeed, surface, survey, table_text

COORDINATES, VALUES = survey(120)
NOISE = np.random.default_rng(1).standard_normal(120)


@pytest.fixture
def kriged(tmp_path):
    def krige(coordinates, values, *options):
        points, output, sd_output = (tmp_path / name for name in ("p.csv", "p.tif", "sd.tif"))
        points.write_text(table_text(coordinates, values))
        said = succeed(points, "-o", output, "--sd", sd_output, "--overwrite", *options)
        prediction, sd = (read_map(path).values.astype(float) for path in (output, sd_output))
        assert np.isfinite(prediction).all() and np.isfinite(sd).all() and (sd >= 0).all()
        return prediction, sd, said

    return krige


@pytest.mark.parametrize("rows", [[0], [0, 1], [0] * 50])
def test_one_or_two_locations_are_refused_with_the_reason(tmp_path, rows):
    points = tmp_path / "p.csv"
    points.write_text(table_text(COORDINATES[rows], NOISE))
    assert "3 or more distinct locations" in refusal(points, "-o", tmp_path / "p.tif")


def test_five_points(kriged):
    values = VALUES[:5]
    prediction, _, said = kriged(COORDINATES[:5], values)
    assert np.abs(prediction - values.mean()).max() <= 2 * np.ptp(values)
    assert "warning" in said


def test_constant_field(kriged):
    prediction, sd, _ = kriged(COORDINATES, np.full(120, 7.5))
    np.testing.assert_allclose(prediction, 7.5)
    assert sd.max() < 1e-3


@pytest.mark.parametrize("direction", [(1, 0), (0, 1), (1, 1)])
def test_collinear_points(kriged, direction):
    line = CORNER + np.outer(np.linspace(0, 1000, 40), direction)
    values = surface(line)
    prediction, _, _ = kriged(line, values)
    assert np.abs(prediction - values.mean()).max() < 1.5 * np.ptp(values)
    assert np.ptp(prediction) > 0.9 * np.ptp(values)


@pytest.mark.parametrize("offset", [0, 1e-7])
def test_repeated_locations_inform_the_nugget(kriged, offset):
    twice = np.vstack([COORDINATES[:60], COORDINATES[:60] + offset])
    _, sd, _ = kriged(twice, surface(twice) + NOISE)
    assert 0.7 < sd.min() < 1.4


def test_pure_noise_gives_a_flat_map_an_honest_sd_and_a_warning(kriged):
    prediction, sd, said = kriged(COORDINATES, NOISE)
    assert prediction.std() < 0.2 * NOISE.std()
    np.testing.assert_allclose(sd, NOISE.std(), rtol=0.15)
    assert "spatial structure" in said


def test_perfectly_smooth_data(kriged):
    box = (*(CORNER + 200), *(CORNER + 800))
    plane = (COORDINATES - CORNER) @ (0.01, 0)
    prediction, sd, _ = kriged(COORDINATES, plane, "--extent", *box, "--cell-size", 100)
    np.testing.assert_allclose(prediction, np.tile(np.arange(2.5, 8), (6, 1)), atol=0.02)
    assert sd.max() < 0.1


@pytest.mark.parametrize(
    ("length", "factor", "shift"), [(1e-9, 1e-50, 0), (1e9, 1e50, 0), (1, 1, 1e9)]
)
def test_units_do_not_change_the_map(kriged, length, factor, shift):
    values = VALUES + 0.3 * NOISE

    def in_units(length, factor, shift):
        grid = ("--extent", 0, 0, 1000 * length, 1000 * length, "--cell-size", 50 * length)
        prediction, sd, _ = kriged((COORDINATES - CORNER) * length, values * factor + shift, *grid)
        return (prediction - shift) / factor, sd / factor

    np.testing.assert_allclose(in_units(length, factor, shift), in_units(1, 1, 0), atol=0.01)
