"""Means over areas and realisations of a layer that is solved region by region."""

import numpy as np
import pytest
from fields import changed, fitted, noisy, surface, uniform, with_gap

from taperkrig.analysis.block_covariance import node_variances
from taperkrig.analysis.blocks import Blocks, block_means
from taperkrig.analysis.simulation import simulated_at
from taperkrig.covariance.model import CovarianceModel, nugget_component, term_component
from taperkrig.covariance.terms import Term
from taperkrig.data.sample import Targets
from taperkrig.geometry.plane import Plane
from taperkrig.jobs.outputs import averages
from taperkrig.jobs.outputs.averages import polygon_means
from taperkrig.runtime.keyed_random import keys_of, normals
from taperkrig.runtime.run import Run
from taperkrig.solver import regions


def box(left, bottom, right, top):
    return [np.array([[left, bottom], [right, bottom], [right, top], [left, top]])]


POLYGONS = [
    box(0.1, 0.7, 0.2, 0.8),  # in one region
    box(0.3, 0.3, 0.5, 0.5),  # in the gap, which borders cross
    box(0.02, 0.6, 0.98, 0.62),
    box(0.5, 0, 1, 1),
    box(-0.1, -0.1, 1.1, 1.1),  # beyond the data on every side
    box(1.1, 0, 1.3, 1),
    box(0.05, 0.05, 0.1, 0.1) + box(0.9, 0.9, 0.95, 0.95),
    [],
]


@pytest.fixture(scope="module", params=["none", "log"])
def whole(request):
    points = with_gap(6000)
    values = noisy(surface(points), 0.05)
    values = np.exp(values / 2) if request.param == "log" else values
    model = fitted(points, values, transform=request.param)
    model._predictor.regions(Run())
    return model


@pytest.fixture
def in_regions(whole, monkeypatch):
    for name, value in [("WHOLE_POINTS", 0), ("REGION_POINTS", 700), ("SMALLEST_REGION", 0)]:
        monkeypatch.setattr(regions, name, value)
    model = changed(whole)
    assert len(model._predictor.regions(Run()).boxes) >= 8
    return model


def test_means_across_regions_are_those_of_one_solve(whole, in_regions, monkeypatch):
    expected, seen = polygon_means(whole._predictor, POLYGONS, Run()), []
    monkeypatch.setattr(averages, "_NODES_AT_ONCE", 3000)  # so that large polygons are split
    in_regions._predictor.regions(Run()).at_once = 2000
    found = polygon_means(in_regions._predictor, POLYGONS, Run(on_progress=seen.append))
    assert np.nanmax(abs(found["prediction"] - expected["prediction"]) / expected["sd"]) < 0.15
    np.testing.assert_allclose(found["sd"], expected["sd"], rtol=0.03)
    assert np.diff(seen).min() > -1e-12 and seen[-1] == pytest.approx(1)


@pytest.mark.parametrize("whole", ["log"], indirect=True)
def test_helpers_give_the_same_means_and_realisations(in_regions):
    predictor, targets, helped = (
        in_regions._predictor,
        Targets(uniform(300)),
        Run(2, processes=True),
    )
    for measure in (
        lambda run: list(polygon_means(predictor, POLYGONS[:3], run).values()),
        lambda run: simulated_at(predictor, targets, 2, 0, run, filter_noise=False),
    ):
        np.testing.assert_allclose(measure(helped), measure(Run()), rtol=1e-7)


def test_realisations_by_region_are_those_of_one_solve_so_no_seam_shows(whole, in_regions):
    line = np.linspace([-0.05, 0.0], [1.05, 0.95], 1500)
    found, expected = (m.simulate(line, 3, filter_noise=True) for m in (in_regions, whole))
    sd = whole.predict(line, filter_noise=True).sd
    assert 0.5 < np.std((expected - whole.predict(line).prediction) / sd) < 1.5
    assert np.sqrt(np.mean(((found - expected) / sd) ** 2)) < 0.1
    steps = np.diff(expected / sd, axis=1).std()
    assert abs(np.diff((found - expected) / sd, axis=1)).max() < steps


@pytest.mark.parametrize("layout", ["random", "grid", "cluster"])
def test_a_polygons_few_nodes_give_the_sd_of_very_many(layout):
    """The values are rough and free of noise, where nodes add the most."""
    points = uniform(900)
    if layout == "grid":
        points = (np.indices((30, 30)).reshape(2, -1).T + 0.5) / 30
    if layout == "cluster":
        points = np.vstack([uniform(500), 0.3 + 0.1 * uniform(400, 1)])
    model = fitted(points, surface(points), covariance="exponential", range=0.3, sill=1, nugget=0)
    low, high = (0.31, 0.39) if layout == "cluster" else (0.2, 0.7)
    nodes = low + (high - low) * (np.indices((127, 127)).reshape(2, -1).T + 0.5) / 127
    blocks = Blocks(Targets(nodes), np.zeros(len(nodes), int), np.ones(len(nodes)))
    (mean,), (sd,) = block_means(model._predictor, 1, 1, lambda _: blocks, Run())[:2]
    found = polygon_means(model._predictor, [box(low, low, high, high)], Run())
    assert found["sd"] == pytest.approx(sd, rel=0.03)
    assert found["prediction"] == pytest.approx(mean, abs=0.25 * sd)


def test_a_nodes_own_variance_has_its_known_limits():
    term = term_component(Term("exponential", 1.0), 2.0)
    model = CovarianceModel(Plane((0.0, 0.0)), (nugget_component(5.0), term))
    sites = model.sites(np.zeros((1, 2)), np.zeros((1, 0)))
    # For a linear variogram it is 0.2288 × slope × spacing (Matheron's formula).
    assert node_variances(model, sites, np.array([0.01])) == pytest.approx([0.004576], rel=0.03)
    assert node_variances(model, sites, np.array([100.0])) == pytest.approx([2.0], rel=0.01)


def test_keyed_numbers_are_independent_normals_that_follow_their_keys():
    x, y = np.indices((200, 100)).reshape(2, -1) * 0.1
    drawn = normals(keys_of(x, y), [3], np.arange(3))
    others = [
        np.roll(drawn[0], 1),
        np.roll(drawn[0], 100),
        normals(keys_of(y, x), [3], np.r_[0])[0],
    ]
    np.testing.assert_allclose(np.cov([*drawn, *others]), np.eye(6), atol=0.04)
    assert np.mean(drawn**4) == pytest.approx(3, abs=0.15)
    again = normals(keys_of(x[::-7] * (1 + 2e-16), y[::-7]), [3], np.r_[2])
    np.testing.assert_array_equal(again[0], drawn[2, ::-7])
