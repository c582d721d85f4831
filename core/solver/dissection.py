"""Nested dissection of the posterior precision Q = B⁻¹ + P'A⁻¹P along the tree of cells.

Each column is eliminated in the smallest subtree that holds every cell it reaches. Walking back
down gives C = Q⁻¹ on each cell's columns, which is all that the kriging variance needs, and
which neither CHOLMOD nor SuperLU offers. Q itself is never assembled.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import count
from typing import Any

import numpy as np

from ..covariance.basis import Basis
from ..runtime import dense
from ..runtime.executor import thread_count, threaded
from ..runtime.forks import Arrays, gathered
from ..runtime.lapack import SINGLE
from ..runtime.lazy import lazy
from ..runtime.products import add_product, gram, product
from ..runtime.run import Run
from .cells import Cell

_BLOCK_POINTS = 1000  # fronts smaller than this cost more in copying than they save in arithmetic
TASK_POINTS = 4000
_POINTS_PER_FORK = 5000
_SUBTREES_PER_CORE = 6
_WORTH_A_FRONT = 0.25  # eliminated columns for each one kept, where separators are thick
_BAND, _LARGE = 16, 500_000  # rows that are copied at once, from a matrix of so many entries

# A leaf's rows of A^(-1/2) P, transposed, and whatever else the caller wants kept of that work.
Whiten = Callable[[Cell], tuple[np.ndarray, Arrays]]


def _empty() -> np.ndarray:
    return np.empty(0)


@dataclass(eq=False)
class Front:
    """The dense part of the factor that belongs to one subtree."""

    cell: Cell
    children: tuple[Front, ...]  # whose cells divide its own
    eliminated: np.ndarray
    kept: np.ndarray
    factor: np.ndarray = field(default_factory=_empty)  # L, of the eliminated columns
    coupling: np.ndarray = field(default_factory=_empty)  # (kept, eliminated) Q_ke L'⁻¹
    # Until the parent takes it: the kept rows of the front, whose last columns are by then the
    # Schur complement. A last row and a last column hold zeros.
    update: np.ndarray = field(default_factory=_empty)

    @property
    def columns(self) -> np.ndarray:
        """In the order of the front's rows."""
        return np.concatenate([self.eliminated, self.kept])

    def places(self, columns: np.ndarray) -> np.ndarray:
        """Return the front's row for each of these columns."""
        order, ascending = self._sorted
        return order[np.searchsorted(ascending, columns)]

    @lazy
    def _sorted(self) -> tuple[np.ndarray, np.ndarray]:
        order = np.argsort(self.columns, kind="stable")
        return order, self.columns[order]

    def divide(self, points: np.ndarray, rows: np.ndarray) -> Iterator[tuple[Front, np.ndarray]]:
        """Yield each child that holds any of these rows, with those."""
        children = {child.cell: child for child in self.children}
        for cell, inside in self.cell.route(points, rows, children):
            yield children[cell], inside

    def upward(self) -> Iterator[Front]:
        """Yield the subtree's fronts, children first."""
        for child in self.children:
            yield from child.upward()
        yield self

    def covariance(self, parent: Front | None, of_parent: np.ndarray) -> np.ndarray:
        """Return C on the front's columns, given C on its parent's."""
        split = len(self.eliminated)
        if parent is None or not len(self.kept):
            return dense.inverse(self.factor)
        # Gathered straight into its place, with any column standing in for the eliminated ones.
        result = parent.restrict(of_parent, np.append(np.repeat(self.kept[:1], split), self.kept))
        result = result.astype(self.factor.dtype, copy=False)
        gain = dense.solve_lower(self.factor, self.coupling, transposed=True)
        cross = product(result[split:, split:], gain)
        result[:split, :split] = dense.inverse(self.factor)
        add_product(result[:split, :split], gain.T, cross)
        result[:split, split:] = np.negative(cross, out=result[split:, :split]).T
        return result

    def restrict(self, covariance: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """Return the part of the front's covariance on these columns."""
        places = self.places(columns)
        if covariance.flags.f_contiguous:  # or `take` would first copy all of it
            covariance = covariance.T
        if len(places) * len(covariance) < _LARGE:
            return covariance.take(places, axis=0).take(places, axis=1)
        result = np.empty((len(places),) * 2, covariance.dtype)
        for start in range(0, len(places), _BAND):
            band = covariance.take(places[start : start + _BAND], axis=0)
            band.take(places, axis=1, out=result[start : start + _BAND], mode="clip")
        return result


class Precision:
    """The factor of Q, once `factorise` has run."""

    def __init__(self, cells: Cell, basis: Basis) -> None:
        self._basis = basis
        self.root = _dissect(cells, basis)
        self._fronts = list(self.root.upward())

    def factorise(self, whiten: Whiten, size: float, run: Run) -> dict[Cell, Any]:
        """Return what `whiten` kept of each leaf. With the factor, that takes `size` bytes."""
        subtrees, layers = _subtrees_and_layers(self.root, thread_count(run))
        if thread_count(run) == 1 and _is_solid(self._basis):  # far fewer updates then wait
            subtrees = [self.root]
            layers = []
        work = partial(self._eliminate_subtree, whiten, run)
        kept: dict[Cell, Any] = {}
        worth = self.root.cell.size // _POINTS_PER_FORK
        results = gathered(work, subtrees, run.part(0, 0.9), worth, size)
        for (factors, of_leaves), top in zip(results, subtrees):
            for front, parts in zip(top.upward(), factors):
                front.factor, front.coupling, front.update = parts
            kept.update(zip(_occupied(top.cell), of_leaves))
        for layer in reversed(layers):
            list(threaded(lambda front: self._eliminate(front, _merged(front)), layer, run))
        run.progress(1)
        return kept

    def solve(self, rows: np.ndarray) -> np.ndarray:
        """Return Q⁻¹ b for every row b."""
        return self.colour(self.whiten(rows))

    def whiten(self, rows: np.ndarray) -> np.ndarray:
        """Return L⁻¹ b for every row b: its squared norm is b'Cb."""
        rows = np.array(rows, dtype=float)
        for front in self._fronts:
            if not (own := rows[..., front.eliminated]).any():  # as in most, for a small area
                continue
            solved = dense.solve_lower(front.factor, own)
            rows[..., front.eliminated] = solved
            rows[..., front.kept] -= product(solved, front.coupling.T)
        return rows

    def colour(self, rows: np.ndarray) -> np.ndarray:
        """Return L'⁻¹ b for every row b: white noise becomes a draw with covariance C."""
        rows = np.array(rows, dtype=float)
        for front in reversed(self._fronts):
            kept = rows[..., front.kept].astype(front.coupling.dtype, copy=False)
            rest = rows[..., front.eliminated] - product(kept, front.coupling)
            rows[..., front.eliminated] = dense.solve_lower(front.factor, rest, transposed=True)
        return rows

    def _eliminate_subtree(self, whiten: Whiten, run: Run, top: Front) -> Arrays:
        """Eliminate it, and return all that was made, since it may have run in a fork."""
        kept: list[Arrays] = []
        self._eliminate_upward(whiten, run, kept, top)
        factors = [(front.factor, front.coupling, front.update) for front in top.upward()]
        for front in top.upward():
            front.factor = front.coupling = front.update = _empty()  # or a fork would keep them
        return factors, kept

    def _eliminate_upward(self, whiten: Whiten, run: Run, kept: list, front: Front) -> Front:
        run.check()
        if front.children:
            each = partial(self._eliminate_upward, whiten, run, kept)
            matrix = _merged(front, map(each, front.children))
        else:
            matrix, of_leaves = self._assemble_block(front, whiten)
            kept.extend(of_leaves)
        self._eliminate(front, matrix)
        return front

    def _eliminate(self, front: Front, matrix: np.ndarray) -> None:
        """Eliminate a front. `matrix` has its columns, and then a row and a column of zeros."""
        matrix = matrix.astype(self._basis.precision_for(matrix.diagonal().max()), copy=False)
        split = len(front.eliminated)
        independent = np.flatnonzero(~np.isin(front.eliminated, self._basis.joint))
        matrix[independent, independent] += 1
        if front is self.root:
            joint = front.places(self._basis.joint)
            matrix[np.ix_(joint, joint)] += self._basis.joint_precision()
        front.factor = dense.cholesky(matrix[:split, :split])
        front.coupling = dense.solve_lower(front.factor, matrix[:split, split:-1].T)
        add_product(matrix[split:-1, split:-1], front.coupling, front.coupling.T, -1.0)
        is_mostly_done = split**2 > _LARGE and 3 * split > len(matrix)
        front.update = matrix[split:, split:].copy() if is_mostly_done else matrix[split:]

    def _assemble_block(self, front: Front, whiten: Whiten) -> tuple[np.ndarray, list[Arrays]]:
        leaves = list(_occupied(front.cell))
        found = [whiten(leaf) for leaf in leaves]
        places = [front.places(leaf.columns) for leaf in leaves]
        diagonal = np.zeros(len(front.columns) + 1)
        for own, (white, _) in zip(places, found):
            diagonal[own] += np.einsum("ij,ij->i", white, white)
        rows = np.zeros((len(diagonal), front.cell.size), self._basis.precision_for(diagonal.max()))
        start = 0
        for own, (white, _) in zip(places, found):
            rows[own, start : start + white.shape[1]] = white
            start += white.shape[1]
        return gram(rows), [kept for _, kept in found]


def _subtrees_and_layers(root: Front, cores: int) -> tuple[list[Front], list[list[Front]]]:
    """Return small subtrees, one task each, and the fronts above them a depth at a time."""
    subtrees = []
    layers = []
    layer = [root]
    most = max(TASK_POINTS, 1.01 * root.cell.size / (_SUBTREES_PER_CORE * cores))
    while layer:
        large = [f for f in layer if f.children and f.cell.size > most]
        subtrees += [f for f in layer if f not in large]
        layers.append(large)
        layer = [child for front in large for child in front.children]
    return subtrees, layers


def _is_solid(basis: Basis) -> bool:
    return basis.model.space.is_solid


def _occupied(cell: Cell) -> Iterator[Cell]:
    return (leaf for leaf in cell.leaves() if leaf.size)


def _merged(front: Front, children: Iterable[Front] | None = None) -> np.ndarray:
    """Return the sum of its children's updates, which may be made as they are asked for.

    Two are gathered, which is much faster than scattering.
    """
    children = front.children if children is None else children
    if len(front.children) > 2:
        return _scattered(front, children)
    parts = []
    for child in list(children):
        rows, columns = _sources(front, child)
        parts.append(child.update.take(columns, axis=1).take(rows, axis=0))
        child.update = _empty()
    return np.add(parts[0], parts[1], out=max(parts, key=lambda each: each.itemsize))


def _scattered(front: Front, children: Iterable[Front]) -> np.ndarray:
    """Sum the updates of children that have few columns each, a band of rows at a time."""
    matrix = np.zeros((len(front.columns) + 1,) * 2, SINGLE)
    for child in children:
        matrix = matrix.astype(np.promote_types(matrix.dtype, child.update.dtype), copy=False)
        places = front.places(child.kept)
        columns = _sources(front, child)[1]
        for start in range(0, len(places), _BAND):
            rows = places[start : start + _BAND]
            matrix[rows] += child.update[start : start + len(rows)].take(columns, axis=1)
        child.update = _empty()
    return matrix


def _sources(front: Front, child: Front) -> tuple[np.ndarray, np.ndarray]:
    """Return the update's row and column for each of the front's. What it lacks reads as zero."""
    size = len(child.kept)
    rows = np.full(len(front.columns) + 1, size)
    rows[front.places(child.kept)] = np.arange(size)
    return rows, rows + child.update.shape[1] - size - 1


def _absorbed(front: Front) -> Front:
    """Return the tree without the fronts that eliminate too little to be worth a copy."""
    children: list[Front] = []
    eliminated = [front.eliminated]
    for child in map(_absorbed, front.children):
        if child.children and len(child.eliminated) < _WORTH_A_FRONT * len(child.kept):
            children += child.children
            eliminated.append(child.eliminated)
        else:
            children.append(child)
    return Front(front.cell, tuple(children), np.concatenate(eliminated), front.kept)


def _blocks(cell: Cell) -> Iterator[Cell]:
    if _is_block(cell):
        yield cell
    else:
        for child in cell.children:
            yield from _blocks(child)


def _is_block(cell: Cell) -> bool:
    return not cell.children or cell.size <= _BLOCK_POINTS


def _dissect(cells: Cell, basis: Basis) -> Front:
    """Decide where each column is eliminated."""
    reached = [np.unique(np.concatenate([c.columns for c in b.leaves()])) for b in _blocks(cells)]
    first = np.full(basis.size, len(reached))
    last = np.zeros(basis.size, dtype=int)
    for index, columns in enumerate(reached):
        first[columns] = np.minimum(first[columns], index)
        last[columns] = index
    # Columns with a joint prior wait for the root, where that prior is added.
    first[basis.joint] = 0
    last[basis.joint] = len(reached) - 1
    numbers = count()

    def visit(cell: Cell) -> tuple[Front, int, int]:
        children: tuple[Front, ...] = ()
        if _is_block(cell):
            start = stop = next(numbers)
            columns = reached[start]
        else:
            (left, start, _), (right, _, stop) = map(visit, cell.children)
            children = (left, right)
            columns = np.union1d(left.kept, right.kept)
        if cell is cells:
            columns = np.union1d(columns, basis.joint)
        inside = (first[columns] >= start) & (last[columns] <= stop)
        return Front(cell, children, columns[inside], columns[~inside]), start, stop

    root = visit(cells)[0]
    return _absorbed(root) if _is_solid(basis) else root
