"""The covariance between the kriging errors of two weighted sums over the nodes of a block.

With ā and p̄ the sums of a₀ and p₀ under weights w, λ = A⁻¹ā and u = p̄ - P'λ,

    covariance = w₁'A₀₀w₂ - λ₁'ā₂ - λ₂'ā₁ + λ₁'Aλ₂ + u₁'Cu₂

λ is the sum of one local solve for each cell that the block enters. In this form its error counts
only to second order. Arrays have a first axis for the two sets of weights, or for one that is both.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ..covariance.components import Entries, Sites
from ..covariance.levels import Level
from ..covariance.model import CovarianceModel
from ..covariance.sparse_part import SparsePart
from ..covariance.terms import Stationary, table_of
from ..geometry.boxes import compact_groups
from ..geometry.stacked import ground_of
from ..runtime import dense
from ..runtime.forks import gathered
from ..runtime.products import product
from ..runtime.run import Run
from ..solver.local_system import LocalSystem
from ..solver.posterior import Posterior

_SMALL = 0.15  # of the taper's range: such a block fits in the halo of its centre's cell
_BLOCKS_AT_ONCE = 64
_NODES_AT_ONCE = 128
_MOST_DENSE = 700  # nodes of a block whose pairs are all taken
_MOST_FAR_NODES = 8000
_NODES_PER_FORK = 30_000
# In node spacings. A window this smooth changes the result by about 1%, and makes the sums finite.
_WINDOW = 4.0
_REACH = 16
_RADII = np.geomspace(1e-4, _REACH, 3001)
_TABLE = 12


class _Share(NamedTuple):
    """What one cell found."""

    nodes: np.ndarray
    remainder: np.ndarray  # of those nodes, as in `Sites`
    missed: np.ndarray  # likewise
    enclosed: np.ndarray  # the blocks that lie wholly in the cell
    covariances: np.ndarray  # theirs, but for w₁'A₀₀w₂
    spanning: np.ndarray  # the other blocks, which each have a row in `links`, `solved` and `gap`
    rows: np.ndarray
    links: np.ndarray  # ā, on those rows
    solved: np.ndarray  # λ, on the first of them
    columns: np.ndarray
    gap: np.ndarray  # u, on those columns


def block_covariances(
    posterior: Posterior,
    points: np.ndarray,
    attributes: np.ndarray,
    owners: np.ndarray,
    weights: np.ndarray,
    run: Run,
) -> np.ndarray:
    """Return each block's posterior covariance of two weighted sums of the standardised surface.

    With one row of `weights` this is a variance. `owners` gives each node's block: the numbers
    ascend from 0, and leave none out.
    """
    sizes = np.bincount(owners)
    sites = posterior.sites(points, attributes)

    def in_cell(local: LocalSystem, rows: np.ndarray) -> _Share:
        rows = np.sort(rows)
        return _share(local, rows, sites.take(rows), owners[rows], weights[:, rows], sizes)

    routes = _routes(posterior, points, owners)
    size = 10 * points.nbytes
    shares = [_Share(*each) for each in posterior.visit(routes, in_cell, run.part(0, 0.6), size)]
    result = _joined(posterior, shares, len(sizes), run.part(0.6, 0.7))
    remainder = np.empty(sites.remainder.shape)
    missed = np.empty(len(sites))
    for share in shares:
        missed[share.nodes] = share.missed
        result[share.enclosed] = share.covariances
        remainder[share.nodes] = share.remainder
    del shares
    sites = replace(sites, remainder=remainder, missed=missed)
    for entries in posterior.basis.unseen(sites):
        result += _of_unseen(entries, owners, weights)
    return result + _within(posterior.basis.sparse_part, sites, owners, weights, run.part(0.7, 1))


def _of_unseen(entries: Entries, owners: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """Return each block's covariance from the basis functions that reach no observation."""
    keys, columns = np.unique(entries.keys, return_inverse=True)
    places = owners[entries.sites], columns
    shape = owners[-1] + 1, len(keys)
    sums = [
        sparse.csr_matrix((each[entries.sites] * entries.values, places), shape) for each in weights
    ]
    return np.ravel(sums[0].multiply(sums[-1]).sum(axis=1))


def _routes(posterior: Posterior, points: np.ndarray, owners: np.ndarray) -> np.ndarray:
    """Return the point that picks each node's cell: itself, or its block's centre if small."""
    sizes = np.bincount(owners)
    centres = np.column_stack([np.bincount(owners, axis) / sizes for axis in points.T])[owners]
    distances = posterior.observations.space.paired_distances(points, centres)
    outside = distances > _SMALL * posterior.basis.reach.min()
    return np.where((np.bincount(owners, outside) > 0)[owners, None], points, centres)


def _share(
    local: LocalSystem,
    nodes: np.ndarray,
    sites: Sites,
    owners: np.ndarray,
    weights: np.ndarray,
    sizes: np.ndarray,
) -> _Share:
    present, place, counts = np.unique(owners, return_inverse=True, return_counts=True)
    shape = (len(present), len(weights), -1)
    remainder = np.empty(sites.remainder.shape)
    missed = np.zeros(len(sites))
    links = np.zeros((len(present) * len(weights), len(local.rows)))
    gap = np.zeros((len(links), len(local.cell.columns)))
    for part, found in local.links(sites):
        remainder[part] = found.sites.remainder
        if found.sites.missed is not None:
            missed[part] = found.sites.missed
        rows, summing = _summing(place[part], weights[:, part])
        links[rows] += found.expanded(product(summing, found.covariances.T))
        gap[rows] += product(summing, found.basis.T)
    basis, factor = local.factorised
    solved = dense.solve(factor, links[:, : local.near])
    gap -= product(solved, basis.T)
    links, solved, gap = (
        part.reshape(*shape[:2], part.shape[1]).swapaxes(0, 1) for part in (links, solved, gap)
    )
    whole = counts == sizes[present]
    covariances = np.sum(product(gap[0, whole], local.coefficient_covariance) * gap[-1, whole], 1)
    covariances -= np.sum(solved[0, whole] * links[-1, whole, : local.near], axis=1)
    return _Share(
        nodes, remainder, missed, present[whole], covariances, present[~whole],
        local.rows, links[:, ~whole], solved[:, ~whole], local.cell.columns, gap[:, ~whole],
    )  # fmt: skip


def _summing(places: np.ndarray, weights: np.ndarray) -> tuple[slice, np.ndarray]:
    """Return a slice of rows, and a matrix that sums nodes for each block and set of weights."""
    first = places[0]
    last = places[-1] + 1
    sets = len(weights)
    matrix = np.zeros((last - first, sets, len(places)))
    matrix[places - first, :, np.arange(len(places))] = weights.T
    return slice(first * sets, last * sets), matrix.reshape(-1, len(places))


def _joined(posterior: Posterior, shares: list[_Share], count: int, run: Run) -> np.ndarray:
    """Return all of the covariance but w₁'A₀₀w₂, for the blocks that span several cells."""
    system = posterior.system
    result = np.zeros(count)
    if not (shares := [share for share in shares if len(share.spanning)]):
        return result

    def summed(part: str, places: str, width: int) -> list[sparse.csr_matrix]:
        blocks = []
        columns = []
        entries = []
        for share in shares:
            values = getattr(share, part)
            blocks.append(np.repeat(share.spanning, values.shape[2]))
            columns.append(np.tile(getattr(share, places)[: values.shape[2]], values.shape[1]))
            entries.append(values.reshape(len(values), -1))
        where = np.concatenate(blocks), np.concatenate(columns)
        return [sparse.csr_matrix((each, where), (count, width)) for each in np.hstack(entries)]

    solved, links = (summed(part, "rows", len(system.sites.points)) for part in ("solved", "links"))
    gaps = summed("gap", "columns", posterior.basis.size)
    half = system.half_covariance()
    # In the order of the tree, so that a group's columns lie in few fronts.
    met = np.concatenate([share.spanning for share in shares])
    order = met[np.sort(np.unique(met, return_index=True)[1])]
    groups = np.split(order, range(_BLOCKS_AT_ONCE, len(order), _BLOCKS_AT_ONCE))

    def join(blocks: np.ndarray) -> np.ndarray:
        own = [each[blocks] for each in solved]
        misses = [weights @ half - each[blocks] for weights, each in zip(own, links)]
        short = own[0].multiply(misses[-1]) + own[-1].multiply(misses[0])
        white = system.precision.whiten(np.vstack([each[blocks].toarray() for each in gaps]))
        return np.ravel(short.sum(axis=1)) + np.sum(white[: len(blocks)] * white[-len(blocks) :], 1)

    result[order] = np.concatenate(gathered(join, groups, run, len(groups) // 4, 0))
    return result


def _within(
    covariance: SparsePart, sites: Sites, owners: np.ndarray, weights: np.ndarray, run: Run
) -> np.ndarray:
    """Return w₁'A₀₀w₂ for each block. Blocks of few nodes are computed several at a time."""

    def of_run(rows: slice) -> np.ndarray:
        part = sites.take(rows)
        own = owners[rows] - owners[rows.start]
        if len(own) > _MOST_DENSE:
            return np.array([_within_large(covariance, part, weights[:, rows], run)])
        matrix = covariance.between(part, part)
        if own[-1]:
            matrix *= own[:, None] == own
        return np.bincount(own, weights[0, rows] * product(matrix, weights[-1, rows]))

    runs = list(_runs(owners))
    return np.concatenate(gathered(of_run, runs, run, len(owners) // _NODES_PER_FORK, 0))


def _runs(owners: np.ndarray) -> Iterator[slice]:
    """Yield slices of nodes: one block, or as many whole blocks as make a small matrix."""
    ends = np.cumsum(np.bincount(owners))
    start = 0
    while start < len(owners):
        last = max(int(np.searchsorted(ends, start + _NODES_AT_ONCE, "right")) - 1, owners[start])
        yield slice(start, ends[last])
        start = ends[last]


def _within_large(covariance: SparsePart, sites: Sites, weights: np.ndarray, run: Run) -> float:
    """Return w₁'A₀₀w₂ for one block that is too large for a dense matrix.

    Pairs beyond the taper are linked only by levels left to A; if many, they are sampled.
    """
    model = covariance.model
    space = model.space
    index = space.neighbours(sites.points)
    ranges = np.array(
        [each.correlation.reach * each.metric.view(space).longest for each in model.of(Level)]
    )
    has_levels = sites.remainder.any(axis=1)
    weighted = np.flatnonzero(weights[0])
    total = 0.0
    for group in compact_groups(sites.points[weighted], _NODES_AT_ONCE):
        run.check()
        own = sites.take(rows := weighted[group])
        box = space.bounds(own.points)
        centre = own.points.mean(axis=0)
        radius = space.paired_distances(own.points, centre).max()
        reach = ranges[own.levels_present].max(initial=model.taper_range)
        linked = index.within(centre, radius + reach)
        is_far = box.distance(sites.points[linked]) > model.taper_range
        far = linked[is_far & has_levels[linked]] if own.levels_present.any() else linked[:0]
        step = len(far) // _MOST_FAR_NODES + 1
        near = linked[~is_far]
        far = np.sort(far)[rows[0] % step :: step]
        others = np.concatenate([weights[-1, near], step * weights[-1, far]])
        matrix = covariance.between(own, sites.take(np.concatenate([near, far])))
        total += weights[0, rows] @ product(matrix, others)
    return total


def node_variances(model: CovarianceModel, sites: Sites, spacings: np.ndarray) -> np.ndarray:
    """Return the variance that each node has only because it stands for a square of this side.

    A node has short-scale variation of its own, which the area between the nodes would average
    out. It is nearly independent of the data and of the true mean, so it can be subtracted. A
    mean with weights w has Σ w² times this.
    """
    steps = np.indices((2 * _REACH + 1,) * 2).reshape(2, -1).T - _REACH
    if (ground := ground_of(model.space)).dimension == 2:
        steps = steps @ ground.stretching
    lags = np.hypot(*steps.T)
    rings = 2 * np.pi * _RADII**2 * np.log(_RADII[1] / _RADII[0])
    table = np.geomspace(spacings.min(), spacings.max(), _TABLE)
    total = np.zeros(len(sites))
    stationary = [each for each in model.components if isinstance(each.correlation, Stationary)]
    for loading in dict.fromkeys(each.loading for each in stationary):
        own = [each for each in stationary if each.loading == loading and each.metric.has_ground]
        covariance = table_of(tuple((each.correlation, each.variance) for each in own))
        # The covariance summed over the lattice, less its integral over the plane.
        summed, integral = (
            (covariance(np.outer(table, at) ** 2) - covariance(np.zeros(1))) @ (sizes * _window(at))
            for at, sizes in ((lags, 1.0), (_RADII, rings))
        )
        aliased = np.maximum(summed - integral, 0)
        factors = loading.at(sites)
        total += np.interp(spacings, table, aliased) * (1 if factors is None else factors**2)
    return total


def _window(lags: np.ndarray) -> np.ndarray:
    return np.exp(-((lags / _WINDOW) ** 2))
