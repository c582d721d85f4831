"""The data as the solver sees them, and what it takes in place of awkward measurements."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg import block_diag

from ..geometry.metric import view_between
from ..geometry.space import Space


@dataclass(frozen=True, eq=False)
class Observations:
    """One row per distinct location and track, in an order that does not depend on the input's."""

    space: Space
    points: np.ndarray  # (n, d) embedded in it
    values: np.ndarray  # (n,) standardised
    design: np.ndarray  # (n, t) trend functions
    repeats: np.ndarray  # (n,) the effective number of measurements: it divides the nugget
    error_variance: np.ndarray  # (n,) on top of the nugget: known, or a pseudo-observation's
    tracks: np.ndarray | None = None  # (n, 2) as in `Sample`
    variable: np.ndarray | None = None  # (n,) if there are several; the main one is number 0
    inputs: np.ndarray | None = None  # (n, k) of any shrunk covariates, as in `Trend`

    def __len__(self) -> int:
        return len(self.values)

    @property
    def attributes(self) -> np.ndarray:
        """The inputs and the design, as these rows would have them if they were targets."""
        return self.design if self.inputs is None else np.hstack([self.inputs, self.design])

    def take(self, rows: np.ndarray | slice) -> Observations:
        """Return the chosen rows."""
        parts = self.points, self.values, self.design, self.repeats, self.error_variance
        others = self.tracks, self.variable, self.inputs
        optional = (None if each is None else rows_of(each, rows) for each in others)
        return Observations(self.space, *(rows_of(part, rows) for part in parts), *optional)

    def in_space(self, space: Space) -> Observations:
        """Return the same rows in a space with another anisotropy or rate."""
        points = view_between(self.space, space).from_base(self.points)
        return replace(self, space=space, points=points)

    def minorities(self) -> list[np.ndarray]:
        """Return the rows of each variable that has under half of them, and so is sparser."""
        if self.variable is None:
            return []
        counts = np.bincount(self.variable)
        few = np.flatnonzero((counts > 0) & (counts < len(self) / 2))
        return [np.flatnonzero(self.variable == number) for number in few]


def stacked_rows(parts: list[Observations]) -> Observations:
    """Join several variables into one set of rows. Each keeps its own columns of the design."""
    points, values, repeats, errors = (
        np.concatenate([getattr(part, name) for part in parts])
        for name in ("points", "values", "repeats", "error_variance")
    )
    design = block_diag(*(part.design for part in parts))
    tracks = None
    if any(part.tracks is not None for part in parts):
        tracks = np.vstack([np.zeros((len(p), 2)) if p.tracks is None else p.tracks for p in parts])
    variable = np.repeat(np.arange(len(parts)), list(map(len, parts)))
    inputs = parts[0].inputs  # only the main variable has covariates
    if inputs is not None:
        inputs = np.pad(inputs, ((0, len(values) - len(inputs)), (0, 0)))
    optional = tracks, variable, inputs
    return Observations(parts[0].space, points, values, design, repeats, errors, *optional)


def rows_of(array: np.ndarray, rows: np.ndarray | slice) -> np.ndarray:
    """Return `array[rows]`. `take` is several times quicker, unless it must first copy."""
    if isinstance(rows, np.ndarray) and rows.dtype.kind == "i" and array.flags.c_contiguous:
        return array.take(rows, axis=0)
    return array[rows]


@dataclass(frozen=True)
class Replicates:
    """What repeated locations say about the nugget."""

    sum_of_squares: float = 0.0  # about each location's mean
    degrees_of_freedom: int = 0


@dataclass(frozen=True, eq=False)
class PseudoObservations:
    """For each such measurement, a value and an error that say as much as it does.

    They replace censored values, ties at a bound and outliers, on the transformed scale.
    """

    rows: np.ndarray  # of the sample, ascending
    values: np.ndarray
    errors: np.ndarray  # standard deviations, on top of the nugget and of any known error
    is_outlier: np.ndarray

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def outliers(self) -> np.ndarray:
        """Their rows of the sample."""
        return self.rows[self.is_outlier]


NO_PSEUDO_OBSERVATIONS = PseudoObservations(
    np.empty(0, dtype=np.int64), np.empty(0), np.empty(0), np.empty(0, bool)
)
