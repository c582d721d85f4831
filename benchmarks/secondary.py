"""What cokriging costs and gains: a few samples with many sensor readings, to two rasters.

It is set against kriging the readings, and the samples, alone. All three fill the same grid.
"""

from __future__ import annotations

import argparse
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import rasterio
from timing import TAPERKRIG, Scores, measure, write_table

from taperkrig.covariance.random_field import random_field

SIDE, CELL, SCORED = 1000.0, 1.0, 5000


def measured(places: np.ndarray, name: str, generator: np.random.Generator) -> np.ndarray:
    """The two variables share one field, and each has another of its own."""
    shared = random_field(places, scales=[20, 150], variances=[0.4, 0.6])
    own = random_field(places, scales=[80], variances=[0.15], seed=len(name))
    return shared + own + generator.normal(0, 0.2 if name == "lab" else 0.4, len(places))


def run(counts: dict[str, int], folder: Path) -> None:
    generator, layers = np.random.default_rng(0), {}
    for name, count in counts.items():
        x, y = generator.uniform(0, SIDE, (2, count))
        values = {name: measured(np.column_stack([x, y]), name, generator)}
        layers[name] = write_table(folder / f"{name}.csv", x=x, y=y, **values)
    row, column = generator.integers(int(SIDE / CELL), size=(2, SCORED))
    cells = np.column_stack([CELL * (column + 0.5), SIDE - CELL * (row + 0.5)])
    paths = folder / "map.tif", folder / "sd.tif"
    grid = ["--cell-size", CELL, "--extent", 0, 0, SIDE, SIDE]
    outputs = ["-o", paths[0], "--sd", paths[1], "--overwrite", "--quiet"]
    jobs = {
        "the readings alone": ("sensor", []),
        "the samples alone": ("lab", []),
        "both": ("lab", ["--secondary-layer", layers["sensor"], "sensor"]),
    }
    for title, (name, more) in jobs.items():
        cost, maps = measure([*TAPERKRIG, "krige", layers[name], *more, *grid, *outputs], 1), []
        for path in paths:
            with rasterio.open(path) as raster:
                maps.append(raster.read(1)[row, column].astype(float))
        truth = measured(cells, name, np.random.default_rng(1))
        print(f"| {title} | {cost} | {Scores.of(truth, *maps)} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--samples", type=int, default=150)
    parser.add_argument("--readings", type=float, default=2e5)
    parser.add_argument("--keep", type=Path, help="a folder for the files")
    arguments = parser.parse_args()
    with TemporaryDirectory() as folder:
        counts = {"lab": arguments.samples, "sensor": int(arguments.readings)}
        run(counts, arguments.keep or Path(folder))


if __name__ == "__main__":
    main()
