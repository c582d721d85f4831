"""Seeded Gaussian fields, for demonstrations, tests and benchmarks."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.stats import chi2

_WAVES = 1500
_POINTS_AT_ONCE = 256


def random_field(
    points: np.ndarray,
    *,
    scales: Sequence[float],
    variances: Sequence[float],
    smoothness: float = 0.5,
    seed: int = 0,
) -> np.ndarray:
    """Return a sum of Matérn fields at `points` (n, d), by the spectral method.

    A seed gives one field, wherever it is evaluated. Smoothness 0.5 is exp(-distance / scale).
    """
    generator = np.random.default_rng(seed)
    frequencies = []
    amplitudes = []
    for scale, variance in zip(scales, variances):
        # Most waves go to the thin tail of the spectrum, which decides the short distances.
        edges = np.linspace(0, 1, _WAVES + 1) ** 4
        mixing = chi2.ppf(generator.uniform(edges[:-1], edges[1:]), 2 * smoothness)
        normal = generator.standard_normal((_WAVES, points.shape[1]))
        frequencies.append(normal / (scale * np.sqrt(mixing))[:, None])
        amplitudes.append(np.sqrt(2 * variance * np.diff(edges)))
    turns = np.concatenate(frequencies).T / (2 * np.pi)
    amplitude = np.concatenate(amplitudes).astype(np.float32)
    offsets = generator.random(len(amplitude))
    values = np.empty(len(points))
    for start in range(0, len(points), _POINTS_AT_ONCE):
        phase = points[start : start + _POINTS_AT_ONCE] @ turns + offsets
        phase -= np.rint(phase)
        values[start : start + _POINTS_AT_ONCE] = (
            np.cos(phase.astype(np.float32) * (2 * np.pi)) @ amplitude
        )
    return values
