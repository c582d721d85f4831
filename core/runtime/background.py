"""Keep a job cancellable while a library call that cannot be interrupted runs."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future, wait
from dataclasses import replace
from threading import Event, Thread
from typing import TypeVar

from .executor import starting_threads
from .run import Run

Result = TypeVar("Result")

_SECONDS_BETWEEN_CHECKS = 0.2


def in_background(work: Callable[[Run], Result], run: Run) -> Result:
    """`work` runs on a thread of its own. If abandoned, it ends at its next check.

    A SuperLU factor must not leave `work`: it is freed only by the thread that made it.
    """
    abandoned, reports = Event(), [0.0]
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
