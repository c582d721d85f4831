"""The options' part of a public function's docstring, made from the table."""

from __future__ import annotations

import inspect
import textwrap
from collections.abc import Callable
from typing import Any, TypeVar

from .declaration import Kind, Option
from .request import options_of

Function = TypeVar("Function", bound=Callable[..., Any])

_PLACE = "{options}"
# The type and the text of options that take more in Python than the table can say.
_IN_PYTHON = {
    "points": (
        "path or GeoDataFrame",
        "The measurements: points, lines, a table with coordinate columns, a raster or a LAS file.",
    ),
    "model": (
        "Model or path",
        "A fitted model, or its file.",
    ),
    "where": (
        "mapping of str to a value or a list of values",
        'The rows to use, such as {"analyte": "zinc", "year": [2023, 2024]}.',
    ),
    "crs": (
        "str, int or pyproj.CRS",
        'The CRS of the coordinates, such as "EPSG:4326", if the layer\'s own is missing or wrong.',
    ),
    "extent": (
        "sequence of 4 float",
        "Xmin, ymin, xmax and ymax of the raster, in its own CRS or else in that of the points.",
    ),
    "output_crs": (
        "str, int or pyproj.CRS",
        "The CRS of the rasters. If not set, that of the points, or their UTM zone if they are "
        "in degrees and `cell_size` has a unit.",
    ),
    "mask": (
        "path or GeoDataFrame",
        "Polygons, closed lines or a raster's valid cells, outside which cells are left blank.",
    ),
    "within": (
        "path, GeoDataFrame or shapely geometry",
        "Polygons, such as a lake. Values are related by paths inside them, and there is no "
        "prediction outside.",
    ),
    "barriers": (
        "path, GeoDataFrame or shapely geometry",
        "Lines or polygons, such as faults. Values are related by paths that go round them.",
    ),
    "secondary_layer": (
        "(path or GeoDataFrame, str), or a list of such pairs",
        "A secondary variable from other points, such as a sensor's readings: the layer, in any "
        "CRS, and its field.",
    ),
    "at": (
        "path or GeoDataFrame",
        "Points to predict at, in place of a grid. `output` may then be left out.",
    ),
    "covariate_raster": (
        "mapping of str to path",
        "A raster for each covariate, by its name, in any CRS and resolution.",
    ),
    "covariate_stack": (
        "path, or a sequence of them",
        "Rasters, or folders of them, of which every band is a covariate.",
    ),
    "covariate_band": (
        "mapping of str to str or int",
        "The name or number of each one's band. If not set, the band that has its name.",
    ),
    "at_time": (
        "date, number, str, or a sequence of them",
        'The times to predict at. Text may be a range, as in "2024-06-01/2024-06-30/1d". If not '
        "set, those of the targets, or else a few that span the data.",
    ),
    "client": (
        "distributed.Client",
        "A Dask cluster to share the work with.",
    ),
}


def documents_options(job: str) -> Callable[[Function], Function]:
    """Return a decorator that fills a docstring's `{options}` with the parameters it leaves out."""

    def decorate(function: Function) -> Function:
        text = inspect.getdoc(function) or ""
        table = {e.name: e for e in options_of(job)}
        entries = [
            _entry(table[name], parameter, job)
            for name, parameter in inspect.signature(function).parameters.items()
            if name in table and f"\n{name} : " not in text
        ]
        function.__doc__ = text.replace(_PLACE, "\n".join(entries))
        return function

    return decorate


def _entry(entry: Option, parameter: inspect.Parameter, job: str) -> str:
    kind = str(parameter.annotation).removesuffix(" | None").replace(" | ", " or ")
    if entry.choices:
        kind = "list of " * entry.many + "{" + ", ".join(map(repr, entry.choices)) + "}"
    text = entry.described(job)
    if entry.kind in (Kind.LENGTH, Kind.CELL_SIZE):
        text += ' Text may name a unit, as in "150km".'
    kind, text = _IN_PYTHON.get(entry.name, (kind, text))
    lines = textwrap.wrap(text, 88, initial_indent="    ", subsequent_indent="    ")
    if parameter.default is not parameter.empty:
        kind += ", optional" if parameter.default is None else f", default {parameter.default!r}"
    return "\n".join([f"{entry.name} : {kind}", *lines])
