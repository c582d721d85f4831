"""Messages and the progress bar, on standard error."""

from __future__ import annotations

import json
import re
import sys
from typing import Any

from ..messages import tr

# Messages quote file contents, which must not be able to drive the terminal.
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def show(result: str | dict[str, Any]) -> None:
    """Put a command's answer on standard output: text as it is, and data as JSON."""
    print(_CONTROL.sub("?", result) if isinstance(result, str) else json.dumps(result, indent=2))


class Console:
    """Quiet leaves only warnings and errors. The bar shows on a terminal only."""

    def __init__(self, *, quiet: bool = False) -> None:
        self._quiet = quiet
        self._shows_bar = not quiet and sys.stderr.isatty()
        self._bar: Any = None

    def info(self, message: str) -> None:
        """Say what is being done."""
        if not self._quiet:
            self._print(message)

    def warn(self, message: str) -> None:
        """Point at something that deserves a look."""
        self._print(tr("warning: {message}", message=message))

    def error(self, message: str) -> None:
        """Say why the run ended."""
        self._print(tr("error: {message}", message=message))

    def progress(self, fraction: float) -> None:
        """Move the bar."""
        if not self._shows_bar:
            return
        if self._bar is None:
            from tqdm import tqdm  # here, since it would slow --help

            tqdm.monitor_interval = 0  # its thread would rule out forks
            layout = "{percentage:3.0f}%|{bar}| {elapsed}"
            self._bar = tqdm(total=1000, bar_format=layout, leave=False, miniters=0)
        self._bar.update(max(0, round(1000 * min(fraction, 1)) - self._bar.n))

    def close(self) -> None:
        """Remove the bar."""
        if self._bar is not None:
            self._bar.close()
            self._bar = None

    def _print(self, message: str) -> None:
        write = print if self._bar is None else self._bar.write
        write(_CONTROL.sub("?", message), file=sys.stderr)
