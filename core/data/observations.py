"""The data as the solver sees them."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..geometry.space import Space


@dataclass(frozen=True, eq=False)
class Observations:
    """One row per distinct location and track, in an order that does not depend on the input's."""

    space: Space
    points: np.ndarray  # (n, d) embedded in it
    values: np.ndarray  # (n,) standardised
    design: np.ndarray  # (n, t) trend functions
    repeats: np.ndarray  # (n,) the effective number of measurements: it divides the nugget
    error_variance: np.ndarray  # (n,) on top of the nugget: known, or that of a stand-in
    tracks: np.ndarray | None = None  # (n, 2) as in `Sample`

    def __len__(self) -> int:
        return len(self.values)

    def take(self, rows: np.ndarray) -> Observations:
        """The chosen rows."""
        parts = self.points, self.values, self.design, self.repeats, self.error_variance
        observations = Observations(self.space, *(rows_of(part, rows) for part in parts))
        if self.tracks is None:
            return observations
        return replace(observations, tracks=rows_of(self.tracks, rows))


def side_by_side(parts: list[Observations]) -> Observations:
    """Several variables as one set of rows. Each keeps its own columns of the design."""
    design = np.zeros((sum(map(len, parts)), sum(part.design.shape[1] for part in parts)))
    row = column = 0
    for part in parts:
        design[row : row + len(part), column : column + part.design.shape[1]] = part.design
        row, column = row + len(part), column + part.design.shape[1]
    points, values, repeats, errors = (
        np.concatenate([getattr(part, name) for part in parts])
        for name in ("points", "values", "repeats", "error_variance")
    )
    return Observations(parts[0].space, points, values, design, repeats, errors)


def rows_of(array: np.ndarray, rows: np.ndarray | slice) -> np.ndarray:
    """`array[rows]`. `take` is several times quicker, unless it must copy the array first."""
    if isinstance(rows, np.ndarray) and rows.dtype.kind == "i" and array.flags.c_contiguous:
        return array.take(rows, axis=0)
    return array[rows]


@dataclass(frozen=True)
class Replicates:
    """What repeated locations say about the nugget."""

    sum_of_squares: float = 0.0  # about each location's mean
    degrees_of_freedom: int = 0
