"""Each value beside those of its nearest neighbours: a first look, which needs no model."""

from __future__ import annotations

import numpy as np

from ...data.observations import rows_of
from ...runtime.executor import threaded
from ...runtime.run import Run
from .measurements import Measurements

_NEIGHBOURS = 5
_AT_ONCE = 16_000
_PROBES = 1500
_PREDICTING = 10


class Surroundings:
    """`medians` are of each value's neighbours, and `distances` are to the second nearest.

    It holds only some `rows` of the measurements, and numbers them afresh.
    """

    def __init__(self, measurements: Measurements, rows: np.ndarray, run: Run) -> None:
        self.rows, self._points = rows, rows_of(measurements.points, rows)
        self.values, self.is_limit = measurements.values[rows], measurements.censoring[rows] != 0
        self._index = measurements.space.neighbours(self._points)
        count = len(self.values)
        self.medians, self.distances = np.empty((2, count))

        def fill(start: int) -> None:
            rows = np.arange(start, min(start + _AT_ONCE, count))
            distances, near = self.nearest(rows, _NEIGHBOURS)
            self.medians[rows] = np.sort(self.values[near], axis=1)[:, near.shape[1] // 2]
            self.distances[rows] = distances[:, 1]

        list(threaded(fill, range(0, count, _AT_ONCE), run))
        # Enough rows to judge the layer as a whole by.
        self.probes = np.unique(np.linspace(0, count - 1, _PROBES).astype(int))

    def nearest(self, rows: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
        """Distances and rows of up to so many other measurements, nearest first."""
        ranks = range(1, min(count + 1, len(self.values)) + 1)
        distances, near = self._index.nearest(self._points[rows], ranks)
        # Among measurements at one place, a row need not come first itself.
        return distances[:, 1:], np.where(near[:, 1:] == rows[:, None], near[:, :1], near[:, 1:])

    def predictors(self, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each row's neighbours, and weights of shape (2, rows, neighbours) that predict it.

        The first suit noisy values, and the second, which follow a slope, suit smooth ones.
        """
        distances, near = self.nearest(rows, _PREDICTING)
        offsets = self._points[near] - self._points[rows, None]
        reach = np.maximum(distances[:, -1:], 1e-300)
        among = np.linalg.norm(offsets[:, :, None] - offsets[:, None], axis=3) / reach[..., None]
        # Kriging with a Matérn covariance as long as the neighbourhood is wide, and a little noise.
        systems = np.ones((len(rows), near.shape[1] + 1, near.shape[1] + 1))
        systems[:, :-1, :-1] = _smooth(among) + 1e-4 * np.eye(near.shape[1])
        systems[:, -1, -1] = 0
        links = np.column_stack([_smooth(distances / reach), np.ones(len(rows))])
        smooth = np.linalg.solve(systems, links[..., None])[:, :-1, 0]
        even = np.broadcast_to(1 / np.arange(2, near.shape[1] + 2), near.shape)
        return near, np.array([even / even[0].sum(), smooth])


def _smooth(distances: np.ndarray) -> np.ndarray:
    """`kernels.matern` at 3/2, without the Bessel function that every layer would wait for."""
    return (1 + distances) * np.exp(-distances)
