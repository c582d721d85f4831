"""The numbers in a layer's fields, as its table spells them."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from ...errors import InputError
from ...jobs.inputs.fields import geometry_fields, only
from ...jobs.inputs.limits import read_limits, with_plain_limits
from ...jobs.inputs.wording import field_meant
from ...messages import option, tr
from .layer import Layer
from .locations import numbers_of
from .shapes import axes_of, vertices_of


def numbers_first(column: Any, name: str, may_have_limits: bool, decimal: str | None) -> Any:
    """Read numbers with the table's decimal mark; other text stays, to be reported."""
    read = partial(numbers_of, name=name, decimal=decimal)
    numbers, sides = read_limits(column, read) if may_have_limits else (read(column), None)
    if sides is not None:
        return with_plain_limits(column, numbers, sides)
    unread = np.isnan(numbers)
    return (
        np.where(unread, column, numbers) if column.dtype.kind == "O" and unread.any() else numbers
    )


def covariate_fields(layer: Layer, names: Sequence[str]) -> dict[str, np.ndarray]:
    """These columns of a layer that was read with all its attributes, or its points' Z or M."""
    axes = "" if layer.geometries is None or not names else axes_of(layer.geometries)
    geometry, columns = geometry_fields(list(layer.columns), axes), {}
    for name in names:
        own = field_meant(name, [*layer.columns, *geometry])
        if own is None:
            raise InputError(
                tr("The targets have no field '{name}', which the model needs as a covariate. Add "
                   "it, or give a raster in {option}.",
                   name=name, option=option("covariate_raster"))
            )  # fmt: skip
        if own in geometry:
            column = vertices_of(layer.geometries, only(geometry, [own])).ordinates[own]
        elif hasattr(column := layer.columns[own], "to_pylist"):
            column = np.array(column.to_pylist(), dtype=object)
        columns[name] = numbers_first(column, name, False, layer.decimal)
    return columns
