"""The likelihood of one variable's patch, given the nearby values of the earlier variables.

At each scale the variable is a multiple β of each earlier one, plus a part of its own. With C the
covariance of those multiples with the given values y, whose own covariance is K₀,

    mean = C K₀⁻¹ y        covariance = Σ (β'Bβ + own variance) × kernel - C K₀⁻¹ C' + noise

where B is the earlier variables' matrix at that scale. The terms share one β.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...covariance.joint import JointCovariance, shared_terms
from ...covariance.matrices import RELATIVE_JITTER, Covariance, Sites
from ...covariance.prior import Prior
from ...data.observations import Observations
from ...runtime import dense, packed
from ...runtime.products import gram, product
from ..auto.likelihood import Likelihood, PatchData
from ..auto.newton import Evaluation


class UnitScales:
    """The scales of a `Mixing`, at a variance of 1. `bands` numbers those that share a β."""

    def __init__(self, form: Prior) -> None:
        terms = [replace(term, variance=1.0) for term in shared_terms(form)]
        levels = tuple(replace(level, variance=1.0) for level in form.levels)
        unit = Covariance(replace(form, levels=levels))
        self._tables = [unit.table((term,)) for term in terms]
        self._tables += [unit.table((), level) for level in np.eye(len(levels), dtype=bool)]
        self._space, self._views = form.space, [None] * len(terms) + list(form.views)
        self._local = [True] * len(terms) + [level.local for level in levels]
        self.bands = np.r_[0, np.ones(len(form.terms), int), 2 + np.arange(len(levels))]

    def between(self, first: Sites, second: Sites) -> list[np.ndarray]:
        """A matrix for each scale, with the local variances."""
        points, scaling = (first.points, second.points), np.outer(first.amplitude, second.amplitude)
        squared = {v: (v or self._space).squared_distances(*points) for v in set(self._views)}
        parts = zip(self._tables, self._views, self._local)
        return [table(squared[view]) * (scaling if local else 1) for table, view, local in parts]


class ConditionalPatch:
    """`sites` are the patch's, with a nugget relative to 1. `given` may be empty."""

    def __init__(
        self,
        patch: PatchData,
        sites: Sites,
        given: Observations,
        earlier: list[int],
        joint: JointCovariance,
        scales: UnitScales,
    ) -> None:
        """`earlier` numbers the variables of `given`, whose part of `joint` is fitted."""
        self._patch, self._noise = patch, sites.nugget / patch.whole.repeats
        self._kernels = np.array([packed.pack(each) for each in scales.between(sites, sites)])
        self._kernels[:, packed.diagonal(len(self._noise))] *= 1 + RELATIVE_JITTER
        self._bands, covariances = scales.bands, joint.mixing.covariances[:, earlier]
        self._earlier = covariances[:, :, earlier]
        # For each band and earlier variable: C L'⁻¹ at a β of 1, where K₀ = L L'.
        links = np.zeros((self._bands[-1] + 1, len(earlier), len(self._noise), len(given)))
        white = given.values
        if len(given):
            theirs = joint.sites(given.points, given.design)
            for band, kernel, each in zip(self._bands, scales.between(sites, theirs), covariances):
                links[band] += kernel * each[:, None, theirs.variables]
            factor = dense.cholesky(joint.among(theirs, given) + gram(given.design))  # their means
            links = dense.solve_lower(factor, links.reshape(-1, len(given)))
            white = dense.solve_lower(factor, white[None])[0]
        self._links = np.ascontiguousarray(links).reshape(
            (self._bands[-1] + 1) * len(earlier), len(self._noise), len(given)
        )
        self._means = self._links @ white

    def evaluate(self, variances: np.ndarray, slopes: np.ndarray) -> Evaluation:
        """Derivatives are in `variances_of` the own part, then in β, of shape (bands, earlier)."""
        shared = np.einsum("sij,sj->si", self._earlier, slopes[self._bands])  # Bβ
        totals = np.sum(shared * slopes[self._bands], axis=1) + np.append(0, variances[1:])
        count, size, given = self._links.shape
        links = (slopes.ravel() @ self._links.reshape(count, size * given)).reshape(size, given)
        likelihood = self._likelihood(variances[0], totals, links, slopes.ravel() @ self._means)
        weights = likelihood.weights
        pulls = packed.times(self._kernels, weights)
        traces = product(self._kernels, packed.for_traces(likelihood.lower))
        # How each scale's variance moves with each β.
        rates = 2 * np.eye(len(slopes))[self._bands, :, None] * shared[:, None]
        rates = rates.reshape(len(totals), count).T
        of_slopes, slope_traces = rates @ pulls, rates @ traces
        if count:
            of_slopes -= self._links @ (weights @ links) + (weights @ self._links) @ links.T
            spread = product(likelihood.precision, links).ravel()
            slope_traces -= 2 * product(self._links.reshape(count, -1), spread)
        gradient, information = likelihood.from_pulls(
            np.vstack([self._noise * weights, pulls[1:], of_slopes]),
            np.hstack([self._noise @ likelihood.lower.diagonal(), traces[1:], slope_traces]),
        )
        if count:
            gradient[-count:] += self._means @ weights
            information[-count:, -count:] += self._means @ likelihood.precision @ self._means.T
        return likelihood.value, gradient, information

    def _likelihood(
        self, nugget: float, totals: np.ndarray, links: np.ndarray, mean: np.ndarray
    ) -> Likelihood:
        whole, given = self._patch.whole, self._patch.given
        entries = product(totals, self._kernels)
        entries[packed.diagonal(len(whole))] += nugget * self._noise + whole.error_variance
        if links.size:
            entries -= packed.pack(gram(links))
        whole, given = (replace(p, values=p.values - mean[: len(p)]) for p in (whole, given))
        patch = replace(self._patch, whole=whole, given=given)
        return Likelihood.of(packed.lower_triangle(entries), patch)
