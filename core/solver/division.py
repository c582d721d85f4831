"""The division of a layer into regions: which points each one sees, and its weight in the map.

A region is a box that is solved by itself. It is solved with all its own points, with all those in
a margin around it, and with a random share of the others, which shrinks with their distance. Near
a border, the results of the regions on both sides are blended.

Inside a gap the map is smooth, so the least difference between two regions would show as a line.
There the band of blending widens, and every region that borders the gap sees its whole rim.
"""

from __future__ import annotations

from collections.abc import Callable
from copy import copy
from functools import partial
from typing import NamedTuple, Protocol

import numpy as np

from ..covariance.levels import Level
from ..covariance.model import CovarianceModel
from ..data.observations import Observations
from ..geometry.boxes import Box, Lineage, diameter, divided
from ..geometry.gaps import gaps_beside
from ..geometry.neighbours import Neighbours
from ..geometry.space import Space
from ..runtime.executor import thread_count
from ..runtime.run import Run

_MARGIN = 3.0  # in neighbourhood radii
_RIM_MARGIN = 7.0  # the same, for the rim of a gap
_RIM_REACH = 4.0  # in radii of the gap
_ANCHORS = 100  # points that every region sees, for each function of the trend
_ERROR_REACH = 12.0  # in distances from the data: along its edge, errors are alike for long
THINNING = 16  # of the sample that the radii and the gaps are measured in
_FEWEST_THINNED = 100
_OWN_NEIGHBOURS = 50
_GAP_BLEND = 0.35  # in a gap, regions are blended over this share of the distance to the data
_PROBED = 16  # one target in so many


class Rows(Protocol):
    """Where a layer's observations are kept: in memory, or on disk."""

    def seen_by(self, lineage: Lineage) -> Callable[[], Observations]:
        """Return what gives a region's rows, which may be sent to another process."""


class RegionView(NamedTuple):
    """All that is needed to solve a region."""

    model: CovarianceModel
    rows: Callable[[], Observations]
    box: Box | None  # None if it is the whole layer
    band: float

    def read(self) -> tuple[CovarianceModel, Observations]:
        """Return the model and the observations that the region is solved with."""
        if self.box is None:
            return self.model, self.rows()
        return _folded(self.model, self.rows(), self.box, self.band)


class Division:
    """`boxes` cover all space without overlap, and each holds about as many points."""

    def __init__(
        self, lineages: list[Lineage], rows: Rows, count: int, index: Neighbours, band: float
    ) -> None:
        """`index` is of an even choice among the `count` points, and `band` is as in `Margins`."""
        self.boxes = [lineage[-1] for lineage in lineages]
        self.count = count
        self._lineages = lineages
        self._rows = rows
        self._index = index
        self._band = band

    @classmethod
    def in_memory(cls, observations: Observations, parts: int, run: Run) -> Division:
        """Return the division of these observations into about so many regions."""
        lineages = divided(observations.points, parts)
        margins = Margins(np.empty(0), observations.space.neighbours(observations.points[:1]), 0.0)
        if len(lineages) > 1:
            margins = margins_of(observations, thread_count(run))
        rows = _HeldRows(observations, margins.seen_from)
        return cls(lineages, rows, len(observations), margins.thinned, margins.band)

    def view(self, region: int, model: CovarianceModel) -> RegionView:
        """Return what the region is solved with."""
        box = self.boxes[region] if len(self.boxes) > 1 else None
        return RegionView(model, self._rows.seen_by(self._lineages[region]), box, self._band)

    def weights(self, region: int, points: np.ndarray) -> np.ndarray:
        """Return the region's blending weight at each point. Over the regions they add up to 1."""
        if len(self.boxes) == 1:
            return np.ones(len(points))
        return self._weights(self.boxes[region], points, self._widest_gaps(points))

    def shares(self, points: np.ndarray) -> list[int]:
        """Return, for each region, at how many of the points it has any weight."""
        gaps = self._widest_gaps(points)
        reached = self._reached(points, self._bands(gaps).max())
        return [
            int(np.count_nonzero(self._weights(box, points, gaps))) if is_reached else 0
            for box, is_reached in zip(self.boxes, reached)
        ]

    def are_near(self, region: int, points: np.ndarray) -> np.ndarray:
        """Flag the points whose errors may be correlated with those where the region has weight."""
        if len(self.boxes) == 1:
            return np.ones(len(points), dtype=bool)
        distances = self.boxes[region].distance(points)
        is_near = distances <= self._reach(np.zeros(1))
        unsure = np.flatnonzero(~is_near & (distances <= self._reach(self._widest_gaps(points))))
        is_near[unsure] = distances[unsure] <= self._reach(self._index.nearest(points[unsure])[0])
        return is_near

    def counts_near(self, points: np.ndarray) -> list[int]:
        """Return, for each region, at least the number of points that `are_near`."""
        reach = self._reach(self._widest_gaps(points))
        return [
            int(np.count_nonzero(box.distance(points) <= reach)) if is_reached else 0
            for box, is_reached in zip(self.boxes, self._reached(points, reach.max()))
        ]

    def _weights(self, box: Box, points: np.ndarray, widest_gaps: np.ndarray) -> np.ndarray:
        """Return `weights`. The real band is looked up only where the widest one would matter."""
        weights = _blurred(box, points, self._bands(widest_gaps))
        rows = np.flatnonzero((weights > 0) & (weights < 1))
        weights[rows] = _blurred(
            box, points[rows], self._bands(self._index.nearest(points[rows])[0])
        )
        return weights

    def _widest_gaps(self, points: np.ndarray) -> np.ndarray:
        """Bound each point's distance to the data. For a raster that is close, and quick."""
        probes = points[::_PROBED]
        found, probes = (
            np.repeat(part, _PROBED, axis=0)[: len(points)]
            for part in (self._index.nearest(probes)[0], probes)
        )
        return found + np.sqrt(np.einsum("ij,ij->i", points - probes, points - probes))

    def _bands(self, gaps: np.ndarray) -> np.ndarray:
        """Return half the width of the band, at these distances from the data."""
        return np.maximum(self._band, _GAP_BLEND * gaps)

    def _reach(self, gaps: np.ndarray) -> np.ndarray:
        """Return how far errors are correlated, at these distances from the data."""
        return _MARGIN * self._band + _ERROR_REACH * np.maximum(gaps - self._band / 2, 0)

    def _reached(self, points: np.ndarray, reach: float) -> list[bool]:
        low, high = points.min(axis=0) - reach, points.max(axis=0) + reach
        return [bool((low < box.high).all() and (high > box.low).all()) for box in self.boxes]


class _HeldRows:
    """A box sees only points that its parent sees, and the next region has most of the same
    ancestors. So taking the regions in order does not scan the layer for each."""

    def __init__(self, observations: Observations, seen_from: np.ndarray) -> None:
        self._observations = observations
        self._seen_from = seen_from
        self._seen: dict[Box, np.ndarray] = {}

    def seen_by(self, lineage: Lineage) -> Callable[[], Observations]:
        rows = None
        before = self._seen
        seen = {}
        for box in lineage[1:]:
            rows = seen[box] = before[box] if box in before else self._among(rows, box)
        self._seen = seen
        return partial(copy, self._observations if rows is None else self._observations.take(rows))

    def _among(self, rows: np.ndarray | None, box: Box) -> np.ndarray:
        points = self._observations.points
        if rows is None:
            return np.flatnonzero(box.distance(points) <= self._seen_from)
        return rows[box.distance(points.take(rows, axis=0)) <= self._seen_from[rows]]


class Margins(NamedTuple):
    """Which regions see each of some observations."""

    seen_from: np.ndarray  # the farthest that such a region may be
    thinned: Neighbours  # of an even choice among them
    band: float  # half the width over which regions are blended, among the data


class Beyond(NamedTuple):
    """What a part of a layer cannot tell of the whole."""

    box: Box
    rim: np.ndarray  # some places in it
    gaps: np.ndarray  # the radius of the gap that each of those borders
    likeness: np.ndarray  # (F'F)⁻¹ of the whole layer's trend


class Scatter(NamedTuple):
    """An even choice among the points of a layer that is not held whole."""

    points: np.ndarray
    thinned: Neighbours
    gaps: np.ndarray
    likeness: np.ndarray

    @classmethod
    def of(cls, space: Space, points: np.ndarray, design: np.ndarray, count: int) -> Scatter:
        """Return it from some of `count` points, with their trend's design."""
        index = space.neighbours(points)
        gaps = _gaps(space, points, index, float(_radii(space, index, points, 1).min()))
        return cls(points, index, gaps, np.linalg.pinv(design.T @ design * count / len(design)))

    def around(self, box: Box) -> Beyond:
        """Return what a region's box needs of it."""
        rows = box.distance(self.points) == 0
        return Beyond(box, self.points[rows], self.gaps[rows], self.likeness)


def margins_of(
    data: Observations, threads: int, around: Beyond | None = None, seed: int = 0
) -> Margins:
    """Return those of a whole layer or, given what lies `around` it, of one region."""
    space = data.space
    share = max(1 / THINNING, _FEWEST_THINNED / len(data))
    sample = data.points[np.random.default_rng(seed).random(len(data)) < share]
    index = space.neighbours(sample)
    home = index.nearest(data.points, threads=threads)[1]
    radii = _radii(space, index, sample, threads)
    band = float(radii.min())
    gaps = _gaps(space, sample, index, band, around and around.box)
    if around and len(around.rim):
        gaps = np.maximum(gaps, around.gaps[space.neighbours(around.rim).nearest(sample)[1]])
    radii = radii[home]
    for rows in data.minorities():
        radii[rows] = np.maximum(radii[rows], _own_radii(data.take(rows), threads))
    leverages = np.zeros(1)  # in the trend: those of a class add up to at least 1
    if data.design.shape[1] > 1:
        likeness = around.likeness if around else np.linalg.pinv(data.design.T @ data.design)
        leverages = np.einsum("ij,ij->i", data.design @ likeness, data.design)
    chances = 1 - np.random.default_rng(seed + 1).random(len(data))
    return Margins(_seen_from(chances, radii, gaps[home], leverages, space.is_solid), index, band)


def _gaps(
    space: Space, points: np.ndarray, index: Neighbours, least: float, inside: Box | None = None
) -> np.ndarray:
    if space.is_solid:  # or much of it would be rim
        inside = Box.around(points)
    return gaps_beside(space, points, index, least, inside)


def _seen_from(
    chances: np.ndarray, radii: np.ndarray, gaps: np.ndarray, leverages: np.ndarray, is_solid: bool
) -> np.ndarray:
    """Return from how far away each point is still seen, given a uniform random number for it.

    The share of the points that is seen falls as 1 / distance³. The rim of a gap is a line, so its
    share need only fall as 1 / distance. A few with high leverage are seen from everywhere, or
    a region far from a rare class would know nothing of its coefficient. In three
    dimensions both powers are one higher.
    """
    on_rim, inside = (chances**0.5, chances**0.25) if is_solid else (chances, np.cbrt(chances))
    of_rim = np.minimum(_RIM_MARGIN * radii / on_rim, _RIM_REACH * gaps)
    reach = np.maximum(_MARGIN * radii / inside, of_rim)
    reach[chances < _ANCHORS * leverages] = np.inf
    return reach


def _folded(
    model: CovarianceModel, seen: Observations, box: Box, band: float
) -> tuple[CovarianceModel, Observations]:
    """Put one level for those that are far longer than the box, and drop the farther points."""
    diagonal = diameter(np.array([box.low - band, box.high + band]))
    levels = model.of(Level)
    vast = [
        each
        for each in levels
        if (each.metric, each.loading) == (levels[-1].metric, levels[-1].loading)
        and each.metric.sees_all_axes
        and each.correlation.spacing * each.metric.view(model.space).shortest > diagonal
    ]
    if len(vast) < 2 or seen.design.shape[1] != 1 or np.ptp(seen.design):
        return model, seen
    # At lags under its spacing, the first then has the variogram of them all. The rest of their
    # variance is a constant there, which a constant trend absorbs.
    spacing = vast[0].correlation.spacing
    variance = sum(each.variance * (spacing / each.correlation.spacing) ** 2 for each in vast)
    others = (each for each in model.components if each not in vast)
    folded = model.with_components([*others, vast[0].with_variance(variance)])
    return folded, seen.take(np.flatnonzero(box.distance(seen.points) < diagonal))


def _own_radii(sparse: Observations, threads: int) -> np.ndarray:
    """Return the radii that rows which are sparser than the others need for their margin."""
    rank = min(_OWN_NEIGHBOURS, len(sparse))
    index = sparse.space.neighbours(sparse.points)
    return index.nearest(sparse.points, [rank], threads=threads)[0][:, 0]


def _radii(space: Space, index: Neighbours, sample: np.ndarray, threads: int) -> np.ndarray:
    """Return roughly the distance to the layer's 64th nearest point, and at least their median.

    In three dimensions it is the 16th, or the margins would hold far more than the regions.
    """
    radii = index.nearest(sample, [2 if space.is_solid else 5], threads=threads)[0][:, 0]
    radii = np.minimum(radii, diameter(sample))  # which may have fewer points
    return np.maximum(radii, np.median(radii))


def _blurred(box: Box, points: np.ndarray, bands: np.ndarray) -> np.ndarray:
    """Return the box's indicator, rising over a band to each side of its borders."""
    weights = np.ones(len(points))
    for along, low, high in zip(points.T, box.low, box.high):
        if np.isfinite([low, high]).any():
            weights *= _step((along - low) / bands) - _step((along - high) / bands)
    return weights


def _step(x: np.ndarray) -> np.ndarray:
    """Return a smooth rise from 0 at -1 to 1 at 1."""
    x = np.clip(x, -1, 1)
    return 0.5 + x * (0.75 - 0.25 * x * x)
