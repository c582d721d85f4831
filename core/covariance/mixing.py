"""How several variables share a prior's scales: a linear model of coregionalisation.

Each scale is a few independent *factors*, and each variable takes its own multiple of each. The
main variable is number 0. In a design, the last columns mark the rows of each of the others.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .local_field import LocalField

SAME_PLACE = 1e-5  # in taper ranges


@dataclass(frozen=True, eq=False)
class Variable:
    """What a variable does not share, as in `Prior`."""

    nugget: float
    local_variance: LocalField | None = None
    local_nugget: LocalField | None = None


@dataclass(frozen=True, eq=False)
class Mixing:
    """The first scale is what values at one place share, and the terms and the levels follow.

    The prior's own variances are the main variable's, and its nugget includes that first scale.
    """

    loadings: np.ndarray  # (scales, variables, factors)
    secondary: tuple[Variable, ...]

    @property
    def covariances(self) -> np.ndarray:
        """Shape (scales, variables, variables)."""
        return self.loadings @ self.loadings.swapaxes(1, 2)

    def variables_of(self, design: np.ndarray) -> np.ndarray:
        """The variable of each row."""
        count = len(self.secondary)
        return (design[:, -count:] @ np.arange(1, count + 1)).astype(int)
