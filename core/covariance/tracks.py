"""Errors that the measurements of one track share: an offset, and drifts along it.

They are columns of P that are 0 at every target, so they stay out of the map. `tracks` has a row
for each point, as in `Sample`, and `amplitude` is as in `Sites`.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..runtime.keyed_random import keys_of
from ..runtime.packed import pack
from ..runtime.products import gram

_KNOTS_PER_TRACK = 2**24  # room for them in one whole number


@dataclass(frozen=True)
class TrackLevel:
    """Linear between independent knots along each track. An infinite spacing makes an offset."""

    spacing: float
    variance: float

    @property
    def local(self) -> bool:
        """Whether the local variance scales it. Drift is largely an error of position × slope."""
        return math.isfinite(self.spacing)

    def knots(self, tracks: np.ndarray, amplitude: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Addresses and weights, each of shape (n, 2), of the knots beside each point."""
        before, share = np.divmod(tracks[:, 1] / self.spacing, 1)
        first = tracks[:, 0].astype(np.int64) * _KNOTS_PER_TRACK + before.astype(np.int64)
        weights = np.column_stack([1 - share, share])
        weights *= np.sqrt(self.variance / np.sum(weights**2, 1))[:, None]
        if self.local:
            weights *= amplitude[:, None]
        return first[:, None] + [0, self.local], weights

    def among(self, tracks: np.ndarray | None, amplitude: np.ndarray) -> np.ndarray | float:
        """Its covariance."""
        if tracks is None:
            return 0.0
        addresses, weights = self.knots(tracks, amplitude)
        distinct, columns = _numbered(addresses)
        values = _spread(columns, weights, len(distinct))
        return gram(values.T)

    def packed_among(self, tracks: np.ndarray | None, amplitude: np.ndarray) -> np.ndarray | float:
        """The same, as one triangle."""
        return 0.0 if tracks is None else pack(np.asarray(self.among(tracks, amplitude)))


class TrackColumns:
    """The columns of P for some observations, each with a coefficient of variance 1."""

    def __init__(
        self, levels: tuple[TrackLevel, ...], tracks: np.ndarray | None, amplitude: np.ndarray
    ) -> None:
        self.count, self._columns, self._weights = 0, [], []
        self.keys: list[np.ndarray] = []  # of each level's columns, as in `Basis.keys`
        if tracks is None:
            return
        for number, level in enumerate(levels):
            addresses, weights = level.knots(tracks, amplitude)
            distinct, columns = _numbered(addresses)
            self.keys.append(keys_of(np.full(len(distinct), -1 - number), distinct))
            self._columns.append(self.count + columns)
            self._weights.append(weights)
            self.count += len(distinct)

    def reaching(self, rows: np.ndarray) -> np.ndarray:
        """The sorted columns that these observations have."""
        return np.unique(np.array([columns[rows] for columns in self._columns], dtype=np.intp))

    def at(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """Shape (columns, rows), for sorted columns that include those of the rows."""
        places = np.searchsorted(columns, np.hstack([each[rows] for each in self._columns]))
        return _spread(places, np.hstack([each[rows] for each in self._weights]), len(columns))


def _numbered(addresses: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    distinct, numbers = np.unique(addresses, return_inverse=True)
    return distinct, numbers.reshape(addresses.shape)


def _spread(columns: np.ndarray, weights: np.ndarray, count: int) -> np.ndarray:
    values, points = np.zeros((count, len(columns))), np.arange(len(columns))
    for own, weight in zip(columns.T, weights.T):
        values[own, points] += weight
    return values
