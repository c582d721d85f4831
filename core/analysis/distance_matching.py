"""The scheme `map`: points are predicted from as far away as the map's cells are.

This is nearest-neighbour distance matching (Milà et al. 2022). Each test point is left out with
all the points within a radius of it. The radii are chosen so that the distances from the test
points to the remaining data have the distribution of those from the cells to the data.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..data.observations import Observations
from ..geometry.gaps import even_cells, gap_distances
from ..geometry.pyramid import Pyramid
from ..geometry.sampling import neighbour_distances
from ..runtime import dense
from ..runtime.executor import threaded, with_progress
from ..runtime.run import Run
from ..solver.fitted_model import FittedModel
from ..solver.posterior import Posterior

_FEWEST_TESTS, _MOST_TESTS = 100, 400
# A test point is kriged from so many points. The nearest count in full, and the rest are thinned.
_KRIGED_FROM, _NEAREST = 300, 80
_OF_ITS_CLASS = 20  # further points, however far, whose covariates are most like the test point's
_PER_TIER = 500
_PROBES = 1000
_SLACK = 0.1  # among fair matches chance decides, or crowded places would get all the short radii
_FAR = 1.3  # the cells' mean distance from the data, over that of a point from its neighbour


@dataclass(frozen=True, eq=False)
class HeldOut:
    """A test point, and the rows that it is kriged from."""

    row: int
    radius: float  # the distance to the nearest of those rows
    kept: np.ndarray


def cells_lie_far(model: FittedModel) -> bool:
    """Whether the map's cells lie farther from the data than the points do from each other."""
    data = model.standardised
    if len(data) < 2:
        return False
    between = neighbour_distances(data.space, data.space.embed(data.locations.coordinates), 1)
    return bool(_cell_distances(model).mean() > _FAR * between.mean())


def matched_tests(model: FittedModel, seed: int) -> list[HeldOut]:
    """None of them loses more than half the data."""
    from scipy.optimize import linear_sum_assignment  # slow to import

    data, design = model.standardised, model.observations.design
    if len(data) < 2:
        return []
    points = data.space.embed(data.locations.coordinates)
    generator, pyramid = np.random.default_rng(seed), Pyramid(data.space, points, _PER_TIER)
    tests, probes = _spread_tests(model, points, generator), generator.permutation(points)[:_PROBES]
    surroundings = [pyramid.around(row) for row in tests]
    widest = np.sqrt(np.median(data.space.squared_distances(points[tests], probes), axis=1))
    wanted = np.quantile(_cell_distances(model), (np.arange(len(tests)) + 0.5) / len(tests))
    # A radius can only reach to another point, so each distance goes to a test that has one there.
    radii = np.array(
        [_closest(d[d <= max(most, d[0])], wanted) for (_, d), most in zip(surroundings, widest)]
    )
    misfit = (np.sqrt(radii) - np.sqrt(wanted)) ** 2
    misfit += _SLACK * wanted.mean() * generator.random(misfit.shape)
    chosen = radii[linear_sum_assignment(misfit)]
    likeness, found = design @ np.linalg.pinv(design.T @ design), []
    for row, radius, (rows, distances) in zip(tests.tolist(), chosen.tolist(), surroundings):
        outside = distances >= radius
        kept = _most_telling(rows[outside], distances[outside], pyramid)
        if model.trend.covariates and len(data) > _KRIGED_FROM:
            allowed = data.space.squared_distances(points[[row]], points)[0] > radius**2
            kept = np.union1d(kept, _highest(np.where(allowed, likeness @ design[row], -np.inf)))
        found.append(HeldOut(row, radius, np.sort(kept)))
    return found


def predict_held_out(model: FittedModel, tests: list[HeldOut], run: Run) -> np.ndarray:
    """The rows of `Posterior.predict` at every location, with NaN where there is no test."""
    data, result = model.observations, np.full((3, len(model.observations)), np.nan)
    alone = replace(run, client=None, processes=False, on_progress=Run().on_progress)

    def predict(test: HeldOut) -> np.ndarray:
        known, target = data.take(test.kept), data.take(np.array([test.row]))
        if not _knows_trend(known, target):
            return np.full(3, np.nan)
        posterior = Posterior(model.prior, known, alone)
        return posterior.predict(target.points, target.design, alone)[:, 0]

    for rows, test in zip(with_progress(threaded(predict, tests, run), len(tests), run), tests):
        result[:, test.row] = rows
    return result


def _spread_tests(
    model: FittedModel, points: np.ndarray, generator: np.random.Generator
) -> np.ndarray:
    """All the rows of a small layer, and otherwise those nearest to cells all over the map.

    A random choice would lie in the clusters, where even a wide hole is ringed by dense data.
    """
    data = model.standardised
    if len(data) <= _MOST_TESTS:
        return np.arange(len(data))
    cells = even_cells(data.locations.coordinates, data.crs, generator.random(2))
    nearest = data.space.neighbours(points).nearest(data.space.embed(cells))[1].tolist()
    count = np.clip(len(set(nearest)), _FEWEST_TESTS, _MOST_TESTS)
    others = generator.choice(len(data), _FEWEST_TESTS, replace=False).tolist()
    return np.sort(list(dict.fromkeys(nearest + others))[:count])


def _cell_distances(model: FittedModel) -> np.ndarray:
    data = model.standardised
    return gap_distances(data.locations.coordinates, data.crs, data.space)


def _closest(ascending: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """For each wanted value, the closest of these."""
    return ascending[np.searchsorted((ascending[1:] + ascending[:-1]) / 2, wanted)]


def _most_telling(rows: np.ndarray, distances: np.ndarray, pyramid: Pyramid) -> np.ndarray:
    """Of rows in order of distance: the nearest, and then a spacing that grows with distance."""
    crowding = distances / pyramid.spacings[rows]
    crowding[:_NEAREST] = 0
    return rows[np.argsort(crowding, kind="stable")[:_KRIGED_FROM]]


def _highest(likeness: np.ndarray) -> np.ndarray:
    rows = np.argpartition(likeness, -_OF_ITS_CLASS)[-_OF_ITS_CLASS:]
    return rows[np.isfinite(likeness[rows])]


def _knows_trend(known: Observations, target: Observations) -> bool:
    """Not if the target's class, say, has been left out with it."""
    both = np.vstack([known.design, target.design])
    return dense.span(both).shape[1] == dense.span(known.design).shape[1]
