"""Points from any supported source. A new format is one reader and one line here."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...jobs.front_end import FieldChoice
from ...jobs.inputs.limits import read_limits, with_plain_limits
from ...messages import option, tr
from ...runtime.run import Run
from .frame import read_frame
from .layer import Layer, Source, require_file
from .parquet import read_parquet
from .raster import read_raster_points
from .table import numbers_of
from .text_table import read_text_table
from .vector import read_vector
from .workbook import read_workbook

_TEXT = (".csv", ".tsv", ".tab", ".txt", ".xyz", ".dat", ".gz", "")
_READERS = {  # GDAL's vector drivers are tried on anything else
    **dict.fromkeys(_TEXT, read_text_table),
    **dict.fromkeys((".xlsx", ".xlsm"), read_workbook),
    **dict.fromkeys((".parquet", ".geoparquet"), read_parquet),
    **dict.fromkeys((".tif", ".tiff"), read_raster_points),
}


def is_vector_file(data: object) -> bool:
    """Whether it is a path that GDAL's vector drivers will be asked to read."""
    return isinstance(data, Path) and data.suffix.lower() not in _READERS


def read_layer(source: Source, select: FieldChoice | None, run: Run) -> Layer:
    """The points of a source, with the fields that `select` chooses, or else all."""
    path = source.path
    if path is None:
        return read_frame(source.data, source, select, run)
    require_file(path)
    if path.suffix.lower() in (".xls", ".ods"):
        raise InputError(tr("{path} cannot be read. Save it as .xlsx or CSV.", path=path))
    return _READERS.get(path.suffix.lower(), read_vector)(path, source, select, run)


def measured_columns(layer: Layer) -> dict[str, np.ndarray]:
    """The columns of a layer that was read with a choice of fields."""
    return {
        name: _numbers_first(layer, name, may_have_limits=index == 0)  # the values come first
        for index, name in enumerate(layer.columns)
    }


def covariate_fields(layer: Layer, names: Sequence[str]) -> dict[str, np.ndarray]:
    """These columns of a layer that was read with all its attributes."""
    columns = {}
    for name in names:
        alike = [own for own in layer.columns if own.strip().casefold() == name.strip().casefold()]
        if not alike:
            raise InputError(
                tr("The targets have no field '{name}', which the model needs as a covariate. Add "
                   "it, or give a raster in {option}.",
                   name=name, option=option("covariate_raster"))
            )  # fmt: skip
        column = layer.columns[name if name in alike else alike[0]]
        if hasattr(column, "to_pylist"):
            column = np.array(column.to_pylist(), dtype=object)
        columns[name] = _numbers_first(replace(layer, columns={name: column}), name)
    return columns


def _numbers_first(layer: Layer, name: str, may_have_limits: bool = False) -> np.ndarray:
    """Read numbers with the table's decimal mark; other text stays, to be reported."""
    column, read = layer.columns[name], partial(numbers_of, name=name, decimal=layer.decimal)
    numbers, sides = read_limits(column, read) if may_have_limits else (read(column), None)
    if sides is not None:
        return with_plain_limits(column, numbers, sides)
    unread = np.isnan(numbers)
    return (
        np.where(unread, column, numbers) if column.dtype.kind == "O" and unread.any() else numbers
    )
