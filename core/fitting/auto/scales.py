"""The covariance of every scale on a patch, at a variance of 1, kept from one fit to the next."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from ...covariance.basis import Basis
from ...covariance.detours import covariance_of
from ...covariance.matrices import RELATIVE_JITTER, Covariance, Sites, can_bend
from ...covariance.prior import Prior
from ...geometry.stacked import Stacked
from ...runtime import packed
from ...runtime.products import product
from ...solver.posterior import cell_limit
from .ladder import variances_of, with_variances
from .likelihood import Likelihood, PatchData, whole_likelihoods
from .newton import Evaluation


def unit_basis(prior: Prior, points: np.ndarray) -> Basis | None:
    """The lattices that the predictor will lay over these points, if any, with variances of 1."""
    if isinstance(prior.space, Stacked):
        return None
    if not prior.levels or len(points) <= cell_limit(prior, points):
        return None
    return Basis(_unit_levels(prior), points, 0, lattices=True)


def _unit_levels(prior: Prior) -> Covariance:
    levels = tuple(replace(level, variance=1.0, local=False) for level in prior.levels)
    return Covariance(Prior(prior.space, prior.taper_range, (), 1.0, levels, knots=prior.knots))


class OtherScales:
    """The tracks and the path levels, at a variance of 1. No stretch changes them."""

    def __init__(self, prior: Prior) -> None:
        self._unit = with_variances(prior, np.ones(len(variances_of(prior))))

    def __len__(self) -> int:
        return len(self._unit.tracks) + len(self._unit.path_levels)

    def fill(
        self, out: np.ndarray, points: np.ndarray, amplitude: np.ndarray, tracks: np.ndarray | None
    ) -> None:
        """Put a packed matrix for each into the first rows."""
        unit = self._unit
        for matrix, level in zip(out, unit.tracks):
            matrix[:] = level.packed_among(tracks, amplitude)
        if unit.detours is not None:
            found = unit.detours.by_level(unit.space, points, amplitude)
            for matrix, values in zip(out[len(unit.tracks) :], found):
                matrix[:] = packed.pack(covariance_of(values)) if len(values) else 0


class Scales:
    """A prior's scales, as in `variances_of`. The local levels must be the finest, as `auto`'s are.

    With a `unit_basis`, a level is what the predictor makes of it: bumps where there are knots,
    and its stationary covariance elsewhere. Without one it is stationary everywhere.
    """

    def __init__(self, prior: Prior, basis: Basis | None = None) -> None:
        terms = tuple(replace(term, variance=1.0) for term in prior.terms)
        self._terms = [Covariance(replace(prior, terms=(term,), levels=())) for term in terms]
        self._levels, self._basis = _unit_levels(prior), basis
        self._bends = prior.local_stretch is not None
        self._others = OtherScales(prior)
        # What stacks can share.
        self.form = prior.taper_range, terms, self._levels.prior.levels, len(self._others)
        self.local = len(terms) + sum(level.local for level in prior.levels)  # how many
        self.count = len(terms) + len(prior.levels) + len(self._others)

    def stack(self, sites: Sites, tracks: np.ndarray | None = None) -> np.ndarray:
        """A packed matrix for each scale, before the local variance, which only the others have."""
        stack = np.empty((self.count, len(sites.points) * (len(sites.points) + 1) // 2))
        self._fill_terms(stack, sites, range(len(self._terms)))
        self._fill_levels(stack[len(self._terms) : self.count - len(self._others)], sites)
        self._fill_others(stack, sites, tracks)
        return stack

    def update(
        self, before: Scales, stack: np.ndarray, sites: Sites, tracks: np.ndarray | None
    ) -> None:
        """Turn a stack of other scales of the same form and basis into one of these."""
        self._fill_others(stack, sites, tracks)
        if self._bends or before._bends:
            terms = [part.prior.terms[0] for part in self._terms]
            self._fill_terms(stack, sites, [i for i, term in enumerate(terms) if can_bend(term)])

    def _fill_others(self, stack: np.ndarray, sites: Sites, tracks: np.ndarray | None) -> None:
        own = stack[self.count - len(self._others) :]
        self._others.fill(own, sites.points, sites.amplitude, tracks)

    def _fill_terms(self, stack: np.ndarray, sites: Sites, chosen: Iterable[int]) -> None:
        squared = self._levels.prior.space.squared_distances(sites.points, sites.points)
        triangle = packed.pack(squared)
        for index in chosen:
            term = self._terms[index]
            if self._bends and can_bend(term.prior.terms[0]):
                stack[index] = packed.pack(term.terms_between(sites, sites, squared))
            else:
                stack[index] = term.table(term.prior.terms)(triangle)
            stack[index, packed.diagonal(len(squared))] *= 1 + RELATIVE_JITTER

    def _fill_levels(self, stack: np.ndarray, sites: Sites) -> None:
        levels, basis, points, bumps = self._levels, self._basis, sites.points, []
        if basis is not None:
            columns = basis.columns_reaching(points)
            values, sites = basis.at(levels.sites(points), points[:, :0], columns)
            bumps = basis.by_level(values, columns)
        squared = {v: packed.pack(v.squared_distances(points, points)) for v in levels.views}
        for index, (matrix, left) in enumerate(zip(stack, sites.remainder.T)):
            matrix[:] = packed.pack(product(bumps[index].T, bumps[index])) if bumps else 0
            if left.any():
                table = levels.table((), np.arange(len(stack)) == index)
                stationary = table(squared[levels.prior.views[index]])
                stationary[packed.diagonal(len(left))] *= 1 + RELATIVE_JITTER
                matrix += stationary * packed.outer(left) if (left != 1).any() else stationary


@dataclass(frozen=True, eq=False)
class PatchScales:
    """`sites` have the local factors, and the nugget's is relative to 1."""

    patch: PatchData
    sites: Sites
    stack: np.ndarray
    local: int

    def values(self, variances: np.ndarray) -> np.ndarray:
        """The likelihood alone, for each row of variances, of a patch with no given rows."""
        return whole_likelihoods(self.matrix(variances), self.patch.whole)

    def evened(self, variances: np.ndarray) -> PatchData:
        """The patch, with its values scaled so that they vary as much as these variances say."""
        misfit = self.likelihood(variances).misfit
        factor = np.sqrt((self.patch.freedom + 1) / (max(misfit, 0) + 1))
        parts = self.patch.whole, self.patch.given
        whole, given = (replace(part, values=factor * part.values) for part in parts)
        return replace(self.patch, whole=whole, given=given)

    def evaluate(self, variances: np.ndarray) -> Evaluation:
        """The patch's likelihood and its derivatives, in the nugget and then in each scale."""
        amplitude, near, far = self.sites.amplitude, *np.split(self.stack, [self.local])
        noise, likelihood = self.sites.nugget / self.patch.whole.repeats, self.likelihood(variances)
        weights, precision = likelihood.weights, packed.for_traces(likelihood.lower)
        pulls = [
            noise * weights,
            packed.times(near, amplitude * weights) * amplitude,
            packed.times(far, weights),
        ]
        traces = [
            noise @ likelihood.lower.diagonal(),
            product(near, precision * packed.outer(amplitude)),
            product(far, precision),
        ]
        return likelihood.value, *likelihood.from_pulls(np.vstack(pulls), np.hstack(traces))

    def likelihood(self, variances: np.ndarray) -> Likelihood:
        """At these variances."""
        return Likelihood.of(packed.lower_triangle(self._packed(variances)), self.patch)

    def matrix(self, variances: np.ndarray) -> np.ndarray:
        """K, or one for each row of variances."""
        return packed.unpack(self._packed(variances))

    def _packed(self, variances: np.ndarray) -> np.ndarray:
        data, local = self.patch.whole, 1 + self.local
        entries = product(variances[..., 1:local], self.stack[: self.local])
        entries *= packed.outer(self.sites.amplitude)
        entries += product(variances[..., local:], self.stack[self.local :])
        noise = variances[..., :1] * self.sites.nugget / data.repeats + data.error_variance
        entries[..., packed.diagonal(len(data))] += noise
        return entries
