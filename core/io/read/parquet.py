"""Points from Parquet and GeoParquet files."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from ...jobs.front_end import FieldChoice
from ...jobs.inputs.cleaning import check_point_count
from ...jobs.inputs.fields import geometry_fields, only
from ...runtime.run import Run
from ..crs import declared_crs
from .archive import File, unpack_first
from .arrow import FIRST_FEATURES, axes_in, layer_from_batches, layer_from_table
from .frame import read_frame
from .layer import Layer, reading

PARQUET = (".parquet", ".geoparquet")


def read_parquet(found: File, select: FieldChoice | None, run: Run) -> Layer:
    """Read GeoParquet, or plain Parquet with coordinate columns."""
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
        fields = select(own, others=helpers, geometry=list(offered))
        batches = file.iter_batches(columns=[*(n for n in fields if n in names), geometry])
        return layer_from_batches(batches, geometry, fields, only(offered, fields), crs, run)


def _is_helper(name: str, geo: dict[str, Any]) -> bool:
    """Whether the column is pandas's index, or the boxes that GeoParquet keeps for searching."""
    boxes = (each.get("covering", {}).get("bbox", {}) for each in geo["columns"].values())
    return name.startswith("__index_level_") or any(
        box.get("xmin", [""])[0] == name for box in boxes
    )


def geoparquet_frame(path: Path | None) -> Any:
    """A whole GeoParquet file as a GeoDataFrame."""
    import geopandas

    with reading(path):
        return geopandas.read_parquet(path)
