"""What to tell a user whose QGIS lacks a Python package. The plugin installs nothing."""

from __future__ import annotations

from ..core.messages import tr

# By module: its name for pip, and for Debian and Ubuntu.
_PACKAGES = {
    "numpy": ("numpy", "python3-numpy"),
    "scipy": ("scipy", "python3-scipy"),
    "sklearn": ("scikit-learn", "python3-sklearn"),
}


def how_to_install(error: BaseException | None) -> str | None:
    """Advice for each system, if the error is the failed import of a known package."""
    if not isinstance(error, ImportError):
        return None
    names = _PACKAGES.get((error.name or "").partition(".")[0])
    if names is None:
        return None
    return tr(
        "This needs the Python package {package}. Install it, then restart QGIS.\n"
        "Windows, in the OSGeo4W Shell: python -m pip install {package}\n"
        "macOS, in Terminal, with the python3 inside QGIS.app: python3 -m pip install {package}\n"
        "Linux, from your distribution, such as: sudo apt install {debian}",
        package=names[0],
        debian=names[1],
    )
