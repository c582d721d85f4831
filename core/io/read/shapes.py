"""Coordinates from geometries."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...geometry.crs import Crs
from ...jobs.inputs.numbers import blanked
from ...jobs.inputs.wording import not_points
from ..crs import parse_crs
from .layer import Layer, Source

_POINT, _MULTIPOINT, _COLLECTION = 0, 4, 7  # shapely's type ids


def single_points(geometries: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """One shapely point per part, and the row of each. An empty row keeps one None."""
    import shapely

    points = blanked(geometries, shapely.is_empty(geometries))
    owners = np.arange(len(points))
    while (several := np.isin(shapely.get_type_id(points), (_MULTIPOINT, _COLLECTION))).any():
        parts, index = shapely.get_parts(points[several], return_index=True)
        owners = np.concatenate([owners[~several], owners[several][index]])
        points = np.concatenate([points[~several], blanked(parts, shapely.is_empty(parts))])
    others = shapely.get_type_id(points) > _POINT
    if others.any():
        raise not_points(points[others][0].geom_type)
    order = np.argsort(owners, kind="stable")
    return points[order], owners[order]


def coordinates_of(points: np.ndarray) -> np.ndarray:
    """(n, 2), with NaN for None."""
    import shapely

    return np.column_stack([shapely.get_x(points), shapely.get_y(points)])


def layer_from_geometries(geometries: np.ndarray, columns: dict[str, Any], crs: Crs) -> Layer:
    """A layer from shapely geometries and their attributes."""
    points, owners = single_points(geometries)
    repeated = {name: column.take(owners) for name, column in columns.items()}
    return Layer(coordinates_of(points), repeated, crs, owners + 1, geometries=points)


def layer_from_wkt(
    texts: np.ndarray,
    columns: dict[str, Any],
    rows: np.ndarray,
    source: Source,
    decimal: str | None,
) -> Layer:
    """A layer from a table's column of well-known text."""
    import shapely

    entries = np.array([str(text) for text in texts], dtype=object)
    geometries = shapely.from_wkt(entries, on_invalid="ignore")
    layer = layer_from_geometries(geometries, columns, parse_crs(source.crs))
    return replace(layer, rows=rows[layer.rows - 1], decimal=decimal)
