"""Run tile functions on threads, in processes or on a Dask cluster."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from concurrent.futures import CancelledError, ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager
from functools import partial
from queue import SimpleQueue
from typing import Any, TypeVar

import numpy as np

from ..errors import WorkerLost
from ..messages import tr
from .blas import one_blas_thread
from .forks import can_fork, forked
from .memory import affordable_forks
from .parcel import Arrays
from .run import Run

Item = TypeVar("Item")
Result = TypeVar("Result")

# glibc returns each freed array above a threshold to the system, and a cell then spends most of
# its time on page faults. Freeing one large block raises that threshold for good.
np.empty(31 << 20, dtype=np.uint8)


def thread_count(run: Run) -> int:
    """The threads that the run may use."""
    if run.threads:
        return run.threads
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def worker_threads(run: Run) -> int:
    """The tasks that the run's cluster can do at once."""
    with _watching_cluster(run):
        return max(sum(run.client.nthreads().values()), 1)


def threaded(
    function: Callable[[Item], Result], items: Iterable[Item], run: Run
) -> Generator[Result, None, None]:
    """Map on this machine. Items are drawn only a little ahead, so memory stays bounded."""
    threads = thread_count(run)
    with one_blas_thread():
        if threads == 1:
            for item in items:
                run.check()
                yield function(item)
            return
        with ThreadPoolExecutor(threads) as pool:
            task = partial(_on_worker, function)
            yield from _in_order(lambda item: pool.submit(task, item), items, 3 * threads, run)


def gathered(
    function: Callable[[Item], Arrays],
    items: Sequence[Item],
    run: Run,
    *,
    shares: int,
    size: float = 0,
) -> Generator[tuple[int, Any], None, None]:
    """Each item's number and result, in no set order, with progress reported.

    The work is worth up to `shares` processes, and the results take `size` bytes. Where forks
    are not allowed or not affordable, threads do it.
    """
    count = min(thread_count(run), shares, len(items))
    count = min(count, 1 + affordable_forks(run, size)) if count > 1 and can_fork(run) else 1
    if count > 1:
        with one_blas_thread():
            yield from forked(function, items, count, run)
    else:
        yield from numbered(threaded(function, items, run), len(items), run)


def numbered(
    results: Generator[Result, None, None], count: int, run: Run
) -> Generator[tuple[int, Result], None, None]:
    """`count` results that come in order, in the form that `gathered` gives."""
    with closing(results):
        for number, result in enumerate(results):
            yield number, result
            run.progress((number + 1) / count)


def in_processes(
    function: Callable[[Item], Result], items: Iterable[Item], count: int, run: Run
) -> Generator[Result, None, None]:
    """Map on `count` new processes, which unlike threads never wait for each other's GIL."""
    from .worker import Worker

    idle: SimpleQueue[Worker] = SimpleQueue()

    def call(item: Item) -> Result:
        worker = idle.get()
        try:
            return worker(item)
        finally:
            idle.put(worker)

    # The workers are stopped first, which frees the threads that wait for them.
    with ThreadPoolExecutor(count) as pool, ExitStack() as stack:
        for _ in range(count):
            worker = Worker(partial(_on_worker, function))
            stack.callback(worker.stop)
            idle.put(worker)
        yield from _in_order(lambda item: pool.submit(call, item), items, 2 * count, run)


def elsewhere(
    function: Callable[[Item], Result], items: Iterable[Item], processes: int, run: Run
) -> Generator[Result, None, None]:
    """Map on the run's Dask cluster, or if it has none, on that many new processes."""
    if run.client is None:
        return in_processes(function, items, processes, run)
    return _on_cluster(function, items, run)


def _on_cluster(
    function: Callable[[Item], Result], items: Iterable[Item], run: Run
) -> Generator[Result, None, None]:
    # Arguments travel in the task, not scattered, so the scheduler can redo a lost worker's work.
    submit = partial(run.client.submit, partial(_on_worker, function), pure=False)
    with _watching_cluster(run):
        yield from _in_order(submit, items, 2 * worker_threads(run), run)


@contextmanager
def _watching_cluster(run: Run) -> Iterator[None]:
    """Explains an error that is the cluster's own."""
    try:
        yield
    except Exception as error:
        from distributed import KilledWorker
        from distributed.comm import CommClosedError

        gave_up = isinstance(error, (CancelledError, CommClosedError, KilledWorker))
        if not gave_up and run.client.status == "running":
            raise
        raise WorkerLost(
            tr("The Dask cluster stopped before the job was done. Check that its scheduler runs "
               "and that its workers have enough memory, then try again.")
        ) from error  # fmt: skip


def _on_worker(function: Callable[[Item], Result], item: Item) -> Result:
    with one_blas_thread():
        return function(item)


def _in_order(submit: Callable[[Any], Any], items: Iterable, ahead: int, run: Run) -> Generator:
    pending: deque = deque()
    try:
        for item in items:
            run.check()
            pending.append(submit(item))
            if len(pending) >= ahead:
                yield pending.popleft().result()
        while pending:
            run.check()
            yield pending.popleft().result()
    finally:
        for future in pending:
            future.cancel()
