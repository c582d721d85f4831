"""The command as a process of its own, where it may tune Python and the libraries to its needs."""

from __future__ import annotations

import gc
import os
import sys

from ..io.read import ogr
from . import main

_OBJECTS_PER_COLLECTION = 50_000  # at Python's 700, imports and reading set off many collections


def start() -> None:
    """Run the command, and exit with its status."""
    # Idle BLAS threads spin as they start, and the jobs hold them to one anyway.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    ogr.is_private = True
    status = main()
    gc.freeze()  # nothing is left to release but memory
    sys.exit(status)
