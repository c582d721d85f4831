"""An option's value, from the parameter that `definitions.py` made for it."""

from __future__ import annotations

import re
from typing import Any

from ...core.errors import InputError
from ...core.messages import option, tr
from ...core.options.declaration import Kind, Option
from ..call import Call
from .definitions import AZIMUTH, choices_of, parameter_name

_LIST_SEPARATOR = re.compile(r",?\s+|;")  # a comma between digits could be a decimal mark
# As in QGIS's `parameterAs...`.
_READ_AS = {
    Kind.NUMBER: "Double",
    Kind.CELL_SIZE: "Double",
    Kind.WHOLE: "Int",
    Kind.SWITCH: "Boolean",
    Kind.TEXT: "String",
    Kind.FIELD: "String",
    Kind.CRS: "Crs",
    Kind.MODEL: "File",
}


def value_of(entry: Option, call: Call) -> Any:
    """None if it is not set."""
    kind, name = entry.kind, parameter_name(entry)
    if kind is Kind.ANISOTROPY:
        return _anisotropy(call.read("Double", AZIMUTH), call.read("Double", name))
    # `Layers` reads these two kinds itself, once it knows the points.
    if kind in (Kind.EXTENT, Kind.NAMED_RASTERS) or not call.is_set(name):
        return None
    if kind in (Kind.POINTS, Kind.POLYGONS, Kind.RASTER):
        return call.layer("RasterLayer" if kind is Kind.RASTER else "Source", name)
    if kind is Kind.CHOICE:
        numbers = call.read("Enums", name) if entry.many else [call.read("Enum", name)]
        values = [choices_of(entry)[number] for number in numbers]
        return values if entry.many else values[0]
    if kind is Kind.BOUNDS:
        return _LIST_SEPARATOR.split(call.read("String", name).strip())
    if not entry.many:
        return call.read(_READ_AS[kind], name)
    if kind is Kind.FIELD:  # QGIS 3.32 renamed the method that reads them
        renamed = hasattr(call.algorithm, "parameterAsStrings")
        return call.read("Strings" if renamed else "Fields", name)
    text = call.read("String", name)
    if kind is Kind.TEXT:
        return [word.strip() for word in text.split(";") if word.strip()]
    return _numbers(text, entry)


def _numbers(text: str, entry: Option) -> list[float]:
    try:
        return [float(word) for word in _LIST_SEPARATOR.split(text) if word]
    except ValueError:
        raise InputError(
            tr("{option} is '{text}'. Give numbers with a decimal point, separated by spaces.",
               option=option(entry.name), text=text)
        ) from None  # fmt: skip


def _anisotropy(azimuth: float | None, ratio: float | None) -> tuple[float, float] | None:
    if azimuth is None and ratio is None:
        return None
    if ratio is None or (azimuth is None and ratio != 1):
        raise InputError(
            tr("Set both {x} and {y}, or neither.",
               x=option("anisotropy"), y=option("anisotropy_azimuth"))
        )  # fmt: skip
    return azimuth or 0.0, ratio
