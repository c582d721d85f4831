"""The first step of every job: its sample, or its saved model."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from ...data.sample import Sample
from ...errors import InputError
from ...geometry.crs import Crs
from ...geometry.grid import Grid
from ...geometry.sampling import neighbour_distances
from ...kriging.fitted_model import FittedModel
from ...kriging.predictor import Predictor
from ...messages import option, tr
from ...options.combinations import seeks_outliers, shrinks_covariates
from ...options.declaration import Kind, Length, Option, OptionGroup
from ...options.request import Request
from ...options.table import FitOptions
from ...runtime.run import Run
from ...storage.reader import read_model
from ..front_end import FrontEnd, Raster
from ..names import spelt_as_in
from .bands import Bands
from .classes import warn_if_codes, with_classes
from .cleaning import NoPoints, RawPoints, clean_points, no_tracks, track_names, warn_of_unnamed
from .covariates import Covariates
from .fields import Fields
from .other_layers import has_barriers, with_barriers, with_secondary
from .selection import Labels
from .stacks import found_again, with_stacks
from .suspects import FieldReader, with_repeats_checked
from .wording import about

READING = 0.05  # the share of a job's progress that reading the points takes

Group = TypeVar("Group", bound=OptionGroup)

_RANGES = ("range", "taper_range", "basis_ranges")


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
    track_names: np.ndarray | None = None  # in a part of a layer, whose tracks may go on elsewhere


def read_labels(request: Request, front: FrontEnd, run: Run) -> Labels:
    """Return the entries of the fields that the request chooses its rows by."""
    fields = Fields(request, list(_rasters(front, request.covariates.covariate, run)), run)
    return fields.labels_of(front.read_points(fields, run))


def read_sample(
    request: Request, front: FrontEnd, run: Run, part_of: Labels | None = None
) -> LoadedSample:
    """Return the points that can be kriged, with their covariates.

    If they are only `part_of` a layer, whose labels those are, no check needs the other parts.
    """
    run, warnings = run.recording()
    rasters = _rasters(front, request.covariates.covariate, run)
    fields = Fields(request, list(rasters), run)
    layer = front.read_points(fields, run)
    raw = replace(fields.points_of(layer, part_of), is_part=part_of is not None)
    unchosen = {"where": count} if (count := len(layer.rows) - len(raw.values)) else {}
    last_row = int(layer.rows.max(initial=0))
    bands = Bands(request.covariates.covariate_band, request.inputs.nodata, run)
    places = raw.coordinates
    crs = raw.crs
    if rasters and raw.third is not None:
        axis, third, _ = raw.third.parsed
        places = np.column_stack([places, third])
        crs = replace(crs, third=axis)
    covariates = Covariates(bands.samplers(rasters, crs), nodata=request.inputs.nodata)
    names = [*raw.covariates, *covariates.rasters]
    classes = [spelt_as_in(names, name) or name for name in request.covariates.categorical]
    covariates = replace(covariates, categorical=[*classes, *raw.categorical])
    try:
        other_fields = partial(_other_fields, front=front, run=run)
        loaded = load_points(covariates.added_to(raw, places), request, front, run, other_fields)
    except NoPoints as error:
        error.skipped = {**unchosen, **error.skipped}
        error.last_row = last_row
        raise
    return replace(
        loaded,
        skipped={**unchosen, **loaded.skipped},
        notes={**loaded.notes, "bands": list(map(list, bands.chosen.items()))},
        covariates=covariates.for_sample(loaded.sample, raw.covariates, run),
        warnings=tuple(warnings),
        grid=layer.grid,
        last_row=last_row,
    )


def load_points(
    raw: RawPoints,
    request: Request,
    front: FrontEnd,
    run: Run,
    read_fields: FieldReader = lambda _: {},
) -> LoadedSample:
    """Return the usable points, cleaned and checked against the request's options."""
    run, warnings = run.recording()
    inputs = request.inputs
    is_fit = request.job in FitOptions.JOBS
    if is_fit:
        raw = with_classes(raw, inputs.classes or raw.has_categories, inputs.nodata, run)
    seeks = request.job in FitOptions.table()["outliers"].jobs and seeks_outliers(request.fit)
    fills = is_fit and shrinks_covariates(request.fit)
    clean = clean_points(
        raw, run, nodata=inputs.nodata, seeks_outliers=seeks, fills_covariates=fills
    )
    sample = clean.sample
    if not sample.classes:
        sample = with_repeats_checked(sample, read_fields, run)
        if is_fit:
            warn_if_codes(sample, run)
    sample = with_secondary(sample, raw, request, front, run)
    names = None
    if raw.track is not None and all(each.tracks is None for each in (sample, *sample.secondary)):
        names = track_names(np.asarray(raw.track)[clean.kept])
        if not raw.is_part:
            raise no_tracks(names)
        warn_of_unnamed(names, np.asarray(sample.rows), run)
    skipped = clean.skipped
    of_barriers: dict[str, Any] = {}
    if has_barriers(request.barriers) and not raw.is_part:
        sample, on_land, of_barriers = with_barriers(sample, request.barriers, front, run)
        skipped = {**skipped, **on_land}
    options = in_units_of(sample.crs, request.fit)
    warn_of_short_ranges(sample, options, run)
    notes = {
        "where": list(map(list, inputs.where)),
        "nodata": list(inputs.nodata),
        "bands": [],
        **of_barriers,
    }
    return LoadedSample(sample, options, skipped, notes, tuple(warnings), track_names=names)


def open_model(request: Request) -> Predictor:
    """Return the model that the request holds or names."""
    model = request.inputs.model
    if isinstance(model, Predictor):
        return model
    if not isinstance(model, Path):
        raise InputError(tr("Set {option} to a model, or to its file.", option=option("model")))
    return Predictor(read_model(model))


def covariates_for(model: FittedModel, request: Request, front: FrontEnd, run: Run) -> Covariates:
    """Return the rasters to predict with, read with the fit's bands and no-data codes."""
    return covariates_of(model.sample, model.details.get("reading") or {}, request, front, run)


def covariates_of(
    sample: Sample, notes: Mapping[str, Any], request: Request, front: FrontEnd, run: Run
) -> Covariates:
    """Return the rasters to predict with, given a sample and the `notes` of its reading."""
    nodata = (*notes.get("nodata", ()), *request.inputs.nodata)
    bands = Bands(request.covariates.covariate_band, nodata, run, notes.get("bands"))
    known = list(sample.covariates)
    rasters = _rasters(front, known, run)
    # A stack may hold more than the model needs.
    named = front.open_covariates(known)
    if known and not rasters and request.place != "at":
        rasters = front.spare_rasters()
    with about("covariate_raster", run):
        rasters = found_again(rasters, sample, nodata, run)
    rasters = {name: each for name, each in rasters.items() if name in known or name in named}
    covariates = Covariates(bands.samplers(rasters, sample.crs), nodata=nodata)
    return covariates.for_sample(sample, sample.covariates, run)


def _rasters(front: FrontEnd, known: Sequence[str], run: Run) -> dict[str, Raster]:
    with about("covariate_raster", run):
        rasters = front.open_covariates(known)
    with about("covariate_stack", run) as reading:
        return with_stacks(rasters, front.open_stacks(reading), known)


def _other_fields(sample: Sample, front: FrontEnd, run: Run) -> Mapping[str, Any]:
    """Return the layer's other fields at the sample's rows, by reading it again in silence."""
    silent = Run(is_cancelled=run.is_cancelled)
    try:
        layer = front.read_points(lambda fields: list(fields.attributes), silent)
    except InputError:  # a fault in a field that is not used only costs the hint
        return {}
    order = np.argsort(layer.rows, kind="stable")
    rows = order[
        np.searchsorted(layer.rows[order], np.asarray(sample.rows)).clip(0, len(order) - 1)
    ]
    return {name: each for name, each in layer.take(rows).columns.items() if name != sample.name}


def in_units_of(crs: Crs, group: Group) -> Group:
    """Return the same options, with a plain number for each length that names its unit."""
    entries = [e for e in group.table().values() if e.kind in (Kind.LENGTH, Kind.CELL_SIZE)]
    return replace(group, **{e.name: _plain(getattr(group, e.name), e, crs) for e in entries})


def warn_of_short_ranges(sample: Sample, options: FitOptions, run: Run) -> None:
    """Warn of a range that reaches no neighbour, which is nearly always in the wrong unit."""
    given = {name: np.max(getattr(options, name)) for name in _RANGES if options.is_set(name)}
    if not given:
        return
    sample = sample.on_map()
    places = np.unique(sample.crs.canonical(sample.coordinates), axis=0)
    space = sample.crs.space_for(places)
    spacing = np.median(neighbour_distances(space, space.embed(places), 1))
    for name, length in given.items():
        if length < spacing:
            run.warn(
                tr("{option} is {length:,.6g} {unit}, but neighbouring points are about "
                   "{spacing:,.6g} {unit} apart, so the map may be flat between them. Check the "
                   "number and its unit.", option=option(name), length=length,
                   spacing=float(f"{spacing:.2g}"), unit=sample.crs.unit or tr("units"))
            )  # fmt: skip


def _plain(value: Any, entry: Option, crs: Crs) -> Any:
    if isinstance(value, tuple):
        return tuple(_plain(each, entry, crs) for each in value)
    if not isinstance(value, Length):
        return value
    if crs.metres is None:
        raise InputError(
            tr("{option} is {value}, but the points have no CRS, so the unit of their coordinates "
               "is unknown. Give a bare number in that unit, or give the points a CRS.",
               option=option(entry.name), value=value)
        )  # fmt: skip
    length = value.in_units_of(crs.metres)
    return crs.in_coordinate_units(length) if entry.kind is Kind.CELL_SIZE else length
