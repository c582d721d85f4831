"""A parameter that varies smoothly with location."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry.chart import Chart, charted


@dataclass(frozen=True, eq=False)
class LocalField:
    """Quadratic B-splines on a grid of the space or of a chart, constant beyond its edges."""

    origin: np.ndarray  # (d,) the first node
    spacing: float
    coefficients: np.ndarray  # (components, *nodes)
    chart: Chart | None = None

    def nodes_at(self, points: np.ndarray) -> np.ndarray:
        """Where embedded points lie on the grid, in nodes."""
        return (charted(self.chart, points) - self.origin) / self.spacing

    def at(self, points: np.ndarray) -> np.ndarray:
        """Values of shape (points, components)."""
        from scipy import ndimage  # slow to import, and small layers have no fields

        nodes = np.clip(self.nodes_at(points), -1, self.coefficients.shape[1:]).T
        return np.column_stack(
            [
                ndimage.map_coordinates(part, nodes, order=2, mode="nearest", prefilter=False)
                for part in self.coefficients
            ]
        )
