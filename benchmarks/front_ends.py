"""The same job, from points to two rasters, through every front end.

For the row of QGIS, run it with the Python of `make test`, which has QGIS's own SciPy and BLAS.
"""

from __future__ import annotations

import argparse
import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZipFile

import numpy as np
from scale import Landscape, write_layer
from timing import TAPERKRIG, local_cluster, measure_in_turn

ROOT = Path(__file__).resolve().parents[1]
IN_PYTHON = """
import sys, taperkrig
layer, output, sd = sys.argv[1:]
taperkrig.krige(layer, "value", output, sd=sd, overwrite=True)
"""
POINTS = {"qgis": 300_000, "python": 1_000_000, "dask": 700_000}


def in_qgis(folder: Path) -> list[object]:
    """`qgis_process`, in a new profile with the plugin."""
    profile = folder / "profiles" / "default"
    build = [sys.executable, ROOT / ".packaging/build_zip.py", folder]
    subprocess.run(build, check=True, stdout=subprocess.DEVNULL)
    with ZipFile(next(folder.glob("*.zip"))) as archive:
        archive.extractall(profile / "python" / "plugins")
    (profile / "QGIS").mkdir()
    (profile / "QGIS" / "QGIS3.ini").write_text("[PythonPlugins]\ntaperkrig_qgis=true\n")
    os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=str(folder))
    # Debian 12's wrapper passes a flag that the program rejects.
    program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
    # QGIS would take its packages from an active virtual environment.
    return ["/usr/bin/env", f"PATH={os.defpath}", program, "run", "taperkrig:krige", "--"]


@contextmanager
def commands(kind: str, layer: Path) -> Iterator[dict[str, list[object]]]:
    output, sd = layer.with_name("map.tif"), layer.with_name("sd.tif")
    command = [*TAPERKRIG, "krige", layer, "--field", "value", "-o", output, "--sd", sd]
    command += ["--overwrite", "--quiet"]
    if kind == "qgis":
        values = [f"INPUT={layer}", "FIELD=value", f"OUTPUT={output}", f"OUTPUT_SD={sd}"]
        yield {"command": command, kind: [*in_qgis(layer.parent), *values]}
    elif kind == "python":
        yield {"command": command, kind: [sys.executable, "-c", IN_PYTHON, layer, output, sd]}
    else:
        with local_cluster() as cluster:
            yield {"command": command, kind: [*command, "--scheduler", cluster.scheduler_address]}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("kinds", nargs="+", choices=POINTS)
    parser.add_argument("--repeats", type=int, default=5)
    settings = parser.parse_args()
    print("| front end | points | command | memory | front end | memory | ratio |")
    for kind in settings.kinds:
        land = Landscape(round(np.sqrt(POINTS[kind])))
        points = land.survey(POINTS[kind])
        with TemporaryDirectory() as folder:
            layer = write_layer(Path(folder, "points.gpkg"), points, land.measured(points))
            with commands(kind, layer) as both:
                plain, other = measure_in_turn(both, settings.repeats).values()
        ratio = other.seconds / plain.seconds
        print(f"| {kind} | {len(points):,} | {plain} | {other} | {ratio:.2f} |", flush=True)


if __name__ == "__main__":
    main()
