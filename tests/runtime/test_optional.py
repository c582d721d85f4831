"""The advice on a missing package fits the system in use, and names no other."""

import os
import shlex
import sys

import pytest
from platforms import not_on_windows

from taperkrig.runtime.optional import how_to_install


@pytest.fixture
def in_qgis(monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "qgis.core", None)
    monkeypatch.setattr(sys, "prefix", str(tmp_path))
    monkeypatch.delenv("FLATPAK_ID", raising=False)

    def advice(platform):
        with monkeypatch.context() as patched:
            patched.setattr(sys, "platform", platform)
            return how_to_install("scikit-learn", "python3-sklearn")

    return advice


def test_outside_qgis_it_is_pip():
    assert how_to_install("laspy", "python3-laspy") == "To get it, run: pip install laspy"


def test_windows_has_its_shell(in_qgis):
    said = in_qgis("win32")
    assert "OSGeo4W Shell" in said and said.endswith(": python -m pip install scikit-learn")


@not_on_windows("application bundles")
@pytest.mark.parametrize("python", ["python", "bin/python3"])
@pytest.mark.parametrize("running", ["QGIS", "qgis_process.app/Contents/MacOS/qgis_process"])
def test_macos_names_the_python_of_this_application(
    in_qgis, monkeypatch, tmp_path, python, running
):
    folder = tmp_path / "QGIS $(LTR).app" / "Contents" / "MacOS"
    (folder / "bin").mkdir(parents=True)
    (folder / python).touch()
    monkeypatch.setattr(sys, "executable", str(folder / running))
    command = shlex.split(in_qgis("darwin").partition(": ")[2])
    assert command == [str(folder / python), "-m", "pip", "install", "--user", "scikit-learn"]


def test_each_kind_of_linux_has_its_own(in_qgis, monkeypatch, tmp_path):
    monkeypatch.setattr(os.path, "exists", lambda path: False)
    assert "your system's package manager" in in_qgis("linux")
    monkeypatch.setattr(os.path, "exists", lambda path: path == "/etc/debian_version")
    assert in_qgis("linux").endswith(": sudo apt install python3-sklearn")
    monkeypatch.setenv("FLATPAK_ID", "org.qgis.qgis")
    assert in_qgis("linux").endswith("pip3 org.qgis.qgis install --user scikit-learn")
    (tmp_path / "conda-meta").mkdir()
    assert in_qgis("linux").endswith(": conda install -c conda-forge scikit-learn")
