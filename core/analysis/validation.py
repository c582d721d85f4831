"""Cross-validation: each measurement against its prediction from others, in the data's units."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import ndtr, ndtri

from ..distribution import Distribution
from ..engine.covariance import Covariance
from ..engine.partition import compact_groups
from ..engine.posterior import Posterior
from ..errors import InputError
from ..fitting import fit_model
from ..messages import option, tr
from ..model import Model
from ..options import SCHEMES, FitOptions
from ..problem import Problem
from ..run import Run
from ..sample import Sample, Targets
from ..transform import IDENTITY

_BLOCKS_PER_FOLD = 8
_CRPS_LEVELS = (np.arange(200) + 0.5) / 200


@dataclass(frozen=True, eq=False)
class Validation:
    """Arrays have a row for each of the model's points, and NaN where none could be predicted."""

    scheme: str
    observed: np.ndarray
    prediction: np.ndarray
    sd: np.ndarray  # of a new measurement
    z_score: np.ndarray  # on the transformed scale: standard normal if the model is right
    fold: np.ndarray | None  # from 1
    scores: dict[str, Any]

    @property
    def residual(self) -> np.ndarray:
        """Observed minus predicted."""
        return self.observed - self.prediction

    def coverage(self, level: float) -> float:
        """The share of measurements inside their central interval of this probability."""
        return _coverage(self.z_score[np.isfinite(self.prediction)], level)


def check_scheme(scheme: str, folds: int, allowed: Sequence[str] = SCHEMES) -> None:
    """Refuse a scheme that cannot be used."""
    if scheme not in allowed:
        raise InputError(
            tr("{option} is {value}; it must be {wanted}.", option=option("scheme"), value=scheme,
               wanted=tr("one of {choices}", choices=", ".join(allowed)))
        )  # fmt: skip
    if not hasattr(folds, "__index__") or folds < 2:
        raise InputError(tr("{option} must be a whole number, 2 or more.", option=option("folds")))


def validate(
    model: Model, run: Run, *, scheme: str = "leave-one-out", folds: int = 5, seed: int = 0
) -> Validation:
    """Leave-one-out keeps the fitted covariance. The other schemes fit again for each fold."""
    check_scheme(scheme, folds)
    if scheme == "leave-one-out":
        return _scored(scheme, model.sample, _leave_one_out(model, run), None, run)
    return cross_validate(model.sample, model.options, scheme, folds, seed, run)


def cross_validate(
    sample: Sample, options: FitOptions, scheme: str, folds: int, seed: int, run: Run
) -> Validation:
    """Predict each fold from a model, transform included, that has not seen it."""
    fold = assign_folds(sample, scheme, folds, seed)
    rows = np.empty((5, len(fold)))
    for number in range(folds):
        held = fold == number
        part = run.part(number / folds, (number + 1) / folds)
        part = replace(part, info=Run().info, warn=Run().warn)  # each fold would repeat them
        model = fit_model(sample.take(~held), options, part.part(0, 0.7))
        rows[:, held] = _predict_held(model, sample.take(held), part.part(0.7, 1))
    return _scored(scheme, sample, rows, fold + 1, run)


def assign_folds(sample: Sample, scheme: str, folds: int, seed: int) -> np.ndarray:
    """Measurements at one location stay together. Blocks hold equal numbers of locations."""
    if not hasattr(seed, "__index__") or seed < 0:
        raise InputError(tr("{option} must be a whole number, 0 or more.", option=option("seed")))
    problem = Problem(replace(sample, covariates={}))
    count = len(problem)
    if folds > count:
        raise InputError(
            tr("{option} is {folds}, but there are only {count} locations. Lower it.",
               option=option("folds"), folds=folds, count=count)
        )  # fmt: skip
    group = np.arange(count)
    if scheme == "blocks":
        points = problem.space.embed(problem.locations.coordinates)
        size = -(-count // (_BLOCKS_PER_FOLD * folds))
        for number, members in enumerate(compact_groups(points, size)):
            group[members] = number
    return (np.random.default_rng(seed).permutation(group.max() + 1) % folds)[group][problem.row_of]


def describe_scores(scores: dict[str, Any]) -> str:
    """One line."""
    return tr(
        "RMSE {rmse:.4g}, MAE {mae:.4g}, bias {bias:.3g}, CRPS {crps:.4g}; the 95% interval holds "
        "{coverage:.1%} of {points:,} points",
        **{key: scores[key] for key in ("rmse", "mae", "bias", "crps", "coverage", "points")},
    )


def _leave_one_out(model: Model, run: Run) -> np.ndarray:
    """A location is left out with all its measurements."""
    observations, locations = model.observations, model.problem.locations
    error, variance = dict(model.measure(1, lambda _: locations, _left_out, 2, run))[0]
    nugget = Covariance(model.fit.prior).sites(observations.points).nugget
    variance -= nugget / observations.repeats + observations.error_variance
    rows = np.array([observations.values - error, np.maximum(variance, 0), nugget])
    rows[:, _determines_trend(observations.design)] = np.nan
    return _compare(model, model.sample, rows[:, model.problem.row_of])


def _determines_trend(design: np.ndarray) -> np.ndarray:
    """The only point of a class cannot be predicted from the others."""
    return np.sum(np.linalg.qr(design)[0] ** 2, axis=1) > 1 - 1e-9


def _left_out(posterior: Posterior, points: np.ndarray, design: np.ndarray, run: Run) -> np.ndarray:
    known, found = posterior.observations, posterior.leave_one_out(run)
    if np.array_equal(points, known.points):
        return found
    tree = cKDTree(np.hstack([known.points, known.design]))
    return found[:, tree.query(np.hstack([points, design]))[1]]


def _predict_held(model: Model, held: Sample, run: Run) -> np.ndarray:
    targets = Targets(held.coordinates, held.covariates)
    rows = dict(model.measure(1, lambda _: targets, Posterior.predict, 3, run))[0]
    return _compare(model, held, rows)


def _compare(model: Model, held: Sample, rows: np.ndarray) -> np.ndarray:
    """Rows of prediction, SD, z-score, CRPS, and error on the transformed scale."""
    problem, (mean, variance, nugget) = model.problem, rows
    mean, variance = problem.centre + problem.scale * mean, problem.scale**2 * (variance + nugget)
    if held.error is not None:
        variance = variance + problem.transform.error(held.values, held.error) ** 2
    measurement = Distribution(mean, variance, np.zeros(len(mean)), problem.transform)
    error = problem.transform.forward(held.values) - mean
    z_score = np.clip(error / np.maximum(np.sqrt(variance), 1e-150), -1e9, 1e9)
    crps = _crps(measurement, held.values, z_score)
    return np.array([*measurement.moments()[:2], z_score, crps, error])


def _crps(measurement: Distribution, observed: np.ndarray, z: np.ndarray) -> np.ndarray:
    """In closed form for a Gaussian; otherwise twice the mean quantile loss."""
    if measurement.transform == IDENTITY:
        density = np.exp(-z * z / 2) / np.sqrt(2 * np.pi)
        rest = np.sqrt(measurement.variance) * (2 * density - np.pi**-0.5)
        return (observed - measurement.mean) * (2 * ndtr(z) - 1) + rest
    total = np.zeros(len(observed))
    for level in _CRPS_LEVELS:
        excess = observed - measurement.quantile(level)
        total += excess * (level - (excess < 0))
    return 2 * total / len(_CRPS_LEVELS)


def _coverage(z_score: np.ndarray, level: float) -> float:
    return float(np.mean(abs(z_score) <= ndtri((1 + level) / 2)))


def _scored(
    scheme: str, sample: Sample, rows: np.ndarray, fold: np.ndarray | None, run: Run
) -> Validation:
    prediction, sd, z_score, crps, transformed = rows
    scored = np.isfinite(prediction)
    if not scored.any():
        raise InputError(tr("No point can be predicted from the others. Use fewer classes."))
    if not scored.all():
        run.warn(
            tr("{count} points are not scored: the other points say nothing of their class.",
               count=int((~scored).sum()))
        )  # fmt: skip
    error = (prediction - sample.values)[scored]
    scores = {
        "scheme": scheme,
        "folds": None if fold is None else int(fold.max()),
        "points": int(scored.sum()),
        "unscored": int((~scored).sum()),
        "rmse": float(np.sqrt(np.mean(error**2))),
        "mae": float(np.mean(abs(error))),
        "bias": float(np.mean(error)),
        "crps": float(np.mean(crps[scored])),
        "coverage": _coverage(z_score[scored], 0.95),
        "transformed_rmse": float(np.sqrt(np.mean(transformed[scored] ** 2))),
    }
    return Validation(scheme, sample.values, prediction, sd, z_score, fold, scores)
