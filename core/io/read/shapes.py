"""Coordinates from geometries: shapely's, well-known text, or Arrow's batches of WKB."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...geometry.crs import Crs
from ...geometry.wkb import POINT as WKB_POINT
from ...geometry.wkb import plain_points
from ...jobs.inputs.cleaning import check_point_count
from ...jobs.inputs.fields import ordinates_in
from ...jobs.inputs.numbers import blanked
from ...jobs.inputs.wording import NotPoints
from ...runtime.run import Run
from ..crs import parse_crs
from .layer import Layer, Source

POINT, LINE, RING, POLYGON, FIRST_MULTI = range(5)  # shapely's type ids

FIRST_FEATURES = 1000  # which tell whether a layer has Z or M

_FEW_ROWS = 20_000  # for which importing pandas, as Arrow does for NumPy, would not pay
_NUMBERS = {"double": "f8", "float": "f4", "int64": "i8", "int32": "i4", "int16": "i2"}


class Vertices(NamedTuple):
    """The points of some geometries, and one without a location for each that is empty."""

    coordinates: np.ndarray  # (n, 2)
    owners: np.ndarray  # (n,) the row of each one's geometry
    ordinates: dict[str, np.ndarray]  # the Z or M that was asked for, by the name of its field


def axes_of(geometries: np.ndarray) -> str:
    """Return which of "Z" and "M" any geometry has. Shapely knows M from release 2.1 on."""
    import shapely

    knows_m = hasattr(shapely, "has_m") and shapely.geos_version >= (3, 12)
    has_m = knows_m and shapely.has_m(geometries).any()
    return "Z" * bool(shapely.has_z(geometries).any()) + "M" * bool(has_m)


def vertices_of(geometries: np.ndarray, wanted: Mapping[str, str]) -> Vertices:
    """Return each point, and each vertex of a line. `wanted` maps fields to "Z" or "M"."""
    import shapely

    parts, owners = _single_parts(geometries, (POINT, LINE, RING))
    counts = shapely.get_num_coordinates(parts)
    check_point_count(int(counts.sum()))
    asked = {"include_m": True} if "M" in wanted.values() else {}
    found = shapely.get_coordinates(parts, include_z=True, **asked)
    rows = np.maximum(counts, 1)
    table = np.full((rows.sum(), found.shape[1]), np.nan)
    table[np.repeat(counts > 0, rows)] = found
    keep = np.ones(len(table), dtype=bool)  # but not a closed line's first vertex again
    keep[np.cumsum(rows)[shapely.is_closed(parts) & (counts > 1)] - 1] = False
    table = table[keep]
    owners = np.repeat(owners, rows)[keep]
    return Vertices(table[:, :2], owners, ordinates_in(table, wanted))


def coordinates_of(points: np.ndarray) -> np.ndarray:
    """Return the (n, 2) coordinates of points, with NaN for None."""
    import shapely

    return np.column_stack([shapely.get_x(points), shapely.get_y(points)])


def layer_from_geometries(
    geometries: np.ndarray, columns: dict[str, Any], crs: Crs, wanted: Mapping[str, str] | None
) -> Layer:
    """Return a layer of the vertices, with the `wanted` of `vertices_of`.

    With None for `wanted`, the geometries must be points, and are kept to be written out again.
    """
    if wanted is None:
        points, owners = _single_parts(geometries, (POINT,))
        found = Vertices(coordinates_of(points), owners, {})
    else:
        points = None
        found = vertices_of(geometries, wanted)
    columns = {name: column.take(found.owners) for name, column in columns.items()}
    columns.update(found.ordinates)
    return Layer(found.coordinates, columns, crs, found.owners + 1, geometries=points)


def geometries_of_wkt(texts: Iterable[object]) -> np.ndarray:
    """Return the geometry in each well-known text, or None where there is none."""
    import shapely

    return shapely.from_wkt(np.array(list(map(str, texts)), dtype=object), on_invalid="ignore")


def layer_from_wkt(
    texts: np.ndarray,
    columns: dict[str, Any],
    rows: np.ndarray,
    source: Source,
    wanted: Mapping[str, str] | None,
) -> Layer:
    """Return a layer from a table's column of well-known text."""
    layer = layer_from_geometries(geometries_of_wkt(texts), columns, parse_crs(source.crs), wanted)
    return replace(layer, rows=rows[layer.rows - 1])


def _single_parts(geometries: np.ndarray, kinds: tuple[int, ...]) -> tuple[np.ndarray, np.ndarray]:
    """Return the parts, which must be of these kinds, and their rows. An empty row gives None."""
    import shapely

    parts = blanked(geometries, shapely.is_empty(geometries))
    owners = np.arange(len(parts))
    while (several := shapely.get_type_id(parts) >= FIRST_MULTI).any():
        inner, index = shapely.get_parts(parts[several], return_index=True)
        owners = np.concatenate([owners[~several], owners[several][index]])
        parts = np.concatenate([parts[~several], blanked(inner, shapely.is_empty(inner))])
    others = ~np.isin(shapely.get_type_id(parts), (-1, *kinds))
    if others.any():
        raise NotPoints(parts[others][0].geom_type)
    order = np.argsort(owners, kind="stable")
    return parts[order], owners[order]


def layer_from_batches(
    batches: Iterable[Any],
    geometry: str,
    fields: list[str],
    wanted: Mapping[str, str],
    crs: Crs,
    run: Run,
) -> Layer:
    """Return a layer of the coordinates and these fields. `wanted` maps fields to "Z" or "M"."""
    coordinates = [np.empty((0, 2))]
    rows = [np.empty(0, dtype=np.int64)]
    parts: dict[str, list[np.ndarray]] = {name: [] for name in fields}
    count = 0
    for batch in batches:
        run.check()
        located, owners, ordinates = _locate(batch.column(geometry), wanted)
        coordinates.append(located)
        rows.append(owners + count + 1)
        count += batch.num_rows
        check_point_count(sum(map(len, rows)))
        for name, part in parts.items():
            is_own = name in ordinates
            part.append(ordinates[name] if is_own else entries_of(batch.column(name))[owners])
    columns = {name: np.concatenate(part or [np.empty(0)]) for name, part in parts.items()}
    return Layer(np.concatenate(coordinates), columns, crs, np.concatenate(rows))


def axes_in(batches: Iterable[Any], geometry: str) -> str:
    """Return which of "Z" and "M" the geometries of the first batch have."""
    for batch in batches:
        wkb = batch.column(geometry)
        return "" if _plain_points(wkb) is not None else axes_of(geometries_of(wkb))
    return ""


def layer_from_table(table: Any, geometry: str, crs: Crs) -> Layer:
    """Return a layer that keeps every attribute with its type, to be written out again."""
    columns = {name: table.column(name) for name in table.column_names if name != geometry}
    return layer_from_geometries(geometries_of(table.column(geometry)), columns, crs, None)


def geometries_of(wkb: Any) -> np.ndarray:
    """Return shapely geometries from an Arrow column of WKB, with None where it is broken."""
    import shapely

    entries = wkb.to_pylist() if len(wkb) < _FEW_ROWS else wkb
    return shapely.from_wkb(np.asarray(entries, dtype=object), on_invalid="ignore")


def entries_of(column: Any) -> np.ndarray:
    """Return an Arrow column as an array, from its buffer since `to_numpy` imports pandas."""
    kind = _NUMBERS.get(str(column.type))
    if str(column.type) == "string":
        return np.array(column.to_pylist(), dtype=object)
    if kind is None or not len(column):
        return column.to_numpy(zero_copy_only=False)
    validity, data = column.buffers()
    rows = slice(column.offset, column.offset + len(column))
    numbers = np.frombuffer(data, kind, rows.stop)[rows]
    if not column.null_count:
        return numbers
    is_valid = np.unpackbits(np.frombuffer(validity, np.uint8), bitorder="little")[rows]
    return np.where(is_valid, numbers, np.nan)


def _locate(wkb: Any, wanted: Mapping[str, str]) -> Vertices:
    plain = None if wanted else _plain_points(wkb)
    if plain is not None:
        return Vertices(plain, np.arange(len(plain)), {})
    return vertices_of(geometries_of(wkb), wanted)


def _plain_points(wkb: Any) -> np.ndarray | None:
    """Return the coordinates straight from the buffer, if all are 2D little-endian points."""
    wkb = getattr(wkb, "storage", wkb)
    if str(wkb.type) != "binary" or wkb.null_count or not len(wkb):
        return None
    _, offset_buffer, data = wkb.buffers()
    offsets = np.frombuffer(offset_buffer, np.int32, len(wkb) + 1, 4 * wkb.offset)
    if (np.diff(offsets) != WKB_POINT.itemsize).any():
        return None
    return plain_points(memoryview(data)[offsets[0] : offsets[-1]], len(wkb))
