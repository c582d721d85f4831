"""Keep BLAS to one thread: tasks are the unit of parallel work."""

from __future__ import annotations

import ctypes
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, suppress
from functools import lru_cache
from importlib import import_module
from itertools import product, repeat
from threading import Lock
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
    """Return the libraries whose threads can be set: one a package, one for both, or none."""
    found = []
    with suppress(ImportError, OSError):
        for library, names in product(_loaded_files(), _NAMES):
            with suppress(AttributeError):
                found.append(Blas(*(getattr(library, name) for name in names)))
    return found


def _loaded_files() -> Iterator[Any]:
    """Yield the loaded files in which to look for BLAS.

    Windows looks for a function in one file only. Other systems also search what it links to.
    """
    if not hasattr(ctypes, "WinDLL"):
        extensions = import_module("numpy.linalg._umath_linalg"), cython_blas
        yield from (ctypes.CDLL(module.__file__) for module in extensions)
        return
    kernel = ctypes.WinDLL("kernel32")
    handles = (ctypes.c_void_p * _MOST_MODULES)()
    needed = ctypes.c_ulong()
    this_process = ctypes.c_void_p(-1)
    kernel.K32EnumProcessModules(
        this_process, handles, ctypes.sizeof(handles), ctypes.byref(needed)
    )
    yield from (ctypes.CDLL("loaded", handle=handle) for handle in handles if handle)


class _Limit:
    """OpenBLAS has one count for the process, so overlapping jobs share one limit.

    MKL has one for each thread, so every holder sets it all the same.
    """

    def __init__(self) -> None:
        self._lock = Lock()
        self._holders = 0
        self._before: list[int] = []

    def __enter__(self) -> None:
        with self._lock:
            if not self._holders:
                self._before = [library.get_num_threads() for library in _libraries()]
            _set_threads(repeat(1))
            self._holders += 1

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._holders -= 1
            if not self._holders:
                _set_threads(self._before)


_LIMIT = _Limit()


def one_blas_thread() -> AbstractContextManager[None]:
    """Return a context that holds BLAS to one thread, for as long as any job is within it."""
    return _LIMIT


def _set_threads(counts: Iterable[int]) -> None:
    for library, count in zip(_libraries(), counts):
        library.set_num_threads(count)
        # Recent threadpoolctl would otherwise ignore every other thread from now on.
        if hasattr(library, "clear_controlling_thread"):
            library.clear_controlling_thread()


@lru_cache(maxsize=1)
def _libraries() -> list[Any]:
    try:
        from threadpoolctl import ThreadpoolController
    except ImportError:
        return loaded_blas()
    return ThreadpoolController().select(user_api="blas").lib_controllers
