"""From points as they were read to a Sample, with every skipped row accounted for."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...data.codes import as_stored
from ...data.covariates import are_missing, class_names, lacks_too_many
from ...data.sample import Sample
from ...data.tracks import along_tracks
from ...errors import InputError
from ...geometry.crs import Crs
from ...geometry.grid import Grid
from ...messages import listing, option, tr
from ...options.combinations import check_categorical
from ...runtime.run import Run
from .numbers import is_blank, to_measurements, to_numbers, undetected
from .suspects import check_degrees, checked_crs, lack_fix, warn_of_suspects
from .third_axis import ThirdColumn, axis_of, check_spread

MAX_POINTS = 200_000_000

Fault = tuple[str, str, np.ndarray]  # its key, its reason in words, and a flag for each row

_SHORTEST_MEAN_TRACK = 2  # on the average track


@dataclass(frozen=True)
class RawPoints:
    """One entry per point, so a MultiPoint's attributes are repeated. NULL is None or NaN."""

    coordinates: np.ndarray  # (n, 2); NaN where there is no geometry
    values: Any  # (n,) numbers or text
    crs: Crs = Crs()
    name: str = "value"
    rows: np.ndarray | None = None  # (n,) what the user calls each row; by default 1, 2, ...
    covariates: dict[str, Any] = field(default_factory=dict)  # numbers, or text classes
    error: Any = None  # (n,) standard deviation of each measurement
    categorical: Collection[str] = ()  # covariates whose numbers are classes
    track: Any = None  # (n,) the name or number of each point's track
    third: ThirdColumn | None = None  # the time or height of each
    secondary: dict[str, Any] = field(default_factory=dict)  # other variables, as `values`
    excused: np.ndarray | None = None  # (n,) the rows that need no value: they have another's
    is_part: bool = False  # of a layer, which is checked as a whole elsewhere
    has_categories: bool = False  # the type of `values` says that they are classes
    classes: tuple[str, ...] = ()  # as in `Sample`, once they are numbered


@dataclass(frozen=True)
class CleanPoints:
    """The usable points, where they came from, and what became of the others."""

    sample: Sample
    kept: np.ndarray  # a flag per raw point
    skipped: dict[str, int]  # by reason: location, time, z, undetected, value, nodata and so on


class NoPoints(InputError):
    """No row is usable, which in one file of many is no error."""

    skipped: dict[str, int]
    last_row: int


def check_point_count(count: int) -> None:
    """Refuse a layer past the limit. Call it before reading the features."""
    if count > MAX_POINTS:
        raise InputError(
            tr("The layer has {count:,} points; the limit is {limit:,}. Split it into regions.",
               count=count, limit=MAX_POINTS)
        )  # fmt: skip


def check_cell_count(grid: Grid) -> None:
    """Refuse a raster that has too many cells to be read whole."""
    if grid.width * grid.height > MAX_POINTS:
        raise InputError(
            tr("The raster has {count:,} cells; the limit is {limit:,}. Clip it, or make it "
               "coarser.", count=grid.width * grid.height, limit=MAX_POINTS)
        )  # fmt: skip


def clean_points(
    raw: RawPoints,
    run: Run,
    *,
    nodata: Sequence[float] = (),
    seeks_outliers: bool = False,
    crs: Crs | None = None,
    fills_covariates: bool = False,
) -> CleanPoints:
    """Return the rows that can be kriged. Report the others, and anything that looks wrong.

    A given `crs` has been checked already, on other points. If the fit `fills_covariates`, a row
    may lack a few.
    """
    coordinates = np.asarray(raw.coordinates, dtype=float).reshape(-1, 2)
    rows = np.arange(1, len(coordinates) + 1) if raw.rows is None else np.asarray(raw.rows)
    axis = None
    if raw.third is not None:
        axis, third = axis_of(raw.third, run)
        warn_of_text(raw.third.entries, third, axis.name, rows, run, is_date=axis.is_date)
        coordinates = np.column_stack([coordinates, third])
    if len(rows):
        check_categorical(raw.categorical, raw.covariates)
    values, censoring = to_measurements(raw.values, raw.name)
    everything = Sample(
        coordinates,
        values,
        replace(raw.crs, third=axis),
        raw.name,
        {
            name: covariate_column(column, name, categorical=name in raw.categorical, nodata=nodata)
            for name, column in raw.covariates.items()
        },
        None if raw.error is None else to_numbers(raw.error, option("error_field")),
        censoring,
        rows=rows,
        classes=raw.classes,
    )
    is_undetected = undetected(raw.values, values)
    faults = _faults(everything, is_undetected, nodata, fills_covariates)
    kept, skipped = drop_faulty(faults, rows, run, ~_are_absent(raw, faults, nodata))
    _explain_undetected(raw, is_undetected, run)
    warn_of_text(raw.values, np.where(is_undetected, 0, values), raw.name, rows, run)
    _require_points(raw, kept, rows, skipped)
    sample = everything
    if not kept.all():
        sample = everything.take(kept)
        rows = rows[kept]
    if crs is None:
        crs = checked_crs(sample.coordinates, sample.crs, rows, run)
    elif crs.geographic:
        check_degrees(sample.coordinates, rows)
    sample = replace(sample, crs=replace(crs, third=axis))
    if raw.excused is None and not raw.is_part:  # a secondary variable may be from one time alone
        check_spread(sample)
    _report_gaps(sample, raw.is_part, run)
    warn_of_suspects(sample, rows, seeks_outliers, run)
    if raw.track is not None and not raw.is_part:
        sample = _with_tracks(sample, track_names(np.asarray(raw.track)[kept]), rows, run)
    return CleanPoints(sample, kept, skipped)


def _report_gaps(sample: Sample, is_part: bool, run: Run) -> None:
    """Count the usable points that lack some covariates, and refuse a covariate that all lack."""
    gaps = {name: are_missing(column) for name, column in sample.covariates.items()}
    if not (gaps := {name: flags for name, flags in gaps.items() if flags.any()}):
        return
    for name in (name for name, flags in gaps.items() if flags.all() and not is_part):
        raise InputError(
            tr("The covariate {name} has no value at any point. Leave it out.", name=name)
        )
    rows = np.asarray(sample.rows)[np.any(list(gaps.values()), axis=0)]
    run.warn(
        tr("{count} points lack a covariate, such as '{name}' (rows {rows}). They are used, and "
           "what they lack is estimated from their other covariates.",
           count=len(rows), name=next(iter(gaps)), rows=listing(rows))
    )  # fmt: skip


def covariate_column(
    column: Any, name: str, *, categorical: bool = False, nodata: Sequence[float] = ()
) -> np.ndarray:
    """Return floats, with NaN in gaps, if most entries are numbers; or else classes, with ""."""
    entries = np.asarray(column)
    if not categorical:
        numbers = to_numbers(column, name)
        words = sum(not is_blank(entry) for entry in entries[np.isnan(numbers)].tolist())
        if words <= np.isfinite(numbers).sum():
            return np.where(
                np.isinf(numbers) | np.isin(numbers, as_stored(nodata)), np.nan, numbers
            )
    return np.array(["" if is_blank(entry) else str(entry).strip() for entry in entries.tolist()])


def warn_of_text(
    column: Any, values: np.ndarray, name: str, rows: np.ndarray, run: Run, is_date: bool = False
) -> None:
    """Warn of unreadable entries such as "trace", since leaving them out may bias the map."""
    entries = np.asarray(column)
    if entries.dtype.kind in "fiub" and not is_date:
        return
    unread = [index for index in np.flatnonzero(np.isnan(values)) if not is_blank(entries[index])]
    if not unread:
        return
    found = {
        "name": name,
        "text": str(entries[unread[0]])[:40].removesuffix(".0"),
        "rows": listing(rows[unread]),
    }
    run.warn(
        tr("'{name}' holds text that is not a date, such as '{text}' (rows {rows}). Correct it if "
           "those points should count.", **found)
        if is_date
        else tr("'{name}' holds text that is not a number, such as '{text}' (rows {rows}). "
                "Replace it with numbers if those points should count.", **found)
    )  # fmt: skip


def _explain_undetected(raw: RawPoints, is_undetected: np.ndarray, run: Run) -> None:
    if is_undetected.any():
        run.warn(
            tr("'{text}' does not say how low a value is, and without those points the map is too "
               "high around them. Write the detection limit in their place, such as <0.5.",
               text=str(np.asarray(raw.values)[is_undetected][0]).strip())
        )  # fmt: skip


def drop_faulty(
    faults: list[Fault], rows: np.ndarray, run: Run, among: np.ndarray | bool = True
) -> tuple[np.ndarray, dict[str, int]]:
    """Return a flag for each row that stays, and how many went for each reason."""
    kept = np.full(len(rows), True) & among
    skipped: dict[str, int] = {}
    for key, reason, faulty in faults:
        dropped = rows[faulty & kept]
        if len(dropped):
            skipped[key] = skipped.get(key, 0) + len(dropped)
            run.warn(
                tr("Skipped {count} of {total} points: {reason} (rows {rows}).",
                   count=len(dropped), total=len(rows), reason=reason, rows=listing(dropped))
            )  # fmt: skip
        kept &= ~faulty
    return kept, skipped


def _are_absent(raw: RawPoints, faults: list[Fault], nodata: Sequence[float]) -> np.ndarray:
    """Return a flag for each row whose missing value is no fault, as it has another variable's."""
    flags = {key: faulty for key, _, faulty in faults}
    excused = np.zeros(len(flags["value"]), dtype=bool) if raw.excused is None else raw.excused
    for name, column in raw.secondary.items():
        values = to_measurements(column, name)[0]
        excused = excused | (np.isfinite(values) & ~np.isin(values, as_stored(nodata)))
    return excused & (flags["value"] | flags["nodata"]) & ~flags["undetected"]


def _faults(
    sample: Sample, is_undetected: np.ndarray, nodata: Sequence[float], fills_covariates: bool
) -> list[Fault]:
    sentinels = as_stored(nodata)
    marked = np.isin(sample.values, sentinels) & (not sample.classes)
    if sample.censoring is not None:
        marked &= sample.censoring == 0
    faults = [
        ("location", tr("no location"), ~np.isfinite(sample.coordinates[:, :2]).all(axis=1)),
        ("location", tr("they lie at 0, 0, as without a GPS fix"), lack_fix(sample)),
        ("undetected", tr("not detected, with no limit given"), is_undetected),
        ("value", tr("no value in '{name}'", name=sample.name), ~np.isfinite(sample.values)),
        ("nodata", tr("the value is {option}", option=option("nodata")), marked),
    ]
    if axis := sample.crs.third:
        third = sample.coordinates[:, 2]
        gaps = ~np.isfinite(third) | np.isin(third, [] if axis.is_date else sentinels)
        faults.append((axis.kind, tr("no value in '{name}'", name=axis.name), gaps))
    missing = {name: are_missing(column) for name, column in sample.covariates.items()}
    is_lost = lacks_too_many(
        np.sum(list(missing.values()), axis=0), len(missing) * fills_covariates
    )
    for name, gaps in missing.items():
        faults.append(("covariate", tr("no value in '{name}'", name=name), gaps & is_lost))
    if sample.error is not None:
        unusable = ~np.isfinite(sample.error) | (sample.error < 0)
        faults.append(("error", tr("the measurement error is missing or negative"), unusable))
    return faults


def _require_points(
    raw: RawPoints, kept: np.ndarray, rows: np.ndarray, skipped: dict[str, int]
) -> None:
    if kept.any():
        return
    error = NoPoints(
        tr("None of the {count} points has both a location and a number in '{name}'. "
           "Check the coordinates, and that {option} names a numeric field.",
           count=len(kept), name=raw.name, option=option("field"))
        if len(kept)
        else tr("There are no points. Check the layer and any filter or selection.")
    )  # fmt: skip
    error.skipped = skipped
    error.last_row = int(rows.max(initial=0))
    raise error


def track_names(column: np.ndarray) -> np.ndarray:
    """Return the name of each point's track, or "" for any kind of blank."""
    names = class_names(column)
    names[np.isin(names, [name for name in np.unique(names).tolist() if is_blank(name)])] = ""
    return names


def are_tracks(count: int, points: int) -> bool:
    """Return whether so many tracks divide so many points in a way that can be fitted."""
    return count >= 2 and points >= _SHORTEST_MEAN_TRACK * count


def no_tracks(names: np.ndarray) -> InputError:
    """Return the refusal of a field that does not divide the points."""
    return InputError(
        tr("{option} gives {count:,} tracks for {points:,} points. It takes two or more, with "
           "several points on each. Choose the field that names each point's line, pass or "
           "instrument.", option=option("track"), count=len(np.unique(names)), points=len(names))
    )  # fmt: skip


def warn_of_unnamed(names: np.ndarray, rows: np.ndarray, run: Run) -> None:
    """Warn of the points whose track has no name."""
    if len(unnamed := rows[names == ""]):
        run.warn(
            tr("{count} points have no {option} (rows {rows}). They are taken as one more track.",
               count=len(unnamed), option=option("track"), rows=listing(unnamed))
        )  # fmt: skip


def _with_tracks(sample: Sample, names: np.ndarray, rows: np.ndarray, run: Run) -> Sample:
    """Return the sample with each point's place on its track, if the names divide the points."""
    if not are_tracks(len(np.unique(names)), len(names)):
        return sample
    warn_of_unnamed(names, rows, run)
    coordinates = sample.crs.canonical(sample.coordinates)
    points = sample.crs.space_for(coordinates).embed(coordinates)
    return replace(sample, tracks=along_tracks(names, points))
