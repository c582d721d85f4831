"""The variance that a mean has only because it is taken over nodes, and not over the whole area.

Each node has short-scale variation of its own, which the area between the nodes would average out.
It is nearly independent of the data and of the true mean, so it can be subtracted.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..covariance.prior import Prior
from ..geometry.stacked import ground_of

# In node spacings. A window this smooth changes the result by about 1%, and makes the sums finite.
_WINDOW, _REACH = 4.0, 16
_RADII = np.geomspace(1e-4, _REACH, 3001)
_TABLE = 12


def node_variances(prior: Prior, spacings: np.ndarray) -> np.ndarray:
    """For one node of a square lattice, at each of these spacings on the ground.

    The first row is from the scales that the local variance applies to, and the second from the
    others. A mean with weights w has Σ w² times this.
    """
    levels = [level for level in prior.levels if not level.ignores_ground]
    local, others = (tuple(v for v in levels if v.local == flag) for flag in (True, False))
    parts = replace(prior, levels=local), replace(prior, terms=(), levels=others)
    steps = np.indices((2 * _REACH + 1,) * 2).reshape(2, -1).T - _REACH
    if (ground := ground_of(prior.space)).dimension == 2:
        steps = steps @ ground.stretching
    lags, table = np.hypot(*steps.T), np.geomspace(spacings.min(), spacings.max(), _TABLE)
    found = np.array([[_aliased(part, spacing, lags) for spacing in table] for part in parts])
    return np.array([np.interp(spacings, table, row) for row in np.maximum(found, 0)])


def _aliased(prior: Prior, spacing: float, lags: np.ndarray) -> float:
    """The covariance summed over the lattice, less its integral over the plane."""

    def windowed(distances: np.ndarray) -> np.ndarray:
        fall = prior.stationary(spacing * distances) - prior.stationary(np.zeros(1))
        return fall * np.exp(-((distances / _WINDOW) ** 2))

    rings = 2 * np.pi * _RADII**2 * np.log(_RADII[1] / _RADII[0])
    return float(windowed(lags).sum() - rings @ windowed(_RADII))
