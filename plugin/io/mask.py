"""A polygon mask, through QGIS's geometries and GDAL's rasteriser."""

from __future__ import annotations

from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr
from qgis.core import QgsGeometry, QgsRectangle

from ...core.geometry.crs import Crs
from ...core.geometry.grid import Grid
from ...core.jobs.inputs.wording import no_polygons
from ...core.runtime.run import Run
from ..call import Call
from ..compatibility import FLAT_CAP, MITRE_JOIN
from .polygons import enclosed, features_of, mover, valid_polygons

_ANY_CRS = 'LOCAL_CS["grid"]'  # GDAL warns when it rasterises without one


class PolygonMask:
    """The jobs' Mask."""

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


def read_mask(call: Call, source: Any, crs: Crs, run: Run) -> PolygonMask:
    """The source's polygons, or else what its lines enclose, repaired and brought to this CRS."""
    shapes = [feature.geometry() for feature in features_of(source, run)]
    polygons = [part for each in shapes for part in valid_polygons(each)] or enclosed(shapes, run)
    if not polygons:
        raise no_polygons("mask")
    return PolygonMask(mover(call, source, crs, "mask", run)(polygons))


def _box(polygon: QgsGeometry) -> tuple[float, float, float, float]:
    box = polygon.boundingBox()
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()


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
