"""Steps 3 and 5: EM for z ~ N(0, σ²A + P B P'), from σ² = 1 and B = I.

    C = (P'A⁻¹P / σ² + B⁻¹)⁻¹      μ = C P'A⁻¹z / σ²
    B ← C + μμ'                    σ² ← (z'A⁻¹z - 2μ'P'A⁻¹z + tr(P'A⁻¹P (C + μμ'))) / n

These are the paper's iterates, at a cost of p instead of p³ each. In the eigenvectors of
P'A⁻¹P, with b = P'A⁻¹z, both B and C keep the form D⁻¹ + g (D⁻¹b)(D⁻¹b)' for a diagonal D and a
number g, by the Sherman-Morrison formula.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

import numpy as np

from ...runtime.products import gram
from .moments import Moments

_TOLERANCE = 1e-3
_CALM_ITERATIONS = 20
_MOST_ITERATIONS = 5000
_SMALLEST_SCALE = 1e-8
_CONDITION = 1e-12  # of B's variances to its largest: the predictor inverts it


@dataclass(frozen=True, eq=False)
class Iterate:
    """σ² and B, the latter in the eigenvectors of P'A⁻¹P."""

    scale: float  # σ², as a factor on the A of step 1
    vectors: np.ndarray
    precisions: np.ndarray  # D
    scores: np.ndarray  # b
    weight: float  # g

    @property
    def direction(self) -> np.ndarray:
        """D⁻¹b."""
        return self.scores / self.precisions

    @property
    def log_determinant(self) -> float:
        """log |B|."""
        update = np.log1p(self.weight * (self.scores @ self.direction))
        return float(update - np.log(self.precisions).sum())

    def covariance(self) -> np.ndarray:
        """Return B, the covariance matrix of the basis functions' coefficients."""
        leading = np.sqrt(self.weight) * (self.vectors @ self.direction)
        root = self.vectors * np.sqrt(1 / self.precisions + _CONDITION * (leading @ leading))
        return gram(root) + np.outer(leading, leading)


def run_em(moments: Moments, scale: float = 1.0, *, fixed: bool = False) -> tuple[Iterate, int]:
    """Return the EM estimate and the number of iterations. With `fixed`, σ² stays at `scale`."""
    steps = iterates(moments, scale, fixed=fixed)
    current = next(steps)
    calm = 0
    count = 0
    for following in islice(steps, _MOST_ITERATIONS):
        calm = calm + 1 if stopping_criterion(current, following) < _TOLERANCE else 0
        current = following
        count = count + 1
        if calm == _CALM_ITERATIONS:
            break
    return current, count


def stopping_criterion(old: Iterate, new: Iterate) -> float:
    """Return the summed changes in σ² and log |B|, each absolute or relative, whichever is less."""
    in_scale = abs(new.scale - old.scale) / max(new.scale, 1)
    in_determinant = abs(new.log_determinant - old.log_determinant)
    return in_scale + in_determinant / max(abs(new.log_determinant), 1)


def iterates(moments: Moments, scale: float = 1.0, *, fixed: bool = False) -> Iterator[Iterate]:
    """Yield the starting point, then every EM iterate."""
    eigenvalues, vectors = np.linalg.eigh(moments.gram)
    # Combinations of functions that the data cannot tell from zero hold only rounding errors.
    seen = eigenvalues > 1e-13 * eigenvalues.max(initial=0)
    eigenvalues = eigenvalues * seen
    scores = moments.scores @ vectors * seen
    current = Iterate(scale, vectors, np.ones(len(scores)), scores, 0.0)
    while True:
        yield current
        precisions = current.precisions + eigenvalues / scale
        direction = scores / precisions
        shrinking = (current.direction * eigenvalues / scale) @ direction
        weight = current.weight / (1 + current.weight * shrinking)  # C's
        length = (1 + weight * (scores @ direction)) / scale  # μ = length × direction
        weight += length**2
        if not fixed:
            trace = np.sum(eigenvalues / precisions) + weight * (eigenvalues @ direction**2)
            squares = moments.squares - 2 * length * (scores @ direction) + trace
            scale = max(float(squares) / moments.count, _SMALLEST_SCALE)
        current = Iterate(scale, vectors, precisions, scores, float(weight))
