"""Polygons and lines from any source: areas to average over, masks, shores and barriers."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

import numpy as np

from ...geometry.crs import Crs, Reprojection
from ...geometry.extents import unwrapped_rings
from ...geometry.grid import Grid
from ...geometry.nodes import Rings
from ...jobs.inputs.wording import (
    no_lines,
    no_polygons,
    unreachable,
    warn_of_missing_shapes,
    warn_of_open_lines,
)
from ...messages import option
from ...runtime.run import Run
from ..crs import parse_crs, reprojection
from .archive import open_file
from .formats import open_vector
from .frame import PARQUET, frame_entries, geoparquet_frame, not_a_frame
from .guessing.dialect import as_utf8
from .layer import Layer, Source
from .shapes import FIRST_MULTI, LINE, POLYGON, RING, coordinates_of, geometries_of_wkt
from .vector import read_features
from .workbook import sheet_rows

_SEGMENTS = 200  # along a polygon's extent, so that straight edges can bend when reprojected

_TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".wkt")
_SHEET_SUFFIXES = (".xlsx", ".xlsm")
# It needs no knowledge of the table's separator, and has no limit on a cell's length.
_WKT = re.compile(r"(?i)\b(?:MULTI)?(?:POLYGON|LINESTRING)\s*(?:ZM?|M)?\s*\([-+\d.e,\s()]*")


def read_polygons(source: Source, crs: Crs, run: Run) -> tuple[Layer, list[Rings]]:
    """Return the features as they are, and each one's repaired rings in this CRS."""
    import shapely

    geometries, columns, own_crs = read_shapes(source, run, attributes=True)
    reproject = reprojection(own_crs, crs, option("over"), run)
    rings: list[Rings] = []
    for index in range(len(geometries)):
        run.check()
        parts = _areas(geometries[index : index + 1], Run())
        if reproject is not None and len(parts):
            parts = _moved(parts, reproject, crs.geographic and not own_crs.geographic, "over")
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
    """Return the geometries, any attributes and the CRS of a file, a frame or one geometry."""
    data = source.data
    if source.path is not None:
        file = open_vector(source)
        if file.suffix not in PARQUET:
            return read_features(file, attributes, run)
        data = geoparquet_frame(source.path)
    if not hasattr(data, "geometry"):
        if not hasattr(data, "geom_type"):
            raise not_a_frame(data)
        return np.array([data], dtype=object), {}, Crs()
    names = [name for name in getattr(data, "columns", ()) if name != data.geometry.name]
    columns = {str(name): frame_entries(data[name]) for name in names if attributes}
    return data.geometry.to_numpy(), columns, parse_crs(data.crs)


def _areas(geometries: np.ndarray, run: Run) -> np.ndarray:
    """Return the polygons, or else what the lines enclose. A ring within a ring is a hole."""
    import shapely

    if len(polygons := valid_polygons(geometries)):
        return polygons
    parts = single_parts(shapely.force_2d(geometries))
    lines = parts[np.isin(shapely.get_type_id(parts), (LINE, RING))]
    faces, *left_over = shapely.polygonize_full(shapely.get_parts(shapely.union_all(lines)))
    faces = shapely.get_parts(faces)
    if len(faces) and not shapely.is_empty(left_over).all():
        warn_of_open_lines(run)
    shells = shapely.STRtree(shapely.polygons(shapely.get_exterior_ring(faces)))
    within = shells.query(shapely.point_on_surface(faces), predicate="within")[0]
    return faces[np.bincount(within, minlength=len(faces)) % 2 == 1]


def _moved(polygons: np.ndarray, reproject: Reprojection, unwrap: bool, name: str) -> np.ndarray:
    """Return the single polygons of the option `name`, reprojected. `unwrap` those in degrees."""
    import shapely

    boxes = shapely.bounds(polygons)
    sizes = (boxes[:, 2:] - boxes[:, :2]).max(axis=1)
    moved = shapely.transform(shapely.segmentize(polygons, sizes / _SEGMENTS), reproject)
    if not np.isfinite(shapely.get_coordinates(moved)).all():
        raise unreachable(name)
    for index, polygon in enumerate(moved if unwrap else ()):
        rings = list(map(shapely.get_coordinates, shapely.get_rings(polygon)))
        shell, *holes = unwrapped_rings(rings)
        moved[index] = shapely.Polygon(shell, holes)
    return valid_polygons(moved)


def valid_polygons(geometries: np.ndarray) -> np.ndarray:
    """Return the single polygons among the geometries, repaired."""
    import shapely

    # Parts are repaired one by one: together, their overlaps would become holes.
    parts = single_parts(shapely.make_valid(single_parts(shapely.force_2d(geometries))))
    return parts[(shapely.get_type_id(parts) == POLYGON) & ~shapely.is_empty(parts)]


def single_parts(geometries: np.ndarray) -> np.ndarray:
    """Return every part of the geometries, however deeply it is nested."""
    import shapely

    while (shapely.get_type_id(geometries) >= FIRST_MULTI).any():
        geometries = shapely.get_parts(geometries)
    return geometries


class PolygonMask:
    """The jobs' Mask."""

    def __init__(self, polygons: np.ndarray) -> None:
        import shapely

        self._tree = shapely.STRtree(polygons)
        self.boxes = shapely.bounds(polygons)

    def burn(self, grid: Grid) -> np.ndarray:
        """Return a flag for each cell that a polygon overlaps."""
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
    """Return the source's polygons, or else what its lines enclose, repaired and in this CRS."""
    geometries, _, own_crs = read_shapes(source, run, attributes=False)
    polygons = _areas(geometries, run)
    if not len(polygons):
        raise no_polygons("mask")
    reproject = reprojection(own_crs, crs, option("mask"), run)
    if reproject is not None:
        unwrap = crs.geographic and not own_crs.geographic
        polygons = _moved(polygons, reproject, unwrap, "mask")
    return PolygonMask(polygons)


def read_outlines(source: Source, name: str, run: Run) -> tuple[list[np.ndarray], Crs]:
    """Return the vertices of each outline, and their CRS.

    For `within` they are the rings of the polygons' union, and for `barriers` every line and ring.
    """
    import shapely

    geometries, crs = _geometries(source, run)
    missing = np.count_nonzero(shapely.is_missing(geometries) | shapely.is_empty(geometries))
    if name == "within":
        lines = shapely.get_rings(shapely.get_parts(shapely.union_all(_areas(geometries, run))))
    else:
        parts = single_parts(geometries)
        kinds = np.where(shapely.is_empty(parts), -1, shapely.get_type_id(parts))
        rings = shapely.get_rings(parts[kinds == POLYGON])
        lines = np.append(parts[np.isin(kinds, (LINE, RING))], rings)
    if not len(lines):
        raise no_polygons(name) if name == "within" else no_lines(name)
    warn_of_missing_shapes(int(missing), run)
    return [shapely.get_coordinates(line) for line in lines], crs


def _geometries(source: Source, run: Run) -> tuple[np.ndarray, Crs]:
    data = source.data
    path = source.path
    if path is not None and (text := _text_of(path, source, run)) is not None:
        return _found_in(text), _crs_beside(path)
    if path is None and hasattr(data, "columns") and not hasattr(data, "crs"):
        return _found_in("\n".join(map(str, data.to_numpy().ravel()))), Crs()
    if isinstance(data, (list, tuple, np.ndarray)) and all(hasattr(g, "geom_type") for g in data):
        return np.array(data, dtype=object), Crs()
    geometries, _, crs = read_shapes(source, run, attributes=False)
    return geometries, crs


def _text_of(path: Path, source: Source, run: Run) -> str | None:
    """Return a table's content as text, or None if the file is no table."""
    if path.suffix.lower() in _TEXT_SUFFIXES:
        return as_utf8(open_file(source, ()).content(), source, run).decode()
    if path.suffix.lower() in _SHEET_SUFFIXES:
        rows = sheet_rows(open_file(source, ()).content(), source)
        return ";".join(str(cell) for _, cells in rows for cell in cells)
    return None


def _found_in(text: str) -> np.ndarray:
    """Return the lines and polygons that a text holds as WKT, with None for a damaged one."""
    found = _WKT.findall(text)
    return geometries_of_wkt(each[: each.rfind(")") + 1] for each in found)


def _crs_beside(path: Path) -> Crs:
    """Return the CRS in the .prj file that QGIS saves beside a table, if there is one."""
    beside = path.with_suffix(".prj")
    return parse_crs(beside.read_text(errors="replace")) if beside.is_file() else Crs()
