"""The headline figures of speed: the times of whole commands, taken in turn, over each other.

SATELLITE is a folder with train.csv.gz and test.csv.gz, whose columns are x, y and value. STATIONS
has data.csv.gz, with x, y, time, value, elevation, dist_sea and fold. It needs Debian's
r-cran-gstat and `pip install krigekit`. The row of QGIS needs the environment of `make test`.
"""

from __future__ import annotations

import argparse
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pandas as pd
from against_peers import krige, million_cells
from scale import CELL, Landscape, raster_options, write_layer
from timing import PEERS, Cost, gstat, measure, measure_against, measure_in_turn

ROOT = Path(__file__).resolve().parents[1]
Row = tuple[str, Cost, float]  # a job, its cost, and its time over the other's


def against(job: str, ours: list[object], other: list[object], repeats: int) -> Row:
    first, second = measure_in_turn({"ours": ours, "other": other}, repeats).values()
    return job, first, first.seconds / second.seconds


def satellite(folder: Path, settings: argparse.Namespace) -> Iterator[Row]:
    train, targets, output = (folder / name for name in ("train.csv", "targets.csv", "out.csv"))
    points = pd.read_csv(settings.satellite / "train.csv.gz")[["x", "y", "value"]]
    points.to_csv(train, index=False)
    pd.read_csv(settings.satellite / "test.csv.gz")[["x", "y"]].to_csv(targets, index=False)
    size, extent = million_cells(points[["x", "y"]].to_numpy())
    rasters = ["-o", folder / "map.tif", "--sd", folder / "sd.tif"]
    yield against(
        "satellite points to a million cells, over krigekit",
        [*krige(train), "--cell-size", size, "--extent", *extent, *rasters],
        [sys.executable, PEERS / "moving_window.py", train, size],
        settings.repeats,
    )
    yield against(
        "satellite points to the test points, over gstat",
        [*krige(train), "--at", targets, "-o", output],
        gstat(train, targets, output, 30),
        settings.repeats,
    )


def small(folder: Path, settings: argparse.Namespace) -> Iterator[Row]:
    land = Landscape(100)
    points = land.survey(10_000)
    values = land.measured(points)
    rasters = ["-o", folder / "map.tif", "--sd", folder / "sd.tif"]
    commands = {
        f"{n:,}": [*krige(write_layer(folder / f"{n}.gpkg", points[:n], values[:n])), *rasters]
        for n in (150, 1000, 5000)
    }
    (_, least), *others = measure_in_turn(commands, settings.repeats).items()
    for count, cost in others:
        yield f"default rasters of {count} points, over 150", cost, cost.seconds / least.seconds


def stations(folder: Path, settings: argparse.Namespace) -> Iterator[Row]:
    train, targets = folder / "train.csv", folder / "targets.csv"
    rows = pd.read_csv(settings.stations / "data.csv.gz")
    is_held = rows.pop("fold") == 1
    rows[~is_held].to_csv(train, index=False)
    rows[is_held].drop(columns="value").to_csv(targets, index=False)
    command = [*krige(train), "--time", "time", "--covariate", "elevation"]
    command += ["--covariate", "dist_sea", "--at", targets, "-o", folder / "out.csv"]
    archive = ["git", "-C", ROOT, "archive", "--prefix=taperkrig/", f"{settings.release}:core"]
    subprocess.run(["tar", "-xC", folder], input=subprocess.check_output(archive), check=True)
    subprocess.run([sys.executable, "-m", "compileall", "-q", folder], check=True)
    earlier = ["/usr/bin/env", f"PYTHONPATH={folder}", *command]
    yield against(f"daily readings, over {settings.release}", command, earlier, settings.repeats)


def qgis(folder: Path, settings: argparse.Namespace) -> Iterator[Row]:
    script = [ROOT / ".venv/bin/python", ROOT / "benchmarks/front_ends.py", "qgis"]
    lines = subprocess.check_output([*script, "--repeats", str(settings.repeats)], text=True)
    *_, seconds, gib, ratio = (each.split()[0] for each in lines.splitlines()[-1].split("|")[1:-1])
    yield "a map in QGIS, over the command", Cost(float(seconds), float(gib)), float(ratio)


def growth(folder: Path, settings: argparse.Namespace) -> Iterator[Row]:
    smaller = None
    for count in (10**5, 10**6, 10**7):
        land = Landscape(round(np.sqrt(count)))
        points = land.survey(count)
        (own := folder / str(count)).mkdir()
        layer = write_layer(own / "points.gpkg", points, land.measured(points))
        command = [*krige(layer), *raster_options(own, land.side * CELL, CELL)]
        del land, points
        if smaller is None:
            measure(command, 1)  # which brings the libraries into the cache
        else:
            cost, ratio = measure_against(command, smaller, settings.repeats)
            yield f"{count:,} points and cells, over a tenth as many", cost, ratio
        smaller = command


JOBS = {each.__name__: each for each in (satellite, small, stations, qgis, growth)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("satellite", type=Path)
    parser.add_argument("stations", type=Path)
    parser.add_argument("--only", nargs="+", choices=JOBS, default=list(JOBS))
    parser.add_argument("--release", default="e4c1f59", help="the commit to compare with")
    parser.add_argument("--repeats", type=int, default=3)
    settings = parser.parse_args()
    print("| job | time | memory | ratio |\n|---|---|---|---|")
    for name in settings.only:
        with TemporaryDirectory() as folder:
            for job, cost, ratio in JOBS[name](Path(folder), settings):
                print(f"| {job} | {cost} | {ratio:.2f} |", flush=True)


if __name__ == "__main__":
    main()
