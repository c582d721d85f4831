"""Warnings about points that are usable but probably wrong."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...data.codes import are_codes, can_spare, central_range
from ...data.sample import Sample
from ...messages import listing, option, tr
from ...runtime.run import Run

_FAR, _FAR_IF_UNSET, _FAR_ALONG_THIRD = 100, 3, 20  # central ranges
_LEAST_ORDINARY = 0.25  # of the points; fewer may be the strays themselves
_UNSET = (-99, -999, -9999, -99999, 999, 9999)
_CROWDED = 5  # times the most rows that any other place has
_PROBES = 2000
_ENOUGH = 8  # points to tell what is ordinary


def warn_of_suspects(sample: Sample, rows: np.ndarray, seeks_outliers: bool, run: Run) -> None:
    """Name the rows with a likely no-data code or a stray location."""
    is_code = are_codes(sample.values, sample.censoring)
    for code in np.unique(sample.values[is_code]):
        facts = {"code": f"{code:.9g}", "rows": listing(rows[is_code & (sample.values == code)])}
        if seeks_outliers and can_spare(sample.values, is_code):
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
    """Flag the rows at exactly 0, 0, unless that is a place like the layer's others."""
    points, crs = sample.coordinates[:, :2], replace(sample.crs, third=None)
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
    index, origin = space.neighbours(space.embed(places)), space.embed(np.zeros((1, 2)))
    gaps = index.nearest(space.embed(places[:: len(places) // _PROBES + 1]), [2])[0]
    is_isolated = index.nearest(origin)[0].item() > _FAR_IF_UNSET * np.quantile(gaps, 0.95)
    return at_origin & (is_isolated or is_crowded) & (crs.geographic or is_outside)


def _warn_of_strays_along_third(sample: Sample, rows: np.ndarray, run: Run) -> None:
    """One time or height far from all the others would stretch the whole model."""
    axis, values = sample.crs.third, sample.coordinates[:, -1]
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
        ordinary, is_unset = points, np.zeros_like(is_unset)
    low, high = central_range(ordinary)
    offsets = np.abs(sample.crs.offsets(points, (low + high) / 2)).max(axis=1)
    side = (high - low).max()
    return (side > 0) & (offsets > side * np.where(is_unset, _FAR_IF_UNSET, _FAR))


def _look_unset(points: np.ndarray) -> np.ndarray:
    """The rows with a coordinate that is a code, or about 0, as from a GPS without a fix."""
    flags = np.zeros(len(points), dtype=bool)
    for column in points.T[:2]:
        is_code = np.isin(column, _UNSET)
        flags |= is_code | (abs(column) <= 1e-3 * abs(column[~is_code]).max(initial=0))
    return flags
