"""Single precision and far fields, against the solver without them and against dense algebra."""

from dataclasses import replace
from unittest.mock import patch

import numpy as np
import pytest
from dense_reference import krige_densely
from fields import changed, city, fitted, global_surface, noisy, surface, uniform, with_gap
from inside import covariance_of, predictor_of
from shortcuts import assert_within_a_fifth_of_the_tolerance, without_approximations

import taperkrig
from taperkrig.covariance.local_field import LocalField, LocalFields
from taperkrig.runtime.run import Run
from taperkrig.solver.links import FarFields

SIDE = 240
CELLS = (np.indices((SIDE, SIDE)).reshape(2, -1).T + 0.5) / SIDE


def exactly(model, targets):
    with without_approximations():
        return changed(model).predict(targets, filter_noise=True)


def single_share(model):
    fronts = predictor_of(model).regions(Run()).posterior(0, Run()).system.precision.root.upward()
    return np.mean([each.factor.dtype == np.float32 for each in fronts])


@pytest.mark.parametrize(
    ("points", "scale", "smoothness", "noise"),
    [
        (city(300, 3000), 0.3, 1.0, 0.2),
        (city(600, 2000), 0.15, 0.5, 0.0),
        (with_gap(2500), 0.5, 0.5, 0.0),
    ],
    ids=["a cluster informs far more than the prior", "a cluster without noise", "no noise"],
)
def test_single_precision_keeps_the_map(points, scale, smoothness, noise):
    model = fitted(points, noisy(surface(points, scale, smoothness), noise))
    targets = np.vstack([1.2 * CELLS[::3] - 0.1, points, points + 1e-6])
    found = model.predict(targets, filter_noise=True)
    assert single_share(model) > 0.5
    assert_within_a_fifth_of_the_tolerance(found, exactly(model, targets))


@pytest.mark.parametrize(
    ("count", "smoothness", "options"),
    [(2500, 2.5, {}), (1500, 0.5, {"trend": "linear"}), (900, 0.5, {})],
    ids=["smooth", "with a trend", "classical"],
)
def test_double_precision_stays_where_it_is_needed(count, smoothness, options):
    points = uniform(count)
    assert single_share(fitted(points, surface(points, 0.2, smoothness), **options)) == 0


def predicted_in_blocks(model, targets):
    """And the share of the blocks that had a far field."""
    over = FarFields.over
    had = []

    def noting(*arguments):
        had.append(found := over(*arguments))
        return found

    with patch.object(FarFields, "over", noting):
        found = changed(model).predict(targets, filter_noise=True)
    return found, np.mean([each is not None for each in had])


def with_local_fields(model):
    generator = np.random.default_rng(0)
    fields = (
        LocalField(np.array([-0.6, -0.6]), 0.1, size * generator.standard_normal((count, 13, 13)))
        for count, size in [(1, 1.0), (1, 1.0), (2, 0.4)]
    )
    local = (LocalFields(*fields),)
    return changed(model, covariance=replace(covariance_of(model), local=local))


def given(covariance, reach, nugget):
    return {"covariance": covariance, "range": reach, "sill": 1.0, "nugget": nugget}


@pytest.mark.parametrize(
    ("smoothness", "noise", "options", "change"),
    [
        (0.5, 0.1, {}, changed),
        (0.5, 0.0, {"trend": "linear"}, changed),
        (1.5, 0.003, {}, changed),
        (0.5, 0.1, {}, with_local_fields),
        (0.5, 0.0, given("exponential", 0.3, 0.0), changed),
        (0.5, 0.1, given("spherical", 0.4, 0.01), changed),
        (0.5, 0.1, given("spherical", 0.01, 0.01), changed),
        (2.5, 0.0, given("gaussian", 0.15, 1e-5), changed),
    ],
    ids=["rough", "no noise", "smooth", "local", "endless", "kinked", "narrow", "ill-conditioned"],
)
def test_a_far_field_keeps_the_map_and_leaves_no_seam(smoothness, noise, options, change):
    points = with_gap(700)
    model = change(fitted(points, noisy(surface(points, 0.15, smoothness), noise), **options))
    cells = 0.7 * CELLS - 0.05
    found, share = predicted_in_blocks(model, cells)
    expected = exactly(model, cells)
    assert share > 0.1
    assert_within_a_fifth_of_the_tolerance(found, expected)
    prediction, sd = krige_densely(model, cells[::150])
    np.testing.assert_allclose(found.prediction[::150], prediction, atol=1e-3)
    np.testing.assert_allclose(found.sd[::150], sd, rtol=0.01)
    for name in ("prediction", "sd"):  # a hillshade shows steps that rival the slopes
        ours, theirs = (getattr(each, name).reshape(SIDE, SIDE) for each in (found, expected))
        for axis in (0, 1):
            steps = abs(np.diff(ours - theirs, axis=axis))
            assert steps.max() < 0.02 * np.diff(theirs, axis=axis).std()


def test_a_far_field_follows_the_globe():
    points = uniform(700) * [80, 60]
    model = fitted(points, noisy(global_surface(points), 0.05), geographic=True)
    cells = CELLS * [40, 30] + 10
    found, share = predicted_in_blocks(model, cells)
    assert share > 0.5
    assert_within_a_fifth_of_the_tolerance(found, exactly(model, cells))


@pytest.mark.parametrize("options", [{}, {"method": "low-rank"}], ids=["auto", "no sparse part"])
def test_a_block_may_be_a_line_or_a_single_place(options):
    points = uniform(700)
    model = fitted(points, noisy(surface(points), 0.1), **options)
    line = np.linspace([0.4, 0.5], [0.5, 0.5], 3000)
    for targets in (line, np.repeat(line[:1], 3000, axis=0)):
        found, expected = model.predict(targets, filter_noise=True), exactly(model, targets)
        np.testing.assert_allclose(found.prediction, expected.prediction, atol=1e-4)
        np.testing.assert_allclose(found.sd, expected.sd, rtol=1e-4)


def test_a_far_field_serves_a_day_of_stations_with_their_own_offsets():
    """Some cells lie exactly on a station, whose offset no node would see."""
    stations = CELLS[np.random.default_rng(0).choice(len(CELLS), 200, replace=False)]
    days = np.repeat(np.arange(4.0), 200)
    places = np.tile(stations, (4, 1))
    values = surface(np.column_stack([places, days / 20])) + np.tile(noisy(0 * days[:200], 0.5), 4)
    model = taperkrig.fit(places, noisy(values, 0.05, 3), time=days)
    found = model.predict(CELLS, time=1.5, filter_noise=True)
    with without_approximations():
        expected = changed(model).predict(CELLS, time=1.5, filter_noise=True)
    assert (found.prediction != expected.prediction).mean() > 0.5
    assert_within_a_fifth_of_the_tolerance(found, expected)
