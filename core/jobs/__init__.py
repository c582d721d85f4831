"""Each job once, for every front end. Only NumPy and SciPy may be imported here.

A job is a module with a function of the same name, from a Request, a FrontEnd and a Run to an
Outcome.
"""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from typing import Any


def job_named(name: str) -> Callable[..., Any]:
    """Imported on use, so that a front end starts quickly and a job loads only what it needs."""
    return getattr(import_module(f".{name}", __name__), name)
