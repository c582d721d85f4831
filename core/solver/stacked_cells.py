"""The tree of cells in a space with a third axis.

There a level may be a disc as wide as the layer and a day thick, or a column through all the days.
So links are measured along the ground and along the third axis apart, each cut goes where it
severs least, and a cell is split for as long as that saves work.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..covariance.basis import Basis
from ..geometry.boxes import Box
from .cells import HALO, Cell, cut_between

_MOST_NEAR = 400  # the others count in the prediction, but not in its variance
_WORTH_A_SPLIT = 1.0  # times the work, since smaller cells also predict faster
_ALWAYS_SPLIT = 400  # own points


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


def build_stacked_cells(points: np.ndarray, basis: Basis) -> Cell:
    """As `build_cells`."""
    rows, box = np.arange(len(points)), Box.everywhere(points.shape[1])
    whole = _Part(box, rows, rows[:0], np.empty(0), np.arange(len(basis.centres)))
    return _Builder(points, basis).build(whole)


class _Builder:
    """Arrays of lengths have two rows: along the ground, and along the third axis."""

    def __init__(self, points: np.ndarray, basis: Basis) -> None:
        prior, self._basis = basis.covariance.prior, basis
        self._points, self._centres = points, basis.centres
        left = np.flatnonzero(basis.is_left.any(axis=0))
        ranges = [prior.levels[each].range / prior.views[each].weights[[0, -1]] for each in left]
        # A's parts: the terms, and then each level that has no knots somewhere.
        self._ranges = np.array([[prior.taper_range] * 2, *ranges]).T
        self._has = np.column_stack([np.ones(len(points), dtype=bool), basis.is_left[:, left]])
        self._halos = HALO * np.array([(self._has * row).max(axis=1) for row in self._ranges])
        self._radii = 1 / np.sqrt(np.maximum(basis.rates[:, [0, -1]].T, 1e-200))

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
        if is_small and sum(map(self._work, halves)) > _WORTH_A_SPLIT * self._work(part):
            return self._leaf(part)
        cell.children = tuple(map(self.build, halves))
        return cell

    def _part(self, box: Box, own: np.ndarray, others: np.ndarray, columns: np.ndarray) -> _Part:
        squared = _squared_gaps(box, self._points[others]).T @ self._ranges**-2.0
        closeness = np.sqrt(np.where(self._has[others], squared, np.inf).min(axis=1))
        linked = closeness < 1
        others, closeness = others[linked], closeness[linked]
        # Its own points too, which will be in the halos of its parts.
        margins = self._halos[:, np.append(own, others[closeness < HALO])].max(axis=1)
        return _Part(box, own, others, closeness, self._columns_near(box, margins, columns))

    def _columns_near(self, box: Box, margins: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """An ellipse grown by another lies within a third, whatever the positive `share`."""
        radii, margins = self._radii[:, columns], margins[:, None]
        share = np.min(radii / margins, axis=0)
        grown = (1 + 1 / share) * radii**2 + (1 + share) * margins**2
        return columns[np.sum(_squared_gaps(box, self._centres[columns]) / grown, axis=0) < 1]

    def _cut(self, part: _Part) -> tuple[int, float] | None:
        """Through the middle of the points, on the axis where both sides have least in common."""
        rows, best = np.append(part.own, part.near), None
        for axis, along in enumerate(self._points[part.own].T):
            if along.min() == along.max():
                continue
            position, kind = cut_between(along), int(axis == self._points.shape[1] - 1)
            halos = self._halos[kind, rows]
            shared = np.count_nonzero(abs(self._points[rows, axis] - position) < halos)
            reach = self._radii[kind, part.columns] + halos.mean()
            shared += np.count_nonzero(abs(self._centres[part.columns, axis] - position) < reach)
            smaller = min(np.count_nonzero(along < position), np.count_nonzero(along >= position))
            found = (shared + 1) / smaller, axis, position
            best = min(best or found, found)
        return best and best[1:]

    def _work(self, part: _Part) -> float:
        """Of solving and predicting in a leaf, in operations of a matrix product."""
        own, columns = len(part.own), len(part.columns)
        size, tables = own + min(len(part.near), _MOST_NEAR), self._has[part.own].any(axis=0).sum()
        in_a = size * size * (450 * tables + size / 2)
        return 3e7 + in_a + columns * (size * (400 + 2 * own) + 100 * columns)

    def _leaf(self, part: _Part) -> Cell:
        basis, is_near = self._basis, part.closeness < HALO
        is_near[np.argsort(part.closeness, kind="stable")[_MOST_NEAR:]] = False
        rows, columns = np.append(part.own, part.linked[is_near]), part.columns
        boxes = part.box, Box.around(self._points[rows])
        gaps = np.array([_squared_gaps(box, self._centres[columns]) for box in boxes])
        columns = columns[np.sum(gaps / self._radii[:, columns] ** 2, axis=1).min(axis=0) < 1]
        columns = np.concatenate([columns, basis.track_columns(rows), basis.trend])
        halo, fringe = part.linked[is_near], part.linked[~is_near]
        return Cell(len(part.own), own=part.own, halo=halo, fringe=fringe, columns=columns)


def _squared_gaps(box: Box, points: np.ndarray) -> np.ndarray:
    """From each point to the box."""
    squares = (points - np.minimum(np.maximum(points, box.low), box.high)).T ** 2
    return np.array([squares[:-1].sum(axis=0), squares[-1]])
