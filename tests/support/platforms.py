"""What differs between Windows and the other systems."""

import errno
import os
import signal
from contextlib import contextmanager
from pathlib import Path
from unittest.mock import patch

import pytest

WINDOWS = os.name == "nt"
KILL = signal.SIGTERM if WINDOWS else signal.SIGKILL  # Windows ends a process on any signal


def not_on_windows(lacking):
    return pytest.mark.skipif(WINDOWS, reason=f"Windows has no {lacking}")


@contextmanager
def held_open(path):
    """As by another program. Elsewhere than on Windows, Windows' rule for renaming is imitated."""
    path = Path(path).resolve()

    def guarded(rename):
        def attempt(source, target):
            if not file.closed and path in (Path(source).resolve(), Path(target).resolve()):
                raise PermissionError(errno.EACCES, "The file is in use")
            return rename(source, target)

        return rename if WINDOWS else attempt

    renames = {name: guarded(getattr(os, name)) for name in ("rename", "replace")}
    with open(path, "rb") as file, patch.multiple(os, **renames):
        yield
