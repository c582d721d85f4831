"""The variance of every scale: the nugget, the tapered terms and the levels."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from ...covariance.basis import Basis
from ...covariance.matrices import Covariance, Sites
from ...covariance.prior import Prior
from ...data.observations import Observations
from ...runtime.executor import threaded
from ...runtime.memory import spare_for_fitting
from ...runtime.run import Run
from .expectations import Expectations, Known, alike_scales, variance_of_data
from .ladder import variances_of, with_variances
from .likelihood import PatchData, noise_likelihood
from .newton import Evaluation, Maximum, summed
from .patches import Patch
from .scales import PatchScales, Scales

_LOOSEST_TOLERANCE = 2.0  # in log-likelihood: well under the sampling noise of the patches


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
        self._scales: Scales | None = None
        self._stacks: list[np.ndarray] = []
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
            del self.patches[number], self.data[number], self._stacks[number : number + 1]

    def fit(self, prior: Prior, local: list[Prior] | None = None) -> tuple[Prior, Maximum]:
        """The prior with the most likely variances, and how the search ended.

        `local` holds, for each patch, a prior whose local factors apply to it.
        """
        patch_of, expected = self.prepared(prior, local), self.expectations(prior)

        def evaluate(variances: np.ndarray, _: np.ndarray) -> Evaluation:
            def one(number: int) -> Evaluation:
                return patch_of(number).evaluate(variances)

            return summed(threaded(one, range(len(self.patches)), self._run))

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
        patch_of, variances = self.prepared(prior), variances_of(prior)
        numbers = range(len(self.data))
        return list(threaded(lambda number: patch_of(number).evened(variances), numbers, self._run))

    def expectations(self, prior: Prior) -> Expectations:
        """For priors of this form, and with these local factors."""
        factor = np.mean(Covariance(prior).sites(self.data[-1].whole.points).amplitude ** 2)
        shares = [0.0, *[factor] * len(prior.terms), *(factor**v.local for v in prior.levels)]
        alike = alike_scales(len(prior.terms), len(prior.levels), len(prior.tracks))
        sill_shares = np.pad(shares, (0, len(prior.tracks))) / self._data_variance
        return Expectations(alike, sill_shares, self.known)

    def prepared(
        self, prior: Prior, local: list[Prior] | None = None
    ) -> Callable[[int], PatchScales]:
        """Each patch by its number, until the next call. The arguments are those of `fit`."""
        scales = Scales(prior, self._basis)
        sites = [
            Covariance(replace(factors, nugget=1.0)).sites(patch.whole.points)
            for patch, factors in zip(self.data, local or [prior] * len(self.patches))
        ]
        self._update_stacks(scales, sites)

        def patch_of(number: int) -> PatchScales:
            patch, own, is_kept = self.data[number], sites[number], number < len(self._stacks)
            stack = self._stacks[number] if is_kept else scales.stack(own, patch.whole.tracks)
            return PatchScales(patch, own, stack, scales.local)

        return patch_of

    def _update_stacks(self, scales: Scales, sites: list[Sites]) -> None:
        """As many are kept as the memory allows. The others are computed at each use."""
        before, self._scales = self._scales, scales
        places = [(own, patch.whole.tracks) for own, patch in zip(sites, self.data)]
        if before is None or before.form != scales.form:
            self._stacks = []  # free them first
            sizes = np.cumsum([8 * scales.count * len(each.points) ** 2 for each in sites])
            kept = np.count_nonzero(sizes < spare_for_fitting(len(self.observations), self._run))
            self._stacks = list(threaded(lambda at: scales.stack(*at), places[:kept], self._run))
        else:
            update, pairs = partial(scales.update, before), zip(self._stacks, places)
            list(threaded(lambda pair: update(pair[0], *pair[1]), pairs, self._run))
