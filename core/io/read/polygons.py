"""Polygons to average over, with the attributes that are written out again."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...errors import InputError
from ...geometry.crs import Crs
from ...geometry.nodes import Rings
from ...messages import option, tr
from ...runtime.run import Run
from ..crs import parse_crs, reprojection
from .frame import frame_entries
from .layer import Layer, Source, require_file
from .mask import moved_polygons, valid_polygons
from .parquet import geoparquet_frame
from .shapes import coordinates_of
from .vector import read_features


def read_polygons(source: Source, crs: Crs, run: Run) -> tuple[Layer, list[Rings]]:
    """The features as they are, and each one's repaired rings in this CRS."""
    import shapely

    geometries, columns, own_crs = _read(source)
    reproject, rings = reprojection(own_crs, crs, option("over"), run), []
    for index in range(len(geometries)):
        run.check()
        parts = valid_polygons(geometries[index : index + 1])
        if reproject is not None and len(parts):
            parts = moved_polygons(
                parts, reproject, crs.geographic and not own_crs.geographic, "over"
            )
        merged = shapely.get_parts(shapely.union_all(parts))
        rings.append([shapely.get_coordinates(ring) for ring in shapely.get_rings(merged)])
    if not any(rings):
        raise InputError(
            tr("{option} holds no polygons. Give a polygon layer.", option=option("over"))
        )
    centres = shapely.centroid(geometries)
    centres[shapely.is_empty(centres)] = None
    rows = np.arange(1, len(geometries) + 1)
    own_crs = own_crs if own_crs.wkt else crs
    return Layer(coordinates_of(centres), columns, own_crs, rows, geometries=geometries), list(
        rings
    )


def _read(source: Source) -> tuple[np.ndarray, dict[str, Any], Crs]:
    frame, path = source.data, source.path
    if path is not None:
        require_file(path)
        if path.suffix.lower() not in (".parquet", ".geoparquet"):
            return read_features(path, source)
        frame = geoparquet_frame(path)
    if not hasattr(frame, "active_geometry_name"):
        raise InputError(
            tr("Expected a path or a GeoDataFrame, but got {kind}.", kind=type(frame).__name__)
        )
    names = [name for name in frame.columns if name != frame.active_geometry_name]
    columns = {str(name): frame_entries(frame[name]) for name in names}
    return frame.geometry.to_numpy(), columns, parse_crs(frame.crs)
