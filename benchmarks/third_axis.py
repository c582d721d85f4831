"""Time and memory with a third axis: simulated readings, to a map of one day with its SD.

The readings are those of stations that are read every day, or are scattered over places and days.
Accuracy is scored against new noisy readings at the map's cells.
"""

from __future__ import annotations

import argparse
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import rasterio
from timing import TAPERKRIG, Scores, measure, write_table

from taperkrig.covariance.random_field import random_field

SIDE, CELL, RATE = 100_000.0, 500.0, 4000.0  # metres; a day counts as RATE
NOISE = OFFSET = 0.2
SCORED_CELLS = 5000


def field(places: np.ndarray, days: np.ndarray) -> np.ndarray:
    points = np.column_stack([places, RATE * days])
    shared = random_field(np.arange(days.max() + 1.0)[:, None], scales=[5], variances=[0.5], seed=1)
    return random_field(points, scales=[15_000], variances=[1]) + shared[days]


def run(layout: str, count: int, folder: Path) -> str:
    generator, day_count = np.random.default_rng(0), round(count**0.5)
    days = np.arange(count) % day_count
    owners = np.arange(count) // (day_count if layout == "stations" else 1)
    places = generator.uniform(0, SIDE, (owners.max() + 1, 2))[owners]
    values = field(places, days) + generator.normal(0, OFFSET, owners.max() + 1)[owners]
    values += generator.normal(0, NOISE, count)
    layer = write_table(folder / "a.csv", x=places[:, 0], y=places[:, 1], day=days, value=values)
    paths, day = (folder / "map.tif", folder / "sd.tif"), day_count // 2
    grid = ["--cell-size", CELL, "--extent", 0, 0, SIDE, SIDE, "--at-time", day]
    outputs = ["-o", paths[0], "--sd", paths[1], "--overwrite", "--quiet"]
    cost = measure([*TAPERKRIG, "krige", layer, "--time", "day", *grid, *outputs], 1)
    row, column = generator.integers(int(SIDE / CELL), size=(2, SCORED_CELLS))
    cells = np.column_stack([CELL * (column + 0.5), SIDE - CELL * (row + 0.5)])
    truth = field(cells, np.full(SCORED_CELLS, day))
    truth += generator.normal(0, np.hypot(NOISE, OFFSET), SCORED_CELLS)
    maps = []
    for path in paths:
        with rasterio.open(path) as raster:
            maps.append(raster.read(1)[row, column].astype(float))
    return f"| {layout} | {count:,} | {cost} | {Scores.of(truth, *maps)} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--readings", type=float, nargs="+", default=[1e5, 1e6])
    parser.add_argument("--layouts", nargs="+", default=["stations", "scattered"])
    arguments = parser.parse_args()
    with TemporaryDirectory() as folder:
        for count in arguments.readings:
            for layout in arguments.layouts:
                print(run(layout, int(count), Path(folder)), flush=True)


if __name__ == "__main__":
    main()
