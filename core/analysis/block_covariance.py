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

from ..covariance.basis import Basis
from ..covariance.matrices import Covariance, Sites
from ..geometry.boxes import compact_groups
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


class _Share(NamedTuple):
    """What one cell found."""

    nodes: np.ndarray
    remainder: np.ndarray  # of those nodes, as in `Sites`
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
    design: np.ndarray,
    owners: np.ndarray,
    weights: np.ndarray,
    run: Run,
) -> np.ndarray:
    """For the standardised surface. `owners` ascend from 0, and leave no number out."""
    sizes = np.bincount(owners)

    def in_cell(local: LocalSystem, rows: np.ndarray) -> _Share:
        rows = np.sort(rows)
        return _share(
            local, rows, points[rows], design[rows], owners[rows], weights[:, rows], sizes
        )

    routes, size = _routes(posterior, points, owners), 10 * points.nbytes
    shares = [_Share(*each) for each in posterior.visit(routes, in_cell, run.part(0, 0.6), size)]
    result = _joined(posterior, shares, len(sizes), run.part(0.6, 0.7))
    remainder = np.empty((len(points), len(posterior.covariance.prior.levels)))
    for share in shares:
        result[share.enclosed], remainder[share.nodes] = share.covariances, share.remainder
    del shares
    sites = replace(posterior.covariance.sites(points), remainder=remainder)
    if posterior.basis.paths is not None:
        result += _of_unseen(posterior.basis, sites, owners, weights)
    return result + _within(posterior.covariance, sites, owners, weights, run.part(0.7, 1))


def _of_unseen(basis: Basis, sites: Sites, owners: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """What each block has from the functions that reach no observation."""
    unseen, places = basis.unseen(sites), (owners, np.arange(len(owners)))
    sums = [sparse.csr_matrix((each, places)) @ unseen for each in weights]
    return np.ravel(sums[0].multiply(sums[-1]).sum(axis=1))


def _routes(posterior: Posterior, points: np.ndarray, owners: np.ndarray) -> np.ndarray:
    """Where each node looks for its cell: all those of a small block go to one."""
    sizes = np.bincount(owners)
    centres = np.column_stack([np.bincount(owners, axis) / sizes for axis in points.T])[owners]
    distances = posterior.observations.space.paired_distances(points, centres)
    outside = distances > _SMALL * posterior.basis.reach.min()
    return np.where((np.bincount(owners, outside) > 0)[owners, None], points, centres)


def _share(
    local: LocalSystem,
    nodes: np.ndarray,
    points: np.ndarray,
    design: np.ndarray,
    owners: np.ndarray,
    weights: np.ndarray,
    sizes: np.ndarray,
) -> _Share:
    present, place, counts = np.unique(owners, return_inverse=True, return_counts=True)
    shape, remainders = (len(present), len(weights), -1), []
    links = np.zeros((len(present) * len(weights), len(local.rows)))
    gap = np.zeros((len(links), len(local.cell.columns)))
    for part, found in local.links(points, design):
        remainders.append(found.sites.remainder)
        rows, summing = _summing(place[part], weights[:, part])
        links[rows] += product(summing, found.covariances)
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
        nodes, np.vstack(remainders), present[whole], covariances, present[~whole],
        local.rows, links[:, ~whole], solved[:, ~whole], local.cell.columns, gap[:, ~whole],
    )  # fmt: skip


def _summing(places: np.ndarray, weights: np.ndarray) -> tuple[slice, np.ndarray]:
    """A matrix that adds nodes up, with a row for each block and set of weights, and its rows."""
    first, last, sets = places[0], places[-1] + 1, len(weights)
    matrix = np.zeros((last - first, sets, len(places)))
    matrix[places - first, :, np.arange(len(places))] = weights.T
    return slice(first * sets, last * sets), matrix.reshape(-1, len(places))


def _joined(posterior: Posterior, shares: list[_Share], count: int, run: Run) -> np.ndarray:
    """All but w₁'A₀₀w₂, for the blocks that span several cells."""
    system, result = posterior.system, np.zeros(count)
    if not (shares := [share for share in shares if len(share.spanning)]):
        return result

    def summed(part: str, places: str, width: int) -> list[sparse.csr_matrix]:
        blocks, columns, entries = [], [], []
        for share in shares:
            values = getattr(share, part)
            blocks.append(np.repeat(share.spanning, values.shape[2]))
            columns.append(np.tile(getattr(share, places)[: values.shape[2]], values.shape[1]))
            entries.append(values.reshape(len(values), -1))
        where = np.concatenate(blocks), np.concatenate(columns)
        return [sparse.csr_matrix((each, where), (count, width)) for each in np.hstack(entries)]

    solved, links = (summed(part, "rows", len(system.sites.points)) for part in ("solved", "links"))
    gaps, half = summed("gap", "columns", posterior.basis.size), system.half_covariance.tocsr()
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
    covariance: Covariance, sites: Sites, owners: np.ndarray, weights: np.ndarray, run: Run
) -> np.ndarray:
    """w₁'A₀₀w₂ of each block. Blocks of few nodes are taken several at a time."""

    def of_run(rows: slice) -> np.ndarray:
        part, own = sites.take(rows), owners[rows] - owners[rows.start]
        if len(own) > _MOST_DENSE:
            return np.array([_within_large(covariance, part, weights[:, rows], run)])
        matrix = covariance.between(part, part)
        if own[-1]:
            matrix *= own[:, None] == own
        return np.bincount(own, weights[0, rows] * product(matrix, weights[-1, rows]))

    runs = list(_runs(owners))
    return np.concatenate(gathered(of_run, runs, run, len(owners) // _NODES_PER_FORK, 0))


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
    has_levels, weighted, total = sites.remainder.any(axis=1), np.flatnonzero(weights[0]), 0.0
    for group in compact_groups(sites.points[weighted], _NODES_AT_ONCE):
        run.check()
        own = sites.take(rows := weighted[group])
        box, centre = space.bounds(own.points), own.points.mean(axis=0)
        radius = space.paired_distances(own.points, centre).max()
        reach = ranges[own.levels_present].max(initial=prior.taper_range)
        linked = index.within(centre, radius + reach)
        is_far = box.distance(sites.points[linked]) > prior.taper_range
        far = linked[is_far & has_levels[linked]] if own.levels_present.any() else linked[:0]
        step = len(far) // _MOST_FAR_NODES + 1
        near, far = linked[~is_far], np.sort(far)[rows[0] % step :: step]
        others = np.concatenate([weights[-1, near], step * weights[-1, far]])
        matrix = covariance.between(own, sites.take(np.concatenate([near, far])))
        total += weights[0, rows] @ product(matrix, others)
    return total
