"""A covariance model: a list of components. Every method of fitting ends by making one."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from ..data.covariates import DOUBT, SHIFT
from ..data.observations import Observations
from ..geometry.anisotropy import local_shapes
from ..geometry.metric import view_between
from ..geometry.space import Space
from ..runtime.lazy import lazy
from .components import Amplitudes, Component, Kind, Loading, Nugget, Sites
from .functions import BasisFunctions, SelectedFunctions
from .levels import Level
from .local_field import LocalFields
from .terms import Term

# The families that any method may have.
NUGGET = "nugget"
TERMS = "terms"
LEVELS = "levels"
FUNCTIONS = "functions"


@dataclass(frozen=True, eq=False)
class CovarianceModel:
    """Cov(z) = P B P' + A, for standardised values at points that `space` embeds."""

    space: Space
    components: tuple[Component, ...]
    local: tuple[LocalFields, ...] = (LocalFields(),)  # one for each variable, the main one first

    def of(self, kind: Callable[..., Kind]) -> list[Component[Kind]]:
        """Return the components with this kind of correlation, in order."""
        return [each for each in self.components if isinstance(each.correlation, cast(type, kind))]

    def family(self, name: str) -> list[Component]:
        """Return the members of a family, in order."""
        return [each for each in self.components if each.family == name]

    def variance_of(self, family: str) -> float:
        """Return the sum of a family's variances."""
        return sum((each.variance for each in self.family(family)), 0.0)

    @property
    def variances(self) -> np.ndarray:
        """Those of the components."""
        return np.array([each.variance for each in self.components])

    @lazy
    def taper_range(self) -> float:
        """No term reaches farther. It is infinite in classical kriging, and 0 without terms."""
        return max((each.correlation.taper_range for each in self.of(Term)), default=0.0)

    def with_components(self, components: Iterable[Component]) -> CovarianceModel:
        """Return the model with these components in place of its own."""
        return CovarianceModel(self.space, tuple(components), self.local)

    def with_variances(self, variances: Iterable[float]) -> CovarianceModel:
        """Return the model with a new variance for each component."""
        return self.with_components(map(Component.with_variance, self.components, variances))

    def keeping(self, is_kept: Callable[[Component], bool]) -> CovarianceModel:
        """Return the model with only some of its components."""
        return self.with_components(filter(is_kept, self.components))

    def changing(self, family: str, change: Callable[[Component], Component]) -> CovarianceModel:
        """Return the model with each member of a family changed."""
        return self.with_components(change(c) if c.family == family else c for c in self.components)

    @lazy
    def main(self) -> CovarianceModel:
        """The covariance of the main variable by itself, with one component for each scale."""
        if len(self.local) == 1:
            return self
        merged: dict[Component, float] = {}
        for each in self.components:
            if factor := each.loading.of_variable(0):
                # What varies over far less than any spacing looks like noise.
                scale = nugget_component(0.0) if each.family == NUGGET else each.with_variance(0.0)
                scale = scale.with_loading(variables=())
                merged[scale] = merged.get(scale, 0.0) + each.variance * factor**2
        components = tuple(scale.with_variance(total) for scale, total in merged.items())
        return CovarianceModel(self.space, components, self.local[:1])

    def with_functions(self, functions: BasisFunctions, covariance: np.ndarray) -> CovarianceModel:
        """Return the model with some selected functions too, if there are any."""
        if not len(functions):
            return self
        selected = Component(FUNCTIONS, SelectedFunctions(functions, covariance), 1.0)
        selected = selected.with_loading(shore_reach=self.shore_reach)
        return self.with_components([*self.components, selected])

    @lazy
    def shore_reach(self) -> float:
        """The distance over which the surface fades toward a shore with a value, or else 0."""
        return max((each.loading.shore_reach for each in self.components), default=0.0)

    def with_shore_reach(self, reach: float) -> CovarianceModel:
        """Return the model with that reach in every component of its surface."""
        return self.with_components(
            each.with_loading(shore_reach=reach) if each.correlation.in_surface else each
            for each in self.components
        )

    def beyond_covariates(self, targets: Sites) -> np.ndarray:
        """Return rows of the mean and the SD that covariates add by being extreme or missing."""
        if targets.inputs is None:
            return np.zeros((2, len(targets)))
        fading = Loading(shore_reach=self.shore_reach).at(targets)
        return targets.inputs[:, [SHIFT, DOUBT]].T * (1.0 if fading is None else fading)

    @property
    def functions(self) -> BasisFunctions | None:
        """The selected ones, if there are any."""
        return next((each.correlation.functions for each in self.of(SelectedFunctions)), None)

    @property
    def nugget(self) -> float:
        """That of the main variable."""
        return self.main.variance_of(NUGGET)

    def sites(
        self,
        points: np.ndarray,
        design: np.ndarray,
        variable: np.ndarray | None = None,
        tracks: np.ndarray | None = None,
        inputs: np.ndarray | None = None,
    ) -> Sites:
        """Look up the local parameters at some targets. A holds every level there in full."""
        local_sd: dict[str, np.ndarray] = {}
        for number, fields in enumerate(self.local[: 1 if variable is None else None]):
            rows = slice(None) if variable is None else variable == number
            own = view_between(self.space, fields.space or self.space).from_base(points[rows])
            for name in ("variance", "nugget"):
                if (field := getattr(fields, name)) is not None:
                    sd = local_sd.setdefault(name, np.ones(len(points)))
                    sd[rows] = np.exp(field.at(own)[:, 0] / 2)
        shape = points[:, :0]
        if (anisotropy := self.local[0].anisotropy) is not None:
            shape = local_shapes(self.space, points, anisotropy.at(points))
        remainder = np.broadcast_to(1.0, (len(points), self._level_count))
        return Sites(points, design, local_sd, shape, remainder, variable, tracks, inputs)

    def sites_of(self, data: Observations) -> Sites:
        """Do the same for rows of the data."""
        return self.sites(data.points, data.design, data.variable, data.tracks, data.inputs)

    def nugget_at(self, sites: Sites) -> np.ndarray:
        """Return the variance of one measurement's own noise at each site."""
        return self._nuggets.variance(sites)

    def error_at(self, sites: Sites) -> np.ndarray:
        """Return the variance that a new measurement adds to the surface's at each site."""
        return self._errors.variance(sites)

    def without_local_fields(self) -> CovarianceModel:
        """Return the model with the same parameters everywhere."""
        return replace(self, local=(LocalFields(),) * len(self.local))

    @lazy
    def _level_count(self) -> int:
        return len(self.of(Level))

    @lazy
    def _nuggets(self) -> Amplitudes:
        return Amplitudes(self.of(Nugget))

    @lazy
    def _errors(self) -> Amplitudes:
        return Amplitudes([each for each in self.components if not each.correlation.in_surface])


def nugget_component(variance: float) -> Component[Nugget]:
    """Return the component of a nugget."""
    return Component(NUGGET, Nugget(), variance, loading=Loading("nugget"))


def term_component(correlation: Term, variance: float) -> Component[Term]:
    """Return the component of a tapered term."""
    return Component(TERMS, correlation, variance, loading=Loading("variance"))
