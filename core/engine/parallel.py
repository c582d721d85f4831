"""Run tile functions on threads, or on a Dask cluster, with results in order."""

from __future__ import annotations

import ctypes
import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager
from functools import lru_cache, partial
from threading import Lock
from typing import Any, TypeVar

import numpy as np
from scipy.linalg import cython_blas

from ..run import Run

Item = TypeVar("Item")
Result = TypeVar("Result")


def thread_count(run: Run) -> int:
    """The threads that the run may use."""
    if run.threads:
        return run.threads
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def worker_threads(run: Run) -> int:
    """The tasks that the run's cluster can do at once."""
    return max(sum(run.client.nthreads().values()), 1)


def threaded(
    function: Callable[[Item], Result], items: Iterable[Item], run: Run
) -> Iterator[Result]:
    """Map on this machine. Items are drawn only a little ahead, so memory stays bounded."""
    threads = thread_count(run)
    with one_blas_thread():
        if threads == 1:
            for item in items:
                run.check()
                yield function(item)
            return
        with ThreadPoolExecutor(threads) as pool:
            yield from _in_order(lambda item: pool.submit(function, item), items, 3 * threads, run)


def distributed(
    function: Callable[[Item], Result], items: Iterable[Item], run: Run
) -> Iterator[Result]:
    """Map on the run's Dask cluster, or on threads if it has none."""
    if run.client is None:
        return threaded(function, items, run)
    # Arguments travel in the task, not scattered, so the scheduler can redo a lost worker's work.
    submit = partial(run.client.submit, partial(_on_worker, function), pure=False)
    return _in_order(submit, items, 2 * worker_threads(run), run)


def _on_worker(function: Callable[[Item], Result], item: Item) -> Result:
    with one_blas_thread():
        return function(item)


def _in_order(submit: Callable[[Any], Any], items: Iterable, ahead: int, run: Run) -> Iterator:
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


class _BlasLimit:
    """The BLAS thread count is one per process, so overlapping jobs share one limit."""

    def __init__(self) -> None:
        self._lock = Lock()
        self._holders = 0
        self._restore: Callable[[], Any] = bool

    def __enter__(self) -> None:
        with self._lock:
            if not self._holders:
                self._restore = _limiter()()
            self._holders += 1

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._holders -= 1
            if not self._holders:
                self._restore()


_BLAS_LIMIT = _BlasLimit()

# glibc returns each freed array above a threshold to the system, and a tile then spends most of
# its time on page faults. Freeing one large block raises that threshold for good.
np.empty(31 << 20, dtype=np.uint8)


def one_blas_thread() -> AbstractContextManager[None]:
    """Keep BLAS to one thread: tiles are the unit of parallel work."""
    return _BLAS_LIMIT


@lru_cache(maxsize=1)
def _limiter() -> Callable[[], Callable[[], Any]]:
    """A function that sets the limit and returns the function that lifts it."""
    try:
        from threadpoolctl import ThreadpoolController
    except ImportError:
        return _limit_openblas
    controller = ThreadpoolController()
    return lambda: controller.limit(limits=1, user_api="blas").restore_original_limits


def _limit_openblas() -> Callable[[], Any]:
    """A stock QGIS has no threadpoolctl, but its SciPy usually links to OpenBLAS."""
    try:
        library = ctypes.CDLL(cython_blas.__file__)
        before = library.openblas_get_num_threads()
        library.openblas_set_num_threads(1)
    except (OSError, AttributeError):
        return bool
    return partial(library.openblas_set_num_threads, before)
