"""Arrays that a fork leaves in a file in memory, for its parent to use without another copy."""

from __future__ import annotations

import mmap
import os
from collections.abc import Iterable
from typing import Any, Union

import numpy as np

Arrays = Union[np.ndarray, tuple, list]  # an array of numbers, or sequences of them to any depth

_ALIGNMENT = 64
_SLOT = 2**38  # bytes: the file is sparse, so writers need no lock and unused space costs nothing


class SharedArrays:
    """Made before the fork. Only a small index of each result then passes through a pipe."""

    def __init__(self) -> None:
        self._file = os.memfd_create("taperkrig")

    def store(self, slot: int, results: Iterable[Arrays]) -> tuple[int, int, list[Any]]:
        """Write results to a slot that nobody else uses. Returns what `fetch` takes."""
        size = 0

        def place(arrays: Arrays) -> Any:
            nonlocal size
            if not isinstance(arrays, np.ndarray):
                return [place(part) for part in arrays]
            offset, order = size + -size % _ALIGNMENT, "F" if arrays.flags.f_contiguous else "C"
            data = (arrays.T if order == "F" else arrays).ravel().view(np.uint8)
            size = offset
            while size < offset + len(data):
                size += os.pwrite(self._file, data[size - offset :].data, slot * _SLOT + size)
            return {"shape": arrays.shape, "dtype": arrays.dtype, "offset": offset, "order": order}

        index = [place(result) for result in results]
        return slot, size + os.pwrite(self._file, b"\0", slot * _SLOT + size), index

    def fetch(self, stored: tuple[int, int, list[Any]]) -> tuple[Any, ...]:
        """The results. Sequences come back as tuples, and the arrays outlive the file."""
        slot, size, index = stored
        return _view(
            index, mmap.mmap(self._file, size, access=mmap.ACCESS_COPY, offset=slot * _SLOT)
        )

    def close(self) -> None:
        """Release the file."""
        os.close(self._file)


def _view(entry: Any, data: mmap.mmap) -> Any:
    if isinstance(entry, list):
        return tuple(_view(part, data) for part in entry)
    return np.ndarray(buffer=data, **entry)
