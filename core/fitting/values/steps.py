"""The steps that settle how the values are preprocessed, before the covariance is fitted and after.

1. Codes for no data are set aside, and a first look finds suspects.
2. Without those, the bounds and the transform are chosen.
3. A pilot covariance confirms or clears each suspect. If it clears many, step 2 is repeated.
4. Outliers, censored values and ties at a bound get their pseudo-observations.
5. After the fit, the real covariance has the last word on both, and the outliers that are left
   become local features.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...covariance.model import CovarianceModel
from ...data.codes import are_codes, can_spare, may_be_measured
from ...data.distribution import Distribution
from ...data.observations import NO_PSEUDO_OBSERVATIONS
from ...data.prediction import Units
from ...data.sample import Sample
from ...data.standardised import StandardisedSample, centre_and_scale
from ...data.transform import IDENTITY, UNBOUNDED, Bounded, Bounds
from ...data.trend import Trend
from ...errors import InputError
from ...kriging.features import Features
from ...kriging.fitted_model import FittedModel
from ...messages import option, tr
from ...options.combinations import is_classical, known_mean, seeks_outliers
from ...options.table import FitOptions
from ...runtime.lazy import lazy
from ...runtime.run import Run
from .. import constants
from ..abilities.tracks import wild_stretches
from ..auto.data import FitData
from . import notices
from .bounds import bounded_by_shore, evident_bounds
from .lone_values import features_of, sheet_members
from .outliers import Surroundings, are_confirmed, find_suspects, look_circular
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
    run: Run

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
        return cls(layer, options, measurements, is_code, near, are_directions, run.part(0, 0))

    @property
    def is_in_doubt(self) -> np.ndarray:
        """Flags for all but the sure codes."""
        return ~self.is_code | may_be_measured(self.measurements.values)

    def suspects(self) -> np.ndarray:
        """Flag the codes, and the values that may be outliers."""
        if not seeks_outliers(self.options):
            return np.zeros(len(self.measurements), dtype=bool)
        is_suspect = self.is_code & can_spare(self.measurements.values, self.is_code)
        lone, _, sheets = self._standing_out
        is_suspect[np.append(lone, sheets)] = True
        return is_suspect

    def clear(self, swept: Propagation, model: CovarianceModel, count: int, run: Run) -> None:
        """Restore the suspects that the model finds possible among `count` values."""
        rows = np.flatnonzero(swept.is_outlier & self.is_in_doubt)
        swept.sweep(model, run, rows)
        scores = swept.z_scores(rows)
        # The members of a sheet confirm each other, unless one is just what the surface expects.
        is_member = np.isin(rows, self._standing_out[2]) & (abs(scores) > constants.SHEET_SCORE)
        swept.restore(rows[~(are_confirmed(scores, count) | is_member)])

    @property
    def supported(self) -> np.ndarray:
        """The rows that stand out, but together with their neighbours."""
        return self._standing_out[1]

    def features(
        self, swept: Propagation, model: CovarianceModel, run: Run
    ) -> tuple[Features | None, np.ndarray]:
        """Return the local features, and flag the outliers that are all but surely real.

        Values that support each other are in the surface. But if the model could not have foreseen
        them, it says as little of their extent as of a lone value's.
        """
        is_real = np.zeros(len(self.measurements), dtype=bool)
        if self.options.outliers == "drop":
            return None, is_real
        rows = self.supported[swept.sides[self.supported] == 0]
        rows = rows[~swept.is_outlier[rows]]
        probe = swept.without(rows)
        probe.sweep(model.without_local_fields(), run, rows)
        rows = rows[are_confirmed(probe.z_scores(rows), len(is_real))]
        is_lone = swept.is_outlier & ~self.is_code & (abs(swept.measured) < _HUGE)
        rows = np.union1d(rows, np.flatnonzero(is_lone))
        if found := features_of(probe, rows, swept.is_outlier, model.space, run):
            is_real[rows] = found.chances.sum(axis=1) > constants.SURE_FEATURE
        return found, is_real & is_lone

    @lazy
    def _standing_out(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The lone rows, the supported ones, and those of sheets, which no covariance follows."""
        none = np.empty(0, dtype=int)
        if (near := self.near) is None or not seeks_outliers(self.options):
            return none, none, none
        lone, supported = (near.rows[v] for v in find_suspects(near, self.measurements.sample))
        if self.options.outliers == "drop":
            return lone, none, none
        rises = np.zeros(len(self.measurements))
        rises[near.rows] = near.values - near.medians
        rises[~np.isin(np.arange(len(rises)), np.append(lone, supported))] = 0
        sheets = sheet_members(self.measurements, rises, self.run)
        sheets = sheets[self.measurements.censoring[sheets] == 0]
        return lone, np.setdiff1d(supported, sheets), sheets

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
        self, fitted: StandardisedSample, model: CovarianceModel, trend: Trend, run: Run
    ) -> tuple[StandardisedSample, Features | None, dict[str, Any]]:
        """Take step 5. Return the sample to predict from, the local features, and notes.

        `fitted` is the sample that the covariance and the trend were fitted to.
        """
        look = self.look
        is_outlier = np.zeros(len(look.measurements), dtype=bool)
        if (swept := self.swept) is not None:
            swept.measurements = replace(swept.measurements, trend=trend)
            look.clear(swept, model, len(swept.values), run.part(0, 0))
            _sweep(swept, model, run)
            is_outlier = swept.is_outlier
            fitted = with_pseudo_observations(look.layer, swept, model.nugget)
        elif fitted.sample.error is not None and len(fitted) < len(fitted.sample.values):
            # Only now is it known how much noise the measurements at one place have in common.
            scaling = fitted.centre, fitted.scale
            fitted = fitted.treated(fitted.transform, NO_PSEUDO_OBSERVATIONS, scaling, model.nugget)
        features, is_real = None, is_outlier
        if swept is not None or len(look.supported):
            probe = swept or self.preprocessing.propagation()
            probe.measurements = replace(probe.measurements, trend=trend)
            features, is_real = look.features(probe, model, run.part(1, 1))
        is_outlier = is_outlier & ~is_real
        if swept is not None and not fitted.sample.is_overview:
            is_allowed_for = bool(features and features.rises.any())
            is_lone = is_outlier & ~look.is_code
            notices.of_outliers(swept, is_lone, look.row_names, is_allowed_for, run)
        details = {
            "transform_gain": None if self.choice is None else self.choice.gain,
            "outlier_rows": look.row_names(is_outlier),
            "supported_rows": look.row_names(is_real),
            "are_directions": look.are_directions,
        }
        return fitted, features, details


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
    is_plain = is_classical(options) or look.are_directions or options.shore_value is not None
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
        bounds = evident_bounds(look.measurements, is_outlier, look.is_code, look.near)
    if options.bounds is None and is_moderate and options.shore_value is not None:
        bounds = bounded_by_shore(values, options.shore_value)
    plain = Preprocessing.of(look.measurements, is_outlier, bounds, look.layer.mean)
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
    if not (suspected.is_outlier & look.is_in_doubt).any():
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
        layer = StandardisedSample(sample, mean=known_mean(self.options))
        measurements = Measurements.of(layer, model.space, self.trend)
        look = _FirstLook.at(layer, measurements, self.options, run, self.are_directions)
        is_outlier = look.suspects()
        sides = measurements.sides(self.bounds, is_outlier)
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
        return FittedModel(
            sample,
            self.options,
            layer,
            model,
            self.trend,
            bounds=self.bounds,
            features=look.features(swept, model, run)[0],
        )
