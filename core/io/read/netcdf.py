"""The dimensions and coordinates of a NetCDF variable, which rasterio does not tell."""

from __future__ import annotations

from threading import Lock
from typing import Any, NamedTuple

import numpy as np

from ...errors import InputError
from ...jobs.front_end import Variable
from ...jobs.inputs.netcdf import are_degrees, axis_of
from ...messages import tr
from .archive import File
from .layer import reading

_LIBRARY = Lock()  # it is not safe for threads


class Coordinates(NamedTuple):
    """Where a variable's cells lie."""

    dimensions: list[Variable]  # without values, if the file has none for one
    lon_lat: list[Variable]  # none, or the two variables that give each cell's own place


def coordinates_of(file: File, path: str) -> Coordinates:
    """Describe the variable of that name, which may begin with those of its groups."""
    import netCDF4

    content = file.content() if file.is_packed else None
    name = "packed" if file.is_packed else file.gdal_address()
    with _LIBRARY, reading(file.source.path), netCDF4.Dataset(name, memory=content) as dataset:
        variable = _found(dataset, path)
        dimensions = [_variable(each.name, each.group(), each.size) for each in variable.get_dims()]
        own, group = variable.dimensions[-2:], variable.group()
        names = str(getattr(variable, "coordinates", "")).split()
        lon_lat = _lon_lat([_variable(name, group, *variable.shape[-2:]) for name in names])
        for dimension in () if any(map(axis_of, dimensions)) else own:
            along = [
                name for name, each in group.variables.items() if each.dimensions == (dimension,)
            ]
            size = variable.shape[variable.dimensions.index(dimension)]
            if {"X", "Y"} <= {axis_of(_variable(name, group, size)) for name in along}:
                raise not_a_grid(file)
    return Coordinates(dimensions, lon_lat)


def not_a_grid(file: File) -> InputError:
    """Refuse what the CF conventions call a discrete sampling geometry."""
    return InputError(
        tr("{path} holds stations, profiles or tracks, not a grid. Save them as a table with a row "
           "for each measurement.", path=file.source.path)
    )  # fmt: skip


def _lon_lat(variables: list[Variable]) -> list[Variable]:
    found = [
        each for axis in "XY" for each in variables if each.values.size and axis_of(each) == axis
    ]
    return found if len(found) == 2 and are_degrees(found) else []


def _found(group: Any, path: str) -> Any:
    """GDAL leaves out the groups of a file's only variable."""
    try:
        return group[path]
    except IndexError:
        inner = (_found(each, path) for each in group.groups.values())
        return next((each for each in inner if each is not None), None)


def _variable(name: str, group: Any, *shape: int) -> Variable:
    found = group.variables.get(name)
    if found is None or found.shape[-len(shape) :] != shape or np.dtype(found.dtype).kind in "SUO":
        return Variable(name)
    values = found[(0,) * (found.ndim - len(shape))] if found.ndim > len(shape) else found[:]
    attributes = {key: found.getncattr(key) for key in found.ncattrs()}
    return Variable(name, attributes, np.ma.filled(values.astype(float), np.nan))
