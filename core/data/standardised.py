"""A sample made ready for fitting: standardised, with repeated locations merged."""

from __future__ import annotations

from copy import copy
from dataclasses import replace

import numpy as np

from ..geometry.anisotropy import stretch_for
from ..geometry.space import Space
from ..geometry.stations import station_numbers
from ..options.table import FitOptions
from ..runtime.lazy import lazy
from .observations import Observations, Replicates
from .sample import Sample, Targets
from .stand_ins import NO_STAND_INS, StandIns
from .transform import IDENTITY, Transform
from .trend import Trend
from .units import Units

_EVERY_ROW = slice(None)
_TINY = 1e-300


class StandardisedSample:
    """Rows are sorted by location, so nothing downstream depends on the input's order.

    `values`, `repeats` and `error_variance` have a row for each of the distinct `locations`. A
    value is (transformed measurement - `centre`) / `scale`. Two tracks that cross at a place, or
    two sets of covariates there, make two locations.
    """

    def __init__(
        self,
        sample: Sample,
        *,
        centred: bool = True,
        transform: Transform = IDENTITY,
        stand_ins: StandIns = NO_STAND_INS,
        scaling: tuple[float, float] | None = None,
        weighting_nugget: float | None = 0.0,
    ) -> None:
        """`scaling` is a centre and a scale that are known already.

        Measurements at one place are weighted by 1 / (`weighting_nugget` + error²), in
        standardised units. None weights them equally, as the models of format 1 do.
        """
        self.sample, self.centred = sample, centred
        self._sort(by_error=weighting_nugget is not None)
        self._standardise(transform, stand_ins, scaling, weighting_nugget)

    def treated(
        self,
        transform: Transform,
        stand_ins: StandIns = NO_STAND_INS,
        scaling: tuple[float, float] | None = None,
        weighting_nugget: float = 0.0,
    ) -> StandardisedSample:
        """The same sample under other settings, without sorting it again."""
        other = copy(self)
        other._standardise(transform, stand_ins, scaling, weighting_nugget)
        return other

    def with_values(self, values: np.ndarray) -> StandardisedSample:
        """The same locations, with these standardised values and no errors."""
        other = copy(self)
        other.values, other.error_variance = values, np.zeros(len(values))
        return other

    def at_rate(self, rate: float) -> StandardisedSample:
        """The same sample, with this `ThirdAxis.rate`."""
        other, third = copy(self), self.crs.third
        other.crs = replace(self.crs, third=third and replace(third, rate=rate))
        other.sample = replace(self.sample, crs=other.crs)
        other.space = other.crs.space_for(self.locations.coordinates)
        return other

    def _sort(self, by_error: bool) -> None:
        sample = self.sample
        coordinates = sample.crs.canonical(sample.coordinates)
        tracks = () if sample.tracks is None else sample.tracks.T
        place = [*tracks, *sample.covariates.values(), *coordinates.T]
        columns = sample.censoring, sample.error if by_error else None, sample.values
        reading = [column for column in columns if column is not None]
        order = _lexical_order([*reading, *place])
        starts = _starts([key[order] for key in place])
        self.row_of = _numbered(starts, order)  # the location of each row of the sample
        first = order[starts]
        covariates = {name: column[first] for name, column in sample.covariates.items()}
        self.locations = Targets(coordinates[first], covariates)
        self.tracks = None if sample.tracks is None else sample.tracks[first]
        self.crs, self.space = sample.crs, sample.space_for(self.locations.coordinates)

        # The same reading at the same place is a copied row, which says nothing about the nugget.
        starts |= _starts([key[order] for key in reading])
        self.measured = order[starts]  # the rows of the sample, without the copies
        self.measurement_of = _numbered(starts, order)  # each row's place among those

    def _standardise(
        self,
        transform: Transform,
        stand_ins: StandIns,
        scaling: tuple[float, float] | None,
        weighting_nugget: float | None,
    ) -> None:
        self.transform, self.stand_ins = transform, stand_ins
        self.weighting_nugget = weighting_nugget
        values, replaced = self.sample.values[self.measured], self.measurement_of[stand_ins.rows]
        values = transform.forward(values)
        values[replaced] = stand_ins.values
        self.centre, self.scale = scaling or centre_and_scale(values, self.centred)
        unit = self.scale or 1.0
        known = self._known_variances(transform, unit)
        known[replaced[stand_ins.is_outlier]] = 0  # an error that goes with the value is wrong too
        extra = np.zeros(len(values))
        extra[replaced] = (stand_ins.errors / unit) ** 2
        self._merge((values - self.centre) / unit, known, extra)

    def _known_variances(self, transform: Transform, unit: float) -> np.ndarray:
        """Of each measurement's own error, in this unit of the transformed scale."""
        if self.sample.error is None:
            return np.zeros(len(self.measured))
        values, error = self.sample.values[self.measured], self.sample.error[self.measured]
        return (transform.error(values, error) / unit) ** 2

    def _merge(self, values: np.ndarray, known: np.ndarray, extra: np.ndarray) -> None:
        """One weighted mean for each place, with the share of the noise that is left in it."""
        group, variances = self.row_of[self.measured], known + extra
        weights = np.ones(len(values))
        if variances.any() and self.weighting_nugget is not None:
            weights = _precisions(variances + self.weighting_nugget, group)
        total = np.bincount(group, weights)
        self.values = np.bincount(group, weights * values) / total
        self.repeats = total**2 / np.bincount(group, weights**2)
        self.error_variance = np.bincount(group, weights**2 * variances) / total**2
        # What a new measurement would have, which no stand-in has a say in.
        self.typical_error = float(np.mean(np.bincount(group, weights**2 * known) / total**2))
        self._shares = weights / total[group]
        self.replicates = Replicates()
        if self.sample.error is None and len(total) < len(values):
            self.replicates = _replicates(values[extra == 0], group[extra == 0])

    def __len__(self) -> int:
        return len(self.values)

    @lazy
    def stations(self) -> np.ndarray | None:
        """The number of each location's station or hole, if there are such."""
        if self.crs.third is None:
            return None
        return station_numbers(self.locations.coordinates[:, :2], self.crs)

    @property
    def units(self) -> Units:
        """What turns results back into the user's units."""
        return Units(self.transform, self.centre, self.scale, self.typical_error)

    def measured_values(self, transform: Transform) -> np.ndarray:
        """What was measured at each location, outliers included; NaN if it is only a limit.

        Several measurements are averaged on the scale of this transform.
        """
        values, group = self.sample.values[self.measured], self.row_of[self.measured]
        weights = self._shares.copy()
        if len(self.stand_ins):  # their weights are not the measurements' own
            weights[np.isin(group, self.row_of[self.stand_ins.rows])] = 1
        if self.sample.censoring is not None:
            weights[self.sample.censoring[self.measured] != 0] = 0
        total = np.bincount(group, weights)
        means = np.bincount(group, weights * transform.forward(values)) / np.maximum(total, _TINY)
        result = np.where(
            np.bincount(group) == 1, np.bincount(group, values), transform.inverse(means)
        )
        return np.where(total > 0, result, np.nan)

    def trend(self, kind: str) -> Trend:
        """The polynomial of this kind, with every covariate."""
        return Trend.of(kind, self.space, self.locations)

    def given_trend(self, options: FitOptions) -> Trend:
        """The one that the user names, or else a constant."""
        kind = options.trend or "selected"
        return self.trend("constant" if kind == "selected" else kind)

    def given_space(self, options: FitOptions) -> Space:
        """The space with the anisotropy that the user has fixed, if any."""
        if options.anisotropy is None:
            return self.space
        return self.space.stretched(stretch_for(*options.anisotropy))

    def observations(
        self, space: Space, trend: Trend, rows: np.ndarray | slice = _EVERY_ROW
    ) -> Observations:
        """The solver's view of the data."""
        covariates = {name: column[rows] for name, column in self.locations.covariates.items()}
        locations = Targets(self.locations.coordinates[rows], covariates)
        return Observations(
            space,
            space.embed(locations.coordinates),
            self.values[rows],
            trend.design(locations),
            self.repeats[rows],
            self.error_variance[rows],
            None if self.tracks is None else self.tracks[rows],
        )


def centre_and_scale(values: np.ndarray, centred: bool = True) -> tuple[float, float]:
    """The mean, or 0, and the root mean square about it."""
    if values.min() == values.max() and centred:
        return float(values[0]), 0.0
    # Divided first, so that squares neither overflow nor vanish.
    largest = np.abs(values).max() or 1.0
    centre = np.mean(values / largest) if centred else 0.0
    spread = np.sqrt(np.mean((values / largest - centre) ** 2))
    return float(centre * largest), float(spread * largest)


def _replicates(values: np.ndarray, group: np.ndarray) -> Replicates:
    counts = np.bincount(group)
    means = np.bincount(group, values) / np.maximum(counts, 1)
    squares = float(np.sum((values - means[group]) ** 2))
    return Replicates(squares, len(values) - int(np.count_nonzero(counts)))


def _lexical_order(keys: list[np.ndarray]) -> np.ndarray:
    """As `np.lexsort`, which is slow, and needed only for the rows that tie on the last key."""
    order = np.argsort(keys[-1])
    same = ~_changes(keys[-1][order])
    tied = np.append(same, False) | np.append(False, same)
    rows = np.sort(order[tied])
    order[tied] = rows[np.lexsort([key[rows] for key in keys])]
    return order


def _numbered(starts: np.ndarray, order: np.ndarray) -> np.ndarray:
    """For each row in the input's order, the number of the sorted run that it is in."""
    numbers = np.empty(len(order), dtype=np.intp)
    numbers[order] = np.cumsum(starts) - 1
    return numbers


def _precisions(variances: np.ndarray, group: np.ndarray) -> np.ndarray:
    """Against the best of each sorted group, so that an exact measurement takes all the weight."""
    least = np.minimum.reduceat(variances, np.flatnonzero(_starts([group])))[group]
    return np.divide(least, variances, out=np.ones(len(group)), where=variances > least)


def _starts(columns: list[np.ndarray]) -> np.ndarray:
    """The first row, and those that differ from the row before."""
    return np.append(True, np.any([_changes(column) for column in columns], axis=0))


def _changes(column: np.ndarray) -> np.ndarray:
    return column[1:] != column[:-1]
