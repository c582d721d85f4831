"""Finding a table's coordinate columns by their usual names."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from ....errors import InputError
from ....jobs.inputs.numbers import is_blank, plain_numbers
from ....jobs.names import find_field, is_counter, without_unit, words_of
from ....messages import listing, tr
from ...crs import parse_crs
from ..layer import Source
from .cells import EASTING_LETTERS, NORTHING_LETTERS


class Axis(NamedTuple):
    """The column of one coordinate, and any others that hold the rest of its angle."""

    name: str
    minutes: str | None = None
    seconds: str | None = None
    hemisphere: str | None = None


class CoordinateColumns(NamedTuple):
    """Two axes, and whether their names claim that they are degrees."""

    x: Axis
    y: Axis
    degrees: bool

    @property
    def names(self) -> list[str]:
        """Return the name of every column that the two axes use."""
        return [name for name in (*self.x, *self.y) if name is not None]


_Pair = tuple[str, str, bool]  # the names of x and y, and whether they are degrees

_LONGITUDE = r"(gps|decimal|dd)?(lon|long|lng|longitude?)(d|dd|deg|degrees?|wgs84|e)?"
_LATITUDE = r"(gps|decimal|dd)?(lat|latitude?)(d|dd|deg|degrees?|wgs84|n)?"
_AXIS = (
    "(coord|coords|coordinate|point|pos|utm|gps)?{}"
    "(coord|coords|coordinate|pos|loc|location|utm|m|km|ft)?"
)
_USUAL = (  # in order of preference
    ("x", "y", False),
    (_LONGITUDE, _LATITUDE, True),
    (r"(utm)?(eastings?|east)(m|ft)?|utme", r"(utm)?(northings?|north)(m|ft)?|utmn", False),
    (_AXIS.format("x"), _AXIS.format("y"), False),
    ("rechtswert|este|leste", "hochwert|norte", False),
)
# Within longer names, such as station_longitude_deg, these words count if the rest is the same.
_WITHIN = (
    (r"longitude?|\b(lon|long|lng)\b", r"latitude?|\blat\b", True),
    ("eastings?", "northings?", False),
)
_NO_PLACE = (
    r"\b(err|error|sd|std|sigma|accuracy|uncertainty|precision|min|max|sec|offset|dir|ref)\b"
)
_HEMISPHERE = r"\b([nsew]|north|south|east|west)\b"
_WKT_NAMES = "wkt|geometry|geom|thegeom|wktgeom"


def wkt_column(names: Sequence[str]) -> str | None:
    """Return the column named like geometries in text form, as GIS programs export them."""
    return next(iter(_like(_WKT_NAMES, names)), None)


def names_a_location(names: Sequence[str], source: Source) -> bool:
    """Return whether a row of cells could be the header."""
    names = [name for name in names if not name[:1].isdigit()]
    folded = {name.strip().casefold() for name in names}
    for pair in ((source.x, source.y), source.likely_columns):
        if pair and all(name and name.strip().casefold() in folded for name in pair):
            return True
    return len(names) > 1 and bool(usual_pairs(names) or wkt_column(names) or _long_pairs(names))


def puts_north_first(text: str) -> bool:
    """Return whether a line names latitude before longitude, or northing before easting."""
    words = " ".join(words_of(text))
    spans = ((re.search(x, words), re.search(y, words)) for x, y, _ in _WITHIN)
    return any(east and north and north.start() < east.start() for east, north in spans)


def coordinate_columns(
    first: Mapping[str, Sequence[str]], source: Source, aliases: Mapping[str, str] | None = None
) -> CoordinateColumns | None:
    """Return the coordinate columns, given each column's first cells. None means a WKT column."""
    pair = _given_pair(list(first), source, aliases) or _found_pair(first, source)
    if pair is None:
        return None
    x, y = (_axis(name, first) for name in pair[:2])
    if None in (x.hemisphere, y.hemisphere):  # one such column alone may mean anything
        x, y = x._replace(hemisphere=None), y._replace(hemisphere=None)
    return CoordinateColumns(x, y, pair[2])


def is_reversed(pair: CoordinateColumns) -> bool:
    """Return whether X was set to the column named latitude."""
    return pair.degrees and _says(_WITHIN[0][1], _LATITUDE, pair.x.name)


def hemisphere_in(name: str) -> str:
    """Return "W" or "S" for a column that is named like "Longitude (°W)", or else ""."""
    found = {"w": "W", "west": "W", "s": "S", "south": "S"}
    letters = [found.get(word, "") for word in words_of(name) if re.fullmatch(_HEMISPHERE, word)]
    return letters[0] if len(letters) == 1 else ""  # "Latitude (N/S)" says neither


def _given_pair(
    names: list[str], source: Source, aliases: Mapping[str, str] | None
) -> _Pair | None:
    if source.x is not None and source.y is not None:
        x = find_field(source.x, names, source.prefix + "x", aliases)
        y = find_field(source.y, names, source.prefix + "y", aliases)
    elif source.likely_columns and set(source.likely_columns) <= set(names):
        x, y = source.likely_columns
    else:
        return None
    if x == y:
        raise InputError(
            tr("{x} and {y} name the same column.", x=source.option("x"), y=source.option("y"))
        )
    axes = zip(_WITHIN[0][:2], (_LONGITUDE, _LATITUDE))
    return x, y, all(_says(*patterns, x) or _says(*patterns, y) for patterns in axes)


def _found_pair(first: Mapping[str, Sequence[str]], source: Source) -> _Pair | None:
    names = list(first)
    numbers = plain_numbers(list(first[names[0]])) if names else None
    # R calls its row numbers X, so a counter is an axis only where nothing else can be.
    pairs = usual_pairs(names[1:]) if numbers is not None and is_counter(numbers) else []
    pairs = pairs or usual_pairs(names)
    if not pairs and wkt_column(names):
        return None
    if not pairs:
        pairs = _long_pairs(names)
        if len({degrees for _, _, degrees in pairs}) < len(pairs):
            raise InputError(
                tr("Several pairs of columns are named like coordinates. Set {x} and {y} to two "
                   "of: {names}.", x=source.option("x"), y=source.option("y"),
                   names=listing([name for pair in pairs for name in pair[:2]], 60))
            )  # fmt: skip
    if len(pairs) > 1 and source.crs is not None:
        geographic = parse_crs(source.crs).geographic
        pairs.sort(key=lambda pair: pair[2] != geographic)
    if pairs:
        return pairs[0]
    raise InputError(
        tr("No columns are named like coordinates. Set {x} and {y} to two of: {names}.",
           x=source.option("x"), y=source.option("y"), names=listing(names, 60))
    )  # fmt: skip


def usual_pairs(names: Sequence[str]) -> list[_Pair]:
    """Return the pairs of names that are usual for x and y, the likeliest first."""
    found = ((_like(x, names), _like(y, names), degrees) for x, y, degrees in _USUAL)
    return [(xs[0], ys[0], degrees) for xs, ys, degrees in found if xs and ys]


def _long_pairs(names: Sequence[str]) -> list[_Pair]:
    pairs = []
    for x_word, y_word, degrees in _WITHIN:
        xs, ys = ({_rest(word, name): name for name in names[::-1]} for word in (x_word, y_word))
        pairs += [(xs[rest], ys[rest], degrees) for rest in xs if rest is not None and rest in ys]
    return pairs


@lru_cache(maxsize=4096)
def _rest(word: str, name: str) -> str | None:
    """Return a name without this word, or None if it lacks the word or is not of a location."""
    words = " ".join(words_of(without_unit(name)))
    if not re.search(word, words) or re.search(_NO_PLACE, words):
        return None
    return "".join(re.sub(_HEMISPHERE, "", re.sub(word, "", words)).split())


def _says(word: str, whole: str, name: str) -> bool:
    return bool(re.search(word, " ".join(words_of(name))) or _like(whole, [name]))


def _axis(name: str, first: Mapping[str, Sequence[str]]) -> Axis:
    """Return a coordinate's column, with any next ones that hold minutes, seconds or hemisphere."""
    names = list(first)
    following = names[names.index(name) + 1 :]
    parts = {}
    if re.search(r"(d|deg|degrees?)$", _bare(name)):
        for part, pattern in (("minutes", "m|mins?|minutes?"), ("seconds", "s|secs?|seconds?")):
            last = [word for word in words_of("".join(following[:1])) if not word.isdigit()][-1:]
            if not last or not re.fullmatch(rf"(lon|long|lat)?({pattern})", last[0]):
                break
            parts[part] = following.pop(0)
    letters = {
        cell.upper() for other in following[:1] for cell in first[other] if not is_blank(cell)
    }
    if letters and any(letters <= set(each) for each in (EASTING_LETTERS, NORTHING_LETTERS)):
        parts["hemisphere"] = following[0]
    return Axis(name, **parts)


def _like(pattern: str, names: Sequence[str]) -> list[str]:
    is_like = re.compile(pattern).fullmatch
    return [name for name in names if is_like(_bare(name))]


@lru_cache(maxsize=4096)
def _bare(name: str) -> str:
    """Return a name without a unit in brackets, punctuation or capitals."""
    return "".join(words_of(without_unit(name[:80])))
