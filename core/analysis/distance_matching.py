"""The scheme `map`: points are predicted from as far away as the map's cells are.

This is nearest-neighbour distance matching (Milà et al. 2022). Each test point is left out with
all the points within a radius of it. The radii are chosen so that the distances from the test
points to the remaining data have the distribution of those from the cells to the data. With
a third axis, the test point's whole station or hole is left out too.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry.gaps import even_cells, gap_distances
from ..geometry.pyramid import Pyramid
from ..geometry.sampling import neighbour_distances
from ..geometry.stations import level_with
from ..runtime.run import Run
from ..solver.fitted_model import FittedModel
from .held_out import HeldOut, predict_held_out

_FEWEST_TESTS = 100
_NEAREST = 0.27  # of the points that a test is kriged from count in full; the rest are thinned
_OF_ITS_CLASS = 20  # further points, however far, whose covariates are most like the test point's
_CELLS, _PROBES = 2000, 400
_SLACK = 0.1  # among fair matches chance decides, or crowded places would get all the short radii
_SWAPPING_ROUNDS = 8
_FAR = 1.3  # the cells' mean distance from the data, over that of a point from its neighbour


@dataclass(frozen=True)
class Effort:
    """How much work the scheme may do."""

    tests: int = 400  # at most
    kriged_from: int = 300  # points, for each test
    is_optimal: bool = True  # whether the radii are the best match, or only a good one


@dataclass(frozen=True, eq=False)
class MapTests:
    """The measurements that were held out, and what the others say of them."""

    rows: np.ndarray  # (m,) of the sample
    kriged: np.ndarray  # (3, m) as from `Posterior.predict`
    cells: np.ndarray | None  # that they stand for

    @property
    def any_scored(self) -> bool:
        """Whether any could be predicted."""
        return bool(np.isfinite(self.kriged[0]).any())


def cells_lie_far(model: FittedModel) -> bool:
    """Whether the map's cells lie farther from the data than the points do from each other."""
    data = model.standardised
    if len(data) < 2:
        return False
    between = neighbour_distances(data.space, data.space.embed(data.locations.coordinates), 1)
    return bool(mean_gap(model, None) > _FAR * between.mean())


def mean_gap(model: FittedModel, cells: np.ndarray | None) -> float:
    """From a cell to the nearest point. `cells` is as in `matched_tests`."""
    data = model.standardised
    if cells is None or not len(cells):
        places, waters = data.locations.coordinates, model.sample.waters
        return float(gap_distances(places, data.crs, data.space, waters).mean())
    index = data.space.neighbours(data.space.embed(data.locations.coordinates))
    return float(index.nearest(data.space.embed(cells[:: len(cells) // _CELLS + 1]))[0].mean())


def at_map_distances(
    model: FittedModel,
    seed: int,
    run: Run,
    cells: np.ndarray | None = None,
    effort: Effort | None = None,
) -> MapTests:
    """Choose the tests as `matched_tests` does, and krige them."""
    tests, row_of = matched_tests(model, seed, cells, effort), model.standardised.row_of
    locations = np.array([test.row for test in tests], dtype=int)
    rows = np.flatnonzero(np.isin(row_of, locations))
    kriged = predict_held_out(model, tests, run)
    return MapTests(rows, kriged[:, np.searchsorted(locations, row_of[rows])], cells)


def matched_tests(
    model: FittedModel, seed: int, cells: np.ndarray | None = None, effort: Effort | None = None
) -> list[HeldOut]:
    """None of them loses more than half the data.

    `cells` are coordinates from all over the map, by default the box around the points.
    """
    data, design, effort = model.standardised, model.observations.design, effort or Effort()
    if len(data) < 2:
        return []
    generator, points = np.random.default_rng(seed), data.space.embed(data.locations.coordinates)
    if cells is None or not len(cells):
        cells = even_cells(
            data.locations.coordinates, data.crs, generator.random(2), model.sample.waters
        )
    else:
        cells = cells[generator.choice(len(cells), min(len(cells), _CELLS), replace=False)]
    pyramid = Pyramid(data.space, points, 5 * effort.kriged_from // 3)
    gaps, nearest = pyramid.nearest(data.space.embed(cells))
    tests = _spread_tests(nearest, len(data), effort.tests, generator)
    level = np.empty((len(tests), 0), dtype=int)
    if (stations := data.stations) is not None:
        level = level_with(points[:, :-1], points[:, -1], stations, tests, effort.kriged_from // 2)
    others, distances = pyramid.around(tests, level, stations)
    probes = points[generator.choice(len(data), min(len(data), _PROBES), replace=False)]
    widest = np.sqrt(np.median(data.space.squared_distances(points[tests], probes), axis=1))
    radii = _matched_radii(distances, widest, gaps, effort, generator)
    likeness, found = design @ np.linalg.pinv(design.T @ design), []
    each = zip(tests.tolist(), radii.tolist(), others, distances, level)
    for row, radius, rows, apart, beside in each:
        outside = slice(*np.searchsorted(apart, [radius, np.inf]))
        kept = _most_telling(rows[outside], apart[outside], pyramid, effort.kriged_from)
        if len(beside):  # what the whole layer shares shows only in these
            kept = np.union1d(kept, np.intersect1d(beside, rows[outside]))
        if model.trend.covariates and len(data) > effort.kriged_from:
            allowed = data.space.squared_distances(points[[row]], points)[0] > radius**2
            allowed &= stations is None or stations != stations[row]
            kept = np.union1d(kept, _highest(np.where(allowed, likeness @ design[row], -np.inf)))
        found.append(HeldOut(row, radius, np.sort(kept)))
    return found


def _spread_tests(
    nearest: np.ndarray, locations: int, most: int, generator: np.random.Generator
) -> np.ndarray:
    """All the rows of a small layer, and otherwise those that are nearest to the cells.

    A random choice would lie in the clusters, where even a wide hole is ringed by dense data.
    """
    if locations <= most:
        return np.arange(locations)
    count = min(max(len(np.unique(nearest)), _FEWEST_TESTS), most)
    others = generator.choice(locations, min(_FEWEST_TESTS, locations), replace=False)
    return np.sort(list(dict.fromkeys([*nearest.tolist(), *others.tolist()]))[:count])


def _matched_radii(
    distances: np.ndarray,
    widest: np.ndarray,
    gaps: np.ndarray,
    effort: Effort,
    generator: np.random.Generator,
) -> np.ndarray:
    """A radius for each test, from among its `distances`, so that together they match the gaps.

    A radius can only reach to another point, so each gap goes to a test that has one there.
    """
    count = len(distances)
    wanted = np.quantile(gaps, (np.arange(count) + 0.5) / count)
    radii = np.array(
        [_closest(d[d <= max(most, d[0])], wanted) for d, most in zip(distances, widest)]
    )
    misfit = (np.sqrt(radii) - np.sqrt(wanted)) ** 2
    misfit += _SLACK * wanted.mean() * generator.random(misfit.shape)
    if not effort.is_optimal:
        return radii[np.arange(count), _rough_assignment(misfit)]
    from scipy.optimize import linear_sum_assignment  # slower to import than a quick check

    return radii[linear_sum_assignment(misfit)]


def _rough_assignment(costs: np.ndarray) -> np.ndarray:
    """A column for each row, at a low total cost: a greedy choice, improved by swaps."""
    rows, free = np.arange(len(costs)), costs.T.copy()
    columns = np.empty_like(rows)
    for column in rows:
        row = free[column].argmin()
        columns[row], free[:, row] = column, np.inf
    for _ in range(_SWAPPING_ROUNDS):
        change = costs.take(columns, axis=1) - costs[rows, columns][:, None]
        partner = (change + change.T).argmin(axis=1)
        columns = columns[np.where(partner[partner] == rows, partner, rows)]
    return columns


def _closest(ascending: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """For each wanted value, the closest of these."""
    return ascending[np.searchsorted((ascending[1:] + ascending[:-1]) / 2, wanted)]


def _most_telling(
    rows: np.ndarray, distances: np.ndarray, pyramid: Pyramid, count: int
) -> np.ndarray:
    """Of rows in order of distance: the nearest, and then a spacing that grows with distance."""
    crowding = distances / pyramid.spacings[rows]
    crowding[: int(_NEAREST * count)] = 0
    return rows[np.argsort(crowding, kind="stable")[:count]]


def _highest(likeness: np.ndarray) -> np.ndarray:
    rows = np.argpartition(likeness, -_OF_ITS_CLASS)[-_OF_ITS_CLASS:]
    return rows[np.isfinite(likeness[rows])]
