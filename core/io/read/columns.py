"""Finding a table's coordinate columns by their usual names."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from ...errors import InputError
from ...jobs.inputs.wording import find_field
from ...messages import listing, tr
from ..crs import parse_crs
from .layer import Source


class CoordinateColumns(NamedTuple):
    """The names of two columns, and whether they claim to be degrees."""

    x: str
    y: str
    degrees: bool


_LONGITUDE = r"(gps|decimal|dd)?(lon|long|lng|longitude?)(dd|deg|degrees?|wgs84|e)?"
_LATITUDE = r"(gps|decimal|dd)?(lat|latitude?)(dd|deg|degrees?|wgs84|n)?"
_AXIS = "(coord|coords|coordinate|point|pos|utm|gps)?{}(coord|coords|coordinate|pos|utm|m|km|ft)?"
_USUAL = (  # in order of preference
    ("x", "y", False),
    (_LONGITUDE, _LATITUDE, True),
    (r"(utm)?(eastings?|east)(m|ft)?|utme", r"(utm)?(northings?|north)(m|ft)?|utmn", False),
    (_AXIS.format("x"), _AXIS.format("y"), False),
    ("rechtswert|este|leste", "hochwert|norte", False),
)
_WKT_NAMES = ("wkt", "geometry", "geom", "thegeom", "wktgeom")


def usual_pairs(names: Sequence[str]) -> list[CoordinateColumns]:
    """Every pair of columns that is named like coordinates."""
    pairs = []
    for x_pattern, y_pattern, degrees in _USUAL:
        x, y = _first_like(x_pattern, names), _first_like(y_pattern, names)
        if x is not None and y is not None:
            pairs.append(CoordinateColumns(x, y, degrees))
    return pairs


def wkt_column(names: Sequence[str]) -> str | None:
    """The column named like geometries in text form, as GIS programs export them."""
    return _first_like("|".join(_WKT_NAMES), names)


def names_a_location(names: Sequence[str], source: Source) -> bool:
    """Whether a row of cells could be the header."""
    folded = {name.strip().casefold() for name in names}
    for pair in ((source.x, source.y), source.likely_columns):
        if pair and all(name and name.strip().casefold() in folded for name in pair):
            return True
    return bool(usual_pairs(names)) or (len(names) > 1 and wkt_column(names) is not None)


def coordinate_columns(names: list[str], source: Source) -> CoordinateColumns | None:
    """The columns to take the location from; None if it is in a WKT column."""
    if source.x is not None and source.y is not None:
        x = find_field(source.x, names, source.prefix + "x")
        return _pair(x, find_field(source.y, names, source.prefix + "y"), source)
    if source.likely_columns and set(source.likely_columns) <= set(names):
        return _pair(*source.likely_columns, source)
    pairs = usual_pairs(names)
    if len(pairs) > 1 and source.crs is not None:
        geographic = parse_crs(source.crs).geographic
        pairs.sort(key=lambda pair: pair.degrees != geographic)
    if pairs or wkt_column(names):
        return pairs[0] if pairs else None
    raise InputError(
        tr("No columns are named like coordinates. Set {x} and {y} to two of: {names}.",
           x=source.option("x"), y=source.option("y"), names=listing(names, 60))
    )  # fmt: skip


def _pair(x: str, y: str, source: Source) -> CoordinateColumns:
    if x == y:
        raise InputError(
            tr("{x} and {y} name the same column.", x=source.option("x"), y=source.option("y"))
        )
    return CoordinateColumns(x, y, any(pair.degrees for pair in usual_pairs([x, y])))


def is_reversed(pair: CoordinateColumns) -> bool:
    """Whether X was set to the column named latitude."""
    return pair.degrees and _first_like(_LATITUDE, [pair.x]) is not None


def _first_like(pattern: str, names: Sequence[str]) -> str | None:
    return next((name for name in names if re.fullmatch(pattern, _bare(name))), None)


def _bare(name: str) -> str:
    """Without a unit in brackets, punctuation or capitals."""
    return re.sub(r"\(.*\)|\[.*\]|[\W_]", "", name[:80].casefold())
