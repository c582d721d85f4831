"""Polygons from any feature source, repaired and in the CRS that a job needs."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsPolygon

from ...core.errors import InputError
from ...core.geometry.crs import Crs, Reprojection
from ...core.geometry.extents import unwrapped_rings
from ...core.messages import option, tr
from ..call import Call
from .crs import from_qgis, line_of, points_of, reprojection
from .features import batches, single_parts

_SEGMENTS = 200  # along a polygon's extent, so that straight edges can bend when reprojected


def read_polygons(
    call: Call, source: Any, crs: Crs, name: str
) -> list[tuple[Any, list[QgsGeometry]]]:
    """Each feature of the option `name`, with its single polygons."""
    own, found = from_qgis(source.sourceCrs()), []
    reproject = reprojection(call, own, crs, option(name), call.run)
    for batch in batches(
        source, QgsFeatureRequest(), replace(call.run, on_progress=lambda _: None)
    ):
        for feature in batch:
            parts = _valid_polygons(feature.geometry())
            if reproject is not None:
                unwrap = crs.geographic and not own.geographic
                moved = (_moved(part, reproject, unwrap, name) for part in parts)
                parts = [part for each in moved for part in _valid_polygons(each)]
            found.append((feature, parts))
    if not any(parts for _, parts in found):
        raise InputError(
            tr("{option} holds no polygons. Give a polygon layer.", option=option(name))
        )
    return found


def merged_rings(polygons: list[QgsGeometry]) -> list[np.ndarray]:
    """The shells and holes of the polygons' union."""
    union = single_parts(QgsGeometry.unaryUnion(polygons)) if polygons else []
    return [ring for part in union for ring in _rings(part)]


def _valid_polygons(geometry: QgsGeometry) -> list[QgsGeometry]:
    if geometry.isEmpty():
        return []
    flat = geometry.constGet().segmentize()
    flat.dropZValue()
    flat.dropMValue()
    # Parts are repaired one by one: together, their overlaps would become holes.
    repaired = (part.makeValid() for part in single_parts(QgsGeometry(flat)))
    return [part for each in repaired for part in single_parts(each) if part.area() > 0]


def _rings(polygon: QgsGeometry) -> list[np.ndarray]:
    shape = polygon.constGet()
    lines = [shape.exteriorRing(), *map(shape.interiorRing, range(shape.numInteriorRings()))]
    return [points_of(line) for line in lines]


def _moved(polygon: QgsGeometry, reproject: Reprojection, unwrap: bool, name: str) -> QgsGeometry:
    box = polygon.boundingBox()
    dense = polygon.densifyByDistance(max(box.width(), box.height()) / _SEGMENTS)
    rings = [reproject(ring) for ring in _rings(dense)]
    if not all(np.isfinite(ring).all() for ring in rings):
        raise InputError(
            tr("{option} cannot be brought to the raster's CRS. Check its own CRS, or clip it "
               "to the region of the points.", option=option(name))
        )  # fmt: skip
    shell, *holes = unwrapped_rings(rings) if unwrap else rings
    result = QgsPolygon()
    result.setExteriorRing(line_of(shell))
    for hole in holes:
        result.addInteriorRing(line_of(hole))
    return QgsGeometry(result)
