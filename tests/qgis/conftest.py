"""Real QGIS, in a clean profile, with the plugin installed from a freshly built zip."""

import gc
import os
import shutil
import subprocess
import sys
import time
from pathlib import Path
from zipfile import ZipFile

import pytest

HERE = Path(__file__).parent
ROOT = HERE.parents[1]


@pytest.fixture(scope="session")
def plugin_zip(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    subprocess.run([sys.executable, ROOT / ".packaging/build_zip.py", folder], check=True)
    return next(folder.glob("*.zip"))


def install(plugin_zip, home, settings=""):
    """Returns the profile's folder of plugins."""
    profile = home / "profiles" / "default"
    with ZipFile(plugin_zip) as archive:
        archive.extractall(profile / "python" / "plugins")
    (profile / "QGIS").mkdir()
    for name in ("QGIS3.ini", "QGIS4.ini"):
        (profile / "QGIS" / name).write_text(f"[PythonPlugins]\ntaperkrig_qgis=true\n{settings}")
    return profile / "python" / "plugins"


@pytest.fixture(scope="session", autouse=True)
def application(plugin_zip, tmp_path_factory):
    home = tmp_path_factory.mktemp("home")
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(home)
    plugins = install(plugin_zip, home, "[locale]\nuserLocale=en_US\n")
    from qgis.core import QgsApplication

    application = QgsApplication([], True)
    application.initQgis()
    sys.path += [str(plugins), str(Path(application.pkgDataPath(), "python", "plugins"))]
    import taperkrig_qgis

    application.plugin = taperkrig_qgis.classFactory(None)
    application.plugin.initProcessing()
    yield application
    # The batch dialog's progress task ends through the event loop, and exitQgis waits for it.
    deadline = time.monotonic() + 30
    while tasks := application.taskManager().activeTasks():
        assert time.monotonic() < deadline, [task.description() for task in tasks]
        application.processEvents()
    application.plugin.unload()
    gc.collect()  # a GDAL object that is freed after its driver crashes the process
    application.exitQgis()


@pytest.fixture(autouse=True)
def project(application):
    from qgis.core import QgsProject

    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def stock_qgis(plugin_zip, tmp_path_factory):
    """Runs a program in a new profile, with only NumPy, SciPy, dateutil and GDAL to import."""

    def run(program, *arguments, settings="", hide=""):
        home = tmp_path_factory.mktemp("stock")
        plugins = install(plugin_zip, home, settings)
        environment = {
            **os.environ,
            "QGIS_CUSTOM_CONFIG_PATH": str(home),
            "PYTHONPATH": os.pathsep.join([str(HERE / "bare"), str(plugins)]),
            "ALSO_HIDE": hide,
        }
        # Debian 12's wrapper passes a flag that the program rejects.
        command = [shutil.which(f"{program}.bin") or program, *map(str, arguments)]
        return subprocess.run(command, env=environment, cwd=home, capture_output=True, text=True)

    return run
