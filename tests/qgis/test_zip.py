"""The zip meets the plugin repository's rules, and works in a stock QGIS."""

import subprocess
import sys
from configparser import ConfigParser
from pathlib import PurePosixPath
from zipfile import ZipFile

import pytest
from qgis_support import largest_error, points, raster, saved

from taperkrig import __version__

REQUIRED = "name qgisMinimumVersion description about version author email repository tracker"
LOAD = """
import sys
from importlib.util import find_spec
from qgis.core import QgsApplication
application = QgsApplication([], False)
before = set(sys.modules)
import taperkrig_qgis
plugin = taperkrig_qgis.classFactory(None)
plugin.initProcessing()
print(*(set(sys.modules) - before))
print(*filter(find_spec, ["scipy", "sklearn", "rasterio", "shapely", "pyproj", "sksparse"]))
plugin.unload()
"""


def test_layout_and_metadata(plugin_zip):
    assert plugin_zip.name == f"taperkrig_qgis-{__version__}.zip"
    assert plugin_zip.stat().st_size < 25e6
    metadata = ConfigParser()
    with ZipFile(plugin_zip) as archive:
        paths = [PurePosixPath(name) for name in archive.namelist()]
        metadata.read_string(archive.read("taperkrig_qgis/metadata.txt").decode())
    general = metadata["general"]
    assert {path.parts[0] for path in paths} == {"taperkrig_qgis"}
    assert {path.suffix for path in paths} <= {"", ".py", ".txt", ".md", ".svg", ".qm", ".model3"}
    names = {str(path.relative_to("taperkrig_qgis")) for path in paths}
    assert {"LICENSE", "__init__.py", general["icon"], "i18n/taperkrig_pt_BR.qm"} <= names
    assert all(general[key] for key in REQUIRED.split())
    assert general["version"] == __version__
    assert general["qgisMaximumVersion"] == "4.99" and "supportsQt6" not in general  # deprecated


def test_bandit_flags_nothing(plugin_zip, tmp_path):
    with ZipFile(plugin_zip) as archive:
        archive.extractall(tmp_path)
    command = [sys.executable, "-m", "bandit", "--quiet", "--ignore-nosec", "-r", tmp_path]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout


def test_loading_imports_nothing_heavy(stock_qgis):
    done = stock_qgis(sys.executable, "-c", LOAD)
    imported, importable = (line.split() for line in done.stdout.splitlines())
    assert "taperkrig_qgis.plugin.toolbox" in imported
    assert not {"numpy", "scipy", "osgeo"} & set(imported)
    assert importable == ["scipy"]


def test_the_main_job_runs_through_qgis_process(stock_qgis, tmp_path):
    source, output, sd = (
        saved(points(3000), tmp_path / "a.gpkg"),
        tmp_path / "a.tif",
        tmp_path / "b.tif",
    )
    arguments = [f"INPUT={source}", "FIELD=zinc", f"OUTPUT={output}", f"OUTPUT_SD={sd}"]
    arguments.append("CELL_SIZE=25")
    done = stock_qgis("qgis_process", "run", "taperkrig:krige", "--", *arguments)
    assert done.returncode == 0, done.stderr
    assert largest_error(output) < 0.1
    assert 0.01 < raster(sd).values.mean() < 0.04  # the noise is 0.02


@pytest.mark.parametrize(
    ("method", "hide", "package"),
    [(0, "scipy", "scipy"), (0, "dateutil", "dateutil"), (1, "", "sklearn")],
)
def test_a_missing_package_comes_with_advice(stock_qgis, tmp_path, method, hide, package):
    source, output = saved(points(), tmp_path / "a.gpkg"), tmp_path / "a.tif"
    arguments = [f"INPUT={source}", "FIELD=zinc", f"METHOD={method}", f"OUTPUT={output}"]
    done = stock_qgis("qgis_process", "run", "taperkrig:krige", "--", *arguments, hide=hide)
    assert done.returncode != 0
    assert f"sudo apt install python3-{package}" in done.stderr
    assert "OSGeo4W" not in done.stderr and "pip" not in done.stderr.split()
    assert not output.exists()
