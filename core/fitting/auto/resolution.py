"""Which points the covariance is fitted to, and the check that says if they have misled it.

Along a contour line the values do not change. A likelihood takes that for a surface so smooth that
it can be extrapolated, and the map overshoots between the lines. Points as far apart as the lines
are do not mislead it. The map is always kriged from all of them.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy.special import ndtri

from ...covariance.model import CovarianceModel
from ...data.observations import Observations
from ...data.standardised import StandardisedSample
from ...geometry.gaps import gap_distances
from ...geometry.sampling import thinned, windows
from ...geometry.space import Space
from ...runtime.run import Run
from ...solver.posterior import Posterior
from .. import constants

_PROBES = 2000


def thinnings(sample: StandardisedSample, seed: int) -> Iterator[np.ndarray]:
    """Yield choices of points as far apart as the map's gaps are wide, the most even one first.

    There are none if most points are that far apart already. Most fits ask only for the first.
    """
    if found := even_rows(sample, min(constants.FEWEST_THINNED, len(sample) // 4)):
        yield found[0]
        points = sample.space.embed(sample.locations.coordinates)
        for each in range(constants.THINNINGS * seed, constants.THINNINGS * (seed + 1)):
            yield thinned(sample.space, points, found[1], each)


def even_rows(sample: StandardisedSample, fewest: int) -> tuple[np.ndarray, float] | None:
    """Return the most even choice, and its spacing, which shrinks until there are enough rows."""
    coordinates = sample.locations.coordinates
    points = sample.space.embed(coordinates)
    gaps = gap_distances(coordinates, sample.crs, sample.space, sample.sample.waters)
    spacing = constants.LINE_SPACING * float(np.median(gaps))
    for _ in range(100 if spacing else 0):  # rows that differ only in their covariates never part
        rows = thinned(sample.space, points, spacing)
        if len(rows) >= fewest:
            return (
                (rows, spacing) if 2 < len(rows) <= constants.MOST_THINNED * len(sample) else None
            )
        spacing *= 0.8
    return None


def held_out_coverage(model: CovarianceModel, data: Observations, seed: int, run: Run) -> float:
    """Hide some blocks from the real solver, and return the share inside their 95% intervals.

    Only the blocks' inner halves count. Few points always pass, and of many only some are solved.
    """
    if len(data) <= constants.FEWEST_TO_CHECK:
        return 1.0
    if len(data) > 2 * np.prod(constants.CHECKED_WINDOWS):
        around = windows(data.space, data.points, *constants.CHECKED_WINDOWS, seed)[0]
        data = data.take(np.unique(around))
    size = int(constants.HIDDEN_SHARE * len(data) / constants.HIDDEN_BLOCKS)
    blocks = windows(data.space, data.points, constants.HIDDEN_BLOCKS, size, seed)[0]
    rest = data.take(np.delete(np.arange(len(data)), blocks.ravel()))
    hidden = data.take(blocks[:, : size // 2].ravel())
    quiet = replace(run, warn=Run().warn)  # the real prediction will say it
    posterior = Posterior(model, rest, quiet.part(0, 0.7))
    mean, variance, nugget = posterior.predict(hidden.points, hidden.attributes, quiet.part(0.7, 1))
    variance += nugget / hidden.repeats + hidden.error_variance
    return float(np.mean(abs(hidden.values - mean) <= ndtri(0.975) * np.sqrt(variance)))


def without_outline(sample: StandardisedSample) -> np.ndarray:
    """Return the locations but for those of an outline, such as a shore that is entered as zeros.

    Those have no noise and no relief, and would teach the fit a calm that the surface lacks.
    """
    is_kept = np.ones(len(sample), dtype=bool)
    for end in (sample.values.min(), sample.values.max()):
        is_tied = sample.values == end
        if is_tied.sum() >= constants.FEWEST_IN_OUTLINE <= np.count_nonzero(is_kept & ~is_tied):
            points = sample.space.embed(sample.locations.coordinates)
            is_kept &= ~(is_tied & form_an_outline(sample.space, points, is_tied))
    return np.flatnonzero(is_kept)


def form_an_outline(space: Space, points: np.ndarray, is_tied: np.ndarray) -> bool:
    """Return whether the tied values lie along lines of their own, as a digitised shore does.

    Ties on a survey's lines are no outline, since those lines go on into other values.
    """
    tied = points[is_tied]
    count = constants.OUTLINE_NEIGHBOURS
    if len(tied) < constants.FEWEST_IN_OUTLINE or space.is_solid or is_tied.all():
        return False
    probes = tied[:: len(tied) // _PROBES + 1]
    offsets = tied[space.neighbours(tied).nearest(probes, range(2, count + 2))[1]] - probes[:, None]
    _, sizes, axes = np.linalg.svd(offsets, full_matrices=False)
    if np.mean(sizes[:, 1] < constants.OUTLINE_WIDTH * sizes[:, 0]) < constants.OUTLINE_SHARE:
        return False
    # The other value that lies nearest to each probe, among those that have one for their nearest.
    others = points[~is_tied]
    distances, nearest = space.neighbours(others).nearest(probes)
    first = np.lexsort([distances, nearest])
    first = first[np.diff(nearest[first], prepend=-1) > 0]
    ahead = np.sum((others[nearest] - probes) * axes[:, 0], axis=1)[first]
    goes_on = abs(ahead) >= np.sqrt(1 - constants.OUTLINE_WIDTH**2) * distances[first]
    return bool(goes_on.mean() < 1 - constants.OUTLINE_SHARE)


def follows_contours(data: Observations, thinned_rows: np.ndarray) -> bool:
    """Return whether the values are nearly level between neighbours, but slope farther apart.

    No surface is, unless it is sampled along its contours. A floor or a ceiling does not count.
    """
    if data.space.is_solid:  # the readings at one place may be as level as a contour
        return False
    between = np.flatnonzero((data.values > data.values.min()) & (data.values < data.values.max()))
    near = _slopes(data, between)
    far = _slopes(data.take(thinned_rows), np.arange(len(thinned_rows)))
    return bool(len(near) and len(far) and np.median(near) < constants.LEVEL_SLOPE * far.mean())


def _slopes(data: Observations, rows: np.ndarray) -> np.ndarray:
    """Return the slopes from some of these rows to their nearest neighbours."""
    probes = rows[:: len(rows) // _PROBES + 1]
    found = data.space.neighbours(data.points).nearest(data.points[probes], [2])
    distances, nearest = (part[:, 0] for part in found)
    apart = distances > 0
    return abs(data.values[nearest] - data.values[probes])[apart] / distances[apart]
