"""The whole map is plausible, and its intervals hold, however the points are laid out."""

import numpy as np
import pytest
from fields import coverage, fitted, noisy, rmse, surface, tracks, uniform
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial.distance import cdist


def clusters(count, seed):
    generator = np.random.default_rng(seed)
    centres = generator.random((6, 2))
    return centres[np.arange(count) % 6] + 0.02 * generator.standard_normal((count, 2))


def ring(count, seed):
    turn, width = uniform(count, seed).T
    outward = np.column_stack([np.cos(2 * np.pi * turn), np.sin(2 * np.pi * turn)])
    return 0.5 + (0.45 + 0.05 * width[:, None]) * outward


def lattice(count, _):
    side = int(np.ceil(np.sqrt(count)))
    return (np.indices((side, side)).reshape(2, -1).T / (side - 1))[:count]


def two_sites(count, seed):
    return 0.15 * uniform(count, seed) + 0.85 * (np.arange(count) % 2)[:, None]


LAYOUTS = {each.__name__: each for each in (tracks, clusters, ring, lattice, two_sites)}


def survey(layout, count, seed, scale=0.15, smoothness=1.0, noise=0.1):
    """The values, the map at 500 cells of their box, and new measurements there."""
    points = LAYOUTS[layout](count, seed)
    cells = points.min(axis=0) + np.ptp(points, axis=0) * uniform(500, seed + 1)
    truth = noisy(surface(np.vstack([points, cells]), scale, smoothness, seed), noise, seed)
    return truth[:count], fitted(points, truth[:count]).predict(cells), truth[count:]


def assert_plausible(values, found):
    margin = 0.5 * np.ptp(values)
    assert values.min() - margin < found.prediction.min()
    assert found.prediction.max() < values.max() + margin
    assert found.sd.min() > 0 and found.sd.max() < 2 * np.ptp(values)


@settings(max_examples=30)
@given(
    layout=st.sampled_from(sorted(LAYOUTS)),
    count=st.floats(1, 2.7).map(lambda power: round(10**power)),
    seed=st.integers(0, 10_000),
    scale=st.floats(0.03, 0.5),
    smoothness=st.sampled_from([0.5, 1.0, 1.5]),
    noise=st.sampled_from([0.0, 0.05, 0.5]),
)
def test_the_map_stays_near_the_range_of_the_data(layout, count, seed, scale, smoothness, noise):
    assert_plausible(*survey(layout, count, seed, scale, smoothness, noise)[:2])


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(
    "counts", [[10, 15, 20, 30] * 3, [60, 120, 250, 600, 1500, 5000]], ids=["few", "many"]
)
def test_intervals_hold_over_the_whole_map(layout, counts):
    """The errors in one gap rise and fall together, so only several maps can show a rate."""
    inside = []
    for seed, count in enumerate(counts):
        values, found, truth = survey(layout, count, seed)
        assert_plausible(values, found)
        inside.append(coverage(found, truth))
    assert 0.87 < np.mean(inside) < 0.99


def test_midway_between_transects_the_sd_is_that_of_the_true_covariance():
    """Dense lines show the short scales well, and say little of the width of the gaps."""
    points = np.mgrid[0:1000:10.0, 100:1000:200].reshape(2, -1).T
    midway = np.mgrid[10:1000:20.0, 200:900:200].reshape(2, -1).T
    places, count = np.vstack([points, midway]), len(points)
    lags = np.sqrt(5) * cdist(places, places) / 120
    matern = 4 * (1 + lags + lags**2 / 3) * np.exp(-lags) + 0.05**2 * np.eye(len(places))
    factor = np.linalg.cholesky(matern)
    true_sd = np.linalg.norm(factor[count:, count:], axis=1).mean()
    sds, inside = [], []
    for seed in range(8):
        truth = factor @ np.random.default_rng(seed).standard_normal(len(places))
        found = fitted(points, truth[:count]).predict(midway)
        sds.append(found.sd.mean())
        inside.append(coverage(found, truth[count:]))
    assert np.mean(sds) == pytest.approx(true_sd, rel=0.15)
    assert 0.9 < np.mean(inside) < 0.99


def test_far_from_the_data_the_map_settles_to_the_mean_and_the_sill():
    points, misses = uniform(400), []
    for seed in range(1, 5):
        values = noisy(surface(points, 0.1, seed=seed) + 2 * points[:, 0], 0.1)
        found = fitted(points, values).predict([[30, 0.5], [-30, 0.5], [0.5, 300]])
        misses.append(abs(found.prediction - values.mean()).max() / values.std())
        assert found.sd == pytest.approx(found.sd[0]) and 1 < found.sd[0] / values.std() < 2
    assert np.mean(misses) < 0.3


def test_the_sd_beyond_a_noisy_edge_is_that_beyond_a_calm_one():
    points = uniform(4000)
    values = noisy(0.5 * surface(points), np.where(points[:, 0] > 0.8, 3, 0.3))
    model = fitted(points, values)
    calm, rough, west, east = model.predict([[0.05, 0.5], [0.95, 0.5], [-30, 0.5], [30, 0.5]]).sd
    assert rough > 5 * calm
    assert west == pytest.approx(east) and east == pytest.approx(values.std(), rel=0.2)


def test_a_slope_within_each_site_is_not_carried_across_the_gap():
    points = two_sites(80, 0)
    values = noisy(6 + 8 * (points[:, 0] - 0.85 * (points[:, 0] > 0.5)), 0.05)
    assert_plausible(values, fitted(points, values).predict(uniform(500)))


def test_a_logarithm_does_not_blow_up_beside_a_band_of_points():
    for seed in range(5):
        along, across = uniform(40, seed).T
        points = np.column_stack([along, along + 0.15 * across])
        values = np.exp(5 + surface(points, 0.3, 1.0, seed))
        found = fitted(points, values, transform="log").predict(uniform(300))
        assert found.prediction.max() < 1.5 * values.max()


def test_structure_fades_in_without_a_cliff():
    points, targets = uniform(15), uniform(200, 9)
    signal, noise = surface(points, 0.4, 1.5), noisy(np.zeros(15), 1)
    blends = [np.cos(angle) * noise + np.sin(angle) * signal for angle in np.linspace(0, 1.4, 29)]
    maps = [fitted(points, values).predict(targets).prediction for values in blends]
    steps = np.std(np.diff(maps, axis=0), axis=1)
    assert steps.max() < 0.25 * np.std(maps[-1] - maps[0])


def test_contour_lines_give_one_good_map_whatever_the_seed():
    def height(points):
        return surface(points, 0.15, 1.5)

    points = uniform(60_000)
    levels = height(points) / 0.5
    points = points[abs(levels - np.round(levels)) < 0.02]
    values, targets = 0.5 * np.round(height(points) / 0.5), uniform(1000, 9)
    models = [fitted(points, values, seed=seed) for seed in (0, 4, 6)]
    found = [model.predict(targets) for model in models]
    errors = [rmse(each, height(targets)) for each in found]
    assert max(errors) < min(1.05 * min(errors), 0.1)
    # Contours avoid summits, so even the true covariance holds only 84% of these targets.
    assert min(coverage(each, height(targets)) for each in found) > 0.8
    assert models[0].facts()["fitted_locations"] < len(points) / 2
    assert "The map uses them all" in models[0].summary()
