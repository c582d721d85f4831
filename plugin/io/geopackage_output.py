"""Adding a layer to a GeoPackage, which QGIS may have open, so that a failure costs no layer."""

from __future__ import annotations

import errno
import sqlite3
import time
from contextlib import closing
from pathlib import Path
from typing import Any

from osgeo import gdal

from ...core.jobs.outputs.drafts import scratch_beside
from ...core.jobs.outputs.locks import locked
from ...core.jobs.outputs.publishing import publish
from ...core.messages import tr
from .gdal_errors import as_os_errors, close

_LONGEST_WAIT = 30  # seconds, for another program to release the database


def add_layer(draft: Path, path: Path, table: str) -> bool:
    """Copy the draft's layer to a table. Returns whether the file is new; raises OSError."""
    with locked(path), scratch_beside([path]) as folder:
        copy = folder / "partial.gpkg"
        if not path.exists() or not path.stat().st_size:
            with as_os_errors():
                driver = gdal.GetDriverByName("GPKG")
                _fill(driver.Create(str(copy), 0, 0, 0, gdal.GDT_Unknown), draft, table)
            publish({path.resolve(): copy})
            return True
        try:
            _update(path, draft, table, copy)
        except sqlite3.Error as error:
            raise OSError(errno.EIO, str(error)) from error
        return False


def _update(path: Path, draft: Path, table: str, copy: Path) -> None:
    """Replace a layer in a copy, which SQLite then writes back in one transaction.

    In place, GDAL would go on deleting the old layer after a full disk has ended its transaction.
    """
    with closing(sqlite3.connect(path, timeout=_LONGEST_WAIT)) as database:
        names = database.execute("SELECT lower(name) FROM sqlite_master").fetchall()
        replaces = (table.lower(),) in names
        if replaces:
            before = database.execute("PRAGMA data_version").fetchone()
            with closing(sqlite3.connect(copy)) as other:
                _back_up(database, other)
            with as_os_errors():
                _fill(_opened(copy), draft, table)
            if database.execute("PRAGMA data_version").fetchone() != before:
                raise _in_use()
            with closing(sqlite3.connect(copy)) as other:
                _back_up(other, database)
    if not replaces:
        with as_os_errors():
            _fill(_opened(path), draft, table)


def _opened(path: Path) -> Any:
    """Open it ourselves: given a name, GDAL would replace a file that it cannot open."""
    return gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)


def _fill(database: Any, draft: Path, table: str) -> None:
    if database is None:
        raise OSError(errno.EIO, tr("its format is not recognised"))
    options = ["-nln", table, "-overwrite", "-ds_transaction", "-gt", "unlimited"]
    try:
        gdal.VectorTranslate(database, str(draft), options=options)
    finally:
        close(database)


def _back_up(source: sqlite3.Connection, target: sqlite3.Connection) -> None:
    deadline = time.monotonic() + _LONGEST_WAIT

    def give_up_if_late(status: int, *_: int) -> None:
        if status in (5, 6) and time.monotonic() > deadline:  # SQLite's "busy" and "locked"
            raise _in_use()

    source.backup(target, progress=give_up_if_late)


def _in_use() -> OSError:
    return OSError(errno.EBUSY, tr("another program is using it"))
