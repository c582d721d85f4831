"""The columns of P for one region's data: the levels' knots, other components, and the trend."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy.linalg import block_diag

from ..geometry.boxes import Box
from ..geometry.metric import ENDLESS
from ..geometry.neighbours import Neighbours
from ..runtime import dense
from ..runtime.keyed_random import keys_of
from ..runtime.lapack import DOUBLE
from ..runtime.lazy import lazy
from ..runtime.run import Run
from .components import Columns, Component, Correlation, Entries, Sites
from .levels import LatticeColumns, Level
from .model import CovarianceModel
from .sparse_part import SparsePart

_FLAT_PRECISION = 1e-9
_BYTES_PER_VARIABLE_PAIR = 20e6  # each variable brings its own knots to every front


class Basis:
    """The columns with a centre come first. Those of errors and of the trend have none.

    `reach` is how far A links each point of the data. `sparse_radii` has the same along each axis
    for each part of A, and `has_part` flags the parts that each point has.
    """

    def __init__(self, model: CovarianceModel, data: Sites, *, with_knots: bool) -> None:
        """Without knots, A holds every level in full."""
        self.model = model
        self.data = data
        self.sparse_part = SparsePart(model)
        levels = model.of(Level)
        self.lattices = LatticeColumns(levels, model.space, data, with_knots=with_knots)
        self.has_knots = self.lattices.size > 0
        laid = (kind.lay_out(own, model.space, data) for kind, own in _by_kind(model).items())
        others = sorted(filter(None, laid), key=lambda block: len(block.centres) < block.size)
        self._blocks: list[Columns] = [self.lattices, *others]
        self.misses_variance = any(block.misses_variance for block in others)
        self._starts = np.cumsum([0, *(block.size for block in self._blocks)])
        self.centres = np.concatenate([block.centres for block in self._blocks])
        self.radii = np.hstack([block.radii for block in self._blocks])
        self.size = int(self._starts[-1]) + data.design.shape[1]
        self.errors = np.arange(len(self.centres), self._starts[-1])
        self.trend = np.arange(self._starts[-1], self.size)
        self._correlated = [
            (np.arange(start, start + block.size), block.covariance)
            for block, start in zip(self._blocks, self._starts)
            if block.covariance is not None
        ]
        # The columns whose coefficients are not independent.
        self.joint = np.concatenate([*(columns for columns, _ in self._correlated), self.trend])
        # Rounding is judged against B = I. A mean's variance is about as large, but other trends
        # and selected functions may be all but dependent. And classical kriging stays exact.
        is_plain = not self._correlated and len(self.trend) <= len(model.local)
        self.allows_single = self.has_knots and is_plain
        is_left = self.lattices.is_left
        left = np.flatnonzero(is_left.any(axis=0)) if with_knots else np.empty(0, dtype=int)
        radii = [levels[each].correlation.reach * self.lattices.views[each].radii for each in left]
        self.sparse_radii = np.array([np.full(model.space.dimension, model.taper_range), *radii])
        self.has_part = np.column_stack([np.ones(len(data), dtype=bool), is_left[:, left]])
        self.reach = np.where(self.has_part, self.sparse_radii.max(axis=1), 0).max(axis=1)

    def at(
        self, sites: Sites, columns: np.ndarray, dtype: np.dtype = DOUBLE
    ) -> tuple[np.ndarray, Sites]:
        """Return P' at the sites, and the sites with what is left to A and what is missed.

        `columns` is sorted, ends with the trend and holds every column that reaches a site.
        """
        values = np.empty((len(columns), len(sites)), dtype)
        (_, rows, own), *others = self._split(columns)
        remainder = self.lattices.fill_and_leave(values[rows], own, sites)
        missed = None
        for block, rows, own in others:
            if len(own) and (found := block.fill(values[rows], own, sites)) is not None:
                missed = found if missed is None else missed + found
        values[len(columns) - len(self.trend) :] = sites.design.T
        return values, replace(sites, remainder=remainder, missed=missed)

    def precision_for(self, ratio: float) -> np.dtype:
        """Return the precision for work that the data inform `ratio` times more than the prior."""
        return dense.precision_for(ratio) if self.allows_single else DOUBLE

    def joint_precision(self) -> np.ndarray:
        """Return B⁻¹ on the `joint` columns. The trend's prior is flat."""
        parts = [dense.inverse(dense.cholesky(covariance)) for _, covariance in self._correlated]
        return block_diag(*parts, _FLAT_PRECISION * np.eye(len(self.trend)))

    def coloured(self, normals: np.ndarray) -> np.ndarray:
        """Turn rows of standard normal numbers, one for each of `keys`, into draws from N(0, B).

        The trend gets zeros, since kriging would take its draw out again.
        """
        drawn = np.pad(normals, ((0, 0), (0, len(self.trend))))
        for columns, covariance in self._correlated:
            drawn[:, columns] = dense.multiply_lower(dense.cholesky(covariance), drawn[:, columns])
        return drawn

    def keys(self) -> np.ndarray:
        """Return, for each column but the trend's, a number that it has in every region."""
        return np.concatenate([block.keys() for block in self._blocks])

    def columns_near(self, box: Box, margins: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """Return those of these sorted columns that may reach within the margins of the box."""
        flags = [
            block.are_near(box, margins, own) for block, _, own in self._split(columns) if len(own)
        ]
        return columns[np.concatenate(flags)] if flags else columns

    def columns_reaching(self, points: np.ndarray) -> np.ndarray:
        """Return the sorted columns with a centre that may be non-zero at any of these points."""
        near = self.model.space.neighbours(points)
        found = [np.empty(0, dtype=np.intp)]
        for support, columns, index in self._column_indexes:
            found.append(columns[index.near_any(near, support)])
        return np.unique(np.concatenate(found))

    def columns_without_centre(self, rows: np.ndarray) -> np.ndarray:
        """Return the sorted columns of the errors that these rows have, and those of the trend."""
        if not len(self.errors):
            return self.trend
        sites = self.data.take(rows)
        found = [start + block.of_sites(sites) for block, start in zip(self._blocks, self._starts)]
        return np.concatenate([*found, self.trend])

    def unseen(self, sites: Sites) -> Iterator[Entries]:
        """Yield the functions at these targets that reach no observation, and so have no column."""
        yield from filter(None, (block.unseen(sites) for block in self._blocks))
        doubts = self.model.beyond_covariates(sites)[1]
        if len(rows := np.flatnonzero(doubts)):  # one unknown for all, which errs on the safe side
            yield Entries(rows, np.repeat(keys_of(np.array([np.pi])), len(rows)), doubts[rows])

    def columns_of(self, kind: type[Columns]) -> np.ndarray:
        """Return the columns of the blocks of this kind."""
        own = (isinstance(block, kind) for block in self._blocks)
        return np.flatnonzero(np.repeat(list(own), np.diff(self._starts)))

    def _split(self, columns: np.ndarray) -> list[tuple[Columns, slice, np.ndarray]]:
        """Return each block, its stretch of these sorted columns, and its own numbers for them."""
        bounds = np.searchsorted(columns, self._starts).tolist()
        stretches = map(slice, bounds, bounds[1:])
        return [
            (block, rows, columns[rows] - start)
            for block, rows, start in zip(self._blocks, stretches, self._starts)
        ]

    @lazy
    def _column_indexes(self) -> list[tuple[float, np.ndarray, Neighbours]]:
        supports = np.minimum(self.radii.max(axis=0), ENDLESS)
        groups = [(float(size), np.flatnonzero(supports == size)) for size in np.unique(supports)]
        neighbours = self.model.space.neighbours
        return [(size, columns, neighbours(self.centres[columns])) for size, columns in groups]


def fixed_bytes(model: CovarianceModel, run: Run, *, with_knots: bool) -> float:
    """Estimate the memory that a solve needs for its columns, however small the region is."""
    total = sum(kind.solver_bytes(own, run) for kind, own in _by_kind(model).items())
    return total + with_knots * _BYTES_PER_VARIABLE_PAIR * (len(model.local) ** 2 - 1)


def _by_kind(model: CovarianceModel) -> dict[type[Correlation], list[Component]]:
    """Group the components by the class that lays them out."""
    kinds: dict[type[Correlation], list[Component]] = {}
    for each in model.components:
        kind = next(k for k in type(each.correlation).__mro__ if "lay_out" in vars(k))
        kinds.setdefault(kind, []).append(each)
    return kinds
