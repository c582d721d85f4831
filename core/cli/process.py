"""The command as a process of its own, where it may tune Python and the libraries to its needs.

Importing the package does none of this, and neither does `cli.main`.
"""

from __future__ import annotations

import gc
import io
import os
import sys
from importlib import import_module

from ..options.request import Request
from ..runtime.memory import keep_freed_memory
from . import main

_OBJECTS_PER_COLLECTION = 300_000  # at Python's 700, imports and reading set off many collections


def start() -> None:
    """Run the command, and exit with its status."""
    # Idle BLAS threads spin as they start, and the jobs hold them to one anyway.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Arrow's own allocator reserves a GiB of addresses, which `ulimit -v` counts.
    os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    _allow_any_letter()
    status = main(prepare=_prepare)
    gc.freeze()  # nothing is left to release but memory
    sys.exit(status)


def _allow_any_letter() -> None:
    """Write UTF-8 to files and pipes, unless the user chose otherwise. Escape what cannot show."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            keeps_its_own = stream.isatty() or os.environ.get("PYTHONIOENCODING")
            encoding = stream.encoding if keeps_its_own else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")


def _prepare(request: Request) -> None:
    from ..io.read.formats import may_be_vector  # here, since NumPy would slow --help

    keep_freed_memory()
    layers = request.inputs.points, request.targets.at, request.targets.over, request.grid.mask
    others = [layer for layer, _ in request.secondary.secondary_layer]
    if any(
        map(may_be_vector, [*layers, *others, request.barriers.within, request.barriers.barriers])
    ):
        _import_pyogrio_without_pandas()


def _import_pyogrio_without_pandas() -> None:
    """Import pyogrio without the slow pandas, which it needs only for data frames."""
    hidden = [name for name in ("geopandas", "pandas") if name not in sys.modules]
    sys.modules.update(dict.fromkeys(hidden))  # type: ignore[arg-type]
    try:
        import_module("pyogrio")
    finally:
        for name in hidden:
            del sys.modules[name]
