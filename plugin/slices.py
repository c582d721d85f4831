"""Times and heights of a raster's bands, for QGIS's Temporal and Elevation Controllers."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsDateTimeRange, QgsDoubleRange
from qgis.PyQt.QtCore import QDateTime, QTimeZone

from .compatibility import HAS_BAND_RANGES, HEIGHTS_PER_BAND, PERIOD_PER_BAND

_MILLISECONDS_PER_DAY = 86_400_000


def assign_slices(layer: Any, slices: Any, band: int) -> None:
    """`slices` are the job's. Of each one's bands, that with the number `band` is shown."""
    if not HAS_BAND_RANGES or slices.axis is None or len(slices) < 2:
        return
    bands = range(band, layer.bandCount() + 1, layer.bandCount() // len(slices))
    if slices.axis.is_date:
        ranges = [QgsDateTimeRange(*map(_moment, ends), True, False) for ends in _spans(slices, 0)]
        properties = layer.temporalProperties()
        properties.setMode(PERIOD_PER_BAND)
        properties.setIsActive(True)
    elif slices.axis.kind == "z":
        ranges = [QgsDoubleRange(*ends, True, False) for ends in _spans(slices, 0.5)]
        properties = layer.elevationProperties()
        properties.setMode(HEIGHTS_PER_BAND)
        properties.setEnabled(True)
    else:
        return
    properties.setFixedRangePerBand(dict(zip(bands, ranges)))


def _spans(slices: Any, before: float) -> Sequence[tuple[float, float]]:
    """Each reaches to the next, and begins this share of a step before its value."""
    values = sorted(slices.values)
    wider = [2 * values[0] - values[1], *values, 2 * values[-1] - values[-2]]
    edges = [high - before * (high - low) for low, high in zip(wider, wider[1:])]
    spans = dict(zip(values, zip(edges, edges[1:])))
    return [spans[value] for value in slices.values]


def _moment(days: float) -> QDateTime:
    return QDateTime.fromMSecsSinceEpoch(round(days * _MILLISECONDS_PER_DAY), QTimeZone.utc())
