"""The covariance of every scale on a patch, at a variance of 1, kept from one fit to the next."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from ...covariance.basis import Basis
from ...covariance.matrices import RELATIVE_JITTER, Covariance, Sites, can_bend
from ...covariance.prior import Prior
from ...solver.posterior import cell_limit
from .likelihood import Likelihood, PatchData, whole_likelihoods
from .newton import Evaluation


def unit_basis(prior: Prior, points: np.ndarray) -> Basis | None:
    """The lattices that the predictor will lay over these points, if any, with variances of 1."""
    if not prior.levels or len(points) <= cell_limit(prior, points):
        return None
    return Basis(_unit_levels(prior), points, 0, lattices=True)


def _unit_levels(prior: Prior) -> Covariance:
    levels = tuple(replace(level, variance=1.0, local=False) for level in prior.levels)
    return Covariance(Prior(prior.space, prior.taper_range, (), 1.0, levels, knots=prior.knots))


class Scales:
    """A prior's terms, levels and tracks. The local levels must be the finest, as `auto`'s are.

    With a `unit_basis`, a level is what the predictor makes of it: bumps where there are knots,
    and its stationary covariance elsewhere. Without one it is stationary everywhere.
    """

    def __init__(self, prior: Prior, basis: Basis | None = None) -> None:
        terms = tuple(replace(term, variance=1.0) for term in prior.terms)
        self._terms = [Covariance(replace(prior, terms=(term,), levels=())) for term in terms]
        self._levels, self._basis = _unit_levels(prior), basis
        self._bends = prior.local_stretch is not None
        self._tracks = tuple(replace(level, variance=1.0) for level in prior.tracks)
        # What stacks can share.
        self.form = prior.taper_range, terms, self._levels.prior.levels, len(self._tracks)
        self.local = len(terms) + sum(level.local for level in prior.levels)  # how many
        self.count = len(terms) + len(prior.levels) + len(prior.tracks)

    def stack(self, sites: Sites, tracks: np.ndarray | None = None) -> np.ndarray:
        """Shape (scales, m, m), before the local variance, which only the tracks have."""
        stack = np.empty((self.count, len(sites.points), len(sites.points)))
        self._fill_terms(stack, sites, range(len(self._terms)))
        self._fill_levels(stack[len(self._terms) : self.count - len(self._tracks)], sites.points)
        self._fill_tracks(stack, sites, tracks)
        return stack

    def update(
        self, before: Scales, stack: np.ndarray, sites: Sites, tracks: np.ndarray | None
    ) -> None:
        """Turn a stack of other scales of the same form and basis into one of these."""
        self._fill_tracks(stack, sites, tracks)
        if self._bends or before._bends:
            terms = [part.prior.terms[0] for part in self._terms]
            self._fill_terms(stack, sites, [i for i, term in enumerate(terms) if can_bend(term)])

    def _fill_tracks(self, stack: np.ndarray, sites: Sites, tracks: np.ndarray | None) -> None:
        for matrix, level in zip(stack[self.count - len(self._tracks) :], self._tracks):
            matrix[:] = level.among(tracks, sites.amplitude)

    def _fill_terms(self, stack: np.ndarray, sites: Sites, chosen: Iterable[int]) -> None:
        squared = self._levels.prior.space.squared_distances(sites.points, sites.points)
        for index in chosen:
            stack[index] = self._terms[index].terms_between(sites, sites, squared)
            stack[index].flat[:: len(squared) + 1] *= 1 + RELATIVE_JITTER

    def _fill_levels(self, stack: np.ndarray, points: np.ndarray) -> None:
        levels, basis = self._levels, self._basis
        sites, bumps = levels.sites(points), []
        if basis is not None:
            columns = basis.columns_reaching(points)
            values, sites = basis.at(sites, points[:, :0], columns)
            bumps = basis.by_level(values, columns)
        squared = {view: view.squared_distances(points, points) for view in levels.views}
        for index, (matrix, left) in enumerate(zip(stack, sites.remainder.T)):
            if bumps and not left.any():
                np.matmul(bumps[index].T, bumps[index], out=matrix)
                continue
            table = levels.table((), np.arange(len(stack)) == index)
            matrix[:] = table(squared[levels.prior.views[index]])
            matrix.flat[:: len(left) + 1] *= 1 + RELATIVE_JITTER
            if bumps:
                matrix *= np.outer(left, left)
                matrix += bumps[index].T @ bumps[index]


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
        misfit = Likelihood.of(self.matrix(variances), self.patch).misfit
        factor = np.sqrt((self.patch.freedom + 1) / (max(misfit, 0) + 1))
        parts = self.patch.whole, self.patch.given
        return PatchData(*(replace(part, values=factor * part.values) for part in parts))

    def evaluate(self, variances: np.ndarray) -> Evaluation:
        """The patch's likelihood and its derivatives, in the nugget and then in each scale."""
        size, amplitude = len(self.patch.whole), self.sites.amplitude
        near, far = np.split(self.stack.reshape(len(self.stack), -1), [self.local])
        noise, scaling = (
            self.sites.nugget / self.patch.whole.repeats,
            np.outer(amplitude, amplitude),
        )
        likelihood = Likelihood.of(self.matrix(variances), self.patch)
        weights, precision = likelihood.weights, likelihood.precision
        pulls = [
            noise * weights,
            (near.reshape(-1, size) @ (amplitude * weights)).reshape(-1, size) * amplitude,
            (far.reshape(-1, size) @ weights).reshape(-1, size),
        ]
        scaling *= precision
        traces = [noise @ precision.diagonal(), near @ scaling.ravel(), far @ precision.ravel()]
        return likelihood.value, *likelihood.from_pulls(np.vstack(pulls), np.hstack(traces))

    def matrix(self, variances: np.ndarray) -> np.ndarray:
        """K, or one for each row of variances."""
        data, amplitude, size = self.patch.whole, self.sites.amplitude, len(self.patch.whole)
        nugget, near, far = np.split(variances, [1, 1 + self.local], axis=-1)
        scales = self.stack.reshape(len(self.stack), -1)
        flat = near @ scales[: self.local]
        flat *= np.outer(amplitude, amplitude).ravel()
        flat += far @ scales[self.local :]
        flat[..., :: size + 1] += nugget * self.sites.nugget / data.repeats + data.error_variance
        return flat.reshape(*variances.shape[:-1], size, size)
