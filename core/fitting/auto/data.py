"""What a covariance is fitted to: some rows of a sample, laid out in one space."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...covariance.model import CovarianceModel
from ...data.observations import Observations
from ...data.standardised import StandardisedSample
from ...data.trend import Trend
from ...geometry.sampling import default_taper_range
from ...geometry.space import Space
from ...options.table import FitOptions
from ...runtime.lazy import lazy
from ...runtime.run import Run
from ...solver.posterior import CLASSICAL_POINTS
from .. import constants
from .hyperprior import Known
from .likelihood import Likelihood
from .patches import Patch, Tiers


@dataclass(frozen=True, eq=False)
class FitData:
    """`space` says which points are near each other. A fitted model may come to differ from it."""

    sample: StandardisedSample
    options: FitOptions
    trend: Trend
    known: Known
    space: Space
    rows: np.ndarray  # the locations that the likelihood sees; the map is kriged from all
    run: Run  # whose progress it does not report
    places: StandardisedSample  # that the scales are laid out for: the sample, or a part of it
    contrasts: np.ndarray | None = None  # of classes: rows of a score for each

    @classmethod
    def of(cls, sample: StandardisedSample, options: FitOptions, run: Run) -> FitData:
        """Return all of a sample, in the space and with the trend that the options give."""
        trend = sample.given_trend(options)
        space = sample.given_space(options)
        known = Known.of(sample, options)
        return cls(sample, options, trend, known, space, np.arange(len(sample)), run, sample)

    @lazy
    def points(self) -> np.ndarray:
        """The `places`, embedded."""
        return self.space.embed(self.places.locations.coordinates)

    @lazy
    def taper_range(self) -> float:
        """The user's, or else one that suits those points."""
        return self.options.taper_range or default_taper_range(self.space, self.points)

    @lazy
    def tiers(self) -> Tiers:
        """The rows, in groups at every scale."""
        self.run.check()
        return Tiers(self.space, self.points[self.rows], self.taper_range)

    def observations(self, space: Space) -> Observations:
        """Return the rows, embedded in a model's space."""
        return self.sample.observations(space, self.trend, self.rows)

    def likelihood(
        self, model: CovarianceModel, effort: float, *, as_predicted: bool = False
    ) -> Likelihood:
        """Return that of a sample of patches. An effort of 1 is the usual number.

        `as_predicted`, the levels lie on their lattices if the solver will put them there.
        """
        self.run.check()
        layer = None
        if as_predicted and len(self.sample) > CLASSICAL_POINTS and not model.space.is_solid:
            layer = model.space.embed(self.sample.locations.coordinates)
        patches = self.tiers.patches(effort)
        rows = self.observations(model.space)
        if self.contrasts is not None:
            rows, patches = _replicated(rows, patches, self.contrasts)
        return Likelihood(model, rows, patches, self.run, layer)


def _replicated(
    data: Observations, patches: list[Patch], contrasts: np.ndarray
) -> tuple[Observations, list[Patch]]:
    """Return patches of classes with rows of their own, which take the contrasts in turn.

    If the patches are few, each is repeated with other contrasts.
    """
    copies = int(np.clip(constants.CLASS_PATCHES // len(patches), 1, len(contrasts)))
    patches = [each for each in patches for _ in range(copies)]
    sizes = [len(each.rows) for each in patches]
    rows = data.take(np.concatenate([each.rows for each in patches]))
    turns = np.repeat(np.arange(len(patches)) % len(contrasts), sizes)
    own = np.split(np.arange(len(rows)), np.cumsum(sizes)[:-1])
    rows = replace(rows, values=contrasts[turns, rows.values.astype(int)])
    return rows, [Patch(new, old.given) for new, old in zip(own, patches)]
