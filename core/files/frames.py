"""Points from GeoParquet files and from data frames in memory."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from ..messages import tr
from ..run import Run
from ..workflow.numbers import blanked
from ..workflow.points import check_point_count
from .arrow import layer_from_batches, layer_from_table
from .columns import coordinate_columns, wkt_column
from .crs import declared_crs
from .geometry import layer_from_geometries, layer_from_wkt
from .layer import Layer, Select, Source, reading
from .table import located_layer


def read_parquet(path: Path, source: Source, select: Select | None, run: Run) -> Layer:
    """Read GeoParquet, or plain Parquet with coordinate columns."""
    import pyarrow.parquet

    with reading(path), open(path, "rb") as stream:
        file = pyarrow.parquet.ParquetFile(stream)
        check_point_count(file.metadata.num_rows)
        geo = json.loads((file.metadata.metadata or {}).get(b"geo", "null"))
        if geo is None:
            return read_frame(file.read().to_pandas(), source, select, run)
        geometry = geo["primary_column"]
        if geo["columns"][geometry]["encoding"] != "WKB":
            return read_frame(geoparquet_frame(path), source, select, run)
        crs = declared_crs(geo["columns"][geometry].get("crs", "OGC:CRS84"), source.crs, run)
        names = [name for name in file.schema_arrow.names if name not in geo["columns"]]
        if select is None:
            return layer_from_table(file.read(columns=[*names, geometry]), geometry, crs)
        fields = select(names)
        batches = file.iter_batches(columns=[*fields, geometry])
        return layer_from_batches(batches, geometry, fields, crs, run)


def geoparquet_frame(path: Path) -> Any:
    """A whole GeoParquet file as a GeoDataFrame."""
    import geopandas

    with reading(path):
        return geopandas.read_parquet(path)


def read_frame(frame: Any, source: Source, select: Select | None, run: Run) -> Layer:
    """Read a GeoDataFrame, or a DataFrame with coordinate columns."""
    if not hasattr(frame, "columns") or not hasattr(frame, "iloc"):
        raise InputError(
            tr("Expected a path or a GeoDataFrame, but got {kind}.", kind=type(frame).__name__)
        )
    geometry = getattr(frame, "active_geometry_name", None)
    labels = {str(label): label for label in frame.columns if label != geometry}
    fields = list(labels) if select is None else select(list(labels))
    columns = {name: frame_entries(frame[labels[name]]) for name in fields}
    if geometry is not None:
        crs = declared_crs(frame.crs, source.crs, run)
        return layer_from_geometries(frame.geometry.to_numpy(), columns, crs)
    rows = np.arange(1, len(frame) + 1)
    pair = coordinate_columns(list(labels), source)
    if pair is None:
        texts = frame_entries(frame[labels[str(wkt_column(list(labels)))]])
        return layer_from_wkt(texts, columns, rows, source, source.decimal)
    located_by = {name: frame_entries(frame[labels[name]]) for name in pair[:2]}
    return located_layer(located_by, pair, columns, rows, source, source.decimal, run)


def frame_entries(series: Any) -> np.ndarray:
    """A column as numbers, or as objects with None in the gaps."""
    if isinstance(series.dtype, np.dtype) and series.dtype.kind in "fiub":
        return series.to_numpy()
    return blanked(series.astype(object).to_numpy(), series.isna().to_numpy())
