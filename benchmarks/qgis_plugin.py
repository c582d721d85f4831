"""Time what the plugin adds to QGIS: loading, reading features, and the wait after Cancel.

usage: .venv/bin/python benchmarks/qgis_plugin.py [--read 1000000] [--cancel 100000 1000000]
"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import threading
import time
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from zipfile import ZipFile

import numpy as np
from osgeo import gdal
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

ROOT = Path(__file__).resolve().parents[1]


def simulated_layer(folder: Path, count: int) -> str:
    """A GeoPackage, written by GDAL because the pyproj wheel crashes beside QGIS."""
    random = np.random.default_rng(0)
    x, y = random.uniform(0, 100_000, (2, count))
    values = np.sin(x / 5000) * np.cos(y / 7000) + random.normal(0, 0.1, count)
    table, path = folder / f"{count}.csv", str(folder / f"{count}.gpkg")
    rows = np.column_stack([x, y, values])
    np.savetxt(table, rows, "%.4f", ",", header="x,y,value", comments="")
    options = ["X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y", "AUTODETECT_TYPE=YES"]
    source = gdal.OpenEx(str(table), gdal.OF_VECTOR, open_options=options)
    gdal.VectorTranslate(path, source, options="-a_srs EPSG:32631 -lco SPATIAL_INDEX=NO")
    return path


def load_plugin(folder: Path) -> Any:
    """From a new zip, so with no cached bytecode."""
    build = [sys.executable, ROOT / ".packaging/build_zip.py", folder]
    subprocess.run(build, check=True, stdout=subprocess.DEVNULL)
    with ZipFile(next(folder.glob("*.zip"))) as archive:
        archive.extractall(folder)
    sys.path.insert(0, str(folder))
    start = time.perf_counter()
    import taperkrig_qgis

    plugin = taperkrig_qgis.classFactory(None)
    plugin.initProcessing()
    print(f"Loading the plugin: {time.perf_counter() - start:.3f} s")
    return plugin


def time_reading(algorithm: Any, layer: str) -> None:
    from taperkrig_qgis.core.jobs.inputs.reading import read_sample
    from taperkrig_qgis.plugin.call import Call
    from taperkrig_qgis.plugin.io.layers import Layers

    values = {"INPUT": layer, "FIELD": "value"}
    call = Call(algorithm, values, QgsProcessingContext(), QgsProcessingFeedback())
    start = time.perf_counter()
    request = algorithm.request(call)
    count = len(read_sample(request, Layers(call, request), call.run).sample.values)
    print(f"Reading and cleaning {count:,} features: {time.perf_counter() - start:.1f} s")


def time_cancelling(algorithm: Any, layer: str) -> None:
    """The longest time between two looks at the button bounds the wait, whenever it is pressed."""
    from taperkrig_qgis.plugin.call import Call

    looks = [(time.perf_counter(), 0.0)]

    class Watched(QgsProcessingFeedback):
        def isCanceled(self) -> bool:
            looks.append((time.perf_counter(), self.progress()))
            return False

    values = {"INPUT": layer, "FIELD": "value", "OUTPUT": f"{layer}.tif"}
    call = Call(algorithm, values, QgsProcessingContext(), Watched())
    job, beats = threading.Thread(target=algorithm.execute, args=(call,)), [time.perf_counter()]
    job.start()
    while job.is_alive():  # as the window's Python code would, this thread waits for the GIL
        time.sleep(0.01)
        beats.append(time.perf_counter())
    times, progress = np.array(sorted(looks)).T
    gaps, times = np.diff(times), times - times[0]
    print(f"Kriging {Path(layer).stem} points: {times[-1]:.1f} s")
    print(f"Longest wait after Cancel: {gaps.max():.1f} s, at {progress[gaps.argmax()]:.0f}%")
    print(f"Longest that the main thread stood still: {np.diff(beats).max():.2f} s")
    shown = np.interp(times[-1] * np.array([0.25, 0.5, 0.75]), times, progress)
    print("Progress shown at 25, 50 and 75% of the time:", *shown.round())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--read", type=int, default=1_000_000)
    parser.add_argument("--cancel", type=int, nargs="+", default=[100_000, 1_000_000])
    counts = parser.parse_args()
    with TemporaryDirectory() as name:
        folder = Path(name)
        os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=name)
        application = QgsApplication([], False)
        application.initQgis()
        plugin = load_plugin(folder)
        algorithm = application.processingRegistry().createAlgorithmById("taperkrig:krige")
        time_reading(algorithm, simulated_layer(folder, counts.read))
        for count in counts.cancel:
            time_cancelling(algorithm, simulated_layer(folder, count))
        plugin.unload()
        application.exitQgis()


if __name__ == "__main__":
    main()
