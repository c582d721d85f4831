"""Writing a table as one layer of a GeoPackage, beside those that it has."""

from __future__ import annotations

import errno
import os
import re
import sqlite3
import warnings
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import InputError
from ...jobs.inputs.numbers import blanked, is_blank
from ...jobs.inputs.wording import unique_name
from ...messages import option, tr
from ..read.layer import Layer, reading

_CODE = re.compile(r"\s*(0\d|\d{16})")  # numbers to look at, which arithmetic would change
_GEOMETRY_TYPES = {0: "Point", 3: "Polygon", 6: "MultiPolygon"}  # by shapely's type id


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
        raise OSError(errno.EIO, tr("the file could not be written in full"))


def _geometry_column(layer: Layer) -> tuple[Any, str]:
    """As WKB, and its type."""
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
