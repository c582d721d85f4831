"""Forks give the results of threads, and their loss costs nothing but time."""

import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time

import numpy as np
import psutil
import pytest
from fields import fitted, noisy, surface, uniform, with_gap

from taperkrig.errors import Cancelled
from taperkrig.runtime.forks import can_fork, gathered, meanwhile
from taperkrig.runtime.run import Run
from taperkrig.solver import posterior
from taperkrig.solver.posterior import Posterior

pytestmark = pytest.mark.skipif(
    sys.platform != "linux" or not hasattr(os, "memfd_create"),
    reason="only Linux forks, and only with a Python that was built to share memory there",
)

PARENT = os.getpid()
FORKING = Run(2, processes=True, forks=True)


@pytest.fixture
def started(monkeypatch):
    """The forks that a test starts. Other tests leave idle threads behind, which forbid them."""
    monkeypatch.setattr(threading, "active_count", lambda: 1)
    kind = multiprocessing.get_context("fork").Process
    processes, start = [], kind.start

    def noting(process):
        start(process)
        processes.append(process)

    monkeypatch.setattr(kind, "start", noting)
    yield processes
    assert not multiprocessing.active_children()


def after_a_fork_has_begun(task):
    """And this process too, so that neither can finish every item alone."""
    has_begun = multiprocessing.get_context("fork").RawArray("b", 2)

    def waiting(item):
        deadline = time.monotonic() + 60
        has_begun[os.getpid() == PARENT] = 1
        while not all(has_begun):
            assert time.monotonic() < deadline
            time.sleep(0.001)
        return task(item)

    return waiting


def awkward(size):
    table = np.arange(3.0 * size).reshape(size, 3)
    return table, [table.T, (table[::2, 1:], np.array(size, np.int32))], np.array(os.getpid())


@pytest.mark.parametrize(("count", "items"), [(2, 2), (3, 7), (2, 1000)])
def test_every_result_arrives_once_and_whole(started, count, items):
    seen = []
    run = Run(count, forks=True, on_progress=seen.append)
    found = gathered(after_a_fork_has_begun(awkward), range(items), run, 9, 0)
    assert len(found) == items
    for size, (table, (transposed, (strided, scalar)), _) in enumerate(found):
        expected = awkward(size)[0]
        np.testing.assert_array_equal(table, expected)
        np.testing.assert_array_equal(transposed, expected.T)
        np.testing.assert_array_equal(strided, expected[::2, 1:])
        assert scalar.shape == () and scalar.dtype == np.int32 and scalar == size
        assert transposed.flags.f_contiguous and table.flags.writeable
    assert len({int(result[2]) for result in found}) > 1 and len(started) == count - 1
    assert seen == sorted(seen) and seen[-1] == 1


def die():
    os.kill(os.getpid(), signal.SIGKILL)


def run_out_of_memory():
    raise MemoryError


@pytest.mark.parametrize("fail", [die, run_out_of_memory])
def test_the_work_of_a_failed_fork_is_done_again(started, capfd, fail):
    def square(item):
        if os.getpid() != PARENT:
            fail()
        return np.array(item**2)

    found = gathered(after_a_fork_has_begun(square), range(20), FORKING, 2, 0)
    assert found == [item**2 for item in range(20)]
    assert started and not capfd.readouterr().err


def test_work_goes_on_when_the_system_refuses_a_fork(started, monkeypatch):
    def refuse():
        raise BlockingIOError

    monkeypatch.setattr(os, "fork", refuse)
    assert gathered(np.array, [5, 6, 7], FORKING, 2, 0) == [5, 6, 7]


def test_an_error_in_a_forks_item_reaches_the_caller(started):
    task = after_a_fork_has_begun(lambda text: np.array(int(text)))
    with pytest.raises(ValueError, match="four"):
        gathered(task, ["1", "four"], FORKING, 2, 0)


def test_cancelling_stops_a_fork_in_mid_task(started):
    stop = threading.Event()
    task = after_a_fork_has_begun(lambda seconds: np.array(time.sleep(seconds) or 0))
    run = Run(2, forks=True, is_cancelled=stop.is_set, on_progress=lambda _: stop.set())
    with pytest.raises(Cancelled):
        gathered(task, [0, 3600], run, 2, 0)
    assert started[0].exitcode == -signal.SIGKILL


def test_a_fork_does_not_outlive_a_killed_parent():
    script = (
        "import os, time, numpy\n"
        "from taperkrig.runtime.forks import gathered\n"
        "from taperkrig.runtime.run import Run\n"
        "def task(_):\n"
        "    os.write(1, b'%d\\n' % os.getpid())\n"
        "    return numpy.array(time.sleep(0.05) or 0)\n"
        "gathered(task, range(10**6), Run(2, forks=True), 2, 0)\n"
    )
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as parent:
        fork = next(psutil.Process(pid) for pid in map(int, parent.stdout) if pid != parent.pid)
        parent.kill()
        try:
            parent.communicate(timeout=60)  # until the last holder of the pipe is gone
        except subprocess.TimeoutExpired:
            fork.kill()
            raise


@pytest.mark.parametrize(
    ("run", "size"),
    [
        (Run(2), 0),
        (Run(1, forks=True), 0),
        (Run(2, memory=0.55, forks=True), 0),
        (Run(2, memory=64, forks=True), 64 * 2**30),
    ],
)
def test_no_fork_starts_beyond_what_the_run_allows(started, run, size):
    assert gathered(np.array, [5, 6], run, 2, size) == [5, 6]
    assert not started


def test_no_fork_starts_beside_a_thread(started, monkeypatch):
    monkeypatch.setattr(threading, "active_count", lambda: 2)
    assert gathered(np.array, [5, 6], FORKING, 2, 0) == [5, 6]
    assert not started


def test_no_fork_starts_in_a_pools_worker(started, monkeypatch):
    monkeypatch.setattr(multiprocessing.current_process(), "daemon", True)
    assert gathered(np.array, [5, 6], FORKING, 2, 0) == [5, 6]
    assert not started


def test_no_fork_starts_where_the_launcher_ignores_children(started):
    before = signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    try:
        assert not can_fork(FORKING)
    finally:
        signal.signal(signal.SIGCHLD, before)
    assert can_fork(FORKING)


def test_forks_fit_solve_and_predict_as_threads_do(started, monkeypatch):
    monkeypatch.setattr(posterior, "_WORK_PER_FORK", 1)
    points = with_gap(12_000)
    values = noisy(surface(points) * (1 + 2 * points[:, 0]), 0.05)
    targets = np.vstack([uniform(3000, 1), 0.7 + 0.01 * uniform(20_000, 2)])

    def steps(run):
        model = fitted(points, values, run=run)
        yield np.array(repr(model.facts()))
        solved = model._predictor.regions(run).posterior(0, run)
        yield solved.weights
        at = model._fitted.covariance.space.embed(targets)
        design = np.ones((len(at), solved.observations.design.shape[1]))
        for measure in (Posterior.predict, Posterior.predict_mean):
            yield measure(solved, at, design, run)
        yield solved.leave_one_out(run)

    expected = list(steps(Run(2)))
    assert not started
    for found, wanted in zip(steps(FORKING), expected):
        assert started
        started.clear()
        np.testing.assert_array_equal(found, wanted)


def test_a_fork_does_one_thing_while_this_process_does_another(started):
    done = []
    assert meanwhile(lambda _: os.getpid(), lambda: done.append(1), FORKING) == started[0].pid
    assert done == [1]


def test_what_a_fork_fails_to_do_aside_is_done_here(started):
    def aside(_):
        return "here" if os.getpid() == PARENT else os._exit(1)

    assert meanwhile(aside, list, FORKING) == "here"
    assert len(started) == 1


def test_without_a_fork_nothing_is_done_ahead():
    assert meanwhile(lambda _: os.getpid(), pytest.fail, Run(2)) == PARENT
