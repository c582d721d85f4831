"""Copies of this process, which start in milliseconds and see all that it holds. Linux only.

They are only ever a help: this process works beside them, and does whatever they fail to deliver.
"""

from __future__ import annotations

import mmap
import multiprocessing
import os
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, suppress
from typing import Any

from .blas import one_blas_thread
from .executor import PATIENCE, Item, Result, thread_count, threaded, with_progress
from .interpreter import follow_parent, forked, may_have_children
from .memory import affordable_forks
from .run import Run
from .shared_arrays import SharedArrays


def can_fork(run: Run) -> bool:
    """Not beside threads, whose locks a fork would inherit, and macOS's libraries forbid it."""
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
    """Each item's result, from forks where the run allows, and else from threads.

    The work is `worth` so many processes. Its results are arrays, or tuples and lists of them,
    and take `size` bytes. Items that are next to each other mostly go to the same process.
    """
    if can_fork(run):
        hands = min(thread_count(run), worth, len(items), affordable_forks(run, size) + 1)
        if hands > 1:
            with one_blas_thread():
                return _Sharing(function, items, hands).results(run)
    return list(with_progress(threaded(function, items, run), len(items), run))


class _Sharing:
    """Each process takes a stretch of the items, and then helps the others from the far end."""

    def __init__(self, function: Callable[[Any], Any], items: Sequence[Any], hands: int) -> None:
        self._function, self._items, self._hands = function, items, hands
        # Shared, and without a lock: at worst two processes do the same item.
        self._is_taken = mmap.mmap(-1, len(items))

    def results(self, run: Run) -> list[Any]:
        found = {}
        with ExitStack() as stack:
            pipes = []
            with suppress(OSError):  # out of processes, files or memory
                shared = stack.enter_context(closing(SharedArrays()))
                for hand in range(1, self._hands):
                    pipes.append(self._fork(hand, shared, stack))
            for number in self._turns(0):
                found[number] = self._function(self._items[number])
                run.progress(self._is_taken[:].count(1) / (len(self._items) + 1))
            for pipe in pipes:
                while not pipe.poll(PATIENCE):
                    run.check()
                with suppress(EOFError, OSError):
                    numbers, stored = pipe.recv()
                    found.update(zip(numbers, shared.fetch(stored)))
        for number in range(len(self._items)):
            run.check()
            if number not in found:
                found[number] = self._function(self._items[number])
        run.progress(1)
        return [found[number] for number in range(len(self._items))]

    def _fork(self, hand: int, shared: SharedArrays, stack: ExitStack) -> Any:
        """Start one, which ends with the stack. Returns the pipe that it reports through."""
        ours, theirs = multiprocessing.Pipe(duplex=False)
        stack.callback(ours.close)
        with theirs:
            fork = forked(self._work, hand, shared, theirs)
        stack.callback(fork.join)
        stack.callback(fork.kill)
        return ours

    def _work(self, hand: int, shared: SharedArrays, pipe: Any) -> None:
        follow_parent()
        numbers = []

        def results() -> Iterator[Any]:
            for number in self._turns(hand):
                numbers.append(number)
                yield self._function(self._items[number])

        with suppress(Exception):  # the parent does these items again, and so meets any error
            pipe.send((numbers, shared.store(hand, results())))

    def _turns(self, hand: int) -> Iterator[int]:
        count = len(self._items)
        start, stop = (count * each // self._hands for each in (hand, hand + 1))
        others = range(start - 1, stop - 1 - count, -1)
        for number in (*range(start, stop), *others):
            if not self._is_taken[number % count]:
                self._is_taken[number % count] = 1
                yield number % count
