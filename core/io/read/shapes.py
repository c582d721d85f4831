"""Coordinates from geometries."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...geometry.crs import Crs
from ...jobs.inputs.cleaning import check_point_count
from ...jobs.inputs.fields import ordinates_in
from ...jobs.inputs.numbers import blanked
from ...jobs.inputs.wording import NotPoints
from ..crs import parse_crs
from .layer import Layer, Source

POINT, LINE, RING, POLYGON, FIRST_MULTI = range(5)  # shapely's type ids


class Vertices(NamedTuple):
    """The points of some geometries, and one without a location for each that is empty."""

    coordinates: np.ndarray  # (n, 2)
    owners: np.ndarray  # (n,) the row of each one's geometry
    ordinates: dict[str, np.ndarray]  # the Z or M that was asked for, by the name of its field


def axes_of(geometries: np.ndarray) -> str:
    """Which of "Z" and "M" any of the geometries has. Shapely knows M from release 2.1 on."""
    import shapely

    knows_m = hasattr(shapely, "has_m") and shapely.geos_version >= (3, 12)
    has_m = knows_m and shapely.has_m(geometries).any()
    return "Z" * bool(shapely.has_z(geometries).any()) + "M" * bool(has_m)


def vertices_of(geometries: np.ndarray, wanted: Mapping[str, str]) -> Vertices:
    """Each point, and each vertex of a line. `wanted` gives the axis of each field of Z or M."""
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
    table, owners = table[keep], np.repeat(owners, rows)[keep]
    return Vertices(table[:, :2], owners, ordinates_in(table, wanted))


def coordinates_of(points: np.ndarray) -> np.ndarray:
    """(n, 2), with NaN for None."""
    import shapely

    return np.column_stack([shapely.get_x(points), shapely.get_y(points)])


def layer_from_geometries(
    geometries: np.ndarray, columns: dict[str, Any], crs: Crs, wanted: Mapping[str, str] | None
) -> Layer:
    """Measurements, with the `wanted` of `vertices_of`; or with None, points to write out again."""
    if wanted is None:
        points, owners = _single_parts(geometries, (POINT,))
        found = Vertices(coordinates_of(points), owners, {})
    else:
        points, found = None, vertices_of(geometries, wanted)
    columns = {name: column.take(found.owners) for name, column in columns.items()}
    columns.update(found.ordinates)
    return Layer(found.coordinates, columns, crs, found.owners + 1, geometries=points)


def geometries_of_wkt(texts: Iterable[object]) -> np.ndarray:
    """None where a text is no geometry."""
    import shapely

    return shapely.from_wkt(np.array(list(map(str, texts)), dtype=object), on_invalid="ignore")


def layer_from_wkt(
    texts: np.ndarray,
    columns: dict[str, Any],
    rows: np.ndarray,
    source: Source,
    wanted: Mapping[str, str] | None,
) -> Layer:
    """A layer from a table's column of well-known text."""
    layer = layer_from_geometries(geometries_of_wkt(texts), columns, parse_crs(source.crs), wanted)
    return replace(layer, rows=rows[layer.rows - 1])


def _single_parts(geometries: np.ndarray, kinds: tuple[int, ...]) -> tuple[np.ndarray, np.ndarray]:
    """Each part, which must be of these kinds, and its row. An empty row keeps one None."""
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
