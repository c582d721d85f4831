"""What a running job may use, and how it talks to whoever started it."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

from ..errors import Cancelled, InputError
from ..messages import tr

_NUMBERS = re.compile(r"(?<![\w'])-?\d(?:[\d.,\s-]|e[+-]\d)*")  # or lists of them, but no names


def _ignore(_: Any) -> None:
    """Discard a report that nobody asked for."""


@dataclass(frozen=True)
class Run:
    """Resources and callbacks of one job. `is_cancelled` may be called from any thread."""

    threads: int | None = None  # None: every core
    memory: float | None = None  # GiB; None: what the machine has
    client: Any = None  # a dask.distributed.Client
    on_progress: Callable[[float], None] = _ignore
    info: Callable[[str], None] = _ignore
    warn: Callable[[str], None] = _ignore
    is_cancelled: Callable[[], bool] = bool
    processes: bool = False  # whether it may start helper processes, as every front end allows
    forks: bool = False  # whether it may copy this process, which is safe only if it is our own
    team: Any = None  # the `Team` of the step that is running

    def check(self) -> None:
        """Stop here if the user has cancelled."""
        if self.is_cancelled():
            raise Cancelled

    def progress(self, fraction: float) -> None:
        """Report the share of the work that is done."""
        self.check()
        self.on_progress(fraction)

    def recording(self) -> tuple[Run, list[str]]:
        """Return the same run, and a list that also receives its warnings."""
        warnings: list[str] = []

        def warn(message: str) -> None:
            warnings.append(message)
            self.warn(message)

        return replace(self, warn=warn), warnings

    def warning_once(self) -> Run:
        """Return the same run, but one that drops a warning repeated with other numbers."""
        said: set[str] = set()

        def warn(message: str) -> None:
            if (wording := _NUMBERS.sub("", message)) not in said:
                said.add(wording)
                self.warn(message)

        return replace(self, warn=warn)

    def part(self, start: float, stop: float) -> Run:
        """Return the same run, for a step that spans `start` to `stop` of its progress."""
        return replace(
            self, on_progress=lambda done: self.on_progress(start + done * (stop - start))
        )


@contextmanager
def speaking_of(name: str, run: Run) -> Iterator[Run]:
    """Yield a run whose messages and errors begin with the name, unless they have it."""

    def named(message: str) -> str:
        is_named = re.search(rf"(?<![\w-]){re.escape(name)}(?![\w-])", message)
        return message if is_named else tr("{option}: {message}", option=name, message=message)

    try:
        yield replace(run, info=lambda m: run.info(named(m)), warn=lambda m: run.warn(named(m)))
    except InputError as error:
        error.args = (named(str(error)),)
        raise
