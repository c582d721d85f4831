"""Polygons from any source, repaired and in the CRS that a job needs."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...errors import InputError
from ...geometry.crs import Crs, Reprojection
from ...geometry.extents import unwrapped_rings
from ...geometry.nodes import Rings
from ...jobs.inputs.wording import no_polygons, unreachable, warn_of_open_lines
from ...messages import option, tr
from ...runtime.run import Run
from ..crs import parse_crs, reprojection
from .formats import open_vector
from .frame import frame_entries
from .layer import Layer, Source
from .parquet import PARQUET, geoparquet_frame
from .shapes import FIRST_MULTI, LINE, POLYGON, RING, coordinates_of
from .vector import read_features

_SEGMENTS = 200  # along a polygon's extent, so that straight edges can bend when reprojected


def read_polygons(source: Source, crs: Crs, run: Run) -> tuple[Layer, list[Rings]]:
    """The features as they are, and each one's repaired rings in this CRS."""
    import shapely

    geometries, columns, own_crs = read_shapes(source, run, attributes=True)
    reproject = reprojection(own_crs, crs, option("over"), run)
    rings: list[Rings] = []
    for index in range(len(geometries)):
        run.check()
        parts = valid_polygons(geometries[index : index + 1])
        parts = parts if len(parts) else enclosed(geometries[index : index + 1], Run())
        if reproject is not None and len(parts):
            parts = moved_polygons(
                parts, reproject, crs.geographic and not own_crs.geographic, "over"
            )
        merged = shapely.get_parts(shapely.union_all(parts))
        rings.append([shapely.get_coordinates(ring) for ring in shapely.get_rings(merged)])
    if not any(rings):
        raise no_polygons("over")
    centres = shapely.centroid(geometries)
    centres[shapely.is_empty(centres)] = None
    rows = np.arange(1, len(geometries) + 1)
    own_crs = own_crs if own_crs.wkt else crs
    return Layer(coordinates_of(centres), columns, own_crs, rows, geometries=geometries), rings


def read_shapes(
    source: Source, run: Run, attributes: bool
) -> tuple[np.ndarray, dict[str, Any], Crs]:
    """The geometries, any attributes and the CRS of a file, a frame or a single geometry."""
    data = source.data
    if source.path is not None:
        file = open_vector(source)
        if file.suffix not in PARQUET:
            return read_features(file, attributes, run)
        data = geoparquet_frame(source.path)
    if not hasattr(data, "geometry"):
        if not hasattr(data, "geom_type"):
            raise InputError(
                tr("Expected a path or a GeoDataFrame, but got {kind}.", kind=type(data).__name__)
            )
        return np.array([data], dtype=object), {}, Crs()
    names = [name for name in getattr(data, "columns", ()) if name != data.geometry.name]
    columns = {str(name): frame_entries(data[name]) for name in names if attributes}
    return data.geometry.to_numpy(), columns, parse_crs(data.crs)


def enclosed(geometries: np.ndarray, run: Run) -> np.ndarray:
    """The areas that the lines among the geometries enclose. A ring within a ring is a hole."""
    import shapely

    parts = single_parts(shapely.force_2d(geometries))
    lines = parts[np.isin(shapely.get_type_id(parts), (LINE, RING))]
    faces, *left_over = shapely.polygonize_full(shapely.get_parts(shapely.union_all(lines)))
    faces = shapely.get_parts(faces)
    if len(faces) and not shapely.is_empty(left_over).all():
        warn_of_open_lines(run)
    shells = shapely.STRtree(shapely.polygons(shapely.get_exterior_ring(faces)))
    within = shells.query(shapely.point_on_surface(faces), predicate="within")[0]
    return faces[np.bincount(within, minlength=len(faces)) % 2 == 1]


def moved_polygons(
    polygons: np.ndarray, reproject: Reprojection, unwrap: bool, name: str
) -> np.ndarray:
    """Reproject the single polygons of the option `name`; `unwrap` if they arrive in degrees."""
    import shapely

    moved = shapely.transform(shapely.segmentize(polygons, _sizes(polygons) / _SEGMENTS), reproject)
    if not np.isfinite(shapely.get_coordinates(moved)).all():
        raise unreachable(name)
    return valid_polygons(np.array([_unwrapped(each) for each in moved]) if unwrap else moved)


def valid_polygons(geometries: np.ndarray) -> np.ndarray:
    """The single polygons among the geometries, repaired."""
    import shapely

    # Parts are repaired one by one: together, their overlaps would become holes.
    parts = single_parts(shapely.make_valid(single_parts(shapely.force_2d(geometries))))
    return parts[(shapely.get_type_id(parts) == POLYGON) & ~shapely.is_empty(parts)]


def single_parts(geometries: np.ndarray) -> np.ndarray:
    """Every part, however deeply it is nested."""
    import shapely

    while (shapely.get_type_id(geometries) >= FIRST_MULTI).any():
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
