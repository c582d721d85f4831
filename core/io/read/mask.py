"""A polygon mask, through shapely and rasterio."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...errors import InputError
from ...geometry.crs import Crs, Reprojection
from ...geometry.extents import unwrapped_rings
from ...geometry.grid import Grid
from ...messages import option, tr
from ...runtime.run import Run
from ..crs import parse_crs, reprojection
from .layer import Source, require_file
from .parquet import geoparquet_frame
from .vector import read_geometries

_POLYGON, _FIRST_MULTI = 3, 4  # shapely's type ids
_SEGMENTS = 200  # along a polygon's extent, so that straight edges can bend when reprojected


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
    """The source's polygons, repaired and brought to this CRS."""
    geometries, own_crs = _read(source)
    polygons = valid_polygons(geometries)
    if not len(polygons):
        raise InputError(
            tr("{option} holds no polygons. Give a polygon layer.", option=option("mask"))
        )
    reproject = reprojection(own_crs, crs, option("mask"), run)
    if reproject is not None:
        unwrap = crs.geographic and not own_crs.geographic
        polygons = moved_polygons(polygons, reproject, unwrap, "mask")
    return PolygonMask(polygons)


def moved_polygons(
    polygons: np.ndarray, reproject: Reprojection, unwrap: bool, name: str
) -> np.ndarray:
    """Reproject the single polygons of the option `name`; `unwrap` if they arrive in degrees."""
    import shapely

    moved = shapely.transform(shapely.segmentize(polygons, _sizes(polygons) / _SEGMENTS), reproject)
    if not np.isfinite(shapely.get_coordinates(moved)).all():
        raise InputError(
            tr("{option} cannot be brought to the raster's CRS. Check its own CRS, or clip it "
               "to the region of the points.", option=option(name))
        )  # fmt: skip
    return valid_polygons(np.array([_unwrapped(each) for each in moved]) if unwrap else moved)


def _read(source: Source) -> tuple[np.ndarray, Crs]:
    data, path = source.data, source.path
    if path is not None:
        require_file(path)
        if path.suffix.lower() not in (".parquet", ".geoparquet"):
            return read_geometries(path, source)
        data = geoparquet_frame(path)
    if hasattr(data, "geometry"):
        return data.geometry.to_numpy(), parse_crs(data.crs)
    return np.array([data] if hasattr(data, "geom_type") else [], dtype=object), Crs()


def valid_polygons(geometries: np.ndarray) -> np.ndarray:
    """The single polygons among the geometries, repaired."""
    import shapely

    # Parts are repaired one by one: together, their overlaps would become holes.
    parts = _single_parts(shapely.make_valid(_single_parts(shapely.force_2d(geometries))))
    return parts[(shapely.get_type_id(parts) == _POLYGON) & ~shapely.is_empty(parts)]


def _single_parts(geometries: np.ndarray) -> np.ndarray:
    import shapely

    while (shapely.get_type_id(geometries) >= _FIRST_MULTI).any():
        geometries = shapely.get_parts(geometries)
    return geometries


def _sizes(polygons: np.ndarray) -> np.ndarray:
    import shapely

    boxes = shapely.bounds(polygons)
    return (boxes[:, 2:] - boxes[:, :2]).max(axis=1)


def _unwrapped(polygon: Any) -> Any:
    import shapely

    shell, *holes = unwrapped_rings(list(map(shapely.get_coordinates, shapely.get_rings(polygon))))
    return shapely.Polygon(shell, holes)
