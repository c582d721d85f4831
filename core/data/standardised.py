"""A sample made ready for fitting: standardised, with repeated locations merged."""

from __future__ import annotations

from dataclasses import replace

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
    """Rows are sorted by location, so nothing downstream depends on the input's order."""

    def __init__(
        self,
        sample: Sample,
        *,
        centred: bool = True,
        transform: Transform = IDENTITY,
        scaling: tuple[float, float] | None = None,
    ) -> None:
        """`scaling` is a saved model's centre and scale. Otherwise the values give them."""
        self.transform = transform
        error = None if sample.error is None else transform.error(sample.values, sample.error)
        sample = replace(sample, values=transform.forward(sample.values), error=error)
        coordinates = sample.crs.canonical(sample.coordinates)
        keys = [*sample.covariates.values(), *coordinates.T]
        order = _lexical_order([sample.values, *keys])
        values = sample.values[order]
        starts = np.ones(len(order), dtype=bool)
        starts[1:] = np.any([_changes(key[order]) for key in keys], axis=0)
        self.row_of = np.empty(len(order), dtype=np.intp)  # for each row of the sample
        self.row_of[order] = np.cumsum(starts) - 1
        first = order[starts]
        covariates = {name: column[first] for name, column in sample.covariates.items()}
        self.locations = Targets(coordinates[first], covariates)
        self.space = sample.crs.space_for(self.locations.coordinates)

        # The same value at the same place is a copied row, which says nothing about the nugget.
        measured = starts | (values != np.roll(values, 1))
        values, group = values[measured], self.row_of[order[measured]]
        self.centre, self.scale = scaling or _centre_and_scale(values, centred)
        unit = self.scale or 1.0
        values = (values - self.centre) / unit
        self.repeats = np.bincount(group).astype(float)
        self.values = np.bincount(group, values) / self.repeats
        self.error_variance, self.replicates = np.zeros(len(first)), Replicates()
        if sample.error is None:
            squares = float(np.sum((values - self.values[group]) ** 2))
            self.replicates = Replicates(squares, len(values) - len(first))
        else:
            errors = (sample.error[order[measured]] / unit) ** 2
            self.error_variance = np.bincount(group, errors) / self.repeats**2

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
