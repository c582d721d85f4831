"""Points and attributes from any feature source, in one pass."""

from __future__ import annotations

from array import array
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import QgsCurve, QgsFeatureRequest, QgsGeometry, QgsPoint, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...core.jobs.inputs.cleaning import check_point_count
from ...core.jobs.inputs.fields import geometry_fields, only, ordinates_in
from ...core.jobs.inputs.wording import NotPoints
from ...core.runtime.run import Run
from ..compatibility import SKIP_VALIDITY_CHECKS, is_null

_BATCH = 5_000  # features between two looks at the cancel button
_PLAIN = (float, int, str, bool)


@dataclass(frozen=True)
class PointTable:
    """One entry for each point, and one for each feature without a location."""

    coordinates: np.ndarray  # (n, 2)
    ids: np.ndarray  # of the features, as the attribute table knows them
    columns: dict[str, np.ndarray]  # NULL is NaN or None
    source: Any
    features: list[Any]  # the whole feature of each entry, if they were kept

    def __len__(self) -> int:
        return len(self.ids)


def ordinate_fields(source: Any) -> dict[str, str]:
    """The fields that stand for the geometry's Z and M, as in `geometry_fields`."""
    kind = source.wkbType()
    axes = "Z" * QgsWkbTypes.hasZ(kind) + "M" * QgsWkbTypes.hasM(kind)
    return geometry_fields(source.fields().names(), axes)


def read_table(
    source: Any, names: Sequence[str], run: Run, *, keep: bool = False, request: Any = None
) -> PointTable:
    """Read these fields. `keep` holds on to the features, which must then be points."""
    check_point_count(source.featureCount())
    ordinates = only(ordinate_fields(source), names)
    indexes = {name: source.fields().lookupField(name) for name in names if name not in ordinates}
    request = QgsFeatureRequest() if request is None else request
    if not keep:
        request.setSubsetOfAttributes(list(indexes.values()))
    places, ids, kept = array("d"), array("q"), []
    parts: dict[str, list[np.ndarray]] = {name: [np.empty(0)] for name in indexes}
    for batch in batches(source, request, run):
        owners = _locate(batch, places, with_ordinates=bool(ordinates), with_lines=not keep)
        ids.extend([feature.id() for feature in owners])
        check_point_count(len(ids))
        for name, index in indexes.items():
            parts[name].append(_column([feature.attribute(index) for feature in owners]))
        if keep:
            kept.extend(owners)
    table = np.array(places).reshape(-1, 4 if ordinates else 2)
    columns = {name: np.concatenate(column) for name, column in parts.items()}
    columns.update(ordinates_in(table, ordinates))
    return PointTable(table[:, :2], np.array(ids), columns, source, kept)


def batches(source: Any, request: QgsFeatureRequest, run: Run) -> Iterator[list[Any]]:
    """The features, invalid ones included: QGIS would otherwise stop, or drop them uncounted."""
    features = source.getFeatures(request, SKIP_VALIDITY_CHECKS)
    total, done = source.featureCount(), 0
    try:
        while batch := list(islice(features, _BATCH)):
            done += len(batch)
            run.progress(done / max(total, done) if total > 0 else 0)
            yield batch
    finally:
        features.close()


def single_parts(geometry: QgsGeometry) -> list[QgsGeometry]:
    """The geometry itself or, however deeply they are nested, its members."""
    if not geometry.isMultipart():
        return [geometry]
    return [part for member in geometry.asGeometryCollection() for part in single_parts(member)]


def _locate(batch: list[Any], places: array, with_ordinates: bool, with_lines: bool) -> list[Any]:
    """Append each point's X and Y, and maybe its Z and M, and return the feature of each."""
    owners = []
    for feature in batch:
        geometry = feature.geometry()
        try:
            point = None if with_ordinates else geometry.asPoint()
        except (TypeError, ValueError):  # several points, none, or another shape
            point = None
        if point is None or geometry.isMultipart():
            found = [v for part in single_parts(geometry) for v in _vertices(part, with_lines)]
            for each in found or [QgsPoint()]:
                places.extend((each.x(), each.y(), each.z(), each.m())[: 2 + 2 * with_ordinates])
                owners.append(feature)
        else:
            places.append(point.x())
            places.append(point.y())
            owners.append(feature)
    return owners


def _vertices(part: QgsGeometry, with_lines: bool) -> list[QgsPoint]:
    if part.isEmpty():
        return [QgsPoint()]
    shape = part.constGet()
    if isinstance(shape, QgsPoint):
        return [shape.clone()]  # since `part` owns it
    if not (with_lines and isinstance(shape, QgsCurve)):
        raise NotPoints(shape.geometryType())
    vertices = list(part.vertices())
    return vertices[:-1] if shape.isClosed() and len(vertices) > 1 else vertices


def _column(values: list[Any]) -> np.ndarray:
    if not set(map(type, values)).issubset(_PLAIN):
        values = [_plain(value) for value in values]
    numeric = str not in set(map(type, values))
    return np.array(values, dtype=float if numeric else object)


def _plain(value: Any) -> Any:
    if type(value) in _PLAIN:
        return value
    if isinstance(value, QDateTime) and not value.isValid():  # as in this machine's clock change
        parts = _plain(value.date()), _plain(value.time())
        return "T".join(parts) if all(parts) else None
    if isinstance(value, (QTime, QDateTime)):
        return value.toString(Qt.DateFormat.ISODateWithMs).replace(".000", "") or None
    if isinstance(value, QDate):
        return value.toString(Qt.DateFormat.ISODate) or None
    return None if is_null(value) else str(value)
