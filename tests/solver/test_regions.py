"""Layers too large for one factorisation, on threads, in processes and on a Dask cluster."""

import multiprocessing
import os
from dataclasses import replace
from pickle import loads

import numpy as np
import pytest
from dense_reference import krige_densely
from fields import changed, city, fitted, noisy, surface, uniform, with_gap
from inside import covariance_of, fitted_of, predictor_of
from platforms import KILL

import taperkrig
from taperkrig import InputError
from taperkrig.covariance.levels import Level
from taperkrig.data.observations import Observations
from taperkrig.data.sample import Targets
from taperkrig.errors import WorkerLost
from taperkrig.geometry.plane import Plane
from taperkrig.runtime import memory
from taperkrig.runtime.helper import Helper
from taperkrig.runtime.run import Run
from taperkrig.solver import regions
from taperkrig.solver.division import Division

BATCHES = [*np.array_split(np.indices((120, 120)).reshape(2, -1).T / 119, 8), np.empty((0, 2))]


@pytest.fixture(scope="module")
def whole():
    points = with_gap(12_000)
    model = fitted(points, noisy(surface(points) * (1 + 2 * points[:, 0]), 0.05))
    predictor_of(model).regions(Run())
    return model


def use_regions_of(size, monkeypatch):
    for name, value in [("WHOLE_POINTS", 0), ("REGION_POINTS", size), ("SMALLEST_REGION", 0)]:
        monkeypatch.setattr(regions, name, value)


@pytest.fixture
def in_regions(whole, monkeypatch):
    use_regions_of(3000, monkeypatch)
    return changed(whole)


def raster(model, run):
    found = dict(
        predictor_of(model).predict_batches(len(BATCHES), lambda i: Targets(BATCHES[i]), run=run)
    )
    return np.hstack([[found[i].prediction, found[i].sd] for i in range(len(BATCHES))])


def test_regions_agree_with_one_solve(whole, in_regions):
    (prediction, sd), (expected, expected_sd) = raster(in_regions, Run()), raster(whole, Run())
    assert len(predictor_of(in_regions).regions(Run()).boxes) == 4
    in_gap = np.hypot(*(np.vstack(BATCHES) - 0.4).T) < 0.15
    assert abs(prediction - expected)[~in_gap].max() < 0.005 * fitted_of(whole).sample.values.std()
    assert np.max(abs(prediction - expected) / expected_sd) < 0.1
    np.testing.assert_allclose(sd, expected_sd, rtol=0.01)


def test_an_inner_region_folds_the_longest_levels_and_still_matches_dense_kriging(monkeypatch):
    use_regions_of(64, monkeypatch)
    points, targets = uniform(4096), 0.45 + 0.1 * uniform(200, 9)
    model = fitted(points, noisy(surface(points, 1.0), 0.02), trend="constant")
    covariance, solver = covariance_of(model), predictor_of(model).regions(Run())
    centre = next(i for i, box in enumerate(solver.boxes) if not box.distance(np.zeros((1, 2))))
    assert len(solver.posterior(centre, Run()).model.of(Level)) < len(covariance.of(Level))
    found, (prediction, sd) = model.predict(targets), krige_densely(model, targets)
    assert np.max(abs(found.prediction - prediction) / sd) < 0.05
    np.testing.assert_allclose(model.predict(targets, filter_noise=True).sd, sd, rtol=0.01)


def test_every_region_knows_a_class_that_is_far_and_rare(monkeypatch):
    points = uniform(12_000, 3)
    soil = np.where(points.sum(axis=1) < 0.04, "peat", "clay").astype(object)
    values = noisy(surface(points) + 3 * (soil == "peat"), 0.05)
    whole = taperkrig.fit(points, values, covariates={"soil": soil})
    asked = {"coordinates": [[0.9, 0.9]], "covariates": {"soil": np.array(["peat"], dtype=object)}}
    expected = whole.predict(**asked)
    use_regions_of(400, monkeypatch)
    found = changed(whole).predict(**asked)
    assert abs(found.prediction - expected.prediction) < 2 * found.sd < 2 * values.std()


def test_regions_blend_without_a_seam(in_regions):
    found = in_regions.predict(np.linspace([0.3, 0.33], [0.7, 0.71], 40_000))
    assert abs(np.diff(found.prediction, 2)).max() < 1e-3


def test_no_border_shows_in_the_hillshade_of_a_wide_gap(monkeypatch):
    points = uniform(40_000)
    points = points[np.hypot(*(points - 0.47).T) > 0.3]
    whole = fitted(points, noisy(surface(points, 0.3, 1.0), 0.02))
    cells = 0.3 + 0.34 * np.indices((80, 80)).reshape(2, -1).T / 79

    def slopes(model):
        found = model.predict(cells)
        return np.gradient(np.reshape([found.prediction, found.sd], (2, 80, 80)), axis=(1, 2))

    def worst(model):
        """The largest error in the slope of each map, over its typical slope."""
        return abs(slopes(model) - expected).max(axis=(0, 2, 3)) / expected.std(axis=(0, 2, 3))

    expected = np.array(slopes(whole))
    use_regions_of(4000, monkeypatch)
    assert worst(changed(whole)).max() < 0.2


def test_progress_only_rises_and_ends_at_one(in_regions):
    seen = []
    raster(in_regions, Run(on_progress=seen.append))
    assert np.diff(seen).min() > -1e-12
    assert seen[-1] == pytest.approx(1)


def test_a_small_budget_makes_smaller_regions_and_a_smaller_one_is_refused():
    assert memory.solvable_points(200_000, Run(memory=8)) == 200_000
    assert memory.solvable_points(200_000, Run(memory=0.9)) < 100_000
    with pytest.raises(InputError, match=r"needs about 0\.\d+ GiB .* 0\.10 GiB"):
        fitted(uniform(5000), np.arange(5000.0), run=Run(memory=0.1))


def test_a_region_sees_the_same_points_in_any_order():
    points = city(20_000, 10_000)
    ones = np.ones(len(points))
    division = Division.in_memory(
        Observations(Plane((0.0, 0.0)), points, ones, ones[:, None], ones, ones), 11, Run()
    )
    for region in [*range(11), 7, 0, 10, 3]:
        distance = division.boxes[region].distance(points)
        expected = np.flatnonzero(distance <= division._rows._seen_from)
        seen = division.view(region, None).rows()
        np.testing.assert_array_equal(seen.points, points[expected])


def test_processes_fit_the_same_model(whole, monkeypatch):
    busy, asked, ask = set(), [], Helper.ask
    monkeypatch.setattr(Helper, "ask", lambda *task: asked.append(loads(task[1])[0]) or ask(*task))
    run = Run(
        2, on_progress=lambda _: busy.update(multiprocessing.active_children()), processes=True
    )
    assert (
        fitted(fitted_of(whole).sample.coordinates, fitted_of(whole).sample.values, run=run).facts()
        == whole.facts()
    )
    assert len(set(asked)) == 2  # for the likelihood, and for the local statistics
    assert busy and not multiprocessing.active_children()


def test_processes_give_the_result_of_threads(in_regions):
    busy, seen = set(), []

    def look(done):
        busy.update(multiprocessing.active_children())
        seen.append(done)

    found = raster(in_regions, Run(threads=2, processes=True, on_progress=look))
    assert len(busy) == 2 and not multiprocessing.active_children()
    assert seen == sorted(seen) and seen[-1] == pytest.approx(1)
    np.testing.assert_allclose(found, raster(in_regions, Run()), rtol=1e-9, atol=1e-12)


@pytest.mark.parametrize("sizes", [[40_000], [15_000, 0, 25_000, 7]])
def test_processes_share_the_targets_of_one_region(monkeypatch, sizes):
    points = with_gap(3000)
    whole = fitted(points, noisy(surface(points), 0.05), trend="linear")  # so in double precision
    monkeypatch.setattr(regions, "_STARTING_COST", 0)
    monkeypatch.setattr(regions, "SOLVING_COST", 1)
    model, busy = changed(whole), set()
    batches = [uniform(size, seed) for seed, size in enumerate(sizes)]
    run = Run(
        2, on_progress=lambda _: busy.update(multiprocessing.active_children()), processes=True
    )
    found = dict(
        predictor_of(model).predict_batches(len(sizes), lambda i: Targets(batches[i]), run=run)
    )
    assert len(busy) == 2
    for index, batch in enumerate(batches):
        expected = whole.predict(batch[::10])
        np.testing.assert_allclose(found[index].prediction[::10], expected.prediction, atol=1e-9)
        np.testing.assert_allclose(found[index].sd[::10], expected.sd, rtol=1e-9)


@pytest.mark.parametrize(
    "run", [Run(threads=2), Run(threads=1, processes=True), Run(2, memory=0.7, processes=True)]
)
def test_no_process_starts_beyond_what_the_run_allows(in_regions, run):
    busy = []
    raster(
        in_regions,
        replace(run, on_progress=lambda _: busy.append(multiprocessing.active_children())),
    )
    assert busy and not any(busy)


@pytest.fixture
def client():
    from distributed import Client, LocalCluster

    settings = {"n_workers": 2, "threads_per_worker": 1, "dashboard_address": None}
    with LocalCluster(host="127.0.0.1", **settings) as cluster, Client(cluster) as client:
        yield client


def test_a_cluster_gives_the_local_result_and_survives_a_lost_worker(whole, in_regions, client):
    from distributed import get_task_stream

    with get_task_stream(client) as tasks:
        remote = fitted(
            fitted_of(whole).sample.coordinates,
            fitted_of(whole).sample.values,
            run=Run(client=client),
        )
    assert tasks.data
    assert remote.facts() == whole.facts()

    victims = list(client.run(os.getpid).values())[:1]

    def kill_a_worker(_):
        if victims:
            os.kill(victims.pop(), KILL)

    found = raster(in_regions, Run(client=client, on_progress=kill_a_worker))
    assert not victims
    np.testing.assert_allclose(found, raster(in_regions, Run()), rtol=1e-9, atol=1e-12)


def test_a_lost_scheduler_is_explained(in_regions, client):
    def close_the_cluster(_):
        client.cluster.close()

    with pytest.raises(WorkerLost, match="Dask cluster stopped"):
        for _ in range(2):  # the last results may have been here already
            raster(in_regions, Run(client=client, on_progress=close_the_cluster))
