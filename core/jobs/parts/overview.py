"""The few of a stored layer's points that the client holds, to plan the map and fit the model.

They have to show every scale. Most are windows with all their points. Wider windows that are
thinned, and a scatter over the whole layer, show the longer scales.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from ...data.sample import Sample
from ...geometry.boxes import diameter
from ...geometry.sampling import spread_as_points, thinned
from ...geometry.space import Space
from ...runtime.executor import Executor, with_progress
from ...runtime.keyed_random import keys_of, uniforms
from ...runtime.run import Run
from ...solver.division import THINNING
from .store import Part, Table, joined, sample_of, taken
from .survey import Survey

OVERVIEW_POINTS = 500_000
_WINDOW_POINTS = 1600
# The share of a window's points that is kept, and the share of the overview that such windows take.
_WINDOWS = ((1.0, 0.7), (1 / 8, 0.05), (1 / 64, 0.05))
_SCATTERED = 0.2  # of the overview
_MOST_SCATTERED = 2  # overviews
_RANKS = (16, 400)  # of the scattered point that a window's radius is judged by
_OUTLINE_STEPS = 400  # along the layer's diagonal


class _Windows(NamedTuple):
    kept: float
    centres: np.ndarray
    radii: np.ndarray


def scatter_of(layer: Survey, on: Executor, run: Run) -> Sample:
    """Return an even choice of the points with the extremes, as dense as `Division` would like."""
    wanted = np.clip(layer.count / THINNING / OVERVIEW_POINTS, _SCATTERED, _MOST_SCATTERED)
    return _chosen(layer, partial(_are_scattered, wanted * OVERVIEW_POINTS / layer.count), on, run)


def overview_of(layer: Survey, scatter: Sample, on: Executor, run: Run) -> Sample:
    """Return the points to fit the model to."""
    space = scatter.space_for(scatter.crs.canonical(scatter.coordinates))
    windows = list(_windows(space, space.embed(scatter.coordinates), layer.count))
    rate = _SCATTERED * OVERVIEW_POINTS / layer.count
    return _chosen(layer, partial(_are_shown, space, windows, rate), on, run)


def outline_of(layer: Survey, scatter: Sample, on: Executor) -> tuple[np.ndarray, float]:
    """Return some places on the map, and a distance within which every point has one of them."""
    places = scatter.coordinates[:, :2]
    ground = scatter.crs.ground_for(scatter.crs.canonical(places))
    step = diameter(ground.embed(places)) / _OUTLINE_STEPS
    found = places[:0]
    for own in on.map(partial(_thinned_places, ground, step), layer.parts):
        found = np.vstack([found, own])
        found = found[thinned(ground, ground.embed(found), step)]
    return found, 1.5 * step


def _windows(space: Space, scatter: np.ndarray, count: int) -> Iterator[_Windows]:
    index = space.neighbours(scatter)
    for kept, share in _WINDOWS:
        if kept * count > share * OVERVIEW_POINTS:
            number = max(round(share * OVERVIEW_POINTS / _WINDOW_POINTS), 1)
            centres = scatter[spread_as_points(scatter, number, seed=0)[0]]
            held = _WINDOW_POINTS / kept * len(scatter) / count
            rank = min(int(np.clip(held, *_RANKS)), len(scatter))
            radii = index.nearest(centres, [rank])[0][:, 0]
            yield _Windows(kept, centres, radii * (held / rank) ** (1 / space.intrinsic_dimension))


def _chosen(
    layer: Survey, are_chosen: Callable[[Table], np.ndarray], on: Executor, run: Run
) -> Sample:
    found = on.map(partial(_chosen_in, are_chosen), layer.parts)
    table = joined([layer.extremes, *with_progress(found, len(layer.parts), run)])
    # A row of the user's may hold several points. The order must not depend on the files'.
    keys = np.column_stack([table["coordinates"], table["values"], table["rows"]])
    return sample_of(taken(table, np.unique(keys, axis=0, return_index=True)[1]), layer.like)


def _chosen_in(are_chosen: Callable[[Table], np.ndarray], part: Part) -> Table:
    table = part.load()
    return taken(table, are_chosen(table))


def _chances(table: Table) -> np.ndarray:
    return uniforms(keys_of(*table["coordinates"].T, table["values"]), [0])


def _are_scattered(rate: float, table: Table) -> np.ndarray:
    return _chances(table) < rate


def _are_shown(space: Space, windows: list[_Windows], rate: float, table: Table) -> np.ndarray:
    chances = _chances(table)
    points = space.embed(table["coordinates"])
    is_shown = chances < rate
    for kept, centres, radii in windows:
        rows = np.flatnonzero(chances < kept)
        distances, nearest = space.neighbours(centres).nearest(points[rows])
        is_shown[rows[distances <= radii[nearest]]] = True
    return is_shown


def _thinned_places(ground: Space, step: float, part: Part) -> np.ndarray:
    places = part.load()["coordinates"][:, :2]
    return places[thinned(ground, ground.embed(places), step)]
