"""Maximise a likelihood under a Gaussian prior, by damped Newton steps."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

# The log-likelihood, its gradient and its information.
Evaluation = tuple[float, np.ndarray, np.ndarray]

_MOST_STEPS = 40


class Maximum(NamedTuple):
    """Where a search ended."""

    parameters: np.ndarray
    value: float  # the log-likelihood there
    information: np.ndarray  # the prior's included


def summed(parts: Iterable[Evaluation]) -> Evaluation:
    """The evaluation of independent parts together."""
    values, gradients, informations = zip(*parts)
    return float(np.sum(values)), np.sum(gradients, axis=0), np.sum(informations, axis=0)


def maximise(
    evaluate: Callable[[np.ndarray], Evaluation],
    start: np.ndarray,
    *,
    prior: tuple[np.ndarray, np.ndarray],
    longest_step: float | np.ndarray,
    tolerance: float,
    relative: float = 0.0,
) -> Maximum:
    """The prior is (D, m), for a penalty of |D x - m|² / 2.

    It stops when a step promises under `tolerance`, or the `relative` share of the gain so far.
    """
    contrasts, means = prior

    def penalised(x: np.ndarray) -> tuple[float, Evaluation]:
        value, gradient, information = evaluate(x)
        misfit = contrasts @ x - means
        total = value - misfit @ misfit / 2
        return value, (total, gradient - misfit @ contrasts, information + contrasts.T @ contrasts)

    best, (likelihood, current) = start, penalised(start)
    radius, first = 1.0, current[0]  # the radius is in longest steps
    for _ in range(_MOST_STEPS):
        value, gradient, information = current
        step = _damped_step(gradient, information, radius * longest_step)
        length = float(np.max(abs(step) / longest_step))
        gain = gradient @ step - step @ information @ step / 2
        if gain < max(tolerance, relative * (value - first)):
            # So near the top, a shortened step is safe without being checked.
            best = best + step * min(0.7, 0.3 * radius / (length + 1e-300))
            break
        found, trial = penalised(best + step)
        if trial[0] > value:
            best, likelihood, current = best + step, found, trial
            radius = min(1.5 * radius, 1.0)
        else:
            radius = length / 3
    return Maximum(best, likelihood, current[2])


def _damped_step(
    gradient: np.ndarray, information: np.ndarray, radius: float | np.ndarray
) -> np.ndarray:
    """Damps only the parameters that would move too far, so the others keep Newton's pace."""
    damping = np.full(len(gradient), 1e-6)
    for _ in range(200):
        step = np.linalg.solve(information + np.diag(damping), gradient)
        far = np.abs(step) > radius
        if not far.any():
            break
        damping[far] = 1.5 * damping[far] + 0.01
    return np.clip(step, -radius, radius)
