"""A k-d tree of cells that covers all space. Each cell knows the points and columns it needs."""

from __future__ import annotations

from collections.abc import Container, Iterator
from dataclasses import dataclass, field

import numpy as np

from ..covariance.basis import Basis
from ..geometry.boxes import Box, widest_axis
from ..runtime.lazy import lazy

_NO_ROWS = np.empty(0, dtype=np.intp)
HALO = 0.75  # of a point's reach: links beyond are too weak to matter to the variance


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
        """In the tree's order."""
        if not self.children:
            yield self
        for child in self.children:
            yield from child.leaves()

    def divide(self, points: np.ndarray, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The rows that fall in each child."""
        below = points[rows, self.axis] < self.position
        return rows[below], rows[~below]

    def route(
        self, points: np.ndarray, rows: np.ndarray, ends: Container[Cell] = ()
    ) -> Iterator[tuple[Cell, np.ndarray]]:
        """Each leaf, or cell among the `ends`, that holds any of the rows, with those."""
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
        """Those of the rows that earlier leaves own."""
        return rows[self._turn[rows] < self._turn[leaf.own[0]]]


def build_cells(points: np.ndarray, basis: Basis, limit: int) -> Cell:
    """Split until no cell, with its halo, has more than `limit` points."""
    everything = np.arange(len(points))
    box = Box.everywhere(points.shape[1])
    columns = np.arange(len(basis.centres))
    return _Builder(points, basis, limit).build(box, everything, _NO_ROWS, columns)


def cut_between(along: np.ndarray) -> float:
    """Near the median, between two distinct coordinates, so that no row of a grid lies on it."""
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
        distance = box.distance(self.points[halo])
        linked = distance < basis.reach[halo]
        halo, distance = halo[linked], distance[linked]
        columns = basis.columns_near(box, self.margin, columns)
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
        """Where to split, or None once splitting would no longer shrink the halo."""
        is_full = len(own) > self.limit // 2
        rows = own if is_full else np.concatenate([own, halo])
        inside = np.clip(self.points[rows], box.low, box.high)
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
        on_tracks = self.basis.track_columns(np.append(own, halo[near]))
        columns = np.concatenate([columns, on_tracks, self.basis.trend])
        return Cell(len(own), own=own, halo=halo[near], fringe=halo[~near], columns=columns)
