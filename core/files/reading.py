"""Points from any supported source. A new format is one reader and one line here."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..messages import option, tr
from ..run import Run
from ..workflow.points import RawPoints
from ..workflow.wording import find_field, listing
from .frames import read_frame, read_parquet
from .layer import Layer, Select, Source, require_file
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


def read_layer(source: Source, select: Select | None, run: Run) -> Layer:
    """The points of a source, with the fields that `select` chooses, or else all."""
    path = source.path
    if path is None:
        return read_frame(source.data, source, select, run)
    require_file(path)
    if path.suffix.lower() in (".xls", ".ods"):
        raise InputError(tr("{path} cannot be read. Save it as .xlsx or CSV.", path=path))
    return _READERS.get(path.suffix.lower(), read_vector)(path, source, select, run)


def read_points(
    source: Source,
    field: str | None,
    run: Run,
    *,
    covariates: Sequence[str] = (),
    error_field: str | None = None,
) -> tuple[RawPoints, Layer]:
    """The measurements to clean, and the layer they came from. A sole field needs no name."""
    found: dict[str, str] = {}

    def select(fields: list[str]) -> list[str]:
        value = _only_field(fields) if field is None else find_field(field, fields)
        found.update({name: find_field(name, fields, "covariate") for name in covariates})
        if value in found.values():
            raise InputError(
                tr("{name} cannot explain itself. Take it out of {option}.",
                   name=value, option=option("covariate"))
            )  # fmt: skip
        if error_field is not None:
            found[error_field] = find_field(error_field, fields, "error_field")
        return list(dict.fromkeys([value, *found.values()]))

    layer = read_layer(source, select, run)
    if not len(layer.rows):
        return RawPoints(layer.coordinates, np.empty(0)), layer
    name = next(iter(layer.columns))
    extra = {wanted: _numbers_first(layer, actual) for wanted, actual in found.items()}
    raw = RawPoints(
        layer.coordinates,
        _numbers_first(layer, name),
        layer.crs,
        name,
        layer.rows,
        {wanted: extra[wanted] for wanted in covariates if wanted in extra},
        extra.get(error_field or ""),
    )
    return raw, layer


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


def _only_field(fields: list[str]) -> str:
    if len(fields) == 1:
        return fields[0]
    if not fields:
        raise InputError(tr("The points have no attributes. Add a field with the measurements."))
    raise InputError(
        tr("Set {option} to one of: {fields}.", option=option("field"), fields=listing(fields, 60))
    )


def _numbers_first(layer: Layer, name: str) -> np.ndarray:
    """Read numbers with the table's decimal mark; other text stays, to be reported."""
    column = layer.columns[name]
    numbers = numbers_of(column, name, layer.decimal)
    unread = np.isnan(numbers)
    return (
        np.where(unread, column, numbers) if column.dtype.kind == "O" and unread.any() else numbers
    )
