"""How good a map of classes is: the share right, the Brier score and the confusion table."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..data.classes import ClassPrediction, codes_of, indicators
from ..kriging.fitted_model import FittedModel
from ..messages import grouped, tr
from .distance_matching import MapTests


@dataclass(frozen=True, eq=False)
class ClassValidation:
    """Each point's class against its prediction from others, as `Model.validate` gives it.

    Attributes
    ----------
    scheme : str
        How the points were held out.
    observed : ndarray of shape (n,)
        The name of each point's class.
    predicted : ClassPrediction
        Its probabilities are NaN where a point was not tested.
    fold : ndarray of shape (n,) or None
        Each point's fold, from 1. None for `leave-one-out` and `map`.
    scores : dict
        `right`, `brier`, `confusion` and others, which docs/command.md explains.

    Examples
    --------
    >>> import numpy as np, taperkrig
    >>> places = np.random.default_rng(0).uniform(0, 1000, (60, 2))
    >>> model = taperkrig.fit(places, np.where(places[:, 0] < 500, "sand", "clay"))
    >>> model.validate().scores["right"] > 0.8
    True
    """

    scheme: str
    observed: np.ndarray
    predicted: ClassPrediction
    fold: np.ndarray | None
    scores: dict[str, Any]

    @property
    def columns(self) -> dict[str, np.ndarray]:
        """All of it as a table. `right` is 1 where the likeliest class is the observed one."""
        found = self.predicted
        right = np.where(np.isnan(found.numbers), np.nan, found.prediction == self.observed)
        folds = {} if self.fold is None else {"fold": self.fold}
        return {"observed": self.observed, **found.columns, "right": right, **folds}


def class_validation(
    model: FittedModel, scheme: str, probabilities: np.ndarray, fold: np.ndarray | None = None
) -> ClassValidation:
    """Return the validation, from a row of probabilities for each class."""
    sample = model.sample
    numbers = sample.values.astype(int)
    is_scored = np.isfinite(probabilities[0])
    scores = {
        "scheme": scheme,
        "folds": None if fold is None else int(fold.max()),
        "unscored": int((~is_scored).sum()),
        **_scores(model, numbers[is_scored], probabilities[:, is_scored]),
        "classes": list(sample.classes),
    }
    count = len(sample.classes)
    pairs = count * numbers[is_scored] + probabilities[:, is_scored].argmax(axis=0)
    scores["confusion"] = np.bincount(pairs, minlength=count**2).reshape(count, count).tolist()
    observed = np.array(sample.classes, dtype=object)[numbers]
    predicted = ClassPrediction(sample.classes, probabilities.T)
    return ClassValidation(scheme, observed, predicted, fold, scores)


def class_quality(model: FittedModel, tests: MapTests, distance: float) -> dict[str, Any] | None:
    """Return the map's quality from its tests, or None if there are none."""
    is_scored = np.isfinite(tests.kriged[0])
    if not is_scored.any():
        return None
    numbers = model.sample.values[tests.rows[is_scored]].astype(int)
    found = model.probabilities(tests.kriged[:, is_scored])
    return {**_scores(model, numbers, found), "distance": distance}


def _scores(model: FittedModel, numbers: np.ndarray, probabilities: np.ndarray) -> dict[str, Any]:
    """Return the scores, beside those of a map that gives the classes' shares everywhere."""
    truth = indicators(numbers, len(probabilities))
    shares = indicators(model.sample.values, len(probabilities)).mean(axis=1)
    return {
        "points": len(numbers),
        "right": float(np.mean(probabilities.argmax(axis=0) == numbers)),
        "right_expected": float(np.mean(probabilities.max(axis=0))),
        "right_by_shares": float(np.mean(shares.argmax() == numbers)),
        "brier": float(np.mean(np.sum((probabilities - truth) ** 2, axis=0))),
        "brier_by_shares": float(np.mean(np.sum((shares[:, None] - truth) ** 2, axis=0))),
    }


def class_facts(model: FittedModel) -> list[dict[str, Any]] | None:
    """Return each class's name, its code in a raster and its count, or None for amounts."""
    if not (names := model.sample.classes):
        return None
    counts = np.bincount(model.sample.values.astype(int), minlength=len(names)).tolist()
    each = zip(names, codes_of(names), counts)
    return [{"name": name, "code": code, "points": count} for name, code, count in each]


def classes_in_words(classes: list[dict[str, Any]]) -> str:
    """Return the summary's line on the classes."""
    each = (
        f"{v['name']} ({grouped(v['points'])})"
        if str(v["code"]) == v["name"]
        else f"{v['code']} = {v['name']} ({grouped(v['points'])})"
        for v in classes
    )
    return tr("Classes, with their points: {classes}", classes=", ".join(each))


def class_scores_in_words(scores: dict[str, Any]) -> str:
    """Return two sentences on a quality, or on the scores of a validation."""
    return tr(
        "The likeliest class is right at {right:.0%} of {points:,} held-out points, where the "
        "probabilities promise {right_expected:.0%}, and the commonest class alone would give "
        "{right_by_shares:.0%}. The Brier score is {brier:.3f}, against {brier_by_shares:.3f} for "
        "the classes' shares alone.",
        **scores,
    )


def confusion_rows(scores: dict[str, Any]) -> list[list[str]]:
    """Return the confusion table as text: a header, and a row for each observed class."""
    names = scores["classes"]
    rows = [[name, *map(str, counts)] for name, counts in zip(names, scores["confusion"])]
    return [[tr("Observed \\ predicted"), *names], *rows]


def describe_class_scores(scores: dict[str, Any]) -> str:
    """Return the validation's scores and its confusion table, as lines of text."""
    rows = confusion_rows(scores)
    first, *widths = (max(map(len, column)) for column in zip(*rows))
    lines = ("  ".join([row[0].ljust(first), *map(str.rjust, row[1:], widths)]) for row in rows)
    return "\n".join([class_scores_in_words(scores), *lines])
