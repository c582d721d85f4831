"""Points and attributes from any feature source, in one pass."""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsPoint

from ...core.jobs.inputs.cleaning import check_point_count
from ...core.jobs.inputs.wording import not_points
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


def read_table(source: Any, names: Sequence[str], run: Run, *, keep: bool = False) -> PointTable:
    """Read these fields. `keep` holds on to the features, to write them out again."""
    check_point_count(source.featureCount())
    indexes = [source.fields().lookupField(name) for name in names]
    request = QgsFeatureRequest() if keep else QgsFeatureRequest().setSubsetOfAttributes(indexes)
    xy, ids, kept = array("d"), array("q"), []
    parts: list[list[np.ndarray]] = [[np.empty(0)] for _ in names]
    for batch in batches(source, request, run):
        owners = _locate(batch, xy)
        ids.extend([feature.id() for feature in owners])
        for index, column in zip(indexes, parts):
            column.append(_column([feature.attribute(index) for feature in owners]))
        if keep:
            kept.extend(owners)
    columns = {name: np.concatenate(column) for name, column in zip(names, parts)}
    return PointTable(np.array(xy).reshape(-1, 2), np.array(ids), columns, source, kept)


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


def _locate(batch: list[Any], xy: array) -> list[Any]:
    """Append each point's coordinates, and return the feature of each."""
    owners = []
    for feature in batch:
        geometry = feature.geometry()
        try:
            point = geometry.asPoint()
        except (TypeError, ValueError):  # several points, none, or another shape
            point = None
        if point is None or geometry.isMultipart():
            places = [_place(part) for part in single_parts(geometry)] or [(math.nan, math.nan)]
            xy.extend(value for place in places for value in place)
            owners.extend([feature] * len(places))
        else:
            xy.append(point.x())
            xy.append(point.y())
            owners.append(feature)
    return owners


def _place(part: QgsGeometry) -> tuple[float, float]:
    if part.isEmpty():
        return math.nan, math.nan
    shape = part.constGet()
    if not isinstance(shape, QgsPoint):
        raise not_points(shape.geometryType())
    return shape.x(), shape.y()


def _column(values: list[Any]) -> np.ndarray:
    if not set(map(type, values)).issubset(_PLAIN):
        values = [_plain(value) for value in values]
    numeric = str not in set(map(type, values))
    return np.array(values, dtype=float if numeric else object)


def _plain(value: Any) -> Any:
    if type(value) in _PLAIN:
        return value
    return None if is_null(value) else str(value)
