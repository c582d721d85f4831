"""The walk down the tree that brings each target to its cell, with C on that cell's columns."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..geometry.boxes import compact_groups
from .cells import Cell
from .dissection import TASK_POINTS, Front

_TARGETS_PER_TASK = 8000


class Branch(NamedTuple):
    """One task: a front, a cell at or under it, and targets in that cell."""

    front: Front
    above: tuple[Front | None, np.ndarray] | None  # its parent with C there, if C is wanted
    cell: Cell
    rows: np.ndarray

    def leaves(self, points: np.ndarray) -> Iterator[tuple[Cell, np.ndarray, np.ndarray]]:
        """Yield each leaf that holds a target, C on its columns, and its targets."""
        front, above, top, rows = self
        if above is None:
            yield from ((cell, np.empty((0, 0)), part) for cell, part in top.route(points, rows))
            return
        covariance = front.covariance(*above)
        if not front.children:
            for cell, inside in top.route(points, rows):
                yield cell, front.restrict(covariance, cell.columns), inside
            return
        for child, inside in front.divide(points, rows):
            yield from Branch(child, (front, covariance), child.cell, inside).leaves(points)


class Branches(Sequence):
    """C is carried down to a branch when that is asked for, which is cheapest in their order."""

    def __init__(self, root: Front, points: np.ndarray, *, with_covariance: bool) -> None:
        self._plans = list(_plan((root,), points, np.arange(len(points)))) if len(points) else []
        self._with_covariance = with_covariance
        self._covariances: dict[Front, np.ndarray] = {}  # of the last branch's ancestors

    def __len__(self) -> int:
        return len(self._plans)

    def __iter__(self) -> Iterator[Branch]:
        """Yield the branches. `Sequence`'s own would take any IndexError for the end."""
        return (self[number] for number in range(len(self)))

    def __getitem__(self, number: Any) -> Any:
        lineage, cell, rows = self._plans[number]
        above = self._above(lineage) if self._with_covariance else None
        return Branch(lineage[-1], above, cell, rows)

    def _above(self, lineage: tuple[Front, ...]) -> tuple[Front | None, np.ndarray]:
        known = self._covariances = {f: c for f, c in self._covariances.items() if f in lineage}
        above: tuple[Front | None, np.ndarray] = None, np.empty((0, 0))
        for front in lineage[:-1]:
            if front not in known:
                known[front] = front.covariance(*above)
            above = front, known[front]
        return above


def _plan(
    lineage: tuple[Front, ...], points: np.ndarray, rows: np.ndarray
) -> Iterator[tuple[tuple[Front, ...], Cell, np.ndarray]]:
    """Yield subtrees that are small enough for one task, with the fronts down to them."""
    front = lineage[-1]
    if len(rows) <= _TARGETS_PER_TASK and (front.cell.size <= TASK_POINTS or not front.children):
        yield lineage, front.cell, rows
    elif front.children:
        for child, inside in front.divide(points, rows):
            yield from _plan((*lineage, child), points, inside)
    else:
        for cell, inside in front.cell.route(points, rows):
            for group in compact_groups(points[inside], _TARGETS_PER_TASK):
                yield lineage, cell, inside[group]
