"""Measurements and prediction locations, as plain arrays."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..geometry.barriers.barriers import Barriers, Waters
from ..geometry.barriers.shore import Shore
from ..geometry.crs import Crs
from ..geometry.space import Space
from ..geometry.third_axis import distinct_places
from ..messages import tr
from ..runtime.lazy import lazy


@dataclass(frozen=True)
class Targets:
    """Locations in the model's CRS, with a column per covariate (numbers, or text classes)."""

    coordinates: np.ndarray  # (m, axes)
    covariates: dict[str, np.ndarray] = field(default_factory=dict)

    def strip(self, number: int, count: int) -> Targets:
        """Return one of `count` consecutive parts."""
        size = -(-len(self.coordinates) // count)
        rows = slice(number * size, (number + 1) * size)
        return Targets(self.coordinates[rows], {k: v[rows] for k, v in self.covariates.items()})

    def lifted(self, third: np.ndarray | float) -> Targets:
        """Return these places on the map, at some times or heights."""
        column = np.broadcast_to(third, len(self.coordinates))
        return Targets(np.column_stack([self.coordinates, column]), self.covariates)


@dataclass(frozen=True)
class Sample:
    """Cleaned measurements: all are finite, but for gaps in covariates. Places may repeat."""

    coordinates: np.ndarray  # (n, axes)
    values: np.ndarray  # (n,)
    crs: Crs = Crs()
    name: str = "value"
    covariates: dict[str, np.ndarray] = field(default_factory=dict)
    error: np.ndarray | None = None  # (n,) standard deviation of each measurement
    censoring: np.ndarray | None = None  # (n,) -1 for "below the value", 1 for "above it", or 0
    tracks: np.ndarray | None = None  # (n, 2) the number of its track, and its distance along it
    rows: np.ndarray | None = None  # (n,) what the user calls each row; a model file has none
    has_differing_repeats: bool = False  # and the user has been told, as the cause of its noise
    is_overview: bool = False  # a thinned one, whose outliers are not all that the user has
    barriers: Barriers | None = None
    secondary: tuple[Sample, ...] = ()  # other variables, at their own places in the same CRS
    ground: Space | None = None  # the plane or the sphere that it shares with those
    classes: tuple[str, ...] = ()  # if it has any, each value is a place in this list

    def space_for(self, coordinates: np.ndarray) -> Space:
        """Return `Crs.space_for`, on the ground that barriers or other variables have settled."""
        settled = self.ground if self.barriers is None else self.barriers.plane
        return self.crs.space_for(coordinates, settled)

    def with_secondary(self, others: Sequence[Sample], ground: Space | None = None) -> Sample:
        """Return the sample with other variables, all in one space and within the same barriers."""
        if not others:
            return self
        places = np.vstack([each.coordinates for each in (self, *others)])
        crs = self.crs
        if crs.third is not None:
            crs = replace(crs, third=replace(crs.third, origin=float(places[:, 2].min())))
        ground = ground or crs.ground_for(crs.canonical(places)[:, :2])
        shared: dict = {"crs": crs, "ground": ground, "barriers": self.barriers}
        return replace(self, secondary=tuple(replace(each, **shared) for each in others), **shared)

    @lazy
    def waters(self) -> Waters | None:
        """Where it can be kriged, if a shore holds it."""
        if self.barriers is None or not len(self.barriers.shore):
            return None
        places = [each.coordinates for each in (self, *self.secondary)]
        return self.barriers.waters_of(np.vstack(places))

    @lazy
    def shore(self) -> Shore | None:
        """The outline of those waters."""
        places = np.vstack([each.coordinates for each in (self, *self.secondary)])
        return Shore.of(self.barriers, places, self.crs)

    def take(self, rows: np.ndarray) -> Sample:
        """Return the chosen rows, by index or mask."""
        parts = {name: getattr(self, name) for name in ("error", "censoring", "tracks", "rows")}
        return replace(
            self,
            coordinates=self.coordinates[rows],
            values=self.values[rows],
            covariates={name: column[rows] for name, column in self.covariates.items()},
            **{name: column[rows] for name, column in parts.items() if column is not None},
        )

    def on_map(self) -> Sample:
        """Return the sample without any third axis, and then with one row for each place."""
        if self.crs.third is None:
            return self
        some = self.take(distinct_places(self.coordinates[:, :2]))
        crs = replace(self.crs, third=None)
        others = tuple(map(Sample.on_map, self.secondary))
        return replace(some, coordinates=some.coordinates[:, :2], crs=crs, secondary=others)

    def row_names(self, rows: np.ndarray) -> list[int]:
        """Return what the user calls these rows, in ascending order."""
        return np.unique(rows + 1 if self.rows is None else self.rows[rows]).tolist()


def as_targets(
    coordinates: ArrayLike, covariates: Mapping[str, ArrayLike] | None, crs: Crs
) -> Targets:
    """Check a caller's arrays. Any time or height comes apart from them."""
    try:
        array = np.asarray(coordinates, dtype=float)
    except (TypeError, ValueError):
        array = np.empty(0)
    if array.ndim != 2 or array.shape[1] != replace(crs, third=None).axes:
        raise InputError(tr("Coordinates must be numbers in two columns, x and y."))
    given = {} if covariates is None else covariates  # a DataFrame has no truth value
    columns = {name: np.asarray(column) for name, column in given.items()}
    for name, column in columns.items():
        if column.shape != (len(array),):
            raise InputError(
                tr("The covariate {name} must have one value for each location.", name=name)
            )
    return Targets(array, columns)
