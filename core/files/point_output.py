"""Writing target points with their results, as CSV or as a layer of a GeoPackage."""

from __future__ import annotations

import csv
import errno
import math
import os
import re
import sqlite3
import warnings
from collections.abc import Iterable, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from ..messages import option, tr
from ..run import Run
from ..workflow.numbers import blanked, is_blank, kept_as_text, parse_number
from ..workflow.outputs import check_outputs, staged
from .layer import Layer, reading, unique_name

_CODE = re.compile(r"\s*(0\d|\d{16})")  # numbers to look at, which arithmetic would change
_GEOMETRY_TYPES = {0: "Point", 3: "Polygon", 6: "MultiPolygon"}  # by shapely's type id
_ROWS_AT_ONCE = 50_000


@dataclass(frozen=True)
class PointOutput:
    """Where points are written. A GeoPackage's layer is named after the file by default."""

    path: Path
    layer: str | None = None

    @property
    def is_geopackage(self) -> bool:
        """Otherwise it is CSV."""
        return self.path.suffix.lower() == ".gpkg"

    @property
    def layer_name(self) -> str:
        """The layer to write."""
        return self.layer or self.path.stem

    def check(self, inputs: Sequence[Path], *, overwrite: bool) -> None:
        """Refuse, before any long work, an output that cannot or must not be written."""
        if self.path.suffix.lower() not in (".csv", ".gpkg"):
            raise InputError(tr("The output is a table: name it .csv or .gpkg."))
        check_outputs([self.path], inputs, overwrite=overwrite or self.is_geopackage)
        if self.is_geopackage and self.path.exists():
            self._check_existing(overwrite)

    def write(self, layer: Layer, results: dict[str, np.ndarray], run: Run) -> None:
        """Write every row of the layer, in order, followed by the results."""
        columns = _joined(layer, results, with_coordinates=not self.is_geopackage, run=run)
        with staged([self.path]) as (draft,):
            if self.is_geopackage:
                _copy_database(self.path, draft)
                _write_layer(draft, self.layer_name, layer, columns)
            else:
                _write_csv(draft, columns, len(layer.rows), run)
            run.check()

    def _check_existing(self, overwrite: bool) -> None:
        # Replacing a database under its write-ahead log would corrupt it.
        if os.path.exists(f"{self.path.resolve()}-wal"):
            raise InputError(
                tr("{path} is open in another program. Close it there first.", path=self.path)
            )
        if self.path.stat().st_size == 0:
            return
        with reading(self.path), closing(sqlite3.connect(self.path)) as database:
            names = [name for (name,) in database.execute("SELECT table_name FROM gpkg_contents")]
        if not overwrite and self.layer_name.casefold() in map(str.casefold, names):
            raise InputError(
                tr("{path} already has a layer '{name}'. Set {layer} to another name, or "
                   "{overwrite} to replace that layer.", path=self.path, name=self.layer_name,
                   layer=option("output_layer"), overwrite=option("overwrite"))
            )  # fmt: skip


def _joined(
    layer: Layer, results: dict[str, np.ndarray], *, with_coordinates: bool, run: Run
) -> dict[str, Any]:
    columns: dict[str, Any] = {}
    for name, column in layer.columns.items():
        free = unique_name(name, [*results, *columns])
        if free != name:
            run.warn(
                tr("The targets' field '{name}' is written as '{free}'.", name=name, free=free)
            )
        columns[free] = _with_decimal_points(column) if layer.decimal == "," else column
    if with_coordinates and layer.coordinate_columns is None:
        for name, column in zip("xy", layer.coordinates.T):
            columns[unique_name(name, columns)] = column
    return {**columns, **results}


def _with_decimal_points(column: np.ndarray) -> np.ndarray:
    """The results have decimal points, and one table should not mix the two marks."""
    texts = [entry for entry in column.tolist() if isinstance(entry, str) and not is_blank(entry)]
    if any(math.isnan(parse_number(text, ",")) for text in texts):
        return column
    swap = str.maketrans({".": None, ",": "."})
    swapped = {text: text.translate(swap) for text in texts}
    return np.array([swapped.get(entry, entry) for entry in column.tolist()], dtype=object)


def _write_csv(path: Path, columns: dict[str, Any], count: int, run: Run) -> None:
    with open(path, "w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(map(_cell, columns))
        for start in range(0, count, _ROWS_AT_ONCE):
            run.check()
            parts = [column[start : start + _ROWS_AT_ONCE] for column in columns.values()]
            writer.writerows(zip(*map(_cells, parts)))


def _cells(column: Any) -> Iterable[object]:
    if hasattr(column, "to_pylist"):
        return map(_cell, column.to_pylist())
    if column.dtype.kind == "f" and not np.isnan(column).any():
        return column.tolist()
    return map(_cell, column.tolist())


def _cell(entry: object) -> object:
    """An apostrophe keeps a spreadsheet from running text as a formula."""
    if isinstance(entry, str):
        return kept_as_text(entry)
    if isinstance(entry, bytes):
        return entry.hex()
    return None if isinstance(entry, float) and math.isnan(entry) else entry


def _copy_database(path: Path, draft: Path) -> None:
    if not path.exists() or path.stat().st_size == 0:
        return
    try:
        with closing(sqlite3.connect(path)) as old, closing(sqlite3.connect(draft)) as new:
            old.backup(new)
    except sqlite3.Error as error:
        raise OSError(errno.EIO, str(error)) from error


def _write_layer(path: Path, name: str, layer: Layer, columns: dict[str, Any]) -> None:
    import pyarrow
    import pyogrio
    import shapely

    points = layer.geometries
    if points is None:
        located = np.isfinite(layer.coordinates).all(axis=1)
        points = blanked(shapely.points(layer.coordinates), ~located)
    geometry = unique_name("geom", columns)
    arrays = {field: _typed(column) for field, column in columns.items()}
    arrays[geometry] = pyarrow.array(shapely.to_wkb(points, flavor="iso"), pyarrow.binary())
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", message="'crs' was not provided")
            pyogrio.write_arrow(
                pyarrow.table(arrays),
                path,
                layer=name,
                driver="GPKG",
                geometry_name=geometry,
                geometry_type=_geometry_type(points),
                crs=layer.crs.wkt or None,
                layer_options={"FID": unique_name("fid", columns), "GEOMETRY_NAME": geometry},
            )
        written = pyogrio.read_info(path, layer=name, force_feature_count=True)
    except RuntimeError as error:  # the base of pyogrio's errors
        raise OSError(errno.EIO, str(error)) from error
    # The spatial index is written last, while closing, when GDAL only logs a failure.
    if written["features"] != len(points) or not written["capabilities"]["fast_spatial_filter"]:
        raise OSError(errno.EIO, tr("the file could not be written in full"))


def _geometry_type(geometries: np.ndarray) -> str:
    import shapely

    kinds = set(shapely.get_type_id(geometries).tolist()) - {-1} or {0}
    name = _GEOMETRY_TYPES.get(kinds.pop()) if len(kinds) == 1 else None
    return "Unknown" if name is None else name + " Z" * bool(shapely.has_z(geometries).any())


def _typed(column: Any) -> Any:
    """An Arrow column. A table's text becomes numbers where all of it is numbers."""
    import pyarrow

    if not isinstance(column, np.ndarray):
        return column
    if column.dtype.kind != "O":
        return pyarrow.array(column, from_pandas=True)
    texts = pyarrow.array([None if is_blank(entry) else str(entry).strip() for entry in column])
    if not any(_CODE.match(entry) for entry in column if isinstance(entry, str)):
        for kind in (pyarrow.int64(), pyarrow.float64()):
            try:
                return texts.cast(kind)
            except pyarrow.ArrowInvalid:
                continue
    return pyarrow.array([None if entry is None else str(entry) for entry in column], "string")
