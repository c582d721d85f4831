"""The Run of a command: its resources, its messages, and stopping on a signal."""

from __future__ import annotations

import signal
import threading
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from typing import Any

from ..errors import InputError
from ..messages import option, tr, voice
from ..options.request import Request
from ..runtime.run import Run
from .console import Console

_CONNECT_SECONDS = 10


@contextmanager
def session(settings: Mapping[str, Any], console: Console) -> Iterator[tuple[Request, Run]]:
    """The parsed request, and a Run that talks to the console. Messages name options as flags."""
    with ExitStack() as stack:
        stack.callback(console.close)
        stack.callback(setattr, voice, "name_option", voice.name_option)
        voice.name_option = flag
        request = Request.parse(settings["job"], settings)
        threads, memory = request.running.threads, request.running.memory
        stopped = stack.enter_context(_stop_on_signals())
        address = request.running.scheduler
        client = stack.enter_context(_connect(address)) if address else None
        voices = console.progress, console.info, console.warn
        run = Run(threads, memory, client, *voices, stopped.is_set, processes=True, forks=True)
        yield request, run


def flag(name: str) -> str:
    """The flag for an option's Python name."""
    return "--" + name.replace("_", "-")


@contextmanager
def _stop_on_signals() -> Iterator[threading.Event]:
    """Unwind the main thread, so that drafts are removed, and tell the others to stop."""
    stopped = threading.Event()

    def stop(*_: object) -> None:
        stopped.set()
        raise KeyboardInterrupt

    with ExitStack() as stack:
        if threading.current_thread() is threading.main_thread():
            for name in ("SIGINT", "SIGTERM", "SIGHUP"):
                number = getattr(signal, name, None)
                if number and signal.getsignal(number) is not signal.SIG_IGN:  # as under nohup
                    stack.callback(signal.signal, number, signal.signal(number, stop))
        yield stopped


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError as error:
        raise InputError(
            tr("{option} needs Dask. Install it with: pip install distributed",
               option=option("scheduler"))
        ) from error  # fmt: skip
    try:
        return Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(
            tr("No Dask scheduler answers at {address}. Check that it runs, and the address, such "
               "as tcp://host:8786.", address=address)
        ) from error  # fmt: skip
