"""A quick covariance, fitted to a few windows of the layer, by which its values are judged."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...covariance.model import CovarianceModel
from ...data.standardised import StandardisedSample
from ...geometry.sampling import windows
from ...runtime.lazy import lazy
from .. import constants
from ..abilities import initial_model
from ..auto.data import FitData
from ..auto.hyperprior import Known
from ..auto.likelihood import Likelihood
from ..auto.patches import Tiers
from ..auto.resolution import even_rows, follows_contours
from ..auto.search import maximise
from .preprocessing import Preprocessing
from .propagation import Measurements, Propagation

_TOLERANCE = 0.002  # in log-likelihood, for each point


class Pilot:
    """`rows` are the measurements that it sees. It has no anisotropy and no local fields."""

    def __init__(self, data: FitData, measurements: Measurements, among: np.ndarray) -> None:
        """`among` are the rows that it may choose from."""
        rows, self._is_inner = _windows(measurements.take(among), data.options.seed)
        self.rows = among[rows]
        self._run = data.run
        own = measurements.take(self.rows)
        # Only the layout of these rows counts, and neither the user's taper nor the levels.
        layout = StandardisedSample(own.sample)
        options = replace(data.options, taper_range=None, levels=None, nugget=None)
        seen = replace(data, options=options, known=Known(), places=layout)
        self._start = initial_model(seen).keeping(lambda each: each.loading.covariate is None)
        self._patches = Tiers(own.space, own.points, seen.taper_range).patches(1.0)
        self._likelihood: Likelihood | None = None
        self._fits: list[tuple[Preprocessing, CovarianceModel, Propagation]] = []

    def covariance(self, preprocessing: Preprocessing) -> CovarianceModel:
        """Return the pilot covariance model, fitted to the values under this preprocessing."""
        return self._fit(preprocessing)[0]

    def predict(self, preprocessing: Preprocessing) -> tuple[Propagation, np.ndarray]:
        """Krige each row from the others. Return the result, and the rows worth scoring."""
        model, seen = self._fit(preprocessing)
        seen.sweep(model, self._run, np.arange(len(self.rows)))
        return seen, np.flatnonzero(self._is_inner & ~seen.is_outlier)

    def _fit(self, asked: Preprocessing) -> tuple[CovarianceModel, Propagation]:
        for earlier, model, seen in self._fits:
            if earlier.sides is asked.sides and earlier.transform == asked.transform:
                return model, seen
        model = self._start
        seen = asked.propagation(self.rows)
        for turn in range(constants.CENSORING_ROUNDS if seen.sides.any() else 1):
            if turn:
                seen.sweep(model, self._run)
            if self._likelihood is None:
                self._likelihood = Likelihood(model, seen.observations(), self._patches, self._run)
            else:
                self._likelihood.use_values(seen.observations())
            tolerance = _TOLERANCE * len(self.rows)
            model = maximise(
                model, self._likelihood, Known(asked.transform), tolerance=tolerance
            ).model
        self._fits.append((asked, model, seen))
        return model, seen


class Pilots:
    """Each is made when it is first needed, which on a Gaussian layer is never."""

    def __init__(self, data: FitData, measurements: Measurements) -> None:
        self._data = data
        self._measurements = measurements

    @lazy
    def fine(self) -> Pilot:
        """The one that sees each measurement among its real neighbours."""
        return Pilot(self._data, self._measurements, np.arange(len(self._measurements)))

    @lazy
    def coarse(self) -> Pilot | None:
        """The one that sees them as far apart as the map's gaps are wide.

        Along lines and in clusters, near neighbours say little of how the map will fare. On
        contour lines no held-out point does, since it has the value of its line.
        """
        layer = self._data.sample
        fewest = constants.FEWEST_THINNED_FOR_PILOT
        if len(layer) <= fewest or (thin := even_rows(layer, fewest)) is None:
            return self.fine
        if follows_contours(self._data.observations(layer.space), thin[0]):
            return None
        among = np.flatnonzero(np.isin(layer.row_of[layer.measured], thin[0]))
        return Pilot(self._data, self._measurements, among)


def _windows(measurements: Measurements, seed: int) -> tuple[np.ndarray, np.ndarray]:
    """Return sorted rows, in windows for the short scales or scattered for the long ones.

    Flags for those that lie in a window come with them.
    """
    count = len(measurements)
    if count <= constants.PILOT_POINTS:
        return np.arange(count), np.ones(count, dtype=bool)
    number = int(np.interp(count, *constants.PILOT_WINDOWS))
    size = constants.PILOT_WINDOW_POINTS
    inner, scattered = windows(measurements.space, measurements.points, number, size, seed)
    rows = np.union1d(inner, scattered)
    return rows, np.isin(rows, inner)
