"""Conditional simulation: a draw from the prior, plus the kriging of what it misses at the data."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..covariance.matrices import Sites
from ..data.sample import Targets
from ..runtime.blas import one_blas_thread
from ..runtime.executor import threaded
from ..runtime.run import Run
from ..solver.local_system import LocalSystem
from ..solver.predictor import Predictor
from .waves import RandomField
from .whole import whole_posterior

_SOLVED_TOGETHER = 16


class Simulation:
    """A realisation of the surface depends on the seed and its number, not on the targets."""

    def __init__(self, predictor: Predictor, realisations: int, seed: int, run: Run) -> None:
        self._predictor, self._seed, run = predictor, seed, run.warning_once()
        self._posterior = posterior = whole_posterior(predictor, run.part(0, 0.3))
        data = posterior.observations
        field = RandomField(posterior.covariance, data.space.unfolded(data.points[:1]).shape[1])
        generators = [np.random.default_rng([seed, number]) for number in range(realisations)]
        self._fields = [field.draw(generator) for generator in generators]
        self._weights = np.empty((realisations, len(data)))
        self._coefficients = np.empty((realisations, posterior.basis.size))

        def condition(start: int) -> None:
            rows = slice(start, start + _SOLVED_TOGETHER)
            self._weights[rows], self._coefficients[rows] = self._condition(
                self._fields[rows], generators[rows], run
            )

        starts = range(0, realisations, _SOLVED_TOGETHER)
        for done, _ in enumerate(threaded(condition, starts, run), 1):
            run.progress(0.3 + 0.7 * done / len(starts))

    def at(self, targets: Targets, batch: int, run: Run, *, filter_noise: bool) -> np.ndarray:
        """Shape (realisations, targets): new measurements, whose noise is drawn afresh for each
        numbered batch, or the surface."""
        points, design, usable = self._predictor.embed(targets)
        covariance = self._posterior.covariance
        nugget = covariance.sites(points).nugget + covariance.track_noise(points)
        result = np.full((len(self._fields), len(usable)), np.nan)
        for number, surface in enumerate(self._surfaces(points, design, run)):
            known = self._predictor.distribution(surface, 0 * nugget, nugget, filter_noise)
            generator = np.random.default_rng([self._seed, number, batch + 1])
            noise = np.sqrt(known.variance) * generator.standard_normal(len(points))
            result[number, usable] = known.value_at(known.mean + noise)
        return result

    def _condition(
        self,
        fields: list[Callable[[Sites], np.ndarray]],
        generators: list[np.random.Generator],
        run: Run,
    ) -> tuple[np.ndarray, np.ndarray]:
        posterior, system = self._posterior, self._posterior.system
        drawn = np.array([self._draw_coefficients(generator) for generator in generators])
        noise_sd = np.sqrt(posterior.covariance.noise(system.sites, posterior.observations))
        missed = posterior.observations.values - system.basis_times(drawn)
        for row, field, generator in zip(missed, fields, generators):
            run.check()
            row -= field(system.sites) + noise_sd * generator.standard_normal(len(row))
        weights, coefficients = system.solve(missed, run)
        return weights, coefficients + drawn

    def _draw_coefficients(self, generator: np.random.Generator) -> np.ndarray:
        """η ~ N(0, B). The trend needs no draw, since kriging would take it out again."""
        basis, covariance = self._posterior.basis, self._predictor.fitted.prior.function_covariance
        drawn = generator.standard_normal(basis.size)
        drawn[basis.trend] = 0
        if covariance is not None:
            chosen = slice(basis.lattice_size, basis.lattice_size + len(covariance))
            drawn[chosen] = np.linalg.cholesky(covariance) @ drawn[chosen]
        return drawn

    def _surfaces(self, points: np.ndarray, design: np.ndarray, run: Run) -> np.ndarray:
        result = np.empty((len(self._fields), len(points)))

        def fill(local: LocalSystem, rows: np.ndarray) -> None:
            for part, links in local.links(points[rows], design[rows]):
                run.check()
                kriged = local.mean(links, self._weights, self._coefficients)
                result[:, rows[part]] = kriged + [field(links.sites) for field in self._fields]

        with one_blas_thread():
            self._posterior.visit(points, fill, run)
        return result
