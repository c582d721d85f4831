"""The covariance of every scale on a patch, at a variance of 1, kept from one fit to the next."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...covariance.matrices import RELATIVE_JITTER, Covariance, Sites, can_bend
from ...covariance.prior import Prior
from ...data.observations import Observations
from .newton import Evaluation
from .patches import Likelihood


class Scales:
    """A prior's terms, then its levels. The local levels must be the finest, as `auto`'s are."""

    def __init__(self, prior: Prior) -> None:
        terms = tuple(replace(term, variance=1.0) for term in prior.terms)
        levels = tuple(replace(level, variance=1.0, local=False) for level in prior.levels)
        self.form = prior.taper_range, terms, levels  # equal forms can share their stacks
        self.local = len(terms) + sum(level.local for level in prior.levels)  # how many
        self.count = len(terms) + len(levels)
        unit = replace(prior, terms=(), levels=())
        self._parts = [Covariance(replace(unit, terms=(term,))) for term in terms]
        self._parts += [Covariance(replace(unit, levels=(level,))) for level in levels]
        self.bendable = [index for index, term in enumerate(terms) if can_bend(term)]
        self._space = prior.space
        self.bends = prior.local_stretch is not None

    def stack(self, sites: Sites) -> np.ndarray:
        """Shape (scales, m, m), before the local variance."""
        stack = np.empty((self.count, len(sites.points), len(sites.points)))
        self.fill(stack, sites, list(range(self.count)))
        return stack

    def fill(self, stack: np.ndarray, sites: Sites, chosen: list[int]) -> None:
        """Compute these scales of the stack."""
        squared = self._space.squared_distances(sites.points, sites.points)
        for index in chosen:
            part = self._parts[index]
            levels = np.ones(len(part.prior.levels), dtype=bool)
            stack[index] = part.terms_between(sites, sites, squared, levels)
            stack[index].flat[:: len(squared) + 1] *= 1 + RELATIVE_JITTER


@dataclass(frozen=True, eq=False)
class PatchScales:
    """`sites` have the local factors, and the nugget's is relative to 1."""

    patch: Observations
    sites: Sites
    stack: np.ndarray
    local: int

    def evaluate(self, variances: np.ndarray) -> Evaluation:
        """The patch's likelihood and its derivatives, in the nugget and then in each scale."""
        size, amplitude = len(self.patch), self.sites.amplitude
        near, far = np.split(self.stack.reshape(len(self.stack), -1), [self.local])
        noise, scaling = self.sites.nugget / self.patch.repeats, np.outer(amplitude, amplitude)
        matrix = (variances[1 : 1 + self.local] @ near).reshape(size, size)
        matrix *= scaling
        matrix += (variances[1 + self.local :] @ far).reshape(size, size)
        matrix.flat[:: size + 1] += variances[0] * noise + self.patch.error_variance
        likelihood = Likelihood.of(matrix, self.patch)
        weights, precision = likelihood.weights, likelihood.precision
        pulls = [
            noise * weights,
            (near.reshape(-1, size) @ (amplitude * weights)).reshape(-1, size) * amplitude,
            (far.reshape(-1, size) @ weights).reshape(-1, size),
        ]
        scaling *= precision
        traces = [noise @ precision.diagonal(), near @ scaling.ravel(), far @ precision.ravel()]
        return likelihood.value, *likelihood.from_pulls(np.vstack(pulls), np.hstack(traces))
