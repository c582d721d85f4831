"""One kind of failure from GDAL, whether or not another plugin has turned its exceptions on."""

from __future__ import annotations

import errno
from collections.abc import Iterator
from contextlib import contextmanager

from osgeo import gdal


@contextmanager
def as_os_errors() -> Iterator[None]:
    """Raise OSError for any failure that GDAL raises or only logs within the block."""
    failures = []

    def note(level: int, _number: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(message)

    gdal.PushErrorHandler(note)
    try:
        yield
    except RuntimeError as error:
        failures.append(str(error))
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise OSError(errno.EIO, failures[0])


def close(dataset: gdal.Dataset) -> None:
    """Close a dataset now, because an error raised in the destructor corrupts GDAL's bindings."""
    (getattr(gdal.Dataset, "Close", None) or gdal.Dataset.__swig_destroy__)(dataset)
