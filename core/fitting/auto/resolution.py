"""Which points the covariance is fitted to. The map is always kriged from all of them.

Along a contour line the values do not change. A likelihood takes that for a surface so smooth that
it can be extrapolated, and the map overshoots between the lines. Points as far apart as the lines
are do not mislead it.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...data.observations import Observations
from ...data.standardised import StandardisedSample
from ...geometry.gaps import gap_distances
from ...geometry.sampling import central, thinned
from ...geometry.stacked import Stacked

_SPACING = 3.5  # in median distances from a cell to the data: about that between lines
_FEWEST_KEPT, _MOST_KEPT = 80, 0.6  # a number, and a share
_CHOICES = 6  # at random, beside the most even one
_PROBES = 2000
_LEVEL = 0.1  # of the slope between thinned points


def rows_at_map_resolution(sample: StandardisedSample, seed: int) -> Iterator[np.ndarray]:
    """Several choices of points as far apart as the map's gaps are wide, the most even one first.

    There are none if most points are that far apart already. Most fits ask only for the first.
    """
    space, coordinates = sample.space, sample.locations.coordinates
    if found := even_rows(sample, space.embed(coordinates), min(_FEWEST_KEPT, len(sample) // 4)):
        yield found[0]
        points = space.embed(coordinates)  # again, or the paused generator would hold them
        for each in range(_CHOICES * seed, _CHOICES * (seed + 1)):
            yield thinned(space, points, found[1], each)


def even_rows(
    sample: StandardisedSample, points: np.ndarray, fewest: int
) -> tuple[np.ndarray, float] | None:
    """The most even choice among its embedded points, and the spacing, which may have to shrink."""
    space, coordinates = sample.space, sample.locations.coordinates
    spacing = _SPACING * float(
        np.median(gap_distances(coordinates, sample.crs, space, sample.sample.waters))
    )
    for _ in range(100 if spacing else 0):  # rows that differ only in their covariates never part
        rows = central(space, points, spacing)
        if len(rows) >= fewest:
            return (rows, spacing) if 2 < len(rows) <= _MOST_KEPT * len(sample) else None
        spacing *= 0.8
    return None


def follows_contours(data: Observations, thinned_rows: np.ndarray) -> bool:
    """Whether the values are nearly level between neighbours, though they slope farther apart.

    No surface is, unless it is sampled along its contours. A floor or a ceiling does not count.
    """
    if isinstance(data.space, Stacked):  # a station's readings may be as level as a contour
        return False
    between = np.flatnonzero((data.values > data.values.min()) & (data.values < data.values.max()))
    near, far = (
        _slopes(data, between),
        _slopes(data.take(thinned_rows), np.arange(len(thinned_rows))),
    )
    return bool(len(near) and len(far) and np.median(near) < _LEVEL * far.mean())


def _slopes(data: Observations, rows: np.ndarray) -> np.ndarray:
    """From some of these rows to their nearest neighbours."""
    probes = rows[:: len(rows) // _PROBES + 1]
    found = data.space.neighbours(data.points).nearest(data.points[probes], [2])
    distances, nearest = (part[:, 0] for part in found)
    apart = distances > 0
    return abs(data.values[nearest] - data.values[probes])[apart] / distances[apart]
