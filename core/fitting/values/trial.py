"""How well a pilot predicts each of its measurements from the others, under one transform."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...data.distribution import Distribution, beyond_limits
from ...data.transform import Transform
from .propagation import Propagation

_LEAST_GAIN = 0.005  # of the CRPS, beyond what may be chance
# Among few skewed values the largest decide the standard error, which then hides any gain.
_MOST_DOUBT = 0.04
_MOST_BIAS, _BIAS_ERRORS = 0.03, 2.0  # of the values' standard deviation, and in standard errors
_LEVELS, _FOLDS = 20, 10


@dataclass(frozen=True, eq=False)
class Trial:
    """In the data's units."""

    scores: np.ndarray  # CRPS
    errors: np.ndarray  # the value less the mean; 0 where a limit does not contradict it
    spread: float  # of the values

    @classmethod
    def of(
        cls,
        swept: Propagation,
        rows: np.ndarray,
        without: Callable[[np.ndarray], Transform] | None = None,
    ) -> Trial:
        """For rows that were swept. `without` fits the transform to all but some of them.

        A table of normal scores that has seen a value predicts it too well, if values are few.
        """
        whole, values = swept.predicted(rows), swept.measurements.values[rows]
        censoring, (scores, errors) = swept.measurements.censoring[rows], np.empty((2, len(rows)))
        folds = 1 if without is None else _FOLDS
        for fold in range(folds):
            own = np.argsort(values, kind="stable")[fold::folds]
            transform = whole.transform if without is None else without(rows[own])
            found = Distribution(
                whole.mean[own], whole.variance[own], np.zeros(len(own)), transform
            )
            scores[own] = found.crps(values[own], censoring[own], _LEVELS)
            errors[own] = beyond_limits(values[own] - found.moments()[0], censoring[own])
        return cls(scores, errors, float(values.std()))

    @property
    def crps(self) -> float:
        """The mean score."""
        return float(self.scores.mean())

    def gain_over(self, other: Trial) -> float:
        """The share by which its CRPS is lower."""
        return 1 - self.crps / max(other.crps, 1e-300)

    def clearly_beats(self, other: Trial, standard_errors: float = 1) -> bool:
        """By enough to matter and by more than chance, without spoiling the total."""
        gains, root = other.scores - self.scores, np.sqrt(len(self.scores))
        doubt = standard_errors * min(gains.std() / root, _MOST_DOUBT * other.crps)
        is_clear = gains.mean() - doubt > _LEAST_GAIN * other.crps
        allowed = max(_MOST_BIAS * self.spread, _BIAS_ERRORS * other.errors.std() / root)
        is_unbiased = abs(self.errors.mean()) < max(allowed, abs(other.errors.mean()))
        return bool(is_clear and is_unbiased)
