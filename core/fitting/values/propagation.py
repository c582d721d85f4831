"""Expectation propagation: each awkward measurement gets a stand-in, in the light of the others.

Kriging from all the other measurements gives a Gaussian for it. Its limit, if it is censored, cuts
that Gaussian, and the stand-in is the ordinary measurement that would leave the same mean and
variance. An outlier's stand-in says nothing. Stand-ins depend on each other, so this is repeated.

A large layer is taken in groups. Each is kriged densely, with its neighbours and with a few
anchors from all over the layer, which hold the trend and the longest scales.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...covariance.matrices import Covariance
from ...covariance.prior import Prior
from ...data.distribution import Distribution
from ...data.observations import Observations
from ...data.transform import Bounded, Transform
from ...geometry.boxes import compact_groups, halves
from ...runtime import dense
from ...runtime.executor import threaded, with_progress
from ...runtime.products import gram
from ...runtime.run import Run
from .censoring import WIDEST, beyond, stand_in
from .measurements import Measurements

_WHOLE_POINTS = 500  # up to here, one group
_GROUP, _NEIGHBOURS, _ANCHORS, _LARGEST_GROUP = 160, 20, 40, 340
_STEPS, _DAMPING = 3, 0.7  # for each group, while its neighbours stand still
_TREND_VARIANCE = 100.0  # all but flat, yet a class that is censored throughout stays finite


class Scale(NamedTuple):
    """From the data's units to standardised ones."""

    transform: Transform
    centre: float
    unit: float


class _Group(NamedTuple):
    rows: np.ndarray  # its own, and then those that they are kriged from
    own: int


class Propagation:
    """`values` and `errors` are standardised: the measurements' own, or else their stand-ins.

    After a sweep, `mean` and `variance` describe its rows as the other measurements predict them.
    """

    def __init__(
        self, measurements: Measurements, scale: Scale, sides: np.ndarray, is_outlier: np.ndarray
    ) -> None:
        self.measurements, self.scale, self.sides = measurements, scale, sides
        self.is_outlier, (transform, centre, unit) = is_outlier.copy(), scale
        values, error, count = measurements.values, measurements.sample.error, len(measurements)
        with np.errstate(over="ignore"):  # an outlier may be anything
            self.measured = np.clip((transform.forward(values) - centre) / unit, -1e100, 1e100)
        if isinstance(transform, Bounded):  # or it would pass for a value on the bound
            low, high = transform.bounds
            self.measured[is_outlier & ((values < low) | (values > high))] = 1e100
        self._known = np.zeros(count)
        if error is not None:
            self._known = (transform.error(values, error) / unit) ** 2
        self.mean, self.variance = np.zeros(count), np.ones(count)
        self.values, self.errors = self.measured.copy(), np.zeros(count)
        rows = self.awkward
        self.values[rows], self.errors[rows] = self._stand_ins(
            rows, self.mean[rows], self.variance[rows]
        )

    @property
    def awkward(self) -> np.ndarray:
        """The rows that have stand-ins."""
        return np.flatnonzero(self.is_outlier | (self.sides != 0))

    def observations(self) -> Observations:
        """The measurements, with their present stand-ins."""
        return self.measurements.observations(self.values.copy(), self._known + self.errors)

    def sweep(self, prior: Prior, run: Run, rows: np.ndarray | None = None) -> None:
        """Predict these rows, by default the awkward ones, and improve their stand-ins."""
        rows = self.awkward if rows is None else rows
        if not len(rows):
            return
        data, covariance = self.observations(), Covariance(prior)
        if prior.space != data.space:
            points = prior.space.embed(self.measurements.sample.coordinates)
            data = replace(data, space=prior.space, points=points)
        groups, errors = list(_groups(data, rows)), self.errors.copy()
        results = threaded(
            lambda group: self._improve(covariance, data, errors, group), groups, run
        )
        for found, group in zip(with_progress(results, len(groups), run), groups):
            own = group.rows[: group.own]
            self.mean[own], self.variance[own], self.values[own], self.errors[own] = found

    def z_scores(self, rows: np.ndarray) -> np.ndarray:
        """Of the measured values at rows that were swept."""
        return (self.measured[rows] - self.mean[rows]) / np.sqrt(self.variance[rows])

    def restore(self, rows: np.ndarray) -> None:
        """Take these outliers as measured after all."""
        self.is_outlier[rows], self.values[rows], self.errors[rows] = False, self.measured[rows], 0

    def predicted(self, rows: np.ndarray) -> Distribution:
        """Of the measurements at rows that were swept, in the data's units."""
        transform, centre, unit = self.scale
        mean, variance = centre + unit * self.mean[rows], unit * unit * self.variance[rows]
        return Distribution(mean, variance, np.zeros(len(rows)), transform)

    def drawn(self, seed: int) -> np.ndarray:
        """`values`, with ones that the awkward rows may have had in place of their stand-ins."""
        rows, result = self.awkward, self.values.copy()
        levels = np.random.default_rng(seed).uniform(1e-6, 1 - 1e-6, len(rows))
        limits = np.where(self.is_outlier, np.inf, self.measured)[rows]
        sides = np.where(self.is_outlier, -1, self.sides)[rows]
        result[rows] = beyond(self.mean[rows], np.sqrt(self.variance[rows]), limits, sides, levels)
        return result

    def _improve(
        self, covariance: Covariance, data: Observations, errors: np.ndarray, group: _Group
    ) -> np.ndarray:
        """Rows of `mean`, `variance`, `values` and `errors` for the group's own measurements."""
        own, part = group.rows[: group.own], data.take(group.rows)
        given = _given_the_rest(covariance, part, group.own, errors[own])
        values, errors = part.values[: group.own].copy(), errors[own]
        moving = np.flatnonzero(self.is_outlier[own] | (self.sides[own] != 0))
        for _ in range(_STEPS if self.sides[own].any() else 1):
            mean, variance = _left_out(*given, values, errors)
            new, error = self._stand_ins(own[moving], mean[moving], variance[moving])
            # Averaged with the last as precisions, or neighbours would overshoot together.
            weights = (
                _DAMPING / error,
                ~self.is_outlier[own[moving]] * (1 - _DAMPING) / errors[moving],
            )
            values[moving] = (weights[0] * new + weights[1] * values[moving]) / sum(weights)
            errors[moving] = np.minimum(1 / sum(weights), WIDEST)
        return np.array([mean, variance, values, errors])

    def _stand_ins(
        self, rows: np.ndarray, mean: np.ndarray, variance: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        is_outlier = self.is_outlier[rows]
        limits = np.where(is_outlier, 0, self.measured[rows])
        values, errors = stand_in(mean, variance, limits, self.sides[rows])
        return np.where(is_outlier, mean, values), np.where(is_outlier, WIDEST, errors)


def _given_the_rest(
    covariance: Covariance, part: Observations, own: int, errors: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Covariance and mean of the first `own` measurements, without their stand-ins' `errors`."""
    matrix = covariance.whole(part) + _TREND_VARIANCE * part.design @ part.design.T
    matrix[np.diag_indices(own)] -= errors
    factor = dense.cholesky(matrix[own:, own:])
    links = dense.solve_lower(factor, matrix[:own, own:])
    mean = links @ dense.solve_lower(factor, part.values[own:])
    return matrix[:own, :own] - gram(links), mean


def _left_out(
    covariance: np.ndarray, mean: np.ndarray, values: np.ndarray, errors: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Mean and variance of each measurement, given the others' values with their errors."""
    root = dense.inverse_factor(dense.cholesky(covariance + np.diag(errors)))
    precisions = np.einsum("ij,ij->j", root, root)
    residuals = (root @ (values - mean)) @ root / precisions
    return values - residuals, np.maximum(1 / precisions - errors, 1e-10)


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
