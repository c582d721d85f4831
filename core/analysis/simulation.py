"""Conditional simulation: a draw from the prior, plus the kriging of what it misses at the data.

Every random number belongs to a thing, such as a knot or a measurement, and not to its place in an
array. So all regions make the same draw from the prior, and blending them leaves no seam.
"""

from __future__ import annotations

from collections.abc import Callable
from weakref import WeakKeyDictionary

import numpy as np

from ..covariance.matrices import Sites
from ..data.sample import Targets
from ..runtime.blas import one_blas_thread
from ..runtime.forks import gathered
from ..runtime.keyed_random import keys_of, normals
from ..runtime.products import product
from ..runtime.run import Run
from ..solver.local_system import LocalSystem
from ..solver.posterior import Posterior
from ..solver.predictor import Predictor
from .waves import DRAWS, RandomField

_POINTS_PER_TASK = 5000


def simulated_at(
    predictor: Predictor, targets: Targets, count: int, seed: int, run: Run, *, filter_noise: bool
) -> np.ndarray:
    """Shape (count, targets), for one batch of targets."""
    batches = predictor.evaluate(1, lambda _: targets, Surfaces(count, seed), count + 1, run)
    return realisations_of(predictor, dict(batches)[0], seed, 0, filter_noise=filter_noise)


def realisations_of(
    predictor: Predictor, rows: np.ndarray, seed: int, batch: int, *, filter_noise: bool
) -> np.ndarray:
    """In the data's units, from the rows of `Surfaces`: the surface, or else new measurements,
    whose noise is drawn afresh for each numbered batch."""
    usable = np.isfinite(rows[-1])
    nugget, result = rows[-1, usable], np.full((len(rows) - 1, len(usable)), np.nan)
    for number, surface in enumerate(rows[:-1]):
        known = predictor.distribution(surface[usable], 0 * nugget, nugget, filter_noise)
        generator = np.random.default_rng([seed, number, batch + 1])
        noise = np.sqrt(known.variance) * generator.standard_normal(len(nugget))
        result[number, usable] = known.value_at(known.mean + noise)
    return result


class Surfaces:
    """The `Quantities` of a row for each realisation, and then one of what a measurement adds.

    A realisation depends on the seed and its number, and not on the targets.
    """

    def __init__(self, count: int, seed: int) -> None:
        self._count, self._seed = count, seed
        self._known: WeakKeyDictionary[Posterior, _Conditioned] = WeakKeyDictionary()

    def __reduce__(self) -> tuple[type, tuple[int, int]]:
        return Surfaces, (self._count, self._seed)

    def __call__(
        self, posterior: Posterior, points: np.ndarray, design: np.ndarray, run: Run
    ) -> np.ndarray:
        with one_blas_thread():
            if posterior not in self._known:
                share = len(posterior.observations) / (len(posterior.observations) + len(points))
                found = _Conditioned(posterior, self._count, self._seed, run.part(0, share))
                self._known[posterior], run = found, run.part(share, 1)
        drawn, result = self._known[posterior], np.empty((self._count + 1, len(points)))

        def krige(local: LocalSystem, rows: np.ndarray) -> np.ndarray:
            values = np.empty((self._count + 1, len(rows)))
            for part, links in local.links(points[rows], design[rows]):
                run.check()
                values[:-1, part] = local.mean(links, drawn.weights, drawn.coefficients)
                values[:-1, part] += drawn.fields_at(links.sites)
                if posterior.basis.paths is not None:
                    values[:-1, part] += (posterior.basis.unseen(links.sites) @ drawn.unseen).T
                values[-1, part] = links.sites.nugget
            return values

        posterior.tabulate(points, krige, result, run, with_covariance=False)
        result[-1] += posterior.covariance.track_noise(points)
        return result


class _Conditioned:
    """Draws from the prior, and the α and μ that bring each to one region's data."""

    def __init__(self, posterior: Posterior, count: int, seed: int, run: Run) -> None:
        data, self._count, self._seed = posterior.observations, count, seed
        field = RandomField(posterior.covariance, data.space.unfolded(data.points[:1]).shape[1])
        groups = np.split(np.arange(count), range(DRAWS, count, DRAWS))
        self._fields = [field.draw(np.random.default_rng([seed, each[0]])) for each in groups]
        parts = [
            self._condition(posterior, numbers, own, run.part(*numbers[[0, -1]] / count))
            for numbers, own in zip(groups, self._fields)
        ]
        self.weights, self.coefficients = map(np.vstack, zip(*parts))
        if (paths := posterior.basis.paths) is not None:  # the coefficients of `Basis.unseen`
            self.unseen = normals(paths.unseen_keys, [seed, 1], np.arange(count)).T.copy()

    def fields_at(self, sites: Sites) -> np.ndarray:
        """The part of each draw whose covariance is A."""
        return np.vstack([field(sites) for field in self._fields])[: self._count]

    def _condition(
        self,
        posterior: Posterior,
        numbers: np.ndarray,
        field: Callable[[Sites], np.ndarray],
        run: Run,
    ) -> tuple[np.ndarray, np.ndarray]:
        data, system, seeds = posterior.observations, posterior.system, [self._seed, 0]
        drawn = self._coefficients(posterior, numbers)
        noise = normals(keys_of(*data.points.T, data.values), seeds, numbers)
        noise *= np.sqrt(posterior.covariance.noise(system.sites, data))
        parts = [slice(at, at + _POINTS_PER_TASK) for at in range(0, len(data), _POINTS_PER_TASK)]
        waves = gathered(
            lambda rows: field(system.sites.take(rows))[: len(numbers)],
            parts, run, len(parts) // 2, noise.nbytes,
        )  # fmt: skip
        missed = data.values - system.basis_times(drawn) - np.hstack(waves) - noise
        weights, coefficients = system.solve(missed, run)
        return weights, coefficients + drawn

    def _coefficients(self, posterior: Posterior, numbers: np.ndarray) -> np.ndarray:
        """η ~ N(0, B). The trend needs no draw, since kriging would take it out again."""
        basis, covariance = posterior.basis, posterior.covariance.prior.function_covariance
        drawn = np.zeros((len(numbers), basis.size))
        drawn[:, : basis.size - len(basis.trend)] = normals(basis.keys(), [self._seed, 1], numbers)
        if covariance is not None:
            chosen = slice(basis.lattice_size, basis.lattice_size + len(covariance))
            drawn[:, chosen] = product(drawn[:, chosen], np.linalg.cholesky(covariance).T)
        return drawn
