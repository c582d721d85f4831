"""Layers too large for one factorisation, on threads and on a Dask cluster."""

import os
import signal
import threading

import numpy as np
import pytest
from fields import fitted, noisy, surface, uniform, with_gap
from threadpoolctl import threadpool_info

from taperkrig import InputError
from taperkrig.engine import memory, regions
from taperkrig.engine.parallel import threaded
from taperkrig.model import Model
from taperkrig.run import Run
from taperkrig.sample import Targets

BATCHES = [*np.array_split(np.indices((120, 120)).reshape(2, -1).T / 119, 8), np.empty((0, 2))]


@pytest.fixture(scope="module")
def whole():
    points = with_gap(12_000)
    model = fitted(points, noisy(surface(points) * (1 + 2 * points[:, 0]), 0.05))
    model.regions(Run())
    return model


@pytest.fixture
def in_regions(whole, monkeypatch):
    for name, size in [("WHOLE_POINTS", 0), ("REGION_POINTS", 3000), ("SMALLEST_REGION", 0)]:
        monkeypatch.setattr(regions, name, size)
    return Model(whole.sample, whole.options, whole.fit, whole.problem)


def raster(model, run):
    found = dict(model.predict_batches(len(BATCHES), lambda i: Targets(BATCHES[i]), run=run))
    return np.hstack([[found[i].prediction, found[i].sd] for i in range(len(BATCHES))])


def test_regions_agree_with_one_solve(whole, in_regions):
    (prediction, sd), (expected, expected_sd) = raster(in_regions, Run()), raster(whole, Run())
    assert len(in_regions.regions(Run()).boxes) == 4
    in_gap = np.hypot(*(np.vstack(BATCHES) - 0.4).T) < 0.15
    assert abs(prediction - expected)[~in_gap].max() < 0.005 * whole.sample.values.std()
    assert np.max(abs(prediction - expected) / expected_sd) < 0.1
    np.testing.assert_allclose(sd, expected_sd, rtol=0.01)


def test_regions_blend_without_a_seam(in_regions):
    found = in_regions.predict(np.linspace([0.3, 0.33], [0.7, 0.71], 40_000))
    assert abs(np.diff(found.prediction, 2)).max() < 1e-3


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


def test_tiles_use_the_threads_given_and_blas_only_one():
    def look(_):
        blas = {pool["num_threads"] for pool in threadpool_info() if pool["user_api"] == "blas"}
        return threading.get_ident(), blas

    before = look(None)[1]
    for threads in (1, 2):
        workers, limits = zip(*threaded(look, range(20), Run(threads)))
        assert len(set(workers)) <= threads
        assert set().union(*limits) == {1}
    assert look(None)[1] == before


@pytest.fixture
def client():
    from distributed import Client, LocalCluster

    settings = {"n_workers": 2, "threads_per_worker": 1, "dashboard_address": None}
    with LocalCluster(host="127.0.0.1", **settings) as cluster, Client(cluster) as client:
        yield client


def test_a_cluster_gives_the_local_result_and_survives_a_lost_worker(whole, in_regions, client):
    from distributed import get_task_stream

    with get_task_stream(client) as tasks:
        remote = fitted(whole.sample.coordinates, whole.sample.values, run=Run(client=client))
    assert tasks.data
    assert remote.facts() == whole.facts()

    victims = list(client.run(os.getpid).values())[:1]

    def kill_a_worker(_):
        if victims:
            os.kill(victims.pop(), signal.SIGKILL)

    found = raster(in_regions, Run(client=client, on_progress=kill_a_worker))
    assert not victims
    np.testing.assert_allclose(found, raster(in_regions, Run()), rtol=1e-9, atol=1e-12)
