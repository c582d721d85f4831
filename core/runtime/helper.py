"""One helper process, which does what it is sent. Unlike a thread, it never waits for our GIL."""

from __future__ import annotations

import multiprocessing
import os
import sys
import threading
import traceback
from collections.abc import Callable, Sequence
from contextlib import suppress
from importlib import import_module
from multiprocessing.reduction import ForkingPickler
from typing import Any, TypeVar

from ..errors import WorkerLost
from ..messages import for_another_process, option, tr
from .interpreter import follow_parent
from .memory import keep_freed_memory

Result = TypeVar("Result")


class Helper:
    """`start` makes its process, as in `interpreter.py`. It is ready once it has the `modules`."""

    def __init__(self, start: Callable[..., Any], modules: Sequence[str]) -> None:
        self._pipe, theirs = multiprocessing.Pipe()
        with theirs:
            self._process = start(_serve, theirs, modules)
        self._turn = threading.Lock()
        self.is_ready: bool | None = None  # None while it starts

    def wait(self, seconds: float) -> None:
        """Settle `is_ready`, if it reports in time. One with other libraries than ours never is."""
        try:
            if self.is_ready is None and self._pipe.poll(seconds):
                self.is_ready = self._pipe.recv() == _versions()
        except (EOFError, OSError):
            self.is_ready = False

    def call(self, function: Callable[..., Result], *arguments: Any) -> Result:
        """Waits for the result, or until another thread calls `kill`."""
        return self.ask(message_for(function, *arguments))

    def ask(self, message: memoryview) -> Any:
        """Do the same for a call that `message_for` has pickled."""
        with self._turn:
            try:
                self._pipe.send_bytes(message)
                error, result = self._pipe.recv()
            except (EOFError, OSError) as cause:
                raise WorkerLost(
                    tr("A worker process stopped, most likely for lack of memory. Set {memory} to "
                       "what is free, or {threads} to 1.",
                       memory=option("memory"), threads=option("threads"))
                ) from cause  # fmt: skip
        if error is not None:
            raise error from RuntimeError(result)  # which holds the helper's traceback
        return result

    def kill(self) -> None:
        """At once, whatever it is doing. It holds nothing that could be lost."""
        self.is_ready = False
        self._process.kill()

    def close(self) -> None:
        """Kill it, and release what it held."""
        self.kill()
        self._process.join()
        with self._turn:
            self._pipe.close()


def message_for(function: Callable[..., Any], *arguments: Any) -> memoryview:
    """Pickle a call, with its arguments as they are now."""
    return ForkingPickler.dumps((function, arguments))


def _serve(pipe: Any, modules: Sequence[str]) -> None:
    follow_parent()
    os.environ.update(OPENBLAS_NUM_THREADS="1", MKL_NUM_THREADS="1")  # before NumPy loads
    keep_freed_memory()
    with suppress(EOFError, OSError, ImportError):  # the parent notices, and does without
        for name in modules:
            import_module(name)
        pipe.send(_versions())
        while True:
            pipe.send(_outcome(pipe))


def _outcome(pipe: Any) -> tuple[Exception | None, Any]:
    try:
        function, arguments = pipe.recv()
        with for_another_process():
            return None, function(*arguments)
    except Exception as error:
        return error, traceback.format_exc()


def _versions() -> tuple[Any, ...]:
    import numpy
    import scipy

    return tuple(sys.version_info), numpy.__version__, scipy.__version__, __file__
