"""Points from data frames in memory."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...errors import InputError
from ...geometry.crs import Crs
from ...jobs.front_end import FieldChoice
from ...jobs.inputs.fields import geometry_fields, only
from ...jobs.inputs.numbers import blanked
from ...messages import tr
from ...runtime.run import Run
from ..crs import declared_crs, parse_crs
from .guessing.cells import texts_of
from .guessing.columns import coordinate_columns, wkt_column
from .layer import Layer, Source
from .locations import Locations
from .shapes import axes_of, geometries_of_wkt, layer_from_geometries

_FIRST_ROWS = 100


def read_frame(frame: Any, source: Source, select: FieldChoice | None, run: Run) -> Layer:
    """Read a GeoDataFrame, or a DataFrame with coordinate columns."""
    if not hasattr(frame, "columns") or not hasattr(frame, "iloc"):
        raise InputError(
            tr("Expected a path or a GeoDataFrame, but got {kind}.", kind=type(frame).__name__)
        )
    classes = [str(label) for label, kind in frame.dtypes.items() if is_category(kind)]
    return replace(_points_of(frame, source, select, run), categorical=classes)


def is_category(dtype: Any) -> bool:
    """Whether a column of this type holds classes, even if they are numbers."""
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
        fields = select([name for name in series if name not in pair.names], others=pair.names)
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
    fields, wanted = list(series), None
    if select is not None:
        geometry = geometry_fields(fields, axes_of(shapes))
        own = [name for name in series if name not in located_by]
        fields = select(own, others=located_by, geometry=list(geometry))
        wanted = only(geometry, fields)
    columns = {name: frame_entries(series[name]) for name in fields if name in series}
    return layer_from_geometries(shapes, columns, crs, wanted)


def frame_entries(series: Any) -> np.ndarray:
    """A column as numbers, or as objects with None in the gaps."""
    if isinstance(series.dtype, np.dtype) and series.dtype.kind in "fiub":
        return series.to_numpy()
    return blanked(series.astype(object).to_numpy(), series.isna().to_numpy())
