"""A sample made ready for fitting: standardised, with repeated locations merged."""

from __future__ import annotations

import numpy as np

from ..geometry.anisotropy import stretch_for
from ..geometry.space import Space
from ..options.table import FitOptions
from .observations import Observations, Replicates
from .sample import Sample, Targets
from .transform import IDENTITY, Transform
from .trend import Trend

_EVERY_ROW = slice(None)


class StandardisedSample:
    """Rows are sorted by location, so nothing downstream depends on the input's order.

    `values`, `repeats` and `error_variance` have a row for each of the distinct `locations`. A
    value is (transformed measurement - `centre`) / `scale`.
    """

    def __init__(
        self,
        sample: Sample,
        *,
        centred: bool = True,
        transform: Transform = IDENTITY,
        scaling: tuple[float, float] | None = None,
        weighting_nugget: float | None = 0.0,
    ) -> None:
        """`scaling` is a centre and a scale that are known already.

        Measurements at one place are weighted by 1 / (`weighting_nugget` + error²), in
        standardised units. None weights them equally, as the models of format 1 do.
        """
        self.transform, self.weighting_nugget = transform, weighting_nugget
        values = transform.forward(sample.values)
        error = None if sample.error is None else transform.error(sample.values, sample.error)
        coordinates = sample.crs.canonical(sample.coordinates)
        place = [*sample.covariates.values(), *coordinates.T]
        reading = [values] if error is None or weighting_nugget is None else [error, values]
        order = _lexical_order([*reading, *place])
        starts = _starts([key[order] for key in place])
        self.row_of = np.empty(len(order), dtype=np.intp)  # for each row of the sample
        self.row_of[order] = np.cumsum(starts) - 1
        first = order[starts]
        covariates = {name: column[first] for name, column in sample.covariates.items()}
        self.locations = Targets(coordinates[first], covariates)
        self.crs, self.space = sample.crs, sample.crs.space_for(self.locations.coordinates)

        # The same reading at the same place is a copied row, which says nothing about the nugget.
        measured = order[starts | _starts([key[order] for key in reading])]
        self.centre, self.scale = scaling or _centre_and_scale(values[measured], centred)
        unit = self.scale or 1.0
        variances = None if error is None else (error[measured] / unit) ** 2
        self._merge((values[measured] - self.centre) / unit, variances, self.row_of[measured])

    def _merge(self, values: np.ndarray, variances: np.ndarray | None, group: np.ndarray) -> None:
        """One weighted mean for each place, with the share of the noise that is left in it."""
        weights = np.ones(len(values))
        if variances is not None and self.weighting_nugget is not None:
            weights = _precisions(variances + self.weighting_nugget, group)
        total = np.bincount(group, weights)
        self.values = np.bincount(group, weights * values) / total
        self.repeats = total**2 / np.bincount(group, weights**2)
        self.error_variance, self.replicates = np.zeros(len(total)), Replicates()
        if variances is None:
            squares = float(np.sum((values - self.values[group]) ** 2))
            self.replicates = Replicates(squares, len(values) - len(total))
        else:
            self.error_variance = np.bincount(group, weights**2 * variances) / total**2

    def __len__(self) -> int:
        return len(self.values)

    def trend(self, kind: str) -> Trend:
        """The polynomial of this kind, with every covariate."""
        return Trend.of(kind, self.space, self.locations)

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
        )


def _lexical_order(keys: list[np.ndarray]) -> np.ndarray:
    """As `np.lexsort`, which is slow, and needed only for the rows that tie on the last key."""
    order = np.argsort(keys[-1])
    same = ~_changes(keys[-1][order])
    tied = np.append(same, False) | np.append(False, same)
    rows = np.sort(order[tied])
    order[tied] = rows[np.lexsort([key[rows] for key in keys])]
    return order


def _precisions(variances: np.ndarray, group: np.ndarray) -> np.ndarray:
    """Against the best of each sorted group, so that an exact measurement takes all the weight."""
    least = np.minimum.reduceat(variances, np.flatnonzero(_starts([group])))[group]
    return np.divide(least, variances, out=np.ones(len(group)), where=variances > least)


def _starts(columns: list[np.ndarray]) -> np.ndarray:
    """The first row, and those that differ from the row before."""
    return np.append(True, np.any([_changes(column) for column in columns], axis=0))


def _changes(column: np.ndarray) -> np.ndarray:
    return column[1:] != column[:-1]


def _centre_and_scale(values: np.ndarray, centred: bool) -> tuple[float, float]:
    if values.min() == values.max() and centred:
        return float(values[0]), 0.0
    # Divided first, so that squares neither overflow nor vanish.
    largest = np.abs(values).max() or 1.0
    centre = np.mean(values / largest) if centred else 0.0
    spread = np.sqrt(np.mean((values / largest - centre) ** 2))
    return float(centre * largest), float(spread * largest)
