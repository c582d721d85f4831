"""The headless main job, as the command and `taperkrig.krige` both run it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from ..run import Run
from ..workflow.covariates import Covariates
from ..workflow.maps import fit_first
from ..workflow.points import CleanPoints, clean_points
from .covariates import open_covariates
from .layer import Layer
from .reading import read_points
from .settings import (
    Settings,
    destination_of,
    fit_options,
    input_paths,
    names,
    numbers,
    points_source,
    raster_paths,
)

if TYPE_CHECKING:
    from ..model import Model


@dataclass(frozen=True)
class KrigeResult:
    """What `krige` or `predict` did."""

    model: Model
    paths: tuple[Path, ...]  # the files written: the output, then the SD raster, then any others
    skipped: dict[str, int]  # how many points were left out, by reason
    prediction: np.ndarray | None = None  # at the targets or over the polygons, if there are any
    sd: np.ndarray | None = None
    columns: dict[str, np.ndarray] = field(default_factory=dict)  # those two, and any others


def run_krige(settings: Settings, run: Run) -> KrigeResult:
    """Check the outputs, read and clean the points, fit, and write."""
    options, destination = fit_options(settings), destination_of(settings)
    destination.check(input_paths(settings), overwrite=bool(settings.get("overwrite")))
    recording, warnings = run.recording()
    points, layer, covariates = read_sample(settings, recording)
    prepared = destination.prepare(points.sample, run, layer, covariates)
    del layer  # the fit needs its memory
    model, rest = fit_first(points.sample, options, prepared.target_count, run)
    model.warnings[:0] = warnings
    return result_of(model, destination.paths, points.skipped, prepared.write(model, rest))


def read_sample(settings: Settings, run: Run) -> tuple[CleanPoints, Layer, Covariates]:
    """The usable points, the layer that they came from, and the covariates to predict with."""
    raw, layer = read_points(
        points_source(settings),
        settings.get("field"),
        run,
        covariates=names(settings.get("covariate")),
        error_field=settings.get("error_field"),
    )
    rasters = open_covariates(raster_paths(settings), raw.crs, run)
    raw = Covariates(rasters, names(settings.get("categorical"))).added_to(raw)
    points = clean_points(raw, run, nodata=numbers(settings.get("nodata")))
    return points, layer, Covariates.of_sample(points.sample, rasters)


def result_of(
    model: Model, paths: Sequence[Path], skipped: dict[str, int], columns: dict[str, np.ndarray]
) -> KrigeResult:
    """`columns` is empty for rasters."""
    prediction, sd = columns.get("prediction"), columns.get("sd")
    return KrigeResult(model, tuple(paths), skipped, prediction, sd, columns)
