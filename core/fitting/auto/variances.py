"""The variance of every scale: the nugget, the tapered terms and the levels."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from operator import methodcaller

import numpy as np

from ...covariance.basis import Basis
from ...covariance.matrices import Covariance
from ...covariance.prior import Prior
from ...data.observations import Observations
from ...runtime.memory import spare_for_fitting
from ...runtime.run import Run
from ...runtime.team import Dealt
from .expectations import Expectations, Known, alike_scales, variance_of_data
from .kept_patch import KeptPatch, Preparation, Result
from .ladder import variances_of, with_variances
from .likelihood import PatchData, noise_likelihood
from .newton import Evaluation, Maximum, summed
from .patches import Patch
from .stacked_ladder import families_of

_LOOSEST_TOLERANCE = 2.0  # in log-likelihood: well under the sampling noise of the patches
_MOST_COLUMNS_SENT = 100_000  # a larger basis is not worth copying to the helpers


class CompositeLikelihood:
    """The summed likelihood of some patches.

    With a `unit_basis` the levels are its lattices, and without one they are stationary.
    """

    def __init__(
        self,
        observations: Observations,
        patches: list[Patch],
        known: Known,
        run: Run,
        basis: Basis | None = None,
    ) -> None:
        self._basis, self.patches, self._run = basis, patches, run
        self.tolerance = min(0.02 + 2e-5 * len(observations), _LOOSEST_TOLERANCE)
        self._kept = self._dealt()
        self.revalue(observations, known)

    def revalue(self, observations: Observations, known: Known) -> None:
        """Take other values at the same points. What depends only on the points is kept."""
        self.observations, self.known, patches = observations, known, self.patches
        self.data = [PatchData.of(observations.take(each.rows), each.given) for each in patches]
        seen = np.unique(np.concatenate([patch.rows for patch in patches]))
        self._data_variance = variance_of_data(observations.take(seen))

    def drop(self, numbers: list[int]) -> None:
        """Leave these patches out from now on."""
        for number in sorted(numbers, reverse=True):
            del self.patches[number], self.data[number]
        self._kept = self._dealt()

    def fit(self, prior: Prior, local: list[Prior] | None = None) -> tuple[Prior, Maximum]:
        """The prior with the most likely variances, and how the search ended.

        `local` holds, for each patch, a prior whose local factors apply to it.
        """
        self._prepare(prior, local)
        expected = self.expectations(prior)

        def evaluate(variances: np.ndarray, _: np.ndarray) -> Evaluation:
            return summed(self._map(methodcaller("evaluate", variances)))

        found = expected.maximise(prior, evaluate, self.tolerance)
        return with_variances(prior, expected.variances_at(found.parameters)), found

    def of_pure_noise(self) -> float:
        """The log-likelihood of a nugget and nothing else."""

        def evaluate(variances: np.ndarray, _: np.ndarray) -> Evaluation:
            return summed(noise_likelihood(variances[0], patch) for patch in self.data)

        noise = Prior(self.observations.space, 0.0, (), 1.0)
        return self.expectations(noise).maximise(noise, evaluate, self.tolerance).value

    def evened(self, prior: Prior) -> list[PatchData]:
        """The patches, scaled to fit the prior, so the rough have no more say than the calm."""
        if len(self.data) == 1:
            return self.data
        return self.each(prior, methodcaller("evened", variances_of(prior)))

    def expectations(self, prior: Prior) -> Expectations:
        """For priors of this form, and with these local factors."""
        sites = Covariance(prior).sites(self.data[-1].whole.points)
        factor = np.mean(sites.amplitude**2)
        shares = [0.0, *[factor] * len(prior.terms), *(factor**v.local for v in prior.levels)]
        ladder, *others = [len(family) for family in families_of(prior)] or [0]
        tracks, paths = len(prior.tracks), len(prior.path_levels)
        alike = alike_scales(len(prior.terms), ladder, tracks, others, paths)
        shares += [0.0] * tracks
        if prior.detours is not None:
            shares += prior.detours.presence(prior.space, sites.points, sites.amplitude).tolist()
        return Expectations(alike, np.array(shares) / self._data_variance, self.known)

    def each(self, prior: Prior, function: Callable[..., Result], *columns: list) -> list[Result]:
        """`function(patch_scales, *entries)` for each patch. It may be sent to another process."""
        self._prepare(prior)
        return self._map(function, *columns)

    def _map(self, function: Callable[..., Result], *columns: list) -> list[Result]:
        return self._kept.map(KeptPatch.use, [function] * len(self.data), *columns)

    def _prepare(self, prior: Prior, local: list[Prior] | None = None) -> None:
        """As many stacks are kept as the memory allows. The others are computed at each use."""
        sites = [
            Covariance(replace(factors, nugget=1.0)).sites(patch.whole.points, patch.design)
            for patch, factors in zip(self.data, local or [prior] * len(self.data))
        ]
        entries = np.cumsum([len(own.points) * (len(own.points) + 1) // 2 for own in sites])
        sizes = 8 * (len(variances_of(prior)) - 1) * entries
        keep = sizes < spare_for_fitting(len(self.observations), self._run)
        self._kept.map(Preparation(prior), self.data, sites, keep.tolist())

    def _dealt(self) -> Dealt[KeptPatch]:
        is_small = self._basis is None or self._basis.size <= _MOST_COLUMNS_SENT
        run = self._run if is_small else replace(self._run, team=None)
        return Dealt([KeptPatch(self._basis) for _ in self.patches], run)
