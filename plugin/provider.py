"""What QGIS loads and unloads: the plugin, and its branch of the Processing toolbox."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction
from qgis.utils import isPluginLoaded

from ..core.messages import tr
from ..core.runtime.version import __version__
from .algorithm import ICON
from .compatibility import format_and_extension
from .language import Language
from .toolbox import ALGORITHMS

_MENU = "TaperKrig"

_RASTER_FORMATS = {"tif": "GTiff", "tiff": "GTiff", "nc": "netCDF"}


class Plugin:
    """The Processing provider, and a menu entry that leads newcomers to the main job."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._language = Language()
        self._provider: Any = None
        self._action: Any = None

    def initProcessing(self) -> None:
        """Register the algorithms, which is all that qgis_process needs."""
        if self._provider is None:
            self._language.install()
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        """Register the algorithms and add the menu entry, in desktop QGIS."""
        self.initProcessing()
        window = self._iface.mainWindow()
        self._action = QAction(self._provider.icon(), tr("Krige to rasters") + "…", window)
        self._action.triggered.connect(self._open_dialog)
        self._iface.addPluginToRasterMenu(_MENU, self._action)

    def unload(self) -> None:
        """Leave QGIS as it was."""
        if self._action is not None:
            self._iface.removePluginRasterMenu(_MENU, self._action)
            self._action.deleteLater()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider("taperkrig")
        self._language.remove()
        self._provider = self._action = None

    def _open_dialog(self) -> None:
        if not isPluginLoaded("processing"):
            advice = tr("Enable Processing in the plugin manager first.")
            self._iface.messageBar().pushWarning(_MENU, advice)
            return
        from processing import execAlgorithmDialog  # another plugin, which may be disabled

        execAlgorithmDialog("taperkrig:krige")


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
        """Return the raster formats with their extensions, as QGIS 4 asks for them."""
        return [format_and_extension(name, suffix) for suffix, name in _RASTER_FORMATS.items()]
