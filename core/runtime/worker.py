"""A process of this machine that applies one function to whatever it is sent.

`ProcessPoolExecutor` cannot stop a task that has begun, and its workers outlive a killed parent.
"""

from __future__ import annotations

import multiprocessing
import signal
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

from ..errors import WorkerLost
from ..messages import option, tr


class Worker:
    """The function, its arguments and its results must be picklable."""

    def __init__(self, function: Callable[[Any], Any]) -> None:
        context = multiprocessing.get_context("spawn")  # a fork is unsafe beside threads
        self._function = function
        with _reporting_loss(), _deaf_to_interrupts():
            self._pipe, theirs = context.Pipe()
            self._process = context.Process(target=_serve, args=(theirs,), daemon=True)
            self._process.start()
            theirs.close()

    def __call__(self, item: Any) -> Any:
        with _reporting_loss():
            self._pipe.send((self._function, item))
            result, error = self._pipe.recv()
        if error is not None:
            raise error
        return result

    def stop(self) -> None:
        """At once, whatever it is doing. It holds nothing that could be lost."""
        self._process.kill()
        self._process.join()


def _serve(pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(EOFError, OSError):  # the parent is gone
        while True:
            pipe.send(_outcome(*pipe.recv()))


def _outcome(function: Callable[[Any], Any], item: Any) -> tuple[Any, Exception | None]:
    try:
        return function(item), None
    except Exception as error:
        return None, error


@contextmanager
def _reporting_loss() -> Iterator[None]:
    try:
        yield
    except (EOFError, OSError) as error:
        raise WorkerLost(
            tr("A worker process stopped, most likely for lack of memory. Set {memory} to what is "
               "free, or {threads} to 1.", memory=option("memory"), threads=option("threads"))
        ) from error  # fmt: skip


@contextmanager
def _deaf_to_interrupts() -> Iterator[None]:
    """A child inherits the mask, so Ctrl-C draws no traceback from one that is still starting."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    from multiprocessing import resource_tracker

    resource_tracker.ensure_running()  # which would lift the mask
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)
