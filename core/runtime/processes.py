"""Executors of processes on this machine, which unlike threads never wait for each other's GIL."""

from __future__ import annotations

import gc
import math
import multiprocessing
import os
import signal
import sys
import threading
import warnings
from collections.abc import Callable, Generator, Iterator
from concurrent import futures
from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
from contextlib import ExitStack, closing, contextmanager, suppress
from multiprocessing import connection, resource_tracker
from typing import Any

from ..errors import WorkerLost
from ..messages import option, tr
from .executor import Executor, Item, Result, threaded
from .memory import keep_freed_memory
from .run import Run
from .shared_arrays import SharedArrays

_STUCK_SECONDS = 0.5
_LOTS_PER_WORKER = 3  # each lot is this much smaller than a fair share of what is left

# What the forks of the present map inherit: its function, its items and the file for its results.
_inherited: list[Any] = []


class Processes(Executor):
    """New processes. Each imports the main script again, and is sent all that it needs."""

    sends_tasks = True
    _START = "spawn"

    @contextmanager
    def _pool(self) -> Iterator[futures.Executor]:
        pool = self._open = _Pool(self.workers, self._START)
        try:
            yield pool
        except BrokenProcessPool as error:
            raise _lost() from error
        finally:
            pool.stop()

    def _check(self) -> None:
        super()._check()
        if self._open.has_lost_a_worker():
            raise _lost()


class Forks(Processes):
    """Copies of this process, which start in milliseconds and see all that it holds.

    Items must be a sequence, and results arrays, or tuples and lists of them. Forks are only ever
    a help: threads do whatever they fail to deliver.
    """

    sends_tasks = False
    _START = "fork"

    def map(self, function: Callable[[Item], Result], items: Any) -> Generator[Result, None, None]:
        done = 0
        with suppress(WorkerLost, OSError, MemoryError), closing(SharedArrays()) as shared:
            _inherited[:] = function, items, shared
            try:
                with closing(super().map(_do_lot, self._lots(len(items)))) as lots:
                    for lot in lots:
                        for result in shared.fetch(lot):
                            done += 1
                            yield result
            finally:
                _inherited.clear()
        rest = (items[number] for number in range(done, len(items)))
        if done < len(items):
            yield from threaded(function, rest, self._run)

    def _lots(self, count: int) -> Iterator[range]:
        """Neighbouring items share work, so they go together. The last lots are small."""
        start = 0
        while start < count:
            stop = start + math.ceil((count - start) / (_LOTS_PER_WORKER * self.workers))
            yield range(start, stop)
            start = stop


def can_fork(run: Run) -> bool:
    """Not beside threads, whose locks a fork would inherit, and macOS's libraries forbid it."""
    return (
        run.processes
        and sys.platform == "linux"
        and hasattr(os, "memfd_create")
        and threading.active_count() == 1
        and not multiprocessing.current_process().daemon  # which may have no children
        and signal.getsignal(signal.SIGCHLD) is not signal.SIG_IGN  # no exit could be awaited
    )


def _do_lot(numbers: range) -> Any:
    function, items, shared = _inherited
    return shared.store(numbers.start, (function(items[number]) for number in numbers))


class _Pool(ProcessPoolExecutor):
    """The standard pool, but it can stop a task that has begun, and dies with its parent."""

    def __init__(self, workers: int, start: str) -> None:
        super().__init__(workers, multiprocessing.get_context(start), _prepare_worker, (start,))
        self._workers: list[Any] = []
        if start == "spawn" and os.name == "posix":
            resource_tracker.ensure_running()  # which would lift the mask of `submit`

    def submit(self, *task: Any, **keywords: Any) -> futures.Future:  # type: ignore[override]
        before = multiprocessing.active_children()
        with _signals_blocked(), warnings.catch_warnings():
            # Python also counts the idle threads of BLAS and Arrow, which no task wakes.
            warnings.filterwarnings("ignore", ".*multi-threaded", DeprecationWarning)
            try:
                return super().submit(*task, **keywords)
            except OSError as error:  # out of processes, files or memory
                raise _lost() from error
            finally:
                self._workers += set(multiprocessing.active_children()).difference(before)

    def has_lost_a_worker(self) -> bool:
        """The pool itself misses one that dies while it sends a result."""
        return bool(connection.wait([worker.sentinel for worker in self._workers], 0))

    def stop(self) -> None:
        """At once, whatever the workers are doing. They hold nothing that could be lost."""
        for worker in self._workers:
            worker.kill()
        stopped = threading.Event()
        rescuer = threading.Thread(target=self._unblock, args=(stopped,), daemon=True)
        rescuer.start()
        self.shutdown()
        stopped.set()
        for each in (rescuer, *self._workers):
            each.join()

    def _unblock(self, stopped: threading.Event) -> None:
        """The pool's threads would wait for ever on a message that a dead worker left half done.

        Its pipes are closed only once it is stuck, since otherwise it may be closing them itself.
        """
        for queue, end in (("_call_queue", "_reader"), ("_result_queue", "_writer")):
            if not stopped.wait(_STUCK_SECONDS):
                with suppress(AttributeError, OSError):
                    pipe = getattr(getattr(self, queue), end)
                    # Marked as closed first, or the thread that this wakes would close it again.
                    handle, pipe._handle = pipe.fileno(), None
                    type(pipe)(handle).close()


def _prepare_worker(start: str) -> None:
    def follow_parent() -> None:
        multiprocessing.parent_process().join()  # type: ignore[union-attr]
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers it
    # From Python 3.12 a broken pool terminates its workers and waits for them, holding its lock.
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if hasattr(signal, "pthread_sigmask"):
        signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGTERM])
    if start == "fork":
        gc.disable()  # or it might close, and so write to, a file of the parent's
    else:
        keep_freed_memory()
    threading.Thread(target=follow_parent, daemon=True).start()


@contextmanager
def _signals_blocked() -> Iterator[None]:
    """A child inherits the mask, so Ctrl-C draws no traceback from one that is still starting."""
    with ExitStack() as stack:
        if hasattr(signal, "pthread_sigmask"):
            stopping = [signal.SIGINT, signal.SIGTERM, signal.SIGHUP]
            before = signal.pthread_sigmask(signal.SIG_BLOCK, stopping)
            stack.callback(signal.pthread_sigmask, signal.SIG_SETMASK, before)
        yield


def _lost() -> WorkerLost:
    return WorkerLost(
        tr("A worker process stopped, most likely for lack of memory. Set {memory} to what is "
           "free, or {threads} to 1.", memory=option("memory"), threads=option("threads"))
    )  # fmt: skip
