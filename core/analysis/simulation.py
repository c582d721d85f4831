"""Conditional simulation: an unconditional draw, plus the kriging of its residuals at the data.

Every random number belongs to a thing, such as a knot or a measurement, and not to its place in an
array. So all regions make the same unconditional draw, and blending them leaves no seam.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from weakref import WeakKeyDictionary

import numpy as np
from scipy import sparse
from scipy.linalg.blas import sgemm
from scipy.special import gammaincinv, sici

from ..covariance.components import Entries, Loading, Sites
from ..covariance.levels import Level
from ..covariance.model import CovarianceModel
from ..covariance.terms import PACIOREK_TAPER, Stationary, Term
from ..data.sample import Targets
from ..geometry.anisotropy import UPPER
from ..geometry.metric import Metric
from ..kriging.predictor import Predictor
from ..runtime.blas import one_blas_thread
from ..runtime.forks import gathered
from ..runtime.keyed_random import keys_of, normals
from ..runtime.products import product
from ..runtime.run import Run
from ..solver.local_system import LocalSystem
from ..solver.posterior import Posterior

_POINTS_PER_TASK = 5000

DRAWS = 16
_TERM_WAVES = 768
_LEVEL_WAVES = 192
_TAIL_EMPHASIS = 0.25  # kriging removes the long waves, so the short ones need many samples
_WIDENING = 1.6  # of the frequencies proposed for a locally anisotropic term
_POINTS_AT_ONCE = 64
_STEP = 1.0001


def simulated_at(
    predictor: Predictor, targets: Targets, count: int, seed: int, run: Run, *, filter_noise: bool
) -> np.ndarray:
    """Return conditional simulations at one batch of targets, shape (count, targets)."""
    batches = predictor.evaluate(1, lambda _: targets, Surfaces(count, seed), count + 1, run)
    return realisations_of(predictor, dict(batches)[0], targets, seed, 0, filter_noise=filter_noise)


def realisations_of(
    predictor: Predictor,
    rows: np.ndarray,
    targets: Targets,
    seed: int,
    batch: int,
    *,
    filter_noise: bool,
) -> np.ndarray:
    """Return realisations in the data's units, from the rows of `Surfaces`.

    They are of the surface if `filter_noise`, and otherwise of new measurements, whose noise is
    drawn afresh for each numbered batch.
    """
    usable = np.isfinite(rows[-1])
    nugget = rows[-1, usable]
    result = np.full((len(rows) - 1, len(usable)), np.nan)
    features = predictor.fitted.features
    covered = predictor.covered(targets.coordinates, usable)
    for number, surface in enumerate(rows[:-1]):
        known = predictor.distribution(surface[usable], 0 * nugget, nugget, filter_noise)
        generator = np.random.default_rng([seed, number, batch + 1])
        noise = np.sqrt(known.variance) * generator.standard_normal(len(nugget))
        result[number, usable] = known.value_at(known.mean + noise)
        if features and covered:
            limits = predictor.fitted.limits
            result[number] = features.drawn(covered, result[number], limits, seed, number)
    return result


class Surfaces:
    """The `Quantities` of a row for each realisation, and then one of what a measurement adds.

    A realisation depends on the seed and its number, and not on the targets.
    """

    def __init__(self, count: int, seed: int) -> None:
        self._count = count
        self._seed = seed
        self._known: WeakKeyDictionary[Posterior, _Conditioned] = WeakKeyDictionary()

    def __reduce__(self) -> tuple[type, tuple[int, int]]:
        return Surfaces, (self._count, self._seed)

    def __call__(
        self, posterior: Posterior, points: np.ndarray, attributes: np.ndarray, run: Run
    ) -> np.ndarray:
        with one_blas_thread():
            if posterior not in self._known:
                share = len(posterior.observations) / (len(posterior.observations) + len(points))
                found = _Conditioned(posterior, self._count, self._seed, run.part(0, share))
                self._known[posterior] = found
                run = run.part(share, 1)
        drawn = self._known[posterior]
        result = np.empty((self._count + 1, len(points)))

        def krige(local: LocalSystem, rows: np.ndarray) -> np.ndarray:
            values = np.empty((self._count + 1, len(rows)))
            for part, links in local.links(posterior.sites(points[rows], attributes[rows])):
                run.check()
                values[:-1, part] = local.mean(links, drawn.weights, drawn.coefficients)
                values[:-1, part] += drawn.fields_at(links.sites)
                values[:-1, part] += posterior.model.beyond_covariates(links.sites)[0]
                for unseen in posterior.basis.unseen(links.sites):
                    values[:-1, part] += drawn.unseen_at(unseen, len(links.sites))
                values[-1, part] = posterior.model.error_at(links.sites)
            return values

        return posterior.tabulate(points, krige, result, run, with_covariance=False)


class _Conditioned:
    """Unconditional draws, and the α and μ that bring each to one region's data."""

    def __init__(self, posterior: Posterior, count: int, seed: int, run: Run) -> None:
        self._count = count
        self._seed = seed
        field = RandomField(posterior.model)
        groups = np.split(np.arange(count), range(DRAWS, count, DRAWS))
        self._fields = [field.draw(np.random.default_rng([seed, each[0]])) for each in groups]
        parts = [
            self._condition(posterior, numbers, own, run.part(*numbers[[0, -1]] / count))
            for numbers, own in zip(groups, self._fields)
        ]
        self.weights, self.coefficients = map(np.vstack, zip(*parts))

    def unseen_at(self, entries: Entries, count: int) -> np.ndarray:
        """Return the part of each draw, at so many sites, from functions that reach no data."""
        keys, columns = np.unique(entries.keys, return_inverse=True)
        values = sparse.csr_matrix((entries.values, (entries.sites, columns)), (count, len(keys)))
        return (values @ normals(keys, [self._seed, 1], np.arange(self._count)).T).T

    def fields_at(self, sites: Sites) -> np.ndarray:
        """Return the part of each draw whose covariance is A."""
        return np.vstack([field(sites) for field in self._fields])[: self._count]

    def _condition(
        self,
        posterior: Posterior,
        numbers: np.ndarray,
        field: Callable[[Sites], np.ndarray],
        run: Run,
    ) -> tuple[np.ndarray, np.ndarray]:
        data = posterior.observations
        system = posterior.system
        seeds = [self._seed, 0]
        drawn = posterior.basis.coloured(normals(posterior.basis.keys(), [self._seed, 1], numbers))
        noise = normals(keys_of(*data.points.T, data.values), seeds, numbers)
        noise *= np.sqrt(posterior.basis.sparse_part.noise(system.sites, data))
        parts = [slice(at, at + _POINTS_PER_TASK) for at in range(0, len(data), _POINTS_PER_TASK)]
        waves = gathered(
            lambda rows: field(system.sites.take(rows))[: len(numbers)],
            parts, run, len(parts) // 2, noise.nbytes,
        )  # fmt: skip
        missed = data.values - system.basis_times(drawn) - np.hstack(waves) - noise
        weights, coefficients = system.solve(missed, run)
        return weights, coefficients + drawn


@dataclass(frozen=True, eq=False)
class Waves:
    """Unconditional draws with the covariance A, as Σ amplitude × cos(frequency · x + phase).

    A draw is a function of location, so tiles and regions agree. Sixteen draws share a set of
    waves, and so the cost of the cosines, but each gives them its own signs. The next sixteen have
    other frequencies, which makes the covariance over many draws that of the model. Local
    anisotropy changes the amplitudes.
    """

    frequencies: np.ndarray  # (waves, d)
    amplitudes: np.ndarray  # (waves, DRAWS)
    phases: np.ndarray  # in turns
    shape_rates: np.ndarray | None = None  # (6, waves): times a site's shape, the log of a factor

    def at(self, points: np.ndarray, shape: np.ndarray) -> np.ndarray:
        """Return the sum of the waves at the points, for each draw: shape (DRAWS, points)."""
        turns = np.vstack([self.frequencies.T / (2 * np.pi), self.phases])
        points = np.column_stack([points, np.ones(len(points))])
        values = np.empty((DRAWS, len(points)))
        amplitudes = np.asfortranarray(self.amplitudes, np.float32)
        for start in range(0, len(points), _POINTS_AT_ONCE):
            rows = slice(start, start + _POINTS_AT_ONCE)
            phase = product(points[rows], turns)
            phase -= np.rint(phase)
            waves = np.cos(phase.astype(np.float32) * np.float32(2 * np.pi))
            if self.shape_rates is not None:
                waves *= np.exp(product(shape[rows], self.shape_rates).astype(np.float32))
            values[:, rows] = sgemm(1.0, amplitudes, waves.T, trans_a=True)
        return values


class SpectralDistribution:
    """How a covariance spreads over wave numbers, in three dimensions or, for more, in five."""

    def __init__(
        self, covariance: Callable[[np.ndarray], np.ndarray], reach: float, dimension: int = 3
    ) -> None:
        lags = np.append(0, np.geomspace(1e-7, 1, 4000))
        self._axes = 3 if dimension <= 3 else 5
        values = covariance(lags * reach)
        if self._axes == 5:  # C + r C' / 3 has the same wave numbers in three
            values = values + (covariance(lags * reach * _STEP) - values) / (3 * np.log(_STEP))
        on_line = np.diff(lags * values) / np.diff(lags)  # as in turning bands
        numbers = np.geomspace(0.02, 1e5, 240)
        below = 2 / np.pi * np.diff(sici(numbers[:, None] * lags)[0], axis=1) @ on_line
        self.variance = float(covariance(np.zeros(1))[0])
        below = np.minimum(np.maximum.accumulate(np.maximum(below, 0)), self.variance)
        self._numbers = np.r_[0, numbers, 2 * numbers[-1]] / reach
        self._below = np.r_[0, below, self.variance]

    def frequencies(self, shares: np.ndarray, generator: np.random.Generator) -> np.ndarray:
        """Return vectors in random directions, with lengths at these quantiles of the spectrum."""
        directions = generator.standard_normal((len(shares), self._axes))
        directions /= np.linalg.norm(directions, axis=1, keepdims=True)
        return np.interp(shares, self._below, self._numbers)[:, None] * directions

    def draw(self, count: int, dimension: int, generator: np.random.Generator) -> Waves:
        """Return random waves, one from each of `count` bands of the spectrum."""
        effort = np.append(0, np.cumsum(np.diff(self._below) ** _TAIL_EMPHASIS))
        edges = np.interp(np.linspace(0, effort[-1], count + 1), effort, self._below)
        widths = np.maximum(np.diff(edges), 0)
        frequencies = self.frequencies(edges[:-1] + widths * generator.random(count), generator)
        amplitudes = _signed(np.sqrt(2 * widths), generator)
        return Waves(frequencies[:, :dimension], amplitudes, generator.random(count))


class RandomField:
    """Makes draws for one covariance model."""

    def __init__(self, model: CovarianceModel) -> None:
        self._model = model
        self._dimension = model.space.dimension
        # Terms that have the same factors share their waves.
        sums: dict[tuple[Loading, Metric], list[tuple[Term, float]]] = {}
        self._anisotropic = []
        for each in model.of(Term):
            if model.local[0].anisotropy and each.correlation.takes_local_anisotropy:
                self._anisotropic.append(each)
            else:
                own = sums.setdefault((each.loading, each.metric), [])
                own.append((each.correlation, each.variance))
        self._sums = {key: _spectrum(tuple(own), self._dimension) for key, own in sums.items()}

    def draw(self, generator: np.random.Generator) -> Callable[[Sites], np.ndarray]:
        """Return `DRAWS` fields, to evaluate anywhere, with a row for each."""
        dimension = self._dimension
        count = max(_TERM_WAVES // max(len(self._sums), 1), _LEVEL_WAVES)
        # Each with its loading, its metric, and the level whose remainder is a further factor.
        parts: list[tuple[Waves, Loading, Metric, int | None]] = [
            (spectrum.draw(count, dimension, generator), *key, None)
            for key, spectrum in self._sums.items()
        ]
        for term in self._anisotropic:
            waves = self._draw_anisotropic(term.correlation, term.variance, generator)
            parts.append((waves, term.loading, term.metric, None))
        for number, level in enumerate(self._model.of(Level)):
            spectrum = _spectrum(((level.correlation.standard, 1.0),), dimension)
            unit = spectrum.draw(_LEVEL_WAVES, dimension, generator)
            frequencies = unit.frequencies / level.correlation.reach
            waves = Waves(frequencies, np.sqrt(level.variance) * unit.amplitudes, unit.phases)
            parts.append((waves, level.loading, level.metric, number))

        def at(sites: Sites) -> np.ndarray:
            values = np.zeros((DRAWS, len(sites)))
            for waves, loading, metric, level in parts:
                factors = np.ones(len(sites)) if level is None else sites.remainder[:, level]
                if (loadings := loading.at(sites)) is not None:
                    factors = factors * loadings
                if len(rows := np.flatnonzero(factors)):
                    points = metric.view(self._model.space).from_base(sites.points[rows])
                    values[:, rows] += factors[rows] * waves.at(points, sites.shape[rows])
            return values

        return at

    def _draw_anisotropic(
        self, term: Term, variance: float, generator: np.random.Generator
    ) -> Waves:
        """Return random waves for a locally anisotropic term, in the Paciorek-Schervish form.

        It is a mixture of Gaussians, for which that form is a change of each wave's amplitude.
        Multiplying by the taper adds one of its frequencies.
        """
        taper = Term(PACIOREK_TAPER, term.taper_range, taper_range=term.taper_range)
        count = _TERM_WAVES
        dimension = self._dimension
        edges = np.linspace(0, 1, count + 1) ** (1 if term.kernel == "gaussian" else 3)
        mixing = np.full(count, 0.5)
        if term.kernel != "gaussian":
            smoothness = 0.5 if term.kernel == "exponential" else term.smoothness
            mixing = 2 * gammaincinv(smoothness, generator.uniform(edges[:-1], edges[1:]))
        normal = _WIDENING * generator.standard_normal((count, 3)) * (np.arange(3) < dimension)
        frequencies = normal / (term.range * np.sqrt(mixing))[:, None]
        frequencies += _spectrum(((taper, 1.0),), 3).frequencies(generator.random(count), generator)
        weights = _WIDENING**dimension * np.exp(np.sum(normal**2, axis=1) / (2 * _WIDENING**2))
        first, second = UPPER
        shape_rates = -normal[:, first] * normal[:, second] * np.where(first == second, 0.25, 0.5)
        amplitudes = _signed(np.sqrt(2 * variance * np.diff(edges) * weights), generator)
        return Waves(frequencies[:, :dimension], amplitudes, generator.random(count), shape_rates.T)


@lru_cache(maxsize=32)
def _spectrum(parts: tuple[tuple[Stationary, float], ...], dimension: int) -> SpectralDistribution:
    def summed(distance: np.ndarray) -> np.ndarray:
        return np.sum([variance * part.at(distance) for part, variance in parts], axis=0)

    return SpectralDistribution(summed, max(part.reach for part, _ in parts), dimension)


def _signed(amplitudes: np.ndarray, generator: np.random.Generator) -> np.ndarray:
    return amplitudes[:, None] * generator.choice([-1.0, 1.0], (len(amplitudes), DRAWS))
