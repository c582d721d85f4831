"""Expectation propagation: each censored value or outlier gets a pseudo-observation.

Kriging from all the other measurements gives a Gaussian for it. Its limit, if it is censored,
truncates that Gaussian, and the pseudo-observation is the ordinary measurement that would leave
the same mean and variance. An outlier's pseudo-observation has next to no weight.
Pseudo-observations depend on each other, so this is repeated.

A large layer is taken in groups. Each is kriged densely, with its neighbours and with a few
anchors from all over the layer, which hold the trend and the longest scales.
"""

from __future__ import annotations

from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...covariance.model import CovarianceModel
from ...covariance.sparse_part import SparsePart
from ...data.covariates import DOUBT
from ...data.distribution import Distribution
from ...data.observations import Observations
from ...data.sample import Sample, Targets
from ...data.standardised import StandardisedSample
from ...data.transform import Bounded, Bounds, Transform
from ...data.trend import Trend
from ...geometry.boxes import compact_groups, halves
from ...geometry.space import Space
from ...runtime.executor import threaded, with_progress
from ...runtime.run import Run
from ...solver.dense_kriging import DenseKriging
from ..auto.resolution import form_an_outline
from .censoring import WIDEST, beyond, pseudo_observation, sides_of

_WHOLE_POINTS = 500  # up to here, one group
_GROUP = 160
_NEIGHBOURS = 20
_ANCHORS = 40
_LARGEST_GROUP = 340
_STEPS = 3  # for each group, while its neighbours stand still
_DAMPING = 0.7
_TREND_VARIANCE = 100.0  # all but flat, yet a class that is censored throughout stays finite


@dataclass(frozen=True, eq=False)
class Measurements:
    """Sorted by location and without copied rows, so the input's order does not matter."""

    sample: Sample
    space: Space
    points: np.ndarray
    trend: Trend

    @classmethod
    def of(cls, layer: StandardisedSample, space: Space, trend: Trend) -> Measurements:
        """Return the layer's measurements, in the order of `layer.measured`."""
        sample = layer.sample.take(layer.measured)
        return cls(sample, space, space.embed(sample.coordinates), trend)

    def __len__(self) -> int:
        return len(self.points)

    @property
    def values(self) -> np.ndarray:
        """In the data's units. That of a censored measurement is its limit."""
        return self.sample.values

    @property
    def censoring(self) -> np.ndarray:
        """As in `Sample`."""
        given = self.sample.censoring
        return np.zeros(len(self), dtype=np.int8) if given is None else given

    @property
    def design(self) -> np.ndarray:
        """The trend's functions."""
        return self.trend.design(Targets(self.sample.coordinates, self.sample.covariates))

    def sides(self, bounds: Bounds, is_outlier: np.ndarray) -> np.ndarray:
        """Return `sides_of` the values, but 0 for outliers and for ties along an outline."""
        rows = np.flatnonzero(~is_outlier)
        censoring = self.censoring[rows]
        sides = np.zeros(len(self), dtype=np.int8)
        sides[rows] = found = sides_of(self.values[rows], censoring, bounds)
        for side in (-1, 1):
            is_tied = (found == side) & (censoring == 0)
            if is_tied.any() and form_an_outline(self.space, self.points[rows], is_tied):
                sides[rows[is_tied]] = 0
        return sides

    def take(self, rows: np.ndarray) -> Measurements:
        """Return the measurements at these rows."""
        return replace(self, sample=self.sample.take(rows), points=self.points[rows])

    def observations(self, values: np.ndarray, variances: np.ndarray) -> Observations:
        """Return observations at these points, with the given standardised values and variances."""
        once = np.ones(len(self))
        inputs = self.trend.inputs(Targets(self.sample.coordinates, self.sample.covariates))
        if inputs is not None:
            variances = variances + inputs[:, DOUBT] ** 2
        return Observations(
            self.space, self.points, values, self.design, once, variances, self.sample.tracks,
            inputs=inputs,
        )  # fmt: skip


class Scale(NamedTuple):
    """From the data's units to standardised ones."""

    transform: Transform
    centre: float
    unit: float


class _Group(NamedTuple):
    rows: np.ndarray  # its own, and then those that they are kriged from
    own: int


class Propagation:
    """`values` and `errors` are standardised: the measurements, or their pseudo-observations.

    After a sweep, `mean` and `variance` describe its rows as the other measurements predict them.
    """

    def __init__(
        self, measurements: Measurements, scale: Scale, sides: np.ndarray, is_outlier: np.ndarray
    ) -> None:
        self.measurements = measurements
        self.scale = scale
        self.sides = sides
        self.is_outlier = is_outlier.copy()
        (transform, centre, unit) = scale
        values = measurements.values
        error = measurements.sample.error
        count = len(measurements)
        with np.errstate(over="ignore"):  # an outlier may be anything
            self.measured = np.clip((transform.forward(values) - centre) / unit, -1e100, 1e100)
        if isinstance(transform, Bounded):  # or it would pass for a value on the bound
            low, high = transform.bounds
            self.measured[is_outlier & ((values < low) | (values > high))] = 1e100
        self._known = np.zeros(count)
        if error is not None:
            self._known = (transform.error(values, error) / unit) ** 2
        self.mean = np.zeros(count)
        self.variance = np.ones(count)
        self.values = self.measured.copy()
        self.errors = np.zeros(count)
        rows = self.awkward
        self.values[rows], self.errors[rows] = self._pseudo_observations(
            rows, self.mean[rows], self.variance[rows]
        )

    @property
    def awkward(self) -> np.ndarray:
        """The rows that have pseudo-observations."""
        return np.flatnonzero(self.is_outlier | (self.sides != 0))

    def observations(self) -> Observations:
        """Return the measurements as observations, with their present pseudo-observations."""
        return self.measurements.observations(self.values.copy(), self._known + self.errors)

    def sweep(self, model: CovarianceModel, run: Run, rows: np.ndarray | None = None) -> None:
        """Predict these rows, by default the awkward ones, and update the pseudo-observations."""
        rows = self.awkward if rows is None else rows
        if not len(rows):
            return
        data = self.observations().in_space(model.space)
        covariance = SparsePart(model)
        groups = list(_groups(data, rows))
        errors = self.errors.copy()
        results = threaded(
            lambda group: self._improve(covariance, data, errors, group), groups, run
        )
        for found, group in zip(with_progress(results, len(groups), run), groups):
            own = group.rows[: group.own]
            self.mean[own], self.variance[own], self.values[own], self.errors[own] = found

    def z_scores(self, rows: np.ndarray) -> np.ndarray:
        """Return the leave-one-out z-scores of the measured values, at rows that were swept."""
        return (self.measured[rows] - self.mean[rows]) / np.sqrt(self.variance[rows])

    def without(self, rows: np.ndarray) -> Propagation:
        """Return a copy in which these rows are outliers too."""
        other = copy(self)
        for name in ("is_outlier", "values", "errors", "mean", "variance"):
            setattr(other, name, getattr(self, name).copy())
        other.is_outlier[rows] = True
        other.values[rows] = 0
        other.errors[rows] = WIDEST
        return other

    def restore(self, rows: np.ndarray) -> None:
        """Take these outliers as measured after all."""
        self.is_outlier[rows] = False
        self.values[rows] = self.measured[rows]
        self.errors[rows] = 0

    def predicted(self, rows: np.ndarray) -> Distribution:
        """Return the predictive distribution in the data's units, at rows that were swept."""
        transform, centre, unit = self.scale
        mean = centre + unit * self.mean[rows]
        variance = unit * unit * self.variance[rows]
        return Distribution(mean, variance, np.zeros(len(rows)), transform)

    def drawn(self, seed: int) -> np.ndarray:
        """Return `values`, with a plausible random draw in place of each pseudo-observation."""
        rows = self.awkward
        result = self.values.copy()
        levels = np.random.default_rng(seed).uniform(1e-6, 1 - 1e-6, len(rows))
        limits = np.where(self.is_outlier, np.inf, self.measured)[rows]
        sides = np.where(self.is_outlier, -1, self.sides)[rows]
        result[rows] = beyond(self.mean[rows], np.sqrt(self.variance[rows]), limits, sides, levels)
        return result

    def _improve(
        self, covariance: SparsePart, data: Observations, errors: np.ndarray, group: _Group
    ) -> np.ndarray:
        """Return updated `mean`, `variance`, `values` and `errors` for the group's own rows."""
        own = group.rows[: group.own]
        part = data.take(group.rows)
        given = _given_the_rest(covariance, part, group.own, errors[own])
        values = part.values[: group.own].copy()
        errors = errors[own]
        moving = np.flatnonzero(self.is_outlier[own] | (self.sides[own] != 0))
        for _ in range(_STEPS if self.sides[own].any() else 1):
            mean, variance = _left_out(*given, values, errors)
            new, error = self._pseudo_observations(own[moving], mean[moving], variance[moving])
            # Averaged with the last as precisions, or neighbours would overshoot together.
            weights = (
                _DAMPING / error,
                ~self.is_outlier[own[moving]] * (1 - _DAMPING) / errors[moving],
            )
            values[moving] = (weights[0] * new + weights[1] * values[moving]) / sum(weights)
            errors[moving] = np.minimum(1 / sum(weights), WIDEST)
        return np.array([mean, variance, values, errors])

    def _pseudo_observations(
        self, rows: np.ndarray, mean: np.ndarray, variance: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        is_outlier = self.is_outlier[rows]
        limits = np.where(is_outlier, 0, self.measured[rows])
        values, errors = pseudo_observation(mean, variance, limits, self.sides[rows])
        return np.where(is_outlier, mean, values), np.where(is_outlier, WIDEST, errors)


def _given_the_rest(
    covariance: SparsePart, part: Observations, own: int, errors: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Return the covariance and mean of the first `own` rows, without their `errors`."""
    matrix = covariance.whole(part) + _TREND_VARIANCE * part.design @ part.design.T
    matrix[np.diag_indices(own)] -= errors
    missed, spread = DenseKriging.of(matrix, part.design[:, :0], part.values).left_out(
        np.arange(own)
    )
    return spread, part.values[:own] - missed


def _left_out(
    covariance: np.ndarray, mean: np.ndarray, values: np.ndarray, errors: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Return each measurement's mean and variance, given the others' values with their errors."""
    kriging = DenseKriging.of(covariance + np.diag(errors), np.empty((len(mean), 0)), values - mean)
    missed, variances = kriging.each_left_out()
    return values - missed, np.maximum(variances - errors, 1e-10)


def _groups(data: Observations, rows: np.ndarray) -> Iterator[_Group]:
    if len(data) <= _WHOLE_POINTS:
        yield _Group(np.append(rows, np.setdiff1d(np.arange(len(data)), rows)), len(rows))
        return
    index = data.space.neighbours(data.points)
    anchors = np.random.default_rng(0).choice(len(data), _ANCHORS, replace=False)
    for members in compact_groups(data.points[rows], _GROUP):
        own = rows[members]
        near = index.nearest(data.points[own], range(1, _NEIGHBOURS + 2))[1]
        waiting = [np.arange(len(own))]
        while waiting:
            some = waiting.pop()
            others = np.setdiff1d(near[some], own[some])
            if len(some) + len(others) > _LARGEST_GROUP:  # scattered rows share few neighbours
                waiting += [some[half] for half in halves(data.points[own[some]])]
            else:
                others = np.union1d(others, np.setdiff1d(anchors, own[some]))
                yield _Group(np.append(own[some], others), len(some))
