"""The `taperkrig` command. NumPy is not imported until a subcommand runs, so help is quick."""

from __future__ import annotations

import signal
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from typing import Any

from ..errors import Cancelled, InputError, WorkerLost
from ..jobs import job_named
from ..messages import option, tr, voice
from ..options.combinations import check_table_output
from ..options.request import Request
from ..runtime.run import Run
from .arguments import build_parser, flag
from .console import Console, show

_CONNECT_SECONDS = 10


def main(
    arguments: Sequence[str] | None = None, *, prepare: Callable[[Request], None] | None = None
) -> int:
    """Run the command. Returns 0 on success, 2 for bad input and 1 otherwise.

    `prepare` is called with the parsed request, before its job starts.
    """
    settings = vars(build_parser().parse_args(arguments))
    console = Console(quiet=settings.get("quiet", False))
    try:
        with session(settings, console) as (request, run):
            if prepare is not None:
                prepare(request)
            execute(request, run)
    except InputError as error:
        console.error(str(error))
        return 2
    except (KeyboardInterrupt, Cancelled):
        console.error(tr("Stopped. Unfinished outputs were discarded."))
        return 1
    except WorkerLost as error:
        console.error(str(error))
        return 1
    except (MemoryError, ImportError) as error:
        if isinstance(error, ImportError) and "failed to map segment" not in str(error):
            raise
        console.error(tr("Out of memory. Close other programs, or set --memory to what is free."))
        return 1
    return 0


# fmt: on


def execute(request: Request, run: Run) -> None:
    """Run the job, and print its answer if it has one."""
    from ..io.files import Files  # here, since NumPy would slow --help

    check_table_output(request.outputs, request.place)
    outcome = job_named(request.job)(request, Files(request), run)
    if request.outputs.json:
        show(outcome.figures)
    elif outcome.text:
        saved = outcome.figures.get("warnings", ())
        show("\n".join([outcome.text, *(tr("warning: {message}", message=m) for m in saved)]))


@contextmanager
def session(settings: Mapping[str, Any], console: Console) -> Iterator[tuple[Request, Run]]:
    """Yield the parsed request, and a Run that prints to the console.

    Options are named as flags.
    """
    with ExitStack() as stack:
        stack.callback(console.close)
        stack.callback(setattr, voice, "name_option", voice.name_option)
        voice.name_option = flag
        request = Request.parse(settings["job"], settings)
        threads = request.running.threads
        memory = request.running.memory
        stopped = stack.enter_context(_stop_on_signals())
        address = request.running.scheduler
        client = stack.enter_context(_connect(address)) if address else None
        voices = console.progress, console.info, console.warn
        run = Run(threads, memory, client, *voices, stopped.is_set, processes=True, forks=True)
        yield request, run


@contextmanager
def _stop_on_signals() -> Iterator[threading.Event]:
    """Yield an event that a signal sets. It also unwinds the main thread, to remove drafts."""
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
