"""The numbers in a layer's fields, as its table spells them."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ...jobs.front_end import FieldFinder
from ...jobs.inputs.fields import geometry_fields, only
from ...jobs.inputs.limits import read_limits, with_plain_limits
from .arrow import FIRST_FEATURES
from .layer import Layer
from .locations import numbers_of
from .shapes import axes_of, vertices_of


def numbers_first(
    column: Any, name: str, may_have_limits: bool, decimal: str | None, given: str | None
) -> Any:
    """Read numbers with the table's decimal mark; other text stays, to be reported."""
    read = partial(numbers_of, name=name, decimal=decimal, given=given)
    numbers, sides = read_limits(column, read) if may_have_limits else (read(column), None)
    if sides is not None:
        return with_plain_limits(column, numbers, sides)
    unread = np.isnan(numbers)
    return (
        np.where(unread, column, numbers) if column.dtype.kind == "O" and unread.any() else numbers
    )


def target_fields(layer: Layer, find: FieldFinder) -> dict[str, np.ndarray]:
    """Some columns of a layer that was read with all its attributes, or its points' Z or M."""
    axes = "" if layer.geometries is None else axes_of(layer.geometries[:FIRST_FEATURES])
    geometry, columns = geometry_fields(list(layer.columns), axes), {}
    for name, own in find([*layer.columns, *geometry]).items():
        if own in geometry:
            column = vertices_of(layer.geometries, only(geometry, [own])).ordinates[own]
        elif hasattr(column := layer.columns[own], "to_pylist"):
            column = np.array(column.to_pylist(), dtype=object)
        columns[name] = column
    return columns
