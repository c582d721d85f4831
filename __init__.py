"""The entry point that QGIS looks for."""

from typing import Any


def classFactory(iface: Any) -> Any:
    """The plugin. `iface` is None under qgis_process."""
    from .plugin.lifecycle import Plugin

    return Plugin(iface)
