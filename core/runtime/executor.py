"""Tasks side by side: the one interface, and the executors of threads and of a Dask cluster."""

from __future__ import annotations

import os
from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent import futures
from concurrent.futures import Future, wait
from contextlib import AbstractContextManager, closing, contextmanager
from dataclasses import replace
from functools import partial
from threading import Event, Thread
from typing import Any, ClassVar, TypeVar

from ..errors import WorkerLost
from ..messages import for_another_process, tr
from .blas import one_blas_thread
from .memory import affordable_threads, keep_freed_memory
from .run import Run

Item = TypeVar("Item")
Result = TypeVar("Result")

PATIENCE = 0.1  # seconds between looks at whether the user has cancelled


class Executor(ABC):
    """Maps a function over items, with a pool that lasts for one map.

    Every kind gives the results in order, holds BLAS to one thread, draws items only a little
    ahead so that memory stays bounded, and stops when the run is cancelled.
    """

    _AHEAD: ClassVar[int] = 2  # tasks in hand for each worker

    def __init__(self, workers: int, run: Run) -> None:
        self.workers = workers
        self._run = run

    def map(
        self, function: Callable[[Item], Result], items: Iterable[Item]
    ) -> Generator[Result, None, None]:
        """Yield the function's result for each item, in order.

        Close the generator, or exhaust it, to release the workers.
        """
        pending: deque[futures.Future] = deque()
        with one_blas_thread(), self._pool() as submit:
            for item in items:
                self._run.check()
                pending.append(submit(_with_one_blas_thread, function, item))
                if len(pending) >= self._AHEAD * self.workers:
                    yield self._result(pending.popleft())
            while pending:
                yield self._result(pending.popleft())

    @abstractmethod
    def _pool(self) -> AbstractContextManager[Callable[..., futures.Future]]:
        """Return a context that gives the pool's `submit`. At its end, unfinished tasks go."""

    def _check(self) -> None:
        """Raise if waiting longer is pointless."""
        self._run.check()

    def _result(self, future: futures.Future[Result]) -> Result:
        self._run.check()
        while not futures.wait([future], PATIENCE).done:
            self._check()
        return future.result()


@contextmanager
def starting_threads() -> Iterator[None]:
    """Raise MemoryError for a thread that cannot start, which is for want of room for its stack."""
    try:
        yield
    except RuntimeError as error:
        raise MemoryError(str(error)) from error


class ThreadPool(futures.ThreadPoolExecutor):
    """The standard pool, within `starting_threads`."""

    def submit(self, *task: Any, **keywords: Any) -> futures.Future:
        with starting_threads():
            return super().submit(*task, **keywords)


class Threads(Executor):
    """They share all memory, so a task may also leave its result in place."""

    _AHEAD = 3

    def map(
        self, function: Callable[[Item], Result], items: Iterable[Item]
    ) -> Generator[Result, None, None]:
        if self.workers > 1:
            yield from super().map(function, items)
            return
        with one_blas_thread():
            for item in items:
                self._run.check()
                yield function(item)

    @contextmanager
    def _pool(self) -> Iterator[Callable[..., futures.Future]]:
        pool = ThreadPool(self.workers)
        try:
            yield pool.submit
        finally:
            pool.shutdown(cancel_futures=True)


def threaded(
    function: Callable[[Item], Result], items: Iterable[Item], run: Run
) -> Generator[Result, None, None]:
    """Map on all the threads that the run may use."""
    return Threads(thread_count(run), run).map(function, items)


def thread_count(run: Run) -> int:
    """Return the number of threads that the run may use."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return affordable_threads(run.threads or cores or 1)


def with_progress(results: Generator[Result, None, None], count: int, run: Run) -> Iterator[Result]:
    """Yield the `count` results of a map, and report the share that is done after each."""
    with closing(results):
        for done, result in enumerate(results, 1):
            yield result
            run.progress(done / count)


def _with_one_blas_thread(function: Callable[[Item], Result], item: Item) -> Result:
    with one_blas_thread():
        return function(item)


class Cluster(Executor):
    """Arguments travel in each task, so the scheduler can do a lost worker's work again."""

    def __init__(self, run: Run) -> None:
        with _watching(run.client):
            super().__init__(max(sum(run.client.nthreads().values()), 1), run)

    @contextmanager
    def _pool(self) -> Iterator[Callable[..., futures.Future]]:
        from dask import config

        with _watching(self._run.client):
            pool = self._run.client.get_executor(pure=False)

            def submit(*task: Any) -> futures.Future:
                # Dask warns of a task that carries much, since it keeps all tasks until they are
                # done. Here only a few exist at a time.
                with config.set({"distributed.admin.large-graph-warning-threshold": "1 TB"}):
                    # As one object: older Dask would call a tuple that starts with a function.
                    return pool.submit(partial(_on_a_worker, os.getpid(), *task))

            try:
                yield submit
            finally:
                pool.shutdown(wait=False)

    def _check(self) -> None:
        super()._check()
        if self._run.client.status in ("closing", "closed"):
            raise futures.CancelledError


def _on_a_worker(client: int, function: Callable[..., Any], *arguments: Any) -> Any:
    if os.getpid() != client:  # or else the worker is a thread of the user's own program
        keep_freed_memory()
    with for_another_process():
        return function(*arguments)


@contextmanager
def _watching(client: Any) -> Iterator[None]:
    """Explain an error that is the cluster's own."""
    try:
        yield
    except Exception as error:
        from distributed import KilledWorker
        from distributed.comm import CommClosedError

        gave_up = isinstance(error, (futures.CancelledError, CommClosedError, KilledWorker))
        if not gave_up and client.status == "running":
            raise
        raise WorkerLost(
            tr("The Dask cluster stopped before the job was done. Check that its scheduler runs "
               "and that its workers have enough memory, then try again.")
        ) from error  # fmt: skip


_SECONDS_BETWEEN_CHECKS = 0.2


def in_background(work: Callable[[Run], Result], run: Run) -> Result:
    """Return the result of `work` on a thread of its own. Abandoned, it ends at its next check.

    A SuperLU factor must not leave `work`: it is freed only by the thread that made it.
    """
    abandoned = Event()
    reports = [0.0]
    outcome: Future[Result] = Future()

    def attempt() -> None:
        try:
            inner = replace(run, on_progress=reports.append, is_cancelled=abandoned.is_set)
            outcome.set_result(work(inner))
        except BaseException as error:
            outcome.set_exception(error)

    run.check()
    with starting_threads():
        Thread(target=attempt, daemon=True).start()
    try:
        while not wait([outcome], _SECONDS_BETWEEN_CHECKS).done:
            run.progress(reports[-1])
    finally:
        abandoned.set()
    return outcome.result()
