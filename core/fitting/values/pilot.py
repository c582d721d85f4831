"""A quick covariance, fitted to a few windows of the layer, by which its values are judged."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...covariance.detours import Detours
from ...covariance.prior import Prior
from ...data.observations import Replicates
from ...data.standardised import StandardisedSample
from ...geometry.boxes import compact_groups
from ...geometry.sampling import default_taper_range
from ...geometry.stacked import Stacked
from ...runtime.lazy import lazy
from ...runtime.run import Run
from ..auto.expectations import Known, sill_spread_under
from ..auto.ladder import starting_prior
from ..auto.patches import Tiers
from ..auto.path_ladder import starting_detours
from ..auto.resolution import even_rows, follows_contours
from ..auto.stacked_ladder import with_families
from ..auto.variances import CompositeLikelihood
from .measurements import Measurements
from .propagation import Propagation
from .taken import Taken

_ALL_POINTS = 1600
_WINDOWS, _WINDOW_POINTS = (20, 50), 60  # the fewest and the most
_SHARE, _SCATTERED = 4, 6  # points in the layer for each in a window, and scattered for each window
_FEWEST_THINNED = 800
_ROUNDS = 3  # between the covariance and the stand-ins of censored values
_TOLERANCE = 0.002  # in log-likelihood, for each point


class Pilot:
    """`rows` are the measurements that it sees."""

    def __init__(
        self,
        measurements: Measurements,
        among: np.ndarray,
        seed: int,
        run: Run,
        detours: Detours | None = None,
    ) -> None:
        """`among` are the rows that it may choose from."""
        rows, self._is_inner = _windows(measurements.take(among), seed)
        self.rows, self._run = among[rows], run
        own = measurements.take(self.rows)
        places = np.unique(own.points, axis=0)
        taper_range = default_taper_range(own.space, places)
        self._start = starting_prior(own.space, places, taper_range, None, own.sample.tracks)
        self._start = replace(self._start, detours=detours)
        if isinstance(own.space, Stacked):
            self._start = with_families(self._start, places)
        self._patches = Tiers(own.space, own.points, taper_range).patches(1.0)
        self._composite: CompositeLikelihood | None = None
        self._fits: list[tuple[Taken, Prior, Propagation]] = []

    def prior(self, taken: Taken) -> Prior:
        """Stationary, and without anisotropy of its own."""
        return self._fit(taken)[0]

    def predict(self, taken: Taken) -> tuple[Propagation, np.ndarray]:
        """Each row from the others, and the rows that are worth scoring."""
        prior, seen = self._fit(taken)
        seen.sweep(prior, self._run, np.arange(len(self.rows)))
        return seen, np.flatnonzero(self._is_inner & ~seen.is_outlier)

    def _fit(self, taken: Taken) -> tuple[Prior, Propagation]:
        for earlier, prior, seen in self._fits:
            if earlier.sides is taken.sides and earlier.transform == taken.transform:
                return prior, seen
        prior, seen = self._start, taken.propagation(self.rows)
        known = Known(None, Replicates(), sill_spread_under(taken.transform))
        for turn in range(_ROUNDS if seen.sides.any() else 1):
            if turn:
                seen.sweep(prior, self._run)
            prior = self._likelihood(seen, known).fit(prior)[0]
        self._fits.append((taken, prior, seen))
        return prior, seen

    def _likelihood(self, seen: Propagation, known: Known) -> CompositeLikelihood:
        data = seen.observations()
        if self._composite is None:
            self._composite = CompositeLikelihood(data, self._patches, known, self._run)
            self._composite.tolerance = _TOLERANCE * len(data)
        else:
            self._composite.revalue(data, known)
        return self._composite


class Pilots:
    """Each is made when it is first needed, which on a Gaussian layer is never."""

    def __init__(
        self, layer: StandardisedSample, measurements: Measurements, seed: int, run: Run
    ) -> None:
        self._layer, self._measurements, self._seed, self._run = layer, measurements, seed, run

    @lazy
    def fine(self) -> Pilot:
        """It sees each measurement among its real neighbours."""
        return self._among(np.arange(len(self._measurements)))

    @lazy
    def coarse(self) -> Pilot | None:
        """Along lines and in clusters, near neighbours say little of how the map will fare.

        On contour lines no held-out point does, since it has the value of its line.
        """
        layer, thin = self._layer, None
        if len(layer) > _FEWEST_THINNED:
            thin = even_rows(layer, layer.space.embed(layer.locations.coordinates), _FEWEST_THINNED)
        if thin is None:
            return self.fine
        if follows_contours(layer.observations(layer.space, self._measurements.trend), thin[0]):
            return None
        return self._among(np.flatnonzero(np.isin(layer.row_of[layer.measured], thin[0])))

    def _among(self, rows: np.ndarray) -> Pilot:
        detours = starting_detours(self._layer, self._run)
        return Pilot(self._measurements, rows, self._seed, self._run, detours)


def _windows(measurements: Measurements, seed: int) -> tuple[np.ndarray, np.ndarray]:
    """Sorted rows, in windows for the short scales or scattered for the long; and which are in."""
    count, points = len(measurements), measurements.points
    if count <= _ALL_POINTS:
        return np.arange(count), np.ones(count, dtype=bool)
    windows = int(np.clip(count // (_SHARE * _WINDOW_POINTS), *_WINDOWS))
    scattered = np.random.default_rng(seed).choice(count, _SCATTERED * windows, replace=False)
    groups = compact_groups(points[scattered], _SCATTERED)
    centres = points[scattered[[group[0] for group in groups]]]
    inner = measurements.space.neighbours(points).nearest(centres, range(1, _WINDOW_POINTS + 1))[1]
    rows = np.union1d(inner, scattered)
    return rows, np.isin(rows, inner)
