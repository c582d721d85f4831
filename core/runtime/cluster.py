"""The executor of a Dask cluster."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from concurrent import futures
from contextlib import contextmanager
from functools import partial
from typing import Any

from ..errors import WorkerLost
from ..messages import for_another_process, tr
from .executor import Executor
from .memory import keep_freed_memory
from .run import Run


class Cluster(Executor):
    """Arguments travel in each task, so the scheduler can do a lost worker's work again."""

    sends_tasks = True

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
    """Explains an error that is the cluster's own."""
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
