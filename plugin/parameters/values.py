"""An option's value, from the parameter that `definitions.py` made for it."""

from __future__ import annotations

import re
from typing import Any

from ...core.errors import InputError
from ...core.messages import option, tr
from ...core.options.combinations import check_both, check_either
from ...core.options.declaration import LAYERS, Kind, Length, Option
from ..call import Call
from .definitions import (
    AZIMUTH,
    GEOMETRY_Z,
    IN_METRES,
    LAYER_FIELDS,
    MASK_RASTER,
    ORDINATE,
    ORDINATES,
    UNIT,
    UNITS,
    choices_of,
    parameter_name,
)

_LIST_SEPARATOR = re.compile(r",?\s+|;")  # a comma between digits could be a decimal mark
# As in QGIS's `parameterAs...`.
_READ_AS = {
    Kind.NUMBER: "Double",
    Kind.LENGTH: "Double",
    Kind.CELL_SIZE: "Double",
    Kind.WHOLE: "Int",
    Kind.SWITCH: "Boolean",
    Kind.TEXT: "String",
    Kind.FIELD: "String",
    Kind.CRS: "Crs",
    Kind.MODEL: "File",
}


def value_of(entry: Option, call: Call) -> Any:
    """Return an option's value from its parameters, or None if it is not set."""
    if entry.kind is Kind.ANISOTROPY:
        return _anisotropy(call.read("Double", AZIMUTH), call.read("Double", "ANISOTROPY"))
    if entry.kind is Kind.LAYER_FIELDS:
        return _layer_fields(entry, call)
    value = _own_value(entry, call)
    if entry.name == "field" and (axis := ORDINATES[call.read("Enum", ORDINATE) or 0]):
        return _instead(value, entry, _ordinate_field(axis, entry, call), ORDINATE)
    if entry.name == "z" and call.read("Boolean", GEOMETRY_Z):
        return _instead(value, entry, _ordinate_field("Z", entry, call), GEOMETRY_Z)
    if entry.kind is Kind.MASK and call.is_set(MASK_RASTER):
        return _instead(value, entry, call.layer("RasterLayer", MASK_RASTER), MASK_RASTER)
    if entry.kind is Kind.CELL_SIZE and value is not None and call.read("Boolean", IN_METRES):
        return _in_metres(value, call)
    unit = UNITS[call.read("Enum", UNIT) or 0] if entry.kind is Kind.LENGTH else None
    if unit is None or value is None:
        return value
    return [Length(each, unit) for each in value] if entry.many else Length(value, unit)


def _in_metres(size: float, call: Call) -> Length:
    points = call.layer("Source", "INPUT")
    if points is not None and not points.sourceCrs().isValid() and not call.is_set("CRS"):
        raise InputError(
            tr("The points have no CRS, so a cell size in metres cannot be applied. Under the "
               "advanced parameters, set {crs}, or untick {metres}.",
               crs=option("crs"), metres=option(IN_METRES.lower()))
        )  # fmt: skip
    return Length(size, "m")


def _instead(own: Any, entry: Option, value: Any, companion: str) -> Any:
    check_either(**{entry.name: own, companion.lower(): value})
    return value


def _ordinate_field(axis: str, entry: Option, call: Call) -> str:
    from ..io.features import ordinate_fields  # which needs NumPy

    for name, own in ordinate_fields(call.layer("Source", "INPUT")).items():
        if own == axis:
            return name
    raise InputError(
        tr("The geometries have no {axis}. Choose a field in {option}.",
           axis=axis, option=option(entry.name))
    )  # fmt: skip


def _own_value(entry: Option, call: Call) -> Any:
    kind = entry.kind
    name = parameter_name(entry)
    # `Layers` reads these kinds itself, once it knows the points.
    if kind in (Kind.EXTENT, Kind.NAMED_RASTERS, Kind.STACKS) or not call.is_set(name):
        return None
    if kind in LAYERS:
        return call.layer("RasterLayer" if kind is Kind.RASTER else "Source", name)
    if kind is Kind.CHOICE:
        numbers = call.read("Enums", name) if entry.many else [call.read("Enum", name)]
        values = [choices_of(entry)[number] for number in numbers]
        return values if entry.many else values[0]
    if kind is Kind.BOUNDS:
        return _LIST_SEPARATOR.split(call.read("String", name).strip())
    if not entry.many:
        return call.read(_READ_AS[kind], name)
    if kind is Kind.FIELD:
        return _fields(name, call)
    text = call.read("String", name)
    if kind is Kind.SLICES:
        return text
    if kind in (Kind.TEXT, Kind.PAIRS):
        return [word.strip() for word in text.split(";") if word.strip()]
    return _numbers(text, entry)


def _fields(name: str, call: Call) -> list[str] | None:
    renamed = hasattr(call.algorithm, "parameterAsStrings")  # in QGIS 3.32
    return call.read("Strings" if renamed else "Fields", name)


def _layer_fields(entry: Option, call: Call) -> list[tuple[Any, str]]:
    layer = call.layer("Source", parameter_name(entry))
    fields = _fields(LAYER_FIELDS, call) or []
    check_both(secondary_layer=layer, secondary_layer_fields=fields or None)
    return [(layer, name) for name in fields]


def _numbers(text: str, entry: Option) -> list[float]:
    try:
        return [float(word) for word in _LIST_SEPARATOR.split(text) if word]
    except ValueError:
        raise InputError(
            tr("{option} is '{text}'. Give numbers with a decimal point, separated by spaces.",
               option=option(entry.name), text=text)
        ) from None  # fmt: skip


def _anisotropy(azimuth: float | None, ratio: float | None) -> tuple[float, float] | None:
    if ratio != 1:  # which turns anisotropy off, and so needs no direction
        check_both(anisotropy=ratio, anisotropy_azimuth=azimuth)
    return None if ratio is None else (azimuth or 0.0, ratio)
