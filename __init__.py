"""The entry point that QGIS looks for."""

from typing import Any


def classFactory(iface: Any) -> Any:
    """Return the plugin. `iface` is None under qgis_process."""
    from .plugin.provider import Plugin

    return Plugin(iface)
