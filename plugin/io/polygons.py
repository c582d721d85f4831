"""Polygons and lines from any feature source: areas to average over, masks and barriers."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsPolygon, QgsRectangle

from ...core.geometry.crs import Crs, Reprojection
from ...core.geometry.extents import unwrapped_rings
from ...core.geometry.grid import Grid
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
from ..compatibility import FLAT_CAP, MITRE_JOIN
from .crs import box_of, from_qgis, line_of, points_of, reprojection
from .features import batches, single_parts

_SEGMENTS = 200  # along a polygon's extent, so that straight edges can bend when reprojected

_ANY_CRS = 'LOCAL_CS["grid"]'  # GDAL warns when it rasterises without one


def read_polygons(
    call: Call, source: Any, crs: Crs, run: Run
) -> list[tuple[Any, list[QgsGeometry]]]:
    """Return each feature to average over, with its single polygons."""
    move = mover(call, source, crs, "over", run)
    found = []
    for feature in features_of(source, run):
        found.append((feature, move(_areas([feature.geometry()], Run()))))
    if not any(parts for _, parts in found):
        raise no_polygons("over")
    return found


def read_outlines(source: Any, name: str, run: Run) -> list[np.ndarray]:
    """Return the rings of the polygons' union for `within`, or all outlines for `barriers`."""
    every = [_shape_of(feature) for feature in features_of(source, run)]
    shapes = [shape for shape in every if not shape.isEmpty()]
    if name == "within":
        lines = merged_rings(_areas(shapes, run))
    else:
        parts = [part for each in shapes for part in single_parts(_flat(each))]
        lines = [points_of(p.constGet()) for p in parts if p.constGet().dimension() == 1]
        lines += [ring for p in parts if p.constGet().dimension() == 2 for ring in _rings(p)]
    if not lines:
        raise no_polygons(name) if name == "within" else no_lines(name)
    warn_of_missing_shapes(len(every) - len(shapes), run)
    return lines


def _shape_of(feature: Any) -> QgsGeometry:
    """Return a feature's geometry or, in a table, the first of its texts that is WKT."""
    if feature.hasGeometry():
        return feature.geometry()
    found = (QgsGeometry.fromWkt(text) for text in feature.attributes() if isinstance(text, str))
    return next((shape for shape in found if not shape.isEmpty()), QgsGeometry())


def features_of(source: Any, run: Run) -> Iterator[Any]:
    """Yield every feature, without reporting progress."""
    for batch in batches(source, QgsFeatureRequest(), replace(run, on_progress=lambda _: None)):
        yield from batch


def mover(
    call: Call, source: Any, crs: Crs, name: str, run: Run
) -> Callable[[list[QgsGeometry]], list[QgsGeometry]]:
    """Return a function that brings single polygons of the option `name` to this CRS."""
    own = from_qgis(source.sourceCrs())
    reproject = reprojection(call, own, crs, option(name), run)
    unwrap = crs.geographic and not own.geographic

    def move(polygons: list[QgsGeometry]) -> list[QgsGeometry]:
        if reproject is None:
            return polygons
        moved = (_moved(polygon, reproject, unwrap, name) for polygon in polygons)
        return [part for each in moved for part in valid_polygons(each)]

    return move


def _areas(shapes: list[QgsGeometry], run: Run) -> list[QgsGeometry]:
    """Return the polygons, or else what the lines enclose. A ring within a ring is a hole."""
    if polygons := [part for each in shapes for part in valid_polygons(each)]:
        return polygons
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
    """Return the shells and holes of the polygons' union."""
    union = single_parts(QgsGeometry.unaryUnion(polygons)) if polygons else []
    return [ring for part in union for ring in _rings(part)]


def valid_polygons(geometry: QgsGeometry) -> list[QgsGeometry]:
    """Return the single polygons in a geometry, repaired."""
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


class PolygonMask:
    """The jobs' Mask."""

    def __init__(self, polygons: list[QgsGeometry]) -> None:
        self._polygons = polygons
        self.boxes = np.array([box_of(polygon.boundingBox()) for polygon in polygons])

    def burn(self, grid: Grid) -> np.ndarray:
        """Return a flag for each cell that a polygon overlaps."""
        cell = min(grid.cell_size)
        reach = np.add(grid.bounds, [-cell, -cell, cell, cell])
        near = ((self.boxes[:, :2] <= reach[2:]) & (self.boxes[:, 2:] >= reach[:2])).all(axis=1)
        window = QgsGeometry.fromRect(QgsRectangle(*reach.tolist()))
        clipped = (self._polygons[index].intersection(window) for index in np.flatnonzero(near))
        # Shrunk a little, so that an edge along a cell's border does not claim the cell beyond.
        shapes = (shape.buffer(-1e-4 * cell, 8, FLAT_CAP, MITRE_JOIN, 5) for shape in clipped)
        return _rasterised([shape for shape in shapes if not shape.isEmpty()], grid)


def read_mask(call: Call, source: Any, crs: Crs, run: Run) -> PolygonMask:
    """Return the source's polygons, or else what its lines enclose, repaired and in this CRS."""
    polygons = _areas([feature.geometry() for feature in features_of(source, run)], run)
    if not polygons:
        raise no_polygons("mask")
    return PolygonMask(mover(call, source, crs, "mask", run)(polygons))


def _rasterised(shapes: list[QgsGeometry], grid: Grid) -> np.ndarray:
    if not shapes:
        return np.zeros((grid.height, grid.width), dtype=bool)
    # GDAL 3.11 merged the vector driver "Memory" into "MEM".
    driver = "MEM" if int(gdal.VersionInfo()) >= 3_11_00_00 else "Memory"
    vectors = gdal.GetDriverByName(driver).Create("", 0, 0, 0, gdal.GDT_Unknown)
    layer = vectors.CreateLayer("mask", osr.SpatialReference(_ANY_CRS))
    # The outlines too, because GDAL 3.6 misses a polygon's slivers under 1% of a cell.
    for shape in (*shapes, *(shape.constGet().boundary() for shape in shapes)):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkb(bytes(shape.asWkb())))
        layer.CreateFeature(feature)
    raster = gdal.GetDriverByName("MEM").Create("", grid.width, grid.height, 1, gdal.GDT_Byte)
    raster.SetGeoTransform(grid.geotransform)
    raster.SetProjection(_ANY_CRS)
    gdal.RasterizeLayer(raster, [1], layer, burn_values=[1], options=["ALL_TOUCHED=TRUE"])
    return np.frombuffer(raster.ReadRaster(), np.uint8).reshape(grid.height, grid.width) > 0
