"""Oriented functions for what the fitted covariance does not expect, such as a ridge or a fault.

All of it happens on an even subsample, whitened by the prior's whole covariance. If the prior is
right, each candidate's correlation with the whitened values is then a standard normal number.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.special import ndtri

from ...covariance.functions import BasisFunctions
from ...covariance.matrices import Covariance
from ...covariance.prior import Prior
from ...data.observations import Observations
from ...errors import InputError
from ...geometry.boxes import compact_groups, diameter
from ...geometry.sampling import thinned
from ...geometry.space import Space
from ...geometry.stacked import Stacked
from ...messages import tr
from ...runtime import dense
from ...runtime.products import gram, product
from ...runtime.run import Run
from ..paper.dictionary import Shape, finest_shapes, functions_of
from ..paper.lasso import solve_path, unconverged_allowed
from ..paper.moments import Moments

_FEWEST_POINTS = 100
_MOST_POINTS = 50_000  # so many map any feature that the subsample could find
_POINTS = 1000
_POOL = 5000
_CANDIDATES_PER_POINT = 1.5
_ELONGATION = 4.0
_KNOTS_PER_RANGE = 4.0
_FALSE_ALARMS = 0.05  # the chance that a field which follows the prior gets a candidate
_STEPS = 6
_BLOCKS, _FOLDS = 100, 5
_LEAST_GAIN = 2.0  # in held-out log-likelihood
_VARIANCES = np.geomspace(1e-2, 1e4, 61)  # in units of what the data can just detect


@dataclass(frozen=True, eq=False)
class _Whitened:
    """Candidates and values whose noise is white, with some directions projected out."""

    candidates: np.ndarray  # (q, m)
    values: np.ndarray  # (m,)

    def without(self, directions: np.ndarray) -> _Whitened:
        """`directions` is (m, k), orthonormal."""
        parts = (self.candidates, self.values)
        return _Whitened(
            *(part - product(product(part, directions), directions.T) for part in parts)
        )


def select_functions(
    prior: Prior, observations: Observations, seed: int, run: Run
) -> tuple[Prior, dict[str, Any]]:
    """The prior, with the lasso's functions if held-out blocks say they help, and the details."""
    if isinstance(prior.space, Stacked):
        return prior, {"selection": {"outcome": "a third axis"}}
    if len(observations) < _FEWEST_POINTS:
        return prior, {"selection": {"outcome": "too few points"}}
    if len(observations) > _MOST_POINTS:
        return prior, {"selection": {"outcome": "too many points"}}
    data = observations.take(_even_rows(prior.space, observations.points, seed))
    candidates = _candidates(prior.space, data.points)
    factor = dense.cholesky(Covariance(prior).whole(data))
    trend = dense.span(dense.solve_lower(factor, data.design.T).T)
    parts = (candidates.at(prior.space, data.points), data.values)
    white = _Whitened(*(dense.solve_lower(factor, part) for part in parts)).without(trend)
    run.progress(0.3)

    penalty = float(-ndtri(_FALSE_ALARMS / (2 * len(candidates))))
    largest = float(np.abs(white.candidates @ white.values / _norms(white)).max())
    found: dict[str, Any] = {"candidates": len(candidates), "largest": largest, "penalty": penalty}
    if largest <= penalty:  # the lasso would select nothing, and scikit-learn is slow to import
        return prior, {"selection": {**found, "outcome": "nothing stands out"}}
    try:
        chosen, path = _lasso(white, penalty, run)
    except InputError:
        run.info(
            tr("An optional step, the selection of basis functions, needs scikit-learn and is "
               "skipped. It seldom changes the map.")
        )  # fmt: skip
        return prior, {"selection": {**found, "outcome": "no scikit-learn"}}

    gains = _held_out_gains(white, factor, trend, data.points, penalty, seed, run)
    helps = len(chosen) > 0 and gains.sum() > max(_LEAST_GAIN, np.sqrt(len(gains)) * gains.std())
    found.update(selected=len(chosen), gain=float(gains.sum()))
    if helps:
        pooled = _pooled(white, chosen)[0] * np.eye(len(chosen))
        prior = replace(prior, functions=candidates.take(chosen), function_covariance=pooled)
    outcome = "kept" if helps else "did not help"
    return prior, {"selection": {**found, "outcome": outcome}, "lasso_path": path}


def _even_rows(space: Space, points: np.ndarray, seed: int) -> np.ndarray:
    """About one row in each of `_POINTS` equal cells."""
    if len(points) <= _POINTS:
        return np.arange(len(points))
    generator = np.random.default_rng(seed)
    wide = generator.permutation(len(points))
    root = 1 / space.intrinsic_dimension
    spacing = 1.0137 * diameter(points[wide]) / _POINTS**root or 1.0
    # A small random pool alone would miss the country around a dense city.
    rows = pool = np.union1d(wide[:_POOL], wide[thinned(space, points[wide], spacing / 3, seed)])
    for _ in range(8):
        rows = pool[thinned(space, points[pool], spacing, seed)]
        if 0.9 * _POINTS <= len(rows) <= 1.1 * _POINTS:
            break
        spacing *= (len(rows) / _POINTS) ** root
    return np.sort(generator.permutation(rows)[:_POINTS])


def _candidates(space: Space, points: np.ndarray) -> BasisFunctions:
    def shapes_from(shortest: float) -> list[Shape]:
        return [
            Shape("cubic", major, minor, major / _KNOTS_PER_RANGE)
            for major in (shortest, 2 * shortest)
            for minor in (major / 2, major / _ELONGATION)[major == shortest :]
        ]

    budget = int(_CANDIDATES_PER_POINT * len(points))
    return functions_of(space, points, finest_shapes(space, points, shapes_from, budget, 0))


def _norms(white: _Whitened) -> np.ndarray:
    """With a floor, so that a candidate which no point sees cannot be chosen."""
    norms = np.sqrt(np.einsum("ij,ij->i", white.candidates, white.candidates))
    return np.maximum(norms, 0.05 * norms.mean() + 1e-300)


def _lasso(white: _Whitened, penalty: float, run: Run) -> tuple[np.ndarray, dict[str, Any]]:
    """The selection, and the path to it. The penalty is on standardised correlations."""
    unit = white.candidates / _norms(white)[:, None]
    moments = Moments(gram(unit), unit @ white.values, float(white.values @ white.values), 1)
    penalties = np.geomspace(max(np.abs(moments.scores).max(), penalty), penalty, _STEPS)
    with unconverged_allowed():
        selections = [columns for columns, _ in solve_path(moments, penalties, run)]
    counts = [len(columns) for columns in selections]
    path = {"penalties": penalties.tolist(), "counts": counts, "cv_error": None}
    return selections[-1], {**path, "chosen": [penalty]}


def _pooled(white: _Whitened, chosen: np.ndarray) -> tuple[float, np.ndarray]:
    """The most likely variance that the chosen functions share, and their posterior means."""
    functions = white.candidates[chosen]
    eigenvalues, vectors = np.linalg.eigh(gram(functions))
    scores, variances = functions @ white.values @ vectors, _VARIANCES / eigenvalues.mean()
    spreads = 1 + np.outer(variances, eigenvalues)
    best = np.argmax(np.sum(variances[:, None] * scores**2 / spreads - np.log(spreads), axis=1))
    return float(variances[best]), vectors @ (variances[best] * scores / spreads[best])


def _held_out_gains(
    white: _Whitened,
    factor: np.ndarray,
    trend: np.ndarray,
    points: np.ndarray,
    penalty: float,
    seed: int,
    run: Run,
) -> np.ndarray:
    """For each block, the log-likelihood that a selection made without it adds to its kriging.

    Leaving points out is the same as giving each a trend function of its own, whose estimated
    coefficient is then its kriging error. So one factorisation serves every fold.
    """
    blocks = compact_groups(points, max(len(points) // _BLOCKS, 5))
    order, gains = np.random.default_rng(seed).permutation(len(blocks)), np.zeros(len(blocks))
    indicators = dense.inverse_factor(factor)
    indicators -= trend @ (trend.T @ indicators)
    for fold in range(_FOLDS):
        run.progress(0.4 + 0.6 * fold / _FOLDS)
        held = order[fold::_FOLDS]
        columns = indicators[:, np.concatenate([blocks[block] for block in held])]
        rest = white.without(dense.span(columns))
        chosen = _lasso(rest, penalty, run)[0]
        if len(chosen):
            explained = _pooled(rest, chosen)[1] @ white.candidates[chosen]
            errors_of = np.linalg.pinv(columns, rcond=1e-8)
            before, after = errors_of @ white.values, errors_of @ (white.values - explained)
            gain = (before**2 - after**2) / (2 * np.sum(errors_of**2, axis=1) + 1e-300)
            sizes = [len(blocks[block]) for block in held]
            gains[held] = np.bincount(np.repeat(np.arange(len(held)), sizes), gain)
    return gains
