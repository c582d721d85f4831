"""Which transform predicts held-out values best, in the data's units.

They are tried from the simplest on, and each must be clearly better than the best so far.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ...data.distribution import Distribution
from ...data.transform import Bounds, Transform
from .pilot import Pilot, Pilots
from .shapes import fit_transform, smoothed_normal_score
from .surroundings import Surroundings
from .taken import Taken
from .trial import Trial

Shape = Callable[[np.ndarray, Bounds], Transform]

_ENOUGH = 20_000  # values, to tell their spread
_LEAST_PROMISE = 0.01  # of the CRPS, at first sight
_FEW_FOR_A_TABLE = 2000  # among more values, one has no say in its own normal score


class Choice(NamedTuple):
    """What fits the chosen transform to values, and the share by which its CRPS is lower."""

    shape: Shape
    gain: float | None = 0.0  # None if there could be no trial


def shape_of(kind: str) -> Shape:
    """For one of the option's choices."""
    return partial(fit_transform, kind)


_TABLES: list[Shape] = [shape_of("normal-score"), smoothed_normal_score]


def choose(taken: Taken, near: Surroundings, pilots: Pilots) -> Choice:
    """`taken` has no transform yet."""
    plain, shapes = shape_of("none"), _shapes(taken, near)
    if not shapes:
        return Choice(plain)
    if pilots.coarse is None:
        return Choice(plain, gain=None)
    trials = {shape: _trial(shape, taken, pilots.coarse) for shape in (plain, *shapes)}
    best = plain
    for shape in shapes:
        # Among several that are about as good, one will lead by chance.
        if trials[shape].clearly_beats(trials[best], standard_errors=1 if best is plain else 2):
            best = shape
    if best is not plain and pilots.coarse is not pilots.fine:
        without, with_it = (_trial(shape, taken, pilots.fine) for shape in (plain, best))
        if without.clearly_beats(with_it):  # it would spoil the map beside the points
            return Choice(plain)
    return Choice(best, trials[best].gain_over(trials[plain]))


def _shapes(taken: Taken, near: Surroundings) -> list[Shape]:
    """Those that suit the values, differ from each other, and are worth a trial."""
    kinds = ("box-cox", "log") if taken.shown.min() > 0 else ()
    powers = {fit_transform(kind, taken.shown): shape_of(kind) for kind in kinds}
    shapes = [shape for each, shape in reversed(powers.items()) if _is_tame(each, taken.shown)]
    shapes += _TABLES[:1] if taken.has_ties else _TABLES  # blurring would spread the ties
    if taken.sides.any():
        return shapes
    probes = near.probes[~taken.is_outlier[near.rows[near.probes]]]
    values = near.values[probes]
    if not np.ptp(values):
        return []
    rows, weights = near.predictors(probes)
    around = np.clip(near.values[rows], values.min(), values.max())
    plain, *others = (
        _first_sight(shape(values, taken.bounds), values, around, weights)
        for shape in (shape_of("none"), *shapes)
    )
    return [shape for shape, score in zip(shapes, others) if score < (1 - _LEAST_PROMISE) * plain]


def _is_tame(transform: Transform, values: np.ndarray) -> bool:
    """Not if the SD far from the data would exceed their whole range, as a logarithm's can."""
    scores = transform.forward(values[:: len(values) // _ENOUGH + 1])
    far = Distribution(
        scores.mean(keepdims=True), scores.var(keepdims=True), np.zeros(1), transform
    )
    with np.errstate(over="ignore"):
        return bool(far.moments()[1] < np.ptp(values))


def _first_sight(
    transform: Transform, values: np.ndarray, around: np.ndarray, weights: np.ndarray
) -> float:
    """The CRPS of each value's regression on some weighted means of its neighbours.

    It costs next to nothing, and spares a Gaussian layer the real trials.
    """
    own, given = transform.forward(values), np.sum(weights * transform.forward(around), axis=2)
    design = np.column_stack([np.ones(len(own)), *(given - own.mean()) / (own.std() or 1)])
    mean = design @ np.linalg.lstsq(design, own, rcond=None)[0]
    found = Distribution(mean, np.full(len(own), np.var(own - mean)), 0 * mean, transform)
    return float(found.crps(values, None, levels=10).mean())


def _trial(shape: Shape, taken: Taken, pilot: Pilot) -> Trial:
    taken = replace(taken, transform=shape(taken.shown, taken.bounds))

    def without(rows: np.ndarray) -> Transform:
        places = np.cumsum(~taken.is_outlier)[pilot.rows[rows]] - 1
        return shape(np.delete(taken.shown, places), taken.bounds)

    remembers = shape in _TABLES and len(taken.shown) < _FEW_FOR_A_TABLE
    return Trial.of(*pilot.predict(taken), without if remembers else None)
