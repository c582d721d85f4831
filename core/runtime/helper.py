"""Helper processes, started safely from the command, a script, a notebook or QGIS.

Unlike a thread, a helper never waits for our GIL.
"""

from __future__ import annotations

import gc
import multiprocessing
import os
import signal
import sys
import threading
import traceback
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from importlib import import_module
from multiprocessing import resource_tracker, spawn
from multiprocessing.reduction import ForkingPickler
from pathlib import Path
from typing import Any, TypeVar

from ..errors import WorkerLost
from ..messages import for_another_process, option, tr
from .memory import keep_freed_memory

_NAME = "taperkrig-helper"
_STARTING = threading.Lock()


def interpreter() -> Path | None:
    """Return the program that runs this same Python, or None if there is none to be sure of.

    Inside QGIS, `sys.executable` may be QGIS itself, or any Python that is on the PATH. So only
    the folders of this Python's own installation are searched.
    """
    if getattr(sys, "frozen", False):
        return None
    running = Path(sys.executable or "")
    home = Path(sys.exec_prefix)
    versioned = "python{}.{}".format(*sys.version_info)
    # pythonw.exe opens no console window. A macOS bundle keeps Python beside its application.
    places = [home / "bin" / versioned, home / "pythonw.exe"]
    if running.name.lower().startswith("python") and home in running.parents:
        places.insert(0, running)
    elif sys.platform == "darwin" and running.parent.name == "MacOS":
        # Where there is a launcher named python, only that one finds the standard library.
        places += [running.parent / name for name in ("python", versioned, f"bin/{versioned}")]
    return next((path for path in places if path.is_file() and os.access(path, os.X_OK)), None)


def may_have_children() -> bool:
    """Return False in a pool's worker, or if the launcher has made it impossible to await them."""
    ignored = hasattr(signal, "SIGCHLD") and signal.getsignal(signal.SIGCHLD) is signal.SIG_IGN
    return not multiprocessing.current_process().daemon and not ignored


def spawned(program: Path, target: Callable[..., None], *arguments: Any) -> Any:
    """Return a running process, which has this one's search path but not its main script."""
    process = multiprocessing.get_context("spawn").Process(
        target=target, args=arguments, name=_NAME, daemon=True
    )
    with _STARTING, _launching(program):
        if os.name == "posix":
            resource_tracker.ensure_running()  # which would lift the mask
        with _signals_blocked():
            process.start()
    return process


def forked(target: Callable[..., None], *arguments: Any) -> Any:
    """Return a running copy of this process. See `forks.can_fork` for when that is safe."""

    def begin() -> None:
        gc.disable()  # or it might close, and so write to, a file of the parent's
        target(*arguments)

    process = multiprocessing.get_context("fork").Process(target=begin, daemon=True)
    with _signals_blocked(), warnings.catch_warnings():
        # Python also counts the idle threads of BLAS and Arrow, which no task wakes.
        warnings.filterwarnings("ignore", ".*multi-threaded", DeprecationWarning)
        process.start()
    return process


@contextmanager
def _launching(program: Path) -> Iterator[None]:
    """Keep `multiprocessing` from running the user's script again in the child."""
    usual = spawn.get_preparation_data
    usual_program = spawn.get_executable()

    def preparation(name: str) -> dict[str, Any]:
        return {"name": name, "sys_path": sys.path} if name == _NAME else usual(name)

    spawn.get_preparation_data = preparation
    spawn.set_executable(str(program))
    try:
        yield
    finally:
        spawn.get_preparation_data = usual
        spawn.set_executable(usual_program)


@contextmanager
def _signals_blocked() -> Iterator[None]:
    """Block signals, so that Ctrl-C draws no traceback from a child that is still starting."""
    with ExitStack() as stack:
        if hasattr(signal, "pthread_sigmask"):
            stopping = [signal.SIGINT, signal.SIGTERM, signal.SIGHUP]
            before = signal.pthread_sigmask(signal.SIG_BLOCK, stopping)
            stack.callback(signal.pthread_sigmask, signal.SIG_SETMASK, before)
        yield


def follow_parent() -> None:
    """Make a child leave Ctrl-C to its parent, and end as soon as the parent does."""

    def wait() -> None:
        multiprocessing.parent_process().join()  # type: ignore[union-attr]
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if hasattr(signal, "pthread_sigmask"):
        signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGTERM])
    try:
        threading.Thread(target=wait, daemon=True).start()
    except RuntimeError:  # out of memory: the parent notices, and does without this child
        os._exit(1)


Result = TypeVar("Result")


class Helper:
    """`start` makes its process: `spawned` or `forked`. It is ready once it has the `modules`."""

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
        """Return the function's result. It waits for that, or until another thread calls `kill`."""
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
        """End it at once, whatever it is doing. It holds nothing that could be lost."""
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
