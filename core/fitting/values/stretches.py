"""Stretches of a track that the other tracks contradict, though its own points agree."""

from __future__ import annotations

import numpy as np

from ...covariance.matrices import Covariance
from ...covariance.prior import Prior
from ...data.observations import Observations
from ...geometry.boxes import compact_groups
from ...runtime.executor import threaded
from ...runtime.run import Run
from ..auto.likelihood import Likelihood, PatchData
from ..auto.patches import PATCH_POINTS

_REACH = 2.0  # from its middle, in its own lengths
_WILD = 6.0  # standard deviations
_MEDIAN_SCORE = 0.675  # of a standard normal number, without its sign
_FEWEST_TRACKS = 3  # between two, either may be the wrong one


def wild_stretches(data: Observations, prior: Prior, run: Run) -> np.ndarray:
    """Flags suspects. In each patch, the worst track is tested for an offset of its own.

    A stretch seldom ends with its patch, so the track is suspect as far again to either side.
    """
    is_wild, covariance = np.zeros(len(data), dtype=bool), Covariance(prior)
    numbers, along = np.asarray(data.tracks).T

    def tests(rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The worst track's rows, and each track's score."""
        members = numbers[rows] == np.unique(numbers[rows])[:, None]
        if len(members) < _FEWEST_TRACKS:
            return rows[:0], np.empty(0)
        patch = PatchData.of(data.take(rows))
        found = Likelihood.of(covariance.whole(patch.whole), patch)
        information = np.sum(members @ found.precision * members, axis=1)
        squares = (members @ found.weights) ** 2 / np.maximum(information, 1e-9)
        # Rough ground raises all of a patch's squares, and that is no fault of its tracks.
        roughness = max((found.misfit - squares.max()) / max(patch.freedom, 1), 1)
        return rows[members[squares.argmax()]], np.sqrt(squares / roughness)

    found = list(threaded(tests, compact_groups(data.points, PATCH_POINTS), run))
    every = np.concatenate([scores for _, scores in found])
    # A stretch can hide behind the variance that it gives the pilot's tracks, but all the other
    # scores then shrink.
    usual = np.clip(np.median(every) / _MEDIAN_SCORE, 0.5, 1) if len(every) else 1
    for rows, scores in found:
        if scores.max(initial=0) > _WILD * usual:
            low, middle, high = np.quantile(along[rows], [0.1, 0.5, 0.9])
            is_near = abs(along - middle) <= _REACH * (high - low)
            is_wild |= is_near & (numbers == numbers[rows[0]])
    return is_wild
