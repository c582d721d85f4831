"""The variogram of a covariance model, averaged over a layer."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..data.observations import Observations
from ..geometry.anisotropy import stretch_along
from ..geometry.metric import view_between
from ..geometry.space import Space
from ..runtime import packed
from .components import Component, Pairs
from .model import CovarianceModel

_PROBES = 2000
_PAIRED_PROBES = 500


class ModelVariogram:
    """In standardised units. Local factors and covariates count by their means over the data."""

    def __init__(
        self, model: CovarianceModel, data: Observations, variables: tuple[int, int] = (0, 0)
    ) -> None:
        """Two different `variables` give their cross-variogram."""
        self.model = model
        self._variables = variables
        self._sites = model.sites_of(data.take(slice(None, None, len(data) // _PROBES + 1)))
        pairs = Pairs(self._sites, model.space)
        self._curves = []
        for each in model.components:
            if each.correlation.in_surface and (variance := self.variance(each)):
                space = each.metric.space_in(model.space)
                self._curves.append((variance, each.correlation.averaged(pairs, space), space))

    @property
    def nugget(self) -> float:
        """The mean variance of a measurement's own noise."""
        return float(self.model.nugget_at(self._sites).mean())

    def variance(self, component: Component) -> float:
        """Return a component's mean variance."""
        first, second = map(component.loading.of_variable, self._variables)
        factors = replace(component.loading, variables=()).at(self._sites)
        square = 1.0 if factors is None else float(np.mean(factors**2))
        return component.variance * first * second * square

    def variances_within(self) -> list[float]:
        """Return each component's variance over the layer.

        A scale that is much longer than the layer shifts it as a whole, and so counts for little.
        """
        sites = self._sites.take(slice(None, None, len(self._sites) // _PAIRED_PROBES + 1))
        pairs = Pairs(sites, self.model.space)
        found = []
        for each in self.model.components:
            share = 1.0
            if each.correlation.in_surface:
                matrix = each.correlation.matrix(pairs, each.metric.space_in(self.model.space))
                share = matrix[packed.diagonal(len(sites))].mean() - packed.unpack(matrix).mean()
            found.append(float(max(share, 0) * self.variance(each)))
        return found

    def rise(
        self,
        distance: np.ndarray | float,
        azimuth: np.ndarray | float = 0.0,
        third: np.ndarray | float = 0.0,
    ) -> np.ndarray:
        """Return the semivariance above the nugget, for lags that are broadcast together.

        A lag is a distance on the ground, in degrees clockwise from north, with a step in time
        or height in that field's own unit.
        """

        def length_in(space: Space) -> np.ndarray:
            on_ground = stretch_along(space.stretch, azimuth) * distance * space.has_ground
            return np.hypot(on_ground, space.rate * third)

        return self._summed(length_in)

    def rise_between(self, here: np.ndarray, there: np.ndarray) -> np.ndarray:
        """Return the same for pairs of points in the model's space."""

        def length_in(space: Space) -> np.ndarray:
            view = view_between(self.model.space, space)
            return space.paired_distances(view.from_base(here), view.from_base(there))

        return self._summed(length_in)

    def _summed(self, length_in: Callable[[Space], np.ndarray]) -> np.ndarray:
        spaces = {self.model.space, *(space for *_, space in self._curves)}
        lengths = {space: length_in(space) for space in spaces}
        total = np.zeros(lengths[self.model.space].shape)
        for variance, curve, space in self._curves:
            total += variance * (curve(np.zeros(1))[0] - curve(lengths[space]))
        return total
