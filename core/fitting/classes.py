"""The fit of a field of classes: one covariance for all their indicators, and a calibration."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import scipy  # which loads `optimize` only when it is used
from scipy.special import log_softmax

from ..covariance.model import CovarianceModel
from ..covariance.sparse_part import SparsePart
from ..data.classes import Calibration, indicators
from ..data.standardised import StandardisedSample
from ..geometry.boxes import compact_groups
from ..geometry.third_axis import place_numbers
from ..kriging.fitted_model import FittedModel
from ..options.table import FitOptions
from ..runtime.run import Run
from ..solver.dense_kriging import DenseKriging
from . import constants
from .auto.data import FitData
from .steps import fit_indicators

_RESCALING = np.array([1.0, 0.0, 0.0])


def fit_classes(layer: StandardisedSample, options: FitOptions, run: Run) -> FittedModel:
    """Return the model of a sample whose values number its classes."""
    count = len(layer.sample.classes)
    data = replace(FitData.of(layer, options, run.part(0, 0)), contrasts=_contrasts(layer, count))
    data, fit = fit_indicators(data, run.part(0, 0.9))
    shares = (np.bincount(layer.values.astype(int), minlength=count) + 1 / count) / (len(layer) + 1)
    calibration = _calibrated(shares, *_held_out(fit.covariance, data, count))
    return FittedModel(
        layer.sample, options, layer, fit.covariance, fit.trend, fit.details,
        calibration=calibration,
    )  # fmt: skip


def _contrasts(layer: StandardisedSample, count: int) -> np.ndarray:
    """Return the indicators' first principal components, as a score for each class in each row.

    They are uncorrelated and have a variance of 1, so the likelihood takes them as replicates.
    """
    shares = np.bincount(layer.values.astype(int), minlength=count) / len(layer)
    variances, axes = np.linalg.eigh(np.diag(shares) - np.outer(shares, shares))
    variances, axes = variances[::-1], axes.T[::-1]
    before = np.cumsum(variances) - variances
    used = slice(np.count_nonzero(before < constants.CLASS_VARIANCE * variances.sum()))
    scores = (axes - (axes @ shares)[:, None])[used] / np.sqrt(variances[used, None])
    return scores[: constants.MOST_CONTRASTS]


def _held_out(model: CovarianceModel, data: FitData, count: int) -> tuple[np.ndarray, np.ndarray]:
    """Return rows as from `Indicators` for points that are kriged from others, and their classes.

    Each place is left out alone, and then with its neighbours, as a cell in a gap would be.
    """
    rows = data.observations(model.space)
    covariance = SparsePart(model)
    found = []
    for patch in data.tiers.patches(1.0):
        data.run.check()
        part = rows.take(patch.rows)
        kriging = DenseKriging.of(covariance.whole(part), part.design, part.values)
        known = indicators(part.values, count)
        pulls = known @ kriging.precision
        ground = part.points[:, :-1] if model.space.is_solid else part.points
        places = place_numbers(ground)
        groups = [np.flatnonzero(places == each) for each in np.unique(places)]
        size = min(constants.CALIBRATION_BLOCK, max(len(groups) // 10, 1))
        blocks = compact_groups(ground[[each[0] for each in groups]], size)
        for held in groups + [np.flatnonzero(np.isin(places, each)) for each in blocks]:
            held = held if len(held) < len(part) else held[:1]  # as in a single hole
            spread = np.linalg.pinv(kriging.precision[np.ix_(held, held)], hermitian=True)
            kriged = known[:, held] - pulls[:, held] @ spread
            found.append(np.vstack([kriged, spread.diagonal(), 0 * held, part.values[held]]))
    table = np.hstack(found)
    return table[:-1], table[-1].astype(int)


def _calibrated(shares: np.ndarray, rows: np.ndarray, numbers: np.ndarray) -> Calibration:
    """Return the calibration under which those classes are likeliest, given its prior."""
    terms = Calibration(shares, _RESCALING).terms(rows)
    own = terms[:, numbers, np.arange(len(numbers))].sum(axis=1)

    def loss(weights: np.ndarray) -> tuple[float, np.ndarray]:
        logarithms = log_softmax(np.einsum("i,ijk->jk", weights, terms), axis=0)
        departure = (weights - _RESCALING) / constants.CALIBRATION_SD
        # Each point was held out twice.
        value = departure @ departure - logarithms[numbers, np.arange(len(numbers))].sum()
        expected = np.einsum("ijk,jk->i", terms, np.exp(logarithms))
        return value, 2 * departure / constants.CALIBRATION_SD + expected - own

    # A higher indicator must never make its class less likely.
    limits = [(0, None), (0, None), (None, None)]
    return Calibration(shares, scipy.optimize.minimize(loss, _RESCALING, jac=True, bounds=limits).x)
