"""Time whole processes and score what they wrote."""

from __future__ import annotations

import os
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from tempfile import NamedTemporaryFile

import numpy as np
import psutil
from scipy.stats import norm

PEERS = Path(__file__).parent / "peers"
TAPERKRIG = [sys.executable, "-m", "taperkrig"]


@dataclass(frozen=True)
class Cost:
    """Median wall time and largest resident memory."""

    seconds: float
    gib: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s | {self.gib:.2f} GiB"


def measure(
    command: Sequence[object], repeats: int, environment: Mapping[str, str] | None = None
) -> Cost:
    """Through GNU time: a child forked from here would report this process's memory.

    That gives the peak of one process only, so the sum over worker processes is sampled too.
    """
    runs = []
    for _ in range(repeats):
        with NamedTemporaryFile("r") as log:
            line = ["/usr/bin/time", "-f", "%e %M", "-o", log.name, *map(str, command)]
            settings = {**os.environ, **(environment or {})}
            together = _peak_together(psutil.Popen(line, stdout=subprocess.DEVNULL, env=settings))
            seconds, kib = map(float, log.read().split())
            runs.append((seconds, max(1024 * kib, together)))
    return Cost(median(run[0] for run in runs), max(run[1] for run in runs) / 2**30)


def measure_in_turn(commands: Mapping[str, Sequence[object]], repeats: int) -> dict[str, Cost]:
    """Round by round, so that a busy spell of the machine falls on every command alike."""
    rounds = [[measure(command, 1) for command in commands.values()] for _ in range(repeats)]
    return {
        name: Cost(median(cost.seconds for cost in costs), max(cost.gib for cost in costs))
        for name, costs in zip(commands, zip(*rounds))
    }


def _peak_together(process: psutil.Popen) -> int:
    """Wait for the process, and return the most bytes that its descendants held at once.

    A page that a fork shares counts once. Finding those takes time, which is held to 2% of a core.
    """
    peak = 0
    while process.poll() is None:
        start = time.perf_counter()
        with suppress(psutil.Error):
            parts = process.children(recursive=True)
            peak = max(peak, sum(part.memory_full_info().pss for part in parts))
        time.sleep(max(50 * (time.perf_counter() - start), 0.2))
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, process.args)
    return peak


def gstat(train: Path, targets: Path, output: Path, neighbours: int) -> list[object]:
    """The command for local kriging in R."""
    return ["Rscript", PEERS / "gstat.R", train, targets, output, neighbours]


def write_table(path: Path, **columns: np.ndarray) -> Path:
    """A CSV file that every peer reads."""
    rows = np.column_stack(list(columns.values()))
    np.savetxt(path, rows, "%.12g", ",", header=",".join(columns), comments="")
    return path


def read_result(path: Path) -> tuple[np.ndarray, np.ndarray]:
    """The last two columns: prediction and SD."""
    prediction, sd = np.loadtxt(path, delimiter=",", skiprows=1, usecols=(-2, -1)).T
    return prediction, sd


@dataclass(frozen=True)
class Scores:
    """Of Gaussian predictions against held-out values."""

    rmse: float
    crps: float
    coverage: float

    @classmethod
    def of(cls, truth: np.ndarray, prediction: np.ndarray, sd: np.ndarray) -> Scores:
        error = abs(truth - prediction)
        ratio = error / np.maximum(sd, 1e-300)
        crps = error * (2 * norm.cdf(ratio) - 1) + sd * (2 * norm.pdf(ratio) - np.pi**-0.5)
        return cls(np.sqrt(np.mean(error**2)), crps.mean(), np.mean(ratio <= 1.96))

    def __str__(self) -> str:
        return f"{self.rmse:.4g} | {self.crps:.4g} | {self.coverage:.1%}"
