"""Means over polygons and over raster cells, a bounded number of nodes at a time."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ...analysis.blocks import BLOCK_ROWS, Blocks, block_means, block_prediction, class_shares
from ...analysis.range_guard import check_range
from ...data.classes import ClassPrediction
from ...data.sample import Sample
from ...geometry.boxes import compact_groups
from ...geometry.nodes import PROBES, Outline, Rings, cell_offsets, most_nodes, nodes_of_spans
from ...kriging.predictor import Predictor
from ...messages import listing, tr
from ...options.table import ExtraOptions
from ...runtime.run import Run
from ..inputs.covariates import covariate_guard
from .area import Area
from .results import Result, ResultBatches, check_targets
from .slices import FLAT, CovariateReader, Slices

_NODES_AT_ONCE = 100_000
_POLYGONS_AT_ONCE = 256
_NEIGHBOURING = 4
_DENSER_SHARE = 0.2  # of a polygon


def polygon_means(
    predictor: Predictor,
    polygons: Sequence[Rings],
    run: Run,
    *,
    covariates_at: CovariateReader | None = None,
    extras: ExtraOptions | None = None,
    slices: Slices = FLAT,
) -> dict[str, np.ndarray]:
    """Return columns of results, with a row for each polygon. Its rings are in the points' CRS."""
    extras = extras or ExtraOptions()
    _warn_if_outside(predictor, polygons, run)
    order, spans, owners = _spans(predictor, polygons, run)
    ends = np.cumsum(spans[-1])
    step = _NODES_AT_ONCE // predictor.strips
    starts = np.unique(np.searchsorted(ends, np.arange(0, ends.max(initial=0), step)))
    batches = list(map(slice, starts, [*starts[1:], None]))

    checked = covariate_guard(predictor.fitted.sample, run)

    def blocks_of(number: int, batch: int) -> Blocks:
        nodes, areas, span = nodes_of_spans(spans[:, batches[batch]])
        if (waters := predictor.fitted.sample.waters) is not None:
            is_wet = waters.hold(nodes, strictly=True)
            nodes = nodes[is_wet]
            areas = areas[is_wet]
            span = span[is_wet]
        targets = checked(slices.targets(nodes, number, covariates_at))
        own = owners[batches[batch]][span]
        return Blocks(targets, own, areas, are_even=True)

    classes = predictor.fitted.sample.classes
    means = class_shares if classes else block_means
    found = np.full((len(slices), len(classes) or BLOCK_ROWS, len(polygons)), np.nan)
    for number, rows in enumerate(found):
        part = run.part(*np.r_[number, number + 1] / len(slices))
        own = partial(blocks_of, number)
        rows[:, order] = means(predictor, len(order), len(batches), own, part)
    if len(blank := np.flatnonzero(np.isnan(found[0, 0]))):
        run.warn(
            tr("{count} polygons have no mean: they have no area on the map, or a covariate is "
               "missing in part of them (rows {rows}).", count=len(blank), rows=listing(blank + 1))
        )  # fmt: skip
    if classes:
        return slices.columns([_of_shares(ClassPrediction(classes, rows.T)) for rows in found])
    tables = [_result(predictor, rows, extras).columns() for rows in found]
    corners = np.reshape(
        [each[0][0] if len(each) and len(each[0]) else (0, 0) for each in polygons], (-1, 2)
    )
    every = np.concatenate([each["prediction"] for each in tables])
    check_range(predictor.fitted, every, np.tile(corners, (len(tables), 1)), run)
    return slices.columns(tables)


def cell_batches(predictor: Predictor, area: Area, extras: ExtraOptions, run: Run) -> ResultBatches:
    """Yield each batch's number, and the means over its wanted cells."""
    grid = area.grid
    offsets = cell_offsets(
        area.cell_size(), predictor.spacing, most_nodes(len(predictor.fitted.observations))
    )
    offsets = offsets @ np.reshape(grid.geotransform, (2, 3))[:, 1:].T
    step = max(_NODES_AT_ONCE // (len(offsets) * predictor.strips), 1)
    checked = covariate_guard(predictor.fitted.sample, run)
    for index in range(area.batch_count):
        if predictor.fitted.sample.covariates:
            checked(area.targets(index))
        tile, number = area.place_of(index)
        centres = grid.centres(grid.window(tile))[area.wanted(tile)]
        part = run.part(index / area.batch_count, (index + 1) / area.batch_count)
        blocks_of = partial(_cells, area, predictor.fitted.sample, number, centres, offsets, step)
        found = block_means(predictor, len(centres), -(-len(centres) // step), blocks_of, part)
        yield index, _result(predictor, found, extras)


def _result(predictor: Predictor, rows: np.ndarray, extras: ExtraOptions) -> Result:
    needs_shape = bool(extras.threshold or extras.quantile)
    return Result(extras, block_prediction(predictor, rows, needs_shape))


def _of_shares(found: ClassPrediction) -> dict[str, np.ndarray]:
    """Return each polygon's largest class, and the share of it that each is expected to cover."""
    return {name: each for name, each in found.columns.items() if name != "chance_wrong"}


def _cells(
    area: Area,
    sample: Sample,
    number: int,
    centres: np.ndarray,
    offsets: np.ndarray,
    step: int,
    batch: int,
) -> Blocks:
    """Return a batch of `step` cells as blocks. Centres and offsets are in the grid's CRS."""
    cells = np.arange(len(centres))[batch * step : (batch + 1) * step]
    owners = np.repeat(cells, len(offsets))
    nodes = (centres[cells, None] + offsets).reshape(-1, 2)
    on_map = area.grid.crs.is_place(nodes)
    if sample.waters is not None:
        on_map &= sample.waters.hold(area.in_points_crs(nodes.copy()))
    nodes = nodes[on_map]
    owners = owners[on_map]
    return Blocks(area.targets_at(nodes, number), owners, area.grid.crs.ground_widths(nodes[:, 1]))


def _warn_if_outside(predictor: Predictor, polygons: Sequence[Rings], run: Run) -> None:
    corners = np.concatenate([np.empty((0, 2)), *(ring for rings in polygons for ring in rings)])
    corners = corners[np.isfinite(corners).all(axis=1)]
    if len(corners):
        check_targets(corners, np.arange(len(corners)) + 1, predictor.fitted.sample, run)


def _spans(
    predictor: Predictor, polygons: Sequence[Rings], run: Run
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the polygons that have an area, their rows of integration nodes, and each row's owner.

    A polygon's nodes are as close as the data in the denser parts of it ask for.
    """
    crs = predictor.fitted.sample.crs
    most = most_nodes(len(predictor.fitted.observations))
    rows: list[int] = []
    places = []
    spans = []
    for start in range(0, len(polygons), _POLYGONS_AT_ONCE):
        outlines = {}
        for row in range(start, min(start + _POLYGONS_AT_ONCE, len(polygons))):
            run.check()
            if (outline := Outline(polygons[row], crs)).area > 0:
                outlines[row] = outline
        probes = np.reshape([each.probes() for each in outlines.values()], (-1, PROBES, 2))
        spacings = np.sort(predictor.spacings_at(probes.reshape(-1, 2)).reshape(-1, PROBES))
        dense = spacings[:, int(_DENSER_SHARE * PROBES)]
        spans += [each.spans(spacing, most) for each, spacing in zip(outlines.values(), dense)]
        rows.extend(outlines)
        places.extend(probes[:, PROBES // 2].tolist())
    if not rows:
        return np.empty(0, dtype=int), np.empty((5, 0)), np.empty(0, dtype=int)
    order = np.concatenate(compact_groups(np.array(places), _NEIGHBOURING))
    owners = np.repeat(np.arange(len(order)), [spans[each].shape[1] for each in order])
    return np.array(rows)[order], np.hstack([spans[each] for each in order]), owners
