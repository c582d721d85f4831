"""Find the thread counts of NumPy's and SciPy's BLAS, where there is no threadpoolctl to ask."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from importlib import import_module
from itertools import product
from typing import Any, NamedTuple

from scipy.linalg import cython_blas  # this also loads BLAS, before anyone looks for it

# The wheels' OpenBLAS has a prefix, and a suffix if its integers are long.
_NAMES = [
    *(
        (f"{prefix}openblas_get_num_threads{suffix}", f"{prefix}openblas_set_num_threads{suffix}")
        for prefix, suffix in product(("", "scipy_"), ("", "64_", "_64"))
    ),
    ("MKL_Get_Max_Threads", "MKL_Set_Num_Threads"),
]
_MOST_MODULES = 4096


class Blas(NamedTuple):
    """As much of threadpoolctl's controller as we use."""

    get_num_threads: Callable[[], int]
    set_num_threads: Callable[[int], None]


def loaded_blas() -> list[Blas]:
    """There may be one for each package, one for both, or none with a count to set."""
    found = []
    with suppress(ImportError, OSError):
        for library, names in product(_libraries(), _NAMES):
            with suppress(AttributeError):
                found.append(Blas(*(getattr(library, name) for name in names)))
    return found


def _libraries() -> Iterator[Any]:
    """Windows looks for a function in one file only. Other systems also search what it links to."""
    import ctypes

    if not hasattr(ctypes, "WinDLL"):
        extensions = import_module("numpy.linalg._umath_linalg"), cython_blas
        yield from (ctypes.CDLL(module.__file__) for module in extensions)
        return
    kernel = ctypes.WinDLL("kernel32")
    handles, needed = (ctypes.c_void_p * _MOST_MODULES)(), ctypes.c_ulong()
    this_process = ctypes.c_void_p(-1)
    kernel.K32EnumProcessModules(
        this_process, handles, ctypes.sizeof(handles), ctypes.byref(needed)
    )
    yield from (ctypes.CDLL("loaded", handle=handle) for handle in handles if handle)
