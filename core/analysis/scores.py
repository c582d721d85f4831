"""How far predictions are from measurements, some of which may be only limits."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy.special import ndtr, ndtri

from ..data.distribution import Distribution, Mixture, beyond_limits, crps
from ..data.prediction import Prediction, mixed
from ..data.sample import Sample
from ..data.transform import IDENTITY
from ..errors import InputError
from ..fitting.values.censoring import sides_of
from ..kriging.features import Covered
from ..kriging.fitted_model import FittedModel
from ..messages import tr

_CRPS_LEVELS = 200
HELD_OUT = {"time": "stations", "z": "holes"}  # by the kind of third axis


def check_squares(scale: float) -> None:
    """Refuse values in a unit so extreme that their variance is beyond any number."""
    if scale and not 1e-140 < scale < 1e140:
        raise InputError(
            tr("The values vary by about {scale:.0e}, which is too extreme to square. Express them "
               "in another unit.", scale=scale)
        )  # fmt: skip


def describe_scores(scores: dict[str, Any]) -> str:
    """Return the validation scores as one line of text."""
    line = tr(
        "RMSE {rmse:.4g}, MAE {mae:.4g}, bias {bias:.3g}, CRPS {crps:.4g}; the 95% interval holds "
        "{coverage:.1%} of {points:,} points",
        **{key: scores[key] for key in ("rmse", "mae", "bias", "crps", "coverage", "points")},
    )
    if scores.get("outliers"):
        line = tr(
            "{scores}. Outliers among them: {count:,}; without those the RMSE is {rmse:.4g}",
            scores=line, count=scores["outliers"], rmse=scores["rmse_without_outliers"],
        )  # fmt: skip
    whole = scores.get("held_out", "")
    return f"{line}. {held_out_in_words(whole)}" if whole in HELD_OUT.values() else line


def held_out_in_words(whole: str) -> str:
    """Return a sentence on what was held out, for a value of `HELD_OUT`."""
    if whole == "stations":
        return tr("Whole stations were held out, with all their readings.")
    return tr("Whole holes or profiles were held out, with all their samples.")


def compared(
    model: FittedModel, held: Sample, rows: np.ndarray, covered: Covered | None = None
) -> np.ndarray:
    """Return rows of prediction, SD, z-score, CRPS, and error on the transformed scale.

    `covered` is what any local features mean for the held points.
    """
    check_squares(model.standardised.scale)
    usual, z_score, error = standard_errors(model, held, rows)
    found = Prediction(*usual.moments()[:2], usual)
    other = covered.beside(found.prediction, model.limits) if covered else None
    found = mixed(found, other, model.limits)
    scores = _crps(usual, held, z_score)
    if other is not None:
        near = held.take(other.rows)
        own = Mixture(
            usual.take(other.rows), other._replace(rows=np.arange(len(other.rows))), model.limits
        )
        scores[other.rows] = crps(own, near.values, near.censoring, _CRPS_LEVELS)
        below = ndtr((near.values - other.mean) / other.sd)
        z_score[other.rows] = ndtri(
            ((1 - other.chance) * ndtr(z_score[other.rows]) + other.chance * below).clip(
                1e-15, 1 - 1e-15
            )
        )
    return np.array([found.prediction, found.sd, z_score, scores, error])


def standard_errors(
    model: FittedModel, held: Sample, rows: np.ndarray
) -> tuple[Distribution, np.ndarray, np.ndarray]:
    """Return the measurements' predictive distribution, their z-scores, and their errors.

    `rows` are those of `Posterior.predict`.
    The last two are on the transformed scale.
    """
    standardised = model.standardised
    (mean, variance, nugget) = rows
    mean = standardised.centre + standardised.scale * mean
    sd = standardised.scale * np.sqrt(variance + nugget)
    if held.error is not None:
        sd = np.hypot(sd, standardised.transform.error(held.values, held.error))
    with np.errstate(over="ignore"):  # in extreme units, whose mean and z-score are still right
        measurement = Distribution(mean, sd * sd, np.zeros(len(mean)), standardised.transform)
    sides = sides_of(held.values, held.censoring, model.bounds)
    error = beyond_limits(standardised.transform.forward(held.values) - mean, sides)
    z_score = error / np.maximum(sd, 1e-9 * abs(error) + 1e-300)
    return measurement, z_score, error


def _crps(measurement: Distribution, held: Sample, z: np.ndarray) -> np.ndarray:
    """Return each measurement's CRPS, in closed form for a Gaussian."""
    if measurement.transform != IDENTITY or held.censoring is not None:
        return crps(measurement, held.values, held.censoring, _CRPS_LEVELS)
    density = np.exp(-z * z / 2) / np.sqrt(2 * np.pi)
    rest = np.sqrt(measurement.variance) * (2 * density - np.pi**-0.5)
    return (held.values - measurement.mean) * (2 * ndtr(z) - 1) + rest


def coverage_of(z_score: np.ndarray, level: float) -> float:
    """Return the share of z-scores inside the central interval of probability `level`."""
    return float(np.mean(abs(z_score) <= ndtri((1 + level) / 2)))
