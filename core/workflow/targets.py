"""Prediction at given points, in batches."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import TYPE_CHECKING

import numpy as np

from ..errors import InputError
from ..messages import option, tr
from ..run import Run
from ..sample import Sample, Targets
from .covariates import warn_of_blanks
from .crs_checks import check_degrees
from .extents import data_box, overlaps, with_area
from .grid import TILE
from .results import Extras, result_batches
from .wording import box_text, listing

if TYPE_CHECKING:
    from ..model import Model, Prediction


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
    geographic = sample.crs.geographic
    if geographic:
        check_degrees(coordinates[located], rows[located])
    box = data_box(coordinates[located], geographic)
    data = with_area(data_box(sample.coordinates, geographic), geographic)
    if not overlaps(box, data, geographic):
        run.warn(
            tr("The targets ({box}) all lie outside the points ({data}). Check the CRS of both, "
               "and that X and Y are not swapped.", box=box_text(box), data=box_text(data))
        )  # fmt: skip


def predict_targets(
    model: Model, targets: Targets, run: Run, *, filter_noise: bool = False, exact: bool = False
) -> Prediction:
    """The prediction at every target, in their order; NaN where one has no location."""
    from ..model import Prediction

    columns = target_columns(model, targets, run, filter_noise=filter_noise, exact=exact)
    return Prediction(columns["prediction"], columns["sd"])


def target_columns(
    model: Model,
    targets: Targets,
    run: Run,
    *,
    extras: Extras | None = None,
    filter_noise: bool = False,
    exact: bool = False,
) -> dict[str, np.ndarray]:
    """`prediction`, `sd` and the columns of `extras.names()`, with a row for every target."""
    count, size = len(targets.coordinates), TILE * TILE

    def targets_of(index: int) -> Targets:
        rows = slice(index * size, (index + 1) * size)
        covariates = {name: column[rows] for name, column in targets.covariates.items()}
        return Targets(targets.coordinates[rows], covariates)

    columns: dict[str, np.ndarray] = defaultdict(lambda: np.empty(count))
    for index, result in result_batches(
        model,
        max(math.ceil(count / size), 1),
        targets_of,
        extras=extras or Extras(),
        filter_noise=filter_noise,
        exact=exact,
        run=run,
    ):
        for name, values in result.columns().items():
            columns[name][index * size : (index + 1) * size] = values
    warn_of_blanks(targets, columns["prediction"], run)
    return dict(columns)
