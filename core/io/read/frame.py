"""Points from data frames in memory, and from Parquet and GeoParquet files."""

from __future__ import annotations

import json
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import InputError
from ...geometry.crs import Crs
from ...jobs.front_end import FieldChoice
from ...jobs.inputs.cleaning import check_point_count
from ...jobs.inputs.fields import geometry_fields, only
from ...jobs.inputs.numbers import blanked
from ...jobs.names import LayerFields
from ...messages import tr
from ...runtime.run import Run
from ..crs import declared_crs, parse_crs
from .archive import File, unpack_first
from .guessing.cells import texts_of
from .guessing.columns import coordinate_columns, wkt_column
from .layer import Layer, Source, reading
from .locations import Locations
from .shapes import (
    FIRST_FEATURES,
    axes_in,
    axes_of,
    geometries_of_wkt,
    layer_from_batches,
    layer_from_geometries,
    layer_from_table,
)

_FIRST_ROWS = 100

PARQUET = (".parquet", ".geoparquet")


def read_frame(frame: Any, source: Source, select: FieldChoice | None, run: Run) -> Layer:
    """Return the points of a GeoDataFrame, or of a DataFrame with coordinate columns."""
    if not hasattr(frame, "columns") or not hasattr(frame, "iloc"):
        raise not_a_frame(frame)
    classes = [str(label) for label, kind in frame.dtypes.items() if is_category(kind)]
    return replace(_points_of(frame, source, select, run), categorical=classes)


def not_a_frame(data: object) -> InputError:
    """Return the refusal of an object that is no layer."""
    kind = type(data).__name__
    return InputError(tr("Expected a path or a GeoDataFrame, but got {kind}.", kind=kind))


def is_category(dtype: Any) -> bool:
    """Return whether a column of this type holds classes, even if they are numbers."""
    return getattr(dtype, "name", None) == "category"


def _points_of(frame: Any, source: Source, select: FieldChoice | None, run: Run) -> Layer:
    geometry = getattr(frame, "active_geometry_name", None)
    series = {str(label): frame[label] for label in frame.columns if label != geometry}
    if geometry is not None:
        crs = declared_crs(frame.crs, source.crs, run)
        return _with_shapes(frame.geometry.to_numpy(), series, [], crs, select)
    first = {name: texts_of(frame_entries(each[:_FIRST_ROWS])) for name, each in series.items()}
    pair = coordinate_columns(first, source)
    if pair is None:
        name = str(wkt_column(list(series)))
        shapes = geometries_of_wkt(frame_entries(series[name]))
        layer = _with_shapes(shapes, series, [name], parse_crs(source.crs), select)
        return replace(layer, decimal=source.decimal)
    fields = list(series)
    if select is not None:
        fields = select(
            LayerFields([name for name in series if name not in pair.names], others=pair.names)
        )
    columns = {name: frame_entries(series[name]) for name in (*fields, *pair.names)}
    rows = np.arange(1, len(frame) + 1)
    locations = Locations(columns, pair, rows, source, source.decimal, run)
    return locations.layer({name: columns[name] for name in fields})


def _with_shapes(
    shapes: np.ndarray,
    series: dict[str, Any],
    located_by: list[str],
    crs: Crs,
    select: FieldChoice | None,
) -> Layer:
    fields = list(series)
    wanted = None
    if select is not None:
        geometry = geometry_fields(fields, axes_of(shapes))
        own = [name for name in series if name not in located_by]
        fields = select(LayerFields(own, others=located_by, geometry=list(geometry)))
        wanted = only(geometry, fields)
    columns = {name: frame_entries(series[name]) for name in fields if name in series}
    return layer_from_geometries(shapes, columns, crs, wanted)


def frame_entries(series: Any) -> np.ndarray:
    """Return a column as numbers, or as objects with None in the gaps."""
    if isinstance(series.dtype, np.dtype) and series.dtype.kind in "fiub":
        return series.to_numpy()
    return blanked(series.astype(object).to_numpy(), series.isna().to_numpy())


def read_parquet(found: File, select: FieldChoice | None, run: Run) -> Layer:
    """Return the points of GeoParquet, or of plain Parquet with coordinate columns."""
    import pyarrow.parquet

    source = found.source
    if found.is_packed:
        raise unpack_first(source)
    with reading(source.path), found.open() as stream:
        file = pyarrow.parquet.ParquetFile(stream)
        check_point_count(file.metadata.num_rows)
        geo = json.loads((file.metadata.metadata or {}).get(b"geo", "null"))
        if geo is None:
            return read_frame(file.read().to_pandas(), source, select, run)
        geometry = geo["primary_column"]
        if geo["columns"][geometry]["encoding"] != "WKB":
            return read_frame(geoparquet_frame(source.path), source, select, run)
        crs = declared_crs(geo["columns"][geometry].get("crs", "OGC:CRS84"), source.crs, run)
        names = [name for name in file.schema_arrow.names if name not in geo["columns"]]
        if select is None:
            return layer_from_table(file.read(columns=[*names, geometry]), geometry, crs)
        helpers = [name for name in names if _is_helper(name, geo)]
        axes = axes_in(file.iter_batches(FIRST_FEATURES, columns=[geometry]), geometry)
        offered = geometry_fields(names, axes)
        own = [name for name in names if name not in helpers]
        fields = select(LayerFields(own, others=helpers, geometry=list(offered)))
        batches = file.iter_batches(columns=[*(n for n in fields if n in names), geometry])
        return layer_from_batches(batches, geometry, fields, only(offered, fields), crs, run)


def _is_helper(name: str, geo: dict[str, Any]) -> bool:
    """Return whether a column is pandas's index, or GeoParquet's bounding boxes."""
    boxes = (each.get("covering", {}).get("bbox", {}) for each in geo["columns"].values())
    return name.startswith("__index_level_") or any(
        box.get("xmin", [""])[0] == name for box in boxes
    )


def geoparquet_frame(path: Path | None) -> Any:
    """Return a whole GeoParquet file as a GeoDataFrame."""
    import geopandas

    with reading(path):
        return geopandas.read_parquet(path)
