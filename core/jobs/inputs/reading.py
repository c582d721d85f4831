"""The first step of every job: its sample, or its saved model."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ...data.sample import Sample
from ...errors import InputError
from ...geometry.grid import Grid
from ...messages import option, tr
from ...options.combinations import seeks_outliers
from ...options.request import Request
from ...runtime.run import Run
from ...solver.predictor import Predictor
from ...storage.reader import read_model
from ..front_end import FrontEnd
from .cleaning import CleanPoints, RawPoints, clean_points
from .covariates import Covariates
from .fields import Fields
from .wording import spelt_as_in

READING = 0.05  # the share of a job's progress that reading the points takes


@dataclass(frozen=True)
class LoadedSample:
    """The usable points, and what else reading them has given."""

    sample: Sample
    covariates: Covariates  # to predict with
    skipped: dict[str, int]
    warnings: tuple[str, ...]
    grid: Grid | None  # if the points are a raster's cells


def read_sample(request: Request, front: FrontEnd, run: Run) -> LoadedSample:
    """Read the points and their covariates, and keep those that can be kriged."""
    run, warnings = run.recording()
    fields = Fields(request.inputs.field, request.covariates)
    layer = front.read_points(fields, run)
    raw = fields.points_of(layer)
    rasters = front.open_covariates(raw.crs, list(raw.covariates), run)
    names = [*raw.covariates, *rasters]
    classes = [spelt_as_in(names, name) or name for name in request.covariates.categorical]
    raw = Covariates(rasters, classes).added_to(raw)
    points = clean_request(raw, request, run)
    covariates = Covariates.of_sample(points.sample, rasters)
    return LoadedSample(points.sample, covariates, points.skipped, tuple(warnings), layer.grid)


def clean_request(raw: RawPoints, request: Request, run: Run) -> CleanPoints:
    """`clean_points`, with the request's options."""
    seeks = seeks_outliers(request.fit)
    return clean_points(raw, run, nodata=request.inputs.nodata, seeks_outliers=seeks)


def open_model(request: Request) -> Predictor:
    """The model that the request holds or names."""
    model = request.inputs.model
    if isinstance(model, Predictor):
        return model
    if not isinstance(model, Path):
        raise InputError(tr("Set {option} to a model, or to its file.", option=option("model")))
    return Predictor(read_model(model))


def covariates_for(sample: Sample, front: FrontEnd, run: Run) -> Covariates:
    """The rasters to predict with, for a saved model of this sample."""
    rasters = front.open_covariates(sample.crs, list(sample.covariates), run)
    return Covariates.of_sample(sample, rasters)
