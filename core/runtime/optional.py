"""Packages that a stock QGIS lacks, and how to get them."""

from __future__ import annotations

from importlib import import_module
from types import ModuleType

from ..errors import InputError
from ..messages import tr


def how_to_install(package: str, debian_package: str) -> str:
    """Advice for each system. `package` is the name that pip knows."""
    return tr(
        "To get {package} for QGIS on Windows, open the OSGeo4W Shell and run "
        '"python -m pip install {package}". On macOS, run "-m pip install {package}" with the '
        "python inside QGIS.app/Contents/MacOS. On Linux, install the system's package: "
        '"sudo apt install {debian_package}" on Debian and Ubuntu. Then restart QGIS. '
        'Outside QGIS, run "pip install {package}".',
        package=package,
        debian_package=debian_package,
    )


def require(module: str, package: str, debian_package: str) -> ModuleType:
    """Import a module, or raise an InputError that says how to get its package."""
    try:
        return import_module(module)
    except (ImportError, ValueError) as error:  # ValueError: built against another NumPy
        raise InputError(
            tr(
                "This needs the Python package {package}, which is missing or does not load. "
                "{advice}",
                package=package,
                advice=how_to_install(package, debian_package),
            )
        ) from error


def scikit_learn(module: str) -> ModuleType:
    """One of scikit-learn's modules, such as "linear_model"."""
    return require(f"sklearn.{module}", "scikit-learn", "python3-sklearn")
