"""The scales that `auto` fits: a nugget, four tapered terms, and levels that double in length."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...covariance.kernels import BEYOND_THREE
from ...covariance.prior import CLASSICAL_POINTS, KnotRule, Level, Prior, Term
from ...covariance.tracks import TrackLevel
from ...geometry.boxes import diameter
from ...geometry.space import Space
from ...geometry.stacked import Stacked

# Kernel, range as a share of the taper range, taper, and the guess of log(variance / the finest
# level's). Together they span rough to smooth behaviour at short distances.
TERMS = (
    ("wendland2", 1.0, None, -2.0),
    ("spherical", 1.0, None, -1.0),
    ("gaussian", 0.5, "wendland1", -2.0),
    ("exponential", 0.5, "wendland1", -0.5),
)
_LOOK_ALIKES = ((0, 2), (1, 3))  # a term, and one that is as smooth and can bend
_NEAR = 0.15  # in taper ranges: about the distance to a point's nearest neighbours
# The radius of the finest level's bumps in taper ranges, by number of points. Finer is under 1%
# more accurate, and more than twice the work.
_FINEST_RADIUS = ((20_000, 60_000), (1.44, 1.98))
# On a few thousand points a finer one is free. It narrows the gap to the terms, which a rough term
# would fill at the nugget's expense, so that the surface would seem less certain than it is.
_SMALL_LAYER_SHARE = ((5000, 9000), (0.85, 1.0))
# In three dimensions the memory grows with the fourth power of the knots to a length.
_LARGE_SOLID_SHARE = ((100_000, 300_000), (1.0, 1.25))
# Knots to a bump's radius: both leave a level stationary to 1%. The closer knots draw a smooth
# surface across gaps a few percent better, for half as much work again.
_CLOSE_KNOTS, _WIDE_KNOTS, _MOST_FOR_CLOSE_KNOTS = 2.3, 1.8, 20_000
_FULL_TAPER_POINTS = 150  # fewer get a taper with fewer neighbours, which leaves no such gap
_SHORTEST_DRIFT, _MOST_DRIFTS = 0.7, 4  # between its knots, in taper ranges
_LONGER = 1.134  # the range that gives `pentawendland2` the curvature of `wendland2` at 0
_MOST_KNOTS, _MOST_LINKED = 0.25, 1500  # as in `KnotRule`, with a third axis
_DENSE_RADII = 7 / 6  # `KnotRule.dense_radius`, in radii of a bump


def starting_prior(
    space: Space,
    points: np.ndarray,
    taper_range: float,
    levels: int | None,
    tracks: np.ndarray | None = None,
) -> Prior:
    """Levels that double up to the layer's size, with variances as for a random walk."""
    is_stacked = isinstance(space, Stacked)
    size = diameter(points[:, :-1] if is_stacked else points) or taper_range
    radius = taper_range * np.interp(len(points), *_FINEST_RADIUS).item()
    if len(points) > CLASSICAL_POINTS:
        radius *= np.interp(len(points), *_SMALL_LAYER_SHARE).item()
    elif len(points) > _FULL_TAPER_POINTS:
        radius /= 2  # without lattices a finer level is free, and it closes the gap to the terms
    if is_stacked:
        radius *= np.interp(len(points), *_LARGE_SOLID_SHARE).item()
    span = size * _WIDE_KNOTS / radius
    if levels is None:
        levels = max(int(np.ceil(np.log2(span) - 0.5)), 0) + 1
    first = min(1 / span, 0.3)
    terms = tuple(
        Term(first * np.exp(guess + 1), kernel, share * taper_range, taper)
        for kernel, share, taper, guess in TERMS
    )
    knots = _WIDE_KNOTS if is_stacked else knots_to_radius(len(points))
    finest = Level(radius / knots, first, bump_radius=knots, relative_range=2 * knots)
    ladder = tuple(
        replace(finest, spacing=finest.spacing * 2**index, variance=min(first * 2**index, 0.3))
        for index in range(levels)
    )
    rule = KnotRule(dense_radius=_DENSE_RADII * knots)
    if is_stacked:
        rule = replace(rule, most_knots=_MOST_KNOTS, most_linked=_MOST_LINKED)
    on_tracks = () if tracks is None else _track_levels(tracks, taper_range, first / 2)
    prior = Prior(space, taper_range, terms, first, ladder, knots=rule, tracks=on_tracks)
    return _beyond_three(prior) if space.dimension > 3 else prior


def knots_to_radius(count: int) -> float:
    """A bump's radius in spacings of the knots, for a layer of so many points."""
    return _WIDE_KNOTS if count > _MOST_FOR_CLOSE_KNOTS else _CLOSE_KNOTS


def _beyond_three(prior: Prior) -> Prior:
    """With kernels that are valid in its space."""
    terms = tuple(
        replace(term, taper=BEYOND_THREE[term.taper])
        if term.taper
        else replace(term, kernel=BEYOND_THREE[term.kernel])
        for term in prior.terms
    )
    levels = tuple(
        replace(v, kernel=BEYOND_THREE[v.kernel], relative_range=_LONGER * v.relative_range)
        for v in prior.levels
    )
    return replace(prior, terms=terms, levels=levels)


def _track_levels(tracks: np.ndarray, reach: float, variance: float) -> tuple[TrackLevel, ...]:
    """Drifts from a neighbourhood's width to half a typical point's track, and then the offset."""
    numbers = np.unique(tracks[:, 0], return_inverse=True)[1].ravel()
    halves = np.zeros(numbers.max() + 1)
    np.maximum.at(halves, numbers, abs(tracks[:, 1]))
    half, shortest = float(np.median(halves[numbers])), _SHORTEST_DRIFT * reach
    count = min(int(np.ceil(np.log(max(half / shortest, 1)) / np.log(4))) + 1, _MOST_DRIFTS)
    spacings = np.geomspace(shortest, half, count).tolist() if half > shortest else [shortest]
    return tuple(TrackLevel(each, variance) for each in (*spacings, np.inf))


def with_taper_range(prior: Prior, taper_range: float) -> Prior:
    """With shorter terms, and a finer level for each time that their range has halved."""
    factor = taper_range / prior.taper_range
    terms = tuple(replace(term, range=factor * term.range) for term in prior.terms)
    finer = tuple(
        replace(first, spacing=first.spacing / 2**halvings, stretch=None)
        for first in prior.levels[:1]
        for halvings in range(round(-np.log2(factor)), 0, -1)
    )
    return replace(prior, taper_range=taper_range, terms=terms, levels=finer + prior.levels)


def ready_to_bend(prior: Prior) -> Prior:
    """With much the same variogram, but more of it in the terms that local anisotropy applies to.

    A stationary fit can leave them at nothing, and no direction then shows.
    """
    lags, terms = np.array([0, _NEAR * prior.taper_range]), list(prior.terms)
    rises = [-np.diff(replace(t, variance=1.0).at(lags, prior.taper_range)).item() for t in terms]
    for straight, bending in _LOOK_ALIKES:
        moved = terms[straight].variance / 2
        gained = moved * rises[straight] / rises[bending]
        terms[straight] = replace(terms[straight], variance=terms[straight].variance - moved)
        terms[bending] = replace(terms[bending], variance=terms[bending].variance + gained)
    return replace(prior, terms=tuple(terms))


def variances_of(prior: Prior) -> np.ndarray:
    """The nugget's, the terms', the levels', the tracks' and the path levels'."""
    families = prior.terms, prior.levels, prior.tracks, prior.path_levels
    return np.array([prior.nugget, *(part.variance for parts in families for part in parts)])


def with_variances(prior: Prior, variances: np.ndarray) -> Prior:
    """The inverse of `variances_of`."""
    each = iter(variances.tolist())
    return replace(
        prior,
        nugget=next(each),
        terms=tuple(replace(term, variance=next(each)) for term in prior.terms),
        levels=tuple(replace(level, variance=next(each)) for level in prior.levels),
        tracks=tuple(replace(level, variance=next(each)) for level in prior.tracks),
    ).with_path_levels(replace(level, variance=next(each)) for level in prior.path_levels)
