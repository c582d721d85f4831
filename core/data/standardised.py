"""A sample made ready for fitting: standardised, with repeated locations merged."""

from __future__ import annotations

from copy import copy
from dataclasses import replace

import numpy as np

from ..geometry.anisotropy import stretch_for
from ..geometry.space import Space
from ..geometry.stations import station_numbers
from ..options.combinations import shrinks_covariates
from ..options.table import FitOptions
from ..runtime.lazy import lazy
from .covariates import DOUBT, are_missing
from .observations import NO_PSEUDO_OBSERVATIONS, Observations, PseudoObservations, Replicates
from .prediction import Units
from .sample import Sample, Targets
from .transform import IDENTITY, Transform
from .trend import Trend

_EVERY_ROW = slice(None)
_TINY = 1e-300


class StandardisedSample:
    """Rows are sorted by location, so nothing downstream depends on the input's order.

    `values`, `repeats` and `error_variance` have a row for each of the distinct `locations`. A
    value is (transformed measurement - `centre`) / `scale`. Two tracks that cross at a place, or
    two classes or sets of covariates there, make two locations.
    """

    def __init__(
        self,
        sample: Sample,
        *,
        mean: float | None = None,
        transform: Transform = IDENTITY,
        pseudo_observations: PseudoObservations = NO_PSEUDO_OBSERVATIONS,
        scaling: tuple[float, float] | None = None,
        weighting_nugget: float = 0.0,
    ) -> None:
        """`mean` is a centre that is known already, and `scaling` is a centre and a scale.

        Measurements at one place are weighted by 1 / (`weighting_nugget` + error²), in
        standardised units.
        """
        self.sample = sample
        self.mean = mean
        self._stretch = 0.0, 0.0
        self._sort()
        self._standardise(transform, pseudo_observations, scaling, weighting_nugget)

    def treated(
        self,
        transform: Transform,
        pseudo_observations: PseudoObservations = NO_PSEUDO_OBSERVATIONS,
        scaling: tuple[float, float] | None = None,
        weighting_nugget: float = 0.0,
    ) -> StandardisedSample:
        """Return the same sample under other settings, without sorting it again."""
        other = copy(self)
        other._standardise(transform, pseudo_observations, scaling, weighting_nugget)
        return other

    def with_values(self, values: np.ndarray) -> StandardisedSample:
        """Return the same locations, with these standardised values and no errors."""
        other = copy(self)
        other.values = values
        other.error_variance = np.zeros(len(values))
        return other

    def at_rate(self, rate: float) -> StandardisedSample:
        """Return the same sample, with this `ThirdAxis.rate`."""
        other = copy(self)
        third = self.crs.third
        other.crs = replace(self.crs, third=third and replace(third, rate=rate))
        other.sample = replace(self.sample, crs=other.crs)
        other.space = other.sample.space_for(self.locations.coordinates)
        return other

    def at_stretch(self, stretch: tuple[float, float]) -> StandardisedSample:
        """Return the same sample, with an anisotropy for `given_space` to start from."""
        other = copy(self)
        other._stretch = stretch
        return other

    def _sort(self) -> None:
        sample = self.sample
        coordinates = sample.crs.canonical(sample.coordinates)
        tracks = () if sample.tracks is None else sample.tracks.T
        classes = [sample.values] if sample.classes else []
        place = [*classes, *tracks, *sample.covariates.values(), *coordinates.T]
        columns = sample.censoring, sample.error, sample.values
        reading = [column for column in columns if column is not None]
        order = _lexical_order([*reading, *place])
        starts = _starts([key[order] for key in place])
        self.row_of = _numbered(starts, order)  # the location of each row of the sample
        first = order[starts]
        covariates = {name: column[first] for name, column in sample.covariates.items()}
        self.locations = Targets(coordinates[first], covariates)
        self.tracks = None if sample.tracks is None else sample.tracks[first]
        self.crs = sample.crs
        self.space = sample.space_for(self.locations.coordinates)

        # The same reading at the same place is a copied row, which says nothing about the nugget.
        starts |= _starts([key[order] for key in reading])
        self.measured = order[starts]  # the rows of the sample, without the copies
        self.measurement_of = _numbered(starts, order)  # each row's place among those

    def _standardise(
        self,
        transform: Transform,
        pseudo_observations: PseudoObservations,
        scaling: tuple[float, float] | None,
        weighting_nugget: float,
    ) -> None:
        self.transform = transform
        self.pseudo_observations = pseudo_observations
        self.weighting_nugget = weighting_nugget
        values = self.sample.values[self.measured]
        replaced = self.measurement_of[pseudo_observations.rows]
        values = transform.forward(values)
        values[replaced] = pseudo_observations.values
        scaling = (0.0, 1.0) if self.sample.classes else scaling
        self.centre, self.scale = scaling or centre_and_scale(values, self.mean)
        unit = self.scale or 1.0
        known = self._known_variances(transform, unit)
        known[replaced[pseudo_observations.is_outlier]] = (
            0  # an error that goes with the value is wrong too
        )
        extra = np.zeros(len(values))
        extra[replaced] = (pseudo_observations.errors / unit) ** 2
        self._merge((values - self.centre) / unit, known, extra)

    def _known_variances(self, transform: Transform, unit: float) -> np.ndarray:
        """Return the variance of each measurement's own error, in this unit of the transform."""
        if self.sample.error is None:
            return np.zeros(len(self.measured))
        values = self.sample.values[self.measured]
        error = self.sample.error[self.measured]
        return (transform.error(values, error) / unit) ** 2

    def _merge(self, values: np.ndarray, known: np.ndarray, extra: np.ndarray) -> None:
        """Make one weighted mean for each place, with the share of the noise that is left in it."""
        group = self.row_of[self.measured]
        variances = known + extra
        weights = np.ones(len(values))
        if variances.any():
            weights = _precisions(variances + self.weighting_nugget, group)
        total = np.bincount(group, weights)
        self.values = np.bincount(group, weights * values) / total
        self.repeats = total**2 / np.bincount(group, weights**2)
        self.error_variance = np.bincount(group, weights**2 * variances) / total**2
        # What a new measurement would have, whatever the pseudo-observations' errors.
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
    def lacks_covariates(self) -> bool:
        """Whether any is missing in any row."""
        return any(map(np.any, map(are_missing, self.sample.covariates.values())))

    @property
    def units(self) -> Units:
        """What turns results back into the user's units."""
        return Units(self.transform, self.centre, self.scale, self.typical_error)

    def measured_values(self, transform: Transform) -> np.ndarray:
        """Return what was measured at each location, outliers included, or NaN for a limit.

        Several measurements are averaged on the scale of this transform.
        """
        values = self.sample.values[self.measured]
        group = self.row_of[self.measured]
        weights = self._shares.copy()
        if len(self.pseudo_observations):  # their weights are not the measurements' own
            weights[np.isin(group, self.row_of[self.pseudo_observations.rows])] = 1
        if self.sample.censoring is not None:
            weights[self.sample.censoring[self.measured] != 0] = 0
        total = np.bincount(group, weights)
        means = np.bincount(group, weights * transform.forward(values)) / np.maximum(total, _TINY)
        result = np.where(
            np.bincount(group) == 1, np.bincount(group, values), transform.inverse(means)
        )
        return np.where(total > 0, result, np.nan)

    def trend(self, kind: str) -> Trend:
        """Return the polynomial of this kind, with every covariate."""
        return Trend.of(kind, self.space, self.locations)

    def given_trend(self, options: FitOptions) -> Trend:
        """Return the trend that the user names, or else a constant, with the covariates."""
        kind = "constant" if options.trend in (None, "selected") else str(options.trend)
        if not shrinks_covariates(options):
            return self.trend(kind)
        kind = kind if options.shore_value is None else "none"
        trend = Trend.of(kind, self.space, Targets(self.locations.coordinates))
        return trend.shrinking(self.locations, self.sample.shore)

    def given_space(self, options: FitOptions) -> Space:
        """Return the space with the user's anisotropy, or with the one that a fit starts from."""
        if options.anisotropy is None:
            return self.space.stretched(self._stretch) if any(self._stretch) else self.space
        return self.space.stretched(stretch_for(*options.anisotropy))

    def observations(
        self, space: Space, trend: Trend, rows: np.ndarray | slice = _EVERY_ROW
    ) -> Observations:
        """Return the solver's view of the data."""
        covariates = {name: column[rows] for name, column in self.locations.covariates.items()}
        locations = Targets(self.locations.coordinates[rows], covariates)
        inputs = trend.inputs(locations)
        return Observations(
            space,
            space.embed(locations.coordinates),
            self.values[rows],
            trend.design(locations),
            self.repeats[rows],
            self.error_variance[rows] + (0 if inputs is None else inputs[:, DOUBT] ** 2),
            None if self.tracks is None else self.tracks[rows],
            inputs=inputs,
        )


def centre_and_scale(values: np.ndarray, mean: float | None = None) -> tuple[float, float]:
    """Return the values' mean, or the given one, and the root mean square about it."""
    if values.min() == values.max() and mean is None:
        return float(values[0]), 0.0
    # Divided first, so that squares neither overflow nor vanish.
    largest = max(np.abs(values).max(), abs(mean or 0)) or 1.0
    centre = np.mean(values / largest) if mean is None else mean / largest
    spread = np.sqrt(np.mean((values / largest - centre) ** 2))
    return float(centre * largest) if mean is None else mean, float(spread * largest)


def _replicates(values: np.ndarray, group: np.ndarray) -> Replicates:
    counts = np.bincount(group)
    means = np.bincount(group, values) / np.maximum(counts, 1)
    squares = float(np.sum((values - means[group]) ** 2))
    return Replicates(squares, len(values) - int(np.count_nonzero(counts)))


def _lexical_order(keys: list[np.ndarray]) -> np.ndarray:
    """Return `np.lexsort`'s order. That is slow, so it sorts only the ties on the last key."""
    order = np.argsort(keys[-1])
    same = ~_changes(keys[-1][order])
    tied = np.append(same, False) | np.append(False, same)
    rows = np.sort(order[tied])
    order[tied] = rows[np.lexsort([key[rows] for key in keys])]
    return order


def _numbered(starts: np.ndarray, order: np.ndarray) -> np.ndarray:
    """Return, for each row in the input's order, the number of its sorted run."""
    numbers = np.empty(len(order), dtype=np.intp)
    numbers[order] = np.cumsum(starts) - 1
    return numbers


def _precisions(variances: np.ndarray, group: np.ndarray) -> np.ndarray:
    """Return weights against each group's best, so that an exact measurement takes them all."""
    least = np.minimum.reduceat(variances, np.flatnonzero(_starts([group])))[group]
    return np.divide(least, variances, out=np.ones(len(group)), where=variances > least)


def _starts(columns: list[np.ndarray]) -> np.ndarray:
    """Flag the first row, and those that differ from the row before."""
    return np.append(True, np.any([_changes(column) for column in columns], axis=0))


def _changes(column: np.ndarray) -> np.ndarray:
    differs = column[1:] != column[:-1]
    return (
        differs & ~(np.isnan(column[1:]) & np.isnan(column[:-1]))
        if column.dtype.kind == "f"
        else differs
    )
