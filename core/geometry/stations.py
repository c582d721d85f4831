"""Which readings belong to one station, profile or drill hole."""

from __future__ import annotations

import numpy as np
from scipy.sparse import coo_matrix, csgraph

from .crs import Crs
from .gaps import gap_distances
from .neighbours import Neighbours
from .sampling import neighbour_distances
from .third_axis import place_numbers

_GAP_SHARE, _STEPS = 0.1, 10.0  # the longest link: of a cell's distance from the data; in steps
_LARGEST = 0.5  # of the readings, at one station
_FEWEST_REPEATED = 0.25  # of the readings


def station_numbers(places: np.ndarray, crs: Crs) -> np.ndarray | None:
    """Number the station of each place on the map, or return None if few share one.

    A slanting hole, or a station whose position was measured at each visit, is a chain of places
    that lie far closer to each other than to any others.
    """
    numbers = place_numbers(places)
    if np.mean(np.bincount(numbers)[numbers] > 2) < 0.9 and numbers.max() > 1:
        numbers = _chains(places[np.unique(numbers, return_index=True)[1]], numbers, crs)
    counts = np.bincount(numbers)
    return numbers if len(counts) > 1 and np.mean(counts[numbers] > 1) > _FEWEST_REPEATED else None


def _chains(distinct: np.ndarray, numbers: np.ndarray, crs: Crs) -> np.ndarray:
    space = crs.ground_for(distinct)
    points = space.embed(distinct)
    step = np.quantile(neighbour_distances(space, points, 1), 0.9)
    link = min(_GAP_SHARE * np.median(gap_distances(distinct, crs, space)), _STEPS * step)
    for _ in range(10 if link else 0):
        lattice = space.lattice(link)
        addresses, home = lattice.occupied(points)
        pairs = space.neighbours(lattice.knots(addresses)).pairs(1.5 * link)
        graph = coo_matrix((np.ones(pairs.shape[1]), tuple(pairs)), (len(addresses),) * 2)
        chains = csgraph.connected_components(graph, directed=False)[1][home][numbers]
        if np.bincount(chains).max() <= _LARGEST * len(chains):
            return chains
        link /= 2
    return numbers


def level_with(
    ground: np.ndarray, third: np.ndarray, stations: np.ndarray, rows: np.ndarray, count: int
) -> np.ndarray:
    """Return the reading nearest along the third axis at each near station: shape (rows, count)."""
    sizes = np.bincount(stations)
    centres = np.column_stack([np.bincount(stations, axis) / sizes for axis in ground.T])
    near = Neighbours(centres).nearest(ground[rows], range(1, min(count, len(sizes)) + 1))[1]
    shares = (third - third.min()) / (3 * np.ptp(third) or 1)
    order = np.argsort(stations + shares, kind="stable")
    keys = (stations + shares)[order]
    wanted = near + shares[rows, None]
    return order[np.searchsorted((keys[1:] + keys[:-1]) / 2, wanted)]
