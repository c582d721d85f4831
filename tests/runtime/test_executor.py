"""Threads, and the limit on BLAS."""

import ctypes
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from types import SimpleNamespace

from threadpoolctl import threadpool_info

from taperkrig.runtime.blas import loaded_blas
from taperkrig.runtime.executor import Cluster, threaded
from taperkrig.runtime.lazy import lazy
from taperkrig.runtime.run import Run


def look(_):
    blas = {pool["num_threads"] for pool in threadpool_info() if pool["user_api"] == "blas"}
    return threading.get_ident(), blas


def test_tiles_use_the_threads_given_and_blas_only_one():
    before = look(None)[1]
    for threads in (1, 2):
        workers, limits = zip(*threaded(look, range(20), Run(threads)))
        assert len(set(workers)) <= threads
        assert set().union(*limits) == {1}
    assert look(None)[1] == before


def test_blas_is_limited_for_a_job_on_another_thread_than_the_last():
    def job():
        return [limit for _, limit in threaded(look, [0], Run(1))]

    before = look(None)[1]
    assert job() == [{1}]
    with ThreadPoolExecutor(1) as background:
        assert background.submit(job).result() == [{1}]
        assert job() == [{1}]
    assert look(None)[1] == before


def test_blas_is_limited_without_threadpoolctl():
    script = """
import sys
import scipy.linalg
from threadpoolctl import threadpool_info, threadpool_limits
sys.modules["threadpoolctl"] = None
from taperkrig.runtime.blas import one_blas_thread
def counts():
    return {pool["num_threads"] for pool in threadpool_info() if pool["user_api"] == "blas"}
threadpool_limits(2)
with one_blas_thread():
    assert counts() == {1}, counts()
assert counts() == {2}, counts()
"""
    subprocess.run([sys.executable, "-c", script], check=True)


def test_windows_libraries_are_searched_one_by_one(monkeypatch):
    """There, an extension does not pass on the functions of what it links to."""
    counts = {11: 8, 12: 4}
    exports = {
        11: ("scipy_openblas_get_num_threads64_", "scipy_openblas_set_num_threads64_"),
        12: ("openblas_get_num_threads", "openblas_set_num_threads"),
    }

    def list_modules(_process, handles, _size, _needed):
        handles[:3] = [10, 11, 12]

    def library(_name, handle):
        functions = partial(counts.get, handle), partial(counts.__setitem__, handle)
        return SimpleNamespace(**dict(zip(exports.get(handle, ()), functions)))

    kernel = SimpleNamespace(K32EnumProcessModules=list_modules)
    monkeypatch.setattr(ctypes, "WinDLL", lambda _: kernel, raising=False)
    monkeypatch.setattr(ctypes, "CDLL", library)
    for blas in loaded_blas():
        blas.set_num_threads(blas.get_num_threads() // 4)
    assert counts == {11: 2, 12: 1}


def test_dask_gets_no_argument_that_it_could_take_for_a_task(monkeypatch):
    """Its older versions call any tuple that starts with a function."""
    from distributed import Client
    from distributed.cfexecutor import ClientExecutor

    seen, submit = [], ClientExecutor.submit

    def noting(pool, function, *arguments):
        seen.append(arguments)
        return submit(pool, function, *arguments)

    monkeypatch.setattr(ClientExecutor, "submit", noting)
    with Client(processes=False, n_workers=1, dashboard_address=None) as client:
        assert list(Cluster(Run(client=client)).map(len, [(abs, -1)])) == [2]
    assert seen == [()]


def test_two_tiles_compute_a_lazy_property_at_once():
    both = threading.Barrier(2, timeout=20)

    class Part:
        @lazy
        def turn(self):
            return both.wait()

    parts = [Part(), Part()]
    assert set(threaded(lambda part: part.turn, parts, Run(2))) == {0, 1}
    assert {part.turn for part in parts} == {0, 1}


def test_importing_every_module_changes_nothing_in_the_process():
    script = """
import gc, os, pkgutil, signal, sys, threading, tracemalloc, warnings
import scipy.optimize, scipy.spatial, scipy.sparse.linalg, sklearn.utils.validation
def state():
    hidden = [name for name, module in sys.modules.items() if module is None]
    return (dict(os.environ), gc.get_threshold(), threading.active_count(), hidden,
            list(warnings.filters), signal.getsignal(signal.SIGINT))
before = state()
tracemalloc.start()
import taperkrig
for module in pkgutil.walk_packages(taperkrig.__path__, "taperkrig."):
    __import__(module.name)
held, peak = tracemalloc.get_traced_memory()
assert state() == before and peak - held < 10 << 20
assert not taperkrig.runtime.lapack.routines.cache_info().currsize
"""
    subprocess.run([sys.executable, "-c", script], check=True)
