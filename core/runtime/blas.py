"""Keep BLAS to one thread: tasks are the unit of parallel work."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import AbstractContextManager
from functools import lru_cache
from itertools import repeat
from threading import Lock
from typing import Any

from .loaded_blas import loaded_blas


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
    """For the calling thread, and for as long as any job holds it."""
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
