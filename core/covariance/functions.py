"""Individually chosen basis functions: the dictionary's entries, and what the lasso keeps."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ..geometry.boxes import compact_groups
from .kernel_table import squared_distances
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

    def at(self, points: np.ndarray) -> np.ndarray:
        """Dense values, shape (functions, points)."""
        along = self.axes @ points.T - np.sum(self.axes * self.centres, axis=1)[:, None]
        scaled = squared_distances(self.centres, points) * self.minor[:, None] ** -2.0
        scaled += along**2 * (self.major**-2.0 - self.minor**-2.0)[:, None]
        values = np.sqrt(np.maximum(scaled, 0))
        for name in np.unique(self.kernels):
            rows = self.kernels == name
            values[rows] = COMPACT[name](values[rows])
        return values

    def matrix(self, points: np.ndarray) -> sparse.csr_matrix:
        """Sparse values, shape (points, functions): the paper's P."""
        groups, blocks = compact_groups(points, 512), []
        for rows in groups:
            near = np.flatnonzero(cKDTree(points[rows]).query(self.centres)[0] < self.major)
            block = sparse.csr_matrix(self.take(near).at(points[rows]).T)
            parts = (block.data, near[block.indices], block.indptr)
            blocks.append(sparse.csr_matrix(parts, shape=(len(rows), len(self))))
        return sparse.vstack(blocks, format="csr")[np.argsort(np.concatenate(groups))]
