"""What all the tests share. It must not import pyproj, which crashes a QGIS process."""

import os
from importlib.util import find_spec
from pathlib import Path

import pytest
from hypothesis import settings

TESTS = Path(__file__).parent
QGIS_TESTS = TESTS / "qgis"

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def in_ci():
    return os.environ.get("CI", "").lower() in ("true", "1")


def has_qgis():
    # The folder tests/qgis can itself pass for a package of that name.
    return find_spec("qgis") is not None and find_spec("qgis.core") is not None


def asks_for_qgis(config):
    paths = (Path(argument.split("::")[0]).resolve() for argument in config.args)
    return any(QGIS_TESTS.resolve() in (path, *path.parents) for path in paths)


def pytest_ignore_collect(collection_path, config):
    """QGIS's tests run only when named, in a process of their own."""
    if QGIS_TESTS in (collection_path, *collection_path.parents) and not asks_for_qgis(config):
        return True
    return None


def pytest_sessionstart(session):
    if asks_for_qgis(session.config) and not has_qgis():
        verdict = "In CI that is a failure." if in_ci() else "The plugin is NOT tested."
        pytest.exit(f"SKIPPED ALL QGIS TESTS: QGIS is not installed. {verdict}", int(in_ci()))


def pytest_sessionfinish(session):
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if in_ci() and asks_for_qgis(session.config) and reporter.stats.get("skipped"):
        reporter.write_line("\nA skipped QGIS test is a failure in CI.", red=True)
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


@pytest.fixture
def shared_files():
    """Real data that are kept beside the repository, not in it."""
    folder = TESTS.parents[1] / "shared" / "files"
    if not folder.is_dir():
        pytest.skip("../shared/files is absent")
    return folder
