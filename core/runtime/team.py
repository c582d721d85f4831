"""The helper processes of one step of a job, and the two ways to give them work."""

from __future__ import annotations

import time
import weakref
from collections.abc import Callable, Iterator, Sequence
from concurrent import futures
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import replace
from functools import partial
from itertools import count, cycle
from queue import SimpleQueue
from typing import Any, Generic

from .executor import (
    PATIENCE,
    Cluster,
    Executor,
    Item,
    Result,
    ThreadPool,
    Threads,
    thread_count,
    threaded,
)
from .forks import can_fork
from .helper import Helper, forked, interpreter, may_have_children, message_for, spawned
from .run import Run

_LONGEST_START = 60.0  # seconds

_numbers = count()
_kept: dict[int, list[Any]] = {}  # in a helper: its items of each `Dealt`


class Team:
    """As many of `size` helpers as will start. They import `modules` while the job goes on."""

    def __init__(
        self, size: int, modules: Sequence[str], *, as_forks: bool = False, joining: bool = True
    ) -> None:
        self.joining = joining
        self._helpers: list[Helper] = []
        self._deadline = time.monotonic() + _LONGEST_START
        self.dropped: set[int] = set()  # the numbers of each `Dealt` that is gone
        if size > 0 and may_have_children() and (program := interpreter()):
            start = forked if as_forks else partial(spawned, program)
            with suppress(OSError):  # out of processes, files or memory
                for _ in range(size):
                    self._helpers.append(Helper(start, modules))

    def ready(self, run: Run | None = None) -> list[Helper]:
        """Return the helpers that can work now. Given a run, wait for any that are starting."""
        for helper in self._helpers:
            helper.wait(0)
            while run and helper.is_ready is None and time.monotonic() < self._deadline:
                run.check()
                helper.wait(PATIENCE)
        return [helper for helper in self._helpers if helper.is_ready]

    def close(self) -> None:
        """End them all."""
        for helper in self._helpers:
            helper.kill()
        for helper in self._helpers:
            helper.close()


@contextmanager
def with_team(
    run: Run, size: int, *modules: str, is_brief: bool = False, joining: bool = True
) -> Iterator[Run]:
    """Yield the run with a team, of no more helpers than it allows.

    For a brief step they are forks, if possible. Those start at once, but hold on to our memory.
    Unless this process is `joining` in their work, one helper or a cluster leaves no use for any.
    """
    size = min(size, thread_count(run)) if run.processes else 0
    if not joining and (size < 2 or run.client is not None):
        size = 0
    team = Team(size, modules, as_forks=is_brief and can_fork(run), joining=joining)
    try:
        yield replace(run, team=team)
    finally:
        team.close()


def executor_for(run: Run) -> Executor:
    """Return the run's cluster, or its helpers, or else its threads."""
    if run.client is not None:
        return Cluster(run)
    helpers = ready_helpers(run)
    if helpers and len(helpers) + run.team.joining > 1:
        return Processes(helpers, run, joining=run.team.joining)
    return Threads(thread_count(run), run)


def ready_helpers(run: Run) -> list[Helper]:
    """Wait for those of the run's team, if it has one.

    Inside QGIS a helper rounds differently, so who does what must not depend on who is quicker.
    """
    return [] if run.team is None else run.team.ready(run)


class Processes(Executor):
    """Each task goes to the first helper that is free.

    With `joining`, this process works too, and tasks go in turn, for the reason in `ready_helpers`.
    """

    def __init__(self, helpers: list[Helper], run: Run, *, joining: bool = False) -> None:
        super().__init__(len(helpers) + joining, run)
        self._helpers = helpers
        self._joining = joining

    @contextmanager
    def _pool(self) -> Iterator[Callable[..., futures.Future]]:
        calls = [helper.call for helper in self._helpers]
        if self._joining:
            with ExitStack() as stack:
                pools = [
                    stack.enter_context(_waiters(self._helpers, 1)) for _ in range(self.workers)
                ]
                turns = cycle(map(partial, [pool.submit for pool in pools], [*calls, _call]))
                yield lambda *task: next(turns)(*task)
            return
        free: SimpleQueue[Callable[..., Any]] = SimpleQueue()
        for call in calls:
            free.put(call)

        def on_a_free_one(*task: Any) -> Any:
            call = free.get()
            try:
                return call(*task)
            finally:
                free.put(call)

        with _waiters(self._helpers, self.workers) as pool:
            yield lambda *task: pool.submit(on_a_free_one, *task)


class Dealt(Generic[Item]):
    """Items that are dealt out among this process and its helpers, and stay there.

    So what a task stores in an item is there for the next task. Without helpers, threads work.
    """

    def __init__(self, items: list[Item], run: Run) -> None:
        self._run = run
        self._count = len(items)
        self._number = next(_numbers)
        self._helpers = ready_helpers(run)[: max(len(items) - 1, 0)]
        self._hands = len(self._helpers) + 1
        *self._unsent, self._own = (items[hand :: self._hands] for hand in range(self._hands))
        if self._helpers:
            weakref.finalize(self, run.team.dropped.add, self._number)

    def map(self, function: Callable[..., Result], *columns: Sequence[Any]) -> list[Result]:
        """Return `function(item, *entries)` for each item, with its entry in each column."""
        if not self._helpers:
            return list(threaded(lambda row: function(*row), zip(self._own, *columns), self._run))
        hands = self._hands
        results: list[Any] = [None] * self._count
        *theirs, own = ([column[hand::hands] for column in columns] for hand in range(hands))
        unsent = self._unsent
        self._unsent = [[]] * len(theirs)
        dropped = self._run.team.dropped.copy()
        # Before our own work begins, which may change what the items share.
        messages = [
            message_for(_map_kept, self._number, items, dropped, function, entries)
            for items, entries in zip(unsent, theirs)
        ]
        with _waiters(self._helpers, len(theirs)) as pool:
            asked = [pool.submit(helper.ask, each) for helper, each in zip(self._helpers, messages)]
            alone = replace(self._run, threads=1)
            results[hands - 1 :: hands] = threaded(
                lambda row: function(*row), zip(self._own, *own), alone
            )
            while futures.wait(asked, PATIENCE).not_done:
                self._run.check()
        for hand, future in enumerate(asked):
            results[hand::hands] = future.result()
        return results


def _map_kept(
    number: int, items: list[Any], dropped: set[int], function: Callable, columns: list[Any]
) -> list[Any]:
    for gone in dropped.intersection(_kept):
        del _kept[gone]
    return list(map(function, _kept.setdefault(number, items), *columns))


def _call(function: Callable[..., Result], *arguments: Any) -> Result:
    return function(*arguments)


@contextmanager
def _waiters(helpers: list[Helper], size: int) -> Iterator[futures.Executor]:
    """Yield threads that wait for the helpers. If the work is given up, the helpers are killed."""
    pool = ThreadPool(size)
    try:
        yield pool
    except BaseException:
        for helper in helpers:
            helper.kill()
        raise
    finally:
        pool.shutdown(cancel_futures=True)
