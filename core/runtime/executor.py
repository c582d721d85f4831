"""Tasks side by side: what all executors share, and the one that uses threads."""

from __future__ import annotations

import os
from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent import futures
from contextlib import AbstractContextManager, closing, contextmanager
from typing import Any, ClassVar, TypeVar

from .blas import one_blas_thread
from .memory import affordable_threads
from .run import Run

Item = TypeVar("Item")
Result = TypeVar("Result")

PATIENCE = 0.1  # seconds between looks at whether the user has cancelled


class Executor(ABC):
    """Maps a function over items, with a pool that lasts for one map.

    Every kind gives the results in order, holds BLAS to one thread, draws items only a little
    ahead so that memory stays bounded, and stops when the run is cancelled.
    """

    sends_tasks: ClassVar[bool] = False  # whether functions and items must be picklable
    _AHEAD: ClassVar[int] = 2  # tasks in hand for each worker

    def __init__(self, workers: int, run: Run) -> None:
        self.workers, self._run = workers, run

    def map(
        self, function: Callable[[Item], Result], items: Iterable[Item]
    ) -> Generator[Result, None, None]:
        """Close the generator, or exhaust it, to release the workers."""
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
        """Gives the pool's `submit`. On leaving, it drops the tasks that are not done."""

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
    """The threads that the run may use."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return affordable_threads(run.threads or cores or 1)


def with_progress(results: Generator[Result, None, None], count: int, run: Run) -> Iterator[Result]:
    """The `count` results of a map, with the share that is done reported after each."""
    with closing(results):
        for done, result in enumerate(results, 1):
            yield result
            run.progress(done / count)


def _with_one_blas_thread(function: Callable[[Item], Result], item: Item) -> Result:
    with one_blas_thread():
        return function(item)
