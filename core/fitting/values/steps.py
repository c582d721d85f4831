"""The steps that settle how the values are preprocessed, before the covariance is fitted and after.

1. Codes for no data are set aside, and a first look finds suspects.
2. Without those, the bounds and the transform are chosen.
3. A pilot covariance confirms or clears each suspect. If it clears many, step 2 is repeated.
4. Outliers, censored values and ties at a bound get their pseudo-observations.
5. After the fit, the real covariance has the last word on both.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...covariance.model import CovarianceModel
from ...data.codes import are_codes, can_spare
from ...data.distribution import Distribution
from ...data.observations import NO_PSEUDO_OBSERVATIONS
from ...data.prediction import Units
from ...data.sample import Sample
from ...data.standardised import StandardisedSample, centre_and_scale
from ...data.transform import IDENTITY, UNBOUNDED, Bounded, Bounds
from ...data.trend import Trend
from ...errors import InputError
from ...kriging.fitted_model import FittedModel
from ...messages import option, tr
from ...options.combinations import is_classical, seeks_outliers
from ...options.table import FitOptions
from ...runtime.run import Run
from .. import constants
from ..abilities.tracks import wild_stretches
from ..auto.data import FitData
from . import notices
from .censoring import evident_bounds, sides_of
from .outliers import Surroundings, are_confirmed, find_suspects, look_circular, match_far_side
from .pilot import Pilots
from .preprocessing import Preprocessing, with_pseudo_observations
from .propagation import Measurements, Propagation, Scale
from .transforms import Choice, choose, shape_of

_HUGE = 1e100  # a unit whose square, which a transform needs, may overflow


@dataclass(frozen=True, eq=False)
class _FirstLook:
    """What the values show without any model."""

    layer: StandardisedSample
    options: FitOptions
    measurements: Measurements
    is_code: np.ndarray
    near: Surroundings | None  # None if the values are too few, or are directions
    are_directions: bool

    @classmethod
    def at(
        cls,
        layer: StandardisedSample,
        measurements: Measurements,
        options: FitOptions,
        run: Run,
        are_directions: bool | None = None,
    ) -> _FirstLook:
        is_code = are_codes(measurements.values, measurements.sample.censoring)
        rows = np.flatnonzero(~is_code)
        near = None
        if len(rows) >= constants.FEWEST_TO_JUDGE and can_spare(measurements.values, is_code):
            near = Surroundings(measurements, rows, run)
        if are_directions is None:
            are_directions = near is not None and look_circular(near)
        near = None if are_directions else near
        return cls(layer, options, measurements, is_code, near, are_directions)

    def suspects(self) -> np.ndarray:
        """Flag the codes, and the values that may be outliers."""
        if not seeks_outliers(self.options):
            return np.zeros(len(self.measurements), dtype=bool)
        is_suspect = self.is_code & can_spare(self.measurements.values, self.is_code)
        if self.near is not None:
            rows = np.flatnonzero(find_suspects(self.near))
            rows = rows[~match_far_side(self.near, rows, self.measurements.sample)]
            is_suspect[self.near.rows[rows]] = True
        return is_suspect

    def clear(self, swept: Propagation, model: CovarianceModel, count: int, run: Run) -> None:
        """Restore the suspects that the model finds possible among `count` values."""
        rows = np.flatnonzero(swept.is_outlier & ~self.is_code)
        swept.sweep(model, run, rows)
        swept.restore(rows[~are_confirmed(swept.z_scores(rows), count)])

    def row_names(self, is_chosen: np.ndarray) -> list[int]:
        """Return the user's rows, from a flag for each measurement."""
        return self.layer.sample.row_names(np.flatnonzero(is_chosen[self.layer.measurement_of]))


@dataclass(frozen=True, eq=False)
class PreparedValues:
    """The outcome of steps 1 to 4."""

    look: _FirstLook
    preprocessing: Preprocessing
    choice: Choice | None  # if the transform was ours to choose
    swept: Propagation | None = None  # if any measurement needs a pseudo-observation
    nugget: float = 0.0  # the pilot's, which weighs those against others at the same place

    def for_fitting(self, by_likelihood: bool) -> StandardisedSample:
        """Return the sample to fit to.

        A variogram cannot weigh pseudo-observations, so it gets values that they might have had.
        """
        if self.swept is None:
            return self.look.layer.treated(self.preprocessing.transform)
        drawn = None if by_likelihood else self.swept.drawn(self.look.options.seed)
        return with_pseudo_observations(self.look.layer, self.swept, self.nugget, drawn)

    def widened(self, model: CovarianceModel) -> CovarianceModel:
        """Return the covariance model, scaled up for the spread lost to an unreached bound."""
        found = self.preprocessing
        is_plain = is_classical(self.look.options) or self.look.are_directions
        if found.transform != Bounded(IDENTITY, found.bounds) or found.sides.any() or is_plain:
            return model
        transform, centre, unit = found.scale
        whole = Distribution(np.array([centre]), np.array([unit * unit]), np.zeros(1), transform)
        kept = max((whole.moments()[1].item() / unit) ** 2, constants.LEAST_UNBOUNDED)
        return model.with_variances(model.variances / kept)

    def finished(
        self, fitted: StandardisedSample, model: CovarianceModel, run: Run
    ) -> StandardisedSample:
        """Take step 5, and return the sample to predict from, given the one that was fitted."""
        look = self.look
        if (swept := self.swept) is not None:
            look.clear(swept, model, len(swept.values), run.part(0, 0))
            _sweep(swept, model, run)
            if not fitted.sample.is_overview:
                notices.of_outliers(swept, swept.is_outlier & ~look.is_code, look.row_names, run)
            return with_pseudo_observations(look.layer, swept, model.nugget)
        if fitted.sample.error is not None and len(fitted) < len(fitted.sample.values):
            # Only now is it known how much noise the measurements at one place have in common.
            scaling = fitted.centre, fitted.scale
            return fitted.treated(fitted.transform, NO_PSEUDO_OBSERVATIONS, scaling, model.nugget)
        return fitted

    def details(self) -> dict[str, Any]:
        """Return the notes for the summary, once it is finished."""
        return {
            "transform_gain": None if self.choice is None else self.choice.gain,
            "outlier_rows": self.look.row_names((self.swept or self.preprocessing).is_outlier),
            "are_directions": self.look.are_directions,
        }


def prepare_values(layer: StandardisedSample, options: FitOptions, run: Run) -> PreparedValues:
    """Return the values prepared for the fit, by steps 1 to 4 above."""
    data = FitData.of(layer, replace(options, nugget=None), run.part(0, 0))
    measurements = Measurements.of(layer, data.space, data.trend)
    notices.check_limits(layer.sample, Bounds(*options.bounds or UNBOUNDED), run)
    pilots = Pilots(data, measurements)
    look = _FirstLook.at(layer, measurements, options, data.run)
    if look.are_directions:
        notices.of_directions(layer.sample.name, run)
    suspected = _choose_scale(look, look.suspects(), pilots)
    prepared = _confirm_outliers(suspected, pilots, data.run)
    before = suspected.preprocessing
    now = prepared.preprocessing
    if not now.is_awkward:
        return prepared
    # An outlier's pseudo-observation has next to no weight, so the pilot need not be fitted again.
    is_alike = before.transform == now.transform and not now.sides.any()
    pilot = pilots.fine.covariance(before if is_alike else now)
    swept = now.propagation()
    _sweep(swept, pilot, run)
    return replace(prepared, swept=swept, nugget=pilot.nugget)


def _choose_scale(
    look: _FirstLook, is_outlier: np.ndarray, pilots: Pilots, choice: Choice | None = None
) -> PreparedValues:
    """Return the values with bounds and a transform fitted to those that are not outliers.

    The kind of transform may be chosen already.
    """
    options = look.options
    values = look.measurements.values[~is_outlier]
    censoring = look.measurements.censoring[~is_outlier]
    unit = centre_and_scale(values)[1]
    is_moderate = 1 / _HUGE < unit < _HUGE
    is_named = options.transform not in ("none", "auto")
    is_plain = is_classical(options) or look.are_directions
    is_free = options.transform == "auto" and not is_plain and is_moderate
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
    plain = Preprocessing.of(look.measurements, is_outlier, bounds, look.layer.centred)
    shape = shape_of(options.transform if is_named else "none")
    if is_free and look.near is not None:
        choice = choice or choose(plain, look.near, pilots)
        shape = choice.shape
    return PreparedValues(look, replace(plain, transform=shape(plain.shown, bounds)), choice)


def _confirm_outliers(prepared: PreparedValues, pilots: Pilots, run: Run) -> PreparedValues:
    """Return the values with the outliers that the pilot confirms, and any wild parts of tracks."""
    look = prepared.look
    suspected = first = prepared.preprocessing
    if look.layer.tracks is not None and seeks_outliers(look.options):
        data = first.propagation().observations()
        is_wild = wild_stretches(data, pilots.fine.covariance(first), run)
        suspected = first.without(first.is_outlier | (is_wild & (first.sides == 0)))
    if not (suspected.is_outlier & ~look.is_code).any():
        return prepared
    swept = suspected.propagation()
    look.clear(swept, pilots.fine.covariance(suspected), len(swept.values), run)
    if not len(changed := np.flatnonzero(swept.is_outlier != first.is_outlier)):
        return prepared
    # A cleared value may also rule out the logarithm.
    is_settled = len(changed) < constants.MANY_CLEARED * len(swept.values)
    is_settled &= first.shown.min() <= 0 or look.measurements.values[changed].min() > 0
    return _choose_scale(look, swept.is_outlier, pilots, prepared.choice if is_settled else None)


def _sweep(swept: Propagation, model: CovarianceModel, run: Run) -> None:
    count = constants.CENSORING_SWEEPS if swept.sides.any() else 1
    for turn in range(count):
        swept.sweep(model, run.part(turn / count, (turn + 1) / count))


@dataclass(frozen=True, eq=False)
class FittedParameters:
    """A fitted model without its points. `count` is of all the points that it is to apply to."""

    options: FitOptions
    units: Units
    bounds: Bounds
    covariance: CovarianceModel
    trend: Trend
    count: int
    are_directions: bool  # whose jumps across north are no outliers

    @classmethod
    def of(cls, model: FittedModel, count: int) -> FittedParameters:
        """Return the model's own."""
        fitted = model.standardised.units, model.bounds, model.covariance, model.trend
        return cls(model.options, *fitted, count, model.details["are_directions"])

    def applied_to(self, sample: Sample, run: Run) -> FittedModel:
        """Return the model of other points, which are preprocessed as its own were."""
        model = self.covariance
        layer = StandardisedSample(sample, centred=self.options.trend != "none")
        measurements = Measurements.of(layer, model.space, self.trend)
        look = _FirstLook.at(layer, measurements, self.options, run, self.are_directions)
        is_outlier = look.suspects()
        sides = sides_of(measurements.values, measurements.censoring, self.bounds) * ~is_outlier
        scale = Scale(self.units.transform, self.units.centre, self.units.scale or 1.0)
        swept = Propagation(measurements, scale, sides, is_outlier)
        if layer.tracks is not None and seeks_outliers(self.options):
            is_wild = wild_stretches(swept.observations(), model, run) & (sides == 0)
            swept = Propagation(measurements, scale, sides, is_outlier | is_wild)
        # As in a fit, there is a round without the local fields and one with them.
        for each in (model.without_local_fields(), model):
            look.clear(swept, each, self.count, run)
            _sweep(swept, each, run)
        layer = with_pseudo_observations(layer, swept, model.nugget)
        return FittedModel(sample, self.options, layer, model, self.trend, bounds=self.bounds)
