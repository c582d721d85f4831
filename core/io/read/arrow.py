"""Points from Arrow batches, which need no Python object per feature."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ...geometry.crs import Crs
from ...runtime.run import Run
from .layer import Layer
from .shapes import coordinates_of, layer_from_geometries, single_points

_WKB_POINT = np.dtype([("order", "u1"), ("type", "<u4"), ("xy", "<f8", 2)])
_NUMBERS = {"double": "f8", "float": "f4", "int64": "i8", "int32": "i4", "int16": "i2"}


def layer_from_batches(
    batches: Iterable[Any], geometry: str, fields: list[str], crs: Crs, run: Run
) -> Layer:
    """Only coordinates and the given fields are kept, batch by batch."""
    coordinates, rows = [np.empty((0, 2))], [np.empty(0, dtype=np.int64)]
    parts: dict[str, list[np.ndarray]] = {name: [] for name in fields}
    count = 0
    for batch in batches:
        run.check()
        located, owners = _locate(batch.column(geometry))
        coordinates.append(located)
        rows.append(owners + count + 1)
        count += batch.num_rows
        for name, part in parts.items():
            part.append(_entries(batch.column(name))[owners])
    columns = {name: np.concatenate(part or [np.empty(0)]) for name, part in parts.items()}
    return Layer(np.concatenate(coordinates), columns, crs, np.concatenate(rows))


def layer_from_table(table: Any, geometry: str, crs: Crs) -> Layer:
    """Every attribute is kept with its type, to be written out again."""
    columns = {name: table.column(name) for name in table.column_names if name != geometry}
    return layer_from_geometries(geometries_of(table.column(geometry)), columns, crs)


def geometries_of(wkb: Any) -> np.ndarray:
    """Shapely geometries from an Arrow column of well-known binary; None where it is broken."""
    import shapely

    return shapely.from_wkb(np.asarray(wkb, dtype=object), on_invalid="ignore")


def _entries(column: Any) -> np.ndarray:
    """Plain numbers come straight from the buffer, because `to_numpy` imports pandas."""
    kind = _NUMBERS.get(str(column.type))
    if kind is None or column.null_count or not len(column):
        return column.to_numpy(zero_copy_only=False)
    return np.frombuffer(column.buffers()[1], kind, column.offset + len(column))[column.offset :]


def _locate(wkb: Any) -> tuple[np.ndarray, np.ndarray]:
    plain = _plain_points(getattr(wkb, "storage", wkb))
    if plain is not None:
        return plain, np.arange(len(plain))
    points, owners = single_points(geometries_of(wkb))
    return coordinates_of(points), owners


def _plain_points(wkb: Any) -> np.ndarray | None:
    """Read two-dimensional little-endian points straight from the column's buffer."""
    if str(wkb.type) != "binary" or wkb.null_count or not len(wkb):
        return None
    _, offset_buffer, data = wkb.buffers()
    offsets = np.frombuffer(offset_buffer, np.int32, len(wkb) + 1, 4 * wkb.offset)
    if (np.diff(offsets) != _WKB_POINT.itemsize).any():
        return None
    points = np.frombuffer(data, _WKB_POINT, len(wkb), int(offsets[0]))
    return points["xy"].copy() if ((points["order"] == 1) & (points["type"] == 1)).all() else None
