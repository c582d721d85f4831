"""Coordinate reference systems, as far as the numerical code needs to know them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

SHORT_UNITS = {"metre": "m", "Meter": "m", "kilometre": "km", "foot": "ft"}  # by PROJ's name


@dataclass(frozen=True)
class Crs:
    """What the numerical code needs to know of a coordinate reference system."""

    wkt: str = ""  # empty: unknown, taken as planar
    geographic: bool = False  # x is longitude and y latitude, in degrees
    unit: str = ""  # of lengths; "m" when geographic


Reprojection = Callable[[np.ndarray], np.ndarray]  # between CRSs; not finite where it fails
