"""A few tracks that are far off must not set the variance of all the others.

The patches that show them are left out of the fit. The map still uses those tracks: wherever one
meets others, the data outweigh the expectation that its offset is small.
"""

from __future__ import annotations

from operator import methodcaller

import numpy as np

from ...covariance.prior import Prior
from .ladder import variances_of
from .variances import CompositeLikelihood

_WILD = 10.0  # by which the tracks' squares may exceed twice their number
_ROUNDS = 5
_MOST_DROPPED = 0.25  # of the patches


def without_wild_patches(prior: Prior, composite: CompositeLikelihood) -> Prior:
    """Drop them from the composite, which has fitted the prior, and fit it again."""
    fewest = (1 - _MOST_DROPPED) * len(composite.patches)
    for _ in range(_ROUNDS):
        excesses = _excesses(prior, composite)[:-1]  # the last patch holds the longest scales
        wild = np.argsort(-excesses)[: int(len(composite.patches) - fewest)]
        if not len(wild := wild[excesses[wild] > _WILD]):
            break
        composite.drop(wild.tolist())
        prior = composite.fit(prior)[0]
    return prior


def _excesses(prior: Prior, composite: CompositeLikelihood) -> np.ndarray:
    """The gradient in a log variance is half of the squares less their degrees of freedom.

    The shortest drift does not count: it is large wherever the ground is rough.
    """
    variances, shortest = variances_of(prior), 1 + len(prior.terms) + len(prior.levels)
    longer = slice(shortest + 1, shortest + len(prior.tracks))
    evaluations = composite.each(prior, methodcaller("evaluate", variances))
    return np.array(
        [
            2 * gradient[longer] @ variances[longer]
            - len(np.unique(np.asarray(patch.whole.tracks)[:, 0]))
            for (_, gradient, _), patch in zip(evaluations, composite.data)
        ]
    )
