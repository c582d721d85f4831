"""Stock parameters with their help. Custom types would not survive in the modeler."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterString,
)

from ..compatibility import ADVANCED, DOUBLE, INTEGER, POINT_SOURCE


def explained(parameter: Any, text: str) -> Any:
    """The parameter, with the help that its tooltip and qgis_process show."""
    parameter.setHelp(text)
    return parameter


def advanced(*parameters: Any) -> list[Any]:
    """The parameters, moved under Advanced."""
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | ADVANCED)
    return list(parameters)


def number(name: str, label: str, text: str, *, least: float = 0, whole: bool = False) -> Any:
    """A number that may be left unset."""
    kind = INTEGER if whole else DOUBLE
    parameter = QgsProcessingParameterNumber(name, label, kind, optional=True, minValue=least)
    return explained(parameter, text)


def count(name: str, label: str, text: str, default: int, *, least: int) -> Any:
    """A whole number with a default."""
    return explained(
        QgsProcessingParameterNumber(name, label, INTEGER, default, minValue=least), text
    )


def numbers(name: str, label: str, text: str, *, optional: bool = True) -> Any:
    """Any count of numbers, typed on one line; `Job.numbers` reads them."""
    return explained(QgsProcessingParameterString(name, label, optional=optional), text)


def switch(name: str, label: str, text: str) -> Any:
    """A check box, off by default."""
    return explained(QgsProcessingParameterBoolean(name, label, defaultValue=False), text)


def choice(name: str, label: str, text: str, labels: Sequence[str]) -> Any:
    """One of a list, the first by default."""
    return explained(QgsProcessingParameterEnum(name, label, list(labels), defaultValue=0), text)


def choices(name: str, label: str, text: str, labels: Sequence[str]) -> Any:
    """Any of a list."""
    parameter = QgsProcessingParameterEnum(
        name, label, list(labels), allowMultiple=True, optional=True
    )
    return explained(parameter, text)


def features(name: str, label: str, text: str, kind: Any, *, optional: bool = False) -> Any:
    """A vector layer, or its selected features."""
    parameter = QgsProcessingParameterFeatureSource(name, label, [kind], optional=optional)
    return explained(parameter, text)


def raster_output(name: str, label: str, text: str, *, optional: bool = True) -> Any:
    """A GeoTIFF that is written unless the user skips it."""
    parameter = QgsProcessingParameterRasterDestination(
        name, label, optional=optional, createByDefault=True
    )
    return explained(parameter, text)


def feature_output(
    name: str, label: str, text: str, kind: Any = POINT_SOURCE, *, optional: bool = False
) -> Any:
    """A vector layer."""
    return explained(QgsProcessingParameterFeatureSink(name, label, kind, optional=optional), text)


def file_output(name: str, label: str, text: str, file_filter: str) -> Any:
    """A file that is not a layer. QGIS shows an HTML one in its results viewer."""
    return explained(QgsProcessingParameterFileDestination(name, label, file_filter), text)
