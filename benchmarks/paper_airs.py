"""In place of the paper's ozone example: satellite CO2 to its 180 × 288 global grid, with the SD.

python benchmarks/paper_airs.py DATA [--methods NAME ...] [--figures FOLDER]

DATA holds train.csv.gz and test.csv.gz, with columns x (longitude), y (latitude) and value.
"""

from __future__ import annotations

import argparse
import time
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

import taperkrig
from taperkrig.data.prediction import Prediction

METHODS: dict[str, dict[str, Any]] = {
    "taper": {"method": "taper"},
    "low-rank": {"method": "low-rank"},
    "fixed-rank": {"method": "low-rank", "basis": "bisquare"},
    "lasso-em": {"method": "lasso-em"},
    "auto": {},
}
GRID = np.stack(np.meshgrid(np.arange(-179.375, 180, 1.25), np.arange(-89.5, 90)), axis=-1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--methods", nargs="+", choices=METHODS, default=list(METHODS))
    parser.add_argument("--figures", type=Path, default=Path("build/paper"))
    arguments = parser.parse_args()
    train, test = (pd.read_csv(arguments.data / f"{part}.csv.gz") for part in ("train", "test"))
    row, maps = "{:<12}{:>10}{:>8}{:>8}{:>10}{:>22}{:>8}".format, {}
    print(row("method", "functions", "MSPE", "RMSE", "coverage", "fit + grid, seconds", "CPU"))
    for name in arguments.methods:
        wall, processor = time.perf_counter(), time.process_time()
        points = train[["x", "y"]].to_numpy()
        model = taperkrig.fit(points, train["value"], crs="EPSG:4326", **METHODS[name])
        maps[name] = model.predict(GRID.reshape(-1, 2))
        times = f"{time.perf_counter() - wall:.0f}", f"{time.process_time() - processor:.0f}"
        held_out = model.predict(test[["x", "y"]].to_numpy())
        errors = held_out.prediction - test["value"].to_numpy()
        squared, covered = np.mean(errors**2), np.mean(abs(errors) < 1.96 * held_out.sd)
        scores = (f"{score:.3f}" for score in (squared, np.sqrt(squared), covered))
        print(row(name, model.facts()["selected_functions"], *scores, *times), flush=True)
    arguments.figures.mkdir(parents=True, exist_ok=True)
    draw(maps, train["value"].quantile([0.03, 0.97]).tolist(), arguments.figures / "airs.png")
    print(f"The maps are in {arguments.figures / 'airs.png'}")


def draw(maps: dict[str, Prediction], limits: list[float], path: Path) -> None:
    figure = Figure(figsize=(12, 2.7 * len(maps)), layout="constrained")
    styles: list[dict[str, Any]] = [{"vmin": limits[0], "vmax": limits[1]}, {"cmap": "magma"}]
    for pair, (name, found) in zip(figure.subplots(len(maps), 2, squeeze=False), maps.items()):
        for axes, part, style in zip(pair, ("prediction", "sd"), styles):
            values = getattr(found, part).reshape(GRID.shape[:2])
            image = axes.imshow(values, origin="lower", extent=(-180, 180, -90, 90), **style)
            axes.set_title(f"{name}: {part}")
            figure.colorbar(image)
    figure.savefig(path, dpi=90)


if __name__ == "__main__":
    main()
