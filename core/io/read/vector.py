"""Layers in the vector formats that GDAL reads."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import InputError
from ...geometry.crs import Crs
from ...jobs.front_end import FieldChoice
from ...jobs.inputs.cleaning import check_point_count
from ...jobs.inputs.wording import not_points
from ...messages import tr
from ...runtime.run import Run
from ..crs import declared_crs, parse_crs
from .arrow import geometries_of, layer_from_batches, layer_from_table
from .layer import Layer, Source, choose_layer, reading


def read_vector(path: Path, source: Source, select: FieldChoice | None, run: Run) -> Layer:
    """Read the points of a GeoPackage, Shapefile, GeoJSON, FlatGeobuf or the like."""
    with reading(path), _quiet_about_measures():
        info = _describe(path, source)
        if any(kind in info["geometry_type"] for kind in ("Line", "Polygon", "Curve", "Surface")):
            raise not_points(info["geometry_type"])
        if info["features"] == 0:
            return Layer(np.empty((0, 2)), {}, Crs(), np.empty(0, dtype=int))
        check_point_count(info["features"])
        crs = declared_crs(info["crs"], source.crs, run)
        fields = None if select is None else select(list(info["fields"]))
        with _open(path, source, info, fields) as (geometry, reader):
            if fields is None:
                return layer_from_table(reader.read_all(), geometry, crs)
            return layer_from_batches(reader, geometry, fields, crs, run)


def read_geometries(path: Path, source: Source) -> tuple[np.ndarray, Crs]:
    """The shapely geometries of a layer of any kind, and their CRS."""
    with reading(path), _quiet_about_measures():
        info = _describe(path, source)
        with _open(path, source, info, []) as (geometry, reader):
            return geometries_of(reader.read_all().column(geometry)), parse_crs(info["crs"])


def read_features(path: Path, source: Source) -> tuple[np.ndarray, dict[str, Any], Crs]:
    """The geometries, every attribute and the CRS of a layer of any kind."""
    with reading(path), _quiet_about_measures():
        info = _describe(path, source)
        with _open(path, source, info, None) as (geometry, reader):
            table = reader.read_all()
        columns = {name: table.column(name) for name in table.column_names if name != geometry}
        return geometries_of(table.column(geometry)), columns, parse_crs(info["crs"])


def _describe(path: Path, source: Source) -> dict[str, Any]:
    import pyogrio

    _require_shapefile_parts(path)
    layers = pyogrio.list_layers(os.path.abspath(path))
    layer = choose_layer([name for name, kind in layers if kind is not None], source)
    return pyogrio.read_info(os.path.abspath(path), layer=layer, encoding=source.encoding)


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
    path: Path, source: Source, info: dict[str, Any], fields: list[str] | None
) -> Iterator[tuple[str, Any]]:
    import pyogrio

    encoding = None
    if info["driver"] == "ESRI Shapefile":  # Arrow text must be UTF-8, so GDAL has to recode it
        encoding = source.encoding or (None if info["encoding"] == "UTF-8" else info["encoding"])
    with pyogrio.raw.open_arrow(
        os.path.abspath(path),
        layer=info["layer_name"],
        columns=fields,
        encoding=encoding,
        use_pyarrow=True,
    ) as (meta, reader):
        yield meta["geometry_name"] or "wkb_geometry", reader


@contextmanager
def _quiet_about_measures() -> Iterator[None]:
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", message="Measured .M. geometry")  # only X and Y count
        yield
