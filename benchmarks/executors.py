"""What forks gain over threads, and shared memory over pipes, in each step that uses them.

The case is a folder with train.csv.gz and test.csv.gz, as for against_peers.py. The steps run in
this process, round by round, so that a busy spell of the machine falls on every executor alike.
"""

from __future__ import annotations

import argparse
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path
from statistics import median
from unittest.mock import patch

import numpy as np

from taperkrig.data.sample import Sample, Targets
from taperkrig.fitting.auto.local_statistics import local_statistics
from taperkrig.fitting.fit import fit_model
from taperkrig.geometry.boxes import compact_groups
from taperkrig.options.table import FitOptions
from taperkrig.runtime.memory import keep_freed_memory
from taperkrig.runtime.run import Run
from taperkrig.runtime.shared_arrays import SharedArrays
from taperkrig.solver.fitted_model import FittedModel
from taperkrig.solver.predictor import Predictor

EXECUTORS = {
    "threads": (Run(), nullcontext),
    "forks, results through pipes": (
        Run(processes=True),
        lambda: patch.multiple(
            SharedArrays, store=lambda _, __, results: list(results), fetch=lambda _, lot: lot
        ),
    ),
    "forks, results in shared memory": (Run(processes=True), nullcontext),
}


def steps(model: FittedModel, targets: np.ndarray, run: Run) -> Iterator[str]:
    """Does each step, and then gives its name."""
    data, predictor = model.observations, Predictor(model)
    groups = compact_groups(data.points, 80)
    yield ""
    local_statistics(data, groups, model.prior, run)
    yield "local statistics"
    predictor.regions(run).posterior(0, run)
    yield "solve"
    predictor.predict(Targets(targets), run)
    yield "predict"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("case", type=Path)
    parser.add_argument("--repeats", type=int, default=7)
    settings = parser.parse_args()
    data, test = (
        np.loadtxt(settings.case / f"{name}.csv.gz", delimiter=",", skiprows=1, usecols=(0, 1, 2))
        for name in ("train", "test")
    )
    keep_freed_memory()
    model = fit_model(Sample(data[:, :2], data[:, 2]), FitOptions(), Run())
    seconds: dict[str, dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
    for _ in range(settings.repeats):
        for name, (run, patched) in EXECUTORS.items():
            with patched():
                start = time.perf_counter()
                for step in steps(model, test[:, :2], run):
                    if step:
                        seconds[name][step].append(time.perf_counter() - start)
                    start = time.perf_counter()
    print("| executor |", " | ".join(seconds["threads"]), "| all three |\n" + "|---" * 5 + "|")
    for name, times in seconds.items():
        columns = [*times.values(), np.sum(list(times.values()), axis=0)]
        print(f"| {name} |", *(f"{median(column):.2f} s |" for column in columns))


if __name__ == "__main__":
    main()
