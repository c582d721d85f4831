"""Points from data frames in memory."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...errors import InputError
from ...jobs.front_end import FieldChoice
from ...jobs.inputs.numbers import blanked
from ...messages import tr
from ...runtime.run import Run
from ..crs import declared_crs
from .columns import coordinate_columns, wkt_column
from .layer import Layer, Source
from .shapes import layer_from_geometries, layer_from_wkt
from .table import located_layer


def read_frame(frame: Any, source: Source, select: FieldChoice | None, run: Run) -> Layer:
    """Read a GeoDataFrame, or a DataFrame with coordinate columns."""
    if not hasattr(frame, "columns") or not hasattr(frame, "iloc"):
        raise InputError(
            tr("Expected a path or a GeoDataFrame, but got {kind}.", kind=type(frame).__name__)
        )
    geometry = getattr(frame, "active_geometry_name", None)
    labels = {str(label): label for label in frame.columns if label != geometry}
    pair = None if geometry is not None else coordinate_columns(list(labels), source)
    located_by = (
        [] if geometry is not None else pair[:2] if pair else [str(wkt_column(list(labels)))]
    )
    fields = list(labels)
    if select is not None:
        fields = select([name for name in labels if name not in located_by], others=located_by)
    columns = {name: frame_entries(frame[labels[name]]) for name in fields}
    if geometry is not None:
        crs = declared_crs(frame.crs, source.crs, run)
        return layer_from_geometries(frame.geometry.to_numpy(), columns, crs)
    rows = np.arange(1, len(frame) + 1)
    if pair is None:
        texts = frame_entries(frame[labels[located_by[0]]])
        return layer_from_wkt(texts, columns, rows, source, source.decimal)
    places = {name: frame_entries(frame[labels[name]]) for name in pair[:2]}
    return located_layer(places, pair, columns, rows, source, source.decimal, run)


def frame_entries(series: Any) -> np.ndarray:
    """A column as numbers, or as objects with None in the gaps."""
    if isinstance(series.dtype, np.dtype) and series.dtype.kind in "fiub":
        return series.to_numpy()
    return blanked(series.astype(object).to_numpy(), series.isna().to_numpy())
