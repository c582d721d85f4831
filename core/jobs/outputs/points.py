"""Prediction at given points, in batches."""

from __future__ import annotations

import math
from collections import defaultdict

import numpy as np

from ...data.sample import Sample, Targets
from ...errors import InputError
from ...geometry.extents import covering_box, data_box, overlaps
from ...geometry.grid import TILE
from ...messages import listing, option, tr
from ...options.table import ExtraOptions, OutputOptions
from ...runtime.run import Run
from ...solver.predictor import Predictor
from ..inputs.covariates import warn_of_blanks
from ..inputs.crs_checks import check_degrees
from ..inputs.wording import box_text
from .area import CovariateReader
from .results import result_batches
from .slices import FLAT, Slices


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
    """`prediction`, `sd` and the columns of `extra_bands`, with a row for every target."""
    count, size = len(targets.coordinates), TILE * TILE

    def rows_of(batch: int) -> tuple[slice, int]:
        index, number = divmod(batch, len(slices))
        return slice(index * size, (index + 1) * size), number

    def targets_of(batch: int) -> Targets:
        rows, number = rows_of(batch)
        covariates = {name: column[rows] for name, column in targets.covariates.items()}
        places = slices.lifted(Targets(targets.coordinates[rows]), number).coordinates
        return Targets(places, {**covariates, **covariates_at(places)})

    tables: list[dict[str, np.ndarray]] = [
        defaultdict(lambda: np.empty(count)) for _ in slices.values
    ]
    batches = max(math.ceil(count / size), 1) * len(slices)
    for batch, result in result_batches(
        predictor, batches, targets_of, extras=extras, outputs=outputs, run=run
    ):
        rows, number = rows_of(batch)
        for name, values in result.columns().items():
            tables[number][name][rows] = values
    warn_of_gaps(targets, tables[0]["prediction"], predictor.fitted.sample, run)
    return slices.columns(tables)


def warn_of_gaps(targets: Targets, prediction: np.ndarray, sample: Sample, run: Run) -> None:
    """Count the targets that have a place but no prediction, by the reason."""
    on_land = _warn_of_land(targets.coordinates, sample, run)
    warn_of_blanks(targets, np.where(on_land, 0, prediction), sample, run)


def _warn_of_land(coordinates: np.ndarray, sample: Sample, run: Run) -> np.ndarray | bool:
    """Returns a flag for each target that has no prediction for that reason."""
    if sample.waters is None:
        return False
    on_land = np.isfinite(coordinates).all(axis=1) & ~sample.waters.hold(coordinates)
    if on_land.any():
        run.warn(
            tr("{count} targets have no prediction: they lie outside the polygons that the model "
               "is kriged within, or in one that holds no point.", count=int(on_land.sum()))
        )  # fmt: skip
    return on_land
