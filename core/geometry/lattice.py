"""Nearly even knots that cover a space. Each has an address: a row of whole numbers."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

_WORTH_COUNTING = 2000  # addresses


class Lattice(ABC):
    """Knots exist only as they are asked for, so a lattice costs nothing far from the data."""

    spacing: float
    origin: Sequence[float]  # what fixes its position

    @abstractmethod
    def nearest(self, points: np.ndarray) -> np.ndarray:
        """Return the address of the knot nearest to each point."""

    @abstractmethod
    def knots(self, addresses: np.ndarray) -> np.ndarray:
        """Return the embedded points at these addresses."""

    @abstractmethod
    def around(self, addresses: np.ndarray, reach: float) -> np.ndarray:
        """Return at least the knots within `reach` spacings of each: shape (n, k, address)."""

    def occupied(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return the addresses that are nearest to some point, and each point's row among them."""
        return _distinct(self.nearest(points))

    def knots_reaching(self, addresses: np.ndarray, radius: float) -> np.ndarray:
        """Return every knot within `radius` spacings of a point nearest to one of these."""
        reach = radius + 0.71 * math.sqrt(addresses.shape[1] / 2)  # and half a cell's diagonal
        around = self.around(addresses, reach)
        distinct, which = _distinct(around.reshape(-1, around.shape[2]))
        knots = self.knots(distinct)
        which = which.reshape(around.shape[:2])
        offsets = knots[which] - self.knots(addresses)[:, None]
        near = np.einsum("ijk,ijk->ij", offsets, offsets) < (reach * self.spacing) ** 2
        return knots[np.unique(which[near])]


@dataclass(frozen=True)
class SquareLattice(Lattice):
    """Knots along the axes, in any dimension. An address counts spacings, last axis first."""

    spacing: float
    origin: Sequence[float]  # the embedded point of one knot

    def nearest(self, points: np.ndarray) -> np.ndarray:
        return np.rint((points - self.origin) / self.spacing).astype(np.int64)[:, ::-1]

    def knots(self, addresses: np.ndarray) -> np.ndarray:
        return np.ascontiguousarray(addresses[:, ::-1] * self.spacing + self.origin)

    def around(self, addresses: np.ndarray, reach: float) -> np.ndarray:
        axes = addresses.shape[1]
        steps = int(reach)
        return addresses[:, None] + (
            np.indices((2 * steps + 1,) * axes).reshape(axes, -1).T - steps
        )


def address_keys(addresses: np.ndarray) -> np.ndarray:
    """Return one number for each address. They wrap around, so only a coincidence makes a clash."""
    keys = addresses[:, 0]
    for part in addresses.T[1:]:
        keys = (keys << 64 // addresses.shape[1]) + part
    return keys


def _distinct(addresses: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return what `np.unique` would of the rows, and their inverse."""
    axes = np.ascontiguousarray(addresses.T)
    if len(addresses) > _WORTH_COUNTING:
        low = axes.min(axis=1, keepdims=True)
        shape = (axes.max(axis=1) - low[:, 0] + 1).tolist()
        if math.prod(shape) < len(addresses):  # counting is then much quicker than sorting
            places = np.ravel_multi_index(tuple(axes - low), shape)
            is_met = np.bincount(places) > 0
            found = np.unravel_index(np.flatnonzero(is_met), shape) + low
            return np.ascontiguousarray(found.T), (np.cumsum(is_met) - 1)[places]
    _, first, inverse = np.unique(address_keys(addresses), return_index=True, return_inverse=True)
    return addresses[first], inverse
