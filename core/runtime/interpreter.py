"""New Python processes, started safely from the command, a script, a notebook or QGIS."""

from __future__ import annotations

import gc
import multiprocessing
import os
import signal
import sys
import threading
import warnings
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from multiprocessing import resource_tracker, spawn
from pathlib import Path
from typing import Any

_NAME = "taperkrig-helper"
_STARTING = threading.Lock()


def interpreter() -> Path | None:
    """The program that runs this same Python, or None if there is none to be sure of.

    Inside QGIS, `sys.executable` may be QGIS itself, or any Python that is on the PATH. So only
    the folders of this Python's own installation are searched.
    """
    if getattr(sys, "frozen", False):
        return None
    running, home = Path(sys.executable or ""), Path(sys.exec_prefix)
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
    """Not as a pool's worker, nor if the launcher has made it impossible to await their exit."""
    ignored = hasattr(signal, "SIGCHLD") and signal.getsignal(signal.SIGCHLD) is signal.SIG_IGN
    return not multiprocessing.current_process().daemon and not ignored


def spawned(program: Path, target: Callable[..., None], *arguments: Any) -> Any:
    """A running process, which has this one's search path but not its main script."""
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
    """A running copy of this process. See `forks.can_fork` for when that is safe."""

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
    """`multiprocessing` would run the user's script again in the child, and has no switch."""
    usual, usual_program = spawn.get_preparation_data, spawn.get_executable()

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
    """A child inherits the mask, so Ctrl-C draws no traceback from one that is still starting."""
    with ExitStack() as stack:
        if hasattr(signal, "pthread_sigmask"):
            stopping = [signal.SIGINT, signal.SIGTERM, signal.SIGHUP]
            before = signal.pthread_sigmask(signal.SIG_BLOCK, stopping)
            stack.callback(signal.pthread_sigmask, signal.SIG_SETMASK, before)
        yield


def follow_parent() -> None:
    """For a child: leave Ctrl-C to the parent, and end as soon as the parent does."""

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
