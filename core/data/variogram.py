"""The empirical variogram: half the mean squared difference of pairs, in classes of distance."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..geometry.boxes import diameter
from ..geometry.sampling import OFF_GRID
from ..geometry.space import Space
from ..runtime.run import Run
from .observations import Observations

_USUAL_REACH = 0.33333  # of the diagonal: gstat's third, so that the tables agree to the last pair
_AT_ONCE = 500_000  # pairs
_PROBES = 200
_ANCHORS = 10_000
_PAIRS_PER_TIER = 700_000
_THINNING = 5
_GEOMETRIC_CLASSES = 16
_FIRST_CLASS_PAIRS = 30


@dataclass(frozen=True, eq=False)
class Variogram:
    """A row for each class that holds a pair: all directions together first, and then each one."""

    distance: np.ndarray  # the mean over the class's pairs
    semivariance: np.ndarray  # less the known measurement errors
    pairs: np.ndarray
    nugget_share: np.ndarray  # 1, or less where values are means of repeated measurements
    rise: np.ndarray  # a model's semivariance above its nugget, at the same pairs
    azimuth: np.ndarray  # degrees clockwise from north; NaN for all directions
    tolerance: float = 90.0  # in degrees, to each side of an azimuth

    def along(self, azimuth: float | None) -> np.ndarray:
        """Flag the rows of one direction, or those of all directions together."""
        return np.isnan(self.azimuth) if azimuth is None else self.azimuth == azimuth

    @property
    def azimuths(self) -> list[float]:
        """The directions that have any pair."""
        return np.unique(self.azimuth[~self.along(None)]).tolist()


def empirical_variogram(
    data: Observations,
    pairs: np.ndarray,
    edges: np.ndarray,
    run: Run,
    *,
    directions: int = 1,
    axes: slice = slice(None),
    rise: Callable[[np.ndarray, np.ndarray], np.ndarray] | None = None,
) -> Variogram:
    """Sort pairs of rows, shape (2, pairs), into the classes between some inner `edges`.

    Distances are measured along the chosen `axes`. `rise` is a model, as a function of two points.
    """
    count = len(edges) + 1
    width = 180 / directions
    sums = np.zeros((5, directions + 1, count))
    for start in range(0, pairs.shape[1], _AT_ONCE):
        run.progress(start / pairs.shape[1])
        first, second = pairs[:, start : start + _AT_ONCE]
        here = data.points.take(first, axis=0)
        there = data.points.take(second, axis=0)
        distances = data.space.paired_distances(here[:, axes], there[:, axes])
        classes = np.searchsorted(edges, distances)
        if directions > 1:
            sectors = np.rint(_azimuths(data.space, here, there) / width).astype(int) % directions
            sectors[distances == 0] = directions  # a repeated location has no direction
            classes += count * sectors
        errors = data.error_variance[first] + data.error_variance[second]
        halves = ((data.values[first] - data.values[second]) ** 2 - errors) / 2
        shares = (1 / data.repeats[first] + 1 / data.repeats[second]) / 2
        columns = [None, distances, halves, shares] + ([rise(here, there)] if rise else [])
        for total, column in zip(sums, columns):
            total += np.bincount(classes, column, total.size).reshape(total.shape)
    shown = directions if directions > 1 else 0
    sums = np.concatenate([sums.sum(axis=1, keepdims=True), sums[:, :shown]], axis=1)
    counts, *totals = sums[:, sums[0] > 0]
    distance, semivariance, share, fitted = totals / counts
    azimuth = np.append(np.nan, width * np.arange(shown))[np.nonzero(sums[0])[0]]
    return Variogram(distance, semivariance, counts.astype(int), share, fitted, azimuth, width / 2)


def usual_reach(points: np.ndarray) -> float:
    """Return the longest lag that rests on enough independent pairs."""
    return _USUAL_REACH * diameter(points)


def even_edges(reach: float, count: int) -> np.ndarray:
    """Return the inner edges of classes of equal width, as in the classical variogram."""
    return reach * np.arange(1, count) / count


def geometric_edges(data: Observations, pairs: np.ndarray, reach: float) -> np.ndarray:
    """Return inner edges in geometric progression, since the short lags matter most."""
    distances = data.space.paired_distances(*data.points[pairs])
    if len(distances) < 2:
        return np.empty(0)
    rank = min(max(_FIRST_CLASS_PAIRS, len(distances) // 500), len(distances) // 4)
    shortest = OFF_GRID * max(np.partition(distances, rank)[rank], 1e-6 * reach)
    return np.geomspace(min(shortest, reach), reach, _GEOMETRIC_CLASSES)[:-1]


def all_pairs(data: Observations, reach: float, most: int, seed: int) -> tuple[np.ndarray, int]:
    """Return every pair within reach, and the number of points that they were taken from.

    If there would be more than `most`, those are a random sample of the points.
    """
    rows = np.arange(len(data))
    if len(data) ** 2 / 2 > most:
        rows = np.random.default_rng(seed).permutation(rows)
        around = data.space.neighbours(data.points).counts(data.points[rows[:_PROBES]], reach)
        rows = rows[: int(len(data) * min(np.sqrt(2 * most / around.mean() / len(data)), 1))]
    return rows[data.space.neighbours(data.points[rows]).pairs(reach)], len(rows)


def near_pairs(data: Observations, reach: float, seed: int, run: Run) -> np.ndarray:
    """Return a bounded sample of the pairs within reach, in which short lags are plentiful.

    Each tier pairs some anchors with their nearest neighbours. Where those stop short of the
    reach, the next tier does the same among fewer points, so every lag is sampled.
    """
    count = len(data)
    rows = np.random.default_rng(seed).permutation(count)
    keys = []
    while True:
        run.check()
        anchors = rows[:_ANCHORS]
        neighbours = min(_PAIRS_PER_TIER // len(anchors), len(rows))
        index = data.space.neighbours(data.points[rows])
        found = index.nearest(data.points[anchors], range(1, neighbours + 1), within=reach)
        anchor, rank = np.nonzero(np.isfinite(found[0]))
        low, high = np.sort([anchors[anchor], rows[found[1][anchor, rank]]], axis=0)
        keys.append((low.astype(np.int64) * count + high)[low < high])
        if neighbours == len(rows) or np.isfinite(found[0][:, -1]).mean() < 0.01:
            break
        rows = rows[: len(rows) // _THINNING]
    ordered = np.sort(np.concatenate(keys))
    return np.array(np.divmod(ordered[np.diff(ordered, prepend=-1) > 0], count))


def _azimuths(space: Space, here: np.ndarray, there: np.ndarray) -> np.ndarray:
    east, north = (np.einsum("ij,ij->i", there - here, axis) for axis in space.frame(here + there))
    return np.degrees(np.arctan2(east, north))
