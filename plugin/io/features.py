"""Points and attributes from any feature source, and in bulk from a large GeoPackage."""

from __future__ import annotations

import re
from array import array
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCurve,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPoint,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime, QUrl, QUrlQuery

from ...core.geometry.wkb import plain_points
from ...core.jobs.inputs.cleaning import check_point_count
from ...core.jobs.inputs.fields import geometry_fields, only, ordinates_in
from ...core.jobs.inputs.wording import NotPoints
from ...core.jobs.names import LayerFields
from ...core.runtime.run import Run
from ..call import source_parts
from ..compatibility import KEEPS_OFFSETS, SKIP_VALIDITY_CHECKS, is_null
from .gdal_errors import as_os_errors

_BATCH = 5_000  # features between two looks at the cancel button
_PLAIN = (float, int, str, bool)

_FEWEST_FEATURES = 20_000
_PROBES = 200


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
    """Return the fields that stand for the geometry's Z and M, as in `geometry_fields`."""
    kind = source.wkbType()
    axes = "Z" * QgsWkbTypes.hasZ(kind) + "M" * QgsWkbTypes.hasM(kind)
    return geometry_fields(source.fields().names(), axes)


def fields_of(source: Any) -> LayerFields:
    """Return the fields that a feature source offers."""
    return LayerFields(source.fields().names(), geometry=list(ordinate_fields(source)))


def read_table(
    source: Any, names: Sequence[str], run: Run, *, keep: bool = False, request: Any = None
) -> PointTable:
    """Return the points with these fields.

    `keep` holds on to the features, which must be points.
    """
    check_point_count(source.featureCount())
    ordinates = only(ordinate_fields(source), names)
    indexes = {name: source.fields().lookupField(name) for name in names if name not in ordinates}
    request = QgsFeatureRequest() if request is None else request
    if not keep:
        request.setSubsetOfAttributes(list(indexes.values()))
    places = array("d")
    ids = array("q")
    kept = []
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
    """Yield the features in lists, with the invalid ones that QGIS would stop at or drop."""
    features = source.getFeatures(request, SKIP_VALIDITY_CHECKS)
    total = source.featureCount()
    done = 0
    try:
        while batch := list(islice(features, _BATCH)):
            done += len(batch)
            run.progress(done / max(total, done) if total > 0 else 0)
            yield batch
    finally:
        features.close()


def single_parts(geometry: QgsGeometry) -> list[QgsGeometry]:
    """Return the geometry itself or, however deeply they are nested, its members."""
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


def read_in_bulk(layer: Any, source: Any, names: Sequence[str], run: Run) -> PointTable | None:
    """Return a large GeoPackage's points, read much faster than PyQGIS can, or else None.

    The source, which is a view of the layer, must have just what the file has.
    """
    if layer is None or layer.providerType() != "ogr" or source.featureCount() < _FEWEST_FEATURES:
        return None
    is_plain = layer.dataProvider().storageType() == "GPKG" and not layer.subsetString()
    if not is_plain or layer.isEditable():
        return None
    # GDAL before 3.6 has no such call, and its NumPy bridge fails beside an upgraded NumPy.
    with suppress(AttributeError, ImportError, KeyError, OSError, TypeError, ValueError):
        with as_os_errors():
            table = _read_stream(source_parts(layer), source, names, run)
        if len(table) == source.featureCount() and _agrees(table, names, run):
            return table
    return None


def _read_stream(parts: dict[str, Any], source: Any, names: Sequence[str], run: Run) -> PointTable:
    """Return the points from GDAL's Arrow stream.

    It raises ValueError or KeyError for anything but two-dimensional points and numbers.
    """
    dataset = gdal.OpenEx(parts["path"], gdal.OF_VECTOR, ["GPKG"])
    layer = dataset.GetLayer(parts.get("layerName") or parts.get("layerId") or 0)
    layer.SetIgnoredFields([field.name for field in layer.schema if field.name not in names])
    batches = []
    done = 0
    with layer.GetArrowStreamAsNumPy() as stream:
        for batch in stream:
            ids = batch[layer.GetFIDColumn()]
            shapes = batch[layer.GetGeometryColumn()]
            is_even = shapes.dtype.kind == "V" and not np.ma.is_masked(shapes)
            wkb = shapes.tobytes() if is_even else b"".join(shapes.tolist())
            points = plain_points(wkb, len(ids))
            if points is None:
                raise ValueError("they are not plain points")
            batches.append([points, np.array(ids), *(_numbers(batch[name]) for name in names)])
            done += len(ids)
            run.progress(min(done / source.featureCount(), 1))
    coordinates, ids, *columns = map(np.concatenate, zip(*batches))
    return PointTable(coordinates, ids, dict(zip(names, columns)), source, [])


def _numbers(column: np.ndarray) -> np.ndarray:
    if column.dtype.kind not in "fi":
        raise ValueError("they are not numbers")
    return np.ma.filled(column.astype(float), np.nan)


def _agrees(table: PointTable, names: Sequence[str], run: Run) -> bool:
    """Return whether QGIS reads the same in features from all over the layer."""
    rows = np.unique(np.linspace(0, len(table) - 1, _PROBES).astype(int))
    request = QgsFeatureRequest().setFilterFids(table.ids[rows].tolist())
    seen = read_table(table.source, names, run.part(1, 1), request=request)
    order = np.argsort(seen.ids)
    pairs = [(seen.ids, table.ids), (seen.coordinates, table.coordinates)]
    pairs += [(seen.columns[name], table.columns[name]) for name in names]
    return all(np.array_equal(own[order], bulk[rows], equal_nan=True) for own, bulk in pairs)


def with_stored_times(table: PointTable, layer: Any, run: Run) -> PointTable:
    """Return the table with its times as the file has them, unless they have been edited.

    QGIS may lose the offset from UTC, or the time of day.
    """
    columns = dict(table.columns)
    for name, column in table.columns.items() if layer is not None else ():
        if stored := _stored(layer, name, run):
            texts = [stored.get(each, "") for each in table.ids.tolist()]
            merged = [
                text if isinstance(shown, str) and text.startswith(shown) else shown
                for text, shown in zip(texts, column.tolist())
            ]
            columns[name] = np.array(merged, dtype=object)
    return replace(table, columns=columns)


def _stored(layer: Any, name: str, run: Run) -> dict[int, str]:
    """Return a field's text by feature id, if it is of a kind that QGIS may have cut short."""
    fields = layer.dataProvider().fields()
    kind = fields.field(name).typeName().lower() if name in fields.names() else None
    if (layer.providerType(), kind) == ("ogr", "datetime") and not KEEPS_OFFSETS:
        return _through_gdal(source_parts(layer), name, run)
    # One time in the machine's own clock change makes QGIS take the whole column for dates.
    if (layer.providerType(), kind) == ("delimitedtext", "date"):
        return _without_types(layer.source(), name, run)
    return {}


def _through_gdal(parts: dict[str, Any], name: str, run: Run) -> dict[int, str]:
    dataset = gdal.OpenEx(parts.get("vsiPrefix", "") + parts["path"] + parts.get("vsiSuffix", ""))
    layer = dataset and dataset.GetLayer(parts.get("layerName") or parts.get("layerId") or 0)
    texts = {}
    for feature in layer or ():
        run.check()
        text = feature.GetFieldAsString(name).replace("/", "-").replace(" ", "T")
        texts[feature.GetFID()] = re.sub(r"(:.*[+-]\d\d)$", r"\1:00", text)
    return texts


def _without_types(source: str, name: str, run: Run) -> dict[int, str]:
    url = QUrl.fromEncoded(source.encode())
    query = QUrlQuery(url)
    if any(each.startswith(f"{name}:") for each in query.allQueryItemValues("field")):
        return {}  # the user has chosen the type
    for key in ("detectTypes", "subset"):
        query.removeAllQueryItems(key)
    query.addQueryItem("detectTypes", "no")
    url.setQuery(query)
    texts = {}
    for feature in QgsVectorLayer(
        url.toEncoded().data().decode(), "", "delimitedtext"
    ).getFeatures():
        run.check()
        texts[feature.id()] = str(feature[name]).strip()
    return texts
