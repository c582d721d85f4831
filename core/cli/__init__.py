"""The `taperkrig` command. NumPy is not imported until a subcommand runs, so help is quick."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ..errors import Cancelled, InputError, WorkerLost
from ..messages import tr
from ..options.request import Request
from .arguments import build_parser
from .commands import execute
from .console import Console
from .session import session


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
