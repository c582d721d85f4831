"""Checks for what is probably wrong: the CRS, no-data codes, stray points and pooled repeats."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...data.codes import are_codes, can_spare, central_range, may_be_measured
from ...data.sample import Sample
from ...data.standardised import StandardisedSample
from ...errors import InputError
from ...geometry.crs import Crs
from ...geometry.extents import eastward
from ...messages import listing, option, tr
from ...runtime.run import Run
from ..names import is_named_like_an_id
from .selection import distinct_labels

_MAX_LONGITUDE = 720  # ocean grids run from 20 to 380, and some from -280
_MAX_LATITUDE = 90 + 1e-9
# How far points lie outside the area of their CRS, in widths or heights of that area.
_INSIDE, _OUTSIDE, _FAR_OUTSIDE = 0.02, 0.1, 2.0

# How far a stray point lies from the others, in widths of their central range.
_FAR = 100
_FAR_IF_UNSET = 3  # with a coordinate that looks like a no-data code
_FAR_ALONG_THIRD = 20  # in time or height
_LEAST_ORDINARY = 0.25  # of the points; fewer may be the strays themselves
_UNSET = (-99, -999, -9999, -99999, 999, 9999)
_CROWDED = 5  # times the most rows that any other place has
_PROBES = 2000
_ENOUGH = 8  # points to tell what is ordinary

FieldReader = Callable[[Sample], Mapping[str, Any]]  # the layer's other fields, at its rows

_LEAST_REPEATED = 0.25  # the share of all rows that must be at repeated locations
_FEWEST_PLACES = 3
# Shares of the variance of the ranks that lie within locations.
_MOSTLY_WITHIN, _PARTLY_WITHIN = 0.5, 0.15
_EXPLAINED = 0.5  # of that variance, by a field that makes the lesser share worth a warning


def within_degrees(coordinates: np.ndarray) -> np.ndarray:
    """Return a flag for each row that can be a longitude and a latitude, in that order."""
    longitude, latitude = coordinates.T[:2]
    return (np.abs(longitude) <= _MAX_LONGITUDE) & (np.abs(latitude) <= _MAX_LATITUDE)


def checked_crs(coordinates: np.ndarray, crs: Crs, rows: np.ndarray, run: Run) -> Crs:
    """Return the CRS to work in. Warn of a missing or unlikely one, and drop an impossible one."""
    if crs.geographic and _mostly_projected(coordinates):
        run.warn(
            tr("The CRS is in degrees, but the coordinates look like metres or feet. They are "
               "taken as planar, with no CRS: set {option} to the right one.", option=option("crs"))
        )  # fmt: skip
        return Crs()
    if crs.geographic:
        check_degrees(coordinates, rows)
    elif not crs.wkt:
        run.info(
            tr("The points have no CRS, so their coordinates are taken as planar. "
               "Set {option} if they have one.", option=option("crs"))
        )  # fmt: skip
    elif within_degrees(coordinates).all():
        run.warn(
            tr("The CRS is projected, but the coordinates look like degrees. If they are "
               "longitudes and latitudes, set {option} to EPSG:4326.", option=option("crs"))
        )  # fmt: skip
        return crs
    _warn_outside_area(coordinates, crs, run)
    return crs


def check_degrees(coordinates: np.ndarray, rows: np.ndarray) -> None:
    """Refuse finite coordinates that are not on the globe, naming the likely mistake."""
    wrong = ~within_degrees(coordinates)
    if not wrong.any():
        return
    if within_degrees(coordinates[:, 1::-1]).all():
        raise InputError(
            tr("Latitudes go beyond 90 degrees (rows {rows}): longitude and latitude seem to be "
               "swapped. X must be the longitude and Y the latitude.", rows=listing(rows[wrong]))
        )  # fmt: skip
    x, y = coordinates[wrong][0, :2]
    raise InputError(
        tr("The CRS is in degrees, but {x:.8g}, {y:.8g} is no longitude and latitude (rows "
           "{rows}). Correct those rows or, if they are metres or feet, set {option} to the "
           "projected CRS.", x=x, y=y, rows=listing(rows[wrong]), option=option("crs"))
    )  # fmt: skip


def _warn_outside_area(coordinates: np.ndarray, crs: Crs, run: Run) -> None:
    if crs.area is None or not np.isfinite(crs.area).all():
        return
    x, y = np.median(coordinates[:: len(coordinates) // 1000 + 1, :2], axis=0)
    low, high = eastward(np.array(crs.area), crs).reshape(2, 2)
    offsets = crs.offsets(np.array([[x, y], [y, x]]), (low + high) / 2)
    as_given, swapped = (abs(offsets) / (high - low) - 0.5).max(axis=1)
    place = f"{x:.8g}, {y:.8g}"
    if as_given > _OUTSIDE and swapped < _INSIDE:
        run.warn(
            tr("The points, around {place}, lie far outside the area of their CRS, and inside it "
               "when X and Y are swapped. X must be the easting or longitude: swap the two "
               "columns, or correct {option}.", place=place, option=option("crs"))
        )  # fmt: skip
    elif as_given > _FAR_OUTSIDE:
        run.warn(
            tr("The points, around {place}, lie far outside the area of their CRS. Check the "
               "unit of the coordinates, and {option}.", place=place, option=option("crs"))
        )  # fmt: skip


def _mostly_projected(coordinates: np.ndarray) -> bool:
    return bool((within_degrees(coordinates) | within_degrees(coordinates[:, 1::-1])).mean() < 0.5)


def warn_of_suspects(sample: Sample, rows: np.ndarray, seeks_outliers: bool, run: Run) -> None:
    """Name the rows with a likely no-data code or a stray location."""
    is_code = are_codes(sample.values, sample.censoring)
    for code in np.unique(sample.values[is_code]):
        facts = {"code": f"{code:.9g}", "rows": listing(rows[is_code & (sample.values == code)])}
        is_sought = seeks_outliers and can_spare(sample.values, is_code)
        if is_sought and may_be_measured(sample.values)[sample.values == code].all():
            run.warn(
                tr("The value {code} may be a code for no data (rows {rows}), so it is used only "
                   "if its neighbours bear it out. Set {option} to {code} to skip it.",
                   **facts, option=option("nodata"))
            )  # fmt: skip
        elif is_sought:
            run.warn(
                tr("The value {code} looks like a code for no data (rows {rows}), so it is given "
                   "no weight. Set {nodata} to {code} to skip it, or {outliers} to keep if it is "
                   "a measurement.", **facts, nodata=option("nodata"), outliers=option("outliers"))
            )  # fmt: skip
        else:
            run.warn(
                tr("The value {code} looks like a code for no data (rows {rows}), but is used "
                   "as a measurement. To skip it, set {option} to {code}.",
                   **facts, option=option("nodata"))
            )  # fmt: skip
    _warn_of_strays_along_third(sample, rows, run)
    strays = rows[_stray(sample)]
    if len(strays):
        run.warn(
            tr("Some points lie very far from all the others (rows {rows}). Check their "
               "coordinates, or set {option}.", rows=listing(strays), option=option("extent"))
        )  # fmt: skip


def lack_fix(sample: Sample) -> np.ndarray:
    """Return a flag for each row at exactly 0, 0, unless that is a place like the others."""
    points = sample.coordinates[:, :2]
    crs = replace(sample.crs, third=None)
    at_origin = (points[:, 0] == 0) & (points[:, 1] == 0)
    if not at_origin.any():
        return at_origin
    places, counts = np.unique(
        points[crs.is_place(points) & ~at_origin], axis=0, return_counts=True
    )
    is_crowded = bool(crs.wkt) and at_origin.sum() > _CROWDED * counts.max(initial=1)
    if len(places) < _ENOUGH / 2:
        return at_origin & is_crowded
    low, high = places.min(axis=0), places.max(axis=0)
    # A local grid often has a benchmark at its origin, and a polar projection its pole.
    margin = 0 if crs.wkt else _FAR_IF_UNSET * (high - low).max()
    is_outside = np.maximum(low, -high).max() > margin
    space = crs.space_for(np.vstack([places, [0, 0]]))
    index = space.neighbours(space.embed(places))
    origin = space.embed(np.zeros((1, 2)))
    gaps = index.nearest(space.embed(places[:: len(places) // _PROBES + 1]), [2])[0]
    is_isolated = index.nearest(origin)[0].item() > _FAR_IF_UNSET * np.quantile(gaps, 0.95)
    return at_origin & (is_isolated or is_crowded) & (crs.geographic or is_outside)


def _warn_of_strays_along_third(sample: Sample, rows: np.ndarray, run: Run) -> None:
    """Warn of a time or height far from all the others, which would distort the whole model."""
    axis = sample.crs.third
    values = sample.coordinates[:, -1]
    if axis is None or len(values) < _ENOUGH:
        return
    low, high = central_range(values)
    is_far = (high > low) & (abs(values - (low + high) / 2) > _FAR_ALONG_THIRD * (high - low))
    if is_far.any():
        run.warn(
            tr("In '{name}', some values lie very far from all the others, such as {value} (rows "
               "{rows}). Check them.",
               name=axis.name, value=axis.text(values[is_far][0]), rows=listing(rows[is_far]))
        )  # fmt: skip


def _stray(sample: Sample) -> np.ndarray:
    points = sample.coordinates[:, :2]
    if len(points) < _ENOUGH:
        return np.zeros(len(points), dtype=bool)
    is_unset = _look_unset(points)
    ordinary = points[~is_unset]
    if len(ordinary) < max(_ENOUGH / 2, _LEAST_ORDINARY * len(points)):
        ordinary = points
        is_unset = np.zeros_like(is_unset)
    low, high = central_range(ordinary)
    offsets = np.abs(sample.crs.offsets(points, (low + high) / 2)).max(axis=1)
    side = (high - low).max()
    return (side > 0) & (offsets > side * np.where(is_unset, _FAR_IF_UNSET, _FAR))


def _look_unset(points: np.ndarray) -> np.ndarray:
    """Return a flag for each row with a coordinate that is a no-data code, or about 0."""
    flags = np.zeros(len(points), dtype=bool)
    for column in points.T[:2]:
        is_code = np.isin(column, _UNSET)
        flags |= is_code | (abs(column) <= 1e-3 * abs(column[~is_code]).max(initial=0))
    return flags


@dataclass(frozen=True)
class _Repeats:
    """The rows at repeated locations, without exact copies."""

    rows: np.ndarray
    places: np.ndarray  # the number of each one's location, from 0
    deviations: np.ndarray  # of each one's rank from its location's mean
    share: float  # of the variance that lies within locations

    @property
    def count(self) -> int:
        return int(self.places.max()) + 1


@dataclass(frozen=True)
class _Telling:
    """A field that tells the repeats apart."""

    merit: float
    explained: float
    name: str
    example: str


def with_repeats_checked(sample: Sample, read_fields: FieldReader, run: Run) -> Sample:
    """Return the sample, marked if its repeats differ.

    The warning names a field that parts them.
    """
    repeats = _repeats(sample)
    if repeats is None or repeats.share < _PARTLY_WITHIN:
        return sample
    found = (_telling(name, column, repeats) for name, column in read_fields(sample).items())
    best = max(filter(None, found), key=lambda each: each.merit, default=None)
    if repeats.share < _MOSTLY_WITHIN and (best is None or best.explained < _EXPLAINED):
        return sample
    problem = tr(
        "{places:,} locations each have about {each} differing values, which the map takes for "
        "noise.", places=repeats.count, each=round(len(repeats.rows) / repeats.count),
    )  # fmt: skip
    advice = tr("If they are of different dates, depths or substances, map each by itself.")
    if best is not None:
        advice = tr(
            "The field '{name}' tells them apart. Choose rows with {where} {name}={example} or, "
            "if all measure one thing, set {track} to {name} for a map of their mean.",
            name=best.name, example=best.example, where=option("where"), track=option("track"),
        )  # fmt: skip
    if sample.crs.third is None:
        advice += " " + tr("For a map at each date or depth, set {time} or {z}.",
                           time=option("time"), z=option("z"))  # fmt: skip
    run.warn(f"{problem} {advice}")
    return replace(sample, has_differing_repeats=True)


def _repeats(sample: Sample) -> _Repeats | None:
    count = len(sample.values)
    keys = np.sort(sum(np.pi**power * axis for power, axis in enumerate(sample.coordinates.T)))
    if (
        2 * np.count_nonzero(keys[1:] == keys[:-1]) < _LEAST_REPEATED * count
    ):  # the usual, quick end
        return None
    merged = StandardisedSample(sample)
    places = merged.row_of[merged.measured]
    rows = merged.measured[np.bincount(places)[places] > 1]
    places = np.unique(merged.row_of[rows], return_inverse=True)[1]
    if len(rows) < _LEAST_REPEATED * count or places.max(initial=0) + 1 < _FEWEST_PLACES:
        return None
    # Ranks, so that neither a spike nor a long tail decides.
    ranks = np.searchsorted(np.sort(sample.values), sample.values).astype(float)
    deviations = ranks[rows] - _means(ranks[rows], places)
    within = deviations @ deviations / (len(rows) - places.max() - 1)
    return _Repeats(rows, places, deviations, within / ranks.var()) if within else None


def _telling(name: str, column: Any, repeats: _Repeats) -> _Telling | None:
    """Return how well a field tells the repeats apart, or None if it does not.

    A date or an analyte differs within a location, recurs at others, and shifts the values.
    """
    labels, which = distinct_labels(np.asarray(column)[repeats.rows])
    rows = len(which)
    places = repeats.count
    pairs = len(np.unique(repeats.places * len(labels) + which))
    if pairs == places or 2 * len(labels) > rows:
        return None
    left = repeats.deviations - _means(repeats.deviations, which)
    unexplained = (left @ left) / (repeats.deviations @ repeats.deviations)
    explained = max(1 - unexplained * (rows - 1) / (rows - len(labels)), 0)
    parted = (pairs - places) / (rows - places)
    recurring = pairs / len(labels) / places
    merit = explained + parted + recurring - 0.01 * is_named_like_an_id(name)
    return _Telling(merit, explained, name, labels[np.bincount(which).argmax()])


def _means(values: np.ndarray, groups: np.ndarray) -> np.ndarray:
    """Return the mean of each value's group."""
    return (np.bincount(groups, values) / np.bincount(groups))[groups]
