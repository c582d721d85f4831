"""Coordinate reference systems, through pyproj."""

from __future__ import annotations

import math
import warnings
from typing import Any

import numpy as np

from ..errors import InputError
from ..geometry.crs import SHORT_UNITS, Crs, Reprojection
from ..jobs.inputs.wording import (
    are_both_known,
    no_reprojection,
    unsupported_crs,
    warn_of_replaced_crs,
)
from ..messages import tr
from ..runtime.run import Run


def parse_crs(definition: Any) -> Crs:
    """Return the CRS of an EPSG code, WKT, a PROJ string or a CRS object. None means unknown."""
    if isinstance(definition, Crs):
        return definition
    if definition is None or (isinstance(definition, str) and not definition):
        return Crs()
    crs = _horizontal(definition)
    if crs.name.lower().startswith("undefined"):  # GeoPackage's way to say "none"
        return Crs()
    axis = crs.axis_info[0]
    in_degrees = math.isclose(axis.unit_conversion_factor, math.radians(1))
    if crs.is_geocentric or crs.is_vertical or (crs.is_geographic and not in_degrees):
        raise unsupported_crs(crs.name)
    unit = "m" if crs.is_geographic else SHORT_UNITS.get(axis.unit_name, axis.unit_name)
    return Crs(crs.to_wkt(), crs.is_geographic, unit, _area(crs))


def declared_crs(own: Any, given: Any, run: Run) -> Crs:
    """Return the CRS that the user gave, or else the file's own."""
    if given is None:
        return parse_crs(own)
    crs = parse_crs(given)
    original = parse_crs(own)
    if original.wkt and crs.wkt and not _equivalent(crs, original):
        warn_of_replaced_crs(_horizontal(original.wkt).name, _horizontal(crs.wkt).name, run)
    return crs


def reprojection(source: Crs, target: Crs, what: str, run: Run) -> Reprojection | None:
    """Return a function that moves coordinates between two CRSs, or None if they can stay."""
    if not are_both_known(source, target, what, run) or _equivalent(source, target):
        return None
    from pyproj import Transformer
    from pyproj.exceptions import ProjError

    try:
        transformer = Transformer.from_crs(source.wkt, target.wkt, always_xy=True)
    except ProjError as error:
        raise no_reprojection(what) from error
    return lambda points: np.column_stack(transformer.transform(*points.T.copy()))


def grid_mapping(crs: Crs) -> dict[str, Any]:
    """Return the attributes of the CF conventions that describe a CRS, or none if they cannot."""
    with warnings.catch_warnings(record=True) as losses:
        warnings.simplefilter("always", UserWarning)
        attributes = _horizontal(crs.wkt).to_cf() if crs.wkt else {}
    is_whole = not any(loss.category is UserWarning for loss in losses)
    return {name: value for name, value in attributes.items() if is_whole and value is not None}


def _area(crs: Any) -> tuple[float, ...] | None:
    """Return the CRS's area of use, in its own coordinates."""
    from pyproj import Transformer
    from pyproj.exceptions import ProjError

    if crs.area_of_use is None or crs.is_geographic:
        return None if crs.area_of_use is None else tuple(crs.area_of_use.bounds)
    try:
        project = Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True)
        return tuple(project.transform_bounds(*crs.area_of_use.bounds))
    except ProjError:
        return None


def _equivalent(first: Crs, second: Crs) -> bool:
    if first.wkt == second.wkt:
        return True
    return _horizontal(first.wkt).equals(_horizontal(second.wkt), ignore_axis_order=True)


def _horizontal(definition: Any) -> Any:
    import pyproj

    try:
        crs = pyproj.CRS.from_user_input(definition)
    except pyproj.exceptions.CRSError as error:
        raise InputError(
            tr("'{text}' is not a known CRS. Give an EPSG code such as EPSG:4326, or WKT.",
               text=str(definition)[:80])
        ) from error  # fmt: skip
    return crs.sub_crs_list[0] if crs.is_compound else crs
