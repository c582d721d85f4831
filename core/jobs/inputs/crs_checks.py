"""Whether coordinates can be what their CRS says they are."""

from __future__ import annotations

import numpy as np

from ...errors import InputError
from ...geometry.crs import Crs
from ...geometry.extents import eastward
from ...messages import listing, option, tr
from ...runtime.run import Run

_MAX_LONGITUDE = 720  # ocean grids run from 20 to 380, and some from -280
_MAX_LATITUDE = 90 + 1e-9
# How far points lie outside the area of their CRS, in widths or heights of that area.
_INSIDE, _OUTSIDE, _FAR_OUTSIDE = 0.02, 0.1, 2.0


def within_degrees(coordinates: np.ndarray) -> np.ndarray:
    """Which rows can be a longitude and a latitude, in that order."""
    longitude, latitude = coordinates.T[:2]
    return (np.abs(longitude) <= _MAX_LONGITUDE) & (np.abs(latitude) <= _MAX_LATITUDE)


def checked_crs(coordinates: np.ndarray, crs: Crs, rows: np.ndarray, run: Run) -> Crs:
    """The CRS to work in. Warns of one that is missing or unlikely, and drops an impossible one."""
    if crs.geographic and _mostly_projected(coordinates):
        run.warn(
            tr("The CRS is in degrees, but the coordinates look like metres or feet. They are "
               "taken as planar, with no CRS: set {option} to the right one.", option=option("crs"))
        )  # fmt: skip
        return Crs()
    if crs.geographic:
        check_degrees(coordinates, rows)
    elif not crs.wkt:
        run.info(
            tr("The points have no CRS, so their coordinates are taken as planar. "
               "Set {option} if they have one.", option=option("crs"))
        )  # fmt: skip
    elif within_degrees(coordinates).all():
        run.warn(
            tr("The CRS is projected, but the coordinates look like degrees. If they are "
               "longitudes and latitudes, set {option} to EPSG:4326.", option=option("crs"))
        )  # fmt: skip
        return crs
    _warn_outside_area(coordinates, crs, run)
    return crs


def check_degrees(coordinates: np.ndarray, rows: np.ndarray) -> None:
    """Refuse finite coordinates that are not on the globe, naming the likely mistake."""
    wrong = ~within_degrees(coordinates)
    if not wrong.any():
        return
    if within_degrees(coordinates[:, 1::-1]).all():
        raise InputError(
            tr("Latitudes go beyond 90 degrees (rows {rows}): longitude and latitude seem to be "
               "swapped. X must be the longitude and Y the latitude.", rows=listing(rows[wrong]))
        )  # fmt: skip
    x, y = coordinates[wrong][0, :2]
    raise InputError(
        tr("The CRS is in degrees, but {x:.8g}, {y:.8g} is no longitude and latitude (rows "
           "{rows}). Correct those rows or, if they are metres or feet, set {option} to the "
           "projected CRS.", x=x, y=y, rows=listing(rows[wrong]), option=option("crs"))
    )  # fmt: skip


def _warn_outside_area(coordinates: np.ndarray, crs: Crs, run: Run) -> None:
    if crs.area is None or not np.isfinite(crs.area).all():
        return
    x, y = np.median(coordinates[:: len(coordinates) // 1000 + 1, :2], axis=0)
    low, high = eastward(np.array(crs.area), crs).reshape(2, 2)
    offsets = crs.offsets(np.array([[x, y], [y, x]]), (low + high) / 2)
    as_given, swapped = (abs(offsets) / (high - low) - 0.5).max(axis=1)
    place = f"{x:.8g}, {y:.8g}"
    if as_given > _OUTSIDE and swapped < _INSIDE:
        run.warn(
            tr("The points, around {place}, lie far outside the area of their CRS, and inside it "
               "when X and Y are swapped. X must be the easting or longitude: swap the two "
               "columns, or correct {option}.", place=place, option=option("crs"))
        )  # fmt: skip
    elif as_given > _FAR_OUTSIDE:
        run.warn(
            tr("The points, around {place}, lie far outside the area of their CRS. Check the "
               "unit of the coordinates, and {option}.", place=place, option=option("crs"))
        )  # fmt: skip


def _mostly_projected(coordinates: np.ndarray) -> bool:
    return bool((within_degrees(coordinates) | within_degrees(coordinates[:, 1::-1])).mean() < 0.5)
