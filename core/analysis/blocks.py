"""Block kriging: the mean of the surface over an area, and the standard deviation of that mean.

Every region adds its part of each sum. Its part of the variance is the covariance between the
nodes where it has blending weight and the whole block, of which only the nodes near it matter.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import groupby
from typing import NamedTuple

import numpy as np

from ..data.distribution import Alternative, Distribution, matching
from ..data.prediction import Prediction, Units, mixed
from ..data.sample import Targets
from ..data.transform import IDENTITY, Bounds
from ..kriging.features import Covered
from ..kriging.predictor import Predictor
from ..runtime.blas import one_blas_thread
from ..runtime.run import Run
from ..solver.posterior import Posterior
from ..solver.regions import Regions, Task
from .block_covariance import block_covariances, node_variances

_SUMS = 11  # the rows of `_sums`
BLOCK_ROWS = 8  # of `block_means`


@dataclass(frozen=True, eq=False)
class Blocks:
    """Numbered areas, as nodes that stand for parts of them. They come in batches.

    A large block may go on from the end of one batch into the next.
    """

    nodes: Targets
    owners: np.ndarray  # (nodes,) the block of each, ascending
    areas: np.ndarray  # (nodes,) in any unit
    # Whether the nodes form lattices, and their areas are on the ground, in the coordinates' unit.
    # What they add to the variance is then taken out, so they need not be as close.
    are_even: bool = False


class _Nodes(NamedTuple):
    points: np.ndarray
    attributes: np.ndarray
    owners: np.ndarray
    areas: np.ndarray
    spacings: np.ndarray  # in the model's lengths; 0 unless they are even
    blending: np.ndarray  # the region's blending weight at each
    features: np.ndarray  # (nodes, 5) as in `Covered`, but for its rows; or else zeros

    def take(self, rows: np.ndarray) -> _Nodes:
        return _Nodes(*(part.compress(rows, axis=0) for part in self))


def block_means(
    predictor: Predictor, count: int, batches: int, blocks_of: Callable[[int], Blocks], run: Run
) -> np.ndarray:
    """Return rows of block mean and SD in the data's units, then transformed mean and noise.

    Those leave out the local features, which have four more rows, as in `_of_features`.
    There is a column for each of `count` blocks: NaN if it has no node, or an unusable one.
    """
    regions = predictor.regions(run)
    summed = partial(_sums, predictor.fitted.standardised.units, predictor.fitted.limits)
    sums = np.zeros((_SUMS, count))
    is_blank = np.zeros(count, dtype=bool)
    unit = predictor.fitted.sample.crs.in_coordinate_units(1.0)

    @lru_cache(maxsize=1)
    def nodes_of(batch: int) -> _Nodes:
        blocks = blocks_of(batch)
        points, attributes, usable = predictor.embed(blocks.nodes)
        is_blank[blocks.owners[~usable]] = True
        areas = blocks.areas[usable]
        spacings = blocks.are_even * np.sqrt(areas) / unit
        features = np.zeros((len(usable), 5))
        if covered := predictor.covered(blocks.nodes.coordinates, usable):
            features[covered.rows] = np.column_stack(covered[1:])
        owners = blocks.owners[usable]
        return _Nodes(
            points, attributes, owners, areas, spacings, np.ones(len(areas)), features[usable]
        )

    touched = _touched(regions, batches, nodes_of, run)
    with regions.workers(touched.sum(axis=0), run) as workers:
        tasks = _tasks(regions, touched, nodes_of, summed, workers.sharing)
        with closing(workers.map(tasks)) as finished:
            for blocks, found in finished:
                if found is not None:
                    sums[:, blocks] += found
    areas = np.where(is_blank | (sums[0] == 0), np.nan, sums[0])
    mean, centre, noise, straight, curved = sums[1:6] / areas
    # Were the data far closer than the nodes, too much would have been taken out for those. The
    # mean would then miss about that much of what the data show between the nodes.
    linear = abs(sums[6]) / areas**2
    # What a transform's curvature adds goes with the nodes' mean squared correlation, which is
    # taken midway between their mean correlation and the square of that.
    correlation = np.minimum(linear / np.maximum(straight**2, 1e-300), 1)
    sd = np.sqrt(linear + curved**2 * correlation * (1 + correlation) / 2)
    return np.array([mean, sd, centre, noise, *sums[7:9] / areas, *np.sqrt(sums[9:]) / areas])


def class_shares(
    predictor: Predictor, count: int, batches: int, blocks_of: Callable[[int], Blocks], run: Run
) -> np.ndarray:
    """Return the mean probability of each class in each block, in place of `block_means`."""
    blocks_of = lru_cache(maxsize=2)(blocks_of)
    sums = np.zeros((len(predictor.fitted.sample.classes), count))
    for batch, found in predictor.class_batches(batches, lambda n: blocks_of(n).nodes, run):
        blocks = blocks_of(batch)
        sums += [np.bincount(blocks.owners, blocks.areas * v, count) for v in found.probabilities.T]
    return sums / np.where(sums.any(axis=0), sums.sum(axis=0), np.nan)


def block_prediction(predictor: Predictor, rows: np.ndarray, with_shape: bool) -> Prediction:
    """Return a prediction from the rows of `block_means`, with a distribution if `with_shape`.

    Quantiles and probabilities need that distribution.
    Under a transform a mean is not Gaussian. It is given the shape that a point's value would have
    with its mean and SD, which is right for a small block and for a well known one.
    """
    mean, sd, centre, noise = rows[:4]
    transform = predictor.fitted.standardised.transform
    unit = predictor.fitted.standardised.scale
    shape = None
    if transform != IDENTITY and with_shape:
        shape = matching(mean, sd, Distribution(centre, 0 * sd, noise, transform), unit)
    return mixed(Prediction(mean, sd, shape), _alternative(rows), predictor.fitted.limits)


def _alternative(rows: np.ndarray) -> Alternative | None:
    """Return what the features add to the blocks, as all or nothing with the same two moments."""
    if not len(reached := np.flatnonzero(rows[5] > 0)):
        return None
    mean, sd, _, _, shift, size, extent, height = rows[:, reached]
    chance = (size / np.hypot(size, extent)) ** 2
    opposed = np.sqrt(np.maximum((size - shift) * (size + shift), 0) * (1 - chance)) / chance
    spread = np.hypot(np.hypot(sd, height / np.sqrt(chance)), opposed)
    return Alternative(reached, chance, mean + shift / chance, spread)


def _touched(
    regions: Regions, batches: int, nodes_of: Callable[[int], _Nodes], run: Run
) -> np.ndarray:
    """Return about how many nodes of each batch matter to each region: (batches, regions)."""
    if len(regions.boxes) == 1:  # a guess saves a pass
        return np.full((batches, 1), max(len(nodes_of(0).areas), 1) if batches else 0)
    touched = np.zeros((batches, len(regions.boxes)), dtype=int)
    for batch in range(batches):
        run.check()
        if len(points := nodes_of(batch).points):
            touched[batch] = regions.division.counts_near(points)
    return touched


def _tasks(
    regions: Regions,
    touched: np.ndarray,
    nodes_of: Callable[[int], _Nodes],
    summed: Callable[..., np.ndarray],
    sharing: int,
) -> Iterator[Task]:
    """Yield each region's tasks, noting the blocks that they sum. No region's block is split."""

    def task(region: int, bundle: list[_Nodes], targets: int) -> Task:
        nodes = _Nodes(*map(np.concatenate, zip(*bundle)))
        nodes = nodes.take(np.isin(nodes.owners, np.unique(nodes.owners[nodes.blending > 0])))
        blocks, owners = np.unique(nodes.owners, return_inverse=True)
        work = partial(summed, nodes._replace(owners=owners)) if len(blocks) else None
        return Task(region, work, targets, blocks)

    for region, pairs in groupby(np.argwhere(touched.T).tolist(), lambda pair: pair[0]):
        total = int(touched[:, region].sum())
        size = min(regions.at_once, total / min(sharing, regions.tasks_worth(total)))
        bundle: list[_Nodes] = []
        held = 0
        last = -1
        for _, batch in pairs:
            nodes = nodes_of(batch)
            nodes = nodes.take(regions.division.are_near(region, nodes.points))
            if held >= size and len(nodes.owners) and nodes.owners[0] != last:
                yield task(region, bundle, held)
                bundle = []
                held = 0
            bundle.append(nodes._replace(blending=regions.division.weights(region, nodes.points)))
            held = held + touched[batch, region]
            last = nodes.owners.max(initial=last)
        yield task(region, bundle, held)


def _sums(
    units: Units, limits: Bounds, nodes: _Nodes, posterior: Posterior, run: Run
) -> np.ndarray:
    """Return one region's part of each block's area, of five sums over it, and of its variance.

    Those five are of the mean, the transformed mean, the noise, and the two parts of a node's SD:
    that which is linear in the transformed value, and the rest.
    """
    points, attributes, owners, areas, _, blending, _ = nodes
    if units.transform == IDENTITY:  # only a transform needs the nodes' variances
        kriged = np.nan_to_num(posterior.predict_mean(points, attributes, run.part(0, 0.2)))
    else:
        kriged = posterior.predict(points, attributes, run.part(0, 0.2))
    surface = units.distribution(kriged[0], kriged[1], kriged[2], filter_noise=True)
    values, sd, slope = surface.moments()
    straight = slope * np.sqrt(surface.variance)
    curved = np.sqrt(np.maximum(sd**2 - straight**2, 0))
    weights = (
        areas
        * slope
        * ([blending] if (blending == 1).all() else [blending, np.ones(len(blending))])
    )
    with one_blas_thread():
        covariances = block_covariances(
            posterior, points, attributes, owners, weights, run.part(0.2, 1)
        )
    if nodes.spacings.any():
        sites = posterior.sites(points, attributes)
        own = node_variances(posterior.model.main, sites, nodes.spacings)
        covariances -= np.bincount(owners, weights[0] * weights[-1] * own)
    parts = 1.0, values, surface.mean, surface.filtered, straight, curved
    sums = [np.bincount(owners, blending * areas * part) for part in parts]
    return np.array([*sums, covariances * units.scale**2, *_of_features(nodes, values, limits)])


def _of_features(nodes: _Nodes, surface: np.ndarray, limits: Bounds) -> np.ndarray:
    """Return four rows of what the local features add to each block's sum over its area.

    They are the mean, the same without signs, the variance from where the features end, and that
    from their values. A feature that covers a node also covers all those with a higher chance.
    """
    count = nodes.owners.max() + 1
    if not len(rows := np.flatnonzero(nodes.features[:, 1])):
        return np.zeros((4, count))
    rows = rows[np.lexsort([-nodes.features[rows, 1], nodes.features[rows, 0], nodes.owners[rows]])]
    owners = nodes.owners[rows]
    covered = Covered(rows, *nodes.features[rows].T)
    _, chance, mean, sd = covered.beside(surface, limits)
    is_first = np.append(True, (np.diff(owners) != 0) | (np.diff(covered.owners) != 0))
    pair = np.cumsum(is_first) - 1  # of a block and a feature
    blending = nodes.blending[rows]

    def mean_square(parts: np.ndarray) -> np.ndarray:
        before = np.cumsum(parts) - parts
        return np.bincount(pair, chance * parts * (2 * (before - before[is_first][pair]) + parts))

    rises = nodes.areas[rows] * (mean - surface[rows])
    shifts = np.bincount(pair, blending * chance * rises)
    rises *= np.sqrt(blending)
    extent = np.maximum(mean_square(rises) - np.bincount(pair, chance * rises) ** 2, 0)
    height = mean_square(np.sqrt(blending) * nodes.areas[rows] * sd)
    parts = shifts, abs(shifts), extent, height
    return np.array([np.bincount(owners[is_first], each, count) for each in parts])
