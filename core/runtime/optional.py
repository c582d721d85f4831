"""Packages that a stock QGIS lacks, and how to get them."""

from __future__ import annotations

import os
import shlex
import sys
from importlib import import_module
from pathlib import Path
from types import ModuleType

from ..errors import InputError
from ..messages import tr


def how_to_install(package: str, debian_package: str) -> str:
    """Return advice for the system in use. `package` is the name that pip knows."""
    if "qgis.core" not in sys.modules:
        return tr("To get it, run: {command}", command=f"pip install {package}")
    if Path(sys.prefix, "conda-meta").is_dir():
        command = f"conda install -c conda-forge {package}"
    elif sys.platform == "win32":
        return tr(
            "To get it, open the OSGeo4W Shell from the Start menu, run this, and restart QGIS: "
            "{command}",
            command=f"python -m pip install {package}",
        )
    elif sys.platform == "darwin":
        # For the user alone, since a change to the application would break its signature.
        command = f"{shlex.quote(_python_of_mac_application())} -m pip install --user {package}"
    elif os.environ.get("FLATPAK_ID"):
        command = f"flatpak run --command=pip3 org.qgis.qgis install --user {package}"
    elif os.path.exists("/etc/debian_version"):
        command = f"sudo apt install {debian_package}"
    else:
        return tr("Install it with your system's package manager, and restart QGIS.")
    return tr("To get it, run this in a terminal, and restart QGIS: {command}", command=command)


def _python_of_mac_application() -> str:
    """Return the program that runs the Python of a macOS application.

    Current builds have a launcher, without which their Python cannot find its library.
    """
    bundles = [folder for folder in Path(sys.executable or "").parents if folder.suffix == ".app"]
    for bundle in bundles:  # qgis_process has one of its own, within QGIS's
        for name in ("python", "bin/python3"):
            if (program := bundle / "Contents" / "MacOS" / name).exists():
                return str(program)
    return "python{}.{}".format(*sys.version_info)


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
    """Return one of scikit-learn's modules, such as "linear_model"."""
    return require(f"sklearn.{module}", "scikit-learn", "python3-sklearn")
