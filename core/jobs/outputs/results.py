"""The results at a batch of targets, and their columns at given points."""

from __future__ import annotations

import math
from collections.abc import Callable, Generator
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import Union

import numpy as np

from ...analysis.components import Components, components_of, splitter
from ...analysis.range_guard import check_range
from ...analysis.simulation import Surfaces, realisations_of
from ...data.prediction import Prediction
from ...data.sample import Sample, Targets
from ...data.transform import IDENTITY
from ...errors import InputError
from ...geometry.extents import covering_box, data_box, overlaps
from ...geometry.grid import TILE
from ...kriging.predictor import Predictor
from ...messages import listing, option, tr
from ...options.table import ExtraOptions, OutputOptions
from ...runtime.run import Run
from ...solver.blending import Quantities
from ...solver.posterior import Posterior
from ..inputs.covariates import covariate_guard
from ..inputs.suspects import check_degrees
from ..inputs.wording import box_text
from .classes import ClassResult
from .slices import FLAT, CovariateReader, Slices


def extra_bands(extras: ExtraOptions) -> dict[str, list[str]]:
    """Return the names of each kind's bands or columns.

    Scripts rely on them, so they are English.
    """
    return {
        "exceedance": [f"p_above_{value:.12g}" for value in extras.threshold],
        "quantiles": [f"quantile_{value:.12g}" for value in extras.quantile],
        "components": ["trend", "medium_scale", "small_scale"] if extras.components else [],
        "simulations": [f"realisation_{n + 1}" for n in range(extras.realisations or 0)],
    }


@dataclass(frozen=True, eq=False)
class Result:
    """At one batch of targets."""

    extras: ExtraOptions
    kriged: Prediction
    components: Components | None = None
    realisations: np.ndarray | None = None

    @property
    def values(self) -> np.ndarray:
        """The prediction."""
        return self.kriged.prediction

    def bands(self, kind: str) -> np.ndarray:
        """Return the (bands, targets) values of "prediction", "sd" or a kind of `extra_bands`."""
        kriged = self.kriged
        parts = self.components
        if kind == "exceedance":
            return np.array([kriged.exceedance(value) for value in self.extras.threshold])
        if kind == "quantiles":
            return np.array([kriged.quantile(value) for value in self.extras.quantile])
        if kind == "components" and parts is not None:
            return np.array([parts.trend, parts.medium_scale, parts.small_scale])
        if kind == "simulations" and self.realisations is not None:
            return self.realisations
        return getattr(kriged, kind)[None]

    def columns(self) -> dict[str, np.ndarray]:
        """Return every result, by the name of its column."""
        columns = {"prediction": self.kriged.prediction, "sd": self.kriged.sd}
        for kind, names in extra_bands(self.extras).items():
            if names:
                columns.update(zip(names, self.bands(kind)))
        return columns


ResultBatches = Generator[tuple[int, Union[Result, ClassResult]], None, None]


def result_batches(
    predictor: Predictor,
    count: int,
    targets_of: Callable[[int], Targets],
    *,
    extras: ExtraOptions,
    outputs: OutputOptions,
    run: Run,
    needs_sd: bool = True,
    places_of: Callable[[int], Targets] | None = None,
) -> ResultBatches:
    """Yield each batch's number and result as soon as it is complete, in any order.

    Without `needs_sd` the standard deviation may be NaN, which saves most of the work.
    `places_of` gives the targets without their covariates, which saves reading those again.
    """
    filter_noise = outputs.filter_noise
    exact = outputs.exact
    checked = covariate_guard(predictor.fitted.sample, run)
    checked_targets = lru_cache(maxsize=1)(lambda batch: checked(targets_of(batch)))
    if predictor.fitted.sample.classes:
        for batch, found in predictor.class_batches(count, checked_targets, run):
            yield batch, ClassResult(found)
        return
    # The mean of a back-transformed value depends on its variance.
    is_transformed = predictor.fitted.standardised.transform != IDENTITY
    needs_sd = needs_sd or is_transformed or bool(extras.threshold or extras.quantile)
    quantities: Quantities = Posterior.predict if needs_sd else Posterior.predict_mean
    kriged = size = 3
    if extras.components:
        quantities = splitter(predictor, run)
        kriged = 5
        size = 5
    if extras.realisations:
        quantities = partial(_both, quantities, Surfaces(extras.realisations, extras.seed))
        size += extras.realisations + 1
    for batch, rows in predictor.evaluate(count, checked_targets, quantities, size, run):
        targets = (checked_targets if exact or places_of is None else places_of)(batch)
        result = Result(extras, predictor.prediction_of(rows[:3], targets, filter_noise, exact))
        if extras.components:
            result = replace(result, components=components_of(predictor, rows[:kriged], targets))
        if extras.realisations:
            drawn = realisations_of(
                predictor, rows[kriged:], targets, extras.seed, batch, filter_noise=filter_noise
            )
            result = replace(result, realisations=drawn)
        yield batch, result


def _both(
    first: Quantities,
    second: Quantities,
    posterior: Posterior,
    points: np.ndarray,
    attributes: np.ndarray,
    run: Run,
) -> np.ndarray:
    rows = first(posterior, points, attributes, run.part(0, 0.25))
    return np.vstack([rows, second(posterior, points, attributes, run.part(0.25, 1))])


def check_targets(coordinates: np.ndarray, rows: np.ndarray, sample: Sample, run: Run) -> None:
    """Look for mistakes in targets that are already in the points' CRS."""
    located = np.isfinite(coordinates).all(axis=1)
    if not located.any():
        raise InputError(tr("{option} has no point with a location.", option=option("at")))
    if not located.all():
        run.warn(
            tr("{count} targets have no location, and so no prediction (rows {rows}).",
               count=(~located).sum(), rows=listing(rows[~located]))
        )  # fmt: skip
    if sample.crs.geographic:
        check_degrees(coordinates[located], rows[located])
    box = data_box(coordinates[located], sample.crs)
    data = covering_box(sample.coordinates, sample.crs)
    if not overlaps(box, data, sample.crs):
        run.warn(
            tr("The targets ({box}) all lie outside the points ({data}). Check the CRS of both, "
               "and that X and Y are not swapped.", box=box_text(box), data=box_text(data))
        )  # fmt: skip


def target_columns(
    predictor: Predictor,
    targets: Targets,
    run: Run,
    *,
    extras: ExtraOptions,
    outputs: OutputOptions,
    covariates_at: CovariateReader,
    slices: Slices = FLAT,
) -> dict[str, np.ndarray]:
    """Return `prediction`, `sd` and the columns of `extra_bands`, with a row for every target."""
    count = len(targets.coordinates)
    size = TILE * TILE

    def rows_of(batch: int) -> tuple[slice, int]:
        index, number = divmod(batch, len(slices))
        return slice(index * size, (index + 1) * size), number

    def targets_of(batch: int) -> Targets:
        rows, number = rows_of(batch)
        covariates = {name: column[rows] for name, column in targets.covariates.items()}
        own = slices.targets(targets.coordinates[rows], number, covariates_at)
        return Targets(own.coordinates, {**covariates, **own.covariates})

    tables: list[dict[str, np.ndarray]] = [{} for _ in slices.values]
    every = np.empty((len(slices), count))
    batches = max(math.ceil(count / size), 1) * len(slices)
    for batch, result in result_batches(
        predictor, batches, targets_of, extras=extras, outputs=outputs, run=run
    ):
        rows, number = rows_of(batch)
        every[number, rows] = result.values
        for name, values in result.columns().items():
            tables[number].setdefault(name, np.empty(count, values.dtype))[rows] = values
    check_range(
        predictor.fitted, every.ravel(), np.tile(targets.coordinates, (len(tables), 1)), run
    )
    warn_of_gaps(targets, every[0], predictor.fitted.sample, run)
    return slices.columns(tables)


def warn_of_gaps(targets: Targets, prediction: np.ndarray, sample: Sample, run: Run) -> None:
    """Warn of the targets that have a place but no prediction, by the reason."""
    is_placed = np.isfinite(targets.coordinates).all(axis=1)
    on_land = np.zeros_like(is_placed)
    if sample.waters is not None:
        on_land = is_placed & ~sample.waters.hold(targets.coordinates)
    if on_land.any():
        run.warn(
            tr("{count} targets have no prediction: they lie outside the polygons that the model "
               "is kriged within, or in one that holds no point.", count=int(on_land.sum()))
        )  # fmt: skip
    blank = is_placed & ~on_land & np.isnan(prediction)
    if sample.covariates and blank.any():
        run.warn(
            tr("{count} targets have no prediction: a covariate is missing there, or is of a "
               "class that no measured point has.", count=int(blank.sum()))
        )  # fmt: skip
