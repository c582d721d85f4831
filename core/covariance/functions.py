"""Individually chosen basis functions: the dictionary's entries, and what the lasso keeps."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ..geometry.scaled_distances import elliptical
from ..geometry.space import Space
from .kernels import COMPACT


@dataclass(frozen=True, eq=False)
class BasisFunctions:
    """Compactly supported functions with elliptical supports, one a row."""

    kernels: np.ndarray  # (q,) names in kernels.COMPACT
    centres: np.ndarray  # (q, d)
    axes: np.ndarray  # (q, d) unit vector along the major axis
    major: np.ndarray  # (q,) ranges
    minor: np.ndarray  # (q,)

    def __len__(self) -> int:
        return len(self.kernels)

    def take(self, rows: np.ndarray) -> BasisFunctions:
        """The chosen functions."""
        return BasisFunctions(*(getattr(self, field.name)[rows] for field in fields(self)))

    @classmethod
    def join(cls, parts: list[BasisFunctions]) -> BasisFunctions:
        """All the parts' functions, in order."""
        return cls(*(np.concatenate([getattr(p, f.name) for p in parts]) for f in fields(cls)))

    def at(self, space: Space, points: np.ndarray) -> np.ndarray:
        """Dense values, shape (functions, points)."""
        values = elliptical(space, self.centres, self.axes, self.major, self.minor, points)
        for name in np.unique(self.kernels):
            rows = self.kernels == name
            values[rows] = COMPACT[name](values[rows])
        return values
