"""pyogrio, without the pandas that it would load for functions that we never call."""

from __future__ import annotations

import sys
from importlib import import_module
from typing import Any

# Whether nothing else in the process uses pyogrio, whose data frames would no longer work.
is_private = False


def load_pyogrio() -> Any:
    """The module."""
    hidden = [name for name in ("geopandas", "pandas") if is_private and name not in sys.modules]
    sys.modules.update(dict.fromkeys(hidden))  # type: ignore[arg-type]
    try:
        return import_module("pyogrio")
    finally:
        for name in hidden:
            del sys.modules[name]
