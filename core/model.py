"""A fitted model, in the user's coordinates and units."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from .distribution import Distribution
from .engine.posterior import Posterior
from .engine.regions import Measure, Regions
from .engine.sampling import neighbour_distances
from .engine.space import EARTH_RADIUS, diameter
from .errors import InputError
from .messages import tr
from .options import FitOptions
from .problem import Fit, Problem
from .run import Run
from .sample import Sample, Targets
from .summary import describe, facts_of
from .transform import IDENTITY

if TYPE_CHECKING:
    from .analysis.components import Components
    from .analysis.validation import Validation

_SAME_PLACE = 1e-9  # of the layer's size


@dataclass(frozen=True, eq=False)
class Prediction:
    """The surface at each target and its standard deviation; NaN where a target is unusable."""

    prediction: np.ndarray
    sd: np.ndarray
    distribution: Distribution | None = field(default=None, repr=False)  # None: Gaussian

    def exceedance(self, threshold: float) -> np.ndarray:
        """The probability of a value above `threshold`."""
        return self._distribution().exceedance(threshold)

    def quantile(self, probability: float) -> np.ndarray:
        """The value that is not exceeded with this probability, which lies between 0 and 1."""
        return self._distribution().quantile(probability)

    def _distribution(self) -> Distribution:
        return self.distribution or Distribution(self.prediction, self.sd**2, 0 * self.sd)


class Model:
    """Made by `taperkrig.fit` or `taperkrig.load`."""

    def __init__(
        self,
        sample: Sample,
        options: FitOptions,
        fit: Fit,
        problem: Problem,
        warnings: Sequence[str] = (),
    ) -> None:
        self.warnings = list(warnings)  # of reading and fitting, kept for the report
        self._effects: list[dict[str, Any]] | None = None
        self.sample, self.options, self.fit, self.problem = sample, options, fit, problem
        self.observations = problem.observations(fit.prior.space, fit.trend)
        self._regions: Regions | None = None

    def predict(
        self,
        coordinates: ArrayLike,
        *,
        covariates: Mapping[str, ArrayLike] | None = None,
        filter_noise: bool = False,
        exact: bool = False,
    ) -> Prediction:
        """Krige at `coordinates`, shape (m, 2), in the CRS of the fit.

        `sd` is that of a new measurement or, with `filter_noise`, of the surface. With `exact`,
        a target at a data location gets the value measured there, and an `sd` of 0.
        """
        targets = as_targets(coordinates, covariates)
        batches = self.predict_batches(1, lambda _: targets, filter_noise=filter_noise, exact=exact)
        return dict(batches)[0]

    def predict_batches(
        self,
        count: int,
        targets_of: Callable[[int], Targets],
        *,
        filter_noise: bool = False,
        exact: bool = False,
        run: Run | None = None,
    ) -> Iterator[tuple[int, Prediction]]:
        """Krige numbered batches of targets, yielding each when it is complete, in any order."""
        targets_of = lru_cache(maxsize=1)(targets_of)
        for batch, rows in self.measure(count, targets_of, Posterior.predict, 3, run or Run()):
            yield (
                batch,
                self.prediction_of(rows, filter_noise, targets_of(batch) if exact else None),
            )

    def prediction_of(
        self, rows: np.ndarray, filter_noise: bool, exact_at: Targets | None = None
    ) -> Prediction:
        """From the rows of `Posterior.predict`. Given their targets, the data are honoured."""
        mean, variance, nugget = rows
        noise = nugget + self.observations.error_variance.mean()
        if exact_at is not None:
            self._honour_data(exact_at, mean, variance, noise)
        if self.problem.transform == IDENTITY:  # no squares, which extreme units would overflow
            centre, scale = self.problem.centre, self.problem.scale
            spread = np.sqrt(variance if filter_noise else variance + noise)
            return Prediction(centre + scale * mean, scale * spread)
        found = self._with_noise(mean, variance, noise, filter_noise)
        return Prediction(*found.moments()[:2], found)

    def distribution(
        self, mean: np.ndarray, variance: np.ndarray, nugget: np.ndarray, filter_noise: bool
    ) -> Distribution:
        """Of a new measurement or of the surface, from the rows of `Posterior.predict`."""
        noise = nugget + self.observations.error_variance.mean()
        return self._with_noise(mean, variance, noise, filter_noise)

    def components(
        self, coordinates: ArrayLike, *, covariates: Mapping[str, ArrayLike] | None = None
    ) -> Components:
        """The trend, the medium scale and the small scale, which add up to the prediction."""
        from .analysis.components import components_of, splitter

        targets = as_targets(coordinates, covariates)
        batches = self.measure(1, lambda _: targets, splitter(self, Run()), 5, Run())
        return components_of(self, dict(batches)[0])

    def simulate(
        self,
        coordinates: ArrayLike,
        realisations: int = 1,
        *,
        seed: int = 0,
        covariates: Mapping[str, ArrayLike] | None = None,
        filter_noise: bool = False,
    ) -> np.ndarray:
        """Conditional realisations, shape (realisations, m), with the mean and SD of `predict`."""
        from .analysis.simulation import Simulation

        targets = as_targets(coordinates, covariates)
        simulation = Simulation(self, realisations, seed, Run())
        return simulation.at(targets, 0, Run(), filter_noise=filter_noise)

    def validate(
        self, scheme: str = "leave-one-out", *, folds: int = 5, seed: int = 0
    ) -> Validation:
        """Cross-validate by "leave-one-out", "k-fold" or spatial "blocks"."""
        from .analysis.validation import validate

        return validate(self, Run(), scheme=scheme, folds=folds, seed=seed)

    def save(self, path: str | Path, *, overwrite: bool = False) -> None:
        """Write the model file, which `taperkrig.load` and both front ends open."""
        from .model_file import write_model
        from .workflow.outputs import check_outputs, staged

        paths = [Path(path).expanduser()]
        check_outputs(paths, [], overwrite=overwrite)
        with staged(paths) as (draft,):
            write_model(self, draft)

    def effects(self, run: Run) -> list[dict[str, Any]]:
        """The covariates' coefficients. A layer solved by regions takes those of the first."""
        if not self.fit.trend.covariates:
            return []
        if self._effects is None:
            estimate, covariance = self.regions(run).posterior(0, run).trend_estimate()
            scale = self.problem.scale
            self._effects = self.fit.trend.effects(scale * estimate, scale**2 * covariance)
        return self._effects

    def measure(
        self,
        count: int,
        targets_of: Callable[[int], Targets],
        measure: Measure,
        rows: int,
        run: Run,
    ) -> Iterator[tuple[int, np.ndarray]]:
        """`rows` standardised quantities for each batch, with NaN at unusable targets."""
        usable: dict[int, tuple[int, np.ndarray]] = {}

        def embedded(batch: int) -> tuple[np.ndarray, np.ndarray]:
            points, design, mask = self.embed(targets_of(batch))
            usable[batch] = len(mask), np.packbits(mask)
            return points, design

        for batch, found in self.regions(run).measure(count, embedded, measure, run):
            size, bits = usable.pop(batch)
            result = np.full((rows, size), np.nan)
            if found is not None:
                result[:, np.unpackbits(bits, count=size).view(bool)] = found
            yield batch, result

    def embed(self, targets: Targets) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Points and trend design of the usable targets, and the mask of those."""
        coordinates = targets.coordinates
        usable = np.isfinite(coordinates).all(axis=1)
        if self.sample.crs.geographic:
            usable &= abs(coordinates[:, 1]) <= 90
        coordinates = np.where(usable[:, None], coordinates, self.sample.coordinates[0])
        design = self.fit.trend.design(Targets(coordinates, targets.covariates))
        usable &= np.isfinite(design).all(axis=1)
        return self.fit.prior.space.embed(coordinates[usable]), design[usable], usable

    def regions(self, run: Run) -> Regions:
        """The solver, which keeps its factorisation between predictions."""
        if self._regions is None:
            self._regions = Regions(self.fit.prior, self.observations, run)
        return self._regions

    @cached_property
    def spacing(self) -> float:
        """The typical distance between neighbouring points, in the units of the coordinates."""
        points = self.problem.space.embed(self.problem.locations.coordinates)
        neighbours = min(8, len(points) - 1)
        if not neighbours:
            return 1.0
        radius = np.median(neighbour_distances(points, neighbours))
        spacing = float(radius * np.sqrt(np.pi / (neighbours + 0.5)))
        return float(np.degrees(spacing / EARTH_RADIUS)) if self.sample.crs.geographic else spacing

    def facts(self) -> dict[str, Any]:
        """What was fitted, in the data's units, ready for JSON."""
        facts = facts_of(self.sample, self.options, self.fit, self.problem)
        return {**facts, "coefficients": self.effects(Run())}

    def summary(self) -> str:
        """What was fitted, in a few plain lines."""
        return describe(self.facts())

    @cached_property
    def _data_tree(self) -> cKDTree:
        return cKDTree(self.observations.points)

    def _with_noise(
        self, mean: np.ndarray, variance: np.ndarray, noise: np.ndarray, filter_noise: bool
    ) -> Distribution:
        problem = self.problem
        mean, unit = problem.centre + problem.scale * mean, problem.scale**2
        surface = Distribution(mean, unit * variance, unit * noise, problem.transform)
        if filter_noise:
            return surface
        return replace(surface, variance=unit * (variance + noise), filtered=np.zeros(len(mean)))

    def _honour_data(
        self, targets: Targets, mean: np.ndarray, variance: np.ndarray, noise: np.ndarray
    ) -> None:
        points, _, usable = self.embed(targets)
        tolerance = _SAME_PLACE * (diameter(self.observations.points) or 1.0)
        distance, nearest = self._data_tree.query(points, distance_upper_bound=tolerance)
        found = np.isfinite(distance)
        rows = np.flatnonzero(usable)[found]
        mean[rows], variance[rows], noise[rows] = self.observations.values[nearest[found]], 0, 0


def as_targets(coordinates: ArrayLike, covariates: Mapping[str, ArrayLike] | None) -> Targets:
    """Check a caller's arrays."""
    try:
        array = np.asarray(coordinates, dtype=float)
    except (TypeError, ValueError):
        array = np.empty(0)
    if array.ndim != 2 or array.shape[1] != 2:
        raise InputError(tr("Coordinates must be numbers in two columns, x and y."))
    given = {} if covariates is None else covariates  # a DataFrame has no truth value
    columns = {name: np.asarray(column) for name, column in given.items()}
    for name, column in columns.items():
        if column.shape != (len(array),):
            raise InputError(
                tr("The covariate {name} must have one value for each location.", name=name)
            )
    return Targets(array, columns)
