"""Copies of this process, which start in milliseconds and see all that it holds. Linux only.

They are only ever a help: this process works beside them, and does whatever they fail to deliver.
"""

from __future__ import annotations

import mmap
import multiprocessing
import os
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, closing, suppress
from functools import partial
from typing import Any, Union

import numpy as np

from .blas import one_blas_thread
from .executor import PATIENCE, Item, Result, thread_count, threaded, with_progress
from .helper import follow_parent, forked, may_have_children
from .memory import affordable_forks
from .run import Run


def can_fork(run: Run) -> bool:
    """Return whether this process may safely be copied.

    Not beside threads, whose locks a fork would inherit, and macOS's libraries forbid it.
    """
    return (
        run.forks
        and sys.platform == "linux"
        and hasattr(os, "memfd_create")
        and threading.active_count() == 1
        and may_have_children()
    )


def gathered(
    function: Callable[[Item], Result], items: Sequence[Item], run: Run, worth: int, size: float
) -> list[Result]:
    """Return each item's result, from forks where the run allows, and else from threads.

    The work is `worth` so many processes. Its results are arrays, or tuples and lists of them,
    and take `size` bytes. Items that are next to each other mostly go to the same process.
    """
    if can_fork(run):
        hands = min(thread_count(run), worth, len(items), affordable_forks(run, size) + 1)
        if hands > 1:
            with one_blas_thread():
                return _Sharing(function, items, hands).results(run)
    return list(with_progress(threaded(function, items, run), len(items), run))


def meanwhile(aside: Callable[[Run], Result], work: Callable[[], None], run: Run) -> Result:
    """Return the result of `aside`. If a fork can see to that, this process does `work` too."""
    with ExitStack() as stack:
        pipe = None
        if can_fork(run) and thread_count(run) > 1 and affordable_forks(run, 0):
            with suppress(OSError):  # out of processes, files or memory
                pipe = _started(partial(aside, Run(1, run.memory)), stack)
        if pipe is not None:
            work()
            for result in _received(pipe, run):
                return result
    return aside(run)


def _started(work: Callable[[], Any], stack: ExitStack) -> Any:
    """Start a fork, which ends with the stack. Return the pipe that its result comes through."""
    ours, theirs = multiprocessing.Pipe(duplex=False)
    stack.callback(ours.close)

    def report() -> None:
        follow_parent()
        with suppress(Exception):  # the parent does the work again, and so meets any error
            theirs.send(work())

    with theirs:
        fork = forked(report)
    stack.callback(fork.join)
    stack.callback(fork.kill)
    return ours


def _received(pipe: Any, run: Run) -> list[Any]:
    """Wait for a fork's one result. There is none if it has failed."""
    while not pipe.poll(PATIENCE):
        run.check()
    with suppress(EOFError, OSError):
        return [pipe.recv()]
    return []


class _Sharing:
    """Each process takes a stretch of the items, and then helps the others from the far end."""

    def __init__(self, function: Callable[[Any], Any], items: Sequence[Any], hands: int) -> None:
        self._function = function
        self._items = items
        self._hands = hands
        # Shared, and without a lock: at worst two processes do the same item.
        self._is_taken = mmap.mmap(-1, len(items))

    def results(self, run: Run) -> list[Any]:
        found = {}
        with ExitStack() as stack:
            pipes = []
            with suppress(OSError):  # out of processes, files or memory
                shared = stack.enter_context(closing(SharedArrays()))
                for hand in range(1, self._hands):
                    pipes.append(_started(partial(self._work, hand, shared), stack))
            for number in self._turns(0):
                found[number] = self._function(self._items[number])
                run.progress(self._is_taken[:].count(1) / (len(self._items) + 1))
            for pipe in pipes:
                for numbers, stored in _received(pipe, run):
                    with suppress(OSError):
                        found.update(zip(numbers, shared.fetch(stored)))
        for number in range(len(self._items)):
            run.check()
            if number not in found:
                found[number] = self._function(self._items[number])
        run.progress(1)
        return [found[number] for number in range(len(self._items))]

    def _work(self, hand: int, shared: SharedArrays) -> tuple[list[int], Any]:
        numbers = []

        def results() -> Iterator[Any]:
            for number in self._turns(hand):
                numbers.append(number)
                yield self._function(self._items[number])

        return numbers, shared.store(hand, results())

    def _turns(self, hand: int) -> Iterator[int]:
        count = len(self._items)
        start, stop = (count * each // self._hands for each in (hand, hand + 1))
        others = range(start - 1, stop - 1 - count, -1)
        for number in (*range(start, stop), *others):
            if not self._is_taken[number % count]:
                self._is_taken[number % count] = 1
                yield number % count


Arrays = Union[np.ndarray, tuple, list]  # an array of numbers, or sequences of them to any depth

_ALIGNMENT = 64
_SLOT = 2**38  # bytes: the file is sparse, so writers need no lock and unused space costs nothing


class SharedArrays:
    """Made before the fork. Only a small index of each result then passes through a pipe."""

    def __init__(self) -> None:
        self._file = os.memfd_create("taperkrig")

    def store(self, slot: int, results: Iterable[Arrays]) -> tuple[int, int, list[Any]]:
        """Write results to a slot that nobody else uses. Returns what `fetch` takes."""
        size = 0

        def place(arrays: Arrays) -> Any:
            nonlocal size
            if not isinstance(arrays, np.ndarray):
                return [place(part) for part in arrays]
            offset = size + -size % _ALIGNMENT
            order = "F" if arrays.flags.f_contiguous else "C"
            data = (arrays.T if order == "F" else arrays).ravel().view(np.uint8)
            size = offset
            while size < offset + len(data):
                size += os.pwrite(self._file, data[size - offset :].data, slot * _SLOT + size)
            return {"shape": arrays.shape, "dtype": arrays.dtype, "offset": offset, "order": order}

        index = [place(result) for result in results]
        return slot, size + os.pwrite(self._file, b"\0", slot * _SLOT + size), index

    def fetch(self, stored: tuple[int, int, list[Any]]) -> tuple[Any, ...]:
        """Return the results. Sequences come back as tuples, and the arrays outlive the file."""
        slot, size, index = stored
        return _view(
            index, mmap.mmap(self._file, size, access=mmap.ACCESS_COPY, offset=slot * _SLOT)
        )

    def close(self) -> None:
        """Release the file."""
        os.close(self._file)


def _view(entry: Any, data: mmap.mmap) -> Any:
    if isinstance(entry, list):
        return tuple(_view(part, data) for part in entry)
    return np.ndarray(buffer=data, **entry)
