"""Warnings about points that are usable but probably wrong."""

from __future__ import annotations

import numpy as np

from ...data.codes import are_codes, can_spare, central_range
from ...data.sample import Sample
from ...messages import listing, option, tr
from ...runtime.run import Run

_FAR = 100  # central ranges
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
    strays = rows[_stray(sample)]
    if len(strays):
        run.warn(
            tr("Some points lie very far from all the others (rows {rows}). Check their "
               "coordinates, or set {option}.", rows=listing(strays), option=option("extent"))
        )  # fmt: skip


def _stray(sample: Sample) -> np.ndarray:
    points = sample.coordinates
    if len(points) < _ENOUGH:
        return np.zeros(len(points), dtype=bool)
    low, high = central_range(points)
    offsets = np.abs(sample.crs.offsets(points, (low + high) / 2))
    reach = _FAR * (high - low).max()
    return (reach > 0) & (offsets > reach).any(axis=1)
