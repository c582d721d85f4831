"""What a lone value may be: an error, a round feature of one of four sizes, or part of a sheet.

A sheet is a seam, a vein or a channel, which runs through the like values around. The measurements
within each shape weigh it: those that are like the lone value speak for it, and the others against.
All the lone values of a layer share what they show of how common each reading is.
"""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...data.sample import Sample
from ...data.standardised import centre_and_scale
from ...geometry.space import Space
from ...geometry.third_axis import place_numbers
from ...kriging.features import Features, are_separated, cover
from ...runtime.run import Run
from .. import constants
from .propagation import Measurements, Propagation

_NEIGHBOURS = 600  # that may bear on a lone value
_ROUNDS = 300
_PURITY = 0.95  # of a shape's very middle, so that no one measurement rules it out
_SURE = 1 - 1e-6  # at most, that a measurement would show a round feature


class _Layer(NamedTuple):
    sample: Sample
    space: Space
    points: np.ndarray
    rises: np.ndarray  # 0 where a value does not stand out
    scores: np.ndarray  # an outlier's rise, in SDs
    is_outlier: np.ndarray


def features_of(
    swept: Propagation, rows: np.ndarray, is_outlier: np.ndarray, space: Space, run: Run
) -> Features | None:
    """Return a feature for each of these rows, which were swept as outliers.

    `is_outlier` flags the measurements that the map is kriged without.
    """
    if not len(rows):
        return None
    sample = swept.measurements.sample
    rises, scores = np.zeros((2, len(is_outlier)))
    rises[rows] = sample.values[rows] - swept.predicted(rows).moments()[0]
    scores[rows] = swept.z_scores(rows) * is_outlier[rows]
    layer = _Layer(sample, space, space.embed(sample.coordinates), rises, scores, is_outlier)
    return _features(layer, rows, run)


def sheet_members(measurements: Measurements, rises: np.ndarray, run: Run) -> np.ndarray:
    """Return the rows that lie in a sure sheet, given the rises of those that stand out.

    A like value in a sheet belongs to it, even if it does not stand out from its neighbours.
    """
    sample, space = measurements.sample, measurements.space
    rows = np.flatnonzero(rises)
    if len(rows) <= space.intrinsic_dimension:
        return rows[:0]
    nobody = np.zeros(len(rises), dtype=bool)
    found = _features(
        _Layer(sample, space, measurements.points, rises, 0 * rises, nobody), rows, run
    )
    chances = np.zeros(found.chances.shape)
    chances[:, -1] = found.chances[:, -1] > constants.SURE_FEATURE
    covered = replace(found, chances=chances).covering(sample.coordinates, space, sample.barriers)
    if covered is None:
        return rows[:0]
    misses = abs(sample.values[covered.rows] - covered.offset)
    return covered.rows[misses < constants.SHEET_SCORE * covered.sd]


def _features(layer: _Layer, rows: np.ndarray, run: Run) -> Features:
    sample, space, _, rises, _, is_outlier = layer
    index = space.neighbours(layer.points)
    ranks = range(1, min(_NEIGHBOURS, len(rises)) + 1)
    weighed = []
    for row in rows:
        run.check()
        near = index.nearest(layer.points[row], ranks)[1]
        weighed.append(_weighed(layer, row, near[near != row]))
    shapes, evidence = map(np.array, zip(*weighed))
    sizes = abs(rises[rows])
    # A slip of the pen or of the unit can be of any size, and nature is more modest.
    spread = centre_and_scale(sample.values[~is_outlier])[1] or sizes.min()
    evidence -= np.logaddexp(0, 3 * np.log(sizes / (constants.LARGEST_FEATURE * spread)))[:, None]
    misses = (rises * is_outlier)[rows]
    moments = sample.values[rows], constants.FEATURE_SD * sizes
    return Features(sample.coordinates[rows], *moments, misses, _chances(evidence), shapes)


def round_shapes(radius: float, dimension: int) -> np.ndarray:
    """Return a feature's shapes if it is in no sheet: one for each size, and the widest again."""
    radii = radius * np.array([*constants.FEATURE_RADII, 1])
    return np.eye(dimension) / radii[:, None, None]


def _weighed(layer: _Layer, row: int, near: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return one lone value's shapes, and the log-likelihood of each over that of an error."""
    sample, space, points, rises, scores, is_outlier = layer
    offsets = points[near] - points[row]
    distances = np.linalg.norm(offsets, axis=1)
    ratios = 1 + (sample.values[near] - sample.values[row]) / rises[row]
    is_like = (ratios > 1 / constants.LIKE_RISES) & (ratios < constants.LIKE_RISES)
    stands_out = rises[near] != 0
    # Beside a value that is set aside, or far from one that is not, the surface explains them.
    is_like &= stands_out | (not is_outlier[row])
    is_ordinary = ~is_like & ~is_outlier[near]
    closest = np.flatnonzero(is_ordinary & (distances > 0))[: constants.FEATURE_NEIGHBOURS]
    radius = float(np.mean(distances[closest])) if len(closest) else 1.0
    is_like &= stands_out | (distances < radius)
    shapes = round_shapes(radius, space.dimension)
    exposure = 1.0
    if sample.tracks is not None:  # they would share a faulty track's error
        is_like &= sample.tracks[near, 0] != sample.tracks[row, 0]
    if sample.barriers is not None:
        here = np.tile(sample.coordinates[row], (len(near), 1))
        is_open = ~are_separated(sample.barriers, here, sample.coordinates[near])
        is_like &= is_open
        is_ordinary &= is_open
        # Only values on its own side can contradict it.
        exposure = max(np.sum(is_open[closest]) / constants.FEATURE_NEIGHBOURS, 1 - _PURITY)
    free = space.intrinsic_dimension - 1
    # The readings of one station or hole go together, so each other place has one say in a sheet.
    liked = np.flatnonzero(is_like)
    places = place_numbers(sample.coordinates[np.append(row, near[liked]), :2])
    middles = _middles(
        offsets[liked[stands_out[liked]]], places[np.append(True, stands_out[liked])]
    )
    sheet = _sheet(middles, offsets[closest[:2]], free)
    if sheet is not None:
        shapes[-1] = sheet
    chances = _PURITY * cover(shapes, offsets)
    share = (np.count_nonzero(is_like) + 1) / (len(near) + 1)  # of like values, by chance
    support = np.log1p(chances * (1 / share - 1)) * is_like
    support[:-1] /= 2  # two like values share what their closeness shows
    best = np.zeros(len(near) + 1)
    np.maximum.at(best, places[1:], support[-1, liked])
    best[places[0]] = 0
    support[-1] = np.sort(best)[1:]
    support[-1, -free:] = 0  # a sheet can be laid through any so many
    # A round feature has flanks, which a precise measurement would show. A sheet has edges.
    against = chances[:, is_ordinary]
    flanks = -_SURE * np.expm1(-((against[:-1] * scores[row]) ** 2) / 2)
    against[:-1] = np.maximum(against[:-1], flanks)
    evidence = support.sum(axis=1) + np.log1p(-against).sum(axis=1)
    # Ordinary values at its own level, close beside a sheet, show the edge of something broad.
    is_level = (abs(ratios - 1) < constants.FEATURE_SD) & ~stands_out & (chances[-1] == 0)
    evidence[-1] += np.log1p(-_PURITY) * np.count_nonzero(is_level[: constants.SHEET_FLANKS])
    if sheet is None:
        evidence[-1] = -np.inf
    return shapes, evidence - np.log(exposure)


def _middles(offsets: np.ndarray, places: np.ndarray) -> np.ndarray:
    """Return the offsets from the middle of a value's own place to those of the others, in order.

    `places` numbers the place of the value itself, and then that of each offset.
    """
    numbers = np.unique(places, return_inverse=True)[1]
    sums = np.zeros((numbers.max() + 1, offsets.shape[1]))
    np.add.at(sums, numbers[1:], offsets)
    middles = sums / np.bincount(numbers)[:, None]
    others = np.delete(middles, numbers[0], axis=0) - middles[numbers[0]]
    return others[np.argsort(np.linalg.norm(others, axis=1), kind="stable")]


def _sheet(like: np.ndarray, ordinary: np.ndarray, free: int) -> np.ndarray | None:
    """Return the shape that runs in `free` directions through the nearest like values.

    It is as thick as the nearest ordinary values allow. All are given as offsets.
    """
    if not len(ordinary):
        return None
    # Those right beside it may lie across the sheet, and so say nothing of its direction.
    is_apart = np.linalg.norm(like, axis=1) > np.linalg.norm(ordinary[0])
    if len(like := like[is_apart][: free + constants.SHEET_SUPPORTERS]) <= free:
        return None
    along = np.linalg.svd(like, full_matrices=False)[2][:free]
    within = along.T @ along
    across = np.eye(len(within)) - within
    length = constants.SHEET_LENGTH * np.linalg.norm(like, axis=1).mean()
    thickness = constants.SHEET_THICKNESS * np.linalg.norm(ordinary @ across, axis=1).mean()
    return within / length + across / thickness if 1e-6 * length < thickness < length else None


def _chances(evidence: np.ndarray) -> np.ndarray:
    """Return each value's chance of each shape, under a Dirichlet prior on how common each is.

    Each in turn takes the others' chances for counts (collapsed variational Bayes).
    """
    evidence = np.pad(evidence, ((0, 0), (1, 0)))
    likelihoods = np.exp(evidence - evidence.max(axis=1, keepdims=True))
    prior = np.append(1, np.full(evidence.shape[1] - 1, constants.FEATURE_ODDS))
    chances = np.zeros(evidence.shape)
    for _ in range(_ROUNDS):
        found = likelihoods * (prior + chances.sum(axis=0) - chances)
        chances = (chances + found / found.sum(axis=1, keepdims=True)) / 2
    return chances[:, 1:]
