"""The scheme `map`: points are predicted from as far away as the map's cells are.

This is nearest-neighbour distance matching (Milà et al. 2022). Each test point is left out with
all the points within a radius of it. The radii are chosen so that the distances from the test
points to the remaining data have the distribution of those from the cells to the data. With
a third axis, the test point's whole station or hole is left out too.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import scipy  # which loads `optimize` only when it is used

from ..covariance.components import Component, Nugget
from ..covariance.effects import Effects
from ..covariance.sparse_part import SparsePart
from ..fitting.auto.effects import EffectPosterior, effect_posteriors, spatial_part
from ..fitting.auto.patches import Tiers
from ..fitting.constants import SAME_PLACE
from ..geometry.gaps import even_cells, gap_distances
from ..geometry.sampling import Pyramid, neighbour_distances
from ..geometry.stations import level_with
from ..kriging.fitted_model import FittedModel
from ..runtime.blas import one_blas_thread
from ..runtime.products import gram
from ..runtime.run import Run
from ..solver.dense_kriging import DenseKriging

_FEWEST_TESTS = 100
_NEAREST = 0.27  # of the points that a test is kriged from count in full; the rest are thinned
_OF_ITS_CLASS = 20  # further points, however far, whose covariates are most like the test point's
_CELLS = 2000
_PROBES = 400
_SLACK = 0.1  # among fair matches chance decides, or crowded places would get all the short radii
_FAR = 1.3  # the cells' mean distance from the data, over that of a point from its neighbour

_NEAR_TEST = (*range(1, 13), 16, 22, 30, 42, 60, 90, 140, 220)  # ranks of secondary neighbours
_NEAREST_KEPT = 16
_EFFECT_FOLDS = 5


@dataclass(frozen=True)
class Effort:
    """How much work the scheme may do."""

    tests: int = 400  # at most
    kriged_from: int = 300  # points, for each test


@dataclass(frozen=True, eq=False)
class MapTests:
    """The measurements that were held out, and their predictions from the others."""

    rows: np.ndarray  # (m,) of the sample
    kriged: np.ndarray  # (3, m) as from `Posterior.predict`, or the rows of `Indicators`
    cells: np.ndarray | None  # that they stand for

    @property
    def any_scored(self) -> bool:
        """Whether any could be predicted."""
        return bool(np.isfinite(self.kriged[0]).any())


def cells_lie_far(model: FittedModel) -> bool:
    """Return whether the map's cells lie farther from the points than those do from each other."""
    data = model.standardised
    if len(data) < 2:
        return False
    between = neighbour_distances(data.space, data.space.embed(data.locations.coordinates), 1)
    return bool(mean_gap(model, None) > _FAR * between.mean())


def mean_gap(model: FittedModel, cells: np.ndarray | None) -> float:
    """Return the mean distance from a cell to its nearest point. See `matched_tests` on `cells`."""
    data = model.standardised
    if cells is None or not len(cells):
        places = data.locations.coordinates
        waters = model.sample.waters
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
    """Return the tests that `matched_tests` chooses, with their kriged predictions."""
    tests = matched_tests(model, seed, cells, effort)
    row_of = model.standardised.row_of
    locations = np.array([test.row for test in tests], dtype=int)
    rows = np.flatnonzero(np.isin(row_of, locations))
    kriged = predict_held_out(model, tests, run)
    return MapTests(rows, kriged[:, np.searchsorted(locations, row_of[rows])], cells)


def matched_tests(
    model: FittedModel, seed: int, cells: np.ndarray | None = None, effort: Effort | None = None
) -> list[HeldOut]:
    """Return held-out tests whose distances to the kept data match those of the map's cells.

    No test loses more than half the data.
    `cells` are coordinates from all over the map, by default the box around the points.
    """
    data = model.standardised
    design = model.observations.design
    effort = effort or Effort()
    if len(data) < 2:
        return []
    generator = np.random.default_rng(seed)
    points = data.space.embed(data.locations.coordinates)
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
    radii = _matched_radii(distances, widest, gaps, generator)
    likeness = design @ np.linalg.pinv(design.T @ design)
    found = []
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
    """Return the rows to test: all of a small layer, or else those nearest to the cells.

    A random choice would lie in the clusters, where even a wide hole is ringed by dense data.
    """
    if locations <= most:
        return np.arange(locations)
    count = min(max(len(np.unique(nearest)), _FEWEST_TESTS), most)
    others = generator.choice(locations, min(_FEWEST_TESTS, locations), replace=False)
    return np.sort(list(dict.fromkeys([*nearest.tolist(), *others.tolist()]))[:count])


def _matched_radii(
    distances: np.ndarray, widest: np.ndarray, gaps: np.ndarray, generator: np.random.Generator
) -> np.ndarray:
    """Return a radius for each test, from its `distances`, so that the radii match the gaps.

    A radius can only reach to another point, so each gap goes to a test that has one there.
    """
    count = len(distances)
    wanted = np.quantile(gaps, (np.arange(count) + 0.5) / count)
    radii = np.array(
        [_closest(d[d <= max(most, d[0])], wanted) for d, most in zip(distances, widest)]
    )
    misfit = (np.sqrt(radii) - np.sqrt(wanted)) ** 2
    misfit += _SLACK * wanted.mean() * generator.random(misfit.shape)
    return radii[scipy.optimize.linear_sum_assignment(misfit)]


def _closest(ascending: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """Return the element of `ascending` that is closest to each wanted value."""
    return ascending[np.searchsorted((ascending[1:] + ascending[:-1]) / 2, wanted)]


def _most_telling(
    rows: np.ndarray, distances: np.ndarray, pyramid: Pyramid, count: int
) -> np.ndarray:
    """Return `count` of the rows, given in order of distance: the nearest, then ever sparser."""
    crowding = distances / pyramid.spacings[rows]
    crowding[: int(_NEAREST * count)] = 0
    return rows[np.argsort(crowding, kind="stable")[:count]]


def _highest(likeness: np.ndarray) -> np.ndarray:
    rows = np.argpartition(likeness, -_OF_ITS_CLASS)[-_OF_ITS_CLASS:]
    return rows[np.isfinite(likeness[rows])]


@dataclass(frozen=True, eq=False)
class HeldOut:
    """A test location, and those that it is kriged from."""

    row: int
    radius: float  # the distance to the nearest of those rows
    kept: np.ndarray


def predict_held_out(model: FittedModel, tests: Sequence[HeldOut], run: Run) -> np.ndarray:
    """Return the rows of `Posterior.predict` or of `Indicators`, with a column for each test.

    It is NaN where a test fails.
    """
    result = np.full((max(len(model.sample.classes), 1) + 2, len(tests)), np.nan)
    if not tests:
        return result
    groups = [np.append(test.kept, test.row) for test in tests]
    if model.secondary:
        groups = list(map(np.append, _secondary_rows(model, tests), groups))
    used = np.unique(np.concatenate(groups))
    data = model.all_observations.take(used)
    values = model.responses(data)
    whole = SparsePart(spatial_part(model.covariance))
    sites = model.covariance.sites_of(data)
    # A test is like a cell of the map: it shares no error with the rows, as on a track of its own.
    surface = SparsePart(whole.model.keeping(_is_no_shared_error))
    has_shared_errors = len(surface.model.components) < len(whole.model.components)
    with one_blas_thread():
        effects = _effects_without(model, tests, run)
        # In a small layer the tests share their points, and one matrix serves them all.
        is_shared = len(used) ** 2 < sum(len(rows) ** 2 for rows in groups)
        shared = whole.whole(data, sites) if is_shared else None
        for index, rows in enumerate(np.searchsorted(used, each) for each in groups):
            run.progress(index / len(tests))
            own = data.take(rows)
            if shared is None:
                among = whole.whole(own, sites.take(rows))
            else:
                among = shared.take(rows, axis=0).take(rows, axis=1)
            if has_shared_errors:
                among[-1] = among[:, -1] = surface.whole(own, sites.take(rows))[-1]
            left = values[:, rows]
            if effects:
                mean, root, missed = effects[index].at(sites.take(rows))
                left = left - mean
                among += gram(root) + np.diag(missed)
            kriging = DenseKriging.of(among, own.design, own.values)
            errors, variance = kriging.left_out(np.array([len(rows) - 1]), left)
            result[:-2, index] = values[:, rows[-1]] - errors.ravel()
            result[-2, index] = variance.item()
    targets = np.searchsorted(used, [test.row for test in tests])
    sites = sites.take(targets)
    result[-1] = model.covariance.error_at(sites)
    noise = (
        whole.noise(sites, data.take(targets)) - model.covariance.beyond_covariates(sites)[1] ** 2
    )
    result[-2] = np.maximum(result[-2] - noise, 0)
    return result


def _effects_without(
    model: FittedModel, tests: Sequence[HeldOut], run: Run
) -> list[EffectPosterior]:
    """Return, for each test, what the layer says of any effects without that test or its station.

    The few points that a test is kriged from would say far less of them than the map knows.
    """
    covariance = model.covariance.main
    if not covariance.of(Effects):
        return []
    data = model.observations
    units = model.standardised.stations
    units = np.arange(len(data)) if units is None else units
    tested, which = np.unique(units[[test.row for test in tests]], return_inverse=True)
    hidden = [np.isin(units, tested[fold::_EFFECT_FOLDS]) for fold in range(_EFFECT_FOLDS)]
    patches = Tiers(data.space, data.points, covariance.taper_range).patches(1.0)
    found = effect_posteriors(covariance, data, model.responses(data), patches, run, hidden)
    return [found[number % _EFFECT_FOLDS] for number in which]


def _is_no_shared_error(component: Component) -> bool:
    return component.correlation.in_surface or isinstance(component.correlation, Nugget)


def _secondary_rows(model: FittedModel, tests: Sequence[HeldOut]) -> list[np.ndarray]:
    """Return, for each test, the secondary rows near it and beside its nearest kept points.

    What was measured with a hidden value is hidden with it, since a cell of the map has neither.
    """
    main = model.observations.points
    points = model.all_observations.points
    space = model.covariance.space
    found = [[np.empty(0, np.intp)] for _ in tests]
    index = space.neighbours(main)
    start = len(main)
    for other in model.secondary:
        own = points[start : start + len(other)]
        theirs = space.neighbours(own)
        ranks = [rank for rank in _NEAR_TEST if rank <= len(own)]
        around = theirs.nearest(main[[test.row for test in tests]], ranks)[1]
        for rows, test, near in zip(found, tests, around):
            apart = space.paired_distances(main[test.kept], main[test.row])
            closest = main[test.kept[np.argsort(apart)[:_NEAREST_KEPT]]]
            near = np.union1d(near, theirs.nearest(closest, [1, 2])[1].clip(max=len(own) - 1))
            twins = index.nearest(own[near], within=SAME_PLACE * model.covariance.taper_range)[1]
            rows.append(start + near[(twins == len(main)) | np.isin(twins, test.kept)])
        start += len(other)
    return list(map(np.concatenate, found))
