"""What the solver takes in place of measurements that it cannot use as they are."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True, eq=False)
class StandIns:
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


NO_STAND_INS = StandIns(np.empty(0, dtype=np.int64), np.empty(0), np.empty(0), np.empty(0, bool))
