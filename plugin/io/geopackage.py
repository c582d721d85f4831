"""A large GeoPackage of plain points, read in bulk: PyQGIS gives only one feature at a time."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsFeatureRequest

from ...core.geometry.wkb import plain_points
from ...core.runtime.run import Run
from ..call import source_parts
from .features import PointTable, read_table
from .gdal_errors import as_os_errors

_FEWEST_FEATURES = 20_000
_PROBES = 200


def read_in_bulk(layer: Any, source: Any, names: Sequence[str], run: Run) -> PointTable | None:
    """None unless the source, which is a view of the layer, has just what the file has."""
    if layer is None or layer.providerType() != "ogr" or source.featureCount() < _FEWEST_FEATURES:
        return None
    is_plain = layer.dataProvider().storageType() == "GPKG" and not layer.subsetString()
    if not is_plain or layer.isEditable():
        return None
    # GDAL before 3.6 has no such call, and its NumPy bridge fails beside an upgraded NumPy.
    with suppress(AttributeError, ImportError, KeyError, OSError, TypeError, ValueError):
        with as_os_errors():
            table = _read(source_parts(layer), source, names, run)
        if len(table) == source.featureCount() and _agrees(table, names, run):
            return table
    return None


def _read(parts: dict[str, Any], source: Any, names: Sequence[str], run: Run) -> PointTable:
    """Raises ValueError or KeyError for anything but two-dimensional points and numbers."""
    dataset = gdal.OpenEx(parts["path"], gdal.OF_VECTOR, ["GPKG"])
    layer = dataset.GetLayer(parts.get("layerName") or parts.get("layerId") or 0)
    layer.SetIgnoredFields([field.name for field in layer.schema if field.name not in names])
    batches, done = [], 0
    with layer.GetArrowStreamAsNumPy() as stream:
        for batch in stream:
            ids, shapes = batch[layer.GetFIDColumn()], batch[layer.GetGeometryColumn()]
            is_even = shapes.dtype.kind == "V" and not np.ma.is_masked(shapes)
            points = plain_points(shapes.tobytes() if is_even else _joined(shapes), len(ids))
            if points is None:
                raise ValueError("they are not plain points")
            batches.append([points, np.array(ids), *(_numbers(batch[name]) for name in names)])
            done += len(ids)
            run.progress(min(done / source.featureCount(), 1))
    coordinates, ids, *columns = map(np.concatenate, zip(*batches))
    return PointTable(coordinates, ids, dict(zip(names, columns)), source, [])


def _joined(shapes: np.ndarray) -> bytes:
    return b"".join(shapes.tolist())


def _numbers(column: np.ndarray) -> np.ndarray:
    if column.dtype.kind not in "fi":
        raise ValueError("they are not numbers")
    return np.ma.filled(column.astype(float), np.nan)


def _agrees(table: PointTable, names: Sequence[str], run: Run) -> bool:
    """Whether QGIS reads the same in features from all over the layer."""
    rows = np.unique(np.linspace(0, len(table) - 1, _PROBES).astype(int))
    request = QgsFeatureRequest().setFilterFids(table.ids[rows].tolist())
    seen = read_table(table.source, names, run.part(1, 1), request=request)
    order = np.argsort(seen.ids)
    pairs = [(seen.ids, table.ids), (seen.coordinates, table.coordinates)]
    pairs += [(seen.columns[name], table.columns[name]) for name in names]
    return all(np.array_equal(own[order], bulk[rows], equal_nan=True) for own, bulk in pairs)
