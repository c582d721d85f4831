"""Whether TaperKrig wrote a file, so that one run's result is not the next run's input."""

from __future__ import annotations

import csv
import os
import sqlite3
from collections.abc import Iterable
from contextlib import closing, suppress
from pathlib import Path

from ...errors import InputError
from .archive import open_file
from .layer import Source
from .raster import software_of

_NAME = "TaperKrig"
_COLUMNS = ({"prediction", "sd"}, {"semivariance", "pairs"})  # of results, and of a variogram
_END = 2**16  # bytes


def is_own_output(path: Path) -> bool:
    """Tell by a raster's tag, a table's columns, or the name at either end of another file."""
    suffix = path.suffix.lower()
    with suppress(OSError, InputError, sqlite3.Error, csv.Error):  # its reader says what is wrong
        if suffix in (".tif", ".tiff"):
            return software_of(open_file(Source(path))).startswith(_NAME)
        if suffix == ".gpkg":
            return _holds_only_results(path)
        with path.open("rb") as file:
            if suffix == ".csv":
                return _are_results(next(csv.reader([file.readline(_END).decode("latin-1")]), []))
            if suffix in (".nc", ".html", ".htm"):
                start = file.read(_END)
                file.seek(max(os.fstat(file.fileno()).st_size - _END, 0))
                return _NAME.encode() in start + file.read()
    return suffix == ".tkm"


def _holds_only_results(path: Path) -> bool:
    address = f"{path.resolve().as_uri()}?immutable=1"  # which leaves no file beside it
    with closing(sqlite3.connect(address, uri=True)) as database:
        tables = database.execute("SELECT table_name FROM gpkg_contents").fetchall()
        columns = (database.execute("SELECT name FROM pragma_table_info(?)", row) for row in tables)
        return bool(tables) and all(_are_results(name for (name,) in each) for each in columns)


def _are_results(columns: Iterable[str]) -> bool:
    stems = {name.partition("_")[0] for name in columns}  # a time may follow
    return any(each <= stems for each in _COLUMNS)
