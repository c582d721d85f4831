"""Kriging with a fitted model, in the user's coordinates and units."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any

import numpy as np

from ..data.classes import ClassPrediction
from ..data.distribution import Distribution
from ..data.prediction import Prediction, mixed
from ..data.sample import Targets
from ..data.trend import Trend
from ..geometry.boxes import diameter
from ..geometry.crs import Crs
from ..geometry.neighbours import Neighbours
from ..geometry.sampling import typical_spacing
from ..geometry.space import Space
from ..geometry.stacked import ground_of
from ..geometry.third_axis import distinct_places
from ..runtime.lazy import lazy
from ..runtime.run import Run
from ..solver.blending import Quantities, blended
from ..solver.indicators import Indicators
from ..solver.posterior import Posterior
from ..solver.regions import USUAL_INPUTS, Regions
from .features import Covered
from .fitted_model import FittedModel

_SAME_PLACE = 1e-9  # of the layer's size
_NEIGHBOURS = 8


def embedded(
    targets: Targets, crs: Crs, space: Space, trend: Trend
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the points and attributes of the usable targets, and the mask of those."""
    usable = crs.is_place(targets.coordinates)
    coordinates = np.where(usable[:, None], targets.coordinates, 0.0)
    attributes = trend.attributes(Targets(coordinates, targets.covariates))
    usable &= np.isfinite(attributes).all(axis=1)
    if usable.all():  # many covariates make a copy costly
        return space.embed(coordinates), attributes, usable
    return space.embed(coordinates[usable]), attributes[usable], usable


def measured_at(
    index: Neighbours, measured: np.ndarray, points: np.ndarray, tolerance: float
) -> np.ndarray:
    """Return the value of the indexed point that each of these coincides with, or NaN."""
    nearest = index.nearest(points, within=tolerance)[1]
    return np.append(measured, np.nan)[nearest]  # past the end where there is none


class Predictor:
    """Solves the kriging system at the first prediction, and keeps it for the next."""

    def __init__(self, fitted: FittedModel, regions: Regions | None = None) -> None:
        """A model that holds only an overview comes with the `regions` of all the points."""
        self.fitted = fitted
        self._regions = regions
        self._effects: list[dict[str, Any]] | None = None

    def predict(
        self, targets: Targets, run: Run, *, filter_noise: bool = False, exact: bool = False
    ) -> Prediction:
        """Krige one batch of targets."""
        meaning = {"filter_noise": filter_noise, "exact": exact}
        return dict(self.predict_batches(1, lambda _: targets, run=run, **meaning))[0]

    def predict_batches(
        self,
        count: int,
        targets_of: Callable[[int], Targets],
        *,
        filter_noise: bool = False,
        exact: bool = False,
        run: Run,
    ) -> Iterator[tuple[int, Prediction]]:
        """Krige numbered batches of targets, yielding each when it is complete, in any order."""
        targets_of = lru_cache(maxsize=1)(targets_of)
        for batch, rows in self.evaluate(count, targets_of, Posterior.predict, 3, run):
            yield batch, self.prediction_of(rows, targets_of(batch), filter_noise, exact)

    def predict_classes(self, targets: Targets, run: Run) -> ClassPrediction:
        """Krige one batch of targets, with a model of classes."""
        return dict(self.class_batches(1, lambda _: targets, run))[0]

    def class_batches(
        self, count: int, targets_of: Callable[[int], Targets], run: Run
    ) -> Iterator[tuple[int, ClassPrediction]]:
        """Do the same for numbered batches, yielding each when it is complete."""
        classes = self.fitted.sample.classes
        for batch, rows in self.evaluate(count, targets_of, self.indicators, len(classes) + 2, run):
            yield batch, ClassPrediction(classes, self.fitted.probabilities(rows).T)

    @lazy
    def indicators(self) -> Indicators:
        """What kriges the classes, and keeps their solutions."""
        return Indicators(len(self.fitted.sample.classes))

    def prediction_of(
        self, rows: np.ndarray, targets: Targets, filter_noise: bool, exact: bool = False
    ) -> Prediction:
        """Convert the rows of `Posterior.predict`, and allow for the local features."""
        found = self.fitted.standardised.units.prediction(rows, filter_noise)
        if covered := self.covered(targets.coordinates, np.isfinite(rows[0])):
            limits = self.fitted.limits
            found = mixed(found, covered.beside(found.prediction, limits), limits)
        if exact:
            self._honour_data(targets, found)
        return found

    def covered(self, coordinates: np.ndarray, usable: np.ndarray) -> Covered | None:
        """Return what the local features mean for the usable ones of some targets."""
        model = self.fitted
        if model.features is None:
            return None
        rows = np.flatnonzero(usable)
        space = model.covariance.space
        found = model.features.covering(coordinates[rows], space, model.sample.barriers)
        return found and found._replace(rows=rows[found.rows])

    def distribution(
        self, mean: np.ndarray, variance: np.ndarray, nugget: np.ndarray, filter_noise: bool
    ) -> Distribution:
        """Return that of a new measurement or of the surface, from `Posterior.predict`'s rows."""
        return self.fitted.standardised.units.distribution(mean, variance, nugget, filter_noise)

    def effects(self, run: Run) -> list[dict[str, Any]]:
        """Return the covariates' coefficients. A layer in regions takes those of the first."""
        if not self.fitted.trend.covariates or self.fitted.sample.classes:
            return []
        if self._effects is None:
            estimate, covariance = self.regions(run).posterior(0, run).trend_estimate()
            scale = self.fitted.standardised.scale
            self._effects = self.fitted.trend.effects(scale * estimate, scale**2 * covariance)
        return self._effects

    def evaluate(
        self,
        count: int,
        targets_of: Callable[[int], Targets],
        quantities: Quantities,
        rows: int,
        run: Run,
    ) -> Iterator[tuple[int, np.ndarray]]:
        """Yield each batch's number and `rows` of quantities, with NaN at unusable targets."""
        strips = self.strips
        whole_of = lru_cache(maxsize=1)(targets_of)
        usable: dict[int, tuple[int, np.ndarray]] = {}
        done: dict[int, dict[int, np.ndarray]] = {}

        def of_strip(number: int) -> tuple[np.ndarray, np.ndarray]:
            targets = whole_of(number // strips).strip(number % strips, strips)
            points, attributes, mask = self.embed(targets)
            usable[number] = len(mask), np.packbits(mask)
            return points, attributes

        regions = self.regions(run)
        for number, found in blended(regions, count * strips, of_strip, quantities, rows, run):
            size, bits = usable.pop(number)
            result = np.full((rows, size), np.nan)
            if found is not None:
                result[:, np.unpackbits(bits, count=size).view(bool)] = found
            batch = number // strips
            done.setdefault(batch, {})[number] = result
            if len(done[batch]) == strips:
                parts = [each for _, each in sorted(done.pop(batch).items())]
                yield batch, np.hstack(parts) if strips > 1 else result

    @property
    def strips(self) -> int:
        """The parts that a batch is cut into, so that many covariates take no more memory."""
        return self.fitted.trend.input_count // USUAL_INPUTS + 1

    def embed(self, targets: Targets) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Return what `embedded` does for this model, without the targets on land."""
        fitted = self.fitted
        points, attributes, usable = embedded(
            targets, fitted.sample.crs, fitted.covariance.space, fitted.trend
        )
        if fitted.secondary:  # whose means the targets have none of
            attributes = np.pad(attributes, ((0, 0), (0, len(fitted.secondary))))
        if (waters := fitted.sample.waters) is not None:
            is_wet = waters.hold(targets.coordinates[usable])
            points = points[is_wet]
            attributes = attributes[is_wet]
            usable[usable.copy()] = is_wet
        return points, attributes, usable

    def regions(self, run: Run) -> Regions:
        """Return the solver, which keeps its factorisation between predictions."""
        if self._regions is None:
            self._regions = Regions.in_memory(
                self.fitted.covariance, self.fitted.all_observations, run
            )
        return self._regions

    def solve_ahead(self, run: Run) -> None:
        """Solve now, if this process would do so for all the targets anyway."""
        regions = self.regions(run)
        if len(regions.boxes) == 1 and run.client is None:
            regions.posterior(0, run)

    @lazy
    def spacing(self) -> float:
        """The typical distance between neighbouring places, in the units of the coordinates."""
        if len(self._places) < 2:
            return 1.0
        space = ground_of(self.fitted.standardised.space)
        spacing = typical_spacing(space, space.embed(self._places))
        return self.fitted.sample.crs.in_coordinate_units(spacing)

    def spacings_at(self, coordinates: np.ndarray) -> np.ndarray:
        """Return the `spacing` around each of these places, or infinity where there is no place."""
        crs = self.fitted.sample.crs
        space = ground_of(self.fitted.covariance.space)
        usable = crs.is_place(coordinates)
        rank = min(_NEIGHBOURS, len(self._places))
        radii = np.full(len(coordinates), np.inf)
        radii[usable] = self._place_index.nearest(space.embed(coordinates[usable]), [rank])[0][:, 0]
        return crs.in_coordinate_units(np.sqrt(np.pi / (rank - 0.5))) * radii

    def measured_at(self, points: np.ndarray, tolerance: float) -> np.ndarray:
        """Return what was measured at each of these points of the model's space, or NaN."""
        return measured_at(self._data_index, self.fitted.measured, points, tolerance)

    @lazy
    def _places(self) -> np.ndarray:
        places = self.fitted.standardised.locations.coordinates[:, :2]
        return places if self.fitted.sample.crs.third is None else places[distinct_places(places)]

    @lazy
    def _place_index(self) -> Neighbours:
        space = ground_of(self.fitted.covariance.space)
        return space.neighbours(space.embed(self._places))

    @lazy
    def _data_index(self) -> Neighbours:
        return self.fitted.covariance.space.neighbours(self.fitted.observations.points)

    def _honour_data(self, targets: Targets, found: Prediction) -> None:
        points, _, usable = self.embed(targets)
        tolerance = _SAME_PLACE * (diameter(self.fitted.observations.points) or 1.0)
        values = self.measured_at(points, tolerance)
        rows = np.flatnonzero(usable)[np.isfinite(values)]
        found.prediction[rows] = values[np.isfinite(values)]
        found.sd[rows] = 0
