"""Classes, such as soil types. Each is kriged as an indicator: 1 where it is found, or else 0."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import softmax

MOST_CLASSES = 50
_HIGHEST_CODE = 9999
_SOFTNESS = 0.01  # of the corner at which a kriged indicator is kept above 0
_LEAST_VARIANCE = 0.01


def indicators(numbers: np.ndarray, count: int) -> np.ndarray:
    """Return a row for each of `count` classes, given the number of each point's class."""
    return (numbers == np.arange(count)[:, None]).astype(float)


def codes_of(classes: Sequence[str]) -> list[int]:
    """Return what a raster holds for each class: the user's own codes, or else 1, 2, 3…"""
    if all(re.fullmatch(r"0|[1-9][0-9]*", name) and int(name) <= _HIGHEST_CODE for name in classes):
        return list(map(int, classes))
    return list(range(1, len(classes) + 1))


@dataclass(frozen=True, eq=False)
class Calibration:
    """Turns kriged indicators, which may be negative or too timid, into probabilities.

    They are a softmax of three `terms`. With weights of 1, 0 and 0 it only rescales the indicators.
    """

    shares: np.ndarray  # (classes,) among the points
    weights: np.ndarray  # (3,)

    def terms(self, rows: np.ndarray) -> np.ndarray:
        """Return shape (3, classes, m), from the rows of `Indicators`."""
        *_, variance, nugget = rows
        kriged = rows[:-2]
        shares = self.shares[:, None]
        positive = (kriged + np.hypot(kriged, _SOFTNESS)) / 2
        # Far from the data this one fades, and the shares are left.
        scores = (kriged - shares) / np.sqrt(variance + nugget + _LEAST_VARIANCE)
        return np.array([np.log(positive), scores, np.broadcast_to(np.log(shares), kriged.shape)])

    def probabilities(self, rows: np.ndarray) -> np.ndarray:
        """Return them with a row for each class, or NaN where nothing was kriged."""
        logits = np.einsum("i,ijk->jk", self.weights, self.terms(np.nan_to_num(rows)))
        return np.where(np.isfinite(rows[0]), softmax(logits, axis=0), np.nan)


@dataclass(frozen=True, eq=False)
class ClassPrediction:
    """The probability of each class at some targets, as `Model.predict` gives it for classes.

    Attributes
    ----------
    classes : tuple of str
        Their names.
    probabilities : ndarray of shape (m, classes)
        Each row adds up to 1. It is NaN where a target is unusable.

    Examples
    --------
    >>> import numpy as np, taperkrig
    >>> places = np.random.default_rng(0).uniform(0, 1000, (60, 2))
    >>> model = taperkrig.fit(places, np.where(places[:, 0] < 500, "sand", "clay"))
    >>> model.predict([[200, 500], [800, 500]]).prediction.tolist()
    ['sand', 'clay']
    """

    classes: tuple[str, ...]
    probabilities: np.ndarray

    @property
    def prediction(self) -> np.ndarray:
        """The name of the likeliest class at each target, or None where it is unusable."""
        names = np.array([*self.classes, None], dtype=object)
        return names[np.nan_to_num(self.numbers, nan=-1).astype(int)]

    @property
    def chance_wrong(self) -> np.ndarray:
        """The probability that the class at each target is another than the likeliest."""
        return 1 - self.probabilities.max(axis=1)

    @property
    def numbers(self) -> np.ndarray:
        """The place of the likeliest class among `classes`, or NaN."""
        return np.where(np.isnan(self.chance_wrong), np.nan, self.probabilities.argmax(axis=1))

    @property
    def columns(self) -> dict[str, np.ndarray]:
        """All of it as a table: `prediction`, `chance_wrong`, and `p_CLASS` for each class."""
        each = {f"p_{name}": column for name, column in zip(self.classes, self.probabilities.T)}
        return {"prediction": self.prediction, "chance_wrong": self.chance_wrong, **each}
