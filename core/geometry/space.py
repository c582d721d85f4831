"""The one interface to geometry. A new kind of space subclasses `Space`, and `Crs` chooses it.

A space embeds coordinates as points with any number of axes, so that distances are straight lines
between them. The rest of the code asks the space for distances, neighbours and knots.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence

import numpy as np
from scipy.spatial.distance import cdist

from .boxes import Box
from .chart import Chart
from .lattice import Lattice
from .neighbours import Neighbours, index_of


class Space(ABC):
    """Where distances are measured, stretched so that the covariance is isotropic."""

    dimension: int  # axes of an embedded point
    intrinsic_dimension: int = 2  # directions in which a point can move
    stretch_parameters: int = 2  # how many of `stretch` can be fitted
    lattice_density: float = 0.97  # the least of any lattice, against the nominal one

    stretch: tuple[float, float]  # see `anisotropy.py`
    rate: float = 0.0  # as in `Stacked`, which alone has a third axis
    has_ground: bool = True

    @abstractmethod
    def embed(self, coordinates: np.ndarray) -> np.ndarray:
        """Return points of shape (n, dimension), from coordinates in the CRS."""

    @abstractmethod
    def frame(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return unit vectors east and north at each point."""

    @abstractmethod
    def lattice(self, spacing: float, origin: Sequence[float] = ()) -> Lattice:
        """Return nearly even knots. `origin` is a lattice's own, and by default all zeros."""

    @abstractmethod
    def stretched(self, parameters: Sequence[float]) -> Space:
        """Return the same space with this stretch in place of its own."""

    @property
    def is_solid(self) -> bool:
        """Whether a point can move in more than two directions."""
        return self.intrinsic_dimension > 2

    @property
    def stretching(self) -> np.ndarray:
        """The matrix by which `embed` multiplies points: by default, on the first two axes."""
        matrix = np.eye(self.dimension)
        (a, b) = self.stretch
        if size := np.hypot(a, b):
            traceless = np.sinh(size) / size * np.array([[a, b], [b, -a]])
            matrix[:2, :2] = np.cosh(size) * np.eye(2) + traceless
        return matrix

    def squared_distances(self, first: np.ndarray, second: np.ndarray) -> np.ndarray:
        """Measure from every point of `first` to every point of `second`."""
        return cdist(first, second, "sqeuclidean")

    def paired_distances(self, first: np.ndarray, second: np.ndarray) -> np.ndarray:
        """Measure from each point of `first` to the same row of `second`, or to its only one."""
        return np.linalg.norm(first - second, axis=1)

    def chart(self, points: np.ndarray) -> Chart | None:
        """Return a map with fewer axes that shows these points well, if there is one."""
        return None

    def neighbours(self, points: np.ndarray) -> Neighbours:
        """Return an index that finds the near ones among these points."""
        return index_of(points)

    def bounds(self, points: np.ndarray) -> Box:
        """Return the box around some points."""
        return Box.around(points)
