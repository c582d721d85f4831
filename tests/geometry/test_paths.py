"""The grid of faces and its paths, against Shapely and against lengths worked out by hand."""

import numpy as np
import pytest
import shapely
from fields import uniform
from hypothesis import given, settings
from hypothesis import strategies as st
from shores import BANKS, FAULT, LAKE, afloat

from taperkrig.covariance.levels import bumps_of
from taperkrig.covariance.path_bumps import PathBumps
from taperkrig.geometry.barriers.barriers import barriers_for
from taperkrig.geometry.barriers.faces import LAND, knots_of
from taperkrig.geometry.barriers.routes import Interpolation, Routes, open_lengths
from taperkrig.geometry.crs import Crs
from taperkrig.runtime.run import Run

PLACES = afloat(200)


def laid(water=None, walls=()):
    rings = [] if water is None else shapely.get_rings(shapely.get_parts(water))
    outlines = ([shapely.get_coordinates(line) for line in each] for each in (rings, walls))
    return barriers_for(PLACES, Crs(), *outlines)


def parts_at(barriers, places, **how):
    return barriers.parts_at(barriers.plane.embed(np.array(places, dtype=float)), **how)


def ragged(seed, vertices=3000):
    """Most of its inlets are narrower than a pixel."""
    angles = 2 * np.pi * np.arange(vertices) / vertices
    reach = 450 + np.random.default_rng(seed).uniform(0, 12, vertices)
    ring = 500 + reach[:, None] * np.column_stack([np.cos(angles), np.sin(angles)])
    return shapely.Polygon(ring).difference(shapely.Point(400, 450).buffer(90))


@settings(max_examples=4)
@given(st.integers(0, 1000))
def test_the_water_is_exactly_the_polygon_and_stays_in_one_part(seed):
    water, places = ragged(seed), 1100 * uniform(20_000, seed) - 50
    parts = parts_at(laid(water), places, strictly=True)
    np.testing.assert_array_equal(parts != LAND, shapely.contains_xy(water, *places.T))
    assert parts.max() == 0


def test_a_ragged_shore_has_hardly_more_knots_than_a_smooth_one():
    smooth = shapely.Point(500, 500).buffer(456).difference(shapely.Point(400, 450).buffer(90))
    counts = [len(knots_of(laid(each).faces, 16).sources) for each in (ragged(0), smooth)]
    assert counts[0] < 1.3 * counts[1]


def test_a_wall_of_no_width_holds_and_a_narrow_gap_lets_through():
    def is_joined(gap):
        walls = [[(-100, -93), (500, 500)], [(500 + gap, 500 + gap), (1100, 1107)]]
        barriers = laid(shapely.box(0, 0, 1000, 1000), shapely.linestrings(walls))
        return np.ptp(parts_at(barriers, [(300, 600), (600, 300)])) == 0

    assert is_joined(3) and not is_joined(0)


def test_a_point_a_hair_from_a_wall_is_on_its_own_side():
    wall = shapely.LineString([(-100, 3), (1100, 977)])
    barriers = laid(shapely.box(0, 0, 1000, 1000), [wall])
    along = shapely.line_interpolate_point(wall, np.linspace(0.15, 0.85, 200), normalized=True)
    north, south = (
        parts_at(barriers, shapely.get_coordinates(along) + [0, side]) for side in (0.01, -0.01)
    )
    assert np.ptp(north) == np.ptp(south) == 0 and north[0] != south[0]


def test_a_small_pond_far_from_the_lake_is_water_of_its_own():
    water = LAKE.union(shapely.box(1200, 500, 1204, 504))
    assert sorted(parts_at(laid(water), [(100, 100), (1202, 502), (1100, 500)])) == [LAND, 0, 1]


@pytest.mark.parametrize(
    ("barriers", "corners"),
    [(laid(LAKE), [(480, 250), (520, 250)]), (laid(walls=[FAULT]), [(500, 250)])],
)
def test_a_path_goes_round_the_tip(barriers, corners):
    ends = np.array([[300.0, 600.0], [650.0, 500.0]])
    faces = barriers.locate(barriers.plane.embed(ends))[0]
    lengths = Routes(barriers.faces).lengths(np.arange(len(barriers.faces)), faces[:1], np.inf)
    expected = shapely.LineString([ends[0], *corners, ends[1]]).length
    assert barriers.spacing * lengths[0, faces[1]] == pytest.approx(expected, rel=0.04)


def test_without_a_barrier_a_path_has_no_detour():
    faces = laid(shapely.box(0, 0, 1000, 1000)).faces
    lengths = Routes(faces).lengths(np.arange(len(faces)), np.array([5000]), np.inf)[0]
    np.testing.assert_allclose(lengths, open_lengths(faces.squares - faces.squares[5000]))


def test_interpolation_follows_a_slope_up_to_the_shore():
    barriers = laid(LAKE)
    faces, places = barriers.locate(barriers.plane.embed(afloat(3000, 1)))
    weights = Interpolation(barriers.faces).weights(faces, places)
    errors = abs(weights @ barriers.faces.squares - places)
    assert np.median(errors) < 1e-9 and errors.max() < 0.3


def test_bumps_are_those_of_the_exact_shortest_paths():
    """Densely: every knot, at places where no knot is left out, by way of the spit's corners."""
    barriers, block, radius = laid(LAKE), 16, 2.3
    places = np.vstack([BANKS, afloat(400, 2)])
    knots = knots_of(barriers.faces, block)
    centres = barriers.from_squares(knots.centres) + barriers.plane.origin
    lengths = np.array([[path_length(a, b) for b in centres] for a in places])
    dense = knots.weights * bumps_of(1 - (lengths / (radius * block * barriers.spacing)) ** 2)
    dense /= np.linalg.norm(dense, axis=1, keepdims=True)
    found = (
        PathBumps(barriers, (block,), radius, False, Run())
        .at(barriers.plane.embed(places))
        .toarray()
    )
    is_whole = np.sum(found**2, axis=1) > 0.995
    assert is_whole[:2].all() and is_whole.sum() > 60 and found[0] @ found[1] == 0
    found, dense = found[is_whole], dense[is_whole]
    np.testing.assert_allclose(found @ found.T, dense @ dense.T, atol=0.06)


def path_length(first, second):
    west, east = sorted([tuple(first), tuple(second)])
    corners = (480, 250), (520, 250)
    ways = ([west, *via, east] for via in ([], corners[:1], corners[1:], corners))
    return min(way.length for way in map(shapely.LineString, ways) if LAKE.covers(way))
