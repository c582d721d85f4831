"""What threads and helpers share does not change under them."""

import os
import pickle
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np
import pytest
import shapely
from fields import noisy, surface, uniform
from shores import BANKS, fit_fault, fit_lake, sampled

import taperkrig
from taperkrig.covariance import path_bumps
from taperkrig.covariance.model import CovarianceModel, term_component
from taperkrig.covariance.sparse_part import SparsePart
from taperkrig.covariance.terms import Term
from taperkrig.geometry.plane import Plane
from taperkrig.runtime.executor import in_background, threaded
from taperkrig.runtime.lazy import lazy
from taperkrig.runtime.run import Run
from taperkrig.runtime.team import Dealt, Processes, ready_helpers, with_team
from taperkrig.solver import regions


class Meanwhile:
    """Does, while it is being pickled, what another thread might do just then."""

    def __init__(self, action):
        self.action = action

    def __reduce__(self):
        self.action()
        return int, ()


@dataclass
class Shared:
    first: object
    second: int = 0

    @lazy
    def cached(self):
        return object()


def test_a_cached_property_may_be_filled_while_its_owner_is_pickled():
    shared = Shared(Meanwhile(lambda: shared.cached))
    assert pickle.loads(pickle.dumps(shared)) == Shared(0)


def test_threads_that_fill_a_cache_together_get_one_object():
    both = threading.Barrier(2)

    class Slow:
        @lazy
        def cached(self):
            both.wait()
            return object()

    slow = Slow()
    with ThreadPoolExecutor(2) as pool:
        first, second = pool.map(lambda _: slow.cached, "ab")
    assert first is second is slow.cached


def test_a_kernel_table_may_be_made_while_the_covariance_is_pickled():
    model = CovarianceModel(Plane((0.0, 0.0)), (term_component(Term("wendland2", 1.0), 1.0),))
    sites = model.sites(np.zeros((1, 2)), np.ones((1, 1)))
    part = SparsePart(model)
    part._plans.update(a=Meanwhile(lambda: part.between(sites, sites)), b=0)
    assert pickle.loads(pickle.dumps(part)).between(sites, sites) == pytest.approx(1)


def test_helpers_get_their_items_as_they_were_before_the_work_began():
    shared = dict.fromkeys(range(200_000))
    with with_team(Run(2, processes=True), 1) as run:
        run.team.ready(run)
        dealt = Dealt([shared, shared], run)
        assert dealt.map(dict.popitem) == [(199_999, None)] * 2


def test_threads_may_predict_with_one_model_in_different_regions(monkeypatch):
    places = uniform(1200)
    model = taperkrig.fit(places, noisy(surface(places), 0.1), threads=1)
    for name, size in (("WHOLE_POINTS", 0), ("REGION_POINTS", 600), ("SMALLEST_REGION", 0)):
        monkeypatch.setattr(regions, name, size)
    model = taperkrig.Model(type(model._predictor)(model._fitted))
    corners = [[[0.05, 0.05]], [[0.95, 0.95]]] * 4
    expected = [model.predict(each).prediction for each in corners[:2]] * 4
    with ThreadPoolExecutor(4) as pool:
        found = [each.prediction for each in pool.map(model.predict, corners)]
    np.testing.assert_array_equal(found, expected)


def test_models_with_barriers_do_not_evict_each_other(monkeypatch):
    other = taperkrig.fit(*sampled(60), barriers=[shapely.LineString([(0, 500), (600, 500)])])
    models = fit_lake(60), fit_fault(60), other
    monkeypatch.setattr(path_bumps, "PathBumps", lambda *_: pytest.fail("bumps were built again"))
    monkeypatch.setattr("taperkrig.geometry.barriers.barriers._faces_of", pytest.fail)
    for model in models * 2:
        assert np.isfinite(model.predict(BANKS).sd).all()
    assert len(pickle.dumps(other._fitted.sample.barriers)) < 2000


def test_only_a_warning_that_differs_in_its_numbers_alone_is_a_repeat():
    said = []
    run = Run(warn=said.append).warning_once()
    texts = ["Only 24 points (rows 1, 2).", "The covariate x1 is 1e+06.", "The covariate x2 is 5."]
    for text in [*texts, "Only 1,025 points (rows 7).", "The covariate x1 is -0.5."]:
        run.warn(text)
    assert said == texts


@pytest.mark.parametrize(
    "work", [lambda run: list(threaded(abs, [1, 2], run)), lambda run: in_background(id, run)]
)
def test_a_thread_that_cannot_start_is_a_lack_of_memory(monkeypatch, work):
    def refuse(_):
        raise RuntimeError("can't start new thread")

    monkeypatch.setattr(threading.Thread, "start", refuse)
    with pytest.raises(MemoryError):
        work(Run(2))


def process_after(seconds):
    time.sleep(seconds)
    return os.getpid()


def test_who_does_a_task_does_not_depend_on_who_is_quicker():
    with with_team(Run(2, processes=True), 1) as run:
        executor = Processes(ready_helpers(run), run, joining=True)
        found = executor.map(process_after, [0.2, 0, 0, 0, 0, 0])
        assert [each == os.getpid() for each in found] == [False, True] * 3
