"""A GeoParquet data set on two local Dask workers: what stays on the client as the layer grows.

For the first size, the map is also compared with the local one, and with one made while a worker
is killed.
"""

from __future__ import annotations

import argparse
import os
import signal
import subprocess
import threading
import time
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import geopandas
import numpy as np
import psutil
import rasterio
from distributed import Client
from scale import CELL, SCORED_CELLS, Landscape, raster_options
from timing import TAPERKRIG, Scores, local_cluster

ROWS_PER_FILE = 250_000


def write_data_set(folder: Path, points: np.ndarray, values: np.ndarray) -> Path:
    """The files are not sorted by place, so nearly every point must change hands."""
    folder.mkdir()
    for start in range(0, len(points), ROWS_PER_FILE):
        rows = slice(start, start + ROWS_PER_FILE)
        shapes = geopandas.points_from_xy(*points[rows].T)
        frame = geopandas.GeoDataFrame({"value": values[rows]}, geometry=shapes, crs="EPSG:3857")
        frame.to_parquet(folder / f"part-{start // ROWS_PER_FILE:05}.parquet")
    return folder


def read_maps(folder: Path) -> np.ndarray:
    maps = []
    for name in ("map.tif", "sd.tif"):
        with rasterio.open(folder / name) as raster:
            maps.append(raster.read(1))
    return np.array(maps)


def watched(command: list[object], folder: Path, workers: list[psutil.Process]) -> str:
    """The time, the client's processor time and memory, the workers' likewise, and the disk."""
    before, start = sum(sum(each.cpu_times()[:2]) for each in workers), time.perf_counter()
    held = disk = 0
    timed = ["/usr/bin/time", "-f", "%U %S %M", "-o", folder / "time", *command]
    with psutil.Popen(list(map(str, timed))) as client:
        while client.poll() is None:
            held = max(held, *(each.memory_info().rss for each in workers))
            with suppress(OSError):
                disk = max(disk, sum(each.stat().st_size for each in folder.glob(".taperkrig-*/*")))
            time.sleep(0.5)
    seconds, (user, system, kib) = (
        time.perf_counter() - start,
        map(float, (folder / "time").read_text().split()),
    )
    working = sum(sum(each.cpu_times()[:2]) for each in workers) - before
    return (
        f"{seconds:.0f} s | {user + system:.1f} s | {kib / 2**20:.2f} GiB | {working:.0f} s | "
        f"{held / 2**30:.2f} GiB | {disk / 2**30:.2f} GiB"
    )


def one_size(count: int, folder: Path, client: Client, compare: bool) -> None:
    land = Landscape(round(np.sqrt(count)))
    points = land.survey(count)
    source = write_data_set(folder / "points", points, land.measured(points))
    row, column = np.random.default_rng(1).integers(land.side, size=(2, SCORED_CELLS))
    truth = land.measured(CELL * np.column_stack([column + 0.5, land.side - row - 0.5]))
    local = [*TAPERKRIG, "krige", source, "--field", "value"]
    local += raster_options(folder, land.side * CELL, CELL)
    del land, points
    remote = [*local, "--scheduler", client.scheduler.address]
    workers = [psutil.Process(pid) for pid in client.run(os.getpid).values()]
    costs, maps = watched(remote, folder, workers), read_maps(folder)
    print(f"| {count:,} | {costs} | {Scores.of(truth, *maps[:, row, column])} |", flush=True)
    if compare:
        subprocess.run(list(map(str, local)), check=True)
        print(f"Largest difference from the local maps: {abs(read_maps(folder) - maps).max():g}")
        killer = threading.Timer(
            float(costs.split()[0]) / 2, workers[0].send_signal, [signal.SIGKILL]
        )
        killer.start()
        subprocess.run(list(map(str, remote)), check=True)
        killer.join()
        print(f"And after a worker is killed half way: {abs(read_maps(folder) - maps).max():g}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--points", type=float, nargs="+", default=[1e6, 1e7])
    counts = list(map(int, parser.parse_args().points))
    print("| points | time | client | its memory | workers | memory of one | disk | scores |")
    for count in counts:
        with local_cluster() as cluster, Client(cluster) as client, TemporaryDirectory() as folder:
            one_size(count, Path(folder), client, compare=count == counts[0])


if __name__ == "__main__":
    main()
