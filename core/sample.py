"""Measurements and prediction locations, as plain arrays."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

SHORT_UNITS = {"metre": "m", "Meter": "m", "kilometre": "km", "foot": "ft"}  # by PROJ's name


@dataclass(frozen=True)
class Crs:
    """What the numerical code needs to know of a coordinate reference system."""

    wkt: str = ""  # empty: unknown, taken as planar
    geographic: bool = False  # x is longitude and y latitude, in degrees
    unit: str = ""  # of lengths; "m" when geographic


@dataclass(frozen=True)
class Targets:
    """Locations in the model's CRS, with a column per covariate (numbers, or text classes)."""

    coordinates: np.ndarray  # (m, 2)
    covariates: dict[str, np.ndarray] = field(default_factory=dict)


@dataclass(frozen=True)
class Sample:
    """Cleaned measurements: every number is finite. Locations may repeat."""

    coordinates: np.ndarray  # (n, 2)
    values: np.ndarray  # (n,)
    crs: Crs = Crs()
    name: str = "value"
    covariates: dict[str, np.ndarray] = field(default_factory=dict)
    error: np.ndarray | None = None  # (n,) standard deviation of each measurement

    def take(self, rows: np.ndarray) -> Sample:
        """The chosen rows, by index or mask."""
        return replace(
            self,
            coordinates=self.coordinates[rows],
            values=self.values[rows],
            covariates={name: column[rows] for name, column in self.covariates.items()},
            error=None if self.error is None else self.error[rows],
        )
