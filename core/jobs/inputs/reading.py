"""The first step of every job: its sample, or its saved model."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ...data.sample import Sample
from ...errors import InputError
from ...geometry.grid import Grid
from ...messages import option, tr
from ...options.combinations import seeks_outliers
from ...options.request import Request
from ...options.table import FitOptions
from ...runtime.run import Run
from ...solver.fitted_model import FittedModel
from ...solver.predictor import Predictor
from ...storage.reader import read_model
from ..front_end import FrontEnd
from .bands import Bands
from .cleaning import RawPoints, clean_points
from .covariates import Covariates
from .fields import Fields
from .lengths import in_units_of, warn_of_short_ranges
from .repeats import FieldReader, with_repeats_checked
from .secondary import with_secondary
from .third_axis import axis_of
from .wording import about, spelt_as_in

READING = 0.05  # the share of a job's progress that reading the points takes


@dataclass(frozen=True)
class LoadedSample:
    """The usable points, and what else reading them has given."""

    sample: Sample
    options: FitOptions  # with lengths in the unit of the sample's CRS
    skipped: dict[str, int]
    notes: dict[str, Any]  # for the model's details: how its points and covariates were read
    warnings: tuple[str, ...] = ()
    covariates: Covariates = Covariates()  # to predict with
    grid: Grid | None = None  # if the points are a raster's cells
    last_row: int = 0  # the highest number of a row, used or not


def read_sample(request: Request, front: FrontEnd, run: Run) -> LoadedSample:
    """Read the points and their covariates, and keep those that can be kriged."""
    run, warnings = run.recording()
    with about("covariate_raster", run):
        rasters = front.open_covariates(request.covariates.covariate)
    fields = Fields(request, list(rasters), run)
    layer = front.read_points(fields, run)
    raw = fields.points_of(layer)
    bands = Bands(request.covariates.covariate_band, request.inputs.nodata, run)
    places, crs = raw.coordinates, raw.crs
    if rasters and raw.third is not None:
        axis, third = axis_of(raw.third, Run())
        places, crs = np.column_stack([places, third]), replace(crs, third=axis)
    covariates = Covariates(bands.samplers(rasters, crs), nodata=request.inputs.nodata)
    names = [*raw.covariates, *covariates.rasters]
    classes = [spelt_as_in(names, name) or name for name in request.covariates.categorical]
    covariates = replace(covariates, categorical=[*classes, *raw.categorical])
    loaded = load_points(
        covariates.added_to(raw, places),
        request,
        front,
        run,
        lambda sample: _other_fields(sample, front, run),
    )
    unchosen = len(layer.rows) - len(raw.values)
    return replace(
        loaded,
        skipped={"where": unchosen, **loaded.skipped} if unchosen else loaded.skipped,
        notes={**loaded.notes, "bands": list(map(list, bands.chosen.items()))},
        covariates=covariates.for_sample(loaded.sample, raw.covariates, run),
        warnings=tuple(warnings),
        grid=layer.grid,
        last_row=int(layer.rows.max(initial=0)),
    )


def load_points(
    raw: RawPoints,
    request: Request,
    front: FrontEnd,
    run: Run,
    read_fields: FieldReader = lambda _: {},
) -> LoadedSample:
    """Clean the points, and check them against the request's options."""
    run, warnings = run.recording()
    inputs = request.inputs
    seeks = request.job in FitOptions.table()["outliers"].jobs and seeks_outliers(request.fit)
    clean = clean_points(raw, run, nodata=inputs.nodata, seeks_outliers=seeks)
    sample, skipped = clean.sample, clean.skipped
    of_barriers: dict[str, Any] = {}
    if request.barriers.is_set("within") or request.barriers.is_set("barriers"):
        from .barriers import with_barriers  # SciPy's graphs are slow to import

        sample, on_land, of_barriers = with_barriers(sample, request.barriers, front, run)
        skipped = {**skipped, **on_land}
    sample = with_secondary(
        with_repeats_checked(sample, read_fields, run), raw, request, front, run
    )
    options = in_units_of(sample.crs, request.fit)
    warn_of_short_ranges(sample, options, run)
    notes = {
        "where": list(map(list, inputs.where)),
        "nodata": list(inputs.nodata),
        "bands": [],
        **of_barriers,
    }
    return LoadedSample(sample, options, skipped, notes, tuple(warnings))


def open_model(request: Request) -> Predictor:
    """The model that the request holds or names."""
    model = request.inputs.model
    if isinstance(model, Predictor):
        return model
    if not isinstance(model, Path):
        raise InputError(tr("Set {option} to a model, or to its file.", option=option("model")))
    return Predictor(read_model(model))


def covariates_for(model: FittedModel, request: Request, front: FrontEnd, run: Run) -> Covariates:
    """The rasters to predict with, read with the bands and the codes that the fit was given."""
    return covariates_of(model.sample, model.details.get("reading") or {}, request, front, run)


def covariates_of(
    sample: Sample, notes: Mapping[str, Any], request: Request, front: FrontEnd, run: Run
) -> Covariates:
    """The same, given the sample and the `notes` of its reading."""
    nodata = (*notes.get("nodata", ()), *request.inputs.nodata)
    bands = Bands(request.covariates.covariate_band, nodata, run, notes.get("bands"))
    with about("covariate_raster", run):
        rasters = front.open_covariates(list(sample.covariates))
    covariates = Covariates(bands.samplers(rasters, sample.crs), nodata=nodata)
    return covariates.for_sample(sample, sample.covariates, run)


def _other_fields(sample: Sample, front: FrontEnd, run: Run) -> Mapping[str, Any]:
    """Read the layer again, in silence, for the fields that were not needed the first time."""

    def every(fields: Sequence[str], **_: Any) -> list[str]:
        return list(fields)

    try:
        layer = front.read_points(every, Run(is_cancelled=run.is_cancelled))
    except InputError:  # a fault in a field that is not used only costs the hint
        return {}
    order = np.argsort(layer.rows, kind="stable")
    rows = order[
        np.searchsorted(layer.rows[order], np.asarray(sample.rows)).clip(0, len(order) - 1)
    ]
    return {name: each for name, each in layer.take(rows).columns.items() if name != sample.name}
