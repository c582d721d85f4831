"""What a covariance model is made of.

The covariance of two sites is a sum over the components:

    Σ variance × loading(first) × loading(second) × correlation(first, second)

A new kind of component is a new `Correlation`. It gives the likelihood a `matrix`, and the solver
its `Columns` of P. docs/architecture.md has an example.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any, ClassVar, Generic, NamedTuple, TypeVar

import numpy as np

from ..data.covariates import SHORE
from ..data.observations import rows_of
from ..geometry.boxes import Box
from ..geometry.metric import Metric, view_between
from ..geometry.space import Space
from ..runtime import packed
from ..runtime.lazy import lazy
from ..runtime.run import Run

Kept = TypeVar("Kept")
Weighted = tuple[tuple[Any, float], ...]  # correlations, each with its variance
Curve = Callable[[np.ndarray], np.ndarray]  # a function of distance

# Keeps a covariance matrix positive definite whatever the data, a table's error included.
RELATIVE_JITTER = 1e-7


@dataclass(frozen=True, eq=False)
class Sites:
    """Rows of data, or targets, with the local parameters of the covariance at each."""

    points: np.ndarray  # (m, d) in the model's space
    design: np.ndarray  # (m, t) the trend's functions
    local_sd: dict[str, np.ndarray]  # (m,) for each of the local "variance" and "nugget" there is
    shape: np.ndarray  # (m, 6) upper triangle of the local anisotropy matrix; (m, 0) if none
    remainder: np.ndarray  # (m, levels) the share of each level's SD that the basis leaves to A
    variable: np.ndarray | None = None  # as in `Observations`; targets are of the main variable
    tracks: np.ndarray | None = None  # as in `Observations`; targets are on no track
    inputs: np.ndarray | None = None  # as in `Observations`
    missed: np.ndarray | None = None  # (m,) the variance that a basis has left out, as noise

    def __len__(self) -> int:
        return len(self.points)

    @lazy
    def levels_present(self) -> np.ndarray:
        """Flags for the levels of which A holds anything at these sites."""
        if not self.remainder.any():  # the usual case, and much quicker to see
            return np.zeros(self.remainder.shape[1], dtype=bool)
        return self.remainder.any(axis=0)

    @lazy
    def levels_whole(self) -> np.ndarray:
        """Flags for the levels that A holds in full at all of them."""
        present = self.levels_present
        return present & (self.remainder == 1).all(axis=0) if present.any() else present

    def take(self, rows: np.ndarray | slice) -> Sites:
        """Return the chosen sites."""
        return Sites(
            rows_of(self.points, rows),
            rows_of(self.design, rows),
            {name: sd[rows] for name, sd in self.local_sd.items()},
            rows_of(self.shape, rows),
            rows_of(self.remainder, rows),
            None if self.variable is None else self.variable[rows],
            None if self.tracks is None else rows_of(self.tracks, rows),
            None if self.inputs is None else rows_of(self.inputs, rows),
            None if self.missed is None else self.missed[rows],
        )

    def attribute(self, column: int) -> np.ndarray:
        """Return a column of the inputs or, past those, of the design."""
        inputs = self.design[:, :0] if self.inputs is None else self.inputs
        count = inputs.shape[1]
        return inputs[:, column] if column < count else self.design[:, column - count]


@dataclass(frozen=True)
class Loading:
    """What multiplies a component at each site. By default it is 1."""

    local: str = ""  # the local field whose root is a factor: "variance", "nugget" or none
    covariate: int | None = None  # the attribute that is a factor
    variables: tuple[float, ...] = ()  # with several variables, a factor for each
    shore_reach: float = 0.0  # if set, the main variable fades toward the shore over this distance

    def of_variable(self, number: int) -> float:
        """Return one variable's factor. The main variable is number 0."""
        return self.variables[number] if self.variables else 1.0

    def at(self, sites: Sites) -> np.ndarray | None:
        """Return the product of the factors at each site, or None if there is no factor."""
        values = sites.local_sd.get(self.local)
        if self.covariate is not None:
            column = sites.attribute(self.covariate)
            values = column if values is None else values * column
        if self.shore_reach:
            fading = -np.expm1(-sites.attribute(SHORE) / self.shore_reach)
            fading = fading if sites.variable is None else np.where(sites.variable, 1.0, fading)
            values = fading if values is None else values * fading
        if self.variables:
            numbers = np.zeros(len(sites), int) if sites.variable is None else sites.variable
            factors = np.take(self.variables, numbers)
            values = factors if values is None else values * factors
        return values


class Pairs:
    """All the pairs among a few sites. A matrix on them is packed, as in `runtime/packed.py`.

    It keeps what has been computed on it, so that a fit builds each matrix once.
    """

    def __init__(
        self,
        sites: Sites,
        space: Space,
        repeats: np.ndarray | float = 1.0,
        knots: Mapping[Correlation, np.ndarray] | None = None,
    ) -> None:
        """`space` is that of the sites' points, and `repeats` is as in `Observations`.

        A level that has `knots` is what those make of it, as in the solver of a large layer.
        """
        self.knots = knots or {}
        self.sites = sites
        self.space = space
        self.repeats = repeats
        self._kept: dict[Hashable, Any] = {}
        self._unused: dict[Hashable, Any] = {}

    def kept(self, key: Hashable, compute: Callable[[], Kept]) -> Kept:
        """Return what was computed under this key, or compute it now."""
        if (found := self._kept.get(key)) is None:
            found = self._unused.get(key)
            found = self._kept[key] = compute() if found is None else found
        return found

    def forget(self, *, everything: bool = False) -> None:
        """Free what has not been asked for since the last call."""
        self._unused = {} if everything else self._kept
        self._kept = {}

    def points_in(self, space: Space) -> np.ndarray:
        """Return the sites' points as a component's own space embeds them."""
        return view_between(self.space, space).from_base(self.sites.points)

    def squared(self, space: Space) -> np.ndarray:
        """Return the squared distances in a component's own space."""

        def compute() -> np.ndarray:
            points = self.points_in(space)
            return packed.pack(space.squared_distances(points, points))

        return self.kept(space, compute)


class Correlation(ABC):
    """A component at a variance of 1. It must be immutable and hashable."""

    in_surface: ClassVar[bool] = True  # False for an error of the measurements
    uses_metric: ClassVar[bool] = True

    @property
    def takes_local_anisotropy(self) -> bool:
        """Whether `matrix` depends on `Sites.shape`."""
        return False

    @abstractmethod
    def matrix(self, pairs: Pairs, space: Space) -> np.ndarray:
        """Return the correlations of the pairs, with distances measured in `space`."""

    @staticmethod
    def change(parts: Weighted, pairs: Pairs, space: Space, nearby: Space) -> np.ndarray:
        """Return how a weighted sum of matrices changes as their space becomes a nearby one."""
        changes = (w * (c.matrix(pairs, nearby) - c.matrix(pairs, space)) for c, w in parts)
        return reduce(np.add, changes)

    def own_slopes(self, pairs: Pairs, vector: np.ndarray, precision: np.ndarray) -> np.ndarray:
        """Return a row of ΔK v and tr(D ΔK) for each parameter that is too many to nudge."""
        raise NotImplementedError

    def averaged(self, pairs: Pairs, space: Space) -> Curve:
        """Return the covariance by distance, averaged over sites that span the layer."""
        return np.zeros_like

    def presence(self, pairs: Pairs, space: Space) -> float:
        """Return the share of its variance that the surface has, on average over the sites."""
        return float(self.averaged(pairs, space)(np.zeros(1))[0])

    @classmethod
    def lay_out(cls, components: Sequence[Component], space: Space, data: Sites) -> Columns | None:
        """Return the columns of P for all of a model's components of this kind, if it has any."""
        return None

    @classmethod
    def solver_bytes(cls, components: Sequence[Component], run: Run) -> float:
        """Estimate the memory that those columns need, however few the points are."""
        return 0.0


Kind = TypeVar("Kind", bound=Correlation, covariant=True)


@dataclass(frozen=True)
class Component(Generic[Kind]):
    """One part of a covariance."""

    family: str  # its name, which the members of a ladder of scales share
    correlation: Kind
    variance: float
    metric: Metric = Metric()
    loading: Loading = Loading()

    def with_variance(self, variance: float) -> Component[Kind]:
        """Return the same component at another variance."""
        return Component(self.family, self.correlation, float(variance), self.metric, self.loading)

    def with_loading(self, **factors: Any) -> Component[Kind]:
        """Return the same component with these fields of its `Loading` changed."""
        return replace(self, loading=replace(self.loading, **factors))


class Amplitudes:
    """The standard deviations of some components at any sites, with the signs of their loadings."""

    def __init__(self, components: Sequence[Component]) -> None:
        self._loadings = list(dict.fromkeys(each.loading for each in components))
        self._which = np.array([self._loadings.index(each.loading) for each in components], int)
        self._sds = np.sqrt([each.variance for each in components])[:, None]

    def at(self, sites: Sites) -> np.ndarray:
        """Return them with a row for each component."""
        factors = np.ones((len(self._loadings), len(sites)))
        for row, loading in zip(factors, self._loadings):
            if (values := loading.at(sites)) is not None:
                row[:] = values
        return factors[self._which] * self._sds

    def variance(self, sites: Sites) -> np.ndarray:
        """Return the sum of their variances at each site."""
        amplitudes = self.at(sites)
        return np.einsum("ij,ij->j", amplitudes, amplitudes)


@dataclass(frozen=True)
class Nugget(Correlation):
    """Each measurement's own noise."""

    in_surface = False
    uses_metric = False

    def matrix(self, pairs: Pairs, space: Space) -> np.ndarray:
        count = len(pairs.sites)
        matrix = np.zeros(count * (count + 1) // 2)
        matrix[packed.diagonal(count)] = 1 / pairs.repeats
        return matrix


class Entries(NamedTuple):
    """The non-zeros of some basis functions at some sites."""

    sites: np.ndarray
    keys: np.ndarray  # of the functions, as in `Columns.keys`
    values: np.ndarray


class Columns(ABC):
    """Some columns of P, laid out for a region's data. By default B is the identity on them.

    A column lies within its `radii` of its centre. One without a centre is found by `of_sites`.
    """

    size: int
    centres: np.ndarray  # (size, d), or no rows
    radii: np.ndarray  # (d, centres) along each axis
    covariance: np.ndarray | None = None  # their part of B
    misses_variance: ClassVar[bool] = False  # and `fill` returns how much

    @abstractmethod
    def fill(self, out: np.ndarray, columns: np.ndarray, sites: Sites) -> np.ndarray | None:
        """Put P' into `out`, for sorted columns that include all those that reach a site."""

    @abstractmethod
    def keys(self) -> np.ndarray:
        """Return a number for each column that it has in every region, for simulation."""

    def are_near(self, box: Box, margins: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """Flag the columns that may reach the box, once it has grown by a margin on each axis."""
        return (
            box.distance(self.centres.take(columns, axis=0)) < self.radii[0, columns] + margins[0]
        )

    def of_sites(self, sites: Sites) -> np.ndarray:
        """Return the sorted columns without a centre that these rows of the data have."""
        return np.empty(0, dtype=np.intp)

    def unseen(self, sites: Sites) -> Entries | None:
        """Return the functions at these targets that reach no data, and so only add variance."""
        return None
