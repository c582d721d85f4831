"""A polygon mask, through QGIS's geometries and GDAL's rasteriser."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsPolygon, QgsRectangle

from ...core.errors import InputError
from ...core.messages import option, tr
from ...core.sample import Crs
from ...core.workflow.area import Reprojection
from ...core.workflow.grid import Grid
from ..compatibility import FLAT_CAP, MITRE_JOIN
from ..job import Job
from .crs import from_qgis, line_of, points_of, reprojection
from .features import batches, single_parts

_SEGMENTS = 200  # along a polygon's extent, so that straight edges can bend when reprojected
_ANY_CRS = 'LOCAL_CS["grid"]'  # GDAL warns when it rasterises without one


class PolygonMask:
    """The workflow's Mask."""

    def __init__(self, polygons: list[QgsGeometry]) -> None:
        self._polygons = polygons
        self.boxes = np.array([_box(polygon) for polygon in polygons])

    def burn(self, grid: Grid) -> np.ndarray:
        """The cells that a polygon overlaps."""
        cell = min(grid.cell_size)
        reach = np.add(grid.bounds, [-cell, -cell, cell, cell])
        near = ((self.boxes[:, :2] <= reach[2:]) & (self.boxes[:, 2:] >= reach[:2])).all(axis=1)
        window = QgsGeometry.fromRect(QgsRectangle(*reach.tolist()))
        clipped = (self._polygons[index].intersection(window) for index in np.flatnonzero(near))
        # Shrunk a little, so that an edge along a cell's border does not claim the cell beyond.
        shapes = (shape.buffer(-1e-4 * cell, 8, FLAT_CAP, MITRE_JOIN, 5) for shape in clipped)
        return _rasterised([shape for shape in shapes if not shape.isEmpty()], grid)


def read_mask(job: Job, source: Any, crs: Crs) -> PolygonMask:
    """The source's polygons, repaired and brought to this CRS."""
    unmeasured = replace(job.run, on_progress=lambda _: None)
    polygons = [
        polygon
        for batch in batches(source, QgsFeatureRequest().setNoAttributes(), unmeasured)
        for feature in batch
        for polygon in _valid_polygons(feature.geometry())
    ]
    if not polygons:
        raise InputError(
            tr("{option} holds no polygons. Give a polygon layer.", option=option("mask"))
        )
    own = from_qgis(source.sourceCrs())
    reproject = reprojection(job, own, crs, option("mask"))
    if reproject is not None:
        moved = (
            _moved(each, reproject, crs.geographic and not own.geographic) for each in polygons
        )
        polygons = [polygon for each in moved for polygon in _valid_polygons(each)]
    return PolygonMask(polygons)


def _valid_polygons(geometry: QgsGeometry) -> list[QgsGeometry]:
    if geometry.isEmpty():
        return []
    flat = geometry.constGet().segmentize()
    flat.dropZValue()
    flat.dropMValue()
    # Parts are repaired one by one: together, their overlaps would become holes.
    repaired = (part.makeValid() for part in single_parts(QgsGeometry(flat)))
    return [part for each in repaired for part in single_parts(each) if part.area() > 0]


def _box(polygon: QgsGeometry) -> tuple[float, float, float, float]:
    box = polygon.boundingBox()
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()


def _moved(polygon: QgsGeometry, reproject: Reprojection, to_degrees: bool) -> QgsGeometry:
    box = polygon.boundingBox()
    dense = polygon.densifyByDistance(max(box.width(), box.height()) / _SEGMENTS)
    shape = dense.constGet()
    lines = [shape.exteriorRing(), *map(shape.interiorRing, range(shape.numInteriorRings()))]
    rings = [reproject(points_of(line)) for line in lines]
    if not all(np.isfinite(ring).all() for ring in rings):
        raise InputError(
            tr("{option} cannot be brought to the raster's CRS. Check its own CRS, or clip it "
               "to the region of the points.", option=option("mask"))
        )  # fmt: skip
    shell, *holes = _unwrapped(rings) if to_degrees else rings
    result = QgsPolygon()
    result.setExteriorRing(line_of(shell))
    for hole in holes:
        result.addInteriorRing(line_of(hole))
    return QgsGeometry(result)


def _unwrapped(rings: list[np.ndarray]) -> list[np.ndarray]:
    """A projected polygon across the antimeridian, or around a pole, arrives torn in two."""
    shell, *holes = rings
    shell[:, 0] = np.unwrap(shell[:, 0], period=360)
    first, last, west = shell[0, 0], shell[-1, 0], shell[:, 0].min()
    if abs(last - first) > 180:
        pole = np.copysign(90, shell[:, 1].mean())
        shell = np.vstack([shell, [last, pole], [first, pole], shell[0]])
    for hole in holes:
        hole[:, 0] = (hole[:, 0] - west) % 360 + west
    return [shell, *holes]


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
