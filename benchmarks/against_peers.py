"""TaperKrig beside gstat and GPBoost, as whole processes, on one train/test case.

The case is a folder with train.csv.gz and test.csv.gz, whose columns are x, y and value.
gstat is Debian's r-cran-gstat; GPBoost is `pip install gpboost`.
"""

from __future__ import annotations

import argparse
import sys
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from timing import PEERS, TAPERKRIG, Cost, Scores, gstat, measure_in_turn, read_result, write_table

RASTER_CELLS = 1_000_000
IN_PYTHON = """
import sys, taperkrig
train, targets, output = sys.argv[1:]
taperkrig.krige(train, "value", output, at=targets, overwrite=True)
"""


def at_test_points(
    train: Path, test: np.ndarray, settings: argparse.Namespace
) -> dict[str, tuple[Cost, Scores]]:
    """Fit, prediction and SD by every tool."""
    targets = write_table(train.with_name("targets.csv"), x=test[:, 0], y=test[:, 1])
    ours = [*krige(train), "--at", targets, "-o"]
    in_python = [sys.executable, "-c", IN_PYTHON, train, targets]
    vecchia = [sys.executable, PEERS / "vecchia.py", train, targets]
    tools: dict[str, Callable[[Path], list[object]]] = {
        "TaperKrig": lambda output: [*ours, output],
        "TaperKrig, one thread": lambda output: [*ours, output, "--threads", 1],
        "TaperKrig, from Python": lambda output: [*in_python, output],
        "TaperKrig, lasso-em": lambda output: [*ours, output, "--method", "lasso-em"],
        "gstat, 30 neighbours": lambda output: gstat(train, targets, output, 30),
        "gstat, 100 neighbours": lambda output: gstat(train, targets, output, 100),
    }
    if find_spec("gpboost") and not settings.without_gpboost:
        tools["GPBoost, fit on 10,000"] = lambda output: [*vecchia, output, 10_000]
        tools["GPBoost"] = lambda output: [*vecchia, output]
    else:
        print("GPBoost is left out.")
    outputs = {name: train.with_name(f"out{index}.csv") for index, name in enumerate(tools)}
    commands = {name: tool(outputs[name]) for name, tool in tools.items()}
    slowest = {"GPBoost": commands.pop("GPBoost")} if "GPBoost" in commands else {}
    costs = {**measure_in_turn(commands, settings.repeats), **measure_in_turn(slowest, 1)}
    results = {}
    print("| tool | time | memory | RMSE | CRPS | coverage |\n|---|---|---|---|---|---|")
    for name, output in outputs.items():
        results[name] = costs[name], Scores.of(test[:, 2], *read_result(output))
        print(f"| {name} | {costs[name]} | {results[name][1]} |", flush=True)
    return results


def to_raster(train: Path, points: np.ndarray, repeats: int) -> None:
    """A million cells with SD, over the data's extent."""
    size, extent = million_cells(points)
    low, high = extent[:2], extent[2:]
    x, y = np.meshgrid(*(np.arange(start + size / 2, stop, size) for start, stop in zip(low, high)))
    cells = write_table(train.with_name("cells.csv"), x=x.ravel(), y=y.ravel())
    grid = ["--cell-size", size, "--extent", *extent, "-o", train.with_name("map.tif")]
    ours = [*krige(train), *grid, "--sd", train.with_name("sd.tif")]
    commands = {
        "TaperKrig": ours,
        "TaperKrig, one thread": [*ours, "--threads", 1],
        "TaperKrig, no SD": [*krige(train), *grid],
        "gstat, 30 neighbours": gstat(train, cells, train.with_name("out.csv"), 30),
    }
    print(f"\n| {x.size:,} cells | time | memory |\n|---|---|---|")
    for name, cost in measure_in_turn(commands, repeats).items():
        print(f"| {name} | {cost} |", flush=True)


def million_cells(points: np.ndarray) -> tuple[float, list[float]]:
    """Their size and their extent, over the points."""
    low, high = points.min(axis=0), points.max(axis=0)
    return float(np.sqrt(np.prod(high - low) / RASTER_CELLS)), [*low.tolist(), *high.tolist()]


def krige(train: Path) -> list[object]:
    return [*TAPERKRIG, "krige", train, "--field", "value", "--overwrite", "--quiet"]


def plot(results: dict[str, tuple[Cost, Scores]], path: Path) -> None:
    """Error against time."""
    from matplotlib.figure import Figure

    figure = Figure(figsize=(6.4, 3.8), layout="constrained")
    axes = figure.subplots()
    for name, (cost, scores) in results.items():
        if not name.startswith("TaperKrig,"):
            place = cost.seconds, scores.rmse
            axes.plot(*place, "o", color="C3" if name == "TaperKrig" else "C0")
            axes.annotate(name, place, (0, 7), textcoords="offset points", ha="center", size=9)
    axes.set(xscale="log", xlabel="Time of the whole process (s)", ylabel="RMSE at the test points")
    axes.margins(0.18)
    figure.savefig(path, dpi=110)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("case", type=Path)
    parser.add_argument("--repeats", type=int, default=7, help="GPBoost's full fit runs once")
    parser.add_argument("--without-gpboost", action="store_true")
    parser.add_argument("--raster-only", action="store_true")
    parser.add_argument("--plot", type=Path, help="a PNG of error against time")
    settings = parser.parse_args()
    data, test = (
        np.loadtxt(settings.case / f"{name}.csv.gz", delimiter=",", skiprows=1, usecols=(0, 1, 2))
        for name in ("train", "test")
    )
    with TemporaryDirectory() as folder:
        train = write_table(Path(folder, "train.csv"), x=data[:, 0], y=data[:, 1], value=data[:, 2])
        if not settings.raster_only:
            results = at_test_points(train, test, settings)
            if settings.plot:
                plot(results, settings.plot)
        to_raster(train, data[:, :2], settings.repeats)


if __name__ == "__main__":
    main()
