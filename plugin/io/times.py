"""Times as their file has them. QGIS may lose the offset from UTC, or the time of day."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...core.runtime.run import Run
from ..call import source_parts
from ..compatibility import KEEPS_OFFSETS
from .features import PointTable


def with_stored_times(table: PointTable, layer: Any, run: Run) -> PointTable:
    """Complete each date or time that begins as the file's does, and so has not been edited."""
    columns = dict(table.columns)
    for name, column in table.columns.items() if layer is not None else ():
        if stored := _stored(layer, name, run):
            texts = [stored.get(each, "") for each in table.ids.tolist()]
            merged = [
                text if isinstance(shown, str) and text.startswith(shown) else shown
                for text, shown in zip(texts, column.tolist())
            ]
            columns[name] = np.array(merged, dtype=object)
    return replace(table, columns=columns)


def _stored(layer: Any, name: str, run: Run) -> dict[int, str]:
    """Read a field by feature id, if it is of a kind that QGIS may have cut short."""
    fields = layer.dataProvider().fields()
    kind = fields.field(name).typeName().lower() if name in fields.names() else None
    if (layer.providerType(), kind) == ("ogr", "datetime") and not KEEPS_OFFSETS:
        return _through_gdal(source_parts(layer), name, run)
    # One time in the machine's own clock change makes QGIS take the whole column for dates.
    if (layer.providerType(), kind) == ("delimitedtext", "date"):
        return _without_types(layer.source(), name, run)
    return {}


def _through_gdal(parts: dict[str, Any], name: str, run: Run) -> dict[int, str]:
    dataset = gdal.OpenEx(parts.get("vsiPrefix", "") + parts["path"] + parts.get("vsiSuffix", ""))
    layer = dataset and dataset.GetLayer(parts.get("layerName") or parts.get("layerId") or 0)
    texts = {}
    for feature in layer or ():
        run.check()
        text = feature.GetFieldAsString(name).replace("/", "-").replace(" ", "T")
        texts[feature.GetFID()] = re.sub(r"(:.*[+-]\d\d)$", r"\1:00", text)
    return texts


def _without_types(source: str, name: str, run: Run) -> dict[int, str]:
    url = QUrl.fromEncoded(source.encode())
    query = QUrlQuery(url)
    if any(each.startswith(f"{name}:") for each in query.allQueryItemValues("field")):
        return {}  # the user has chosen the type
    for key in ("detectTypes", "subset"):
        query.removeAllQueryItems(key)
    query.addQueryItem("detectTypes", "no")
    url.setQuery(query)
    texts = {}
    for feature in QgsVectorLayer(
        url.toEncoded().data().decode(), "", "delimitedtext"
    ).getFeatures():
        run.check()
        texts[feature.id()] = str(feature[name]).strip()
    return texts
