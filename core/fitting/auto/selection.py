"""Oriented functions for what the fitted covariance does not expect, such as a ridge or a fault.

All of it happens on an even subsample, whitened by the model's whole covariance. If the model is
right, each candidate's correlation with the whitened values is then a standard normal number.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from scipy.special import ndtri

from ...covariance.components import Loading
from ...covariance.functions import BasisFunctions
from ...covariance.model import CovarianceModel
from ...covariance.sparse_part import SparsePart
from ...data.observations import Observations
from ...errors import InputError
from ...geometry.boxes import compact_groups
from ...geometry.sampling import evenly_spread
from ...geometry.space import Space
from ...messages import tr
from ...runtime import dense
from ...runtime.products import gram, product
from ...runtime.run import Run
from ...solver.dense_kriging import DenseKriging
from .. import constants
from ..paper.dictionary import Shape, finest_shapes, functions_of
from ..paper.lasso import solve_path, unconverged_allowed
from ..paper.moments import Moments

_CANDIDATES_PER_POINT = 1.5
_ELONGATION = 4.0
_KNOTS_PER_RANGE = 4.0
_STEPS = 6
_BLOCKS = 100
_FOLDS = 5
_VARIANCES = np.geomspace(1e-2, 1e4, 61)  # in units of what the data can just detect


class _Whitened(NamedTuple):
    """Candidates and values whose noise is white."""

    candidates: np.ndarray  # (q, m)
    values: np.ndarray  # (m,)


def select_functions(
    model: CovarianceModel, observations: Observations, seed: int, run: Run
) -> tuple[CovarianceModel, dict[str, Any]]:
    """Return the model, with the lasso's functions if held-out blocks say they help, and notes."""
    fewest, most = constants.SELECTION_SIZES
    if model.space.is_solid or not fewest <= len(observations) <= most:
        return model, {"selection": {"outcome": "not tried"}}
    rows = evenly_spread(model.space, observations.points, constants.SELECTION_POINTS, seed)
    data = observations.take(rows)
    candidates = _candidates(model.space, data.points)
    kriging = DenseKriging.of(SparsePart(model).whole(data), data.design, data.values)
    values = candidates.at(model.space, data.points)
    if model.shore_reach:
        values *= Loading(shore_reach=model.shore_reach).at(model.sites_of(data))
    white = _Whitened(kriging.whiten(values), kriging.white)
    run.progress(0.3)
    penalty = float(-ndtri(constants.FALSE_FUNCTIONS / (2 * len(candidates))))
    largest = float(np.abs(white.candidates @ white.values / _norms(white)).max())
    found: dict[str, Any] = {"candidates": len(candidates), "largest": largest, "penalty": penalty}
    if largest <= penalty:  # the lasso would select nothing, and scikit-learn is slow to import
        return model, {"selection": {**found, "outcome": "nothing stands out"}}
    try:
        chosen, path = _lasso(white, penalty, run)
    except InputError:
        run.info(
            tr("An optional step, the selection of basis functions, needs scikit-learn and is "
               "skipped. It seldom changes the map.")
        )  # fmt: skip
        return model, {"selection": {**found, "outcome": "no scikit-learn"}}
    gains = _held_out_gains(white, kriging, data.points, penalty, seed, run)
    needed = max(constants.LEAST_GAIN, np.sqrt(len(gains)) * gains.std())
    if helps := len(chosen) > 0 and gains.sum() > needed:
        pooled = _pooled(white, chosen)[0] * np.eye(len(chosen))
        model = model.with_functions(candidates.take(chosen), pooled)
    found.update(selected=len(chosen), gain=float(gains.sum()))
    outcome = "kept" if helps else "did not help"
    return model, {"selection": {**found, "outcome": outcome}, "lasso_path": path}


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
    """Return the candidates' norms, with a floor so that one which no point sees is not chosen."""
    norms = np.sqrt(np.einsum("ij,ij->i", white.candidates, white.candidates))
    return np.maximum(norms, 0.05 * norms.mean() + 1e-300)


def _lasso(white: _Whitened, penalty: float, run: Run) -> tuple[np.ndarray, dict[str, Any]]:
    """Return the selection, and the path to it. The penalty is on standardised correlations."""
    unit = white.candidates / _norms(white)[:, None]
    moments = Moments(gram(unit), unit @ white.values, float(white.values @ white.values), 1)
    penalties = np.geomspace(max(np.abs(moments.scores).max(), penalty), penalty, _STEPS)
    with unconverged_allowed():
        selections = [columns for columns, _ in solve_path(moments, penalties, run)]
    counts = [len(columns) for columns in selections]
    path = {"penalties": penalties.tolist(), "counts": counts, "cv_error": None}
    return selections[-1], {**path, "chosen": [penalty]}


def _pooled(white: _Whitened, chosen: np.ndarray) -> tuple[float, np.ndarray]:
    """Return the likeliest variance that the chosen functions share, and their posterior means."""
    functions = white.candidates[chosen]
    eigenvalues, vectors = np.linalg.eigh(gram(functions))
    scores = functions @ white.values @ vectors
    variances = _VARIANCES / eigenvalues.mean()
    spreads = 1 + np.outer(variances, eigenvalues)
    best = np.argmax(np.sum(variances[:, None] * scores**2 / spreads - np.log(spreads), axis=1))
    return float(variances[best]), vectors @ (variances[best] * scores / spreads[best])


def _held_out_gains(
    white: _Whitened,
    kriging: DenseKriging,
    points: np.ndarray,
    penalty: float,
    seed: int,
    run: Run,
) -> np.ndarray:
    """Return the log-likelihood that a selection made without each block adds to its kriging.

    Leaving points out is the same as giving each a trend function of its own, whose estimated
    coefficient is then its kriging error. So one factorisation serves every fold.
    """
    blocks = compact_groups(points, max(len(points) // _BLOCKS, 5))
    order = np.random.default_rng(seed).permutation(len(blocks))
    gains = np.zeros(len(blocks))
    indicators = kriging.whiten(np.eye(len(points))).T
    for fold in range(_FOLDS):
        run.progress(0.4 + 0.6 * fold / _FOLDS)
        held = order[fold::_FOLDS]
        columns = indicators[:, np.concatenate([blocks[block] for block in held])]
        seen = dense.span(columns)
        rest = _Whitened(*(part - product(product(part, seen), seen.T) for part in white))
        chosen = _lasso(rest, penalty, run)[0]
        if len(chosen):
            explained = _pooled(rest, chosen)[1] @ white.candidates[chosen]
            errors_of = np.linalg.pinv(columns, rcond=1e-8)
            before = errors_of @ white.values
            after = errors_of @ (white.values - explained)
            gain = (before**2 - after**2) / (2 * np.sum(errors_of**2, axis=1) + 1e-300)
            sizes = [len(blocks[block]) for block in held]
            gains[held] = np.bincount(np.repeat(np.arange(len(held)), sizes), gain)
    return gains
