"""The TaperKrig branch of the Processing toolbox."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.runtime.version import __version__
from .algorithms import ALGORITHMS
from .algorithms.base import ICON
from .compatibility import format_and_extension

_RASTER_FORMATS = {"tif": "GTiff", "tiff": "GTiff", "nc": "netCDF"}


class Provider(QgsProcessingProvider):
    """Saved models and scripts refer to it by its id."""

    def id(self) -> str:
        return "taperkrig"

    def name(self) -> str:
        return "TaperKrig"

    def versionInfo(self) -> str:
        return __version__

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return list(_RASTER_FORMATS)

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[Any]:
        """QGIS 4 asks this in place of the above."""
        return [format_and_extension(name, suffix) for suffix, name in _RASTER_FORMATS.items()]
