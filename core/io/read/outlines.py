"""The lines and rings of a shore or of barriers, from a vector layer or a table of WKT."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ...geometry.crs import Crs
from ...jobs.inputs.wording import no_lines, no_polygons, warn_of_missing_shapes
from ...runtime.run import Run
from ..crs import parse_crs
from .archive import open_file
from .guessing.dialect import as_utf8
from .layer import Source
from .polygons import enclosed, read_shapes, single_parts, valid_polygons
from .shapes import LINE, POLYGON, RING, geometries_of_wkt
from .workbook import sheet_rows

_TEXT, _SHEETS = (".csv", ".tsv", ".txt", ".wkt"), (".xlsx", ".xlsm")
# It needs no knowledge of the table's separator, and has no limit on a cell's length.
_WKT = re.compile(r"(?i)\b(?:MULTI)?(?:POLYGON|LINESTRING)\s*(?:ZM?|M)?\s*\([-+\d.e,\s()]*")


def read_outlines(source: Source, name: str, run: Run) -> tuple[list[np.ndarray], Crs]:
    """For `within`, the rings of the polygons' union. For `barriers`, every line and ring."""
    import shapely

    geometries, crs = _geometries(source, run)
    missing = np.count_nonzero(shapely.is_missing(geometries) | shapely.is_empty(geometries))
    if name == "within":
        polygons = valid_polygons(geometries)
        polygons = polygons if len(polygons) else enclosed(geometries, run)
        lines = shapely.get_rings(shapely.get_parts(shapely.union_all(polygons)))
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
    data, path = source.data, source.path
    if path is not None and (text := _text_of(path, source, run)) is not None:
        return _found_in(text), _crs_beside(path)
    if path is None and hasattr(data, "columns") and not hasattr(data, "crs"):
        return _found_in("\n".join(map(str, data.to_numpy().ravel()))), Crs()
    if isinstance(data, (list, tuple, np.ndarray)) and all(hasattr(g, "geom_type") for g in data):
        return np.array(data, dtype=object), Crs()
    geometries, _, crs = read_shapes(source, run, attributes=False)
    return geometries, crs


def _text_of(path: Path, source: Source, run: Run) -> str | None:
    """None if the file is no table."""
    if path.suffix.lower() in _TEXT:
        return as_utf8(open_file(source, ()).content(), source, run).decode()
    if path.suffix.lower() in _SHEETS:
        rows = sheet_rows(open_file(source, ()).content(), source)
        return ";".join(str(cell) for _, cells in rows for cell in cells)
    return None


def _found_in(text: str) -> np.ndarray:
    """None for a geometry that is damaged."""
    found = _WKT.findall(text)
    return geometries_of_wkt(each[: each.rfind(")") + 1] for each in found)


def _crs_beside(path: Path) -> Crs:
    """That of a .prj file, as QGIS saves one with a table."""
    beside = path.with_suffix(".prj")
    return parse_crs(beside.read_text(errors="replace")) if beside.is_file() else Crs()
