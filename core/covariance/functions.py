"""Individually chosen basis functions: the dictionary's entries, and what the lasso keeps."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields

import numpy as np

from ..geometry.scaled_distances import elliptical
from ..geometry.space import Space
from ..runtime import packed
from ..runtime.keyed_random import keys_of
from ..runtime.products import product
from .components import Amplitudes, Columns, Component, Correlation, Curve, Pairs, Sites
from .kernels import COMPACT

_LAG_CLASSES = 20
_MOST_PROBES = 500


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
        """Return the chosen functions."""
        return BasisFunctions(*(getattr(self, field.name)[rows] for field in fields(self)))

    @classmethod
    def join(cls, parts: list[BasisFunctions]) -> BasisFunctions:
        """Return all the parts' functions, in order."""
        return cls(*(np.concatenate([getattr(p, f.name) for p in parts]) for f in fields(cls)))

    def at(self, space: Space, points: np.ndarray) -> np.ndarray:
        """Return their values, shape (functions, points)."""
        values = elliptical(space, self.centres, self.axes, self.major, self.minor, points)
        for name in np.unique(self.kernels):
            rows = self.kernels == name
            values[rows] = COMPACT[name](values[rows])
        return values


@dataclass(frozen=True, eq=False)
class SelectedFunctions(Correlation):
    """Functions whose coefficients have a covariance of their own, shape (q, q)."""

    functions: BasisFunctions
    covariance: np.ndarray

    def matrix(self, pairs: Pairs, space: Space) -> np.ndarray:
        return packed.pack(self._among(space, pairs.points_in(space)))

    def averaged(self, pairs: Pairs, space: Space) -> Curve:
        """Return it in classes of distance. The last takes all the pairs beyond half the layer."""
        points = pairs.points_in(space)[:: len(pairs.sites) // _MOST_PROBES + 1]
        among = self._among(space, points)
        first, second = np.triu_indices(len(points), 1)
        halves = (among.diagonal()[first] + among.diagonal()[second]) / 2 - among[first, second]
        distances = space.paired_distances(points[first], points[second])
        classes = (2 * _LAG_CLASSES * distances / (distances.max(initial=0) or 1)).astype(int)
        classes = np.unique(np.minimum(classes, _LAG_CLASSES), return_inverse=True)[1]
        lags, semivariances = (
            np.append(0, np.bincount(classes, each) / np.bincount(classes))
            for each in (distances, halves)
        )
        return lambda distance: among.diagonal().mean() - np.interp(distance, lags, semivariances)

    @classmethod
    def lay_out(cls, components: Sequence[Component], space: Space, data: Sites) -> Columns:
        (component,) = components
        return _FunctionColumns(component, space)

    def _among(self, space: Space, points: np.ndarray) -> np.ndarray:
        values = self.functions.at(space, points)
        reaching = np.flatnonzero(values.any(axis=1))
        values = values[reaching]
        return product(values.T, product(self.covariance[np.ix_(reaching, reaching)], values))


class _FunctionColumns(Columns):
    def __init__(self, component: Component[SelectedFunctions], space: Space) -> None:
        self._functions = component.correlation.functions
        self._space = space
        self._amplitudes = Amplitudes([component])
        self.size = len(self._functions)
        self.centres = self._functions.centres
        self.radii = np.tile(self._functions.major, (space.dimension, 1))
        self.covariance = component.correlation.covariance

    def fill(self, out: np.ndarray, columns: np.ndarray, sites: Sites) -> None:
        values = self._functions.take(columns).at(self._space, sites.points)
        np.multiply(values, self._amplitudes.at(sites), out=out)

    def keys(self) -> np.ndarray:
        return keys_of(np.arange(self.size))
