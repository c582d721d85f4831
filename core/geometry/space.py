"""The one interface to geometry. A new kind of space subclasses `Space`, and `Crs` chooses it.

A space embeds coordinates as points with any number of axes. The rest of the code asks the space
for distances, neighbours and knots, and relies on one promise: no distance is shorter than the
straight line between the embedded points. Boxes and trees of points then never miss a neighbour.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence

import numpy as np
from scipy.spatial.distance import cdist

from .boxes import Box
from .chart import Chart
from .lattice import Lattice
from .neighbours import Neighbours


class Space(ABC):
    """Where distances are measured, stretched so that the covariance is isotropic."""

    dimension: int  # axes of an embedded point
    intrinsic_dimension: int = 2  # directions in which a point can move
    is_straight: bool = True  # whether every distance is that of the straight line
    stretch_parameters: int = 2  # how many of `stretch` can be fitted
    lattice_density: float = 0.97  # the least of any lattice, against the nominal one

    stretch: tuple[float, float]  # see `anisotropy.py`

    @abstractmethod
    def embed(self, coordinates: np.ndarray) -> np.ndarray:
        """Points of shape (n, dimension), from coordinates in the CRS."""

    @abstractmethod
    def frame(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Unit vectors east and north at each point."""

    @abstractmethod
    def lattice(self, spacing: float, origin: Sequence[float] = ()) -> Lattice:
        """Nearly even knots. `origin` is a lattice's own, and by default all zeros."""

    @abstractmethod
    def stretched(self, parameters: Sequence[float]) -> Space:
        """The same space with this stretch in place of its own."""

    @property
    def is_solid(self) -> bool:
        """Whether a point can move in more than two directions."""
        return self.intrinsic_dimension > 2

    @property
    def stretching(self) -> np.ndarray:
        """The matrix by which `embed` multiplies points: by default, on the first two axes."""
        matrix, (a, b) = np.eye(self.dimension), self.stretch
        if size := np.hypot(a, b):
            traceless = np.sinh(size) / size * np.array([[a, b], [b, -a]])
            matrix[:2, :2] = np.cosh(size) * np.eye(2) + traceless
        return matrix

    def squared_distances(self, first: np.ndarray, second: np.ndarray) -> np.ndarray:
        """From every point of `first` to every point of `second`."""
        return cdist(first, second, "sqeuclidean")

    def paired_distances(self, first: np.ndarray, second: np.ndarray) -> np.ndarray:
        """From each point of `first` to the one in the same row of `second`, or to its only one."""
        return np.linalg.norm(first - second, axis=1)

    def unfolded(self, points: np.ndarray) -> np.ndarray:
        """The points in up to five axes, laid out so that straight lines have this space's
        distances. Simulation needs it, and a space that is not straight must provide it."""
        if not self.is_straight:
            raise NotImplementedError(f"{type(self).__name__}.unfolded")
        return points

    def chart(self, points: np.ndarray) -> Chart | None:
        """A map with fewer axes that shows these points well, if there is one."""
        return None

    def neighbours(self, points: np.ndarray) -> Neighbours:
        """An index that finds the near ones among these points."""
        return Neighbours(points)

    def bounds(self, points: np.ndarray) -> Box:
        """The box around some points."""
        return Box.around(points)
