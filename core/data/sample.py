"""Measurements and prediction locations, as plain arrays."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..geometry.crs import Crs
from ..geometry.space import Space
from ..geometry.third_axis import distinct_places
from ..messages import tr
from ..runtime.lazy import lazy

if TYPE_CHECKING:
    from ..geometry.barriers.barriers import Barriers, Waters


@dataclass(frozen=True)
class Targets:
    """Locations in the model's CRS, with a column per covariate (numbers, or text classes)."""

    coordinates: np.ndarray  # (m, axes)
    covariates: dict[str, np.ndarray] = field(default_factory=dict)

    def lifted(self, third: np.ndarray | float) -> Targets:
        """Places on the map, at these times or heights."""
        column = np.broadcast_to(third, len(self.coordinates))
        return Targets(np.column_stack([self.coordinates, column]), self.covariates)


@dataclass(frozen=True)
class Sample:
    """Cleaned measurements: every number is finite. Locations may repeat."""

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
    ground: Space | None = None  # the space that it shares with those

    def space_for(self, coordinates: np.ndarray) -> Space:
        """As `Crs.space_for`, unless barriers or other variables have settled that."""
        settled = self.ground if self.barriers is None else self.barriers.plane
        return settled or self.crs.space_for(coordinates)

    def with_secondary(self, others: Sequence[Sample], ground: Space | None = None) -> Sample:
        """All in one space, by default one that suits all their places."""
        if not others:
            return self
        places = np.vstack([each.coordinates for each in (self, *others)])
        ground = ground or self.crs.space_for(self.crs.canonical(places))
        others = tuple(replace(each, crs=self.crs, ground=ground) for each in others)
        return replace(self, secondary=others, ground=ground)

    @lazy
    def waters(self) -> Waters | None:
        """Where it can be kriged, if a shore holds it."""
        if self.barriers is None or not len(self.barriers.shore):
            return None
        return self.barriers.waters_of(self.coordinates)

    def take(self, rows: np.ndarray) -> Sample:
        """The chosen rows, by index or mask."""
        parts = {name: getattr(self, name) for name in ("error", "censoring", "tracks", "rows")}
        return replace(
            self,
            coordinates=self.coordinates[rows],
            values=self.values[rows],
            covariates={name: column[rows] for name, column in self.covariates.items()},
            **{name: column[rows] for name, column in parts.items() if column is not None},
        )

    def on_map(self) -> Sample:
        """Without any third axis, and then with one row for each place."""
        if self.crs.third is None:
            return self
        some = self.take(distinct_places(self.coordinates[:, :2]))
        return replace(some, coordinates=some.coordinates[:, :2], crs=replace(self.crs, third=None))

    def row_names(self, rows: np.ndarray) -> list[int]:
        """What the user calls these rows, in ascending order."""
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
