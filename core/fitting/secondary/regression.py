"""One variable's own variances, and its slopes on the earlier variables at each scale."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import block_diag

from ...covariance.prior import Prior
from ...runtime.executor import threaded
from ...runtime.run import Run
from ..auto.expectations import Expectations
from ..auto.ladder import with_variances
from ..auto.newton import Evaluation, summed
from .conditional import ConditionalPatch

# How far a slope strays from scale to scale, against the standard deviation of the common slope.
# The data choose between slopes that are nearly one, and slopes that may change their sign.
_STRAYING = (0.15, 0.6)
_ALIKE = 0.75  # the correlation between the strayings of adjacent scales
_AT_ONE_PLACE = 0.6  # the straying of the slope between the nuggets, which is its own


@dataclass(frozen=True, eq=False)
class Regression:
    """`slopes` has a row for each band of scales, and a column for each earlier variable."""

    own: Prior
    slopes: np.ndarray
    doubts: np.ndarray  # (bands, earlier, earlier) the slopes' posterior covariance
    evidence: float  # the log-likelihood, with the parameters integrated out


class Regressions:
    """Fits to one variable's patches."""

    def __init__(
        self,
        patches: list[ConditionalPatch],
        expected: Expectations,
        spreads: np.ndarray,
        tolerance: float,
        run: Run,
    ) -> None:
        """`spreads` are the slopes that are large for each earlier variable."""
        self._patches, self._expected, self._spreads = patches, expected, spreads
        self._tolerance, self._run = tolerance, run

    def unrelated(self, start: Prior) -> Regression:
        """With all the slopes at 0."""
        return self._fitted(start, np.zeros((2 + len(start.levels), 0)))

    def related(self, start: Prior) -> Regression:
        """The more likely of the two kinds."""
        found = [self._fitted(start, _root(2 + len(start.levels), each)) for each in _STRAYING]
        return max(found, key=lambda each: each.evidence)

    def _fitted(self, start: Prior, root: np.ndarray) -> Regression:
        """Each variable's slopes are `root` times standard normal numbers, times its spread."""
        expected, shape = self._expected, (len(root), len(self._spreads))
        count, to_slopes = len(expected.sill_shares), np.kron(root, np.diag(self._spreads))
        chain = block_diag(np.eye(count), to_slopes)[: count + len(to_slopes)]

        def evaluate(variances: np.ndarray, normals: np.ndarray) -> Evaluation:
            slopes = (to_slopes @ normals).reshape(shape)
            value, gradient, information = summed(
                threaded(lambda patch: patch.evaluate(variances, slopes), self._patches, self._run)
            )
            return value, gradient @ chain, chain.T @ information @ chain

        zeros = np.zeros(to_slopes.shape[1])
        found = expected.maximise(start, evaluate, self._tolerance, zeros, roughly=False)
        logarithms, normals = np.split(found.parameters, [count])
        information = found.information + 1e-6 * np.eye(len(found.parameters))
        doubts = to_slopes @ np.linalg.inv(information)[count:, count:] @ to_slopes.T
        penalty = expected.penalty(logarithms) + (normals @ normals) / 2
        return Regression(
            with_variances(start, expected.variances_at(logarithms)),
            (to_slopes @ normals).reshape(shape),
            np.einsum("bibj->bij", doubts.reshape(*shape, *shape)),
            float(found.value - penalty - np.linalg.slogdet(information)[1] / 2),
        )


def _root(bands: int, straying: float) -> np.ndarray:
    """The Cholesky factor of the slopes' prior covariance."""
    steps = np.arange(bands - 1)
    strays = straying**2 * _ALIKE ** abs(steps[:, None] - steps)
    return np.linalg.cholesky(1 + block_diag(_AT_ONE_PLACE**2, strays))
