"""Every name that differs between QGIS 3.22, 3.40 and 4. The newest spelling comes first."""

from __future__ import annotations

from operator import attrgetter
from typing import Any

import qgis.core
from qgis.core import Qgis, QgsField
from qgis.PyQt.QtCore import QMetaType, QVariant


def _first(*names: str) -> Any:
    for name in names[:-1]:
        try:
            return attrgetter(name)(qgis.core)
        except AttributeError:
            continue
    return attrgetter(names[-1])(qgis.core)


ADVANCED = _first(
    "Qgis.ProcessingParameterFlag.Advanced", "QgsProcessingParameterDefinition.Flag.FlagAdvanced"
)
DOUBLE = _first(
    "Qgis.ProcessingNumberParameterType.Double", "QgsProcessingParameterNumber.Type.Double"
)
INTEGER = _first(
    "Qgis.ProcessingNumberParameterType.Integer", "QgsProcessingParameterNumber.Type.Integer"
)
POINT_SOURCE = _first(
    "Qgis.ProcessingSourceType.VectorPoint", "QgsProcessing.SourceType.TypeVectorPoint"
)
LINE_SOURCE = _first(
    "Qgis.ProcessingSourceType.VectorLine", "QgsProcessing.SourceType.TypeVectorLine"
)
POLYGON_SOURCE = _first(
    "Qgis.ProcessingSourceType.VectorPolygon", "QgsProcessing.SourceType.TypeVectorPolygon"
)
RASTER_SOURCE = _first("Qgis.ProcessingSourceType.Raster", "QgsProcessing.SourceType.TypeRaster")
POINT = _first("Qgis.WkbType.Point", "QgsWkbTypes.Type.Point")
NO_GEOMETRY = _first("Qgis.WkbType.NoGeometry", "QgsWkbTypes.Type.NoGeometry")
TABLE_SOURCE = _first("Qgis.ProcessingSourceType.Vector", "QgsProcessing.SourceType.TypeVector")
METRE = _first("Qgis.DistanceUnit.Meters", "QgsUnitTypes.DistanceUnit.DistanceMeters")
FLOAT64 = _first("Qgis.DataType.Float64")
SKIP_VALIDITY_CHECKS = _first(
    "Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks",
    "QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks",
)
PREFERRED_WKT = _first(
    "Qgis.CrsWktVariant.Preferred", "QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED"
)
MITRE_JOIN = _first("Qgis.JoinStyle.Miter")
FLAT_CAP = _first("Qgis.EndCapStyle.Flat")
FAST_INSERT = _first("QgsFeatureSink.Flag.FastInsert")
REGENERATE_KEY = _first("QgsFeatureSink.SinkFlag.RegeneratePrimaryKey")
# Older ones may drop the offset from UTC of a time that they read through GDAL.
KEEPS_OFFSETS = Qgis.QGIS_VERSION_INT >= 34000
# From QGIS 3.38, each band of a raster can have a period or a range of heights.
HAS_BAND_RANGES = Qgis.QGIS_VERSION_INT >= 33800
PERIOD_PER_BAND = HAS_BAND_RANGES and _first("Qgis.RasterTemporalMode.FixedRangePerBand")
HEIGHTS_PER_BAND = HAS_BAND_RANGES and _first("Qgis.RasterElevationMode.FixedRangePerBand")


def result_field(name: str, kind: str) -> QgsField:
    """Return a field for a column of this NumPy kind. QGIS 3.38 changed how types are named."""
    kinds = QMetaType.Type if Qgis.QGIS_VERSION_INT >= 33800 else QVariant
    text = kinds.String if kinds is QVariant else kinds.QString
    return QgsField(name, {"i": kinds.Int, "O": text}.get(kind, kinds.Double))


def format_and_extension(driver: str, extension: str) -> Any:
    """Return the pair as a tuple, unless this QGIS 4 has a class for it."""
    pair = getattr(qgis.core, "QgsProcessingFormatExtensionPair", None)
    return (driver, extension) if pair is None else pair(driver, extension)


def is_null(value: object) -> bool:
    """Return whether a value is NULL, which is a QVariant under Qt 5 and None under Qt 6."""
    return value is None or (isinstance(value, QVariant) and value.isNull())
