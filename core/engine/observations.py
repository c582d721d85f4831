"""The data as the engine sees them."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np


@dataclass(frozen=True, eq=False)
class Observations:
    """One row per distinct location, in an order that does not depend on the input's."""

    points: np.ndarray  # (n, d) embedded
    values: np.ndarray  # (n,) standardised
    design: np.ndarray  # (n, t) trend functions
    repeats: np.ndarray  # (n,) measurements averaged in the row: they divide the nugget
    error_variance: np.ndarray  # (n,) known, on top of the nugget

    def __len__(self) -> int:
        return len(self.values)

    def take(self, rows: np.ndarray) -> Observations:
        """The chosen rows."""
        return Observations(*(getattr(self, field.name)[rows] for field in fields(self)))


@dataclass(frozen=True)
class Replicates:
    """What repeated locations say about the nugget."""

    sum_of_squares: float = 0.0  # about each location's mean
    degrees_of_freedom: int = 0
