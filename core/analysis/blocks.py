"""Block kriging: the mean of the surface over an area, and the standard deviation of that mean.

With ā and p̄ the means of a₀ and p₀ over the block's nodes, λ = A⁻¹ā and u = p̄ - P'λ,

    variance = w'A₀₀w - 2λ'ā + λ'Aλ + u'Cu

λ is the sum of one local solve for each cell that the block enters. In this form its error counts
only to second order.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ..covariance.matrices import Covariance, Sites
from ..data.distribution import Distribution, matching
from ..data.prediction import Prediction
from ..data.sample import Targets
from ..data.transform import IDENTITY
from ..geometry.boxes import compact_groups
from ..runtime import dense
from ..runtime.executor import threaded
from ..runtime.run import Run
from ..solver.local_system import LocalSystem
from ..solver.posterior import Posterior
from ..solver.predictor import Predictor
from .whole import whole_posterior

_SMALL = 0.15  # of the taper's range: such a block fits in the halo of its centre's cell
_BLOCKS_AT_ONCE = 16
_NODES_AT_ONCE = 128
_MOST_DENSE = 1024  # nodes of a block whose pairs are all taken
_MOST_FAR_NODES = 8000


@dataclass(frozen=True, eq=False)
class Blocks:
    """Areas, each as nodes that stand for parts of it."""

    count: int
    nodes: Targets
    owners: np.ndarray  # (nodes,) the block of each, ascending
    areas: np.ndarray  # (nodes,) in any unit


@dataclass(frozen=True, eq=False)
class _Share:
    """What one cell adds to a block that spans several."""

    rows: np.ndarray
    links: np.ndarray  # ā
    weights: np.ndarray  # λ, on the first rows
    columns: np.ndarray
    gap: np.ndarray  # u


def block_means(predictor: Predictor, blocks: Blocks, run: Run) -> np.ndarray:
    """Rows of mean and SD in the data's units, then of the transformed mean and the noise.

    They are NaN for a block with no node, or with an unusable one.
    """
    posterior = whole_posterior(predictor, run.part(0, 0.1))
    standardised = predictor.fitted.standardised
    points, design, usable = predictor.embed(blocks.nodes)
    owners, areas = blocks.owners[usable], blocks.areas[usable]

    def total(values: np.ndarray) -> np.ndarray:
        return np.bincount(owners, values, blocks.count)

    shares = areas / total(areas)[owners]
    quantities = _means_only if standardised.transform == IDENTITY else Posterior.predict
    mean, variance, nugget = quantities(posterior, points, design, run.part(0.1, 0.4))
    surface = predictor.distribution(mean, variance, nugget, filter_noise=True)
    values, sd, slope = surface.moments()
    linear = _variances(posterior, points, design, owners, shares * slope, run.part(0.4, 1))
    linear = np.pad(linear, (0, blocks.count - len(linear))) * standardised.scale**2
    spread = linear + _beyond_linear(surface, sd, slope, linear, owners, shares)
    blank = (total(areas) == 0) | (np.bincount(blocks.owners, ~usable, blocks.count) > 0)
    means = [total(shares * each) for each in (values, surface.mean, surface.filtered)]
    return np.where(blank, np.nan, [means[0], spread**0.5, *means[1:]])


def block_prediction(predictor: Predictor, rows: np.ndarray, with_shape: bool) -> Prediction:
    """From the rows of `block_means`. Quantiles and probabilities need the shape.

    Under a transform a mean is not Gaussian. It is given the shape that a point's value would have
    with its mean and SD, which is right for a small block and for a well known one.
    """
    mean, sd, centre, noise = rows
    transform = predictor.fitted.standardised.transform
    if transform == IDENTITY or not with_shape:
        return Prediction(mean, sd)
    unit = predictor.fitted.standardised.scale
    return Prediction(
        mean, sd, matching(mean, sd, Distribution(centre, 0 * sd, noise, transform), unit)
    )


def _means_only(
    posterior: Posterior, points: np.ndarray, design: np.ndarray, run: Run
) -> np.ndarray:
    """As `Posterior.predict`, with zeros for the variances, which only a transform needs."""
    result = posterior.predict_mean(points, design, run)
    result[1:] = 0
    return result


def _beyond_linear(
    surface: Distribution,
    sd: np.ndarray,
    slope: np.ndarray,
    linear: np.ndarray,
    owners: np.ndarray,
    shares: np.ndarray,
) -> np.ndarray:
    """The variance that a transform's curvature adds. It goes with the nodes' mean squared
    correlation, taken midway between their mean correlation and the square of that."""
    straight = slope * np.sqrt(surface.variance)
    curved = np.sqrt(np.maximum(sd**2 - straight**2, 0))
    straight, curved = (np.bincount(owners, shares * x, len(linear)) for x in (straight, curved))
    correlation = np.minimum(linear / np.maximum(straight**2, 1e-300), 1)
    return curved**2 * correlation * (1 + correlation) / 2


def _variances(
    posterior: Posterior,
    points: np.ndarray,
    design: np.ndarray,
    owners: np.ndarray,
    weights: np.ndarray,
    run: Run,
) -> np.ndarray:
    """Of each block's weighted sum of the standardised surface."""
    sizes = np.bincount(owners)
    variances, remainder = np.zeros(len(sizes)), np.empty((len(points), _levels(posterior)))

    def work(local: LocalSystem, rows: np.ndarray) -> list[tuple[int, _Share]]:
        rows, shares = np.sort(rows), []
        present, place, counts = np.unique(owners[rows], return_inverse=True, return_counts=True)
        links = np.zeros((len(present), len(local.rows)))
        gap = np.zeros((len(present), len(local.cell.columns)))
        for part, found in local.links(points[rows], design[rows]):
            remainder[rows[part]] = found.sites.remainder
            first, summing = place[part][0], _summing(place[part], weights[rows[part]])
            links[first : first + summing.shape[0]] += summing @ found.covariances
            gap[first : first + summing.shape[0]] += summing @ found.basis.T
        basis, factor = local.factorised
        solved = dense.solve(factor, links[:, : local.near])
        gap -= solved @ basis.T
        whole = counts == sizes[present]
        found_variance = np.sum(gap @ local.coefficient_covariance * gap, axis=1)
        found_variance -= np.sum(solved * links[:, : local.near], axis=1)
        variances[present[whole]] = found_variance[whole]
        for i in np.flatnonzero(~whole):
            parts = links[i].copy(), solved[i].copy(), local.cell.columns, gap[i].copy()
            shares.append((int(present[i]), _Share(local.rows, *parts)))
        return shares

    spanning = defaultdict(list)
    for shares in posterior.visit(_routes(posterior, points, owners), work, run.part(0, 0.4)):
        for block, share in shares:
            spanning[block].append(share)
    blocks = list(spanning)
    groups = [blocks[i : i + _BLOCKS_AT_ONCE] for i in range(0, len(blocks), _BLOCKS_AT_ONCE)]
    joined = threaded(lambda group: _join(posterior, [spanning[b] for b in group]), groups, run)
    for done, (group, found) in enumerate(zip(groups, joined), 1):
        variances[group] = found
        run.progress(0.4 + 0.4 * done / len(groups))
    sites = replace(posterior.covariance.sites(points), remainder=remainder)
    return np.maximum(variances + _within(posterior.covariance, sites, owners, weights, run), 0)


def _levels(posterior: Posterior) -> int:
    return len(posterior.covariance.prior.levels)


def _summing(owners: np.ndarray, weights: np.ndarray) -> sparse.csr_matrix:
    """Adds weighted nodes up by block, from the first block that is present."""
    return sparse.csr_matrix((weights, (owners - owners[0], np.arange(len(owners)))))


def _routes(posterior: Posterior, points: np.ndarray, owners: np.ndarray) -> np.ndarray:
    """Where each node looks for its cell: all those of a small block go to one."""
    sizes = np.maximum(np.bincount(owners), 1)
    centres = np.column_stack([np.bincount(owners, axis) / sizes for axis in points.T])[owners]
    distances = posterior.observations.space.paired_distances(points, centres)
    outside = distances > _SMALL * posterior.basis.reach.min()
    return np.where((np.bincount(owners, outside) > 0)[owners, None], points, centres)


def _join(posterior: Posterior, blocks: list[list[_Share]]) -> np.ndarray:
    """λ'Aλ - 2λ'ā + u'Cu."""
    links, weights = np.zeros((2, len(blocks), len(posterior.observations)))
    gaps = np.zeros((len(blocks), posterior.basis.size))
    for index, shares in enumerate(blocks):
        for share in shares:
            links[index, share.rows] += share.links
            weights[index, share.rows[: len(share.weights)]] += share.weights
            gaps[index, share.columns] += share.gap
    system = posterior.system
    short = np.sum(weights * (system.covariance_times(weights) - 2 * links), axis=1)
    return short + np.sum(system.precision.whiten(gaps) ** 2, axis=1)


def _within(
    covariance: Covariance, sites: Sites, owners: np.ndarray, weights: np.ndarray, run: Run
) -> np.ndarray:
    """w'A₀₀w of each block. Blocks of few nodes are taken several at a time."""
    result = np.zeros(owners.max(initial=-1) + 1)

    def fill(rows: slice) -> None:
        part, first = sites.take(rows), owners[rows.start]
        own = owners[rows] - first
        matrix = covariance.between(part, part)
        if own[-1]:
            matrix *= own[:, None] == own
        sums = np.bincount(own, weights[rows] * (matrix @ weights[rows]))
        result[first : first + len(sums)] = sums

    runs = list(_runs(owners))
    list(threaded(fill, (rows for rows in runs if rows.stop - rows.start <= _MOST_DENSE), run))
    for rows in runs:
        if rows.stop - rows.start > _MOST_DENSE:
            found = _within_large(covariance, sites.take(rows), weights[rows], run)
            result[owners[rows.start]] = found
    return result


def _runs(owners: np.ndarray) -> Iterator[slice]:
    """The nodes of one block, or of as many whole blocks as make a small matrix."""
    ends, start = np.cumsum(np.bincount(owners)), 0
    while start < len(owners):
        last = max(int(np.searchsorted(ends, start + _NODES_AT_ONCE, "right")) - 1, owners[start])
        yield slice(start, ends[last])
        start = ends[last]


def _within_large(covariance: Covariance, sites: Sites, weights: np.ndarray, run: Run) -> float:
    """Pairs beyond the taper are linked only by levels left to A; if many, they are sampled."""
    prior, space = covariance.prior, covariance.prior.space
    index = space.neighbours(sites.points)
    ranges = np.array(
        [level.range * view.longest for level, view in zip(prior.levels, prior.views)]
    )

    def row_sums(rows: np.ndarray) -> float:
        own = sites.take(rows)
        centre = own.points.mean(axis=0)
        radius = space.paired_distances(own.points, centre).max()
        reach = ranges[own.remainder.any(axis=0)].max(initial=prior.taper_range)
        linked = index.within(centre, radius + reach)
        is_far = space.paired_distances(sites.points[linked], centre) > radius + prior.taper_range
        far = linked[is_far & sites.remainder[linked].any(axis=1)]
        step = len(far) // _MOST_FAR_NODES + 1
        near, far = linked[~is_far], np.sort(far)[rows[0] % step :: step]
        others = np.concatenate([weights[near], step * weights[far]])
        matrix = covariance.between(own, sites.take(np.concatenate([near, far])))
        return float(weights[rows] @ matrix @ others)

    return sum(threaded(row_sums, compact_groups(sites.points, _NODES_AT_ONCE), run))
