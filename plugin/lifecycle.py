"""What QGIS calls to load and unload the plugin."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from ..core.messages import tr
from .language import Language
from .provider import Provider

_MENU = "TaperKrig"


class Plugin:
    """The Processing provider, and a menu entry that leads newcomers to the main job."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._language = Language()
        self._provider: Any = None
        self._action: Any = None

    def initProcessing(self) -> None:
        """All that qgis_process needs."""
        if self._provider is None:
            self._language.install()
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        """Called by desktop QGIS."""
        from qgis.PyQt.QtWidgets import QAction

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
        from qgis.utils import isPluginLoaded

        if not isPluginLoaded("processing"):
            advice = tr("Enable Processing in the plugin manager first.")
            self._iface.messageBar().pushWarning(_MENU, advice)
            return
        from processing import execAlgorithmDialog

        execAlgorithmDialog("taperkrig:krige")
