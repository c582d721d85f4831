"""How much better the main variable is predicted with the secondary ones than without."""

from __future__ import annotations

import numpy as np

from ...covariance.joint import covariance_for
from ...covariance.prior import Prior
from ...data.observations import Observations
from ...runtime.run import Run
from ...solver.fitted_model import FittedModel
from ..auto.likelihood import Likelihood, PatchData
from .chain import Chain

_TESTED = 1500  # locations that are enough


def validation_gain(chain: Chain, alone: FittedModel, run: Run) -> float:
    """The share by which the RMSE falls, on the transformed scale, as each value is left out.

    The secondary values all stay, also one that was measured at the same place.
    """
    model, squares, tested = chain.model, np.zeros(2), 0
    is_exact = np.ones(len(alone.observations), dtype=bool)
    is_exact[alone.standardised.row_of[alone.standardised.stand_ins.rows]] = False
    for patch, given in chain.near.patches(0, list(range(1, 1 + len(model.secondary)))):
        run.check()
        rows = patch.rows
        together = _errors(model.prior, model.all_observations.take(np.append(rows, given)))
        errors = np.array(
            [together[: len(rows)], _errors(alone.prior, alone.observations.take(rows))]
        )
        counts = is_exact[rows] & (np.arange(len(rows)) >= patch.given) & np.isfinite(errors).all(0)
        squares += np.sum(errors[:, counts] ** 2, axis=1)
        if (tested := tested + counts.sum()) > _TESTED:
            break
    return float(1 - np.sqrt(squares[0] / squares[1])) if squares[1] else 0.0


def _errors(prior: Prior, data: Observations) -> np.ndarray:
    """NaN for a row that alone determines a part of the trend."""
    found = Likelihood.of(covariance_for(prior).whole(data), PatchData.of(data))
    precisions = found.lower.diagonal()
    return found.weights / np.where(precisions > 1e-9 * precisions.max(), precisions, np.nan)
