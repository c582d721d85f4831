"""Arrays that a forked process leaves in a file in memory, for its parent to use in place."""

from __future__ import annotations

import json
import mmap
import os
from typing import Any, Union

import numpy as np

Arrays = Union[np.ndarray, tuple, list]  # an array of numbers, or sequences of them to any depth

_ALIGNMENT = 64
_LENGTH_BYTES = 8


class Parcel:
    """The arrays one after another, then a JSON index, then the length of that index."""

    def __init__(self) -> None:
        self._file = os.fdopen(os.memfd_create("taperkrig"), "r+b")
        self._index: list[tuple[int, Any]] = []

    def add(self, number: int, arrays: Arrays) -> None:
        """Store one result."""
        self._index.append((number, self._store(arrays)))

    def seal(self) -> None:
        """After the last result."""
        index = json.dumps(self._index).encode()
        self._file.write(index + len(index).to_bytes(_LENGTH_BYTES, "little"))
        self._file.flush()

    def contents(self) -> list[tuple[int, Any]]:
        """Each result with its number. Sequences come back as tuples, and outlive the parcel."""
        data = mmap.mmap(self._file.fileno(), 0, access=mmap.ACCESS_COPY)
        length = int.from_bytes(data[-_LENGTH_BYTES:], "little")
        index = json.loads(data[-_LENGTH_BYTES - length : -_LENGTH_BYTES])
        return [(number, _view(entry, data)) for number, entry in index]

    def close(self) -> None:
        """Release the file."""
        self._file.close()

    def _store(self, arrays: Arrays) -> Any:
        if not isinstance(arrays, np.ndarray):
            return [self._store(part) for part in arrays]
        self._file.write(bytes(-self._file.tell() % _ALIGNMENT))
        offset, order = self._file.tell(), "F" if arrays.flags.f_contiguous else "C"
        self._file.write((arrays.T if order == "F" else arrays).ravel().data)
        return {"shape": arrays.shape, "dtype": arrays.dtype.str, "offset": offset, "order": order}


def _view(entry: Any, data: mmap.mmap) -> Any:
    if isinstance(entry, list):
        return tuple(_view(part, data) for part in entry)
    return np.ndarray(buffer=data, **entry)
