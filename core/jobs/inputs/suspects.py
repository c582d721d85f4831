"""Warnings about points that are usable but probably wrong."""

from __future__ import annotations

import numpy as np

from ...data.sample import Sample
from ...messages import option, tr
from ...runtime.run import Run
from .wording import listing

_SENTINELS = (-99, -99.9, -99.99, -999, -999.9, -999.25, -999.99, -9999, -99999, -999999, -32767,
              -32768, 999, 999.9, 9999, 99999, 999999, 32767, 65535)  # fmt: skip
_HUGE = 1e30  # the extremes of single precision, as raster formats use them
_FAR = 10  # central ranges; skewed but honest data stay well within it
_ENOUGH = 8  # points to tell what is ordinary


def warn_of_suspects(sample: Sample, rows: np.ndarray, run: Run) -> None:
    """Name the rows with a likely no-data code, a gross outlier or a stray location."""
    coded = _warn_of_sentinels(sample.values, rows, run)
    outliers = rows[~coded][_far_out(sample.values[~coded])]
    if len(outliers):
        run.warn(
            tr("'{name}' has outliers far beyond its other values (rows {rows}). They are used "
               "and will distort the map around them: check them.",
               name=sample.name, rows=listing(outliers))
        )  # fmt: skip
    strays = rows[_stray(sample)]
    if len(strays):
        run.warn(
            tr("Some points lie very far from all the others (rows {rows}). Check their "
               "coordinates, or set {option}.", rows=listing(strays), option=option("extent"))
        )  # fmt: skip


def _warn_of_sentinels(values: np.ndarray, rows: np.ndarray, run: Run) -> np.ndarray:
    """A usual code counts as one only when it stands apart from the other values."""
    candidate = np.abs(values) > _HUGE
    candidate |= np.isin(np.clip(values, -_HUGE, _HUGE).astype("f4"), np.array(_SENTINELS, "f4"))
    coded = np.zeros(len(values), dtype=bool)
    if not candidate.any():
        return coded
    others = values[~candidate]
    low, high = (others.min(), others.max()) if len(others) else (0, 0)
    codes = np.unique(values[candidate])
    if len(codes) > len(_SENTINELS):  # simply very large units
        return coded
    for code in codes:
        if max(low - code, code - high) > (high - low) / 2 or code <= -999 < 0 <= low:
            coded |= values == code
            run.warn(
                tr("The value {code} looks like a code for no data (rows {rows}), but is used "
                   "as a measurement. To skip it, set {option} to {code}.",
                   code=f"{code:.9g}", rows=listing(rows[values == code]), option=option("nodata"))
            )  # fmt: skip
    return coded


def _far_out(values: np.ndarray) -> np.ndarray:
    if len(values) < _ENOUGH:
        return np.zeros(len(values), dtype=bool)
    low, high = _central_range(values)
    reach = _FAR * (high - low)
    return (reach > 0) & ((values < low - reach) | (values > high + reach))


def _stray(sample: Sample) -> np.ndarray:
    points = sample.coordinates
    if len(points) < _ENOUGH:
        return np.zeros(len(points), dtype=bool)
    low, high = _central_range(points)
    offsets = np.abs(sample.crs.offsets(points, (low + high) / 2))
    reach = 10 * _FAR * (high - low).max()
    return (reach > 0) & (offsets > reach).any(axis=1)


def _central_range(values: np.ndarray) -> np.ndarray:
    thinned = values[:: max(1, len(values) // 100_000)]
    tail = max(0.02, 1 / (len(thinned) - 1))  # always leaves out the extremes themselves
    return np.quantile(thinned, [tail, 1 - tail], axis=0, method="nearest")
