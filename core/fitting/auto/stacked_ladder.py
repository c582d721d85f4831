"""The further scales of a layer with a third axis.

Beside the ladder through all three dimensions there are *families* of levels: what lasts at a
place, what a whole day or layer shares, and how covariates' coefficients change along the axis.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from ...covariance.prior import ALONG_GROUND, ALONG_THIRD, Level, Prior
from ...geometry.boxes import diameter
from ...geometry.sampling import typical_spacing
from ...geometry.stacked import ground_of
from ...geometry.third_axis import distinct_places

_REPEATED = 2  # points for each place, or for each layer, on average
# Of the finest bumps on the ground, in spacings of the places. No tapered term lies below them, but
# the narrower take two knots for each place, all of which a cut across time severs.
_NARROW, _WIDE, _MOST_FOR_NARROW = 1.25, 2.5, 500
_SAME_PLACE = 1e-6  # of the layer's size
_THIRD_STEP, _SLOPE_STEP = 4.0, 8.0  # from one level along the third axis to the next
_SHORTEST = 2.0  # range along the third axis, in steps: successive layers are then nearly unrelated
_START = 0.02  # variance
_FAINT = 0.03  # of the variance of the short scales


def with_families(prior: Prior, points: np.ndarray, slopes: Sequence[np.ndarray] = ()) -> Prior:
    """`slopes` are the `Level.loadings` of the covariates whose coefficients may change."""
    if not prior.levels:
        return prior
    finest = replace(prior.levels[0], variance=_START)
    shared = _along_third(finest, points[:, -1], prior.taper_range, _THIRD_STEP)
    varying = [
        replace(level, loadings=tuple(loadings.tolist()), variance=_START / 4)
        for loadings in slopes
        for level in _along_third(finest, points[:, -1], prior.taper_range, _SLOPE_STEP)
    ]
    lasting = _along_ground(prior, finest, points[:, :-1])
    return replace(prior, levels=(*prior.levels, *lasting, *shared, *varying))


def _along_ground(prior: Prior, finest: Level, ground: np.ndarray) -> list[Level]:
    if not (size := diameter(ground)):
        return []
    places = ground[distinct_places(ground)]
    finest, offsets = replace(finest, weights=ALONG_GROUND), []
    if len(ground) >= _REPEATED * len(places):
        radius = typical_spacing(ground_of(prior.space), places)
        radius *= _NARROW if len(places) <= _MOST_FOR_NARROW else _WIDE
        offsets = [replace(finest, spacing=_SAME_PLACE * size, at_data=True)]
        finest = replace(finest, spacing=max(radius, 1e-3 * size) / finest.bump_radius)
    return offsets + _ladder(finest, size, 2.0)


def _along_third(finest: Level, third: np.ndarray, taper_range: float, step: float) -> list[Level]:
    if not (size := float(np.ptp(third))):
        return []
    shortest = _SHORTEST * step_of(third)
    if len(third) < _REPEATED**2 * len(np.unique(third)):  # there are no layers
        shortest = max(shortest, taper_range)
    spacing = shortest / finest.relative_range
    return _ladder(replace(finest, spacing=spacing, weights=ALONG_THIRD), size, step)


def _ladder(finest: Level, size: float, step: float) -> list[Level]:
    """Up to a range beyond the size."""
    count = max(int(np.ceil(np.log(1.5 * size / finest.range) / np.log(step))), 0) + 1
    return [replace(finest, spacing=finest.spacing * step**index) for index in range(count)]


def step_of(third: np.ndarray) -> float:
    """A short one among the steps between distinct values, or 0 if there is none."""
    steps = np.diff(np.unique(third))
    return float(np.quantile(steps, 0.25)) if len(steps) else 0.0


def shortest_range(third: np.ndarray) -> float:
    """That any level needs along the third axis. A shorter one would only take more knots."""
    return _SHORTEST * step_of(third)


def without_faint_tops(prior: Prior) -> Prior:
    """Each family without those of its longest levels that have next to no variance together.

    Their bumps would reach every cell. The longest level that stays takes their variance.
    """
    least = _FAINT * float(replace(prior, levels=prior.levels[:1]).stationary(np.zeros(1))[0])
    levels = []
    for family in families_of(prior):
        members = [prior.levels[number] for number in family]
        beyond = np.cumsum([level.variance for level in reversed(members)])[::-1]
        last = max(np.count_nonzero(beyond > least) - 1, 0)
        levels += [*members[:last], replace(members[last], variance=float(beyond[last]))]
    return replace(prior, levels=tuple(levels))


def families_of(prior: Prior) -> list[list[int]]:
    """The numbers of the levels in each. The first is the ladder through all dimensions."""

    def family(number: int) -> tuple:
        level = prior.levels[number]
        return () if level.is_joint else (level.weights, level.loadings, level.at_data)

    return [list(members) for _, members in groupby(range(len(prior.levels)), family)]
