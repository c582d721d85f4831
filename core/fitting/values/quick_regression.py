"""Each value regressed on its neighbours and on the trend: a stand-in for kriging, at no cost."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...data.sample import Targets
from .outliers import Surroundings
from .propagation import Measurements

_PROBES_PER_INPUT = 12


class QuickRegression:
    """`values` are those of the probes that are no outliers."""

    def __init__(
        self, measurements: Measurements, is_outlier: np.ndarray, near: Surroundings
    ) -> None:
        probes = near.probes[~is_outlier[near.rows[near.probes]]]
        rows, self._weights = near.predictors(probes)
        self.values = near.values[probes]
        self._around = np.clip(near.values[rows], self.values.min(), self.values.max())
        used = measurements.take(near.rows[np.column_stack([probes, rows]).ravel()])
        design = np.hstack([used.design, _principal_inputs(used, len(probes) // _PROBES_PER_INPUT)])
        design = design.reshape(len(probes), rows.shape[1] + 1, -1)
        around = np.einsum("wik,ikt->wit", self._weights, design[:, 1:])
        self._trend = np.column_stack([np.ones(len(probes)), design[:, 0], *around])

    def fitted(self, forward: Callable[[np.ndarray], np.ndarray]) -> tuple[np.ndarray, float]:
        """Return the mean of each transformed value, and the SD about it."""
        own = forward(self.values)
        given = np.sum(self._weights * forward(self._around), axis=2)
        design = np.column_stack([self._trend, *(given - own.mean()) / (own.std() or 1)])
        coefficients, _, rank, _ = np.linalg.lstsq(design, own, rcond=None)
        mean = design @ coefficients
        return mean, float(np.sqrt(np.sum((own - mean) ** 2) / max(len(own) - rank, 1)))


def _principal_inputs(used: Measurements, most: int) -> np.ndarray:
    """Return the first principal components of any shrunk covariates that the user has given."""
    shrunk = used.trend.shrunk
    if shrunk is None or not used.sample.covariates:
        return np.empty((len(used), 0))
    inputs = np.asarray(used.trend.inputs(Targets(used.sample.coordinates, used.sample.covariates)))
    axes = np.linalg.eigh(shrunk.covariance)[1][:, ::-1]
    return inputs[:, shrunk.straight] @ axes[:, : max(most, 1)]
