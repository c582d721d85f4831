"""Writing features with their results, as CSV or as a layer of a GeoPackage."""

from __future__ import annotations

import csv
import errno
import math
import os
import re
import sqlite3
import warnings
from collections.abc import Iterable, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import InputError
from ...jobs.inputs.numbers import (
    AmbiguousNumbers,
    blanked,
    is_blank,
    kept_as_text,
    parse_number,
    to_numbers,
)
from ...jobs.names import names_beside, unique_name
from ...jobs.outputs.drafts import check_outputs, cut_short, staged
from ...messages import option, tr
from ...runtime.run import Run
from ..read.layer import Layer, reading

_PLAIN_NUMBERS = re.compile(r"(?:-?[0-9]+(?:\.[0-9]+)?\0)*")
_ROWS_AT_ONCE = 50_000

_CODE = re.compile(r"\s*(0\d|\d{16})")  # numbers to look at, which arithmetic would change
_GEOMETRY_TYPES = {0: "Point", 3: "Polygon", 6: "MultiPolygon"}  # by shapely's type id


@dataclass(frozen=True)
class TableFile:
    """The jobs' TableWriter. A GeoPackage's layer is named after the file by default."""

    path: Path
    layer: str | None = None
    overwrite: bool = False

    @property
    def is_geopackage(self) -> bool:
        """Return whether the output is a GeoPackage, and not CSV."""
        return self.path.suffix.lower() == ".gpkg"

    @property
    def layer_name(self) -> str:
        """Return the name of the layer to write."""
        return self.layer or self.path.stem

    def check(self, inputs: Sequence[Path]) -> None:
        """Refuse, before any long work, an output that cannot or must not be written."""
        if self.path.suffix.lower() not in (".csv", ".gpkg"):
            raise InputError(tr("The output is a table: name it .csv or .gpkg."))
        check_outputs([self.path], inputs, overwrite=self.overwrite or self.is_geopackage)
        if self.is_geopackage:
            check_geopackage(self.path, self.layer_name, overwrite=self.overwrite)

    def write(self, layer: Layer, results: dict[str, np.ndarray], run: Run) -> None:
        """Write every row of the layer, in order, followed by the results."""
        columns = _joined(layer, results, with_coordinates=not self.is_geopackage, run=run)
        adds = self.is_geopackage
        with staged([self.path], overwrite=self.overwrite or adds, updating=adds) as (draft,):
            if adds:
                # Again, since another run may have written it meanwhile.
                check_geopackage(self.path, self.layer_name, overwrite=self.overwrite)
                copy_database(self.path, draft)
                write_layer(draft, self.layer_name, layer, columns)
            else:
                write_csv(draft, columns, len(layer.rows), run)
            run.check()


def _joined(
    layer: Layer, results: dict[str, np.ndarray], *, with_coordinates: bool, run: Run
) -> dict[str, Any]:
    columns: dict[str, Any] = {}
    for name, column in zip(names_beside(layer.columns, results, run), layer.columns.values()):
        columns[name] = _with_decimal_points(column) if layer.decimal == "," else column
    if with_coordinates and layer.coordinate_columns is None:
        for name, column in zip("xy", layer.coordinates.T):
            columns[unique_name(name, columns)] = column
    return {**columns, **results}


def _with_decimal_points(column: np.ndarray) -> np.ndarray:
    """Return a column with decimal points for its decimal commas, to match the results."""
    texts = [entry for entry in column.tolist() if isinstance(entry, str) and not is_blank(entry)]
    if any(math.isnan(parse_number(text, ",")) for text in texts):
        return column
    try:
        to_numbers(column, "", ",")
    except AmbiguousNumbers:  # its points may be decimal points already
        return column
    swap = str.maketrans({".": None, ",": "."})
    swapped = {text: text.translate(swap) for text in texts}
    return np.array([swapped.get(entry, entry) for entry in column.tolist()], dtype=object)


def write_csv(path: Path, columns: dict[str, Any], count: int, run: Run) -> None:
    """Write `count` rows of NumPy or Arrow columns."""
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
    entries = column.tolist()
    with suppress(TypeError):  # not all are text
        if _PLAIN_NUMBERS.fullmatch("\0".join(entries) + "\0"):  # as coordinates are
            return entries
    return map(_cell, entries)


def _cell(entry: object) -> object:
    """Return an entry as CSV holds it. Text that a spreadsheet would run gets an apostrophe."""
    if isinstance(entry, str):
        return kept_as_text(entry)
    if isinstance(entry, bytes):
        return entry.hex()
    return None if isinstance(entry, float) and math.isnan(entry) else entry


def check_geopackage(path: Path, layer: str, *, overwrite: bool) -> None:
    """Refuse an existing GeoPackage that cannot take this layer."""
    # Replacing a database under its write-ahead log would corrupt it.
    if path.exists() and os.path.exists(f"{path.resolve()}-wal"):
        raise InputError(tr("{path} is open in another program. Close it there first.", path=path))
    if not path.exists() or path.stat().st_size == 0:
        return
    with reading(path), closing(sqlite3.connect(path)) as database:
        names = [name for (name,) in database.execute("SELECT table_name FROM gpkg_contents")]
    if not overwrite and layer.casefold() in map(str.casefold, names):
        raise InputError(
            tr("{path} already has a layer '{name}'. Set {layer} to another name, or "
               "{overwrite} to replace that layer.", path=path, name=layer,
               layer=option("output_layer"), overwrite=option("overwrite"))
        )  # fmt: skip


def copy_database(path: Path, draft: Path) -> None:
    """Start the draft with the layers that the output already has."""
    if not path.exists() or path.stat().st_size == 0:
        return
    try:
        with closing(sqlite3.connect(path)) as old, closing(sqlite3.connect(draft)) as new:
            old.backup(new)
    except sqlite3.Error as error:
        raise OSError(errno.EIO, str(error)) from error


def write_layer(path: Path, name: str, layer: Layer, columns: dict[str, Any]) -> None:
    """Write the layer's geometries with these columns. Raises OSError on failure."""
    import pyarrow
    import pyogrio

    arrays = {field: _typed(column) for field, column in columns.items()}
    settings: dict[str, Any] = {"layer_options": {"FID": unique_name("fid", columns)}}
    if has_geometry := layer.geometries is not None or layer.coordinates.shape[1] > 0:
        geometry = settings["layer_options"]["GEOMETRY_NAME"] = unique_name("geom", columns)
        arrays[geometry], kind = _geometry_column(layer)
        settings.update(geometry_name=geometry, geometry_type=kind, crs=layer.crs.wkt or None)
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", message="'crs' was not provided")
            pyogrio.write_arrow(pyarrow.table(arrays), path, layer=name, driver="GPKG", **settings)
        written = pyogrio.read_info(path, layer=name, force_feature_count=True)
    except RuntimeError as error:  # the base of pyogrio's errors
        raise OSError(errno.EIO, str(error)) from error
    # The spatial index is written last, while closing, when GDAL only logs a failure.
    lacks_index = has_geometry and not written["capabilities"]["fast_spatial_filter"]
    if written["features"] != len(layer.rows) or lacks_index:
        raise cut_short()


def _geometry_column(layer: Layer) -> tuple[Any, str]:
    """Return the layer's geometries as WKB, and the name of their type."""
    import pyarrow
    import shapely

    shapes = layer.geometries
    if shapes is None:
        located = np.isfinite(layer.coordinates).all(axis=1)
        shapes = blanked(shapely.points(layer.coordinates), ~located)
    column = pyarrow.array(shapely.to_wkb(shapes, flavor="iso"), pyarrow.binary())
    return column, _geometry_type(shapes)


def _geometry_type(geometries: np.ndarray) -> str:
    import shapely

    kinds = set(shapely.get_type_id(geometries).tolist()) - {-1} or {0}
    name = _GEOMETRY_TYPES.get(kinds.pop()) if len(kinds) == 1 else None
    return "Unknown" if name is None else name + " Z" * bool(shapely.has_z(geometries).any())


def _typed(column: Any) -> Any:
    """Return a column as Arrow's. A table's text becomes numbers if all of it is numbers."""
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
