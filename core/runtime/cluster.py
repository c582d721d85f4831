"""The executor of a Dask cluster."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from concurrent import futures
from contextlib import contextmanager
from typing import Any

from ..errors import WorkerLost
from ..messages import tr
from .executor import Executor
from .run import Run


class Cluster(Executor):
    """Arguments travel in each task, so the scheduler can do a lost worker's work again."""

    sends_tasks = True

    def __init__(self, run: Run) -> None:
        with _watching(run.client):
            super().__init__(max(sum(run.client.nthreads().values()), 1), run)

    @contextmanager
    def _pool(self) -> Iterator[Callable[..., futures.Future]]:
        with _watching(self._run.client):
            pool = self._run.client.get_executor(pure=False)
            try:
                yield pool.submit
            finally:
                pool.shutdown(wait=False)

    def _check(self) -> None:
        super()._check()
        if self._run.client.status in ("closing", "closed"):
            raise futures.CancelledError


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
