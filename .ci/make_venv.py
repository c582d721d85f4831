"""Create a virtual environment with pip in it, also where Debian has left out ensurepip."""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import tempfile
import venv
from importlib.util import find_spec
from pathlib import Path


def main() -> None:
    """An environment that already has pip is left as it is."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--system-site-packages", action="store_true")
    arguments = parser.parse_args()
    python = arguments.folder / "bin" / "python"
    if python.exists() and succeeds(python, "-m", "pip", "--version"):
        return
    print(f"Creating the environment {arguments.folder}", flush=True)
    venv.create(arguments.folder, arguments.system_site_packages, symlinks=True)
    if not succeeds(python, "-m", "ensurepip", "--default-pip") and not borrow_pip(python):
        sys.exit("Could not get pip. Install it (Debian: apt-get install python3-venv) and retry.")


def borrow_pip(python: Path) -> bool:
    """Install pip with the system's pip, or else from Debian's package, unpacked without root."""
    install = ("-m", "pip", "install", "--ignore-installed", "pip")
    if find_spec("pip") and succeeds(sys.executable, "-m", "pip", "--python", python, *install[2:]):
        return True
    with tempfile.TemporaryDirectory() as scratch:
        wheel = debian_pip_wheel(Path(scratch))
        if wheel is None:
            return False
        offline = ("--no-index", "--find-links", wheel.parent)
        return succeeds(python, *install, *offline, env={**os.environ, "PYTHONPATH": str(wheel)})


def debian_pip_wheel(scratch: Path) -> Path | None:
    """Fetch python3-pip-whl through apt, with private package lists if the system has none."""
    download = ("download", "python3-pip-whl")
    if not succeeds("apt-get", *download, cwd=scratch):
        (scratch / "lists" / "partial").mkdir(parents=True)
        private = ("-o", f"Dir::State::Lists={scratch}/lists", "-o", f"Dir::Cache={scratch}")
        succeeds("apt-get", *private, "update")
        succeeds("apt-get", *private, *download, cwd=scratch)
    for package in scratch.glob("*.deb"):
        succeeds("dpkg-deb", "--extract", package, scratch / "unpacked")
    return next(scratch.glob("unpacked/**/pip-*.whl"), None)


def succeeds(*command: object, cwd: Path | None = None, env: dict[str, str] | None = None) -> bool:
    """Run a command quietly."""
    try:
        done = subprocess.run(list(map(str, command)), capture_output=True, cwd=cwd, env=env)
    except OSError:
        return False
    return done.returncode == 0


if __name__ == "__main__":
    main()
