"""Whether the values are compass directions, which cannot be averaged as numbers."""

from __future__ import annotations

import math

import numpy as np

from .surroundings import Surroundings

_SPANNED = 0.9  # of the circle, by the values' range
_FEWEST_JUMPS = 2
_SHORTER = 0.6  # the most that the squared differences may keep, when taken round the circle


def look_circular(near: Surroundings) -> bool:
    """True if neighbours jump between the two ends of a turn, and agree when those are joined."""
    low, high = near.values.min(), near.values.max()
    for turn in (360.0, 2 * math.pi):
        slack = 1e-3 * turn
        fits = any(
            start - slack <= low and high <= start + turn + slack for start in (0, -turn / 2)
        )
        if fits and high - low > _SPANNED * turn:
            around = near.values[near.nearest(near.probes, 3)[1]]
            steps = abs(around - near.values[near.probes, None]) / turn
            jumps, middling = (np.count_nonzero(abs(steps - at) < 0.2) for at in (1, 0.6))
            is_shorter = np.sum(np.minimum(steps, 1 - steps) ** 2) < _SHORTER * np.sum(steps**2)
            return bool(jumps >= _FEWEST_JUMPS and jumps > middling and is_shorter)
    return False
