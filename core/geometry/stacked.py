"""The plane or the sphere, with time or height as one more axis."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg import block_diag

from .chart import Chart
from .lattice import Lattice
from .space import Space

_LESS_DENSE = 0.95  # Σ bump² varies more over a lattice in three dimensions than in two


@dataclass(frozen=True)
class Stacked(Space):
    """An embedded point is one of `ground`, and then the third coordinate, scaled by `rate`.

    A level of the basis may see only the ground, with a rate of 0, or only the third axis. The
    axes that it does not see are kept, as zeros.
    """

    ground: Space
    origin: float  # the third coordinate that is embedded at 0
    rate: float = 1.0
    has_ground: bool = True

    def __post_init__(self) -> None:
        ground = self.ground
        vars(self).update(
            dimension=ground.dimension + 1,
            intrinsic_dimension=ground.intrinsic_dimension * self.has_ground + bool(self.rate),
            stretch=ground.stretch,
            stretch_parameters=ground.stretch_parameters,
            lattice_density=_LESS_DENSE * ground.lattice_density,
        )

    def embed(self, coordinates: np.ndarray) -> np.ndarray:
        ground = self.ground.embed(coordinates[:, :2]) * self.has_ground
        return np.column_stack([ground, (coordinates[:, 2] - self.origin) * self.rate])

    def frame(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        east, north = (np.pad(v, ((0, 0), (0, 1))) for v in self.ground.frame(points[:, :-1]))
        return east, north

    def lattice(self, spacing: float, origin: Sequence[float] = ()) -> Lattice:
        return StackedLattice(self, spacing, origin)

    def chart(self, points: np.ndarray) -> Chart | None:
        return self.ground.chart(points[:, :-1]) if self.has_ground else None

    def stretched(self, parameters: Sequence[float]) -> Stacked:
        return replace(self, ground=self.ground.stretched(parameters))

    @property
    def stretching(self) -> np.ndarray:
        return block_diag(self.ground.stretching * self.has_ground, self.rate)


@dataclass(frozen=True)
class StackedLattice(Lattice):
    """Copies of the ground's lattice, a spacing apart. An address ends with the copy's number."""

    space: Stacked
    spacing: float
    origin: Sequence[float]  # of the ground's lattice

    def nearest(self, points: np.ndarray) -> np.ndarray:
        parts = [self._ground.nearest(points[:, :-1])] if self.space.has_ground else []
        if self.space.rate:
            parts.append(np.rint(points[:, -1:] / self.spacing).astype(np.int64))
        return np.hstack(parts)

    def knots(self, addresses: np.ndarray) -> np.ndarray:
        knots = np.zeros((len(addresses), self.space.dimension))
        if self.space.has_ground:
            knots[:, :-1] = self._ground.knots(addresses[:, :2])
        if self.space.rate:
            knots[:, -1] = addresses[:, -1] * self.spacing
        return knots

    def around(self, addresses: np.ndarray, reach: float) -> np.ndarray:
        beside = addresses[:, None, :0]
        if self.space.has_ground:
            beside = self._ground.around(addresses[:, :2], reach)
        if not self.space.rate:
            return beside
        steps = np.arange(-int(reach), int(reach) + 1)
        layers = addresses[:, -1:] + np.tile(steps, beside.shape[1])
        return np.concatenate([beside.repeat(len(steps), axis=1), layers[..., None]], axis=2)

    @property
    def _ground(self) -> Lattice:
        return self.space.ground.lattice(self.spacing, self.origin)


def ground_of(space: Space) -> Space:
    """Return the space without its third axis, if it has one."""
    return space.ground if isinstance(space, Stacked) else space
