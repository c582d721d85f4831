"""Coordinate reference systems, through QGIS, so that the project's datum choices hold."""

from __future__ import annotations

import math
import os
from contextlib import suppress
from functools import partial
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
from osgeo import gdal, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsLineString,
)
from scipy.io import netcdf_file

from ...core.geometry.crs import SHORT_UNITS, Crs, Reprojection
from ...core.jobs.inputs.wording import (
    are_both_known,
    no_reprojection,
    unsupported_crs,
    warn_of_replaced_crs,
)
from ...core.runtime.run import Run
from ..call import Call
from ..compatibility import PREFERRED_WKT
from .gdal_errors import as_os_errors, close

_LINE_HEADER = 9  # bytes of WKB before a line's coordinates


def from_qgis(crs: QgsCoordinateReferenceSystem) -> Crs:
    """Return a QGIS CRS as the core's."""
    if not crs.isValid():
        return Crs()
    wkt = crs.toWkt(PREFERRED_WKT)
    reference = osr.SpatialReference(wkt)
    name = reference.GetName() or ""
    if name.lower().startswith("undefined"):  # GeoPackage's way to say "none"
        return Crs()
    geographic = bool(reference.IsGeographic())
    in_degrees = math.isclose(reference.GetAngularUnits(), math.radians(1))
    if reference.IsGeocentric() or (geographic and not in_degrees):
        raise unsupported_crs(name)
    unit = "m" if geographic else reference.GetLinearUnitsName()
    return Crs(wkt, geographic, SHORT_UNITS.get(unit, unit), _area(crs))


def to_qgis(crs: Crs) -> QgsCoordinateReferenceSystem:
    """Return the core's CRS as QGIS's, which is invalid if it is unknown."""
    return QgsCoordinateReferenceSystem.fromWkt(crs.wkt)


def grid_mapping(crs: Crs) -> dict[str, Any]:
    """Return the attributes of the CF conventions that describe a CRS, or none if they cannot."""
    reference = osr.SpatialReference(crs.wkt)
    with suppress(OSError), as_os_errors():
        if crs.wkt and hasattr(reference, "ExportToCF1"):  # from GDAL 3.8
            return reference.ExportToCF1() or {}
        if crs.wkt:
            return _as_gdal_writes_it(reference)
    return {}


def _as_gdal_writes_it(reference: Any) -> dict[str, Any]:
    cell = gdal.GetDriverByName("MEM").Create("", 1, 1)
    cell.SetSpatialRef(reference)
    cell.SetGeoTransform((0, 1, 0, 1, 0, -1))
    with TemporaryDirectory() as folder:
        path = os.path.join(folder, "cell.nc")
        close(gdal.GetDriverByName("netCDF").CreateCopy(path, cell))
        with netcdf_file(path, mmap=False) as file:
            described = (each._attributes for each in file.variables.values())
            found: Any = next((each for each in described if "grid_mapping_name" in each), {})
    return {key: each.decode() if isinstance(each, bytes) else each for key, each in found.items()}


def declared_crs(own: QgsCoordinateReferenceSystem, given: Any, run: Run) -> Crs:
    """Return the CRS that the user gave, or else the layer's own."""
    if given is None or not given.isValid():
        return from_qgis(own)
    if own.isValid() and own != given:
        warn_of_replaced_crs(own.description(), given.description(), run)
    return from_qgis(given)


def reprojection(call: Call, source: Crs, target: Crs, what: str, run: Run) -> Reprojection | None:
    """Return a function that moves coordinates between two CRSs, or None if they can stay."""
    if not are_both_known(source, target, what, run) or to_qgis(source) == to_qgis(target):
        return None
    choices = call.context.transformContext()
    transform = QgsCoordinateTransform(to_qgis(source), to_qgis(target), choices)
    if not transform.isValid():
        raise no_reprojection(what)
    return partial(_transformed, transform)


def box_of(rectangle: Any) -> tuple[float, ...]:
    """Return a QgsRectangle as xmin, ymin, xmax and ymax."""
    return rectangle.xMinimum(), rectangle.yMinimum(), rectangle.xMaximum(), rectangle.yMaximum()


def line_of(points: np.ndarray) -> QgsLineString:
    """Return a line through (m, 2) coordinates."""
    return QgsLineString(points[:, 0].tolist(), points[:, 1].tolist())


def points_of(line: Any) -> np.ndarray:
    """Return a two-dimensional line's (m, 2) coordinates."""
    return np.frombuffer(bytes(line.asWkb()), offset=_LINE_HEADER).reshape(-1, 2).copy()


def _area(crs: QgsCoordinateReferenceSystem) -> tuple[float, ...] | None:
    """Return the CRS's area of use, in its own coordinates."""
    box = crs.bounds()
    if box.isEmpty():
        return None
    if not crs.isGeographic():
        degrees = QgsCoordinateReferenceSystem("EPSG:4326")
        project = QgsCoordinateTransform(degrees, crs, QgsCoordinateTransformContext())
        project.setBallparkTransformsAreAppropriate(True)
        try:
            box = project.transformBoundingBox(box)
        except QgsCsException:
            return None
    return box_of(box)


def _transformed(transform: QgsCoordinateTransform, points: np.ndarray) -> np.ndarray:
    result = np.full(points.shape, np.nan)
    located = np.isfinite(points).all(axis=1)
    if located.any():
        result[located] = _in_one_call(transform, points[located])
    return result


def _in_one_call(transform: QgsCoordinateTransform, points: np.ndarray) -> np.ndarray:
    """Return the points, transformed as one line. If a bad point fails it, try each half."""
    line = line_of(points)
    try:
        line.transform(transform)
    except QgsCsException:
        if len(points) == 1:
            return np.full((1, 2), np.nan)
        return np.vstack([_in_one_call(transform, half) for half in np.array_split(points, 2)])
    return points_of(line)
