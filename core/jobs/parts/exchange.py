"""Step 2: the points are sorted into regions, and a thinned overview goes to the client.

The overview has to show every scale. Most of it is windows with all their points. Wider windows
that are thinned, and a scatter over the whole layer, show the longer scales.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ...data.sample import Sample
from ...geometry.boxes import Box, compact_groups
from ...geometry.partition import Lineage, divided, homes
from ...geometry.space import Space
from ...runtime.executor import Executor, with_progress
from ...runtime.keyed_random import keys_of, uniforms
from ...runtime.run import Run
from .store import ROW, Store, sample_of
from .survey import Survey

OVERVIEW_POINTS = 500_000
_WINDOW_POINTS = 1600
# The share of a window's points that is kept, and the share of the overview that such windows take.
_WINDOWS = ((1.0, 0.7), (1 / 8, 0.05), (1 / 64, 0.05))
_SCATTERED = 0.2  # of the overview


@dataclass(frozen=True, eq=False)
class Exchange:
    """The points of each region that has any are stored as "region" and its number."""

    space: Space  # of the boxes, without any stretch
    boxes: dict[int, Box]  # by the region's number
    scatter: Sample  # evenly thinned, and with the extremes
    overview: Sample


def exchange(found: Survey, regions: int, store: Store, on: Executor, run: Run) -> Exchange:
    """Into about so many regions."""
    parts, rate = list(found.first_rows.items()), _SCATTERED * OVERVIEW_POINTS / found.count
    thinned = on.map(partial(_scattered, store, rate), parts)
    table = np.vstack([found.extremes, *with_progress(thinned, len(parts), run.part(0, 0.2))])
    scatter = sample_of(np.unique(table, axis=0), found.like)
    space = scatter.crs.space_for(scatter.crs.canonical(scatter.coordinates))
    lineages = divided(space.embed(scatter.coordinates), regions)
    sorting = on.map(partial(_sort, store, found.like, space, lineages), parts)
    starts = np.array(list(with_progress(sorting, len(parts), run.part(0.2, 0.6))))
    store.discard("part")
    counts, before = np.diff(starts).sum(axis=0), starts.sum(axis=0)
    occupied, numbers = np.flatnonzero(counts).tolist(), list(found.first_rows)
    tasks = (
        (region, before[region], np.column_stack([numbers, starts[:, region : region + 2]]))
        for region in occupied
    )
    windows = on.map(partial(_gather, store, space, OVERVIEW_POINTS / found.count), tasks)
    table = np.vstack([table, *with_progress(windows, len(occupied), run.part(0.6, 1))])
    store.discard("sorted")
    overview = sample_of(np.unique(table, axis=0), found.like)
    return Exchange(space, {each: lineages[each][-1] for each in occupied}, scatter, overview)


def _chances(table: np.ndarray) -> np.ndarray:
    return uniforms(keys_of(*table.T[:3]), [0])


def _numbered(store: Store, part: tuple[int, int]) -> np.ndarray:
    table = np.array(store.load("part", part[0]))
    table[:, ROW] += part[1]
    return table


def _scattered(store: Store, rate: float, part: tuple[int, int]) -> np.ndarray:
    table = _numbered(store, part)
    return table[_chances(table) < rate]


def _sort(
    store: Store, like: Sample, space: Space, lineages: list[Lineage], part: tuple[int, int]
) -> np.ndarray:
    """Returns where each region starts among the sorted rows, and where the last one ends."""
    table = _numbered(store, part)
    regions = homes(lineages, space.embed(like.crs.canonical(table[:, :2])))
    order = np.argsort(regions, kind="stable")
    store.save(table[order], "sorted", part[0])
    return np.searchsorted(regions[order], np.arange(len(lineages) + 1))


def _gather(
    store: Store, space: Space, rate: float, task: tuple[int, int, np.ndarray]
) -> np.ndarray:
    """Store one region's points, and return its windows. `rate` is the overview's share of all."""
    region, before, places = task
    table = np.vstack(
        [store.load("sorted", part)[start:stop] for part, start, stop in places if stop > start]
    )
    table = table[np.lexsort(table.T[2::-1])]  # so that the files' order has no say
    store.save(table, "region", region)
    points, chances, chosen = space.embed(table[:, :2]), _chances(table), [np.arange(0)]
    for kept, share in _WINDOWS:
        if kept > share * rate and len(rows := np.flatnonzero(chances < kept)):
            groups = compact_groups(points[rows], _WINDOW_POINTS)
            # Evenly through the whole layer, region after region.
            passed = before * kept + np.cumsum([0, *map(len, groups)])
            marks = np.floor(passed * share * rate / kept / max(map(len, groups)) + 0.5)
            chosen += [rows[groups[index]] for index in np.flatnonzero(np.diff(marks))]
    return table[np.unique(np.concatenate(chosen))]
