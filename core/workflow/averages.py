"""Means over polygons and over raster cells, a bounded number of nodes at a time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..analysis.nodes import Rings, cell_offsets, most_nodes, polygon_nodes
from ..errors import InputError
from ..messages import option, tr
from ..run import Run
from ..sample import Targets
from .area import Area, CovariateReader
from .results import Extras, Result
from .targets import check_targets
from .wording import listing

if TYPE_CHECKING:
    from ..model import Model

_NODES_AT_ONCE = 500_000


def check_averages(model: Model, extras: Extras, name: str) -> None:
    """`name` is the option that asks for means. With a transform, a mean is not Gaussian."""
    extras.refuse_with(name)
    if model.options.transform != "none" and (extras.thresholds or extras.quantiles):
        raise InputError(
            tr("With a transform, {option} gives no probabilities or quantiles. Take them from "
               "the means of simulated realisations.", option=option(name))
        )  # fmt: skip


def polygon_means(
    model: Model,
    polygons: Sequence[Rings],
    run: Run,
    *,
    covariates_at: CovariateReader | None = None,
    extras: Extras | None = None,
) -> dict[str, np.ndarray]:
    """Columns with a row for each polygon, given as rings in the points' CRS."""
    from ..analysis.blocks import Blocks, block_means
    from ..model import Prediction

    extras = extras or Extras()
    check_averages(model, extras, "over")
    _warn_if_outside(model, polygons, run)
    found, done = np.empty((2, len(polygons))), 0
    for group in _groups_of_nodes(model, polygons, run):
        nodes, areas = (np.concatenate(part) for part in zip(*group))
        owners = np.repeat(np.arange(len(group)), [len(each[1]) for each in group])
        targets = Targets(nodes, covariates_at(nodes) if covariates_at else {})
        stop = done + len(group)
        part = run.part(done / len(polygons), stop / len(polygons))
        found[:, done:stop] = block_means(model, Blocks(len(group), targets, owners, areas), part)
        done = stop
    if len(blank := np.flatnonzero(np.isnan(found[0]))):
        run.warn(
            tr("{count} polygons have no mean: they have no area, or a covariate is missing in "
               "part of them (rows {rows}).", count=len(blank), rows=listing(blank + 1))
        )  # fmt: skip
    return Result(extras, Prediction(found[0], found[1])).columns()


def cell_batches(
    model: Model, area: Area, extras: Extras, run: Run
) -> Iterator[tuple[int, Result]]:
    """The means over the wanted cells of each tile."""
    from ..model import Prediction

    check_averages(model, extras, "cell_average")
    grid = area.grid
    offsets = cell_offsets(area.cell_size(), model.spacing, most_nodes(len(model.observations)))
    offsets = offsets @ np.reshape(grid.geotransform, (2, 3))[:, 1:].T
    step = max(_NODES_AT_ONCE // len(offsets), 1)
    for index in range(grid.tile_count):
        centres = grid.centres(grid.window(index))[area.wanted(index)]
        tile = run.part(index / grid.tile_count, (index + 1) / grid.tile_count)
        found = np.empty((2, len(centres)))
        for start in range(0, len(centres), step):
            rows = slice(start, start + step)
            part = tile.part(start / len(centres), min((start + step) / len(centres), 1))
            found[:, rows] = _cell_means(model, area, centres[rows, None] + offsets, part)
        yield index, Result(extras, Prediction(found[0], found[1]))


def _cell_means(
    model: Model, area: Area, nodes: np.ndarray, run: Run
) -> tuple[np.ndarray, np.ndarray]:
    """`nodes` has shape (cells, nodes of each, 2), in the grid's CRS."""
    from ..analysis.blocks import Blocks, block_means

    count, owners = len(nodes), np.repeat(np.arange(len(nodes)), nodes.shape[1])
    nodes, areas = nodes.reshape(-1, 2), np.ones(len(owners))
    if area.grid.crs.geographic:
        on_globe = abs(nodes[:, 1]) < 90
        nodes, owners = nodes[on_globe], owners[on_globe]
        areas = np.cos(np.radians(nodes[:, 1]))
    return block_means(model, Blocks(count, area.targets_at(nodes), owners, areas), run)


def _warn_if_outside(model: Model, polygons: Sequence[Rings], run: Run) -> None:
    corners = np.concatenate([np.empty((0, 2)), *(ring for rings in polygons for ring in rings)])
    corners = corners[np.isfinite(corners).all(axis=1)]
    if len(corners):
        check_targets(corners, np.arange(len(corners)) + 1, model.sample, run)


def _groups_of_nodes(
    model: Model, polygons: Sequence[Rings], run: Run
) -> Iterator[list[tuple[np.ndarray, np.ndarray]]]:
    group, size, most = [], 0, most_nodes(len(model.observations))
    for number, rings in enumerate(polygons, 1):
        run.check()
        group.append(polygon_nodes(rings, model.spacing, most, model.sample.crs.geographic))
        size += len(group[-1][1])
        if size >= _NODES_AT_ONCE or number == len(polygons):
            yield group
            group, size = [], 0
