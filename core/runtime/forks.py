"""Share a list of tasks with forks of this process.

A fork starts in milliseconds, sees all that its parent holds without a copy, and has a GIL of
its own. It is only ever a help: whatever one fails to deliver, the parent does itself.
"""

from __future__ import annotations

import gc
import multiprocessing
import os
import signal
import sys
import threading
import warnings
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import ExitStack, closing, suppress
from functools import partial
from typing import Any, TypeVar

from .parcel import Arrays, Parcel
from .run import Run

Item = TypeVar("Item")

_LOTS = 256  # each has a token of one byte
_PATIENCE = 0.1  # seconds between looks at whether the user has cancelled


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


def forked(
    function: Callable[[Item], Arrays], items: Sequence[Item], count: int, run: Run
) -> Generator[tuple[int, Any], None, None]:
    """Each item's number and result, in no set order, from this process and `count - 1` forks."""
    missing = set(range(len(items)))
    with ExitStack() as stack:
        lots, helpers = stack.enter_context(closing(_Lots(len(items), count))), []
        with suppress(OSError):  # out of processes, files or memory
            for place in range(1, count):
                parcel = stack.enter_context(closing(Parcel()))
                work = partial(_fill, parcel, function, items, lots.drawn_by(place), os.getpid())
                helpers.append((_start(work, stack), parcel))
        for done, number in enumerate(lots.drawn_by(0), 1):
            missing.remove(number)
            yield number, function(items[number])
            run.progress(min(done * (1 + len(helpers)) / len(items), 1))
        for process, parcel in helpers:
            for number, result in _delivery(process, parcel, run):
                missing.remove(number)
                yield number, result
    for number in sorted(missing):
        run.check()
        yield number, function(items[number])
    run.progress(1)


class _Lots:
    """Each process draws from a stretch of neighbouring items, and then from the others'.

    The tokens lie in pipes, since a process that is killed while it reads one holds no lock.
    """

    def __init__(self, size: int, count: int) -> None:
        self._size, self._pipes = size, []
        for place in range(count):
            source, sink = os.pipe()
            os.write(sink, bytes(range(_LOTS * place // count, _LOTS * (place + 1) // count)))
            os.close(sink)
            self._pipes.append(source)

    def drawn_by(self, place: int) -> Iterator[int]:
        for pipe in self._pipes[place:] + self._pipes[:place]:
            while token := os.read(pipe, 1):
                lot = token[0]
                yield from range(self._size * lot // _LOTS, self._size * (lot + 1) // _LOTS)

    def close(self) -> None:
        for pipe in self._pipes:
            os.close(pipe)


def _start(work: Callable[[], None], stack: ExitStack) -> Any:
    """The fork keeps these signals blocked: the parent answers them, and the stack kills it."""
    process = multiprocessing.get_context("fork").Process(target=work, daemon=True)
    before = signal.pthread_sigmask(
        signal.SIG_BLOCK, [signal.SIGINT, signal.SIGTERM, signal.SIGHUP]
    )
    try:
        with warnings.catch_warnings():
            # Python also counts the idle threads of BLAS and Arrow, which no task wakes.
            warnings.filterwarnings("ignore", ".*multi-threaded", DeprecationWarning)
            process.start()
        stack.callback(process.join)
        stack.callback(process.kill)
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)
    return process


def _fill(
    parcel: Parcel, function: Callable, items: Sequence, numbers: Iterator[int], parent: int
) -> None:
    gc.disable()  # or it might close, and so write to, a file of the parent's
    status = 1
    try:
        for number in numbers:
            if os.getppid() != parent:
                return
            parcel.add(number, function(items[number]))
        parcel.seal()
        status = 0
    finally:
        os._exit(status)  # silently: the parent meets any error again, and explains it


def _delivery(process: Any, parcel: Parcel, run: Run) -> list[tuple[int, Any]]:
    while process.exitcode is None:
        run.check()
        process.join(_PATIENCE)
    with suppress(OSError):
        return [] if process.exitcode else parcel.contents()
    return []
