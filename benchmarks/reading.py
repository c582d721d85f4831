"""How long it takes to read and clean a text table of a million points, in several dialects.

python benchmarks/reading.py
"""

from __future__ import annotations

import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import numpy as np

from taperkrig.io.files import Files
from taperkrig.jobs.inputs.reading import read_sample
from taperkrig.options.request import Request
from taperkrig.runtime.run import Run

ROWS, REPEATS = 1_000_000, 5


def main() -> None:
    with TemporaryDirectory() as folder:
        path = Path(folder, "points.csv")
        for name, lines in tables():
            path.write_text("\n".join(lines) + "\n")
            print(f"{name}: {median(seconds(path) for _ in range(REPEATS)):.2f} s", flush=True)


def tables() -> Iterator[tuple[str, list[str]]]:
    """Each dialect's name and lines."""
    numbers = np.random.default_rng(0).uniform([5e5, 5e6, 0], [6e5, 5.1e6, 50], (ROWS, 3))
    plain = ["x,y,z", *(f"{x:.2f},{y:.2f},{z:.3f}" for x, y, z in numbers.tolist())]
    yield "commas", plain
    yield "semicolons and decimal commas", [s.replace(",", ";").replace(".", ",") for s in plain]
    yield "runs of spaces", [line.replace(",", "   ") for line in plain]
    yield "quoted text beside", [f'"site {row}, north",{line}' for row, line in enumerate(plain)]
    yield "1% of values as limits", with_every(100, "{},{},<0.5", plain)
    yield "0.2% of rows without coordinates", with_every(500, ",,{2}", plain)


def with_every(step: int, form: str, lines: list[str]) -> list[str]:
    """Every so many rows take another form of their cells."""
    changed = lines.copy()
    changed[1::step] = [form.format(*line.split(",")) for line in lines[1::step]]
    return changed


def seconds(path: Path) -> float:
    request = Request.parse("fit", {"points": path, "field": "z"})
    start = time.perf_counter()
    read_sample(request, Files(request), Run())
    return time.perf_counter() - start


if __name__ == "__main__":
    main()
