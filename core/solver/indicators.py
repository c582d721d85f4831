"""Kriging the indicators of all the classes at once: one factorisation, and a solve for each."""

from __future__ import annotations

from weakref import WeakKeyDictionary

import numpy as np

from ..data.classes import indicators
from ..runtime.blas import one_blas_thread
from ..runtime.run import Run
from .local_system import LocalSystem
from .posterior import Posterior


class Indicators:
    """The `Quantities` of a row for each class, and then the last two of `Posterior.predict`.

    The observations' values are the numbers of their classes.
    """

    def __init__(self, count: int) -> None:
        self.count = count
        self._solved: WeakKeyDictionary[Posterior, tuple] = WeakKeyDictionary()

    def __reduce__(self) -> tuple[type, tuple[int]]:
        return Indicators, (self.count,)

    def __call__(
        self, posterior: Posterior, points: np.ndarray, attributes: np.ndarray, run: Run
    ) -> np.ndarray:
        weights, coefficients = self.solved(posterior, run)

        def krige(local: LocalSystem, rows: np.ndarray) -> np.ndarray:
            targets = posterior.sites(points[rows], attributes[rows])
            return local.means(targets, weights, coefficients)

        means = np.empty((self.count, len(points)))
        posterior.tabulate(points, krige, means, run.part(0, 0.4), with_covariance=False)
        return np.vstack([means, posterior.predict(points, attributes, run.part(0.4, 1))[1:]])

    def solved(self, posterior: Posterior, run: Run) -> tuple[np.ndarray, np.ndarray]:
        """Return α and μ, with a row for each class."""
        if posterior not in self._solved:
            values = indicators(posterior.observations.values, self.count)
            with one_blas_thread():
                self._solved[posterior] = posterior.system.solve(values, run)
        return self._solved[posterior]
