"""The effects of covariates, as correlations between sites whose covariates are alike.

With x the inputs and w their weights,

    straight   Σ w x x'            a linear regression with shrunk coefficients
    curved     exp(-Σ w |x - x'|)  curves, steps and interactions, as in a forest of random trees
"""

from __future__ import annotations

import zlib
from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import ClassVar

import numpy as np
from scipy.spatial.distance import cdist  # noqa: TID251 (covariates lie in no Space)

from ..geometry.metric import ENDLESS
from ..geometry.space import Space
from ..runtime import dense, packed
from ..runtime.keyed_random import keys_of
from ..runtime.products import gram, product
from .components import Amplitudes, Columns, Component, Correlation, Entries, Pairs, Sites

_JITTER = 1e-8
_AT_ONCE = 4096


@dataclass(frozen=True)
class Effects(Correlation):
    """A function of some `columns` of the inputs."""

    columns: tuple[int, ...]
    weights: tuple[float, ...]

    uses_metric = False
    power: ClassVar[float]  # of a weight, that its input is multiplied by

    def scaled(self, inputs: np.ndarray | None) -> np.ndarray:
        """Return its inputs with their weights in them, and a row for each site."""
        return np.asarray(inputs).take(self.columns, axis=1) * np.power(self.weights, self.power)

    @property
    def size(self) -> int:
        """The number of its `functions`."""
        return len(self.columns)

    @abstractmethod
    def functions(self, inputs: np.ndarray | None) -> np.ndarray:
        """Return a row for each of its functions, whose coefficients are standard normal."""

    def missed(self, functions: np.ndarray) -> np.ndarray | float:
        """Return the variance that those leave out at each site."""
        return 0.0

    @classmethod
    def lay_out(cls, components: Sequence[Component], space: Space, data: Sites) -> Columns:
        return EffectColumns(components, space)


@dataclass(frozen=True)
class StraightEffects(Effects):
    """A straight line in each column."""

    power = 0.5

    def matrix(self, pairs: Pairs, space: Space) -> np.ndarray:
        return packed.pack(gram(self.scaled(pairs.sites.inputs)))

    def functions(self, inputs: np.ndarray | None) -> np.ndarray:
        return self.scaled(inputs).T

    def own_slopes(self, pairs: Pairs, vector: np.ndarray, precision: np.ndarray) -> np.ndarray:
        x = self.scaled(pairs.sites.inputs)
        traces = np.einsum("ij,ij->j", x, product(precision, x))
        return np.column_stack([(x * (vector @ x)).T, traces])


@dataclass(frozen=True)
class CurvedEffects(Effects):
    """Once it has `knots`, it is what those predict of it, plus noise for what they miss.

    That is exact where every row of the data is a knot. As much as they usually miss at the data
    cannot be told from the nugget, and is left to that.
    """

    knots: np.ndarray | None = field(default=None, compare=False)  # rows of `scaled` inputs
    usual_miss: float = 0.0  # at the data, on average
    _digest: int = field(init=False, repr=False)

    power = 1.0

    def __post_init__(self) -> None:
        content = b"" if self.knots is None else self.knots.tobytes()
        object.__setattr__(self, "_digest", zlib.crc32(content))

    @property
    def size(self) -> int:
        return len(np.asarray(self.knots))

    def matrix(self, pairs: Pairs, space: Space) -> np.ndarray:
        if self.knots is None:
            x = self.scaled(pairs.sites.inputs)
            return packed.pack(similarity(x, x))
        functions = self.functions(pairs.sites.inputs)
        return packed.pack(gram(functions.T) + np.diag(self.missed(functions)))

    def functions(self, inputs: np.ndarray | None) -> np.ndarray:
        return self.whitened(similarity(np.asarray(self.knots), self.scaled(inputs)).T).T

    def whitened(self, similarities: np.ndarray) -> np.ndarray:
        """Return the functions as a row, for each row of similarities to the knots."""
        return dense.multiply_lower(_root(self), similarities)

    def missed(self, functions: np.ndarray) -> np.ndarray:
        return np.maximum(1 - self.usual_miss - np.einsum("ij,ij->j", functions, functions), 0)

    def own_slopes(self, pairs: Pairs, vector: np.ndarray, precision: np.ndarray) -> np.ndarray:
        x = self.scaled(pairs.sites.inputs)
        slope = -similarity(x, x)
        traced = (slope * precision).ravel()
        found = np.empty((x.shape[1], len(x) + 1))
        gaps = np.empty(slope.shape)
        for row, column in zip(found, x.T.copy()):
            np.abs(np.subtract(column[:, None], column, out=gaps), out=gaps)
            row[-1] = packed.dot(gaps.ravel(), traced)
            gaps *= slope
            row[:-1] = product(gaps, vector)
        return found


def unlikeness(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Return Σ w |x - x'| between each two rows of scaled inputs."""
    return cdist(first, second, "cityblock")


def similarity(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Return the curved effects' correlation between each two rows of scaled inputs."""
    distances = unlikeness(first, second)
    return np.exp(np.negative(distances, out=distances), out=distances)


@lru_cache(maxsize=2)
def _root(effects: CurvedEffects) -> np.ndarray:
    """Return L⁻¹, where L L' is the correlation among the knots."""
    knots = np.asarray(effects.knots)
    among = similarity(knots, knots)
    np.fill_diagonal(among, 1 + _JITTER)
    return dense.inverse_factor(dense.cholesky(among))


class EffectColumns(Columns):
    """The functions of all of a model's effects. Each reaches everywhere."""

    misses_variance = True

    def __init__(self, components: Sequence[Component[Effects]], space: Space) -> None:
        self.components = components
        self._amplitudes = Amplitudes(components)
        ends = np.cumsum([0, *(each.correlation.size for each in components)]).tolist()
        self.stretches = list(map(slice, ends, ends[1:]))  # the columns of each component
        self.size = ends[-1]
        self.centres = np.zeros((self.size, space.dimension))
        self.radii = np.full((space.dimension, self.size), ENDLESS)

    def at(self, sites: Sites) -> tuple[np.ndarray, np.ndarray]:
        """Return P' on all the columns, and the variance that they miss."""
        values = np.empty((self.size, len(sites)))
        return values, self.fill(values, np.arange(self.size), sites)

    def fill(self, out: np.ndarray, columns: np.ndarray, sites: Sites) -> np.ndarray:
        missed = np.zeros(len(sites))
        for each, rows, sd in zip(self.components, self.stretches, self._amplitudes.at(sites)):
            functions = each.correlation.functions(sites.inputs)
            missed += sd**2 * each.correlation.missed(functions)
            np.multiply(functions, sd, out=out[rows])
        return missed

    def keys(self) -> np.ndarray:
        return keys_of(np.arange(self.size), np.full(self.size, -1))

    def unseen(self, sites: Sites) -> Entries | None:
        """Return what the columns miss, if the sites say so. Those nearest to a knot share it."""
        curved = [
            v.correlation for v in self.components if isinstance(v.correlation, CurvedEffects)
        ]
        if sites.missed is None or not curved:
            return None
        x = curved[0].scaled(sites.inputs)
        parts = np.array_split(x, len(x) // _AT_ONCE + 1)
        nearest = [unlikeness(np.asarray(curved[0].knots), each).argmin(axis=0) for each in parts]
        keys = keys_of(np.concatenate(nearest) + 0.5)
        return Entries(np.arange(len(x)), keys, np.sqrt(sites.missed))
