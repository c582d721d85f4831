"""Points from Arrow batches, which need no Python object per feature."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ...geometry.crs import Crs
from ...geometry.wkb import POINT, plain_points
from ...jobs.inputs.cleaning import check_point_count
from ...runtime.run import Run
from .layer import Layer
from .shapes import Vertices, axes_of, layer_from_geometries, vertices_of

FIRST_FEATURES = 1000  # which tell whether a layer has Z or M

_FEW_ROWS = 20_000  # for which importing pandas, as Arrow does for NumPy, would not pay
_NUMBERS = {"double": "f8", "float": "f4", "int64": "i8", "int32": "i4", "int16": "i2"}


def layer_from_batches(
    batches: Iterable[Any],
    geometry: str,
    fields: list[str],
    wanted: Mapping[str, str],
    crs: Crs,
    run: Run,
) -> Layer:
    """Only coordinates and the given fields are kept. `wanted` are those of them for Z and M."""
    coordinates, rows = [np.empty((0, 2))], [np.empty(0, dtype=np.int64)]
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
    """Which of "Z" and "M" the geometries of the first batch have."""
    for batch in batches:
        wkb = batch.column(geometry)
        return "" if _plain_points(wkb) is not None else axes_of(geometries_of(wkb))
    return ""


def layer_from_table(table: Any, geometry: str, crs: Crs) -> Layer:
    """Every attribute is kept with its type, to be written out again."""
    columns = {name: table.column(name) for name in table.column_names if name != geometry}
    return layer_from_geometries(geometries_of(table.column(geometry)), columns, crs, None)


def geometries_of(wkb: Any) -> np.ndarray:
    """Shapely geometries from an Arrow column of well-known binary; None where it is broken."""
    import shapely

    entries = wkb.to_pylist() if len(wkb) < _FEW_ROWS else wkb
    return shapely.from_wkb(np.asarray(entries, dtype=object), on_invalid="ignore")


def entries_of(column: Any) -> np.ndarray:
    """Numbers come straight from the buffer, because `to_numpy` imports pandas."""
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
    """Read two-dimensional little-endian points straight from the column's buffer."""
    wkb = getattr(wkb, "storage", wkb)
    if str(wkb.type) != "binary" or wkb.null_count or not len(wkb):
        return None
    _, offset_buffer, data = wkb.buffers()
    offsets = np.frombuffer(offset_buffer, np.int32, len(wkb) + 1, 4 * wkb.offset)
    if (np.diff(offsets) != POINT.itemsize).any():
        return None
    return plain_points(memoryview(data)[offsets[0] : offsets[-1]], len(wkb))
