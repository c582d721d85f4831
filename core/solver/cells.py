"""A k-d tree of cells that covers all space. Each cell knows the points and columns it needs."""

from __future__ import annotations

from collections.abc import Container, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..covariance.basis import Basis
from ..geometry.boxes import Box, widest_axis
from ..runtime.lazy import lazy

_NO_ROWS = np.empty(0, dtype=np.intp)
HALO = 0.75  # of a point's reach: links beyond are too weak to matter to the variance

_MOST_NEAR = 400  # the others count in the prediction, but not in its variance
_ALWAYS_SPLIT = 400  # own points


@dataclass(eq=False)
class Cell:
    """A box, split in two or else a leaf. Only leaves hold rows and columns."""

    size: int  # points inside
    children: tuple[Cell, ...] = ()
    axis: int = 0
    position: float = 0.0
    own: np.ndarray = field(default_factory=_NO_ROWS.copy)  # points inside
    halo: np.ndarray = field(default_factory=_NO_ROWS.copy)  # near points that A links to the box
    fringe: np.ndarray = field(default_factory=_NO_ROWS.copy)  # the others that A links to it
    columns: np.ndarray = field(default_factory=_NO_ROWS.copy)  # that reach the box or the halo

    def leaves(self) -> Iterator[Cell]:
        """Yield the leaves in the tree's order."""
        if not self.children:
            yield self
        for child in self.children:
            yield from child.leaves()

    def divide(self, points: np.ndarray, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return the rows that fall in each child."""
        below = points[:, self.axis][rows] < self.position
        return rows[below], rows[~below]

    def route(
        self, points: np.ndarray, rows: np.ndarray, ends: Container[Cell] = ()
    ) -> Iterator[tuple[Cell, np.ndarray]]:
        """Yield each leaf, or cell among the `ends`, that holds any of the rows, with those."""
        if not self.children or self in ends:
            yield self, rows
            return
        for child, inside in zip(self.children, self.divide(points, rows)):
            if len(inside):
                yield from child.route(points, inside, ends)


class Turns:
    """The occupied leaves in order. Each is conditioned on the points of earlier ones."""

    def __init__(self, cells: Cell) -> None:
        self.leaves = [leaf for leaf in cells.leaves() if leaf.size]
        self._turn = np.empty(cells.size, dtype=int)
        for turn, leaf in enumerate(self.leaves):
            self._turn[leaf.own] = turn

    def before(self, leaf: Cell, rows: np.ndarray) -> np.ndarray:
        """Return those of the rows that earlier leaves own."""
        return rows[self._turn[rows] < self._turn[leaf.own[0]]]


def build_cells(points: np.ndarray, basis: Basis, limit: int) -> Cell:
    """Split until no cell, with its halo, has more than `limit` points."""
    everything = np.arange(len(points))
    box = Box.everywhere(points.shape[1])
    columns = np.arange(len(basis.centres))
    return _Builder(points, basis, limit).build(box, everything, _NO_ROWS, columns)


def cut_between(along: np.ndarray) -> float:
    """Return a position near the median but between two coordinates, so off any grid's rows."""
    middle = np.partition(along, len(along) // 2)[len(along) // 2]
    if middle == along.min():
        middle = along[along > middle].min()
    return float(max((along[along < middle].max() + middle) / 2, np.nextafter(along.min(), np.inf)))


@dataclass
class _Builder:
    points: np.ndarray
    basis: Basis
    limit: int

    @lazy
    def margin(self) -> float:
        """The halo's width where the data are dense."""
        return HALO * float(self.basis.reach.min())

    def build(self, box: Box, own: np.ndarray, halo: np.ndarray, columns: np.ndarray) -> Cell:
        basis = self.basis
        distance = box.distance(self.points.take(halo, axis=0))
        linked = distance < basis.reach[halo]
        halo = halo[linked]
        distance = distance[linked]
        columns = basis.columns_near(box, np.full(len(box.low), self.margin), columns)
        near = halo[distance < HALO * basis.reach[halo]]
        cut = self._cut(box, own, near) if len(own) + len(near) > self.limit else None
        if cut is None:
            return self._leaf(own, halo, distance, columns)
        cell = Cell(len(own), axis=cut[0], position=cut[1])
        sides = cell.divide(self.points, own)
        cell.children = tuple(
            self.build(part, inside, np.concatenate([halo, outside]), columns)
            for part, inside, outside in zip(box.split(*cut), sides, sides[::-1])
        )
        return cell

    def _cut(self, box: Box, own: np.ndarray, halo: np.ndarray) -> tuple[int, float] | None:
        """Return where to split, or None once splitting would no longer shrink the halo."""
        is_full = len(own) > self.limit // 2
        rows = own if is_full else np.concatenate([own, halo])
        inside = self.points.take(rows, axis=0)
        inside = inside if is_full else np.clip(inside, box.low, box.high)
        axis, spread = widest_axis(inside)
        if spread == 0 or not is_full and spread < HALO * np.median(self.basis.reach[rows]):
            return None
        along = inside[:, axis]
        if not is_full:
            return axis, float(along.min() + 0.4999 * spread)
        return axis, cut_between(along)

    def _leaf(
        self, own: np.ndarray, halo: np.ndarray, distance: np.ndarray, columns: np.ndarray
    ) -> Cell:
        closeness = distance / self.basis.reach[halo]
        near = closeness < HALO
        # Only a clump far denser than the rest of the layer overflows.
        near[np.argsort(closeness, kind="stable")[2 * self.limit :]] = False
        far = self.points[halo[near & (distance > self.margin)]]
        if len(far):
            columns = np.union1d(columns, self.basis.columns_reaching(far))
        columns = np.append(columns, self.basis.columns_without_centre(np.append(own, halo[near])))
        return Cell(len(own), own=own, halo=halo[near], fringe=halo[~near], columns=columns)


class _Part(NamedTuple):
    """A box, and what it would need as a leaf."""

    box: Box
    own: np.ndarray
    linked: np.ndarray  # the points outside it that A links to it
    closeness: np.ndarray  # of those: the distance, as a share of their reach
    columns: np.ndarray  # that may reach the box or its halo

    @property
    def near(self) -> np.ndarray:
        return self.linked[self.closeness < HALO]


def build_solid_cells(points: np.ndarray, basis: Basis) -> Cell:
    """Return the tree of cells in a solid space, where a point can move in three directions.

    There a level may be a thin disc as wide as the layer, or a column through all of it. So links
    are measured along each axis apart, each cut goes where it severs least, and a cell is split for
    as long as that saves work.
    """
    rows = np.arange(len(points))
    box = Box.everywhere(points.shape[1])
    whole = _Part(box, rows, rows[:0], np.empty(0), np.arange(len(basis.centres)))
    return _SolidBuilder(points, basis).build(whole)


class _SolidBuilder:
    """Arrays of lengths have a row for each axis."""

    def __init__(self, points: np.ndarray, basis: Basis) -> None:
        self._points = points
        self._basis = basis
        reaches = [(basis.has_part * radii).max(axis=1) for radii in basis.sparse_radii.T]
        self._halos = HALO * np.array(reaches)

    def build(self, part: _Part) -> Cell:
        if (cut := self._cut(part)) is None:
            return self._leaf(part)
        cell = Cell(len(part.own), axis=cut[0], position=cut[1])
        sides = cell.divide(self._points, part.own)
        halves = [
            self._part(box, inside, np.concatenate([part.linked, outside]), part.columns)
            for box, inside, outside in zip(part.box.split(*cut), sides, sides[::-1])
        ]
        is_small = len(part.own) < _ALWAYS_SPLIT
        if is_small and sum(map(self._work, halves)) > self._work(part):
            return self._leaf(part)
        cell.children = tuple(map(self.build, halves))
        return cell

    def _part(self, box: Box, own: np.ndarray, others: np.ndarray, columns: np.ndarray) -> _Part:
        basis = self._basis
        squared = (basis.sparse_radii**-2.0 @ box.squared_gaps(self._points[others])).T
        closeness = np.sqrt(np.where(basis.has_part[others], squared, np.inf).min(axis=1))
        linked = closeness < 1
        others = others[linked]
        closeness = closeness[linked]
        # Its own points too, which will be in the halos of its parts.
        margins = self._halos[:, np.append(own, others[closeness < HALO])].max(axis=1)
        return _Part(box, own, others, closeness, basis.columns_near(box, margins, columns))

    def _cut(self, part: _Part) -> tuple[int, float] | None:
        """Return a cut through the middle, on the axis where both sides have least in common."""
        rows = np.append(part.own, part.near)
        best = None
        for axis, along in enumerate(self._points[part.own].T):
            if along.min() == along.max():
                continue
            position = cut_between(along)
            halos = self._halos[axis, rows]
            shared = np.count_nonzero(abs(self._points[rows, axis] - position) < halos)
            reach = self._basis.radii[axis, part.columns] + halos.mean()
            centres = self._basis.centres[part.columns, axis]
            shared += np.count_nonzero(abs(centres - position) < reach)
            smaller = min(np.count_nonzero(along < position), np.count_nonzero(along >= position))
            found = (shared + 1) / smaller, axis, position
            best = min(best or found, found)
        return best and best[1:]

    def _work(self, part: _Part) -> float:
        """Estimate the work of solving and predicting in a leaf, in multiplications."""
        own = len(part.own)
        columns = len(part.columns)
        size = own + min(len(part.near), _MOST_NEAR)
        tables = self._basis.has_part[part.own].any(axis=0).sum()
        in_a = size * size * (450 * tables + size / 2)
        return 3e7 + in_a + columns * (size * (400 + 2 * own) + 100 * columns)

    def _leaf(self, part: _Part) -> Cell:
        basis = self._basis
        is_near = part.closeness < HALO
        is_near[np.argsort(part.closeness, kind="stable")[_MOST_NEAR:]] = False
        rows = np.append(part.own, part.linked[is_near])
        boxes = part.box, Box.around(self._points[rows])
        reaching = [basis.columns_near(box, np.zeros(len(box.low)), part.columns) for box in boxes]
        columns = np.append(np.union1d(*reaching), basis.columns_without_centre(rows))
        halo = part.linked[is_near]
        fringe = part.linked[~is_near]
        return Cell(len(part.own), own=part.own, halo=halo, fringe=fringe, columns=columns)
