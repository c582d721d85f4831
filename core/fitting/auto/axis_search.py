"""How far a step along the third axis counts against one on the ground, at short and long scales.

Two numbers say it. The *rate* is that of the space, and so of the tapered terms. The *tilt* is how
much the logarithm of the rate grows from each level to the next. At 0 a scale twice as wide lasts
twice as long, and at log 2 all scales last equally long. The ground's stretch is fitted with them.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from ...covariance.kernel_table import KernelTable
from ...covariance.matrices import RELATIVE_JITTER, Covariance
from ...covariance.prior import Prior
from ...geometry.stacked import Stacked
from ...geometry.view import View
from ...runtime import packed
from ...runtime.lazy import lazy
from ...runtime.products import product
from ...runtime.run import Run
from ...runtime.team import Dealt
from .ladder import variances_of, with_variances
from .likelihood import Likelihood, PatchData
from .newton import Evaluation, summed
from .stacked_ladder import shortest_range
from .variances import CompositeLikelihood

# The standard deviations of their priors: the rate's logarithm, the tilt, and a stretch.
_RATE_SPREAD, _TILT_SPREAD, _STRETCH_SPREAD = 1.0, 0.3, 0.35
_STEP = 0.01  # as in `stretched_scales.py`


@dataclass(frozen=True)
class AxisFit:
    """The prior lies in a space with the new rate and stretch."""

    prior: Prior
    tilt: float
    change: float  # in the logarithm of the rate


def fit_axis(
    prior: Prior, tilt: float, composite: CompositeLikelihood, run: Run, *, stretch: bool
) -> AxisFit:
    """Start from the composite's own fit. A stretch must earn its place, as on the plane."""
    patches = composite.evened(prior)
    dealt, freedom = Dealt(patches, run), sum(patch.freedom for patch in patches)
    shortest = shortest_range(composite.observations.points[:, -1])
    expected, count = composite.expectations(prior), len(variances_of(prior))

    def evaluate(variances: np.ndarray, others: np.ndarray) -> Evaluation:
        return summed(dealt.map(_AtAxis(prior, variances, others, shortest)))

    free = prior.space.stretch_parameters * stretch
    start = np.append([0, tilt / _TILT_SPREAD], np.zeros(free))
    found = expected.maximise(prior, evaluate, 0.1 + 1e-4 * freedom, start)
    logarithms, others = np.split(found.parameters, [count])
    fitted = with_variances(prior, expected.variances_at(logarithms))
    spread = np.linalg.inv(found.information)[count + 2 :, count + 2 :]
    if free and others[2:] @ np.linalg.solve(spread, others[2:]) < free * np.log(freedom):
        others = others[:2]
    return _AtAxis(fitted, variances_of(fitted), others, shortest).result()


def tilted(prior: Prior, tilt: float, shortest: float) -> Prior:
    """With the third axis's weight growing from level to level, as far as `shortest` allows."""
    levels = list(prior.levels)
    for index, level in enumerate(levels):
        if level.is_joint:
            weight = min(np.exp(tilt * (index + 1)), level.range / (shortest or 1e-300))
            levels[index] = replace(level, weights=(1.0, float(weight)))
    return replace(prior, levels=tuple(levels))


@dataclass(eq=False)
class _AtAxis:
    """A patch's likelihood, with derivatives in the variances and then in the `others`.

    Those are the change of the rate, the tilt, and any change of the stretch, over their spreads.
    """

    prior: Prior
    variances: np.ndarray
    others: np.ndarray
    shortest: float  # see `shortest_range`

    def result(self) -> AxisFit:
        space, factor = cast(Stacked, self.prior.space), float(np.exp(self._change))
        space = replace(space.stretched(self._stretch.tolist()), rate=space.rate * factor)
        levels = tuple(
            replace(level, spacing=level.spacing * factor) if level.ignores_ground else level
            for level in self.prior.levels
        )
        tilt = float(_TILT_SPREAD * self.others[1])
        prior = replace(self.prior, space=space, levels=levels)
        return AxisFit(tilted(prior, tilt, self.shortest * factor), tilt, self._change)

    def __call__(self, patch: PatchData) -> Evaluation:
        data, count = patch.whole, len(self.variances)
        ground, *moved = (self._on_ground(view, data.points) for view in self._views)
        third = packed.pack(np.subtract.outer(data.points[:, -1], data.points[:, -1]) ** 2)
        changes = np.zeros((count + len(self.others), len(third)))
        changes[0, packed.diagonal(len(data))] = 1 / data.repeats
        by_rate, by_tilt, by_ground = changes[count], changes[count + 1], np.zeros(len(third))
        for number, (table, weights, rates, loadings) in enumerate(self._scales, 1):
            upright = weights[1] ** 2 * third
            squared = upright + weights[0] * ground
            changes[number] = table(squared)
            if loadings:
                changes[number] *= packed.outer(patch.design @ loadings)
            if rates.any() or (moved and weights[0]):
                slope = table(squared * np.exp(_STEP)) - changes[number]  # by squared distance
                slope *= self.variances[number] / _STEP / (squared + 1e-300)
                by_ground += slope
                slope *= upright
                by_rate += 2 * rates[0] * slope
                by_tilt += 2 * rates[1] * slope
        for change, each in zip(changes[count + 2 :], moved):
            change[:] = by_ground * (each - ground) * (_STRETCH_SPREAD / _STEP)
        for change, level in zip(changes[1 + len(self._scales) :], self._unit.tracks):
            change[:] = level.packed_among(data.tracks, np.ones(len(data)))
        matrix = product(self.variances, changes[:count])
        jitter = RELATIVE_JITTER * self.variances[1:].sum()
        matrix[packed.diagonal(len(data))] += data.error_variance + jitter
        likelihood = Likelihood.of(packed.lower_triangle(matrix), patch)
        return likelihood.value, *likelihood.derivatives(changes)

    @property
    def _change(self) -> float:
        """No higher than leaves the finest level the shortest range that it needs."""
        highest = np.log(self.prior.levels[0].range / (self.shortest or 1e-300))
        return float(min(_RATE_SPREAD * self.others[0], highest))

    @property
    def _stretch(self) -> np.ndarray:
        stretch = np.array(self.prior.space.stretch)
        stretch[: len(self.others) - 2] += _STRETCH_SPREAD * self.others[2:]
        return stretch

    @lazy
    def _views(self) -> list[View]:
        """At the stretch, and then a small step along each of its parameters that is fitted."""
        steps = _STEP * np.eye(len(self.others) - 1, 2, -1)
        return [View(self.prior.space, tuple(self._stretch + step)) for step in steps]

    @staticmethod
    def _on_ground(view: View, points: np.ndarray) -> np.ndarray:
        ground = view.from_base(points)[:, :-1]
        return packed.pack(view.space.squared_distances(ground, ground))

    @lazy
    def _unit(self) -> Prior:
        return with_variances(self.prior, np.ones(len(self.variances)))

    @lazy
    def _scales(self) -> list[tuple[KernelTable, np.ndarray, np.ndarray, tuple[float, ...]]]:
        """Each one's table and weights, the rates of the third's logarithm, and its loadings."""
        unit, factor = self._unit, np.exp(self._change)
        is_free = self._change == _RATE_SPREAD * self.others[0]
        covariance, rates = Covariance(unit), np.array([_RATE_SPREAD * is_free, 0])
        scales: list = [(covariance.table((v,)), np.r_[1, factor], rates, ()) for v in unit.terms]
        tilt, each = _TILT_SPREAD * self.others[1], np.eye(len(unit.levels), dtype=bool)
        for index, level in enumerate(tilted(unit, tilt, self.shortest * factor).levels):
            weights, own = np.array(level.weights), np.zeros(2)
            if level.is_joint:
                if np.isclose(weights[1], np.exp(tilt * (index + 1))):
                    own = rates + [0, _TILT_SPREAD * (index + 1)]
                weights[1] *= factor
            scales.append((covariance.table((), each[index]), weights, own, level.loadings))
        return scales
