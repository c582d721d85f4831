"""Features with their results, to a file that appears only when complete, or to any other sink."""

from __future__ import annotations

import errno
import shutil
import sqlite3
import time
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from itertools import groupby, islice
from pathlib import Path
from tempfile import TemporaryFile
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsPoint,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsWkbTypes,
)

from ...core.data.sample import Sample
from ...core.errors import InputError
from ...core.geometry.crs import Crs
from ...core.jobs.inputs.numbers import kept_as_text
from ...core.jobs.names import names_beside
from ...core.jobs.outputs.drafts import (
    cannot_write,
    check_outputs,
    cut_short,
    locked,
    publish,
    scratch_beside,
    staged,
)
from ...core.messages import option, tr
from ...core.runtime.run import Run
from ..call import Call
from ..compatibility import FAST_INSERT, NO_GEOMETRY, POINT, REGENERATE_KEY, result_field
from .crs import to_qgis
from .features import PointTable, single_parts
from .gdal_errors import as_os_errors, close

Entry = tuple[Any, list[Any]]  # a geometry or None, and the attributes

_BATCH = 5_000
_WRITE_ONLY = (".sql", ".pdf")  # the formats that GDAL may not read back

_LONGEST_WAIT = 30  # seconds, for another program to release the database


@dataclass(frozen=True)
class Rows:
    """`entries` can be read once."""

    fields: QgsFields
    kind: Any  # a WKB type
    crs: Any
    count: int
    entries: Iterable[Entry]

    @classmethod
    def of_points(cls, table: PointTable) -> Rows:
        """Return a row for each point, so several for a MultiPoint."""
        source = table.source
        kind = QgsWkbTypes.singleType(source.wkbType())
        return cls(source.fields(), kind, source.sourceCrs(), len(table), _each_point(table))

    @classmethod
    def of_features(cls, source: Any, features: list[Any]) -> Rows:
        """Return the features as they are."""
        entries = ((feature.geometry(), feature.attributes()) for feature in features)
        return cls(source.fields(), source.wkbType(), source.sourceCrs(), len(features), entries)

    @classmethod
    def of_sample(cls, sample: Sample) -> Rows:
        """Return a model's own points, without attributes."""
        points = (QgsGeometry(QgsPoint(x, y)) for x, y in sample.coordinates[:, :2].tolist())
        entries: Iterator[Entry] = ((point, []) for point in points)
        return cls(QgsFields(), POINT, to_qgis(sample.crs), len(sample.values), entries)

    @classmethod
    def plain(cls, count: int) -> Rows:
        """Return so many rows with neither geometry nor attributes."""
        return cls(QgsFields(), NO_GEOMETRY, to_qgis(Crs()), count, [(None, [])] * count)


def _each_point(table: PointTable) -> Iterator[Entry]:
    for _, copies in groupby(table.features, key=id):
        feature = next(copies)
        for part in single_parts(feature.geometry()) or [None]:
            yield part, feature.attributes()


class FeatureOutput:
    """The jobs' TableWriter. It checks the destination, and touches it only in `write`."""

    def __init__(self, call: Call, name: str) -> None:
        self._call = call
        self._name = name
        self.path, self._table = _file_of(call, name)
        if self.path is not None:
            inputs = self._endangered_inputs()
            check_outputs([self.path], inputs, overwrite=True, in_place=self._is_geopackage())

    def write(self, features: Rows, results: dict[str, np.ndarray], run: Run) -> None:
        """Write every row, in order, and note what QGIS knows the layer by."""
        self._call.destinations[self._name] = self._write(features, results, run)

    def _write(self, table: Rows, results: dict[str, np.ndarray], run: Run) -> str:
        if self.path is None:
            return self._fill(self._call.values[self._name], table, results, run)
        with scratch_beside([Path(QgsProcessingUtils.tempFolder(), self.path.name)]) as folder:
            draft = folder / self.path.name
            with self._explained():  # QGIS's writer does not pass on all that GDAL reports
                written = self._fill(self._redirected(draft), table, results, run)
                if not draft.exists():  # QGIS 3.22 adds .json to .geojsonl
                    Path(written).rename(draft)
                self._check_count(draft, table.count)
            run.check()
            if self._is_geopackage():
                return self._add_to_geopackage(draft, self.path)
            _publish(sorted(folder.iterdir()), self.path)
        return self._call.destinations[self._name]

    def _is_geopackage(self) -> bool:
        return self.path is not None and self.path.suffix.lower() == ".gpkg"

    def _endangered_inputs(self) -> list[Path]:
        """Return the inputs that the output could replace.

        A named table may sit beside an input.
        """
        return [
            path
            for path, layer in self._call.input_files()
            if self._table is None or (layer or _first_table(path)).lower() == self._table.lower()
        ]

    def _redirected(self, draft: Path) -> Any:
        definition = QgsProcessingOutputLayerDefinition(str(draft))
        definition.createOptions = getattr(self._call.values[self._name], "createOptions", {})
        return definition

    def _fill(self, target: Any, table: Rows, results: dict[str, Any], run: Run) -> str:
        call = self._call
        fields = _joined_fields(table.fields, results, run)
        sink, identifier = call.algorithm.parameterAsSink(
            {self._name: target}, self._name, call.context, fields, table.kind, table.crs,
            REGENERATE_KEY,  # the parts of a MultiPoint share their fid
        )  # fmt: skip
        as_text = self.path is not None and self.path.suffix.lower() == ".csv"
        rows = _rows(table, results, fields, guard_formulas=as_text)
        done = 0
        try:
            while batch := list(islice(rows, _BATCH)):
                if not (sink.addFeatures(batch, FAST_INSERT) and sink.flushBuffer()):
                    raise self._failure(sink.lastError())
                done += len(batch)
                run.progress(done / table.count)
        finally:
            del sink  # closes the file
        return identifier

    def _add_to_geopackage(self, draft: Path, path: Path) -> str:
        table = self._table or path.stem
        with self._explained():
            is_new = add_layer(draft, path, table)
        if is_new and self._table is None:
            return self._call.destinations[self._name]
        identifier = f"{path}|layername={table}"
        self._call.relocate(self._name, identifier)
        return identifier

    def _check_count(self, draft: Path, count: int) -> None:
        """Read the draft back, since in many formats GDAL does not notice a full disk."""
        if draft.suffix.lower() in _WRITE_ONLY:  # a disk that has filled is still full
            with TemporaryFile(dir=draft.parent) as probe:
                probe.write(bytes(2**16))
            return
        dataset = gdal.OpenEx(str(draft), gdal.OF_VECTOR)
        layer = dataset and dataset.GetLayer(0)
        if layer is None or sum(1 for _ in layer) < count:
            raise cut_short()

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            with as_os_errors():
                yield
        except OSError as error:
            raise self._failure(error.strerror) from error

    def _failure(self, reason: str | None) -> InputError:
        return cannot_write(self.path or option(self._name.lower()), reason)


def _file_of(call: Call, name: str) -> tuple[Path | None, str | None]:
    """Return the file and any named table. Memory, a database and appending have no file."""
    value = call.values.get(name)
    if isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping():
        return None, None
    destination = call.destination(name)
    provider, colon, rest = destination.partition(":")
    if provider == "ogr":
        uri = QgsDataSourceUri(rest)
        if uri.database().lower().endswith(".gpkg"):
            return Path(uri.database()), uri.table() or None
    if not destination or (colon and provider.isalpha() and len(provider) > 1):  # not a drive
        call.relocate(name, None)
        return None, None
    return Path(destination), None


def _first_table(path: Path) -> str:
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR) if path.suffix.lower() == ".gpkg" else None
    return dataset.GetLayer(0).GetName() if dataset else ""


def _joined_fields(own: QgsFields, results: dict[str, np.ndarray], run: Run) -> QgsFields:
    fields = QgsFields()
    for original, name in zip(own, names_beside(own.names(), results, run)):
        field = QgsField(original)
        field.setName(name)
        fields.append(field)
    for name, column in results.items():
        fields.append(result_field(name, column.dtype.kind))
    return fields


def _rows(
    table: Rows, results: dict[str, np.ndarray], fields: QgsFields, *, guard_formulas: bool
) -> Iterator[QgsFeature]:
    numbers = zip(*(column.tolist() for column in results.values()))
    for (geometry, attributes), found in zip(table.entries, numbers):
        if guard_formulas:
            attributes = [kept_as_text(v) if isinstance(v, str) else v for v in attributes]
        row = QgsFeature(fields)
        if geometry is not None:
            row.setGeometry(geometry)
        row.setAttributes(attributes + [x if x == x else None for x in found])
        yield row


def _publish(files: list[Path], path: Path) -> None:
    """Copy all of a format's files beside the output, and only then replace any older ones."""
    with staged([path.with_name(file.name) for file in files], overwrite=True) as drafts:
        for file, draft in zip(files, drafts):
            shutil.copyfile(file, draft)


def add_layer(draft: Path, path: Path, table: str) -> bool:
    """Copy the draft's layer to a table. Returns whether the file is new; raises OSError."""
    with locked(path), scratch_beside([path]) as folder:
        copy = folder / "partial.gpkg"
        if not path.exists() or not path.stat().st_size:
            with as_os_errors():
                driver = gdal.GetDriverByName("GPKG")
                _copy_layer(driver.Create(str(copy), 0, 0, 0, gdal.GDT_Unknown), draft, table)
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
                _copy_layer(_opened(copy), draft, table)
            if database.execute("PRAGMA data_version").fetchone() != before:
                raise _in_use()
            with closing(sqlite3.connect(copy)) as other:
                _back_up(other, database)
    if not replaces:
        with as_os_errors():
            _copy_layer(_opened(path), draft, table)


def _opened(path: Path) -> Any:
    """Return a database opened for update. Given a name, GDAL replaces a file it cannot open."""
    return gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)


def _copy_layer(database: Any, draft: Path, table: str) -> None:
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
