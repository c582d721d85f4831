"""Covariates: sampled from rasters in any CRS and resolution, or taken from fields."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...data.sample import Sample, Targets
from ...errors import InputError
from ...geometry.grid import TILE, Window
from ...messages import listing, option, tr
from ...runtime.run import Run
from ..front_end import CovariateRaster
from .cleaning import RawPoints, covariate_column
from .numbers import to_numbers

_FARTHEST = 3  # from the middle of the measured range, in its widths


@dataclass(frozen=True)
class Covariates:
    """Rasters by the name of their covariate. `categorical` names those that hold classes."""

    rasters: Mapping[str, CovariateRaster] = field(default_factory=dict)
    categorical: Collection[str] = ()

    @classmethod
    def of_sample(cls, sample: Sample, rasters: Mapping[str, CovariateRaster]) -> Covariates:
        """For predicting with a model of this sample."""
        for name in rasters.keys() - sample.covariates.keys():
            raise InputError(
                tr("The model has no covariate {name}. Its covariates are: {names}.",
                   name=name, names=listing(list(sample.covariates)) or "-")
            )  # fmt: skip
        classes = [name for name, column in sample.covariates.items() if column.dtype.kind != "f"]
        return cls(rasters, classes)

    def at(self, coordinates: np.ndarray) -> dict[str, np.ndarray]:
        """Every raster at these locations, which are in the points' CRS."""
        return {
            name: sample_raster(raster, coordinates, nearest=name in self.categorical)
            for name, raster in self.rasters.items()
        }

    def added_to(self, raw: RawPoints) -> RawPoints:
        """The points with their covariates. A field goes before a raster of the same name."""
        sampled = self.at(raw.coordinates)
        for name, values in sampled.items():
            if len(values) and name not in raw.covariates and np.isnan(values).all():
                raise InputError(
                    tr("The raster of the covariate {name} has no value at any point. Check its "
                       "CRS and extent.", name=name)
                )  # fmt: skip
        return replace(raw, covariates={**sampled, **raw.covariates}, categorical=self.categorical)

    def fields_needed(self, sample: Sample) -> list[str]:
        """The covariates that no raster gives."""
        return [name for name in sample.covariates if name not in self.rasters]

    def require_rasters(self, sample: Sample) -> None:
        """Cells and polygons have no fields to take a covariate from."""
        for name in self.fields_needed(sample):
            raise InputError(
                tr("The model needs the covariate {name} at every cell. Give its raster in "
                   "{option}, or predict at points that have that field.",
                   name=name, option=option("covariate_raster"))
            )  # fmt: skip

    def targets(self, coordinates: np.ndarray, fields: Mapping[str, Any]) -> Targets:
        """Points to predict at, given their columns for `fields_needed`."""
        columns = self.at(coordinates)
        for name, column in fields.items():
            if name in self.categorical:
                columns[name] = covariate_column(column, name, categorical=True)
            else:
                columns[name] = to_numbers(column, name)
        return Targets(coordinates, columns)


def warn_of_blanks(targets: Targets, prediction: np.ndarray, run: Run) -> None:
    """Count the targets that their covariates left without a result."""
    blank = np.isnan(prediction) & np.isfinite(targets.coordinates).all(axis=1)
    if targets.covariates and blank.any():
        run.warn(
            tr("{count} targets have no prediction: a covariate is missing there, or is of a "
               "class that no measured point has.", count=int(blank.sum()))
        )  # fmt: skip


def watched(
    targets_of: Callable[[int], Targets], sample: Sample, run: Run
) -> Callable[[int], Targets]:
    """The same batches, with one warning for a covariate that strays far from its measured range,
    as it does with another unit or an undeclared nodata value."""
    numeric = {name: v for name, v in sample.covariates.items() if v.dtype.kind == "f"}
    ranges = {name: (values.min(), values.max()) for name, values in numeric.items()}

    def checked(batch: int) -> Targets:
        targets = targets_of(batch)
        for name in ranges.keys() & targets.covariates.keys():
            (low, high), values = ranges[name], to_numbers(targets.covariates[name], name)
            far = values[abs(values - (low + high) / 2) > _FARTHEST * (high - low)]
            if len(far) and high > low:
                del ranges[name]
                run.warn(
                    tr("The covariate {name} reaches {value:g} at the targets, but lies between "
                       "{low:g} and {high:g} at the points. Check its unit and its nodata value.",
                       name=name, value=far[0], low=low, high=high)
                )  # fmt: skip
        return targets

    return checked


def sample_raster(raster: CovariateRaster, coordinates: np.ndarray, *, nearest: bool) -> np.ndarray:
    """Bilinear, or the cell's own value. NaN outside the raster and in a nodata cell."""
    grid, values = raster.grid, np.full(len(coordinates), np.nan)
    places = _places(raster, coordinates)
    inside = np.flatnonzero(((places >= 0) & (places <= [grid.width, grid.height])).all(axis=1))
    blocks = (places[inside] // TILE) @ [1, grid.width]
    order = np.argsort(blocks, kind="stable")
    for rows in np.split(inside[order], np.flatnonzero(np.diff(blocks[order])) + 1):
        if len(rows):
            low = np.maximum(places[rows].min(axis=0).astype(int) - 1, 0)
            high = np.minimum(places[rows].max(axis=0).astype(int) + 2, [grid.width, grid.height])
            cells = raster.read(Window(*low.tolist(), *(high - low).tolist()))
            values[rows] = _interpolate(cells, places[rows] - low, nearest)
    return values


def _places(raster: CovariateRaster, coordinates: np.ndarray) -> np.ndarray:
    if raster.from_points_crs is not None and len(coordinates):
        coordinates = raster.from_points_crs(np.array(coordinates, dtype=float))
    return raster.grid.places(coordinates)


def _interpolate(cells: np.ndarray, places: np.ndarray, nearest: bool) -> np.ndarray:
    def at(indices: np.ndarray) -> np.ndarray:
        column, row = np.clip(indices.astype(int), 0, np.array(cells.shape[::-1]) - 1).T
        return cells[row, column]

    own = at(places)
    if nearest:
        return own
    first, fraction = np.divmod(places - 0.5, 1)
    total, weight = np.zeros((2, len(places)))
    for corner in ((0, 0), (0, 1), (1, 0), (1, 1)):
        value = at(first + corner)
        share = np.where(corner, fraction, 1 - fraction).prod(axis=1) * np.isfinite(value)
        total += share * np.nan_to_num(value, posinf=0, neginf=0)
        weight += share
    return np.where(np.isfinite(own), total / np.maximum(weight, 1e-300), np.nan)
