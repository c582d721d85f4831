"""An installed copy runs the main job away from the checkout."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from layers import map_error, survey, table_text

ROOT = Path(__file__).parents[1]
PIP = (sys.executable, "-m", "pip", "--disable-pip-version-check")
OFFLINE = ("--no-deps", "--no-build-isolation", "--no-index")


def run(*command, **settings):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **settings)
    assert done.returncode == 0, done.stdout + done.stderr


def as_wheel(project):
    run(*PIP, "wheel", *OFFLINE, ".", cwd=project)
    return next(project.glob("*.whl"))


def as_git_address(project):
    if shutil.which("git") is None:
        pytest.skip("git is not installed")
    author = ("-c", "user.name=Test", "-c", "user.email=test@example.org")
    for step in (("init",), ("add", "."), ("commit", "--no-gpg-sign", "-m", "Everything")):
        run("git", *author, *step, cwd=project)
    return f"git+{project.as_uri()}"


def modules(package):
    return {path.relative_to(package) for path in package.rglob("*.py")}


@pytest.mark.parametrize("package", [as_wheel, as_git_address])
def test_installed_copy_is_complete_and_runs(tmp_path, package):
    project, site = tmp_path / "project", tmp_path / "site"
    shutil.copytree(ROOT / "core", project / "core", ignore=shutil.ignore_patterns("__pycache__"))
    for file in filter(Path.is_file, ROOT.glob("[!.]*")):
        shutil.copy(file, project)
    run(*PIP, "install", *OFFLINE, "--no-compile", "--target", site, package(project))
    assert modules(site / "taperkrig") == modules(project / "core")

    (tmp_path / "points.csv").write_text(table_text(*survey()))
    environment = {**os.environ, "PYTHONPATH": str(site)}
    job = ("krige", "points.csv", "-o", "map.tif")
    run(site / "bin" / "taperkrig", *job, cwd=tmp_path, env=environment)
    assert map_error(tmp_path / "map.tif") < 0.5
