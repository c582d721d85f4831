"""Polygons from any feature source, repaired and in the CRS that a job needs."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsPolygon

from ...core.geometry.crs import Crs, Reprojection
from ...core.geometry.extents import unwrapped_rings
from ...core.jobs.inputs.wording import (
    no_lines,
    no_polygons,
    unreachable,
    warn_of_missing_shapes,
    warn_of_open_lines,
)
from ...core.messages import option
from ...core.runtime.run import Run
from ..call import Call
from .crs import from_qgis, line_of, points_of, reprojection
from .features import batches, single_parts

_SEGMENTS = 200  # along a polygon's extent, so that straight edges can bend when reprojected


def read_polygons(
    call: Call, source: Any, crs: Crs, run: Run
) -> list[tuple[Any, list[QgsGeometry]]]:
    """Each feature to average over, with its single polygons."""
    move, found = mover(call, source, crs, "over", run), []
    for feature in features_of(source, run):
        shape = feature.geometry()
        found.append((feature, move(valid_polygons(shape) or enclosed([shape], Run()))))
    if not any(parts for _, parts in found):
        raise no_polygons("over")
    return found


def read_outlines(source: Any, name: str, run: Run) -> list[np.ndarray]:
    """For `within`, the rings of the polygons' union. For `barriers`, every line and ring."""
    every = [_shape_of(feature) for feature in features_of(source, run)]
    shapes = [shape for shape in every if not shape.isEmpty()]
    if name == "within":
        polygons = [part for each in shapes for part in valid_polygons(each)]
        lines = merged_rings(polygons or enclosed(shapes, run))
    else:
        parts = [part for each in shapes for part in single_parts(_flat(each))]
        lines = [points_of(p.constGet()) for p in parts if p.constGet().dimension() == 1]
        lines += [ring for p in parts if p.constGet().dimension() == 2 for ring in _rings(p)]
    if not lines:
        raise no_polygons(name) if name == "within" else no_lines(name)
    warn_of_missing_shapes(len(every) - len(shapes), run)
    return lines


def _shape_of(feature: Any) -> QgsGeometry:
    """Its geometry, or in a table the first of its texts that is WKT."""
    if feature.hasGeometry():
        return feature.geometry()
    found = (QgsGeometry.fromWkt(text) for text in feature.attributes() if isinstance(text, str))
    return next((shape for shape in found if not shape.isEmpty()), QgsGeometry())


def features_of(source: Any, run: Run) -> Iterator[Any]:
    """Every feature, with no progress reported."""
    for batch in batches(source, QgsFeatureRequest(), replace(run, on_progress=lambda _: None)):
        yield from batch


def mover(
    call: Call, source: Any, crs: Crs, name: str, run: Run
) -> Callable[[list[QgsGeometry]], list[QgsGeometry]]:
    """What brings single polygons of the option `name` to this CRS."""
    own = from_qgis(source.sourceCrs())
    reproject = reprojection(call, own, crs, option(name), run)
    unwrap = crs.geographic and not own.geographic

    def move(polygons: list[QgsGeometry]) -> list[QgsGeometry]:
        if reproject is None:
            return polygons
        moved = (_moved(polygon, reproject, unwrap, name) for polygon in polygons)
        return [part for each in moved for part in valid_polygons(each)]

    return move


def enclosed(shapes: list[QgsGeometry], run: Run) -> list[QgsGeometry]:
    """The areas that the lines among the shapes enclose. A ring within a ring is a hole."""
    parts = (part for each in shapes if not each.isEmpty() for part in single_parts(_flat(each)))
    lines = QgsGeometry.unaryUnion([part for part in parts if part.constGet().dimension() == 1])
    found = QgsGeometry() if lines.isEmpty() else QgsGeometry.polygonize([lines])
    faces = [] if found.isEmpty() else single_parts(found)
    borders = [QgsGeometry(face.constGet().boundary()) for face in faces]
    if faces and not lines.difference(QgsGeometry.unaryUnion(borders)).isEmpty():
        warn_of_open_lines(run)
    shells = [face.removeInteriorRings() for face in faces]
    places = (face.pointOnSurface() for face in faces)
    return [f for f, at in zip(faces, places) if sum(shell.contains(at) for shell in shells) % 2]


def merged_rings(polygons: list[QgsGeometry]) -> list[np.ndarray]:
    """The shells and holes of the polygons' union."""
    union = single_parts(QgsGeometry.unaryUnion(polygons)) if polygons else []
    return [ring for part in union for ring in _rings(part)]


def valid_polygons(geometry: QgsGeometry) -> list[QgsGeometry]:
    """The single polygons in a geometry, repaired."""
    if geometry.isEmpty():
        return []
    # Parts are repaired one by one: together, their overlaps would become holes.
    repaired = (part.makeValid() for part in single_parts(_flat(geometry)))
    return [part for each in repaired for part in single_parts(each) if part.area() > 0]


def _flat(geometry: QgsGeometry) -> QgsGeometry:
    flat = geometry.constGet().segmentize()
    flat.dropZValue()
    flat.dropMValue()
    return QgsGeometry(flat)


def _rings(polygon: QgsGeometry) -> list[np.ndarray]:
    shape = polygon.constGet()
    lines = [shape.exteriorRing(), *map(shape.interiorRing, range(shape.numInteriorRings()))]
    return [points_of(line) for line in lines]


def _moved(polygon: QgsGeometry, reproject: Reprojection, unwrap: bool, name: str) -> QgsGeometry:
    box = polygon.boundingBox()
    dense = polygon.densifyByDistance(max(box.width(), box.height()) / _SEGMENTS)
    rings = [reproject(ring) for ring in _rings(dense)]
    if not all(np.isfinite(ring).all() for ring in rings):
        raise unreachable(name)
    shell, *holes = unwrapped_rings(rings) if unwrap else rings
    result = QgsPolygon()
    result.setExteriorRing(line_of(shell))
    for hole in holes:
        result.addInteriorRing(line_of(hole))
    return QgsGeometry(result)
