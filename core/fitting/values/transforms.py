"""The transform of the values: fitting each kind, and choosing among them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, partial
from typing import NamedTuple

import numpy as np
from scipy.special import log_ndtr, ndtr, ndtri

from ...data.distribution import Distribution, beyond_limits, crps
from ...data.transform import (
    IDENTITY,
    UNBOUNDED,
    Bounds,
    BoxCox,
    Log,
    NormalScore,
    Transform,
    within,
)
from ...errors import InputError
from ...messages import option, tr
from .. import constants
from .outliers import Surroundings
from .pilot import Pilot, Pilots
from .preprocessing import Preprocessing
from .propagation import Propagation
from .quick_regression import QuickRegression

# A negative power would give the back-transformed values no mean.
_POWERS = np.linspace(0, 2, 41)
_CHOSEN_POWERS = np.array([1, 0.7, 0.6, 0.5, 0.4, 0.3, 0])  # those between would hardly differ
_MOST_FOR_POWER = 20_000
_SCORES = np.linspace(-4, 4, 33)
_BEYOND = np.array([1.0, 2.0])  # knots past the data, in widths of the blur
_FAR = 6.0  # how far the outer knots lie beyond the data's scores
_NARROWEST = 0.01  # of the scores between two bounds

_LEVELS = 20
_FOLDS = 10


def fit_transform(kind: str, values: np.ndarray, bounds: Bounds = UNBOUNDED) -> Transform:
    """Return a transform of this kind, fitted to the values, that keeps within the bounds."""
    values = np.clip(values, *bounds)
    if kind in ("log", "box-cox") and values.min() <= 0:
        raise InputError(
            tr("The {kind} transform needs values above 0, and {count} are not. Set {option} to "
               "normal-score, which takes any values.",
               kind=kind, count=int((values <= 0).sum()), option=option("transform"))
        )  # fmt: skip
    if kind == "none" or values.min() == values.max():
        return within(bounds, IDENTITY)
    if kind == "normal-score":
        return within(bounds, _normal_score(np.sort(values), bounds))
    return within(bounds, Log() if kind == "log" else _box_cox(values))


def smoothed_normal_score(values: np.ndarray, bounds: Bounds = UNBOUNDED) -> Transform:
    """Return the normal-score transform of the values' distribution, blurred by a Gaussian.

    It tames a tail, and leaves the bulk nearly straight.
    Where values pile up, plain normal scores would stretch their noise into large differences.
    """
    low, high = np.quantile(values, [0.25, 0.75])
    width = min((high - low) / 1.349 or np.inf, values.std())  # the SD of their bulk
    picks = np.quantile(values, ndtr(_SCORES))
    knots = np.unique(np.r_[picks, picks[0] - width * _BEYOND, picks[-1] + width * _BEYOND])
    values = np.quantile(values, np.linspace(0, 1, min(len(values), _MOST_FOR_POWER)))
    scores = ndtri(np.mean(ndtr((knots[:, None] - values) / width), axis=1))
    is_new = np.diff(np.maximum.accumulate(scores), prepend=-np.inf) > _NARROWEST
    return within(bounds, _extended(knots[is_new], scores[is_new]))


def _box_cox(values: np.ndarray) -> Transform:
    """Return the Box-Cox transform with the maximum-likelihood power.

    In units of the geometric mean, the likeliest power is that of least variance.
    """
    values = values[:: len(values) // _MOST_FOR_POWER + 1]
    unit = float(np.exp(np.log(values).mean()))
    candidates = [BoxCox(float(power), unit) if power else Log() for power in _POWERS]
    with np.errstate(over="ignore", invalid="ignore"):
        return candidates[int(np.nanargmin([each.forward(values).var() for each in candidates]))]


def _normal_score(ordered: np.ndarray, bounds: Bounds) -> NormalScore:
    """Return the normal-score transform, with knots at evenly spaced scores.

    Tied values share the score of their middle rank.
    Ties at a bound take all the scores beyond their innermost rank, and the next value has a knot.
    A gap between them stays a gap, or the noise of the other values would reach across it.
    """
    count = len(ordered)
    on_floor, on_ceiling = (np.count_nonzero(ordered == bound) for bound in bounds)
    picks = np.searchsorted(ndtri((np.arange(count) + 0.5) / count), _SCORES).clip(0, count - 1)
    values = np.unique(ordered[[0, on_floor, *picks, -1 - on_ceiling, -1]])
    ranks = np.searchsorted(ordered, values) + np.searchsorted(ordered, values, "right")
    scores = ndtri(ranks / (2 * count))
    inside = slice(int(on_floor > 1), len(values) - (on_ceiling > 1))
    rate = np.ptp(scores[inside]) / np.ptp(values[inside]) if len(values[inside]) > 1 else 0.0
    first, last = np.minimum(rate * np.diff(values)[[0, -1]], _FAR)
    if on_floor > 1:
        scores[0] = min(ndtri(on_floor / count), scores[1] - first)
    if on_ceiling > 1:
        scores[-1] = max(-ndtri(on_ceiling / count), scores[-2] + last)
    if len(values) == 2:
        scores[1] = max(scores[1], scores[0] + _NARROWEST)
    return _extended(values, scores)


def _extended(values: np.ndarray, scores: np.ndarray) -> NormalScore:
    """Return the normal-score table with a far knot at each end, on the slope of the last few."""
    inner = min(3, len(values) - 1)
    low = values[0] - _FAR * (values[inner] - values[0]) / (scores[inner] - scores[0])
    high = values[-1] + _FAR * (values[-1] - values[-1 - inner]) / (scores[-1] - scores[-1 - inner])
    if values[0] >= 0:
        low = max(low, values[0] / 100)
    return NormalScore(
        tuple(np.r_[low, values, high].tolist()),
        tuple(np.r_[scores[0] - _FAR, scores, scores[-1] + _FAR].tolist()),
    )


@dataclass(frozen=True, eq=False)
class Trial:
    """In the data's units."""

    scores: np.ndarray  # CRPS
    errors: np.ndarray  # the value less the mean; 0 where a limit does not contradict it
    spread: float  # of the values
    likelihood: float  # the sum of their log densities, or of a limit's log probability

    @classmethod
    def of(
        cls,
        swept: Propagation,
        rows: np.ndarray,
        without: Callable[[np.ndarray], Transform] | None = None,
    ) -> Trial:
        """Return the CRPS and the errors at rows that were swept.

        `without` fits the transform to all but some of them.
        A table of normal scores that has seen a value predicts it too well, if values are few.
        """
        whole = swept.predicted(rows)
        values = swept.measurements.values[rows]
        censoring = swept.measurements.censoring[rows]
        (scores, errors) = np.empty((2, len(rows)))
        folds = 1 if without is None else _FOLDS
        for fold in range(folds):
            own = np.argsort(values, kind="stable")[fold::folds]
            transform = whole.transform if without is None else without(rows[own])
            found = Distribution(
                whole.mean[own], whole.variance[own], np.zeros(len(own)), transform
            )
            scores[own] = crps(found, values[own], censoring[own], _LEVELS)
            errors[own] = beyond_limits(values[own] - found.moments()[0], censoring[own])
        z_scores = swept.z_scores(rows)
        slopes = whole.transform.error(values, np.ones(len(rows)))
        densities = np.log(slopes / np.sqrt(whole.variance) + 1e-300) - z_scores**2 / 2
        sides = swept.sides[rows]
        likelihood = np.sum(np.where(sides, log_ndtr(-sides * z_scores), densities))
        return cls(scores, errors, float(values.std()), float(likelihood))

    @property
    def crps(self) -> float:
        """The mean score."""
        return float(self.scores.mean())

    def gain_over(self, other: Trial) -> float:
        """Return the share by which this trial's CRPS is lower than the other's."""
        return 1 - self.crps / max(other.crps, 1e-300)

    def clearly_beats(self, other: Trial, standard_errors: float = 1) -> bool:
        """Return whether the CRPS is materially and significantly lower, without added bias."""
        gains = other.scores - self.scores
        root = np.sqrt(len(self.scores))
        margin = standard_errors * min(gains.std() / root, constants.MOST_GAIN_ERROR * other.crps)
        is_clear = gains.mean() - margin > constants.TRANSFORM_GAIN * other.crps
        allowed = max(
            constants.MOST_BIAS * self.spread, constants.BIAS_ERRORS * other.errors.std() / root
        )
        is_unbiased = abs(self.errors.mean()) < max(allowed, abs(other.errors.mean()))
        return bool(is_clear and is_unbiased)


Shape = Callable[[np.ndarray, Bounds], Transform]

_ENOUGH = 20_000  # values, to tell their spread
_FEW_FOR_A_TABLE = 2000  # among more values, one has next to no weight in its own normal score


class Choice(NamedTuple):
    """What fits the chosen transform to values, and the share by which its CRPS is lower."""

    shape: Shape
    gain: float | None = 0.0  # None if there could be no trial


def shape_of(kind: str) -> Shape:
    """Return the function that fits a transform of this kind, one of the option's choices."""
    return partial(fit_transform, kind)


_PLAIN = shape_of("none")
_TABLES: list[Shape] = [shape_of("normal-score"), smoothed_normal_score]


def choose(preprocessing: Preprocessing, near: Surroundings, pilots: Pilots) -> Choice:
    """Return the transform that cross-validates best, with its gain over no transform.

    It is a power, unless a table of normal scores is clearly better still. `preprocessing` has no
    transform yet.
    """
    shapes = _shapes(preprocessing, near)
    if not shapes:
        return Choice(_PLAIN)
    if (pilot := pilots.coarse) is None:
        return Choice(_PLAIN, gain=None)
    trial = cache(partial(_trial, preprocessing=preprocessing, pilot=pilot))
    best = _PLAIN
    if preprocessing.shown.min() > 0:
        shape = _power(_shrunk_power(trial, preprocessing.shown))
        best = shape if trial(shape).clearly_beats(trial(_PLAIN), standard_errors=0) else best
    for shape in (each for each in shapes if each in _TABLES):
        # Among several that are about as good, one will lead by chance.
        if trial(shape).clearly_beats(trial(best), standard_errors=1 if best is _PLAIN else 2):
            best = shape
    if best is not _PLAIN and pilot is not pilots.fine:
        without, with_it = (_trial(shape, preprocessing, pilots.fine) for shape in (_PLAIN, best))
        if without.clearly_beats(with_it):  # it would spoil the map beside the points
            return Choice(_PLAIN)
    return Choice(best, trial(best).gain_over(trial(_PLAIN)))


@cache
def _power(power: float) -> Shape:
    """Return the function that makes the Box-Cox transform of this power."""
    return _PLAIN if power == 1 else partial(_with_power, power)


def _with_power(power: float, values: np.ndarray, bounds: Bounds) -> Transform:
    if not power or values.min() <= 0:  # which it then refuses
        return fit_transform("log", values, bounds)
    return within(bounds, BoxCox(power, float(np.exp(np.log(values).mean()))))


def _shrunk_power(trial: Callable[[Shape], Trial], values: np.ndarray) -> float:
    """Return the power whose gain, less its standard error, is highest.

    The gain is taken as a parabola through those of 1, 1/2 and 0. So like data get like powers.
    """
    plain, root = trial(_PLAIN), trial(_power(0.5))
    log = trial(_power(0.0)) if _is_tame(Log(), values) else plain
    half = root.gain_over(plain)
    error = 2 * np.std(plain.scores - root.scores) / np.sqrt(len(root.scores))
    error = min(error / max(plain.crps, 1e-300), constants.MOST_GAIN_ERROR)
    gains = _parabola(half, max(log.gain_over(plain), -2 * abs(half)), _CHOSEN_POWERS)
    power = float(_CHOSEN_POWERS[np.argmax(gains - error * (1 - _CHOSEN_POWERS))])
    # The CRPS rests on a few high values. The likelihood knows log-normal ones far better.
    around = constants.NEARLY_LOG * np.array([0, -1, 1])
    found = _parabola(root.likelihood - plain.likelihood, log.likelihood - plain.likelihood, around)
    return 0.0 if power <= 0.5 and found[0] > found[1:].max() else power


def _parabola(at_half: float, at_zero: float, powers: np.ndarray) -> np.ndarray:
    """Return a gain at these powers, given that it is 0 at a power of 1."""
    steps = 1 - powers
    return (4 * at_half - at_zero) * steps - (4 * at_half - 2 * at_zero) * steps**2


def _shapes(preprocessing: Preprocessing, near: Surroundings) -> list[Shape]:
    """Return the transforms that suit the values, and are worth a trial."""
    shapes = [_power(0.5), _power(0.0)] if preprocessing.shown.min() > 0 else []
    shapes += _TABLES[:1] if preprocessing.has_ties else _TABLES  # blurring would spread the ties
    if preprocessing.sides.any():
        return shapes
    regression = QuickRegression(preprocessing.measurements, preprocessing.is_outlier, near)
    if not np.ptp(values := regression.values):
        return []
    plain, *others = (
        _screening_crps(shape(values, preprocessing.bounds), regression)
        for shape in (_PLAIN, *shapes)
    )
    return [
        shape
        for shape, score in zip(shapes, others)
        if score < (1 - constants.SCREENING_GAIN) * plain
    ]


def _is_tame(transform: Transform, values: np.ndarray) -> bool:
    """Return whether the SD far from the data stays below their range. A logarithm's may not."""
    scores = transform.forward(values[:: len(values) // _ENOUGH + 1])
    far = Distribution(
        scores.mean(keepdims=True), scores.var(keepdims=True), np.zeros(1), transform
    )
    with np.errstate(over="ignore"):
        return bool(far.moments()[1] < np.ptp(values))


def _screening_crps(transform: Transform, regression: QuickRegression) -> float:
    """Return the quick regression's mean CRPS, which spares a Gaussian layer the real trials."""
    mean, sd = regression.fitted(transform.forward)
    found = Distribution(mean, np.full(len(mean), sd * sd), 0 * mean, transform)
    return float(crps(found, regression.values, None, levels=10).mean())


def _trial(shape: Shape, preprocessing: Preprocessing, pilot: Pilot) -> Trial:
    preprocessing = replace(
        preprocessing, transform=shape(preprocessing.shown, preprocessing.bounds)
    )

    def without(rows: np.ndarray) -> Transform:
        places = np.cumsum(~preprocessing.is_outlier)[pilot.rows[rows]] - 1
        return shape(np.delete(preprocessing.shown, places), preprocessing.bounds)

    remembers = shape in _TABLES and len(preprocessing.shown) < _FEW_FOR_A_TABLE
    return Trial.of(*pilot.predict(preprocessing), without if remembers else None)
