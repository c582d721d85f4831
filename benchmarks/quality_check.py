"""What share of a run the check on the map's quality takes.

python benchmarks/quality_check.py
"""

from __future__ import annotations

import timeit
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import numpy as np
from scale import Landscape, write_layer
from timing import TAPERKRIG, measure

import taperkrig
from taperkrig.analysis.quality import tests_within_outline
from taperkrig.runtime.run import Run

COUNTS, REPEATS = (155, 1500, 5000, 100_000), 5


def row(count: int, folder: Path) -> str:
    land = Landscape(max(round(np.sqrt(count)), 100))
    points = land.survey(max(count, 10_000))[:count]
    layer, saved = (
        write_layer(folder / f"{count}.gpkg", points, land.measured(points)),
        folder / "a.tkm",
    )
    outputs = ["-o", folder / "map.tif", "--sd", folder / "sd.tif", "--save-model", saved]
    whole = measure(
        [*TAPERKRIG, "krige", layer, *outputs, "--overwrite", "--quiet"], REPEATS
    ).seconds
    model = taperkrig.load(saved)._fitted
    check = median(
        timeit.repeat(lambda: tests_within_outline(model, Run()), number=1, repeat=REPEATS)
    )
    return f"| {count:,} | {whole:.1f} s | {check:.2f} s | {check / whole:.1%} |"


def main() -> None:
    print("| points | whole run | check | share |\n|---|---|---|---|")
    with TemporaryDirectory() as folder:
        for count in COUNTS:
            print(row(count, Path(folder)), flush=True)


if __name__ == "__main__":
    main()
