"""The division of a layer into regions: which points each one sees, and where it has a say.

A region is a box that is solved by itself. It is solved with all its own points, with all those in
a margin around it, and with a random share of the others, which shrinks with their distance. Near
a border, the results of the regions on both sides are blended.

Inside a gap the map is smooth, so the least difference between two regions would show as a line.
There the band of blending widens, and every region that borders the gap sees its whole rim.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..covariance.mixing import Mixing
from ..covariance.prior import Level, Prior
from ..data.observations import Observations
from ..geometry.boxes import Box, diameter
from ..geometry.gaps import gaps_beside
from ..geometry.neighbours import Neighbours
from ..geometry.partition import divided
from ..runtime.executor import thread_count
from ..runtime.run import Run

_MARGIN = 3.0  # in neighbourhood radii
_RIM_MARGIN = 7.0  # the same, for the rim of a gap
_RIM_REACH = 4.0  # in radii of the gap
_ANCHORS = 100  # points that every region sees, for each function of the trend
_ERROR_REACH = 12.0  # in distances from the data: along its edge, errors are alike for long
THINNING = 16  # of the sample that the radii and the gaps are measured in
_OWN_NEIGHBOURS = 50
_PROBED = 16  # one target in so many


class Division:
    """`boxes` cover all space without overlap, and each holds about as many points."""

    def __init__(
        self,
        observations: Observations,
        parts: int,
        gap_blend: float,
        run: Run,
        mixing: Mixing | None = None,
    ) -> None:
        """`gap_blend` and `mixing` are as in `Prior`."""
        self._observations, self._gap_blend = observations, gap_blend
        self._points = points = observations.points
        self._lineages = divided(points, parts)
        self.boxes = [lineage[-1] for lineage in self._lineages]
        self._seen: dict[Box, np.ndarray] = {}
        if len(self.boxes) > 1:
            sample = points[np.random.default_rng(0).random(len(points)) < 1 / THINNING]
            self._index, threads = observations.space.neighbours(sample), thread_count(run)
            home = self._index.nearest(points, threads=threads)[1]
            is_solid = observations.space.is_solid
            radii = radii_of(self._index, sample, threads, is_solid)[home]
            self._band, gaps, leverages = float(radii.min()), np.zeros(1), np.zeros(1)
            if gap_blend:
                space = observations.space
                inside = Box.around(sample) if is_solid else None  # or much of it would be rim
                gaps = gaps_beside(space, sample, self._index, self._band, inside)[home]
            if observations.design.shape[1] > 1:
                leverages = _leverages(observations.design)
            if mixing is not None:
                radii = np.maximum(radii, _own_radii(observations, mixing, threads))
            chances = 1 - np.random.default_rng(1).random(len(points))
            self._seen_from = seen_from(chances, radii, gaps, leverages, is_solid)

    def view(self, region: int, prior: Prior) -> tuple[Prior, Observations]:
        """The prior and the observations that the region is solved with."""
        if len(self.boxes) == 1:
            return prior, self._observations
        box, seen = self.boxes[region], self._observations.take(self.rows_seen_by(region))
        wider = Box(box.low - self._band, box.high + self._band)
        return folded_view(prior, seen, box.distance(seen.points), wider)

    def rows_seen_by(self, region: int) -> np.ndarray:
        """A box sees only points that its parent sees, and the next region has most of the same
        ancestors. So taking the regions in order does not scan the layer for each."""
        rows, before, seen = None, self._seen, {}
        for box in self._lineages[region][1:]:
            rows = seen[box] = before[box] if box in before else self._among(rows, box)
        self._seen = seen
        return np.arange(len(self._points)) if rows is None else rows

    def weights(self, region: int, points: np.ndarray) -> np.ndarray:
        """The box's indicator, blurred: over all the boxes the weights add up to 1."""
        if len(self.boxes) == 1:
            return np.ones(len(points))
        return self._weights(self.boxes[region], points, self._widest_gaps(points))

    def shares(self, points: np.ndarray) -> list[int]:
        """How many of the points each of several regions has a say in."""
        gaps = self._widest_gaps(points)
        reached = self._reached(points, self._bands(gaps).max())
        return [
            int(np.count_nonzero(self._weights(box, points, gaps))) if is_reached else 0
            for box, is_reached in zip(self.boxes, reached)
        ]

    def are_near(self, region: int, points: np.ndarray) -> np.ndarray:
        """Which points may have errors that go with those where the region has a say."""
        if len(self.boxes) == 1:
            return np.ones(len(points), dtype=bool)
        distances = self.boxes[region].distance(points)
        is_near = distances <= self._reach(np.zeros(1))
        unsure = np.flatnonzero(~is_near & (distances <= self._reach(self._widest_gaps(points))))
        is_near[unsure] = distances[unsure] <= self._reach(self._index.nearest(points[unsure])[0])
        return is_near

    def counts_near(self, points: np.ndarray) -> list[int]:
        """For each of several regions, at least as many as `are_near`."""
        reach = self._reach(self._widest_gaps(points))
        return [
            int(np.count_nonzero(box.distance(points) <= reach)) if is_reached else 0
            for box, is_reached in zip(self.boxes, self._reached(points, reach.max()))
        ]

    def _weights(self, box: Box, points: np.ndarray, widest_gaps: np.ndarray) -> np.ndarray:
        """Only where the widest band would matter is the real one looked up."""
        weights = blurred(box, points, self._bands(widest_gaps))
        rows = np.flatnonzero((weights > 0) & (weights < 1))
        weights[rows] = blurred(
            box, points[rows], self._bands(self._index.nearest(points[rows])[0])
        )
        return weights

    def _widest_gaps(self, points: np.ndarray) -> np.ndarray:
        """At least each point's distance to the data. For a raster it is close, and far quicker."""
        probes = points[::_PROBED]
        found, probes = (
            np.repeat(part, _PROBED, axis=0)[: len(points)]
            for part in (self._index.nearest(probes)[0], probes)
        )
        return found + np.sqrt(np.einsum("ij,ij->i", points - probes, points - probes))

    def _bands(self, gaps: np.ndarray) -> np.ndarray:
        """Half the width of the band, at these distances from the data."""
        return np.maximum(self._band, self._gap_blend * gaps)

    def _reach(self, gaps: np.ndarray) -> np.ndarray:
        """How far errors are related, likewise. Within half a band a point is among the data."""
        return _MARGIN * self._band + _ERROR_REACH * np.maximum(gaps - self._band / 2, 0)

    def _reached(self, points: np.ndarray, reach: float) -> list[bool]:
        low, high = points.min(axis=0) - reach, points.max(axis=0) + reach
        return [bool((low < box.high).all() and (high > box.low).all()) for box in self.boxes]

    def _among(self, rows: np.ndarray | None, box: Box) -> np.ndarray:
        if rows is None:
            return np.flatnonzero(box.distance(self._points) <= self._seen_from)
        return rows[box.distance(self._points.take(rows, axis=0)) <= self._seen_from[rows]]


def seen_from(
    chances: np.ndarray,
    radii: np.ndarray,
    gaps: np.ndarray,
    leverages: np.ndarray,
    is_solid: bool = False,
) -> np.ndarray:
    """From how far away each point is still seen, given a uniform random number for it.

    The share of the points that is seen falls as 1 / distance³. The rim of a gap is a line, so its
    share need only fall as 1 / distance. A few with a say in the trend are seen from everywhere, or
    a region far from a rare class would know nothing of its coefficient. In three
    dimensions both powers are one higher.
    """
    on_rim, inside = (chances**0.5, chances**0.25) if is_solid else (chances, np.cbrt(chances))
    of_rim = np.minimum(_RIM_MARGIN * radii / on_rim, _RIM_REACH * gaps)
    reach = np.maximum(_MARGIN * radii / inside, of_rim)
    reach[chances < _ANCHORS * leverages] = np.inf
    return reach


def folded_view(
    prior: Prior, seen: Observations, distances: np.ndarray, box: Box, stretch: float = 1.0
) -> tuple[Prior, Observations]:
    """With one level for those that are far longer than the box, and without the farther points.

    `distances` are from the box, whose lengths may be up to `stretch` times longer in the prior.
    """
    diagonal = diameter(np.array([box.low, box.high]))
    vast = [
        level
        for level, view in zip(prior.levels, prior.views)
        if view is prior.views[-1]
        and level.weights is None
        and level.spacing * view.shortest > stretch * diagonal
    ]
    if len(vast) < 2 or seen.design.shape[1] != 1 or np.ptp(seen.design):
        return prior, seen
    near = np.flatnonzero(distances < diagonal)
    return replace(prior, levels=(*prior.levels[: -len(vast)], _folded(vast))), seen.take(near)


def _folded(levels: list[Level]) -> Level:
    """One level with the variogram of all these, at lags under the first one's spacing.

    The rest of their variance is a constant there, which a constant trend absorbs. Each level
    adds columns to every cell, so without this the work for a point would grow with the layer.
    """
    first = levels[0]
    variance = sum(level.variance * (first.spacing / level.spacing) ** 2 for level in levels)
    return replace(first, variance=variance)


def _own_radii(observations: Observations, mixing: Mixing, threads: int) -> np.ndarray:
    """A sparse variable needs a margin as wide as its own spacing asks for."""
    variables, radii = mixing.variables_of(observations.design), np.zeros(len(observations))
    for number in np.flatnonzero(np.bincount(variables) < len(variables) / 2):
        points = observations.points[variables == number]
        index, rank = observations.space.neighbours(points), min(_OWN_NEIGHBOURS, len(points))
        radii[variables == number] = index.nearest(points, [rank], threads=threads)[0][:, 0]
    return radii


def _leverages(design: np.ndarray) -> np.ndarray:
    """Each row's say in the least-squares trend. Those of a class add up to at least 1."""
    return np.einsum("ij,ij->i", design @ np.linalg.pinv(design.T @ design), design)


def radii_of(
    index: Neighbours, sample: np.ndarray, threads: int, is_solid: bool = False
) -> np.ndarray:
    """Roughly the distance to the layer's 64th nearest point, and at least the median of those.

    In three dimensions it is the 16th, or the margins would hold far more than the regions.
    """
    radii = index.nearest(sample, [2 if is_solid else 5], threads=threads)[0][:, 0]
    return np.maximum(radii, np.median(radii))


def blurred(box: Box, points: np.ndarray, bands: np.ndarray) -> np.ndarray:
    """The box's indicator, rising over a band to each side of its borders."""
    weights = np.ones(len(points))
    for along, low, high in zip(points.T, box.low, box.high):
        if np.isfinite([low, high]).any():
            weights *= _step((along - low) / bands) - _step((along - high) / bands)
    return weights


def _step(x: np.ndarray) -> np.ndarray:
    """A smooth rise from 0 at -1 to 1 at 1."""
    x = np.clip(x, -1, 1)
    return 0.5 + x * (0.75 - 0.25 * x * x)
