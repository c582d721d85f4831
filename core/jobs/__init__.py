"""Each job once, for every front end. Only NumPy, SciPy and dateutil may be imported here.

A job is a function of `krige.py` or `diagnostics.py`, from a Request, a FrontEnd and a Run to an
Outcome.
"""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from typing import Any


def job_named(name: str) -> Callable[..., Any]:
    """Return the job of that name. It is imported only now, so that a front end starts quickly."""
    module = ".krige" if name in ("krige", "fit", "predict") else ".diagnostics"
    return getattr(import_module(module, __name__), name)
