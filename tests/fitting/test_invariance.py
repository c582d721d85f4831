"""What must leave the map as it was."""

from functools import cache

import numpy as np
import pytest
from fields import fitted, global_surface, globe, noisy, surface, uniform
from hypothesis import given, settings
from hypothesis import strategies as st
from inside import fitted_of
from pyproj import Transformer

from taperkrig.runtime.run import Run

TARGETS = uniform(200, 9)
GRID = np.indices((36, 36)).reshape(2, -1).T / 36
LAYERS = {"small": uniform(120), "tiled": uniform(1300), "grid": GRID}


@cache
def reference(layer):
    values = noisy(surface(LAYERS[layer]), 0.1)
    return values, fitted(LAYERS[layer], values).predict(TARGETS)


def assert_same_map(found, expected, factor=1.0, offset=0.0, tolerance=1e-3):
    np.testing.assert_allclose(
        (found.prediction - offset) / factor, expected.prediction, atol=tolerance
    )
    np.testing.assert_allclose(found.sd / abs(factor), expected.sd, rtol=tolerance)


@pytest.mark.parametrize("layer", LAYERS)
@settings(max_examples=3)
@given(
    shift=st.tuples(st.floats(-1e6, 1e6), st.floats(-1e6, 1e6)),
    length=st.floats(-8, 8).map(lambda power: 10**power),
    factor=st.floats(-9, 9).map(lambda power: -(10**power)),
    offset=st.floats(-1e5, 1e5),
)
def test_shifting_and_rescaling(layer, shift, length, factor, offset):
    values, expected = reference(layer)
    model = fitted((LAYERS[layer] + shift) * length, (values + offset) * factor)
    assert_same_map(model.predict((TARGETS + shift) * length), expected, factor, offset * factor)


@pytest.mark.parametrize("layer", LAYERS)
@settings(max_examples=2)
@given(seed=st.integers(0, 1000), threads=st.integers(1, 3))
def test_row_order_and_threads_change_no_bit(layer, seed, threads):
    values, expected = reference(layer)
    order = np.random.default_rng(seed).permutation(len(values))
    found = fitted(LAYERS[layer][order], values[order], run=Run(threads)).predict(TARGETS)
    np.testing.assert_array_equal(found.prediction, expected.prediction)
    np.testing.assert_array_equal(found.sd, expected.sd)


@pytest.mark.parametrize(
    ("trend", "rounding"), [("linear", 1e-9), ("constant", 1e-4)], ids=["double", "single"]
)
def test_a_prediction_does_not_depend_on_the_other_targets(trend, rounding):
    model = fitted(LAYERS["tiled"], reference("tiled")[0], trend=trend)
    expected = model.predict(TARGETS)
    found = model.predict(np.vstack([TARGETS, uniform(30_000, 3)]))
    np.testing.assert_allclose(found.prediction[:200], expected.prediction, atol=1e-9)
    np.testing.assert_allclose(found.sd[:200], expected.sd, rtol=rounding)


@pytest.fixture(scope="module")
def world():
    points = globe(1500)
    return fitted(points, noisy(global_surface(points), 0.05), geographic=True)


@pytest.mark.parametrize("west", [0, 20])
def test_longitudes_in_any_range(world, west):
    points, targets = fitted_of(world).sample.coordinates.copy(), globe(200, 9)
    points[:, 0] = (points[:, 0] - west) % 360 + west
    found = fitted(points, fitted_of(world).sample.values, geographic=True).predict(targets)
    assert_same_map(found, world.predict(targets))


def test_no_seam_at_the_antimeridian_or_the_poles(world):
    latitudes = np.linspace(-89, 89, 50)
    east, west = (np.column_stack([np.full(50, x), latitudes]) for x in (179.9999, -179.9999))
    assert_same_map(world.predict(east), world.predict(west))
    for latitude in (89.9999, -89.9999):
        ring = world.predict(np.column_stack([np.arange(0, 360, 10), np.full(36, latitude)]))
        assert np.ptp(ring.prediction) < 1e-3
        assert np.ptp(ring.sd) < 1e-3


@pytest.mark.parametrize(("layer", "tolerance"), [("small", 0.01), ("tiled", 0.03)])
@pytest.mark.parametrize(("crs", "corner"), [(32631, (5e5, 5e6)), (32660, (833_600, 1e4))])
def test_a_field_in_degrees_gives_the_map_of_its_projected_copy(layer, tolerance, crs, corner):
    """The second field lies across the antimeridian."""
    values, expected = reference(layer)
    to_degrees = Transformer.from_crs(crs, 4326, always_xy=True).transform
    points, targets = (
        np.column_stack(to_degrees(*(800 * p + corner).T)) for p in (LAYERS[layer], TARGETS)
    )
    found = fitted(points, values, geographic=True).predict(targets)
    assert_same_map(found, expected, tolerance=tolerance)
