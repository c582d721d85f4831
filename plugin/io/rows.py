"""The geometries and attributes that results are written beside."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from qgis.core import QgsFields, QgsGeometry, QgsPoint, QgsWkbTypes

from ...core.data.sample import Sample
from ...core.geometry.crs import Crs
from ..compatibility import NO_GEOMETRY, POINT
from .crs import to_qgis
from .features import PointTable, single_parts

Entry = tuple[Any, list[Any]]  # a geometry or None, and the attributes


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
        """A row for each point, so several for a MultiPoint."""
        source = table.source
        kind = QgsWkbTypes.singleType(source.wkbType())
        return cls(source.fields(), kind, source.sourceCrs(), len(table), _each_point(table))

    @classmethod
    def of_features(cls, source: Any, features: list[Any]) -> Rows:
        """The features as they are."""
        entries = ((feature.geometry(), feature.attributes()) for feature in features)
        return cls(source.fields(), source.wkbType(), source.sourceCrs(), len(features), entries)

    @classmethod
    def of_sample(cls, sample: Sample) -> Rows:
        """A model's own points, without attributes."""
        points = (QgsGeometry(QgsPoint(x, y)) for x, y in sample.coordinates[:, :2].tolist())
        entries: Iterator[Entry] = ((point, []) for point in points)
        return cls(QgsFields(), POINT, to_qgis(sample.crs), len(sample.values), entries)

    @classmethod
    def plain(cls, count: int) -> Rows:
        """With neither geometry nor attributes."""
        return cls(QgsFields(), NO_GEOMETRY, to_qgis(Crs()), count, [(None, [])] * count)


def _each_point(table: PointTable) -> Iterator[Entry]:
    for _, copies in groupby(table.features, key=id):
        feature = next(copies)
        for part in single_parts(feature.geometry()) or [None]:
            yield part, feature.attributes()
