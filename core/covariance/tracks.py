"""Errors that the measurements of one track share: an offset, and drifts along it.

They are columns of P that are 0 at every target, so they stay out of the map.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry.space import Space
from ..runtime import packed
from ..runtime.keyed_random import keys_of
from ..runtime.products import gram
from .components import Amplitudes, Columns, Component, Correlation, Pairs, Sites

_KNOTS_PER_TRACK = 2**24  # room for them in one whole number


@dataclass(frozen=True)
class TrackEffect(Correlation):
    """Linear between independent knots along each track. An infinite spacing makes an offset."""

    spacing: float

    in_surface = False
    uses_metric = False

    def knots(self, tracks: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return addresses and weights, each of shape (n, 2), of the knots beside each point."""
        before, share = np.divmod(tracks[:, 1] / self.spacing, 1)
        first = tracks[:, 0].astype(np.int64) * _KNOTS_PER_TRACK + before.astype(np.int64)
        weights = np.column_stack([1 - share, share])
        weights /= np.linalg.norm(weights, axis=1, keepdims=True)
        return first[:, None] + [0, math.isfinite(self.spacing)], weights

    def matrix(self, pairs: Pairs, space: Space) -> np.ndarray:
        addresses, weights = self.knots(np.asarray(pairs.sites.tracks))
        distinct, columns = np.unique(addresses, return_inverse=True)
        values = np.zeros((len(distinct), len(addresses)))
        _add(values, columns.reshape(addresses.shape), np.arange(len(addresses)), weights)
        return packed.pack(gram(values.T))

    @classmethod
    def lay_out(cls, components: Sequence[Component], space: Space, data: Sites) -> TrackColumns:
        return TrackColumns(components, data)


class TrackColumns(Columns):
    """A column for each knot that some of the data lie beside."""

    def __init__(self, effects: Sequence[Component[TrackEffect]], data: Sites) -> None:
        self._effects = effects
        self._amplitudes = Amplitudes(effects)
        self._addresses = [np.unique(addresses) for _, addresses, _ in self._knots(data)]
        self._starts = np.cumsum([0, *map(len, self._addresses)])
        self.size = int(self._starts[-1])
        self.centres = data.points[:0]
        self.radii = self.centres.T

    def fill(self, out: np.ndarray, columns: np.ndarray, sites: Sites) -> None:
        out[:] = 0
        for rows, own, weights in self._columns(sites):
            _add(out, np.searchsorted(columns, own), rows, weights)

    def keys(self) -> np.ndarray:
        numbers = np.repeat(np.arange(len(self._effects)), np.diff(self._starts))
        return keys_of(-1 - numbers, np.concatenate(self._addresses))

    def of_sites(self, sites: Sites) -> np.ndarray:
        return np.unique(np.concatenate([own.ravel() for _, own, _ in self._columns(sites)]))

    def _knots(self, sites: Sites) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
        """Yield each effect's rows among the sites, and their `TrackEffect.knots` at its SD."""
        if sites.tracks is None:
            return
        for effect, amplitudes in zip(self._effects, self._amplitudes.at(sites)):
            rows = np.flatnonzero(amplitudes)
            addresses, weights = effect.correlation.knots(sites.tracks[rows])
            yield rows, addresses, weights * amplitudes[rows, None]

    def _columns(self, sites: Sites) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
        """Yield the same, with columns in place of addresses."""
        each = zip(self._knots(sites), self._starts, self._addresses)
        for (rows, addresses, weights), start, known in each:
            yield rows, start + np.searchsorted(known, addresses), weights


def _add(out: np.ndarray, columns: np.ndarray, rows: np.ndarray, weights: np.ndarray) -> None:
    for own, weight in zip(columns.T, weights.T):
        out[own, rows] += weight
