"""A parameter that varies smoothly with location."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True, eq=False)
class LocalField:
    """Quadratic B-splines on a grid of the embedding space, constant beyond its edges."""

    origin: np.ndarray  # (d,) the first node
    spacing: float
    coefficients: np.ndarray  # (components, *nodes)

    def at(self, points: np.ndarray) -> np.ndarray:
        """Values of shape (points, components)."""
        from scipy import ndimage  # slow to import, and small layers have no fields

        nodes = ((points - self.origin) / self.spacing).T
        nodes = np.clip(nodes, -1, np.array(self.coefficients.shape[1:])[:, None])
        return np.column_stack(
            [
                ndimage.map_coordinates(part, nodes, order=2, mode="nearest", prefilter=False)
                for part in self.coefficients
            ]
        )
