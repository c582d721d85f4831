"""Step 5: each region kriges its cells, and then each tile is blended from its regions' results."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...data.prediction import Prediction
from ...data.sample import Sample
from ...data.transform import IDENTITY
from ...fitting.values.elsewhere import Rules
from ...geometry.boxes import Box
from ...geometry.grid import Grid
from ...options.request import Request
from ...runtime.executor import Executor, with_progress
from ...runtime.run import Run
from ...solver.division import THINNING
from ...solver.posterior import Posterior
from ...solver.predictor import embedded
from ..front_end import FrontEnd
from ..inputs.covariates import watched
from ..inputs.reading import covariates_of
from ..outputs.area import Area
from ..outputs.layout import layout_for
from ..outputs.results import Result, ResultBatches
from .views import Views

_TILES_AT_ONCE = 8
_TARGETS_AT_ONCE = 500_000


@dataclass(frozen=True, eq=False)
class Mapping:
    """All that a worker needs to make its part of the map."""

    request: Request
    front: FrontEnd
    grid: Grid
    extremes: Sample  # which stand for the layer where the grid's options are read
    max_distance: float | None
    rules: Rules
    views: Views

    def area(self) -> Area:
        """Made afresh by each worker, since it holds open files. It ignores `max_distance`."""
        layout = layout_for(self.request.grid, self.front, self.extremes, None, Run(1))
        covariates = covariates_of(self.extremes, {}, self.request, self.front, Run(1))
        return Area(
            self.grid,
            self.extremes.crs,
            mask=layout.mask,
            to_points_crs=layout.to_points_crs,
            covariates_at=covariates.at,
        )


def tiles_of(mapping: Mapping, on: Executor, run: Run) -> ResultBatches:
    """Every tile's result, which the workers have written and the caller only has to copy."""
    count, store = mapping.grid.tile_count, mapping.views.store
    groups = [range(count)[at : at + _TILES_AT_ONCE] for at in range(0, count, _TILES_AT_ONCE)]
    reached = on.map(partial(_regions_of, mapping), groups)
    regions_of = [
        each for found in with_progress(reached, len(groups), run.part(0, 0.02)) for each in found
    ]
    tiles = defaultdict(list)
    for tile, regions in enumerate(regions_of):
        for region in regions:
            tiles[region].append(tile)
    kriged, said = on.map(partial(_krige, mapping), sorted(tiles.items())), run.warning_once()
    for warnings in with_progress(kriged, len(tiles), run.part(0.02, 0.97)):
        for warning in warnings:
            said.warn(warning)
    tasks = ([(tile, regions_of[tile]) for tile in group] for group in groups)
    finished = with_progress(
        on.map(partial(_finish, mapping), tasks), len(groups), run.part(0.97, 1)
    )
    for _, group in zip(finished, groups):
        for tile in group:
            yield (
                tile,
                Result(mapping.request.extras, Prediction(*np.array(store.load("tile", tile)))),
            )


def _regions_of(mapping: Mapping, tiles: range) -> list[list[int]]:
    """For each tile, the regions that may have a say in it."""
    area, views, scatter = mapping.area(), mapping.views, mapping.views.scatter()
    found: list[list[int]] = []
    for tile in tiles:
        coordinates = area.centres(tile)
        points = views.space.embed(coordinates[mapping.extremes.crs.is_place(coordinates)])
        if not len(points):
            found.append([])
            continue
        gaps, bounds = scatter.nearest(points)[0], Box.around(points)
        # Bands are measured along each axis, so they reach farther at a corner.
        reach = 2 * max(views.band, views.gap_blend * gaps.max())
        near = [each for each, home in views.homes.items() if home.box.distance_to(bounds) < reach]
        found.append([each for each in near if views.weights(each, points, gaps).any()])
    return found


def _krige(mapping: Mapping, task: tuple[int, list[int]]) -> list[str]:
    """Store a piece of each of the region's tiles: rows of cell, weight and `Posterior.predict`."""
    (region, tiles), rules, (run, warnings) = task, mapping.rules, Run(1).recording()
    prior, data, coordinates = mapping.views.seen(region, rules.prior)
    posterior = None
    needs_sd = mapping.request.outputs.sd is not None or rules.units.transform != IDENTITY
    quantities = Posterior.predict if needs_sd else Posterior.predict_mean
    for bundle in _bundles(mapping, region, tiles, coordinates, run):
        numbers, places, points, design = zip(*bundle)
        results = np.empty((3, sum(map(len, points))))
        if results.size:
            posterior = posterior or Posterior(prior, data, run)
            results = quantities(posterior, np.concatenate(points), np.concatenate(design), run)
        ends = np.cumsum(list(map(len, points)))[:-1]
        for tile, own, found in zip(numbers, places, np.split(results, ends, axis=1)):
            mapping.views.store.save(np.vstack([own, found]), "piece", tile, region)
    return warnings


def _bundles(
    mapping: Mapping, region: int, tiles: list[int], seen: np.ndarray, run: Run
) -> Iterator[list[tuple[int, np.ndarray, np.ndarray, np.ndarray]]]:
    """For each tile: its number, rows of cell and weight, and those cells' points and design."""
    views, rules, crs = mapping.views, mapping.rules, mapping.extremes.crs
    targets_of, bundle = watched(mapping.area().targets, mapping.extremes, run), []
    indexes = views.scatter(), views.space.neighbours(views.space.embed(seen[::THINNING]))
    is_near = crs.nearness(seen, mapping.max_distance) if mapping.max_distance else None
    for tile in tiles:
        targets = targets_of(tile)
        points, design, usable = embedded(targets, crs, rules.prior.space, rules.trend)
        coordinates = targets.coordinates[usable]
        flat = views.space.embed(coordinates)
        gaps = indexes[0].nearest(flat)[0]
        rows = np.flatnonzero(views.weights(region, flat, gaps))
        if is_near is not None:
            rows = rows[is_near(coordinates[rows])]
        gaps = np.minimum(gaps[rows], indexes[1].nearest(flat[rows])[0])
        weights = views.weights(region, flat[rows], gaps)
        rows, weights = rows[weights > 0], weights[weights > 0]
        places = np.array([np.flatnonzero(usable)[rows], weights])
        bundle.append((tile, places, points[rows], design[rows]))
        if sum(len(each[2]) for each in bundle) >= _TARGETS_AT_ONCE or tile == tiles[-1]:
            yield bundle
            bundle = []


def _finish(mapping: Mapping, tiles: list[tuple[int, list[int]]]) -> None:
    """Store the prediction and the SD of each tile's wanted cells, in the data's units."""
    area, store = mapping.area(), mapping.views.store
    for tile, regions in tiles:
        sums = np.zeros((4, np.count_nonzero(area.wanted(tile))))
        for region in regions:
            cells, weights, *results = store.load("piece", tile, region)
            sums[:, cells.astype(int)] += weights * np.array([np.ones(len(cells)), *results])
        # Two regions judge the distance to the data a little differently, so the sum is not 1.
        rows = sums[1:] / np.where(sums[0] > 0, sums[0], np.nan)
        found = mapping.rules.units.prediction(rows, mapping.request.outputs.filter_noise)
        store.save(np.array([found.prediction, found.sd]), "tile", tile)
