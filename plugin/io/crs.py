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

from ...core.errors import InputError
from ...core.geometry.crs import SHORT_UNITS, Crs, Reprojection
from ...core.messages import option, tr
from ...core.runtime.run import Run
from ..call import Call
from ..compatibility import PREFERRED_WKT
from .gdal_errors import as_os_errors, close

_LINE_HEADER = 9  # bytes of WKB before a line's coordinates


def from_qgis(crs: QgsCoordinateReferenceSystem) -> Crs:
    """The core's view of a CRS."""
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
        raise InputError(
            tr("The CRS '{name}' is neither projected nor in degrees. Reproject the layer, or "
               "correct {option}.", name=name, option=option("crs"))
        )  # fmt: skip
    unit = "m" if geographic else reference.GetLinearUnitsName()
    return Crs(wkt, geographic, SHORT_UNITS.get(unit, unit), _area(crs))


def to_qgis(crs: Crs) -> QgsCoordinateReferenceSystem:
    """Invalid when the CRS is unknown."""
    return QgsCoordinateReferenceSystem.fromWkt(crs.wkt)


def grid_mapping(crs: Crs) -> dict[str, Any]:
    """Describe a CRS by the attributes of the CF conventions. Empty if they cannot."""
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
    """The CRS that the user gave, or else the layer's own."""
    if given is None or not given.isValid():
        return from_qgis(own)
    if own.isValid() and own != given:
        run.warn(
            tr("The layer says its CRS is {own}; it is taken as {given}, without reprojecting.",
               own=own.description(), given=given.description())
        )  # fmt: skip
    return from_qgis(given)


def reprojection(call: Call, source: Crs, target: Crs, what: str, run: Run) -> Reprojection | None:
    """How to bring coordinates from one CRS to another; None if they can stay as they are."""
    if bool(source.wkt) != bool(target.wkt):
        run.warn(
            tr("Of the points and {what}, only one has a CRS. Their coordinates are taken to be "
               "in the same one.", what=what)
        )  # fmt: skip
    if not source.wkt or not target.wkt or to_qgis(source) == to_qgis(target):
        return None
    choices = call.context.transformContext()
    transform = QgsCoordinateTransform(to_qgis(source), to_qgis(target), choices)
    if not transform.isValid():
        raise InputError(
            tr("There is no way from the CRS of {what} to that of the points. Save both in one "
               "CRS.", what=what)
        )  # fmt: skip
    return partial(_transformed, transform)


def line_of(points: np.ndarray) -> QgsLineString:
    """(m, 2) coordinates as a line."""
    return QgsLineString(points[:, 0].tolist(), points[:, 1].tolist())


def points_of(line: Any) -> np.ndarray:
    """A two-dimensional line's (m, 2) coordinates."""
    return np.frombuffer(bytes(line.asWkb()), offset=_LINE_HEADER).reshape(-1, 2).copy()


def _area(crs: QgsCoordinateReferenceSystem) -> tuple[float, ...] | None:
    """Its area of use, in its own coordinates."""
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
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()


def _transformed(transform: QgsCoordinateTransform, points: np.ndarray) -> np.ndarray:
    result = np.full(points.shape, np.nan)
    located = np.isfinite(points).all(axis=1)
    if located.any():
        result[located] = _in_one_call(transform, points[located])
    return result


def _in_one_call(transform: QgsCoordinateTransform, points: np.ndarray) -> np.ndarray:
    """As the vertices of a line. One bad point can fail it, so halve until that point is alone."""
    line = line_of(points)
    try:
        line.transform(transform)
    except QgsCsException:
        if len(points) == 1:
            return np.full((1, 2), np.nan)
        return np.vstack([_in_one_call(transform, half) for half in np.array_split(points, 2)])
    return points_of(line)
