"""The steps that settle how the values are taken, before the covariance is fitted and after.

1. Codes for no data are set aside, and a first look finds suspects.
2. Without those, the bounds and the transform are chosen.
3. A pilot covariance confirms or clears each suspect. If it clears many, step 2 is repeated.
4. Outliers, censored values and ties at a bound get their stand-ins.
5. After the fit, the real covariance has the last word on the outliers and the stand-ins.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...covariance.prior import Prior
from ...data.codes import are_codes, can_spare
from ...data.distribution import Distribution
from ...data.stand_ins import NO_STAND_INS
from ...data.standardised import StandardisedSample, centre_and_scale
from ...data.transform import IDENTITY, UNBOUNDED, Bounded, Bounds
from ...errors import InputError
from ...messages import option, tr
from ...options.combinations import is_classical, seeks_outliers
from ...options.table import FitOptions
from ...runtime.run import Run
from ..auto.ladder import variances_of, with_variances
from . import notices
from .bounds import evident_bounds
from .choice import Choice, choose, shape_of
from .directions import look_circular
from .measurements import Measurements
from .outliers import are_confirmed, find_suspects, match_far_side
from .pilot import Pilots
from .plausible import with_stand_ins
from .propagation import Propagation
from .stretches import wild_stretches
from .surroundings import Surroundings
from .taken import Taken

_FEWEST_POINTS = 12  # to tell what is ordinary
_MANY_CLEARED = 0.001  # of the measurements
_LEAST_KEPT = 0.8  # of the variance
_SWEEPS = 2
_HUGE = 1e100  # a unit whose square, which a transform needs, may overflow


class Treatment:
    """Steps 1 to 4 happen at once. `for_fitting` then goes to the method, and `finished` is 5."""

    def __init__(self, layer: StandardisedSample, options: FitOptions, run: Run) -> None:
        self._layer, self._options, self._quiet = layer, options, run.part(0, 0)
        space, trend = layer.given_space(options), layer.given_trend(options)
        self._measurements = measurements = Measurements.of(layer, space, trend)
        notices.check_limits(layer.sample, Bounds(*options.bounds or UNBOUNDED), run)
        self._pilots = Pilots(layer, measurements, options.seed, self._quiet)
        self._is_code = are_codes(measurements.values, measurements.sample.censoring)
        self._near = surroundings_of(measurements, self._is_code, self._quiet)
        self._are_directions = self._near is not None and look_circular(self._near)
        self._is_plain = is_classical(options) or self._are_directions
        self._choice: Choice | None = None
        if self._are_directions:
            notices.of_directions(layer.sample.name, run)
            self._near = None
        suspected = self._chosen(suspects_of(measurements, self._is_code, self._near, options))
        self._taken = self._judged(suspected)
        self.bounds = self._taken.bounds
        self._swept: Propagation | None = None
        if self._taken.is_awkward:
            self._swept = self._taken.propagation()
            # An outlier's stand-in has next to no weight, so the pilot need not be fitted again.
            is_alike = suspected.transform == self._taken.transform and not self._taken.sides.any()
            self._pilot_prior = self._pilots.fine.prior(suspected if is_alike else self._taken)
            _sweep(self._swept, self._pilot_prior, run)

    def for_fitting(self, by_likelihood: bool) -> StandardisedSample:
        """A variogram cannot weigh stand-ins, so it gets values that they might have had."""
        if (swept := self._swept) is None:
            return self._layer.treated(self._taken.transform)
        drawn = None if by_likelihood else swept.drawn(self._options.seed)
        return with_stand_ins(self._layer, swept, self._pilot_prior.nugget, drawn)

    def finished(self, fitted: StandardisedSample, prior: Prior, run: Run) -> StandardisedSample:
        """The sample to predict from, given the one that the prior was fitted to."""
        if (swept := self._swept) is not None:
            self._clear(swept, prior)
            _sweep(swept, prior, run)
            fitted = with_stand_ins(self._layer, swept, prior.nugget)
            if not fitted.sample.is_overview:
                notices.of_outliers(swept, swept.is_outlier & ~self._is_code, self._names, run)
        elif fitted.sample.error is not None and len(fitted) < len(fitted.sample.values):
            # Only now is it known how much noise the measurements at one place have in common.
            scaling = fitted.centre, fitted.scale
            fitted = fitted.treated(fitted.transform, NO_STAND_INS, scaling, prior.nugget)
        return fitted

    def widened(self, prior: Prior) -> Prior:
        """A bound that no value reaches would take spread from every prediction. Give it back."""
        taken = self._taken
        if taken.transform != Bounded(IDENTITY, self.bounds) or taken.sides.any() or self._is_plain:
            return prior
        transform, centre, unit = taken.scale
        whole = Distribution(np.array([centre]), np.array([unit * unit]), np.zeros(1), transform)
        kept = max((whole.moments()[1].item() / unit) ** 2, _LEAST_KEPT)
        return with_variances(prior, variances_of(prior) / kept)

    def details(self) -> dict[str, Any]:
        """For the summary, once it is finished."""
        return {
            "transform_gain": None if self._choice is None else self._choice.gain,
            "outlier_rows": self._names((self._swept or self._taken).is_outlier),
            "are_directions": self._are_directions,
        }

    def _chosen(self, is_outlier: np.ndarray, choice: Choice | None = None) -> Taken:
        """The bounds and the transform for the other values, unless its kind is chosen already."""
        options, measurements = self._options, self._measurements
        values, censoring = measurements.values[~is_outlier], measurements.censoring[~is_outlier]
        unit = centre_and_scale(values)[1]
        is_named, is_moderate = options.transform not in ("none", "auto"), 1 / _HUGE < unit < _HUGE
        is_free = options.transform == "auto" and not self._is_plain and is_moderate
        bounds = Bounds(*options.bounds or UNBOUNDED)
        if bounds != UNBOUNDED and unit and not is_moderate:
            raise InputError(
                tr("The values are too large or too small for {option}. Give them in another unit.",
                   option=option("bounds"))
            )  # fmt: skip
        # Nothing else would keep a value that is below a limit from being negative.
        has_limits = options.transform == "auto" and censoring.any()
        if options.bounds is None and is_moderate and (is_free or is_named or has_limits):
            bounds = evident_bounds(values, censoring)
        taken = Taken.of(measurements, is_outlier, bounds, self._layer.centred)
        shape = shape_of(options.transform if is_named else "none")
        if is_free and self._near is not None:
            self._choice = choice or choose(taken, self._near, self._pilots)
            shape = self._choice.shape
        return replace(taken, transform=shape(taken.shown, bounds))

    def _judged(self, taken: Taken) -> Taken:
        """With only the suspects that the pilot confirms, and with any wild stretches of track."""
        suspected, pilots = taken, self._pilots
        if self._layer.tracks is not None and seeks_outliers(self._options):
            data = taken.propagation().observations()
            is_wild = wild_stretches(data, pilots.fine.prior(taken), self._quiet)
            suspected = taken.without(taken.is_outlier | (is_wild & (taken.sides == 0)))
        if not (suspected.is_outlier & ~self._is_code).any():
            return taken
        swept = suspected.propagation()
        self._clear(swept, pilots.fine.prior(suspected))
        is_outlier = swept.is_outlier
        changed = np.flatnonzero(is_outlier != taken.is_outlier)
        if not len(changed):
            return taken
        # A cleared value may also rule out the logarithm.
        is_settled = len(changed) < _MANY_CLEARED * len(is_outlier)
        is_settled &= taken.shown.min() <= 0 or self._measurements.values[changed].min() > 0
        return self._chosen(is_outlier, self._choice if is_settled else None)

    def _clear(self, swept: Propagation, prior: Prior) -> None:
        """Restore the suspects that the prior finds possible."""
        rows = np.flatnonzero(swept.is_outlier & ~self._is_code)
        swept.sweep(prior, self._quiet, rows)
        swept.restore(rows[~are_confirmed(swept.z_scores(rows), len(swept.values))])

    def _names(self, is_chosen: np.ndarray) -> list[int]:
        layer = self._layer
        return layer.sample.row_names(np.flatnonzero(is_chosen[layer.measurement_of]))


def surroundings_of(own: Measurements, is_code: np.ndarray, run: Run) -> Surroundings | None:
    """Find the neighbours of the values that are no codes. None if those are too few."""
    rows = np.flatnonzero(~is_code)
    if len(rows) < _FEWEST_POINTS or not can_spare(own.values, is_code):
        return None
    return Surroundings(own, rows, run)


def suspects_of(
    own: Measurements, is_code: np.ndarray, near: Surroundings | None, options: FitOptions
) -> np.ndarray:
    """Flag the codes and, given their surroundings, the values that may be outliers."""
    if not seeks_outliers(options):
        return np.zeros(len(own), dtype=bool)
    is_suspect = is_code & can_spare(own.values, is_code)
    if near is not None:
        rows = np.flatnonzero(find_suspects(near))
        rows = rows[~match_far_side(near, rows, own.sample)]
        is_suspect[near.rows[rows]] = True
    return is_suspect


def _sweep(swept: Propagation, prior: Prior, run: Run) -> None:
    count = _SWEEPS if swept.sides.any() else 1
    for turn in range(count):
        swept.sweep(prior, run.part(turn / count, (turn + 1) / count))
