"""Features with their results, to a file that appears only when complete, or to any other sink."""

from __future__ import annotations

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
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
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
)

from ...core.errors import InputError
from ...core.jobs.inputs.numbers import kept_as_text
from ...core.jobs.inputs.wording import unique_name
from ...core.jobs.outputs.drafts import check_outputs, scratch_beside, staged
from ...core.messages import option, tr
from ...core.runtime.run import Run
from ..call import Call
from ..compatibility import FAST_INSERT, REGENERATE_KEY, result_field
from .gdal_errors import as_os_errors
from .geopackage_output import add_layer
from .rows import Rows

_BATCH = 5_000
_WRITE_ONLY = (".sql", ".pdf")  # the formats that GDAL may not read back


class FeatureOutput:
    """The jobs' TableWriter. It checks the destination, and touches it only in `write`."""

    def __init__(self, call: Call, name: str) -> None:
        self._call, self._name = call, name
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
        """A table that the user named may sit beside an input, in the same GeoPackage."""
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
        call, fields = self._call, _joined_fields(table.fields, results, run)
        sink, identifier = call.algorithm.parameterAsSink(
            {self._name: target}, self._name, call.context, fields, table.kind, table.crs,
            REGENERATE_KEY,  # the parts of a MultiPoint share their fid
        )  # fmt: skip
        as_text = self.path is not None and self.path.suffix.lower() == ".csv"
        rows, done = _rows(table, results, fields, guard_formulas=as_text), 0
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
            raise self._failure(tr("the file could not be written in full"))

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            with as_os_errors():
                yield
        except OSError as error:
            raise self._failure(error.strerror) from error

    def _failure(self, reason: str | None) -> InputError:
        return InputError(
            tr("Cannot write {paths}: {reason}. Check that the disk has room, that you may write "
               "to the folder and that no other program has the file open.",
               paths=self.path or option(self._name.lower()), reason=reason)
        )  # fmt: skip


def _file_of(call: Call, name: str) -> tuple[Path | None, str | None]:
    """The file and any named table; no file for memory, a database, or appending to a layer."""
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
    for original in own:
        name = original.name()
        free = unique_name(name, [*results, *fields.names()])
        if free != name:
            run.warn(
                tr("The targets' field '{name}' is written as '{free}'.", name=name, free=free)
            )
        field = QgsField(original)
        field.setName(free)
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
    """Some formats are several files, so all are copied before any replaces an older one."""
    with staged([path.with_name(file.name) for file in files], overwrite=True) as drafts:
        for file, draft in zip(files, drafts):
            shutil.copyfile(file, draft)
