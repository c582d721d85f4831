"""Layers in the vector formats that GDAL reads."""

from __future__ import annotations

import json
import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import InputError
from ...geometry.crs import Crs
from ...jobs.front_end import FieldChoice
from ...jobs.inputs.cleaning import check_point_count
from ...jobs.inputs.fields import geometry_fields, only
from ...jobs.inputs.wording import NotPoints
from ...jobs.names import LayerFields
from ...messages import tr
from ...runtime.run import Run
from ..crs import declared_crs, parse_crs
from .archive import GZIP_SETTINGS, File
from .layer import Layer, choose_layer, reading
from .shapes import FIRST_FEATURES, axes_in, geometries_of, layer_from_batches, layer_from_table

_MOST_WARNINGS = 3  # GDAL may have one for each feature
_ZONE = re.compile(r":\d\d(\.\d+)?(Z|[+-][\d:]+)$")


def read_vector(file: File, select: FieldChoice | None, run: Run) -> Layer:
    """Return the points of a GeoPackage, Shapefile, GeoJSON, FlatGeobuf or the like."""
    with _reading(file, run):
        info = _describe(file)
        if any(kind in info["geometry_type"] for kind in ("Polygon", "Surface")):
            raise NotPoints(info["geometry_type"])
        if info["features"] == 0:
            return Layer(np.empty((0, 2)), {}, Crs(), np.empty(0, dtype=int))
        check_point_count(info["features"])
        if info["driver"] == "GeoJSON":
            _warn_of_ignored_members(file, info["features"], run)
        crs = declared_crs(info["crs"], file.source.crs, run)
        if select is None:
            with _open(file, info, None) as (geometry, reader):
                table = reader.read_all()
            for name, texts in _zoned_times(file, info, table.column_names).items():
                table = table.set_column(table.column_names.index(name), name, _in_utc(texts))
            return layer_from_table(table, geometry, crs)
        names = list(info["fields"])
        offered = geometry_fields(names, _axes(file, info))
        fields = select(LayerFields(names, geometry=list(offered)))
        with _open(file, info, [name for name in fields if name in names]) as (geometry, reader):
            layer = layer_from_batches(reader, geometry, fields, only(offered, fields), crs, run)
        times = _zoned_times(file, info, fields)
        layer.columns.update({name: texts[layer.rows - 1] for name, texts in times.items()})
        return layer


def read_features(file: File, attributes: bool, run: Run) -> tuple[np.ndarray, dict[str, Any], Crs]:
    """Return the geometries, any attributes and the CRS of a layer of any kind."""
    with _reading(file, run):
        info = _describe(file)
        with _open(file, info, None if attributes else []) as (geometry, reader):
            table = reader.read_all()
        columns = {name: table.column(name) for name in table.column_names if name != geometry}
        return geometries_of(table.column(geometry)), columns, parse_crs(info["crs"])


def is_vector(file: File) -> bool:
    """Return whether GDAL finds a layer with geometries in it."""
    try:
        with _reading(file, Run()):
            return bool(_layer_names(file))
    except InputError:
        return False


def _layer_names(file: File) -> list[str]:
    import pyogrio

    return [name for name, kind in pyogrio.list_layers(file.gdal_address()) if kind is not None]


def _describe(file: File) -> dict[str, Any]:
    import pyogrio

    if not file.is_packed:
        _require_shapefile_parts(Path(str(file.source.path)))
    layer = choose_layer(_layer_names(file), file.source)
    return pyogrio.read_info(file.gdal_address(), layer=layer, encoding=file.source.encoding)


def _axes(file: File, info: dict[str, Any]) -> str:
    """Return which of "Z" and "M" the layer has. Only its first features can tell of M."""
    declared = "Z" * info["geometry_type"].endswith(" Z")
    if info["driver"] == "GeoJSON" and info["geometry_type"] != "Unknown":
        return declared  # it has no M, and is parsed whole each time that it is opened
    with _open(file, info, [], FIRST_FEATURES) as (geometry, reader):
        found = axes_in(reader, geometry)
    return found if declared in found else declared + found


def _zoned_times(file: File, info: dict[str, Any], fields: Sequence[str]) -> dict[str, np.ndarray]:
    """Return as text the fields that hold a time with a zone, which Arrow's stream may drop."""
    import pyogrio

    kinds = dict(zip(info["fields"], info["dtypes"]))
    names = [name for name in fields if kinds.get(name) == "datetime64[ms]"]
    if not names:
        return {}
    meta, _, _, columns = pyogrio.raw.read(
        file.gdal_address(), layer=info["layer_name"], encoding=file.source.encoding,
        columns=names, read_geometry=False, datetime_as_string=True,
    )  # fmt: skip
    return {
        name: texts
        for name, texts in zip(meta["fields"], columns)
        if any(text and _ZONE.search(text) for text in set(texts.tolist()))
    }


def _in_utc(texts: np.ndarray) -> Any:
    """Return an Arrow column of times in UTC, or of their text if some have no zone."""
    import pyarrow

    column = pyarrow.array([text or None for text in texts], pyarrow.string())
    with suppress(pyarrow.ArrowInvalid):
        return column.cast(pyarrow.timestamp("ms", "UTC"))
    return column


def _warn_of_ignored_members(file: File, found: int, run: Run) -> None:
    """Warn of GeoJSON members whose type is not exactly Feature, which GDAL drops in silence."""
    content = file.content()
    if content.count(b'"geometry"') <= found:  # spares nearly every file a second parse
        return
    with suppress(ValueError, KeyError, TypeError):
        if (total := len(json.loads(content)["features"])) > found:
            run.warn(
                tr("Skipped {count:,} of {total:,} entries, which are not GeoJSON features. Give "
                   "each the type Feature.", count=total - found, total=total)
            )  # fmt: skip


def _require_shapefile_parts(path: Path) -> None:
    if path.suffix.lower() != ".shp":
        return
    for suffix in (".shx", ".dbf"):
        if not any(path.with_suffix(each).exists() for each in (suffix, suffix.upper())):
            raise InputError(
                tr("{path} is missing. A Shapefile needs its .shp, .shx and .dbf files in one "
                   "folder.", path=path.with_suffix(suffix))
            )  # fmt: skip


@contextmanager
def _open(
    file: File, info: dict[str, Any], fields: list[str] | None, batch_size: int = 65_536
) -> Iterator[tuple[str, Any]]:
    import pyogrio

    encoding = None
    if info["driver"] == "ESRI Shapefile":  # Arrow text must be UTF-8, so GDAL has to recode it
        encoding = file.source.encoding or (
            None if info["encoding"] == "UTF-8" else info["encoding"]
        )
    with pyogrio.raw.open_arrow(
        file.gdal_address(),
        layer=info["layer_name"],
        columns=fields,
        encoding=encoding,
        batch_size=batch_size,
        use_pyarrow=True,
    ) as (meta, reader):
        yield meta["geometry_name"] or "wkb_geometry", reader


@contextmanager
def _reading(file: File, run: Run) -> Iterator[None]:
    """Pass GDAL's warnings within the block on to the run, and turn its errors into messages."""
    import pyogrio

    before = {name: pyogrio.get_gdal_config_option(name) for name in GZIP_SETTINGS}
    pyogrio.set_gdal_config_options(GZIP_SETTINGS)
    try:
        with reading(file.source.path), warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", RuntimeWarning)
            warnings.filterwarnings("ignore", message="Measured .M. geometry")  # Arrow has them
            yield
    finally:
        pyogrio.set_gdal_config_options(before)
    said = (str(each.message) for each in caught if each.category is RuntimeWarning)
    for text in list(dict.fromkeys(said))[:_MOST_WARNINGS]:
        run.warn(tr("Reading {path}, GDAL says: {text}", path=file.source.path, text=text))
