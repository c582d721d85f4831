"""A mask of polygons or closed lines, through shapely and rasterio."""

from __future__ import annotations

import numpy as np

from ...geometry.crs import Crs
from ...geometry.grid import Grid
from ...jobs.inputs.wording import no_polygons
from ...messages import option
from ...runtime.run import Run
from ..crs import reprojection
from .layer import Source
from .polygons import enclosed, moved_polygons, read_shapes, valid_polygons


class PolygonMask:
    """The jobs' Mask."""

    def __init__(self, polygons: np.ndarray) -> None:
        import shapely

        self._tree = shapely.STRtree(polygons)
        self.boxes = shapely.bounds(polygons)

    def burn(self, grid: Grid) -> np.ndarray:
        """The cells that a polygon overlaps."""
        import rasterio.features
        import shapely

        cell = min(grid.cell_size)
        reach = shapely.box(*grid.bounds).buffer(cell, join_style="mitre")
        nearby = shapely.intersection(self._tree.geometries[self._tree.query(reach)], reach)
        # Shrunk a little, so that an edge along a cell's border does not claim the cell beyond.
        shapes = shapely.buffer(nearby, -1e-4 * cell, join_style="mitre")
        shapes = shapes[~shapely.is_empty(shapes)]
        if not len(shapes):
            return np.zeros((grid.height, grid.width), dtype=bool)
        transform = rasterio.Affine.from_gdal(*grid.geotransform)
        return rasterio.features.geometry_mask(
            shapes, (grid.height, grid.width), transform, all_touched=True, invert=True
        )


def read_mask(source: Source, crs: Crs, run: Run) -> PolygonMask:
    """The source's polygons, or else what its lines enclose, repaired and brought to this CRS."""
    geometries, _, own_crs = read_shapes(source, run, attributes=False)
    polygons = valid_polygons(geometries)
    polygons = polygons if len(polygons) else enclosed(geometries, run)
    if not len(polygons):
        raise no_polygons("mask")
    reproject = reprojection(own_crs, crs, option("mask"), run)
    if reproject is not None:
        unwrap = crs.geographic and not own_crs.geographic
        polygons = moved_polygons(polygons, reproject, unwrap, "mask")
    return PolygonMask(polygons)
