"""Covariates: sampled from rasters in any CRS and resolution, or taken from fields."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...data.codes import as_stored
from ...data.covariates import class_names
from ...data.sample import Sample, Targets
from ...errors import InputError
from ...geometry.third_axis import ThirdAxis
from ...messages import listing, option, tr
from ...runtime.run import Run
from ..front_end import PointLayer
from ..names import field_meant
from .bands import BandSeries, Sampler
from .cleaning import RawPoints, covariate_column
from .numbers import to_numbers
from .rasters import Shared
from .third_axis import third_column, values_on, warn_if_far

_FARTHEST = 3  # from the middle of the measured range, in its widths
_COMPARED = 5000  # points, at most, whose classes are compared with a raster's
_LEAST_AGREEMENT = 0.5


@dataclass(frozen=True)
class Covariates:
    """Rasters by the name of their covariate. `categorical` names those that hold classes."""

    rasters: Mapping[str, Sampler] = field(default_factory=dict)
    categorical: Collection[str] = ()
    nodata: Sequence[float] = ()

    def for_sample(self, sample: Sample, compared: Collection[str], run: Run) -> Covariates:
        """Return these covariates, checked against a model's sample.

        The `compared` rasters must share its classes.
        """
        for name in self.rasters.keys() - sample.covariates.keys():
            raise InputError(
                tr("The model has no covariate {name}. Its covariates are: {names}.",
                   name=name, names=listing(list(sample.covariates)) or "-")
            )  # fmt: skip
        classes = [name for name, column in sample.covariates.items() if column.dtype.kind != "f"]
        for name in classes:
            if name in self.rasters and name in compared:
                _compare_classes(sample, name, self.rasters[name], run)
        return replace(self, categorical=classes)

    def at(self, coordinates: np.ndarray) -> dict[str, np.ndarray]:
        """Return every raster's values at these places, in the points' CRS with any third axis."""
        shared: Shared = {}
        return {
            name: raster.at(coordinates, nearest=name in self.categorical, shared=shared)
            for name, raster in self.rasters.items()
        }

    def check_bands(self, values: Sequence[float] | np.ndarray) -> None:
        """Refuse times or heights that a raster with a band for each has none for."""
        for raster in self.rasters.values():
            if isinstance(raster, BandSeries):
                raster.bands_for(np.asarray(values))

    @property
    def series(self) -> list[str]:
        """Return the names of the rasters that have a band for each time or height."""
        return [name for name, raster in self.rasters.items() if isinstance(raster, BandSeries)]

    def added_to(self, raw: RawPoints, places: np.ndarray) -> RawPoints:
        """Return the points with their covariates. A field goes before a raster of the same name.

        `places` are their coordinates with any third axis. The raster fills a field's gaps.
        """
        fields = {
            name: covariate_column(column, name, categorical=name in self.categorical)
            for name, column in raw.covariates.items()
            if name in self.rasters
        }
        lacking = {
            name: np.isnan(column) | np.isin(column, as_stored(self.nodata))
            for name, column in fields.items()
            if column.dtype.kind == "f"
        }
        filled = {name: fields[name].copy() for name in lacking}
        for name, rows in lacking.items():
            filled[name][rows] = self.rasters[name].at(places[rows], nearest=False)
        others = {name: each for name, each in self.rasters.items() if name not in fields}
        sampled = replace(self, rasters=others).at(places)
        for name, values in sampled.items():
            if len(values) and np.isnan(values).all():
                raise InputError(
                    tr("The raster of the covariate {name} has no value at any point. Check its "
                       "CRS and extent.", name=name)
                )  # fmt: skip
        columns = {**dict.fromkeys(self.rasters), **sampled, **raw.covariates, **filled}
        return replace(raw, covariates=columns, categorical=self.categorical)

    def fields_needed(self, sample: Sample) -> list[str]:
        """Return the covariates that no raster gives."""
        return [name for name in sample.covariates if name not in self.rasters]

    def require_rasters(self, sample: Sample) -> None:
        """Refuse a covariate without a raster, since cells and polygons have no fields."""
        for name in self.fields_needed(sample):
            raise InputError(
                tr("The model needs the covariate {name} at every cell. Give its raster in "
                   "{option}, or predict at points that have that field.",
                   name=name, option=option("covariate_raster"))
            )  # fmt: skip

    def targets(self, coordinates: np.ndarray, fields: Mapping[str, Any]) -> Targets:
        """Return the points to predict at, with only the covariates that come from their fields."""
        columns = {}
        for name, column in fields.items():
            if name in self.categorical:
                columns[name] = covariate_column(column, name, categorical=True)
            else:
                numbers = to_numbers(column, name)
                columns[name] = np.where(np.isin(numbers, as_stored(self.nodata)), np.nan, numbers)
        return Targets(coordinates, columns)


def _compare_classes(sample: Sample, name: str, raster: Sampler, run: Run) -> None:
    rows = slice(None, None, len(sample.values) // _COMPARED + 1)
    known = class_names(sample.covariates[name])
    found = class_names(raster.at(sample.coordinates[rows], nearest=True))
    own = known[rows][found != ""]
    found = found[found != ""]
    if not len(found) or np.mean(own == found) >= _LEAST_AGREEMENT:
        return
    classes = {"points": listing(np.unique(known)), "raster": listing(np.unique(found))}
    if not np.isin(found, known).any():
        raise InputError(
            tr("The classes of {name} at the points ({points}) match none of its raster's "
               "({raster}). Give the field the raster's codes, or take the classes from the raster "
               "alone with {option}.", name=name, **classes, option=option("categorical"))
        )  # fmt: skip
    run.warn(
        tr("Only {share:.0%} of the points have the class of {name} that its raster has there. "
           "Check that both use the same codes: {points} at the points, and {raster} in the "
           "raster.", share=np.mean(own == found), name=name, **classes)
    )  # fmt: skip


def covariate_guard(sample: Sample, run: Run) -> Callable[[Targets], Targets]:
    """Return what passes targets on, and warns once of a covariate far outside its measured range.

    That happens with another unit, or an undeclared nodata value.
    """
    numeric = {name: v for name, v in sample.covariates.items() if v.dtype.kind == "f"}
    ranges = {name: (np.nanmin(values), np.nanmax(values)) for name, values in numeric.items()}

    def checked(targets: Targets) -> Targets:
        for name in ranges.keys() & targets.covariates.keys():
            low, high = ranges[name]
            values = to_numbers(targets.covariates[name], name)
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


@dataclass(frozen=True)
class TargetFields:
    """A FieldFinder. `axis` is None if the targets need no time or height of their own."""

    sample: Sample
    covariates: Covariates
    axis: ThirdAxis | None

    def __call__(self, fields: Sequence[str]) -> dict[str, str]:
        found = {}
        for name in self.covariates.fields_needed(self.sample):
            if (own := field_meant(name, fields)) is None:
                raise InputError(
                    tr("The targets have no field '{name}', which the model needs as a covariate. "
                       "Add it, or give a raster in {option}.",
                       name=name, option=option("covariate_raster"))
                )  # fmt: skip
            found[name] = own
        if axis := self.axis:
            names = axis.name, axis.kind  # the second also finds the geometry's Z
            if not (own := next(filter(None, (field_meant(n, fields) for n in names)), None)):
                raise InputError(
                    tr("The targets have no field '{name}', which the model needs. Add it, or set "
                       "{option}.", name=axis.name, option=option(f"at_{axis.kind}"))
                )  # fmt: skip
            found[axis.name] = own
        return found

    def targets(self, layer: PointLayer, coordinates: np.ndarray, run: Run) -> Targets:
        """Return the targets of a layer with these fields, at coordinates in the points' CRS."""
        needed = self.covariates.fields_needed(self.sample)
        columns = {name: layer.read_numbers(layer.columns[name], name, False) for name in needed}
        targets = self.covariates.targets(coordinates, columns)
        if (axis := self.axis) is None:
            return targets
        values = values_on(axis, third_column(layer, axis.kind, axis.name))
        if len(rows := layer.rows[~np.isfinite(values)]):
            run.warn(
                tr("{count} targets have no value in '{name}', and so no prediction (rows {rows}).",
                   count=len(rows), name=axis.name, rows=listing(rows))
            )  # fmt: skip
        warn_if_far(values, self.sample, run)
        self.covariates.check_bands(values)
        return targets.lifted(values)
