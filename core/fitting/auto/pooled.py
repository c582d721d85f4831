"""Local parameters for a layer that is held in regions: each pools its own points' statistics."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np

from ...covariance.prior import Prior
from ...data.observations import Observations
from ...geometry.boxes import compact_groups, halves
from ...runtime.run import Run
from .local import LOCAL_RANGES, RESOLUTION, asked_of, field_from
from .local_statistics import local_statistics
from .patches import PATCH_POINTS
from .settling import settled
from .smoothing import FieldGrid, folds_of

_ROUNDS = 2

Pooled = tuple[np.ndarray, np.ndarray]  # bins of the grid, and the sums of the statistics in each


def pooled(data: Observations, prior: Prior, grid: FieldGrid, seed: int, run: Run) -> Pooled:
    """Of one region. A last column counts the points."""
    patches, patch_of = compact_groups(data.points, PATCH_POINTS), np.empty(len(data), dtype=int)
    for index, rows in enumerate(patches):
        patch_of[rows] = index
    groups = [rows[half] for rows in patches for half in halves(data.points[rows]) if len(half)]
    columns = [*local_statistics(data, groups, prior, run).T, np.ones(len(data))]
    bins, which = np.unique(grid.bins(data.points, folds_of(patch_of, seed)), return_inverse=True)
    return bins, np.column_stack([np.bincount(which, column) for column in columns])


def with_pooled_fields(
    prior: Prior,
    scatter: np.ndarray,
    count: int,
    radius: float,
    gather: Callable[[Prior, FieldGrid, Run], Iterable[Pooled]],
    *,
    fits_nugget: bool,
    bend: bool,
    run: Run,
) -> Prior:
    """With fields from all `count` points, in place of those from an overview of them.

    `scatter` is an even choice of the points, and `radius` the `neighbourhood_radius` of them all.
    `gather` gives `pooled` of every region.
    """
    grid = FieldGrid.over(prior.space, scatter, RESOLUTION * radius, count)
    for turn in range(_ROUNDS):
        sums = np.zeros((grid.size, 8))
        for bins, own in gather(prior, grid, run.part(turn / _ROUNDS, (turn + 1) / _ROUNDS)):
            sums[bins] += own
        bins = np.flatnonzero(sums[:, -1])
        asked = asked_of(sums[bins, :-1], count, fits_nugget=fits_nugget, bend=bend)
        found = {name: field_from(grid, bins, *part)[0] for name, part in asked.items()}
        fields: dict = {name: versions and versions[-1] for name, versions in found.items()}
        prior = replace(prior, **fields)
    return settled(prior, grid.places(bins), LOCAL_RANGES * radius)
