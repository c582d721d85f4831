"""Increasing maps from the data's units to a scale on which they are closer to Gaussian."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri

from ..errors import InputError
from ..messages import option, tr

# A negative power would give the back-transformed values no mean.
_POWERS = np.linspace(0, 2, 41)
_SCORES = np.linspace(-4, 4, 33)
_SKEWED = 1.5
_SMALLEST_RATIO = 1e-12  # to the geometric mean: keeps a Box-Cox result above 0


@dataclass(frozen=True)
class Transform:
    """The identity, and the interface of the others."""

    def forward(self, values: np.ndarray) -> np.ndarray:
        """From the data's units."""
        return values

    def inverse(self, scores: np.ndarray) -> np.ndarray:
        """To the data's units."""
        return scores

    def error(self, values: np.ndarray, error: np.ndarray) -> np.ndarray:
        """Standard deviations of measurements, carried over to first order."""
        return error


@dataclass(frozen=True)
class Log(Transform):
    """The natural logarithm."""

    def forward(self, values: np.ndarray) -> np.ndarray:
        return np.log(np.maximum(values, np.finfo(float).tiny))

    def inverse(self, scores: np.ndarray) -> np.ndarray:
        return np.exp(scores)

    def error(self, values: np.ndarray, error: np.ndarray) -> np.ndarray:
        return error / values


@dataclass(frozen=True)
class BoxCox(Transform):
    """((value / unit)^power - 1) / power, for a power above 0."""

    power: float
    unit: float

    def forward(self, values: np.ndarray) -> np.ndarray:
        return ((np.maximum(values, 0) / self.unit) ** self.power - 1) / self.power

    def inverse(self, scores: np.ndarray) -> np.ndarray:
        ratio = np.maximum(1 + self.power * scores, 0) ** (1 / self.power)
        return self.unit * np.maximum(ratio, _SMALLEST_RATIO)

    def error(self, values: np.ndarray, error: np.ndarray) -> np.ndarray:
        return error / self.unit * (values / self.unit) ** (self.power - 1)


@dataclass(frozen=True)
class NormalScore(Transform):
    """Linear between these knots, and constant beyond the outer two, which lie far out."""

    values: tuple[float, ...]
    scores: tuple[float, ...]

    def forward(self, values: np.ndarray) -> np.ndarray:
        # Data that stop at 0 repeat that value in the lowest knot; interp takes the later one.
        return np.interp(values, self.values, self.scores)

    def inverse(self, scores: np.ndarray) -> np.ndarray:
        return np.interp(scores, self.scores, self.values)

    def error(self, values: np.ndarray, error: np.ndarray) -> np.ndarray:
        low = np.maximum(values - error, self.values[1])
        high = np.minimum(values + error, self.values[-2])
        return error * (self.forward(high) - self.forward(low)) / np.maximum(high - low, 1e-300)


IDENTITY = Transform()


def fit_transform(kind: str, values: np.ndarray) -> Transform:
    """The transform of this kind that suits the values."""
    if kind in ("log", "box-cox") and values.min() <= 0:
        raise InputError(
            tr("The {kind} transform needs values above 0, and {count} are not. Set {option} to "
               "normal-score, which takes any values.",
               kind=kind, count=int((values <= 0).sum()), option=option("transform"))
        )  # fmt: skip
    if kind == "none" or values.min() == values.max():
        return IDENTITY
    if kind == "normal-score":
        return _normal_score(np.sort(values))
    return Log() if kind == "log" else _box_cox(values)


def skew_hint(values: np.ndarray) -> str | None:
    """Advice for values whose long tail a Gaussian model would describe badly."""
    if values.min() == values.max():
        return None
    centred = (values - values.mean()) / np.ptp(values)
    skewness = np.mean(centred**3) / np.mean(centred**2) ** 1.5
    if abs(skewness) < _SKEWED:
        return None
    return tr(
        "The values are skewed (skewness {skewness:.1f}). Setting {option} to {kind} may give a "
        "better map and better intervals.",
        skewness=skewness,
        option=option("transform"),
        kind="log" if skewness > 0 and values.min() > 0 else "normal-score",
    )


def _box_cox(values: np.ndarray) -> Transform:
    """In units of the geometric mean, the likeliest power is that of least variance."""
    unit = float(np.exp(np.log(values).mean()))
    candidates = [BoxCox(float(power), unit) if power else Log() for power in _POWERS]
    with np.errstate(over="ignore", invalid="ignore"):
        return candidates[int(np.nanargmin([each.forward(values).var() for each in candidates]))]


def _normal_score(ordered: np.ndarray) -> NormalScore:
    """Knots at evenly spaced scores. Tied values share the score of their middle rank."""
    count = len(ordered)
    picks = np.searchsorted(ndtri((np.arange(count) + 0.5) / count), _SCORES).clip(0, count - 1)
    values = np.unique(ordered[[0, *picks, -1]])
    ranks = np.searchsorted(ordered, values) + np.searchsorted(ordered, values, "right")
    scores = ndtri(ranks / (2 * count))
    inner, far = min(3, len(values) - 1), 6.0
    low = values[0] - far * (values[inner] - values[0]) / (scores[inner] - scores[0])
    high = values[-1] + far * (values[-1] - values[-1 - inner]) / (scores[-1] - scores[-1 - inner])
    if values[0] >= 0:
        low = max(low, values[0] / 100)
    return NormalScore(
        tuple(np.r_[low, values, high].tolist()),
        tuple(np.r_[scores[0] - far, scores, scores[-1] + far].tolist()),
    )
