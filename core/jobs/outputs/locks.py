"""One run at a time at an output. The system releases the lock of a run that is killed."""

from __future__ import annotations

import hashlib
import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_PAUSE = 0.05  # seconds
_REFUSALS = 40  # of a lock file on Windows, which also refuses one that is being deleted


@contextmanager
def locked(output: Path) -> Iterator[None]:
    """Wait until no other thread or process is in this block for the same output."""
    real = Path(os.path.realpath(output))
    digest = hashlib.sha256(os.fsencode(real.name.casefold())).hexdigest()[:12]
    with _holding(real.with_name(f".taperkrig-{digest}.lock")):
        yield


if sys.platform == "win32":

    @contextmanager
    def _holding(lock: Path) -> Iterator[None]:
        refusals = 0
        while True:
            try:
                handle = os.open(lock, os.O_CREAT | os.O_EXCL | os.O_TEMPORARY)
                break
            except (FileExistsError, PermissionError) as error:
                if (refusals := refusals + isinstance(error, PermissionError)) > _REFUSALS:
                    raise
                time.sleep(_PAUSE)
        try:
            yield
        finally:
            os.close(handle)

else:
    import fcntl

    @contextmanager
    def _holding(lock: Path) -> Iterator[None]:
        while True:
            with lock.open("ab") as file:
                with suppress(OSError):  # so that another user's run can wait on it too
                    os.fchmod(file.fileno(), 0o666 & os.stat(lock.parent).st_mode)
                with suppress(OSError):  # some network disks have no locks
                    fcntl.flock(file, fcntl.LOCK_EX)
                if not _is_at(lock, file.fileno()):  # its last holder has deleted it
                    continue
                try:
                    yield
                finally:
                    with suppress(OSError):
                        lock.unlink()
                return

    def _is_at(path: Path, descriptor: int) -> bool:
        try:
            return os.path.samestat(os.stat(path), os.fstat(descriptor))
        except FileNotFoundError:
            return False
