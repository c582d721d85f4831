"""Means over polygons and over raster cells, a bounded number of nodes at a time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...analysis.blocks import Blocks, block_means, block_prediction
from ...data.sample import Targets
from ...geometry.nodes import Rings, cell_offsets, most_nodes, polygon_nodes
from ...messages import listing, tr
from ...options.table import ExtraOptions
from ...runtime.run import Run
from ...solver.predictor import Predictor
from .area import Area, CovariateReader
from .points import check_targets
from .results import Result, ResultBatches

_NODES_AT_ONCE = 500_000


def polygon_means(
    predictor: Predictor,
    polygons: Sequence[Rings],
    run: Run,
    *,
    covariates_at: CovariateReader | None = None,
    extras: ExtraOptions | None = None,
) -> dict[str, np.ndarray]:
    """Columns with a row for each polygon, given as rings in the points' CRS."""
    extras = extras or ExtraOptions()
    _warn_if_outside(predictor, polygons, run)
    found, done = np.empty((4, len(polygons))), 0
    for group in _groups_of_nodes(predictor, polygons, run):
        nodes, areas = (np.concatenate(part) for part in zip(*group))
        owners = np.repeat(np.arange(len(group)), [len(each[1]) for each in group])
        targets = Targets(nodes, covariates_at(nodes) if covariates_at else {})
        stop = done + len(group)
        part = run.part(done / len(polygons), stop / len(polygons))
        found[:, done:stop] = block_means(
            predictor, Blocks(len(group), targets, owners, areas), part
        )
        done = stop
    if len(blank := np.flatnonzero(np.isnan(found[0]))):
        run.warn(
            tr("{count} polygons have no mean: they have no area, or a covariate is missing in "
               "part of them (rows {rows}).", count=len(blank), rows=listing(blank + 1))
        )  # fmt: skip
    return _result(predictor, found, extras).columns()


def cell_batches(predictor: Predictor, area: Area, extras: ExtraOptions, run: Run) -> ResultBatches:
    """The means over the wanted cells of each tile."""
    grid = area.grid
    offsets = cell_offsets(
        area.cell_size(), predictor.spacing, most_nodes(len(predictor.fitted.observations))
    )
    offsets = offsets @ np.reshape(grid.geotransform, (2, 3))[:, 1:].T
    step = max(_NODES_AT_ONCE // len(offsets), 1)
    for index in range(grid.tile_count):
        centres = grid.centres(grid.window(index))[area.wanted(index)]
        tile = run.part(index / grid.tile_count, (index + 1) / grid.tile_count)
        found = np.empty((4, len(centres)))
        for start in range(0, len(centres), step):
            rows = slice(start, start + step)
            part = tile.part(start / len(centres), min((start + step) / len(centres), 1))
            found[:, rows] = _cell_means(predictor, area, centres[rows, None] + offsets, part)
        yield index, _result(predictor, found, extras)


def _result(predictor: Predictor, rows: np.ndarray, extras: ExtraOptions) -> Result:
    needs_shape = bool(extras.threshold or extras.quantile)
    return Result(extras, block_prediction(predictor, rows, needs_shape))


def _cell_means(predictor: Predictor, area: Area, nodes: np.ndarray, run: Run) -> np.ndarray:
    """`nodes` has shape (cells, nodes of each, 2), in the grid's CRS."""
    count, owners = len(nodes), np.repeat(np.arange(len(nodes)), nodes.shape[1])
    crs, nodes = area.grid.crs, nodes.reshape(len(owners), -1)
    on_map = crs.is_place(nodes)
    nodes, owners = nodes[on_map], owners[on_map]
    areas = crs.ground_widths(nodes[:, 1])
    return block_means(predictor, Blocks(count, area.targets_at(nodes), owners, areas), run)


def _warn_if_outside(predictor: Predictor, polygons: Sequence[Rings], run: Run) -> None:
    corners = np.concatenate([np.empty((0, 2)), *(ring for rings in polygons for ring in rings)])
    corners = corners[np.isfinite(corners).all(axis=1)]
    if len(corners):
        check_targets(corners, np.arange(len(corners)) + 1, predictor.fitted.sample, run)


def _groups_of_nodes(
    predictor: Predictor, polygons: Sequence[Rings], run: Run
) -> Iterator[list[tuple[np.ndarray, np.ndarray]]]:
    group, size, most = [], 0, most_nodes(len(predictor.fitted.observations))
    for number, rings in enumerate(polygons, 1):
        run.check()
        group.append(polygon_nodes(rings, predictor.spacing, most, predictor.fitted.sample.crs))
        size += len(group[-1][1])
        if size >= _NODES_AT_ONCE or number == len(polygons):
            yield group
            group, size = [], 0
