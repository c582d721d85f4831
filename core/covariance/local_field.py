"""Parameters of the covariance that vary smoothly with location."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..geometry.chart import Chart, charted
from ..geometry.space import Space


@dataclass(frozen=True, eq=False)
class LocalField:
    """Quadratic B-splines on a grid of the space or of a chart, constant beyond its edges.

    A grid that lacks the third axis is the same all along it.
    """

    origin: np.ndarray  # (d,) the first node
    spacing: float
    coefficients: np.ndarray  # (components, *nodes)
    chart: Chart | None = None
    profile: LocalField | None = None  # is added to it, and varies along the last axis alone

    def nodes_at(self, points: np.ndarray) -> np.ndarray:
        """Return where embedded points lie on the grid, in nodes."""
        return (charted(self.chart, points)[:, : len(self.origin)] - self.origin) / self.spacing

    def at(self, points: np.ndarray) -> np.ndarray:
        """Return its values, of shape (points, components)."""
        nodes = np.clip(self.nodes_at(points), -1, self.coefficients.shape[1:]).T
        values = np.column_stack(
            [
                ndimage.map_coordinates(part, nodes, order=2, mode="nearest", prefilter=False)
                for part in self.coefficients
            ]
        )
        return values if self.profile is None else values + self.profile.at(points[:, -1:])


@dataclass(frozen=True, eq=False)
class LocalFields:
    """Those of one variable. None stands for a parameter that is the same everywhere."""

    variance: LocalField | None = None  # the logarithm of a factor, as `Loading.local` names it
    nugget: LocalField | None = None  # likewise
    anisotropy: LocalField | None = None  # (a, b) as in `Plane`, for the terms that take it
    space: Space | None = None  # that their grids lie in, if it is not the model's
