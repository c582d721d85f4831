"""The `taperkrig` command. NumPy is not imported until a subcommand runs, so help is quick."""

from __future__ import annotations

import argparse
import re
from collections.abc import Sequence
from typing import Any

from .. import __version__
from ..errors import Cancelled, InputError, WorkerLost
from ..messages import tr
from . import compare, fit, info, krige, predict, report, validate
from .console import Console
from .session import session

# Each has NAME, describe(), add_arguments(parser) and execute(settings, run).
COMMANDS = (krige, fit, predict, info, validate, compare, report)


class Parser(argparse.ArgumentParser):
    """Takes no abbreviations, which a later option could break, and reads -3.4e38 as a number."""

    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings, allow_abbrev=False)
        self._negative_number_matcher = re.compile(r"-\.?\d")

    def error(self, message: str) -> Any:
        """One line and a pointer, in place of the long usage."""
        Console().error(
            tr("{problem}. See '{command} --help'.", problem=message, command=self.prog)
        )
        self.exit(2)


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command. Returns 0 on success, 2 for bad input and 1 otherwise."""
    settings = vars(build_parser().parse_args(arguments))
    console = Console(quiet=settings.get("quiet", False))
    try:
        with session(settings, console) as run:
            settings["execute"](settings, run)
    except InputError as error:
        console.error(str(error))
        return 2
    except (KeyboardInterrupt, Cancelled):
        console.error(tr("Stopped. Unfinished outputs were discarded."))
        return 1
    except WorkerLost as error:
        console.error(str(error))
        return 1
    except MemoryError:
        console.error(tr("Out of memory. Close other programs, or set --memory to what is free."))
        return 1
    return 0


def build_parser() -> argparse.ArgumentParser:
    """The parser of every subcommand."""
    parser = Parser(
        prog="taperkrig",
        description=tr("Kriging for point layers too large for classical kriging."),
    )
    parser.add_argument("--version", action="version", version=f"taperkrig {__version__}")
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    for command in COMMANDS:
        text = command.describe()
        subparser = commands.add_parser(command.NAME, help=text, description=text)
        command.add_arguments(subparser)
        subparser.set_defaults(execute=command.execute)
    return parser
